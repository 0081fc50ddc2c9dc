//! `c ? a : b` (JLS 15.25).

use super::conversions::{is_numeric, is_primitive, narrows};
use super::operators::promote;
use super::{Checker, Effects, Typed};
use crate::java::ast::{Conversion, Expr, ExprKind, Spelling};
use crate::java::generic::{Form, Type};
use crate::source::{Problem, Severity, Span};
use crate::syntax;
use crate::types::{Constant, Hierarchy, Ty};

/// Each change of type along a chain is one more level in the typed tree.
pub const MOST_TYPE_CHANGES: usize = 8;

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

impl<'a> Checker<'a, '_> {
    pub(super) fn conditional(
        &mut self,
        written: &[(syntax::Expr<'a>, syntax::Expr<'a>)],
        otherwise: &syntax::Expr<'a>,
        target: Option<&Type>,
        span: Span,
    ) -> Typed {
        let scope = self.locals.mark();
        let mut arms = Vec::with_capacity(written.len());
        for (condition, value) in written {
            let condition = self.value(condition);
            let may_be_constant = condition.may_be_constant;
            let condition = self.assign(condition, &Ty::BOOLEAN.into());
            let arm = self.locals.mark();
            self.enter_bindings(&condition, true);
            let value = self.value(value);
            self.locals.leave(arm);
            self.enter_bindings(&condition, false);
            arms.push((condition, may_be_constant, value));
        }
        let otherwise = self.value(otherwise);
        self.locals.leave(scope);
        self.join_arms(arms, otherwise, target, span)
    }

    /// Types the chain from its end, as its grouping demands. Meanwhile the arms are in reverse.
    fn join_arms(
        &mut self,
        arms: Vec<(Expr, bool, Typed)>,
        last: Typed,
        target: Option<&Type>,
        span: Span,
    ) -> Typed {
        let (mut rest, mut is_open, mut changes) = (last, false, 0);
        for (condition, may_be_constant, value) in arms.into_iter().rev() {
            let may_be_constant = may_be_constant && value.may_be_constant && rest.may_be_constant;
            let choice = self.choice(&value, &rest, target);
            if is_open
                && rest.carrier() != choice.held
                && !(rest.carrier().is_reference() && choice.held.is_reference())
            {
                changes += 1;
                if changes > MOST_TYPE_CHANGES {
                    return self.refuse_type_changes(span);
                }
                (rest.expr, is_open) = (in_order(rest.expr), false);
            }
            let (value, otherwise) = (
                self.as_choice(value, &choice),
                if is_open { rest.expr } else { self.as_choice(rest, &choice) },
            );
            let span = condition.span.to(span);
            let kind = prepend(condition, value, otherwise, is_open, may_be_constant);
            is_open = matches!(kind, ExprKind::Conditional { .. });
            rest = Typed { expr: Expr { kind, ty: choice.held, span }, ty: choice.declared, may_be_constant };
        }
        rest.expr = Expr { span, ..in_order(rest.expr) };
        rest.may_be_constant &=
            is_primitive(rest.erased()) || rest.erased() == self.string() || rest.ty.is_vague();
        rest
    }

    pub(super) fn refuse_type_changes(&mut self, span: Span) -> Typed {
        let message =
            format!("This chain changes type more than {MOST_TYPE_CHANGES} times, which is farspec's limit.");
        self.refusal = Some(Problem { severity: Severity::Warning, message: message.clone(), span });
        self.unknown(message, Vec::new(), Effects::Any, span)
    }

    pub(super) fn as_choice(&mut self, value: Typed, choice: &Choice) -> Expr {
        match choice.held {
            _ if value.ty.form == Form::Function => self.assign(value, &choice.declared),
            Ty::UNKNOWN => {
                let (why, span) = (self.why_unknown(&value.expr), value.expr.span);
                let may_unbox = !is_primitive(value.erased());
                self.unknown(
                    why,
                    vec![value.expr],
                    if may_unbox { Effects::Any } else { Effects::None },
                    span,
                )
                .expr
            }
            held if self.primitive(value.erased()).is_some_and(is_numeric) && is_numeric(held) => {
                self.to_primitive(value, held)
            }
            held if held.is_reference() && value.erased().is_reference() => value.expr,
            _ => self.assign(value, &choice.declared),
        }
    }

    fn choice(&mut self, a: &Typed, b: &Typed, target: Option<&Type>) -> Choice {
        self.suggest_same(&a.expr, b);
        self.suggest_same(&b.expr, a);
        if a.ty.form == Form::Function || b.ty.form == Form::Function {
            let target = target.filter(|target| target.erased.is_reference());
            return Choice::of(target.cloned().unwrap_or_else(|| Type::vague(self.object())));
        }
        let is_reference = |value: &Typed| value.erased().is_reference() && !self.may_be_box(value);
        if is_reference(a) || is_reference(b) {
            return self.reference_choice(a, b);
        }
        if a.ty == b.ty && a.carrier() == b.carrier() && !a.ty.is_vague() {
            return Choice { declared: a.ty.clone(), held: a.carrier() };
        }
        let primitive =
            |value: &Typed| self.primitive(value.erased()).filter(|_| !self.is_inferred(&value.expr));
        match (primitive(a), primitive(b)) {
            (Some(x), Some(y)) if is_numeric(x) && is_numeric(y) => numeric_choice(a, x, b, y),
            (Some(Ty::BOOLEAN), Some(Ty::BOOLEAN)) => Choice::of(Ty::BOOLEAN.into()),
            (Some(_), Some(_)) => self.reference_choice(a, b),
            // Widening between integer types is exact, so the type in between makes no difference.
            _ => match target.map(|target| target.erased) {
                Some(ty) if ty.is_integral() && ty == ty.promoted() || ty == Ty::BOOLEAN => {
                    Choice::of(ty.into())
                }
                _ => Choice::of(Type::default()),
            },
        }
    }

    fn may_be_box(&self, value: &Typed) -> bool {
        let holds_box = |class| self.program.subtype(Ty::class(class), value.erased()) != Some(false);
        let known = &self.program.known;
        known.unboxed(value.erased()).is_some()
            || value.ty.is_vague() && [known.integer, known.boolean].into_iter().any(holds_box)
    }

    /// Whether the type comes from a generic method, which javac does not count as a number's.
    fn is_inferred(&self, value: &Expr) -> bool {
        let ExprKind::Convert(Conversion::Erasure(_), inner) = &value.kind else { return false };
        let ExprKind::Call(call) = &inner.kind else { return false };
        let signature = self.program.generic_signature(call.method);
        signature.variables.iter().any(|&variable| signature.returns.mentions(variable))
    }

    fn reference_choice(&self, a: &Typed, b: &Typed) -> Choice {
        Choice::of(self.least_upper_bound(self.boxed_type(&a.ty), self.boxed_type(&b.ty)))
    }

    pub(super) fn boxed_type(&self, ty: &Type) -> Type {
        match self.program.known.box_of(ty.erased) {
            Some(class) => class.into(),
            None if ty.erased == Ty::UNKNOWN || ty.erased == Ty::BIG => Type::vague(self.object()),
            None => ty.clone(),
        }
    }

    /// javac's bound may be an intersection, so ours is vague unless it is one of the two.
    pub(super) fn least_upper_bound(&self, a: Type, b: Type) -> Type {
        if a == b || b.erased == Ty::NULL {
            return a;
        }
        let erased = self.program.common_supertype(a.erased, b.erased);
        let is_whole = |ty: &Type| ty.erased == erased && ty.form == Form::Plain;
        match () {
            () if a.erased == Ty::NULL => b,
            () if is_whole(&a) || is_whole(&b) => erased.into(),
            () => Type::vague(erased),
        }
    }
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
    let is_unbounded = declared.is_integral() && (a.carrier() == Ty::BIG || b.carrier() == Ty::BIG);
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
