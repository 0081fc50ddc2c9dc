//! Describes a least or greatest value by what it satisfies, which provers can check and `\min` they cannot.
//!
//! `x == (\min int k; R; k)` says that `x` is in `R` and nothing before it is.
//! `x == (\max int k; R; a[k])` says that no `a[k]` exceeds `x` and some `a[k]` is `x`.

use crate::logic::{Binder, Comparison, Has, Op, Parts, Term, Terms};
use crate::tidy::Part;
use crate::tidy::prover::Prover;

pub(super) fn describe(
    prover: &mut Prover<'_, '_>,
    context: &[Term],
    clauses: &[Term],
    part: Part,
) -> Vec<Term> {
    let mut clauses = clauses.to_vec();
    for at in (0..clauses.len()).filter(|_| part == Part::Requires) {
        clauses[at] = about_the_first(prover, [context, &clauses[..at]], clauses[at]).unwrap_or(clauses[at]);
    }
    let mut at = 0;
    while at < clauses.len() && part == Part::Outcome {
        let Some((target, binder, extreme)) = equation(prover.terms, clauses[at]) else {
            at += 1;
            continue;
        };
        // Once described, the target is a shorter way to say its `\min`. So it comes before any mention.
        let first = clauses[..at].iter().position(|&clause| prover.terms.mentions(clause, &[extreme]));
        let equation = clauses.remove(at);
        let first =
            first.filter(|&first| prover.is_defined(&[context, &clauses[..first]].concat(), equation));
        let place = first.unwrap_or(at);
        for clause in &mut clauses[place..] {
            *clause = prover.terms.substitute(*clause, &[(extreme, target)]);
        }
        clauses.splice(place..place, description(prover.terms, target, binder, extreme));
        at += 2;
    }
    clauses
}

/// A condition on the first or last index that passes a test, as: some index is that one, and meets it.
fn about_the_first(prover: &mut Prover<'_, '_>, facts: [&[Term]; 2], clause: Term) -> Option<Term> {
    let terms = &*prover.terms;
    if !terms.has(clause, Has::QUANTIFIER) {
        return None;
    }
    let mut quantifiers = terms.subterms(&[clause], |sub| terms.has(sub, Has::QUANTIFIER));
    quantifiers.retain(|&sub| matches!(terms.op(sub), Op::Quantified(..)));
    let [extreme] = quantifiers[..] else { return None };
    let Op::Quantified(binder @ (Binder::Min | Binder::Max), height) = terms.op(extreme) else { return None };
    if terms.op(terms.arg(extreme, 3)) != Op::Bound(height) || !prover.is_defined(&facts.concat(), extreme) {
        return None;
    }
    let terms = &mut *prover.terms;
    let (index, parts) = terms.open(extreme);
    let [_, is_first] = description(terms, index, binder, extreme);
    let meets = terms.substitute(clause, &[(extreme, index)]);
    let body = terms.and(&[parts.filter, is_first, meets]);
    Some(terms.over(Binder::Exists, index, parts.from, parts.to, body))
}

/// The parts of `target == (\min ...)` or `target == (\max ...)`, over integers.
fn equation(terms: &Terms<'_>, clause: Term) -> Option<(Term, Binder, Term)> {
    let (Op::Eq, &[target, extreme]) = (terms.op(clause), terms.args(clause)) else { return None };
    let Op::Quantified(binder @ (Binder::Min | Binder::Max), _) = terms.op(extreme) else { return None };
    let is_simple = terms.args(target).is_empty() || terms.op(target).epoch().is_some();
    (is_simple && terms.ty(extreme).is_integral()).then_some((target, binder, extreme))
}

fn description(terms: &mut Terms<'_>, target: Term, binder: Binder, extreme: Term) -> [Term; 2] {
    let (index, parts) = terms.open(extreme);
    if parts.body != index {
        let comparison = if binder == Binder::Max { Comparison::Le } else { Comparison::Ge };
        let [bounded, attained] =
            [terms.compare(comparison, parts.body, target), terms.eq(parts.body, target)];
        return [
            terms.quantify(Binder::Forall, index, Parts { body: bounded, ..parts }),
            terms.quantify(Binder::Exists, index, Parts { body: attained, ..parts }),
        ];
    }
    let found =
        [terms.within(parts.from, target, parts.to), terms.substitute(parts.filter, &[(index, target)])];
    let (missed, exact) = (terms.not(parts.filter), terms.big(target));
    let (from, to) =
        if binder == Binder::Min { (parts.from, exact) } else { (terms.offset(exact, 1), parts.to) };
    [terms.and(&found), terms.over(Binder::Forall, index, from, to, missed)]
}
