//! Throwing is said briefly: what would take many cases or long preconditions is said in a weaker way.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{Closed, Closer};
use crate::limits::execution::{
    MAX_KEPT_SUBTERMS_WHEN_SHORTENED, MAX_STATES_PER_EXCEPTION_CLASS, MAX_SUBTERMS_PER_PARTIAL_THROW,
};
use crate::logic::Term;
use crate::sp::Exit;
use crate::spec::{Case, Frame, Rest, Signal};
use crate::types::{ClassId, Hierarchy, Ty};

/// The class of the exception, if the case can end in no other way.
fn only_exception(case: &Case) -> Option<ClassId> {
    match case.rest.signals[..] {
        [Signal { class, .. }] if case.rest.ensures.is_none() && !case.rest.diverges => Some(class),
        _ => None,
    }
}

impl Closer<'_, '_> {
    /// One case for an exception that may be thrown at many points, each after other writes.
    pub(super) fn join_throws(&mut self, closed: &mut Closed) {
        for class in closed.spec.cases.iter().filter_map(only_exception).collect::<BTreeSet<_>>() {
            let own = closed.spec.cases.iter().filter(|case| only_exception(case) == Some(class));
            if own.map(|case| &case.rest).collect::<FxHashSet<_>>().len() <= MAX_STATES_PER_EXCEPTION_CLASS {
                continue;
            }
            let name = &self.reasoner.env.program.class(class).name;
            self.blame_length(&format!(
                "`{name}` may be thrown in many states, and the contract does not list them"
            ));
            let is_kept: Vec<bool> =
                closed.spec.cases.iter().map(|case| only_exception(case) != Some(class)).collect();
            self.join_others(closed, &is_kept, MAX_KEPT_SUBTERMS_WHEN_SHORTENED);
        }
    }

    /// An inexact case may throw an exception on its own inputs. A long account of some more inputs that throw it tells
    /// a reader little, so those inputs go to that case.
    pub(super) fn fold_partial_throws(&mut self, closed: &mut Closed) {
        for class in closed.spec.cases.iter().filter_map(only_exception).collect::<BTreeSet<_>>() {
            let cases = &closed.spec.cases;
            let Some(general) = cases.iter().position(|case| self.may_throw_too(case, class)) else {
                continue;
            };
            let is_covered = |case: &Case| {
                only_exception(case) == Some(class)
                    && (case.rest.frame.is_nothing() || cases[general].rest.frame == Frame::Everything)
            };
            let tests = cases.iter().filter(|case| is_covered(case)).flat_map(|case| &case.pre);
            let tests: Vec<Term> = tests.map(|&test| self.reasoner.terms.literal(test).0).collect();
            let is_kept: Vec<bool> =
                (0..cases.len()).map(|at| at != general && !is_covered(&cases[at])).collect();
            let Rest { frame, ensures, .. } = &cases[general].rest;
            let leaves_nothing = *frame == Frame::Everything
                && ensures.iter().flatten().next().is_none()
                && !is_kept.contains(&true);
            if leaves_nothing
                || self.reasoner.terms.subterms(&tests, |_| true).len() <= MAX_SUBTERMS_PER_PARTIAL_THROW
            {
                continue;
            }
            let name = &self.reasoner.env.program.class(class).name;
            self.blame_length(&format!(
                "only some of the inputs that throw `{name}` are known, and the contract does not list them"
            ));
            self.join_others(closed, &is_kept, usize::MAX);
        }
    }

    /// Whether a case that may return may also end in this exception, with nothing known of the state. It may if one of
    /// its paths throws just that. Unknown code may fail any of the JVM's own checks.
    fn may_throw_too(&self, case: &Case, class: ClassId) -> bool {
        let (env, known) = (self.reasoner.env, self.reasoner.env.program.known);
        let is_checked_by_jvm = [
            known.null_pointer_exception,
            known.array_index_out_of_bounds_exception,
            known.negative_array_size_exception,
            known.array_store_exception,
            known.class_cast_exception,
        ]
        .contains(&class);
        let throws_it = |exit: Exit| matches!(exit, Exit::Throw(it) if env.classes_of(self.reasoner.terms, self.paths.thrown_classes, it).contains(&class));
        case.rest.ensures.is_some()
            && case.rest.signals.iter().all(|signal| signal.facts.is_empty())
            && (is_checked_by_jvm && self.runs_unknown_code(&case.rest)
                || case.paths.iter().any(|path| throws_it(self.paths.all[path.0 as usize].exit)))
    }

    /// Whether it allows all that unknown code may do, and says nothing of the state after an exception.
    fn runs_unknown_code(&self, rest: &Rest) -> bool {
        let program = self.reasoner.env.program;
        let covers = |signal: &Signal| {
            program.is_subtype(Ty::class(program.known.runtime_exception), Ty::class(signal.class))
        };
        rest.frame == Frame::Everything
            && rest.ensures.is_some()
            && rest.signals.iter().all(|signal| signal.facts.is_empty())
            && rest.signals.iter().any(covers)
    }

    /// Gives the cases that run unknown code the same ways to end, so that tidying can make them one. Which of them
    /// reaches a loop or a checked exception of its own says little beside what that code may do.
    pub(super) fn level_unknown_cases(&mut self, closed: &mut Closed) {
        let rests = closed.spec.cases.iter_mut().map(|case| &mut case.rest);
        let rests: Vec<&mut Rest> = rests.filter(|rest| self.runs_unknown_code(rest)).collect();
        let classes = rests.iter().flat_map(|rest| &rest.signals).map(|signal| signal.class).collect();
        let signals: Vec<Signal> = self
            .reasoner
            .env
            .without_subclasses(classes)
            .into_iter()
            .map(|class| Signal { class, facts: Vec::new() })
            .collect();
        let diverges = rests.iter().any(|rest| rest.diverges);
        for rest in rests {
            (rest.signals, rest.diverges) = (signals.clone(), diverges);
        }
    }
}
