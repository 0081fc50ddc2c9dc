//! `c ? a : b` (JLS 15.25).

use super::typed::{Effects, Typed, narrows, why_unknown};
use super::typer::Typer;
use super::types::{Types, is_numeric, is_primitive, promote};
use crate::java::ast::{Conversion, Expr, ExprKind, Spelling};
use crate::java::generic::{Form, Type};
use crate::limits::reading::MAX_TYPE_CHANGES_PER_CHAIN;
use crate::source::{Problem, Severity, Span};
use crate::types::{Constant, Ty};

/// The type of a choice between values.
#[derive(Clone)]
pub struct Choice {
    pub declared: Type,
    /// The type that holds the value. It is unknown if the conversions of the values are.
    pub held: Ty,
}

impl Choice {
    pub fn of(declared: Type) -> Choice {
        Choice { held: declared.erased, declared }
    }
}

/// Finds the type of the chain from its last arm to its first, since `?:` groups to the right. Until it is
/// done, the arms are held in reverse order.
pub fn join_arms(
    typer: &mut Typer,
    arms: Vec<(Expr, bool, Typed)>,
    last: Typed,
    target: Option<&Type>,
    span: Span,
) -> Typed {
    let (mut rest, mut is_open, mut changes) = (last, false, 0);
    for (condition, may_be_constant, value) in arms.into_iter().rev() {
        let may_be_constant = may_be_constant && value.may_be_constant && rest.may_be_constant;
        let choice = choice(typer, &value, &rest, target);
        if is_open
            && rest.held_type() != choice.held
            && !(rest.held_type().is_reference() && choice.held.is_reference())
        {
            changes += 1;
            if changes > MAX_TYPE_CHANGES_PER_CHAIN {
                return refuse_type_changes(typer, span);
            }
            (rest.expr, is_open) = (in_order(rest.expr), false);
        }
        let (value, otherwise) = (
            as_choice(typer, value, &choice),
            if is_open { rest.expr } else { as_choice(typer, rest, &choice) },
        );
        let span = condition.span.to(span);
        let kind = prepend(condition, value, otherwise, is_open, may_be_constant);
        is_open = matches!(kind, ExprKind::Conditional { .. });
        rest = Typed { expr: Expr { kind, ty: choice.held, span }, ty: choice.declared, may_be_constant };
    }
    rest.expr = Expr { span, ..in_order(rest.expr) };
    rest.may_be_constant &=
        is_primitive(rest.erased()) || rest.erased() == typer.types().string() || rest.ty.is_vague();
    rest
}

pub fn refuse_type_changes(typer: &mut Typer, span: Span) -> Typed {
    let message = format!(
        "This chain changes type more than {MAX_TYPE_CHANGES_PER_CHAIN} times, which is farspec's limit."
    );
    typer.findings.refusal = Some(Problem { severity: Severity::Warning, message: message.clone(), span });
    typer.unknown(message, Vec::new(), Effects::Any, span)
}

pub fn as_choice(typer: &mut Typer, value: Typed, choice: &Choice) -> Expr {
    match choice.held {
        _ if value.ty.form == Form::Function => typer.assign(value, &choice.declared),
        Ty::UNKNOWN => {
            let (why, span) = (why_unknown(&value.expr), value.expr.span);
            // Unboxing may throw.
            let effects = if is_primitive(value.erased()) { Effects::None } else { Effects::Any };
            typer.unknown(why, vec![value.expr], effects, span).expr
        }
        held if typer.types().primitive(value.erased()).is_some_and(is_numeric) && is_numeric(held) => {
            typer.types().to_primitive(value, held)
        }
        held if held.is_reference() && value.erased().is_reference() => value.expr,
        _ => typer.assign(value, &choice.declared),
    }
}

fn choice(typer: &mut Typer, a: &Typed, b: &Typed, target: Option<&Type>) -> Choice {
    typer.assumptions().suggest_same(&a.expr, b);
    typer.assumptions().suggest_same(&b.expr, a);
    if a.ty.form == Form::Function || b.ty.form == Form::Function {
        let target = target.filter(|target| target.erased.is_reference());
        return Choice::of(target.cloned().unwrap_or_else(|| Type::vague(typer.types().object())));
    }
    let is_reference = |value: &Typed| value.erased().is_reference() && !may_be_box(typer.types(), value);
    if is_reference(a) || is_reference(b) {
        return reference_choice(typer.types(), a, b);
    }
    if a.ty == b.ty && a.held_type() == b.held_type() && !a.ty.is_vague() {
        return Choice { declared: a.ty.clone(), held: a.held_type() };
    }
    let primitive = |value: &Typed| {
        typer.types().primitive(value.erased()).filter(|_| !is_inferred(typer.types(), &value.expr))
    };
    match (primitive(a), primitive(b)) {
        (Some(x), Some(y)) if is_numeric(x) && is_numeric(y) => numeric_choice(a, x, b, y),
        (Some(Ty::BOOLEAN), Some(Ty::BOOLEAN)) => Choice::of(Ty::BOOLEAN.into()),
        (Some(_), Some(_)) => reference_choice(typer.types(), a, b),
        // Widening between integer types is exact, so the type in between makes no difference.
        _ => match target.map(|target| target.erased) {
            Some(ty) if ty.is_integral() && ty == ty.promoted() || ty == Ty::BOOLEAN => Choice::of(ty.into()),
            _ => Choice::of(Type::default()),
        },
    }
}

fn may_be_box(types: Types, value: &Typed) -> bool {
    let holds_box = |class| types.program.subtype(Ty::class(class), value.erased()) != Some(false);
    let known = &types.program.known;
    known.unboxed(value.erased()).is_some()
        || value.ty.is_vague() && [known.integer, known.boolean].into_iter().any(holds_box)
}

/// Whether the value is the result of a generic method, which javac does not treat as a numeric operand of
/// `?:`.
fn is_inferred(types: Types, value: &Expr) -> bool {
    let ExprKind::Convert(Conversion::Erasure(_), inner) = &value.kind else { return false };
    let ExprKind::Call(call) = &inner.kind else { return false };
    let signature = types.program.generic_signature(call.method);
    signature.variables.iter().any(|&variable| signature.returns.mentions(variable))
}

fn reference_choice(types: Types, a: &Typed, b: &Typed) -> Choice {
    Choice::of(types.least_upper_bound(types.boxed_type(&a.ty), types.boxed_type(&b.ty)))
}

fn numeric_choice(a: &Typed, x: Ty, b: &Typed, y: Ty) -> Choice {
    let fitting = |value: &Typed, to: Ty| value.erased() == Ty::INT && narrows(value, to);
    let declared = match (x, y) {
        _ if x == y => x,
        (Ty::BYTE, Ty::SHORT) | (Ty::SHORT, Ty::BYTE) => Ty::SHORT,
        _ if fitting(b, x) && b.constant().is_some() => x,
        _ if fitting(a, y) && a.constant().is_some() => y,
        _ if fitting(b, x) || fitting(a, y) => Ty::UNKNOWN,
        _ => promote(x, y),
    };
    let is_unbounded = declared.is_integral() && (a.held_type() == Ty::BIG || b.held_type() == Ty::BIG);
    Choice { declared: declared.into(), held: if is_unbounded { Ty::BIG } else { declared } }
}

/// Adds an arm before `rest`. If `is_open`, `rest` is a conditional whose arms are in reverse.
fn prepend(condition: Expr, value: Expr, rest: Expr, is_open: bool, may_fold: bool) -> ExprKind {
    match (&condition.kind, &value.kind, rest.kind) {
        (
            ExprKind::Constant(Constant::Bool(truth), _),
            ExprKind::Constant(a, _),
            ExprKind::Constant(b, _),
        ) if may_fold => ExprKind::Constant(if *truth { a.clone() } else { b }, Spelling::Plain),
        (_, _, ExprKind::Conditional { mut arms, otherwise }) if is_open => {
            arms.push((condition, value));
            ExprKind::Conditional { arms, otherwise }
        }
        (_, _, kind) => ExprKind::Conditional {
            arms: vec![(condition, value)],
            otherwise: Box::new(Expr { kind, ..rest }),
        },
    }
}

fn in_order(mut chain: Expr) -> Expr {
    if let ExprKind::Conditional { arms, .. } = &mut chain.kind {
        arms.reverse();
    }
    chain
}
