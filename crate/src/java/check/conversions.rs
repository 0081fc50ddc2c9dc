//! Conversions (JLS 5). Each that changes a value or may fail becomes a node.

use super::{Checker, Effects, Typed};
use crate::fold;
use crate::java::ast::{Conversion, Expr, ExprKind, Spelling};
use crate::java::generic::{Form, Type};
use crate::source::Span;
use crate::syntax::{self, TypeRef};
use crate::types::{ClassId, Constant, Ty};

/// Whether a primitive type is another, or widens to it (JLS 5.1.2).
pub fn widens(from: Ty, to: Ty) -> bool {
    let rank = |ty| {
        [Ty::BYTE, Ty::SHORT, Ty::INT, Ty::LONG, Ty::FLOAT, Ty::DOUBLE].iter().position(|&own| own == ty)
    };
    match (from, to) {
        _ if from == to => true,
        (_, Ty::BIG) => from.is_integral(),
        // JML's integers go wherever Java's would.
        (Ty::BIG, _) => widens(Ty::INT, to),
        (Ty::CHAR, _) => widens(Ty::INT, to),
        _ => rank(from).zip(rank(to)).is_some_and(|(from, to)| from < to),
    }
}

pub fn is_numeric(ty: Ty) -> bool {
    ty.is_integral() || ty.is_floating()
}

pub fn is_primitive(ty: Ty) -> bool {
    is_numeric(ty) || ty == Ty::BOOLEAN
}

/// Whether a constant of type `int` or less may be narrowed to `to` without a cast.
pub fn narrows(value: &Typed, to: Ty) -> bool {
    let fits = |(min, max)| match value.constant() {
        Some(Constant::Int(n)) => (min..=max).contains(n),
        _ => value.may_be_constant,
    };
    value.erased().promoted() == Ty::INT
        && to != Ty::INT
        && to.promoted() == Ty::INT
        && to.range().is_some_and(fits)
}

/// A variable or a call, without the cast that generics put around its value.
pub fn without_erasure(value: Expr) -> Expr {
    match value.kind {
        ExprKind::Convert(Conversion::Erasure(_), inner) => *inner,
        _ => value,
    }
}

impl<'a> Checker<'a, '_> {
    /// The primitive type that a value is or unboxes to.
    pub(super) fn primitive(&self, ty: Ty) -> Option<Ty> {
        if is_primitive(ty) { Some(ty) } else { self.program.known.unboxed(ty) }
    }

    /// Whether javac may know more of this type than its erasure shows us.
    pub(super) fn is_doubtful(&self, ty: &Type) -> bool {
        let is_missing =
            Ty::of(ty.erased.base).as_class().is_some_and(|class| self.program.is_missing(class));
        ty.is_vague() || is_missing || matches!(ty.form, Form::Variable(_))
    }

    /// Applies one conversion, folding it into a constant.
    pub(super) fn convert(&self, mut value: Expr, conversion: Conversion) -> Expr {
        let ty = match conversion {
            Conversion::Numeric(ty)
            | Conversion::Unbox(ty)
            | Conversion::Checked(ty)
            | Conversion::Erasure(ty) => ty,
            Conversion::Box(class) => Ty::class(class),
            Conversion::Text => self.string(),
        };
        if let ExprKind::Constant(old, spelling) = &mut value.kind {
            let new = match conversion {
                Conversion::Numeric(to) => fold::convert(old, to),
                Conversion::Text => fold::text(old, value.ty).map(Constant::Text),
                _ => None,
            };
            if let Some(new) = new {
                if new != *old || ty.is_floating() {
                    (*old, *spelling) = (new, Spelling::Plain);
                }
                return Expr { ty, ..value };
            }
        }
        Expr { span: value.span, kind: ExprKind::Convert(conversion, Box::new(value)), ty }
    }

    /// Unboxes if need be, then converts between primitive types.
    pub(super) fn primitive_steps(&self, from: Ty, to: Ty) -> Vec<Conversion> {
        let unboxed = self.program.known.unboxed(from);
        let numeric = Some(Conversion::Numeric(to)).filter(|_| unboxed.unwrap_or(from) != to);
        unboxed.map(Conversion::Unbox).into_iter().chain(numeric).collect()
    }

    pub(super) fn to_primitive(&self, value: Typed, to: Ty) -> Expr {
        let steps = self.primitive_steps(value.carrier(), to);
        steps.into_iter().fold(value.expr, |value, step| self.convert(value, step))
    }

    /// A primitive value in its box. Any other is returned as it is.
    pub(super) fn boxed(&self, value: Typed) -> Typed {
        let ty = if value.erased() == Ty::BIG { Ty::INT } else { value.erased() };
        let Some(class) = self.program.known.box_of(ty) else { return value };
        Typed::of(self.convert(self.to_primitive(value, ty), Conversion::Box(class)), class.into())
    }

    /// A member's value, of the narrower type that generics give it.
    pub(super) fn narrowed(&self, value: Expr, ty: Type) -> Typed {
        if value.ty == ty.erased || self.program.subtype(value.ty, ty.erased) == Some(true) {
            return Typed::of(value, ty);
        }
        Typed::of(self.convert(value, Conversion::Erasure(ty.erased)), ty)
    }

    /// An object as an instance of the class that declares its member, which may be a second bound.
    pub(super) fn as_member_owner(&self, object: Typed, owner: ClassId) -> Expr {
        self.narrowed(object.expr, owner.into()).expr
    }

    /// The reason that a value's type is not known.
    pub(super) fn why_unknown(&self, value: &Expr) -> String {
        match &value.kind {
            ExprKind::Unknown(unknown) => unknown.why.clone(),
            _ => "the type of this value is not known".to_owned(),
        }
    }

    /// Any value of the type `to`, in place of one whose conversion is not known. Unboxing may throw.
    pub(super) fn blur(&mut self, mut value: Expr, to: Ty) -> Expr {
        let may_throw = is_primitive(to) && !is_primitive(value.ty) && self.spec.is_none();
        if let (ExprKind::Unknown(unknown), Ty::UNKNOWN) = (&mut value.kind, value.ty) {
            unknown.has_effects |= may_throw;
            return Expr { ty: to, ..value };
        }
        let (why, span) = (self.why_unknown(&value), value.span);
        let effects = if may_throw { Effects::Any } else { Effects::None };
        self.unknown_of(to.into(), why, vec![value], effects, span).expr
    }

    /// A value where only a reference can stand, or where a primitive would be boxed.
    pub(super) fn as_reference(&mut self, value: Typed) -> Typed {
        if value.erased() != Ty::UNKNOWN {
            return self.boxed(value);
        }
        let object = Type::vague(self.object());
        Typed::of(self.assign(value, &object), object)
    }

    /// Assignment and invocation conversion (JLS 5.2, 5.3).
    pub(super) fn assign(&mut self, value: Typed, target: &Type) -> Expr {
        let (from, to) = (value.erased(), target.erased);
        if to == Ty::BOOLEAN && value.may_be_constant && value.constant().is_none() {
            self.has_doubtful_flow = true;
        }
        if value.ty.form == Form::Function {
            return self.function_as(value, to);
        }
        if value.carrier() == to || to == Ty::UNKNOWN {
            return value.expr;
        }
        if from == Ty::UNKNOWN {
            self.suggest_target(&value.expr, target);
            return self.blur(value.expr, to);
        }
        match (is_primitive(from), is_primitive(to)) {
            (_, true) => self.assign_to_primitive(value, to),
            (true, false) => self.assign_to_box(value, to),
            (false, false) => self.assign_reference(value, to),
        }
    }

    fn assign_to_primitive(&mut self, value: Typed, to: Ty) -> Expr {
        match self.primitive(value.erased()) {
            Some(from) if widens(from, to) || narrows(&value, to) => self.to_primitive(value, to),
            _ => self.refuse_conversion(value, to),
        }
    }

    fn assign_to_box(&mut self, value: Typed, to: Ty) -> Expr {
        let value = match self.program.known.unboxed(to) {
            Some(inner) if narrows(&value, inner) => Typed::of(self.to_primitive(value, inner), inner.into()),
            _ => value,
        };
        let own_box = self.program.known.box_of(value.erased()).map(Ty::class);
        match own_box.and_then(|own_box| self.program.subtype(own_box, to)) {
            Some(false) => self.refuse_conversion(value, to),
            _ => self.boxed(value).expr,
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
                if self.is_doubtful(&value.ty) && value.erased() != Ty::NULL {
                    return self.convert(value.expr, Conversion::Erasure(to));
                }
                self.refuse_conversion(value, to)
            }
            (_, kind) => Expr { kind, ..value.expr },
        }
    }

    fn refuse_conversion(&mut self, value: Typed, to: Ty) -> Expr {
        let from = value.erased();
        if !self.is_doubtful(&value.ty) && !self.is_doubtful(&to.into()) {
            let hint = match &value.expr.kind {
                ExprKind::Assign { .. } if to == Ty::BOOLEAN => " To compare, write `==`.",
                _ if is_numeric(from) && is_numeric(to) => " It may lose digits, so it needs a cast.",
                _ => "",
            };
            self.mismatch(
                format!("This has type {} where {} is needed.{hint}", self.show(from), self.show(to)),
                value.expr.span,
            );
        }
        self.blur(value.expr, to)
    }

    pub(super) fn written_cast(
        &mut self,
        types: &[TypeRef],
        written: &syntax::Expr<'a>,
        span: Span,
    ) -> Typed {
        let mut value = self.value(written);
        for ty in types {
            let target = self.resolve(ty);
            value = self.cast(value, target);
        }
        if types.len() > 1 {
            value.ty = Type::vague(value.erased());
        }
        value.expr.span = span;
        value
    }

    /// Casting conversion (JLS 5.5).
    pub(super) fn cast(&mut self, value: Typed, target: Type) -> Typed {
        let (from, to) = (value.erased(), target.erased);
        let may_be_constant = value.may_be_constant && (is_primitive(to) || to == self.string());
        let expr = match self.primitive(from) {
            _ if value.ty.form == Form::Function => self.assign(value, &target),
            _ if to == Ty::UNKNOWN => self.blur(value.expr, to),
            Some(from) if is_primitive(to) && is_numeric(from) == is_numeric(to) => {
                self.to_primitive(value, to)
            }
            _ if is_primitive(to) => self.cast_to_primitive(value, to),
            _ if is_primitive(from) => self.assign(value, &target),
            _ => {
                let value = self.as_reference(value);
                match self.program.subtype(value.erased(), to) {
                    Some(true) if value.expr.ty == Ty::NULL => Expr { ty: to, ..value.expr },
                    Some(true) => self.assign_reference(value, to),
                    _ => self.convert(value.expr, Conversion::Checked(to)),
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
            Some(own_box) => {
                self.convert(self.convert(value.expr, Conversion::Checked(own_box)), Conversion::Unbox(to))
            }
            None => self.refuse_conversion(value, to),
        }
    }

    /// The steps by which `convert` changes any value of a type, if they are known.
    pub(super) fn steps(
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
