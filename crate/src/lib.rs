//! farspec reads Java and writes JML contracts.

mod annotation;
pub mod explain;
pub mod far;
pub mod java;
pub mod logic;
pub mod options;
pub mod pipeline;
pub mod print;
pub mod report;
pub mod source;
pub mod sp;
pub mod spec;
pub mod tidy;
pub mod types;

pub use options::Options;
pub use pipeline::{Hooks, Run, infer, run};
pub use report::Report;
pub use source::SourceFile;
