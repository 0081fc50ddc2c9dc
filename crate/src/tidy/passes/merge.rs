//! Merges cases that promise mostly the same. What they all say is said once, and the rest as `p ==> q`.

use rustc_hash::FxHashSet;

use super::decision::{Branch, Elsewhere, all_paths, formula, grouped};
use super::groups::share_a_line;
use super::join::joint_precondition;
use super::settle::settled;
use crate::limits::tidying::{
    MAX_CASES_PER_MERGE, MAX_CLAUSES_PER_MERGED_CASE, MIN_CLAUSES_SHARED_BY_MERGED_CASES, WORDS_PER_CASE,
};
use crate::logic::{Effort, Epoch, Op, Term, Terms};
use crate::spec::{Case, Frame, Place, Rest, Spec};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};
use crate::types::Ty;

pub(super) fn merge(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    let is_short =
        |case: &&Case| case.rest.promises().map(Vec::len).sum::<usize>() <= MAX_CLAUSES_PER_MERGED_CASE;
    // The cases of one exception may differ in what was written before it.
    let kind = |case: &Case| match outline(&case.rest) {
        rest @ Rest { ensures: None, frame: Frame::Only(_), .. } => {
            Rest { frame: Frame::Only(Vec::new()), ..rest }
        }
        rest => rest,
    };
    let groups = grouped(spec.cases.iter().filter(is_short).map(|case| (kind(case), case)));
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
fn merged(prover: &mut Prover<'_, '_>, spec: &Spec, old: &[&Case]) -> Option<Case> {
    let rests = with_whole_arrays(prover, &spec.given, old);
    let rests = with_one_frame(prover.terms, rests)?;
    let lists = |index: usize| rests.iter().filter_map(|rest| rest.promises().nth(index)).collect::<Vec<_>>();
    let common = |(index, list): (usize, &Vec<Term>)| {
        let lists = lists(index);
        list.iter().filter(|clause| is_common(&lists, clause)).count()
    };
    let shared: usize = rests[0].promises().enumerate().map(common).sum();
    let has_one_more = |rest: &Rest| rest.promises().map(Vec::len).sum::<usize>() <= shared + 1;
    // What the code does with each input reads best as cases. How it fails, and what little is known after unknown
    // code, does not.
    let is_minor = rests[0].ensures.is_none() || rests[0].frame == Frame::Everything;
    let is_close_pair = shared > 0 && rests.len() == 2 && rests.iter().all(has_one_more);
    if shared < MIN_CLAUSES_SHARED_BY_MERGED_CASES && !is_minor && !is_close_pair {
        return None;
    }
    let pre = joint_precondition(prover, spec, old);
    let mut case = Case { paths: all_paths(old), pre, rest: outline(&rests[0]) };
    let context = [&spec.given[..], &case.pre].concat();
    for (index, promises) in case.rest.promises_mut().enumerate() {
        *promises = guarded(prover, &context, old, &lists(index))?;
    }
    let mut words = |case: &Case| prover.total_size(&case.terms()).saturating_add(WORDS_PER_CASE);
    let before = old.iter().map(|case| words(case)).fold(0, u32::saturating_add);
    (words(&case) < before).then_some(case)
}

/// The outcomes of the cases. If their frames differ, and each lists all the elements that one array has there, they
/// get `a[*]`. Writing past the end of an array leaves such cases.
fn with_whole_arrays(prover: &mut Prover<'_, '_>, given: &[Term], cases: &[&Case]) -> Vec<Rest> {
    let mut rests: Vec<Rest> = cases.iter().map(|case| case.rest.clone()).collect();
    let written =
        |rest: &Rest| if let Frame::Only(places) = &rest.frame { places.clone() } else { Vec::new() };
    let Some(Place::Elem { array, .. }) = rests.iter().flat_map(written).next() else { return rests };
    let (length, index) = (prover.terms.length(array), prover.terms.var(Ty::INT));
    let is_whole = |case: &&Case| {
        let is_index = |place| match place {
            Place::Elem { array: own, index: at } if own == array => Some(prover.terms.eq(index, at)),
            _ => None,
        };
        let listed: Option<Vec<Term>> = written(&case.rest).into_iter().map(is_index).collect();
        let facts = [given, &case.pre].concat();
        listed.is_some_and(|listed| {
            let (inside, is_listed) = (prover.terms.in_bounds(array, index), prover.terms.or(&listed));
            let is_covered = prover.terms.implies(inside, is_listed);
            prover.is_defined(&facts, length) && prover.proves(&facts, is_covered, Effort::Full)
        })
    };
    if rests.iter().any(|rest| rest.frame != rests[0].frame) && cases.iter().all(is_whole) {
        rests.iter_mut().for_each(|rest| rest.frame = Frame::Only(vec![Place::Elements(array)]));
    }
    rests
}

/// The outcomes of the cases with the union of their frames, each saying that it leaves alone what it does not write.
/// None unless the frames differ only in plain fields of `this` or of a class.
fn with_one_frame(terms: &mut Terms<'_>, mut rests: Vec<Rest>) -> Option<Vec<Rest>> {
    if rests.iter().all(|rest| rest.frame == rests[0].frame) {
        return Some(rests);
    }
    let mut all: Vec<(Place, Term)> = Vec::new();
    for rest in &rests {
        let Frame::Only(places) = &rest.frame else { return None };
        for &place in places {
            let is_own =
                matches!(place, Place::Field(object, _) if object.is_none_or(|it| terms.op(it) == Op::This));
            let [new, old] = [place.read(terms, Epoch::POST)?, place.read(terms, Epoch::PRE)?];
            if !is_own || !rest.promises().flatten().any(|&clause| terms.mentions(clause, &[new])) {
                return None;
            }
            if all.iter().all(|known| known.0 != place) {
                all.push((place, terms.holds(new, old)));
            }
        }
    }
    for rest in &mut rests {
        let old = std::mem::replace(&mut rest.frame, Frame::Only(all.iter().map(|it| it.0).collect()));
        let kept = all.iter().filter(|(place, _)| matches!(&old, Frame::Only(own) if !own.contains(place)));
        rest.promises_mut().for_each(|promises| promises.extend(kept.clone().map(|it| it.1)));
    }
    Some(rests)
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
    promises.dedup_by(|second, first| {
        let choice = as_choice(prover.terms, *first, *second);
        choice.inspect(|&choice| *first = (Term::TRUE, choice)).is_some()
    });
    Some(promises.into_iter().map(|(guard, clause)| prover.terms.implies(guard, clause)).collect())
}

/// `x == (c ? a : b)` for `c ==> x == a` and `!c ==> x == b`.
fn as_choice(
    terms: &mut Terms<'_>,
    (test, then): (Term, Term),
    (other, otherwise): (Term, Term),
) -> Option<Term> {
    let ((Op::Eq, &[target, a]), (Op::Eq, &[same, b])) =
        ((terms.op(then), terms.args(then)), (terms.op(otherwise), terms.args(otherwise)))
    else {
        return None;
    };
    // With arms of different types, Java would convert or unbox one.
    let fits = terms.ty(a) == terms.ty(b) || terms.ty(a) == Ty::NULL || terms.ty(b) == Ty::NULL;
    let is_flat = [a, b].iter().all(|&arm| terms.op(arm) != Op::Ite);
    if target != same || !fits || !is_flat || terms.not(test) != other {
        return None;
    }
    let value = terms.ite(test, a, b);
    Some(terms.eq(target, value))
}
