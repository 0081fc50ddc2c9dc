//! `switch`, and patterns.
//!
//! An arm begins with the states that select it and those that fall through from the arm above. The
//! `default` arm is selected by the negation of all the labels.

use crate::java::ast::{Arm, ArmTest, Expr, ExprKind, Pattern, Switch};
use crate::logic::Term;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::trace::{Event, Fork};
use crate::spec::Place;
use crate::types::{ClassId, Constant, MethodId, Ty};

/// For each arm, the states that select it; then those that select none.
type Selection = (Vec<Vec<State>>, Vec<State>);

impl<'c> Executor<'c> {
    pub(super) fn switch(&mut self, switch: &'c Switch, state: State, span: Span) -> Values {
        self.then(&switch.selector, state, |this, state, value| this.switch_on(switch, state, value, span))
    }

    fn switch_on(&mut self, switch: &'c Switch, state: State, value: Term, span: Span) -> Values {
        let mark = self.jumps.len();
        let tests = || switch.arms.iter().flat_map(|arm| &arm.tests);
        let is_null = |test: &ArmTest| {
            matches!(test, ArmTest::Equals(Expr { kind: ExprKind::Constant(Constant::Null, _), .. }))
        };
        let state = if tests().any(is_null) {
            Some(state)
        } else {
            self.check_not_null(state, value, switch.selector.span)
        };
        let Some(state) = state else { return Vec::new() };
        let is_label = |test: &ArmTest| matches!(test, ArmTest::Equals(label) if !matches!(label.kind, ExprKind::Unknown(_)));
        let are_exclusive = tests().all(is_label)
            && self.terms.ty(value) != Ty::UNKNOWN
            && self.env.can_name(switch.selector.ty);
        let (mut selected, mut unmatched) = if are_exclusive {
            self.select_by_label(switch, state, value)
        } else {
            self.select_in_order(switch, state, value)
        };
        if let Some(default) = switch.arms.iter().position(|arm| arm.is_default) {
            selected[default].append(&mut unmatched);
        }
        let mut falling = Vec::new();
        for (arm, entering) in switch.arms.iter().zip(selected) {
            falling.extend(entering);
            let entered = self.join(falling, arm.span);
            falling = self.block(&arm.body, entered);
        }
        // javac has shown that an exhaustive switch matches every value.
        falling.extend(unmatched.into_iter().filter(|_| !switch.exhaustive));
        let mut values = self.take_breaks(mark, switch.label);
        values.extend(falling.into_iter().map(|state| (state, Term::NULL)));
        self.join_values(values, span)
    }

    /// Labels exclude each other, so each arm needs only its own.
    fn select_by_label(&mut self, switch: &'c Switch, mut state: State, value: Term) -> Selection {
        self.count_fork(switch.selector.span);
        let (mut conditions, mut others) = (Vec::new(), Vec::new());
        for arm in &switch.arms {
            let labels = arm
                .tests
                .iter()
                .filter_map(|test| if let ArmTest::Equals(label) = test { Some(label) } else { None });
            let tests: Vec<Term> = labels.map(|label| self.label_test(&state, value, label)).collect();
            conditions.push((!tests.is_empty()).then(|| self.terms.or(&tests)));
            others.extend(tests.into_iter().map(|test| self.terms.not(test)));
        }
        let none = self.terms.and(&others);
        if self.terms.is_secret(none) {
            self.hide(&mut state);
        }
        let arms = switch.arms.iter().zip(conditions);
        let selected = arms
            .map(|(arm, condition)| {
                Vec::from_iter(condition.and_then(|c| self.take_arm(&state, c, arm.span)))
            })
            .collect();
        let default = switch.arms.iter().find(|arm| arm.is_default).map(|arm| arm.span);
        let otherwise = default.or((!switch.exhaustive).then_some(switch.selector.span));
        (selected, Vec::from_iter(otherwise.and_then(|span| self.take_arm(&state, none, span))))
    }

    fn take_arm(&mut self, state: &State, condition: Term, span: Span) -> Option<State> {
        let mut state = state.clone();
        if self.reasoner().settled(&state, condition) == Some(false) {
            self.note(&mut state, span, Event::Dead { condition, fork: Fork::Switch, holds: true });
            return None;
        }
        if self.terms.is_secret(condition) {
            self.hide(&mut state);
        }
        self.decide(&mut state, condition);
        self.note(&mut state, span, Event::Branch { condition, fork: Fork::Switch, holds: true });
        Some(state)
    }

    /// Whether the selector has the value of a label. A label is a constant, so it forks nothing.
    fn label_test(&mut self, state: &State, value: Term, label: &'c Expr) -> Term {
        let known = match label.kind {
            // An enum's class was initialised when the selector's value was made.
            ExprKind::Field { field, .. } => Some(self.reasoner().read(state, Place::Field(None, field))),
            _ => self.eval(label, state.clone()).first().map(|&(_, label)| label),
        };
        let known = known.filter(|&label| !self.terms.is_secret(label));
        let Some(label) = known.filter(|_| self.terms.ty(value) != Ty::UNKNOWN) else {
            return self.terms.hidden(Ty::BOOLEAN, false);
        };
        let object = Ty::class(self.env.program.known.object);
        match (
            self.terms.as_constant(label),
            self.env.program.jdk_method("java.lang.String", "equals", &[object]),
        ) {
            (Some(Constant::Text(_)), Some(equals)) => {
                let both = [
                    self.terms.not_null(value),
                    self.reasoner().call_function(state, equals, &[value, label]),
                ];
                if self.reasoner().settled(state, both[0]) == Some(true) {
                    both[1]
                } else {
                    self.terms.and(&both)
                }
            }
            _ if self.terms.ty(label).is_reference() == self.terms.ty(value).is_reference() => {
                self.terms.eq(value, label)
            }
            _ => self.terms.hidden(Ty::BOOLEAN, false),
        }
    }

    /// Patterns are tried from the top, each with its guard.
    fn select_in_order(&mut self, switch: &'c Switch, state: State, value: Term) -> Selection {
        let mut undecided = vec![state];
        let selected = switch.arms.iter().map(|arm| self.try_arm(arm, &mut undecided, value)).collect();
        (selected, undecided)
    }

    fn try_arm(&mut self, arm: &'c Arm, undecided: &mut Vec<State>, value: Term) -> Vec<State> {
        let mut matched = Vec::new();
        for test in &arm.tests {
            for state in std::mem::take(undecided) {
                let outcomes = match test {
                    ArmTest::Matches(pattern) => self.matches(pattern, state, value, arm.span),
                    ArmTest::Equals(label) => vec![(state.clone(), self.label_test(&state, value, label))],
                };
                self.sort_by_value(outcomes, (&mut matched, undecided), arm.span, Fork::Switch);
            }
        }
        let Some(guard) = &arm.guard else { return matched };
        let (taken, others) = self.test(guard, matched, Fork::Switch);
        undecided.extend(others);
        taken
    }

    fn sort_by_value(
        &mut self,
        outcomes: Values,
        (yes, no): (&mut Vec<State>, &mut Vec<State>),
        span: Span,
        fork: Fork,
    ) {
        for (state, holds) in outcomes {
            let (then, otherwise) = self.fork(state, holds, span, fork);
            yes.extend(then);
            no.extend(otherwise);
        }
    }

    /// Whether a value matches a pattern. Its variables are bound either way.
    pub(super) fn matches(&mut self, pattern: &Pattern, mut state: State, value: Term, span: Span) -> Values {
        match pattern {
            Pattern::Record { class, components } => {
                self.matches_record(*class, components, state, value, span)
            }
            Pattern::Type { ty, binding, total } => {
                let holds = if *total { Term::TRUE } else { self.instance_of(value, *ty, span) };
                if let Some(local) = binding {
                    let bound = self.view_as(value, *ty, *total);
                    state.set(*local, Some(bound));
                }
                vec![(state, holds)]
            }
        }
    }

    fn matches_record(
        &mut self,
        class: ClassId,
        components: &[(MethodId, Pattern)],
        state: State,
        value: Term,
        span: Span,
    ) -> Values {
        let (mut matching, mut failed) = (Vec::new(), Vec::new());
        let is_record = self.instance_of(value, Ty::class(class), span);
        self.sort_by_value(vec![(state, is_record)], (&mut matching, &mut failed), span, Fork::ShortCircuit);
        let record = self.view_as(value, Ty::class(class), false);
        for (accessor, inner) in components {
            for state in std::mem::take(&mut matching) {
                let mark = self.jumps.len();
                let parts = self.invoke(state, *accessor, Some(record), &[], false, span);
                self.wrap_thrown(mark, span);
                let outcomes = parts
                    .into_iter()
                    .flat_map(|(state, part)| self.matches(inner, state, part, span))
                    .collect();
                self.sort_by_value(outcomes, (&mut matching, &mut failed), span, Fork::ShortCircuit);
            }
        }
        let matching = matching.into_iter().map(|state| (state, Term::TRUE));
        matching.chain(failed.into_iter().map(|state| (state, Term::FALSE))).collect()
    }
}
