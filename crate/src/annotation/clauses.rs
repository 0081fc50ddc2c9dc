//! One clause of a method or a loop.

use super::keywords::Keyword;
use super::parser::{Parse, Parser, Place, error};
use super::primaries::is_foreign_word;
use super::tokens::Token;
use crate::syntax::{Clause, ClauseKind, Expr, ExprKind, Location, TypeRef};

impl<'a> Parser<'a, '_> {
    /// Reads a clause. None if it is of a kind that is skipped.
    pub fn clause(&mut self, keyword: Keyword) -> Parse<Option<Clause<'a>>> {
        if keyword == Keyword::UnusedClause || self.ahead(1).text == "\\not_specified" {
            self.skip_with_note();
            return Ok(None);
        }
        let (token, start) = (self.peek(), self.place());
        let kind = match self.clause_kind(keyword) {
            Ok(kind) => kind,
            Err(problem) => {
                let unknown = self.skip_if_foreign(start).ok_or(problem)?;
                match keyword {
                    Keyword::Requires => ClauseKind::Requires(unknown),
                    Keyword::Ensures => ClauseKind::Ensures(unknown),
                    Keyword::Invariant => ClauseKind::Invariant(unknown),
                    Keyword::Decreases | Keyword::MeasuredBy => ClauseKind::Decreases(vec![unknown]),
                    Keyword::Assignable | Keyword::LoopWrites => {
                        ClauseKind::Frame(vec![Location::Everything])
                    }
                    _ => return Ok(None),
                }
            }
        };
        // A caller need not meet `recommends`, but the rest of its case holds only where it is met.
        let is_free = token.text.ends_with("_free") || token.text == "recommends";
        Ok(Some(Clause { kind, is_free, span: self.since(token.span) }))
    }

    /// If the clause that began at `start` is in another tool's dialect, skips it and gives an unknown value.
    /// The signs of that are a backslash word that we do not know, and KeY's `ensures<heap>` and `s[i..j]`.
    pub fn skip_if_foreign(&mut self, start: Place) -> Option<Expr<'a>> {
        let (failed, slice) = (self.place(), self.sees_range().then(|| self.peek()));
        self.go_to(start);
        self.skip_clause();
        let tokens = &self.tokens[start.at..self.at];
        let label = tokens.get(1).filter(|token| token.text == "<").and(tokens.get(2));
        let word = label.or_else(|| tokens.iter().find(|token| is_foreign_word(token.text))).copied();
        let Some(word) = word.or(slice.map(|bracket| Token { text: "[i..j]", ..bracket })) else {
            self.go_to(failed);
            return None;
        };
        // The text of a `requires` is quoted, so the span leaves out the keyword, its label and the `;`.
        let first = if label.is_some() { tokens.iter().position(|token| token.text == ">") } else { Some(0) };
        let inside = &tokens[first.unwrap_or_default() + 1..];
        let inside =
            inside.split_last().filter(|(last, _)| last.text == ";").map_or(inside, |(_, rest)| rest);
        let span =
            inside.first().zip(inside.last()).map_or(word.span, |(first, last)| first.span.to(last.span));
        Some(Expr { kind: self.unknown_word(word.text, word.span), span })
    }

    /// The `;` at the end of the clause that starts with this keyword.
    pub fn end_of_clause(&mut self, keyword: &str) -> Parse<()> {
        if self.is_done() || self.sees_clause() {
            return Err(error(
                format!("This `{keyword}` clause needs a `;` at its end."),
                self.previous().span,
            ));
        }
        self.expect(";")
    }

    fn clause_kind(&mut self, keyword: Keyword) -> Parse<ClauseKind<'a>> {
        let token = self.advance();
        let kind = match keyword {
            Keyword::Requires => ClauseKind::Requires(self.expr()?),
            Keyword::Ensures => ClauseKind::Ensures(self.expr()?),
            Keyword::Diverges => ClauseKind::Diverges(self.expr()?),
            Keyword::Invariant => ClauseKind::Invariant(self.expr()?),
            Keyword::Decreases | Keyword::MeasuredBy => ClauseKind::Decreases(self.list(Self::expr)?),
            Keyword::Old => ClauseKind::Old(self.variables()?),
            Keyword::Forall => ClauseKind::Forall(self.variables()?),
            Keyword::Signals => self.signals()?,
            Keyword::SignalsOnly => ClauseKind::SignalsOnly(self.exception_types()?),
            _ => ClauseKind::Frame(self.locations()?),
        };
        if token.text == "recommends" && self.eat("else") {
            let span = self.previous().span.to(self.ty()?.span);
            self.note("farspec neither checks nor uses the `else` of `recommends`.".to_owned(), span);
        }
        self.end_of_clause(token.text)?;
        Ok(kind)
    }

    fn signals(&mut self) -> Parse<ClauseKind<'a>> {
        self.expect("(")?;
        let ty = Box::new(self.ty()?);
        let name = (!self.sees(")")).then(|| self.name()).transpose()?;
        self.expect(")")?;
        Ok(ClauseKind::Signals(ty, name, (!self.sees(";")).then(|| self.expr()).transpose()?))
    }

    fn exception_types(&mut self) -> Parse<Vec<TypeRef<'a>>> {
        if self.eat("\\nothing") { Ok(Vec::new()) } else { self.list(Self::ty) }
    }

    pub fn locations(&mut self) -> Parse<Vec<Location<'a>>> {
        let mut locations = Vec::new();
        loop {
            if self.eat("\\everything") {
                locations.push(Location::Everything);
            } else if !self.eat("\\nothing") && !self.eat("\\strictly_nothing") {
                locations.push(self.location()?);
            }
            if !self.eat(",") {
                return Ok(locations);
            }
        }
    }

    fn location(&mut self) -> Parse<Location<'a>> {
        let base = self.selections()?;
        let location = if self.eat(".") {
            self.expect("*")?;
            Location::Fields(base)
        } else if self.eat("[") {
            let is_whole = self.eat("*");
            let from = (!is_whole && !self.sees("..")).then(|| self.expr()).transpose()?;
            let has_end = self.eat("..") && !self.eat("*") && !self.sees("]");
            let to = has_end.then(|| self.expr()).transpose()?;
            self.expect("]")?;
            Location::Elements(base, from, to)
        } else if matches!(base.kind, ExprKind::Unreadable(_)) {
            Location::Everything
        } else {
            Location::One(base)
        };
        // `Location` cannot express `a[*][*]` or `a[*].f`, so they are read as `\everything`.
        let start = self.at;
        while self.sees("[") || self.eat(".") {
            self.skip_brackets();
        }
        Ok(if self.at == start { location } else { Location::Everything })
    }
}
