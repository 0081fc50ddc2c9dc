//! JML's operators, from the loosest to the tightest.

use super::parser::{Parse, Parser};
use super::tokens::TokenKind;
use crate::syntax::{
    BinaryOp, Expr, ExprKind, Pattern, Spec, TypeKind, TypeRef, UnaryOp, binary_operator, unary_operator,
};

/// JML's operators bind less tightly than Java's, whose precedences are counted from `JAVA`.
const EQUIVALENCE: u8 = 1;
const IMPLICATION: u8 = 2;
const JAVA: u8 = 2;
const RELATION: u8 = JAVA + 7;

#[derive(Clone, Copy, PartialEq)]
enum Infix {
    Binary(BinaryOp),
    /// `<==`.
    Follows,
    InstanceOf,
    Subtype,
}

impl<'a> Parser<'a, '_> {
    pub fn expr(&mut self) -> Parse<Expr<'a>> {
        let mut last = self.operators(EQUIVALENCE)?;
        let start = last.span;
        let mut arms = Vec::new();
        while self.eat("?") {
            self.descend()?;
            arms.push((last, self.expr()?));
            self.depth -= 1;
            self.expect(":")?;
            last = self.operators(EQUIVALENCE)?;
        }
        if arms.is_empty() {
            return Ok(last);
        }
        Ok(Expr { kind: ExprKind::Conditional(arms, Box::new(last)), span: self.since(start) })
    }

    /// The next operator, with its precedence and the number of tokens that it takes.
    fn infix(&self) -> Option<(Infix, u8, usize)> {
        let touches =
            |n: usize| self.ahead(n).text == ">" && self.ahead(n - 1).span.end == self.ahead(n).span.start;
        let (symbol, length) = match self.peek().text {
            "<==>" => return Some((Infix::Binary(BinaryOp::Eq), EQUIVALENCE, 1)),
            "<=!=>" => return Some((Infix::Binary(BinaryOp::Ne), EQUIVALENCE, 1)),
            "==>" => return Some((Infix::Binary(BinaryOp::Implies), IMPLICATION, 1)),
            "<==" => return Some((Infix::Follows, IMPLICATION, 1)),
            "instanceof" => return Some((Infix::InstanceOf, RELATION, 1)),
            "<:" | "<:=" => return Some((Infix::Subtype, RELATION, 1)),
            ">" if touches(1) && touches(2) => (">>>", 3),
            ">" if touches(1) => (">>", 2),
            symbol => (symbol, 1),
        };
        binary_operator(symbol).map(|(op, precedence)| (Infix::Binary(op), JAVA + precedence, length))
    }

    /// Reads operators of at least this precedence.
    fn operators(&mut self, least: u8) -> Parse<Expr<'a>> {
        let depth = self.depth;
        let mut left = self.prefixed()?;
        while let Some((infix, precedence, length)) = self.infix().filter(|&(_, found, _)| found >= least) {
            self.at += length;
            left = match infix {
                Infix::Binary(op) if precedence == RELATION => self.comparisons(left, op)?,
                Infix::Binary(op) => {
                    // Only `==>` groups to the right.
                    let right = self.operand(precedence + u8::from(op != BinaryOp::Implies))?;
                    link(left, op, right)
                }
                _ => self.special_operator(left, infix)?,
            };
        }
        self.depth = depth;
        Ok(left)
    }

    fn operand(&mut self, least: u8) -> Parse<Expr<'a>> {
        self.descend()?;
        let operand = self.operators(least);
        self.depth -= 1;
        operand
    }

    fn special_operator(&mut self, left: Expr<'a>, infix: Infix) -> Parse<Expr<'a>> {
        self.descend()?;
        let start = left.span;
        let kind = match infix {
            Infix::InstanceOf => {
                let ty = self.ty()?;
                let is_binding = self.peek().kind == TokenKind::Word && !self.sees_clause();
                let binding = is_binding.then(|| self.name()).transpose()?;
                ExprKind::InstanceOf(Box::new(left), Box::new(Pattern::Type(ty, binding)))
            }
            Infix::Subtype => ExprKind::Spec(Box::new(Spec::Subtype(left, self.operators(RELATION + 1)?))),
            _ => {
                let premise = self.operators(IMPLICATION + 1)?;
                let span = premise.span;
                let denied = Expr { kind: ExprKind::Unary(Some(UnaryOp::Not), Box::new(premise)), span };
                return Ok(link(left, BinaryOp::Or, denied));
            }
        };
        Ok(Expr { kind, span: self.since(start) })
    }

    /// `a < b <= c` is `a < b && b <= c`, so `b` is read twice.
    fn comparisons(&mut self, left: Expr<'a>, op: BinaryOp) -> Parse<Expr<'a>> {
        let (mut middle, chains) = (self.at, self.comparison_chains);
        let mut whole = link(left, op, self.operand(RELATION + 1)?);
        let mut is_chain = false;
        while let Some((Infix::Binary(op), RELATION, _)) = self.infix() {
            // A chain inside a chain would double the work at each level.
            if self.comparison_chains != chains {
                return Err(self.expected("`&&`"));
            }
            self.at = middle;
            let again = self.operand(RELATION + 1)?;
            self.advance();
            middle = self.at;
            whole = link(whole, BinaryOp::And, link(again, op, self.operand(RELATION + 1)?));
            is_chain = true;
        }
        self.comparison_chains += usize::from(is_chain);
        Ok(whole)
    }

    fn prefixed(&mut self) -> Parse<Expr<'a>> {
        let start = self.peek().span;
        let kind = if let Some(op) = unary_operator(self.peek().text) {
            self.advance();
            ExprKind::Unary(op, Box::new(self.operand(u8::MAX)?))
        } else if let Some(ty) = self.cast_type() {
            ExprKind::Cast(vec![*ty], Box::new(self.operand(u8::MAX)?))
        } else {
            return self.selections();
        };
        Ok(Expr { kind, span: self.since(start) })
    }

    /// Reads `(T)` if a cast starts here (JLS 15.16).
    fn cast_type(&mut self) -> Option<Box<TypeRef<'a>>> {
        let (at, depth) = (self.at, self.depth);
        if !self.sees("(") || self.ahead(1).kind != TokenKind::Word {
            return None;
        }
        self.advance();
        let is_type_word =
            !self.peek().text.starts_with('\\') || matches!(self.peek().text, "\\bigint" | "\\real");
        let ty = self.ty().ok().filter(|ty| {
            is_type_word && self.eat(")") && (matches!(ty.kind, TypeKind::Builtin(_)) || self.sees_operand())
        });
        if ty.is_none() {
            (self.at, self.depth) = (at, depth);
        }
        ty.map(Box::new)
    }

    fn sees_operand(&self) -> bool {
        match self.peek().kind {
            TokenKind::Word => !self.sees("instanceof") && !self.sees_clause(),
            TokenKind::Literal => true,
            _ => matches!(self.peek().text, "(" | "!" | "~"),
        }
    }
}

/// `left op right`. Chains group to the left, so if `left` is a chain, the new link is appended to it.
fn link<'a>(left: Expr<'a>, op: BinaryOp, right: Expr<'a>) -> Expr<'a> {
    let span = left.span.to(right.span);
    let kind = match left.kind {
        ExprKind::Chain(first, mut links) if first.span.start == span.start => {
            links.push((op, right));
            ExprKind::Chain(first, links)
        }
        _ => ExprKind::Chain(Box::new(left), vec![(op, right)]),
    };
    Expr { kind, span }
}
