//! One clause of a method or a loop.

use super::keywords::Keyword;
use super::parser::{Parse, Parser, error};
use crate::syntax::{Clause, ClauseKind, ExprKind, Location, TypeRef};

impl<'a> Parser<'a, '_> {
    /// Reads a clause. None if it is of a kind that is skipped.
    pub fn clause(&mut self, keyword: Keyword) -> Parse<Option<Clause<'a>>> {
        let token = self.advance();
        if keyword == Keyword::UnusedClause
            || token.text.ends_with("_redundantly")
            || self.sees("\\not_specified")
        {
            self.skip_clause();
            return Ok(None);
        }
        let kind = match keyword {
            Keyword::Requires => ClauseKind::Requires(self.expr()?),
            Keyword::Ensures => ClauseKind::Ensures(self.expr()?),
            Keyword::Diverges => ClauseKind::Diverges(self.expr()?),
            Keyword::Invariant => ClauseKind::Invariant(self.expr()?),
            Keyword::Decreases => ClauseKind::Decreases(self.expr()?),
            Keyword::Old => ClauseKind::Old(self.variables()?),
            Keyword::Forall => ClauseKind::Forall(self.variables()?),
            Keyword::Signals => self.signals()?,
            Keyword::SignalsOnly => ClauseKind::SignalsOnly(self.exception_types()?),
            _ => ClauseKind::Frame(self.locations()?),
        };
        if self.is_done() || self.sees_clause() {
            return Err(error(
                format!("This `{}` clause needs a `;` at its end.", token.text),
                self.previous().span,
            ));
        }
        self.expect(";")?;
        Ok(Some(Clause { kind, span: self.since(token.span) }))
    }

    fn signals(&mut self) -> Parse<ClauseKind<'a>> {
        self.expect("(")?;
        let ty = Box::new(self.ty()?);
        let name = (!self.sees(")")).then(|| self.name()).transpose()?;
        self.expect(")")?;
        Ok(ClauseKind::Signals(ty, name, (!self.sees(";")).then(|| self.expr()).transpose()?))
    }

    fn exception_types(&mut self) -> Parse<Vec<TypeRef<'a>>> {
        let mut types = Vec::new();
        if !self.eat("\\nothing") {
            types.push(self.ty()?);
            while self.eat(",") {
                types.push(self.ty()?);
            }
        }
        Ok(types)
    }

    fn locations(&mut self) -> Parse<Vec<Location<'a>>> {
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
