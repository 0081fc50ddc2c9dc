//! JML text, and splicing it into the source. Knows nothing of execution.

mod arithmetic;
mod binder;
mod condition;
mod contract;
mod form;
pub mod jml_file;
mod layout;
mod literal;
mod member;
mod old;
mod printer;
mod scope;
pub mod splice;
#[cfg(test)]
mod tests;
mod visibility;

pub use contract::{Line, Printed, Style, contract};
pub(crate) use contract::{Measure, measured_contract};
pub use layout::WIDTH;
pub(crate) use literal::escaped;
/// Another name for [`Position`].
pub use printer::Position as Context;
pub use printer::{Labels, Mentions, Position, Printer};
