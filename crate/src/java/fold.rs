//! Java's operators on constants (JLS 15.29). Each gives None where the result is not a constant.

use std::cmp::Ordering;

use super::ast::{BinaryOp, UnaryOp};
use crate::types::{Constant, Text, Ty};

/// A class file holds no longer constant, so javac accepts none.
const LONGEST_STRING: usize = 0xFFFF;

fn real(value: f64, ty: Ty) -> Constant {
    Constant::real(if ty == Ty::FLOAT { f64::from(value as f32) } else { value })
}

pub fn convert(value: &Constant, to: Ty) -> Option<Constant> {
    Some(match (value, to) {
        (&Constant::Int(n), Ty::FLOAT) => Constant::real(f64::from(i64::try_from(n).ok()? as f32)),
        (&Constant::Int(n), Ty::DOUBLE) => Constant::real(i64::try_from(n).ok()? as f64),
        (&Constant::Int(n), _) => Constant::Int(to.wrap(n)),
        (&Constant::Real(bits), Ty::FLOAT | Ty::DOUBLE) => real(f64::from_bits(bits), to),
        (&Constant::Real(bits), Ty::LONG) => Constant::Int((f64::from_bits(bits) as i64).into()),
        (&Constant::Real(bits), _) if to != Ty::BIG => {
            Constant::Int(to.wrap((f64::from_bits(bits) as i32).into()))
        }
        _ => return None,
    })
}

pub fn unary(op: UnaryOp, value: &Constant, ty: Ty) -> Option<Constant> {
    Some(match (op, value) {
        (UnaryOp::Not, Constant::Bool(truth)) => Constant::Bool(!truth),
        (UnaryOp::Neg, Constant::Int(n)) => Constant::Int(ty.wrap(n.checked_neg()?)),
        (UnaryOp::Neg, Constant::Real(bits)) => Constant::real(-f64::from_bits(*bits)),
        (UnaryOp::Complement, Constant::Int(n)) => Constant::Int(!n),
        _ => return None,
    })
}

/// The operands are converted already, and `ty` is the type of the result.
pub fn binary(op: BinaryOp, left: &Constant, right: &Constant, ty: Ty) -> Option<Constant> {
    match (left, right) {
        (Constant::Bool(a), Constant::Bool(b)) => logic(op, *a, *b).map(Constant::Bool),
        (Constant::Int(a), Constant::Int(b)) if ty == Ty::BOOLEAN => compare(op, Some(a.cmp(b))),
        (Constant::Int(a), Constant::Int(b)) => integer(op, *a, *b, ty).map(|n| Constant::Int(ty.wrap(n))),
        (Constant::Real(a), Constant::Real(b)) => floating(op, f64::from_bits(*a), f64::from_bits(*b), ty),
        (Constant::Text(a), Constant::Text(b)) if op == BinaryOp::Concat => {
            (a.len() + b.len() <= LONGEST_STRING).then(|| Constant::Text([&a[..], b].concat().into()))
        }
        (Constant::Text(a), Constant::Text(b)) => compare(op, Some(a.cmp(b))),
        _ => None,
    }
}

fn logic(op: BinaryOp, a: bool, b: bool) -> Option<bool> {
    Some(match op {
        BinaryOp::And | BinaryOp::BitAnd => a && b,
        BinaryOp::Or | BinaryOp::BitOr => a || b,
        BinaryOp::Ne | BinaryOp::BitXor => a != b,
        BinaryOp::Eq => a == b,
        BinaryOp::Implies => !a || b,
        _ => return None,
    })
}

/// No ordering means that one side is NaN.
fn compare(op: BinaryOp, ordering: Option<Ordering>) -> Option<Constant> {
    Some(Constant::Bool(match op {
        BinaryOp::Lt => ordering.is_some_and(Ordering::is_lt),
        BinaryOp::Le => ordering.is_some_and(Ordering::is_le),
        BinaryOp::Gt => ordering.is_some_and(Ordering::is_gt),
        BinaryOp::Ge => ordering.is_some_and(Ordering::is_ge),
        BinaryOp::Eq => ordering.is_some_and(Ordering::is_eq),
        BinaryOp::Ne => !ordering.is_some_and(Ordering::is_eq),
        _ => return None,
    }))
}

fn integer(op: BinaryOp, a: i128, b: i128, ty: Ty) -> Option<i128> {
    let bits = if ty == Ty::LONG { 64 } else { 32 };
    let distance = b & (bits - 1);
    match op {
        BinaryOp::Add => a.checked_add(b),
        BinaryOp::Sub => a.checked_sub(b),
        BinaryOp::Mul => a.checked_mul(b),
        BinaryOp::Div => a.checked_div(b),
        BinaryOp::Rem => a.checked_rem(b),
        BinaryOp::Shl => Some(a << distance),
        BinaryOp::Shr => Some(a >> distance),
        BinaryOp::Ushr => Some((a & ((1 << bits) - 1)) >> distance),
        BinaryOp::BitAnd => Some(a & b),
        BinaryOp::BitOr => Some(a | b),
        BinaryOp::BitXor => Some(a ^ b),
        _ => None,
    }
}

/// For these operators, computing in `double` and then rounding gives the `float` result.
fn floating(op: BinaryOp, a: f64, b: f64, ty: Ty) -> Option<Constant> {
    let value = match op {
        BinaryOp::Add => a + b,
        BinaryOp::Sub => a - b,
        BinaryOp::Mul => a * b,
        BinaryOp::Div => a / b,
        BinaryOp::Rem => a % b,
        _ => return compare(op, a.partial_cmp(&b)),
    };
    Some(real(value, ty))
}

/// String conversion. JDKs differ on the digits of some floating-point numbers, so only short ones convert.
pub fn text(value: &Constant, ty: Ty) -> Option<Text> {
    let spelled = match *value {
        Constant::Text(ref text) => return Some(text.clone()),
        Constant::Int(unit) if ty == Ty::CHAR => return Some([unit as u16].into()),
        Constant::Int(n) => n.to_string(),
        Constant::Bool(truth) => truth.to_string(),
        Constant::Real(bits) => {
            let value = f64::from_bits(bits);
            let digits = if ty == Ty::FLOAT { format!("{:?}", value as f32) } else { format!("{value:?}") };
            let is_plain = value == 0.0 || (1e-3..1e7).contains(&value.abs());
            Some(digits).filter(|digits| is_plain && digits.len() <= 7)?
        }
        Constant::Null => return None,
    };
    Some(spelled.encode_utf16().collect())
}
