//! Patterns, and where their variables are in scope (JLS 6.3.1, 14.30).

use super::{Checker, Effects, Typed};
use crate::java::ast::{BinaryOp, Expr, ExprKind, Link, LocalId, Pattern, UnaryOp};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, TypeKind};
use crate::types::{ClassId, Hierarchy, MethodId, Ty};

impl<'a> Checker<'a, '_> {
    pub(super) fn instance_of(
        &mut self,
        value: &syntax::Expr<'a>,
        written: &syntax::Pattern<'a>,
        span: Span,
    ) -> Typed {
        let value = self.value(value);
        if self.primitive(value.erased()) == Some(value.erased()) {
            return self
                .error(format!("`instanceof` needs an object, not {}.", self.show(value.erased())), span);
        }
        let value = self.as_reference(value);
        let (pattern, further_test) = self.outer_pattern(written, &value.ty, span);
        let kind = ExprKind::Matches { value: Box::new(value.expr), pattern: Box::new(pattern) };
        let matches = Typed::new(kind, Ty::BOOLEAN.into(), span);
        match further_test {
            Some(test) => self.binary(matches, BinaryOp::And, test, false),
            None => matches,
        }
    }

    /// The pattern of an `instanceof` or a `case`, which null never matches. Where a record is missing,
    /// only the outer type is tested, and an unknown test stands for the rest.
    pub(super) fn outer_pattern(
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
                let test = self.unknown_of(Ty::BOOLEAN.into(), why, Vec::new(), Effects::Any, span);
                (Pattern::Type { ty: self.resolve(ty).erased, binding: None, total: false }, Some(test))
            }
        }
    }

    fn pattern(&mut self, written: &syntax::Pattern<'a>, subject: &Type) -> Option<Pattern> {
        match written {
            syntax::Pattern::Type(ty, name) => {
                let is_implied = ty.is_var() || matches!(ty.kind, TypeKind::Builtin(Ty::UNKNOWN));
                let ty = if is_implied { subject.clone() } else { self.resolve(ty) };
                let (erased, total) = (ty.erased, self.program.is_subtype(subject.erased, ty.erased));
                self.locals.has_patterns |= name.is_some();
                Some(Pattern::Type {
                    ty: erased,
                    binding: name.map(|name| self.add_bare_local(name, ty)),
                    total,
                })
            }
            syntax::Pattern::Record(ty, parts) => {
                let ty = self.resolve(ty);
                let class = ty.erased.as_class()?;
                let known = if subject.erased == ty.erased {
                    subject.clone()
                } else if ty.arguments().is_empty() {
                    Type::vague(ty.erased)
                } else {
                    ty
                };
                let accessors = self
                    .accessors(class)
                    .filter(|all| all.len() == parts.len() && !self.program.is_missing(class))?;
                let mut components = Vec::new();
                for (accessor, part) in accessors.into_iter().zip(parts) {
                    let declared = &self.program.generic_signature(accessor).returns;
                    let component = declared.substitute(&self.program.bindings(&known, class)).upper();
                    self.note_call(accessor);
                    components.push((accessor, self.pattern(part, &component)?));
                }
                Some(Pattern::Record { class, components })
            }
        }
    }

    fn accessors(&self, record: ClassId) -> Option<Vec<MethodId>> {
        let info = self.program.info(record);
        let accessor = |name: &str| {
            info.methods.get(name)?.iter().copied().find(|&id| self.program.method(id).arity == 0)
        };
        info.components.iter().map(|&component| accessor(&self.program.field(component).name)).collect()
    }

    fn leave_unread(&mut self, written: &syntax::Pattern<'a>) {
        match written {
            syntax::Pattern::Type(ty, Some(name)) => {
                let ty = if ty.is_var() { Type::default() } else { self.resolve(ty) };
                self.locals.unread.insert(name.text, ty);
            }
            syntax::Pattern::Type(_, None) => {}
            syntax::Pattern::Record(_, parts) => parts.iter().for_each(|part| self.leave_unread(part)),
        }
    }

    /// Brings into scope the variables that have matched when the condition has this value.
    pub(super) fn enter_bindings(&mut self, condition: &Expr, when: bool) {
        self.bindings(condition, when).into_iter().for_each(|local| self.locals.enter(local));
    }

    pub(super) fn bindings(&self, condition: &Expr, when: bool) -> Vec<LocalId> {
        let mut found = Vec::new();
        if self.locals.has_patterns {
            add_bindings(condition, when, &mut found);
        }
        found
    }
}

fn add_bindings(condition: &Expr, when: bool, found: &mut Vec<LocalId>) {
    match &condition.kind {
        ExprKind::Matches { pattern, .. } if when => add_variables(pattern, found),
        ExprKind::Unary(UnaryOp::Not, operand) => add_bindings(operand, !when, found),
        ExprKind::Chain { first, links } => {
            // Only `&&` that is true, or `||` that is false, says something about both of its sides.
            let op = if when { BinaryOp::And } else { BinaryOp::Or };
            let start = links.iter().rposition(|link| link.op != op).map_or(0, |other| other + 1);
            if start == 0 {
                add_bindings(first, when, found);
            }
            links[start..].iter().for_each(|Link { right, .. }| add_bindings(right, when, found));
        }
        _ => {}
    }
}

pub fn add_variables(pattern: &Pattern, found: &mut Vec<LocalId>) {
    match pattern {
        Pattern::Type { binding, .. } => found.extend(binding),
        Pattern::Record { components, .. } => {
            components.iter().for_each(|(_, part)| add_variables(part, found))
        }
    }
}
