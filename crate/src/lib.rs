//! farspec reads Java and writes JML contracts.

mod annotation;
pub mod explain;
pub mod far;
mod fold;
pub mod java;
mod limits;
pub mod logic;
pub mod options;
pub mod pipeline;
pub mod print;
pub mod report;
pub mod source;
pub mod sp;
pub mod spec;
mod syntax;
pub mod tidy;
pub mod types;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod wasm;

pub use options::{Arithmetic, FarMode, Options, Preset, Relation};
pub use pipeline::{Hooks, Run, infer, run};
pub use report::{Report, Status};
pub use source::SourceFile;

/// Runs the Rust example of the API page.
#[cfg(doctest)]
#[doc = include_str!("../../docs/api.md")]
struct ApiPage;
