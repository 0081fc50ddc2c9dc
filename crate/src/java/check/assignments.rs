//! `=`, `op=`, `++` and `--` (JLS 15.14, 15.15, 15.26).

use super::operators::{self, Rule, is_shift};
use super::typed::{Effects, Typed, why_unknown};
use super::typer::Typer;
use super::unseen;
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind};
use crate::source::Span;
use crate::types::{FieldId, Ty};

/// Whether the field is final, and this code is neither a constructor nor an initialiser.
pub fn is_read_only(typer: &Typer, field: FieldId) -> bool {
    let is_plain = |method| !typer.program.method(method).is_constructor;
    typer.program.field(field).is_final && typer.at.method.is_some_and(is_plain)
}

pub fn store(typer: &mut Typer, target: Typed, value: Typed, span: Span) -> Typed {
    typer.assumptions().suggest_content(&target.expr, &value);
    let value = match target.erased() {
        Ty::UNKNOWN => typer.as_unknown(value.expr, Ty::UNKNOWN),
        _ => typer.assign(value, &target.ty),
    };
    unseen::note_write(typer, &target.expr, Some(&value));
    if let ExprKind::Unknown(mut write) = target.expr.kind {
        // The value is computed before a null object or a bad index can throw.
        write.operands.push(value);
        write.has_effects = true;
        return Typed::new(ExprKind::Unknown(write), target.ty, span);
    }
    let ty = target.expr.ty;
    let kind = ExprKind::Assign { target: Box::new(target.expr), value: Box::new(value) };
    typer.types().narrowed(Expr { kind, ty, span }, target.ty)
}

pub fn update(
    typer: &mut Typer,
    target: Typed,
    op: BinaryOp,
    value: Typed,
    yields_old: bool,
    span: Span,
) -> Typed {
    typer.assumptions().suggest_content(&target.expr, &value);
    typer.assumptions().suggest_operands(&target, op, &value);
    unseen::note_write(typer, &target.expr, None);
    let value = operators::with_forced_type(typer, value, op, target.erased(), true);
    let (op, value) = known_operand(typer, &target, op, value);
    let rule = operators::rule(typer, &target, op, &value)
        .filter(|_| !matches!(target.expr.kind, ExprKind::Unknown(_)));
    let Some(rule) = rule else { return update_with_unknown(typer, target, op, value, span) };
    let mut link = operators::link(typer.types(), target.erased(), op, value, rule, span);
    if typer.program.subtype(target.expr.ty, target.erased()) != Some(true) {
        link.convert.insert(0, Conversion::Erasure(target.erased()));
    }
    let mut back = Vec::new();
    if let (Rule::Primitive { result, .. }, Some(stored)) = (rule, typer.types().primitive(target.erased())) {
        back = typer.types().primitive_steps(result, stored);
        back.extend(target.erased().as_class().map(Conversion::Box));
    } else if typer.program.subtype(link.ty, target.erased()) == Some(false) {
        typer.findings.mismatch(
            format!("This gives a `String` where {} is needed.", typer.types().show(target.erased())),
            span,
        );
    }
    let ty = target.expr.ty;
    let kind = ExprKind::Update { target: Box::new(target.expr), link: Box::new(link), back, yields_old };
    typer.types().narrowed(Expr { kind, ty, span }, target.ty)
}

/// Where the operand's type is not known, picks an operation that can give every result of the real one.
fn known_operand(typer: &mut Typer, target: &Typed, op: BinaryOp, value: Typed) -> (BinaryOp, Typed) {
    let stored = typer.types().primitive(target.erased()).filter(|_| value.ty.is_vague());
    let (op, ty) = match stored {
        None => return (op, value),
        Some(Ty::BOOLEAN) => (op, Ty::BOOLEAN),
        Some(stored) if stored.is_floating() => (op, Ty::DOUBLE),
        Some(_) if is_shift(op) => (op, Ty::LONG),
        Some(stored) => (BinaryOp::Add, stored.promoted()),
    };
    (op, Typed::of(typer.as_unknown(value.expr, ty), ty.into()))
}

fn update_with_unknown(typer: &mut Typer, target: Typed, op: BinaryOp, value: Typed, span: Span) -> Typed {
    let why = why_unknown(&target.expr);
    if !matches!(target.expr.kind, ExprKind::Unknown(_)) {
        operators::reject_operands(typer, &target, op, &value, span);
    }
    if !matches!(target.expr.kind, ExprKind::Local(_)) {
        if let ExprKind::Field { field, .. } = target.expr.kind {
            typer.program.unseen.writes.insert(field);
        }
        return typer.unknown_of(target.ty, why, vec![target.expr, value.expr], Effects::Any, span);
    }
    let result = typer.unknown_of(target.ty.clone(), why.clone(), vec![value.expr], Effects::Any, span).expr;
    let kind = ExprKind::Assign { target: Box::new(target.expr), value: Box::new(result) };
    let write = Expr { kind, ty: target.ty.erased, span };
    typer.unknown_of(target.ty, why, vec![write], Effects::None, span)
}
