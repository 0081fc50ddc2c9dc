//! Source text: decoding, spans and diagnostics. Knows nothing of Java.

mod span;

pub use span::{FileId, Problem, Severity, Span};
