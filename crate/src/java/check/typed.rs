//! An expression that has been checked, with its type before erasure.

use crate::java::ast::{Conversion, Expr, ExprKind, SpecExpr, Spelling};
use crate::java::generic::Type;
use crate::source::Span;
use crate::types::{ClassId, Constant, Ty};

/// An expression with its type before erasure.
#[derive(Clone)]
pub struct Typed {
    pub expr: Expr,
    /// The type that javac gives it. That of `expr` is narrower after an upcast, and is `\bigint` where
    /// a specification computes without bounds.
    pub ty: Type,
    /// Whether javac may take it for a constant expression.
    pub may_be_constant: bool,
}

impl Typed {
    pub fn new(kind: ExprKind, ty: Type, span: Span) -> Typed {
        let may_be_constant = matches!(&kind, ExprKind::Constant(value, _) if *value != Constant::Null);
        Typed { expr: Expr { kind, ty: ty.erased, span }, ty, may_be_constant }
    }

    pub fn of(expr: Expr, ty: Type) -> Typed {
        Typed { expr, ty, may_be_constant: false }
    }

    pub fn of_constant(value: Constant, ty: Ty, span: Span) -> Typed {
        Typed::new(ExprKind::Constant(value, Spelling::Plain), ty.into(), span)
    }

    pub fn spec(expr: SpecExpr, ty: Type, span: Span) -> Typed {
        Typed::new(ExprKind::Spec(Box::new(expr)), ty, span)
    }

    pub fn erased(&self) -> Ty {
        self.ty.erased
    }

    /// The type in which its value is held.
    pub fn held_type(&self) -> Ty {
        if self.expr.ty == Ty::BIG { Ty::BIG } else { self.ty.erased }
    }

    /// Its value, if it is a constant expression.
    pub fn constant(&self) -> Option<&Constant> {
        match &self.expr.kind {
            ExprKind::Constant(value, _) if self.may_be_constant => Some(value),
            _ => None,
        }
    }
}

/// What an `Unknown` may do besides giving a value.
#[derive(Clone, Copy, PartialEq)]
pub enum Effects {
    None,
    Any,
}

/// What stands before a dot.
pub enum Qualifier {
    Value(Typed),
    Class(ClassId),
    /// `super`: the object as its superclass, with no dispatch.
    Super(Typed),
    /// Names that are not declared. They may be a package, or inherited from something missing.
    Package(String),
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

/// The reason that a value's type is not known.
pub fn why_unknown(value: &Expr) -> String {
    match &value.kind {
        ExprKind::Unknown(unknown) => unknown.why.clone(),
        _ => "the type of this value is not known".to_owned(),
    }
}

/// The value of an integer constant.
pub fn integer(expr: &Expr) -> Option<i128> {
    if let ExprKind::Constant(Constant::Int(value), _) = expr.kind { Some(value) } else { None }
}
