//! A loop whose test is a constant each time round is run as it stands.

use super::LoopAnalysis;
use crate::limits::loops::{MAX_EXECUTION_STEPS_PER_UNROLLING, MAX_UNROLLED_EXITS, MAX_UNROLLED_ITERATIONS};
use crate::sp::State;

impl<'c> LoopAnalysis<'_, 'c> {
    pub(super) fn can_unroll(&mut self, entry: &State) -> bool {
        self.aside(false, |this| {
            let (first_step, first_jump) = (this.sp.spent.steps, this.sp.jumps.len());
            let (mut state, mut exits) = (entry.clone(), 0);
            for count in 0..=MAX_UNROLLED_ITERATIONS {
                let count = this.sp.terms.int(count);
                let iteration = this.sp.iterate(this.running, state, count);
                let is_decided = iteration.finished.is_empty() || iteration.continuing.is_empty();
                exits += iteration.broken.len();
                if !is_decided
                    || this.sp.spent.steps - first_step > MAX_EXECUTION_STEPS_PER_UNROLLING
                    || exits + this.sp.jumps.len() - first_jump > MAX_UNROLLED_EXITS
                {
                    return false;
                }
                let Some(next) = this.sp.merge_states(iteration.continuing, this.running) else {
                    return true;
                };
                state = next;
            }
            false
        })
    }

    /// `sp(while B do S, P) = sp(while B do S, sp(S, P ∧ B)) ∨ (P ∧ ¬B)`, until `P ∧ B` is false.
    pub(super) fn unroll(&mut self, entry: State) -> Vec<State> {
        // States merge as they did in `can_unroll`. These iterations are real, so their overflows are kept.
        let (merge, was_reported) = (
            std::mem::replace(&mut self.sp.mode.merge, true),
            std::mem::take(&mut self.sp.looping.is_reported),
        );
        let (mut state, mut leaving) = (Some(entry), Vec::new());
        for count in 0..=MAX_UNROLLED_ITERATIONS {
            let Some(current) = state.take() else { break };
            let count = self.sp.terms.int(count);
            let mut iteration = self.sp.iterate(self.running, current, count);
            state = self.sp.merge_states(std::mem::take(&mut iteration.continuing), self.running);
            leaving.extend(iteration.leaving());
        }
        // With safe arithmetic, or once the solver is out of steps, this run may differ from the trial.
        if let Some(state) = state {
            let probe = self.probe(&state);
            leaving.extend(self.hoare(state, &probe));
        }
        (self.sp.mode.merge, self.sp.looping.is_reported) = (merge, was_reported);
        leaving
    }
}
