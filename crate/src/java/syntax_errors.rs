//! Messages for syntax errors. The parser says only where it failed; the cause is worked out here.

use std::ops::Range;

use tree_sitter::{Node, Parser};

use super::outline::Code;
use super::outline::lexer::{Kind, is_curly_quote};
use crate::limits::reading::{
    MAX_MISSING_SEMICOLON_DISTANCE_TOKENS, MAX_MISSING_SEMICOLON_TRIES, MAX_QUOTED_CODE_CHARS,
};
use crate::source::{FileId, Problem, Severity, Span};

/// Why some code cannot be read.
pub struct Mistake {
    pub bytes: Range<usize>,
    pub message: String,
    /// Whether it is a limit of ours, and no fault of the code.
    pub is_refusal: bool,
}

impl Mistake {
    pub fn at(code: &Code, token: usize, message: impl Into<String>) -> Mistake {
        Mistake { bytes: code.bytes(token..token + 1), message: message.into(), is_refusal: false }
    }

    /// `symbol` is missing after the token.
    pub fn missing(code: &Code, token: usize, symbol: &str) -> Mistake {
        let starts_phrase = |i| code.starts_line(i) || matches!(code.before(i), ";" | "{" | "}");
        let fills_quote = |i: usize| code.end(token) - code.start(i - 1) > MAX_QUOTED_CODE_CHARS;
        let first = (1..=token).rfind(|&i| starts_phrase(i) || fills_quote(i)).unwrap_or(0);
        let after = excerpt(&code.text[code.bytes(first..token + 1)]);
        Mistake::at(code, token, format!("{} is missing after `{after}`.", name_of(symbol)))
    }

    pub fn refusal(self) -> Mistake {
        Mistake { is_refusal: true, ..self }
    }
}

/// The errors under `node`, in a tree parsed from `text` with `shift` bytes put before it.
pub fn describe(node: Node, text: &str, file: FileId, shift: usize) -> Vec<Problem> {
    let problem = |error: Node| {
        let Mistake { bytes, message, .. } = plain_mistake(error, text, |at| at.saturating_sub(shift));
        let span = Span { file, start: bytes.start as u32, end: bytes.end as u32 };
        Problem { severity: Severity::Error, message, span }
    };
    errors(node).map(problem).collect()
}

/// The outermost error nodes, in order.
fn errors(root: Node) -> impl Iterator<Item = Node> {
    let mut pending = vec![root];
    std::iter::from_fn(move || {
        loop {
            let node = pending.pop().filter(Node::has_error)?;
            let before = pending.len();
            if !node.is_error() {
                pending.extend(node.children(&mut node.walk()).filter(Node::has_error));
            }
            if pending.len() == before {
                return Some(node);
            }
            pending[before..].reverse();
        }
    })
}

/// The mistake as far as the parser's error shows it. `place` turns the parser's offsets into those of
/// `text`.
fn plain_mistake(error: Node, text: &str, place: impl Fn(usize) -> usize) -> Mistake {
    let bytes = place(error.start_byte()).min(text.len())..place(error.end_byte()).min(text.len());
    let message = match text.get(bytes.clone()).unwrap_or_default() {
        _ if error.is_missing() => format!("{} is missing here.", name_of(error.kind())),
        "" => "Syntax error: the code ends too soon.".to_owned(),
        code => format!("Syntax error at `{}`.", excerpt(code)),
    };
    Mistake { bytes, message, is_refusal: false }
}

fn name_of(symbol: &str) -> String {
    match symbol {
        ";" => "A semicolon `;`".to_owned(),
        "{" => "An opening brace `{`".to_owned(),
        "}" => "A closing brace `}`".to_owned(),
        ")" => "A closing parenthesis `)`".to_owned(),
        _ if symbol.len() > 2 => "A name or a value".to_owned(),
        _ => format!("A `{symbol}`"),
    }
}

fn excerpt(code: &str) -> String {
    let line = code.lines().next().unwrap_or_default().trim_end();
    match line.char_indices().nth(MAX_QUOTED_CODE_CHARS) {
        Some((end, _)) => format!("{}...", &line[..end]),
        None => line.to_owned(),
    }
}

/// The first of the tokens that is no token of Java.
pub fn lexical_mistake(code: &Code, mut tokens: Range<usize>) -> Option<Mistake> {
    tokens.find_map(|i| {
        let message = match code.kind(i) {
            Kind::Stray => stray(code.at(i).chars().next()?),
            Kind::Unclosed => unclosed(code.at(i)),
            _ => return None,
        };
        Some(Mistake::at(code, i, message))
    })
}

fn unclosed(token: &str) -> String {
    let (what, end) = match token.as_bytes() {
        [b'/', ..] => ("comment", "*/"),
        [b'"', b'"', b'"', ..] => ("text block", "\"\"\""),
        [b'\'', ..] => ("character literal", "'"),
        _ => ("string", "\""),
    };
    match token.chars().find(|&c| is_curly_quote(c)).filter(|_| end.len() == 1) {
        Some(c) => format!("This {what} ends with the curly quote `{c}`. Java needs the straight `{end}`."),
        None => format!("This {what} is never closed: its `{end}` is missing."),
    }
}

fn stray(c: char) -> String {
    let (what, plain) = match c {
        '‘' | '’' | '‚' | '‛' | '´' | '′' => ("a curly quote", "'"),
        _ if is_curly_quote(c) => ("a curly quote", "\""),
        '−' | '\u{2010}'..='\u{2015}' | '－' => ("a typographic minus or dash", "-"),
        '×' | '∗' | '·' => ("a multiplication sign", "*"),
        '÷' => ("a division sign", "/"),
        '≤' => ("a mathematical sign", "<="),
        '≥' => ("a mathematical sign", ">="),
        '≠' => ("a mathematical sign", "!="),
        '→' => ("an arrow", "->"),
        '…' => ("an ellipsis", "..."),
        '\u{37e}' | '；' => ("a look-alike of the semicolon", ";"),
        '\\' => {
            return "A backslash may stand only in a literal, or start an escape like `\\u00e9`.".to_owned();
        }
        _ if c.is_control() => return format!("The control character U+{:04X} is not Java.", u32::from(c)),
        _ => return format!("The character `{c}` (U+{:04X}) is not Java.", u32::from(c)),
    };
    format!("`{c}` is {what} (U+{:04X}). Java needs the plain `{plain}`.", u32::from(c))
}

/// Another name for [`PieceKind`].
pub use self::PieceKind as Context;

/// What a piece of a file is, which decides what must be put around it for it to parse alone.
#[derive(Clone, Copy)]
pub enum PieceKind {
    File,
    /// The header of a type, with its `{`.
    TypeHeader,
    Member,
    /// An element of an annotation type.
    Element,
    Constant,
    /// An enum constant, with the `{` of its body.
    ConstantHeader,
    Statements,
}

impl PieceKind {
    fn surroundings(self) -> (&'static str, &'static str) {
        match self {
            PieceKind::File => ("", ""),
            PieceKind::TypeHeader => ("", "}"),
            PieceKind::Member => ("class A{", "}"),
            PieceKind::Element => ("@interface A{", "}"),
            PieceKind::Constant => ("enum A{", "}"),
            PieceKind::ConstantHeader => ("enum A{", "}}"),
            PieceKind::Statements => ("void a(){", "}"),
        }
    }
}

/// Parses pieces of a file on their own.
pub struct Checker(Parser);

impl Default for Checker {
    fn default() -> Checker {
        let mut parser = Parser::new();
        // Without a language nothing parses, and the parse of the whole file reports that.
        let _ = parser.set_language(&tree_sitter_java::LANGUAGE.into());
        Checker(parser)
    }
}

impl Checker {
    pub fn accepts(&mut self, piece_kind: PieceKind, piece: &str) -> bool {
        self.first_error(piece_kind, piece).is_none()
    }

    /// The first mistake in the tokens, named by its cause where that can be told.
    pub fn check(&mut self, piece_kind: PieceKind, code: &Code, tokens: Range<usize>) -> Option<Mistake> {
        let bytes = code.bytes(tokens.clone());
        let mut error = self.first_error(piece_kind, &code.text[bytes.clone()])?;
        error.bytes = bytes.start + error.bytes.start..bytes.start + error.bytes.end;
        unpaired_bracket(code, tokens.clone())
            .or_else(|| self.missing_semicolon(piece_kind, code, tokens, &error.bytes))
            .or(Some(error))
    }

    fn first_error(&mut self, piece_kind: PieceKind, piece: &str) -> Option<Mistake> {
        let (before, after) = piece_kind.surroundings();
        let tree = self.0.parse([before, piece, after].concat(), None)?;
        let error = errors(tree.root_node()).next()?;
        Some(plain_mistake(error, piece, |at| at.saturating_sub(before.len())))
    }

    /// A semicolon is missing where putting one in takes the parser past the error.
    fn missing_semicolon(
        &mut self,
        piece_kind: PieceKind,
        code: &Code,
        tokens: Range<usize>,
        error: &Range<usize>,
    ) -> Option<Mistake> {
        let piece = code.bytes(tokens.clone());
        let reach = MAX_MISSING_SEMICOLON_DISTANCE_TOKENS;
        let is_near =
            |i: usize| code.end(i + reach) >= error.start && code.start(i.saturating_sub(reach)) <= error.end;
        let is_gap =
            |i: usize| code.starts_line(i + 1) || code.kind(i + 1) == Kind::Word || code.at(i + 1) == "}";
        let mut places: Vec<usize> =
            tokens.filter(|&i| is_near(i) && is_gap(i) && code.ends_value(i)).collect();
        places.sort_by_key(|&i| (!code.starts_line(i + 1), code.at(i + 1) != "}"));
        let place = places.into_iter().take(MAX_MISSING_SEMICOLON_TRIES).find(|&i| {
            let mended =
                [&code.text[piece.start..code.end(i)], ";", &code.text[code.end(i)..piece.end]].concat();
            let past = error.end.max(code.end(i + 1)) + 1 - piece.start;
            self.first_error(piece_kind, &mended).is_none_or(|next| next.bytes.start >= past)
        })?;
        Some(Mistake::missing(code, place, ";"))
    }
}

fn unpaired_bracket(code: &Code, tokens: Range<usize>) -> Option<Mistake> {
    tokens.filter(|&i| code.partner(i).is_none()).find_map(|i| {
        let message = match code.at(i) {
            "(" => "A closing parenthesis `)` is missing: this `(` is never closed.",
            "[" => "A closing bracket `]` is missing: this `[` is never closed.",
            ")" => "This `)` closes nothing: it is one too many, or a `(` is missing.",
            "]" => "This `]` closes nothing: it is one too many, or a `[` is missing.",
            _ => return None,
        };
        Some(Mistake::at(code, i, message))
    })
}
