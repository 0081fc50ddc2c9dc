//! How many steps a full query may take. A step is about the work of looking at one node.
//!
//! Hard queries come in herds and most of them prove nothing. So a solver grows less patient with each
//! step that it wastes, and at last answers only what is quickly seen.

use rustc_hash::FxHashMap;

use crate::limits::solver::{MAX_NODES_PER_SAT_QUERY, MIN_SAT_STEPS_PER_NODE};
use crate::logic::Term;

/// The steps of the first search, and the fewest that a later one gets.
const MOST: u64 = 16_000;
const LEAST: u64 = 2_000;
/// Wasting this many steps halves the patience.
const HALF_LIFE: u64 = 20_000;
/// A query that proves nothing in so few steps has not wasted them.
const CHEAP: u64 = 400;
/// When full queries have wasted or taken this many steps in all, there are no more.
const WASTED: u64 = 120_000;
const SPENT: u64 = 600_000;

#[derive(Default)]
pub struct Budget {
    /// Whether these facts, which are sorted, were refuted.
    answers: FxHashMap<Vec<Term>, bool>,
    spent: u64,
    wasted: u64,
    is_generous: bool,
    pub gave_up: bool,
}

impl Budget {
    /// For a question that the user has asked.
    pub fn generous() -> Budget {
        Budget { is_generous: true, ..Budget::default() }
    }

    pub fn is_spent(&self) -> bool {
        self.wasted > WASTED || self.spent > SPENT
    }

    pub fn for_search(&self) -> u64 {
        if self.is_generous { 8 * MOST } else { (MOST >> (self.wasted / HALF_LIFE).min(16)).max(LEAST) }
    }

    /// None if it is not worth trying.
    pub fn for_sat(&self, nodes: usize) -> Option<u64> {
        Some(2 * self.for_search()).filter(|&steps| {
            steps >= MIN_SAT_STEPS_PER_NODE * nodes as u64 && nodes <= MAX_NODES_PER_SAT_QUERY
        })
    }

    pub fn answer(&self, facts: &[Term]) -> Option<bool> {
        self.answers.get(facts).copied()
    }

    /// `is_refuted` is None if the steps ran out.
    pub fn record(&mut self, facts: Vec<Term>, is_refuted: Option<bool>, steps: u64) {
        self.spent += steps;
        self.wasted += if is_refuted == Some(true) { 0 } else { steps.saturating_sub(CHEAP) };
        self.gave_up |= is_refuted.is_none();
        self.answers.insert(facts, is_refuted == Some(true));
    }
}
