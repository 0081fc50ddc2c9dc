//! Propagation between a node and its arguments, for connectives, comparisons and functions.

use super::encoding::{Named, Sort, rank};
use super::graph::{Graph, Id, Kind, Symbol};
use super::range::Range;
use crate::limits::solver::ITEMS_READ_PER_STEP;
use crate::logic::eval::native;
use crate::logic::{Op, Terms, fold};
use crate::types::{Constant, Ty};

impl Graph {
    pub fn visit(&mut self, terms: &Terms<'_>, id: Id) {
        if self[id].is_done {
            return;
        }
        let args = &self[id].args;
        let (a, b) = (args[0], args[args.len() - 1]);
        match self[id].kind {
            Kind::Constant | Kind::Free => {}
            Kind::Apply(symbol) => self.visit_application(terms, id, symbol),
            Kind::Test(claim) => self.visit_test(terms.world.types(), id, claim),
            Kind::Not => self.visit_not(id, a),
            Kind::And => self.visit_junction(id, false),
            Kind::Or => self.visit_junction(id, true),
            Kind::Ite => self.visit_ite(id, a, args[1], b),
            Kind::Eq => self.visit_eq(id, a, b),
            Kind::Le => self.visit_le(id, a, b),
            Kind::Sum => self.visit_sum(id, id, a, b),
            Kind::Difference => self.visit_difference(id, a, b),
            Kind::Product => self.visit_product(id, a, b),
            Kind::Quotient => self.visit_quotient(id, a, b),
            Kind::Remainder => self.visit_remainder(id, a, b),
            Kind::Shl => self.narrow(id, self.range(a).shifted_left(self.range(b))),
            Kind::Shr => self.visit_shr(id, a, b),
            Kind::Bitwise(operator) => self.visit_bitwise(id, operator, a, b),
            Kind::Wrap { bits, signed } => self.visit_wrap(id, a, Range::of_bits(bits, signed)),
        }
    }

    /// Gives `target` its value, and marks `id` as needing no further visit.
    fn settle(&mut self, id: Id, target: Id, value: bool) {
        self.finish(id);
        self.decide(target, value);
    }

    fn visit_not(&mut self, id: Id, inner: Id) {
        if let Some(value) = self.truth(inner) {
            self.settle(id, id, !value);
        } else if let Some(value) = self.truth(id) {
            self.settle(id, inner, !value);
        }
    }

    /// One argument with the value `absorbing` gives the whole that value.
    fn visit_junction(&mut self, id: Id, absorbing: bool) {
        let args = self[id].args.clone();
        self.steps += args.len() as u64 / ITEMS_READ_PER_STEP;
        if let Some(&winner) = args.iter().find(|&&arg| self.peek(arg).value() == Some(absorbing.into())) {
            self.range(winner);
            return self.settle(id, id, absorbing);
        }
        if self.truth(id) == Some(!absorbing) {
            self.finish(id);
            return args.iter().for_each(|&arg| self.decide(arg, !absorbing));
        }
        let mut open = args.iter().filter(|&&arg| self.truth(arg).is_none());
        match (open.next(), open.next()) {
            (None, _) => self.settle(id, id, !absorbing),
            (Some(&last), None) if self.truth(id).is_some() => self.settle(id, last, absorbing),
            _ => {}
        }
    }

    fn visit_ite(&mut self, id: Id, condition: Id, then: Id, otherwise: Id) {
        if self.peek(condition).value().is_none() {
            if self.root(then) == self.root(otherwise) {
                self.finish(id);
                return self.merge(id, then);
            }
            self.narrow(id, self.range(then).hull(self.range(otherwise)));
            for (arm, taken) in [(then, true), (otherwise, false)] {
                if self.range(id).meet(self.range(arm)).is_empty() {
                    self.decide(condition, !taken);
                }
            }
            self.because.set(0);
        }
        if let Some(taken) = self.truth(condition) {
            self.finish(id);
            self.merge(id, if taken { then } else { otherwise });
        }
    }

    fn visit_eq(&mut self, id: Id, a: Id, b: Id) {
        if self.truth(id) == Some(true) {
            self.finish(id);
            return self.merge(a, b);
        }
        let gaps = [(a, b), (b, a)].map(|(a, b)| {
            // A positive bound is not used below, so the splits that it depends on are not recorded.
            let before = self.because.get();
            let gap = self.most(a, b);
            if gap > 0 {
                self.because.set(before);
            }
            gap
        });
        match (gaps[0], gaps[1], self.truth(id)) {
            (..0, ..) | (_, ..0, _) => self.settle(id, id, false),
            (0, 0, _) => {
                self.settle(id, id, true);
                self.merge(a, b);
            }
            // Of two different numbers, the one that is at most the other is less.
            (0, _, Some(false)) => self.link(a, b, -1),
            (_, 0, Some(false)) => self.link(b, a, -1),
            _ => {}
        }
    }

    fn visit_le(&mut self, id: Id, a: Id, b: Id) {
        match self.truth(id) {
            Some(true) => self.link(a, b, 0),
            Some(false) => self.link(b, a, -1),
            None if self.is_at_most(a, b, 0) => self.decide(id, true),
            None if self.is_at_most(b, a, -1) => self.decide(id, false),
            None => return,
        }
        self.finish(id);
    }

    fn visit_application(&mut self, terms: &Terms<'_>, id: Id, symbol: Symbol) {
        // An argument with one possible value is merged with that constant, so that congruence applies.
        for at in 0..self[id].args.len() {
            let arg = self[id].args[at];
            self.because.set(0);
            if self[self[arg].root].kind != Kind::Constant
                && let Some(value) = self.value(arg)
            {
                let constant = self.constant(value);
                self.merge(arg, constant);
            }
        }
        self.because.set(0);
        let first = self[id].args[0];
        match symbol {
            Symbol::Content => self.visit_content(id, first),
            Symbol::TextLength => self.visit_text_length(id, first),
            Symbol::Head(Op::Convert, ty, _) if terms.ty(terms.arg(self[id].term, 0)).is_integral() => {
                self.visit_rounding(id, first, ty);
            }
            Symbol::Head(op, ty, _) if Sort::of(ty) != Sort::Reference => self.compute(terms, id, op, ty),
            Symbol::Head(..) | Symbol::Quantified(..) => {}
        }
    }

    fn text(&self, id: Id) -> Option<&[u16]> {
        match self.names.name(self.value(id)?)? {
            Named::Text(text) => Some(text),
            Named::Leaf(_) => None,
        }
    }

    fn visit_content(&mut self, id: Id, object: Id) {
        if self.text(object).is_some() || self.value(object) == Some(0) || self.value(id) == Some(0) {
            self.merge(id, object);
        } else if self.range(object).lo > 0 || self.range(id).lo > 0 {
            self.narrow(id, Range::at_least(1));
            self.narrow(object, Range::at_least(1));
        }
    }

    fn visit_text_length(&mut self, id: Id, content: Id) {
        self.narrow(id, Range::at_least(0));
        if let Some(text) = self.text(content) {
            self.narrow(id, Range::point(text.len() as i128));
        } else if self.value(id) == Some(0) && self.range(content).lo > 0 {
            let empty = self.names.number(Named::Text([].into()));
            let empty = self.constant(empty);
            self.merge(content, empty);
        }
    }

    /// Rounding an integer to a float keeps the order.
    fn visit_rounding(&mut self, id: Id, integer: Id, ty: Ty) {
        let range = self.range(integer);
        let round = |bound| match fold::convert(&Constant::Int(bound), ty) {
            Some(Constant::Real(bits)) if range.is_bounded() => Some(rank(f64::from_bits(bits))),
            _ => None,
        };
        if let Some((lo, hi)) = round(range.lo).zip(round(range.hi)) {
            self.narrow(id, Range::new(lo, hi));
        }
    }

    /// Runs a function whose arguments are all known.
    fn compute(&mut self, terms: &Terms<'_>, id: Id, op: Op, ty: Ty) {
        if !matches!(op, Op::Call(..) | Op::Binary(_) | Op::Convert) {
            return;
        }
        let operands = self[id].args.iter().zip(terms.args(self[id].term));
        let constants: Option<Vec<Constant>> =
            operands.map(|(&arg, &term)| self.names.decode(self.value(arg)?, terms.ty(term))).collect();
        if let Some(result) = constants.and_then(|args| native::compute(terms.world, op, ty, &args)) {
            let value = self.names.encode(&result);
            self.narrow(id, Range::point(value));
        }
    }
}
