//! Folds cases that differ only in a boolean result into one, with `ensures \result == (...)`.

use super::decision::{Branch, Elsewhere, all_paths, formula, grouped};
use super::join::joint_precondition;
use super::settle::settled;
use crate::logic::{Has, Op, Term, Terms};
use crate::spec::{Case, Rest, Spec};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};
use crate::types::Ty;

/// A case, taken apart at the clause that gives its result.
struct Answer {
    case: usize,
    result: Term,
    value: Term,
    /// Where that clause stood among the `ensures`.
    place: usize,
}

pub(super) fn fold(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    let answers = spec.cases.iter().enumerate().filter_map(|(index, case)| answer(prover.terms, index, case));
    let mut is_folded = vec![false; spec.cases.len()];
    for group in grouped(answers).into_iter().filter(|group| group.len() > 1) {
        let cases: Vec<&Case> = group.iter().map(|answer| &spec.cases[answer.case]).collect();
        let pre = joint_precondition(prover, spec, &cases);
        let branches: Vec<Branch<'_>> =
            cases.iter().zip(&group).map(|(case, answer)| (&case.pre[..], answer.value)).collect();
        let value = formula(prover.terms, &branches, Elsewhere::Anything);
        let value = settled(prover, &[&spec.given[..], &pre].concat(), value);
        let clause = prover.terms.eq(group[0].result, value);

        let mut folded = Case { paths: all_paths(&cases), pre, rest: cases[0].rest.clone() };
        folded.rest.ensures.iter_mut().for_each(|ensures| ensures[group[0].place] = clause);
        log.note(|| Change {
            after: vec![clause],
            ..Change::new(&folded.paths, Part::Outcome, Reason::Folded)
        });
        spec.cases[group[0].case] = folded;
        group[1..].iter().for_each(|answer| is_folded[answer.case] = true);
    }
    let mut is_folded = is_folded.into_iter();
    spec.cases.retain(|_| is_folded.next() == Some(false));
}

/// The rest of the case without the clause that gives its result, and that clause's parts.
fn answer(terms: &Terms<'_>, index: usize, case: &Case) -> Option<(Rest, Answer)> {
    let is_result = |term: Term| terms.op(term) == Op::Result && terms.ty(term) == Ty::BOOLEAN;
    let fixes_result = |(place, &clause): (usize, &Term)| {
        let (atom, holds) = terms.literal(clause);
        let (result, value) = match (terms.op(atom), terms.args(atom)) {
            (Op::Eq, &[left, right]) if holds && !terms.has(right, Has::POST) => (left, right),
            _ => (atom, terms.boolean(holds)),
        };
        is_result(result).then_some(Answer { case: index, result, value, place })
    };
    let answer = case.rest.ensures.as_ref()?.iter().enumerate().find_map(fixes_result)?;
    let mut others = case.rest.clone();
    others.ensures.as_mut()?[answer.place] = Term::TRUE;
    Some((others, answer))
}
