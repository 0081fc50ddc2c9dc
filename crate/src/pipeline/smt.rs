//! A method's verification condition in SMT-LIB. It is unsatisfiable where the contract holds.

use super::derive::Derivation;
use crate::logic::{Op, smt};

pub fn script(derivation: &mut Derivation<'_>) -> String {
    let execution = &mut derivation.analysis.execution;
    let (program, method) = (execution.program, execution.method);
    let goal = execution.verification_condition(&derivation.tree);
    let names = |op| match op {
        Op::Param(index) => Some(method.locals[index as usize].name.clone()),
        Op::Field(field, _) | Op::Static(field, _) | Op::Unique(field) => {
            Some(program.field(field).name.clone())
        }
        Op::Call(callee, _) => Some(program.method(callee).name.clone()),
        _ => None,
    };
    let owner = program.display_name(method.class);
    let title =
        format!("{owner}{}{}", if owner.is_empty() { "" } else { "." }, program.signature(execution.id));
    let kind = if derivation.is_exact { "exact" } else { "not exact" };
    format!("; {title}: {kind}\n{}", smt::script(&mut execution.terms, &execution.given, goal, &names))
}
