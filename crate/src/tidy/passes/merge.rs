//! Merges cases that promise mostly the same. What they all say is said once, and the rest as `p ==> q`.

use super::decision::{Branch, Elsewhere, all_paths, formula, grouped};
use super::join::joint_precondition;
use super::settle::settled;
use crate::logic::Term;
use crate::spec::{Case, Rest, Spec};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};

/// Cases that share fewer clauses than this read better apart.
const SHARED: usize = 4;
/// More cases than this are left apart.
const MOST: usize = 32;

pub(super) fn merge(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    let is_long = |case: &&Case| case.rest.promises().map(Vec::len).sum::<usize>() >= SHARED;
    let groups = grouped(spec.cases.iter().filter(is_long).map(|case| (outline(&case.rest), case)));
    let groups = groups.iter().filter(|cases| (2..=MOST).contains(&cases.len()));
    let merged: Vec<(Vec<Case>, Case)> = groups
        .filter_map(|cases| Some((cases.iter().copied().cloned().collect(), merged(prover, spec, cases)?)))
        .collect();
    for (old, new) in merged {
        log.note(|| Change {
            after: new.pre.clone(),
            ..Change::new(&new.paths, Part::Requires, Reason::Merged)
        });
        spec.cases.retain(|case| !old[1..].contains(case));
        spec.cases.iter_mut().filter(|case| **case == old[0]).for_each(|case| *case = new.clone());
    }
}

/// The frame and the ways to end, without what is promised of them.
fn outline(rest: &Rest) -> Rest {
    let mut outline = rest.clone();
    outline.promises_mut().for_each(Vec::clear);
    outline
}

/// The one case that says what these say, if it is shorter.
fn merged(prover: &mut Prover<'_, '_>, spec: &Spec, cases: &[&Case]) -> Option<Case> {
    let lists = |index: usize| cases.iter().filter_map(move |case| case.rest.promises().nth(index));
    let is_common = |index: usize, clause: &Term| lists(index).all(|list| list.contains(clause));
    let common =
        |(index, list): (usize, &Vec<Term>)| list.iter().filter(|clause| is_common(index, clause)).count();
    if cases[0].rest.promises().enumerate().map(common).sum::<usize>() < SHARED {
        return None;
    }
    let pre = joint_precondition(prover, spec, cases);
    let mut case = Case { paths: all_paths(cases), pre, rest: outline(&cases[0].rest) };
    let context = [&spec.given[..], &case.pre].concat();
    for (index, promises) in case.rest.promises_mut().enumerate() {
        let mut clauses: Vec<Term> =
            grouped(lists(index).flatten().map(|&it| (it, it))).iter().map(|it| it[0]).collect();
        clauses.sort_by_key(|clause| !is_common(index, clause));
        for clause in clauses {
            let says_it = |list: &Vec<Term>| prover.terms.boolean(list.contains(&clause));
            let branches: Vec<Branch<'_>> =
                cases.iter().map(|case| &case.pre[..]).zip(lists(index).map(says_it)).collect();
            let guard = if is_common(index, &clause) {
                Term::TRUE
            } else {
                formula(prover.terms, &branches, Elsewhere::Anything)
            };
            let guard = settled(prover, &context, guard);
            let guarded = prover.terms.implies(guard, clause);
            // The clauses have a new order, so one may now come before the clause that guarded it.
            if !prover.is_defined(&[&context[..], promises].concat(), guarded) {
                return None;
            }
            promises.push(guarded);
        }
    }
    let before =
        cases.iter().fold(0, |words: u32, case| words.saturating_add(prover.total_size(&case.terms())));
    (prover.total_size(&case.terms()) < before).then_some(case)
}
