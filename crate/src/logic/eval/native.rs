//! Operations whose result depends on their operands alone, the common JDK functions among them.
//!
//! The solver trusts these answers, so each is either exactly the JVM's or not given.

use crate::limits::solver::MAX_CHARS_PER_EVALUATED_STRING;
use crate::logic::{Op, World, fold};
use crate::types::Constant::{self, Bool, Int, Null, Real, Text};
use crate::types::Ty;

/// `op(args)` at type `ty`.
pub fn compute(world: &dyn World, op: Op, ty: Ty, args: &[Constant]) -> Option<Constant> {
    use crate::logic::Operator::{And, Or, Xor};
    match (op, args) {
        (Op::Not, [Bool(a)]) => Some(Bool(!a)),
        (Op::Binary(And), [Bool(a), Bool(b)]) => Some(Bool(a & b)),
        (Op::Binary(Or), [Bool(a), Bool(b)]) => Some(Bool(a | b)),
        (Op::Binary(Xor), [Bool(a), Bool(b)]) => Some(Bool(a ^ b)),
        (Op::Binary(operator), [a, b]) => fold::binary(operator, ty, a, b),
        (Op::Compare(comparison), [a, b]) => Some(Bool(fold::compare(comparison, a, b))),
        (Op::Neg, [a]) => fold::negate(ty, a),
        (Op::Complement, [Int(a)]) => Some(Int(!a)),
        (Op::Convert, [a]) => fold::convert(a, ty),
        (Op::Concat, [Text(a), Text(b)]) => concat(a, b),
        (Op::TextOf(from), [a]) => text_of(a, from),
        (Op::Call(method, _), _) => match (world.function(method).library?, args) {
            (("String", "concat"), [Text(a), Text(b)]) => concat(a, b),
            ((class, name), _) => crate::fold::jdk_function(class, name, ty, args),
        },
        _ => None,
    }
}

fn concat(left: &[u16], right: &[u16]) -> Option<Constant> {
    (left.len() + right.len() <= MAX_CHARS_PER_EVALUATED_STRING).then(|| Text([left, right].concat().into()))
}

fn text_of(value: &Constant, from: Ty) -> Option<Constant> {
    let text = match value {
        Text(_) => return Some(value.clone()),
        Int(unit) if from == Ty::CHAR => return Some(Text([*unit as u16].into())),
        Int(value) => value.to_string(),
        Bool(value) => value.to_string(),
        Null => "null".to_owned(),
        // The digits of other numbers differ between JDKs.
        Real(bits) => {
            let whole = f64::from_bits(*bits) as i32;
            (f64::from(whole).to_bits() == *bits && whole.unsigned_abs() < 10_000_000)
                .then(|| format!("{whole}.0"))?
        }
    };
    Some(Text(text.encode_utf16().collect()))
}
