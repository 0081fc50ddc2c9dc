//! The corners of Java's arithmetic, each with the value that the JLS gives it.

use super::*;

const INT_MIN: i128 = i32::MIN as i128;

fn int(value: impl Into<i128>) -> Option<Constant> {
    Some(Constant::Int(value.into()))
}

#[test]
fn integers_wrap_and_division_rounds_towards_zero() {
    assert_eq!(integer(Operator::Add, Ty::INT, i32::MAX.into(), 1), Some(INT_MIN));
    assert_eq!(integer(Operator::Add, Ty::BIG, i32::MAX.into(), 1), Some(-INT_MIN));
    assert_eq!(integer(Operator::Div, Ty::INT, INT_MIN, -1), Some(INT_MIN));
    assert_eq!(integer(Operator::Div, Ty::INT, -7, 2), Some(-3));
    assert_eq!(integer(Operator::Rem, Ty::INT, -7, 2), Some(-1));
    assert_eq!(integer(Operator::Rem, Ty::INT, 1, 0), None);
    assert_eq!(negate(Ty::INT, &Constant::Int(INT_MIN)), int(INT_MIN));
    assert_eq!(complement(&Constant::Int(0)), int(-1));
}

#[test]
fn a_shift_uses_only_the_low_bits_of_its_distance() {
    assert_eq!(integer(Operator::Shl, Ty::INT, 1, 33), Some(2));
    assert_eq!(integer(Operator::Shl, Ty::LONG, 1, 33), Some(1 << 33));
    assert_eq!(integer(Operator::Shl, Ty::INT, 1, -1), Some(INT_MIN));
    assert_eq!(integer(Operator::Shr, Ty::INT, -1, 28), Some(-1));
    assert_eq!(integer(Operator::Ushr, Ty::INT, -1, 28), Some(15));
    assert_eq!(integer(Operator::Ushr, Ty::INT, -1, 32), Some(-1));
}

#[test]
fn nan_is_unordered_and_the_zeros_are_equal() {
    let (nan, zero) = (Constant::real(f64::NAN), Constant::real(0.0));
    assert!(!equal(&nan, &nan) && !compare(Comparison::Le, &nan, &nan));
    assert!(equal(&zero, &Constant::real(-0.0)));
    assert_eq!(binary(Operator::Div, Ty::DOUBLE, &zero, &zero), Some(nan));
}

#[test]
fn a_real_saturates_as_an_int_before_it_narrows_further() {
    assert_eq!(convert(&Constant::real(1e30), Ty::LONG), int(i64::MAX));
    assert_eq!(convert(&Constant::real(1e30), Ty::BYTE), int(-1));
    assert_eq!(convert(&Constant::real(f64::NAN), Ty::INT), int(0));
    assert_eq!(convert(&Constant::real(1.0), Ty::BIG), None);
}

#[test]
fn an_integer_is_rounded_once_to_the_nearest_real() {
    // By way of `double`, this one would lose its last bit and then round down.
    let above_a_tie = Constant::Int((1 << 60) + (1 << 36) + 1);
    let rounded_up = ((1i64 << 60) + (1 << 37)) as f64;
    assert_eq!(convert(&above_a_tie, Ty::FLOAT), Some(Constant::real(rounded_up)));
    let beyond_long = Constant::Int((1 << 70) + 1);
    assert_eq!(convert(&beyond_long, Ty::DOUBLE), Some(Constant::real((1u128 << 70) as f64)));
}

#[test]
fn only_text_that_every_jdk_agrees_on_is_given() {
    let shown = |value, ty| text(&value, ty).map(|units| String::from_utf16_lossy(&units));
    assert_eq!(shown(Constant::Int(97), Ty::CHAR).as_deref(), Some("a"));
    assert_eq!(shown(Constant::real(0.1f32.into()), Ty::FLOAT).as_deref(), Some("0.1"));
    assert_eq!(shown(Constant::real(2e23), Ty::DOUBLE), None);
}
