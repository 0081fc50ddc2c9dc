//! The type of a switch expression that has no target type (JLS 15.28.1).

use super::conditionals::{self, Choice};
use super::typed::Typed;
use super::typer::Typer;
use super::types::{Types, is_numeric, promote};
use crate::java::ast::{Expr, Label, Stmt, StmtKind, Switch};
use crate::java::generic::{Form, Type};
use crate::types::Ty;

/// With no target type, the type comes from all the values. They were collected apart, and are now converted
/// and put into their `yield` statements.
pub fn fill_yields(typer: &mut Typer, switch: &mut Switch, values: Vec<Typed>, is_argument: bool) -> Type {
    let choice = Choice::of(yielded_type(typer.types(), &values, is_argument));
    let converted: Vec<Expr> =
        values.into_iter().map(|value| conditionals::as_choice(typer, value, &choice)).collect();
    let mut converted = converted.into_iter();
    let label = switch.label;
    switch.arms.iter_mut().flat_map(|arm| &mut arm.body).for_each(|stmt| fill(stmt, label, &mut converted));
    choice.declared
}

/// As an argument, each value is converted to the parameter's type, which is not chosen yet.
fn yielded_type(types: Types, values: &[Typed], is_argument: bool) -> Type {
    let Some(first) = values.first() else { return Type::default() };
    if values.iter().any(|value| value.erased() == Ty::UNKNOWN || value.ty.form == Form::Function) {
        return Type::default();
    }
    if values.iter().all(|value| value.ty == first.ty) {
        return first.ty.clone();
    }
    let primitives: Option<Vec<Ty>> = values.iter().map(|value| types.primitive(value.erased())).collect();
    match primitives.as_deref() {
        _ if values.iter().any(|value| value.ty.is_vague()) => Type::default(),
        Some(_) if is_argument => Type::default(),
        Some(all) if all.iter().all(|&ty| ty == Ty::BOOLEAN) => Ty::BOOLEAN.into(),
        Some(all) if all.iter().all(|&ty| is_numeric(ty)) => {
            let promoted = all.iter().copied().fold(Ty::INT, promote);
            let is_wide =
                |value: &Typed| types.primitive(value.erased()) == Some(Ty::INT) && !value.may_be_constant;
            let may_narrow =
                promoted == Ty::INT && all.iter().any(|&ty| ty != Ty::INT) && !values.iter().any(is_wide);
            if may_narrow { Type::default() } else { promoted.into() }
        }
        _ => values
            .iter()
            .map(|value| types.boxed_type(&value.ty))
            .reduce(|a, b| types.least_upper_bound(a, b))
            .unwrap_or_default(),
    }
}

/// Gives each `yield` to this label its value, in source order.
fn fill(stmt: &mut Stmt, label: Label, values: &mut std::vec::IntoIter<Expr>) {
    let inner: Vec<&mut Stmt> = match &mut stmt.kind {
        StmtKind::Yield(target, slot) if *target == label => {
            return values.next().map_or((), |value| *slot = value);
        }
        StmtKind::Block(statements) => statements.iter_mut().collect(),
        StmtKind::If { arms, otherwise } => {
            arms.iter_mut().map(|(_, branch)| branch).chain(otherwise.as_deref_mut()).collect()
        }
        StmtKind::Switch(switch) => switch.arms.iter_mut().flat_map(|arm| &mut arm.body).collect(),
        StmtKind::Loop(repetition) => vec![&mut repetition.body],
        StmtKind::Labelled(_, body) | StmtKind::Synchronized(_, body) => vec![body],
        StmtKind::Try(attempt) => {
            let handlers = attempt.catches.iter_mut().map(|catch| &mut catch.body);
            [&mut attempt.body].into_iter().chain(handlers).chain(&mut attempt.finally).collect()
        }
        _ => return,
    };
    inner.into_iter().for_each(|stmt| fill(stmt, label, values));
}
