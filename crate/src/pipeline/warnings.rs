//! The user's clauses that are wrong, as diagnostics.

use super::derive::Analysis;
use crate::check::messages::refutations;
use crate::source::{Problem, Severity};

/// Each warning gives a counter-example, in the words that the page uses too.
pub fn of(analysis: &mut Analysis<'_>) -> Vec<Problem> {
    let refuted = refutations(&mut analysis.execution, &analysis.checked).into_iter();
    refuted.map(|(span, message)| Problem { severity: Severity::Warning, message, span }).collect()
}
