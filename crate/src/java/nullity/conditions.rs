//! Conditions: what each outcome shows to be null or not, and which comparisons show that null is expected.

use super::graph::Value;
use super::state::{Place, State};
use super::walker::{Change, Walker};
use super::{Declaration, can_hold_null};
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, Link, Pattern, SpecExpr, UnaryOp};
use crate::java::decl::Contract;
use crate::types::{Constant, Ty};

impl Walker<'_> {
    /// Goes on in the state where `condition` is true. Gives the state where it is false.
    pub fn assume(&mut self, condition: &Expr) -> State {
        match &condition.kind {
            ExprKind::Constant(Constant::Bool(true), _) => State::unreachable(),
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let when_false = self.assume(operand);
                self.negate(when_false)
            }
            ExprKind::Chain { first, links } => self.chain(first, links),
            ExprKind::Matches { value, pattern } => {
                self.evaluate(value);
                let when_false = self.state.clone();
                self.dereference(value, self.changes.len());
                self.bind(pattern, Value::NonNull);
                when_false
            }
            ExprKind::Call(call) if call.args.len() == 1 => match self.objects_method(call) {
                Some("nonNull") => self.null_test(&call.args[0], BinaryOp::Ne),
                Some("isNull") => self.null_test(&call.args[0], BinaryOp::Eq),
                _ => self.either_way(condition),
            },
            _ => self.either_way(condition),
        }
    }

    fn either_way(&mut self, condition: &Expr) -> State {
        self.evaluate(condition);
        self.state.clone()
    }

    fn negate(&mut self, when_false: State) -> State {
        std::mem::replace(&mut self.state, when_false)
    }

    fn chain(&mut self, first: &Expr, links: &[Link]) -> State {
        let (mut when_false, rest) = match links.first().and_then(|link| compared_with_null(first, link)) {
            Some(operand) => (self.null_test(operand, links[0].op), &links[1..]),
            None => (self.assume(first), links),
        };
        for link in rest {
            when_false = self.link(link, when_false);
        }
        when_false
    }

    /// Extends a chain by one link. The current state and `left_false` are those in which the chain so far is
    /// true and false. Returns the state in which the longer chain is false.
    fn link(&mut self, link: &Link, left_false: State) -> State {
        match link.op {
            BinaryOp::And => {
                let mut when_false = self.assume(&link.right);
                when_false.join(left_false, self.graph);
                when_false
            }
            BinaryOp::Or => {
                let left_true = self.negate(left_false);
                let when_false = self.assume(&link.right);
                self.merge(left_true);
                when_false
            }
            _ => {
                self.merge(left_false);
                self.convert_left(link);
                self.evaluate(&link.right);
                // javac may put off the conversion until the right side is evaluated.
                self.convert_left(link);
                self.state.clone()
            }
        }
    }

    pub fn convert_left(&mut self, link: &Link) {
        if link.convert.contains(&Conversion::Text) {
            self.run_other_code();
        }
    }

    /// String conversion calls `toString`.
    pub fn turn_into_text(&mut self, ty: Ty) {
        if can_hold_null(ty) && ty != Ty::class(self.program.known.string) {
            self.run_other_code();
        }
    }

    pub fn assigned_a_local(&self, since: usize) -> bool {
        self.changes[since..].iter().any(|change| matches!(change, Change::Local(..)))
    }

    /// Assumes `operand == null` or `operand != null`.
    fn null_test(&mut self, operand: &Expr, op: BinaryOp) -> State {
        let value = self.value(operand);
        self.expect_null(operand, value);
        let when_null = self.state.clone();
        self.dereference(operand, self.changes.len());
        if op == BinaryOp::Eq { self.negate(when_null) } else { when_null }
    }

    /// What is compared with null is nullable, and so is what it got its value from.
    pub fn expect_null(&mut self, operand: &Expr, value: Value) {
        self.graph.compare_with_null(value);
        let is_result = matches!(&operand.kind, ExprKind::Spec(spec) if matches!(**spec, SpecExpr::Result));
        match (self.place(operand), value) {
            (Some(place), _) => {
                let node = self.node(place);
                self.graph.declare_nullable(node);
            }
            (None, Value::Like(result)) if is_result => self.graph.declare_nullable(result),
            _ => {}
        }
    }

    /// Gives the variables of a pattern their values, if it matches `matched`.
    pub fn bind(&mut self, pattern: &Pattern, matched: Value) {
        match pattern {
            Pattern::Type { binding: Some(local), total, .. } => {
                self.write(Place::Local(*local), if *total { matched } else { Value::NonNull });
            }
            Pattern::Type { binding: None, .. } => {}
            Pattern::Record { components, .. } => {
                for (accessor, component) in components {
                    self.run_other_code();
                    self.bind(component, self.graph.value(Declaration::Result(*accessor)));
                }
            }
        }
    }

    /// The user's clauses show which nulls they expect. They are not assumed, since callers may break them.
    pub fn contract(&mut self, contract: &Contract) {
        for case in &contract.cases {
            for clause in case.requires.iter().chain(&case.ensures) {
                self.clause(&clause.expr);
            }
        }
        (self.state, self.summary) = Default::default();
    }

    /// A clause, or a conjunct of one, that says `e != null` only restates the default.
    fn clause(&mut self, clause: &Expr) {
        let ExprKind::Chain { first, links } = &clause.kind else { return self.evaluate(clause) };
        let conjuncts = links.iter().rposition(|link| link.op != BinaryOp::And).map_or(0, |last| last + 1);
        match &links[..conjuncts] {
            [] => self.clause(first),
            [link] if link.op == BinaryOp::Ne && compared_with_null(first, link).is_some() => {}
            leading => {
                let when_false = self.chain(first, leading);
                self.merge(when_false);
            }
        }
        links[conjuncts..].iter().for_each(|link| self.clause(&link.right));
    }
}

/// The `e` of `e == null`, `null != e` and the like.
fn compared_with_null<'e>(first: &'e Expr, link: &'e Link) -> Option<&'e Expr> {
    match link.op {
        BinaryOp::Eq | BinaryOp::Ne if link.right.is_null() => Some(first),
        BinaryOp::Eq | BinaryOp::Ne if first.is_null() => Some(&link.right),
        _ => None,
    }
}
