//! A plan restated for Hoare's rule: the closed forms are invariants, and an arbitrary iteration keeps them.
//!
//! The contract does not need this. A verifier needs the invariants, the trace shows the iteration, and the
//! user's own invariants are checked against it.

use super::follow::{Planned, Stop};
use super::{Plan, Position};
use crate::check::Arbitrary;
use crate::java::ast::LoopKind;
use crate::logic::{Binder, Effort, Epoch, Op, Term};
use crate::loops::LoopAnalysis;
use crate::loops::induction::is_bounded;
use crate::loops::probe::Scalar;
use crate::sp::State;
use crate::sp::loops::{Invariant, Source};
use crate::sp::reason::settle;
use crate::sp::trace::Event;
use crate::spec::Place;
use crate::types::Ty;

impl<'c> LoopAnalysis<'_, 'c> {
    /// Gives the invariants, for the trace. `is_safe` says that the precondition rules out overflow.
    pub(super) fn witness(
        &mut self,
        planned: Planned<'_>,
        entry: &mut State,
        stop: Stop,
        is_safe: bool,
    ) -> Vec<Invariant> {
        if !self.sp.looping.is_reported && !self.sp.ledger.as_ref().is_some_and(|ledger| ledger.keeps_goals) {
            return Vec::new();
        }
        let Planned { plan, .. } = planned;
        let (index, span) = (plan.index, self.running.code.header);
        let position = Position::of(&mut self.sp.terms, index.any.at);
        let mut head = entry.clone();
        let mut invariants = self.progress(plan, stop, position);
        for invariant in &invariants {
            self.sp.assume(&mut head, invariant.term);
        }
        self.advance(planned, &mut head, position);
        let unwrapped = if is_safe { self.computed(planned) } else { Vec::new() };
        let mut names = self.state_invariants(planned, (&head, position), &unwrapped, &mut invariants);
        self.allow_for_flags(plan, stop, &mut invariants);
        let count = index.count(&mut self.sp.terms, Ty::INT);
        if plan.counters.leading.is_none() {
            names.push((index.any.at, self.sp.terms.leaf(Op::Count, Ty::INT, false)));
        }

        self.sp.note(entry, span, Event::LoopEntry(Vec::new()));
        head.node = entry.node;
        self.sp.note(&mut head, span, Event::LoopIteration(Vec::new()));
        let mark = self.sp.jumps.len();
        let (entered, next) = self.sp.in_iteration(true, |sp| {
            let iteration = sp.iterate(self.running, head.clone(), count);
            (iteration.entered, sp.merge_states(iteration.continuing, self.running))
        });
        self.sp.jumps.truncate(mark);
        self.sp.note_repeat(next.as_slice(), span);
        if plan.flagged.is_some()
            && !next.as_ref().is_none_or(|next| self.goes_on_in_range(plan, stop, position, next))
        {
            invariants.retain(|invariant| invariant.source != Source::Flag);
        }
        let at = Arbitrary {
            entry,
            head: &head,
            entered: &entered,
            next: next.as_ref(),
            count,
            known: &[],
            is_studied: true,
        };
        // The closed form does not rest on the user's clauses.
        let spec = &self.running.code.spec;
        let mut given =
            self.check_given((&spec.invariants, false), |checker, code| checker.invariants(code, at));
        given.extend(self.check_given((&spec.decreases, false), |checker, code| {
            Vec::from_iter(checker.measure(code, at))
        }));
        invariants.extend(
            self.measure(planned, position, &entered).map(|term| Invariant { term, source: Source::Measure }),
        );
        invariants.extend(given);
        self.record_loop(entry, &head, &names, &mut invariants);
        for node in [entry.node, head.node].into_iter().filter(|_| self.sp.mode.record) {
            if let Event::LoopEntry(shown) | Event::LoopIteration(shown) =
                &mut self.sp.trace.nodes[node.0 as usize].event
            {
                shown.clone_from(&invariants);
            }
        }
        invariants
    }

    /// That the index is within its range.
    pub(super) fn range(&mut self, plan: &Plan, stop: Stop, position: Position) -> Term {
        let index = plan.index;
        let (first, is_first) = (index.start, self.sp.terms.eq(position.at, index.first));
        let (low, high) =
            if index.direction > 0 { (first, stop.position.loose) } else { (stop.position.loose, first) };
        let mut bounds = [self.sp.terms.le(low, position.edge), self.sp.terms.le(position.edge, high)];
        if stop.position.edge != stop.position.loose {
            let far = &mut bounds[usize::from(index.direction > 0)];
            *far = self.sp.terms.or(&[*far, is_first]);
        }
        self.sp.terms.and(&bounds)
    }

    /// The index is within its range, and no iteration before it has left the loop.
    fn progress(&mut self, plan: &Plan, stop: Stop, position: Position) -> Vec<Invariant> {
        let index = plan.index;
        let (passes, done) =
            (self.sp.terms.and(&plan.tests.data), index.done(&mut self.sp.terms, position.edge));
        let terms = [
            (self.range(plan, stop, position), Source::Range),
            (index.over(&mut self.sp.terms, Binder::Forall, done, Term::TRUE, passes), Source::NoExit),
        ];
        terms
            .into_iter()
            .filter(|&(term, _)| term != Term::TRUE)
            .map(|(term, source)| Invariant { term, source })
            .collect()
    }

    /// Adds what each variable and array holds. Gives the names of the hidden values in those invariants.
    fn state_invariants(
        &mut self,
        planned: Planned<'_>,
        (head, position): (&State, Position),
        unwrapped: &[(Scalar, Term)],
        invariants: &mut Vec<Invariant>,
    ) -> Vec<(Term, Term)> {
        let Planned { plan, .. } = planned;
        let mut names = Vec::new();
        for (scalar, form) in &plan.scalars {
            let Some(name) = self.variable_name(scalar.variable) else { continue };
            names.push((scalar.head, name));
            let value = self.sp.reasoner().value_of(head, scalar.variable);
            let Some(form) = form.as_ref().filter(|_| plan.counters.leading != Some(scalar.variable)) else {
                names.push((value, name));
                continue;
            };
            let plainly = [match unwrapped.iter().find(|(other, _)| other.variable == scalar.variable) {
                Some(&(_, value)) => {
                    let variable = self.sp.terms.big(scalar.head);
                    self.sp.terms.eq(variable, value)
                }
                None => self.sp.terms.holds(scalar.head, form.value),
            }];
            for &term in if form.invariants.is_empty() { &plainly[..] } else { &form.invariants } {
                let term = plan.index.place(&mut self.sp.terms, term, position);
                invariants
                    .extend((form.source != Source::Flag).then_some(Invariant { term, source: form.source }));
            }
        }
        let mut arrays: Vec<Term> = plan.sites.iter().flatten().map(|site| site.array).collect();
        arrays.dedup();
        for array in arrays {
            let (element, zero, length) =
                (self.sp.terms.var(Ty::INT), self.sp.terms.int(0), self.sp.terms.length(array));
            let mut known = self.sp.conditions.terms(head.condition).to_vec();
            known.push(self.sp.terms.in_bounds(array, element));
            let value = self.sp.reasoner().read(head, Place::Elem { array, index: element });
            let value = self.sp.terms.plain(value);
            let value = settle(&mut self.sp.terms, &mut self.sp.solver, &known, value);
            let now = self.sp.terms.elem(array, element, Epoch::POST);
            let holds = self.sp.terms.holds(now, value);
            invariants.push(Invariant {
                term: self.sp.terms.over(Binder::Forall, element, zero, length, holds),
                source: Source::Elements,
            });
        }
        names
    }

    /// Once a flag has changed, the test is reached one more time, in a state that the forms do not cover.
    fn allow_for_flags(&mut self, plan: &Plan, stop: Stop, invariants: &mut Vec<Invariant>) {
        let Some(flagged) = plan.flagged else { return };
        let each: Vec<Term> =
            plan.counters.flags.iter().map(|flag| self.sp.terms.holds(flag.head, flag.initial)).collect();
        let (index, stays) = (plan.index, self.sp.terms.and(&each));
        for invariant in invariants.iter_mut() {
            invariant.term = self.sp.terms.implies(stays, invariant.term);
        }
        let (passes, done) =
            (self.sp.terms.and(&plan.tests.data), index.done(&mut self.sp.terms, index.any.edge));
        let both = [flagged, index.over(&mut self.sp.terms, Binder::Forall, done, Term::TRUE, passes)];
        let (both, range) = (self.sp.terms.and(&both), index.done(&mut self.sp.terms, stop.position.loose));
        let some = index.over(&mut self.sp.terms, Binder::Exists, range, Term::TRUE, both);
        invariants.push(Invariant { term: self.sp.terms.or(&[stays, some]), source: Source::Flag });
    }

    /// Whether each iteration that goes on is in the range that the flag's invariant speaks of. It is not
    /// where the range ends just because the flag changes there.
    fn goes_on_in_range(&mut self, plan: &Plan, stop: Stop, position: Position, next: &State) -> bool {
        let (from, to) = plan.index.done(&mut self.sp.terms, stop.position.loose);
        let bounds = [self.sp.terms.le(from, position.edge), self.sp.terms.lt(position.edge, to)];
        let is_inside = self.sp.terms.and(&bounds);
        self.sp.reasoner().proves(next, is_inside, Effort::Full)
    }

    fn measure(&mut self, planned: Planned<'_>, position: Position, entered: &[State]) -> Option<Term> {
        let Planned { plan, .. } = planned;
        let is_for_each =
            matches!(self.running.code.kind, LoopKind::EachElement { .. } | LoopKind::EachItem { .. });
        let limit = plan.tests.limits[0].stop;
        let (high, low) =
            if plan.index.direction > 0 { (limit, position.edge) } else { (position.edge, limit) };
        let measure = self.sp.terms.sub(high, low);
        let measure = self.sp.terms.collect_like(measure);
        (!is_for_each && plan.flagged.is_none() && is_bounded(&mut self.sp.reasoner(), measure, entered, &[]))
            .then_some(measure)
    }
}
