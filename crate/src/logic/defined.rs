//! Well-definedness, as JML has it: no null dereference, bad index, zero divisor or failed cast.

use super::{Binder, Has, Op, Operator, Parts, Term, Terms};

impl Terms<'_> {
    /// A condition under which `term` can be evaluated. That condition can always be evaluated.
    pub fn defined(&mut self, term: Term) -> Term {
        let term = self.plain(term);
        let mut stack = vec![(term, false)];
        while let Some((sub, has_args)) = stack.pop() {
            if !self.has(sub, Has::PARTIAL) || self.definedness.contains_key(&sub) {
                continue;
            }
            if has_args || matches!(self.op(sub), Op::Quantified(..)) {
                let condition = self.defined_given_args(sub);
                self.definedness.insert(sub, condition);
            } else {
                stack.push((sub, true));
                stack.extend(self.args(sub).iter().map(|&arg| (arg, false)));
            }
        }
        self.known_defined(term)
    }

    /// Whether the head of the term may be defined even where `defined` does not say so.
    pub fn is_defined_unforeseeably(&self, term: Term) -> bool {
        let Op::Call(method, _) = self.op(term) else { return false };
        self.world.definition(method).is_some_and(|definition| definition.may_return_elsewhere)
    }

    fn known_defined(&self, term: Term) -> Term {
        self.definedness.get(&term).copied().unwrap_or(Term::TRUE)
    }

    fn defined_given_args(&mut self, term: Term) -> Term {
        let args = self.args(term).to_vec();
        match self.op(term) {
            op @ (Op::And | Op::Or) => args.iter().rev().fold(Term::TRUE, |rest, &arg| {
                let goes_on = if op == Op::And { arg } else { self.not(arg) };
                let rest = self.implies(goes_on, rest);
                self.and(&[self.known_defined(arg), rest])
            }),
            Op::Ite => {
                let arm = self.ite(args[0], self.known_defined(args[1]), self.known_defined(args[2]));
                self.and(&[self.known_defined(args[0]), arm])
            }
            Op::Quantified(binder, _) => self.quantifier_defined(binder, term),
            _ => {
                let mut all: Vec<Term> = args.iter().map(|&arg| self.known_defined(arg)).collect();
                all.push(self.own_condition(term, &args));
                self.and(&all)
            }
        }
    }

    fn quantifier_defined(&mut self, binder: Binder, term: Term) -> Term {
        let (index, Parts { from, to, filter, body }) = self.open(term);
        let body_defined = self.defined(body);
        let each = [self.defined(filter), self.implies(filter, body_defined)];
        let each = self.and(&each);
        let mut all =
            vec![self.defined(from), self.defined(to), self.over(Binder::Forall, index, from, to, each)];
        if matches!(binder, Binder::Min | Binder::Max) {
            all.push(self.over(Binder::Exists, index, from, to, filter));
        }
        self.and(&all)
    }

    /// The condition that a term's own operator puts on its arguments.
    fn own_condition(&mut self, term: Term, args: &[Term]) -> Term {
        match self.op(term) {
            Op::Field(..) | Op::Length | Op::Unboxed | Op::HasClass(_) | Op::Storable => {
                self.not_null(args[0])
            }
            Op::Concat => {
                let both = [self.not_null(args[0]), self.not_null(args[1])];
                self.and(&both)
            }
            Op::Elem(_) => {
                let both = [self.not_null(args[0]), self.in_bounds(args[0], args[1])];
                self.and(&both)
            }
            Op::Binary(Operator::Div | Operator::Rem) if self.ty(term).is_integral() => {
                let zero = self.number(0, self.ty(term));
                self.ne(args[1], zero)
            }
            Op::Cast { trusted: false } => self.castable(args[0], self.ty(term)),
            Op::Call(..) => self.meaning(term).map_or(Term::TRUE, |(defined, _)| defined),
            _ => Term::TRUE,
        }
    }
}
