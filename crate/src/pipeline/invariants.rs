//! The JML that is printed at each loop.

use std::collections::BTreeMap;

use crate::annotation::words;
use crate::inputs::printer;
use crate::limits::printing::MARGIN_CHARS_PER_LOOP_CLAUSE;
use crate::logic::Term;
use crate::print::splice::Insertion;
use crate::print::{Mentions, Position, WIDTH};
use crate::sp::Execution;
use crate::sp::loops::LoopFacts;
use crate::spec::{Frame, Place};
use crate::tidy;

/// The lines to add at each loop, and what they mention.
pub fn loop_specs(execution: &mut Execution<'_>) -> (Vec<Insertion>, Mentions) {
    let mut by_loop: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
    for (index, facts) in execution.loops.iter().enumerate() {
        by_loop.entry(facts.anchor).or_default().push(index);
    }
    let (mut insertions, mut mentions) = (Vec::new(), Mentions::default());
    for (anchor, ways) in by_loop {
        let clauses = new_clauses(execution, &ways);
        let is_unnameable = |Clause { mentions, .. }: &Clause| {
            mentions.unnameable
                || mentions.greatest_visibility(execution.program, execution.method.class).is_none()
        };
        if clauses.is_empty() || clauses.iter().any(is_unnameable) {
            continue;
        }
        let mut lines = Vec::new();
        for clause in clauses {
            lines.extend(clause.lines);
            mentions.fields.extend(clause.mentions.fields);
            mentions.methods.extend(clause.mentions.methods);
        }
        insertions.push(Insertion::LoopSpec { anchor, lines });
    }
    (insertions, mentions)
}

struct Clause {
    lines: Vec<String>,
    mentions: Mentions,
}

/// The clauses of one loop that the user's do not say already. `indices` are its ways in `Execution::loops`.
fn new_clauses(execution: &mut Execution<'_>, indices: &[usize]) -> Vec<Clause> {
    let ways: Vec<LoopFacts> = indices.iter().map(|&index| execution.loops[index].clone()).collect();
    let (first, invariants) = (&ways[0], combined(execution, &ways));
    let frame = ways.iter().try_fold(Vec::new(), |all: Vec<Place>, way| match &way.frame {
        Frame::Only(places) => Some([all, places.clone()].concat()),
        Frame::Everything => None,
    });
    let frame = frame.map_or(Frame::Everything, Frame::Only);
    let reassigned: Vec<u32> = ways.iter().flat_map(|way| way.reassigned.iter().copied()).collect();
    let tidied = tidy::clauses(&mut execution.terms, &mut execution.solver, &first.context, &invariants);
    let (mut known, mut candidates) = (first.context.clone(), Vec::new());
    // Under safe arithmetic, the conditions on the way to the loop are what keeps its formulas from overflowing.
    let on_the_way = |(way, &index): (&LoopFacts, &usize)| {
        Some(execution.terms.and(&[&way.guard.as_ref()?[..], &execution.required_at_loops[index]].concat()))
    };
    let guards: Option<Vec<Term>> = ways.iter().zip(indices).map(on_the_way).collect();
    if let Some(guards) = guards.filter(|_| execution.is_narrowed) {
        let is_reached = execution.terms.or(&guards);
        known.extend(execution.terms.conjuncts(is_reached));
    }
    for invariant in tidied {
        let open = not_implied(execution, indices, invariant, &invariants);
        let mut printable = |term| tidy::printable(&mut execution.terms, &mut execution.solver, &known, term);
        let whole = printable(invariant);
        candidates.push(("loop_invariant", whole, if open == invariant { whole } else { printable(open) }));
        known.push(invariant);
    }
    if let Some(measure) =
        first.measure.filter(|_| !first.has_measure && ways.iter().all(|way| way.measure == first.measure))
    {
        let measure = tidy::printable(&mut execution.terms, &mut execution.solver, &known, measure);
        candidates.push(("decreases", measure, measure));
    }

    let mut printer = printer(execution);
    let position = Position::Invariant { frame: &frame, reassigned: &reassigned };
    let mut print = |keyword, term| Clause {
        lines: printer.wrapped(keyword, term, position, WIDTH - MARGIN_CHARS_PER_LOOP_CLAUSE),
        mentions: std::mem::take(&mut printer.mentions),
    };
    // The solver may fail to see that our own output implies itself, so the same words settle it too. All
    // the clauses are printed first, so that their `\let` names are the same in a second run.
    let stated: Vec<Vec<&str>> =
        first.stated.iter().map(|&span| words(execution.context.text(span))).collect();
    let is_new = |clause: &Clause| !stated.contains(&words(&clause.lines.join(" ")));
    let printed: Vec<Clause> = candidates.iter().map(|&(keyword, whole, _)| print(keyword, whole)).collect();
    (printed.into_iter().zip(candidates))
        .filter(|(clause, (.., open))| *open != Term::TRUE && is_new(clause))
        .map(|(clause, (keyword, whole, open))| if open == whole { clause } else { print(keyword, open) })
        .filter(is_new)
        .collect()
}

/// What is left of a tidied invariant without what the user's invariants imply, however the loop is reached.
/// If tidying has joined several of the `found` ones, each may go alone. A range that was found as one stays
/// whole.
fn not_implied(execution: &mut Execution<'_>, ways: &[usize], invariant: Term, found: &[Term]) -> Term {
    let (mut reasoner, paths, _) = execution.split();
    let stated: Option<Vec<_>> = ways.iter().map(|&way| paths.stated_at_loops[way].as_ref()).collect();
    let Some(stated) = stated else { return invariant };
    let mut parts = reasoner.terms.conjuncts(invariant);
    let mut implied = parts.clone();
    implied.retain(|&part| stated.iter().all(|stated| stated.implies(&mut reasoner, part)));
    let is_all_implied = implied == parts;
    parts.retain(|part| !(is_all_implied || implied.contains(part) && found.contains(part)));
    reasoner.terms.and(&parts)
}

/// One list of invariants for all the ways in which a loop is reached. An invariant of only some ways is
/// guarded by the condition of its way.
fn combined(execution: &mut Execution<'_>, ways: &[LoopFacts]) -> Vec<Term> {
    let is_common = |term: &Term| ways.iter().all(|way| way.invariants.contains(term));
    let guards = || ways.iter().filter_map(|way| way.guard.as_ref());
    let shared = guards().next().map_or(0, |first| {
        (0..first.len())
            .take_while(|&at| {
                ways.iter().all(|way| way.guard.as_ref().is_some_and(|guard| guard.get(at) == first.get(at)))
            })
            .count()
    });
    let mut invariants = Vec::new();
    for way in ways {
        let own: Vec<Term> = way.invariants.iter().copied().filter(|term| !is_common(term)).collect();
        if let Some(guard) = way.guard.as_ref().filter(|_| ways.iter().all(|way| way.guard.is_some())) {
            let (guard, own) = (execution.terms.and(&guard[shared..]), execution.terms.and(&own));
            invariants.push(execution.terms.implies(guard, own));
        }
    }
    invariants.extend(ways[0].invariants.iter().copied().filter(is_common));
    invariants.retain(|&invariant| invariant != Term::TRUE);
    invariants
}
