//! For tests: a small program's declarations, and seeded random terms over them.

mod generator;
pub mod mock;

pub use generator::{Generator, Kinds, Random};
pub use mock::Mock;
