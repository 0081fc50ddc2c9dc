//! Hoare's rule: `sp(while B do S, P) = I ∧ ¬B`, where `P` implies `I` and `S` keeps it.
//!
//! What the loop writes is forgotten and `I` is assumed. One iteration then runs: the states that leave
//! it are the ways out of the loop, and those that go on are already accounted for by `I`.

use super::LoopAnalysis;
use super::induction::{Guesser, is_bounded};
use super::probe::Probe;
use crate::check::Arbitrary;
use crate::java::ast::LoopKind;
use crate::logic::{Effort, Op, Term};
use crate::report::ReasonKind;
use crate::sp::State;
use crate::sp::loops::{Invariant, Source};
use crate::sp::state::Jump;
use crate::sp::trace::{Event, Fork};
use crate::types::Ty;

impl<'c> LoopAnalysis<'_, 'c> {
    pub(super) fn hoare(&mut self, mut entry: State, probe: &Probe) -> Vec<State> {
        let span = self.running.code.header;
        if self.sp.looping.operations.is_some() {
            // Nothing can be required of what this loop computes, so neither of an outer one.
            let unknown = self.sp.terms.hidden(Ty::BOOLEAN, false);
            self.sp.require_no_overflow(&mut entry, (unknown, Term::NULL), span);
        }
        let (mut invariants, ends) = self.invariants(&entry, probe);
        let facts: Vec<Term> = invariants
            .iter()
            .map(|found| found.term)
            .filter(|&term| self.sp.terms.ty(term) == Ty::BOOLEAN)
            .collect();
        let mut names = vec![(probe.count, self.sp.terms.leaf(Op::Count, Ty::INT, false))];
        for scalar in &probe.scalars {
            names.extend(self.variable_name(scalar.variable).map(|name| (scalar.head, name)));
        }
        self.record_loop(&entry, &probe.head, &names, &mut invariants);
        self.sp.note(&mut entry, span, Event::LoopEntry(invariants.clone()));
        let (entry, mut leaving) = self.skip_if_empty(entry);
        let Some(entry) = entry else { return leaving };

        let mut head = State {
            condition: entry.condition,
            region: entry.region,
            node: entry.node,
            ..probe.head.clone()
        };
        self.sp.hide(&mut head);
        let zero = self.sp.terms.int(0);
        for fact in [self.sp.terms.le(zero, probe.count)].into_iter().chain(facts) {
            self.sp.assume(&mut head, fact);
        }
        let mark = self.sp.jumps.len();
        if !ends {
            let endless;
            (head, endless) = self.sp.either(head, span, Fork::Outcome);
            self.sp.jumps.push((endless, Jump::Diverge));
        }
        self.sp.note(&mut head, span, Event::LoopIteration(invariants.clone()));
        let iteration = self.sp.in_iteration(true, |sp| sp.iterate(self.running, head, probe.count));
        self.sp.note_repeat(&iteration.continuing, span);
        let exits = iteration.leaving();
        let exit = self
            .sp
            .merge_states(exits, self.running)
            .filter(|exit| !self.sp.reasoner().is_dead(exit, Effort::Quick));
        self.drop_dead_jumps(mark, probe);
        let is_endless =
            exit.is_none() && self.sp.jumps[mark..].iter().all(|(_, jump)| *jump == Jump::Diverge);
        self.blame_loop(ends, is_endless);
        if is_endless && self.sp.jumps.len() == mark {
            // It cannot be left, so it is not reached, or only under an assumption that is false.
            self.sp.jumps.push((entry, Jump::Diverge));
        } else if let Some(mut exit) = exit {
            self.sp.note(&mut exit, span, Event::LoopExit(invariants));
            leaving.push(if self.sp.jumps.len() == mark { self.sp.as_certain(&entry, exit) } else { exit });
        }
        leaving
    }

    fn guesser<'a>(&'a mut self, probe: &'a Probe, next: &'a State) -> Guesser<'a, 'c> {
        Guesser { reasoner: self.sp.reasoner(), probe, next }
    }

    /// The invariants and the measure, and whether the loop certainly ends.
    fn invariants(&mut self, entry: &State, probe: &Probe) -> (Vec<Invariant>, bool) {
        let (next, terms_of) =
            (probe.next.as_ref(), |found: &[Invariant]| found.iter().map(|one| one.term).collect::<Vec<_>>());
        let mut found = next.map_or_else(Vec::new, |next| self.guesser(probe, next).inductive(entry));
        let (known, spec) = (terms_of(&found), &self.running.code.spec);
        let mut at = Arbitrary {
            entry,
            head: &probe.head,
            entered: &probe.entered,
            next,
            count: probe.count,
            known: &known,
            is_studied: probe.is_studied,
        };
        let is_checked_later =
            !self.sp.looping.is_reported && self.sp.ledger.as_ref().is_some_and(|ledger| !ledger.keeps_goals);
        found.extend(self.check_given((&spec.invariants, true), |checker, code| {
            if is_checked_later { checker.assumed_invariants(code, at) } else { checker.invariants(code, at) }
        }));
        let known = terms_of(&found);
        at.known = &known;
        let mut stated = self
            .check_given((&spec.decreases, true), |checker, code| Vec::from_iter(checker.measure(code, at)));
        let Some(next) = next else { return (found, probe.is_studied) };
        if let Some(measure) = stated.pop() {
            found.push(measure);
            return (found, true);
        }
        let measure = self.guesser(probe, next).decreasing(&known);
        let is_for_each =
            matches!(self.running.code.kind, LoopKind::EachElement { .. } | LoopKind::EachItem { .. });
        if let Some(term) = measure.filter(|&measure| {
            self.sp.looping.is_reported
                && !is_for_each
                && is_bounded(&mut self.sp.reasoner(), measure, &probe.entered, &known)
        }) {
            found.push(Invariant { term, source: Source::Measure });
        }
        (found, measure.is_some())
    }

    /// Where a caller can see that the first test fails, that is a case of its own, with nothing forgotten.
    /// Gives the state that enters the loop, and those that do not.
    fn skip_if_empty(&mut self, entry: State) -> (Option<State>, Vec<State>) {
        if self.sp.mode.merge
            || entry.region.is_some()
            || !matches!(self.running.code.kind, LoopKind::While { .. })
        {
            return (Some(entry), Vec::new());
        }
        let zero = self.sp.terms.int(0);
        let first_test = self.aside(false, |this| {
            let mark = this.sp.jumps.len();
            let (entered, finished) = this.sp.begin_iteration(this.running, entry.clone(), zero);
            let ([entered], [finished]) = (&entered[..], &finished[..]) else { return None };
            let is_plain = |state: &State| {
                state.heap == entry.heap && state.locals == entry.locals && state.region.is_none()
            };
            let decisions = this.sp.conditions.decisions(entry.condition, entered.condition);
            (is_plain(entered) && is_plain(finished) && this.sp.jumps.len() == mark)
                .then(|| this.sp.terms.and(&decisions))
        });
        let Some(test) = first_test else { return (Some(entry), Vec::new()) };
        self.sp.count_fork(self.running.code.header);
        let (entering, skipping) = self.sp.fork(entry, test, self.running.code.header, Fork::Loop);
        (entering, Vec::from_iter(skipping))
    }

    /// Drops the jumps that no run takes. The invariants often show that an index is within bounds, but only
    /// to a full query.
    fn drop_dead_jumps(&mut self, mark: usize, probe: &Probe) {
        for (state, jump) in self.sp.jumps.split_off(mark) {
            if !self.sp.reasoner().is_dead(&state, probe.effort()) {
                self.sp.jumps.push((state, jump));
            }
        }
    }

    fn blame_loop(&mut self, ends: bool, is_endless: bool) {
        let what = match (self.running.code.spec.invariants.is_empty(), ends) {
            _ if is_endless => "the loop never ends",
            (true, true) => {
                "no closed form was found for the loop, so only bounds are known of what it writes"
            }
            (true, false) => "no closed form was found for the loop, and it was not shown to end",
            (false, true) => "the loop is known only by its invariants",
            (false, false) => "the loop is known only by its invariants, and it was not shown to end",
        };
        self.sp.blame(ReasonKind::Loop, self.running.code.header, |_| what.to_owned());
    }
}
