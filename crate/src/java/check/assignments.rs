//! `=`, `op=`, `++` and `--` (JLS 15.14, 15.15, 15.26).

use super::conversions::without_erasure;
use super::operators::{Rule, is_shift};
use super::{Checker, Effects, Typed};
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, Spelling};
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written};
use crate::types::{Constant, Ty};

impl<'a> Checker<'a, '_> {
    /// A variable that is written. Its type is the one that generics give it, with no cast around it.
    fn place(&mut self, written: &syntax::Expr<'a>) -> Typed {
        let mut place = self.value(written);
        place.expr = without_erasure(place.expr);
        let is_named = matches!(written.kind, Written::Name(_) | Written::Select(..) | Written::Index(..));
        let message = match (&place.expr.kind, &written.kind) {
            (ExprKind::Unknown(_), Written::Name(name) | Written::Select(_, name)) => {
                self.shared.unresolved_writes.insert(name);
                return place;
            }
            (ExprKind::Constant(..) | ExprKind::Length(_), _) if is_named => {
                "This is final, so it cannot be changed."
            }
            (&ExprKind::Field { field, .. }, _) if is_named && self.is_settled(field) => {
                "This field is final, so only a constructor or an initialiser can set it."
            }
            _ if is_named => return place,
            _ => "Only a variable, a field or an array element can be changed.",
        };
        self.error(message.to_owned(), written.span)
    }

    fn is_settled(&self, field: crate::types::FieldId) -> bool {
        let is_plain = |method| !self.program.method(method).is_constructor;
        self.program.field(field).is_final && self.method.is_some_and(is_plain)
    }

    pub(super) fn assignment(
        &mut self,
        target: &syntax::Expr<'a>,
        value: &syntax::Expr<'a>,
        span: Span,
    ) -> Typed {
        let target = self.place(target);
        let value = self.value_for(value, Some(&target.ty));
        self.store(target, value, span)
    }

    pub(super) fn store(&mut self, target: Typed, value: Typed, span: Span) -> Typed {
        self.suggest_content(&target.expr, &value);
        let value = match target.erased() {
            Ty::UNKNOWN => self.blur(value.expr, Ty::UNKNOWN),
            _ => self.assign(value, &target.ty),
        };
        self.note_write(&target.expr, Some(&value));
        if let ExprKind::Unknown(mut write) = target.expr.kind {
            // The value is computed before a null object or a bad index can throw.
            write.operands.push(value);
            write.has_effects = true;
            return Typed::new(ExprKind::Unknown(write), target.ty, span);
        }
        let ty = target.expr.ty;
        let kind = ExprKind::Assign { target: Box::new(target.expr), value: Box::new(value) };
        self.narrowed(Expr { kind, ty, span }, target.ty)
    }

    pub(super) fn compound_assignment(
        &mut self,
        target: &syntax::Expr<'a>,
        op: BinaryOp,
        value: &syntax::Expr<'a>,
        span: Span,
    ) -> Typed {
        let (target, value) = (self.place(target), self.value(value));
        self.update(target, op, value, false, span)
    }

    pub(super) fn step(
        &mut self,
        target: &syntax::Expr<'a>,
        op: BinaryOp,
        is_postfix: bool,
        span: Span,
    ) -> Typed {
        let target = self.place(target);
        if target.erased() == self.string() {
            self.mismatch("`++` and `--` apply only to numbers.".to_owned(), span);
        }
        let one = Typed::new(ExprKind::Constant(Constant::Int(1), Spelling::Plain), Ty::INT.into(), span);
        self.update(target, op, one, is_postfix, span)
    }

    fn update(&mut self, target: Typed, op: BinaryOp, value: Typed, yields_old: bool, span: Span) -> Typed {
        self.suggest_content(&target.expr, &value);
        self.suggest_operands(&target, op, &value);
        self.note_write(&target.expr, None);
        let value = self.settle(value, op, target.erased(), true);
        let (op, value) = self.known_operand(&target, op, value);
        let rule =
            self.rule(&target, op, &value).filter(|_| !matches!(target.expr.kind, ExprKind::Unknown(_)));
        let Some(rule) = rule else { return self.update_with_unknown(target, op, value, span) };
        let mut link = self.link(target.erased(), op, value, rule, span);
        if self.program.subtype(target.expr.ty, target.erased()) != Some(true) {
            link.convert.insert(0, Conversion::Erasure(target.erased()));
        }
        let mut back = Vec::new();
        if let (Rule::Primitive { result, .. }, Some(stored)) = (rule, self.primitive(target.erased())) {
            back = self.primitive_steps(result, stored);
            back.extend(target.erased().as_class().map(Conversion::Box));
        } else if self.program.subtype(link.ty, target.erased()) == Some(false) {
            self.mismatch(
                format!("This gives a `String` where {} is needed.", self.show(target.erased())),
                span,
            );
        }
        let ty = target.expr.ty;
        let kind = ExprKind::Update { target: Box::new(target.expr), link: Box::new(link), back, yields_old };
        self.narrowed(Expr { kind, ty, span }, target.ty)
    }

    /// Where the operand's type is not known, picks an operation that can give every result of the real one.
    fn known_operand(&mut self, target: &Typed, op: BinaryOp, value: Typed) -> (BinaryOp, Typed) {
        let stored = self.primitive(target.erased()).filter(|_| value.ty.is_vague());
        let (op, ty) = match stored {
            None => return (op, value),
            Some(Ty::BOOLEAN) => (op, Ty::BOOLEAN),
            Some(stored) if stored.is_floating() => (op, Ty::DOUBLE),
            Some(_) if is_shift(op) => (op, Ty::LONG),
            Some(stored) => (BinaryOp::Add, stored.promoted()),
        };
        (op, Typed::of(self.blur(value.expr, ty), ty.into()))
    }

    fn update_with_unknown(&mut self, target: Typed, op: BinaryOp, value: Typed, span: Span) -> Typed {
        let why = self.why_unknown(&target.expr);
        if !matches!(target.expr.kind, ExprKind::Unknown(_)) {
            self.reject_operands(&target, op, &value, span);
        }
        if !matches!(target.expr.kind, ExprKind::Local(_)) {
            if let ExprKind::Field { field, .. } = target.expr.kind {
                self.program.unseen.writes.insert(field);
            }
            return self.unknown_of(target.ty, why, vec![target.expr, value.expr], Effects::Any, span);
        }
        let result =
            self.unknown_of(target.ty.clone(), why.clone(), vec![value.expr], Effects::Any, span).expr;
        let kind = ExprKind::Assign { target: Box::new(target.expr), value: Box::new(result) };
        let write = Expr { kind, ty: target.ty.erased, span };
        self.unknown_of(target.ty, why, vec![write], Effects::None, span)
    }
}
