//! The record of what code may do that no typed body shows: lambdas, method references, and members of
//! unknown types. It ends up in `Program::unseen`.

use rustc_hash::FxHashSet;

use super::typed::Typed;
use super::typer::Typer;
use crate::java::ast::{Conversion, Expr, ExprKind};
use crate::java::generic::{Form, Type};
use crate::java::program::Program;
use crate::source::Span;
use crate::types::{Constant, FieldId, MethodId, Ty};

/// The uses that could not be tied to a declaration.
#[derive(Default)]
pub struct Unresolved<'a> {
    /// The names of fields written on something of unknown type.
    pub writes: FxHashSet<&'a str>,
    /// The names of methods called on something of unknown type.
    pub calls: FxHashSet<&'a str>,
    /// How many lambdas and method references were not converted to an interface that we know.
    pub functions: usize,
}

pub fn function(typer: &mut Typer, bound: Option<Expr>, span: Span) -> Typed {
    typer.unresolved.functions += 1;
    let ty = Type { erased: typer.types().object(), form: Form::Function };
    Typed::new(ExprKind::Function { bound: bound.map(Box::new) }, ty, span)
}

/// Converts a lambda or method reference to its target type.
pub fn function_as(typer: &mut Typer, function: Typed, target: Ty) -> Expr {
    let is_given = matches!(function.expr.kind, ExprKind::Function { .. });
    if let Some(interface) = target.as_class().filter(|&class| is_given && typer.program.is_interface(class))
    {
        typer.unresolved.functions = typer.unresolved.functions.saturating_sub(1);
        typer.program.note_function(interface);
    }
    Expr { ty: if target.is_reference() { target } else { typer.types().object() }, ..function.expr }
}

pub fn note_call(typer: &mut Typer, method: MethodId) {
    if typer.at.is_unseen {
        typer.program.unseen.calls.insert(method);
    }
}

/// No value means the result of an operator.
pub fn note_write(typer: &mut Typer, target: &Expr, value: Option<&Expr>) {
    if let (&ExprKind::Field { field, .. }, true) = (&target.kind, typer.at.is_unseen) {
        note_unseen_write(typer, field, value);
    }
}

fn note_unseen_write(typer: &mut Typer, field: FieldId, value: Option<&Expr>) {
    typer.program.unseen.writes.insert(field);
    if value.is_some_and(may_be_null) {
        typer.program.unseen.maybe_null_writes.insert(field);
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
pub fn match_unresolved_names(program: &mut Program, unresolved: &Unresolved) {
    for id in program.fields.own().map(FieldId) {
        if !program.field(id).is_final && unresolved.writes.contains(program.field(id).name.as_str()) {
            program.unseen.writes.insert(id);
            program.unseen.maybe_null_writes.insert(id);
        }
    }
    for id in program.methods.own().map(MethodId) {
        if unresolved.calls.contains(program.method(id).name.as_str()) {
            program.unseen.calls.insert(id);
        }
    }
}
