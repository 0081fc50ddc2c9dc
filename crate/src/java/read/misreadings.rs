//! Code that tree-sitter's grammar accepts but reads differently from javac.

use super::tree::{Kind, Node};
use crate::java::ast::BinaryOp;
use crate::source::Span;
use crate::syntax::{Expr, ExprKind, builtin_type};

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

/// The parentheses of each `(a)` in `(a) - b` that was read as a cast. Only a cast to a primitive type may
/// have a sign after it (JLS 15.16). Around a name they mean nothing, so they can be blanked.
pub fn false_casts(root: Node, text: &str) -> Vec<u32> {
    let mut parentheses = Vec::new();
    for cast in root.descendants().filter(|node| node.kind() == Kind::Cast) {
        let mut parts = cast.parts();
        let is_name = parts.next().is_some_and(|ty| matches!(ty.kind(), Kind::TypeName | Kind::ScopedType));
        if is_name && parts.next().is_some_and(|operand| operand.span().of(text).starts_with(['+', '-'])) {
            let tokens = cast.children().filter(|token| matches!(token.span().of(text), "(" | ")"));
            parentheses.extend(tokens.map(|token| token.span().start));
        }
    }
    parentheses
}

/// The keywords that people put where a name belongs.
pub fn is_reserved(word: &str) -> bool {
    matches!(
        word,
        "return"
            | "break"
            | "continue"
            | "throw"
            | "throws"
            | "if"
            | "for"
            | "while"
            | "do"
            | "switch"
            | "try"
            | "new"
            | "class"
            | "goto"
            | "const"
            | "public"
            | "private"
            | "static"
            | "final"
    ) || builtin_type(word).is_some()
}
