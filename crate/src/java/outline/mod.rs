//! A file as a list of members, found from its tokens alone.
//!
//! A parser's own error recovery often loses the methods after a mistake. The outline needs no grammar, so it
//! can confine a mistake to one member before the parser sees it.

mod braces;
mod code;
mod cuts;
pub mod lexer;
mod shapes;

use std::ops::Range;

pub use braces::{Imbalance, imbalance};
pub use code::Code;
pub use cuts::{Cut, cuts};

#[derive(Clone, Debug)]
pub struct Member {
    pub shape: Shape,
    pub tokens: Range<usize>,
    /// How many types are open around it.
    pub depth: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// `package`, `import` or a whole `module`.
    Directive,
    /// The header of a type, up to its `{`.
    Type { keyword: usize },
    /// An enum constant, up to the `{` of its body if it has one.
    Constant,
    /// The `}` that ends a type or the body of an enum constant.
    End,
    /// A field, a method without a body, or whatever fits nothing else.
    Declaration,
    /// A method, a constructor or an initialiser block. `body` is where its `{` is, or should be.
    Body { parameters: Option<usize>, body: usize, imbalance: Option<Imbalance> },
    /// A statement where only members may stand.
    Statement,
    /// A `}` with nothing to close.
    Surplus,
}

/// Whether the text is assumed to be correct, or is known to have a mistake.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trust {
    Valid,
    Broken,
}

pub struct Outline {
    pub members: Vec<Member>,
    /// The first tokens of the types that are still open at the end, outermost first.
    pub unclosed: Vec<usize>,
}

struct OpenType {
    start: usize,
    reads_constants: bool,
}

struct Reader<'a> {
    code: &'a Code<'a>,
    trust: Trust,
    open: Vec<OpenType>,
    /// How many more `{` than `}` the text has, less those that were accounted for.
    excess: isize,
}

pub fn outline(code: &Code, trust: Trust) -> Outline {
    let mut reader = Reader { code, trust, open: Vec::new(), excess: braces::excess(code) };
    let mut members = Vec::new();
    let mut i = 0;
    while i < code.count() {
        if reader.is_separator(i) {
            i += 1;
            continue;
        }
        let depth = reader.open.len();
        let (shape, end) = reader.member(i);
        let end = end.clamp(i + 1, code.count());
        members.push(Member { shape, tokens: i..end, depth });
        i = end;
    }
    Outline { members, unclosed: reader.open.iter().map(|open| open.start).collect() }
}

impl Reader<'_> {
    fn reads_constants(&self) -> bool {
        self.open.last().is_some_and(|open| open.reads_constants)
    }

    fn is_separator(&mut self, i: usize) -> bool {
        let ends_constants = self.code.at(i) == ";" || self.interrupts(i);
        if ends_constants && let Some(open) = self.open.last_mut() {
            open.reads_constants = false;
        }
        self.code.at(i) == ";" || (self.code.at(i) == "," && self.reads_constants())
    }

    /// Whether a new member starts here though the one before it has not ended.
    fn interrupts(&self, i: usize) -> bool {
        self.trust == Trust::Broken && self.code.starts_new_member(i)
    }

    /// The first of the `marks` after the token `first`, or the start of the next member if that comes
    /// sooner.
    fn stop(&self, first: usize, marks: &[&str]) -> usize {
        let code = self.code;
        code.find(first, |i| marks.contains(&code.at(i)) || (i > first && self.interrupts(i)))
    }

    /// The end of what runs from `first` to a semicolon.
    fn through_semicolon(&self, first: usize) -> usize {
        let stop = self.stop(first, &[";", "}"]);
        stop + usize::from(self.code.at(stop) == ";")
    }

    /// The shape of the member that starts at `start`, and the token after it.
    fn member(&mut self, start: usize) -> (Shape, usize) {
        let code = self.code;
        let first = code.after_modifiers(start);
        match code.at(first) {
            "}" if first == start => (self.open.pop().map_or(Shape::Surplus, |_| Shape::End), start + 1),
            _ if self.reads_constants() => self.constant(start),
            "package" | "import" => {
                (Shape::Directive, self.through_semicolon(code.after_modifiers(first + 1)))
            }
            _ if self.declares_module(first) => (Shape::Directive, code.skip(self.stop(first, &["{"]))),
            _ if code.declares_type(first) => self.type_header(start, first),
            _ if first == start && code.starts_statement(first) => {
                (Shape::Statement, code.skip(self.statement_stop(first)))
            }
            _ => self.declaration(start, first),
        }
    }

    fn declares_module(&self, first: usize) -> bool {
        let keyword = first + usize::from(self.code.at(first) == "open");
        self.code.at(keyword) == "module" && self.code.at(self.code.after_qualified_name(keyword + 1)) == "{"
    }

    fn statement_stop(&self, first: usize) -> usize {
        let stop = self.stop(first, &[";", "{", "}"]);
        if matches!(self.code.at(stop), ";" | "{") { stop } else { stop - 1 }
    }

    fn constant(&mut self, start: usize) -> (Shape, usize) {
        let stop = self.stop(start, &[",", ";", "{", "}"]);
        let has_body = self.code.at(stop) == "{";
        if has_body {
            self.open.push(OpenType { start, reads_constants: false });
        }
        (Shape::Constant, stop + usize::from(has_body))
    }

    fn type_header(&mut self, start: usize, keyword: usize) -> (Shape, usize) {
        let code = self.code;
        let is_plain_name = |i| code.is_name(i) && code.at(i) != "permits";
        let starts_constant = |i| code.starts_line(i) && is_plain_name(i) && is_plain_name(i - 1);
        let stop = self.stop(keyword, &["{", ";", "}"]);
        let stop = (keyword + 2..stop).find(|&i| starts_constant(i)).unwrap_or(stop);
        let has_brace = self.code.at(stop) == "{";
        self.excess += isize::from(!has_brace);
        self.open.push(OpenType { start, reads_constants: self.code.at(keyword) == "enum" });
        (Shape::Type { keyword }, stop + usize::from(has_brace))
    }

    fn declaration(&mut self, start: usize, first: usize) -> (Shape, usize) {
        let code = self.code;
        let mut stop = self.stop(first, &["(", "=", ";", "{", "}", "@"]);
        while code.at(stop) == "@" && !self.interrupts(stop) {
            let next = code.after_annotation(stop).unwrap_or(stop + 1);
            stop = self.stop(next, &["(", "=", ";", "{", "}", "@"]);
        }
        match code.at(stop) {
            "(" => self.method(start, stop),
            "{" => self.body(start, None, stop),
            "=" | ";" => (
                Shape::Declaration,
                self.broken_field_end(start, stop).unwrap_or_else(|| self.through_semicolon(stop)),
            ),
            _ => (Shape::Declaration, stop),
        }
    }

    fn method(&mut self, start: usize, parameters: usize) -> (Shape, usize) {
        let code = self.code;
        let closed = code.partner(parameters).map(|close| code.after_dimensions(close + 1));
        let mut next = closed.unwrap_or_else(|| self.stop(parameters, &["{", ";", "}"]));
        if code.at(next) == "throws" {
            next = self.stop(next, &["{", ";", "}"]);
        }
        if code.at(next) == "{" || self.lacks_opening_brace(start, next) {
            return self.body(start, Some(parameters), next);
        }
        if self.interrupts(next) {
            return (Shape::Declaration, next);
        }
        let stop = self.stop(next, &["{", ";", "}"]);
        match code.at(stop) {
            "{" if code.at(next) != "default" => self.body(start, Some(parameters), stop),
            _ => (Shape::Declaration, self.through_semicolon(next)),
        }
    }

    fn lacks_opening_brace(&self, start: usize, next: usize) -> bool {
        let code = self.code;
        let is_empty = code.at(next) == "}" && code.indent(next) == code.indent(start);
        let looks_like_body =
            is_empty || code.starts_statement(next) || code.indent(next) > code.indent(start);
        self.trust == Trust::Broken && self.excess < 0 && looks_like_body
    }

    fn body(&mut self, start: usize, parameters: Option<usize>, body: usize) -> (Shape, usize) {
        let (end, imbalance) = match self.trust {
            Trust::Valid => (self.code.skip(body), None),
            Trust::Broken => self.broken_body(start, body),
        };
        (Shape::Body { parameters, body, imbalance }, end)
    }
}
