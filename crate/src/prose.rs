//! Small parts of sentences.

use crate::limits::explaining::{MAX_CODE_CHARS_PER_MENTION, MAX_ITEMS_PER_SENTENCE_LIST};
use crate::spec::PathId;

/// At most `width` characters of a text.
pub fn clipped(text: &str, width: usize) -> String {
    match text.char_indices().nth(width).and(text.char_indices().nth(width - 1)) {
        Some((cut, _)) => format!("{}…", text[..cut].trim_end()),
        None => text.to_owned(),
    }
}

/// Code in a sentence. A backtick in it would end the code early, so it is written as an escape.
pub fn code(text: &str) -> String {
    long_code(&clipped(text, MAX_CODE_CHARS_PER_MENTION))
}

/// Code in a note, where there is room for all of it.
pub fn long_code(text: &str) -> String {
    format!("`{}`", text.replace('`', "\\u0060"))
}

/// A statement or a clause on one line, without its semicolon and the margins of JML.
pub fn one_line(source: &str) -> String {
    let lines =
        source.lines().map(|line| line.trim().trim_start_matches("//@").trim_start_matches('@').trim());
    lines.collect::<Vec<_>>().join(" ").trim_end_matches(';').trim().to_owned()
}

/// `a, b and c`. A long list ends in how many more there are.
pub fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    if items.len() > MAX_ITEMS_PER_SENTENCE_LIST {
        let more = items.drain(MAX_ITEMS_PER_SENTENCE_LIST - 1..).count();
        items.push(format!("{more} more"));
    }
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// `1 case` or `3 cases`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The form of a word that goes with a subject of so many things.
pub fn agreeing(number: usize, singular: &'static str, plural: &'static str) -> &'static str {
    if number == 1 { singular } else { plural }
}

/// `path 2` or `paths 1 and 3`.
pub fn paths(paths: &[PathId]) -> String {
    let mut numbers: Vec<u32> = paths.iter().map(|path| path.0 + 1).collect();
    numbers.sort_unstable();
    format!("{} {}", agreeing(paths.len(), "path", "paths"), list(numbers.iter().map(u32::to_string)))
}

pub fn case_name(index: usize) -> String {
    format!("C{}", index + 1)
}

pub fn capitalized(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().map(|first| first.to_uppercase().chain(chars).collect()).unwrap_or_default()
}

/// `name` with a number below the line, as `c₁`.
pub fn subscripted(name: &str, number: u32) -> String {
    let lowered = |digit: char| digit.to_digit(10).and_then(|value| char::from_u32(u32::from('₀') + value));
    name.chars().chain(number.to_string().chars().filter_map(lowered)).collect()
}

/// An expression, in brackets if one of these operators stands at its top.
pub fn bracketed(expression: &str, operators: &[&str]) -> String {
    let mut depth = 0;
    let is_loose = expression.split(' ').any(|word| {
        depth += word.matches(['(', '[']).count() as i64 - word.matches([')', ']']).count() as i64;
        depth == 0 && operators.contains(&word)
    });
    if is_loose { format!("({expression})") } else { expression.to_owned() }
}
