//! Visiting every statement and expression of a body.

use super::ast::{ArmTest, Expr, ExprKind, Location, Loop, LoopKind, SpecExpr, Stmt, StmtKind, Switch};
use super::decl::{Contract, Method};
use crate::source::Span;

#[derive(Clone, Copy)]
pub enum Node<'a> {
    Stmt(&'a Stmt),
    Expr(&'a Expr),
    Switch(&'a Switch),
}

/// The given nodes and all that is in them, in no particular order.
pub fn descendants<'a>(roots: impl IntoIterator<Item = Node<'a>>) -> impl Iterator<Item = Node<'a>> {
    let mut pending = Pending(roots.into_iter().collect());
    std::iter::from_fn(move || {
        let node = pending.0.pop()?;
        match node {
            Node::Stmt(stmt) => pending.open_statement(stmt),
            Node::Expr(expr) => pending.open_expression(expr),
            Node::Switch(switch) => pending.open_switch(switch),
        }
        Some(node)
    })
}

/// The expressions of a contract's `old`, `requires`, `ensures` and `signals` clauses.
pub fn clauses(contract: &Contract) -> impl Iterator<Item = Node<'_>> {
    contract.cases.iter().flat_map(|case| {
        let clauses = case
            .requires
            .iter()
            .chain(&case.ensures)
            .chain(case.signals.iter().map(|signals| &signals.clause));
        clauses.map(|clause| &clause.expr).chain(case.olds.iter().map(|(_, value)| value)).map(Node::Expr)
    })
}

struct Pending<'a>(Vec<Node<'a>>);

impl<'a> Pending<'a> {
    fn exprs(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) -> &mut Self {
        self.0.extend(exprs.into_iter().map(Node::Expr));
        self
    }

    fn stmts(&mut self, stmts: impl IntoIterator<Item = &'a Stmt>) -> &mut Self {
        self.0.extend(stmts.into_iter().map(Node::Stmt));
        self
    }

    fn switch(&mut self, switch: &'a Switch) -> &mut Self {
        self.0.push(Node::Switch(switch));
        self
    }

    fn open_statement(&mut self, stmt: &'a Stmt) {
        match &stmt.kind {
            StmtKind::Block(body) => self.stmts(body),
            StmtKind::Declare(_, value) | StmtKind::Return(value) => self.exprs(value),
            StmtKind::Expr(value) | StmtKind::Yield(_, value) | StmtKind::Throw(value) => self.exprs([value]),
            StmtKind::If { arms, otherwise } => self
                .exprs(arms.iter().map(|arm| &arm.0))
                .stmts(arms.iter().map(|arm| &arm.1))
                .stmts(otherwise.as_deref()),
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Loop(the_loop) => match &the_loop.kind {
                LoopKind::While { init, test, update } => self.stmts(init).exprs(test).stmts(update),
                LoopKind::Do { test: operand }
                | LoopKind::EachElement { array: operand, .. }
                | LoopKind::EachItem { iterable: operand, .. } => self.exprs([operand]),
            }
            .stmts([&the_loop.body])
            .exprs(
                the_loop.spec.invariants.iter().chain(&the_loop.spec.decreases).map(|clause| &clause.expr),
            ),
            StmtKind::Labelled(_, body) => self.stmts([&**body]),
            StmtKind::Try(attempt) => self
                .exprs(attempt.resources.iter().flat_map(|resource| [&resource.init, &resource.close]))
                .stmts(
                    attempt
                        .catches
                        .iter()
                        .map(|catch| &catch.body)
                        .chain([&attempt.body])
                        .chain(&attempt.finally),
                ),
            StmtKind::Synchronized(lock, body) => self.exprs([lock]).stmts([&**body]),
            StmtKind::Assert { condition, detail } => self.exprs([condition]).exprs(detail),
            StmtKind::Break(_) | StmtKind::Continue(_) | StmtKind::Unknown { .. } => self,
        };
    }

    fn open_switch(&mut self, switch: &'a Switch) {
        self.exprs([&switch.selector]);
        for arm in &switch.arms {
            let labels = arm
                .tests
                .iter()
                .filter_map(|test| if let ArmTest::Equals(label) = test { Some(label) } else { None });
            self.exprs(labels).exprs(&arm.guard).stmts(&arm.body);
        }
    }

    fn open_expression(&mut self, expr: &'a Expr) {
        match &expr.kind {
            ExprKind::Field { object: operand, .. } | ExprKind::Function { bound: operand } => {
                self.exprs(operand.as_deref())
            }
            ExprKind::Length(operand)
            | ExprKind::Unary(_, operand)
            | ExprKind::Convert(_, operand)
            | ExprKind::Matches { value: operand, .. } => self.exprs([&**operand]),
            ExprKind::Index { array: left, index: right }
            | ExprKind::Assign { target: left, value: right } => self.exprs([&**left, right]),
            ExprKind::Chain { first, links } => {
                self.exprs([&**first]).exprs(links.iter().map(|link| &link.right))
            }
            ExprKind::Conditional { arms, otherwise } => self
                .exprs(arms.iter().flat_map(|(condition, value)| [condition, value]))
                .exprs([&**otherwise]),
            ExprKind::Update { target, link, .. } => self.exprs([target, &link.right]),
            ExprKind::Call(call) => self.exprs(&call.receiver).exprs(&call.args),
            ExprKind::New { outer, args, .. } => self.exprs(outer.as_deref()).exprs(args),
            ExprKind::NewArray { lengths: operands } | ExprKind::ArrayOf(operands) => self.exprs(operands),
            ExprKind::Switch(switch) => self.switch(switch),
            ExprKind::Unknown(unknown) => self.exprs(&unknown.operands),
            ExprKind::Constant(..)
            | ExprKind::Local(_)
            | ExprKind::This
            | ExprKind::Outer(_)
            | ExprKind::ClassLiteral(_) => self,
            ExprKind::Spec(special) => match &**special {
                SpecExpr::Result | SpecExpr::Count => self,
                SpecExpr::Old(operand) | SpecExpr::Fresh(operand) | SpecExpr::HasClass(operand, _) => {
                    self.exprs([operand])
                }
                SpecExpr::Quantified { range: left, body: right, .. }
                | SpecExpr::Let { value: left, body: right, .. }
                | SpecExpr::Storable { array: left, value: right } => self.exprs([left, right]),
            },
        };
    }
}

/// Every statement of a method, in no particular order.
pub(crate) fn statements(method: &Method) -> impl Iterator<Item = &Stmt> {
    super::calls::nodes(method).filter_map(|node| if let Node::Stmt(stmt) = node { Some(stmt) } else { None })
}

pub(crate) fn loops(method: &Method) -> impl Iterator<Item = &Loop> {
    statements(method)
        .filter_map(|stmt| if let StmtKind::Loop(code) = &stmt.kind { Some(&**code) } else { None })
}

/// Where the user's invariants and measures of a loop are.
pub(crate) fn loop_clauses(code: &Loop) -> impl Iterator<Item = Span> {
    code.spec.invariants.iter().chain(&code.spec.decreases).map(|clause| clause.span)
}

/// The expressions that must be evaluated to find a location.
pub(crate) fn location_parts(location: &Location) -> Vec<&Expr> {
    match location {
        Location::Everything => Vec::new(),
        Location::One(variable) => match &variable.kind {
            ExprKind::Field { object, .. } => Vec::from_iter(object.as_deref()),
            ExprKind::Index { array, index } => vec![array, index],
            _ => Vec::new(),
        },
        Location::Fields(whole) | Location::Elements { array: whole, range: None } => vec![whole],
        Location::Elements { array, range: Some((from, to)) } => vec![array, from, to],
    }
}
