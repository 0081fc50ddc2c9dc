//! Simplifying terms under facts that are known to hold.

use crate::limits::execution::{MAX_FULLY_TESTED_CHOICES, MIN_SUBTERMS_OF_UNSPLIT_SUM};
use crate::logic::{Effort, Op, Operator, Solver, Term, Terms};

/// A conditional value without the choices that `known` settles.
pub(crate) fn settle(terms: &mut Terms<'_>, solver: &mut Solver, known: &[Term], value: Term) -> Term {
    settle_with(terms, solver, known, value, MAX_FULLY_TESTED_CHOICES)
}

/// Only the first `thorough` choices that stay open get the solver's full effort.
pub(crate) fn settle_with(
    terms: &mut Terms<'_>,
    solver: &mut Solver,
    known: &[Term],
    value: Term,
    thorough: usize,
) -> Term {
    let mut known = known.to_vec();
    let (mut open, mut rest) = (Vec::new(), value);
    while let (Op::Ite, &[condition, then, otherwise]) = (terms.op(rest), terms.args(rest)) {
        let effort = if open.len() < thorough { Effort::Full } else { Effort::Quick };
        let mut parts = terms.conjuncts(condition);
        parts.retain(|&part| !solver.proves(terms, &known, part, effort));
        let condition = terms.and(&parts);
        let negation = terms.not(condition);
        if condition == Term::TRUE {
            rest = then;
            continue;
        }
        if !solver.proves(terms, &known, negation, effort) {
            open.push((condition, then));
            known.push(negation);
        }
        rest = otherwise;
    }
    open.into_iter().rev().fold(rest, |rest, (condition, then)| terms.ite(condition, then, rest))
}

/// The clauses that are certainly defined after the context and the clauses before them.
pub(crate) fn well_defined(
    terms: &mut Terms<'_>,
    solver: &mut Solver,
    context: &[Term],
    clauses: Vec<Term>,
) -> Vec<Term> {
    let mut known = context.to_vec();
    for clause in clauses {
        let defined = terms.defined(clause);
        if defined == Term::TRUE || solver.proves(terms, &known, defined, Effort::Full) {
            known.push(clause);
        }
    }
    known.split_off(context.len())
}

/// An integer as an unbounded one. Where a sum cannot overflow, it becomes the unbounded sum of its operands.
pub(crate) fn unbounded(terms: &mut Terms<'_>, solver: &mut Solver, known: &[Term], term: Term) -> Term {
    if let (op @ Op::Binary(operator @ (Operator::Add | Operator::Sub)), &[left, right]) =
        (terms.op(term), terms.args(term))
        && terms.subterms(&[term], |_| true).len() < MIN_SUBTERMS_OF_UNSPLIT_SUM
    {
        let fits = terms.no_overflow(op, terms.ty(term), &[left, right]);
        if solver.proves(terms, known, fits, Effort::Quick) {
            let [left, right] = [left, right].map(|side| unbounded(terms, solver, known, side));
            return terms.binary(operator, left, right);
        }
    }
    terms.big(term)
}
