//! The report: what every interface returns.

use serde::Serialize;

pub use crate::source::diagnostic::{Diagnostic, Range};

/// The version of the report's format.
pub const REPORT_VERSION: u32 = 1;

/// The contracts of all the given files.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Report {
    /// The version of this format, `REPORT_VERSION`.
    pub version: u32,
    /// One for each input, in the same order.
    pub files: Vec<FileReport>,
}

/// The contracts of one file.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FileReport {
    /// The path as it was given.
    pub path: String,
    /// The source with contracts and modifiers spliced in, and all else as it was.
    pub annotated: String,
    /// The errors, warnings and notes about this file.
    pub diagnostics: Vec<Diagnostic>,
    /// Every method and constructor that has a body, in source order.
    pub methods: Vec<MethodReport>,
}

/// The contract of one method or constructor.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct MethodReport {
    /// The class, as `Outer.Inner`; empty for a bare method.
    pub class: String,
    /// The name, without the class or the parameters.
    pub name: String,
    /// The name and the parameter types, as `cmp(int, int)`.
    pub signature: String,
    /// The line of the method's name, from 1.
    pub line: u32,
    /// The whole declaration.
    pub range: Range,
    /// How much the contract says.
    pub status: Status,
    /// The comment as printed, not indented.
    pub contract: String,
    /// The JML modifiers that the method gets, such as `pure`.
    pub modifiers: Vec<String>,
    /// Why the status is not `exact`.
    pub reasons: Vec<Reason>,
    /// The user's JML that the contract rests on, though it was not proved.
    pub assumptions: Vec<Reason>,
}

/// How much a contract says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// On every allowed input the contract fixes the result, the writes and the exception.
    Exact,
    /// True and informative, but not exact.
    Partial,
    /// Nothing is known beyond JML's defaults.
    Unknown,
    /// Past a stated limit.
    Refused,
    /// The method does not parse or resolve.
    Error,
}

/// Something in the source that made a contract weaker, or that the contract assumes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Reason {
    /// What kind of thing it is.
    pub kind: ReasonKind,
    /// What it is, in words for the user.
    pub message: String,
    /// The line where it starts, from 1.
    pub line: u32,
    /// Where it is.
    pub range: Range,
}

/// What kind of thing made a contract weaker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum ReasonKind {
    /// A call of code that is not given, or of which nothing is known.
    UnknownCall,
    /// A call that an override may take.
    Override,
    /// A call whose own contract is partial.
    PartialCallee,
    /// A recursive call.
    Recursion,
    /// A loop whose effect is known only in part.
    Loop,
    /// A value that JML cannot name, such as a lambda.
    Opaque,
    /// A construct that is not modelled.
    Unmodelled,
    /// A budget or a limit.
    Limit,
    /// The user's JML.
    Annotation,
    /// A syntax or resolution error.
    Error,
}
