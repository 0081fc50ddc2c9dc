//! What is due when the method ends.

use super::Bookkeeper;
use crate::duty::{BindingCase, Promise, Subject};
use crate::logic::{Effort, Epoch, Term};
use crate::sp::exceptions::ThrownClasses;
use crate::sp::reason::Scene;
use crate::sp::{Exit, Path};
use crate::spec::Place;
use crate::types::{ClassId, Hierarchy, Ty};

impl<'c> Bookkeeper<'_, 'c> {
    pub(crate) fn finish(&mut self, paths: &[Path], thrown_classes: &ThrownClasses) {
        let (env, duties) = (self.reasoner.env, self.own_duties());
        let (cases, conditions, no_failure) =
            (duties.cases(), duties.conditions_at_end(), duties.no_failure());
        let (entry, args, pres) =
            (self.ledger.entry.clone(), self.ledger.args.clone(), self.ledger.on_entry.1.clone());
        for &Path { ref state, exit } in paths {
            // Of a recursion that does not end, a contract says nothing.
            if matches!(exit, Exit::Throw(it) if self.reasoner.terms.ty(it) == Ty::class(env.stack_overflow()))
            {
                self.ledger.may_overflow_stack |= !self.reasoner.is_dead(state, Effort::Full);
                continue;
            }
            let Some(outcome) = outcome(exit) else { continue };
            let scene = Scene {
                this: Some(env.this),
                args: &args,
                outcome,
                before: &entry,
                after: state,
                is_own: true,
            };
            for (case, &pre) in cases.iter().zip(&pres) {
                for &(duty, promise) in &case.promises {
                    let kept = self.keeps((case, promise), (exit, thrown_classes), scene);
                    let goal = self.reasoner.terms.implies(pre, kept);
                    self.demand(duty, state, goal);
                }
            }
            let returns = matches!(exit, Exit::Return(_));
            // An object whose constructor throws is not made.
            for &(subject, condition) in conditions.iter().filter(|(subject, _)| {
                returns
                    || !env.method.is_constructor
                    || matches!(subject, Subject::Class | Subject::Parameter(_))
            }) {
                let (object, mut state) = (self.reasoner.subject(subject, scene), state.clone());
                self.presume(&mut state, object, condition);
                let goal = self.reasoner.meets(object, condition, scene);
                self.demand(duties.to_keep(condition), &state, goal);
            }
            for (duty, field) in duties.fields_to_set().into_iter().filter(|_| returns) {
                let value = self.reasoner.read(state, Place::Field(Some(env.this), field));
                let goal = self.reasoner.terms.not_null(self.reasoner.terms.plain(value));
                self.demand(duty, state, goal);
            }
            if let (Exit::Throw(exception), Some(duty)) = (exit, no_failure) {
                let excuses = cases.iter().zip(&pres).filter(|(case, _)| case.speaks_of_exceptions());
                let mut either: Vec<Term> = excuses.map(|(_, &pre)| pre).collect();
                either.push(self.is_no_failure(exception));
                let goal = self.reasoner.terms.or(&either);
                self.demand(duty, state, goal);
            }
        }
    }

    fn is_no_failure(&mut self, exception: Term) -> Term {
        let arms = self.reasoner.terms.arms(exception);
        let failures = arms.into_iter().filter(|arm| self.ledger.failures.contains(arm));
        let each: Vec<Term> = failures
            .collect::<Vec<_>>()
            .into_iter()
            .map(|arm| self.reasoner.terms.ne(exception, arm))
            .collect();
        self.reasoner.terms.and(&each)
    }

    /// That a call which ends in this way keeps a promise.
    pub(super) fn keeps(
        &mut self,
        (one, promise): (&BindingCase<'_>, Promise<'_>),
        (exit, thrown_classes): (Exit, &ThrownClasses),
        scene: Scene<'_>,
    ) -> Term {
        match (promise, exit) {
            (Promise::Returns, Exit::Throw(_)) | (Promise::Throws, Exit::Return(_)) => Term::FALSE,
            (Promise::Ensures(clause), Exit::Return(_)) => {
                self.reasoner.in_scene(one.owner, scene, |formulas, _| {
                    formulas.bind_olds(one.case);
                    formulas.holds(Epoch::POST, &clause.expr)
                })
            }
            (Promise::Signals(signals), Exit::Throw(_)) => {
                self.reasoner.in_scene(one.owner, scene, |formulas, thrown| {
                    let class = Ty::class(signals.class);
                    let (applies, named) =
                        (formulas.terms.instance_of(thrown, class), formulas.terms.cast(thrown, class, true));
                    formulas.bind_olds(one.case);
                    formulas.bound.extend(signals.exception.map(|local| (local, named)));
                    let holds = formulas.holds(Epoch::POST, &signals.clause.expr);
                    formulas.terms.implies(applies, holds)
                })
            }
            (Promise::SignalsOnly(listed), Exit::Throw(exception)) => {
                self.is_listed(exception, listed, thrown_classes)
            }
            _ => Term::TRUE,
        }
    }

    /// `signals_only` speaks of exceptions, and allows any `Error`.
    fn is_listed(&mut self, exception: Term, listed: &[ClassId], thrown_classes: &ThrownClasses) -> Term {
        let (env, terms) = (self.reasoner.env, &mut *self.reasoner.terms);
        let allowed = || listed.iter().copied().chain([env.program.known.error]).map(Ty::class);
        let is_allowed =
            |&class: &ClassId| allowed().any(|bound| env.program.is_subtype(Ty::class(class), bound));
        if env.classes_of(terms, thrown_classes, exception).iter().all(is_allowed) {
            return Term::TRUE;
        }
        let tests: Vec<Term> = allowed().map(|class| terms.instance_of(exception, class)).collect();
        terms.or(&tests)
    }
}

/// The result or the exception, if the run ends.
pub(super) fn outcome(exit: Exit) -> Option<Option<Term>> {
    match exit {
        Exit::Return(value) => Some(value),
        Exit::Throw(exception) => Some(Some(exception)),
        Exit::Diverge => None,
    }
}
