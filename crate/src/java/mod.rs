//! Java text to a typed, resolved syntax tree. tree-sitter nodes never leave this module.

pub mod ast;
mod check;
pub mod decl;
mod declare;
mod fold;
mod jdk;
mod literal;
mod read;
pub(crate) mod syntax;
mod generic;
mod hierarchy;
mod known;
mod load;
pub mod nullity;
pub mod outline;
mod program;
pub mod repair;
mod scope;
pub mod syntax_errors;

pub use known::Known;
pub use load::{jdk, load};
pub use program::{Program, Unseen};
