//! The part of `settle` for quantifiers. It writes one out where only a few indices can matter, and shifts its index
//! where that makes the body plainer.

use crate::limits::tidying::MAX_INDICES_PER_EXPANDED_QUANTIFIER;
use crate::logic::{Binder, Effort, Has, Op, Parts, Term, Terms};
use crate::tidy::prover::Prover;
use crate::types::Ty;

pub(super) fn plainer(
    prover: &mut Prover<'_, '_>,
    facts: &[Term],
    binder: Binder,
    term: Term,
) -> Option<Term> {
    over_nothing(prover, facts, binder, term)
        .or_else(|| over_one_index(prover, facts, binder, term))
        .or_else(|| {
            over_listed_values(prover.terms, binder, term)
                .filter(|&new| prover.size(new) <= prover.size(term))
        })
        .or_else(|| shifted(prover, facts, binder, term))
}

/// Swaps `(\forall int k; 0 <= k && k < n; p(k))` with an `n == 1` right after it, so that it can become `p(0)`. The
/// operands are those of `op`, which is `&&` or `||`.
pub(super) fn with_sizes_first(prover: &mut Prover<'_, '_>, facts: &[Term], op: Op, operands: &mut [Term]) {
    for at in 1..operands.len() {
        let (quantified, test) = (prover.terms.literal(operands[at - 1]).0, operands[at]);
        let Op::Quantified(binder, _) = prover.terms.op(quantified) else { continue };
        let passed = if op == Op::And { test } else { prover.terms.not(test) };
        if prover.terms.op(passed) != Op::Eq || !prover.is_simple_test(passed) {
            continue;
        }
        // The end of the range is evaluated in any case, so a test of it needs no other guard.
        let end = prover.terms.big(prover.terms.arg(passed, 0));
        let is_size = end == prover.terms.arg(quantified, 1)
            && prover.terms.as_int(prover.terms.arg(passed, 1)).is_some();
        if is_size && over_one_index(prover, &[facts, &[passed]].concat(), binder, quantified).is_some() {
            operands.swap(at - 1, at);
        }
    }
}

/// `(\forall int k; 0 <= k && k < n; p(k))` for `(\forall int k; 1 <= k && k <= n; p(k - 1))`.
fn shifted(prover: &mut Prover<'_, '_>, facts: &[Term], binder: Binder, term: Term) -> Option<Term> {
    let terms = &mut *prover.terms;
    let (index, parts) = terms.open(term);
    let mut inside =
        terms.subterms(&[parts.filter, parts.body], |part| terms.has(part, Has::VAR)).into_iter();
    let sum = inside.find(|&part| part != index && terms.split_offset(part).0 == index)?;
    let (amount, other) = (terms.split_offset(sum).1, terms.var(Ty::INT));
    let [filter, body] = [parts.filter, parts.body].map(|part| terms.substitute(part, &[(sum, other)]));
    let [from, to] = [parts.from, parts.to].map(|bound| terms.offset(bound, amount));
    if [filter, body].iter().any(|&part| terms.mentions(part, &[index])) {
        return None;
    }
    // Both the old index and the new one must be an `int` all through the range.
    let [least, past] = [i32::MIN.into(), i128::from(i32::MAX) + 1].map(|end| terms.number(end, Ty::BIG));
    let fit = [(least, parts.from), (least, from), (parts.to, past), (to, past)].map(|(a, b)| terms.le(a, b));
    let (fit, new) = (terms.and(&fit), terms.quantify(binder, other, Parts { from, to, filter, body }));
    (prover.size(new) < prover.size(term) && prover.proves(facts, fit, Effort::Quick)).then_some(new)
}

/// The value of a quantifier whose range is known to be empty.
fn over_nothing(prover: &mut Prover<'_, '_>, facts: &[Term], binder: Binder, term: Term) -> Option<Term> {
    let terms = &mut *prover.terms;
    let value = match binder {
        Binder::Forall => Term::TRUE,
        Binder::Exists => Term::FALSE,
        Binder::Sum | Binder::Count => terms.default_value(terms.ty(term)),
        Binder::Product if terms.ty(term).is_integral() => terms.number(1, terms.ty(term)),
        Binder::Product | Binder::Min | Binder::Max => return None,
    };
    let is_empty = terms.le(terms.arg(term, 1), terms.arg(term, 0));
    prover.proves(facts, is_empty, Effort::Quick).then_some(value)
}

/// What a `\forall` or an `\exists` says, where only one index can matter: its range is one constant, or it asks that
/// the index be equal to something.
fn over_one_index(prover: &mut Prover<'_, '_>, facts: &[Term], binder: Binder, term: Term) -> Option<Term> {
    let terms = &mut *prover.terms;
    let (index, parts) = terms.open(term);
    let decisive = match binder {
        Binder::Forall if terms.op(parts.body) == Op::Or => {
            let first = terms.arg(parts.body, 0);
            terms.not(first)
        }
        Binder::Forall => Term::TRUE,
        Binder::Exists => parts.body,
        _ => return None,
    };
    let decisive = terms.and(&[parts.filter, decisive]);
    let first = terms.conjuncts(decisive).first().copied().unwrap_or(decisive);
    let (only, condition) = match (terms.op(first), terms.args(first)) {
        (Op::Eq, &[left, value])
            if left == index && terms.ty(value) == Ty::INT && !terms.mentions(value, &[index]) =>
        {
            (value, terms.within(parts.from, value, parts.to))
        }
        _ => {
            let from = i32::try_from(terms.as_int(parts.from)?).ok()?;
            let end = terms.offset(parts.from, 1);
            (terms.number(from.into(), Ty::INT), terms.eq(parts.to, end))
        }
    };
    if !prover.proves(facts, condition, Effort::Quick) || !prover.is_defined(facts, only) {
        return None;
    }
    Some(instance(prover.terms, binder, term, only))
}

/// `p(a) || p(b)` for `(\exists int k; 0 <= k && k < 2; p(k == 1 ? b : a))`, which a loop over `{ a, b }` gives.
fn over_listed_values(terms: &mut Terms<'_>, binder: Binder, term: Term) -> Option<Term> {
    let (index, parts) = terms.open(term);
    let [from, to] = [parts.from, parts.to].map(|bound| i32::try_from(terms.as_int(bound)?).ok());
    let indices = from?..to?;
    let is_chosen_by_index = |&part: &Term| {
        terms.op(part) == Op::Ite
            && matches!((terms.op(terms.arg(part, 0)), terms.args(terms.arg(part, 0))),
                (Op::Eq, &[left, right]) if left == index && terms.as_int(right).is_some())
    };
    if !matches!(binder, Binder::Forall | Binder::Exists)
        || indices.len() > MAX_INDICES_PER_EXPANDED_QUANTIFIER
        || !terms.subterms(&[parts.body], |_| true).iter().any(is_chosen_by_index)
    {
        return None;
    }
    let each = |at: i32| {
        let at = terms.int(at.into());
        instance(terms, binder, term, at)
    };
    let instances: Vec<Term> = indices.map(each).collect();
    Some(if binder == Binder::Forall { terms.and(&instances) } else { terms.or(&instances) })
}

/// What a `\forall` or an `\exists` says of one index in its range.
fn instance(terms: &mut Terms<'_>, binder: Binder, term: Term, at: Term) -> Term {
    let Parts { filter, body, .. } = terms.open_at(term, at);
    if binder == Binder::Forall { terms.implies(filter, body) } else { terms.and(&[filter, body]) }
}
