//! The user's clauses that are wrong, as diagnostics.

use super::derive::Execution;
use crate::explain::check::refutations;
use crate::source::{Problem, Severity};

/// Each warning gives a counter-example, in the words that the page uses too.
pub fn of(execution: &mut Execution<'_>) -> Vec<Problem> {
    let refuted = refutations(&mut execution.executor, &execution.checked).into_iter();
    refuted.map(|(span, message)| Problem { severity: Severity::Warning, message, span }).collect()
}
