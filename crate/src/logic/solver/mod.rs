//! The decision procedure.

use super::{Term, Terms};

/// How hard to try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Constants, intervals, equalities and congruence.
    Quick,
    /// Then SAT, under the step budget.
    Full,
}

/// Decides formulas over the terms of one arena. When it gives up, it claims nothing.
#[derive(Default)]
pub struct Solver {}

impl Solver {
    /// Whether the conjunction of `facts` is certainly false.
    pub fn refutes(&mut self, terms: &mut Terms<'_>, facts: &[Term], _effort: Effort) -> bool {
        terms.and(facts) == Term::FALSE
    }

    /// Whether `goal` certainly follows from `facts`.
    pub fn proves(&mut self, terms: &mut Terms<'_>, facts: &[Term], goal: Term, effort: Effort) -> bool {
        let mut all = facts.to_vec();
        all.push(terms.not(goal));
        goal == Term::TRUE || self.refutes(terms, &all, effort)
    }
}
