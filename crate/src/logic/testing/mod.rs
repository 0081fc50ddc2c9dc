//! For tests: a small program's declarations, and seeded random terms over them.

mod generator;
pub mod mock;
mod states;

pub use generator::{Generator, Kinds, Random};
pub use mock::Mock;
pub use states::RandomState;
