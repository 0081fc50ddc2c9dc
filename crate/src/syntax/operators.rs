//! The operators of Java and the quantifiers of JML.

use crate::fold::{self, Comparison, Operator};
use crate::types::{Constant, Ty};

/// A class file cannot hold a longer string constant, so javac accepts none.
const CLASS_FILE_STRING_UNITS: usize = 0xFFFF;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Neg,
    Not,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Shl,
    Shr,
    Ushr,
    /// `&`, on integers or booleans; likewise the next two.
    BitAnd,
    BitOr,
    BitXor,
    Lt,
    Le,
    Gt,
    Ge,
    /// Also JML's `<==>`.
    Eq,
    Ne,
    And,
    Or,
    /// JML's `==>`.
    Implies,
    /// `+` on two strings, each of which went through `Conversion::Text` unless it is a constant.
    Concat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Forall,
    Exists,
    Sum,
    Product,
    NumOf,
    Min,
    Max,
}

impl UnaryOp {
    /// The value of this operator on a promoted constant of type `ty`.
    pub(crate) fn fold(self, value: &Constant, ty: Ty) -> Option<Constant> {
        match (self, value) {
            (UnaryOp::Not, Constant::Bool(truth)) => Some(Constant::Bool(!truth)),
            (UnaryOp::Not, _) => None,
            (UnaryOp::Neg, _) => fold::negate(ty, value),
            (UnaryOp::Complement, _) => fold::complement(value),
        }
    }
}

impl BinaryOp {
    /// What this operator computes on numbers, if its result is a number.
    pub(crate) fn operator(self) -> Option<Operator> {
        Some(match self {
            BinaryOp::Add => Operator::Add,
            BinaryOp::Sub => Operator::Sub,
            BinaryOp::Mul => Operator::Mul,
            BinaryOp::Div => Operator::Div,
            BinaryOp::Rem => Operator::Rem,
            BinaryOp::Shl => Operator::Shl,
            BinaryOp::Shr => Operator::Shr,
            BinaryOp::Ushr => Operator::Ushr,
            BinaryOp::BitAnd => Operator::And,
            BinaryOp::BitOr => Operator::Or,
            BinaryOp::BitXor => Operator::Xor,
            _ => return None,
        })
    }

    /// The order test that this operator is, if it is one.
    pub(crate) fn comparison(self) -> Option<Comparison> {
        Some(match self {
            BinaryOp::Lt => Comparison::Lt,
            BinaryOp::Le => Comparison::Le,
            BinaryOp::Gt => Comparison::Gt,
            BinaryOp::Ge => Comparison::Ge,
            _ => return None,
        })
    }

    /// The value of this operator on two constants that are converted already, where `ty` is the type of the
    /// result. None if that is not a constant expression (JLS 15.29), as for `1 / 0`.
    pub(crate) fn fold(self, left: &Constant, right: &Constant, ty: Ty) -> Option<Constant> {
        use Constant::{Bool, Text};
        Some(match (self, left, right) {
            (BinaryOp::Eq, ..) => Bool(fold::equal(left, right)),
            (BinaryOp::Ne, ..) => Bool(!fold::equal(left, right)),
            (BinaryOp::And | BinaryOp::BitAnd, Bool(a), Bool(b)) => Bool(a & b),
            (BinaryOp::Or | BinaryOp::BitOr, Bool(a), Bool(b)) => Bool(a | b),
            (BinaryOp::BitXor, Bool(a), Bool(b)) => Bool(a ^ b),
            (BinaryOp::Implies, Bool(a), Bool(b)) => Bool(!a | b),
            (BinaryOp::Concat, Text(a), Text(b)) if a.len() + b.len() <= CLASS_FILE_STRING_UNITS => {
                Text([&a[..], b].concat().into())
            }
            _ => match self.comparison() {
                Some(comparison) => Bool(fold::compare(comparison, left, right)),
                None => fold::binary(self.operator()?, ty, left, right)?,
            },
        })
    }
}
