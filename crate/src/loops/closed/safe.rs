//! Safe arithmetic: the precondition under which no iteration of a loop overflows.
//!
//! Each variable with a closed form must stay in the range of its type, and so must each other operation of an
//! arbitrary iteration. That gives one `\forall` for each, and `demand` looks for a shorter way to say them.

use super::demand::{Demand, Shortener};
use super::follow::{Planned, Stop};
use super::{Form, Position};
use crate::limits::loops::MAX_SUBTERMS_PER_LOOP_PRECONDITION;
use crate::logic::{Effort, Parts, Term};
use crate::loops::LoopAnalysis;
use crate::loops::probe::Scalar;
use crate::options::Arithmetic;
use crate::sp::State;
use crate::sp::condition::ConditionId;
use crate::sp::executor::Operation;
use crate::sp::loops::Source;
use crate::sp::reason::well_defined;
use crate::types::Ty;

impl Form {
    /// Whether it is built by adding or multiplying, and so might wrap.
    fn is_computed(&self) -> bool {
        matches!(self.source, Source::Counter(_) | Source::Total(_))
    }
}

impl LoopAnalysis<'_, '_> {
    /// Keeps only the inputs on which the loop does not overflow before `stop`, if a precondition can say which they
    /// are. True if it did. Within an outer loop, the condition is handed to that loop.
    pub(super) fn rule_out_overflow(&mut self, planned: Planned<'_>, state: &mut State, stop: Stop) -> bool {
        let is_outermost = self.sp.can_narrow(state);
        if self.sp.env.context.options.arithmetic != Arithmetic::Safe
            || self.sp.ledger.is_some()
            || !is_outermost && self.sp.looping.operations.is_none()
        {
            return false;
        }
        let cautions = self.sp.found.cautions.len();
        let demands = self.demands(planned, state, stop);
        let known = self.sp.conditions.terms(state.condition).to_vec();
        let mut shortener =
            Shortener { terms: &mut self.sp.terms, solver: &mut self.sp.solver, known: &known };
        let (condition, is_weakest) = shortener.condition(demands);
        let span = self.running.code.header;
        if is_outermost && !self.can_require(&known, condition) {
            self.sp.found.cautions.truncate(cautions);
            return false;
        }
        for part in self.sp.terms.conjuncts(condition) {
            self.sp.require_no_overflow(state, (part, Term::NULL), span);
        }
        let may_leave_early = !planned.plan.tests.data.is_empty() || planned.plan.flagged.is_some();
        if condition != Term::TRUE && (may_leave_early || !is_weakest) {
            self.sp.found.caution(span, "in this loop");
        }
        if !is_outermost {
            return false;
        }
        self.note_final_values(planned, state, stop);
        true
    }

    fn can_require(&mut self, known: &[Term], condition: Term) -> bool {
        let (terms, solver) = (&mut self.sp.terms, &mut self.sp.solver);
        !terms.is_secret(condition)
            && terms.subterms(&[condition], |_| true).len() <= MAX_SUBTERMS_PER_LOOP_PRECONDITION
            && !well_defined(terms, solver, known, vec![condition]).is_empty()
            && !solver.refutes(terms, &[known, &[condition]].concat(), Effort::Quick)
    }

    /// The variables whose closed forms might wrap, each with its form on unbounded integers.
    pub(super) fn computed(&mut self, planned: Planned<'_>) -> Vec<(Scalar, Term)> {
        let mut all = Vec::new();
        for (scalar, form) in &planned.plan.scalars {
            let Some(form) = form.as_ref().filter(|form| form.is_computed()) else { continue };
            if matches!(self.sp.terms.ty(scalar.head), Ty::INT | Ty::LONG)
                && planned.plan.counters.leading != Some(scalar.variable)
                && self.sp.terms.subterms(&[form.value], |_| true).len() <= MAX_SUBTERMS_PER_LOOP_PRECONDITION
            {
                all.push((*scalar, self.sp.terms.unwrapped(form.value)));
            }
        }
        all
    }

    /// What must hold for nothing to overflow.
    fn demands(&mut self, planned: Planned<'_>, entry: &State, stop: Stop) -> Vec<Demand> {
        let (index, computed) = (planned.plan.index, self.computed(planned));
        let variable = self.sp.terms.var(Ty::INT);
        let (from, to) = index.done(&mut self.sp.terms, stop.position.loose);
        let mut demands = Vec::new();
        for &(scalar, value) in &computed {
            let fits = self.sp.terms.fits(value, self.sp.terms.ty(scalar.head));
            // The first value, and that after each iteration.
            let first = index.at(&mut self.sp.terms, fits, index.first);
            let [from, to] = [from, to].map(|bound| self.sp.terms.offset(bound, index.direction));
            let body = index.at(&mut self.sp.terms, fits, variable);
            demands.extend([
                Demand::Once(first),
                Demand::Each(variable, Parts { from, to, filter: Term::TRUE, body }),
            ]);
        }
        let (head, operations, updates) = self.operations(planned, entry, stop, &computed);
        let is_inside = self.sp.terms.within(from, index.any.at, to);
        let inside = [self.sp.conditions.terms(head.condition), &[is_inside]].concat();
        for Operation { condition, fits, value } in operations {
            let known = self.sp.conditions.terms(condition).to_vec();
            if self.sp.reasoner().follows(&known, fits, Effort::Quick) {
                continue;
            }
            let tests = self.sp.conditions.decisions(head.condition, condition);
            let mut tests: Vec<Term> = tests.into_iter().map(|test| self.sp.terms.plain(test)).collect();
            // The iteration that leaves may get this far too.
            if !self.sp.reasoner().follows(&known, is_inside, Effort::Full) {
                let reached = self.sp.terms.and(&tests);
                let last = self.sp.terms.implies(reached, fits);
                demands.push(Demand::Once(index.place(&mut self.sp.terms, last, stop.position)));
            }
            if !updates.contains(&value) {
                tests.retain(|&test| !self.sp.reasoner().follows(&inside, test, Effort::Full));
                let [filter, body] = [self.sp.terms.and(&tests), fits]
                    .map(|part| index.at(&mut self.sp.terms, part, variable));
                demands.push(Demand::Each(variable, Parts { from, to, filter, body }));
            }
        }
        demands
    }

    /// Runs an arbitrary iteration. Gives its first state, its operations, and the values that it may leave in the
    /// `computed` variables.
    fn operations(
        &mut self,
        planned: Planned<'_>,
        entry: &State,
        stop: Stop,
        computed: &[(Scalar, Term)],
    ) -> (State, Vec<Operation>, Vec<Term>) {
        let index = planned.plan.index;
        let (mut head, position) = (entry.clone(), Position::of(&mut self.sp.terms, index.any.at));
        let range = self.range(planned.plan, stop, position);
        self.sp.assume(&mut head, range);
        self.aside(false, |this| {
            this.advance(planned, &mut head, position);
            this.sp.looping.operations = Some(Vec::new());
            let count = index.count(&mut this.sp.terms, Ty::INT);
            let mut updates = Vec::new();
            for state in this.sp.iterate(this.running, head.clone(), count).continuing {
                for (scalar, _) in computed {
                    let value = this.sp.reasoner().value_of(&state, scalar.variable);
                    updates.extend(this.sp.terms.arms(this.sp.terms.plain(value)));
                }
            }
            (head, this.sp.looping.operations.take().unwrap_or_default(), updates)
        })
    }

    /// Tells the printer that the last values fit, which it might not see from the shortened condition.
    fn note_final_values(&mut self, planned: Planned<'_>, state: &State, stop: Stop) {
        let decisions = self.sp.conditions.decisions(ConditionId::TRUE, state.condition);
        let reached = self.sp.terms.and(&decisions);
        for (scalar, value) in self.computed(planned) {
            let fits = self.sp.terms.fits(value, self.sp.terms.ty(scalar.head));
            let fits = planned.plan.index.place(&mut self.sp.terms, fits, stop.position);
            let lemma = self.sp.terms.implies(reached, fits);
            self.sp.found.lemmas.push(self.sp.terms.plain(lemma));
        }
    }
}
