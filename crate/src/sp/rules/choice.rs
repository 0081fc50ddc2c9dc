//! Conditions, `?:` and the short-circuit operators.

use super::operation;
use crate::java::ast::{BinaryOp, Expr, ExprKind, Link};
use crate::logic::Term;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::trace::Fork;

impl<'c> Executor<'c> {
    /// Evaluates a condition, and sorts the states by its value.
    pub(in crate::sp) fn test(
        &mut self,
        condition: &'c Expr,
        states: Vec<State>,
        fork: Fork,
    ) -> (Vec<State>, Vec<State>) {
        let (mut taken, mut others) = (Vec::new(), Vec::new());
        for state in states {
            for (state, value) in self.eval(condition, state) {
                // A short circuit that has forked already leaves a constant, and no dead branch to show.
                let is_decided = self.terms.as_bool(value).is_some() && is_short_circuit(condition);
                let (then, otherwise) = self.fork(
                    state,
                    value,
                    condition.span,
                    if is_decided { Fork::ShortCircuit } else { fork },
                );
                taken.extend(then);
                others.extend(otherwise);
            }
        }
        (taken, others)
    }

    /// `B ? E₁ : E₂` forks as `if` does.
    pub(super) fn conditional(
        &mut self,
        arms: &'c [(Expr, Expr)],
        otherwise: &'c Expr,
        state: State,
    ) -> Values {
        let (mut undecided, mut values) = (vec![state], Vec::new());
        for (condition, value) in arms {
            let taken;
            (taken, undecided) = self.test(condition, undecided, Fork::Conditional);
            values.extend(taken.into_iter().flat_map(|state| self.eval(value, state)));
        }
        values.extend(undecided.into_iter().flat_map(|state| self.eval(otherwise, state)));
        values
    }

    /// `A && B` is one formula where evaluating `B` does nothing else. Otherwise it is `A ? B : false`.
    pub(super) fn short_circuit(&mut self, link: &'c Link, state: State, left: Term) -> Values {
        let is_and = link.op == BinaryOp::And;
        let goes_on = if is_and { left } else { self.terms.not(left) };
        let (first_node, first_jump) = (self.trace.nodes.len(), self.jumps.len());
        let (going, stopped) = self.fork(state.clone(), goes_on, link.span, Fork::ShortCircuit);
        let reached = going.as_ref().map(|going| going.condition);
        let mut values = going.map_or_else(Vec::new, |going| self.eval(&link.right, going));
        if let ([(after, right)], Some(reached)) = (&values[..], reached)
            && self.conditions.decisions(reached, after.condition).is_empty()
            && self.jumps.len() == first_jump
            && after.heap == state.heap
            && after.locals.iter().zip(state.locals.iter()).all(|(new, old)| new == old || old.is_none())
        {
            // A local that was unassigned before can be used only where `B` was evaluated.
            self.trace.nodes.truncate(first_node);
            let mut state = State { locals: after.locals.clone(), objects: after.objects.clone(), ..state };
            for fact in self.conditions.since(reached, after.condition) {
                let fact = self.terms.implies(goes_on, fact.term);
                self.assume(&mut state, fact);
            }
            return vec![(state, operation(&mut self.terms, link.op, left, *right))];
        }
        self.count_fork(link.span);
        values.extend(stopped.map(|stopped| (stopped, self.terms.boolean(!is_and))));
        values
    }
}

fn is_short_circuit(condition: &Expr) -> bool {
    let ExprKind::Chain { links, .. } = &condition.kind else { return false };
    links.iter().any(|link| matches!(link.op, BinaryOp::And | BinaryOp::Or))
}
