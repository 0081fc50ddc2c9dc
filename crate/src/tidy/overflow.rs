//! Marks the arithmetic that needs `\java_math`.
//!
//! JML computes with unbounded integers. So Java's arithmetic may be printed without `\java_math` only where
//! it is proved not to overflow. A mark on an operand moves out to the operation, so that a formula has just
//! one.

use super::prover::Prover;
use super::walk::{Rule, Walk, rebuilt};
use crate::limits::tidying::MAX_WORDS_PER_POLYNOMIAL;
use crate::logic::{Binder, Effort, Has, Memo, Op, Operator, Term};

#[derive(Default)]
pub(super) struct Overflow {
    /// What the names of `old` stand for, and terms with their names written out.
    values: Memo,
}

impl Overflow {
    pub fn define(&mut self, prover: &mut Prover<'_, '_>, name: Term, value: Term) {
        let value = self.fact(prover, value);
        self.values.insert(name, value);
    }

    /// Adds a clause to `facts`, with its names written out.
    pub fn assume(&mut self, prover: &mut Prover<'_, '_>, facts: &mut Vec<Term>, clause: Term) {
        let clause = self.fact(prover, clause);
        facts.extend(prover.terms.conjuncts(clause));
    }

    /// The term with its marks, where `facts` hold.
    pub fn mark(&mut self, prover: &mut Prover<'_, '_>, facts: &[Term], term: Term) -> Term {
        if self.enters(prover, term) { Walk::new(self, facts).with_guards(prover, term) } else { term }
    }

    fn may_overflow(&mut self, prover: &mut Prover<'_, '_>, facts: &[Term], term: Term) -> bool {
        let (op, ty) = (prover.terms.op(term), prover.terms.ty(term));
        match op {
            Op::Quantified(binder, _) => matches!(binder, Binder::Sum | Binder::Product),
            Op::Convert if prover.terms.ty(prover.terms.arg(term, 0)).is_floating() => {
                let value = self.fact(prover, prover.terms.arg(term, 0));
                let fits = prover.terms.truncates_into(value, ty);
                !is_shown(prover, facts, fits)
            }
            Op::Binary(Operator::Add | Operator::Sub | Operator::Mul | Operator::Div)
            | Op::Neg
            | Op::Convert => {
                let operands = prover.terms.args(term).to_vec();
                let operands: Vec<Term> = operands.into_iter().map(|arg| self.fact(prover, arg)).collect();
                let fits = prover.terms.no_overflow(op, ty, &operands);
                !is_shown(prover, facts, fits)
            }
            _ => false,
        }
    }

    /// A comparison with its marked sides on unbounded integers, where their exact values fit. A sum may then have
    /// parts that overflow.
    fn compared_exactly(
        &mut self,
        prover: &mut Prover<'_, '_>,
        facts: &[Term],
        term: Term,
        marked: &[Term],
    ) -> Option<Term> {
        let mut sides = marked.to_vec();
        for (side, plain) in sides.iter_mut().zip(prover.terms.args(term).to_vec()) {
            if prover.terms.op(*side) != Op::JavaMath || prover.size(plain) > MAX_WORDS_PER_POLYNOMIAL {
                continue;
            }
            let exact = prover.terms.unwrapped(plain);
            let value = self.fact(prover, exact);
            let fits = prover.terms.fits(value, prover.terms.ty(plain));
            if exact != prover.terms.big(plain) && is_shown(prover, facts, fits) {
                *side = self.mark(prover, facts, exact);
            }
        }
        let widened: Vec<Term> = sides.iter().map(|&side| prover.terms.big(side)).collect();
        (sides != marked).then(|| rebuilt(prover, term, &widened))
    }
}

fn is_shown(prover: &mut Prover<'_, '_>, facts: &[Term], fits: Term) -> bool {
    // Without a related fact, a full query would seldom prove more than the ranges of the types do.
    let is_worth_it =
        prover.terms.has(fits, Has::QUANTIFIER) || facts.iter().any(|&fact| prover.are_related(fact, fits));
    let effort = if is_worth_it { Effort::Full } else { Effort::Quick };
    let mut open = prover.terms.conjuncts(fits);
    open.retain(|&part| !prover.is_said(facts, part));
    let open = prover.terms.and(&open);
    prover.proves(facts, open, effort)
}

impl Rule for Overflow {
    fn enters(&mut self, prover: &mut Prover<'_, '_>, term: Term) -> bool {
        !prover.terms.args(term).is_empty()
            && !prover.is_simple_test(term)
            && prover.terms.op(term) != Op::JavaMath
    }

    fn apply(
        &mut self,
        prover: &mut Prover<'_, '_>,
        facts: &[Term],
        term: Term,
        args: &[Term],
    ) -> Option<Term> {
        let (op, ty) = (prover.terms.op(term), prover.terms.ty(term));
        if matches!(op, Op::Eq | Op::Compare(_)) {
            return self.compared_exactly(prover, facts, term, args);
        }
        ty.range()?;
        let is_marked = |arg: Term| prover.terms.op(arg) == Op::JavaMath;
        let computes = matches!(op, Op::Binary(_) | Op::Neg | Op::Complement | Op::Convert);
        let spreads = computes && args.iter().any(|&arg| is_marked(arg));
        let bare: Vec<Term> =
            args.iter().map(|&arg| if is_marked(arg) { prover.terms.arg(arg, 0) } else { arg }).collect();
        if !spreads && !self.may_overflow(prover, facts, term) {
            return None;
        }
        let inside = rebuilt(prover, term, &bare);
        Some(prover.terms.make(Op::JavaMath, ty, &[inside]))
    }

    fn fact(&mut self, prover: &mut Prover<'_, '_>, guard: Term) -> Term {
        if self.values.is_empty() {
            guard
        } else {
            prover.terms.rewrite(guard, &mut self.values, &mut |_, _, _| None)
        }
    }
}
