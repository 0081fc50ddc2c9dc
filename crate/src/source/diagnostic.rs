//! A message about the input as the report shows it, placed by line, column and UTF-16 range.

use serde::Serialize;

use super::Severity;

/// A message about a place in a file.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// The message, in words for the user.
    pub message: String,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    /// The text that it is about.
    pub range: Range,
}

/// A part of the source, in UTF-16 code units from its start, as JavaScript counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Range {
    /// The offset of its first unit.
    pub from: u32,
    /// The offset just past its last unit.
    pub to: u32,
}
