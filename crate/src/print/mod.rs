//! JML text, and splicing it into the source. Knows nothing of execution.

pub mod splice;
pub mod jml_file;
