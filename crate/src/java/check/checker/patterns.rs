//! `instanceof` and patterns (JLS 14.30).

use super::Checker;
use crate::java::ast::{BinaryOp, ExprKind, Pattern};
use crate::java::check::typed::{Effects, Typed};
use crate::java::check::{operators, unseen};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, TypeKind};
use crate::types::{Hierarchy, Ty};

impl<'a> Checker<'a, '_> {
    pub fn instance_of(
        &mut self,
        value: &syntax::Expr<'a>,
        written: &syntax::Pattern<'a>,
        span: Span,
    ) -> Typed {
        let value = self.value(value);
        if self.types().primitive(value.erased()) == Some(value.erased()) {
            return self.typer.error(
                format!("`instanceof` needs an object, not {}.", self.types().show(value.erased())),
                span,
            );
        }
        let value = self.typer.as_reference(value);
        let (pattern, further_test) = self.outer_pattern(written, &value.ty, span);
        let kind = ExprKind::Matches { value: Box::new(value.expr), pattern: Box::new(pattern) };
        let matches = Typed::new(kind, Ty::BOOLEAN.into(), span);
        match further_test {
            Some(test) => operators::binary(&mut self.typer, matches, BinaryOp::And, test, false),
            None => matches,
        }
    }

    /// The pattern of an `instanceof` or a `case`, which null never matches. Where a record is missing,
    /// only the outer type is tested, and an unknown test stands for the rest.
    pub fn outer_pattern(
        &mut self,
        written: &syntax::Pattern<'a>,
        subject: &Type,
        span: Span,
    ) -> (Pattern, Option<Typed>) {
        match self.pattern(written, subject) {
            Some(Pattern::Type { ty, binding, .. }) => (Pattern::Type { ty, binding, total: false }, None),
            Some(record) => (record, None),
            None => {
                self.leave_unread(written);
                let (syntax::Pattern::Type(ty, _) | syntax::Pattern::Record(ty, _)) = written;
                let why = "a record of this pattern is not in the given sources".to_owned();
                let test = self.typer.unknown_of(Ty::BOOLEAN.into(), why, Vec::new(), Effects::Any, span);
                (Pattern::Type { ty: self.typer.resolve(ty).erased, binding: None, total: false }, Some(test))
            }
        }
    }

    fn pattern(&mut self, written: &syntax::Pattern<'a>, subject: &Type) -> Option<Pattern> {
        match written {
            syntax::Pattern::Type(ty, name) => {
                let is_implied = ty.is_var() || matches!(ty.kind, TypeKind::Builtin(Ty::UNKNOWN));
                let ty = if is_implied { subject.clone() } else { self.typer.resolve(ty) };
                let (erased, total) = (ty.erased, self.program().is_subtype(subject.erased, ty.erased));
                self.locals.has_patterns |= name.is_some();
                Some(Pattern::Type {
                    ty: erased,
                    binding: name.map(|name| self.locals.add_bare(name, ty)),
                    total,
                })
            }
            syntax::Pattern::Record(ty, parts) => {
                let ty = self.typer.resolve(ty);
                let class = ty.erased.as_class()?;
                let known = if subject.erased == ty.erased {
                    subject.clone()
                } else if ty.arguments().is_empty() {
                    Type::vague(ty.erased)
                } else {
                    ty
                };
                let accessors = self
                    .typer
                    .members()
                    .accessors(class)
                    .filter(|all| all.len() == parts.len() && !self.program().is_missing(class))?;
                let mut components = Vec::new();
                for (accessor, part) in accessors.into_iter().zip(parts) {
                    let declared = &self.program().generic_signature(accessor).returns;
                    let component = declared.substitute(&self.program().bindings(&known, class)).upper();
                    unseen::note_call(&mut self.typer, accessor);
                    components.push((accessor, self.pattern(part, &component)?));
                }
                Some(Pattern::Record { class, components })
            }
        }
    }

    fn leave_unread(&mut self, written: &syntax::Pattern<'a>) {
        match written {
            syntax::Pattern::Type(ty, Some(name)) => {
                let ty = if ty.is_var() { Type::default() } else { self.typer.resolve(ty) };
                self.locals.unread.insert(name.text, ty);
            }
            syntax::Pattern::Type(_, None) => {}
            syntax::Pattern::Record(_, parts) => parts.iter().for_each(|part| self.leave_unread(part)),
        }
    }
}
