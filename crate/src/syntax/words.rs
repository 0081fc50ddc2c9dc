//! The keywords and operators that Java and JML share.

use super::{BinaryOp, UnaryOp};
use crate::types::Ty;

/// The type that a keyword names.
pub fn builtin_type(keyword: &str) -> Option<Ty> {
    Some(match keyword {
        "int" => Ty::INT,
        "boolean" => Ty::BOOLEAN,
        "void" => Ty::VOID,
        "long" => Ty::LONG,
        "double" => Ty::DOUBLE,
        "char" => Ty::CHAR,
        "byte" => Ty::BYTE,
        "short" => Ty::SHORT,
        "float" => Ty::FLOAT,
        _ => return None,
    })
}

/// Java's binary operators, each with its precedence: higher binds tighter.
pub fn binary_operator(symbol: &str) -> Option<(BinaryOp, u8)> {
    Some(match symbol {
        "||" => (BinaryOp::Or, 1),
        "&&" => (BinaryOp::And, 2),
        "|" => (BinaryOp::BitOr, 3),
        "^" => (BinaryOp::BitXor, 4),
        "&" => (BinaryOp::BitAnd, 5),
        "==" => (BinaryOp::Eq, 6),
        "!=" => (BinaryOp::Ne, 6),
        "<" => (BinaryOp::Lt, 7),
        "<=" => (BinaryOp::Le, 7),
        ">" => (BinaryOp::Gt, 7),
        ">=" => (BinaryOp::Ge, 7),
        "<<" => (BinaryOp::Shl, 8),
        ">>" => (BinaryOp::Shr, 8),
        ">>>" => (BinaryOp::Ushr, 8),
        "+" => (BinaryOp::Add, 9),
        "-" => (BinaryOp::Sub, 9),
        "*" => (BinaryOp::Mul, 10),
        "/" => (BinaryOp::Div, 10),
        "%" => (BinaryOp::Rem, 10),
        _ => return None,
    })
}

/// A prefix operator, as `ExprKind::Unary` holds it.
pub fn unary_operator(symbol: &str) -> Option<Option<UnaryOp>> {
    Some(match symbol {
        "+" => None,
        "-" => Some(UnaryOp::Neg),
        "!" => Some(UnaryOp::Not),
        "~" => Some(UnaryOp::Complement),
        _ => return None,
    })
}
