//! Decides what shares a `requires`. Short conditions that go together in every case stand in one
//! clause. A condition that other cases have too stands apart, so that FAR can lift it.

use rustc_hash::FxHashMap;

use crate::limits::tidying::{
    MAX_WORDS_PER_GROUPED_CLAUSE, MAX_WORDS_PER_PACKED_CLAUSE, MIN_CLAUSES_PER_PACKED_RUN,
};
use crate::logic::{Has, Op, Term, Terms};
use crate::spec::tree::Behavior;
use crate::spec::{Frame, PathId, Spec};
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
    let follows = |case: usize, pair: [Term; 2]| {
        units[case].windows(2).any(|own| [0, 1].iter().all(|&at| alike[&own[at]] == alike[&pair[at]]))
    };
    for (case, units) in spec.cases.iter_mut().zip(&units) {
        let holders = |unit: Term| &holders[&(Behavior::of(&case.rest), alike[&unit])];
        let mut pre: Vec<Term> = Vec::new();
        for (index, &unit) in units.iter().enumerate() {
            let open = pre.last().copied().filter(|&last| share_a_line(prover, last, unit));
            let go_together = |pair: [Term; 2]| {
                holders(pair[0]) == holders(pair[1]) && holders(unit).iter().all(|&case| follows(case, pair))
            };
            match open.filter(|_| go_together([units[index - 1], unit])) {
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
        let is_main = case.rest.ensures.is_some() && case.rest.frame != Frame::Everything;
        for (at, clauses) in case.rest.promises_mut().enumerate() {
            // Each `signals` clause repeats the exception's name, and what is known after unknown code matters less.
            let fewest = if is_main && at == 0 { MIN_CLAUSES_PER_PACKED_RUN } else { 2 };
            pack_short_runs(prover, &case.paths, (clauses, fewest), log);
            describe_new_objects(prover, &case.paths, clauses, log);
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

/// Whether a postcondition is short and plain enough to stand in a clause with others.
fn is_short(prover: &mut Prover<'_, '_>, clause: Term) -> bool {
    let has_choice = prover.terms.args(clause).iter().any(|&side| prover.terms.op(side) == Op::Ite);
    prover.size(clause) <= MAX_WORDS_PER_PACKED_CLAUSE && is_plain(prover.terms, clause) && !has_choice
}

/// Makes one clause of `fewest` or more short postconditions in a row, such as a constructor's, so that they share lines.
fn pack_short_runs(
    prover: &mut Prover<'_, '_>,
    paths: &[PathId],
    (clauses, fewest): (&mut Vec<Term>, usize),
    log: &mut Log,
) {
    if clauses.len() < fewest {
        return;
    }
    let marked: Vec<(Term, bool)> =
        clauses.drain(..).map(|clause| (clause, is_short(prover, clause))).collect();
    for run in marked.chunk_by(|a, b| a.1 && b.1) {
        let before: Vec<Term> = run.iter().map(|clause| clause.0).collect();
        if before.len() < fewest {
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

/// Puts short facts about a new object, such as its class, its length and its fields, in the clause that says that it
/// is `\fresh`.
fn describe_new_objects(
    prover: &mut Prover<'_, '_>,
    paths: &[PathId],
    clauses: &mut Vec<Term>,
    log: &mut Log,
) {
    clauses.dedup_by(|next, description| {
        let Some(&fresh) = prover.terms.conjuncts(*description).first() else { return false };
        if prover.terms.op(fresh) != Op::IsFresh
            || prover.terms.op(*next) == Op::IsFresh
            || !is_short(prover, *next)
        {
            return false;
        }
        let subject = prover.terms.literal(*next).0;
        let subject = if prover.terms.op(subject) == Op::Eq { prover.terms.arg(subject, 0) } else { subject };
        if !prover.terms.mentions(subject, &[prover.terms.arg(fresh, 0)]) {
            return false;
        }
        let before = vec![*description, *next];
        *description = prover.terms.and(&before);
        log.note(|| Change {
            before,
            after: vec![*description],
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
