//! Recognising comparisons, counters and unchanging values in the terms of an iteration.

use crate::logic::{Comparison, Has, Linear, Op, Term, Terms};
use crate::sp::State;
use crate::sp::condition::Conditions;
use crate::types::Ty;

/// `low < high` or `low <= high`, on integers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Order {
    pub low: Term,
    pub high: Term,
    pub is_strict: bool,
}

/// Whether a term is the same in every iteration: it mentions no hidden value, object or heap state made
/// after the time `since`, besides the `allowed` values.
pub(super) fn is_fixed(terms: &Terms<'_>, term: Term, since: u32, allowed: &[Term]) -> bool {
    let secrets =
        terms.subterms(&[term], |sub| terms.has(sub, Has::HIDDEN | Has::FRESH) && !allowed.contains(&sub));
    secrets.into_iter().all(|sub| match terms.op(sub) {
        Op::Hidden(id) | Op::Fresh { id, .. } => id <= since,
        op => op.epoch().is_none_or(|epoch| epoch.0 <= since),
    })
}

pub(super) fn as_order(terms: &Terms<'_>, condition: Term) -> Option<Order> {
    let (atom, holds) = terms.literal(condition);
    let (Op::Compare(comparison), &[left, right]) = (terms.op(atom), terms.args(atom)) else {
        return None;
    };
    let comparison = if holds { comparison } else { comparison.opposite() };
    let (low, high) =
        if matches!(comparison, Comparison::Lt | Comparison::Le) { (left, right) } else { (right, left) };
    terms.ty(left).is_integral().then_some(Order {
        low,
        high,
        is_strict: matches!(comparison, Comparison::Lt | Comparison::Gt),
    })
}

/// How much each iteration adds to a variable, if that is always the same.
pub(super) fn stride(terms: &mut Terms<'_>, head: Term, next: Term, since: u32) -> Option<Term> {
    if !matches!(terms.ty(head), Ty::INT | Ty::LONG) || terms.ty(next).promoted() != terms.ty(head) {
        return None;
    }
    let mut sum = Linear::of(terms, next);
    let stride = (sum.take(head) == 1).then(|| sum.term(terms))?;
    is_fixed(terms, stride, since, &[]).then_some(stride)
}

/// The tests that an iteration has passed when it reaches the next one, as separate conditions.
pub(super) fn passed_tests(
    terms: &Terms<'_>,
    conditions: &Conditions,
    head: &State,
    next: &State,
) -> Vec<Term> {
    let mut pending = conditions.decisions(head.condition, next.condition);
    pending.reverse();
    let mut tests = Vec::new();
    while let Some(test) = pending.pop().map(|test| terms.plain(test)) {
        match terms.op(test) {
            Op::And => pending.extend(terms.args(test).iter().rev()),
            _ if tests.contains(&test) => {}
            _ => tests.push(test),
        }
    }
    tests
}
