//! Numbers, characters, booleans and strings, as Java spells them.

use crate::java::{Program, literal};
use crate::logic::fold;
use crate::types::{Constant, Ty};

/// The value and type of a literal, which may have a sign.
pub fn literal_of(program: &Program, text: &str) -> Option<Result<(Constant, Ty), String>> {
    if text.starts_with('"') {
        return Some(
            literal::string(text)
                .map(|units| (Constant::Text(units.into()), Ty::class(program.known.string))),
        );
    }
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let is_literal = unsigned.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == '\'');
    if !is_literal && !matches!(text, "true" | "false") {
        return None;
    }
    let is_negated = text.starts_with('-');
    // Whether a number fits is decided by the input's type, so a `long` may go without its `L`.
    let read = literal::value(unsigned, is_negated)
        .or_else(|why| literal::value(&format!("{unsigned}L"), is_negated).map_err(|_| why));
    Some(read.map(|(value, ty)| if is_negated { negated(value, ty) } else { (value, ty) }))
}

pub fn negated(value: Constant, ty: Ty) -> (Constant, Ty) {
    (fold::negate(ty.promoted(), &value).unwrap_or(value), ty.promoted())
}

/// The constant as a value of the primitive type `ty`, or why it is none.
pub fn at_type(program: &Program, value: Constant, ty: Ty) -> Result<Constant, String> {
    let name = program.display_type(ty);
    match (&value, ty.range()) {
        (Constant::Bool(_), _) if ty == Ty::BOOLEAN => Ok(value),
        (Constant::Int(number), Some((min, max))) if (min..=max).contains(number) => Ok(value),
        (Constant::Int(_), Some((min, max))) => {
            Err(format!("A value of type `{name}` lies between {min} and {max}."))
        }
        (Constant::Int(_) | Constant::Real(_), _) if ty.is_floating() => {
            fold::convert(&value, ty).ok_or_else(|| expected(program, ty))
        }
        _ => Err(expected(program, ty)),
    }
}

/// Says how a value of the type is written.
pub fn expected(program: &Program, ty: Ty) -> String {
    let name = program.display_type(ty);
    let constants = ty.as_class().map(|class| program.enum_constants(class)).unwrap_or_default();
    let package = ty.as_class().map(|class| program.class(class).package.as_str());
    let how = match program.known.unboxed(ty).unwrap_or(ty) {
        Ty::BOOLEAN => "`true` or `false`".to_owned(),
        Ty::CHAR => "a character in single quotes, as `'a'`".to_owned(),
        held if held.is_integral() => "a whole number, as `7` or `-3`".to_owned(),
        held if held.is_floating() => "a number, as `2.5` or `Double.NaN`".to_owned(),
        _ if ty == Ty::class(program.known.string) => "a text in double quotes, as `\"abc\"`".to_owned(),
        _ if ty.dims > 0 => "its elements in braces, as `{1, 2}` or `{}`".to_owned(),
        _ if package == Some("java.util") && name.ends_with("Map") => {
            "its entries, as `Map.of(\"a\", 1)`".to_owned()
        }
        _ if package == Some("java.util") && (name.ends_with("List") || name.ends_with("Set")) => {
            "its items, as `[1, 2]` or `List.of(1, 2)`".to_owned()
        }
        _ if !constants.is_empty() => {
            format!("one of its constants, as `{}`", program.field(constants[0]).name)
        }
        _ => return format!("Write `new {name}()`, or the name of another input that is the same object."),
    };
    format!("For `{name}`, write {how}.")
}

/// A constant of the type, as one would type it.
pub fn spelled(value: &Constant, ty: Ty) -> String {
    match *value {
        Constant::Null => "null".to_owned(),
        Constant::Bool(value) => value.to_string(),
        Constant::Text(ref units) => crate::print::escaped(units, '"'),
        Constant::Int(value) if ty == Ty::CHAR => crate::print::escaped(&[value as u16], '\''),
        Constant::Int(value) => match (i32::try_from(value), i64::try_from(value)) {
            (Ok(i32::MIN), _) => "Integer.MIN_VALUE".to_owned(),
            (Ok(i32::MAX), _) => "Integer.MAX_VALUE".to_owned(),
            (_, Ok(i64::MIN)) => "Long.MIN_VALUE".to_owned(),
            (_, Ok(i64::MAX)) => "Long.MAX_VALUE".to_owned(),
            (Err(_), Ok(_)) => format!("{value}L"),
            _ => value.to_string(),
        },
        Constant::Real(bits) => {
            let class = if ty == Ty::FLOAT { "Float" } else { "Double" };
            match f64::from_bits(bits) {
                value if value.is_nan() => format!("{class}.NaN"),
                f64::INFINITY => format!("{class}.POSITIVE_INFINITY"),
                f64::NEG_INFINITY => format!("{class}.NEGATIVE_INFINITY"),
                value if ty == Ty::FLOAT => format!("{:?}f", value as f32),
                value => format!("{value:?}"),
            }
        }
    }
}
