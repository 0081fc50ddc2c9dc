//! Helpers for tests. The tests in `crate/tests/` include the same files with `#[path]`.

mod seeds;
pub(crate) mod z3;

pub(crate) use self::seeds::seeds;
