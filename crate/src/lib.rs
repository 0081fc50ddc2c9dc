//! farspec reads Java and writes JML contracts that are true on a real JVM.
//!
//! Give [`infer`] the [`SourceFile`]s of one program and the [`Options`]. The [`Report`] has a contract
//! and a [`Status`] for each method, and each file's text with the contracts in place.
//!
//! ```
//! use farspec::{Options, SourceFile, Status};
//!
//! let file = SourceFile::new("At.java", "int at(int[] a, int i) { return a[i]; }");
//! let report = farspec::infer(&[file], &Options::default());
//!
//! let method = &report.files[0].methods[0];
//! assert_eq!(method.status, Status::Exact);
//! assert!(method.contract.contains("requires 0 <= i && i < a.length;"));
//! assert!(method.contract.contains("ensures \\result == a[i];"));
//! ```
//!
//! [`check()`] gives a [`Verdict`] on each [`Obligation`] of the JML that the files already have.
//!
//! ```
//! use farspec::{Options, SourceFile, Verdict};
//!
//! let file = SourceFile::new("Abs.java", "//@ ensures \\result >= 0;\nint abs(int x) { return x < 0 ? -x : x; }");
//! let report = farspec::check(&[file], &Options::default());
//!
//! let obligation = &report.files[0].obligations[0];
//! assert_eq!(obligation.verdict, Verdict::Refuted);
//! assert_eq!(obligation.counterexample.as_ref().unwrap()[0].value, "Integer.MIN_VALUE");
//! ```
//!
//! The crate does no I/O, and returns no error: a mistake in the Java is a [`report::Diagnostic`].
//! [`run`] is [`infer`] with [`Hooks`] for progress, timings, sizes and verification conditions.
//!
//! # Features
//!
//! - `internal-docs` makes `cargo doc` show the modules of the single stages, which it otherwise hides.
//! - `typescript` derives the TypeScript declarations of the report, for the npm package's build.

mod annotation;
mod check;
mod duty;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod explain;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod far;
mod fold;
mod inputs;
mod interpreter;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod java;
mod limits;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod logic;
mod loops;
#[warn(missing_docs)]
pub mod obligations;
#[warn(missing_docs)]
pub mod options;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod pipeline;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod print;
mod prose;
#[warn(missing_docs)]
pub mod report;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod source;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod sp;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod spec;
mod syntax;
#[cfg(test)]
mod testing;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod tidy;
#[cfg_attr(not(feature = "internal-docs"), doc(hidden))]
pub mod types;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod wasm;

#[doc(inline)]
pub use obligations::{CheckReport, Obligation, Verdict};
#[doc(inline)]
pub use options::{Arithmetic, FarMode, Options, Preset, Relation};
pub use pipeline::{ContractSize, Hooks, MethodMeasures, Run, StageTimes, check, infer, run};
#[doc(inline)]
pub use report::{Report, Status};
pub use source::{Severity, SourceFile};

/// Runs the Rust example of the API page.
#[cfg(doctest)]
#[doc = include_str!("../../docs/api.md")]
struct ApiPage;
