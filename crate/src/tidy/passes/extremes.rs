//! Describes a least or greatest value by what it satisfies, which provers can check and `\min` they cannot.
//!
//! `x == (\min int k; R; k)` says that `x` is in `R` and nothing before it is.
//! `x == (\max int k; R; a[k])` says that no `a[k]` exceeds `x` and some `a[k]` is `x`.

use super::first_index;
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
    let mut at = 0;
    while at < clauses.len() && part == Part::Outcome {
        let Some((target, binder, extreme)) = equation(prover.terms, clauses[at]) else {
            clauses[at] = with_default(prover.terms, clauses[at]).unwrap_or(clauses[at]);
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
    first_index::describe(prover, context, &clauses, part)
}

/// `target == (c ? (\max ...) : d)`, or the same with the arms swapped, with the `\max` described.
fn with_default(terms: &mut Terms<'_>, clause: Term) -> Option<Term> {
    let (Op::Eq, &[target, choice]) = (terms.op(clause), terms.args(clause)) else { return None };
    let (Op::Ite, &[test, then, otherwise]) = (terms.op(choice), terms.args(choice)) else { return None };
    let (test, value, default) = if terms.has(otherwise, Has::QUANTIFIER) {
        (terms.not(test), otherwise, then)
    } else {
        (test, then, otherwise)
    };
    let (is_value, is_default) = (terms.eq(target, value), terms.eq(target, default));
    let (_, binder, extreme) = equation(terms, is_value)?;
    if terms.has(default, Has::QUANTIFIER) || terms.mentions(test, &[extreme]) {
        return None;
    }
    let (described, fails) = (description(terms, target, binder, extreme), terms.not(test));
    let (index, parts) = terms.open(extreme);
    // That the target passes the test shows that some index does.
    if parts.body == index && test == terms.over(Binder::Exists, index, parts.from, parts.to, parts.filter) {
        let either = [terms.and(&described), terms.and(&[is_default, fails])];
        return Some(terms.or(&either));
    }
    let described = terms.and(&described);
    Some(terms.ite(test, described, is_default))
}

/// The parts of `target == (\min ...)` or `target == (\max ...)`, over integers.
fn equation(terms: &Terms<'_>, clause: Term) -> Option<(Term, Binder, Term)> {
    let (Op::Eq, &[target, extreme]) = (terms.op(clause), terms.args(clause)) else { return None };
    let Op::Quantified(binder @ (Binder::Min | Binder::Max), _) = terms.op(extreme) else { return None };
    let is_simple = terms.args(target).is_empty() || terms.op(target).epoch().is_some();
    (is_simple && terms.ty(extreme).is_integral()).then_some((target, binder, extreme))
}

pub(super) fn description(terms: &mut Terms<'_>, target: Term, binder: Binder, extreme: Term) -> [Term; 2] {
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
