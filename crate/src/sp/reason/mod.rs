//! Questions about symbolic states: what holds in one, what a place holds, and what has been written.
//!
//! Execution, closing, checking and loop analysis all ask these. None of them runs any code.

mod facts;
mod jml;
mod read;
mod visible;
mod writes;

use std::collections::BTreeSet;

pub(crate) use self::facts::{settle, settle_with, unbounded, well_defined};
pub(crate) use self::jml::Scene;
pub(crate) use self::read::ElementRead;
pub(crate) use self::visible::View;
pub(crate) use self::writes::{Footprint, without_repeats};
use super::condition::{Conditions, Conjunct};
use super::heap::Heap;
use super::{Env, State};
use crate::logic::{Effort, Op, Rewriter, Solver, Term, Terms};
use crate::types::FieldId;

/// Borrows what the states of one execution refer to.
pub(crate) struct Reasoner<'a, 'c> {
    pub env: Env<'c>,
    pub terms: &'a mut Terms<'c>,
    pub solver: &'a mut Solver,
    pub heap: &'a mut Heap,
    pub conditions: &'a mut Conditions,
    /// Gets each non-null field whose value on entry is read.
    pub(super) relies_on: &'a mut BTreeSet<FieldId>,
    /// Gets each read of an array element, while a loop is being studied.
    pub(super) element_reads: Option<&'a mut Vec<ElementRead>>,
}

impl<'c> Reasoner<'_, 'c> {
    pub(crate) fn reborrow(&mut self) -> Reasoner<'_, 'c> {
        Reasoner {
            env: self.env,
            terms: self.terms,
            solver: self.solver,
            heap: self.heap,
            conditions: self.conditions,
            relies_on: self.relies_on,
            element_reads: self.element_reads.as_deref_mut(),
        }
    }

    /// Adds something that holds on every run of the state.
    pub(crate) fn assume(&mut self, state: &mut State, fact: Term) {
        for term in self.terms.conjuncts(self.terms.plain(fact)) {
            state.condition = self.conditions.and(state.condition, Conjunct { term, is_decision: false });
        }
    }

    /// Whether `goal` holds on every run of the state.
    pub(crate) fn proves(&mut self, state: &State, goal: Term, effort: Effort) -> bool {
        let goal = self.terms.plain(goal);
        match self.terms.as_bool(goal) {
            Some(value) => value,
            None => self.solver.proves(self.terms, self.conditions.terms(state.condition), goal, effort),
        }
    }

    /// Whether no run reaches the state.
    pub(crate) fn is_dead(&mut self, state: &State, effort: Effort) -> bool {
        self.solver.refutes(self.terms, self.conditions.terms(state.condition), effort)
    }

    /// Whether the condition holds on all the runs of the state, or on none, as far as a quick query can
    /// tell.
    pub(crate) fn settled(&mut self, state: &State, condition: Term) -> Option<bool> {
        let negation = self.terms.not(condition);
        if self.proves(state, condition, Effort::Quick) {
            Some(true)
        } else {
            self.proves(state, negation, Effort::Quick).then_some(false)
        }
    }

    /// Whether `goal` certainly follows from `facts`.
    pub(crate) fn follows(&mut self, facts: &[Term], goal: Term, effort: Effort) -> bool {
        self.solver.proves(self.terms, facts, goal, effort)
    }

    /// A goal `a || b || c` as the premises `!a` and `!b`, and the conclusion `c`.
    pub(crate) fn premises(&mut self, goal: Term) -> (Vec<Term>, Term) {
        let parts = self.terms.args(goal).to_vec();
        match parts.split_last().filter(|_| self.terms.op(goal) == Op::Or) {
            Some((&last, others)) => (others.iter().map(|&other| self.terms.not(other)).collect(), last),
            None => (Vec::new(), goal),
        }
    }

    /// All that is known to hold in a state.
    pub(crate) fn facts(&mut self, state: &State) -> Vec<Term> {
        self.conditions.terms(state.condition).to_vec()
    }
}

impl<'c> Rewriter<'c> for Reasoner<'_, 'c> {
    fn terms(&mut self) -> &mut Terms<'c> {
        self.terms
    }
}
