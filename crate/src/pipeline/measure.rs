//! How long a contract is at each stage.

use super::derive::{Analysis, Derivation, arranged, measured_cases};
use super::hooks::{ContractSize, MethodMeasures};
use crate::inputs::printer;
use crate::options::{FarMode, Options};
use crate::print::{self, Printed};
use crate::sp::executor::Purpose;
use crate::sp::{Execution, Exit};

pub fn sizes(derivation: &mut Derivation<'_>) -> MethodMeasures {
    let execution = &mut derivation.analysis.execution;
    let raw = if execution.mode.record {
        raw_size(execution)
    } else {
        Analysis::of(execution.context, execution.id, true, Purpose::Contract)
            .map(|recorded| raw_size(&recorded.execution))
            .unwrap_or_default()
    };
    let flat = Options { far: Some(FarMode::Off), ..execution.context.options.clone() };
    let measure = derivation.analysis.measure.and_then(|it| measured_cases(execution, &derivation.spec, it));
    let (_, tree, _) = arranged(execution, &derivation.spec, &flat, false);
    let flat = print::measured_contract(printer(execution), &tree, derivation.style, measure.as_ref());
    MethodMeasures { raw, tidied: size(&flat), factored: size(&derivation.printed) }
}

fn size(printed: &Printed) -> ContractSize {
    ContractSize { lines: printed.lines.len() as u32, nesting: printed.nesting }
}

/// The raw specification with one clause on each line, laid out as a contract is.
fn raw_size(execution: &Execution<'_>) -> ContractSize {
    let cases = execution.raw_cases();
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
