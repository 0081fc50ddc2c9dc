//! Java's operators on constants.

pub use crate::fold::{binary, compare, convert, equal, integer, negate};
