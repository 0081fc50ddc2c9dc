//! Counters, which move by the same amount in each iteration, and flags, which keep their first value
//! until they end the loop. Both are guessed from the probe, and verified on the trial.

use super::{Form, Index, Position};
use crate::java::ast::{ExprKind, LoopKind};
use crate::java::walk::{Node, descendants};
use crate::limits::loops::MAX_FLAG_CHOICE_LEVELS;
use crate::logic::{Effort, Op, Operator, Term};
use crate::loops::LoopAnalysis;
use crate::loops::patterns::{passed_tests, stride};
use crate::loops::probe::{Probe, Scalar};
use crate::sp::State;
use crate::sp::loops::Source;
use crate::sp::reason::{settle, unbounded};
use crate::sp::rules::Running;
use crate::sp::trace::Variable;
use crate::types::Ty;

#[derive(Default)]
pub(super) struct Counters {
    /// Each counter with its stride.
    pub strides: Vec<(Scalar, Term)>,
    pub flags: Vec<Scalar>,
    /// The variables that only ever take the index.
    pub followers: Vec<Scalar>,
    /// The counter that is the index, if one is.
    pub leading: Option<Variable>,
}

impl<'c> LoopAnalysis<'_, 'c> {
    pub(super) fn guess_counters(&mut self, entry: &State, probe: &Probe) -> Option<(Index, Counters)> {
        let next = probe.next.as_ref()?;
        let tested = tested_locals(self.running);
        let mut counters = Counters::default();
        let mut uneven = Vec::new();
        for &scalar in &probe.scalars {
            let after = self.sp.reasoner().value_of(next, scalar.variable);
            if let Some(stride) = stride(&mut self.sp.terms, scalar.head, after, probe.since) {
                counters.strides.push((scalar, stride));
            } else if tested.contains(&scalar.variable) {
                let is_reset =
                    self.sp.terms.arms(after).iter().any(|&arm| !self.sp.terms.mentions(arm, &[scalar.head]));
                if is_reset || self.sp.terms.ty(after) == Ty::BOOLEAN {
                    counters.flags.push(scalar)
                } else {
                    uneven.push((scalar, after))
                }
            }
        }
        // A counter may stand still in the iteration that sets a flag.
        for (scalar, after) in uneven.into_iter().filter(|_| !counters.flags.is_empty()) {
            let arms = self.sp.terms.arms(after);
            let strides = arms
                .into_iter()
                .filter_map(|arm| stride(&mut self.sp.terms, scalar.head, arm, probe.since))
                .collect::<Vec<_>>();
            counters.strides.extend(
                strides
                    .into_iter()
                    .find(|&stride| self.sp.terms.as_int(stride) != Some(0))
                    .map(|stride| (scalar, stride)),
            );
        }
        let tests = passed_tests(&self.sp.terms, &self.sp.conditions, &probe.head, next);
        let is_unit = |&&(scalar, stride): &&(Scalar, Term)| {
            self.sp.terms.ty(scalar.head) == Ty::INT && matches!(self.sp.terms.as_int(stride), Some(1 | -1))
        };
        let is_counted =
            matches!(self.running.code.kind, LoopKind::EachElement { .. } | LoopKind::EachItem { .. });
        let units: Vec<(Scalar, Term)> = counters.strides.iter().filter(is_unit).copied().collect();
        let in_test =
            |test: &Term| units.iter().find(|(scalar, _)| self.sp.terms.mentions(*test, &[scalar.head]));
        let leading = tests.iter().find_map(in_test).copied().filter(|_| !is_counted);
        if counters.strides.is_empty() && !is_counted {
            return None;
        }
        counters.leading = leading.map(|(scalar, _)| scalar.variable);
        let at = self.sp.terms.hidden(Ty::INT, false);
        let any = Position {
            at,
            edge: self.sp.terms.hidden(Ty::BIG, false),
            loose: self.sp.terms.hidden(Ty::BIG, false),
        };
        let first = leading.map_or(self.sp.terms.int(0), |(scalar, _)| scalar.initial);
        let direction = leading.and_then(|(_, stride)| self.sp.terms.as_int(stride)).unwrap_or(1);
        self.sp.trace.unknowns.extend(counters.leading.map(|variable| (at, variable)));
        if let Some((leading, _)) = leading {
            counters.followers = probe
                .scalars
                .iter()
                .copied()
                .filter(|&scalar| self.follows_index(scalar, leading.head, next))
                .collect();
        }
        let on_entry = self.sp.conditions.terms(entry.condition).to_vec();
        Some((
            Index {
                first,
                start: unbounded(&mut self.sp.terms, &mut self.sp.solver, &on_entry, first),
                direction,
                any,
            },
            counters,
        ))
    }

    pub(super) fn counter_form(&mut self, index: Index, counters: &Counters, scalar: Scalar) -> Option<Form> {
        let form = |value, source| Form { value, source, invariants: Vec::new(), needs: Term::TRUE };
        if counters.flags.iter().any(|flag| flag.variable == scalar.variable) {
            return Some(form(scalar.initial, Source::Flag));
        }
        let &(_, stride) =
            counters.strides.iter().find(|(counter, _)| counter.variable == scalar.variable)?;
        let ty = self.sp.terms.ty(scalar.head);
        let count = index.count(&mut self.sp.terms, ty);
        let moved = self.sp.terms.binary(Operator::Mul, stride, count);
        let value = self.sp.terms.add(scalar.initial, moved);
        let value = self.sp.terms.collect_like(value);
        // The stride is first computed inside the loop, so it may be undefined if the loop is not entered.
        if self.sp.terms.defined(stride) == Term::TRUE
            || self.sp.terms.defined(stride) == self.sp.terms.defined(scalar.initial)
        {
            return Some(form(value, Source::Counter(scalar.variable)));
        }
        let is_first = self.sp.terms.eq(index.any.at, index.first);
        Some(form(self.sp.terms.ite(is_first, scalar.initial, value), Source::Counter(scalar.variable)))
    }

    /// Whether every flag has its first value in the state.
    pub(super) fn flags_stay(&mut self, counters: &Counters, state: &State) -> Term {
        let each: Vec<Term> = counters
            .flags
            .iter()
            .map(|flag| {
                let value = self.sp.reasoner().value_of(state, flag.variable);
                self.has_value(state, value, flag.initial, MAX_FLAG_CHOICE_LEVELS)
            })
            .collect();
        self.sp.terms.and(&each)
    }

    /// `value == wanted`, in terms of the conditions that chose the value.
    fn has_value(&mut self, state: &State, value: Term, wanted: Term, depth: u32) -> Term {
        if let (Op::Ite, &[condition, then, otherwise], 1..) =
            (self.sp.terms.op(value), self.sp.terms.args(value), depth)
        {
            let [then, otherwise] =
                [then, otherwise].map(|arm| self.has_value(state, arm, wanted, depth - 1));
            return self.sp.terms.ite(condition, then, otherwise);
        }
        let is_same = if self.sp.terms.is_by_value(wanted) {
            self.sp.terms.eq(value, wanted)
        } else {
            self.sp.terms.holds(value, wanted)
        };
        self.sp.reasoner().settled(state, is_same).map_or(is_same, |holds| self.sp.terms.boolean(holds))
    }

    /// Whether an iteration either leaves the variable alone or gives it `at`, its own index.
    fn follows_index(&mut self, scalar: Scalar, at: Term, next: &State) -> bool {
        let after = self.sp.reasoner().value_of(next, scalar.variable);
        self.sp.terms.ty(scalar.head) == Ty::INT
            && after != at
            && after != scalar.head
            && self.sp.terms.arms(after).iter().all(|arm| [at, scalar.head].contains(arm))
    }

    /// Each counter must come out of the trial one stride further.
    pub(super) fn verify_counters(
        &mut self,
        index: Index,
        counters: &Counters,
        head: &State,
        next: &State,
    ) -> Option<()> {
        counters
            .followers
            .iter()
            .all(|&scalar| self.follows_index(scalar, index.any.at, next))
            .then_some(())?;
        let known = self.sp.conditions.terms(next.condition).to_vec();
        let moves_by = |&(scalar, stride): &(Scalar, Term)| {
            let [before, after] =
                [head, next].map(|state| self.sp.reasoner().value_of(state, scalar.variable));
            let (after, wanted) = (
                settle(&mut self.sp.terms, &mut self.sp.solver, &known, after),
                self.sp.terms.add(before, stride),
            );
            let difference = self.sp.terms.sub(after, wanted);
            let (difference, zero) = (
                self.sp.terms.collect_like(difference),
                self.sp.terms.number(0, self.sp.terms.ty(scalar.head)),
            );
            let agrees = self.sp.terms.eq(difference, zero);
            self.sp.reasoner().proves(next, agrees, Effort::Full)
        };
        counters.strides.iter().all(moves_by).then_some(())
    }
}

/// The locals that the loop's own test reads.
fn tested_locals(running: Running<'_>) -> Vec<Variable> {
    let LoopKind::While { test: Some(test), .. } = &running.code.kind else { return Vec::new() };
    let local = |node| match node {
        Node::Expr(expr) => {
            if let ExprKind::Local(local) = expr.kind {
                Some(Variable::Local(local))
            } else {
                None
            }
        }
        _ => None,
    };
    descendants([Node::Expr(test)]).filter_map(local).collect()
}
