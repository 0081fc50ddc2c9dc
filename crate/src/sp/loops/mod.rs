//! Loops. Everything here goes by what one iteration does, never by how the loop is spelled.
//!
//! 1. `probe` runs an iteration from an arbitrary state, to learn what the loop writes.
//! 2. `closed` looks for the state after any number of iterations, and for the iteration that leaves.
//! 3. `unroll` runs a loop with a small constant bound as it stands.
//! 4. Otherwise `hoare` forgets what the loop writes, and keeps the invariants that `induction` proves.

mod candidates;
mod closed;
mod given;
mod hoare;
mod induction;
mod iteration;
mod probe;
mod record;
mod unroll;

pub use self::record::{Invariant, LoopFacts, Source};
use super::state::Values;
use super::{Executor, State};
use crate::java::ast::{Loop, LoopKind};
use crate::logic::Term;

/// A loop with at most this many iterations is unrolled even where it has a closed form.
const ALWAYS_UNROLLED: i128 = 8;

/// A loop that is reached, with the array or collection that it goes over.
#[derive(Clone, Copy)]
struct Running<'c> {
    code: &'c Loop,
    subject: Term,
    /// The subject's length or size when the loop is reached, where it is known.
    size: Option<Term>,
}

impl<'c> Executor<'c> {
    pub(super) fn run_loop(&mut self, code: &'c Loop, state: State) -> Vec<State> {
        self.has_loops = true;
        let mut states = Vec::new();
        for (state, subject) in self.reach(code, state) {
            let running = Running { code, subject, size: self.size_of(code, &state, subject) };
            states.extend(self.whole_loop(running, state));
        }
        states
    }

    /// Runs what comes before the first test.
    fn reach(&mut self, code: &'c Loop, state: State) -> Values {
        match &code.kind {
            LoopKind::While { init, .. } => {
                self.block(init, vec![state]).into_iter().map(|state| (state, Term::NULL)).collect()
            }
            LoopKind::Do { .. } => vec![(state, Term::NULL)],
            LoopKind::EachElement { array: subject, .. } | LoopKind::EachItem { iterable: subject, .. } => {
                self.then(subject, state, |this, state, object| {
                    Some((this.check_not_null(state, object, subject.span)?, this.terms.plain(object)))
                })
            }
        }
    }

    fn whole_loop(&mut self, running: Running<'c>, entry: State) -> Vec<State> {
        let probe = self.probe(running, &entry);
        let plan = self.plan(running, &entry, &probe);
        let iterations = plan.as_ref().and_then(|plan| plan.constant_length(&mut self.terms));
        let is_complete = plan.as_ref().is_some_and(|plan| plan.is_complete());
        let may_unroll = !probe.shape.is_everything && (plan.is_none() || iterations.is_some());
        let is_short = iterations.is_some_and(|count| count <= ALWAYS_UNROLLED);
        let summarise = |this: &mut Self, entry: State| match &plan {
            Some(plan) => this.follow_plan(running, entry, &probe, plan),
            None => this.hoare(running, entry, &probe),
        };
        if may_unroll && (is_short || !is_complete) && self.can_unroll(running, &entry) {
            // A verifier does not unroll, so it still needs the invariants.
            if self.keeps_loops {
                self.aside(true, |this| summarise(this, entry.clone()));
            }
            return self.unroll(running, entry);
        }
        summarise(self, entry)
    }
}
