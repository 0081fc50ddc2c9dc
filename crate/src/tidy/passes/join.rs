//! Joins cases that have the same outcome, under the shortest precondition that can be found.

use super::decision::{all_paths, either, grouped};
use super::positive::positive;
use super::settle::settled;
use crate::limits::tidying::{
    MAX_CASES_COMPARED_IN_PAIRS, MAX_CASES_NEGATED_BY_JOIN, MAX_TESTS_PER_JOINED_CONJUNCTION,
};
use crate::logic::{Effort, Has, Op, Term};
use crate::spec::{Case, Spec};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};

pub(super) fn join(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    if spec.cases.len() < 2 {
        return;
    }
    let mut joined = Vec::new();
    for cases in grouped(spec.cases.iter().map(|case| (&case.rest, case))) {
        let mut case = cases[0].clone();
        if cases.len() > 1 {
            (case.paths, case.pre) = (all_paths(&cases), joint_precondition(prover, spec, &cases));
            log.note(|| Change {
                after: case.pre.clone(),
                ..Change::new(&case.paths, Part::Requires, Reason::Joined)
            });
        }
        joined.push(case);
    }
    spec.cases = joined;
    while spec.cases.len() <= MAX_CASES_COMPARED_IN_PAIRS && absorb_one(prover, spec, log) {}
}

/// The precondition of `cases` together: that one of them applies, or that no other does.
pub(super) fn joint_precondition(prover: &mut Prover<'_, '_>, spec: &Spec, cases: &[&Case]) -> Vec<Term> {
    let union = either(prover.terms, cases);
    let mut best = settled(prover, &spec.given, union);
    if best != Term::TRUE && spec.cases.len() - cases.len() <= MAX_CASES_NEGATED_BY_JOIN {
        let is_other = |case: &&Case| !cases.iter().any(|&own| std::ptr::eq(own, *case));
        let others: Vec<&Case> = spec.cases.iter().filter(is_other).collect();
        let elsewhere = if others.is_empty() { Term::FALSE } else { either(prover.terms, &others) };
        let no_other = prover.terms.not(elsewhere);
        let is_shorter = prover.size(no_other) < prover.size(best);
        if is_shorter && prover.proves(&[&spec.given[..], &[no_other]].concat(), best, Effort::Full) {
            best = positive(prover.terms, no_other);
        }
    }
    let best = as_conjunction(prover, &spec.given, best, cases).unwrap_or(best);
    prover.terms.conjuncts(best)
}

/// The tests that hold in all of `cases`, if they say as much as `union` in fewer words. So the third of
/// three numbers is the greatest if `c > b && c > a`, whichever way `b > a` went.
fn as_conjunction(prover: &mut Prover<'_, '_>, given: &[Term], union: Term, cases: &[&Case]) -> Option<Term> {
    let tests: Vec<Term> = cases.iter().flat_map(|case| case.pre.iter().copied()).collect();
    let has_choice = |term: Term| prover.terms.op(term) == Op::Ite;
    if tests.len() > MAX_TESTS_PER_JOINED_CONJUNCTION
        || !prover.terms.conjuncts(union).into_iter().any(has_choice)
    {
        return None;
    }
    let within = [given, &[union]].concat();
    let always: Vec<Term> =
        tests.into_iter().filter(|&test| prover.proves(&within, test, Effort::Full)).collect();
    let all = prover.terms.and(&always);
    let is_shorter = prover.size(all) < prover.size(union);
    let is_enough = is_shorter && prover.proves(&[given, &always].concat(), union, Effort::Full);
    (is_enough && prover.is_defined(given, all)).then_some(all)
}

/// Finds a special case that a general one gets right too, such as `x == 0` before `return x * y`.
fn absorb_one(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) -> bool {
    let count = spec.cases.len();
    for (special, general) in (0..count).flat_map(|a| (0..count).map(move |b| (a, b))).filter(|(a, b)| a != b)
    {
        if !is_right_for(prover, &spec.given, &spec.cases[general], &spec.cases[special]) {
            continue;
        }
        let (first, second) = (special.min(general), special.max(general));
        let pair = [&spec.cases[first], &spec.cases[second]];
        let pre = joint_precondition(prover, spec, &pair);
        if prover.total_size(&pre) > prover.total_size(&spec.cases[general].pre) {
            continue;
        }
        let case = Case { paths: all_paths(&pair), pre, rest: spec.cases[general].rest.clone() };
        log.note(|| Change {
            before: spec.cases[special].pre.clone(),
            after: case.pre.clone(),
            ..Change::new(&case.paths, Part::Requires, Reason::Absorbed)
        });
        spec.cases[first] = case;
        spec.cases.remove(second);
        return true;
    }
    false
}

/// Whether, on the inputs of `special`, the outcome of `general` is well defined and says the same.
fn is_right_for(prover: &mut Prover<'_, '_>, given: &[Term], general: &Case, special: &Case) -> bool {
    let (wide, narrow) = (&general.rest, &special.rest);
    let (Some(wide_ensures), Some(narrow_ensures)) = (&wide.ensures, &narrow.ensures) else { return false };
    if (&wide.frame, &wide.signals, wide.diverges) != (&narrow.frame, &narrow.signals, narrow.diverges) {
        return false;
    }
    let facts = [given, &special.pre].concat();
    let (wide, narrow) = (prover.terms.and(wide_ensures), prover.terms.and(narrow_ensures));
    let is_equality =
        |&test: &Term| prover.terms.op(test) == Op::Eq && prover.terms.arg(test, 1) != Term::NULL;
    // What a loop's invariants promise may also be all that there is to say when it does not run.
    let is_likely = special.pre.iter().any(is_equality)
        || prover.terms.has(wide, Has::QUANTIFIER)
        || prover.terms.conjuncts(wide).iter().any(|&clause| prover.terms.op(clause) == Op::Or);
    if !is_likely || !special.pre.iter().any(|&test| prover.are_related(test, wide)) {
        return false;
    }
    let there = settled(prover, &facts, wide);
    let same = prover.terms.eq(there, narrow);
    prover.proves(&facts, same, Effort::Full) && prover.is_defined(&facts, wide)
}
