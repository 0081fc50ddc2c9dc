//! How one method's contract came about, as data that a page can replay.
//!
//! The stages record typed events. This module puts them into words, and infers nothing itself.

mod cases;
mod check;
mod contract;
mod examples;
mod factoring;
pub mod model;
mod names;
mod origins;
mod passes;
mod samples;
mod scopes;
mod session;
mod steps;
mod trace;
mod trial;

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use self::model::{Explanation, FinalCase, MethodInput};
use self::names::{Abbreviated, Names};
use self::origins::Origins;
pub use self::samples::{MethodSamples, Sample, samples};
pub use self::session::Session;
use crate::inputs::{Input, Inputs, printer};
use crate::logic::Term;
use crate::pipeline::checking::Ruling;
use crate::pipeline::derive::{Analysis, Derivation};
use crate::pipeline::measure;
use crate::pipeline::placement::Placement;
use crate::print::Position;
use crate::prose;
use crate::source::{LineIndex, Span};
use crate::sp::Execution;

/// What every stage needs to put a recorded execution into words.
struct Narrator<'a, 'c> {
    execution: &'a mut Execution<'c>,
    lines: LineIndex<'c>,
    names: Names,
    origins: Origins,
    /// How many clauses are shown of each half of a case.
    room: usize,
    /// The terms that `passive` has printed. Most steps show what the step before them did.
    printed: RefCell<FxHashMap<Term, String>>,
}

impl Narrator<'_, '_> {
    /// A term as the trace shows it, in passive form.
    fn passive(&self, term: Term) -> String {
        let print = || printer(self.execution).brief(term, Position::Trace(&Abbreviated(&self.names)));
        self.printed.borrow_mut().entry(term).or_insert_with(print).clone()
    }

    /// As `passive`, with no abbreviation.
    fn in_full(&self, term: Term) -> String {
        printer(self.execution).brief(term, Position::Trace(&self.names))
    }

    /// A term of the trace with each version replaced by its value.
    fn value(&self, term: Term) -> String {
        self.passive(self.execution.terms.plain(term))
    }

    /// The source of a span on one line, without its semicolon.
    fn source(&self, span: Span) -> String {
        prose::one_line(self.execution.context.text(span))
    }
}

/// Explains a recorded derivation. `reported` is the method's contract in the report.
fn explain(mut derivation: Derivation<'_>, reported: &str, rulings: &[&Ruling]) -> Explanation {
    let is_redundant = derivation.placement() == Placement::Stated;
    let sizes = measure::sizes(&mut derivation);
    let Derivation { analysis, passes, spec, far, tree, printed, style, .. } = &mut derivation;
    let Analysis { execution, closed, .. } = analysis;
    let inputs = Inputs::of_execution(execution);
    let check = check::contract(execution, &inputs, (closed, spec), rulings);
    let examples = examples::examples(execution, &inputs, spec);

    let (order, raw_cases) = (trace::order(execution), execution.raw_cases());
    let (names, origins) = (Names::of(execution, &order), Origins::of(execution));
    let (lines, room) = (LineIndex::new(execution.source()), cases::room(execution.paths.len()));
    let mut narrator = Narrator { execution, lines, names, origins, room, printed: RefCell::default() };
    // The raw specification comes first, so that it has none of the abbreviations that the trace brings in.
    let raw = narrator.raw_specification(&raw_cases);
    let mut tidy = vec![narrator.client_names((&raw_cases, &raw), &closed.spec, style.pure)];
    tidy.extend(passes.iter().map(|record| narrator.pass(record)));
    let cases: Vec<FinalCase> = (spec.cases.iter().zip(examples))
        .map(|(case, example)| FinalCase { case: narrator.shown_case(&spec.given, case), example })
        .collect();
    Explanation {
        trace: narrator.trace(&order, spec),
        far: narrator.factoring(spec, far),
        contract: if is_redundant {
            contract::of_user(reported, sizes)
        } else {
            contract::inferred((tree, printed), &cases, sizes)
        },
        inputs: listed(&inputs),
        raw,
        tidy,
        cases,
        check,
    }
}

fn listed(inputs: &Inputs<'_>) -> Vec<MethodInput> {
    let listed = |input: &Input| MethodInput {
        name: input.name.clone(),
        type_name: inputs.program.display_type(input.ty.erased),
    };
    inputs.all.iter().map(listed).collect()
}
