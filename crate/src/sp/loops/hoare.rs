//! Hoare's rule: `sp(while B do S, P) = I ∧ ¬B`, where `P` implies `I` and `S` keeps it.
//!
//! What the loop writes is forgotten and `I` is assumed. One iteration then runs: the states that leave
//! it are the ways out of the loop, and those that go on are already accounted for by `I`.

use super::Running;
use super::given::Arbitrary;
use super::probe::Probe;
use super::record::{Invariant, Source};
use crate::java::ast::LoopKind;
use crate::logic::{Effort, Op, Term};
use crate::report::ReasonKind;
use crate::sp::state::Jump;
use crate::sp::trace::{Event, Fork};
use crate::sp::{Executor, State};
use crate::types::Ty;

impl<'c> Executor<'c> {
    pub(super) fn hoare(&mut self, running: Running<'c>, mut entry: State, probe: &Probe) -> Vec<State> {
        let span = running.code.header;
        let (mut invariants, ends) = self.invariants(running, &entry, probe);
        let facts: Vec<Term> = invariants
            .iter()
            .map(|found| found.term)
            .filter(|&term| self.terms.ty(term) == Ty::BOOLEAN)
            .collect();
        let mut names = vec![(probe.count, self.terms.leaf(Op::Count, Ty::INT, false))];
        for scalar in &probe.scalars {
            names.extend(self.variable_name(running, scalar.variable).map(|name| (scalar.head, name)));
        }
        self.record_loop(running, &entry, &probe.head, &names, &mut invariants);
        self.note(&mut entry, span, Event::LoopEntry(invariants.clone()));
        let (entry, mut leaving) = self.skip_if_empty(running, entry);
        let Some(entry) = entry else { return leaving };

        let mut head = State {
            condition: entry.condition,
            region: entry.region,
            node: entry.node,
            ..probe.head.clone()
        };
        self.hide(&mut head);
        let zero = self.terms.int(0);
        for fact in [self.terms.le(zero, probe.count)].into_iter().chain(facts) {
            self.assume(&mut head, fact);
        }
        let mark = self.jumps.len();
        if !ends {
            let endless;
            (head, endless) = self.either(head, span, Fork::Outcome);
            self.jumps.push((endless, Jump::Diverge));
        }
        self.note(&mut head, span, Event::LoopIteration(invariants.clone()));
        let iteration = self.in_iteration(true, |this| this.iterate(running, head, probe.count));
        self.note_repeat(&iteration.continuing, span);
        let exits = iteration.leaving();
        let exit = self.merge_states(exits, running).filter(|exit| !self.is_dead(exit, Effort::Quick));
        self.drop_dead_jumps(mark, probe);
        let is_endless = exit.is_none() && self.jumps[mark..].iter().all(|(_, jump)| *jump == Jump::Diverge);
        self.blame_loop(running, ends, is_endless);
        if is_endless && self.jumps.len() == mark {
            // It cannot be left, so it is not reached, or only under an assumption that is false.
            self.jumps.push((entry, Jump::Diverge));
        } else if let Some(mut exit) = exit {
            self.note(&mut exit, span, Event::LoopExit(invariants));
            leaving.push(if self.jumps.len() == mark { self.as_certain(&entry, exit) } else { exit });
        }
        leaving
    }

    /// The invariants and the measure, and whether the loop certainly ends.
    fn invariants(&mut self, running: Running<'c>, entry: &State, probe: &Probe) -> (Vec<Invariant>, bool) {
        let (next, terms_of) =
            (probe.next.as_ref(), |found: &[Invariant]| found.iter().map(|one| one.term).collect::<Vec<_>>());
        let mut found = next.map_or_else(Vec::new, |next| self.inductive(entry, probe, next));
        let known = terms_of(&found);
        let mut at = Arbitrary {
            entry,
            head: &probe.head,
            entered: &probe.entered,
            next,
            count: probe.count,
            known: &known,
            is_studied: probe.is_studied,
        };
        found.extend(self.given_invariants(running, at));
        let known = terms_of(&found);
        at.known = &known;
        let Some(next) = next else { return (found, probe.is_studied) };
        if let Some(measure) = self.given_measure(running, at) {
            found.push(measure);
            return (found, true);
        }
        let measure = self.decreasing(probe, next, &known);
        let is_for_each =
            matches!(running.code.kind, LoopKind::EachElement { .. } | LoopKind::EachItem { .. });
        if let Some(term) = measure.filter(|&measure| {
            self.keeps_loops && !is_for_each && self.is_bounded(measure, &probe.entered, &known)
        }) {
            found.push(Invariant { term, source: Source::Measure });
        }
        (found, measure.is_some())
    }

    /// Where a caller can see that the first test fails, that is a case of its own, with nothing forgotten.
    /// Gives the state that enters the loop, and those that do not.
    fn skip_if_empty(&mut self, running: Running<'c>, entry: State) -> (Option<State>, Vec<State>) {
        if self.mode.merge || entry.region.is_some() || !matches!(running.code.kind, LoopKind::While { .. }) {
            return (Some(entry), Vec::new());
        }
        let zero = self.terms.int(0);
        let first_test = self.aside(false, |this| {
            let mark = this.jumps.len();
            let (entered, finished) = this.begin_iteration(running, entry.clone(), zero);
            let ([entered], [finished]) = (&entered[..], &finished[..]) else { return None };
            let is_plain = |state: &State| {
                state.heap == entry.heap && state.locals == entry.locals && state.region.is_none()
            };
            let decisions = this.conditions.decisions(entry.condition, entered.condition);
            (is_plain(entered) && is_plain(finished) && this.jumps.len() == mark)
                .then(|| this.terms.and(&decisions))
        });
        let Some(test) = first_test else { return (Some(entry), Vec::new()) };
        self.count_fork(running.code.header);
        let (entering, skipping) = self.fork(entry, test, running.code.header, Fork::Loop);
        (entering, Vec::from_iter(skipping))
    }

    /// The invariants rule out many a bad index, though it may take work to see that.
    fn drop_dead_jumps(&mut self, mark: usize, probe: &Probe) {
        for (state, jump) in self.jumps.split_off(mark) {
            if !self.is_dead(&state, Self::effort_for(probe)) {
                self.jumps.push((state, jump));
            }
        }
    }

    fn blame_loop(&mut self, running: Running<'c>, ends: bool, is_endless: bool) {
        let what = match (running.code.spec.invariants.is_empty(), ends) {
            _ if is_endless => "the loop never ends",
            (true, true) => {
                "no closed form was found for the loop, so only bounds are known of what it writes"
            }
            (true, false) => "no closed form was found for the loop, and it was not shown to end",
            (false, true) => "the loop is known only by its invariants",
            (false, false) => "the loop is known only by its invariants, and it was not shown to end",
        };
        self.blame(ReasonKind::Loop, running.code.header, |_| what.to_owned());
    }
}
