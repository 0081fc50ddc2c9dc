//! Guesses at invariants and measures, made from what the loop tests and changes. None is trusted.

use super::probe::{Probe, Scalar};
use crate::logic::{Comparison, Linear, Op, Operator, Term};
use crate::sp::{Executor, State};
use crate::types::Ty;

/// The most integer variables, and the most comparisons, that guesses are made from.
const VARIABLES: usize = 5;
const COMPARISONS: usize = 8;

/// `low < high` or `low <= high`, on integers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Order {
    pub low: Term,
    pub high: Term,
    pub is_strict: bool,
}

impl Executor<'_> {
    pub(super) fn as_order(&self, condition: Term) -> Option<Order> {
        let (atom, holds) = self.terms.literal(condition);
        let (Op::Compare(comparison), &[left, right]) = (self.terms.op(atom), self.terms.args(atom)) else {
            return None;
        };
        let comparison = if holds { comparison } else { comparison.opposite() };
        let (low, high) =
            if matches!(comparison, Comparison::Lt | Comparison::Le) { (left, right) } else { (right, left) };
        self.terms.ty(left).is_integral().then_some(Order {
            low,
            high,
            is_strict: matches!(comparison, Comparison::Lt | Comparison::Gt),
        })
    }

    /// What an iteration has passed when it goes on, as separate conditions.
    pub(super) fn passed_tests(&self, head: &State, next: &State) -> Vec<Term> {
        let mut pending = self.conditions.decisions(head.condition, next.condition);
        pending.reverse();
        let mut tests = Vec::new();
        while let Some(test) = pending.pop().map(|test| self.terms.plain(test)) {
            match self.terms.op(test) {
                Op::And => pending.extend(self.terms.args(test).iter().rev()),
                _ if tests.contains(&test) => {}
                _ => tests.push(test),
            }
        }
        tests
    }

    /// How much each iteration adds to a variable, if that is always the same.
    pub(super) fn stride(&mut self, head: Term, next: Term, since: u32) -> Option<Term> {
        if !matches!(self.terms.ty(head), Ty::INT | Ty::LONG)
            || self.terms.ty(next).promoted() != self.terms.ty(head)
        {
            return None;
        }
        let mut sum = Linear::of(&self.terms, next);
        let stride = (sum.take(head) == 1).then(|| sum.term(&mut self.terms))?;
        self.is_fixed(stride, since, &[]).then_some(stride)
    }

    fn integers(&self, probe: &Probe) -> Vec<Scalar> {
        probe
            .scalars
            .iter()
            .copied()
            .filter(|scalar| matches!(self.terms.ty(scalar.head), Ty::INT | Ty::LONG))
            .take(VARIABLES)
            .collect()
    }

    /// The comparisons that the iteration makes of values that can be followed from one to the next.
    fn orders(&self, probe: &Probe, next: &State) -> Vec<Order> {
        let heads: Vec<Term> = probe.scalars.iter().map(|scalar| scalar.head).chain([probe.count]).collect();
        let tests = self.passed_tests(&probe.head, next);
        let atoms = self.terms.subterms(&tests, |term| {
            self.terms.ty(term) == Ty::BOOLEAN && !matches!(self.terms.op(term), Op::Quantified(..))
        });
        let mut orders = Vec::new();
        for test in
            tests.iter().copied().chain(atoms.into_iter().filter(|&atom| self.terms.op(atom) != Op::Not))
        {
            let is_followed =
                self.is_fixed(test, probe.since, &heads) && !self.is_fixed(test, probe.since, &[]);
            orders.extend(self.as_order(test).filter(|order| is_followed && !orders.contains(order)));
        }
        orders.truncate(COMPARISONS);
        orders
    }

    /// Bounds and relations that might hold at the head of the loop.
    pub(super) fn candidates(&mut self, probe: &Probe, next: &State) -> Vec<Term> {
        let (integers, orders) = (self.integers(probe), self.orders(probe, next));
        let mut guesses = Vec::new();
        for &Scalar { initial, head, .. } in &integers {
            let zero = self.terms.number(0, self.terms.ty(head));
            guesses.extend([
                self.terms.le(initial, head),
                self.terms.le(head, initial),
                self.terms.le(zero, head),
                self.terms.lt(zero, head),
            ]);
        }
        let heads: Vec<Term> = integers.iter().map(|scalar| scalar.head).chain([probe.count]).collect();
        for &Order { low, high, is_strict } in &orders {
            // The test may just have failed, so its bound may be overstepped by one.
            let [big_low, big_high] = [low, high].map(|side| self.terms.big(side));
            let beyond = self.terms.offset(big_high, (!is_strict).into());
            guesses.extend([self.terms.lt(low, high), self.terms.le(big_low, beyond)]);
            let is_limit = self.is_fixed(high, probe.since, &[]) && self.terms.as_int(high).is_none();
            for &head in heads
                .iter()
                .filter(|&&head| is_limit && self.terms.ty(head) == self.terms.ty(high))
                .collect::<Vec<_>>()
            {
                guesses.extend([self.terms.lt(head, high), self.terms.le(head, high)]);
            }
        }
        for (index, &a) in integers.iter().enumerate() {
            for &b in integers[..index]
                .iter()
                .filter(|b| self.terms.ty(b.head) == self.terms.ty(a.head))
                .collect::<Vec<_>>()
            {
                guesses.extend([self.terms.le(a.head, b.head), self.terms.le(b.head, a.head)]);
                guesses.extend(self.in_step(a, b, probe, next));
            }
        }
        for scalar in probe
            .scalars
            .iter()
            .filter(|scalar| self.terms.ty(scalar.head).is_reference())
            .collect::<Vec<_>>()
        {
            guesses.push(self.terms.not_null(scalar.head));
        }
        let mut distinct = Vec::new();
        for guess in guesses {
            if self.terms.as_bool(guess).is_none() && !distinct.contains(&guess) {
                distinct.push(guess);
            }
        }
        distinct
    }

    /// Two counters move in proportion.
    fn in_step(&mut self, a: Scalar, b: Scalar, probe: &Probe, next: &State) -> Option<Term> {
        let [stride_a, stride_b] = [a, b].map(|scalar| {
            let after = self.value_of_variable(next, scalar.variable);
            self.stride(scalar.head, after, probe.since)
        });
        let sides = [(a, stride_b?), (b, stride_a?)].map(|(scalar, factor)| {
            let moved = self.terms.sub(scalar.head, scalar.initial);
            let product = self.terms.binary(Operator::Mul, factor, moved);
            self.terms.collect_like(product)
        });
        Some(self.terms.eq(sides[0], sides[1]))
    }

    /// Unbounded integers that each iteration might make smaller. Each is made of Java integers, so it
    /// cannot fall forever.
    pub(super) fn measures(&mut self, probe: &Probe, next: &State) -> Vec<Term> {
        let mut measures = Vec::new();
        for Order { low, high, .. } in self.orders(probe, next).into_iter().take(3) {
            let [low, high] = [low, high].map(|side| self.terms.big(side));
            measures.push(self.terms.sub(high, low));
        }
        let tests = self.passed_tests(&probe.head, next);
        for scalar in self.integers(probe) {
            if tests.iter().any(|&test| self.terms.mentions(test, &[scalar.head])) {
                let (value, zero) = (self.terms.big(scalar.head), self.terms.number(0, Ty::BIG));
                let (is_negative, negated) = (self.terms.lt(value, zero), self.terms.neg(value));
                measures.extend([value, self.terms.ite(is_negative, negated, value), negated]);
                // Clearing bits makes a number smaller when it is read without its sign.
                let after = self.value_of_variable(next, scalar.variable);
                if matches!(self.terms.op(after), Op::Binary(Operator::And | Operator::Ushr)) {
                    let span = self.terms.ty(scalar.head).range().map_or(0, |(min, _)| -2 * min);
                    let unsigned = self.terms.offset(value, span);
                    measures.push(self.terms.ite(is_negative, unsigned, value));
                }
            }
        }
        measures
    }
}
