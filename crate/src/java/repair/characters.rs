//! Replaces unusual line ends, unusual spaces and Unicode escapes with the plain characters that they mean.

use std::ops::Range;

use super::Repairs;
use crate::java::outline::lexer::{Kind, Unescaped, tokens};
use crate::source::{Severity, is_invisible, is_odd_space};

/// The grammar ends a line comment only at a line feed.
pub fn lone_returns(text: &str, repairs: &mut Repairs) {
    for (at, _) in text.match_indices('\r').filter(|(at, _)| !text[at + 1..].starts_with('\n')) {
        repairs.put(at, "\n");
    }
}

/// Rewrites each token with plain characters. That is never longer, and spaces fill the rest.
pub fn tokens_as_meant(text: &str, repairs: &mut Repairs) {
    if text.is_ascii() && !text.contains("\\u") && !text.contains('\u{1a}') {
        return;
    }
    let mut odd_spaces = Vec::new();
    for (kind, bytes) in whole_tokens(text) {
        let written = &text[bytes.clone()];
        let meant = match kind {
            Kind::Space => {
                odd_spaces.extend(odd_spaces_in(written, bytes.start));
                Unescaped::new(written).filter(|&c| c == '\n' || c == '\r').map(|_| '\n').take(1).collect()
            }
            Kind::Word | Kind::Number | Kind::Symbol => {
                Unescaped::new(written).filter(|&c| !is_invisible(c)).collect()
            }
            Kind::Literal => plain_literal(written),
            Kind::Comment => plain_comment(written),
            Kind::Unclosed | Kind::Stray => continue,
        };
        let is_plain_space = kind == Kind::Space && written.trim_ascii().is_empty();
        if meant != written && !is_plain_space {
            repairs.replace(bytes, &meant);
        }
    }
    if let Some(first) = odd_spaces.first() {
        let message = format!(
            "This is a no-break or zero-width space ({} in all). It was read as a plain space, but javac \
             rejects it.",
            odd_spaces.len()
        );
        repairs.report(Severity::Warning, first.clone(), message);
    }
}

/// The tokens, with the characters of an operator joined so that no space comes between them.
fn whole_tokens(text: &str) -> Vec<(Kind, Range<usize>)> {
    let is_operator = |bytes: &Range<usize>| {
        Unescaped::new(&text[bytes.clone()]).next().is_some_and(|c| "+-*/%&|^!=<>:.".contains(c))
    };
    let mut all: Vec<_> = tokens(text).map(|token| (token.kind, token.bytes())).collect();
    all.dedup_by(|(kind, bytes), (earlier_kind, earlier)| {
        let joins = [*kind, *earlier_kind] == [Kind::Symbol; 2] && is_operator(bytes) && is_operator(earlier);
        if joins {
            earlier.end = bytes.end;
        }
        joins
    });
    all
}

/// A byte-order mark at the very start is not reported.
fn odd_spaces_in(space: &str, offset: usize) -> impl Iterator<Item = Range<usize>> {
    let odd = space.char_indices().filter(|&(_, c)| is_odd_space(c) || is_invisible(c));
    let placed = odd.map(move |(at, c)| (offset + at, c)).filter(|&placed| placed != (0, '\u{feff}'));
    placed.map(|(at, c)| at..at + c.len_utf8())
}

/// Each character of a token, with how it was written.
fn spelled(token: &str) -> impl Iterator<Item = (char, &str)> {
    let mut chars = Unescaped::new(token);
    std::iter::from_fn(move || {
        let start = chars.at;
        Some((chars.next()?, &token[start..chars.at]))
    })
}

/// Unescapes what gives a literal its structure, and the character after a backslash. Other escapes
/// stay, with one `u`, since the grammar reads them.
fn plain_literal(literal: &str) -> String {
    let mut plain = String::new();
    let mut after_backslash = false;
    for (c, written) in spelled(literal) {
        if after_backslash || matches!(c, '\\' | '"' | '\'' | '\n' | '\r') {
            plain.push(if c == '\r' && written.len() > 1 { '\n' } else { c });
        } else {
            plain.extend(written.split_inclusive('u').filter(|&part| part != "u" || written.len() == 1));
        }
        after_backslash = c == '\\' && !after_backslash;
    }
    plain
}

/// Unescapes the marks that open and close a comment. In JML, odd spaces outside quotes become plain.
fn plain_comment(comment: &str) -> String {
    let is_jml = comment.get(2..).is_some_and(|rest| rest.starts_with('@'));
    let mut plain = String::new();
    let mut quote = None;
    for (c, written) in spelled(comment) {
        if is_jml && matches!(c, '"' | '\'') && !plain.ends_with('\\') && quote.is_none_or(|open| open == c) {
            quote = quote.xor(Some(c));
        }
        match c {
            '/' | '*' => plain.push(c),
            _ if is_jml && quote.is_none() && (is_odd_space(c) || is_invisible(c)) => {
                plain.extend(written.bytes().map(|_| ' '));
            }
            _ => plain.push_str(written),
        }
    }
    plain
}
