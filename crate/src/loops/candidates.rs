//! Guesses at invariants and measures, made from what the loop tests and changes. None is trusted.

use super::induction::Guesser;
use super::patterns::{Order, as_order, is_fixed, passed_tests, stride};
use super::probe::Scalar;
use crate::limits::loops::{MAX_GUESSED_COMPARISONS, MAX_GUESSED_VARIABLES, MAX_MEASURE_COMPARISONS};
use crate::logic::{Op, Operator, Term};
use crate::types::Ty;

impl Guesser<'_, '_> {
    fn integers(&self) -> Vec<Scalar> {
        self.probe
            .scalars
            .iter()
            .copied()
            .filter(|scalar| matches!(self.reasoner.terms.ty(scalar.head), Ty::INT | Ty::LONG))
            .take(MAX_GUESSED_VARIABLES)
            .collect()
    }

    /// The iteration's comparisons that mention the loop's variables, and nothing else that changes.
    fn orders(&self) -> Vec<Order> {
        let heads: Vec<Term> =
            self.probe.scalars.iter().map(|scalar| scalar.head).chain([self.probe.count]).collect();
        let tests = passed_tests(self.reasoner.terms, self.reasoner.conditions, &self.probe.head, self.next);
        let atoms = self.reasoner.terms.subterms(&tests, |term| {
            self.reasoner.terms.ty(term) == Ty::BOOLEAN
                && !matches!(self.reasoner.terms.op(term), Op::Quantified(..))
        });
        let mut orders = Vec::new();
        for test in tests
            .iter()
            .copied()
            .chain(atoms.into_iter().filter(|&atom| self.reasoner.terms.op(atom) != Op::Not))
        {
            let is_followed = is_fixed(self.reasoner.terms, test, self.probe.since, &heads)
                && !is_fixed(self.reasoner.terms, test, self.probe.since, &[]);
            orders.extend(
                as_order(self.reasoner.terms, test).filter(|order| is_followed && !orders.contains(order)),
            );
        }
        orders.truncate(MAX_GUESSED_COMPARISONS);
        orders
    }

    /// Bounds and relations that might hold at the head of the loop.
    pub(super) fn candidates(&mut self) -> Vec<Term> {
        let (integers, orders) = (self.integers(), self.orders());
        let mut guesses = Vec::new();
        for &Scalar { initial, head, .. } in &integers {
            let zero = self.reasoner.terms.number(0, self.reasoner.terms.ty(head));
            guesses.extend([
                self.reasoner.terms.le(initial, head),
                self.reasoner.terms.le(head, initial),
                self.reasoner.terms.le(zero, head),
                self.reasoner.terms.lt(zero, head),
            ]);
        }
        let heads: Vec<Term> = integers.iter().map(|scalar| scalar.head).chain([self.probe.count]).collect();
        for &Order { low, high, is_strict } in &orders {
            // At the head the test may be about to fail, so the value may be one past its bound.
            let [big_low, big_high] = [low, high].map(|side| self.reasoner.terms.big(side));
            let beyond = self.reasoner.terms.offset(big_high, (!is_strict).into());
            guesses.extend([self.reasoner.terms.lt(low, high), self.reasoner.terms.le(big_low, beyond)]);
            let is_limit = is_fixed(self.reasoner.terms, high, self.probe.since, &[])
                && self.reasoner.terms.as_int(high).is_none();
            for &head in heads
                .iter()
                .filter(|&&head| is_limit && self.reasoner.terms.ty(head) == self.reasoner.terms.ty(high))
                .collect::<Vec<_>>()
            {
                guesses.extend([self.reasoner.terms.lt(head, high), self.reasoner.terms.le(head, high)]);
            }
        }
        for (index, &a) in integers.iter().enumerate() {
            for &b in integers[..index]
                .iter()
                .filter(|b| self.reasoner.terms.ty(b.head) == self.reasoner.terms.ty(a.head))
                .collect::<Vec<_>>()
            {
                guesses
                    .extend([self.reasoner.terms.le(a.head, b.head), self.reasoner.terms.le(b.head, a.head)]);
                guesses.extend(self.in_step(a, b));
            }
        }
        for scalar in self
            .probe
            .scalars
            .iter()
            .filter(|scalar| self.reasoner.terms.ty(scalar.head).is_reference())
            .collect::<Vec<_>>()
        {
            guesses.push(self.reasoner.terms.not_null(scalar.head));
        }
        let mut distinct = Vec::new();
        for guess in guesses {
            if self.reasoner.terms.as_bool(guess).is_none() && !distinct.contains(&guess) {
                distinct.push(guess);
            }
        }
        distinct
    }

    /// Two counters move in proportion.
    fn in_step(&mut self, a: Scalar, b: Scalar) -> Option<Term> {
        let [stride_a, stride_b] = [a, b].map(|scalar| {
            let after = self.reasoner.value_of(self.next, scalar.variable);
            stride(self.reasoner.terms, scalar.head, after, self.probe.since)
        });
        let sides = [(a, stride_b?), (b, stride_a?)].map(|(scalar, factor)| {
            let moved = self.reasoner.terms.sub(scalar.head, scalar.initial);
            let product = self.reasoner.terms.binary(Operator::Mul, factor, moved);
            self.reasoner.terms.collect_like(product)
        });
        Some(self.reasoner.terms.eq(sides[0], sides[1]))
    }

    /// Unbounded integers that each iteration might make smaller. Each is made of Java integers, so it
    /// cannot fall forever.
    pub(super) fn measures(&mut self) -> Vec<Term> {
        let mut measures = Vec::new();
        for Order { low, high, .. } in self.orders().into_iter().take(MAX_MEASURE_COMPARISONS) {
            let [low, high] = [low, high].map(|side| self.reasoner.terms.big(side));
            measures.push(self.reasoner.terms.sub(high, low));
        }
        let tests = passed_tests(self.reasoner.terms, self.reasoner.conditions, &self.probe.head, self.next);
        for scalar in self.integers() {
            if tests.iter().any(|&test| self.reasoner.terms.mentions(test, &[scalar.head])) {
                let (value, zero) =
                    (self.reasoner.terms.big(scalar.head), self.reasoner.terms.number(0, Ty::BIG));
                let (is_negative, negated) =
                    (self.reasoner.terms.lt(value, zero), self.reasoner.terms.neg(value));
                measures.extend([value, self.reasoner.terms.ite(is_negative, negated, value), negated]);
                // Clearing bits makes a number smaller when it is read without its sign.
                let after = self.reasoner.value_of(self.next, scalar.variable);
                if matches!(self.reasoner.terms.op(after), Op::Binary(Operator::And | Operator::Ushr)) {
                    let span = self.reasoner.terms.ty(scalar.head).range().map_or(0, |(min, _)| -2 * min);
                    let unsigned = self.reasoner.terms.offset(value, span);
                    measures.push(self.reasoner.terms.ite(is_negative, unsigned, value));
                }
            }
        }
        measures
    }
}
