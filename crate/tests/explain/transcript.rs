//! An explanation as text that can be read through.

use farspec::explain::Session;
use farspec::explain::model::{Explanation, InputValue, TraceNode};

/// All that the page would say of a method, stage by stage.
pub fn of(session: &Session, method: usize) -> String {
    let explanation = session.explain(method);
    let stages = [
        trace(&explanation),
        tidying(&explanation),
        factoring(&explanation),
        results(session, method, &explanation),
    ];
    stages.map(|lines| lines.join("\n")).join("\n\n")
}

pub fn values(values: &[InputValue]) -> String {
    values.iter().map(|one| format!("{} = {}", one.name, one.value)).collect::<Vec<_>>().join("; ")
}

fn trace(explanation: &Explanation) -> Vec<String> {
    let mut lines: Vec<String> = explanation.trace.nodes.iter().enumerate().flat_map(step).collect();
    for (number, path) in (1..).zip(&explanation.trace.paths) {
        lines.push(format!("path {number}: {}, leaf {:?}, case {:?}", path.outcome, path.leaf, path.case));
    }
    lines
}

/// Of the store and the path condition, only what the step changed.
fn step((index, node): (usize, &TraceNode)) -> Vec<String> {
    let stored = node
        .store
        .iter()
        .filter(|entry| entry.changed)
        .map(|entry| format!("{} ↦ {}", entry.name, entry.value));
    let added = node.condition.iter().filter(|part| part.changed).map(|part| format!("∧ {}", part.text));
    let changes = stored.chain(added).collect::<Vec<_>>().join("; ");
    let mut details = vec![node.rule.filled.clone(), changes];
    details.extend(node.note.clone());
    if node.label == "loop entry" {
        details.extend(node.invariants.iter().map(|shown| format!("{} ({})", shown.text, shown.origin)));
    }
    let head = format!("{index} after {:?} [{}] {}", node.parents, node.label, node.sentence);
    [head]
        .into_iter()
        .chain(details.iter().filter(|line| !line.is_empty()).map(|line| format!("    {line}")))
        .collect()
}

fn tidying(explanation: &Explanation) -> Vec<String> {
    let mut lines = vec![explanation.raw.sentence.clone()];
    for case in &explanation.raw.cases {
        let clauses: Vec<&str> =
            case.pre.iter().chain(&case.rest).map(|clause| clause.text.as_str()).collect();
        lines.push(format!("    {}", clauses.join("; ")));
    }
    for pass in explanation.tidy.iter().filter(|pass| !pass.changes.is_empty()) {
        lines.push(format!("[{}] {}", pass.title, pass.sentence));
        let others = pass.changes.iter().filter(|change| change.reason != pass.sentence);
        lines.extend(others.map(|change| format!("    {:?} {}", change.paths, change.reason)));
    }
    lines
}

fn factoring(explanation: &Explanation) -> Vec<String> {
    let far = &explanation.far;
    let mut lines = vec![&far.sentence];
    for round in &far.rounds {
        lines.extend([&round.edges_sentence, &round.components_sentence]);
        let merges = round.merges.iter();
        lines.extend(
            merges.flat_map(|merge| [&merge.choose_sentence, &merge.lift_sentence, &merge.attach_sentence]),
        );
    }
    lines.extend([&far.stop, &far.finish, &explanation.contract.sentence]);
    lines.into_iter().cloned().collect()
}

fn results(session: &Session, method: usize, explanation: &Explanation) -> Vec<String> {
    let mut lines = Vec::new();
    for (number, case) in (1..).zip(&explanation.cases) {
        lines.push(case.example.as_ref().map_or(format!("C{number}: no example"), |example| {
            format!("C{number}: {} -> {}", values(example), session.try_input(method, example).sentence)
        }));
    }
    if let Some(check) = &explanation.check {
        let clauses = check.clauses.iter();
        lines.extend(
            clauses.map(|clause| format!("{:?} [{}] {}", clause.verdict, clause.text, clause.sentence)),
        );
        lines.push(check.sentence.clone());
    }
    lines
}
