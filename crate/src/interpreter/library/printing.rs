//! Values as text: string conversion, `String.format` and `System.out`.

use super::digits::{fixed_text, real_text};
use super::{NOTHING, Request, utf16};
use crate::fold;
use crate::interpreter::Value::{Bool, Int, Null, Real};
use crate::interpreter::{Data, Flow, Machine, Value};
use crate::types::{Hierarchy, Ty};

/// What stands between a `%` and the letter after it.
#[derive(Default, PartialEq)]
struct Layout {
    /// `-` or `0`.
    flag: Option<u8>,
    width: usize,
    precision: Option<usize>,
}

/// Takes the character `wanted`, if the format goes on with it.
fn take(format: &mut &[u16], wanted: u8) -> Option<u8> {
    *format = format.strip_prefix(&[u16::from(wanted)])?;
    Some(wanted)
}

/// Takes a number of one or two digits.
fn take_number(format: &mut &[u16]) -> Option<usize> {
    let mut digit =
        || (b'0'..=b'9').find_map(|digit| take(format, digit)).map(|digit| usize::from(digit - b'0'));
    let first = digit()?;
    Some(digit().map_or(first, |second| first * 10 + second))
}

impl Machine<'_, '_> {
    /// The string that `+` joins, for a value whose static type is `ty`.
    pub(in crate::interpreter) fn text_of(&mut self, value: Value, ty: Ty) -> Flow<Value> {
        if self.world.text(value).is_some() {
            return Ok(value);
        }
        self.units(value, ty).and_then(|units| self.new_string(units, true))
    }

    /// The characters of that string.
    pub(super) fn units(&mut self, value: Value, ty: Ty) -> Flow<Vec<u16>> {
        match (value, self.world.content(value)) {
            (Null, _) => Ok(utf16("null")),
            (Real(bits), _) => self.digits(real_text(f64::from_bits(bits), ty)),
            (Value::Object(_), _) if self.world.text(value).is_none() => {
                self.string_of(value).and_then(|text| self.units(text, ty))
            }
            (_, content) => Ok(self.known(content.and_then(|content| fold::text(&content, ty)))?.to_vec()),
        }
    }

    fn digits(&self, text: Option<String>) -> Flow<Vec<u16>> {
        text.map_or_else(|| self.stop("the digits of a number are up to the JDK"), |text| Ok(utf16(&text)))
    }

    /// The parts between two brackets, with commas.
    pub(super) fn listing(&mut self, open: &str, parts: &[Vec<u16>], close: &str) -> Flow<Value> {
        self.new_string([utf16(open), parts.join(&utf16(", ")[..]), utf16(close)].concat(), true)
    }

    pub(super) fn print(&mut self, call: &Request, is_out: bool) -> Flow<Value> {
        let mut units = match (call.name, call.args, call.params) {
            ("println" | "flush", [], _) => Vec::new(),
            ("print" | "println", &[value], &[ty]) if ty.dims > 0 => self.chars(value)?.to_vec(),
            ("print", &[value @ Value::Object(_)], _) => {
                self.string_of(value).and_then(|text| self.chars(text))?.to_vec()
            }
            ("print" | "println", &[value], &[ty]) => self.units(value, ty)?,
            // The stream would get each piece before the next is made.
            ("printf" | "format", &[format, values], _) => {
                self.required(format)?;
                let text = self.in_silence(&mut |this| {
                    this.format(format, values).and_then(|units| this.new_string(units, true))
                })?;
                self.chars(text)?.to_vec()
            }
            _ => return self.lacks(call.method),
        };
        units.extend((call.name == "println").then_some(u16::from(b'\n')));
        self.reserve(units.len())?;
        if is_out {
            self.output.extend_from_slice(&units);
        }
        if call.returns == Ty::VOID { NOTHING } else { Ok(call.this) }
    }

    /// `String.format`, in an English locale. It stops at a format that is rare or wrong.
    pub(super) fn format(&mut self, format: Value, values: Value) -> Flow<Vec<u16>> {
        let format = self.chars(format)?;
        self.known(values.object())?;
        let (mut rest, mut values, mut text) = (&format[..], self.elements(values)?.into_iter(), Vec::new());
        while let Some((&unit, after)) = rest.split_first() {
            rest = after;
            if unit != u16::from(b'%') {
                text.push(unit);
                continue;
            }
            let flag = take(&mut rest, b'-').or_else(|| take(&mut rest, b'0'));
            let width = if rest.first() == Some(&u16::from(b'0')) { None } else { take_number(&mut rest) };
            let precision = take(&mut rest, b'.').map(|_| take_number(&mut rest));
            let letter = b"%nsdxfcb".iter().find_map(|&letter| take(&mut rest, letter));
            let is_valid = precision != Some(None) && (flag.is_none() || width.is_some());
            let layout = Layout { flag, width: width.unwrap_or(0), precision: precision.flatten() };
            let piece = match letter.filter(|_| is_valid) {
                Some(b'%') if layout == Layout::default() => Some(utf16("%")),
                Some(b'n') if layout == Layout::default() => Some(utf16("\n")),
                Some(letter) => {
                    values.next().map_or(Ok(None), |value| self.formatted(letter, &layout, value))?
                }
                None => None,
            };
            text.extend(piece.map_or_else(|| self.stop("farspec does not run this format"), Ok)?);
        }
        Ok(text)
    }

    fn formatted(&mut self, letter: u8, layout: &Layout, value: Value) -> Flow<Option<Vec<u16>>> {
        let class = value.object().map_or(Ty::NULL, |object| self.world[object].class);
        let ty = self.program.known.unboxed(class).unwrap_or(class);
        let inner = if let Some(&Data::Boxed(inner)) = self.world.data(value) { inner } else { value };
        let is_padded_with_zeros = layout.flag == Some(b'0');
        // An object of the sources may be `Formattable`.
        let is_plain = self.program.util_class("Formattable").is_none() || class == self.program.string();
        let mut text = match (letter, inner, layout.precision) {
            (b'd', Int(_), None) if ty != Ty::CHAR => self.units(inner, ty)?,
            (b'x', Int(number @ 0..), None) if ty != Ty::CHAR => utf16(&format!("{number:x}")),
            (b'f', Real(bits), places) => {
                self.digits(fixed_text(f64::from_bits(bits), places.unwrap_or(6)))?
            }
            _ if is_padded_with_zeros => return Ok(None),
            (b'c', Int(_), None) if ty == Ty::CHAR => self.units(inner, ty)?,
            (b'b', Bool(_), None) => self.units(inner, ty)?,
            (b's', _, None) if is_plain => {
                let text = self.string_of(value)?;
                let Some(text) = self.world.text(text) else { return Ok(None) };
                text.to_vec()
            }
            _ => return Ok(None),
        };
        let at = match layout.flag {
            Some(b'-') => text.len(),
            Some(_) => usize::from(text.first() == Some(&u16::from(b'-'))),
            None => 0,
        };
        while text.len() < layout.width {
            text.insert(at, u16::from(if is_padded_with_zeros { b'0' } else { b' ' }));
        }
        Ok(Some(text))
    }
}
