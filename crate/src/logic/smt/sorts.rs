//! SMT-LIB's sorts and literals.

use std::fmt;

use crate::limits::solver::MAX_BITS_PER_CUT_SMT_INTEGER;
use crate::logic::solver::Sort as Family;
use crate::types::Ty;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Bool,
    /// A signed integer. `byte`, `short` and `char` have 32 bits, and `Ty::BIG` as many as it needs.
    Bits(u32),
    Float,
    Double,
    Ref,
    /// Of a type that did not resolve.
    Any,
}

impl Sort {
    pub fn of(ty: Ty) -> Sort {
        match (Family::of(ty), ty) {
            (Family::Boolean, _) => Sort::Bool,
            (_, Ty::BIG) => Sort::Bits(MAX_BITS_PER_CUT_SMT_INTEGER),
            (_, Ty::LONG) => Sort::Bits(64),
            (Family::Integer, _) => Sort::Bits(32),
            (_, Ty::FLOAT) => Sort::Float,
            (Family::Real, _) => Sort::Double,
            (Family::Reference, _) => Sort::Ref,
            (Family::Other, _) => Sort::Any,
        }
    }

    pub fn width(self) -> u32 {
        if let Sort::Bits(width) = self { width } else { 0 }
    }

    /// The operator that rounds to this sort of float.
    pub fn rounding(self) -> &'static str {
        if self == Sort::Float { "(_ to_fp 8 24)" } else { "(_ to_fp 11 53)" }
    }
}

impl fmt::Display for Sort {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Sort::Bits(width) => return write!(out, "(_ BitVec {width})"),
            Sort::Bool => "Bool",
            Sort::Float => "Float32",
            Sort::Double => "Float64",
            Sort::Ref => "Ref",
            Sort::Any => "Any",
        })
    }
}

pub fn integer(value: i128, width: u32) -> String {
    let size = format!("(_ bv{} {width})", value.unsigned_abs());
    if value < 0 { format!("(bvneg {size})") } else { size }
}

pub fn real(value: f64, sort: Sort) -> String {
    match sort {
        Sort::Float if value.is_nan() => "(_ NaN 8 24)".to_owned(),
        Sort::Float => format!("({} #x{:08x})", sort.rounding(), (value as f32).to_bits()),
        _ => format!("({} #x{:016x})", sort.rounding(), value.to_bits()),
    }
}

/// A bit-vector at another width.
pub fn resize(text: &str, from: u32, to: u32, signed: bool) -> String {
    match to.checked_sub(from) {
        Some(0) => text.to_owned(),
        Some(more) => format!("((_ {}_extend {more}) {text})", if signed { "sign" } else { "zero" }),
        None => format!("((_ extract {} 0) {text})", to - 1),
    }
}

/// The bits that hold a type that is narrower than its sort, and whether they are signed.
pub fn narrow_bits(ty: Ty) -> Option<(u32, bool)> {
    ty.range().filter(|_| ty.promoted() != ty).map(|(min, max)| ((max - min).count_ones(), min < 0))
}
