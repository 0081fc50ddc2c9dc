//! Looking for a run that breaks a duty: from the solver's candidates, from random inputs, and from the neighbours
//! of inputs that met the precondition. What is found is shrunk, spelled, read back and run again.

use std::collections::{BTreeMap, BTreeSet};

use super::Domain;
use super::monitor::{Breach, Ending, Run, Setting};
use super::words::refutation;
use crate::duty::{Duty, Kind};
use crate::inputs::{Dice, Generator, InputValue, slots, smaller, varied};
use crate::interpreter::{Start, Stop};
use crate::limits::running::{
    MAX_INPUTS_PER_SEARCH, MAX_RUNS_PER_SEARCH, MAX_STEPS_PER_SEARCH, MAX_STEPS_PER_SEARCH_RUN,
    MAX_TRIES_PER_SHRINKING,
};
use crate::source::Span;

/// A run that broke a duty.
#[derive(Clone)]
pub(crate) struct Refutation {
    pub at: Span,
    pub values: Vec<InputValue>,
    /// It starts in lower case, and has no full stop.
    pub message: String,
}

#[derive(Default)]
pub(crate) struct Search {
    pub refuted: BTreeMap<Duty, Refutation>,
    /// How many runs from allowed inputs came to their end.
    pub runs: u32,
    /// In how many of them each condition was evaluated and held.
    held: BTreeMap<Duty, u32>,
    /// Why the first run that did not end was given up.
    pub stop: Option<Stop>,
    /// The open duties that held in the runs of all the allowed inputs.
    pub exhausted: BTreeSet<Duty>,
    steps: u64,
    shrinking_steps: u64,
}

impl Search {
    /// Searches until all the `open` duties are refuted, or a limit is reached.
    pub(crate) fn of(setting: Setting<'_, '_>, open: &[Duty], candidates: Vec<Start>) -> Search {
        let (mut search, mut dice, mut admitted) = (Search::default(), Dice::default(), Vec::new());
        let (inputs, mut candidates) = (setting.inputs, candidates.into_iter());
        for _ in 0..if inputs.all.is_empty() { 1 } else { MAX_INPUTS_PER_SEARCH } {
            let neighbour = dice
                .pick(&admitted)
                .filter(|_| dice.one_in(2))
                .and_then(|start| varied(inputs, start, &mut dice));
            let start = match candidates
                .next()
                .or(neighbour)
                .map_or_else(|| Generator::start(inputs, &mut dice), |start| Ok((start, 0)))
            {
                Ok((start, steps)) => {
                    search.steps += steps;
                    start
                }
                Err(_) => continue,
            };
            let run = setting.run(&start, MAX_STEPS_PER_SEARCH_RUN, None);
            search.note(setting, &start, &run);
            admitted.extend((run.is_admitted && !matches!(run.ending, Ending::Stopped(_))).then_some(start));
            let is_spent = search.steps > MAX_STEPS_PER_SEARCH || search.runs == MAX_RUNS_PER_SEARCH;
            if is_spent || open.iter().all(|duty| search.refuted.contains_key(duty)) {
                break;
            }
        }
        search
    }

    /// Runs all of `starts`, which are all the states there are. None if one of them cannot be run to its end.
    pub(crate) fn of_all(setting: Setting<'_, '_>, open: &[Duty], starts: &[Start]) -> Option<Search> {
        let exhausted = open.iter().copied().filter(|duty| Domain::settles(duty.kind)).collect();
        let mut search = Search { exhausted, ..Search::default() };
        for start in starts {
            let run = setting.run(start, MAX_STEPS_PER_SEARCH_RUN, None);
            search.note(setting, start, &run);
            let is_known = match run.ending {
                Ending::Excluded(_) => true,
                Ending::Stopped(_) => false,
                Ending::Returned(_) | Ending::Threw(_) => run.is_admitted,
            };
            if !is_known || search.steps > MAX_STEPS_PER_SEARCH {
                return None;
            }
            for duty in run.unjudged.iter().chain(run.breaches.iter().map(|breach| &breach.duty)) {
                search.exhausted.remove(duty);
            }
        }
        (search.runs > 0).then_some(search)
    }

    pub(crate) fn has_run(&self) -> bool {
        self.steps > 0
    }

    /// How many runs could have broken the duty, and did not.
    pub(crate) fn survived(&self, duty: Duty) -> u32 {
        use Kind::{Assignable, Exception, LoopWrites, Null, Overflow, Pure, Unreachable};
        let has_no_condition =
            matches!(duty.kind, Assignable | Exception | LoopWrites | Null | Overflow | Pure | Unreachable);
        if has_no_condition { self.runs } else { self.held.get(&duty).copied().unwrap_or(0) }
    }

    fn note(&mut self, setting: Setting<'_, '_>, start: &Start, run: &Run) {
        self.steps += run.steps;
        match &run.ending {
            Ending::Stopped(stop) => _ = self.stop.get_or_insert_with(|| stop.clone()),
            _ if run.is_admitted => {
                self.runs += 1;
                run.held.iter().for_each(|&duty| *self.held.entry(duty).or_default() += 1);
            }
            _ => {}
        }
        for &Breach { duty, .. } in &run.breaches {
            if !self.refuted.contains_key(&duty) {
                let small = self.shrunk(setting, start.clone(), duty);
                let confirmed = confirmed(setting, &small, duty).or_else(|| confirmed(setting, start, duty));
                self.refuted.extend(confirmed.map(|refutation| (duty, refutation)));
            }
        }
    }

    /// A simpler input that still breaks the duty. Each slot is made as simple as it gets, until none can be.
    fn shrunk(&mut self, setting: Setting<'_, '_>, mut start: Start, duty: Duty) -> Start {
        let (mut tries, mut index, mut has_changed) = (0, 0, false);
        while tries < MAX_TRIES_PER_SHRINKING && self.shrinking_steps < MAX_STEPS_PER_SEARCH {
            let Some(&slot) = slots(setting.inputs, &start).get(index) else {
                if !std::mem::take(&mut has_changed) {
                    break;
                }
                index = 0;
                continue;
            };
            let candidates =
                smaller(setting.inputs, &start, slot).take((MAX_TRIES_PER_SHRINKING - tries) as usize);
            let simpler = { candidates }.find(|simpler| {
                let run = setting.run(simpler, MAX_STEPS_PER_SEARCH_RUN, None);
                (tries, self.shrinking_steps) = (tries + 1, self.shrinking_steps + run.steps);
                run.breaches.iter().any(|breach| breach.duty == duty)
            });
            match simpler {
                Some(simpler) => (start, has_changed) = (simpler, true),
                None => index += 1,
            }
        }
        start
    }
}

/// The refutation, if the values break the duty when they are typed in.
fn confirmed(setting: Setting<'_, '_>, start: &Start, duty: Duty) -> Option<Refutation> {
    let values = setting.inputs.spelled(start);
    let typed = setting.inputs.read(&values).ok()?;
    let run = setting.run(&typed, MAX_STEPS_PER_SEARCH_RUN, None);
    let breach = run.breaches.iter().find(|breach| breach.duty == duty)?;
    Some(Refutation {
        at: breach.at,
        message: refutation(setting.inputs, (&typed, &run), breach, &values),
        values,
    })
}
