//! Removes what is often copied along with code: Markdown fences, the prose around them, and line numbers.

use std::ops::Range;

use super::Repairs;
use crate::java::outline::lexer::{Kind, tokens};
use crate::source::{Severity, is_invisible};

fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

/// The lines that are not blank, trimmed, each with its bytes.
fn lines(text: &str) -> impl Iterator<Item = (&str, Range<usize>)> {
    let mut next = 0;
    text.split_inclusive('\n').filter_map(move |line| {
        next += line.len();
        let rest = line.trim_start_matches(is_blank);
        let (start, trimmed) = (next - rest.len(), rest.trim_end_matches(is_blank));
        (!trimmed.is_empty()).then_some((trimmed, start..start + trimmed.len()))
    })
}

struct Fence<'a> {
    language: &'a str,
    bytes: Range<usize>,
}

impl Fence<'_> {
    fn is_java(&self) -> bool {
        ["java", "jml"].iter().any(|name| self.language.eq_ignore_ascii_case(name))
    }
}

/// Keeps what is between Java fences, or between bare ones if none is marked as Java.
pub fn fences(text: &str, repairs: &mut Repairs) {
    let fences = fence_lines(text);
    if !is_markdown(text, &fences) {
        return;
    }
    // One bare fence may be an opening or a closing one, so the code could be on either side.
    if let [only] = &fences[..]
        && only.language.is_empty()
    {
        return repairs.blank(only.bytes.clone());
    }
    let has_java = fences.iter().any(Fence::is_java);
    let mut kept = 0;
    for pair in fences.chunks(2).filter(|pair| pair[0].is_java() || !has_java) {
        repairs.blank(kept..pair[0].bytes.end);
        kept = pair.get(1).map_or(text.len(), |closing| closing.bytes.start);
    }
    repairs.blank(kept..text.len());
}

fn fence_lines(text: &str) -> Vec<Fence<'_>> {
    if !text.contains("```") && !text.contains("~~~") {
        return Vec::new();
    }
    let fences = lines(text).filter(|(line, _)| line.starts_with("```") || line.starts_with("~~~"));
    let language = |line| {
        let info = str::trim_start_matches(line, ['`', '~', ' ', '{', '.']);
        info.split(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default()
    };
    let fences = fences.filter(|(line, _)| !line.contains(';'));
    fences.map(|(line, bytes)| Fence { language: language(line), bytes }).collect()
}

/// Fences inside comments and text blocks belong to the Java.
fn is_markdown(text: &str, fences: &[Fence]) -> bool {
    let starts_fence = |at| fences.binary_search_by_key(&at, |fence| fence.bytes.start).is_ok();
    !fences.is_empty()
        && tokens(text).any(|token| token.kind != Kind::Space && starts_fence(token.bytes().start))
}

/// No Java starts with a digit. If this text does, and most of its lines do, they are numbered.
pub fn line_numbers(text: &str, repairs: &mut Repairs) {
    let Some(first) = lines(text).next().and_then(line_number) else { return };
    let numbers: Vec<_> = lines(text).filter_map(line_number).collect();
    if numbers.len() * 2 > lines(text).count() && text.contains('{') {
        let message = "The lines start with line numbers, which are not Java. Copy the code without them.";
        repairs.report(Severity::Error, first, message);
        numbers.into_iter().for_each(|number| repairs.blank(number));
    }
}

/// The bytes of a line's `12`, `12.`, `12:`, `12)` or `12 |`.
fn line_number((line, bytes): (&str, Range<usize>)) -> Option<Range<usize>> {
    let rest = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let bar = rest.trim_start().strip_prefix(['|', '│']).filter(|code| !code.starts_with('|'));
    let code = rest.strip_prefix(['.', ':', ')']).or(bar).unwrap_or(rest);
    (rest.len() < line.len()).then(|| bytes.start..bytes.end - code.len())
}
