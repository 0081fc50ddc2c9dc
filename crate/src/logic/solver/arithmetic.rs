//! Propagation between a node and its arguments, for arithmetic.

use super::graph::{Graph, Id};
use super::range::Range;
use crate::logic::Operator;

impl Graph {
    pub fn visit_difference(&mut self, id: Id, a: Id, b: Id) {
        let range = Range::new(-self.most(b, a), self.most(a, b));
        self.narrow(id, range);
        self.visit_sum(id, a, b, id);
    }

    /// The node `id` says that `total == a + b`.
    pub fn visit_sum(&mut self, id: Id, total: Id, a: Id, b: Id) {
        self.narrow(total, self.range(a).plus(self.range(b)));
        self.narrow(a, self.range(total).minus(self.range(b)));
        self.narrow(b, self.range(total).minus(self.range(a)));
        for (part, rest) in [(a, b), (b, a)] {
            self.because.set(0);
            let Range { lo, hi } = self.range(rest);
            // Unless the rest is fixed only its sign is kept, or each new bound would add an edge.
            let (least, most) = if lo == hi { (lo, hi) } else { (lo.min(1), hi.max(-1)) };
            if least >= 0 || lo == hi {
                self.link(part, total, -least);
            }
            if most <= 0 || lo == hi {
                self.link(total, part, most);
            }
            if lo == hi {
                // The two edges are equivalent to the sum, so it needs no further visit.
                return self.finish(id);
            }
        }
    }

    pub fn visit_product(&mut self, id: Id, a: Id, b: Id) {
        self.narrow(id, self.range(a).times(self.range(b)));
        if self.root(a) == self.root(b) {
            self.narrow(id, Range::at_least(0));
        }
        for (factor, other) in [(a, b), (b, a)] {
            match self.value(factor) {
                Some(1) => self.merge(id, other),
                Some(0) | None => {}
                Some(factor) => self.narrow(other, self.range(id).unscaled(factor)),
            }
        }
        self.narrow(id, self.range(a).times(self.range(b)));
    }

    pub fn visit_quotient(&mut self, id: Id, a: Id, b: Id) {
        let (dividend, divisor) = (self.range(a), self.range(b));
        if !divisor.contains(0) {
            self.narrow(id, dividend.over(divisor));
        } else if divisor.value().is_some() {
            self.narrow(id, divisor);
        } else {
            self.narrow(id, Range::new(-dividend.magnitude(), dividend.magnitude()));
        }
        if dividend.lo >= 0 && divisor.lo > 0 {
            self.link(id, a, if dividend.lo > 0 && divisor.lo > 1 { -1 } else { 0 });
        }
        if let Some(divisor) = divisor.value().filter(|&divisor| divisor != 0) {
            let rest = Range::new(1 - divisor.abs(), divisor.abs() - 1);
            self.narrow(a, self.range(id).times(Range::point(divisor)).plus(rest));
        }
    }

    pub fn visit_remainder(&mut self, id: Id, a: Id, b: Id) {
        let (dividend, divisor) = (self.range(a), self.range(b));
        if let Some((a, b)) = dividend.value().zip(divisor.value()) {
            return self.narrow(id, Range::point(a.checked_rem(b).unwrap_or(0)));
        }
        let size = (divisor.magnitude() - 1).max(0);
        self.narrow(id, Range::new(-size, size).meet(dividend.hull(Range::point(0))));
        let rest = self.range(id);
        if rest.lo > 0 {
            self.narrow(a, Range::at_least(rest.lo));
        } else if rest.hi < 0 {
            self.narrow(a, Range::at_most(rest.hi));
        }
        if divisor.lo > 0 {
            self.link(id, b, -1);
        }
        if dividend.lo >= 0 && self.is_at_most(a, b, -1) {
            self.merge(id, a);
        } else if dividend.lo >= 0 {
            self.link(id, a, 0);
        }
    }

    pub fn visit_shr(&mut self, id: Id, a: Id, b: Id) {
        let (operand, distance) = (self.range(a), self.range(b));
        self.narrow(id, operand.shifted_right(distance));
        if operand.lo >= 0 {
            self.link(id, a, if operand.lo > 0 && distance.lo > 0 { -1 } else { 0 });
        }
        if let Some(bits) = distance.value() {
            self.narrow(a, self.range(id).shifted_left(distance).plus(Range::new(0, (1 << bits) - 1)));
        }
    }

    pub fn visit_bitwise(&mut self, id: Id, operator: Operator, a: Id, b: Id) {
        let (left, right) = (self.range(a), self.range(b));
        if !left.is_bounded() || !right.is_bounded() {
            return;
        }
        let all = Range::of_bits(left.hull(right).width(), true);
        let are_natural = left.lo >= 0 && right.lo >= 0;
        let range = match (operator, left.value().zip(right.value())) {
            (Operator::And, Some((a, b))) => Range::point(a & b),
            (Operator::Or, Some((a, b))) => Range::point(a | b),
            (_, Some((a, b))) => Range::point(a ^ b),
            (Operator::And, _) if left.hi < 0 && right.hi < 0 => Range::at_most(left.hi.min(right.hi)),
            (Operator::Or, _) if are_natural => Range::at_least(left.lo.max(right.lo)),
            (Operator::Or, _) if left.hi < 0 || right.hi < 0 => Range::at_most(-1),
            (Operator::Xor, _) if are_natural => Range::at_least(0),
            _ => all,
        };
        self.narrow(id, range.meet(all));
        for (operand, range) in [(a, left), (b, right)] {
            if operator == Operator::And && range.lo >= 0 {
                self.narrow(id, Range::at_least(0));
                self.link(id, operand, 0);
            } else if operator == Operator::Or && self.range(id).lo >= 0 {
                self.narrow(operand, Range::new(0, self.range(id).hi));
            }
        }
    }

    /// The node is `exact` wrapped into `window`, the range of a type: they differ by a multiple of its size.
    pub fn visit_wrap(&mut self, id: Id, exact: Id, window: Range) {
        let size = window.hi - window.lo + 1;
        let excess = |value: i128| (value - window.lo) & -size;
        let (Range { lo, hi }, wrapped) = (self.range(exact), self.peek(id));
        if !self.peek(exact).is_bounded() {
            return;
        }
        if excess(lo) != excess(hi) && wrapped != window {
            // Each end moves inwards, to the first value that wraps to a possible one.
            let wrapped = self.range(id);
            let up = if lo - excess(lo) > wrapped.hi { size } else { 0 };
            let down = if hi - excess(hi) < wrapped.lo { size } else { 0 };
            self.narrow(exact, Range::new(wrapped.lo + excess(lo) + up, wrapped.hi + excess(hi) - down));
        }
        let Range { lo, hi } = self.range(exact);
        if excess(lo) == excess(hi) {
            self.finish(id);
            if excess(lo) == 0 {
                return self.merge(id, exact);
            }
            self.link(exact, id, excess(lo));
            self.link(id, exact, -excess(lo));
        }
    }
}
