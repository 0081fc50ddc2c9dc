//! Java text to a typed, resolved syntax tree. tree-sitter nodes never leave this module.

pub mod ast;
pub mod decl;
mod generic;
mod hierarchy;
mod known;
mod load;
mod program;
mod scope;

pub use known::Known;
pub use load::load;
pub use program::{Program, Unseen};
