//! From the outcomes of the methods to the report of each file.

use rustc_hash::FxHashMap;

use super::Run;
use super::hooks::StageTimes;
use super::outcome::{Outcome, is_reported};
use crate::java::Program;
use crate::java::decl::Origin;
use crate::java::nullity::Declaration;
use crate::print::splice::{Insertion, splice};
use crate::report::{FileReport, MethodReport, REPORT_VERSION, Reason, Report};
use crate::source::{FileId, LineIndex, Problem, SourceFile};
use crate::sp::{Cause, Context};
use crate::types::MethodId;

#[derive(Default)]
struct Gathered {
    methods: Vec<(MethodId, Outcome)>,
    problems: Vec<Problem>,
    insertions: Vec<Insertion>,
}

pub fn assemble(
    context: &Context<'_>,
    files: &[SourceFile],
    (outcomes, warnings): (Vec<(MethodId, Outcome)>, Vec<Problem>),
    mut times: StageTimes,
) -> Run {
    let program = context.program;
    let mut gathered: Vec<Gathered> = files.iter().map(|_| Gathered::default()).collect();
    let mut problems = [program.problems(), &warnings].concat();
    let mut insertions = nullable_marks(context);
    insertions.extend(pure_marks(program, &outcomes));
    for (id, mut outcome) in outcomes {
        times.add(outcome.times);
        problems.append(&mut outcome.notes);
        insertions.append(&mut outcome.insertions);
        gathered[program.method(id).span.file.0 as usize].methods.push((id, outcome));
    }
    for problem in problems {
        if let Some(file) = gathered.get_mut(problem.span.file.0 as usize) {
            file.problems.push(problem);
        }
    }
    for (file, insertion) in insertions {
        gathered[file.0 as usize].insertions.push(insertion);
    }
    let mut run = Run {
        report: Report { version: REPORT_VERSION, files: Vec::new() },
        smt: Vec::new(),
        measures: Vec::new(),
        times,
    };
    for (file, mut gathered) in files.iter().zip(gathered) {
        gathered.methods.sort_by_key(|&(id, _)| program.method(id).name_span);
        gathered.problems.sort_by_key(|problem| problem.span.start);
        run.smt.push(gathered.methods.iter().map(|(_, outcome)| outcome.smt.as_str()).collect());
        run.measures.push(gathered.methods.iter().map(|(_, outcome)| outcome.measures.clone()).collect());
        run.report.files.push(file_report(context, file, gathered));
    }
    run
}

fn nullable_marks(context: &Context<'_>) -> Vec<(FileId, Insertion)> {
    let is_wanted = |declaration| match declaration {
        Declaration::Field(_) => true,
        Declaration::Local(method, _) | Declaration::Result(method) => {
            context.options.method.is_none() || is_reported(context, method)
        }
    };
    let marks = context.nullity.marks().iter().filter(|mark| is_wanted(mark.declaration));
    marks
        .map(|mark| (mark.file, Insertion::Modifiers { anchor: mark.anchor, words: vec!["nullable"] }))
        .collect()
}

/// `pure` for the methods that our JML calls. A call that is copied from the user's `requires` may be of a method
/// that writes, and there the mark would be false.
fn pure_marks(program: &Program, outcomes: &[(MethodId, Outcome)]) -> Vec<(FileId, Insertion)> {
    let inferred: FxHashMap<MethodId, bool> =
        outcomes.iter().map(|(id, outcome)| (*id, outcome.is_pure)).collect();
    let mark = |&id: &MethodId| {
        let method = program.method(id);
        let is_pure = inferred.get(&id).copied().unwrap_or_else(|| program.admits_pure(id));
        let is_wanted = is_pure && method.origin == Origin::Source && method.marks.purity.is_none();
        let anchor = method.marks.anchor.filter(|_| is_wanted)?;
        Some((method.span.file, Insertion::Modifiers { anchor, words: vec!["pure"] }))
    };
    outcomes.iter().flat_map(|(_, outcome)| &outcome.called).filter_map(mark).collect()
}

fn file_report(context: &Context<'_>, file: &SourceFile, gathered: Gathered) -> FileReport {
    let lines = LineIndex::new(&file.text);
    FileReport {
        path: file.path.clone(),
        annotated: splice(&file.text, gathered.insertions),
        diagnostics: gathered.problems.iter().map(|problem| lines.diagnostic(problem)).collect(),
        methods: gathered
            .methods
            .into_iter()
            .map(|(id, outcome)| method_report(context, &lines, id, outcome))
            .collect(),
    }
}

fn method_report(
    context: &Context<'_>,
    lines: &LineIndex<'_>,
    id: MethodId,
    outcome: Outcome,
) -> MethodReport {
    let (program, method) = (context.program, context.program.method(id));
    let reasons = |mut causes: Vec<Cause>| {
        causes.sort_by_key(|cause| (cause.span.start, cause.span.end));
        causes.dedup_by(|a, b| a.span == b.span && a.message == b.message);
        let reason = |cause: Cause| Reason {
            kind: cause.kind,
            line: lines.line(cause.span.start),
            range: lines.range(cause.span),
            message: cause.message,
        };
        causes.into_iter().map(reason).collect()
    };
    MethodReport {
        class: program.display_name(method.class),
        name: method.name.clone(),
        signature: program.signature(id),
        line: lines.line(method.name_span.start),
        range: lines.range(method.span),
        status: outcome.status,
        contract: outcome.contract,
        modifiers: outcome.modifiers.into_iter().map(str::to_owned).collect(),
        reasons: reasons(outcome.reasons),
        assumptions: reasons(outcome.assumptions),
    }
}
