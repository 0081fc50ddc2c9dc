//! Switch statements and expressions (JLS 14.11, 15.28).

use super::Checker;
use crate::java::ast::{Arm, ArmTest, BinaryOp, Expr, ExprKind, Label, Stmt, StmtKind, Switch};
use crate::java::check::jumps::TargetKind;
use crate::java::check::locals::add_variables;
use crate::java::check::typed::{Effects, Typed};
use crate::java::check::{operators, yields};
use crate::java::decl::{ClassKind, Origin};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written, StmtKind as WrittenStmt};
use crate::types::{Constant, Ty};

impl<'a> Checker<'a, '_> {
    pub fn switch_statement(&mut self, written: &syntax::Switch<'a>) -> StmtKind {
        let was_dead = self.jumps.is_dead;
        let switch = self.switch(written, TargetKind::Switch);
        if !switch.exhaustive && !switch.arms.iter().any(|arm| arm.is_default) {
            self.jumps.is_dead = was_dead;
        }
        self.jumps.leave();
        StmtKind::Switch(switch)
    }

    pub fn switch_expression(
        &mut self,
        written: &syntax::Switch<'a>,
        target: Option<&Type>,
        span: Span,
    ) -> Typed {
        let was_dead = self.jumps.is_dead;
        let known_target = target.filter(|target| target.erased != Ty::UNKNOWN);
        let mut switch = self.switch(written, TargetKind::Value(known_target.cloned(), Vec::new()));
        if !std::mem::replace(&mut self.jumps.is_dead, was_dead) && !self.typer.findings.has_doubtful_flow {
            self.report("This switch expression can end without a value.".to_owned(), span);
        }
        switch.exhaustive = true;
        let ty = match (self.jumps.leave().map(|target| target.kind), known_target) {
            (Some(TargetKind::Value(_, values)), None) => {
                yields::fill_yields(&mut self.typer, &mut switch, values, target.is_some())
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
        let ty: Type = match self.types().primitive(selector.erased()) {
            _ if is_modern => return self.typer.as_reference(selector),
            Some(ty) if ty.promoted() == Ty::INT => ty.into(),
            None if selector.ty.is_vague() && literal == Some('"') => self.types().string().into(),
            None if selector.ty.is_vague()
                && literal == Some('\'')
                && is_unknown
                && self.typer.at.fragment.is_some() =>
            {
                Ty::CHAR.into()
            }
            None if selector.ty.is_vague() && literal.is_some() => Ty::INT.into(),
            None if is_unknown => return self.untyped_selector(selector),
            None => return selector,
            Some(ty) => {
                return self.typer.error(
                    format!("A switch cannot choose by a {}.", self.types().show(ty)),
                    selector.expr.span,
                );
            }
        };
        Typed::of(self.typer.assign(selector, &ty), ty)
    }

    /// It may be a number, a string or an enum, so its labels will be unknown too.
    fn untyped_selector(&mut self, selector: Typed) -> Typed {
        Typed::of(self.typer.as_unknown(selector.expr, Ty::INT), Type::vague(Ty::INT))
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
        self.locals.has_unassigned |= !declared.is_empty();
        self.locals.leave(scope);
        declared.into_iter().for_each(|local| self.locals.enter(local));
        *arm
    }

    fn end_arrow_arm(&mut self, arm: &mut Arm, label: Label, is_value: bool) {
        if is_value && !self.typer.findings.has_doubtful_flow {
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
            self.locals.enter_bindings(&condition.expr, true);
            guard = Some(match guard {
                Some(test) => operators::binary(&mut self.typer, test, BinaryOp::And, condition, false),
                None => condition,
            });
        }
        let guard = guard.map(|guard| guard.expr);
        Box::new(Arm { tests, is_default: written.is_default, guard, body: Vec::new(), span: written.span })
    }

    fn case_value(&mut self, written: &syntax::Expr<'a>, subject: &Type) -> Expr {
        let (span, ty) = (written.span, subject.erased);
        let class =
            ty.as_class().filter(|_| ty != self.types().string() && self.types().primitive(ty).is_none());
        let value = match (&written.kind, class) {
            _ if is_null(written) => return self.value(written).expr,
            _ if subject.is_vague() && class.is_none() => None,
            (Written::Name(name), Some(class)) => match self.typer.members().find_field(class, name) {
                Some(constant) => Some(self.names().static_field(constant, span).expr),
                None if self.program().class(class).kind == ClassKind::Enum
                    && self.program().class(class).origin == Origin::Source =>
                {
                    Some(
                        self.typer
                            .error(format!("{} has no constant `{name}`.", self.types().show(ty)), span)
                            .expr,
                    )
                }
                None => None,
            },
            (_, Some(_)) => Some(self.value(written).expr).filter(|value| value.ty.is_reference()),
            // A box would have to be compared by its value, which the typed tree of a switch with patterns
            // cannot express.
            _ if self.program().known.unboxed(ty).is_some() => None,
            _ => self.constant_label(written, ty),
        };
        value.unwrap_or_else(|| {
            let why = "the value of this label is not known".to_owned();
            self.typer.unknown_of(ty.into(), why, Vec::new(), Effects::None, span).expr
        })
    }

    fn constant_label(&mut self, written: &syntax::Expr<'a>, ty: Ty) -> Option<Expr> {
        if matches!(written.kind, Written::Name(name) if self.names().would_assume(name, written.span)) {
            return None;
        }
        let value = self.value(written);
        if !value.may_be_constant {
            self.typer.findings.mismatch("A `case` label must be a constant.".to_owned(), written.span);
        }
        value.constant()?;
        Some(self.typer.assign(value, &ty.into()))
            .filter(|label| matches!(label.kind, ExprKind::Constant(..)))
    }

    pub fn yield_statement(&mut self, written: &syntax::Expr<'a>, span: Span) -> StmtKind {
        let Some(index) =
            self.jumps.targets.iter().rposition(|target| matches!(target.kind, TargetKind::Value(..)))
        else {
            return StmtKind::Expr(
                self.typer.error("This `yield` is not inside a switch expression.".to_owned(), span).expr,
            );
        };
        let value = match &self.jumps.targets[index].kind {
            TargetKind::Value(Some(target), _) => self.assigned(written, &target.clone()),
            _ => {
                let value = self.value(written);
                if let TargetKind::Value(_, values) = &mut self.jumps.targets[index].kind {
                    values.push(value);
                }
                Typed::of_constant(Constant::Null, Ty::NULL, span).expr
            }
        };
        self.jumps.is_dead = true;
        StmtKind::Yield(self.jumps.targets[index].label, value)
    }
}

fn is_null(value: &syntax::Expr) -> bool {
    matches!(value.kind, Written::Literal("null"))
}
