//! Rewriting the invariants that were found over the variables in scope at the loop, so that they can be
//! printed.

use super::LoopAnalysis;
use super::probe::assigned_locals;
use crate::java::ast::LocalId;
use crate::logic::{Effort, Epoch, Memo, Op, Term};
use crate::sp::State;
use crate::sp::condition::ConditionId;
use crate::sp::loops::{Invariant, LoopFacts, Source};
use crate::sp::reason::{View, well_defined};
use crate::sp::trace::Variable;
use crate::spec::Place;

impl<'c> LoopAnalysis<'_, 'c> {
    /// Rewrites invariants about `head` over the variables in scope, and keeps them. `names` says which
    /// hidden values are which variables; the locals that the loop leaves alone name theirs too.
    pub(super) fn record_loop(
        &mut self,
        entry: &State,
        head: &State,
        names: &[(Term, Term)],
        found: &mut [Invariant],
    ) {
        if !self.sp.looping.is_reported {
            return;
        }
        let (code, assigned) = (self.running.code, assigned_locals(self.running.code));
        let mut view = View::new(head.clone());
        for &local in code.in_scope.iter().filter(|local| !assigned.contains(local)) {
            let name = self.local_name(local);
            if let Some(value) = head
                .get(local)
                .map(|value| self.sp.terms.plain(value))
                .filter(|&value| self.sp.terms.is_secret(value))
            {
                self.name_value(&mut view, value, name);
            }
        }
        if self.sp.env.method.is_constructor {
            view.name(self.sp.env.this, self.sp.env.named_this(&mut self.sp.terms));
        }
        for &(value, name) in names {
            view.name(value, name);
        }
        let (mut invariants, mut all_invariants, mut measure) = (Vec::new(), Vec::new(), None);
        let mut known = self.sp.conditions.terms(entry.condition).to_vec();
        let mut values: Memo = names.iter().map(|&(value, name)| (name, value)).collect();
        let stated = self.stated_invariants(head, &mut values, found);
        let stated = (!stated.is_empty()).then(|| [&known[..], &stated].concat());
        for invariant in found
            .iter_mut()
            .filter(|invariant| !matches!(invariant.source, Source::Proved(_) | Source::Assumed(_)))
        {
            let before = known.len();
            let is_defined =
                !well_defined(&mut self.sp.terms, &mut self.sp.solver, &known, vec![invariant.term])
                    .is_empty();
            if invariant.source != Source::Measure {
                known.push(invariant.term);
            }
            let Some(visible) = self.sp.reasoner().visible(&mut view, invariant.term).filter(|_| is_defined)
            else {
                continue;
            };
            // The name of a hidden value, such as `((Square) s).side`, may be undefined where the value is not.
            let needs = self.sp.terms.defined(visible);
            let needs = self.sp.reasoner().instantiate(head, needs, &mut values);
            if !self.sp.reasoner().follows(&known[..before], needs, Effort::Full) {
                continue;
            }
            let term = std::mem::replace(&mut invariant.term, visible);
            all_invariants.extend((invariant.source != Source::Measure).then_some(visible));
            if invariant.source != Source::Measure
                && stated.as_ref().is_some_and(|stated| {
                    let denied = [&stated[..], &[self.sp.terms.not(term)]].concat();
                    self.sp.solver.refutes_afresh(&mut self.sp.terms, &denied)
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
        let decisions = self.sp.conditions.decisions(ConditionId::TRUE, entry.condition);
        let guard: Option<Vec<Term>> =
            decisions.into_iter().map(|decision| self.sp.reasoner().visible(&mut view, decision)).collect();
        let is_reassigned = |this: &mut Self, index: usize| {
            let (local, param) =
                (LocalId(index as u32), this.sp.env.context.param(&mut this.sp.terms, this.sp.env.id, index));
            assigned.contains(&local)
                || head.get(local).map(|value| this.sp.terms.plain(value)) != Some(param)
        };
        let facts = LoopFacts {
            anchor: code.anchor,
            guard,
            context: self.sp.given.clone(),
            invariants,
            all_invariants,
            measure,
            frame: self.sp.reasoner().written(&[head.heap]).frame,
            reassigned: (0..self.sp.env.method.arity)
                .filter(|&index| is_reassigned(self, index))
                .map(|index| index as u32)
                .collect(),
            stated: code.spec.invariants.iter().map(|clause| clause.span).collect(),
            has_measure: !code.spec.decreases.is_empty(),
        };
        self.sp.found.loops.push(facts);
    }

    /// The user's invariants that are used, about the same hidden values as ours.
    fn stated_invariants(&mut self, head: &State, values: &mut Memo, found: &[Invariant]) -> Vec<Term> {
        let is_used = |span| {
            found.iter().any(|one| [Source::Proved(span), Source::Assumed(span)].contains(&one.source))
        };
        let clauses = self.running.code.spec.invariants.iter().filter(|clause| is_used(clause.span));
        clauses
            .map(|clause| {
                let formula = self.sp.env.formulas(&mut self.sp.terms).at_loop(&clause.expr);
                self.sp.reasoner().instantiate(head, formula, values)
            })
            .collect()
    }

    /// A local that holds `h + 1` names `h` too.
    fn name_value(&mut self, view: &mut View, value: Term, name: Term) {
        let value = self.sp.terms.uncast(value);
        let (base, amount) = if self.sp.terms.ty(value).is_integral() {
            self.sp.terms.split_offset(value)
        } else {
            (value, 0)
        };
        if !view.is_named(value) && !self.sp.terms.is_by_value(value) {
            view.name(value, name);
        }
        if amount != 0 && !view.is_named(base) {
            view.name(base, self.sp.terms.offset(name, -amount));
        }
    }

    fn local_name(&mut self, local: LocalId) -> Term {
        self.sp.terms.leaf(Op::Local(local.0), self.sp.env.method.locals[local.0 as usize].ty, true)
    }

    /// A variable as an invariant names its current value, if it is in scope at the loop.
    pub(super) fn variable_name(&mut self, variable: Variable) -> Option<Term> {
        match variable {
            Variable::Local(local) => {
                self.running.code.in_scope.contains(&local).then(|| self.local_name(local))
            }
            Variable::Place(Place::Field(object, field))
                if !self.sp.env.can_read(&self.sp.terms, object, field) =>
            {
                None
            }
            Variable::Place(place) => place.read(&mut self.sp.terms, Epoch::POST),
        }
    }
}
