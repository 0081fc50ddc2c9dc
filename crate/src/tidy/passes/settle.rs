//! Simplifies each clause by what is known where it stands: a condition that the clauses before it, or
//! the guards around it, have decided is replaced by its value. So `c ? x : y` under `requires c` is `x`. Arithmetic
//! that is shorter in normal form gets that form.

use super::quantifiers::{plainer, with_sizes_first};
use super::sums::{balanced, exact_sum, simplest};
use crate::limits::tidying::{
    MAX_CLAUSES_SETTLED_BY_EACH_OTHER, MAX_FACTS_SEARCHED_BY_SETTLE, MIN_WORDS_SAVED_BY_REWRITTEN_TEST,
};
use crate::logic::{Effort, Has, Op, Term, Terms};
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
    let (outside, mut kept) = (facts.len(), Vec::new());
    for &clause in clauses {
        // A test of the code should stay recognisable.
        let least_gain = if part == Part::Requires { MIN_WORDS_SAVED_BY_REWRITTEN_TEST } else { 1 };
        let clause = if part == Part::Outcome { inputs_first(prover, &facts, clause) } else { clause };
        let clause = settled_with(prover, &facts, clause, least_gain);
        if clause != Term::TRUE {
            kept.push(clause);
            if part == Part::Outcome && clauses.len() > MAX_CLAUSES_SETTLED_BY_EACH_OTHER {
                facts.truncate(outside);
            }
            facts.extend(prover.terms.conjuncts(clause));
        }
    }
    kept
}

/// A disjunction with its tests of the inputs before its promises. They are then printed as a premise, and what
/// follows is simplified under it. `!promise || test` reads well as it is.
fn inputs_first(prover: &mut Prover<'_, '_>, facts: &[Term], clause: Term) -> Term {
    let (terms, args) = (&*prover.terms, prover.terms.args(clause));
    if terms.op(clause) != Op::Or || args.len() == 2 && terms.op(args[0]) == Op::Not {
        return clause;
    }
    let (promises, tests): (Vec<Term>, Vec<Term>) = args.iter().partition(|&&arg| terms.has(arg, Has::POST));
    if args.starts_with(&tests) {
        return clause;
    }
    let premise = prover.terms.or(&tests);
    if prover.is_defined(facts, premise) { prover.terms.or(&[tests, promises].concat()) } else { clause }
}

/// A condition, simplified where `facts` hold. Whether it holds as a whole is left to the pass `implied`.
pub(in crate::tidy) fn settled(prover: &mut Prover<'_, '_>, facts: &[Term], condition: Term) -> Term {
    settled_with(prover, facts, condition, MIN_WORDS_SAVED_BY_REWRITTEN_TEST)
}

fn settled_with(prover: &mut Prover<'_, '_>, facts: &[Term], condition: Term, least_gain: u32) -> Term {
    if prover.is_simple_test(condition) {
        return condition;
    }
    let mut rule = Settle { whole: prover.terms.literal(condition).0, least_gain };
    Walk::new(&mut rule, facts).keeping_shared(prover, condition)
}

struct Settle {
    whole: Term,
    /// How many words the normal form of a formula must save.
    least_gain: u32,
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
            return plainer(prover, facts, binder, new);
        }
        if matches!(op, Op::Binary(_)) && prover.terms.ty(new).is_integral() {
            let exact = (prover.terms.ty(new) == Ty::BIG).then(|| exact_sum(prover, facts, new)).flatten();
            let new = exact.unwrap_or(new);
            let other = simplest(prover, new);
            return Some(if prover.size(other).saturating_add(self.least_gain) <= prover.size(new) {
                other
            } else {
                new
            });
        }
        let new = either_way(prover.terms, new).or_else(|| balanced(prover, facts, new)).unwrap_or(new);
        if matches!(op, Op::And | Op::Or) && prover.terms.op(new) == op {
            let mut operands = prover.terms.args(new).to_vec();
            with_sizes_first(prover, facts, op, &mut operands);
            if operands != prover.terms.args(new) {
                let swapped = prover.terms.make(op, Ty::BOOLEAN, &operands);
                return Some(settled(prover, facts, swapped));
            }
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

/// `x` for `(c && x) || (!c && x)`, and for `(!c || x) && (c || x)`. The cases of a callee give those.
fn either_way(terms: &mut Terms<'_>, term: Term) -> Option<Term> {
    let (op @ (Op::And | Op::Or), &[first, second]) = (terms.op(term), terms.args(term)) else { return None };
    let inner = if op == Op::Or { Op::And } else { Op::Or };
    if terms.op(first) != inner
        || terms.op(second) != inner
        || terms.args(first)[1..] != terms.args(second)[1..]
    {
        return None;
    }
    let operands = terms.args(first).to_vec();
    (terms.not(operands[0]) == terms.arg(second, 0)).then(|| terms.make(inner, Ty::BOOLEAN, &operands[1..]))
}
