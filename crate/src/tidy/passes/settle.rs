//! Simplifies each clause by what is known where it stands: a condition that the clauses before it, or
//! the guards around it, have decided is replaced by its value. So `c ? x : y` under `requires c` is `x`.

use crate::limits::tidying::{MAX_CLAUSES_SETTLED_BY_EACH_OTHER, MAX_FACTS_SEARCHED_BY_SETTLE};
use crate::logic::{Binder, Effort, Op, Term};
use crate::tidy::Part;
use crate::tidy::prover::Prover;
use crate::tidy::walk::{Rule, Walk, rebuilt};
use crate::types::Ty;

pub(super) fn simplify(
    prover: &mut Prover<'_, '_>,
    context: &[Term],
    clauses: &[Term],
    part: Part,
) -> Vec<Term> {
    let mut facts: Vec<Term> = context.iter().flat_map(|&fact| prover.terms.conjuncts(fact)).collect();
    let mut kept = Vec::new();
    for &clause in clauses {
        let clause = settled(prover, &facts, clause);
        if clause != Term::TRUE {
            kept.push(clause);
            if part == Part::Requires || clauses.len() <= MAX_CLAUSES_SETTLED_BY_EACH_OTHER {
                facts.extend(prover.terms.conjuncts(clause));
            }
        }
    }
    kept
}

/// A condition, simplified where `facts` hold. Whether it holds as a whole is left to the pass `implied`.
pub(in crate::tidy) fn settled(prover: &mut Prover<'_, '_>, facts: &[Term], condition: Term) -> Term {
    if prover.is_simple_test(condition) {
        return condition;
    }
    let mut rule = Settle { whole: prover.terms.literal(condition).0 };
    Walk::new(&mut rule, facts).keeping_shared(prover, condition)
}

struct Settle {
    whole: Term,
}

impl Rule for Settle {
    fn enters(&mut self, prover: &mut Prover<'_, '_>, term: Term) -> bool {
        prover.terms.ty(term) == Ty::BOOLEAN || !prover.terms.args(term).is_empty()
    }

    fn apply(
        &mut self,
        prover: &mut Prover<'_, '_>,
        facts: &[Term],
        term: Term,
        args: &[Term],
    ) -> Option<Term> {
        let new = rebuilt(prover, term, args);
        let op = prover.terms.op(new);
        if let Op::Quantified(binder, _) = op {
            return over_nothing(prover, facts, binder, new);
        }
        if matches!(op, Op::Binary(_)) && prover.terms.ty(new) == Ty::BIG {
            return exact_sum(prover, facts, new).or(Some(new));
        }
        let (atom, holds) = prover.terms.literal(new);
        // A condition that is among the facts word for word needs no solver, so this works even with no steps
        // left.
        let said = facts
            .iter()
            .rev()
            .take(MAX_FACTS_SEARCHED_BY_SETTLE)
            .map(|&fact| prover.terms.literal(fact))
            .find(|fact| fact.0 == atom);
        if let Some((_, sign)) = said.filter(|_| atom != self.whole) {
            return Some(prover.terms.boolean(sign == holds));
        }
        let is_test =
            prover.terms.ty(new) == Ty::BOOLEAN && !matches!(op, Op::Not | Op::And | Op::Or | Op::Ite);
        if !is_test || term == self.whole || prover.is_spent() {
            return Some(new);
        }
        // A full query is made only if one fact mentions all the variables of the test.
        let topics = prover.topics(new);
        let is_close = facts.iter().any(|&fact| prover.topics(fact) & topics == topics);
        let effort = if is_close { Effort::Full } else { Effort::Quick };
        if prover.proves(facts, new, effort) {
            return Some(Term::TRUE);
        }
        Some(if prover.disproves(facts, new, effort) { Term::FALSE } else { new })
    }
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

/// `n` for the unbounded sum of 1 and Java's `n - 1`, where that cannot overflow; and so on.
fn exact_sum(prover: &mut Prover<'_, '_>, facts: &[Term], sum: Term) -> Option<Term> {
    let terms = &mut *prover.terms;
    let (widened, outer) = terms.split_offset(sum);
    let narrow = *terms.args(widened).first().filter(|_| terms.op(widened) == Op::Convert)?;
    let (base, inner) = terms.split_offset(narrow);
    if outer == 0 || inner == 0 {
        return None;
    }
    let operands = terms.args(narrow).to_vec();
    let (fits, base) = (terms.no_overflow(terms.op(narrow), terms.ty(narrow), &operands), terms.big(base));
    let exact = terms.offset(base, inner.checked_add(outer)?);
    prover.proves(facts, fits, Effort::Quick).then_some(exact)
}
