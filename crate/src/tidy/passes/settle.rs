//! Simplifies each clause by what is known where it stands: a condition that the clauses before it, or
//! the guards around it, have decided is replaced by its value. So `c ? x : y` under `requires c` is `x`. Arithmetic
//! that is shorter in normal form gets that form.

use crate::limits::tidying::{
    MAX_CLAUSES_SETTLED_BY_EACH_OTHER, MAX_FACTS_SEARCHED_BY_SETTLE, MAX_WORDS_PER_POLYNOMIAL,
    MIN_WORDS_SAVED_BY_REWRITTEN_TEST,
};
use crate::logic::{Binder, Effort, Op, Operator, Parts, Polynomial, Term, Terms};
use crate::tidy::Part;
use crate::tidy::prover::Prover;
use crate::tidy::walk::{Rule, Walk, rebuilt};
use crate::types::{Spelling, Ty};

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
            return over_nothing(prover, facts, binder, new)
                .or_else(|| over_one_index(prover, facts, binder, new));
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

/// The shortest of a sum or a product and its normal form.
fn simplest(prover: &mut Prover<'_, '_>, term: Term) -> Term {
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
    let Parts { filter, body, .. } = prover.terms.open_at(term, only);
    Some(if binder == Binder::Forall {
        prover.terms.implies(filter, body)
    } else {
        prover.terms.and(&[filter, body])
    })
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
