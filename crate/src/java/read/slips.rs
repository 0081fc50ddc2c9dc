//! Valid Java that the grammar reads without complaint, but not as javac does.

use crate::java::ast::BinaryOp;
use crate::java::syntax::{Expr, ExprKind, StmtKind};
use crate::source::Span;

/// `operand++`. The grammar reads `-i++` as `(-i)++`, which is never Java.
pub fn postfix<'a>(operand: Expr<'a>, op: BinaryOp, token: Span) -> ExprKind<'a> {
    let inward = |inner: Box<Expr<'a>>| {
        Box::new(Expr { span: inner.span.to(token), kind: postfix(*inner, op, token) })
    };
    match operand.kind {
        ExprKind::Unary(prefix, inner) => ExprKind::Unary(prefix, inward(inner)),
        ExprKind::Cast(types, inner) => ExprKind::Cast(types, inward(inner)),
        _ => ExprKind::Step { target: Box::new(operand), op, is_postfix: true },
    }
}

/// `value;`. The grammar reads a switch statement that an empty statement follows as an expression.
pub fn expression_statement(value: Expr) -> StmtKind {
    StmtKind::Expr(value)
}
