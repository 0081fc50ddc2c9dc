//! Conversions (JLS 5). Each that changes a value or may fail becomes a node.

use super::typed::{Effects, Typed, narrows, why_unknown};
use super::typer::Typer;
use super::types::{is_numeric, is_primitive, widens};
use super::unchecked;
use super::unseen;
use crate::java::ast::{Conversion, Expr, ExprKind};
use crate::java::generic::{Form, Type};
use crate::source::Span;
use crate::types::Ty;

impl Typer<'_, '_> {
    /// Any value of the type `to`, in place of one whose conversion is not known. Unboxing may throw.
    pub fn as_unknown(&mut self, mut value: Expr, to: Ty) -> Expr {
        let may_throw = is_primitive(to) && !is_primitive(value.ty) && self.at.spec.is_none();
        if let (ExprKind::Unknown(unknown), Ty::UNKNOWN) = (&mut value.kind, value.ty) {
            unknown.has_effects |= may_throw;
            return Expr { ty: to, ..value };
        }
        let (why, span) = (why_unknown(&value), value.span);
        let effects = if may_throw { Effects::Any } else { Effects::None };
        self.unknown_of(to.into(), why, vec![value], effects, span).expr
    }

    /// A value where only a reference can stand, or where a primitive would be boxed.
    pub fn as_reference(&mut self, value: Typed) -> Typed {
        if value.erased() != Ty::UNKNOWN {
            return self.types().boxed(value);
        }
        let object = Type::vague(self.types().object());
        Typed::of(self.assign(value, &object), object)
    }

    /// The value that a variable starts with. It is a constant only if the variable is one (JLS 4.12.4).
    pub fn initial_value(&mut self, value: Typed, ty: Type, is_final: bool) -> Typed {
        let may_hold_constant =
            is_primitive(ty.erased) || ty.erased == self.types().string() || ty.erased == Ty::UNKNOWN;
        let may_be_constant = is_final && may_hold_constant && value.may_be_constant;
        Typed { expr: self.assign(value, &ty), ty, may_be_constant }
    }

    /// Assignment and invocation conversion (JLS 5.2, 5.3).
    pub fn assign(&mut self, value: Typed, target: &Type) -> Expr {
        let (from, to) = (value.erased(), target.erased);
        if to == Ty::BOOLEAN && value.may_be_constant && value.constant().is_none() {
            self.findings.has_doubtful_flow = true;
        }
        if value.ty.form == Form::Function {
            return unseen::function_as(self, value, to);
        }
        unchecked::note_conversion(self, &value.ty, target, false);
        if value.held_type() == to || to == Ty::UNKNOWN {
            return value.expr;
        }
        if from == Ty::UNKNOWN {
            self.assumptions().suggest_target(&value.expr, target);
            return self.as_unknown(value.expr, to);
        }
        match (is_primitive(from), is_primitive(to)) {
            (_, true) => self.assign_to_primitive(value, to),
            (true, false) => self.assign_to_box(value, to),
            (false, false) => self.assign_reference(value, to),
        }
    }

    fn assign_to_primitive(&mut self, value: Typed, to: Ty) -> Expr {
        match self.types().primitive(value.erased()) {
            Some(from) if widens(from, to) || narrows(&value, to) => self.types().to_primitive(value, to),
            _ => self.refuse_conversion(value, to),
        }
    }

    fn assign_to_box(&mut self, value: Typed, to: Ty) -> Expr {
        let value = match self.program.known.unboxed(to) {
            Some(inner) if narrows(&value, inner) => {
                Typed::of(self.types().to_primitive(value, inner), inner.into())
            }
            _ => value,
        };
        let own_box = self.program.known.box_of(value.erased()).map(Ty::class);
        match own_box.and_then(|own_box| self.program.subtype(own_box, to)) {
            Some(false) => self.refuse_conversion(value, to),
            _ => self.types().boxed(value).expr,
        }
    }

    fn assign_reference(&mut self, value: Typed, to: Ty) -> Expr {
        match (self.program.subtype(value.erased(), to), value.expr.kind) {
            // javac casts a generic value only as far as its use needs.
            (_, ExprKind::Convert(Conversion::Erasure(_), inner))
                if self.program.subtype(inner.ty, to) == Some(true) =>
            {
                *inner
            }
            (Some(false), kind) => {
                let value = Typed::of(Expr { kind, ..value.expr }, value.ty);
                if self.types().is_doubtful(&value.ty) && value.erased() != Ty::NULL {
                    return self.types().convert(value.expr, Conversion::Erasure(to));
                }
                self.refuse_conversion(value, to)
            }
            (_, kind) => Expr { kind, ..value.expr },
        }
    }

    fn refuse_conversion(&mut self, value: Typed, to: Ty) -> Expr {
        let from = value.erased();
        if !self.types().is_doubtful(&value.ty) && !self.types().is_doubtful(&to.into()) {
            let hint = match &value.expr.kind {
                ExprKind::Assign { .. } if to == Ty::BOOLEAN => " To compare, write `==`.",
                _ if is_numeric(from) && is_numeric(to) => " It may lose digits, so it needs a cast.",
                _ => "",
            };
            self.findings.mismatch(
                format!(
                    "This has type {} where {} is needed.{hint}",
                    self.types().show(from),
                    self.types().show(to)
                ),
                value.expr.span,
            );
        }
        self.as_unknown(value.expr, to)
    }

    /// Casting conversion (JLS 5.5).
    pub fn cast(&mut self, value: Typed, target: Type) -> Typed {
        let (from, to) = (value.erased(), target.erased);
        let may_be_constant = value.may_be_constant && (is_primitive(to) || to == self.types().string());
        if from != Ty::NULL && value.ty.form != Form::Function {
            unchecked::note_conversion(self, &value.ty, &target, true);
        }
        let expr = match self.types().primitive(from) {
            _ if value.ty.form == Form::Function => self.assign(value, &target),
            _ if to == Ty::UNKNOWN => self.as_unknown(value.expr, to),
            Some(from) if is_primitive(to) && is_numeric(from) == is_numeric(to) => {
                self.types().to_primitive(value, to)
            }
            _ if is_primitive(to) => self.cast_to_primitive(value, to),
            _ if is_primitive(from) => self.assign(value, &target),
            _ => {
                let value = self.as_reference(value);
                match self.program.subtype(value.erased(), to) {
                    Some(true) if value.expr.ty == Ty::NULL => Expr { ty: to, ..value.expr },
                    Some(true) => self.assign_reference(value, to),
                    _ => self.types().convert(value.expr, Conversion::Checked(to)),
                }
            }
        };
        Typed { expr, ty: target, may_be_constant }
    }

    /// `(int) object` checks for an `Integer`, then unboxes it.
    fn cast_to_primitive(&mut self, value: Typed, to: Ty) -> Expr {
        let own_box = self.program.known.box_of(to).map(Ty::class);
        match own_box.filter(|&own_box| {
            !value.ty.is_vague() && self.program.subtype(own_box, value.erased()) == Some(true)
        }) {
            Some(own_box) => self.types().convert(
                self.types().convert(value.expr, Conversion::Checked(own_box)),
                Conversion::Unbox(to),
            ),
            None => self.refuse_conversion(value, to),
        }
    }

    /// The steps by which `convert` changes any value of a type, if they are known.
    pub fn steps(
        &mut self,
        from: Ty,
        span: Span,
        convert: impl FnOnce(&mut Self, Expr) -> Expr,
    ) -> Option<Vec<Conversion>> {
        let mut converted = convert(self, Expr { kind: ExprKind::This, ty: from, span });
        let mut steps = Vec::new();
        while let ExprKind::Convert(step, inner) = converted.kind {
            steps.insert(0, step);
            converted = *inner;
        }
        matches!(converted.kind, ExprKind::This).then_some(steps)
    }
}
