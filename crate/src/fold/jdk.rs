//! The JDK's common functions on strings, characters and numbers.
//!
//! The solver and the interpreter trust these answers, so each is either exactly the JVM's or not given.

use std::cmp::Ordering;

use crate::types::Constant::{self, Bool, Int, Null, Real, Text};
use crate::types::Ty;

/// `class.name(args)`, whose result has type `ty`. The receiver, if there is one, is the first argument. None
/// where the call throws, too.
pub(crate) fn jdk_function(class: &str, name: &str, ty: Ty, args: &[Constant]) -> Option<Constant> {
    match class {
        "String" => string(name, args),
        "Character" => character(name, args),
        "Math" | "StrictMath" => math(name, ty, args),
        "Integer" => integer(name, 32, args),
        "Long" => integer(name, 64, args),
        "Double" | "Float" => floating(name, args),
        _ => None,
    }
}

fn ascii(unit: i128) -> Option<u8> {
    u8::try_from(unit).ok().filter(u8::is_ascii)
}

fn map_ascii(text: &[u16], change: fn(&u8) -> u8) -> Option<Constant> {
    text.iter().map(|&unit| Some(u16::from(change(&ascii(unit.into())?)))).collect::<Option<_>>().map(Text)
}

/// Where `part`, a string or a single unit, occurs in `text`.
fn occurrences(text: &[u16], part: &Constant) -> Option<Vec<i128>> {
    let part = match part {
        Text(part) => part.to_vec(),
        Int(unit) => vec![u16::try_from(*unit).ok()?],
        _ => return None,
    };
    Some((0..=text.len()).filter(|&at| text[at..].starts_with(&part)).map(|at| at as i128).collect())
}

fn string(name: &str, args: &[Constant]) -> Option<Constant> {
    let [Text(text), rest @ ..] = args else { return None };
    let position = |index: &i128| usize::try_from(*index).ok();
    let length = text.len() as i128;
    Some(match (name, rest) {
        ("length", []) => Int(length),
        ("isEmpty", []) => Bool(text.is_empty()),
        ("charAt", [Int(index)]) => Int((*text.get(position(index)?)?).into()),
        ("equals", [other]) => Bool(args[0] == *other),
        ("equalsIgnoreCase", [Null]) => Bool(false),
        ("equalsIgnoreCase", [Text(other)]) => {
            Bool(map_ascii(text, u8::to_ascii_lowercase)? == map_ascii(other, u8::to_ascii_lowercase)?)
        }
        ("startsWith", [Text(part)]) => Bool(text.starts_with(part)),
        ("endsWith", [Text(part)]) => Bool(text.ends_with(part)),
        ("contains", [part]) => Bool(!occurrences(text, part)?.is_empty()),
        ("indexOf", [part]) => Int(*occurrences(text, part)?.first().unwrap_or(&-1)),
        ("indexOf", [part, Int(from)]) if *from <= length => {
            Int(occurrences(text, part)?.into_iter().find(|at| at >= from).unwrap_or(-1))
        }
        ("lastIndexOf", [part]) => Int(*occurrences(text, part)?.last().unwrap_or(&-1)),
        ("substring", [Int(from)]) => Text(text.get(position(from)?..)?.into()),
        ("substring", [Int(from), Int(to)]) => Text(text.get(position(from)?..position(to)?)?.into()),
        ("toLowerCase", []) => map_ascii(text, u8::to_ascii_lowercase)?,
        ("toUpperCase", []) => map_ascii(text, u8::to_ascii_uppercase)?,
        ("trim", []) => {
            let end = text.iter().rposition(|&unit| unit > 32).map_or(0, |last| last + 1);
            Text(text[..end].iter().copied().skip_while(|&unit| unit <= 32).collect())
        }
        ("compareTo", [Text(other)]) => match text.iter().zip(other.iter()).find(|(a, b)| a != b) {
            Some((&a, &b)) => Int(i128::from(a) - i128::from(b)),
            None => Int(length - other.len() as i128),
        },
        ("hashCode", []) => {
            Int(text.iter().fold(0, |hash, &unit| Ty::INT.wrap(hash * 31 + i128::from(unit))))
        }
        _ => return None,
    })
}

fn character(name: &str, args: &[Constant]) -> Option<Constant> {
    let &[Int(unit)] = args else { return None };
    Some(match (name, ascii(unit)) {
        ("isHighSurrogate", _) => Bool((0xD800..0xDC00).contains(&unit)),
        ("isLowSurrogate", _) => Bool((0xDC00..0xE000).contains(&unit)),
        ("isDigit", Some(c)) => Bool(c.is_ascii_digit()),
        ("isLetter" | "isAlphabetic", Some(c)) => Bool(c.is_ascii_alphabetic()),
        ("isLetterOrDigit", Some(c)) => Bool(c.is_ascii_alphanumeric()),
        ("isUpperCase", Some(c)) => Bool(c.is_ascii_uppercase()),
        ("isLowerCase", Some(c)) => Bool(c.is_ascii_lowercase()),
        ("isWhitespace", Some(c)) => Bool(matches!(c, 9..=13 | 28..=32)),
        ("toUpperCase", Some(c)) => Int(c.to_ascii_uppercase().into()),
        ("toLowerCase", Some(c)) => Int(c.to_ascii_lowercase().into()),
        _ => return None,
    })
}

fn math(name: &str, ty: Ty, args: &[Constant]) -> Option<Constant> {
    let floor_div = |a: i128, b: i128| (a * b.signum()).checked_div_euclid(b.abs());
    Some(match (name, args) {
        ("abs", &[Int(a)]) => Int(ty.wrap(a.abs())),
        ("min", &[Int(a), Int(b)]) => Int(a.min(b)),
        ("max", &[Int(a), Int(b)]) => Int(a.max(b)),
        ("floorDiv", &[Int(a), Int(b)]) => Int(ty.wrap(floor_div(a, b)?)),
        ("floorMod", &[Int(a), Int(b)]) => Int(a - b * floor_div(a, b)?),
        ("min" | "max", &[Real(a), Real(b)]) => {
            let takes_first = f64::from_bits(a).is_nan()
                || !f64::from_bits(b).is_nan() && total_order(a, b).is_lt() == (name == "min");
            Real(if takes_first { a } else { b })
        }
        (_, &[Real(bits)]) => {
            let a = f64::from_bits(bits);
            Constant::real(match name {
                "abs" => a.abs(),
                "sqrt" => a.sqrt(),
                "floor" => a.floor(),
                "ceil" => a.ceil(),
                "signum" if a == 0.0 => a,
                "signum" => a.signum(),
                _ => return None,
            })
        }
        _ => return None,
    })
}

fn integer(name: &str, width: u32, args: &[Constant]) -> Option<Constant> {
    let bits = |value: i128| value as u64 & (u64::MAX >> (64 - width));
    Some(Int(match (name, args) {
        ("compare", [Int(a), Int(b)]) => a.cmp(b) as i128,
        ("signum", [Int(a)]) => a.signum(),
        ("bitCount", &[Int(a)]) => bits(a).count_ones().into(),
        ("numberOfLeadingZeros", &[Int(a)]) => (bits(a).leading_zeros() - (64 - width)).into(),
        ("numberOfTrailingZeros", &[Int(a)]) => bits(a).trailing_zeros().min(width).into(),
        ("toString", [number @ Int(_)]) => return super::text(number, Ty::LONG).map(Text),
        _ => return None,
    }))
}

fn floating(name: &str, args: &[Constant]) -> Option<Constant> {
    Some(match (name, args) {
        ("isNaN", &[Real(a)]) => Bool(f64::from_bits(a).is_nan()),
        ("isInfinite", &[Real(a)]) => Bool(f64::from_bits(a).is_infinite()),
        ("isFinite", &[Real(a)]) => Bool(f64::from_bits(a).is_finite()),
        ("compare", &[Real(a), Real(b)]) => Int(total_order(a, b) as i128),
        _ => return None,
    })
}

/// The order of `Double.compare`: -0.0 is below 0.0, and NaN is above everything.
fn total_order(a: u64, b: u64) -> Ordering {
    f64::from_bits(a).total_cmp(&f64::from_bits(b))
}
