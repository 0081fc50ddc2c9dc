//! "Check my contract": the verdicts on one method, and how its contract compares with the inferred one.

use super::model::{CheckedClause, ClauseVerdict, ContractCheck};
use super::trial::route;
use crate::check::Gain;
use crate::duty::Kind;
use crate::inputs::{Inputs, printer};
use crate::obligations::Verdict;
use crate::pipeline::checking::Ruling;
use crate::print::Position;
use crate::prose::code;
use crate::source::LineIndex;
use crate::sp::Execution;
use crate::sp::close::Closed;
use crate::sp::stated::promises;
use crate::spec::{Case, Spec};

/// None if the method has no obligation.
pub(super) fn contract(
    execution: &mut Execution<'_>,
    inputs: &Inputs<'_>,
    (closed, spec): (&Closed, &Spec),
    rulings: &[&Ruling],
) -> Option<ContractCheck> {
    let lines = LineIndex::new(execution.source());
    let clause = |ruling: &&Ruling| {
        let counterexample = ruling.counterexample.clone().unwrap_or_default();
        let start = inputs.read(&counterexample).ok().filter(|_| ruling.verdict == Verdict::Refuted);
        let paths = start.map(|start| route(execution, inputs, spec, &start, None).paths).unwrap_or_default();
        CheckedClause {
            text: ruling.text.clone(),
            range: lines.range(ruling.at),
            verdict: match ruling.verdict {
                Verdict::Proved => ClauseVerdict::Proved,
                Verdict::Refuted => ClauseVerdict::Refuted,
                Verdict::Undecided => ClauseVerdict::Undecided,
            },
            sentence: ruling.sentences(),
            counterexample,
            path: if let [path] = paths[..] { Some(path.0) } else { None },
        }
    };
    let clauses: Vec<CheckedClause> = rulings.iter().map(clause).collect();
    let (stronger, sentence) = comparison(execution, closed, rulings);
    (!clauses.is_empty()).then_some(ContractCheck { clauses, stronger, sentence })
}

/// The inferred contract is stronger if it implies the user's, and the user's allows something that it does not.
fn comparison(execution: &mut Execution<'_>, closed: &Closed, rulings: &[&Ruling]) -> (Option<bool>, String) {
    let method = execution.method;
    if !method.contract.cases.iter().any(promises) {
        return (None, "You have written no postcondition to compare with the inferred contract.".to_owned());
    }
    let is_part = |ruling: &&&Ruling| {
        ruling.duty.kind == Kind::Pure || method.contract.span.is_some_and(|all| all.contains(ruling.at))
    };
    if rulings.iter().filter(is_part).any(|ruling| ruling.verdict == Verdict::Refuted) {
        return (None, "Your contract does not hold, so callers rely on the inferred one.".to_owned());
    }
    let is_implied = closed.is_exact()
        && rulings.iter().filter(is_part).all(|one| one.verdict == Verdict::Proved && !one.is_conditional);
    let gain = match execution.gain(closed) {
        None => {
            return (
                None,
                "It could not be decided whether the inferred contract says more than yours.".to_owned(),
            );
        }
        Some(None) => {
            let sentence = "The inferred contract says no more than yours of results, exceptions and which fields change.";
            return (Some(false), sentence.to_owned());
        }
        Some(Some((gain, case))) => in_words(execution, gain, &closed.spec.cases[case]),
    };
    if is_implied {
        (Some(true), format!("The inferred contract is stronger. Unlike yours, it says that {gain}."))
    } else {
        (
            None,
            format!("Neither contract is shown to be the stronger. Only the inferred one says that {gain}."),
        )
    }
}

fn in_words(execution: &mut Execution<'_>, gain: Gain, case: &Case) -> String {
    let (condition, mut printer) = (execution.terms.and(&case.pre), printer(execution));
    let claim = match gain {
        Gain::Outcome(clause) => {
            format!("{} holds at the end", code(&printer.brief(clause, Position::Post(&case.rest.frame))))
        }
        Gain::Return => "the method does not return".to_owned(),
        Gain::Exception if case.rest.signals.is_empty() => "the method does not throw".to_owned(),
        Gain::Exception => "only certain exceptions are thrown".to_owned(),
        Gain::Write if case.rest.frame.is_nothing() => "the method writes nothing".to_owned(),
        Gain::Write => "only certain locations are written".to_owned(),
    };
    if case.pre.is_empty() {
        claim
    } else {
        format!("{claim} when {}", code(&printer.brief(condition, Position::Pre)))
    }
}
