//! Java text to a typed, resolved syntax tree. tree-sitter nodes never leave this module.

pub mod ast;
pub mod decl;
