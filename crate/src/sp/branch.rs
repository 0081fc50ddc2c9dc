//! Forking: `sp(if B then S₁ else S₂, P) = sp(S₁, P ∧ B) ∨ sp(S₂, P ∧ ¬B)`, without the arms that
//! are plainly dead.

use super::condition::Conjunct;
use super::trace::{Event, Fork};
use super::{Executor, PATH_BUDGET, State};
use crate::logic::{Effort, Has, Term};
use crate::source::Span;
use crate::types::{ClassId, Ty};

/// The state in which a condition holds, and that in which it does not, unless dead.
pub(super) type Arms = (Option<State>, Option<State>);

impl Executor<'_> {
    /// Whether `goal` holds on every run of the state.
    pub fn proves(&mut self, state: &State, goal: Term, effort: Effort) -> bool {
        let goal = self.terms.plain(goal);
        match self.terms.as_bool(goal) {
            Some(value) => value,
            None => self.solver.proves(&mut self.terms, self.conditions.terms(state.condition), goal, effort),
        }
    }

    /// Whether no run reaches the state.
    pub fn is_dead(&mut self, state: &State, effort: Effort) -> bool {
        self.solver.refutes(&mut self.terms, self.conditions.terms(state.condition), effort)
    }

    /// Adds something that holds on every run of the state.
    pub(super) fn assume(&mut self, state: &mut State, fact: Term) {
        for term in self.terms.conjuncts(self.terms.plain(fact)) {
            state.condition = self.conditions.and(state.condition, Conjunct { term, is_decision: false });
        }
    }

    /// Keeps the runs on which `term` holds. The caller accounts for the others.
    pub(super) fn decide(&mut self, state: &mut State, term: Term) {
        state.condition = self.conditions.and(state.condition, Conjunct { term, is_decision: true });
    }

    /// Whether a caller cannot evaluate the term.
    pub fn is_secret(&self, term: Term) -> bool {
        self.terms.has(self.terms.plain(term), Has::SECRET)
    }

    /// From here on, a caller cannot tell which path is taken.
    pub(super) fn hide(&mut self, state: &mut State) {
        state.region.get_or_insert_with(|| self.conditions.begin_region(state.condition));
    }

    /// Whether the condition holds on all the runs of the state, or on none, as far as is quickly seen.
    pub(super) fn settled(&mut self, state: &State, condition: Term) -> Option<bool> {
        let negation = self.terms.not(condition);
        if self.proves(state, condition, Effort::Quick) {
            Some(true)
        } else {
            self.proves(state, negation, Effort::Quick).then_some(false)
        }
    }

    pub(super) fn fork(&mut self, mut state: State, condition: Term, span: Span, fork: Fork) -> Arms {
        let is_written = matches!(fork, Fork::If | Fork::Conditional | Fork::Switch);
        if let Some(holds) = self.settled(&state, condition) {
            if is_written {
                let negation = self.terms.not(condition);
                let (live, dead) = if holds { (condition, negation) } else { (negation, condition) };
                self.note(&mut state.clone(), span, Event::Dead { condition: dead, fork, holds: !holds });
                if self.terms.plain(live) != Term::TRUE && !self.is_secret(live) && state.region.is_none() {
                    self.decide(&mut state, live);
                }
                self.note(&mut state, span, Event::Branch { condition: live, fork, holds });
            }
            return if holds { (Some(state), None) } else { (None, Some(state)) };
        }
        if is_written {
            self.count_fork(span);
        }
        let (then, otherwise) = self.split(state, condition, span, fork);
        (Some(then), Some(otherwise))
    }

    /// Forks, without asking whether an arm is dead.
    fn split(&mut self, mut state: State, condition: Term, span: Span, fork: Fork) -> (State, State) {
        if self.is_secret(condition) {
            self.hide(&mut state);
        }
        let negation = self.terms.not(condition);
        let [then, otherwise] = [(condition, true), (negation, false)].map(|(condition, holds)| {
            let mut arm = state.clone();
            self.decide(&mut arm, condition);
            self.note(&mut arm, span, Event::Branch { condition, fork, holds });
            arm
        });
        (then, otherwise)
    }

    /// Forks on a choice that is not ours to know.
    pub(super) fn either(&mut self, state: State, span: Span, fork: Fork) -> (State, State) {
        let choice = self.terms.hidden(Ty::BOOLEAN, false);
        self.split(state, choice, span, fork)
    }

    /// Paths multiply when several pass the same fork. Past the budget, this execution is given up.
    pub(super) fn count_fork(&mut self, span: Span) {
        if !self.mode.merge && !self.forked_at.insert(span) {
            self.repeated_forks += 1;
            self.is_stopped |= self.repeated_forks > PATH_BUDGET;
        }
    }

    /// A check by the JVM: the state goes on where `passes` holds, and throws where it does not.
    pub(super) fn check(&mut self, state: State, passes: Term, class: ClassId, span: Span) -> Option<State> {
        let (passed, failed) = self.fork(state, passes, span, Fork::Check(class));
        if let Some(failed) = failed {
            self.throw_new(failed, class, span);
        }
        passed
    }

    pub(super) fn check_not_null(&mut self, state: State, object: Term, span: Span) -> Option<State> {
        if !self.terms.ty(object).is_reference() {
            return Some(state);
        }
        let passes = self.terms.not_null(object);
        self.check(state, passes, self.program.known.null_pointer_exception, span)
    }
}
