//! Switch statements and expressions (JLS 14.11, 15.28).

use super::conditionals::Choice;
use super::conversions::is_numeric;
use super::operators::promote;
use super::patterns::add_variables;
use super::statements::TargetKind;
use super::{Checker, Effects, Typed};
use crate::java::ast::{Arm, ArmTest, BinaryOp, Expr, ExprKind, Label, Stmt, StmtKind, Switch};
use crate::java::decl::{ClassKind, Origin};
use crate::java::generic::{Form, Type};
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written, StmtKind as WrittenStmt};
use crate::types::{Constant, Ty};

impl<'a> Checker<'a, '_> {
    pub(super) fn switch_statement(&mut self, written: &syntax::Switch<'a>) -> StmtKind {
        let was_dead = self.jumps.is_dead;
        let switch = self.switch(written, TargetKind::Switch);
        if !switch.exhaustive && !switch.arms.iter().any(|arm| arm.is_default) {
            self.jumps.is_dead = was_dead;
        }
        self.jumps.leave();
        StmtKind::Switch(switch)
    }

    pub(super) fn switch_expression(
        &mut self,
        written: &syntax::Switch<'a>,
        target: Option<&Type>,
        span: Span,
    ) -> Typed {
        let was_dead = self.jumps.is_dead;
        let known_target = target.filter(|target| target.erased != Ty::UNKNOWN);
        let mut switch = self.switch(written, TargetKind::Value(known_target.cloned(), Vec::new()));
        if !std::mem::replace(&mut self.jumps.is_dead, was_dead) && !self.has_doubtful_flow {
            self.report("This switch expression can end without a value.".to_owned(), span);
        }
        switch.exhaustive = true;
        let ty = match (self.jumps.leave().map(|target| target.kind), known_target) {
            (Some(TargetKind::Value(_, values)), None) => {
                self.fill_yields(&mut switch, values, target.is_some())
            }
            (_, target) => target.cloned().unwrap_or_default(),
        };
        Typed::new(ExprKind::Switch(switch), ty, span)
    }

    /// Enters the switch as a target of jumps, which the caller leaves.
    fn switch(&mut self, written: &syntax::Switch<'a>, kind: TargetKind) -> Box<Switch> {
        let is_modern =
            written.arms.iter().any(|arm| !arm.patterns.is_empty() || arm.values.iter().any(is_null));
        let selector = self.selector(written, is_modern);
        let (scope, was_dead, is_value) =
            (self.locals.mark(), self.jumps.is_dead, matches!(kind, TargetKind::Value(..)));
        let label = self.jumps.enter(kind, &[]);
        let mut arms = Vec::with_capacity(written.arms.len());
        for arm in &written.arms {
            self.jumps.is_dead = was_dead;
            arms.push(self.arm(arm, &selector.ty, label, is_value));
        }
        self.locals.leave(scope);
        Box::new(Switch { label, selector: selector.expr, arms, exhaustive: is_modern })
    }

    #[inline(never)]
    fn selector(&mut self, written: &syntax::Switch<'a>, is_modern: bool) -> Typed {
        let selector = self.value(&written.selector);
        let literal = written.arms.iter().flat_map(|arm| &arm.values).find_map(|value| match value.kind {
            Written::Literal(text) => text.chars().next(),
            _ => None,
        });
        let is_unknown = selector.erased() == Ty::UNKNOWN;
        let ty: Type = match self.primitive(selector.erased()) {
            _ if is_modern => return self.as_reference(selector),
            Some(ty) if ty.promoted() == Ty::INT => ty.into(),
            None if selector.ty.is_vague() && literal == Some('"') => self.string().into(),
            None if selector.ty.is_vague()
                && literal == Some('\'')
                && is_unknown
                && self.fragment().is_some() =>
            {
                Ty::CHAR.into()
            }
            None if selector.ty.is_vague() && literal.is_some() => Ty::INT.into(),
            None if is_unknown => return self.untyped_selector(selector),
            None => return selector,
            Some(ty) => {
                return self
                    .error(format!("A switch cannot choose by a {}.", self.show(ty)), selector.expr.span);
            }
        };
        Typed::of(self.assign(selector, &ty), ty)
    }

    /// It may be a number, a string or an enum, so its labels will be unknown too.
    fn untyped_selector(&mut self, selector: Typed) -> Typed {
        Typed::of(self.blur(selector.expr, Ty::INT), Type::vague(Ty::INT))
    }

    fn arm(&mut self, written: &syntax::Arm<'a>, subject: &Type, label: Label, is_value: bool) -> Arm {
        let scope = self.locals.mark();
        let mut arm = self.arm_header(written, subject);
        let own = self.locals.mark();
        arm.body = match &written.body[..] {
            [.., syntax::Stmt { kind: WrittenStmt::Expr(value), span }] if written.is_arrow && is_value => {
                vec![Stmt { kind: self.yield_statement(value, *span), span: *span }]
            }
            body => self.stmts(body),
        };
        if written.is_arrow && !self.jumps.is_dead {
            self.end_arrow_arm(&mut arm, label, is_value);
        }
        // What one arm declares is in scope in the next, though without its value.
        let declared = self.locals.since(own);
        self.locals.has_blanks |= !declared.is_empty();
        self.locals.leave(scope);
        declared.into_iter().for_each(|local| self.locals.enter(local));
        *arm
    }

    fn end_arrow_arm(&mut self, arm: &mut Arm, label: Label, is_value: bool) {
        if is_value && !self.has_doubtful_flow {
            self.report("This arm can end without a `yield`.".to_owned(), arm.span);
        }
        arm.body.push(Stmt { kind: StmtKind::Break(label), span: arm.span });
        self.jumps.is_dead = true;
        if let Some(target) = self.jumps.targets.last_mut() {
            target.is_broken_out_of = !is_value;
        }
    }

    #[inline(never)]
    fn arm_header(&mut self, written: &syntax::Arm<'a>, subject: &Type) -> Box<Arm> {
        let mut tests: Vec<_> =
            written.values.iter().map(|value| ArmTest::Equals(self.case_value(value, subject))).collect();
        let (mut variables, mut guard) = (Vec::new(), None);
        for pattern in &written.patterns {
            let (pattern, further_test) = self.outer_pattern(pattern, subject, written.span);
            add_variables(&pattern, &mut variables);
            tests.push(ArmTest::Matches(pattern));
            guard = guard.or(further_test);
        }
        variables.into_iter().for_each(|local| self.locals.enter(local));
        if let Some(condition) = &written.guard {
            let condition = Typed::of(self.condition(condition), Ty::BOOLEAN.into());
            self.enter_bindings(&condition.expr, true);
            guard = Some(match guard {
                Some(test) => self.binary(test, BinaryOp::And, condition, false),
                None => condition,
            });
        }
        let guard = guard.map(|guard| guard.expr);
        Box::new(Arm { tests, is_default: written.is_default, guard, body: Vec::new(), span: written.span })
    }

    fn case_value(&mut self, written: &syntax::Expr<'a>, subject: &Type) -> Expr {
        let (span, ty) = (written.span, subject.erased);
        let class = ty.as_class().filter(|_| ty != self.string() && self.primitive(ty).is_none());
        let value = match (&written.kind, class) {
            _ if is_null(written) => return self.value(written).expr,
            _ if subject.is_vague() && class.is_none() => None,
            (Written::Name(name), Some(class)) => match self.find_field(class, name) {
                Some(constant) => Some(self.static_field(constant, span).expr),
                None if self.program.class(class).kind == ClassKind::Enum
                    && self.program.class(class).origin == Origin::Source =>
                {
                    Some(self.error(format!("{} has no constant `{name}`.", self.show(ty)), span).expr)
                }
                None => None,
            },
            (_, Some(_)) => Some(self.value(written).expr).filter(|value| value.ty.is_reference()),
            // A box is compared by its value, which a switch with patterns has no way to say.
            _ if self.program.known.unboxed(ty).is_some() => None,
            _ => self.constant_label(written, ty),
        };
        value.unwrap_or_else(|| {
            let why = "the value of this label is not known".to_owned();
            self.unknown_of(ty.into(), why, Vec::new(), Effects::None, span).expr
        })
    }

    fn constant_label(&mut self, written: &syntax::Expr<'a>, ty: Ty) -> Option<Expr> {
        if matches!(written.kind, Written::Name(name) if self.would_assume(name, written.span)) {
            return None;
        }
        let value = self.value(written);
        if !value.may_be_constant {
            self.mismatch("A `case` label must be a constant.".to_owned(), written.span);
        }
        value.constant()?;
        Some(self.assign(value, &ty.into())).filter(|label| matches!(label.kind, ExprKind::Constant(..)))
    }

    pub(super) fn yield_statement(&mut self, written: &syntax::Expr<'a>, span: Span) -> StmtKind {
        let Some(index) =
            self.jumps.targets.iter().rposition(|target| matches!(target.kind, TargetKind::Value(..)))
        else {
            return StmtKind::Expr(
                self.error("This `yield` is not inside a switch expression.".to_owned(), span).expr,
            );
        };
        let value = match &self.jumps.targets[index].kind {
            TargetKind::Value(Some(target), _) => self.assigned(written, &target.clone()),
            _ => {
                let value = self.value(written);
                if let TargetKind::Value(_, values) = &mut self.jumps.targets[index].kind {
                    values.push(value);
                }
                self.constant(Constant::Null, Ty::NULL, span).expr
            }
        };
        self.jumps.is_dead = true;
        StmtKind::Yield(self.jumps.targets[index].label, value)
    }

    /// With no target, the type comes from all the values, which until now were kept out of their `yield`s.
    fn fill_yields(&mut self, switch: &mut Switch, values: Vec<Typed>, is_argument: bool) -> Type {
        let choice = Choice::of(self.yielded_type(&values, is_argument));
        let converted: Vec<Expr> = values.into_iter().map(|value| self.as_choice(value, &choice)).collect();
        let mut converted = converted.into_iter();
        let label = switch.label;
        switch
            .arms
            .iter_mut()
            .flat_map(|arm| &mut arm.body)
            .for_each(|stmt| fill(stmt, label, &mut converted));
        choice.declared
    }

    /// As an argument, each value is converted to the parameter's type, which is not chosen yet.
    fn yielded_type(&self, values: &[Typed], is_argument: bool) -> Type {
        let Some(first) = values.first() else { return Type::default() };
        if values.iter().any(|value| value.erased() == Ty::UNKNOWN || value.ty.form == Form::Function) {
            return Type::default();
        }
        if values.iter().all(|value| value.ty == first.ty) {
            return first.ty.clone();
        }
        let primitives: Option<Vec<Ty>> = values.iter().map(|value| self.primitive(value.erased())).collect();
        match primitives.as_deref() {
            _ if values.iter().any(|value| value.ty.is_vague()) => Type::default(),
            Some(_) if is_argument => Type::default(),
            Some(all) if all.iter().all(|&ty| ty == Ty::BOOLEAN) => Ty::BOOLEAN.into(),
            Some(all) if all.iter().all(|&ty| is_numeric(ty)) => {
                let promoted = all.iter().copied().fold(Ty::INT, promote);
                let is_wide =
                    |value: &Typed| self.primitive(value.erased()) == Some(Ty::INT) && !value.may_be_constant;
                let may_narrow =
                    promoted == Ty::INT && all.iter().any(|&ty| ty != Ty::INT) && !values.iter().any(is_wide);
                if may_narrow { Type::default() } else { promoted.into() }
            }
            _ => values
                .iter()
                .map(|value| self.boxed_type(&value.ty))
                .reduce(|a, b| self.least_upper_bound(a, b))
                .unwrap_or_default(),
        }
    }
}

fn is_null(value: &syntax::Expr) -> bool {
    matches!(value.kind, Written::Literal("null"))
}

/// Gives each `yield` to this label its value, in source order.
fn fill(stmt: &mut Stmt, label: Label, values: &mut std::vec::IntoIter<Expr>) {
    let inner: Vec<&mut Stmt> = match &mut stmt.kind {
        StmtKind::Yield(target, slot) if *target == label => {
            return values.next().map_or((), |value| *slot = value);
        }
        StmtKind::Block(statements) => statements.iter_mut().collect(),
        StmtKind::If { arms, otherwise } => {
            arms.iter_mut().map(|(_, branch)| branch).chain(otherwise.as_deref_mut()).collect()
        }
        StmtKind::Switch(switch) => switch.arms.iter_mut().flat_map(|arm| &mut arm.body).collect(),
        StmtKind::Loop(repetition) => vec![&mut repetition.body],
        StmtKind::Labelled(_, body) | StmtKind::Synchronized(_, body) => vec![body],
        StmtKind::Try(attempt) => {
            let handlers = attempt.catches.iter_mut().map(|catch| &mut catch.body);
            [&mut attempt.body].into_iter().chain(handlers).chain(&mut attempt.finally).collect()
        }
        _ => return,
    };
    inner.into_iter().for_each(|stmt| fill(stmt, label, values));
}
