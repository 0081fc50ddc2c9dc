//! Rewriting the invariants that were found over the variables in scope at the loop, so that they can be
//! printed.

use super::LoopAnalysis;
use super::probe::assigned_locals;
use crate::java::ast::LocalId;
use crate::logic::{Effort, Epoch, Memo, Op, Term};
use crate::sp::State;
use crate::sp::condition::ConditionId;
use crate::sp::loops::{Invariant, LoopFacts, Source, StatedAtLoop};
use crate::sp::reason::View;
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
        let (code, assigned) = (self.running.code, assigned_locals(self.sp.env, self.running.code));
        let mut view = self.view_at(head, &assigned, names);
        let mut values: Memo = names.iter().map(|&(value, name)| (name, value)).collect();
        let mut known = self.sp.reasoner().facts(entry);
        let stated = self.stated_invariants(head, &mut values, found);
        let stated = (!stated.is_empty()).then(|| [&known[..], &stated].concat());
        let (mut invariants, mut measure) = (Vec::new(), None);
        for invariant in found
            .iter_mut()
            .filter(|invariant| !matches!(invariant.source, Source::Proved(_) | Source::Assumed(_)))
        {
            let mut reasoner = self.sp.reasoner();
            // It is the clause as printed that must be defined: `((Square) s).side` may be undefined where
            // the hidden value that it names is not.
            let visible = reasoner.visible(&mut view, invariant.term).filter(|&visible| {
                let needs = reasoner.terms.defined(visible);
                let needs = reasoner.instantiate(head, needs, &mut values);
                reasoner.follows(&known, needs, Effort::Full)
            });
            if invariant.source == Source::Measure {
                measure = visible.or(measure);
            } else {
                known.push(invariant.term);
                invariants.extend(visible);
            }
            invariant.term = visible.unwrap_or(invariant.term);
        }
        let decisions = self.sp.conditions.decisions(ConditionId::TRUE, entry.condition);
        let (required, decisions): (Vec<Term>, Vec<Term>) =
            decisions.into_iter().partition(|test| self.sp.found.required.contains(test));
        let required =
            required.into_iter().filter_map(|test| self.sp.reasoner().visible(&mut view, test)).collect();
        self.sp.found.required_at_loops.push(required);
        let facts = LoopFacts {
            anchor: code.anchor,
            guard: decisions.into_iter().map(|test| self.sp.reasoner().visible(&mut view, test)).collect(),
            context: self.sp.given.clone(),
            all_invariants: invariants.clone(),
            invariants,
            measure,
            frame: self.sp.reasoner().written(&[head.heap]).frame,
            reassigned: self.reassigned_parameters(head, &assigned),
            stated: code.spec.invariants.iter().map(|clause| clause.span).collect(),
            has_measure: !code.spec.decreases.is_empty(),
        };
        self.sp.found.loops.push(facts);
        let has_filled_arrays = found.iter().any(|invariant| invariant.source == Source::Elements);
        let stated =
            stated.map(|facts| StatedAtLoop { facts, head: head.clone(), values, has_filled_arrays });
        self.sp.found.stated_at_loops.push(stated);
    }

    /// What the code at the loop can name.
    fn view_at(&mut self, head: &State, assigned: &[LocalId], names: &[(Term, Term)]) -> View {
        let mut view = View::new(head.clone());
        for &local in self.running.code.in_scope.iter().filter(|local| !assigned.contains(local)) {
            let name = self.local_name(local);
            if let Some(value) = head.get(local).filter(|&value| self.sp.terms.is_secret(value)) {
                self.name_value(&mut view, self.sp.terms.plain(value), name);
            }
        }
        if self.sp.env.method.is_constructor {
            view.name(self.sp.env.this, self.sp.env.named_this(&mut self.sp.terms));
        }
        for &(value, name) in names {
            view.name(value, name);
        }
        view
    }

    fn reassigned_parameters(&mut self, head: &State, assigned: &[LocalId]) -> Vec<u32> {
        let (env, terms) = (self.sp.env, &mut self.sp.terms);
        let is_reassigned = |&index: &u32| {
            let (local, on_entry) = (LocalId(index), env.context.param(terms, env.id, index as usize));
            assigned.contains(&local) || head.get(local).map(|value| terms.plain(value)) != Some(on_entry)
        };
        (0..env.method.arity as u32).filter(is_reassigned).collect()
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
