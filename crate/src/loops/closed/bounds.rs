//! The tests that an iteration must pass to go on, sorted by how they depend on the index. The loop's
//! own test, a `break` and a bounds check are all alike here.

use super::{Form, FormFinder, Index, with_forms};
use crate::limits::loops::MAX_CHANGE_UNITS_PER_ITERATION;
use crate::logic::{Effort, Linear, Op, Operator, Term};
use crate::loops::patterns::{Order, as_order, is_fixed};
use crate::loops::probe::Scalar;
use crate::sp::reason::{unbounded, well_defined};
use crate::types::Ty;

#[derive(Default)]
pub(super) struct Tests {
    /// Tests that every iteration passes if the first does, such as `a != null` or `0 <= i`.
    pub steady: Vec<Term>,
    /// Tests that the iterations pass up to some index, such as `i < n`. There is at least one.
    pub limits: Vec<Limit>,
    /// The others, such as `a[i] != key`. They are defined wherever the two kinds above hold.
    pub data: Vec<Term>,
    /// What must hold on entry for a test `i != n` to be a limit.
    pub premises: Vec<Term>,
}

#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub test: Term,
    /// The first index that fails it, were there no overflow; or some index before the first.
    pub stop: Term,
}

/// A comparison whose sides move by constant amounts in each iteration.
#[derive(Clone, Copy)]
struct MovingOrder {
    order: Order,
    low_rate: i128,
    high_rate: i128,
}

impl MovingOrder {
    fn closes(self) -> bool {
        self.low_rate >= 0 && self.high_rate <= 0
    }

    fn moving_sides(self) -> impl Iterator<Item = Term> {
        [(self.order.low, self.low_rate), (self.order.high, self.high_rate)]
            .into_iter()
            .filter(|side| side.1 != 0)
            .map(|side| side.0)
    }
}

impl FormFinder<'_, '_> {
    /// `entry` holds at the head, and its first `outside` facts hold before the loop.
    /// None if some test depends on more than the index, or none limits it.
    pub(super) fn sort_tests(
        &mut self,
        index: Index,
        since: u32,
        passed: &[Term],
        scalars: &[(Scalar, Option<Form>)],
        (entry, outside): (&[Term], usize),
    ) -> Option<Tests> {
        let mut tests = Tests::default();
        let mut on_entry = entry[..outside].to_vec();
        let mut opening = Vec::new();
        let mut bounded = vec![index.any.at];
        for (position, &original) in passed.iter().enumerate() {
            let test = with_forms(self.terms, index, scalars, original);
            if !is_fixed(self.terms, test, since, &[index.any.at]) {
                return None;
            }
            let first = index.at(self.terms, test, index.first);
            let is_defined = !well_defined(self.terms, self.solver, &on_entry, vec![first]).is_empty();
            match self.moving_order(index, test, &mut tests.premises).filter(|_| is_defined) {
                _ if is_defined && first == test => {
                    tests.steady.push(test);
                    on_entry.push(test);
                }
                Some(moving) if moving.closes() => {
                    tests.limits.push(Limit { test, stop: self.stop_of(index, moving, &on_entry) });
                    bounded.extend(moving.moving_sides());
                }
                moving => opening.push((
                    position,
                    test,
                    moving.filter(|moving| moving.low_rate <= 0 && moving.high_rate >= 0),
                )),
            }
        }
        // Sides that move apart stay in order unless one overflows, which it cannot if another test bounds
        // it.
        let mut data = Vec::new();
        for (position, test, moving) in opening {
            match moving.filter(|moving| moving.moving_sides().all(|side| bounded.contains(&side))) {
                Some(_) => tests.steady.push(test),
                None => data.push((passed[position], test)),
            }
        }
        // A data test is also evaluated past the iteration that leaves, so the forms in it must be defined.
        let mut sure = [entry, &tests.steady].concat();
        sure.extend(tests.limits.iter().map(|limit| limit.test));
        for (scalar, form) in scalars {
            let is_used = data.iter().any(|&(original, _)| self.terms.mentions(original, &[scalar.head]));
            if is_used && !self.solver.proves(self.terms, &sure, form.as_ref()?.needs, Effort::Full) {
                return None;
            }
        }
        tests.data = data.into_iter().map(|(_, test)| test).collect();
        (!tests.limits.is_empty()).then_some(tests)
    }

    /// How much an integer term grows from one iteration to the next, if that is a constant.
    pub(super) fn rate(&mut self, index: Index, term: Term) -> Option<i128> {
        let mut sum = Linear::of(self.terms, term);
        let slope = sum.take(self.terms.convert(index.any.at, sum.ty));
        let is_rest_fixed = sum.parts.iter().all(|&(part, _)| !self.terms.mentions(part, &[index.any.at]));
        (is_rest_fixed && slope.abs() <= MAX_CHANGE_UNITS_PER_ITERATION).then_some(slope * index.direction)
    }

    fn moving_order(&mut self, index: Index, test: Term, premises: &mut Vec<Term>) -> Option<MovingOrder> {
        let (atom, holds) = self.terms.literal(test);
        if let (Op::Eq, &[left, right], false) = (self.terms.op(atom), self.terms.args(atom), holds)
            && self.terms.ty(left).is_integral()
        {
            // A counter that moves towards the other value by one cannot step over it.
            let (low, high) = match (self.rate(index, left)?, self.rate(index, right)?) {
                (1, 0) | (0, -1) => (left, right),
                (-1, 0) | (0, 1) => (right, left),
                _ => return None,
            };
            let is_near = self.terms.le(low, high);
            let premise = index.at(self.terms, is_near, index.first);
            if self.terms.defined(premise) != Term::TRUE || !premises.is_empty() {
                return None;
            }
            premises.push(premise);
            let order = Order { low, high, is_strict: true };
            return Some(MovingOrder {
                order,
                low_rate: self.rate(index, low)?,
                high_rate: self.rate(index, high)?,
            });
        }
        let order = as_order(self.terms, test)?;
        let moving = MovingOrder {
            order,
            low_rate: self.rate(index, order.low)?,
            high_rate: self.rate(index, order.high)?,
        };
        (moving.low_rate != moving.high_rate).then_some(moving)
    }

    /// The first index at which the comparison fails. Until then both sides lie between their first values,
    /// so neither overflows.
    fn stop_of(&mut self, index: Index, moving: MovingOrder, known: &[Term]) -> Term {
        let [low, high] = [moving.order.low, moving.order.high].map(|side| {
            let first = index.at(self.terms, side, index.first);
            unbounded(self.terms, self.solver, known, first)
        });
        let rate = moving.low_rate - moving.high_rate;
        let gap = self.terms.sub(high, low);
        let gap = self.terms.offset(gap, rate - i128::from(moving.order.is_strict));
        let (gap, rate) = (self.terms.collect_like(gap), self.terms.number(rate, Ty::BIG));
        let iterations = self.terms.binary(Operator::Div, gap, rate);
        let stop = if index.direction > 0 {
            self.terms.add(index.start, iterations)
        } else {
            self.terms.sub(index.start, iterations)
        };
        self.terms.collect_like(stop)
    }
}
