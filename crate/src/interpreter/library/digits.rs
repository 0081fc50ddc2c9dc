//! The decimal digits of floating-point numbers.

use crate::types::Ty;

/// The digits of a finite number without its sign, and the power of ten of the first. None where OpenJDK 17 may
/// give other digits than the fewest that tell the number from its neighbours.
fn digits(value: f64, ty: Ty) -> Option<(String, i32)> {
    let (size, is_float) = (value.abs(), ty == Ty::FLOAT);
    let split = |text: String| {
        let (digits, exponent) = text.split_once('e')?;
        Some((digits.replace('.', "").trim_end_matches('0').to_owned(), exponent.parse::<i32>().ok()?))
    };
    let (shortest, exponent) =
        split(if is_float { format!("{:e}", size as f32) } else { format!("{size:e}") })?;
    let (exact, _) = split(format!("{size:.40e}"))?;
    let (least, unsure) = match is_float {
        true => (f32::MIN_POSITIVE.into(), 16_777_216.0..1e30),
        false => (f64::MIN_POSITIVE, 9_007_199_254_740_992.0..1e41),
    };
    if size == if is_float { f32::from_bits(1).into() } else { f64::from_bits(1) } {
        // `MIN_VALUE` is shown with two digits.
        return split(format!("{size:.1e}"));
    }
    // At a power of two the neighbours are not equally far, and a tie may be broken either way.
    let is_power_of_two = size.to_bits().trailing_zeros() >= 52;
    let is_doubtful = is_power_of_two || exact.len() == shortest.len() + 1 || size < least;
    (size == 0.0 || !unsure.contains(&size) && (exact == shortest || !is_doubtful))
        .then_some((shortest, exponent))
}

fn sign(value: f64) -> &'static str {
    if value.is_sign_negative() { "-" } else { "" }
}

/// `Double.toString` or `Float.toString`.
pub(super) fn real_text(value: f64, ty: Ty) -> Option<String> {
    if !value.is_finite() {
        return Some(if value.is_nan() { "NaN".to_owned() } else { [sign(value), "Infinity"].concat() });
    }
    let (digits, exponent) = digits(value, ty)?;
    if (-3..7).contains(&exponent) {
        return Some(with_point(value, digits, exponent, 1));
    }
    Some(format!("{}E{exponent}", with_point(value, digits, 0, 1)))
}

/// Plain notation, with at least this many digits after the point.
fn with_point(value: f64, digits: String, exponent: i32, places: usize) -> String {
    let whole = exponent.max(0) as usize + 1;
    let mut text = "0".repeat((-exponent).max(0) as usize) + &digits;
    text += &"0".repeat((whole + places).saturating_sub(text.len()));
    if text.len() > whole {
        text.insert(whole, '.');
    }
    [sign(value), &text].concat()
}

/// `%.nf`. The JDK rounds the digits that `toString` shows, half up.
pub(super) fn fixed_text(value: f64, places: usize) -> Option<String> {
    let (digits, exponent) = digits(Some(value).filter(|value| value.is_finite())?, Ty::DOUBLE)?;
    let dropped = digits.len() as i32 - 1 - exponent - places as i32;
    if dropped <= 0 {
        return Some(with_point(value, digits, exponent, places));
    }
    let unit = 10u64.pow(dropped.min(19) as u32);
    let rounded = ((digits.parse::<u64>().ok()? + unit / 2) / unit).to_string();
    let exponent = rounded.len() as i32 - 1 - places as i32;
    Some(with_point(value, rounded, exponent, places))
}
