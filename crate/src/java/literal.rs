//! The values of literals (JLS 3.10).

use crate::types::{Constant, Ty};

/// The value and type of any literal but a string. A decimal integer may be one past the greatest value of
/// its type if `is_negated`.
pub fn value(text: &str, is_negated: bool) -> Result<(Constant, Ty), String> {
    match text {
        "null" => return Ok((Constant::Null, Ty::NULL)),
        "true" | "false" => return Ok((Constant::Bool(text == "true"), Ty::BOOLEAN)),
        _ if text.starts_with('\'') => return character(text),
        _ => {}
    }
    let plain = text.replace('_', "").to_ascii_lowercase();
    let read = match plain.strip_prefix("0x") {
        Some(hex) if hex.contains('p') => hex_real(hex),
        None if plain.contains(['.', 'e', 'f', 'd']) => decimal_real(&plain),
        _ => return integer(text, &plain, is_negated),
    };
    match read {
        Some((value, ty)) if value.is_finite() => Ok((Constant::real(value), ty)),
        Some(_) => Err(format!("The number `{text}` is too large for its type.")),
        None => Err(format!("`{text}` is not a number.")),
    }
}

fn integer(text: &str, plain: &str, is_negated: bool) -> Result<(Constant, Ty), String> {
    let (digits, ty, bits) =
        plain.strip_suffix('l').map_or((plain, Ty::INT, 32), |digits| (digits, Ty::LONG, 64));
    let (digits, radix) = match digits.as_bytes() {
        [b'0', b'x', ..] => (&digits[2..], 16),
        [b'0', b'b', ..] => (&digits[2..], 2),
        [b'0', _, ..] => (&digits[1..], 8),
        _ => (digits, 10),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(format!("`{text}` is not a number."));
    }
    let limit = if radix == 10 { (1 << (bits - 1)) + i128::from(is_negated) } else { 1 << bits };
    match i128::from_str_radix(digits, radix) {
        Ok(value) if value < limit => Ok((Constant::Int(ty.wrap(value)), ty)),
        _ if ty == Ty::INT => {
            Err(format!("The number `{text}` is too large for an `int`. A `long` ends in `L`."))
        }
        _ => Err(format!("The number `{text}` is too large for a `long`.")),
    }
}

fn decimal_real(plain: &str) -> Option<(f64, Ty)> {
    match plain.strip_suffix('f') {
        Some(digits) => Some((digits.parse::<f32>().ok()?.into(), Ty::FLOAT)),
        None => Some((plain.strip_suffix('d').unwrap_or(plain).parse().ok()?, Ty::DOUBLE)),
    }
}

/// `1.8p3`, rounded once to the nearest value of its type.
fn hex_real(hex: &str) -> Option<(f64, Ty)> {
    let (digits, power) = hex.split_once('p')?;
    let (ty, precision, least) =
        if power.ends_with('f') { (Ty::FLOAT, 24, -149) } else { (Ty::DOUBLE, 53, -1074) };
    let fraction = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i64);
    let mut power = i64::from(power.trim_end_matches(['f', 'd']).parse::<i32>().ok()?) - 4 * fraction;
    let mut mantissa = 0u128;
    for digit in digits.chars().filter(|&digit| digit != '.') {
        let digit = u128::from(digit.to_digit(16)?);
        // For rounding, digits far below the precision matter only in whether any is not zero.
        (mantissa, power) = if mantissa >> 100 == 0 {
            (mantissa << 4 | digit, power)
        } else {
            (mantissa | digit.min(1), power + 4)
        };
    }
    let excess = (i64::from(128 - mantissa.leading_zeros()) - precision).max(least - power).clamp(0, 120);
    let (kept, lost, half) = (mantissa >> excess, mantissa % (1 << excess), (1u128 << excess) / 2);
    let rounded = kept + u128::from(lost > half || lost == half && half > 0 && kept % 2 == 1);
    let step = if power + excess < 0 { 0.5 } else { 2.0 };
    let value = (0..(power + excess).abs().min(2200)).fold(rounded as f64, |value, _| value * step);
    Some((if ty == Ty::FLOAT { f64::from(value as f32) } else { value }, ty))
}

fn character(text: &str) -> Result<(Constant, Ty), String> {
    match unescape(&undo_unicode_escapes(between(text, "'")))?[..] {
        [unit] => Ok((Constant::Int(unit.into()), Ty::CHAR)),
        _ => Err(format!("{text} is not one `char`. A string has double quotes.")),
    }
}

/// The value of a string literal or text block.
pub fn string(text: &str) -> Result<Vec<u16>, String> {
    if text.starts_with("\"\"\"") {
        unescape(&strip_indent(&undo_unicode_escapes(&between(text, "\"\"\"").replace("\r\n", "\n"))))
    } else {
        unescape(&undo_unicode_escapes(between(text, "\"")))
    }
}

fn between<'t>(text: &'t str, quote: &str) -> &'t str {
    text.strip_prefix(quote).and_then(|rest| rest.strip_suffix(quote)).unwrap_or_default()
}

const BACKSLASH: u16 = b'\\' as u16;
const NEWLINE: u16 = b'\n' as u16;

/// JLS 3.3. A backslash that another escapes starts no Unicode escape.
fn undo_unicode_escapes(text: &str) -> Vec<u16> {
    let mut units = Vec::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        units.extend(before.encode_utf16());
        let digits = after.trim_start_matches('u');
        let unit = digits
            .get(..4)
            .filter(|_| after.starts_with('u'))
            .and_then(|hex| u16::from_str_radix(hex, 16).ok());
        units.push(unit.unwrap_or(BACKSLASH));
        rest = if unit.is_some() { &digits[4..] } else { after };
        if let Some(after_pair) = after.strip_prefix('\\') {
            units.push(BACKSLASH);
            rest = after_pair;
        }
    }
    units.extend(rest.encode_utf16());
    units
}

/// JLS 3.10.6: drops the opening line, the common indentation and trailing white space.
fn strip_indent(units: &[u16]) -> Vec<u16> {
    let is_text = |unit: &u16| !matches!(*unit, 0x09..=0x0D | 0x1C..=0x20 | 0x1680 | 0x2000..=0x2006 | 0x2008..=0x200A | 0x2028 | 0x2029 | 0x205F | 0x3000);
    let lines: Vec<&[u16]> =
        units.split(|&unit| unit == NEWLINE || unit == u16::from(b'\r')).skip(1).collect();
    let closing = lines.last().map(|last| last.len());
    let indent =
        lines.iter().filter_map(|line| line.iter().position(is_text)).chain(closing).min().unwrap_or(0);
    let trimmed =
        lines.iter().map(|line| line.iter().rposition(is_text).map_or(&[][..], |last| &line[indent..=last]));
    trimmed.collect::<Vec<_>>().join(&NEWLINE)
}

/// JLS 3.10.7.
fn unescape(units: &[u16]) -> Result<Vec<u16>, String> {
    let mut value = Vec::with_capacity(units.len());
    let mut rest = units.iter().copied().peekable();
    while let Some(unit) = rest.next() {
        if unit != BACKSLASH {
            value.push(unit);
            continue;
        }
        let letter = rest.next().and_then(|unit| char::from_u32(unit.into())).unwrap_or(' ');
        value.push(match letter {
            '\n' => continue,
            'b' => 8,
            't' => 9,
            'n' => 10,
            'f' => 12,
            'r' => 13,
            's' => 32,
            '"' | '\'' | '\\' => letter as u16,
            '0'..='7' => {
                let more = std::iter::from_fn(|| rest.next_if(|unit| (0x30..0x38).contains(unit)));
                more.take(if letter <= '3' { 2 } else { 1 })
                    .fold(letter as u16 % 8, |code, digit| code * 8 + digit % 8)
            }
            _ => {
                return Err(format!(
                    "`\\{letter}` is not an escape of Java. A backslash itself is written `\\\\`."
                ));
            }
        });
    }
    Ok(value)
}
