//! Hash-consed typed terms that simplify as they are built, their evaluation, and the decision
//! procedure. Knows neither Java's syntax nor JML's.

mod build;
mod defined;
pub mod eval;
pub mod fold;
mod linear;
mod polynomial;
mod quantify;
mod rewrite;
mod simplify;
pub mod smt;
pub mod solver;
mod term;
mod terms;
#[cfg(test)]
pub mod testing;
mod world;

pub use linear::Linear;
pub(crate) use polynomial::Polynomial;
pub use quantify::Parts;
pub use rewrite::{Memo, Rewriter};
pub use solver::{Effort, Solver, Verdict};
pub use term::{Binder, Comparison, Epoch, Has, Op, Operator, Term};
pub use terms::{Store, Terms};
pub use world::{Definition, FieldFacts, FunctionFacts, World};
