//! What must hold of every explanation, checked on every Java file of the tests and the gallery.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use farspec::Options;
use farspec::explain::Session;
use farspec::explain::model::{Explanation, Far, TrialStatus};
use farspec::options::Preset;
use farspec::report::{MethodReport, Status};
use rayon::prelude::*;

use crate::walk::java_files;
use crate::{session_with, transcript};

#[test]
fn every_explanation_is_consistent() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folders = ["tests/cases", "tests/loops", "web/examples"];
    let files = folders.map(|folder| java_files(&root.join(folder))).concat();
    assert!(files.len() > 100);
    let runs: Vec<_> =
        files.iter().flat_map(|path| [(path, Preset::Concise), (path, Preset::Paper)]).collect();
    let check_file = |(path, preset): (&PathBuf, Preset)| {
        let source = std::fs::read_to_string(path).unwrap();
        let session = session_with(&source, Options { preset, ..Options::default() });
        let methods = session.report().files[0].methods.iter().enumerate();
        let faults = methods.flat_map(|(index, method)| {
            let faults = faults(&session, index, method, source.encode_utf16().count() as u32);
            faults.into_iter().map(|fault| format!("{}:{} ({preset:?}) {fault}", path.display(), method.line))
        });
        faults.collect::<Vec<_>>()
    };
    let faults: Vec<String> = runs.into_par_iter().flat_map(check_file).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// What is wrong with the explanation of a method, in a source of this length.
fn faults(session: &Session, index: usize, method: &MethodReport, length: u32) -> Vec<String> {
    let explanation = session.explain(index);
    if method.status >= Status::Refused {
        return Vec::from_iter((explanation != Explanation::default()).then(|| "is explained".to_owned()));
    }
    let lines: Vec<&str> = explanation.contract.lines.iter().map(|line| line.text.as_str()).collect();
    let demands = [
        (lines.join("\n") == method.contract, "has another contract when it is recorded"),
        (is_a_tree(&explanation, length), "has a broken trace"),
        (are_paths_and_cases_linked(&explanation), "has a broken link between paths and cases"),
        (can_be_replayed(&explanation.far), "has a FAR run that cannot be replayed"),
        (prints_what_far_made(&explanation), "has other blocks than FAR made"),
    ];
    let mut faults: Vec<String> =
        demands.iter().filter(|(holds, _)| !holds).map(|(_, fault)| fault.to_string()).collect();
    faults.extend(ill_formed(&explanation).map(|text| format!("says: {text}")));
    for (case, shown) in (0..).zip(&explanation.cases) {
        let Some(example) = &shown.example else { continue };
        let trial = session.try_input(index, example);
        let is_taken = matches!(trial.status, TrialStatus::Taken | TrialStatus::Undetermined)
            && trial.case == Some(case);
        if !is_taken
            || trial.paths.is_empty()
            || !trial.paths.iter().all(|path| shown.case.paths.contains(path))
        {
            faults.push(format!(
                "has the example {} for case {case}, which gives {trial:?}",
                transcript::values(example)
            ));
        }
    }
    faults
}

fn is_a_tree(explanation: &Explanation, length: u32) -> bool {
    let nodes = &explanation.trace.nodes;
    let mut leaves = explanation.trace.paths.iter().map(|path| path.leaf);
    leaves
        .all(|leaf| leaf.map_or(explanation.trace.truncated.is_some(), |leaf| (leaf as usize) < nodes.len()))
        && (0..).zip(nodes).all(|(index, node)| {
            node.parents.is_empty() == (index == 0)
                && node.parents.iter().all(|&parent| parent < index)
                && node.range.from <= node.range.to
                && node.range.to <= length
        })
}

fn are_paths_and_cases_linked(explanation: &Explanation) -> bool {
    let Explanation { trace, cases, tidy, contract, check, .. } = explanation;
    let shown =
        tidy.iter().flat_map(|pass| pass.before.iter().chain(&pass.after)).flat_map(|case| &case.paths);
    let changed = tidy.iter().flat_map(|pass| &pass.changes).flat_map(|change| &change.paths);
    let refuting = check.iter().flat_map(|check| &check.clauses).flat_map(|clause| &clause.path);
    let case_of =
        |path: u32| cases.iter().position(|case| case.case.paths.contains(&path)).map(|case| case as u32);
    shown.chain(changed).chain(refuting).all(|&path| (path as usize) < trace.paths.len())
        && (0..).zip(&trace.paths).all(|(index, path)| path.case == case_of(index))
        && contract.lines.iter().flat_map(|line| &line.cases).all(|&case| (case as usize) < cases.len())
}

/// Each round's components are the vertices that are left, and each merge takes a heaviest edge of one.
fn can_be_replayed(far: &Far) -> bool {
    let mut live: Vec<u32> = far.vertices.iter().filter_map(|vertex| vertex.case).collect();
    far.rounds.iter().all(|round| {
        let mut members = round.components.concat();
        members.sort_unstable();
        members == live
            && round.merges.iter().all(|merge| {
                let edge = &merge.edge;
                let Some(component) = round.components.iter().find(|all| all.contains(&edge.left)) else {
                    return false;
                };
                live.retain(|&vertex| vertex != edge.left && vertex != edge.right);
                live.extend(merge.reenters.then_some(merge.parent));
                let has = |vertex: u32, shared: &[u32]| {
                    shared.iter().all(|&at| (at as usize) < far.vertices[vertex as usize].pre.len())
                };
                let parent = &far.vertices[merge.parent as usize];
                round.edges.contains(edge)
                    && round
                        .edges
                        .iter()
                        .all(|other| !component.contains(&other.left) || other.weight <= edge.weight)
                    && has(edge.left, &merge.left_shared)
                    && has(edge.right, &merge.right_shared)
                    && parent.pre.len() == edge.weight as usize
                    && parent.children.iter().all(|&child| child < merge.parent)
            })
    })
}

/// The cases under each run of shared `requires` in the text are those under a parent in FAR's last step, and the
/// other way round. A contract that is the user's own, or that says why it is flat, is left out.
fn prints_what_far_made(Explanation { far, contract, .. }: &Explanation) -> bool {
    if far.summary.is_some()
        || ["Your own", "written out flat"].iter().any(|it| contract.sentence.contains(it))
    {
        return true;
    }
    let mut below: Vec<BTreeSet<u32>> = Vec::new();
    for vertex in &far.vertices {
        let inner = vertex.children.iter().flat_map(|&child| &below[child as usize]).copied();
        below.push(inner.chain(vertex.case).collect());
    }
    // A parent that lost all its clauses has handed its children to a later one.
    let stays = |at: &usize| {
        let children = &far.vertices[*at].children;
        children
            .first()
            .is_some_and(|child| far.vertices[at + 1..].iter().all(|it| !it.children.contains(child)))
    };
    let made: BTreeSet<_> = (0..below.len()).filter(stays).map(|at| below[at].clone()).collect();
    let of_lines = |word: &str| -> BTreeSet<BTreeSet<u32>> {
        let lines = contract.lines.iter().filter(|line| line.text.contains(word) && line.cases.len() > 1);
        lines.map(|line| line.cases.iter().copied().collect()).collect()
    };
    // The user's `requires` stands above all the cases of a behaviour, whatever FAR does.
    let (printed, whole) = (of_lines(" requires "), of_lines("behavior"));
    made.is_subset(&printed) && printed.difference(&made).all(|group| whole.contains(group))
}

/// The sentences that are badly formed, and the texts that show a value without a name, as `?7`.
fn ill_formed(explanation: &Explanation) -> impl Iterator<Item = &String> {
    let Explanation { trace, raw, tidy, .. } = explanation;
    let sentences =
        trace.nodes.iter().map(|node| &node.sentence).chain(tidy.iter().map(|pass| &pass.sentence));
    let reasons = tidy.iter().flat_map(|pass| &pass.changes).map(|change| &change.reason);
    let is_sentence = |text: &&String| {
        text.starts_with(|c: char| c.is_uppercase() || c == '`')
            && text.ends_with('.')
            && text.matches('`').count().is_multiple_of(2)
            && !text.split('`').step_by(2).any(|words| words.contains("  ") || words.contains(" ,"))
    };
    let in_steps = trace.nodes.iter().flat_map(|node| {
        let store = node.store.iter().flat_map(|entry| [&entry.name, &entry.value]);
        let invariants = node.invariants.iter().map(|shown| &shown.text);
        store.chain(node.condition.iter().map(|part| &part.text)).chain(invariants).chain([&node.rule.filled])
    });
    let cases = raw.cases.iter().chain(tidy.iter().flat_map(|pass| &pass.after));
    let formulas =
        in_steps.chain(cases.flat_map(|case| case.pre.iter().chain(&case.rest)).map(|clause| &clause.text));
    let has_no_name =
        |text: &&String| text.split('?').skip(1).any(|after| after.starts_with(|c: char| c.is_ascii_digit()));
    sentences.chain(reasons).filter(move |text| !is_sentence(text)).chain(formulas.filter(has_no_name))
}
