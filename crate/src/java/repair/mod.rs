//! Repairs pasted or broken input so that the parser can read it.
//!
//! Every repair overwrites bytes in place, so an offset in the prepared text is an offset in the user's.
//! Only missing braces at the very end are appended.

mod characters;
mod foreign;
mod gaps;
mod recovery;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod wrapping;

use std::borrow::Cow;
use std::ops::Range;

use super::outline::lexer::Kind;
use super::outline::{Code, Shape, Trust, outline};
use crate::source::{FileId, MAX_FILE_BYTES, Problem, Severity, Span, too_large};

pub struct Prepared<'a> {
    pub text: Cow<'a, str>,
    /// The diagnostics of the file, those of `damage` among them.
    pub problems: Vec<Problem>,
    pub damage: Vec<Damage>,
    file: FileId,
    is_recovered: bool,
}

/// Code that was blanked out. What it does is unknown.
#[derive(Clone, Debug)]
pub struct Damage {
    pub span: Span,
    pub problem: Problem,
    /// Whether the fault is a limit of ours, and not a mistake of the user's.
    pub is_refusal: bool,
}

pub fn prepare(file: FileId, text: &str) -> Prepared<'_> {
    if text.len() <= MAX_FILE_BYTES {
        return prepare_any_size(file, text);
    }
    let mut refused = Prepared::untouched(file, "");
    refused.apply(|_, repairs| repairs.report(Severity::Error, 0..0, too_large()));
    refused
}

/// Like `prepare`, without the limit on size. An annotated file may be past it because of the added
/// contracts.
pub fn prepare_any_size(file: FileId, text: &str) -> Prepared<'_> {
    let mut prepared = Prepared::untouched(file, text);
    prepared.apply(characters::lone_returns);
    prepared.apply(wrapping::fences);
    prepared.apply(wrapping::line_numbers);
    prepared.apply(characters::tokens_as_meant);
    let mut is_suspect = false;
    prepared.apply(|text, repairs| {
        let code = Code::new(text);
        gaps::patch(&code, repairs);
        is_suspect = looks_broken(&code);
    });
    if is_suspect {
        prepared.recover();
    }
    prepared
}

/// Finds mistakes that the parser would accept, or on which it would be slow.
fn looks_broken(code: &Code) -> bool {
    let is_unpaired =
        |i| matches!(code.at(i), "(" | ")" | "[" | "]" | "{" | "}") && code.partner(i).is_none();
    if (0..code.count()).any(|i| matches!(code.kind(i), Kind::Stray | Kind::Unclosed) || is_unpaired(i)) {
        return true;
    }
    let members = outline(code, Trust::Valid).members;
    !foreign::has_declarations(&members)
        || members.iter().any(|member| member.shape == Shape::Statement)
        || recovery::too_deep(code, 0..code.count(), 0).is_some()
}

impl<'a> Prepared<'a> {
    fn untouched(file: FileId, text: &'a str) -> Prepared<'a> {
        Prepared { text: text.into(), problems: Vec::new(), damage: Vec::new(), file, is_recovered: false }
    }

    /// For a text that does not parse: reports each mistake and blanks the least code that holds it.
    pub fn recover(&mut self) {
        if !std::mem::replace(&mut self.is_recovered, true) {
            self.apply(recovery::recover);
        }
    }

    fn apply(&mut self, step: impl FnOnce(&str, &mut Repairs)) {
        let mut repairs = Repairs { file: self.file, ..Repairs::default() };
        step(&self.text, &mut repairs);
        self.problems.append(&mut repairs.problems);
        self.damage.append(&mut repairs.damage);
        if repairs.edits.is_empty() {
            return;
        }
        let mut bytes = self.text.as_bytes().to_vec();
        for (range, text) in repairs.edits {
            bytes.resize(bytes.len().max(range.end), b' ');
            let (written, rest) = bytes[range].split_at_mut(text.len());
            written.copy_from_slice(text.as_bytes());
            rest.iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        }
        if let Ok(text) = String::from_utf8(bytes) {
            self.text = text.into();
        }
    }
}

/// What one step found, and how it wants the text changed.
#[derive(Default)]
struct Repairs {
    file: FileId,
    edits: Vec<(Range<usize>, String)>,
    problems: Vec<Problem>,
    damage: Vec<Damage>,
}

impl Repairs {
    /// Blanks the bytes, then writes `text` at their start if it fits.
    fn replace(&mut self, bytes: Range<usize>, text: &str) {
        let text = if text.len() <= bytes.len() { text } else { "" };
        self.edits.push((bytes, text.to_owned()));
    }

    fn blank(&mut self, bytes: Range<usize>) {
        self.replace(bytes, "");
    }

    fn put(&mut self, at: usize, text: &str) {
        self.replace(at..at + text.len(), text);
    }

    fn span(&self, bytes: Range<usize>) -> Span {
        Span { file: self.file, start: bytes.start as u32, end: bytes.end as u32 }
    }

    fn report(&mut self, severity: Severity, bytes: Range<usize>, message: impl Into<String>) {
        self.problems.push(Problem { severity, message: message.into(), span: self.span(bytes) });
    }
}
