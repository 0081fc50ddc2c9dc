//! Lambdas and method references, which are opaque values, and the record of what unseen code may do.

use super::names::Qualifier;

use super::{Checker, Effects, Shared, Typed};
use crate::java::ast::{Conversion, Expr, ExprKind};
use crate::java::generic::{Form, Type};
use crate::java::program::Program;
use crate::source::Span;
use crate::syntax::{self, StmtKind, Variable};
use crate::types::{Constant, FieldId, MethodId, Ty};

impl<'a> Checker<'a, '_> {
    /// The body is checked only for what it writes and calls, and for the classes in it. Its parameters
    /// may lack types, so nothing in it counts as an error.
    pub(super) fn lambda(&mut self, params: &[Variable<'a>], body: &syntax::Stmt<'a>, span: Span) -> Typed {
        let (scope, locals, errors) = (self.locals.mark(), self.locals.declared.len(), self.errors.len());
        let jumps = std::mem::take(&mut self.jumps);
        let returns = std::mem::take(&mut self.returns);
        let was_unseen = std::mem::replace(&mut self.is_unseen, true);
        for param in params {
            let ty = if param.ty.is_var() { Type::default() } else { self.resolve(&param.ty) };
            self.declare(param, ty);
        }
        match &body.kind {
            StmtKind::Expr(value) => drop(self.expr(value, None)),
            _ => drop(self.stmt(body)),
        }
        (self.jumps, self.returns, self.is_unseen) = (jumps, returns, was_unseen);
        self.locals.leave(scope);
        self.locals.truncate(locals);
        self.errors.truncate(errors);
        self.function(None, span)
    }

    fn function(&mut self, bound: Option<Expr>, span: Span) -> Typed {
        self.shared.untyped_functions += 1;
        let ty = Type { erased: self.object(), form: Form::Function };
        Typed::new(ExprKind::Function { bound: bound.map(Box::new) }, ty, span)
    }

    pub(super) fn method_reference(
        &mut self,
        head: Option<&syntax::Expr<'a>>,
        name: &'a str,
        span: Span,
    ) -> Typed {
        let (owner, bound) = match head.map(|head| self.qualifier(head)) {
            Some(Qualifier::Class(class)) => (Some(class), None),
            Some(Qualifier::Super(object)) => (object.erased().as_class(), None),
            Some(Qualifier::Value(object)) => {
                let class = object.erased().as_class().filter(|_| !object.ty.is_vague());
                (class, Some(self.as_reference(object).expr))
            }
            Some(Qualifier::Package(names)) => {
                let why = format!("`{names}` is not in the given sources");
                (None, Some(self.unknown_of(self.object().into(), why, Vec::new(), Effects::Any, span).expr))
            }
            None => return self.function(None, span),
        };
        match owner {
            Some(class) if name == "new" => {
                self.program.unseen.calls.extend(self.program.info(class).constructors.clone())
            }
            Some(class) => self.program.unseen.calls.extend(self.methods_named(class, name)),
            None => drop(self.shared.unresolved_calls.insert(name)),
        }
        self.function(bound, span)
    }

    /// A function meets the type that it is given.
    pub(super) fn function_as(&mut self, function: Typed, target: Ty) -> Expr {
        let is_given = matches!(function.expr.kind, ExprKind::Function { .. });
        if let Some(interface) =
            target.as_class().filter(|&class| is_given && self.program.is_interface(class))
        {
            self.shared.untyped_functions = self.shared.untyped_functions.saturating_sub(1);
            self.program.note_function(interface);
        }
        Expr { ty: if target.is_reference() { target } else { self.object() }, ..function.expr }
    }

    pub(super) fn note_call(&mut self, method: MethodId) {
        if self.is_unseen {
            self.program.unseen.calls.insert(method);
        }
    }

    /// No value means the result of an operator.
    pub(super) fn note_write(&mut self, target: &Expr, value: Option<&Expr>) {
        if let (&ExprKind::Field { field, .. }, true) = (&target.kind, self.is_unseen) {
            self.note_unseen_write(field, value);
        }
    }

    pub(super) fn note_unseen_write(&mut self, field: FieldId, value: Option<&Expr>) {
        self.program.unseen.writes.insert(field);
        if value.is_some_and(may_be_null) {
            self.program.unseen.maybe_null_writes.insert(field);
        }
    }
}

fn may_be_null(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Constant(constant, _) => *constant == Constant::Null,
        ExprKind::New { .. } | ExprKind::NewArray { .. } | ExprKind::ArrayOf(_) | ExprKind::This => false,
        ExprKind::Chain { .. } | ExprKind::Function { .. } | ExprKind::Convert(Conversion::Box(_), _) => {
            false
        }
        ExprKind::Unknown(unknown) if unknown.is_new => false,
        _ => value.ty.is_reference() || value.ty == Ty::UNKNOWN,
    }
}

/// A write or call on something of unknown type may reach any member of that name.
pub fn match_unresolved_names(program: &mut Program, shared: &Shared) {
    for id in program.fields.own().map(FieldId) {
        if !program.field(id).is_final && shared.unresolved_writes.contains(program.field(id).name.as_str()) {
            program.unseen.writes.insert(id);
            program.unseen.maybe_null_writes.insert(id);
        }
    }
    for id in program.methods.own().map(MethodId) {
        if shared.unresolved_calls.contains(program.method(id).name.as_str()) {
            program.unseen.calls.insert(id);
        }
    }
}
