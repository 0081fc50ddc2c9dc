//! The tokens other than spaces and comments, with their layout and their brackets paired. Tokens are named
//! by index.

use std::ops::Range;

use super::lexer::{Kind, Token, tokens};

pub struct Code<'a> {
    pub text: &'a str,
    items: Vec<Item>,
}

#[derive(Clone, Copy)]
struct Item {
    token: Token,
    partner: Option<u32>,
    /// The indentation of the token's line.
    indent: u16,
    starts_line: bool,
}

const TAB_WIDTH: u16 = 4;

impl<'a> Code<'a> {
    pub fn new(text: &'a str) -> Code<'a> {
        let mut items = Vec::new();
        let (mut indent, mut starts_line) = (0, true);
        for token in tokens(text) {
            match token.kind {
                Kind::Comment => {}
                Kind::Space => {
                    let space = &text[token.bytes()];
                    let line_start = space.rfind(['\n', '\r']).map(|at| at + 1);
                    if let Some(at) = line_start.or((token.bytes().start == 0).then_some(0)) {
                        let widths = space[at..].chars().map(|c| if c == '\t' { TAB_WIDTH } else { 1 });
                        (indent, starts_line) = (widths.fold(0, u16::saturating_add), true);
                    }
                }
                _ => {
                    items.push(Item { token, partner: None, indent, starts_line });
                    starts_line = false;
                }
            }
        }
        let mut code = Code { text, items };
        code.pair_brackets();
        code
    }

    /// Braces are paired first: any `(` or `[` still open at a `}` is left without a partner.
    fn pair_brackets(&mut self) {
        let mut open: Vec<usize> = Vec::new();
        for i in 0..self.count() {
            let opener = match self.at(i) {
                "(" | "[" | "{" => {
                    open.push(i);
                    None
                }
                ")" => open.pop_if(|top| self.at(*top) == "("),
                "]" => open.pop_if(|top| self.at(*top) == "["),
                "}" => std::iter::from_fn(|| open.pop()).find(|&top| self.at(top) == "{"),
                _ => None,
            };
            if let Some(opener) = opener {
                self.items[opener].partner = Some(i as u32);
                self.items[i].partner = Some(opener as u32);
            }
        }
    }

    pub fn count(&self) -> usize {
        self.items.len()
    }

    /// The text of a token; empty past the end.
    pub fn at(&self, i: usize) -> &'a str {
        self.items.get(i).map_or("", |item| &self.text[item.token.bytes()])
    }

    /// The text of the token before `i`; empty at the start.
    pub fn before(&self, i: usize) -> &'a str {
        self.at(i.wrapping_sub(1))
    }

    pub fn kind(&self, i: usize) -> Kind {
        self.items.get(i).map_or(Kind::Space, |item| item.token.kind)
    }

    pub fn start(&self, i: usize) -> usize {
        self.items.get(i).map_or(self.text.len(), |item| item.token.bytes().start)
    }

    pub fn end(&self, i: usize) -> usize {
        self.items.get(i).map_or(self.text.len(), |item| item.token.bytes().end)
    }

    /// The bytes from the first of the tokens to the last.
    pub fn bytes(&self, tokens: Range<usize>) -> Range<usize> {
        let start = self.start(tokens.start);
        start..if tokens.is_empty() { start } else { self.end(tokens.end - 1) }
    }

    pub fn partner(&self, i: usize) -> Option<usize> {
        Some(self.items.get(i)?.partner? as usize)
    }

    /// The token after `i`, or after the bracket that closes `i`.
    pub fn skip(&self, i: usize) -> usize {
        self.partner(i).map_or(i, |partner| partner.max(i)) + 1
    }

    pub fn indent(&self, i: usize) -> u16 {
        self.items.get(i).map_or(0, |item| item.indent)
    }

    pub fn starts_line(&self, i: usize) -> bool {
        self.items.get(i).is_none_or(|item| item.starts_line)
    }

    /// The first token from `i` on that is `wanted`, not looking inside brackets; else the end.
    pub fn find(&self, mut i: usize, wanted: impl Fn(usize) -> bool) -> usize {
        while i < self.count() && !wanted(i) {
            i = self.skip(i);
        }
        i.min(self.count())
    }
}
