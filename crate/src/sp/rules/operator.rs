//! Java's operators.

use crate::java::ast::{BinaryOp, Expr, Link, UnaryOp};
use crate::logic::{Has, Op, Term, Terms};
use crate::options::Arithmetic;
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::{Executor, Operation};
use crate::sp::reason::unbounded;
use crate::sp::state::Values;
use crate::sp::trace::{Event, Fork};
use crate::types::Ty;

/// The term for `left op right`, where both are evaluated. Code and specifications share it.
pub(in crate::sp) fn operation(terms: &mut Terms<'_>, op: BinaryOp, left: Term, right: Term) -> Term {
    let is_boolean = terms.ty(left) == Ty::BOOLEAN;
    match op {
        BinaryOp::Eq => terms.eq(left, right),
        BinaryOp::Ne => terms.ne(left, right),
        BinaryOp::BitXor if is_boolean => terms.ne(left, right),
        BinaryOp::And | BinaryOp::BitAnd if is_boolean => terms.and(&[left, right]),
        BinaryOp::Or | BinaryOp::BitOr if is_boolean => terms.or(&[left, right]),
        BinaryOp::Implies => terms.implies(left, right),
        BinaryOp::Concat => terms.concat(left, right),
        _ => match (op.comparison(), op.operator()) {
            (Some(comparison), _) => terms.compare(comparison, left, right),
            (_, Some(operator)) => terms.binary(operator, left, right),
            // `&&` or `||` on an operand whose type is not known.
            (None, None) => terms.hidden(Ty::BOOLEAN, false),
        },
    }
}

impl<'c> Executor<'c> {
    pub(super) fn unary(&mut self, op: UnaryOp, mut state: State, value: Term, span: Span) -> (State, Term) {
        let ty = self.terms.ty(value).promoted();
        let result = match op {
            UnaryOp::Not => self.terms.not(value),
            UnaryOp::Complement => self.terms.make(Op::Complement, ty, &[value]),
            UnaryOp::Neg => {
                self.handle_overflow(&mut state, Op::Neg, ty, &[value], span);
                self.terms.neg(value)
            }
        };
        (state, result)
    }

    pub(super) fn chain(&mut self, first: &'c Expr, links: &'c [Link], state: State) -> Values {
        let mut values = self.eval(first, state);
        let mut left_ty = first.ty;
        for link in links {
            values =
                values.into_iter().flat_map(|(state, left)| self.link(link, state, left, left_ty)).collect();
            if self.mode.merge {
                values = self.join_values(values, link.span);
            }
            left_ty = link.ty;
        }
        values
    }

    /// Applies one operator to a left operand that is already evaluated.
    pub(super) fn link(&mut self, link: &'c Link, state: State, left: Term, left_ty: Ty) -> Values {
        let mut values = Vec::new();
        for (state, left) in self.convert_all(&link.convert, state, left, left_ty, link.span) {
            values.extend(match link.op {
                BinaryOp::And | BinaryOp::Or => self.short_circuit(link, state, left),
                _ => {
                    self.then(&link.right, state, |this, state, right| this.operate(link, state, left, right))
                }
            });
        }
        values
    }

    fn operate(&mut self, link: &Link, mut state: State, left: Term, right: Term) -> Option<(State, Term)> {
        if let Some(operator) = link.op.operator().filter(|_| link.ty.is_integral()) {
            if matches!(link.op, BinaryOp::Div | BinaryOp::Rem) {
                let zero = self.terms.number(0, link.ty);
                let passes = self.terms.ne(right, zero);
                state = self.check(state, passes, self.env.program.known.arithmetic_exception, link.span)?;
            }
            self.handle_overflow(&mut state, Op::Binary(operator), link.ty, &[left, right], link.span);
        }
        let value = operation(&mut self.terms, link.op, left, right);
        self.relate_classes(&mut state, left, right);
        let is_by_value = [left, right].iter().any(|&side| self.terms.is_by_value(side));
        if is_by_value && link.ty == Ty::BOOLEAN && self.terms.has(self.terms.plain(value), Has::HIDDEN) {
            self.blame(ReasonKind::Opaque, link.span, |env| {
                format!(
                    "{} asks whether two strings or boxes are one object, which is up to the JVM",
                    env.quote(link.span)
                )
            });
        }
        Some((state, value))
    }

    /// After `o.getClass() == getClass()`, a cast of `o` to this class cannot fail.
    fn relate_classes(&mut self, state: &mut State, left: Term, right: Term) {
        let object_of = |class: Term| match self.terms.op(class) {
            Op::Call(method, _)
                if self.terms.world.function(method).library == Some(("Object", "getClass")) =>
            {
                Some(self.terms.arg(class, 0))
            }
            _ => None,
        };
        let classes = [left, right].map(|class| self.terms.uncast(self.terms.plain(class)));
        let (objects, literals) = (
            classes.map(object_of),
            classes
                .map(|class| if let Op::ClassLiteral(ty) = self.terms.op(class) { Some(ty) } else { None }),
        );
        for (own, other) in [(0, 1), (1, 0)] {
            if let (Some(object), Some(ty)) =
                (objects[own], literals[other].or(objects[other].map(|other| self.terms.ty(other))))
            {
                let (is_same, is_instance) = (self.terms.eq(left, right), self.terms.instance_of(object, ty));
                let fact = self.terms.implies(is_same, is_instance);
                self.assume(state, fact);
            }
        }
    }

    pub(super) fn handle_overflow(&mut self, state: &mut State, op: Op, ty: Ty, args: &[Term], span: Span) {
        let args: Vec<Term> = args.iter().map(|&arg| self.terms.plain(arg)).collect();
        let mut condition = self.terms.no_overflow(op, ty, &args);
        if condition != Term::TRUE
            && self.keep_books(|books| books.operation(state, condition, span)).is_some()
        {
            return;
        }
        let mut value = Term::NULL;
        if self.env.context.options.arithmetic == Arithmetic::Safe && self.ledger.is_none() {
            value = self.terms.make(op, ty, &args);
            if op == Op::Convert && self.terms.ty(args[0]).is_floating() {
                condition = self.terms.truncates_into(args[0], ty);
            } else if op == Op::Convert && condition != Term::TRUE {
                // So that the condition itself has no sum that wraps.
                let known = self.conditions.terms(state.condition);
                let exact = unbounded(&mut self.terms, &mut self.solver, known, args[0]);
                condition = self.terms.fits(exact, ty);
            }
        }
        self.require_no_overflow(state, (condition, value), span);
    }

    /// Integer arithmetic wraps. With safe arithmetic, the inputs on which `fits` is false are left out, if a
    /// precondition can say which they are.
    pub(crate) fn require_no_overflow(&mut self, state: &mut State, (fits, value): (Term, Term), span: Span) {
        if fits == Term::TRUE {
            return;
        }
        let can_require = self.can_narrow(state) && !self.terms.is_secret(fits);
        if self.env.context.options.arithmetic == Arithmetic::Java || !can_require {
            self.found.overflows.push((state.condition, fits));
            if let Some(operations) = &mut self.looping.operations {
                operations.push(Operation { condition: state.condition, fits, value });
            }
        } else if self.reasoner().settled(state, fits) != Some(true) {
            self.found.is_narrowed = true;
            self.found.required.insert(fits);
            self.decide(state, fits);
            self.note(state, span, Event::Branch { condition: fits, fork: Fork::Overflow, holds: true });
        }
    }
}
