//! The safety net for assumptions that contradict each other.
//!
//! A path is described under what we assume: that unmarked references are not null, that the user's unproved
//! clauses hold, and the JDK facts. If those clash, anything follows, even that the method has no outcome.
//! Such a case says nothing instead.

use super::{Closer, Group};
use crate::logic::{Effort, Solver, Term, Verdict};
use crate::report::ReasonKind;
use crate::sp::condition::ConditionId;
use crate::sp::{Cause, Env, Execution, causes};
use crate::spec::{Case, Frame, Rest, Signal};

/// Whether a case that some input may take lets the method neither return, nor throw, nor run forever.
pub(crate) fn has_no_outcome(case: &Case) -> bool {
    !case.pre.contains(&Term::FALSE)
        && !case.rest.diverges
        && case.rest.promises().all(|clauses| clauses.contains(&Term::FALSE))
}

impl Execution<'_> {
    /// What is left to promise after a clash. The reason is recorded.
    pub(crate) fn give_up(&mut self) -> Rest {
        give_up(self.env(), &mut self.causes, &mut self.solver)
    }
}

impl Closer<'_, '_> {
    /// Whether assumed facts rule out every path of the group, though there is an input that takes one.
    pub(super) fn have_facts_clashed(&mut self, group: &Group) -> bool {
        let reasoner = &mut self.reasoner;
        let given = self.paths.given.iter().flat_map(|&clause| reasoner.terms.conjuncts(clause)).count();
        let are_dead = group.paths.iter().all(|&path| {
            let state = &self.paths.all[path].state;
            let conjuncts = reasoner.conditions.since(ConditionId::TRUE, state.condition);
            conjuncts.iter().filter(|part| !part.is_decision).count() > given
                && reasoner.is_dead(state, Effort::Quick)
        });
        let pre = [self.paths.given, &group.pre].concat();
        are_dead && matches!(reasoner.solver.solve(reasoner.terms, &pre), Verdict::Sat(_))
    }

    pub(super) fn give_up(&mut self) -> Rest {
        give_up(self.reasoner.env, self.causes, self.reasoner.solver)
    }
}

fn give_up(env: Env<'_>, causes: &mut Vec<Cause>, solver: &mut Solver) -> Rest {
    causes::blame(causes, solver, ReasonKind::Annotation, env.method.name_span, || {
        "what is assumed on one path contradicts itself, as when a `non_null` field is null or a callee breaks its \
         contract, so nothing is promised there"
            .to_owned()
    });
    let classes = env.method.throws.iter().copied().chain([env.program.known.runtime_exception]).collect();
    let signals =
        env.without_subclasses(classes).into_iter().map(|class| Signal { class, facts: Vec::new() });
    Rest { frame: Frame::Everything, ensures: Some(Vec::new()), signals: signals.collect(), diverges: false }
}
