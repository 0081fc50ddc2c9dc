//! The clauses of a class: invariants and their kin, `represents`, and data groups.

use super::Annotations;
use super::keywords::stem;
use super::parser::{Parse, Parser};
use super::tokens::TokenKind;
use crate::syntax::{ClassClause, ClassClauseKind, Expr, ExprKind, Modifiers};

impl<'a> Parser<'a, '_> {
    pub fn class_clause(&mut self, mut modifiers: Modifiers, found: &mut Annotations<'a>) {
        let (start, keyword) = (self.place(), self.peek());
        let is_axiom = keyword.text == "axiom";
        modifiers.is_static |= is_axiom;
        let kind = match stem(keyword.text) {
            "invariant" | "axiom" => ClassClauseKind::Invariant(self.lenient_clause(Self::expr)),
            "initially" => ClassClauseKind::Initially(self.lenient_clause(Self::expr)),
            "constraint" => ClassClauseKind::Constraint(self.lenient_clause(Self::constraint)),
            word => match if word == "represents" { self.represents() } else { self.data_groups() } {
                Ok(kind) => kind,
                Err(_) => {
                    self.go_to(start);
                    self.skip_clause();
                    return self.note(
                        format!("farspec cannot read this `{word}`, so it is left out."),
                        keyword.span,
                    );
                }
            },
        };
        let words =
            self.tokens[start.at..self.at].iter().skip(1).filter(|token| token.kind == TokenKind::Word);
        found.class_clauses.push(ClassClause {
            kind,
            modifiers,
            is_free: is_axiom || keyword.text.ends_with("_free"),
            names: words.map(|token| token.text).collect(),
            span: self.since(keyword.span),
        });
    }

    /// A constraint that is `for` some methods only is an unknown value.
    fn constraint(&mut self) -> Parse<Expr<'a>> {
        let (mut condition, next) = (self.expr()?, self.peek());
        if self.eat("for") && !self.eat("\\everything") {
            while !self.is_done() && !self.sees(";") {
                self.advance();
            }
            condition.kind = self.unknown_word("constraint ... for", next.span);
        }
        Ok(condition)
    }

    /// `represents f = e;`, or the older `f <- e`. After anything else, such as `\such_that`, the value is unknown. With
    /// no `represents` at all, the field would seem not to change.
    fn represents(&mut self) -> Parse<ClassClauseKind<'a>> {
        let keyword = self.advance();
        if self.eat("this") {
            self.expect(".")?;
        }
        let (field, start) = (self.name()?, self.place());
        let value = self.represented_value().unwrap_or_else(|_| {
            self.go_to(start);
            self.skip_clause();
            let why = "farspec cannot read this `represents`";
            self.note(format!("{why}, so the field's value is unknown."), keyword.span);
            Expr { kind: ExprKind::Unreadable(why.to_owned()), span: self.since(keyword.span) }
        });
        Ok(ClassClauseKind::Represents(field, value))
    }

    fn represented_value(&mut self) -> Parse<Expr<'a>> {
        self.expect(if self.sees("<") { "<" } else { "=" })?;
        if self.previous().text == "<" {
            self.expect("-")?;
        }
        let value = self.expr()?;
        self.expect(";").map(|()| value)
    }

    /// `in g;` or `maps a[*] \into g;`. The fields of an `in` are left empty if they are not declared in JML.
    fn data_groups(&mut self) -> Parse<ClassClauseKind<'a>> {
        let kind = if stem(self.advance().text) == "in" {
            ClassClauseKind::In(self.declared.clone(), self.list(Self::name)?)
        } else {
            let locations = self.locations()?;
            self.expect("\\into")?;
            ClassClauseKind::Maps(locations, self.list(Self::name)?)
        };
        self.expect(";").map(|()| kind)
    }
}
