//! "Check my contract": the verdict on each of the user's clauses, and what refutes a wrong one.

use super::input::{Inputs, Observer};
use super::model::{CheckedClause, ClauseVerdict, ContractCheck, InputValue};
use super::prose::{capitalized, list, long_code, one_line};
use super::{loop_clauses, loops};
use crate::java::ast::LocalId;
use crate::logic::Term;
use crate::logic::eval::Model;
use crate::source::{LineIndex, Span};
use crate::sp::check::{Checked, Claimed, Fault, Finding, LoopFault};
use crate::sp::close::Closed;
use crate::sp::loops::Source;
use crate::sp::{Executor, State};
use crate::spec::Place;
use crate::types::Ty;

/// None if the user has written nothing to check.
pub(super) fn contract(
    executor: &mut Executor<'_>,
    inputs: &Inputs,
    closed: &Closed,
    checked: &[Checked],
) -> Option<ContractCheck> {
    let lines = LineIndex::new(executor.source());
    let mut clauses: Vec<CheckedClause> =
        checked.iter().map(|one| clause(executor, inputs, &lines, one)).collect();
    for span in loops(executor.method).flat_map(loop_clauses) {
        clauses.push(loop_clause(executor, inputs, &lines, span));
    }
    clauses.sort_by_key(|clause| clause.range.from);
    let has_contract = !executor.method.contract.cases.is_empty() && !checked.is_empty();
    let stronger = has_contract.then(|| executor.is_stronger(closed)).flatten();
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
    executor: &mut Executor<'_>,
    inputs: &Inputs,
    lines: &LineIndex<'_>,
    checked: &Checked,
) -> CheckedClause {
    let (text, span) = match checked.claimed {
        Claimed::Returns => keyword(executor, checked.span, "normal_behavior"),
        Claimed::Throws => keyword(executor, checked.span, "exceptional_behavior"),
        _ if checked.span == executor.method.name_span => ("pure".to_owned(), checked.span),
        _ => (one_line(executor.context.text(checked.span)), checked.span),
    };
    let shown = CheckedClause { text, range: lines.range(span), ..CheckedClause::default() };
    match &checked.finding {
        Finding::Proved => CheckedClause {
            verdict: ClauseVerdict::Proved,
            sentence: proved(checked.claimed).to_owned(),
            ..shown
        },
        Finding::Undecided => {
            let why = executor.causes.first().map_or("the solver gave up on it", |cause| &cause.message);
            CheckedClause { sentence: format!("Neither proved nor refuted: {why}."), ..shown }
        }
        Finding::Refuted(model) => CheckedClause {
            verdict: ClauseVerdict::Refuted,
            sentence: format!("{}.", capitalized(&refutation(executor, inputs, checked, model))),
            counterexample: inputs.spelled(executor, model),
            path: checked.path.map(|path| path.0),
            ..shown
        },
    }
}

/// A keyword of the user's contract, and where it is if it stands there once.
fn keyword(executor: &Executor<'_>, contract: Span, word: &str) -> (String, Span) {
    let found: Vec<_> = executor.context.text(contract).match_indices(word).collect();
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

/// What is wrong with a clause, and for which input.
fn refutation(executor: &mut Executor<'_>, inputs: &Inputs, checked: &Checked, model: &Model) -> String {
    let when = match equations(inputs.spelled(executor, model)) {
        values if values.is_empty() => values,
        values => format!(" for {values}"),
    };
    let path = checked.path.map(|path| executor.paths[path.0 as usize].clone());
    let model = inputs.as_typed(executor, model).unwrap_or_else(|| model.clone());
    let mut observer = Observer::of_inputs(executor, inputs, model);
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
    // A counter-example with a value left out would be none.
    if all.len() > 3 { all.join(", ") } else { list(all) }
}

fn loop_clause(
    executor: &mut Executor<'_>,
    inputs: &Inputs,
    lines: &LineIndex<'_>,
    span: Span,
) -> CheckedClause {
    let text = one_line(executor.context.text(span));
    let is_measure = text.starts_with("decreas");
    let shown = CheckedClause { text, range: lines.range(span), ..CheckedClause::default() };
    if let Some(fault) = executor.faults.iter().find(|fault| fault.span == span).cloned() {
        let sentence = format!("{}.", capitalized(&loop_fault(executor, inputs, &fault)));
        // Only the state on entry to the loop is one that some input leads to.
        let counterexample =
            if fault.fault == Fault::OnEntry { inputs.spelled(executor, &fault.model) } else { Vec::new() };
        return CheckedClause { verdict: ClauseVerdict::Refuted, sentence, counterexample, ..shown };
    }
    let was = |source| executor.trace.stated.contains(&source);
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

/// What is wrong with a clause at a loop, and in which state.
fn loop_fault(executor: &mut Executor<'_>, inputs: &Inputs, fault: &LoopFault) -> String {
    let mut observer = Observer::of_solution(executor, inputs, fault.model.clone());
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
        observer.executor.context.text(clause).split(|c: char| !c.is_alphanumeric() && c != '_' && c != '$')
    {
        if values.iter().all(|known| known.name != name)
            && let Some((term, ty)) = variable(observer.executor, name, clause, state)
            && let Some(value) = observer.show_as(state, term, ty)
        {
            values.push(InputValue { name: name.to_owned(), value });
        }
    }
    values
}

/// The local at the clause's loop, or else the field, that has this name: its value and its type.
fn variable(executor: &mut Executor<'_>, name: &str, clause: Span, state: &State) -> Option<(Term, Ty)> {
    let method = executor.method;
    let code = loops(method).find(|code| loop_clauses(code).any(|span| span == clause))?;
    let declared = |local: LocalId| &method.locals[local.0 as usize];
    if let Some(&local) = code.in_scope.iter().find(|&&local| declared(local).name == name) {
        return Some((state.get(local)?, declared(local).ty));
    }
    let id = executor.program.lookup_field(Ty::class(method.class), name)?;
    let field = executor.program.field(id);
    Some((executor.read(state, Place::Field((!field.is_static).then_some(executor.this), id)), field.ty))
}

/// Each wrong clause of the user's, with what is wrong with it.
pub fn refutations(executor: &mut Executor<'_>, checked: &[Checked]) -> Vec<(Span, String)> {
    let refuted = checked
        .iter()
        .filter_map(|one| if let Finding::Refuted(model) = &one.finding { Some((one, model)) } else { None });
    let (refuted, faults): (Vec<_>, _) = (refuted.collect(), executor.faults.clone());
    if refuted.is_empty() && faults.is_empty() {
        return Vec::new();
    }
    let inputs = Inputs::of(executor);
    let mut all: Vec<(Span, String)> = refuted
        .into_iter()
        .map(|(one, model)| (one.span, refutation(executor, &inputs, one, model)))
        .collect();
    all.extend(faults.iter().map(|fault| (fault.span, loop_fault(executor, &inputs, fault))));
    all
}
