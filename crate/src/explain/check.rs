//! "Check my contract": the verdict on each of the user's clauses, and what refutes a wrong one.

use super::model::{CheckedClause, ClauseVerdict, ContractCheck};
use crate::check::messages::{loop_fault, refutation};
use crate::inputs::Inputs;
use crate::java::walk::{loop_clauses, loops};
use crate::prose::{capitalized, one_line};
use crate::source::{LineIndex, Span};
use crate::sp::Execution;
use crate::sp::check::{Checked, Claimed, Fault, Finding};
use crate::sp::close::Closed;
use crate::sp::loops::Source;

/// None if the user has written nothing to check.
pub(super) fn contract(
    execution: &mut Execution<'_>,
    inputs: &Inputs,
    closed: &Closed,
    checked: &[Checked],
) -> Option<ContractCheck> {
    let lines = LineIndex::new(execution.source());
    let mut clauses: Vec<CheckedClause> =
        checked.iter().map(|one| clause(execution, inputs, &lines, one)).collect();
    for span in loops(execution.method).flat_map(loop_clauses) {
        clauses.push(loop_clause(execution, inputs, &lines, span));
    }
    clauses.sort_by_key(|clause| clause.range.from);
    let has_contract = !execution.method.contract.cases.is_empty() && !checked.is_empty();
    let stronger = has_contract.then(|| execution.is_stronger(closed)).flatten();
    let is_refuted = checked.iter().any(|one| matches!(one.finding, Finding::Refuted(_)));
    let sentence = match stronger {
        _ if !has_contract => "You have written no postcondition to compare with the inferred contract.",
        _ if is_refuted => "Your contract does not hold, so callers rely on the inferred one.",
        Some(true) => "The inferred contract is stronger: it rules out behaviour that yours allows.",
        Some(false) => "The inferred contract says nothing that yours does not.",
        None => "It could not be decided whether the inferred contract says more than yours.",
    };
    (!clauses.is_empty()).then(|| ContractCheck { clauses, stronger, sentence: sentence.to_owned() })
}

fn clause(
    execution: &mut Execution<'_>,
    inputs: &Inputs,
    lines: &LineIndex<'_>,
    checked: &Checked,
) -> CheckedClause {
    let (text, span) = match checked.claimed {
        Claimed::Returns => keyword(execution, checked.span, "normal_behavior"),
        Claimed::Throws => keyword(execution, checked.span, "exceptional_behavior"),
        _ if checked.span == execution.method.name_span => ("pure".to_owned(), checked.span),
        _ => (one_line(execution.context.text(checked.span)), checked.span),
    };
    let shown = CheckedClause { text, range: lines.range(span), ..CheckedClause::default() };
    match &checked.finding {
        Finding::Proved => CheckedClause {
            verdict: ClauseVerdict::Proved,
            sentence: proved(checked.claimed).to_owned(),
            ..shown
        },
        Finding::Undecided => {
            let why = execution.causes.first().map_or("the solver gave up on it", |cause| &cause.message);
            CheckedClause { sentence: format!("Neither proved nor refuted: {why}."), ..shown }
        }
        Finding::Refuted(model) => CheckedClause {
            verdict: ClauseVerdict::Refuted,
            sentence: format!("{}.", capitalized(&refutation(execution, inputs, checked, model))),
            counterexample: inputs.spelled(execution, model),
            path: checked.path.map(|path| path.0),
            ..shown
        },
    }
}

/// A keyword of the user's contract, and where it is if it stands there once.
fn keyword(execution: &Execution<'_>, contract: Span, word: &str) -> (String, Span) {
    let found: Vec<_> = execution.context.text(contract).match_indices(word).collect();
    let span = match found[..] {
        [(at, _)] => Span {
            start: contract.start + at as u32,
            end: contract.start + (at + word.len()) as u32,
            ..contract
        },
        _ => contract,
    };
    (word.to_owned(), span)
}

fn proved(claimed: Claimed) -> &'static str {
    match claimed {
        Claimed::Ensures => "It holds at the end of every path that returns, for all allowed inputs.",
        Claimed::Signals => "It holds on every path that throws this exception.",
        Claimed::Frame => "No path writes anything outside this frame.",
        Claimed::SignalsOnly => "No path throws any other exception.",
        Claimed::Returns => "No allowed input makes the method throw.",
        Claimed::Throws => "No allowed input makes the method return.",
    }
}

fn loop_clause(
    execution: &mut Execution<'_>,
    inputs: &Inputs,
    lines: &LineIndex<'_>,
    span: Span,
) -> CheckedClause {
    let text = one_line(execution.context.text(span));
    let is_measure = text.starts_with("decreas");
    let shown = CheckedClause { text, range: lines.range(span), ..CheckedClause::default() };
    if let Some(fault) = execution.faults.iter().find(|fault| fault.span == span).cloned() {
        let sentence = format!("{}.", capitalized(&loop_fault(execution, inputs, &fault)));
        // Only the state on entry to the loop is one that some input leads to.
        let counterexample =
            if fault.fault == Fault::OnEntry { inputs.spelled(execution, &fault.model) } else { Vec::new() };
        return CheckedClause { verdict: ClauseVerdict::Refuted, sentence, counterexample, ..shown };
    }
    let was = |source| execution.trace.stated.contains(&source);
    let (verdict, sentence) = match (was(Source::Assumed(span)), was(Source::Proved(span))) {
        (true, _) => (ClauseVerdict::Undecided, "It was neither proved nor refuted."),
        (_, true) if is_measure => {
            (ClauseVerdict::Proved, "It is never negative, and each iteration makes it smaller.")
        }
        (_, true) => {
            (ClauseVerdict::Proved, "It holds when the loop is reached, and each iteration keeps it.")
        }
        _ => (
            ClauseVerdict::Undecided,
            "It was not checked: no iteration reaches it, or it says what is not modelled.",
        ),
    };
    CheckedClause { verdict, sentence: sentence.to_owned(), ..shown }
}
