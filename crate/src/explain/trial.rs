//! "Try it": the case and the path that given values take, and what the method then does.

use crate::explain::model::{InputValue, Trial, TrialStatus};
use crate::inputs::printer;
use crate::inputs::{Inputs, Observer, read};
use crate::logic::eval::Value;
use crate::logic::{Op, Term};
use crate::options::Arithmetic;
use crate::print::Position;
use crate::prose::{self, capitalized, code, list};
use crate::sp::condition::ConditionId;

use crate::sp::{Execution, Exit, Path};
use crate::spec::{Case, Frame, PathId, Spec};
use crate::types::Ty;

pub fn trial(execution: &mut Execution<'_>, spec: &Spec, values: &[InputValue]) -> Trial {
    let inputs = Inputs::of(execution);
    let model = match read::model(execution, &inputs, values) {
        Ok(model) => model,
        Err(read::Invalid { input, sentence }) => {
            return Trial { status: TrialStatus::Invalid, sentence, input: Some(input), ..Trial::default() };
        }
    };
    let mut observer = Observer::of_inputs(execution, &inputs, model);
    if let Some(sentence) = exclusion(&mut observer, &inputs, spec) {
        return Trial { status: TrialStatus::Excluded, sentence, ..Trial::default() };
    }
    let open: Vec<usize> = (0..spec.cases.len())
        .filter(|&case| observer.all_hold(&spec.cases[case].pre) != Some(false))
        .collect();
    let mut paths: Vec<PathId> =
        open.iter().flat_map(|&case| spec.cases[case].paths.iter().copied()).collect();
    paths.retain(|&path| may_take(&mut observer, path));
    paths.sort_unstable();
    let (status, sentence) = match open[..] {
        [] if observer.execution.context.options.arithmetic == Arithmetic::Safe => {
            (TrialStatus::Excluded, "These values overflow, so safe arithmetic leaves them out.".to_owned())
        }
        [case] => outcome(&mut observer, &spec.cases[case], &paths),
        _ => (TrialStatus::Undetermined, undecided_case(&mut observer, spec, &open)),
    };
    let case = if let [case] = open[..] { Some(case as u32) } else { None };
    Trial { status, sentence, paths: paths.iter().map(|path| path.0).collect(), case, input: None }
}

/// Why the contract does not speak of these values, if it does not.
fn exclusion(observer: &mut Observer<'_, '_>, inputs: &Inputs, spec: &Spec) -> Option<String> {
    for input in &inputs.all {
        if observer.execution.terms.is_non_null(input.term) && observer.value(input.term) == Ok(Value::NULL) {
            return Some(format!(
                "JML's default rules `null` out for {}, since it is not `nullable`.",
                code(&input.name)
            ));
        }
    }
    let clauses: Vec<Term> =
        spec.given.iter().flat_map(|&clause| observer.execution.terms.conjuncts(clause)).collect();
    let broken = clauses.into_iter().find(|&clause| observer.all_hold(&[clause]) == Some(false))?;
    let clause = printer(observer.execution).brief(broken, Position::Pre);
    Some(format!("Your `requires` rules these values out, since {} does not hold.", code(&clause)))
}

fn may_take(observer: &mut Observer<'_, '_>, path: PathId) -> bool {
    let execution = &*observer.execution;
    let decisions =
        execution.conditions.decisions(ConditionId::TRUE, execution.paths[path.0 as usize].state.condition);
    observer.all_hold(&decisions) != Some(false)
}

fn undecided_case(observer: &mut Observer<'_, '_>, spec: &Spec, open: &[usize]) -> String {
    let mut clauses = open.iter().flat_map(|&case| &spec.cases[case].pre);
    match clauses.find(|&&clause| observer.all_hold(&[clause]).is_none()) {
        Some(&clause) => {
            let clause = printer(observer.execution).brief(clause, Position::Pre);
            format!("The case depends on {}, which cannot be worked out from these values.", code(&clause))
        }
        None => "No case of the contract could be evaluated on these values.".to_owned(),
    }
}

/// What happens on the paths of one case that the values may take.
fn outcome(observer: &mut Observer<'_, '_>, case: &Case, paths: &[PathId]) -> (TrialStatus, String) {
    let mut outcomes = paths.iter().map(|path| {
        let path = observer.execution.paths[path.0 as usize].clone();
        Some((ending(observer, &path, case)?, observer.writes(&path.state)?))
    });
    let first = outcomes.next().flatten();
    match first.filter(|first| outcomes.all(|other| other.as_ref() == Some(first))) {
        Some((ending, writes)) if case.rest.frame != Frame::Everything => {
            let sentence = match (ending.as_str(), list(writes)) {
                ("Returns", writes) if writes.is_empty() => "Returns, and changes nothing.".to_owned(),
                (_, writes) if writes.is_empty() => format!("{ending}."),
                (_, writes) => format!("{ending}, leaving {writes}."),
            };
            (TrialStatus::Taken, sentence)
        }
        _ => (TrialStatus::Undetermined, open_outcome(observer.execution, paths)),
    }
}

fn open_outcome(execution: &Execution<'_>, paths: &[PathId]) -> String {
    let taken = match paths {
        [] => "The outcome is open".to_owned(),
        [_] => format!("The values take {}, but its outcome is open", prose::paths(paths)),
        _ => format!("The values may take {}", prose::paths(paths)),
    };
    match execution.causes.first() {
        Some(cause) => format!("{taken}: {}.", cause.message),
        None if execution.is_recursive => {
            format!("{taken}: the contract gives it by recursion, which is not run here.")
        }
        None => format!("{taken}: it cannot be worked out from these values."),
    }
}

/// After a loop that is known by its invariants, the case may fix a result that the path does not.
fn ending(observer: &mut Observer<'_, '_>, path: &Path, case: &Case) -> Option<String> {
    let promised = match path.exit {
        Exit::Diverge if case.paths.len() > 1 => return None,
        Exit::Return(Some(_)) => promised_results(observer.execution, case),
        _ => Vec::new(),
    };
    let mut exits =
        [path.exit].into_iter().chain(promised.into_iter().map(|value| Exit::Return(Some(value))));
    exits.find_map(|exit| observer.ending(&Path { exit, ..path.clone() })).map(|ending| capitalized(&ending))
}

/// Each `e` of a clause `\result == e`.
fn promised_results(execution: &Execution<'_>, case: &Case) -> Vec<Term> {
    let terms = &execution.terms;
    let is_result = |term| match terms.op(term) {
        Op::Convert if terms.ty(term) == Ty::BIG => terms.op(terms.arg(term, 0)) == Op::Result,
        op => op == Op::Result,
    };
    let value = |&clause: &Term| match (terms.op(clause), terms.args(clause)) {
        (Op::Eq, &[result, value]) | (Op::Eq, &[value, result]) if is_result(result) => Some(value),
        _ => None,
    };
    case.rest.ensures.iter().flatten().filter_map(value).collect()
}
