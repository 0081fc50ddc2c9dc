//! A cursor over JML tokens, and the reading of types and variables.

use super::tokens::{Token, TokenKind};
use crate::source::{MAX_NESTING, Problem, Severity, Span};
use crate::syntax::{Name, Path, TypeKind, TypeRef, Variable, builtin_type};
use crate::types::Ty;

pub type Parse<T> = Result<T, Box<Problem>>;

pub struct Parser<'a, 'p> {
    pub tokens: Vec<Token<'a>>,
    pub at: usize,
    pub depth: usize,
    /// How many chains such as `a < b < c` have been read.
    pub comparison_chains: usize,
    /// The variables of the last `ghost` or `model` declaration.
    pub declared: Vec<Name<'a>>,
    /// Whether `implies_that` or `for_example` has been read.
    pub has_redundant_cases: bool,
    pub comments: &'p [Span],
    pub problems: &'p mut Vec<Problem>,
}

/// A point to which the parser can go back.
#[derive(Clone, Copy)]
pub struct Place {
    pub at: usize,
    depth: usize,
    problems: usize,
}

pub fn error(message: String, span: Span) -> Box<Problem> {
    Box::new(Problem { severity: Severity::Error, message, span })
}

/// Whether the word is one of those that white space separates in `list`.
pub fn is_among(word: &str, list: &str) -> bool {
    list.contains(word) && list.split_ascii_whitespace().any(|listed| listed == word)
}

impl<'a, 'p> Parser<'a, 'p> {
    pub fn new(tokens: Vec<Token<'a>>, comments: &'p [Span], problems: &'p mut Vec<Problem>) -> Self {
        Parser {
            tokens,
            at: 0,
            depth: 0,
            comparison_chains: 0,
            declared: Vec::new(),
            has_redundant_cases: false,
            comments,
            problems,
        }
    }

    pub fn place(&self) -> Place {
        Place { at: self.at, depth: self.depth, problems: self.problems.len() }
    }

    /// Goes to a place, and forgets the notes that were made after it.
    pub fn go_to(&mut self, place: Place) {
        (self.at, self.depth) = (place.at, place.depth);
        self.problems.truncate(place.problems);
    }

    /// One or more items, with commas between them.
    pub fn list<T>(&mut self, item: fn(&mut Self) -> Parse<T>) -> Parse<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub fn ahead(&self, distance: usize) -> Token<'a> {
        self.tokens[(self.at + distance).min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub fn is_done(&self) -> bool {
        self.peek().kind == TokenKind::End
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.at += usize::from(!self.is_done());
        token
    }

    pub fn previous(&self) -> Token<'a> {
        self.tokens[self.at.saturating_sub(1)]
    }

    /// From `start` to the last token read.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.previous().span)
    }

    pub fn sees(&self, text: &str) -> bool {
        self.peek().text == text
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_there = self.sees(text);
        self.at += usize::from(is_there);
        is_there
    }

    pub fn expect(&mut self, text: &str) -> Parse<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub fn expected(&self, what: &str) -> Box<Problem> {
        let token = self.peek();
        let message = match token.text {
            "" => format!("This JML ends where {what} should follow `{}`.", self.previous().text),
            "=" => "`=` assigns, which JML does not allow. To compare, write `==`.".to_owned(),
            "++" | "--" => format!("`{}` changes a variable, which JML does not allow.", token.text),
            "\"" | "'" => format!("This `{}` in JML is never closed.", token.text),
            "“" | "”" | "‘" | "’" => {
                format!("`{}` is a curly quote. JML needs a straight one.", token.text)
            }
            "−" | "–" | "—" => {
                format!("`{}` is a typographic dash. JML needs a plain `-`.", token.text)
            }
            found => format!("JML needs {what} here, not `{found}`."),
        };
        error(message, token.span)
    }

    pub fn note(&mut self, message: String, span: Span) {
        self.problems.push(Problem { severity: Severity::Note, message, span });
    }

    /// Counts one more level of nesting, until the caller restores `depth`.
    pub fn descend(&mut self) -> Parse<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(error(
                format!("This JML nests more than {MAX_NESTING} deep, which is farspec's limit."),
                self.peek().span,
            ));
        }
        Ok(())
    }

    pub fn name(&mut self) -> Parse<Name<'a>> {
        let token = self.peek();
        if token.kind != TokenKind::Word || token.text.starts_with('\\') {
            return Err(self.expected("a name"));
        }
        self.advance();
        Ok(Name { text: token.text, span: token.span })
    }

    pub fn ty(&mut self) -> Parse<TypeRef<'a>> {
        let start = self.peek().span;
        let builtin = match self.peek().text {
            "\\bigint" => Some(Ty::BIG),
            word if word.starts_with('\\') => Some(Ty::UNKNOWN),
            word => builtin_type(word),
        };
        let kind = match builtin {
            Some(ty) => {
                self.advance();
                TypeKind::Builtin(ty)
            }
            None => TypeKind::Named(self.path()?, self.type_arguments()?),
        };
        let dims = self.dims();
        Ok(TypeRef { kind, dims, span: self.since(start) })
    }

    fn path(&mut self) -> Parse<Path<'a>> {
        let mut path = vec![self.name()?.text];
        while self.sees(".") && self.ahead(1).kind == TokenKind::Word && self.ahead(1).text != "class" {
            self.advance();
            path.push(self.name()?.text);
        }
        Ok(path)
    }

    pub fn dims(&mut self) -> u8 {
        let mut dims = 0u8;
        while self.sees("[") && self.ahead(1).text == "]" {
            self.at += 2;
            dims = dims.saturating_add(1);
        }
        dims
    }

    fn type_arguments(&mut self) -> Parse<Option<Vec<TypeRef<'a>>>> {
        if !self.eat("<") {
            return Ok(None);
        }
        self.descend()?;
        let mut arguments = Vec::new();
        while !self.eat(">") {
            if !arguments.is_empty() {
                self.expect(",")?;
            }
            arguments.push(self.type_argument()?);
        }
        self.depth -= 1;
        Ok(Some(arguments))
    }

    fn type_argument(&mut self) -> Parse<TypeRef<'a>> {
        let start = self.peek().span;
        let kind = if !self.eat("?") {
            return self.ty();
        } else if self.eat("extends") {
            TypeKind::Extends(Some(Box::new(self.ty()?)))
        } else if self.eat("super") {
            TypeKind::Super(Box::new(self.ty()?))
        } else {
            TypeKind::Extends(None)
        };
        Ok(TypeRef { kind, dims: 0, span: self.since(start) })
    }

    /// `int i, j = 0`, without the semicolon.
    pub fn variables(&mut self) -> Parse<Vec<Variable<'a>>> {
        let mut modifiers = Default::default();
        while super::modifiers::mark(self.peek().text, &mut modifiers) {
            self.advance();
        }
        let ty = self.ty()?;
        let mut variables = Vec::new();
        loop {
            let mut variable = Variable::new(self.name()?, ty.clone());
            variable.ty.dims = ty.dims.saturating_add(self.dims());
            variable.modifiers = modifiers;
            if self.eat("=") {
                variable.init = Some(self.expr()?);
            }
            variables.push(variable);
            if !self.eat(",") {
                return Ok(variables);
            }
        }
    }
}
