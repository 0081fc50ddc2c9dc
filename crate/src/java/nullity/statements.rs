//! Statements, each walked once.

use super::Declaration;
use super::graph::{Node, Value};
use super::state::{Place, State};
use super::walker::{Jump, Walker};
use crate::java::ast::{ArmTest, Conversion, Expr, Loop, LoopKind, Stmt, StmtKind, Switch, Try};

impl Walker<'_> {
    pub fn block(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Stmt) {
        match &statement.kind {
            StmtKind::Block(statements) => self.block(statements),
            StmtKind::Declare(local, Some(init)) => {
                let value = self.value(init);
                self.write_if_reference(Place::Local(*local), init, value);
            }
            // Java lets nothing read it before it is assigned.
            StmtKind::Declare(local, None) => self.state.set(Place::Local(*local), Value::NonNull),
            StmtKind::Expr(expr) => self.evaluate(expr),
            StmtKind::If { arms, otherwise } => self.if_chain(arms, otherwise.as_deref()),
            StmtKind::Switch(switch) => drop(self.switch(switch)),
            StmtKind::Loop(repeated) => self.repeat(repeated),
            StmtKind::Labelled(label, body) => {
                let first = self.jumps.len();
                self.statement(body);
                self.land(Jump::Break(*label), first);
            }
            StmtKind::Break(label) => self.jump(Jump::Break(*label), Value::NonNull),
            StmtKind::Continue(label) => self.jump(Jump::Continue(*label), Value::NonNull),
            StmtKind::Yield(label, expr) => {
                let value = self.value(expr);
                self.jump(Jump::Break(*label), value);
            }
            StmtKind::Return(result) => self.give_back(result.as_ref()),
            StmtKind::Throw(exception) => {
                self.evaluate(exception);
                self.leave();
            }
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Synchronized(lock, body) => {
                self.use_object(lock);
                self.statement(body);
            }
            StmtKind::Assert { condition, detail } => self.assertion(condition, detail.as_ref()),
            StmtKind::Unknown { locals, .. } => {
                locals.iter().for_each(|&local| self.write(Place::Local(local), Value::NULL));
                self.run_other_code();
            }
        }
    }

    fn give_back(&mut self, result: Option<&Expr>) {
        if let (Some(result), Some(method)) = (result, self.method) {
            let value = self.value(result);
            self.graph.flow(value, self.graph.node(Declaration::Result(method)));
        }
        self.jump(Jump::Return, Value::NonNull);
    }

    fn if_chain(&mut self, arms: &[(Expr, Stmt)], otherwise: Option<&Stmt>) {
        let mut after = State::unreachable();
        for (condition, body) in arms {
            let when_false = self.assume(condition);
            self.statement(body);
            after.join(std::mem::replace(&mut self.state, when_false), self.graph);
        }
        otherwise.into_iter().for_each(|body| self.statement(body));
        self.merge(after);
    }

    /// Assertions may be switched off, so one proves nothing.
    fn assertion(&mut self, condition: &Expr, detail: Option<&Expr>) {
        let mut after = self.state.clone();
        let failed = self.assume(condition);
        after.join(std::mem::replace(&mut self.state, failed), self.graph);
        detail.into_iter().for_each(|detail| self.evaluate(detail));
        self.state = after;
    }

    /// Gives the value of a switch expression.
    pub fn switch(&mut self, switch: &Switch) -> Value {
        let has_null =
            |tests: &[ArmTest]| tests.iter().any(|test| matches!(test, ArmTest::Equals(e) if e.is_null()));
        let first = self.jumps.len();
        let selector = self.value(&switch.selector);
        let when_null = self.state.clone();
        if switch.arms.iter().any(|arm| has_null(&arm.tests)) {
            self.expect_null(&switch.selector, selector);
        }
        self.dereference(&switch.selector, self.changes.len());
        let mut unmatched = self.leave();
        for arm in &switch.arms {
            let falling = std::mem::replace(&mut self.state, unmatched.clone());
            if has_null(&arm.tests) {
                self.merge(when_null.clone());
            }
            for test in &arm.tests {
                if let ArmTest::Matches(pattern) = test {
                    self.bind(pattern, Value::NonNull);
                }
            }
            if let Some(guard) = &arm.guard {
                let rejected = self.assume(guard);
                unmatched.join(rejected, self.graph);
            }
            self.merge(falling);
            self.block(&arm.body);
        }
        if !switch.exhaustive && !switch.arms.iter().any(|arm| arm.is_default) {
            self.merge(unmatched);
        }
        self.land(Jump::Break(switch.label), first)
    }

    /// At the head of a loop each tracked place gets a meeting point, which the end of the body flows into.
    fn repeat(&mut self, repeated: &Loop) {
        let first = self.jumps.len();
        self.before_loop(&repeated.kind);
        let head = self.loop_head();
        let mut exit = self.enter_loop(&repeated.kind);
        self.statement(&repeated.body);
        self.land(Jump::Continue(repeated.label), first);
        match &repeated.kind {
            LoopKind::While { update, .. } => self.block(update),
            LoopKind::Do { test } => exit = self.assume(test),
            LoopKind::EachElement { .. } | LoopKind::EachItem { .. } => {}
        }
        if self.state.is_reachable() {
            for (place, node) in head {
                let value = self.read(place);
                self.graph.flow(value, node);
            }
        }
        self.state = exit;
        self.land(Jump::Break(repeated.label), first);
    }

    fn before_loop(&mut self, kind: &LoopKind) {
        match kind {
            LoopKind::While { init, .. } => self.block(init),
            LoopKind::Do { .. } => {}
            LoopKind::EachElement { array: source, .. } | LoopKind::EachItem { iterable: source, .. } => {
                self.use_object(source);
            }
        }
    }

    fn loop_head(&mut self) -> Vec<(Place, Node)> {
        let meet = |(place, value): &mut (Place, Value)| {
            let node = self.graph.meeting();
            self.graph.flow(std::mem::replace(value, Value::Like(node)), node);
            (*place, node)
        };
        self.state.values.iter_mut().map(meet).collect()
    }

    /// Goes from the head into the body. Gives the state in which the loop ends there instead.
    fn enter_loop(&mut self, kind: &LoopKind) -> State {
        match kind {
            LoopKind::While { test: Some(test), .. } => self.assume(test),
            LoopKind::While { test: None, .. } | LoopKind::Do { .. } => State::unreachable(),
            LoopKind::EachElement { local, convert, .. } | LoopKind::EachItem { local, convert, .. } => {
                if matches!(kind, LoopKind::EachItem { .. }) {
                    self.run_other_code();
                }
                let exit = self.state.clone();
                let is_boxed = matches!(convert.last(), Some(Conversion::Box(_)));
                self.write(Place::Local(*local), if is_boxed { Value::NonNull } else { Value::NULL });
                exit
            }
        }
    }

    /// A handler can be entered from any point of the code that it guards.
    fn attempt(&mut self, attempt: &Try) {
        let (first_jump, first_change) = (self.jumps.len(), self.changes.len());
        let mut thrown = self.state.clone();
        for resource in &attempt.resources {
            let value = self.value(&resource.init);
            self.write(Place::Local(resource.local), value);
        }
        self.statement(&attempt.body);
        if !attempt.resources.is_empty() {
            let closing = self.changes.len();
            self.run_other_code();
            self.weaken_jumps(first_jump, closing);
        }
        self.weaken(&mut thrown, first_change);
        let first_handler_change = self.changes.len();
        for catch in &attempt.catches {
            let earlier = std::mem::replace(&mut self.state, thrown.clone());
            self.write(Place::Local(catch.local), Value::NonNull);
            self.statement(&catch.body);
            self.merge(earlier);
        }
        if let Some(finally) = &attempt.finally {
            self.weaken(&mut thrown, first_handler_change);
            self.finally(finally, thrown, first_jump);
        }
    }

    /// The block is walked once, in a state that holds on every way into it. Its changes are then applied to
    /// each way out.
    fn finally(&mut self, block: &Stmt, any_entry: State, first_jump: usize) {
        let first_change = self.changes.len();
        let mut normal = std::mem::replace(&mut self.state, any_entry);
        self.statement(block);
        self.weaken_jumps(first_jump, first_change);
        if self.state.is_reachable() {
            self.weaken(&mut normal, first_change);
            self.state.effects.written.iter().for_each(|&field| normal.note_write(field));
            self.state = normal;
        }
    }

    fn weaken_jumps(&mut self, first_jump: usize, first_change: usize) {
        let mut jumps = self.jumps.split_off(first_jump);
        jumps.iter_mut().for_each(|(_, state, _)| self.weaken(state, first_change));
        self.jumps.append(&mut jumps);
    }
}
