//! The boxes, `Character` and `Math`. What the solver also computes is in `fold`.

use super::{Request, utf16};
use crate::fold;
use crate::interpreter::Value::{Bool, Int, Null, Real};
use crate::interpreter::{Flow, Machine, ObjectId, Value};
use crate::types::{Constant, Ty};

/// `Float.floatToIntBits` of a float that is held widened.
pub(super) fn float_bits(bits: u64) -> i32 {
    let value = f64::from_bits(bits) as f32;
    (if value.is_nan() { f32::NAN } else { value }).to_bits() as i32
}

fn real(value: f64) -> Value {
    Value::of(&Constant::real(value))
}

/// `Math.pow`, where the JDK promises the exact result: for whole numbers, if a double holds it.
fn exact_power(base: f64, exponent: f64) -> Option<f64> {
    let (whole, times) = (base as i128, exponent as u32);
    let is_whole = (whole as f64).to_bits() == base.to_bits() && f64::from(times) == exponent;
    let power = whole.checked_pow(times).filter(|power| is_whole && power.unsigned_abs() < 1 << 126)?;
    Some(power as f64).filter(|&rounded| rounded as i128 == power)
}

fn in_radix(mut size: u128, radix: u32) -> String {
    let mut digits = Vec::new();
    while size > 0 || digits.is_empty() {
        digits.extend(char::from_digit((size % u128::from(radix)) as u32, radix));
        size /= u128::from(radix);
    }
    digits.iter().rev().collect()
}

/// The functions on the bits of an `int` or a `long`, before the result is narrowed.
fn bit_function(name: &str, width: u32, args: &[Value]) -> Option<i128> {
    let bits = args.first()?.int()? as u128 & ((1 << width) - 1);
    let rotated = |left: i128| bits << (left as u32 % width) | bits >> (width - left as u32 % width);
    Some(match (name, &args[1..]) {
        ("highestOneBit", []) => bits.checked_ilog2().map_or(0, |place| 1 << place),
        ("lowestOneBit", []) => bits & bits.wrapping_neg(),
        ("reverse", []) => bits.reverse_bits() >> (128 - width),
        ("reverseBytes", []) => bits.swap_bytes() >> (128 - width),
        ("rotateLeft", &[Int(distance)]) => rotated(distance),
        ("rotateRight", &[Int(distance)]) => rotated(-distance),
        ("sum", &[Int(other)]) => bits.wrapping_add(other as u128),
        _ => return None,
    } as i128)
}

impl Machine<'_, '_> {
    /// An instance method of a box is its static method, on the value inside.
    pub(super) fn box_method(&mut self, call: &Request, object: ObjectId, value: Value) -> Flow<Value> {
        let class = self.world[object].class;
        let primitive = self.known(self.program.known.unboxed(class))?;
        match (call.name, call.args) {
            ("equals", &[other]) => self.equal(call.this, other).map(Bool),
            ("compareTo", &[other]) => {
                self.as_peer(other, class)?;
                let other = Value::of(&self.known(self.world.content(other))?);
                self.box_function(&Request { name: "compare", args: &[value, other], ..*call }, primitive)
            }
            ("booleanValue", []) => Ok(value),
            (name, []) if name.ends_with("Value") => Ok(Value::of(
                &self.known(value.constant().and_then(|value| fold::convert(&value, call.returns)))?,
            )),
            (_, []) => {
                self.box_function(&Request { args: &[value], params: &[primitive], ..*call }, primitive)
            }
            _ => self.lacks(call.method),
        }
    }

    pub(super) fn number_function(&mut self, call: &Request) -> Flow<Value> {
        match self.program.known.unboxed(Ty::class(self.program.method(call.method).class)) {
            Some(primitive) => self.box_function(call, primitive),
            None if call.class == "Math" => self.math(call),
            None => self.lacks(call.method),
        }
    }

    fn box_function(&mut self, call: &Request, ty: Ty) -> Flow<Value> {
        let class = self.known(self.program.known.box_of(ty))?;
        let width = if ty == Ty::LONG { 64 } else { 32 };
        let text = match (call.name, call.args) {
            ("valueOf", &[value]) if call.params == [ty] => {
                return self.reserve(1).map(|()| self.world.boxed(class, value));
            }
            ("valueOf", _) => return self.parse(call, ty).map(|value| self.world.boxed(class, value)),
            (name, _) if name.starts_with("parse") => return self.parse(call, ty),
            ("toString", &[value]) if call.params == [ty] => return self.text_of(value, ty),
            ("toString", &[Int(number), Int(radix)]) => {
                let digits = in_radix(
                    number.unsigned_abs(),
                    if (2..=36).contains(&radix) { radix as u32 } else { 10 },
                );
                [if number < 0 { "-" } else { "" }, &digits].concat()
            }
            ("toHexString", &[Int(number)]) => in_radix(number as u128 % (1 << width), 16),
            ("toOctalString", &[Int(number)]) => in_radix(number as u128 % (1 << width), 8),
            ("toBinaryString", &[Int(number)]) => in_radix(number as u128 % (1 << width), 2),
            _ => return self.box_query(call, ty),
        };
        self.new_string(utf16(&text), true)
    }

    fn box_query(&mut self, call: &Request, ty: Ty) -> Flow<Value> {
        let digit = |unit: i128, radix: i128| {
            let value = char::from(unit as u8).to_digit(36).map(i128::from);
            Int(value.filter(|&value| value < radix && (2..=36).contains(&radix)).unwrap_or(-1))
        };
        Ok(match (call.name, call.args) {
            ("hashCode", &[value]) => Int(self.hash(value, ty)?.into()),
            ("compare", &[Int(a), Int(b)]) if ty.promoted() != ty => Int(a - b),
            ("compare", &[a, b]) => Int(self.compare(Null, a, b)?),
            ("min" | "max", _) => self.folded("Math", call, None)?,
            ("toUnsignedInt", &[Int(byte)]) if ty == Ty::BYTE => Int(byte & 0xFF),
            ("doubleToLongBits", &[Real(bits)]) => Int((bits as i64).into()),
            ("floatToIntBits", &[Real(bits)]) => Int(float_bits(bits).into()),
            ("longBitsToDouble", &[Int(bits)]) => real(f64::from_bits(bits as u64)),
            ("intBitsToFloat", &[Int(bits)]) => real(f32::from_bits(bits as u32).into()),
            ("digit", &[Int(unit @ 0..128), Int(radix)]) => digit(unit, radix),
            ("getNumericValue", &[Int(unit @ 0..128)]) => digit(unit, 36),
            ("forDigit", &[Int(value), Int(radix @ 2..=36)]) if (0..radix).contains(&value) => {
                Int(char::from_digit(value as u32, 36).map_or(0, u32::from).into())
            }
            ("forDigit", _) => Int(0),
            ("isISOControl", &[Int(unit)]) => Bool(matches!(unit, 0..32 | 127..160)),
            _ => match bit_function(call.name, if ty == Ty::LONG { 64 } else { 32 }, call.args) {
                Some(bits) if ty.promoted() == ty => Int(ty.wrap(bits)),
                _ => {
                    let class = self.known(self.program.known.box_of(ty))?;
                    self.folded(&self.program.class(class).name, call, None)?
                }
            },
        })
    }

    /// `Integer.parseInt` and the like, on ASCII.
    fn parse(&mut self, call: &Request, ty: Ty) -> Flow<Value> {
        let (text, radix) = match *call.args {
            [Null] if ty == Ty::BOOLEAN => return Ok(Bool(false)),
            [Null] | [Null, _] if ty.is_integral() => return self.throw_named("NumberFormatException"),
            [text] => (self.chars(text)?, 10),
            [text, Int(radix @ 2..=36)] => (self.chars(text)?, radix as u32),
            _ => return self.lacks(call.method),
        };
        let Some(text) = String::from_utf16(&text).ok().filter(|text| text.is_ascii()) else {
            return self.lacks(call.method);
        };
        let value = match ty {
            Ty::BOOLEAN => Some(Bool(text.eq_ignore_ascii_case("true"))),
            // Java reads more forms than these, such as `1f`, `0x1p3` and `NaN`.
            _ if ty.is_floating() && text.contains(|c: char| !"0123456789+-.".contains(c)) => {
                let is_no_number = !text.contains(|c: char| c.is_ascii_digit() || c == 'N' || c == 'I');
                if is_no_number { None } else { return self.lacks(call.method) }
            }
            Ty::FLOAT => text.parse::<f32>().ok().map(|value| real(value.into())),
            Ty::DOUBLE => text.parse().ok().map(real),
            _ => i64::from_str_radix(&text, radix).ok().map(i128::from).filter(|&n| ty.wrap(n) == n).map(Int),
        };
        value.map_or_else(|| self.throw_named("NumberFormatException"), Ok)
    }

    fn math(&mut self, call: &Request) -> Flow<Value> {
        let exact = match (call.name, call.args) {
            ("addExact", &[Int(a), Int(b)]) => Some(a + b),
            ("subtractExact", &[Int(a), Int(b)]) => Some(a - b),
            ("multiplyExact", &[Int(a), Int(b)]) => Some(a * b),
            ("negateExact", &[Int(a)]) => Some(-a),
            ("toIntExact", &[Int(a)]) => Some(a),
            ("floorDiv" | "floorMod", [_, Int(0)]) => None,
            ("round", &[Real(bits)]) => {
                let value = f64::from_bits(bits);
                let nearest = value.floor() + if value - value.floor() >= 0.5 { 1.0 } else { 0.0 };
                return Ok(Value::of(&self.known(fold::convert(&Constant::real(nearest), call.returns))?));
            }
            ("rint", &[Real(bits)]) => return Ok(real(f64::from_bits(bits).round_ties_even())),
            // Every implementation in the JDK squares by multiplying.
            ("pow", &[Real(base), exponent]) if exponent == real(2.0) => {
                return Ok(real(f64::from_bits(base) * f64::from_bits(base)));
            }
            ("pow", &[Real(base), Real(exponent)]) => {
                let power = exact_power(f64::from_bits(base), f64::from_bits(exponent));
                return power.map_or_else(|| self.lacks(call.method), |power| Ok(real(power)));
            }
            _ => return self.folded("Math", call, None),
        };
        let fitting = exact.filter(|&exact| call.returns.wrap(exact) == exact);
        fitting.map_or_else(|| self.throw(self.program.known.arithmetic_exception), |exact| Ok(Int(exact)))
    }
}
