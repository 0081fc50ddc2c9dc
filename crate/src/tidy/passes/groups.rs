//! Decides what shares a `requires`. Short conditions that go together in every case stand in one
//! clause. A condition that other cases have too stands apart, so that FAR can lift it.

use rustc_hash::FxHashMap;

use crate::limits::tidying::{
    MAX_WORDS_PER_GROUPED_CLAUSE, MAX_WORDS_PER_PACKED_CLAUSE, MIN_CLAUSES_PER_PACKED_RUN,
};
use crate::logic::{Has, Op, Term, Terms};
use crate::spec::tree::Behavior;
use crate::spec::{PathId, Spec};
use crate::tidy::intervals::{Key, Order};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};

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
            let open = pre.last().copied().filter(|&last| share_a_line(prover, last, unit));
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
        for clauses in case.rest.promises_mut() {
            describe_new_objects(prover.terms, &case.paths, clauses, log);
            pack_short_runs(prover, &case.paths, clauses, log);
        }
    }
}

/// Whether two conditions are short and plain enough to stand in one clause.
pub(super) fn share_a_line(prover: &mut Prover<'_, '_>, first: Term, second: Term) -> bool {
    is_plain(prover.terms, first)
        && is_plain(prover.terms, second)
        && prover.total_size(&[first, second]) <= MAX_WORDS_PER_GROUPED_CLAUSE
}

fn is_plain(terms: &Terms<'_>, condition: Term) -> bool {
    !matches!(terms.op(condition), Op::Or | Op::Ite) && !terms.has(condition, Has::QUANTIFIER)
}

/// Makes one clause of many short postconditions in a row, such as a constructor's, so that they share lines.
fn pack_short_runs(prover: &mut Prover<'_, '_>, paths: &[PathId], clauses: &mut Vec<Term>, log: &mut Log) {
    if clauses.len() < MIN_CLAUSES_PER_PACKED_RUN {
        return;
    }
    let mut is_short = |clause: Term| {
        let has_choice = prover.terms.args(clause).iter().any(|&side| prover.terms.op(side) == Op::Ite);
        (
            clause,
            prover.size(clause) <= MAX_WORDS_PER_PACKED_CLAUSE
                && is_plain(prover.terms, clause)
                && !has_choice,
        )
    };
    let marked: Vec<(Term, bool)> = clauses.drain(..).map(&mut is_short).collect();
    for run in marked.chunk_by(|a, b| a.1 && b.1) {
        let before: Vec<Term> = run.iter().map(|clause| clause.0).collect();
        if before.len() < MIN_CLAUSES_PER_PACKED_RUN {
            clauses.extend(before);
            continue;
        }
        let all = prover.terms.and(&before);
        clauses.push(all);
        log.note(|| Change {
            before,
            after: vec![all],
            ..Change::new(paths, Part::Outcome, Reason::Grouped)
        });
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
