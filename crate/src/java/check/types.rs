//! Questions about types, and the conversions that need no decision. They only read the program.

use super::typed::Typed;
use crate::fold;
use crate::java::ast::{Conversion, Expr, ExprKind, Spelling};
use crate::java::generic::{Form, Type};
use crate::java::program::Program;
use crate::types::{ClassId, Constant, FieldId, Hierarchy, Ty};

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

/// Binary numeric promotion.
pub fn promote(a: Ty, b: Ty) -> Ty {
    [Ty::DOUBLE, Ty::FLOAT, Ty::BIG, Ty::LONG].into_iter().find(|&ty| a == ty || b == ty).unwrap_or(Ty::INT)
}

#[derive(Clone, Copy)]
pub struct Types<'p> {
    pub program: &'p Program,
}

impl<'p> Types<'p> {
    pub fn object(self) -> Ty {
        Ty::class(self.program.known.object)
    }

    pub fn string(self) -> Ty {
        Ty::class(self.program.known.string)
    }

    pub fn field_type(self, field: FieldId) -> &'p Type {
        &self.program.fields[field.0].1
    }

    pub fn show(self, ty: Ty) -> String {
        format!("`{}`", self.program.display_type(ty))
    }

    pub fn is_final(self, ty: Ty) -> bool {
        ty.dims > 0 || ty.as_class().is_some_and(|class| self.program.class(class).is_final)
    }

    /// The primitive type that a value is or unboxes to.
    pub fn primitive(self, ty: Ty) -> Option<Ty> {
        if is_primitive(ty) { Some(ty) } else { self.program.known.unboxed(ty) }
    }

    /// Whether javac may know more of this type than its erasure shows us.
    pub fn is_doubtful(self, ty: &Type) -> bool {
        let is_missing =
            Ty::of(ty.erased.base).as_class().is_some_and(|class| self.program.is_missing(class));
        ty.is_vague() || is_missing || matches!(ty.form, Form::Variable(_))
    }

    pub fn boxed_type(self, ty: &Type) -> Type {
        match self.program.known.box_of(ty.erased) {
            Some(class) => class.into(),
            None if ty.erased == Ty::UNKNOWN || ty.erased == Ty::BIG => Type::vague(self.object()),
            None => ty.clone(),
        }
    }

    /// The least type that holds both. javac's may be an intersection, so this one is vague unless it is one
    /// of the two.
    pub fn least_upper_bound(self, a: Type, b: Type) -> Type {
        if a == b || b.erased == Ty::NULL {
            return a;
        }
        let erased = self.program.common_supertype(a.erased, b.erased);
        let is_whole = |ty: &Type| ty.erased == erased && ty.form == Form::Plain;
        match () {
            () if a.erased == Ty::NULL => b,
            () if is_whole(&a) || is_whole(&b) => erased.into(),
            () => Type::vague(erased),
        }
    }

    /// Applies one conversion, folding it into a constant.
    pub fn convert(self, mut value: Expr, conversion: Conversion) -> Expr {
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
    pub fn primitive_steps(self, from: Ty, to: Ty) -> Vec<Conversion> {
        let unboxed = self.program.known.unboxed(from);
        let numeric = Some(Conversion::Numeric(to)).filter(|_| unboxed.unwrap_or(from) != to);
        unboxed.map(Conversion::Unbox).into_iter().chain(numeric).collect()
    }

    pub fn to_primitive(self, value: Typed, to: Ty) -> Expr {
        let steps = self.primitive_steps(value.held_type(), to);
        steps.into_iter().fold(value.expr, |value, step| self.convert(value, step))
    }

    /// A primitive value in its box. Any other is returned as it is.
    pub fn boxed(self, value: Typed) -> Typed {
        let ty = if value.erased() == Ty::BIG { Ty::INT } else { value.erased() };
        let Some(class) = self.program.known.box_of(ty) else { return value };
        Typed::of(self.convert(self.to_primitive(value, ty), Conversion::Box(class)), class.into())
    }

    /// A member's value, of the narrower type that generics give it.
    pub fn narrowed(self, value: Expr, ty: Type) -> Typed {
        if value.ty == ty.erased || self.program.subtype(value.ty, ty.erased) == Some(true) {
            return Typed::of(value, ty);
        }
        Typed::of(self.convert(value, Conversion::Erasure(ty.erased)), ty)
    }

    /// An object as an instance of the class that declares its member, which may be a second bound.
    pub fn as_member_owner(self, object: Typed, owner: ClassId) -> Expr {
        self.narrowed(object.expr, owner.into()).expr
    }
}
