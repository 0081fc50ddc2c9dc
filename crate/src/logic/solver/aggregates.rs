//! What holds of sums, products, counts, minima and maxima.

use crate::logic::{Binder, Op, Operator, Parts, Term, Terms};
use crate::types::Ty;

/// The kind of a quantified term that gives an integer.
pub fn aggregate(terms: &Terms<'_>, term: Term) -> Option<Binder> {
    let Op::Quantified(binder, _) = terms.op(term) else { return None };
    terms.ty(term).is_integral().then_some(binder)
}

/// The axioms of an aggregate, and the shorter aggregates that they unfold it to.
pub fn axioms(terms: &mut Terms<'_>, whole: Term, binder: Binder) -> (Vec<Term>, Vec<Term>) {
    let (index, parts) = terms.open(whole);
    if matches!(binder, Binder::Min | Binder::Max) {
        return (extreme(terms, whole, binder, index, parts), Vec::new());
    }
    let (last, second) = (terms.offset(parts.to, -1), terms.offset(parts.from, 1));
    let mut facts = vec![size(terms, whole, binder, parts)];
    let mut rests = Vec::new();
    for (end, shorter) in [(last, Parts { to: last, ..parts }), (parts.from, Parts { from: second, ..parts })]
    {
        let rest = terms.quantify(binder, index, shorter);
        let total = extend(terms, whole, binder, rest, end);
        let applies = [terms.lt(parts.from, parts.to), terms.fits(end, Ty::INT)];
        let (applies, unfolds) = (terms.and(&applies), terms.eq(whole, total));
        facts.extend([terms.implies(applies, unfolds), size(terms, rest, binder, shorter)]);
        rests.push(rest);
    }
    (facts, rests)
}

pub fn neutral(terms: &mut Terms<'_>, binder: Binder, ty: Ty) -> Term {
    terms.number((binder == Binder::Product).into(), ty)
}

/// `rest` with what the index `at` adds to the sum, product or count `whole`.
pub fn extend(terms: &mut Terms<'_>, whole: Term, binder: Binder, rest: Term, at: Term) -> Term {
    let (ty, at) = (terms.ty(whole), terms.convert(at, Ty::INT));
    let Parts { mut filter, mut body, .. } = terms.open_at(whole, at);
    if binder == Binder::Count {
        (filter, body) = (terms.and(&[filter, body]), terms.number(1, ty));
    }
    let nothing = neutral(terms, binder, ty);
    let step = terms.ite(filter, body, nothing);
    let operator = if binder == Binder::Product { Operator::Mul } else { Operator::Add };
    terms.make(Op::Binary(operator), ty, &[rest, step])
}

/// An empty sum or count is 0 and an empty product 1. A count is at most the number of indices.
fn size(terms: &mut Terms<'_>, whole: Term, binder: Binder, parts: Parts) -> Term {
    let nothing = neutral(terms, binder, terms.ty(whole));
    let (some, is_neutral) = (terms.lt(parts.from, parts.to), terms.eq(whole, nothing));
    let mut bounds = Vec::new();
    if binder == Binder::Count {
        let most = terms.sub(parts.to, parts.from);
        bounds.extend([terms.le(nothing, whole), terms.le(whole, most)]);
    }
    let is_bounded = terms.and(&bounds);
    terms.ite(some, is_bounded, is_neutral)
}

/// A minimum or maximum bounds every value, and is one of them if there is any.
fn extreme(terms: &mut Terms<'_>, whole: Term, binder: Binder, index: Term, parts: Parts) -> Vec<Term> {
    let bounds =
        if binder == Binder::Min { terms.le(whole, parts.body) } else { terms.le(parts.body, whole) };
    let is_reached = terms.eq(parts.body, whole);
    let any = [
        terms.over(Binder::Exists, index, parts.from, parts.to, parts.filter),
        terms.fits(parts.from, Ty::INT),
    ];
    let (any, witness) =
        (terms.and(&any), terms.quantify(Binder::Exists, index, Parts { body: is_reached, ..parts }));
    vec![terms.quantify(Binder::Forall, index, Parts { body: bounds, ..parts }), terms.implies(any, witness)]
}

/// Two aggregates of one kind are equal if they agree at every index. Those with the same filter and body
/// need no lemma, since congruence covers them.
pub fn extensionality(terms: &mut Terms<'_>, a: Term, b: Term) -> Option<Term> {
    let is_alike = aggregate(terms, a) == aggregate(terms, b) && terms.ty(a) == terms.ty(b);
    // The axioms of a minimum or a maximum imply as much.
    if !is_alike
        || matches!(aggregate(terms, a), Some(Binder::Min | Binder::Max))
        || terms.args(a)[2..] == terms.args(b)[2..]
    {
        return None;
    }
    let (index, left) = terms.open(a);
    let right = terms.open_at(b, index);
    let same_body = terms.eq(left.body, right.body);
    let agree = [terms.eq(left.filter, right.filter), terms.implies(left.filter, same_body)];
    let agree = terms.and(&agree);
    let alike = [
        terms.eq(left.from, right.from),
        terms.eq(left.to, right.to),
        terms.over(Binder::Forall, index, left.from, left.to, agree),
    ];
    let (alike, equal) = (terms.and(&alike), terms.eq(a, b));
    Some(terms.implies(alike, equal))
}
