//! Unary and binary operators and indexing: promotion (JLS 5.6), concatenation and folding.

use super::typed::{Effects, Typed, integer, why_unknown};
use super::typer::Typer;
use super::types::{Types, is_numeric, is_primitive, promote};
use crate::fold;
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, Link, Spelling, UnaryOp};
use crate::java::generic::{Form, Type};
use crate::source::Span;
use crate::types::Ty;

fn is_arithmetic(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::Add | BinaryOp::Sub | BinaryOp::Mul | BinaryOp::Div | BinaryOp::Rem)
}

pub fn is_shift(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::Shl | BinaryOp::Shr | BinaryOp::Ushr)
}

fn is_bitwise(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor)
}

fn is_equality(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::Eq | BinaryOp::Ne)
}

pub fn is_logical(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::And | BinaryOp::Or | BinaryOp::Implies)
}

fn gives_truth(op: BinaryOp) -> bool {
    !is_arithmetic(op) && !is_shift(op) && !is_bitwise(op)
}

/// Shifts and bitwise operators work on a bounded integer type, even in a specification.
fn bounded(ty: Ty) -> Ty {
    if ty == Ty::BIG { Ty::LONG } else { ty.promoted() }
}

/// How an operator is applied.
#[derive(Clone, Copy)]
pub enum Rule {
    /// The operands are converted to the first two types, and the result is held in the third. javac's
    /// type for the result is the last.
    Primitive {
        left: Ty,
        right: Ty,
        result: Ty,
        declared: Ty,
    },
    Concat,
    References,
}

pub fn apply_unary(typer: &mut Typer, op: Option<UnaryOp>, operand: Typed, span: Span) -> Typed {
    let may_be_constant = operand.may_be_constant;
    let number = typer.types().primitive(operand.erased()).filter(|&ty| is_numeric(ty));
    let (declared, value) = match (op, number) {
        (Some(UnaryOp::Not), _) => (Ty::BOOLEAN, typer.assign(operand, &Ty::BOOLEAN.into())),
        (Some(UnaryOp::Complement), Some(ty)) if ty.is_integral() => {
            (bounded(ty), typer.types().to_primitive(operand, bounded(ty)))
        }
        (Some(UnaryOp::Neg) | None, Some(ty)) => {
            let held = typer.arithmetic_type(promote(ty, operand.held_type()));
            (ty.promoted(), typer.types().to_primitive(operand, held))
        }
        _ => return unary_on_unknown(typer, operand, span),
    };
    let (ty, exact) = (value.ty, integer(&value).filter(|_| op == Some(UnaryOp::Neg)).map(|number| -number));
    let folded = match (op, &value.kind) {
        (Some(op), ExprKind::Constant(constant, _)) => op.fold(constant, ty),
        _ => None,
    };
    let kind = match (op, folded) {
        (None, _) => value.kind,
        (_, Some(folded)) => ExprKind::Constant(folded, Spelling::Plain),
        (Some(op), None) => ExprKind::Unary(op, Box::new(value)),
    };
    let expr = Expr { kind, ty, span };
    typer.note_if_wrapped((&expr, span), exact);
    Typed { expr, ty: declared.into(), may_be_constant }
}

fn unary_on_unknown(typer: &mut Typer, operand: Typed, span: Span) -> Typed {
    if !typer.types().is_doubtful(&operand.ty) {
        typer.findings.mismatch(
            format!("This operator does not apply to {}.", typer.types().show(operand.erased())),
            span,
        );
    }
    let (why, may_be_constant) = (why_unknown(&operand.expr), operand.may_be_constant);
    Typed { may_be_constant, ..typer.unknown(why, vec![operand.expr], Effects::Any, span) }
}

/// A constant string is the same object as any equal one, which the result of a concatenation is not.
pub fn as_interned(typer: &Typer, value: Typed) -> Typed {
    let is_unfolded =
        matches!(value.expr.kind, ExprKind::Chain { .. }) && value.erased() == typer.types().string();
    if !is_unfolded || !value.may_be_constant {
        return value;
    }
    let (why, span) = ("this string may be a constant whose value is not known".to_owned(), value.expr.span);
    Typed { may_be_constant: true, ..typer.unknown_of(value.ty, why, vec![value.expr], Effects::None, span) }
}

/// `left op right`. If `left` is the earlier part of the same chain, that chain grows.
pub fn binary(typer: &mut Typer, left: Typed, op: BinaryOp, right: Typed, is_same_chain: bool) -> Typed {
    let (span, may_be_constant) =
        (left.expr.span.to(right.expr.span), left.may_be_constant && right.may_be_constant);
    typer.assumptions().suggest_operands(&left, op, &right);
    let left = if is_equality(op) { as_interned(typer, left) } else { left };
    let left = with_forced_type(typer, left, op, right.erased(), false);
    let right = with_forced_type(typer, right, op, left.erased(), true);
    let Some(rule) = rule(typer, &left, op, &right) else {
        return Typed { may_be_constant, ..binary_on_unknown(typer, left, op, right, span) };
    };
    let declared = match rule {
        Rule::Primitive { declared, .. } => declared,
        Rule::Concat => typer.types().string(),
        Rule::References => Ty::BOOLEAN,
    };
    let operands = integer(&left.expr).zip(integer(&right.expr)).filter(|_| is_arithmetic(op));
    let exact =
        operands.zip(op.operator()).and_then(|((a, b), operator)| fold::integer(operator, Ty::BIG, a, b));
    let link = link(typer.types(), left.held_type(), op, right, rule, span);
    let expr = joined(typer.types(), left.expr, link, is_same_chain, may_be_constant);
    typer.note_if_wrapped((&expr, span), exact);
    Typed { expr, ty: declared.into(), may_be_constant }
}

/// Gives an operand the type that the operator or the other operand forces on it.
pub fn with_forced_type(typer: &mut Typer, operand: Typed, op: BinaryOp, other: Ty, is_right: bool) -> Typed {
    let is_plain_reference = other.is_reference() && typer.types().primitive(other).is_none();
    let forced = match op {
        _ if is_logical(op) => Ty::BOOLEAN,
        _ if operand.erased() != Ty::UNKNOWN && !(operand.ty.is_vague() && other == Ty::BOOLEAN) => {
            return operand;
        }
        _ if other == Ty::BOOLEAN && (is_bitwise(op) || is_equality(op)) => Ty::BOOLEAN,
        _ if is_shift(op) && is_right => Ty::LONG,
        _ if is_equality(op) && is_plain_reference => typer.types().object(),
        BinaryOp::Add if other == typer.types().string() => typer.types().object(),
        _ => return operand,
    };
    let may_be_constant = operand.may_be_constant;
    let expr = if is_logical(op) {
        typer.assign(operand, &forced.into())
    } else {
        typer.as_unknown(operand.expr, forced)
    };
    Typed { expr, ty: forced.into(), may_be_constant }
}

pub fn rule(typer: &Typer, left: &Typed, op: BinaryOp, right: &Typed) -> Option<Rule> {
    let (a, b) = (left.erased(), right.erased());
    if a == Ty::UNKNOWN || b == Ty::UNKNOWN {
        return None;
    }
    if op == BinaryOp::Add && (a == typer.types().string() || b == typer.types().string()) {
        return Some(Rule::Concat);
    }
    if is_equality(op) && a.is_reference() && b.is_reference() {
        return Some(Rule::References);
    }
    let (a, b) = (typer.types().primitive(a)?, typer.types().primitive(b)?);
    let uniform = |ty, result, declared| Some(Rule::Primitive { left: ty, right: ty, result, declared });
    let held = promote(promote(a, b), promote(left.held_type(), right.held_type()));
    if a == Ty::BOOLEAN || b == Ty::BOOLEAN {
        uniform(a, a, a).filter(|_| a == b && (is_logical(op) || is_bitwise(op) || is_equality(op)))
    } else if is_arithmetic(op) {
        uniform(typer.arithmetic_type(held), typer.arithmetic_type(held), promote(a, b))
    } else if gives_truth(op) {
        uniform(held, Ty::BOOLEAN, Ty::BOOLEAN)
    } else if !a.is_integral() || !b.is_integral() {
        None
    } else if is_shift(op) {
        Some(Rule::Primitive {
            left: bounded(a),
            right: bounded(b),
            result: bounded(a),
            declared: bounded(a),
        })
    } else {
        let ty = promote(bounded(a), bounded(b));
        uniform(ty, ty, ty)
    }
}

pub fn link(types: Types, from: Ty, op: BinaryOp, right: Typed, rule: Rule, span: Span) -> Link {
    match rule {
        Rule::Primitive { left, right: to, result, .. } => Link {
            convert: types.primitive_steps(from, left),
            op,
            right: types.to_primitive(right, to),
            ty: result,
            span,
        },
        Rule::Concat => {
            let right = types.convert(right.expr, Conversion::Text);
            Link { convert: vec![Conversion::Text], op: BinaryOp::Concat, right, ty: types.string(), span }
        }
        Rule::References => Link { convert: Vec::new(), op, right: right.expr, ty: Ty::BOOLEAN, span },
    }
}

fn joined(types: Types, mut left: Expr, mut link: Link, is_same_chain: bool, may_fold: bool) -> Expr {
    let (ty, span) = (link.ty, link.span);
    if let (ExprKind::Chain { links, .. }, true) = (&mut left.kind, is_same_chain) {
        links.push(link);
        return Expr { ty, span, ..left };
    }
    let first =
        std::mem::take(&mut link.convert).into_iter().fold(left, |left, step| types.convert(left, step));
    if let (ExprKind::Constant(a, _), ExprKind::Constant(b, _), true) =
        (&first.kind, &link.right.kind, may_fold)
        && let Some(folded) = link.op.fold(a, b, ty)
    {
        return Expr { kind: ExprKind::Constant(folded, Spelling::Plain), ty, span };
    }
    Expr { kind: ExprKind::Chain { first: Box::new(first), links: vec![link] }, ty, span }
}

/// The operands stay a flat list, so that a long sum does not nest. Each step may throw before the next.
fn binary_on_unknown(typer: &mut Typer, left: Typed, op: BinaryOp, right: Typed, span: Span) -> Typed {
    reject_operands(typer, &left, op, &right, span);
    let ty = if gives_truth(op) { Ty::BOOLEAN } else { Ty::UNKNOWN };
    let why = why_unknown(if typer.types().is_doubtful(&left.ty) { &left.expr } else { &right.expr });
    let step = typer.unknown(why.clone(), vec![right.expr], Effects::Any, span).expr;
    let mut operands = match left.expr.kind {
        ExprKind::Unknown(before) if !before.has_effects && !before.has_receiver => before.operands,
        _ => vec![left.expr],
    };
    operands.push(step);
    typer.unknown_of(ty.into(), why, operands, Effects::None, span)
}

pub fn reject_operands(typer: &mut Typer, left: &Typed, op: BinaryOp, right: &Typed, span: Span) {
    let (a, b) = (left.erased(), right.erased());
    let may_hold = |reference: Ty, primitive: Ty| {
        let own_box = typer.program.known.box_of(primitive).map(Ty::class);
        is_primitive(primitive)
            && own_box.is_none_or(|own_box| typer.program.subtype(own_box, reference) != Some(false))
    };
    let is_unsure =
        |operand: &Typed| typer.types().is_doubtful(&operand.ty) || operand.ty.form == Form::Function;
    if !is_unsure(left) && !is_unsure(right) && !(is_equality(op) && (may_hold(a, b) || may_hold(b, a))) {
        typer.findings.mismatch(
            format!(
                "This operator does not apply to {} and {}.",
                typer.types().show(a),
                typer.types().show(b)
            ),
            span,
        );
    }
}

pub fn element(typer: &mut Typer, array: Typed, index: Expr, span: Span) -> Typed {
    let is_assumed_array = typer.assumptions().suggest_array(&array.expr);
    if let Some(element) = array.ty.element().or(is_assumed_array.then(Type::default)) {
        let ty = array.expr.ty.element().unwrap_or(element.erased);
        let kind = ExprKind::Index { array: Box::new(array.expr), index: Box::new(index) };
        return Typed::of(Expr { kind, ty, span }, element);
    }
    if !array.ty.is_vague() {
        let hint = if array.erased() == typer.types().string() { " Use `charAt`." } else { "" };
        typer.findings.mismatch(
            format!("This is a {}, not an array.{hint}", typer.types().show(array.erased())),
            array.expr.span,
        );
    }
    let why = why_unknown(&array.expr);
    typer.unknown(why, vec![array.expr, index], Effects::Any, span)
}
