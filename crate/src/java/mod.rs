//! Java text to a typed, resolved syntax tree. tree-sitter nodes never leave this module.

pub mod ast;
mod callbacks;
pub(crate) mod calls;
mod check;
mod class_jml;
pub mod decl;
mod declare;
mod generic;
mod hierarchy;
pub(crate) mod initialisers;
mod jdk;
mod known;
pub(crate) mod literal;
mod load;
pub mod nullity;
pub mod outline;
pub(crate) mod pollution;
mod program;
mod quotation;
mod read;
pub mod repair;
mod scope;
pub mod syntax_errors;
mod user_jml;
pub mod walk;

pub(crate) use crate::syntax::{CodeMath, Spot};
pub(crate) use callbacks::{JdkCall, Obstacle, Operand};
pub(crate) use class_jml::{ClassCondition, ConditionKind};
pub(crate) use generic::Type;
pub use known::Known;
pub use load::{jdk, load};
pub use program::{Program, Unseen};
pub(crate) use user_jml::{JmlStatement, Measure};
