//! The user's clauses that are wrong, as diagnostics.

use super::derive::Execution;
use crate::source::{Problem, Severity};
use crate::sp::check::{Claimed, Fault, Finding};

pub fn of(execution: &mut Execution<'_>) -> Vec<Problem> {
    let warning =
        |span, message: &str| Problem { severity: Severity::Warning, message: message.to_owned(), span };
    let refuted =
        execution.checked.iter().filter(|checked| matches!(checked.finding, Finding::Refuted(_))).map(
            |checked| {
                let message = match checked.claimed {
                    Claimed::Ensures | Claimed::Signals => "this clause does not hold",
                    Claimed::Frame => "the method writes outside this frame",
                    Claimed::SignalsOnly => "the method throws another exception",
                    Claimed::Returns => "the method throws under `normal_behavior`",
                    Claimed::Throws => "the method returns under `exceptional_behavior`",
                };
                warning(checked.span, message)
            },
        );
    let faults = execution.executor.faults.iter().map(|fault| {
        let message = match fault.fault {
            Fault::OnEntry => "this invariant does not hold when the loop is reached, so it is not used",
            Fault::NotKept => "an iteration does not keep this invariant, so it is not used",
            Fault::NotDecreasing => "this measure is negative or does not decrease, so it is not used",
        };
        warning(fault.span, message)
    });
    refuted.chain(faults).collect()
}
