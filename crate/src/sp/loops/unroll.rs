//! A loop whose test is a constant each time round is run as it stands.

use super::Running;
use crate::sp::{Executor, State};

const MOST_ITERATIONS: i128 = 64;
const MOST_STEPS: u32 = 4_000;
/// The most ways out that an unrolled loop may have.
const MOST_EXITS: usize = 24;

impl<'c> Executor<'c> {
    pub(super) fn can_unroll(&mut self, running: Running<'c>, entry: &State) -> bool {
        self.aside(false, |this| {
            let (first_step, first_jump) = (this.steps, this.jumps.len());
            let (mut state, mut exits) = (entry.clone(), 0);
            for count in 0..=MOST_ITERATIONS {
                let count = this.terms.int(count);
                let iteration = this.iterate(running, state, count);
                let is_decided = iteration.finished.is_empty() || iteration.continuing.is_empty();
                exits += iteration.broken.len();
                if !is_decided
                    || this.steps - first_step > MOST_STEPS
                    || exits + this.jumps.len() - first_jump > MOST_EXITS
                {
                    return false;
                }
                let Some(next) = this.merge_states(iteration.continuing, running) else { return true };
                state = next;
            }
            false
        })
    }

    /// `sp(while B do S, P) = sp(while B do S, sp(S, P ∧ B)) ∨ (P ∧ ¬B)`, until `P ∧ B` is false.
    pub(super) fn unroll(&mut self, running: Running<'c>, entry: State) -> Vec<State> {
        // Its iterations are real ones, so it merges as `can_unroll` did, but keeps their overflows.
        let (merge, keeps_loops) =
            (std::mem::replace(&mut self.mode.merge, true), std::mem::take(&mut self.keeps_loops));
        let (mut state, mut leaving) = (Some(entry), Vec::new());
        for count in 0..=MOST_ITERATIONS {
            let Some(current) = state.take() else { break };
            let count = self.terms.int(count);
            let mut iteration = self.iterate(running, current, count);
            state = self.merge_states(std::mem::take(&mut iteration.continuing), running);
            leaving.extend(iteration.leaving());
        }
        // With safe arithmetic or a spent budget, this run may differ from the trial.
        if let Some(state) = state {
            let probe = self.probe(running, &state);
            leaving.extend(self.hoare(running, state, &probe));
        }
        (self.mode.merge, self.keeps_loops) = (merge, keeps_loops);
        leaving
    }
}
