//! The reasons why a contract is not exact. Once there is one, the solver gets fewer steps.

use crate::limits::execution::{
    MAX_RECENT_REASONS_COMPARED, MAX_SOLVER_STEPS_PER_INEXACT_STAGE, MAX_SOLVER_STEPS_PER_STAGE_AFTER_LOOP,
};
use crate::logic::Solver;
use crate::report::ReasonKind;
use crate::source::Span;

/// A reason why a contract says less than everything.
#[derive(Clone, Debug)]
pub struct Cause {
    pub kind: ReasonKind,
    pub span: Span,
    pub message: String,
}

fn ration_after(kind: ReasonKind) -> u64 {
    if kind == ReasonKind::Loop {
        MAX_SOLVER_STEPS_PER_STAGE_AFTER_LOOP
    } else {
        MAX_SOLVER_STEPS_PER_INEXACT_STAGE
    }
}

/// Adds a reason for saying less, unless it was just given.
pub(super) fn blame(
    causes: &mut Vec<Cause>,
    solver: &mut Solver,
    kind: ReasonKind,
    span: Span,
    message: impl FnOnce() -> String,
) {
    solver.ration(ration_after(kind));
    if !causes
        .iter()
        .rev()
        .take(MAX_RECENT_REASONS_COMPARED)
        .any(|cause| cause.span == span && cause.kind == kind)
    {
        causes.push(Cause { kind, span, message: message() });
    }
}

/// Gives the next stage its own solver steps, whatever the stages before it have spent.
pub(super) fn renew_ration(causes: &[Cause], solver: &mut Solver) {
    solver.end_ration();
    if let Some(steps) = causes.iter().map(|cause| ration_after(cause.kind)).min() {
        solver.ration(steps);
    }
}
