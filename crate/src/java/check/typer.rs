//! What a typing rule works with.

use super::assumed::{Assumptions, Evidence};
use super::findings::Findings;
use super::members::Members;
use super::typed::{Effects, Typed, integer};
use super::types::Types;
use super::unseen::Unresolved;
use super::viewpoint::Viewpoint;
use crate::java::ast::{Expr, ExprKind, Unknown};
use crate::java::generic::Type;
use crate::java::program::Program;
use crate::source::Span;
use crate::syntax::TypeRef;
use crate::types::Ty;

/// Applies Java's rules to operands that are checked already. It has no locals and no jump targets, and never
/// looks inside a statement or an expression as written.
pub struct Typer<'a, 'p> {
    pub program: &'p mut Program,
    pub evidence: &'p mut Evidence,
    pub unresolved: &'p mut Unresolved<'a>,
    pub at: Viewpoint,
    pub findings: Findings,
}

impl Typer<'_, '_> {
    pub fn types(&self) -> Types<'_> {
        Types { program: self.program }
    }

    /// Records an overflow if `folded` is an integer constant of the code, and its `exact` value is another.
    pub fn note_if_wrapped(&mut self, (folded, span): (&Expr, Span), exact: Option<i128>) {
        if self.at.spec.is_none() && integer(folded).zip(exact).is_some_and(|(value, exact)| value != exact) {
            self.program.wrapped_constants.insert(span);
        }
    }

    pub fn members(&self) -> Members<'_> {
        Members { program: self.program, at: self.at }
    }

    pub fn assumptions(&mut self) -> Assumptions<'_> {
        Assumptions { program: self.program, evidence: self.evidence, at: self.at }
    }

    pub fn resolve(&mut self, written: &TypeRef) -> Type {
        let scope = self.at.scope(self.program);
        self.program.resolve_type(scope, written)
    }

    /// Any value of a type that is not known.
    pub fn unknown(&self, why: String, operands: Vec<Expr>, effects: Effects, span: Span) -> Typed {
        let has_effects = effects == Effects::Any && self.at.spec.is_none();
        let unknown = Unknown { why, operands, has_receiver: false, has_effects, is_new: false };
        Typed::new(ExprKind::Unknown(Box::new(unknown)), Ty::UNKNOWN.into(), span)
    }

    /// Any value of this type.
    pub fn unknown_of(
        &self,
        ty: Type,
        why: String,
        operands: Vec<Expr>,
        effects: Effects,
        span: Span,
    ) -> Typed {
        Typed::new(self.unknown(why, operands, effects, span).expr.kind, ty, span)
    }

    /// A member of an object that must not be null.
    pub fn unknown_member(
        &mut self,
        why: String,
        object: Typed,
        args: Vec<Expr>,
        effects: Effects,
        span: Span,
    ) -> Typed {
        let operands = [self.as_reference(object).expr].into_iter().chain(args).collect();
        let mut member = self.unknown(why, operands, effects, span);
        if let ExprKind::Unknown(unknown) = &mut member.expr.kind {
            unknown.has_receiver = true;
        }
        member
    }

    /// Reports an error, and gives a value that causes no further ones.
    pub fn error(&mut self, message: String, span: Span) -> Typed {
        self.findings.report(message, span);
        Typed {
            may_be_constant: true,
            ..self.unknown("it has an error".to_owned(), Vec::new(), Effects::Any, span)
        }
    }

    /// A specification computes with unbounded integers, except inside `\java_math`.
    pub fn arithmetic_type(&self, promoted: Ty) -> Ty {
        if promoted.is_integral() && self.at.spec.is_some_and(|spec| !spec.wraps) {
            Ty::BIG
        } else {
            promoted
        }
    }
}
