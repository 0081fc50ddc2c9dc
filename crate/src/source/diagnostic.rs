//! A message about the input as the report shows it, placed by line, column and UTF-16 range.

use serde::Serialize;

use super::Severity;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    pub range: Range,
}

/// A part of the source, in UTF-16 code units from its start, as JavaScript counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Range {
    pub from: u32,
    pub to: u32,
}
