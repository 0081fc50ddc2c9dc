//! What a proof rests on: the duties that were assumed on the way, and other assumptions in words.

use crate::duty::{Duties, Duty, Kind};
use crate::java::ast::{Expr, ExprKind, LoopKind, StmtKind};
use crate::java::calls::{nodes, targets};
use crate::java::decl::{Behavior, Body, Origin};
use crate::java::walk::{Node, descendants, loop_clauses, loops};
use crate::obligations::Verdict;
use crate::source::Span;
use crate::sp::Execution;
use crate::sp::proof::{Ledger, Reliance};
use crate::sp::summary::Summary;
use crate::types::MethodId;

pub(crate) const RECURSION_ENDS: &str = "that the recursion ends";

pub(super) struct Grounds {
    pub reliances: Vec<Reliance>,
    pub assumptions: Vec<String>,
}

impl Grounds {
    pub(super) fn of(execution: &Execution<'_>, ledger: &Ledger, duty: Duty) -> Grounds {
        let end = horizon(execution, duty);
        // An operation or a call that reaches past that point has its operands there, and comes after them.
        let is_earlier =
            |one: &&Reliance| one.from.end <= end && (one.method, one.duty) != (execution.id, duty);
        let reliances = ledger.reliances.iter().filter(is_earlier).copied().collect();
        let mut grounds = Grounds { reliances, assumptions: Vec::new() };
        for node in nodes_in_sight(execution) {
            if let Node::Expr(Expr { kind: ExprKind::Call(call), span, .. }) = node {
                grounds.add_call(execution, duty, call.method, *span);
            }
        }
        grounds.reliances.sort_unstable();
        let is_at_loop = |span: Span| {
            loops(execution.method).any(|code| {
                loop_clauses(code).chain(code.spec.writes.as_ref().map(|it| it.span)).any(|own| own == span)
            })
        };
        let inherited =
            execution.assumptions.iter().filter(|cause| !is_at_loop(cause.span) && cause.span.start <= end);
        grounds
            .assumptions
            .extend(inherited.map(|cause| cause.message.replace(" is used, though ", ", though ")));
        if ledger.may_overflow_stack && duty.kind == Kind::NormalBehavior {
            grounds.assumptions.push(RECURSION_ENDS.to_owned());
        }
        grounds
    }

    /// A call that stands for a value is taken to return, and its value to be as its contract promises.
    fn add_call(&mut self, execution: &Execution<'_>, duty: Duty, id: MethodId, from: Span) {
        let (program, context) = (execution.program, execution.context);
        let (callee, is_in_clause) =
            (Duties { program, id }, duty.clause.file == from.file && duty.clause.contains(from));
        let returns = || format!("that each call of `{}` returns", program.method(id).name);
        if is_in_clause
            && !matches!(duty.kind, Kind::Overflow | Kind::Null)
            && program.method(id).origin == Origin::Jdk
            && context.stated(id).is_none_or(Summary::may_return_or_throw)
        {
            self.assumptions.push(returns());
        }
        // The contract of a method without a body defines its value, whatever the overrides do.
        let has_body = |id| !matches!(program.method(id).body, Body::Absent);
        let is_it = |node| matches!(node, Node::Expr(expr) if expr.span == from);
        let is_abstract = !has_body(id)
            && program.method(id).origin != Origin::Jdk
            && (callee.purity().is_some() || !nodes(execution.method).any(is_it));
        if !is_abstract
            && (!context.has_checked_definition(id) || !is_in_clause && context.as_function(id).is_some())
        {
            return;
        }
        if !is_shown_to_return(execution, callee) {
            self.assumptions.push(returns());
        }
        let is_used = |duty: &Duty| {
            matches!(duty.kind, Kind::Ensures | Kind::Pure | Kind::NormalBehavior)
                && context.verdict(id, *duty) != Some(Verdict::Refuted)
                && (program.is_heritable(duty.clause) || !program.is_overridden(id))
        };
        for duty in callee.stated().into_iter().filter(is_used) {
            if !is_abstract || program.has_unseen_overriders(id) {
                self.reliances.push(Reliance { from, method: id, duty });
            }
            for &id in program.overriders(id).iter().filter(|&&id| has_body(id)) {
                let duty = Duties { program, id }.at_end(duty.kind, duty.clause);
                self.reliances.push(Reliance { from, method: id, duty });
            }
        }
    }
}

/// The method's code and JML, and the JML of its class.
pub(super) fn nodes_in_sight<'c>(execution: &Execution<'c>) -> impl Iterator<Item = Node<'c>> {
    let program = execution.program;
    let of_class = program.class_expressions(execution.method.class).map(Node::Expr);
    Duties { program, id: execution.id }.code_and_jml().chain(descendants(of_class))
}

/// The `ensures` of a method that does not return may say anything, so it is no safe definition of its result.
fn is_shown_to_return(execution: &Execution<'_>, callee: Duties<'_>) -> bool {
    let (context, cases) = (execution.context, callee.cases());
    let Some(summary) = context.inferred(callee.id, execution.id) else {
        return matches!(callee.program.method(callee.id).body, Body::Absent);
    };
    let is_proved = |duty| context.verdict(callee.id, duty) == Some(Verdict::Proved);
    let mut code = nodes(callee.program.method(callee.id));
    let is_own_throw = |node| match node {
        Node::Stmt(stmt) if matches!(stmt.kind, StmtKind::Throw(_)) => true,
        _ => targets(callee.program, node).any(|target| target != callee.id),
    };
    let has_measure = loops(callee.program.method(callee.id)).next().is_none()
        && cases.iter().all(|case| case.measure.is_some_and(|(duty, _)| is_proved(duty)));
    let cannot_throw = !summary.may_throw()
        || context.as_function(callee.id).is_some()
        || cases.iter().all(|case| case.case.behavior == Behavior::Normal)
        || callee.no_failure().is_some_and(is_proved) && !code.any(is_own_throw);
    (has_measure || !summary.may_diverge()) && cannot_throw
}

/// Code that starts after this offset runs only after the duty is due.
pub(super) fn horizon(execution: &Execution<'_>, duty: Duty) -> u32 {
    let method = execution.method;
    // A constructor also runs initialisers, which may stand anywhere.
    if method.is_constructor || duty.site.start < method.name_span.end {
        return u32::MAX;
    }
    let around = loops(method).filter(|code| {
        let start = loop_clauses(code)
            .chain(code.spec.writes.as_ref().map(|it| it.span))
            .map(|span| span.start)
            .min();
        start.unwrap_or(code.anchor) <= duty.site.start
    });
    let ends = around.map(|code| match &code.kind {
        LoopKind::Do { test } => test.span.end,
        _ => code.body.span.end,
    });
    ends.fold(duty.site.end, u32::max)
}
