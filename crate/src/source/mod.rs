//! Source text: decoding, spans and diagnostics. Knows nothing of Java.

pub(crate) mod diagnostic;
#[cfg(not(target_arch = "wasm32"))]
pub mod encoding;
mod lines;
mod span;

pub use lines::{LineIndex, is_invisible, is_odd_space};
pub use span::{FileId, Problem, Severity, Span};

use crate::limits::reading::{MAX_NESTING_LEVELS, MAX_SOURCE_FILE_BYTES};

/// The most bytes that a source file may have.
pub const MAX_FILE_BYTES: usize = MAX_SOURCE_FILE_BYTES;

/// How deep syntax may nest.
pub const MAX_NESTING: usize = MAX_NESTING_LEVELS;

/// One file of the input. A byte-order mark, if it had one, is the first character of `text`.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Deserialize)]
pub struct SourceFile {
    /// Its name in the report. No file is opened.
    pub path: String,
    /// A whole Java file, several members, or a bare method.
    pub text: String,
}

impl SourceFile {
    /// A file with this path and text.
    pub fn new(path: impl Into<String>, text: impl Into<String>) -> SourceFile {
        SourceFile { path: path.into(), text: text.into() }
    }
}

/// The message that refuses a file of more than `MAX_FILE_BYTES`.
pub fn too_large() -> String {
    format!("This file is larger than the limit of {} MB, so it was not read.", MAX_FILE_BYTES >> 20)
}
