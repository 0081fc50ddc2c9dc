//! `set` statements and the clauses of a class. Of these only the names that they write or mention are kept.

use super::Annotations;
use super::parser::Parser;
use super::tokens::TokenKind;
use crate::syntax::{ExprKind, Invariant, Stmt, StmtKind, Visibility};

impl<'a> Parser<'a, '_> {
    /// `set target = value;`, or the same with `+=`, `++` and the like.
    pub fn set(&mut self, found: &mut Annotations<'a>) {
        let (start, depth) = (self.advance().span, self.depth);
        let is_prefix = self.eat("++") || self.eat("--");
        let target = self.selections().ok().filter(|target| {
            matches!(target.kind, ExprKind::Name(_) | ExprKind::Select(..) | ExprKind::Index(..))
        });
        self.depth = depth;
        let mut writes = usize::from(is_prefix);
        while !self.is_done() && !self.eat(";") {
            match self.peek().text {
                "(" if self.ahead(1).text.starts_with('\\') => self.skip_brackets(),
                _ => writes += usize::from(matches!(self.advance().text, "=" | "++" | "--")),
            }
        }
        // `set a = b = 0;` writes more than its first target.
        let kind = StmtKind::Set(target.filter(|_| writes <= 1));
        found.sets.push(Stmt { kind, span: self.since(start) });
    }

    /// `invariant` or `constraint`.
    pub fn class_invariant(&mut self, visibility: Option<Visibility>, found: &mut Annotations<'a>) {
        found.invariants.push(Invariant { visibility, names: self.names_in_clause() });
    }

    /// `in` or `maps`. After a `model` or `ghost` field it belongs to that field.
    pub fn data_groups(&mut self, found: &mut Annotations<'a>) {
        let names = self.names_in_clause();
        if found.variables.is_empty() {
            found.groups.extend(names);
        }
    }

    fn names_in_clause(&mut self) -> Vec<&'a str> {
        let start = self.at;
        self.skip_clause();
        let end = std::mem::replace(&mut self.at, start);
        let tokens = (start..end).map(|_| self.advance()).skip(1);
        tokens.filter(|token| token.kind == TokenKind::Word).map(|token| token.text).collect()
    }
}
