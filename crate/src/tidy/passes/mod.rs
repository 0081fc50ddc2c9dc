//! The passes, in the order in which they run.

mod booleans;
mod common;
mod contradictions;
mod dead;
mod decision;
mod duplicates;
mod extremes;
mod first_index;
mod frames;
mod groups;
mod implied;
mod join;
mod merge;
mod offsets;
mod positive;
mod quantifiers;
mod ranges;
mod settle;
mod shared;
mod sums;
mod tautologies;

pub(super) use settle::settled;

use super::names;
use super::prover::Prover;
use super::record::{Change, Log, Part, Reason};
use crate::logic::Term;
use crate::options::{Options, Preset};
use crate::spec::{PathId, Spec};

#[derive(Debug)]
pub struct Pass {
    /// As `Options::skip` has it.
    pub name: &'static str,
    pub title: &'static str,
    /// Whether the `paper` preset runs it. `concise` runs all.
    pub in_paper: bool,
    work: Work,
}

/// Rewrites a list of clauses, given what holds before the first.
type ListRule = fn(&mut Prover<'_, '_>, &[Term], &[Term], Part) -> Vec<Term>;

#[derive(Debug)]
enum Work {
    /// On each list of clauses by itself.
    Lists(Reason, ListRule),
    Whole(fn(&mut Prover<'_, '_>, &mut Spec, &mut Log)),
}

const fn paper(name: &'static str, title: &'static str, work: Work) -> Pass {
    Pass { name, title, in_paper: true, work }
}

const fn concise(name: &'static str, title: &'static str, work: Work) -> Pass {
    Pass { name, title, in_paper: false, work }
}

pub(super) const NAMES: Pass = concise("names", "Name repeated terms", Work::Whole(note_names));

/// The passes that combine cases come first, while preconditions still have the form of the code's tests.
/// Those that reword clauses come after them.
pub static PASSES: [Pass; 17] = [
    paper("tautologies", "Drop tautologies", Work::Lists(Reason::Tautology, tautologies::drop)),
    paper("contradictions", "Drop contradictory cases", Work::Whole(contradictions::drop)),
    paper("duplicates", "Drop duplicate clauses", Work::Lists(Reason::Duplicate, duplicates::drop)),
    concise("dead-paths", "Prune dead paths", Work::Whole(dead::prune)),
    concise("settle", "Simplify in context", Work::Lists(Reason::Settled, settle::simplify)),
    concise("offsets", "Take offsets out of comparisons", Work::Lists(Reason::Offset, offsets::remove)),
    concise("frames", "Trim frames", Work::Whole(frames::trim)),
    concise("common", "Say common facts once", Work::Lists(Reason::Common, common::factor)),
    concise("booleans", "Fold boolean results", Work::Whole(booleans::fold)),
    concise("join", "Join cases with one outcome", Work::Whole(join::join)),
    concise("merge", "Merge cases that say mostly the same", Work::Whole(merge::merge)),
    concise("extremes", "Describe minima and maxima", Work::Lists(Reason::Extreme, extremes::describe)),
    concise("positive", "Move negations inwards", Work::Lists(Reason::Positive, positive::rewrite)),
    concise("implied", "Drop implied clauses", Work::Lists(Reason::Implied, implied::drop)),
    concise("ranges", "Write ranges", Work::Lists(Reason::Range, ranges::write)),
    concise("groups", "Group clauses", Work::Whole(groups::regroup)),
    NAMES,
];

impl Pass {
    pub fn is_in(&self, preset: Preset) -> bool {
        self.in_paper || preset == Preset::Concise
    }

    pub fn is_on(&self, options: &Options) -> bool {
        self.is_in(options.preset) && !options.skip.iter().any(|name| name == self.name)
    }

    pub(super) fn apply(&self, prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
        let (reason, rule) = match self.work {
            Work::Whole(run) => return run(prover, spec, log),
            Work::Lists(reason, rule) => (reason, rule),
        };
        let mut replace = |prover: &mut Prover<'_, '_>,
                           change: (&[PathId], Part),
                           context: &[Term],
                           old: &mut Vec<Term>,
                           new: Vec<Term>| {
            let (paths, part) = change;
            if *old != new {
                log.note(|| difference(prover, Change::new(paths, part, reason), context, old, &new));
                *old = new;
            }
        };
        // The user's `requires` stays as typed. Only the `true` that is used when there is none may be
        // dropped.
        if reason == Reason::Tautology {
            let paths: Vec<PathId> = spec.cases.iter().flat_map(|case| case.paths.iter().copied()).collect();
            let new = rule(prover, &[], &spec.given, Part::Requires);
            replace(prover, (&paths, Part::Requires), &[], &mut spec.given, new);
        }
        // These two let the later clauses of a case change its earlier ones.
        let mut whole = matches!(reason, Reason::Implied | Reason::Range)
            .then(|| shared::preconditions(prover, spec, rule).into_iter());
        for case in &mut spec.cases {
            let new = whole.as_mut().and_then(Iterator::next);
            let new = new.unwrap_or_else(|| rule(prover, &spec.given, &case.pre, Part::Requires));
            replace(prover, (&case.paths, Part::Requires), &spec.given, &mut case.pre, new);
            let context = [&spec.given[..], &case.pre].concat();
            for clauses in case.rest.promises_mut().filter(|clauses| !clauses.is_empty()) {
                let new = rule(prover, &context, clauses, Part::Outcome);
                replace(prover, (&case.paths, Part::Outcome), &context, clauses, new);
            }
        }
        if !self.in_paper {
            // Rewriting may have turned a precondition into `false`.
            contradictions::drop_refuted(prover, spec, log, Reason::Contradiction, |_, pre| {
                pre.contains(&Term::FALSE)
            });
        }
    }

    pub(super) fn apply_to_invariants(
        &self,
        prover: &mut Prover<'_, '_>,
        context: &[Term],
        clauses: Vec<Term>,
    ) -> Vec<Term> {
        match self.work {
            Work::Lists(_, rule) => rule(prover, context, &clauses, Part::Outcome),
            Work::Whole(_) => clauses,
        }
    }
}

/// Fills in which clauses were removed and added, and which facts justify that.
fn difference(
    prover: &mut Prover<'_, '_>,
    mut change: Change,
    context: &[Term],
    old: &[Term],
    new: &[Term],
) -> Change {
    change.before = old.to_vec();
    for clause in new {
        match change.before.iter().position(|kept| kept == clause) {
            Some(index) => _ = change.before.remove(index),
            None => change.after.push(*clause),
        }
    }
    if matches!(change.reason, Reason::Implied | Reason::Settled) {
        let others = context.iter().chain(new).filter(|clause| !change.after.contains(clause));
        let others: Vec<Term> = others.copied().collect();
        let (before, after) = (prover.terms.and(&change.before), prover.terms.and(&change.after));
        let same = prover.terms.eq(before, after);
        change.because = prover.grounds(&others, same);
    }
    change
}

/// Names are put in by `arrange`, after FAR. This only records which terms will get one.
fn note_names(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    if !log.is_on {
        return;
    }
    for term in names::choose(prover, spec, true) {
        let uses_it = |clause: &Term| prover.terms.mentions(*clause, &[term]);
        let users = spec.cases.iter().filter(|case| case.terms().iter().chain(&spec.given).any(uses_it));
        let paths: Vec<PathId> = users.flat_map(|case| case.paths.iter().copied()).collect();
        log.note(|| Change { before: vec![term], ..Change::new(&paths, Part::Requires, Reason::Named) });
    }
}
