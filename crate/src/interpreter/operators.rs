//! Operators and conversions.

use super::{Data, Event, Flow, Machine, Value};
use crate::fold::{self, Operator};
use crate::java::ast::{BinaryOp, Conversion, Expr, Link, UnaryOp};
use crate::source::Span;
use crate::types::{Hierarchy, Ty};

impl<'p> Machine<'p, '_> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &'p Expr, whole: &Expr) -> Flow<Value> {
        let value = self.eval(operand)?;
        let result = Value::of(&self.known(value.constant().and_then(|value| op.fold(&value, whole.ty)))?);
        if op == UnaryOp::Neg && result == value && value.int().is_some_and(|number| number != 0) {
            self.tell(Event::Overflow(whole.span))?;
        }
        Ok(result)
    }

    pub(super) fn chain(&mut self, first: &'p Expr, links: &'p [Link]) -> Flow<Value> {
        let mut left = (self.eval(first)?, first.ty);
        for link in links {
            left = (self.link(link, left)?, link.ty);
        }
        Ok(left.0)
    }

    /// Applies one operator to a left operand that is already evaluated.
    pub(super) fn link(&mut self, link: &'p Link, left: (Value, Ty)) -> Flow<Value> {
        match (link.op, self.convert_all(&link.convert, left, link.span)?) {
            (BinaryOp::And, left @ Value::Bool(false)) | (BinaryOp::Or, left @ Value::Bool(true)) => Ok(left),
            (BinaryOp::Implies, Value::Bool(false)) => Ok(Value::Bool(true)),
            (_, left) => self.eval(&link.right).and_then(|right| self.operate(link, left, right)),
        }
    }

    #[inline(never)]
    fn operate(&mut self, link: &Link, left: Value, right: Value) -> Flow<Value> {
        match (link.op, left.constant().zip(right.constant())) {
            (BinaryOp::Concat, _) => {
                let [left, right] = [left, right].map(|side| self.world.text(side).cloned());
                let (left, right) = self.known(left.zip(right))?;
                self.new_string([&left[..], &right].concat(), false)
            }
            (BinaryOp::Eq | BinaryOp::Ne, None) => {
                Ok(Value::Bool(self.is_same(left, right)? == (link.op == BinaryOp::Eq)))
            }
            (BinaryOp::Div | BinaryOp::Rem, _) if right == Value::Int(0) => {
                self.fail(self.program.known.arithmetic_exception, link.span)
            }
            (BinaryOp::Shl | BinaryOp::Shr | BinaryOp::Ushr, _) if link.ty == Ty::BIG => self.known(None),
            (op, operands) => {
                let result =
                    self.known(operands.and_then(|(left, right)| op.fold(&left, &right, link.ty)))?;
                if let (
                    Some(operator @ (Operator::Add | Operator::Sub | Operator::Mul | Operator::Div)),
                    Some((a, b)),
                ) = (op.operator(), left.int().zip(right.int()))
                    && fold::integer(operator, Ty::BIG, a, b) != Value::of(&result).int()
                {
                    self.tell(Event::Overflow(link.span))?;
                }
                Ok(Value::of(&result))
            }
        }
    }

    /// `==` on references.
    pub(super) fn is_same(&self, left: Value, right: Value) -> Flow<bool> {
        let is_shared = |side| matches!(self.world.data(side), Some(Data::Text { is_shared: true, .. }));
        if left != right
            && (is_shared(left) || is_shared(right))
            && self.world.text(left) == self.world.text(right)
        {
            return self.stop("it is up to the JVM whether two equal strings are one object");
        }
        if left != right && self.has_hidden_class(left) && self.has_hidden_class(right) {
            return self.stop("it is up to the JDK whether two of its objects are one");
        }
        Ok(left == right)
    }

    pub(super) fn convert_all(
        &mut self,
        conversions: &[Conversion],
        mut value: (Value, Ty),
        span: Span,
    ) -> Flow<Value> {
        for &conversion in conversions {
            let to = match conversion {
                Conversion::Numeric(ty)
                | Conversion::Unbox(ty)
                | Conversion::Checked(ty)
                | Conversion::Erasure(ty) => ty,
                Conversion::Box(class) => Ty::class(class),
                Conversion::Text => self.program.string(),
            };
            value = (self.convert(conversion, value, span)?, to);
        }
        Ok(value.0)
    }

    /// Converts a value whose static type is `from`.
    #[inline(never)]
    pub(super) fn convert(
        &mut self,
        conversion: Conversion,
        (value, from): (Value, Ty),
        span: Span,
    ) -> Flow<Value> {
        match conversion {
            Conversion::Numeric(Ty::BIG) if value.int().is_some() => Ok(value),
            Conversion::Numeric(to) => {
                let result =
                    Value::of(&self.known(value.constant().and_then(|value| fold::convert(&value, to)))?);
                if value.int().zip(result.int()).is_some_and(|(before, after)| before != after) {
                    if from == Ty::BIG {
                        return self.stop("a number in the JML does not fit its type");
                    }
                    self.tell(Event::Overflow(span))?;
                }
                Ok(result)
            }
            Conversion::Box(class) => self.reserve(1).map(|()| self.world.boxed(class, value)),
            Conversion::Unbox(_) => {
                self.dereference(value, span)?;
                self.known(self.world.content(value).map(|content| Value::of(&content)))
            }
            Conversion::Checked(to) | Conversion::Erasure(to)
                if value == Value::Null || self.is_instance(value, to)? =>
            {
                Ok(value)
            }
            Conversion::Checked(_) => self.fail(self.program.known.class_cast_exception, span),
            Conversion::Erasure(_) => {
                self.stop("a value does not have its generic type, and javac may or may not cast it")
            }
            Conversion::Text => self.text_of(value, from),
        }
    }
}
