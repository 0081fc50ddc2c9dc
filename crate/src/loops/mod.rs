//! Loop analysis. It depends only on what one iteration does, never on how the loop is written.
//!
//! 1. `probe` runs an iteration from an arbitrary state, to learn what the loop writes.
//! 2. `closed` looks for the state after any number of iterations, and for the iteration that leaves.
//! 3. `unroll` runs a loop with a small constant bound as it stands.
//! 4. Otherwise `hoare` forgets what the loop writes, and keeps the invariants that `induction` proves.

mod candidates;
mod closed;
mod hoare;
mod induction;
mod patterns;
mod probe;
mod record;
mod unroll;

use self::probe::Probe;
use crate::check::LoopChecker;
use crate::duty::{Duty, Kind};
use crate::java::ast::{Clause, Loop, Stmt};
use crate::limits::loops::MAX_ALWAYS_UNROLLED_ITERATIONS;
use crate::logic::Effort;
use crate::options::Arithmetic;
use crate::report::ReasonKind;
use crate::sp::executor::{Executor, Purpose, execute};
use crate::sp::loops::{Invariant, Source};
use crate::sp::proof::Reliance;
use crate::sp::rules::{LoopRule, Running};
use crate::sp::state::Jump;
use crate::sp::termination::Domain;
use crate::sp::{Cause, Context, Execution, Mode, State};
use crate::types::{MethodId, Ty};

impl<'c> Execution<'c> {
    /// Executes a body, with its loops analysed as above.
    pub fn run(context: &'c Context<'c>, id: MethodId, body: &'c [Stmt], mode: Mode) -> Execution<'c> {
        Execution::run_for(context, id, body, (mode, Purpose::Summary), None)
    }

    /// As `run`. The method's calls to itself end on the inputs in `domain`; without one, on all.
    pub(crate) fn run_for(
        context: &'c Context<'c>,
        id: MethodId,
        body: &'c [Stmt],
        how: (Mode, Purpose),
        domain: Option<&Domain>,
    ) -> Execution<'c> {
        let rule: LoopRule = |sp, running, entry| LoopAnalysis { sp, running }.whole_loop(entry);
        execute(context, id, body, how, domain, rule)
    }
}

/// The analysis of one loop, reached in one way.
struct LoopAnalysis<'e, 'c> {
    /// Runs the iterations.
    sp: &'e mut Executor<'c>,
    running: Running<'c>,
}

impl<'c> LoopAnalysis<'_, 'c> {
    fn whole_loop(&mut self, entry: State) -> Vec<State> {
        let unmet_calls = self.sp.looping.unmet_calls;
        let probe = self.probe(&entry);
        // The probe knows nothing of the loop's variables, so it cannot see that a call meets its
        // precondition. Then the loop is tried as if all calls did, and that is kept if it shows that they do.
        if self.sp.looping.unmet_calls != unmet_calls {
            self.sp.renew_ration();
            let is_met = self.aside(false, |this| {
                let (_, unmet) = this.assuming_preconditions(entry.clone());
                unmet.iter().all(|state| this.sp.reasoner().is_dead(state, Effort::Full))
            });
            if is_met {
                return self.assuming_preconditions(entry).0;
            }
        }
        self.by_best_rule(entry, probe)
    }

    /// The states that leave the loop, and those that first call a method outside its precondition.
    fn assuming_preconditions(&mut self, entry: State) -> (Vec<State>, Vec<State>) {
        let (mark, before) = (self.sp.jumps.len(), self.sp.looping.assumes_preconditions);
        self.sp.looping.assumes_preconditions = true;
        let probe = self.probe(&entry);
        let leaving = self.by_best_rule(entry, probe);
        self.sp.looping.assumes_preconditions = before;
        let unmet = self.sp.jumps.extract_if(mark.., |(_, jump)| *jump == Jump::Unmet);
        (leaving, unmet.map(|(state, _)| state).collect())
    }

    fn by_best_rule(&mut self, entry: State, probe: Probe) -> Vec<State> {
        let attempt = self.sp.ledger.as_ref().map(|ledger| &ledger.attempt);
        if attempt.is_some_and(|attempt| attempt.goes_by_invariants)
            && !self.running.code.spec.invariants.is_empty()
        {
            return self.hoare(entry, &probe);
        }
        let plan = self.plan(&entry, &probe);
        let iterations = plan.as_ref().and_then(|plan| plan.constant_length(&mut self.sp.terms));
        let is_complete = plan.as_ref().is_some_and(|plan| plan.is_complete());
        let may_unroll = !probe.shape.is_everything && (plan.is_none() || iterations.is_some());
        let is_short = iterations.is_some_and(|count| count <= MAX_ALWAYS_UNROLLED_ITERATIONS);
        let summarise = |this: &mut LoopAnalysis<'_, 'c>, entry: State| match &plan {
            Some(plan) => this.follow_plan(entry, &probe, plan),
            None => this.hoare(entry, &probe),
        };
        if may_unroll && (is_short || !is_complete) && self.can_unroll(&entry) {
            // A verifier does not unroll, so it still needs the invariants.
            if self.sp.looping.is_reported {
                let (running, overflows) = (self.running, self.sp.found.overflows.len());
                self.sp.without_goals(|sp| {
                    LoopAnalysis { sp, running }.aside(true, |this| summarise(this, entry.clone()))
                });
                // The real iterations put their conditions into the precondition.
                if self.sp.env.context.options.arithmetic == Arithmetic::Safe {
                    self.sp.found.overflows.truncate(overflows);
                }
            }
            return self.unroll(entry);
        }
        summarise(self, entry)
    }

    /// See `Executor::aside`.
    fn aside<R>(&mut self, is_kept: bool, run: impl FnOnce(&mut LoopAnalysis<'_, 'c>) -> R) -> R {
        self.sp.aside(is_kept, |sp| run(&mut LoopAnalysis { sp, running: self.running }))
    }

    /// Gives those of the user's `clauses` that pass `check`, and reports the others. If the contract `rests_on` the
    /// clauses, those that were not proved become its assumptions.
    fn check_given(
        &mut self,
        (clauses, rests_on): (&[Clause], bool),
        check: impl FnOnce(&mut LoopChecker<'_, 'c>, &Loop) -> Vec<Invariant>,
    ) -> Vec<Invariant> {
        let attempt = self.sp.ledger.as_ref().map(|ledger| ledger.attempt.clone());
        let mut checker = LoopChecker::new(self.sp.reasoner(), attempt);
        let passed = check(&mut checker, self.running.code);
        let faults = checker.faults;
        if let Some(ledger) = &mut self.sp.ledger {
            let is_proved = |span| passed.iter().any(|one| one.source == Source::Proved(span));
            let open = clauses.iter().map(|clause| clause.span).filter(|&span| !is_proved(span));
            ledger.open_at_loops.extend(open.filter(|_| self.sp.looping.is_reported));
            // Even a proved invariant was proved with the help of the others.
            for one in passed.iter().filter(|one| self.sp.terms.ty(one.term) == Ty::BOOLEAN) {
                if let Source::Assumed(from) = one.source {
                    let duty = Duty::at(Kind::LoopInvariant, from);
                    ledger.reliances.insert(Reliance { from, method: self.sp.env.id, duty });
                }
            }
        }
        if !self.sp.looping.is_reported {
            return passed;
        }
        let found = &mut self.sp.found;
        for fault in faults {
            if !found.faults.iter().any(|known| known.span == fault.span) {
                found.faults.push(fault);
            }
        }
        for &Invariant { source, .. } in &passed {
            self.sp.trace.stated.push(source);
            if let Source::Assumed(span) = source
                && rests_on
                && !found.assumptions.iter().any(|known| known.span == span)
            {
                let clause = self.sp.env.quote(span);
                let message = format!("{clause} is used, though it was neither proved nor refuted");
                found.assumptions.push(Cause { kind: ReasonKind::Annotation, span, message });
            }
        }
        passed
    }
}
