//! How one method's contract came about, as data that a page can replay.
//!
//! The stages record typed events. This module puts them into words, and infers nothing itself.

mod cases;
pub(crate) mod check;
mod contract;
mod factoring;
mod input;
pub mod model;
mod names;
mod origins;
mod passes;
mod prose;
mod session;
mod trace;

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use self::model::{Explanation, FinalCase};
use self::names::{Abbreviated, Names};
use self::origins::Origins;
pub use self::session::Session;
use crate::java::ast::{Loop, Stmt, StmtKind};
use crate::java::decl::{Body, Method};
use crate::java::walk::{Node, descendants};
use crate::logic::Term;
use crate::pipeline::derive::{Derivation, Execution};
use crate::pipeline::measure;
use crate::print::{Context, Printer};
use crate::source::{LineIndex, Span};
use crate::sp::Executor;

/// What every stage needs to put a recorded execution into words.
struct Narrator<'a, 'c> {
    executor: &'a mut Executor<'c>,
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
        let print = || printer(self.executor).brief(term, Context::Trace(&Abbreviated(&self.names)));
        self.printed.borrow_mut().entry(term).or_insert_with(print).clone()
    }

    /// As `passive`, with no abbreviation.
    fn in_full(&self, term: Term) -> String {
        printer(self.executor).brief(term, Context::Trace(&self.names))
    }

    /// A term of the trace with each version replaced by its value.
    fn value(&self, term: Term) -> String {
        self.passive(self.executor.terms.plain(term))
    }

    /// The source of a span on one line, without its semicolon.
    fn source(&self, span: Span) -> String {
        prose::one_line(self.executor.context.text(span))
    }
}

fn printer<'a>(executor: &'a Executor<'_>) -> Printer<'a> {
    Printer::new(executor.program, executor.id, &executor.terms, executor.source())
}

/// Every statement of a method, in no particular order.
fn statements(method: &Method) -> impl Iterator<Item = &Stmt> {
    let body = if let Body::Statements(body) = &method.body { &body[..] } else { &[] };
    descendants(body.iter().map(Node::Stmt))
        .filter_map(|node| if let Node::Stmt(stmt) = node { Some(stmt) } else { None })
}

fn loops(method: &Method) -> impl Iterator<Item = &Loop> {
    statements(method)
        .filter_map(|stmt| if let StmtKind::Loop(code) = &stmt.kind { Some(&**code) } else { None })
}

/// Where the user's invariants and measures of a loop are.
fn loop_clauses(code: &Loop) -> impl Iterator<Item = Span> {
    code.spec.invariants.iter().chain(&code.spec.decreases).map(|clause| clause.span)
}

/// Explains a recorded derivation. `reported` is the method's contract in the report.
fn explain(mut derivation: Derivation<'_>, reported: &str) -> Explanation {
    let is_redundant = derivation.is_redundant();
    let sizes = measure::sizes(&mut derivation);
    let Derivation { execution, passes, spec, far, printed, style, .. } = &mut derivation;
    let Execution { executor, closed, checked, .. } = execution;
    let inputs = input::Inputs::of(executor);
    let check = check::contract(executor, &inputs, closed, checked);
    let examples = input::examples(executor, &inputs, spec);

    let (order, raw_cases) = (trace::order(executor), executor.raw_cases());
    let (names, origins) = (Names::of(executor, &order), Origins::of(executor));
    let (lines, room) = (LineIndex::new(executor.source()), cases::room(executor.paths.len()));
    let mut narrator = Narrator { executor, lines, names, origins, room, printed: RefCell::default() };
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
            contract::inferred(printed, &cases, sizes)
        },
        inputs: inputs.listed(narrator.executor),
        raw,
        tidy,
        cases,
        check,
    }
}
