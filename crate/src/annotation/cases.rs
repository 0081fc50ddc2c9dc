//! Specification cases, and the other things that stand in a JML comment.

use super::Annotations;
use super::keywords::{IGNORED_MARKERS, Keyword, is_modifier, keyword, meant_keyword};
use super::modifiers;
use super::parser::{Parse, Parser, error, is_among};
use super::tokens::TokenKind;
use crate::source::{Problem, Severity, Span};
use crate::syntax::{Behavior, Case, Modifiers, Spot, Visibility};

impl<'a> Parser<'a, '_> {
    pub fn annotations(mut self) -> Annotations<'a> {
        let mut found = Annotations::default();
        while !self.is_done() {
            let start = self.at;
            if let Err(problem) = self.item(&mut found) {
                self.problems.push(*problem);
                self.recover(start);
            }
        }
        // All that follows `implies_that` is redundant, so further cases must not.
        if let Some(cases) = found.contract.span.filter(|_| self.has_redundant_cases) {
            found.contract.spot = self.spot_before(cases);
        }
        found
    }

    /// Whether the next word starts a clause. No keyword of JML is reserved, so what follows it decides.
    pub fn sees_clause(&self) -> bool {
        let next = self.ahead(1);
        let is_operand = next.kind != TokenKind::Symbol || matches!(next.text, "(" | "!" | "{|" | "-" | "~");
        let word = self.peek().text;
        matches!(word, "|}" | "refining")
            || is_modifier(word) && next.kind != TokenKind::Symbol
            || keyword(word).is_some() && is_operand
    }

    /// Skips to the next clause after the one that started at `start`.
    pub fn recover(&mut self, start: usize) {
        self.depth = 0;
        self.at = self.at.max(start + 1);
        while !self.is_done() && !self.sees_clause() {
            self.advance();
        }
    }

    fn item(&mut self, found: &mut Annotations<'a>) -> Parse<()> {
        let (first, start) = (self.at, self.peek().span);
        let modifiers = self.modifiers();
        match keyword(self.peek().text) {
            Some(Keyword::Declaration) => self.declaration(modifiers, found),
            Some(Keyword::Represents | Keyword::ClassClause | Keyword::DataGroups) => {
                self.class_clause(modifiers, found);
            }
            Some(Keyword::Statement) => found.statements.push(self.jml_statement()),
            Some(Keyword::Unused) => self.skip_with_note(),
            Some(keyword @ (Keyword::Invariant | Keyword::Decreases | Keyword::LoopWrites)) => {
                found.add_modifiers(modifiers);
                found.loop_clauses.extend(self.clause(keyword)?);
                // After the cases of a method, `decreases` is a part of its contract.
                let comment = self.comment_at(self.previous().span);
                found.contract.span = found.contract.span.map(|cases| cases.to(comment));
            }
            None if self.is_done() => {
                found.add_modifiers(modifiers);
                found.contract.spot = self.spot(first, found.contract.span);
            }
            None if self.sees_foreign_clause() => {
                found.add_modifiers(modifiers);
                self.skip_foreign_clause();
            }
            _ => {
                found.add_modifiers(modifiers);
                let first = found.contract.cases.len();
                let read = self.cases(&mut found.contract.cases, &mut found.contract.is_broken);
                if let Some(case) = found.contract.cases.get_mut(first) {
                    case.visibility = case.visibility.or(modifiers.visibility);
                    case.is_code |= modifiers.is_code;
                }
                found.contract.is_broken |= read.is_err();
                let comments = self.comment_at(start).to(self.comment_at(self.previous().span));
                found.contract.span = Some(found.contract.span.unwrap_or(comments).to(comments));
                return read;
            }
        }
        Ok(())
    }

    /// Where further cases can go, if the tokens from the index `from` on are modifiers of the method.
    fn spot(&self, from: usize, contract: Option<Span>) -> Spot {
        let rest = &self.tokens[from..];
        let Some(modifier) = rest.iter().find(|token| is_modifier(token.text)) else {
            return Spot::Last;
        };
        let comment = self.comment_at(modifier.span);
        if self.first_token_in(comment) >= Some(from) {
            return Spot::BeforeModifiers(comment);
        }
        contract
            .filter(|cases| cases.contains(comment))
            .map_or(Spot::Nowhere, |cases| self.spot_before(cases))
    }

    fn first_token_in(&self, comments: Span) -> Option<usize> {
        self.tokens.iter().position(|token| comments.contains(token.span))
    }

    /// Where further cases can go, if they must come before those in these comments.
    fn spot_before(&self, cases: Span) -> Spot {
        let Some(at) = self.first_token_in(cases) else { return Spot::Nowhere };
        match self.tokens[at..]
            .iter()
            .find(|token| !is_modifier(token.text))
            .and_then(|token| keyword(token.text))
        {
            Some(Keyword::Also) => Spot::First { has_also: true },
            Some(Keyword::Behavior(_) | Keyword::Block) => Spot::First { has_also: false },
            Some(keyword) if keyword.is_method_clause() => Spot::First { has_also: false },
            _ => Spot::Nowhere,
        }
    }

    fn comment_at(&self, token: Span) -> Span {
        let index = self.comments.partition_point(|comment| comment.end <= token.start);
        self.comments.get(index).copied().unwrap_or(token)
    }

    fn modifiers(&mut self) -> Modifiers {
        self.more_modifiers(Modifiers::default())
    }

    pub fn more_modifiers(&mut self, mut modifiers: Modifiers) -> Modifiers {
        loop {
            match self.peek().text {
                "public" => modifiers.visibility = Some(Visibility::Public),
                "protected" => modifiers.visibility = Some(Visibility::Protected),
                "private" => modifiers.visibility = Some(Visibility::Private),
                "static" => modifiers.is_static = true,
                "final" => modifiers.is_final = true,
                word if modifiers::mark(word, &mut modifiers) || is_among(word, IGNORED_MARKERS) => {}
                ";" => {}
                _ => return modifiers,
            }
            self.advance();
        }
    }

    /// Skips to just after the semicolon that ends a clause or the brace that ends a body.
    pub fn skip_clause(&mut self) {
        while !self.is_done() {
            match self.peek().text {
                "(" | "[" | "{" => self.skip_brackets(),
                _ => drop(self.advance()),
            }
            let is_end = self.previous().text == ";" && (self.is_done() || self.sees_clause());
            if is_end || self.previous().text == "}" && !self.sees(";") {
                return;
            }
        }
    }

    /// Skips a clause that farspec has no use for, and says so.
    pub fn skip_with_note(&mut self) {
        let token = self.peek();
        self.skip_clause();
        self.note(format!("farspec neither checks nor uses `{}`.", token.text), token.span);
    }

    /// Skips what `sees_foreign_clause` saw, with a note. A word that stands alone, as a modifier does, has no `;`.
    fn skip_foreign_clause(&mut self) {
        let token = self.advance();
        let is_alone = self.is_done() || self.sees_clause();
        if !is_alone {
            self.skip_clause();
        }
        let what = if is_alone { "it" } else { "this clause" };
        self.note(format!("farspec does not know `{}`, so {what} is left out.", token.text), token.span);
    }

    /// Whether a clause starts with a word that may be another tool's, since it is no slip for one of ours.
    fn sees_foreign_clause(&self) -> bool {
        let (token, next) = (self.peek(), self.ahead(1));
        token.kind == TokenKind::Word
            && token.text.starts_with(char::is_lowercase)
            && (next.kind != TokenKind::Symbol || matches!(next.text, "(" | ";"))
            && keyword(token.text).is_none()
            && !is_modifier(token.text)
            && meant_keyword(token.text).is_none()
    }

    /// Cases with `also` between them, and perhaps before them.
    fn cases(&mut self, cases: &mut Vec<Case<'a>>, is_broken: &mut bool) -> Parse<()> {
        let mut is_joined = self.eat("also") || cases.is_empty() || *is_broken;
        loop {
            let start = self.at;
            let case = self.case(is_broken)?;
            match cases.last_mut() {
                _ if self.at == start && self.sees_redundant_cases() => {}
                _ if self.at == start => return Err(self.unknown_clause()),
                // Something else, such as a modifier, stood between two clauses of one case.
                Some(last)
                    if !is_joined && case.behavior == Behavior::Lightweight && last.nested.is_empty() =>
                {
                    last.clauses.extend(case.clauses);
                    last.nested = case.nested;
                }
                Some(_) if !is_joined => {
                    let message = "`also` is missing before this case.".to_owned();
                    let span = self.tokens[start].span;
                    self.problems.push(Problem { severity: Severity::Warning, message, span });
                    cases.push(case);
                }
                _ => cases.push(case),
            }
            if self.sees_redundant_cases() {
                self.skip_redundant_cases();
            }
            is_joined = self.eat("also");
            if !is_joined {
                return Ok(());
            }
        }
    }

    fn sees_redundant_cases(&self) -> bool {
        keyword(self.peek().text) == Some(Keyword::Redundant)
    }

    fn skip_redundant_cases(&mut self) {
        let (token, comment) = (self.peek(), self.comment_at(self.peek().span));
        self.has_redundant_cases = true;
        self.note(format!("farspec neither checks nor uses what follows `{}`.", token.text), token.span);
        while !self.is_done() && comment.contains(self.peek().span) || self.sees_case_part() {
            self.skip_clause();
        }
    }

    fn sees_case_part(&self) -> bool {
        let is_part = |keyword: Keyword| keyword.is_method_clause() || keyword == Keyword::Also;
        keyword(self.peek().text).is_some_and(is_part)
    }

    fn unknown_clause(&self) -> Box<Problem> {
        let token = self.tokens[self.at..].iter().find(|token| !is_modifier(token.text));
        let token = token.copied().unwrap_or(self.peek());
        match (token.kind, meant_keyword(token.text).filter(|_| keyword(token.text).is_none())) {
            (TokenKind::Word, Some(meant)) => {
                error(format!("`{}` is not a JML keyword. Did you mean `{meant}`?", token.text), token.span)
            }
            _ => self.expected("a clause such as `requires`"),
        }
    }

    /// The keyword of the next clause of a case, after any that are another tool's.
    fn method_clause_ahead(&mut self) -> Option<Keyword> {
        while self.sees_foreign_clause() {
            self.skip_foreign_clause();
        }
        keyword(self.peek().text).filter(|keyword| keyword.is_method_clause())
    }

    fn case(&mut self, is_broken: &mut bool) -> Parse<Case<'a>> {
        let start = self.at;
        let Modifiers { visibility, is_code, .. } = self.modifiers();
        let (clauses, nested) = (Vec::new(), Vec::new());
        let mut case = Case {
            behavior: Behavior::Lightweight,
            keyword: self.peek().span,
            visibility,
            is_code,
            clauses,
            nested,
        };
        match keyword(self.peek().text) {
            Some(Keyword::Behavior(behavior)) => {
                case.behavior = behavior;
                self.advance();
            }
            _ => self.at = start,
        }
        while let Some(keyword) = self.method_clause_ahead() {
            let (at, depth) = (self.at, self.depth);
            match self.clause(keyword) {
                Ok(clause) => case.clauses.extend(clause),
                Err(problem) => {
                    self.problems.push(*problem);
                    *is_broken = true;
                    self.recover(at);
                    self.depth = depth;
                }
            }
        }
        if self.eat("{|") {
            self.descend()?;
            self.cases(&mut case.nested, is_broken)?;
            self.depth -= 1;
            self.expect("|}")?;
        }
        Ok(case)
    }
}
