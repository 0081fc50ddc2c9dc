//! The invariants that were found, in the words of the code at the loop, so that they can be printed.

use super::Running;
use super::probe::assigned_locals;
use crate::java::ast::LocalId;
use crate::logic::{Effort, Epoch, Memo, Op, Term};
use crate::source::Span;
use crate::sp::close::View;
use crate::sp::condition::ConditionId;
use crate::sp::heap::HeapId;
use crate::sp::trace::Variable;
use crate::sp::{Executor, State};
use crate::spec::{Frame, Place};
use crate::types::Ty;

/// Where an invariant comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The user wrote it here, and it was proved.
    Proved(Span),
    /// The user wrote it here, and it was neither proved nor refuted.
    Assumed(Span),
    /// The index stays between its first value and its limit.
    Range,
    /// The variable changes by the same amount in each iteration.
    Counter(Variable),
    /// The variable adds up, multiplies or counts.
    Total(Variable),
    /// The variable keeps the least or the greatest value.
    Extreme(Variable),
    /// The variable keeps the first or last match, or whether there was one.
    Match(Variable),
    /// The elements are written one after the other.
    Elements,
    /// No earlier iteration left the loop.
    NoExit,
    /// A flag ends the loop once it changes.
    Flag,
    /// A guess that was proved to hold on entry and to be kept.
    Candidate,
    /// It is no invariant but a `decreases` clause: a number that each iteration makes smaller.
    Measure,
}

#[derive(Clone, Copy, Debug)]
pub struct Invariant {
    /// Over `Op::Local` and the post-state, where the code at the loop can say it.
    pub term: Term,
    pub source: Source,
}

/// What holds at a loop when it is reached in one way. Each way has one of these.
#[derive(Clone, Debug)]
pub struct LoopFacts {
    /// As in `Loop`.
    pub anchor: u32,
    /// The conditions under which it is reached this way, unless the code cannot say them.
    pub guard: Option<Vec<Term>>,
    /// What is known there anyway.
    pub context: Vec<Term>,
    /// Each is defined after the guard and those before it.
    pub invariants: Vec<Term>,
    /// The same, with those that follow from the user's.
    pub all_invariants: Vec<Term>,
    pub measure: Option<Term>,
    /// What may have been written since the method began.
    pub frame: Frame,
    /// The parameters that may no longer have their entry values.
    pub reassigned: Vec<u32>,
    /// The user's invariants at the loop.
    pub stated: Vec<Span>,
    pub has_measure: bool,
}

impl<'c> Executor<'c> {
    /// Puts invariants about `head` into the words of the code, and keeps them. `names` says which hidden
    /// values are which variables; the locals that the loop leaves alone name theirs too.
    pub(super) fn record_loop(
        &mut self,
        running: Running<'c>,
        entry: &State,
        head: &State,
        names: &[(Term, Term)],
        found: &mut [Invariant],
    ) {
        if !self.keeps_loops {
            return;
        }
        let (code, assigned) = (running.code, assigned_locals(running.code));
        let mut view = View::new(head.clone());
        for &local in code.in_scope.iter().filter(|local| !assigned.contains(local)) {
            let name = self.local_name(local);
            if let Some(value) =
                head.get(local).map(|value| self.terms.plain(value)).filter(|&value| self.is_secret(value))
            {
                self.name_value(&mut view, value, name);
            }
        }
        if self.method.is_constructor {
            view.name(self.this, self.terms.leaf(Op::This, Ty::class(self.method.class), false));
        }
        for &(value, name) in names {
            view.name(value, name);
        }
        let (mut invariants, mut all_invariants, mut measure) = (Vec::new(), Vec::new(), None);
        let mut known = self.conditions.terms(entry.condition).to_vec();
        let mut values: Memo = names.iter().map(|&(value, name)| (name, value)).collect();
        let stated = self.stated_invariants(running, head, &mut values, found);
        let stated = (!stated.is_empty()).then(|| [&known[..], &stated].concat());
        for invariant in found
            .iter_mut()
            .filter(|invariant| !matches!(invariant.source, Source::Proved(_) | Source::Assumed(_)))
        {
            let before = known.len();
            let is_defined = !self.well_defined(&known, vec![invariant.term]).is_empty();
            if invariant.source != Source::Measure {
                known.push(invariant.term);
            }
            let Some(visible) = self.visible(&mut view, invariant.term).filter(|_| is_defined) else {
                continue;
            };
            // The name of a hidden value, such as `((Square) s).side`, may be undefined where the value is not.
            let needs = self.terms.defined(visible);
            let needs = self.instantiate(head, needs, &mut values);
            if !self.solver.proves(&mut self.terms, &known[..before], needs, Effort::Full) {
                continue;
            }
            let term = std::mem::replace(&mut invariant.term, visible);
            all_invariants.extend((invariant.source != Source::Measure).then_some(visible));
            if invariant.source != Source::Measure
                && stated.as_ref().is_some_and(|stated| {
                    let denied = [&stated[..], &[self.terms.not(term)]].concat();
                    self.solver.refutes_afresh(&mut self.terms, &denied)
                })
            {
                continue;
            }
            if invariant.source == Source::Measure {
                measure = Some(visible)
            } else {
                invariants.push(visible)
            }
        }
        let decisions = self.conditions.decisions(ConditionId::TRUE, entry.condition);
        let guard: Option<Vec<Term>> =
            decisions.into_iter().map(|decision| self.visible(&mut view, decision)).collect();
        let is_reassigned = |this: &mut Self, index: usize| {
            let (local, param) = (LocalId(index as u32), this.context.param(&mut this.terms, this.id, index));
            assigned.contains(&local) || head.get(local).map(|value| this.terms.plain(value)) != Some(param)
        };
        let facts = LoopFacts {
            anchor: code.anchor,
            guard,
            context: self.given.clone(),
            invariants,
            all_invariants,
            measure,
            frame: self.written(HeapId::ENTRY, &[head.heap]).frame,
            reassigned: (0..self.method.arity)
                .filter(|&index| is_reassigned(self, index))
                .map(|index| index as u32)
                .collect(),
            stated: code.spec.invariants.iter().map(|clause| clause.span).collect(),
            has_measure: !code.spec.decreases.is_empty(),
        };
        self.loops.push(facts);
    }

    /// The user's invariants that are used, about the same hidden values as ours.
    fn stated_invariants(
        &mut self,
        running: Running<'c>,
        head: &State,
        values: &mut Memo,
        found: &[Invariant],
    ) -> Vec<Term> {
        let is_used = |span| {
            found.iter().any(|one| [Source::Proved(span), Source::Assumed(span)].contains(&one.source))
        };
        let clauses = running.code.spec.invariants.iter().filter(|clause| is_used(clause.span));
        clauses
            .map(|clause| {
                let formula = self.loop_formula(clause);
                self.instantiate(head, formula, values)
            })
            .collect()
    }

    /// A local that holds `h + 1` names `h` too.
    fn name_value(&mut self, view: &mut View, value: Term, name: Term) {
        let value = self.terms.uncast(value);
        let (base, amount) =
            if self.terms.ty(value).is_integral() { self.terms.split_offset(value) } else { (value, 0) };
        if !view.is_named(value) && !self.terms.is_by_value(value) {
            view.name(value, name);
        }
        if amount != 0 && !view.is_named(base) {
            view.name(base, self.terms.offset(name, -amount));
        }
    }

    fn local_name(&mut self, local: LocalId) -> Term {
        self.terms.leaf(Op::Local(local.0), self.method.locals[local.0 as usize].ty, true)
    }

    /// A variable as an invariant names its current value, if it is in scope at the loop.
    pub(super) fn variable_name(&mut self, running: Running<'c>, variable: Variable) -> Option<Term> {
        match variable {
            Variable::Local(local) => running.code.in_scope.contains(&local).then(|| self.local_name(local)),
            Variable::Place(Place::Field(object, field)) if !self.can_read(object, field) => None,
            Variable::Place(place) => place.read(&mut self.terms, Epoch::POST),
        }
    }
}
