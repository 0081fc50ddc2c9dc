//! The JML that is printed at each loop.

use std::collections::BTreeMap;

use super::derive::words;
use crate::limits::printing::MARGIN_CHARS_PER_LOOP_CLAUSE;
use crate::logic::Term;
use crate::print::splice::Insertion;
use crate::print::{Mentions, Position, Printer, WIDTH};
use crate::sp::Execution;
use crate::sp::loops::LoopFacts;
use crate::spec::{Frame, Place};
use crate::tidy;

/// Also gives what the lines mention.
pub fn loop_specs(execution: &mut Execution<'_>) -> (Vec<Insertion>, Mentions) {
    let mut by_loop: BTreeMap<u32, Vec<LoopFacts>> = BTreeMap::new();
    for facts in &execution.loops {
        by_loop.entry(facts.anchor).or_default().push(facts.clone());
    }
    let (mut insertions, mut mentions) = (Vec::new(), Mentions::default());
    for (anchor, ways) in by_loop {
        if is_all_stated(execution, &ways) {
            continue;
        }
        let (lines, named) = lines(execution, &ways);
        if !lines.is_empty() && !named.unnameable {
            insertions.push(Insertion::LoopSpec { anchor, lines });
            mentions.fields.extend(named.fields);
            mentions.methods.extend(named.methods);
        }
    }
    (insertions, mentions)
}

/// Whether the loop already has every line that it would get, as it does in our own output.
fn is_all_stated(execution: &mut Execution<'_>, ways: &[LoopFacts]) -> bool {
    let whole = |way: &LoopFacts| LoopFacts { invariants: way.all_invariants.clone(), ..way.clone() };
    !ways[0].stated.is_empty() && lines(execution, &ways.iter().map(whole).collect::<Vec<_>>()).0.is_empty()
}

fn lines(execution: &mut Execution<'_>, ways: &[LoopFacts]) -> (Vec<String>, Mentions) {
    let first = &ways[0];
    let invariants = combined(execution, ways);
    let Execution { terms, solver, .. } = execution;
    let mut known = first.context.clone();
    let mut clauses = Vec::new();
    for invariant in tidy::clauses(terms, solver, &first.context, &invariants) {
        clauses.push(tidy::printable(terms, solver, &known, invariant));
        known.push(invariant);
    }
    let measure =
        first.measure.filter(|_| !first.has_measure && ways.iter().all(|way| way.measure == first.measure));
    let measure = measure.map(|measure| tidy::printable(terms, solver, &known, measure));

    let frame = ways.iter().try_fold(Vec::new(), |all: Vec<Place>, way| match &way.frame {
        Frame::Only(places) => Some([all, places.clone()].concat()),
        Frame::Everything => None,
    });
    let frame = frame.map_or(Frame::Everything, Frame::Only);
    let reassigned: Vec<u32> = ways.iter().flat_map(|way| way.reassigned.iter().copied()).collect();
    let position = Position::Invariant { frame: &frame, reassigned: &reassigned };
    let mut printer = Printer::new(execution.program, execution.id, &execution.terms, execution.source());
    let stated: Vec<String> = first.stated.iter().map(|&span| words(execution.context.text(span))).collect();
    let printed = clauses
        .iter()
        .map(|&term| printer.wrapped("loop_invariant", term, position, WIDTH - MARGIN_CHARS_PER_LOOP_CLAUSE));
    let mut lines: Vec<String> =
        printed.filter(|lines| !stated.contains(&words(&lines.join(" ")))).flatten().collect();
    lines.extend(measure.into_iter().flat_map(|measure| {
        printer.wrapped("decreases", measure, position, WIDTH - MARGIN_CHARS_PER_LOOP_CLAUSE)
    }));
    (lines, printer.mentions)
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
