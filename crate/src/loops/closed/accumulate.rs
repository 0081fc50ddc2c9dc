//! Closed forms of the variables that accumulate a value: sums, products, counts, extremes and matches.

use super::{Form, FormFinder, Index};
use crate::limits::loops::MAX_UPDATE_LEVELS;
use crate::logic::{Binder, Comparison, Effort, Linear, Op, Operator, Term};
use crate::loops::patterns::as_order;
use crate::loops::probe::Scalar;
use crate::sp::loops::Source;
use crate::sp::trace::Variable;
use crate::types::Ty;

/// What one iteration makes of a variable.
#[derive(Clone, Copy)]
pub(super) struct Update<'k> {
    pub index: Index,
    pub scalar: Scalar,
    /// Over the index and the variable's own `head`.
    pub next: Term,
    /// What is known in any iteration that is completed.
    pub known: &'k [Term],
    /// How many of those facts hold before the loop too.
    pub on_entry: usize,
}

impl FormFinder<'_, '_> {
    pub(super) fn form_of(&mut self, update: Update<'_>) -> Option<Form> {
        let Scalar { variable, initial, head } = update.scalar;
        if update.next == head {
            return Some(Form {
                value: initial,
                source: Source::Counter(variable),
                invariants: Vec::new(),
                needs: Term::TRUE,
            });
        }
        match self.terms.ty(head) {
            _ if !self.terms.mentions(update.next, &[head]) => self.latest(update),
            Ty::BOOLEAN => self.any_or_all(update),
            Ty::INT | Ty::LONG => self
                .total(update, Binder::Sum)
                .or_else(|| self.total(update, Binder::Product))
                .or_else(|| self.extreme(update))
                .or_else(|| self.matched(update)),
            ty if ty.is_integral() => self.extreme(update).or_else(|| self.matched(update)),
            _ => self.matched(update),
        }
    }

    /// A form whose `body` is evaluated in every iteration that passes `filter`, if it is defined there.
    pub(super) fn form(
        &mut self,
        update: Update<'_>,
        (filter, body): (Term, Term),
        value: Term,
        source: fn(Variable) -> Source,
    ) -> Option<Form> {
        let body_defined = self.terms.defined(body);
        let both = [self.terms.defined(filter), self.terms.implies(filter, body_defined)];
        let needs = self.terms.and(&both);
        // A closed form must not mention the variable's own value at the head.
        let is_closed = !self.terms.mentions(value, &[update.scalar.head]);
        let is_defined = is_closed && self.solver.proves(self.terms, update.known, needs, Effort::Full);
        is_defined.then(|| Form {
            value,
            source: source(update.scalar.variable),
            invariants: Vec::new(),
            needs,
        })
    }

    fn done(&mut self, index: Index) -> (Term, Term) {
        index.done(self.terms, index.any.loose)
    }

    /// Each iteration sets the variable anew, so the last one counts.
    fn latest(&mut self, update: Update<'_>) -> Option<Form> {
        let index = update.index;
        let previous = self.terms.offset(index.any.at, -index.direction);
        let (is_first, last) =
            (self.terms.eq(index.any.at, index.first), index.at(self.terms, update.next, previous));
        let value = self.terms.ite(is_first, update.scalar.initial, last);
        self.form(update, (Term::TRUE, update.next), value, Source::Match)
    }

    fn any_or_all(&mut self, update: Update<'_>) -> Option<Form> {
        let Update { index, scalar: Scalar { initial, head, .. }, next, .. } = update;
        let [if_true, if_false] =
            [Term::TRUE, Term::FALSE].map(|value| self.terms.substitute(next, &[(head, value)]));
        let (binder, body) = match (if_true, if_false) {
            (Term::TRUE, body) => (Binder::Exists, body),
            (body, Term::FALSE) => (Binder::Forall, body),
            _ => return self.matched(update),
        };
        let range = self.done(index);
        let both = [initial, index.over(self.terms, binder, range, Term::TRUE, body)];
        let value = if binder == Binder::Exists { self.terms.or(&both) } else { self.terms.and(&both) };
        self.form(update, (Term::TRUE, body), value, Source::Match)
    }

    /// What an update adds to `head`, or multiplies it by.
    fn operand(&mut self, binder: Binder, head: Term, next: Term, depth: u32) -> Option<Term> {
        let ty = self.terms.ty(head);
        if next == head {
            return Some(self.terms.number((binder == Binder::Product).into(), ty));
        }
        let operand = match (self.terms.op(next), self.terms.args(next)) {
            (Op::Ite, &[condition, then, otherwise]) if depth > 0 => {
                let [then, otherwise] =
                    [then, otherwise].map(|arm| self.operand(binder, head, arm, depth - 1));
                self.terms.ite(condition, then?, otherwise?)
            }
            (Op::Binary(operator @ (Operator::Add | Operator::Sub | Operator::Mul)), &[left, right])
                if depth > 0 && (operator == Operator::Mul) == (binder == Binder::Product) =>
            {
                let on_left = self.terms.mentions(left, &[head]) || operator == Operator::Sub;
                let (own, other) = if on_left { (left, right) } else { (right, left) };
                let own = self.operand(binder, head, own, depth - 1)?;
                self.terms.binary(operator, own, other)
            }
            _ => return None,
        };
        (!self.terms.mentions(operand, &[head])).then_some(operand)
    }

    fn total(&mut self, update: Update<'_>, binder: Binder) -> Option<Form> {
        let Update { index, scalar: Scalar { initial, head, .. }, next, .. } = update;
        let (ty, neutral) = (self.terms.ty(head), i128::from(binder == Binder::Product));
        let (mut filters, mut body) = (Vec::new(), self.operand(binder, head, next, MAX_UPDATE_LEVELS)?);
        while let (Op::Ite, &[condition, then, otherwise]) = (self.terms.op(body), self.terms.args(body)) {
            match [then, otherwise].map(|arm| self.terms.as_int(arm) == Some(neutral)) {
                [_, true] => filters.push(condition),
                [true, _] => filters.push(self.terms.not(condition)),
                _ => break,
            }
            body = if self.terms.as_int(otherwise) == Some(neutral) { then } else { otherwise };
        }
        let (filter, range) = (self.terms.and(&filters), self.done(index));
        let total = match self.terms.as_int(body) {
            Some(_) if binder == Binder::Sum && filter != Term::TRUE => {
                let count = index.over(self.terms, Binder::Count, range, Term::TRUE, filter);
                let count = self.terms.convert(count, ty);
                self.terms.binary(Operator::Mul, body, count)
            }
            _ => {
                let series = (binder == Binder::Sum && filter == Term::TRUE)
                    .then(|| self.arithmetic_series(index, body))
                    .flatten();
                series.unwrap_or_else(|| index.over(self.terms, binder, range, filter, body))
            }
        };
        let value = self.terms.binary(
            if binder == Binder::Sum { Operator::Add } else { Operator::Mul },
            initial,
            total,
        );
        self.form(update, (filter, body), value, Source::Total)
    }

    /// The sum of `a * index + b`, by Gauss's formula: the number of terms times the mean of the first and the last.
    fn arithmetic_series(&mut self, index: Index, body: Term) -> Option<Term> {
        let (ty, at) = (self.terms.ty(body).promoted(), index.any.at);
        let mut sum = Linear::of(self.terms, body);
        let slope = sum.take(self.terms.convert(at, ty));
        let constant = if slope == 0 { 0 } else { std::mem::take(&mut sum.constant) };
        let rest = sum.term(self.terms);
        if self.terms.mentions(rest, &[at]) || self.terms.defined(rest) != Term::TRUE {
            return None;
        }
        let terms = &mut *self.terms;
        let (from, to) = index.done(terms, index.any.edge);
        // With an even slope the mean is a whole number.
        let divisor = if slope % 2 == 0 { 1 } else { 2 };
        let (ends, rate) = (terms.add(to, from), terms.number(slope * divisor / 2, Ty::BIG));
        let ends = terms.offset(ends, -1);
        let ends = terms.binary(Operator::Mul, rate, ends);
        let [count, mean] =
            [terms.sub(to, from), terms.offset(ends, constant * divisor)].map(|it| terms.collect_like(it));
        let (product, divisor) = (terms.binary(Operator::Mul, count, mean), terms.number(divisor, Ty::BIG));
        let series = terms.binary(Operator::Div, product, divisor);
        let (series, count) = (terms.convert(series, ty), index.count(terms, ty));
        let rest = terms.binary(Operator::Mul, rest, count);
        Some(terms.add(series, rest))
    }

    /// The one value other than `head` that an update may give, and when it does.
    fn replacement(&mut self, head: Term, next: Term, depth: u32) -> Option<(Term, Term)> {
        match (self.terms.op(next), self.terms.args(next)) {
            (Op::Ite, &[condition, then, otherwise]) if depth > 0 && self.terms.mentions(next, &[head]) => {
                let arm = |this: &mut Self, arm| {
                    if arm == head {
                        Some((Term::FALSE, head))
                    } else {
                        this.replacement(head, arm, depth - 1)
                    }
                };
                let ((when_a, a), (when_b, b)) = (arm(self, then)?, arm(self, otherwise)?);
                let value = if a == head {
                    b
                } else if b == head {
                    a
                } else {
                    self.terms.ite(condition, a, b)
                };
                Some((self.terms.ite(condition, when_a, when_b), value))
            }
            (Op::Call(method, _), &[a, b]) if a == head || b == head => {
                let value = if a == head { b } else { a };
                let comparison = match self.terms.world.function(method).library? {
                    ("Math", "max") => Comparison::Gt,
                    ("Math", "min") => Comparison::Lt,
                    _ => return None,
                };
                self.terms
                    .ty(head)
                    .is_integral()
                    .then(|| (self.terms.compare(comparison, value, head), value))
            }
            _ => Some((Term::TRUE, next)),
        }
        .filter(|&(_, value)| !self.terms.mentions(value, &[head]))
    }

    fn extreme(&mut self, update: Update<'_>) -> Option<Form> {
        let Update { index, scalar: Scalar { initial, head, .. }, next, .. } = update;
        let (when, body) = self.replacement(head, next, MAX_UPDATE_LEVELS)?;
        if body == index.any.at
            && let Some(form) = self.best_index(update, when)
        {
            return Some(form);
        }
        let (own, filters): (Vec<Term>, Vec<Term>) =
            self.terms.conjuncts(when).into_iter().partition(|&part| self.terms.mentions(part, &[head]));
        let ([own], filter) = (&own[..], self.terms.and(&filters)) else { return None };
        let (binder, beats) = match as_order(self.terms, *own).map(|order| (order.low, order.high))? {
            sides if sides == (head, body) => (Binder::Max, Comparison::Gt),
            sides if sides == (body, head) => (Binder::Min, Comparison::Lt),
            _ => return None,
        };
        let (range, is_beaten) = (self.done(index), self.terms.compare(beats, body, initial));
        // The first value is usually an element itself: the one before the range, or the first in it.
        let before = self.index_before(index, &update.known[..update.on_entry]);
        let is_seed =
            |whole: &Index| filter == Term::TRUE && index.at(self.terms, body, whole.first) == initial;
        let seed = before.into_iter().chain([index]).find(is_seed);
        let is_value = self.terms.eq(head, body);
        let (value, is_attained, range) = match seed {
            Some(whole) if whole.first != index.first => {
                let range = whole.done(self.terms, index.any.edge);
                (
                    index.over(self.terms, binder, range, filter, body),
                    index.over(self.terms, Binder::Exists, range, filter, is_value),
                    range,
                )
            }
            _ => {
                let some = if seed.is_some() {
                    self.terms.lt(range.0, range.1)
                } else {
                    index.over(self.terms, Binder::Exists, range, filter, is_beaten)
                };
                let best = index.over(self.terms, binder, range, filter, body);
                let either = [
                    self.terms.eq(head, initial),
                    index.over(self.terms, Binder::Exists, range, filter, is_value),
                ];
                let both = [self.terms.compare(beats.opposite(), initial, head), self.terms.or(&either)];
                (self.terms.ite(some, best, initial), self.terms.and(&both), range)
            }
        };
        let is_no_better = self.terms.compare(beats.opposite(), body, head);
        let invariants =
            vec![index.over(self.terms, Binder::Forall, range, filter, is_no_better), is_attained];
        Some(Form { invariants, ..self.form(update, (filter, body), value, Source::Extreme)? })
    }

    /// The variable is assigned in the iterations that pass a test. It ends with the value from the last of
    /// those, or from the first if that makes the test fail from then on.
    fn matched(&mut self, update: Update<'_>) -> Option<Form> {
        let Update { index, scalar: Scalar { initial, head, .. }, next, known, .. } = update;
        let (when, body) = self.replacement(head, next, MAX_UPDATE_LEVELS)?;
        let sticks = self.terms.mentions(when, &[head]);
        if sticks {
            let earlier = self.terms.hidden(Ty::INT, false);
            let (from, to) = index.done(self.terms, index.any.edge);
            let was_done = self.terms.within(from, earlier, to);
            let was_done = index.at(self.terms, was_done, index.any.at);
            let taken = index.at(self.terms, body, earlier);
            let again = self.terms.substitute(when, &[(head, taken)]);
            if !self.solver.refutes(self.terms, &[known, &[was_done, again]].concat(), Effort::Full) {
                return None;
            }
        }
        let (filter, range) = (self.terms.substitute(when, &[(head, initial)]), self.done(index));
        let (some, which) = (
            index.over(self.terms, Binder::Exists, range, Term::TRUE, filter),
            index.find(self.terms, sticks, range, filter),
        );
        let taken = index.at(self.terms, body, which);
        let value = self.terms.ite(some, taken, initial);
        self.form(update, (filter, body), value, Source::Match)
    }
}
