//! Forking: `sp(if B then S₁ else S₂, P) = sp(S₁, P ∧ B) ∨ sp(S₂, P ∧ ¬B)`, without the arms that
//! are plainly dead.

use super::State;
use super::condition::Conjunct;
use super::executor::Executor;
use super::state::Jump;
use super::trace::{Event, Fork};
use crate::limits::execution::MAX_REPEATED_FORKS;
use crate::logic::Term;
use crate::source::Span;
use crate::types::{ClassId, Ty};

/// The state in which a condition holds, and that in which it does not, unless dead.
pub(crate) type Arms = (Option<State>, Option<State>);

impl Executor<'_> {
    /// Adds something that holds on every run of the state.
    pub(crate) fn assume(&mut self, state: &mut State, fact: Term) {
        self.reasoner().assume(state, fact);
    }

    /// Keeps only the runs on which `term` holds. Whoever calls this must give the other runs a state too.
    pub(super) fn decide(&mut self, state: &mut State, term: Term) {
        state.condition = self.conditions.and(state.condition, Conjunct { term, is_decision: true });
    }

    /// Begins a region: from here on, a caller cannot tell which path is taken.
    pub(crate) fn hide(&mut self, state: &mut State) {
        state.region.get_or_insert_with(|| self.conditions.begin_region(state.condition));
    }

    pub(crate) fn fork(&mut self, mut state: State, condition: Term, span: Span, fork: Fork) -> Arms {
        let is_written = matches!(fork, Fork::If | Fork::Conditional | Fork::Switch);
        if let Some(holds) = self.reasoner().settled(&state, condition) {
            if is_written {
                let negation = self.terms.not(condition);
                let (live, dead) = if holds { (condition, negation) } else { (negation, condition) };
                self.note(&mut state.clone(), span, Event::Dead { condition: dead, fork, holds: !holds });
                // A false assumption may have settled it, and the inputs of the other arm would then have no case.
                if self.terms.plain(live) != Term::TRUE
                    && self.found.assumptions.is_empty()
                    && !self.terms.is_secret(live)
                    && state.region.is_none()
                {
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
        if self.terms.is_secret(condition) {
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

    /// Forks on a choice that unknown code makes.
    pub(crate) fn either(&mut self, state: State, span: Span, fork: Fork) -> (State, State) {
        let choice = self.terms.hidden(Ty::BOOLEAN, false);
        self.split(state, choice, span, fork)
    }

    /// Paths multiply when several pass the same fork. Past the limit this execution stops, and is begun
    /// again with merging.
    pub(crate) fn count_fork(&mut self, span: Span) {
        if !self.mode.merge && !self.spent.forked_at.insert(span) {
            self.spent.repeated_forks += 1;
            self.spent.is_stopped |= self.spent.repeated_forks > MAX_REPEATED_FORKS;
        }
    }

    /// A check by the JVM: the state goes on where `passes` holds, and throws where it does not.
    pub(super) fn check(&mut self, state: State, passes: Term, class: ClassId, span: Span) -> Option<State> {
        let (passed, failed) = self.fork(state, passes, span, Fork::Check(class));
        if let Some(failed) = failed {
            self.fail(failed, class, span);
        }
        passed
    }

    /// Throws because an operation of the code has failed.
    pub(super) fn fail(&mut self, state: State, class: ClassId, span: Span) {
        self.throw_new(state, class, span);
        if let (Some(ledger), Some(&(_, Jump::Throw(exception)))) = (&mut self.ledger, self.jumps.last()) {
            ledger.failures.push(exception);
        }
    }

    pub(super) fn check_not_null(&mut self, state: State, object: Term, span: Span) -> Option<State> {
        if !self.terms.ty(object).is_reference() {
            return Some(state);
        }
        let passes = self.terms.not_null(object);
        self.check(state, passes, self.env.program.known.null_pointer_exception, span)
    }
}
