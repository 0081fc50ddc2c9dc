//! JML's statements, and the bodies of model methods.

use super::keywords::stem;
use super::parser::{Parse, Parser};
use super::tokens::TokenKind;
use crate::syntax::{
    Assignment, BinaryOp, Expr, ExprKind, JmlStmt, Loop, LoopKind, Stmt, StmtKind, binary_operator,
};

impl<'a> Parser<'a, '_> {
    /// `set`, `assert` and the like. One with a mistake is kept, as a statement that is not understood.
    pub fn jml_statement(&mut self) -> Stmt<'a> {
        let keyword = self.peek();
        let statement = match stem(keyword.text) {
            "set" => JmlStmt::Set(self.set()),
            word @ ("unreachable" | "halt") => {
                self.advance();
                self.eat(";");
                let never = Expr { kind: ExprKind::Literal("false"), span: keyword.span };
                if word == "halt" { JmlStmt::Assume(never) } else { JmlStmt::Unreachable }
            }
            "assume" => JmlStmt::Assume(self.lenient_clause(Self::assertion)),
            _ => JmlStmt::Assert(self.lenient_clause(Self::assertion)),
        };
        Stmt { kind: StmtKind::Jml(Box::new(statement)), span: self.since(keyword.span) }
    }

    /// A keyword, the expression that `read` takes after it, and a `;`. After a mistake the value is unknown.
    pub fn lenient_clause(&mut self, read: impl FnOnce(&mut Self) -> Parse<Expr<'a>>) -> Expr<'a> {
        let (start, keyword) = (self.place(), self.advance());
        let read = read(self).and_then(|value| self.end_of_clause(keyword.text).map(|()| value));
        read.unwrap_or_else(|problem| {
            self.skip_if_foreign(start).unwrap_or_else(|| {
                self.go_to(start);
                self.problems.push(*problem);
                self.recover(start.at);
                Expr {
                    kind: ExprKind::Unreadable("it has an error".to_owned()),
                    span: self.since(keyword.span),
                }
            })
        })
    }

    /// A condition, and perhaps a message after a colon.
    fn assertion(&mut self) -> Parse<Expr<'a>> {
        let condition = self.expr()?;
        if self.eat(":") {
            self.expr()?;
        }
        Ok(condition)
    }

    fn set(&mut self) -> Option<Assignment<'a>> {
        let (start, keyword) = (self.place(), self.advance());
        let assignment = self.assignment().ok().filter(|_| self.eat(";"));
        if assignment.is_none() {
            self.go_to(start);
            self.skip_clause();
            self.note(
                "farspec cannot read this `set`, so what it writes is unknown.".to_owned(),
                keyword.span,
            );
        }
        assignment
    }

    fn assignment(&mut self) -> Parse<Assignment<'a>> {
        let prefix = self.step();
        let target = self.selections()?;
        if let Some(op) = prefix.or_else(|| self.step()) {
            let value = Expr { kind: ExprKind::Literal("1"), span: self.previous().span };
            return Ok(Assignment { target, op: Some(op), value });
        }
        let op = binary_operator(self.peek().text).map(|(op, _)| op);
        if op.is_some() {
            self.advance();
        }
        self.expect("=")?;
        Ok(Assignment { target, op, value: self.expr()? })
    }

    /// Reads `++` or `--`.
    fn step(&mut self) -> Option<BinaryOp> {
        if self.eat("++") { Some(BinaryOp::Add) } else { self.eat("--").then_some(BinaryOp::Sub) }
    }

    /// The statements between braces: declarations, assignments, `if`, `for`, `while` and `return`.
    pub fn block(&mut self) -> Parse<Vec<Stmt<'a>>> {
        self.expect("{")?;
        let mut statements = Vec::new();
        while !self.eat("}") {
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    fn statement(&mut self) -> Parse<Stmt<'a>> {
        let start = self.peek().span;
        self.descend()?;
        let kind = match self.peek().text {
            "{" => StmtKind::Block(self.block()?),
            "if" => {
                let arm = (self.test()?, self.statement()?);
                StmtKind::If(vec![arm], self.eat("else").then(|| self.statement().map(Box::new)).transpose()?)
            }
            "for" | "while" => {
                let kind = self.loop_header()?;
                let header = self.since(start);
                StmtKind::Loop(Box::new(Loop { kind, header, body: self.statement()?, clauses: Vec::new() }))
            }
            _ => {
                let kind = if self.eat("return") {
                    StmtKind::Return(Some(self.expr()?))
                } else {
                    self.simple()?.kind
                };
                self.expect(";")?;
                kind
            }
        };
        self.depth -= 1;
        Ok(Stmt { kind, span: self.since(start) })
    }

    /// A keyword, and a condition in parentheses.
    fn test(&mut self) -> Parse<Expr<'a>> {
        self.advance();
        self.expect("(")?;
        let test = self.expr()?;
        self.expect(")").map(|()| test)
    }

    fn loop_header(&mut self) -> Parse<LoopKind<'a>> {
        if !self.eat("for") {
            return Ok(LoopKind::While { init: Vec::new(), test: Some(self.test()?), update: Vec::new() });
        }
        self.expect("(")?;
        let init = vec![self.simple()?];
        self.expect(";")?;
        let test = Some(self.expr()?);
        self.expect(";")?;
        let update = self.list(Self::simple)?;
        self.expect(")").map(|()| LoopKind::While { init, test, update })
    }

    /// A declaration or an assignment, without its semicolon.
    fn simple(&mut self) -> Parse<Stmt<'a>> {
        let (start, first) = (self.place(), self.peek().span);
        let is_declaration = self.ty().is_ok() && self.peek().kind == TokenKind::Word;
        self.go_to(start);
        let kind = if is_declaration {
            StmtKind::Declare(self.variables()?)
        } else {
            let Assignment { target, op, value } = self.assignment()?;
            let kind = ExprKind::Assign(Box::new(target), op, Box::new(value));
            StmtKind::Expr(Expr { kind, span: self.since(first) })
        };
        Ok(Stmt { kind, span: self.since(first) })
    }
}
