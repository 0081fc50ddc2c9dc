//! The part of `settle` that gives sums and products a shorter form.

use crate::limits::tidying::{MAX_WORDS_PER_POLYNOMIAL, MIN_WORDS_SAVED_BY_REWRITTEN_TEST};
use crate::logic::{Effort, Linear, Op, Operator, Polynomial, Term, Terms};
use crate::tidy::prover::Prover;
use crate::types::{Spelling, Ty};

/// The shortest of a sum or a product and its normal form.
pub(super) fn simplest(prover: &mut Prover<'_, '_>, term: Term) -> Term {
    let (op, ty, size) = (prover.terms.op(term), prover.terms.ty(term), prover.size(term));
    let &[left, right] = prover.terms.args(term) else { return term };
    // A constant with a name or a spelling of its own is one of the programmer's words.
    let is_spelled = |&part: &Term| {
        prover.terms.spelled(part).is_some_and(|(_, spelling)| *spelling != Spelling::Plain)
            || prover.terms.ty(part) == Ty::CHAR && prover.terms.as_int(part).is_some()
    };
    let is_ring = |part: Term| {
        matches!(prover.terms.op(part), Op::Binary(Operator::Add | Operator::Sub | Operator::Mul) | Op::Neg)
    };
    let steps =
        if size <= MAX_WORDS_PER_POLYNOMIAL { prover.terms.subterms(&[term], is_ring) } else { Vec::new() };
    if steps.is_empty() || steps.iter().flat_map(|&step| prover.terms.args(step)).any(is_spelled) {
        return term;
    }
    let normal =
        |terms: &mut Terms<'_>, term| Polynomial::of(terms, term).map_or(term, |sum| sum.term(terms));
    let mut forms = vec![term, normal(prover.terms, term)];
    // `(c ? x - y : z) + y` is `c ? x : z + y`.
    if let (Op::Ite, &[condition, then, otherwise]) = (prover.terms.op(left), prover.terms.args(left)) {
        let [then, otherwise] = [then, otherwise].map(|arm| prover.terms.make(op, ty, &[arm, right]));
        forms.push(prover.terms.ite(condition, then, otherwise));
    }
    forms.into_iter().min_by_key(|&form| prover.size(form)).unwrap_or(term)
}

/// A comparison of unbounded sums without the parts that cancel, if that is much shorter.
pub(super) fn balanced(prover: &mut Prover<'_, '_>, facts: &[Term], test: Term) -> Option<Term> {
    let (op @ Op::Compare(_), &[left, right]) = (prover.terms.op(test), prover.terms.args(test)) else {
        return None;
    };
    let is_sum = |side: Term| prover.terms.ty(side) == Ty::BIG && prover.terms.as_int(side).is_none();
    if !is_sum(left) || !is_sum(right) || prover.size(test) > MAX_WORDS_PER_POLYNOMIAL {
        return None;
    }
    let difference = prover.terms.sub(left, right);
    let difference = widened(prover, Some(facts), difference);
    let sum = Linear::of(prover.terms, difference);
    let sides = [1, -1].map(|sign: i128| {
        let parts = sum.parts.iter().filter(|part| part.1.signum() == sign);
        let parts = parts.map(|&(part, factor)| (part, factor.saturating_abs())).collect();
        Linear { ty: sum.ty, parts, constant: sum.constant.saturating_mul(sign).max(0) }.term(prover.terms)
    });
    let new = prover.terms.make(op, Ty::BOOLEAN, &sides);
    (prover.size(new).saturating_add(MIN_WORDS_SAVED_BY_REWRITTEN_TEST) <= prover.size(test)).then_some(new)
}

/// `m - 1` for the unbounded sum of `n + m` and the negation of Java's `n + 1`, where that cannot overflow; and so on.
pub(super) fn exact_sum(prover: &mut Prover<'_, '_>, facts: &[Term], sum: Term) -> Option<Term> {
    let mut shorter = |facts| {
        let wide = (prover.size(sum) <= MAX_WORDS_PER_POLYNOMIAL).then(|| widened(prover, facts, sum))?;
        let new = simplest(prover, wide);
        (wide != sum && prover.size(new) < prover.size(sum)).then_some(new)
    };
    // The solver is asked only if it can help.
    shorter(None).and_then(|_| shorter(Some(facts)))
}

/// An unbounded sum with the Java sums in it unbounded too: those that `facts` keep from overflowing, or else all.
fn widened(prover: &mut Prover<'_, '_>, facts: Option<&[Term]>, mut sum: Term) -> Term {
    for (part, _) in Linear::of(prover.terms, sum).parts {
        let terms = &mut *prover.terms;
        let (Op::Convert, &[narrow]) = (terms.op(part), terms.args(part)) else { continue };
        let exact = terms.unwrapped(narrow);
        let fits = terms.fits(exact, terms.ty(narrow));
        if exact != part && facts.is_none_or(|facts| prover.proves(facts, fits, Effort::Quick)) {
            sum = prover.terms.substitute(sum, &[(part, exact)]);
        }
    }
    sum
}
