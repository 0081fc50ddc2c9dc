//! Statements.

use super::{Abrupt, Event, Flow, Machine, Value};
use crate::java::ast::{
    Arm, ArmTest, Conversion, Expr, ExprKind, LocalId, Loop, LoopKind, Resource, Stmt, StmtKind, Switch, Try,
};
use crate::source::Span;
use crate::types::{Constant, Ty};

impl<'p> Machine<'p, '_> {
    pub(super) fn block(&mut self, body: &'p [Stmt]) -> Flow<()> {
        body.iter().try_for_each(|stmt| self.statement(stmt))
    }

    pub(super) fn statement(&mut self, stmt: &'p Stmt) -> Flow<()> {
        self.nested(stmt.span, |this| match &stmt.kind {
            StmtKind::Block(body) if body.is_empty() => this.jml_statement(stmt.span),
            StmtKind::Block(body) => this.block(body),
            StmtKind::If { arms, otherwise } => this.if_statement(arms, otherwise.as_deref()),
            StmtKind::Loop(code) => this.whole_loop(code),
            StmtKind::Switch(switch) => this.switch(switch).map(drop),
            StmtKind::Try(attempt) => this.try_statement(attempt),
            StmtKind::Labelled(label, body) => match this.statement(body) {
                Err(Abrupt::Break(target, _)) if target == *label => Ok(()),
                other => other,
            },
            _ => this.simple_statement(stmt),
        })
    }

    fn simple_statement(&mut self, stmt: &'p Stmt) -> Flow<()> {
        self.tell(Event::Step(stmt.span))?;
        match &stmt.kind {
            StmtKind::Declare(local, init) => {
                let value = init.as_ref().map_or(Ok(Value::Unknown), |init| self.eval(init))?;
                self.frame().set(*local, value);
                self.tell(Event::Declare { span: stmt.span, local: *local, value })
            }
            StmtKind::Expr(expr) => self.eval(expr).map(drop),
            StmtKind::Break(label) => Err(Abrupt::Break(*label, Value::Null)),
            StmtKind::Continue(label) => Err(Abrupt::Continue(*label)),
            StmtKind::Yield(label, value) => Err(Abrupt::Break(*label, self.eval(value)?)),
            StmtKind::Return(None) => Err(Abrupt::Return(Value::Null)),
            StmtKind::Return(Some(value)) => {
                let value = self.eval(value)?;
                self.tell(Event::Return { span: stmt.span, value })?;
                Err(Abrupt::Return(value))
            }
            StmtKind::Throw(exception) => Err(Abrupt::Throw(self.object(exception, stmt.span)?)),
            StmtKind::Synchronized(lock, body) => {
                self.object(lock, lock.span).and_then(|_| self.statement(body))
            }
            StmtKind::Assert { condition, detail } => self.assert(condition, detail.as_ref(), stmt.span),
            StmtKind::Unknown { why, .. } => self.stop(why),
            _ => self.statement(stmt),
        }
    }

    /// Assertions are enabled.
    fn assert(&mut self, condition: &'p Expr, detail: Option<&'p Expr>, span: Span) -> Flow<()> {
        if self.truth(condition)? {
            return Ok(());
        }
        if let Some(detail) = detail {
            let value = self.eval(detail)?;
            self.text_of(value, detail.ty)?;
        }
        self.fail(self.program.known.assertion_error, span)
    }

    /// The condition of a statement, which is a step of its own.
    fn test(&mut self, condition: &'p Expr) -> Flow<bool> {
        self.tell(Event::Step(condition.span))?;
        self.truth(condition)
    }

    fn if_statement(&mut self, arms: &'p [(Expr, Stmt)], otherwise: Option<&'p Stmt>) -> Flow<()> {
        for (condition, body) in arms {
            if self.test(condition)? {
                return self.statement(body);
            }
        }
        otherwise.map_or(Ok(()), |body| self.statement(body))
    }

    fn whole_loop(&mut self, code: &'p Loop) -> Flow<()> {
        let subject = match &code.kind {
            LoopKind::While { init, .. } => self.block(init).map(|()| Value::Null)?,
            LoopKind::Do { .. } => Value::Null,
            LoopKind::EachElement { array, .. } => Value::Object(self.object(array, array.span)?),
            LoopKind::EachItem { iterable, .. } => {
                let iterable = Value::Object(self.object(iterable, iterable.span)?);
                self.call_jdk(iterable, "java.lang.Iterable", "iterator", &[])?
            }
        };
        let outer_count = self.frame().count;
        let ending = (0..).find_map(|count| match self.iteration(code, subject, count) {
            Ok(true) => None,
            Ok(false) => Some(Ok(())),
            Err(Abrupt::Break(target, _)) if target == code.label => Some(Ok(())),
            Err(other) => Some(Err(other)),
        });
        self.frame().count = outer_count;
        self.tell(Event::LoopEnd)?;
        ending.unwrap_or(Ok(()))
    }

    /// Runs the iteration that follows `count` others, and tells whether the loop goes on.
    fn iteration(&mut self, code: &'p Loop, subject: Value, count: u32) -> Flow<bool> {
        self.frame().count = Value::Int(count.into());
        self.tell(Event::LoopHead { code, count })?;
        if !self.enters(code, subject, count)? {
            return Ok(false);
        }
        self.tell(Event::LoopBody(code))?;
        match self.statement(&code.body) {
            Err(Abrupt::Continue(target)) if target == code.label => {}
            other => other?,
        }
        match &code.kind {
            LoopKind::While { update, .. } => self.block(update).map(|()| true),
            LoopKind::Do { test } => self.test(test),
            LoopKind::EachElement { .. } | LoopKind::EachItem { .. } => Ok(true),
        }
    }

    fn enters(&mut self, code: &'p Loop, subject: Value, count: u32) -> Flow<bool> {
        match &code.kind {
            LoopKind::While { test: Some(test), .. } => self.test(test),
            LoopKind::While { test: None, .. } | LoopKind::Do { .. } => Ok(true),
            LoopKind::EachElement { local, convert, array } => {
                self.tell(Event::Step(code.header))?;
                let element = self.world.elements(subject).and_then(|all| all.get(count as usize).copied());
                let ty = array.ty.element().unwrap_or(Ty::UNKNOWN);
                element
                    .map_or(Ok(false), |element| self.bind_item(*local, (element, ty), convert, code.header))
            }
            LoopKind::EachItem { local, convert, .. } => {
                self.tell(Event::Step(code.header))?;
                self.dereference(subject, code.header)?;
                if self.call_jdk(subject, "java.util.Iterator", "hasNext", &[])? != Value::Bool(true) {
                    return Ok(false);
                }
                let item = self.call_jdk(subject, "java.util.Iterator", "next", &[])?;
                self.bind_item(*local, (item, Ty::class(self.program.known.object)), convert, code.header)
            }
        }
    }

    fn bind_item(
        &mut self,
        local: LocalId,
        item: (Value, Ty),
        convert: &[Conversion],
        span: Span,
    ) -> Flow<bool> {
        let item = self.convert_all(convert, item, span)?;
        self.frame().set(local, item);
        Ok(true)
    }

    pub(super) fn switch(&mut self, switch: &'p Switch) -> Flow<Value> {
        self.tell(Event::Step(switch.selector.span))?;
        let value = self.eval(&switch.selector)?;
        let is_null = |test: &ArmTest| {
            matches!(test, ArmTest::Equals(Expr { kind: ExprKind::Constant(Constant::Null, _), .. }))
        };
        let null_arm = switch.arms.iter().position(|arm| arm.tests.iter().any(is_null));
        let mut first = null_arm.filter(|_| value == Value::Null);
        if value == Value::Null && first.is_none() {
            return self.fail(self.program.known.null_pointer_exception, switch.selector.span);
        }
        for (index, arm) in switch.arms.iter().enumerate() {
            if first.is_none() && self.selects(arm, value)? {
                first = Some(index);
            }
        }
        let Some(first) = first.or_else(|| switch.arms.iter().position(|arm| arm.is_default)) else {
            return if switch.exhaustive {
                self.stop("no arm of the `switch` matches")
            } else {
                Ok(Value::Null)
            };
        };
        match switch.arms[first..].iter().try_for_each(|arm| self.block(&arm.body)) {
            Err(Abrupt::Break(target, value)) if target == switch.label => Ok(value),
            other => other.map(|()| Value::Null),
        }
    }

    fn selects(&mut self, arm: &'p Arm, value: Value) -> Flow<bool> {
        for test in &arm.tests {
            let passes = match test {
                ArmTest::Matches(pattern) => self.matches(pattern, value)?,
                ArmTest::Equals(label) => {
                    let (label, content) = (self.eval(label)?, self.world.content(value));
                    label == value || content.is_some() && content == self.world.content(label)
                }
            };
            if passes {
                return arm.guard.as_ref().map_or(Ok(true), |guard| self.truth(guard));
            }
        }
        Ok(false)
    }

    fn try_statement(&mut self, attempt: &'p Try) -> Flow<()> {
        let mut ending = self.with_resources(&attempt.resources, &attempt.body);
        if let Err(Abrupt::Throw(exception)) = ending {
            'catches: for catch in &attempt.catches {
                for &class in &catch.classes {
                    if self.is_instance(Value::Object(exception), Ty::class(class))? {
                        self.frame().set(catch.local, Value::Object(exception));
                        ending = self.statement(&catch.body);
                        break 'catches;
                    }
                }
            }
        }
        match &attempt.finally {
            Some(finally) if !matches!(ending, Err(Abrupt::Stop(_))) => self.statement(finally).and(ending),
            _ => ending,
        }
    }

    /// Each resource is closed after those that follow it (JLS 14.20.3).
    fn with_resources(&mut self, resources: &'p [Resource], body: &'p Stmt) -> Flow<()> {
        let Some((resource, later)) = resources.split_first() else { return self.statement(body) };
        let value = self.eval(&resource.init)?;
        self.frame().set(resource.local, value);
        let ending = self.nested(resource.init.span, |this| this.with_resources(later, body));
        if value == Value::Null || matches!(ending, Err(Abrupt::Stop(_))) {
            return ending;
        }
        match (ending, self.eval(&resource.close)) {
            (Err(Abrupt::Throw(first)), Err(Abrupt::Throw(second))) => {
                self.suppress(first, second).and(Err(Abrupt::Throw(first)))
            }
            (ending, closed) => closed.and(ending),
        }
    }
}
