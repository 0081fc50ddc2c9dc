//! farspec reads Java and writes JML contracts.

mod annotation;
pub mod explain;
pub mod far;
pub mod java;
pub mod logic;
pub mod options;
pub mod print;
pub mod report;
pub mod source;
pub mod spec;
pub mod tidy;
pub mod types;
