//! Constants, spelled as the programmer did. No text made here can end a comment or a line.

use std::fmt::Write;

use super::form::{Form, Level, Mode, form};
use super::printer::Clause;
use crate::logic::{Epoch, Term};
use crate::types::{Constant, FieldId, Spelling, Ty};

/// How a constant will be written.
enum Wording<'t> {
    Name(FieldId),
    Literal(&'t str),
    /// The value of a `char` constant whose name cannot be used.
    Character(u16),
    Value,
}

impl<'a> Clause<'_, 'a> {
    fn wording(&self, term: Term) -> Wording<'a> {
        let from = self.printer.method.class;
        match self.terms.spelled(term) {
            Some((_, Spelling::Named(id))) => {
                let field = self.program.field(*id);
                let has_name = self.is_in_scope(*id)
                    || field.is_static && self.printer.name_of_qualifier(field.class).is_some();
                let is_usable =
                    field.is_static && self.program.is_accessible(field.visibility, field.class, from);
                match self.terms.as_int(term).and_then(|value| u16::try_from(value).ok()) {
                    _ if has_name && is_usable => Wording::Name(*id),
                    Some(unit) if field.ty == Ty::CHAR && self.terms.ty(term) == Ty::INT => {
                        Wording::Character(unit)
                    }
                    _ => Wording::Value,
                }
            }
            Some((Constant::Int(_) | Constant::Real(_), Spelling::Literal(text))) => Wording::Literal(text),
            _ => Wording::Value,
        }
    }

    /// The type of a constant as written, which may be narrower than the term's.
    pub fn constant_type(&self, term: Term) -> Ty {
        let ty = self.terms.ty(term);
        match self.wording(term) {
            Wording::Name(field) => self.program.field(field).ty,
            Wording::Character(_) => Ty::CHAR,
            Wording::Literal(text) if text.starts_with('\'') => Ty::CHAR,
            Wording::Literal(text) if text.ends_with(['l', 'L']) => Ty::LONG,
            Wording::Literal(_) if ty.is_integral() => Ty::INT,
            _ if ty == Ty::CHAR => ty,
            _ => ty.promoted(),
        }
    }

    pub fn constant(&mut self, term: Term, mode: Mode) -> Form {
        let ty = self.terms.ty(term);
        let written = match (self.wording(term), self.terms.as_constant(term)) {
            (Wording::Name(field), _) => self.field(field, None, Epoch::POST, mode),
            (Wording::Literal(text), _) => number(text.to_owned()),
            (Wording::Character(unit), _) => form![Primary; escaped(&[unit], '\'')],
            (_, Some(&Constant::Int(value))) => return self.integer(value, ty, mode),
            (_, Some(&Constant::Real(bits))) => return self.real(f64::from_bits(bits), ty),
            (_, Some(Constant::Text(units))) => return form![Primary; escaped(units, '"')],
            (_, Some(Constant::Bool(value))) => return form![Primary; value.to_string()],
            (_, Some(Constant::Null) | None) => return form![Primary; "null"],
        };
        let differs = ty != Ty::BIG && self.constant_type(term).promoted() != ty.promoted();
        if differs && !(mode.loose && ty == Ty::LONG) {
            return form![Unary; "(", self.printer.type_name(ty), ") ", written.at(Level::Unary)];
        }
        written
    }

    pub fn integer(&mut self, value: i128, ty: Ty, mode: Mode) -> Form {
        let known = self.program.known;
        let is_int = i32::try_from(value).is_ok() && (ty != Ty::LONG || mode.loose);
        let (class, (min, max)) = if is_int {
            (known.integer, (i32::MIN.into(), i32::MAX.into()))
        } else {
            (known.long, (i64::MIN.into(), i64::MAX.into()))
        };
        if ty == Ty::CHAR {
            form![Primary; escaped(&[value as u16], '\'')]
        } else if value == min || value == max {
            let name = if value == min { ".MIN_VALUE" } else { ".MAX_VALUE" };
            form![Primary; self.printer.class_qualifier(class), name]
        } else if min < value && value < max {
            number(format!("{value}{}", if is_int { "" } else { "L" }))
        } else {
            // No literal is this big, but JML's arithmetic is unbounded.
            let high = self.integer(value >> 32, ty, mode).at(Level::Product);
            form![Primary; "\\bigint_math(", high, format!(" * 4294967296L + {}L)", value & 0xFFFF_FFFF)]
        }
    }

    fn real(&mut self, value: f64, ty: Ty) -> Form {
        let known = self.program.known;
        let (class, max, tiny) = match ty {
            Ty::FLOAT => (known.float, f32::MAX.into(), f32::from_bits(1).into()),
            _ => (known.double, f64::MAX, f64::from_bits(1)),
        };
        let name = match value {
            _ if value.is_nan() => ".NaN",
            f64::INFINITY => ".POSITIVE_INFINITY",
            f64::NEG_INFINITY => ".NEGATIVE_INFINITY",
            _ if value == max => ".MAX_VALUE",
            _ if value == tiny => ".MIN_VALUE",
            _ if ty == Ty::FLOAT => return number(format!("{:?}f", value as f32)),
            _ => return number(format!("{value:?}")),
        };
        form![Primary; self.printer.class_qualifier(class), name]
    }
}

fn number(text: String) -> Form {
    if text.starts_with('-') { form![Unary; text] } else { form![Primary; text] }
}

/// A string or character literal in ASCII.
///
/// Java reads Unicode escapes even in comments, so line ends, quotes and backslashes never use them.
pub fn escaped(units: &[u16], quote: char) -> String {
    let mut text = String::from(quote);
    for &unit in units {
        match char::from_u32(unit.into()).unwrap_or(char::MAX) {
            '\n' => text.push_str("\\n"),
            '\r' => text.push_str("\\r"),
            '\t' => text.push_str("\\t"),
            '\0' if quote == '\'' => text.push_str("\\0"),
            '/' if text.ends_with('*') => text.push_str("\\057"),
            c if c == quote || c == '\\' => text.extend(['\\', c]),
            c @ ' '..='~' => text.push(c),
            _ => _ = write!(text, "\\u{unit:04X}"),
        }
    }
    text.push(quote);
    text
}
