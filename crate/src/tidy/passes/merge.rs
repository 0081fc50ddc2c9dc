//! Merges cases that promise mostly the same. What they all say is said once, and the rest as `p ==> q`.

use rustc_hash::FxHashSet;

use super::decision::{Branch, Elsewhere, all_paths, formula, grouped};
use super::groups::share_a_line;
use super::join::joint_precondition;
use super::settle::settled;
use crate::limits::tidying::{
    MAX_CASES_PER_MERGE, MAX_CLAUSES_PER_MERGED_CASE, MIN_CLAUSES_SHARED_BY_MERGED_CASES,
};
use crate::logic::Term;
use crate::spec::{Case, Rest, Spec};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};

pub(super) fn merge(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    let is_long = |case: &&Case| {
        (MIN_CLAUSES_SHARED_BY_MERGED_CASES..=MAX_CLAUSES_PER_MERGED_CASE)
            .contains(&case.rest.promises().map(Vec::len).sum())
    };
    let groups = grouped(spec.cases.iter().filter(is_long).map(|case| (outline(&case.rest), case)));
    let groups = groups.iter().filter(|cases| (2..=MAX_CASES_PER_MERGE).contains(&cases.len()));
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
    let lists =
        |index: usize| cases.iter().filter_map(|case| case.rest.promises().nth(index)).collect::<Vec<_>>();
    let common = |(index, list): (usize, &Vec<Term>)| {
        let lists = lists(index);
        list.iter().filter(|clause| is_common(&lists, clause)).count()
    };
    if cases[0].rest.promises().enumerate().map(common).sum::<usize>() < MIN_CLAUSES_SHARED_BY_MERGED_CASES {
        return None;
    }
    let pre = joint_precondition(prover, spec, cases);
    let mut case = Case { paths: all_paths(cases), pre, rest: outline(&cases[0].rest) };
    let context = [&spec.given[..], &case.pre].concat();
    for (index, promises) in case.rest.promises_mut().enumerate() {
        *promises = guarded(prover, &context, cases, &lists(index))?;
    }
    let before =
        cases.iter().fold(0, |words: u32, case| words.saturating_add(prover.total_size(&case.terms())));
    (prover.total_size(&case.terms()) < before).then_some(case)
}

fn is_common(lists: &[&Vec<Term>], clause: &Term) -> bool {
    lists.iter().all(|list| list.contains(clause))
}

/// Each clause of the cases' `lists` once, under the condition on which it is promised.
fn guarded(
    prover: &mut Prover<'_, '_>,
    context: &[Term],
    cases: &[&Case],
    lists: &[&Vec<Term>],
) -> Option<Vec<Term>> {
    let mut seen = FxHashSet::default();
    let mut clauses: Vec<Term> =
        lists.iter().copied().flatten().copied().filter(|&clause| seen.insert(clause)).collect();
    clauses.sort_by_cached_key(|clause| !is_common(lists, clause));
    let mut facts = context.to_vec();
    let mut promises: Vec<(Term, Term)> = Vec::new();
    for (at, &clause) in clauses.iter().enumerate() {
        let says_it = lists.iter().map(|list| prover.terms.boolean(list.contains(&clause)));
        let branches: Vec<Branch<'_>> = cases.iter().map(|case| &case.pre[..]).zip(says_it).collect();
        let guard = if is_common(lists, &clause) {
            Term::TRUE
        } else {
            formula(prover.terms, &branches, Elsewhere::Anything)
        };
        let guard = settled(prover, context, guard);
        let whole = prover.terms.implies(guard, clause);
        // In the new order a clause may come before one that made it well defined.
        let follows_its_own = |list: &&Vec<Term>| {
            let before = list.iter().position(|&own| own == clause).unwrap_or(0);
            list[..before].iter().all(|earlier| clauses[..at].contains(earlier))
        };
        if !lists.iter().all(follows_its_own) && !prover.is_defined(&facts, whole) {
            return None;
        }
        facts.push(whole);
        match promises.last_mut() {
            Some(last) if last.0 == guard && guard != Term::TRUE && share_a_line(prover, last.1, clause) => {
                last.1 = prover.terms.and(&[last.1, clause]);
            }
            _ => promises.push((guard, clause)),
        }
    }
    Some(promises.into_iter().map(|(guard, clause)| prover.terms.implies(guard, clause)).collect())
}
