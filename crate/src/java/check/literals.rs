//! Literals and class literals (JLS 15.8.1, 15.8.2).

use super::typed::Typed;
use super::typer::Typer;
use crate::java::ast::{ExprKind, Spelling, UnaryOp};
use crate::java::generic::Type;
use crate::java::literal;
use crate::source::Span;
use crate::syntax::TypeRef;
use crate::types::Constant;

pub fn literal(typer: &mut Typer, text: &str, is_negated: bool, span: Span) -> Typed {
    let read = match text.starts_with('"') {
        true => literal::string(text).map(|units| (Constant::Text(units.into()), typer.types().string())),
        false => literal::value(text, is_negated),
    };
    match read {
        Ok((value, ty)) => Typed::new(ExprKind::Constant(value, spelling_of(text)), ty.into(), span),
        Err(message) => typer.error(message, span),
    }
}

/// `-1` and `-0x80` are each one constant.
pub fn negative_literal(typer: &mut Typer, text: &str, span: Span) -> Typed {
    let mut number = literal(typer, text, true, span);
    if let ExprKind::Constant(value, spelling) = &mut number.expr.kind {
        let was_negative = matches!(*value, Constant::Int(n) if n < 0);
        *value = UnaryOp::Neg.fold(value, number.ty.erased).unwrap_or(Constant::Null);
        *spelling = match spelling {
            Spelling::Literal(text) if !was_negative => Spelling::Literal(format!("-{text}").into()),
            _ => Spelling::Plain,
        };
    }
    number
}

pub fn class_literal(typer: &mut Typer, written: &TypeRef, span: Span) -> Typed {
    let ty = typer.resolve(written).erased;
    let argument = match typer.program.known.box_of(ty) {
        Some(boxed) => boxed.into(),
        None if ty.is_reference() => ty.into(),
        None => Type::vague(typer.types().object()),
    };
    Typed::new(ExprKind::ClassLiteral(ty), Type::applied(typer.program.known.class, vec![argument]), span)
}

fn spelling_of(text: &str) -> Spelling {
    let is_decimal =
        text.bytes().all(|byte| byte.is_ascii_digit()) && (text == "0" || !text.starts_with('0'));
    // A string is printed from its value: its text may hold what would end a comment.
    let is_plain = is_decimal || text.starts_with(['"', 't', 'f', 'n']);
    if is_plain { Spelling::Plain } else { Spelling::Literal(text.into()) }
}
