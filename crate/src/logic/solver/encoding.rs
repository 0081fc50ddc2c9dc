//! Every value as an integer, so that one theory serves them all.
//!
//! A boolean is 0 or 1. A reference is 0 for null, or else a number for its object. A float is its
//! rank in the order of `Double.compare`.

use rustc_hash::FxHashMap;

use super::range::Range;
use crate::logic::Op;
use crate::types::{Constant, Text, Ty};

/// The rank of positive infinity. Negation takes a rank `r` to `-1 - r`.
pub const INFINITY: i128 = 0x7FF0 << 48;
pub const NAN: i128 = INFINITY + 1;
pub const MINUS_ZERO: i128 = -1;

/// The objects that the method allocates have the numbers from here on.
pub const FIRST_FRESH: i128 = 1 << 23;
pub const REFERENCES: Range = Range { lo: 0, hi: 2 * FIRST_FRESH - 1 };

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Boolean,
    Integer,
    Real,
    Reference,
    /// Of a type that did not resolve.
    Other,
}

impl Sort {
    pub fn of(ty: Ty) -> Sort {
        match ty {
            Ty::BOOLEAN => Sort::Boolean,
            _ if ty.is_reference() => Sort::Reference,
            _ if ty.is_integral() => Sort::Integer,
            _ if ty.is_floating() => Sort::Real,
            _ => Sort::Other,
        }
    }
}

/// The numbers that stand for the values of a type.
pub fn range_of(ty: Ty) -> Range {
    match Sort::of(ty) {
        Sort::Boolean => Range::BOOLEAN,
        Sort::Real => Range::new(-1 - INFINITY, NAN),
        Sort::Reference => REFERENCES,
        Sort::Integer | Sort::Other => ty.range().map_or(Range::ALL, |(lo, hi)| Range::new(lo, hi)),
    }
}

pub fn rank(value: f64) -> i128 {
    let magnitude = i128::from(value.abs().to_bits());
    match value.is_sign_negative() {
        _ if value.is_nan() => NAN,
        true => -1 - magnitude,
        false => magnitude,
    }
}

pub fn unrank(rank: i128) -> f64 {
    if rank < 0 { -f64::from_bits((-1 - rank) as u64) } else { f64::from_bits(rank as u64) }
}

/// An object that differs from every other one of these.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Named {
    Text(Text),
    /// An enum constant or an allocation.
    Leaf(Op),
}

/// The numbers of the named objects.
#[derive(Default)]
pub struct Names {
    numbers: FxHashMap<Named, i128>,
    all: Vec<Named>,
}

impl Names {
    pub fn number(&mut self, name: Named) -> i128 {
        *self.numbers.entry(name).or_insert_with_key(|name| {
            self.all.push(name.clone());
            self.all.len() as i128
                + if matches!(name, Named::Leaf(Op::Fresh { .. })) { FIRST_FRESH } else { 0 }
        })
    }

    pub fn name(&self, number: i128) -> Option<&Named> {
        let name = self.all.get(usize::try_from(number % FIRST_FRESH - 1).ok()?)?;
        (matches!(name, Named::Leaf(Op::Fresh { .. })) == (number > FIRST_FRESH)).then_some(name)
    }

    pub fn encode(&mut self, constant: &Constant) -> i128 {
        match constant {
            Constant::Null => 0,
            Constant::Bool(value) => (*value).into(),
            Constant::Int(value) => *value,
            Constant::Real(bits) => rank(f64::from_bits(*bits)),
            Constant::Text(text) => self.number(Named::Text(text.clone())),
        }
    }

    /// The constant that `number` stands for at type `ty`, if it stands for one.
    pub fn decode(&self, number: i128, ty: Ty) -> Option<Constant> {
        match (Sort::of(ty), self.name(number)) {
            (Sort::Boolean, _) => Some(Constant::Bool(number != 0)),
            (Sort::Integer, _) => Some(Constant::Int(number)),
            (Sort::Real, _) => Some(Constant::real(unrank(number))),
            (Sort::Reference, _) if number == 0 => Some(Constant::Null),
            (Sort::Reference, Some(Named::Text(text))) => Some(Constant::Text(text.clone())),
            _ => None,
        }
    }
}
