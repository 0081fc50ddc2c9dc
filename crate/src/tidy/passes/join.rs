//! Joins cases that have the same outcome, under the shortest precondition that can be found.

use super::decision::{Elsewhere, all_paths, either, formula, grouped};
use super::positive::positive;
use super::settle::settled;
use crate::limits::tidying::{
    MAX_CASES_COMPARED_IN_PAIRS, MAX_CASES_NEGATED_BY_JOIN, MAX_TESTS_PER_JOINED_CONJUNCTION,
    MAX_WORDS_PER_GROUPED_CLAUSE,
};
use crate::logic::{Effort, Has, Op, Term};
use crate::spec::{Case, Frame, Place, Spec};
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
    // Paths that a caller cannot tell apart are one case already, with a disjunction for its precondition.
    for at in 0..spec.cases.len() {
        let case = &spec.cases[at];
        if case.paths.len() > 1 && prover.total_size(&case.pre) > MAX_WORDS_PER_GROUPED_CLAUSE {
            let own = prover.terms.and(&case.pre);
            let Some(other) = as_remainder(prover, spec, &[case], own) else { continue };
            log.note(|| Change {
                after: vec![other],
                ..Change::new(&case.paths, Part::Requires, Reason::Joined)
            });
            spec.cases[at].pre = prover.terms.conjuncts(other);
        }
    }
}

/// The precondition of `cases` together: that one of them applies, or that no other does.
pub(super) fn joint_precondition(prover: &mut Prover<'_, '_>, spec: &Spec, cases: &[&Case]) -> Vec<Term> {
    let union = either(prover.terms, cases);
    let best = settled(prover, &spec.given, union);
    let best = as_remainder(prover, spec, cases, best).unwrap_or(best);
    let best = as_conjunction(prover, &spec.given, best, cases).unwrap_or(best);
    prover.terms.conjuncts(best)
}

/// That no other case applies, if it says as much as `union` in fewer words.
fn as_remainder(prover: &mut Prover<'_, '_>, spec: &Spec, cases: &[&Case], union: Term) -> Option<Term> {
    if union == Term::TRUE || spec.cases.len() - cases.len() > MAX_CASES_NEGATED_BY_JOIN {
        return None;
    }
    let is_other = |case: &&Case| !cases.iter().any(|&own| std::ptr::eq(own, *case));
    let others: Vec<&Case> = spec.cases.iter().filter(is_other).collect();
    let elsewhere = if others.is_empty() { Term::FALSE } else { either(prover.terms, &others) };
    let no_other = prover.terms.not(elsewhere);
    let is_shorter = prover.size(no_other) < prover.size(union);
    (is_shorter && prover.proves(&[&spec.given[..], &[no_other]].concat(), union, Effort::Full))
        .then(|| positive(prover.terms, no_other))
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
        let Some(more) = promised_beyond(prover, &spec.given, &spec.cases[general], &spec.cases[special])
        else {
            continue;
        };
        let (first, second) = (special.min(general), special.max(general));
        let pair = [&spec.cases[first], &spec.cases[second]];
        let pre = joint_precondition(prover, spec, &pair);
        if prover.total_size(&pre) > prover.total_size(&spec.cases[general].pre) {
            continue;
        }
        let mut case = Case { paths: all_paths(&pair), pre, rest: spec.cases[general].rest.clone() };
        if more != Term::TRUE {
            let branches =
                [(&spec.cases[special].pre[..], Term::TRUE), (&spec.cases[general].pre[..], Term::FALSE)];
            let is_special = formula(prover.terms, &branches, Elsewhere::Anything);
            let is_special = settled(prover, &[&spec.given[..], &case.pre].concat(), is_special);
            case.rest
                .ensures
                .iter_mut()
                .for_each(|ensures| ensures.push(prover.terms.implies(is_special, more)));
        }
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

/// What `special` promises besides the outcome of `general`. None unless that outcome is well defined and true on
/// its inputs too.
fn promised_beyond(
    prover: &mut Prover<'_, '_>,
    given: &[Term],
    general: &Case,
    special: &Case,
) -> Option<Term> {
    let (wide, narrow) = (&general.rest, &special.rest);
    let (wide_ensures, narrow_ensures) = (wide.ensures.as_ref()?, narrow.ensures.as_ref()?);
    let facts = [given, &special.pre].concat();
    if (&wide.signals, wide.diverges) != (&narrow.signals, narrow.diverges)
        || wide.frame != narrow.frame && !(narrow.frame.is_nothing() && is_empty(prover, &facts, &wide.frame))
    {
        return None;
    }
    let mut own = narrow_ensures.clone();
    own.retain(|clause| !wide_ensures.contains(clause));
    let (more, is_brief) = (prover.terms.and(&own), prover.total_size(&own) <= MAX_WORDS_PER_GROUPED_CLAUSE);
    if wide_ensures.is_empty() {
        return Some(more);
    }
    let (wide, narrow) = (prover.terms.and(wide_ensures), prover.terms.and(narrow_ensures));
    let is_equality =
        |&test: &Term| prover.terms.op(test) == Op::Eq && prover.terms.arg(test, 1) != Term::NULL;
    // What a loop's invariants promise may also be all that there is to say when it does not run.
    let is_likely = (special.pre.iter().any(is_equality)
        || prover.terms.has(wide, Has::QUANTIFIER)
        || prover.terms.conjuncts(wide).iter().any(|&clause| prover.terms.op(clause) == Op::Or))
        && special.pre.iter().any(|&test| prover.are_related(test, wide));
    let is_bound = |&clause: &Term| matches!(prover.terms.op(prover.terms.literal(clause).0), Op::Compare(_));
    let has_only_bounds = is_brief && prover.terms.conjuncts(wide).iter().all(is_bound);
    if !is_likely && !has_only_bounds {
        return None;
    }
    let there = settled(prover, &facts, wide);
    let (same, follows) = (prover.terms.eq(there, narrow), prover.terms.implies(narrow, there));
    let beyond = if prover.proves(&facts, same, Effort::Full) {
        Term::TRUE
    } else if has_only_bounds && prover.proves(&facts, follows, Effort::Full) {
        more
    } else {
        return None;
    };
    prover.is_defined(&facts, wide).then_some(beyond)
}

/// Whether a frame has no location in it where `facts` hold, as `a[*]` has none if `a.length == 0`.
fn is_empty(prover: &mut Prover<'_, '_>, facts: &[Term], frame: &Frame) -> bool {
    let Frame::Only(places) = frame else { return false };
    places.iter().all(|&place| {
        let Place::Elements(array) = place else { return false };
        let (length, zero) = (prover.terms.length(array), prover.terms.int(0));
        let is_empty = prover.terms.eq(length, zero);
        prover.is_defined(facts, length) && prover.proves(facts, is_empty, Effort::Quick)
    })
}
