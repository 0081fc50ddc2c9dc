//! Java's operators and conversions on constants (JLS 5.1, 15.15 to 15.22). Whatever computes with known
//! values does so here, so that all stages agree.

mod jdk;
mod operators;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

pub(crate) use self::jdk::jdk_function;
pub use self::operators::{Comparison, Operator};
use crate::types::{Constant, Text, Ty};

/// JDKs differ on the digits of some floating-point numbers, but on none that is written this short.
const PORTABLE_REAL_CHARS: usize = 7;

/// Rounds to the floating-point type `ty`.
fn real(value: f64, ty: Ty) -> Constant {
    Constant::real(if ty == Ty::FLOAT { f64::from(value as f32) } else { value })
}

/// `left operator right` at type `ty`. None for a zero divisor, and where 128 bits do not hold it.
pub fn binary(operator: Operator, ty: Ty, left: &Constant, right: &Constant) -> Option<Constant> {
    match (left, right) {
        (Constant::Int(a), Constant::Int(b)) => integer(operator, ty, *a, *b).map(Constant::Int),
        (Constant::Real(a), Constant::Real(b)) => {
            // Rounding twice is harmless: a double has more than twice the digits of a float.
            let (a, b) = (f64::from_bits(*a), f64::from_bits(*b));
            let value = match operator {
                Operator::Add => a + b,
                Operator::Sub => a - b,
                Operator::Mul => a * b,
                Operator::Div => a / b,
                Operator::Rem => a % b,
                _ => return None,
            };
            Some(real(value, ty))
        }
        _ => None,
    }
}

/// `a operator b` at the integer type `ty`.
pub fn integer(operator: Operator, ty: Ty, a: i128, b: i128) -> Option<i128> {
    let width = if ty == Ty::LONG { 64 } else { 32 };
    let distance = (b & (width - 1)) as u32;
    let exact = match operator {
        Operator::Add => a.checked_add(b)?,
        Operator::Sub => a.checked_sub(b)?,
        Operator::Mul => a.checked_mul(b)?,
        Operator::Div => a.checked_div(b)?,
        Operator::Rem => a.checked_rem(b)?,
        Operator::Shl => a << distance,
        Operator::Shr => a >> distance,
        Operator::Ushr => (a & ((1 << width) - 1)) >> distance,
        Operator::And => a & b,
        Operator::Or => a | b,
        Operator::Xor => a ^ b,
    };
    Some(ty.wrap(exact))
}

/// `-value` at type `ty`.
pub fn negate(ty: Ty, value: &Constant) -> Option<Constant> {
    match value {
        Constant::Int(a) => Some(Constant::Int(ty.wrap(a.checked_neg()?))),
        Constant::Real(a) => Some(Constant::real(-f64::from_bits(*a))),
        _ => None,
    }
}

/// `~value`.
pub(crate) fn complement(value: &Constant) -> Option<Constant> {
    match value {
        Constant::Int(a) => Some(Constant::Int(!a)),
        _ => None,
    }
}

/// How two numbers compare. None if one is NaN.
fn order(left: &Constant, right: &Constant) -> Option<Ordering> {
    match (left, right) {
        (Constant::Int(a), Constant::Int(b)) => Some(a.cmp(b)),
        (Constant::Real(a), Constant::Real(b)) => f64::from_bits(*a).partial_cmp(&f64::from_bits(*b)),
        _ => None,
    }
}

/// Whether two numbers pass an order test. NaN passes none.
pub fn compare(comparison: Comparison, left: &Constant, right: &Constant) -> bool {
    order(left, right).is_some_and(match comparison {
        Comparison::Lt => Ordering::is_lt,
        Comparison::Le => Ordering::is_le,
        Comparison::Gt => Ordering::is_gt,
        Comparison::Ge => Ordering::is_ge,
    })
}

/// Java's `==`. Constant strings are interned, so they are identical when they are equal.
pub fn equal(left: &Constant, right: &Constant) -> bool {
    match left {
        Constant::Real(_) => order(left, right) == Some(Ordering::Equal),
        _ => left == right,
    }
}

/// Java's conversion of a number to the primitive type `to`.
pub fn convert(value: &Constant, to: Ty) -> Option<Constant> {
    Some(match (value, to) {
        (Constant::Int(a), Ty::FLOAT) => Constant::real(f64::from(*a as f32)),
        (Constant::Int(a), Ty::DOUBLE) => Constant::real(*a as f64),
        (Constant::Int(a), _) if to.is_integral() => Constant::Int(to.wrap(*a)),
        (Constant::Real(a), Ty::FLOAT | Ty::DOUBLE) => real(f64::from_bits(*a), to),
        // Rust's casts saturate and take NaN to zero, as Java's do.
        (Constant::Real(a), Ty::LONG) => Constant::Int((f64::from_bits(*a) as i64).into()),
        (Constant::Real(a), _) if to.range().is_some() => {
            Constant::Int(to.wrap((f64::from_bits(*a) as i32).into()))
        }
        _ => return None,
    })
}

/// String conversion. None for `null`, and for a floating-point number whose digits may depend on the JDK.
pub(crate) fn text(value: &Constant, ty: Ty) -> Option<Text> {
    let spelled = match *value {
        Constant::Text(ref text) => return Some(text.clone()),
        Constant::Int(unit) if ty == Ty::CHAR => return Some([unit as u16].into()),
        Constant::Int(n) => n.to_string(),
        Constant::Bool(truth) => truth.to_string(),
        Constant::Real(bits) => {
            let value = f64::from_bits(bits);
            let digits = if ty == Ty::FLOAT { format!("{:?}", value as f32) } else { format!("{value:?}") };
            let is_plain = value == 0.0 || (1e-3..1e7).contains(&value.abs());
            Some(digits).filter(|digits| is_plain && digits.len() <= PORTABLE_REAL_CHARS)?
        }
        Constant::Null => return None,
    };
    Some(spelled.encode_utf16().collect())
}
