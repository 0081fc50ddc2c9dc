//! Unary and binary operators: promotion (JLS 5.6), concatenation and folding.

use super::conditionals::MOST_TYPE_CHANGES;
use super::conversions::{is_numeric, is_primitive};
use super::{Checker, Effects, Typed};
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, Link, Spelling, UnaryOp};
use crate::java::generic::Form;
use crate::source::Span;
use crate::syntax;
use crate::types::{Constant, Ty};

/// Binary numeric promotion.
pub fn promote(a: Ty, b: Ty) -> Ty {
    [Ty::DOUBLE, Ty::FLOAT, Ty::BIG, Ty::LONG].into_iter().find(|&ty| a == ty || b == ty).unwrap_or(Ty::INT)
}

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

fn is_logical(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::And | BinaryOp::Or | BinaryOp::Implies)
}

fn gives_truth(op: BinaryOp) -> bool {
    !is_arithmetic(op) && !is_shift(op) && !is_bitwise(op)
}

/// Bits are taken from a bounded integer, even in a specification.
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

impl<'a> Checker<'a, '_> {
    pub(super) fn apply_unary(&mut self, op: Option<UnaryOp>, operand: Typed, span: Span) -> Typed {
        let may_be_constant = operand.may_be_constant;
        let number = self.primitive(operand.erased()).filter(|&ty| is_numeric(ty));
        let (declared, value) = match (op, number) {
            (Some(UnaryOp::Not), _) => (Ty::BOOLEAN, self.assign(operand, &Ty::BOOLEAN.into())),
            (Some(UnaryOp::Complement), Some(ty)) if ty.is_integral() => {
                (bounded(ty), self.to_primitive(operand, bounded(ty)))
            }
            (Some(UnaryOp::Neg) | None, Some(ty)) => {
                let held = self.arithmetic_type(promote(ty, operand.carrier()));
                (ty.promoted(), self.to_primitive(operand, held))
            }
            _ => return self.unary_on_unknown(operand, span),
        };
        let ty = value.ty;
        let folded = match (op, &value.kind) {
            (Some(op), ExprKind::Constant(constant, _)) => op.fold(constant, ty),
            _ => None,
        };
        let kind = match (op, folded) {
            (None, _) => value.kind,
            (_, Some(folded)) => ExprKind::Constant(folded, Spelling::Plain),
            (Some(op), None) => ExprKind::Unary(op, Box::new(value)),
        };
        Typed { expr: Expr { kind, ty, span }, ty: declared.into(), may_be_constant }
    }

    fn unary_on_unknown(&mut self, operand: Typed, span: Span) -> Typed {
        if !self.is_doubtful(&operand.ty) {
            self.mismatch(format!("This operator does not apply to {}.", self.show(operand.erased())), span);
        }
        let (why, may_be_constant) = (self.why_unknown(&operand.expr), operand.may_be_constant);
        Typed { may_be_constant, ..self.unknown(why, vec![operand.expr], Effects::Any, span) }
    }

    /// A specification computes with unbounded integers, except inside `\java_math`.
    pub(super) fn arithmetic_type(&self, promoted: Ty) -> Ty {
        if promoted.is_integral() && self.spec.is_some_and(|spec| !spec.wraps) { Ty::BIG } else { promoted }
    }

    pub(super) fn chain(
        &mut self,
        first: &syntax::Expr<'a>,
        links: &[(BinaryOp, syntax::Expr<'a>)],
        span: Span,
    ) -> Typed {
        let test = links.first().and_then(|(op, second)| self.class_test(first, *op, second));
        let done = usize::from(test.is_some());
        let mut left = test.unwrap_or_else(|| self.value(first));
        let (scope, mut breaks) = (self.locals.mark(), 0);
        for (index, (op, written)) in links.iter().enumerate().skip(done) {
            self.locals.leave(scope);
            if is_logical(*op) {
                self.enter_bindings(&left.expr, *op != BinaryOp::Or);
            }
            let right = self.value(written);
            let was_chain = matches!(left.expr.kind, ExprKind::Chain { .. });
            left = self.binary(left, *op, right, index > 0);
            breaks += usize::from(was_chain && matches!(left.expr.kind, ExprKind::Unknown(_)));
            if breaks > MOST_TYPE_CHANGES {
                left = self.refuse_type_changes(span);
            }
        }
        self.locals.leave(scope);
        left.expr.span = span;
        self.as_interned(left)
    }

    /// A constant string is the same object as any equal one, which the result of a concatenation is not.
    fn as_interned(&self, value: Typed) -> Typed {
        let is_unfolded =
            matches!(value.expr.kind, ExprKind::Chain { .. }) && value.erased() == self.string();
        if !is_unfolded || !value.may_be_constant {
            return value;
        }
        let (why, span) =
            ("this string may be a constant whose value is not known".to_owned(), value.expr.span);
        Typed {
            may_be_constant: true,
            ..self.unknown_of(value.ty, why, vec![value.expr], Effects::None, span)
        }
    }

    /// `left op right`. If `left` is the earlier part of the same chain, that chain grows.
    pub(super) fn binary(&mut self, left: Typed, op: BinaryOp, right: Typed, is_same_chain: bool) -> Typed {
        let (span, may_be_constant) =
            (left.expr.span.to(right.expr.span), left.may_be_constant && right.may_be_constant);
        self.suggest_operands(&left, op, &right);
        let left = if is_equality(op) { self.as_interned(left) } else { left };
        let left = self.settle(left, op, right.erased(), false);
        let right = self.settle(right, op, left.erased(), true);
        let Some(rule) = self.rule(&left, op, &right) else {
            return Typed { may_be_constant, ..self.binary_on_unknown(left, op, right, span) };
        };
        let declared = match rule {
            Rule::Primitive { declared, .. } => declared,
            Rule::Concat => self.string(),
            Rule::References => Ty::BOOLEAN,
        };
        let link = self.link(left.carrier(), op, right, rule, span);
        let expr = self.joined(left.expr, link, is_same_chain, may_be_constant);
        Typed { expr, ty: declared.into(), may_be_constant }
    }

    /// Gives an operand the type that the operator or the other operand forces on it.
    pub(super) fn settle(&mut self, operand: Typed, op: BinaryOp, other: Ty, is_right: bool) -> Typed {
        let is_plain_reference = other.is_reference() && self.primitive(other).is_none();
        let forced = match op {
            _ if is_logical(op) => Ty::BOOLEAN,
            _ if operand.erased() != Ty::UNKNOWN && !(operand.ty.is_vague() && other == Ty::BOOLEAN) => {
                return operand;
            }
            _ if other == Ty::BOOLEAN && (is_bitwise(op) || is_equality(op)) => Ty::BOOLEAN,
            _ if is_shift(op) && is_right => Ty::LONG,
            _ if is_equality(op) && is_plain_reference => self.object(),
            BinaryOp::Add if other == self.string() => self.object(),
            _ => return operand,
        };
        let may_be_constant = operand.may_be_constant;
        let expr = if is_logical(op) {
            self.assign(operand, &forced.into())
        } else {
            self.blur(operand.expr, forced)
        };
        Typed { expr, ty: forced.into(), may_be_constant }
    }

    pub(super) fn rule(&self, left: &Typed, op: BinaryOp, right: &Typed) -> Option<Rule> {
        let (a, b) = (left.erased(), right.erased());
        if a == Ty::UNKNOWN || b == Ty::UNKNOWN {
            return None;
        }
        if op == BinaryOp::Add && (a == self.string() || b == self.string()) {
            return Some(Rule::Concat);
        }
        if is_equality(op) && a.is_reference() && b.is_reference() {
            return Some(Rule::References);
        }
        let (a, b) = (self.primitive(a)?, self.primitive(b)?);
        let uniform = |ty, result, declared| Some(Rule::Primitive { left: ty, right: ty, result, declared });
        let held = promote(promote(a, b), promote(left.carrier(), right.carrier()));
        if a == Ty::BOOLEAN || b == Ty::BOOLEAN {
            uniform(a, a, a).filter(|_| a == b && (is_logical(op) || is_bitwise(op) || is_equality(op)))
        } else if is_arithmetic(op) {
            uniform(self.arithmetic_type(held), self.arithmetic_type(held), promote(a, b))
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

    pub(super) fn link(&self, from: Ty, op: BinaryOp, right: Typed, rule: Rule, span: Span) -> Link {
        match rule {
            Rule::Primitive { left, right: to, result, .. } => Link {
                convert: self.primitive_steps(from, left),
                op,
                right: self.to_primitive(right, to),
                ty: result,
                span,
            },
            Rule::Concat => {
                let right = self.convert(right.expr, Conversion::Text);
                Link { convert: vec![Conversion::Text], op: BinaryOp::Concat, right, ty: self.string(), span }
            }
            Rule::References => Link { convert: Vec::new(), op, right: right.expr, ty: Ty::BOOLEAN, span },
        }
    }

    fn joined(&self, mut left: Expr, mut link: Link, is_same_chain: bool, may_fold: bool) -> Expr {
        let (ty, span) = (link.ty, link.span);
        if let (ExprKind::Chain { links, .. }, true) = (&mut left.kind, is_same_chain) {
            links.push(link);
            return Expr { ty, span, ..left };
        }
        let first =
            std::mem::take(&mut link.convert).into_iter().fold(left, |left, step| self.convert(left, step));
        if let (ExprKind::Constant(a, _), ExprKind::Constant(b, _), true) =
            (&first.kind, &link.right.kind, may_fold)
            && let Some(folded) = link.op.fold(a, b, ty)
        {
            return Expr { kind: ExprKind::Constant(folded, Spelling::Plain), ty, span };
        }
        Expr { kind: ExprKind::Chain { first: Box::new(first), links: vec![link] }, ty, span }
    }

    /// The operands stay a flat list, so that a long sum does not nest. Each step may throw before the next.
    fn binary_on_unknown(&mut self, left: Typed, op: BinaryOp, right: Typed, span: Span) -> Typed {
        self.reject_operands(&left, op, &right, span);
        let ty = if gives_truth(op) { Ty::BOOLEAN } else { Ty::UNKNOWN };
        let why = self.why_unknown(if self.is_doubtful(&left.ty) { &left.expr } else { &right.expr });
        let step = self.unknown(why.clone(), vec![right.expr], Effects::Any, span).expr;
        let mut operands = match left.expr.kind {
            ExprKind::Unknown(before) if !before.has_effects && !before.has_receiver => before.operands,
            _ => vec![left.expr],
        };
        operands.push(step);
        self.unknown_of(ty.into(), why, operands, Effects::None, span)
    }

    pub(super) fn reject_operands(&mut self, left: &Typed, op: BinaryOp, right: &Typed, span: Span) {
        let (a, b) = (left.erased(), right.erased());
        let may_hold = |reference: Ty, primitive: Ty| {
            let own_box = self.program.known.box_of(primitive).map(Ty::class);
            is_primitive(primitive)
                && own_box.is_none_or(|own_box| self.program.subtype(own_box, reference) != Some(false))
        };
        let is_unsure = |operand: &Typed| self.is_doubtful(&operand.ty) || operand.ty.form == Form::Function;
        if !is_unsure(left) && !is_unsure(right) && !(is_equality(op) && (may_hold(a, b) || may_hold(b, a))) {
            self.mismatch(
                format!("This operator does not apply to {} and {}.", self.show(a), self.show(b)),
                span,
            );
        }
    }

    pub(super) fn constant(&self, value: Constant, ty: Ty, span: Span) -> Typed {
        Typed::new(ExprKind::Constant(value, Spelling::Plain), ty.into(), span)
    }
}
