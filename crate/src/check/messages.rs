//! What is wrong with a refuted clause, in words. The command line and the page show the same ones.

use crate::inputs::{InputValue, Inputs, Observer};
use crate::java::ast::LocalId;
use crate::java::walk::{loop_clauses, loops};
use crate::limits::explaining::MAX_ITEMS_PER_SENTENCE_LIST;
use crate::logic::Term;
use crate::logic::eval::Model;
use crate::prose::{list, long_code};
use crate::source::Span;
use crate::sp::check::{Checked, Claimed, Fault, Finding, LoopFault};
use crate::sp::{Execution, State};
use crate::spec::Place;
use crate::types::Ty;

/// Each wrong clause of the user's, with what is wrong with it.
pub(crate) fn refutations(execution: &mut Execution<'_>, checked: &[Checked]) -> Vec<(Span, String)> {
    let refuted = checked
        .iter()
        .filter_map(|one| if let Finding::Refuted(model) = &one.finding { Some((one, model)) } else { None });
    let (refuted, faults): (Vec<_>, _) = (refuted.collect(), execution.faults.clone());
    if refuted.is_empty() && faults.is_empty() {
        return Vec::new();
    }
    let inputs = Inputs::of(execution);
    let mut all: Vec<(Span, String)> = refuted
        .into_iter()
        .map(|(one, model)| (one.span, refutation(execution, &inputs, one, model)))
        .collect();
    all.extend(faults.iter().map(|fault| (fault.span, loop_fault(execution, &inputs, fault))));
    all
}

/// What is wrong with a clause, and for which input.
pub(crate) fn refutation(
    execution: &mut Execution<'_>,
    inputs: &Inputs,
    checked: &Checked,
    model: &Model,
) -> String {
    let when = match equations(inputs.spelled(execution, model)) {
        values if values.is_empty() => values,
        values => format!(" for {values}"),
    };
    let path = checked.path.map(|path| execution.paths[path.0 as usize].clone());
    let model = inputs.as_typed(execution, model).unwrap_or_else(|| model.clone());
    let mut observer = Observer::of_inputs(execution, inputs, model);
    let ending = path.as_ref().and_then(|path| observer.ending(path));
    let writes =
        path.and_then(|path| observer.writes(&path.state)).filter(|writes| !writes.is_empty()).map(list);
    let leaving = writes.map(|writes| format!(", leaving {writes}")).unwrap_or_default();
    match (checked.claimed, ending) {
        (Claimed::Ensures | Claimed::Signals, Some(ending)) => {
            format!("this clause does not hold{when}: the method {ending}{leaving}")
        }
        (Claimed::Ensures | Claimed::Signals, None) => format!("this clause does not hold{when}"),
        (Claimed::Frame, _) => format!("the method writes outside this frame{when}{leaving}"),
        (Claimed::SignalsOnly, ending) => {
            format!("the method {}{when}, which is not listed", ending.as_deref().unwrap_or("throws"))
        }
        (Claimed::Returns, ending) => {
            format!("the method {}{when}, despite `normal_behavior`", ending.as_deref().unwrap_or("throws"))
        }
        (Claimed::Throws, _) => format!("the method returns{when}, despite `exceptional_behavior`"),
    }
}

fn equations(values: impl IntoIterator<Item = InputValue>) -> String {
    let all: Vec<String> =
        values.into_iter().map(|one| long_code(&format!("{} = {}", one.name, one.value))).collect();
    // `list` shortens long lists, but a counter-example needs all its values.
    if all.len() >= MAX_ITEMS_PER_SENTENCE_LIST { all.join(", ") } else { list(all) }
}

/// What is wrong with a clause at a loop, and in which state.
pub(crate) fn loop_fault(execution: &mut Execution<'_>, inputs: &Inputs, fault: &LoopFault) -> String {
    let mut observer = Observer::of_solution(execution, inputs, fault.model.clone());
    let before = variables_in(&mut observer, fault.span, &fault.state);
    let mut after =
        fault.next.as_ref().map(|next| variables_in(&mut observer, fault.span, next)).unwrap_or_default();
    after.retain(|value| !before.contains(value));
    let (before, after) = (equations(before), equations(after));
    let what = match (fault.fault, &fault.next) {
        (Fault::OnEntry, _) => "this invariant does not hold when the loop is reached",
        (Fault::NotKept, _) => "an iteration does not keep this invariant",
        (Fault::NotDecreasing, None) => "this measure is negative in an iteration",
        (Fault::NotDecreasing, Some(_)) => "an iteration does not make this measure smaller",
    };
    let example = match &fault.next {
        _ if before.is_empty() => before,
        None => format!(": there {before}"),
        Some(_) if after.is_empty() => format!(": from {before} it changes nothing that the clause names"),
        Some(_) => format!(": from {before} it leads to {after}"),
    };
    format!("{what}, so it is not used{example}")
}

/// The values in `state` of the variables that a clause names.
fn variables_in(observer: &mut Observer<'_, '_>, clause: Span, state: &State) -> Vec<InputValue> {
    let mut values: Vec<InputValue> = Vec::new();
    for name in
        observer.execution.context.text(clause).split(|c: char| !c.is_alphanumeric() && c != '_' && c != '$')
    {
        if values.iter().all(|known| known.name != name)
            && let Some((term, ty)) = variable(observer.execution, name, clause, state)
            && let Some(value) = observer.show_as(state, term, ty)
        {
            values.push(InputValue { name: name.to_owned(), value });
        }
    }
    values
}

/// The local at the clause's loop, or else the field, that has this name: its value and its type.
fn variable(execution: &mut Execution<'_>, name: &str, clause: Span, state: &State) -> Option<(Term, Ty)> {
    let method = execution.method;
    let code = loops(method).find(|code| loop_clauses(code).any(|span| span == clause))?;
    let declared = |local: LocalId| &method.locals[local.0 as usize];
    if let Some(&local) = code.in_scope.iter().find(|&&local| declared(local).name == name) {
        return Some((state.get(local)?, declared(local).ty));
    }
    let id = execution.program.lookup_field(Ty::class(method.class), name)?;
    let field = execution.program.field(id);
    Some((execution.read(state, Place::Field((!field.is_static).then_some(execution.this), id)), field.ty))
}
