//! Splits JML comments into tokens, leaving out their margins and the line comments inside them.

use super::keys::{are_met, key_length};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TokenKind {
    /// A name or keyword, with its backslash if it has one.
    Word,
    Literal,
    Symbol,
    /// `(* prose *)`.
    Informal,
    End,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub span: Span,
}

/// Longer symbols come before their prefixes. A `>` is a token of its own unless `=` follows, since it may
/// close type arguments. The parser joins adjacent ones into `>>` and `>>>`.
const SYMBOLS: [&str; 20] = [
    "<=!=>", "<==>", "<==", "==>", "<:=", "<:", "<<", "<=", ">=", "==", "!=", "&&", "||", "{|", "|}", "..",
    "++", "--", "->", "::",
];

/// The tokens of all the comments, and an `End`.
pub fn tokenize<'a>(text: &'a str, comments: &[Span]) -> Vec<Token<'a>> {
    let mut tokens = Vec::new();
    for &comment in comments {
        let whole = comment.of(text);
        let open = if whole.starts_with("/*") { whole.strip_suffix("*/").unwrap_or(whole) } else { whole };
        let inside = open.get(2..).unwrap_or_default();
        let inside = inside.strip_suffix("@+").unwrap_or(inside).trim_end_matches('@');
        let (end, mut rest) = (comment.start + 2 + inside.len() as u32, &inside[key_length(inside)..]);
        loop {
            rest = skip_blanks(rest);
            let Some((kind, length)) = next_token(rest) else { break };
            let start = end - rest.len() as u32;
            tokens.push(Token {
                kind,
                text: &rest[..length],
                span: Span { start, end: start + length as u32, ..comment },
            });
            rest = &rest[length..];
        }
    }
    let last = tokens.last().map(|token| token.span).unwrap_or_default();
    tokens.push(Token { kind: TokenKind::End, text: "", span: last });
    tokens
}

/// The tokens of a stretch of source, each with whether anything stands between it and the one before. The
/// stretch may begin or end inside a JML comment. Comment marks, margins and ordinary comments are left out.
pub fn spaced_words(mut rest: &str) -> Vec<(bool, &str)> {
    let (mut words, mut is_in_block, mut end) = (Vec::new(), false, rest.len());
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '@');
        if let Some(after) = rest.strip_prefix("*/") {
            (rest, is_in_block) = (after, false);
        } else if let Some(inside) = jml_after_opener(rest) {
            (rest, is_in_block) = (inside, is_in_block || rest.starts_with("/*"));
        } else if rest.starts_with("//") {
            let line = rest.find(['\n', '\r']).unwrap_or(rest.len());
            rest = &rest[rest[..line].find("*/").filter(|_| is_in_block).unwrap_or(line)..];
        } else if let Some(inside) = rest.strip_prefix("/*") {
            rest = inside.split_once("*/").map_or("", |(_, after)| after);
        } else if let Some((_, length)) = next_token(rest) {
            words.push((rest.len() < end, &rest[..length]));
            rest = &rest[length..];
            end = rest.len();
        } else {
            return words;
        }
    }
}

/// The text from the `@` on, if a JML comment opens here.
fn jml_after_opener(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("//").or_else(|| text.strip_prefix("/*"))?;
    let (keys, rest) = inside.split_at(key_length(inside));
    (rest.starts_with('@') && are_met(keys)).then_some(rest)
}

/// The tokens of `spaced_words` alone. Two pieces of JML with the same ones differ only in layout.
pub fn words(jml: &str) -> Vec<&str> {
    spaced_words(jml).into_iter().map(|(_, word)| word).collect()
}

/// Skips white space, margins and comments. No token of the JML that we read starts with `@`. As in OpenJML, the
/// marks of one JML comment inside another count as white space.
fn skip_blanks(mut rest: &str) -> &str {
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '@');
        if let Some(after) = jml_after_opener(rest).or(rest.strip_prefix("*/")) {
            rest = after;
        } else if rest.starts_with("//") {
            rest = rest.trim_start_matches(|c| c != '\n' && c != '\r');
        } else if let Some((_, after)) = rest.strip_prefix("/*").and_then(|inside| inside.split_once("*/")) {
            rest = after;
        } else {
            return rest;
        }
    }
}

fn next_token(rest: &str) -> Option<(TokenKind, usize)> {
    let first = rest.chars().next()?;
    let after = &rest[first.len_utf8()..];
    Some(match first {
        '0'..='9' => (TokenKind::Literal, number_length(rest.as_bytes())),
        '.' if after.starts_with(|c: char| c.is_ascii_digit()) => {
            (TokenKind::Literal, number_length(rest.as_bytes()))
        }
        '"' | '\'' => {
            quoted_length(rest).map_or((TokenKind::Symbol, 1), |length| (TokenKind::Literal, length))
        }
        '(' if after.starts_with('*') => {
            (TokenKind::Informal, rest.find("*)").map_or(rest.len(), |end| end + 2))
        }
        _ if first == '\\' || is_word_part(first) => {
            let length = rest.len() - after.trim_start_matches(is_word_part).len();
            let is_literal = matches!(&rest[..length], "true" | "false" | "null");
            (if is_literal { TokenKind::Literal } else { TokenKind::Word }, length)
        }
        _ => {
            let symbol = SYMBOLS.iter().find(|&symbol| rest.starts_with(symbol));
            (TokenKind::Symbol, symbol.map_or(first.len_utf8(), |symbol| symbol.len()))
        }
    })
}

fn is_word_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '$'
}

/// The `..` of `a[0..n]` is no part of the number before it.
fn number_length(bytes: &[u8]) -> usize {
    let exponent = if bytes.get(1).is_some_and(|x| x.eq_ignore_ascii_case(&b'x')) { b'p' } else { b'e' };
    let continues = |at: usize| match bytes[at] {
        b'.' => bytes.get(at + 1) != Some(&b'.'),
        b'+' | b'-' => bytes[at - 1].eq_ignore_ascii_case(&exponent),
        byte => byte.is_ascii_alphanumeric() || byte == b'_',
    };
    (1..bytes.len()).find(|&at| !continues(at)).unwrap_or(bytes.len())
}

fn quoted_length(rest: &str) -> Option<usize> {
    let bytes = rest.as_bytes();
    let mut at = 1;
    loop {
        match *bytes.get(at)? {
            b'\n' | b'\r' => return None,
            b'\\' => at += 2,
            byte if byte == bytes[0] => return Some(at + 1),
            _ => at += 1,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::words;

    #[test]
    fn layout_and_ordinary_comments_are_left_out() {
        let plain = words("ensures a*b/c == 1;");
        assert_eq!(plain, ["ensures", "a", "*", "b", "/", "c", "==", "1", ";"]);
        assert_eq!(words("/*@ ensures a * b // times\n  @ / c == 1; @*/"), plain);
        assert_eq!(words("//@ ensures a * b\n// note\n/* note */ //@ / c == 1;"), plain);
        assert_eq!(words("/*@ ensures a * b //@ / c == 1; // @ ensures false;\n @*/"), plain);
    }

    #[test]
    fn a_literal_is_kept_as_it_is() {
        assert_eq!(words("f(\"a  @ //b\", '*')"), ["f", "(", "\"a  @ //b\"", ",", "'*'", ")"]);
    }
}
