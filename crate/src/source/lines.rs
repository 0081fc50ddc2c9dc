//! Byte offsets as people and JavaScript count them: lines, columns and UTF-16 ranges.

use super::diagnostic::{Diagnostic, Range};
use super::{Problem, Span};

/// The counts are kept for every block of this many bytes, so that a look-up never scans more.
const BLOCK: usize = 128;

/// Answers questions about places in one text. Lines end with LF, CRLF or CR.
/// An offset past the end counts as the end.
pub struct LineIndex<'a> {
    text: &'a str,
    /// The offset at which each line starts.
    starts: Vec<u32>,
    /// The counts of the text before each block. Empty for ASCII text, where all counts equal the offset.
    blocks: Vec<Counts>,
}

#[derive(Clone, Copy, Default)]
struct Counts {
    chars: u32,
    utf16: u32,
}

impl Counts {
    /// Counts each character at its first byte. One of four bytes takes two UTF-16 units.
    fn plus(mut self, bytes: &[u8]) -> Counts {
        for &byte in bytes {
            let starts_char = u32::from(byte & 0xC0 != 0x80);
            self.chars += starts_char;
            self.utf16 += starts_char + u32::from(byte >= 0xF0);
        }
        self
    }
}

impl<'a> LineIndex<'a> {
    pub fn new(text: &'a str) -> LineIndex<'a> {
        let bytes = text.as_bytes();
        let mut starts = vec![0];
        for (at, &byte) in bytes.iter().enumerate() {
            if byte == b'\n' || (byte == b'\r' && bytes.get(at + 1) != Some(&b'\n')) {
                starts.push(at as u32 + 1);
            }
        }
        let mut blocks = Vec::new();
        if !text.is_ascii() {
            let mut before = Counts::default();
            blocks.push(before);
            for block in bytes.chunks(BLOCK) {
                before = before.plus(block);
                blocks.push(before);
            }
        }
        LineIndex { text, starts, blocks }
    }

    /// The line of an offset, from 1.
    pub fn line(&self, offset: u32) -> u32 {
        self.starts.partition_point(|&start| start <= offset) as u32
    }

    /// The column of an offset, in characters from 1. A byte-order mark takes no column.
    pub fn column(&self, offset: u32) -> u32 {
        let start = self.line_start(offset);
        let mark = u32::from(start == 0 && self.text.starts_with('\u{feff}'));
        (self.counts(offset).chars - self.counts(start).chars).saturating_sub(mark) + 1
    }

    pub fn range(&self, span: Span) -> Range {
        Range { from: self.counts(span.start).utf16, to: self.counts(span.end).utf16 }
    }

    pub fn diagnostic(&self, problem: &Problem) -> Diagnostic {
        Diagnostic {
            severity: problem.severity,
            message: problem.message.clone(),
            line: self.line(problem.span.start),
            column: self.column(problem.span.start),
            range: self.range(problem.span),
        }
    }

    /// The offset at which the line of `offset` starts.
    pub fn line_start(&self, offset: u32) -> u32 {
        self.starts[self.line(offset) as usize - 1]
    }

    /// The text of a line, counted from 1, without its line end.
    pub fn line_text(&self, line: u32) -> &'a str {
        self.whole_line(line).trim_end_matches(['\r', '\n'])
    }

    /// The blank characters with which the line of `offset` starts.
    pub fn indentation(&self, offset: u32) -> &'a str {
        let line = self.line_text(self.line(offset));
        let rest = line.trim_start_matches(|c: char| c.is_whitespace() || is_invisible(c));
        &line[..line.len() - rest.len()]
    }

    /// How the line of `offset` ends; for the last line, how the one before it does.
    pub fn line_end(&self, offset: u32) -> &'static str {
        let line = self.whole_line(self.line(offset).min(self.starts.len() as u32 - 1));
        ["\r\n", "\r"].into_iter().find(|end| line.ends_with(end)).unwrap_or("\n")
    }

    fn whole_line(&self, line: u32) -> &'a str {
        let start_of = |index: usize| self.starts.get(index).map_or(self.text.len(), |&at| at as usize);
        &self.text[start_of((line as usize).saturating_sub(1))..start_of(line as usize)]
    }

    fn counts(&self, offset: u32) -> Counts {
        let end = self.text.len().min(offset as usize);
        match self.blocks.get(end / BLOCK) {
            Some(before) => before.plus(&self.text.as_bytes()[end - end % BLOCK..end]),
            None => Counts { chars: end as u32, utf16: end as u32 },
        }
    }
}

/// Whether a character shows as a space but is not ASCII, such as the no-break space in code copied from
/// slides.
pub fn is_odd_space(c: char) -> bool {
    !c.is_ascii() && c.is_whitespace()
}

/// Whether a character shows as nothing: a byte-order mark, a soft hyphen, a zero-width space or joiner,
/// or a mark of writing direction.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_end_in_three_ways() {
        let index = LineIndex::new("a\nb\r\nc\rd");
        assert_eq!([0, 1, 2, 4, 5, 7, 99].map(|at| index.line(at)), [1, 1, 2, 2, 3, 4, 4]);
        assert_eq!([0, 2, 5, 7].map(|at| index.line_end(at)), ["\n", "\r\n", "\r", "\r"]);
        assert_eq!([1, 2, 3, 4, 5].map(|line| index.line_text(line)), ["a", "b", "c", "d", ""]);
        assert_eq!(LineIndex::new("a").line_end(0), "\n");
    }

    #[test]
    fn counts_agree_with_the_standard_library_across_blocks() {
        let text = "aé€😀".repeat(100);
        let index = LineIndex::new(&text);
        for at in (0..=text.len()).filter(|&at| text.is_char_boundary(at)) {
            let span = Span { end: at as u32, ..Span::default() };
            assert_eq!(index.range(span).to as usize, text[..at].encode_utf16().count());
            assert_eq!(index.column(at as u32) as usize, text[..at].chars().count() + 1);
        }
    }

    #[test]
    fn a_byte_order_mark_takes_no_column() {
        assert_eq!(LineIndex::new("\u{feff}ab").column(4), 2);
    }
}
