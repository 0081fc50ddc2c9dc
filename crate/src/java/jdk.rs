//! The table of JDK declarations and facts, which is Java with JML like any other source.

use crate::source::{FileId, Span};

pub const FILES: &[&str] = &[
    include_str!("../../jdk/java.io.jml"),
    include_str!("../../jdk/java.lang.annotation.jml"),
    include_str!("../../jdk/java.lang.jml"),
    include_str!("../../jdk/java.lang.reflect.jml"),
    include_str!("../../jdk/java.math.jml"),
    include_str!("../../jdk/java.net.jml"),
    include_str!("../../jdk/java.nio.channels.jml"),
    include_str!("../../jdk/java.nio.charset.jml"),
    include_str!("../../jdk/java.nio.file.jml"),
    include_str!("../../jdk/java.nio.jml"),
    include_str!("../../jdk/java.security.jml"),
    include_str!("../../jdk/java.util.concurrent.atomic.jml"),
    include_str!("../../jdk/java.util.concurrent.jml"),
    include_str!("../../jdk/java.util.function.jml"),
    include_str!("../../jdk/java.util.jml"),
    include_str!("../../jdk/java.util.random.jml"),
    include_str!("../../jdk/java.util.regex.jml"),
];

/// The id of a file of the table. It is past that of any input.
pub fn file_id(index: usize) -> FileId {
    FileId(u32::MAX - index as u32)
}

/// The text of a span of the table.
pub fn text(span: Span) -> &'static str {
    span.of(FILES[(u32::MAX - span.file.0) as usize])
}
