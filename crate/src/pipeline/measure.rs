//! How long a contract is at each stage.

use super::derive::{Derivation, Execution};
use super::hooks::MethodMeasures;
use crate::explain::model::ContractSize;
use crate::options::{FarMode, Options};
use crate::print::{self, Printed};
use crate::sp::{Executor, Exit};
use crate::tidy;

pub fn sizes(derivation: &mut Derivation<'_>) -> MethodMeasures {
    let executor = &mut derivation.execution.executor;
    let raw = if executor.mode.record {
        raw_size(executor)
    } else {
        Execution::of(executor.context, executor.id, true)
            .map(|recorded| raw_size(&recorded.executor))
            .unwrap_or_default()
    };
    let flat = Options { far: Some(FarMode::Off), ..executor.context.options.clone() };
    let (tree, _) = tidy::arrange(&mut executor.terms, &mut executor.solver, &derivation.spec, &flat, false);
    let flat = print::contract(
        executor.program,
        executor.id,
        &executor.terms,
        executor.source(),
        &tree,
        derivation.style,
    );
    MethodMeasures { raw, tidied: size(&flat), factored: size(&derivation.printed) }
}

fn size(printed: &Printed) -> ContractSize {
    ContractSize { lines: printed.lines.len() as u32, nesting: printed.nesting }
}

/// The raw specification with one clause on each line, laid out as a contract is.
fn raw_size(executor: &Executor<'_>) -> ContractSize {
    let cases = executor.raw_cases();
    let clauses: usize = cases
        .iter()
        .map(|case| {
            case.pre.len()
                + case.versions.len()
                + case.facts.len()
                + case.written.len()
                + usize::from(case.exit != Exit::Return(None))
        })
        .sum();
    let is_block = cases.len() > 1;
    // A header and an end; in a block, its brackets and an `also` between each two cases.
    let layout = 2 + if is_block { cases.len() + 1 } else { 0 };
    ContractSize { lines: (clauses + layout) as u32, nesting: is_block.into() }
}
