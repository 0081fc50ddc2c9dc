//! Decides what shares a `requires`. Short conditions that go together in every case stand in one
//! clause. A condition that other cases have too stands apart, so that FAR can lift it.

use rustc_hash::FxHashMap;

use crate::logic::{Has, Op, Term, Terms};
use crate::spec::tree::Behavior;
use crate::spec::{PathId, Spec};
use crate::tidy::intervals::{Key, Order};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};

/// The size up to which conditions are put in one clause: about a line.
const LINE: u32 = 16;

pub(super) fn regroup(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    let units: Vec<Vec<Term>> = spec.cases.iter().map(|case| units(prover.terms, &case.pre)).collect();
    // Conditions that differ only in wording count as one, since the logical relation shares them.
    let (mut firsts, mut alike) = (FxHashMap::default(), FxHashMap::default());
    let mut holders: FxHashMap<(Behavior, Term), Vec<usize>> = FxHashMap::default();
    for (index, (case, units)) in spec.cases.iter().zip(&units).enumerate() {
        for &unit in units {
            let first = || Key::of(prover.terms, unit).map_or(unit, |key| *firsts.entry(key).or_insert(unit));
            let first = *alike.entry(unit).or_insert_with(first);
            holders.entry((Behavior::of(&case.rest), first)).or_default().push(index);
        }
    }
    for (case, units) in spec.cases.iter_mut().zip(units) {
        let holders = |unit: Term| &holders[&(Behavior::of(&case.rest), alike[&unit])];
        let mut pre: Vec<Term> = Vec::new();
        for (index, &unit) in units.iter().enumerate() {
            let is_plain = |term| prover.terms.op(term) != Op::Or && !prover.terms.has(term, Has::QUANTIFIER);
            let open = pre.last().copied().filter(|&last| is_plain(last) && is_plain(unit));
            let open = open.filter(|&last| prover.total_size(&[last, unit]) <= LINE);
            match open.filter(|_| holders(units[index - 1]) == holders(unit)) {
                Some(last) => _ = pre.splice(pre.len() - 1.., [prover.terms.and(&[last, unit])]),
                None => pre.push(unit),
            }
        }
        if pre != case.pre {
            let only_in =
                |a: &[Term], b: &[Term]| a.iter().copied().filter(|clause| !b.contains(clause)).collect();
            log.note(|| Change {
                before: only_in(&case.pre, &pre),
                after: only_in(&pre, &case.pre),
                ..Change::new(&case.paths, Part::Requires, Reason::Grouped)
            });
            case.pre = pre;
        }
        case.rest
            .promises_mut()
            .for_each(|clauses| describe_new_objects(prover.terms, &case.paths, clauses, log));
    }
}

/// Puts the class or the length of a new object on the line that says that it is `\fresh`.
fn describe_new_objects(terms: &mut Terms<'_>, paths: &[PathId], clauses: &mut Vec<Term>, log: &mut Log) {
    clauses.dedup_by(|next, fresh| {
        let about = match terms.op(*next) {
            Op::InstanceOf(_) | Op::HasClass(_) => terms.arg(*next, 0),
            Op::Eq if terms.op(terms.arg(*next, 0)) == Op::Length => terms.arg(terms.arg(*next, 0), 0),
            _ => return false,
        };
        if terms.op(*fresh) != Op::IsFresh || terms.arg(*fresh, 0) != about {
            return false;
        }
        let before = vec![*fresh, *next];
        *fresh = terms.and(&before);
        log.note(|| Change {
            before,
            after: vec![*fresh],
            ..Change::new(paths, Part::Outcome, Reason::Grouped)
        });
        true
    });
}

/// The conjuncts of the clauses, with the two bounds of a range kept together.
fn units(terms: &mut Terms<'_>, clauses: &[Term]) -> Vec<Term> {
    let mut units = Vec::new();
    for &clause in clauses {
        let mut parts = terms.conjuncts(clause).into_iter().peekable();
        while let Some(part) = parts.next() {
            let upper_bound = |test: Term| {
                Order::of(terms, test).filter(|order| order.allowed & !Order::EQUAL == Order::LESS)
            };
            let middle = upper_bound(part).map(|order| order.right);
            match parts
                .next_if(|&next| middle.is_some() && upper_bound(next).map(|order| order.left) == middle)
            {
                Some(next) => units.push(terms.and(&[part, next])),
                None => units.push(part),
            }
        }
    }
    units
}
