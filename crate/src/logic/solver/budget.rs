//! The one limit on the solver's work. A step is about the work of visiting one node of the graph.
//!
//! Each stage of a method starts with a budget of steps, and every query is paid from it. When it is used
//! up, full queries are answered as quick ones. Those are paid from a reserve, and when that is used up too,
//! nothing more is proved. One full query, or one tidy pass, may take only a share of what is left, so that
//! a hard one leaves steps for those after it.

use crate::limits::solver::{
    MAX_NODES_PER_SAT_QUERY, MAX_STEPS_PER_STAGE, MAX_STEPS_PER_TIDY_PASS, MAX_STEPS_PER_USER_QUESTION,
    MIN_SAT_STEPS_PER_NODE, MIN_STEPS_PER_FULL_SEARCH, SAT_STEPS_PER_SEARCH_STEP, STEPS_LEFT_PER_PASS_STEP,
    STEPS_LEFT_PER_SEARCH_STEP, TOTAL_STEPS_PER_BUDGET_STEP,
};

/// The counts go below zero when a query overruns them, since it is paid for only when it ends.
pub(crate) struct Budget {
    /// The steps left until full queries stop.
    for_full: i64,
    /// The steps left until all queries stop: `for_full` and the reserve.
    for_any: i64,
}

/// The steps that `Budget::hold_back` took out of reach.
#[must_use]
pub(crate) struct HeldBack(i64);

impl Default for Budget {
    /// The budget with which a stage starts.
    fn default() -> Budget {
        Budget::of(MAX_STEPS_PER_STAGE)
    }
}

impl Budget {
    fn of(steps: u64) -> Budget {
        let signed = |steps: u64| i64::try_from(steps).unwrap_or(i64::MAX);
        let total = steps.saturating_mul(TOTAL_STEPS_PER_BUDGET_STEP);
        Budget { for_full: signed(steps), for_any: signed(total) }
    }

    /// A budget for one question whose answer the user sees, such as whether their clause holds.
    pub(super) fn for_user() -> Budget {
        Budget::of(MAX_STEPS_PER_USER_QUESTION)
    }

    /// Leaves no more than a new budget of `steps` would have.
    pub(super) fn lower_to(&mut self, steps: u64) {
        let lower = Budget::of(steps);
        self.for_full = self.for_full.min(lower.for_full);
        self.for_any = self.for_any.min(lower.for_any);
    }

    pub(crate) fn spend(&mut self, steps: u64) {
        self.for_full = self.for_full.saturating_sub_unsigned(steps);
        self.for_any = self.for_any.saturating_sub_unsigned(steps);
    }

    pub(super) fn allows_full_queries(&self) -> bool {
        self.for_full >= 0 && !self.is_spent()
    }

    /// Whether not even quick queries are allowed.
    pub(crate) fn is_spent(&self) -> bool {
        self.for_any < 0
    }

    /// The steps for the search of the next full query.
    pub(super) fn for_search(&self) -> u64 {
        share(self.for_full, STEPS_LEFT_PER_SEARCH_STEP).max(MIN_STEPS_PER_FULL_SEARCH)
    }

    /// The steps for SAT on a graph of this many nodes. None if they would be too few to be worth trying.
    pub(super) fn for_sat(&self, nodes: usize) -> Option<u64> {
        let steps = SAT_STEPS_PER_SEARCH_STEP * self.for_search();
        (nodes <= MAX_NODES_PER_SAT_QUERY && steps >= MIN_SAT_STEPS_PER_NODE * nodes as u64).then_some(steps)
    }

    /// Leaves just the share of one tidy pass, until the rest is given back.
    pub(crate) fn hold_back(&mut self) -> HeldBack {
        let allowed = share(self.for_any, STEPS_LEFT_PER_PASS_STEP).min(MAX_STEPS_PER_TIDY_PASS);
        let held = self.for_any.max(0).saturating_sub_unsigned(allowed);
        self.for_any -= held;
        HeldBack(held)
    }

    pub(crate) fn give_back(&mut self, held: HeldBack) {
        self.for_any += held.0;
    }
}

fn share(left: i64, parts: u64) -> u64 {
    u64::try_from(left).unwrap_or(0) / parts
}
