//! Running a loop by its plan: find the iteration that leaves, jump to it, and run it.

use super::bounds::Limit;
use super::{Plan, Position};
use crate::logic::{Binder, Effort, Term};
use crate::loops::LoopAnalysis;
use crate::loops::probe::Probe;
use crate::report::ReasonKind;
use crate::sp::Env;
use crate::sp::State;
use crate::sp::branch::Arms;
use crate::sp::trace::{Event, Fork, Variable};
use crate::spec::Place;
use crate::types::Ty;

/// A loop with a plan.
#[derive(Clone, Copy)]
pub(super) struct Planned<'a> {
    pub probe: &'a Probe,
    pub plan: &'a Plan,
}

/// Where the loop leaves at the latest.
#[derive(Clone, Copy)]
pub(super) struct Stop {
    pub position: Position,
    /// The tests that cannot all pass there.
    pub test: Term,
    /// That the limit is not passed already when the loop is reached.
    is_ahead: Term,
}

impl<'c> LoopAnalysis<'_, 'c> {
    pub(in crate::loops) fn follow_plan(&mut self, entry: State, probe: &Probe, plan: &Plan) -> Vec<State> {
        let planned = Planned { probe, plan };
        let mut leaving = Vec::new();
        let premise = self.sp.terms.and(&plan.tests.premises);
        let (entry, unplanned) = self.choose_way(entry, premise);
        let (entry, shared) = entry.map_or((None, None), |entry| self.choose_way(entry, plan.apart));
        for (state, stop) in entry.map_or_else(Vec::new, |entry| self.stops(planned, entry)) {
            leaving.extend(self.run_to(planned, state, stop));
        }
        if let Some(state) = shared {
            let probe = self.probe(&state);
            leaving.extend(match self.try_plan(&state, &probe, false) {
                Some(plan) => self.follow_plan(state, &probe, &plan),
                None => self.hoare(state, &probe),
            });
        }
        leaving.extend(unplanned.map_or_else(Vec::new, |state| self.without_plan(state)));
        if leaving.len() > 1 {
            self.sp.count_fork(self.running.code.header);
        }
        leaving
    }

    fn without_plan(&mut self, state: State) -> Vec<State> {
        let probe = self.probe(&state);
        self.hoare(state, &probe)
    }

    /// A fork that only the closed form needs. It would add a case to the contract, so full queries try to
    /// avoid it.
    fn choose_way(&mut self, state: State, condition: Term) -> Arms {
        let negation = self.sp.terms.not(condition);
        if self.sp.reasoner().proves(&state, condition, Effort::Full) {
            (Some(state), None)
        } else if self.sp.reasoner().proves(&state, negation, Effort::Full) {
            (None, Some(state))
        } else {
            self.sp.fork(state, condition, self.running.code.header, Fork::Loop)
        }
    }

    /// Splits the state by the test that stops the loop first, the data tests aside.
    fn stops(&mut self, planned: Planned<'_>, entry: State) -> Vec<(State, Stop)> {
        let (index, tests) = (planned.plan.index, &planned.plan.tests);
        let steady = self.sp.terms.and(&tests.steady);
        let starts = index.at(&mut self.sp.terms, steady, index.first);
        let (started, stalled) = self.choose_way(entry, starts);
        let mut ways: Vec<(State, Limit)> =
            started.into_iter().map(|state| (state, tests.limits[0])).collect();
        for &other in &tests.limits[1..] {
            for (state, limit) in std::mem::take(&mut ways) {
                let is_first = index.precedes(&mut self.sp.terms, limit.stop, other.stop);
                let (first, later) = self.choose_way(state, is_first);
                ways.extend(
                    first.map(|state| (state, limit)).into_iter().chain(later.map(|state| (state, other))),
                );
            }
        }
        let first = Position { at: index.first, edge: index.start, loose: index.start };
        let mut stops = Vec::new();
        for (state, Limit { test, stop }) in ways {
            let is_ahead = index.precedes(&mut self.sp.terms, first.edge, stop);
            let is_sure = self.sp.reasoner().proves(&state, is_ahead, Effort::Full);
            let is_ahead = if is_sure { Term::TRUE } else { is_ahead };
            let at = self.sp.terms.convert(stop, Ty::INT);
            let position = Position {
                at: self.sp.terms.ite(is_ahead, at, first.at),
                edge: self.sp.terms.ite(is_ahead, stop, first.edge),
                loose: stop,
            };
            stops.push((state, Stop { position, test, is_ahead }));
        }
        stops.extend(
            stalled.map(|state| (state, Stop { position: first, test: steady, is_ahead: Term::TRUE })),
        );
        stops
    }

    fn run_to(&mut self, planned: Planned<'_>, mut state: State, stop: Stop) -> Vec<State> {
        let Plan { index, tests, .. } = planned.plan;
        let is_safe = self.rule_out_overflow(planned, &mut state, stop);
        let passes = self.sp.terms.and(&tests.data);
        let (fails, range) = (self.sp.terms.not(passes), index.done(&mut self.sp.terms, stop.position.loose));
        let leaves_early = index.over(&mut self.sp.terms, Binder::Exists, range, Term::TRUE, fails);
        // A counter that overflows goes past its limit, unless the loop is left before.
        let goes_on = index.place(&mut self.sp.terms, stop.test, stop.position);
        let extreme =
            self.sp.terms.number(if index.direction > 0 { i32::MAX } else { i32::MIN }.into(), Ty::BIG);
        let holds =
            [index.precedes(&mut self.sp.terms, stop.position.loose, extreme), self.sp.terms.not(goes_on)];
        let stops = self.without_proved(&state, &holds);
        let ends = self.sp.terms.or(&[stops, leaves_early]);
        let (state, wrapping) =
            if stops == Term::TRUE { (Some(state), None) } else { self.choose_way(state, ends) };
        let mut leaving = Vec::new();
        if let Some(mut state) = state {
            let overflows = self.sp.found.overflows.len();
            let invariants = self.witness(planned, &mut state, stop, is_safe);
            if is_safe {
                self.sp.found.overflows.truncate(overflows);
            }
            let (early, late) = self.sp.fork(state, leaves_early, self.running.code.header, Fork::Loop);
            if let Some(mut state) = early {
                let at = index.find(&mut self.sp.terms, true, range, fails);
                let position = Position::of(&mut self.sp.terms, at);
                let is_in_range = self.sp.terms.within(range.0, at, range.1);
                let sure = tests.steady.iter().copied().chain(tests.limits.iter().map(|limit| limit.test));
                for fact in [is_in_range].into_iter().chain(sure).chain([fails]).collect::<Vec<_>>() {
                    let fact = index.place(&mut self.sp.terms, fact, position);
                    self.sp.assume(&mut state, fact);
                }
                leaving.extend(self.last_iteration(
                    planned,
                    state,
                    position,
                    Event::LoopExit(invariants.clone()),
                ));
            }
            for (mut state, position) in
                late.map_or_else(Vec::new, |state| self.at_limit(planned, state, stop))
            {
                let goes_on = index.place(&mut self.sp.terms, stop.test, position);
                let fails = self.sp.terms.not(goes_on);
                self.sp.assume(&mut state, fails);
                leaving.extend(self.last_iteration(
                    planned,
                    state,
                    position,
                    Event::LoopExit(invariants.clone()),
                ));
            }
        }
        leaving.extend(wrapping.map_or_else(Vec::new, |state| self.without_plan(state)));
        leaving
    }

    /// Where the loop leaves if no data test fails. A loop that is not entered is a case of its own if that makes the
    /// closed forms plainer.
    fn at_limit(&mut self, planned: Planned<'_>, state: State, stop: Stop) -> Vec<(State, Position)> {
        if stop.is_ahead == Term::TRUE
            || self.sp.mode.merge
            || self.sp.terms.is_secret(stop.is_ahead)
            || !planned.plan.counts_iterations(&self.sp.terms)
        {
            return vec![(state, stop.position)];
        }
        let (index, limit) = (planned.plan.index, stop.position.loose);
        let positions = [
            Position { at: self.sp.terms.convert(limit, Ty::INT), edge: limit, loose: limit },
            Position { at: index.first, edge: index.start, loose: index.start },
        ];
        let states: [_; 2] = self.choose_way(state, stop.is_ahead).into();
        states.into_iter().zip(positions).filter_map(|(state, position)| Some((state?, position))).collect()
    }

    /// The conjunction of the conditions that do not follow from the state and the ones before them.
    fn without_proved(&mut self, state: &State, conditions: &[Term]) -> Term {
        let mut known = self.sp.conditions.terms(state.condition).to_vec();
        let before = known.len();
        for &condition in conditions {
            if !self.sp.reasoner().follows(&known, condition, Effort::Full) {
                known.push(condition);
            }
        }
        self.sp.terms.and(&known[before..])
    }

    /// Changes the state on entry into that at the start of a later iteration.
    pub(super) fn advance(&mut self, planned: Planned<'_>, state: &mut State, position: Position) {
        let Planned { plan, probe } = planned;
        if position.at == plan.index.first && position.loose == plan.index.start {
            return;
        }
        self.forget_heap(state, &probe.shape, plan.sites.is_none());
        for &site in plan.sites.iter().flatten() {
            self.fill_site(state, plan.index, site, position);
        }
        for (scalar, form) in &plan.scalars {
            match form {
                Some(form) => {
                    let value = plan.index.place(&mut self.sp.terms, form.value, position);
                    self.set_variable(state, scalar.variable, value);
                }
                None => drop(self.forget_variable(&state.clone(), state, scalar.variable)),
            }
        }
        if !plan.is_complete() {
            self.sp.blame(ReasonKind::Loop, self.running.code.header, |env| {
                format!("no closed form was found for {}", unresolved(env, plan))
            });
        }
    }

    /// Runs the iteration that is known to leave the loop.
    fn last_iteration(
        &mut self,
        planned: Planned<'_>,
        mut state: State,
        position: Position,
        event: Event,
    ) -> Vec<State> {
        let Planned { plan, .. } = planned;
        let before = state.clone();
        self.advance(planned, &mut state, position);
        if self.sp.mode.record {
            self.sp.version_merged(&before, &mut state);
        }
        self.sp.note(&mut state, self.running.code.header, event);
        let count = plan.index.count(&mut self.sp.terms, Ty::INT);
        let count = plan.index.place(&mut self.sp.terms, count, position);
        let (mark, overflows) = (self.sp.jumps.len(), self.sp.found.overflows.len());
        // The arbitrary iteration has already reported the inner loops and overflows of this one.
        let was_reported = std::mem::take(&mut self.sp.looping.is_reported);
        let operations = self.sp.looping.operations.take();
        self.sp.looping.depth += 1;
        let mut iteration = self.sp.without_goals(|sp| sp.iterate(self.running, state.clone(), count));
        for going_on in std::mem::take(&mut iteration.continuing) {
            let stays = self.flags_stay(&plan.counters, &going_on);
            let (_, flagged) = self.sp.fork(going_on, stays, self.running.code.header, Fork::Loop);
            iteration.finished.extend(flagged.map_or_else(Vec::new, |flagged| {
                // No other iteration stands for this test.
                self.sp.with_switch(
                    |ledger| &mut ledger.is_summarising,
                    false,
                    |sp| sp.begin_iteration(self.running, flagged, count).1,
                )
            }));
        }
        self.sp.looping.depth -= 1;
        (self.sp.looping.is_reported, self.sp.looping.operations) = (was_reported, operations);
        self.sp.found.overflows.truncate(overflows);
        self.only_way_out(&state, mark, iteration.leaving())
    }

    /// If only one way out can be taken, every run takes it, and its conditions become facts.
    fn only_way_out(&mut self, before: &State, mark: usize, mut leaving: Vec<State>) -> Vec<State> {
        let mut jumps = self.sp.jumps.split_off(mark);
        if leaving.len() + jumps.len() > 1 {
            leaving.retain(|state| !self.sp.reasoner().is_dead(state, Effort::Full));
            jumps.retain(|(state, _)| !self.sp.reasoner().is_dead(state, Effort::Full));
        }
        if let Some(&(_, jump)) =
            jumps.first().filter(|first| leaving.is_empty() && jumps.iter().all(|other| other.1 == first.1))
        {
            let states = jumps.into_iter().map(|(state, _)| state).collect();
            jumps = Vec::from_iter(self.sp.merge_states(states, self.running).map(|state| (state, jump)));
        } else if jumps.is_empty() && leaving.iter().all(|state| state.locals == leaving[0].locals) {
            leaving = Vec::from_iter(self.sp.merge_states(leaving, self.running));
        }
        if leaving.len() + jumps.len() == 1 {
            for state in leaving.iter_mut().chain(jumps.iter_mut().map(|(state, _)| state)) {
                *state = self.sp.as_certain(before, state.clone());
            }
        }
        self.sp.jumps.extend(jumps);
        leaving
    }
}

fn unresolved(env: Env<'_>, plan: &Plan) -> String {
    let name = |variable| match variable {
        Variable::Local(local) => Some(&env.method.locals[local.0 as usize].name),
        Variable::Place(Place::Field(_, field)) => Some(&env.program.field(field).name),
        Variable::Place(_) => None,
    };
    let open = plan
        .scalars
        .iter()
        .filter(|(_, form)| form.is_none())
        .filter_map(|(scalar, _)| name(scalar.variable));
    let names: Vec<String> = open.map(|name| format!("`{name}`")).collect();
    if names.is_empty() {
        "the elements or fields that the loop writes".to_owned()
    } else {
        format!("what the loop makes of {}", names.join(" and "))
    }
}
