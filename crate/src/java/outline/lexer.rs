//! Java's tokens, for text that may be broken. Unicode escapes are read as the characters they stand for.

use std::ops::Range;

use crate::source::is_invisible;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Space,
    Comment,
    /// A name or a keyword.
    Word,
    Number,
    /// A string, a text block or a character.
    Literal,
    /// One character of punctuation, or of an operator.
    Symbol,
    /// A comment or a literal that lacks its end.
    Unclosed,
    /// A character that Java does not allow here, or a run of text between curly quotes.
    Stray,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    start: u32,
    end: u32,
}

impl Token {
    pub fn bytes(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Every token of `text`, spaces and comments too.
pub fn tokens(text: &str) -> impl Iterator<Item = Token> {
    let mut chars = Unescaped::new(text);
    std::iter::from_fn(move || {
        let start = chars.at as u32;
        let kind = chars.token()?;
        Some(Token { kind, start, end: chars.at as u32 })
    })
}

pub fn is_curly_quote(c: char) -> bool {
    matches!(c, '\u{2018}'..='\u{201f}' | '«' | '»' | '´' | '′' | '″')
}

pub fn is_currency(c: char) -> bool {
    matches!(c, '¢'..='¥' | '\u{20a0}'..='\u{20c0}')
}

fn is_blank(c: char) -> bool {
    // DOS ended files with Ctrl-Z, and Java still allows it.
    c.is_whitespace() || c == '\u{1a}' || is_invisible(c)
}

fn is_word_part(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphanumeric() || c == '_' || c == '$';
    }
    // Accents and other marks are allowed too. This accepts more than Java does, and the grammar rejects the
    // rest.
    let is_sign =
        matches!(c, '\u{80}'..='\u{bf}' | '×' | '÷' | '\u{37e}' | '\u{2000}'..='\u{3003}' | '\u{fe30}'..);
    c.is_alphabetic() || is_currency(c) || is_invisible(c) || !(is_sign || c.is_whitespace())
}

/// The characters of a text after JLS 3.3. Half a surrogate pair comes as U+FFFD.
#[derive(Clone, Copy)]
pub struct Unescaped<'a> {
    text: &'a str,
    /// The offset of the next character.
    pub at: usize,
    /// A backslash after an odd number of backslashes starts no Unicode escape.
    after_backslash: bool,
}

impl Iterator for Unescaped<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let c = self.text[self.at..].chars().next()?;
        if c == '\\'
            && !self.after_backslash
            && let Some(unit) = self.escape()
        {
            return Some(self.complete(unit));
        }
        self.after_backslash = c == '\\' && !self.after_backslash;
        self.at += c.len_utf8();
        Some(c)
    }
}

impl<'a> Unescaped<'a> {
    pub fn new(text: &'a str) -> Unescaped<'a> {
        Unescaped { text, at: 0, after_backslash: false }
    }

    fn escape(&mut self) -> Option<u16> {
        let rest = self.text[self.at..].strip_prefix("\\u")?.trim_start_matches('u');
        let digits = rest.get(..4).filter(|digits| !digits.starts_with('+'))?;
        let unit = u16::from_str_radix(digits, 16).ok()?;
        self.at = self.text.len() - rest.len() + 4;
        Some(unit)
    }

    fn complete(&mut self, unit: u16) -> char {
        char::from_u32(unit.into()).unwrap_or_else(|| {
            let mut ahead = *self;
            let pair = ahead.escape().and_then(|low| char::decode_utf16([unit, low]).next()?.ok());
            pair.inspect(|_| *self = ahead).unwrap_or(char::REPLACEMENT_CHARACTER)
        })
    }

    fn eat(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let mut ahead = *self;
        ahead.next().filter(|&c| wanted(c)).inspect(|_| *self = ahead)
    }

    fn eat_while(&mut self, wanted: impl Fn(char) -> bool) {
        while self.eat(&wanted).is_some() {}
    }

    fn eat_str(&mut self, wanted: &str) -> bool {
        let mut ahead = *self;
        let found = wanted.chars().all(|c| ahead.next() == Some(c));
        if found {
            *self = ahead;
        }
        found
    }

    fn token(&mut self) -> Option<Kind> {
        Some(match self.next()? {
            c if is_blank(c) => {
                self.eat_while(is_blank);
                Kind::Space
            }
            '/' if self.eat_str("/") => {
                self.eat_while(|c| c != '\n' && c != '\r');
                Kind::Comment
            }
            '/' if self.eat_str("*") => self.block_comment(),
            '"' if self.eat_str("\"\"") => self.literal('"', "\"\""),
            quote @ ('"' | '\'') => self.literal(quote, ""),
            '0'..='9' => self.number(),
            '.' if self.eat(|c| c.is_ascii_digit()).is_some() => self.number(),
            c if is_word_part(c) => {
                self.eat_while(is_word_part);
                Kind::Word
            }
            c if is_curly_quote(c) => self.curly_quoted(),
            c if c.is_ascii_punctuation() && !matches!(c, '\\' | '#' | '`') => Kind::Symbol,
            _ => Kind::Stray,
        })
    }

    fn block_comment(&mut self) -> Kind {
        while let Some(c) = self.next() {
            if c == '*' && self.eat_str("/") {
                return Kind::Comment;
            }
        }
        Kind::Unclosed
    }

    /// Reads up to `quote` followed by `more`. Only a text block, which has more, may span lines.
    fn literal(&mut self, quote: char, more: &str) -> Kind {
        let start = self.at;
        let allowed = |c| !more.is_empty() || (c != '\n' && c != '\r');
        while let Some(c) = self.eat(allowed) {
            if c == '\\' {
                self.eat(allowed);
            } else if c == quote && self.eat_str(more) {
                return Kind::Literal;
            }
        }
        // The punctuation that ends the line was most likely meant as code.
        self.at = start + self.text[start..self.at].trim_end_matches([')', ';', '{', '}', ' ', '\t']).len();
        Kind::Unclosed
    }

    fn number(&mut self) -> Kind {
        let is_hex = self.eat(|c| c == 'x' || c == 'X').is_some();
        while let Some(c) = self.eat(|c| c.is_ascii_alphanumeric() || c == '_' || c == '.') {
            if c.eq_ignore_ascii_case(if is_hex { &'p' } else { &'e' }) {
                self.eat(|c| c == '+' || c == '-');
            }
        }
        Kind::Number
    }

    /// Braces between curly quotes were meant as text, and must not count as code.
    fn curly_quoted(&mut self) -> Kind {
        let is_quote = |c| is_curly_quote(c) || c == '"';
        let mut ahead = *self;
        ahead.eat_while(|c| !is_quote(c) && c != '\n');
        if ahead.eat(is_quote).is_some() {
            *self = ahead;
        }
        Kind::Stray
    }
}
