//! From what was decided of each method to its rulings, and from those to the public report.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::assumptions::assumptions;
use super::method::Decided;
use super::{Judgement, Ruling};
use crate::check::monitor::UNMET_ASSUMPTION;
use crate::check::proof::Attempted;
use crate::check::words;
use crate::duty::{Duties, Duty, Kind};
use crate::java::Program;
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, StmtKind};
use crate::java::calls::{nodes, targets};
use crate::java::walk::Node;
use crate::limits::explaining::MAX_NAMED_ASSUMPTIONS;
use crate::obligations::{CHECK_REPORT_VERSION, CheckReport, FileCheck, Obligation, Verdict};
use crate::prose::{capitalized, count};
use crate::source::{LineIndex, Problem, Severity, SourceFile};
use crate::sp::Context;
use crate::types::MethodId;

/// Adds the rulings on one method.
pub(super) fn add(
    judgement: &mut Judgement,
    context: &Context<'_>,
    id: MethodId,
    decided: &FxHashMap<MethodId, Decided>,
) {
    let (own, duties, method) =
        (&decided[&id], Duties { program: context.program, id }, context.program.method(id));
    judgement.problems.extend(remarks(duties, own));
    if let Some(stop) =
        own.search.stop.as_ref().filter(|stop| own.search.runs == 0 && stop.why == UNMET_ASSUMPTION)
    {
        let message =
            "no run that was tried met all the assumptions, so what is proved under them may hold of none";
        judgement.problems.push(Problem {
            severity: Severity::Warning,
            message: message.to_owned(),
            span: stop.span,
        });
    }
    let mut all: Vec<Duty> = own.proofs.duties.keys().chain(own.search.refuted.keys()).copied().collect();
    all.sort_unstable();
    all.dedup();
    let stated = duties.stated();
    for duty in all {
        let mut ruling = Ruling {
            class: method.class,
            method: Some(id),
            duty,
            at: duty.site,
            text: words::text(context, duty),
            verdict: own.verdict(duty).unwrap_or_default(),
            is_conditional: false,
            message: String::new(),
            counterexample: None,
        };
        match (own.search.refuted.get(&duty), own.proofs.duties.get(&duty)) {
            (Some(found), _) => {
                (ruling.at, ruling.message, ruling.counterexample) =
                    (found.at, found.message.clone(), Some(found.values.clone()))
            }
            (_, Some(Attempted::Proved { is_trivial, assumptions: own_assumptions, .. })) => {
                let is_trivial = *is_trivial && own_assumptions.is_empty();
                if !stated.contains(&duty) && goes_without_saying(duties, duty, is_trivial) {
                    continue;
                }
                let mut assumed = assumptions(context, decided, id, duty);
                assumed.extend(broken_defaults(context, decided, id));
                ruling.message = match vacuity(duties, own, duty) {
                    Some(why) => format!("It holds only because {why}."),
                    None if own.search.exhausted.contains(&duty) => match own.search.runs {
                        1 => "It holds in the run of the only allowed input.".to_owned(),
                        runs => format!("It holds in the runs of all {runs} allowed inputs."),
                    },
                    None if assumed.is_empty() => words::proved(duties, duty).to_owned(),
                    None => {
                        format!("{} It assumes {}.", words::proved(duties, duty), list_of_clauses(&assumed))
                    }
                };
                ruling.is_conditional = !assumed.is_empty() || vacuity(duties, own, duty).is_some();
            }
            (_, Some(Attempted::Open { why, is_not_inductive })) => {
                ruling.message = format!("Neither proved nor refuted: {why}. {}", survival(own, duty));
                let note = || Problem { severity: Severity::Note, message: why.clone(), span: duty.site };
                judgement.notes.extend(is_not_inductive.then(note));
            }
            _ => continue,
        }
        judgement.rulings.push(ruling);
    }
}

/// Assumptions have commas in them, so several are set apart by semicolons.
fn list_of_clauses(assumed: &[String]) -> String {
    let (shown, more) = assumed.split_at(assumed.len().min(MAX_NAMED_ASSUMPTIONS));
    let more = (!more.is_empty()).then(|| format!("and {} more", more.len()));
    shown.iter().cloned().chain(more).collect::<Vec<_>>().join("; ")
}

/// Whether a proved duty is too plain to list, as that `new C()` is not null.
fn goes_without_saying(duties: Duties<'_>, duty: Duty, is_trivial: bool) -> bool {
    let can_fail = |node| match node {
        Node::Expr(expr) => match &expr.kind {
            ExprKind::Index { .. }
            | ExprKind::NewArray { .. }
            | ExprKind::Convert(Conversion::Checked(_), _) => true,
            ExprKind::Chain { links, .. } => {
                links.iter().any(|link| matches!(link.op, BinaryOp::Div | BinaryOp::Rem))
            }
            _ => false,
        },
        Node::Stmt(stmt) => matches!(stmt.kind, StmtKind::Assert { .. }),
        Node::Switch(_) => false,
    };
    match duty.kind {
        Kind::Exception => is_trivial && !nodes(duties.program.method(duties.id)).any(can_fail),
        Kind::Null | Kind::Invariant => is_trivial,
        _ => false,
    }
}

/// The fields and results that the method reads and takes not to be null, though a run has made them so.
fn broken_defaults(
    context: &Context<'_>,
    decided: &FxHashMap<MethodId, Decided>,
    id: MethodId,
) -> Vec<String> {
    let program = context.program;
    let refuted =
        decided.values().flat_map(|other| other.search.refuted.keys()).filter(|duty| duty.kind == Kind::Null);
    let declarations: Vec<_> = refuted.map(|duty| duty.clause).collect();
    if declarations.is_empty() {
        return Vec::new();
    }
    let mut all = BTreeSet::new();
    for node in (Duties { program, id }).code_and_jml() {
        if let Node::Expr(Expr { kind: ExprKind::Field { field, .. }, .. }) = node
            && declarations.contains(&program.field(*field).span)
            && !program.method(id).is_constructor
        {
            all.insert(format!("that `{}` is never null, which is refuted", program.field(*field).name));
        }
        let callees = targets(program, node).map(|callee| program.method(callee));
        for callee in callees.filter(|callee| declarations.contains(&callee.name_span)) {
            all.insert(format!("that `{}` never returns null, which is refuted", callee.name));
        }
    }
    all.into_iter().collect()
}

/// Why the duty is never due, if that is so.
fn vacuity(duties: Duties<'_>, own: &Decided, duty: Duty) -> Option<&'static str> {
    let (cases, is_vacuous) = (duties.cases(), &own.proofs.is_vacuous);
    let of_duty: Vec<bool> = cases
        .iter()
        .zip(is_vacuous)
        .filter(|(case, _)| case.duties().any(|own| own == duty))
        .map(|(_, &is)| is)
        .collect();
    let relevant = if of_duty.is_empty() { is_vacuous } else { &of_duty };
    if own.proofs.has_no_state {
        Some("no state meets the invariants")
    } else if !relevant.is_empty() && relevant.iter().all(|&is| is) {
        Some("no input meets the precondition")
    } else {
        own.proofs.never_due.contains(&duty).then_some("the method never returns")
    }
}

/// The warnings and notes on a method that are no verdicts.
fn remarks(duties: Duties<'_>, own: &Decided) -> Vec<Problem> {
    let (method, warning) = (duties.program.method(duties.id), |message: &str, span| Problem {
        severity: Severity::Warning,
        message: message.to_owned(),
        span,
    });
    if duties.program.traits(duties.id).is_skipped {
        return vec![Problem {
            severity: Severity::Note,
            ..warning("This method is not checked, since it is `skipesc`.", method.name_span)
        }];
    }
    if own.proofs.has_no_state {
        return vec![warning(
            "no state meets the invariants, so nothing is asked of this method",
            method.name_span,
        )];
    }
    let vacuous = duties
        .cases()
        .into_iter()
        .zip(&own.proofs.is_vacuous)
        .filter(|(one, is)| **is && one.owner == duties.id);
    let last = vacuous.filter_map(|(one, _)| one.case.requires.last());
    last.map(|clause| warning("no input meets this precondition, so its case asks nothing", clause.span))
        .collect()
}

fn survival(own: &Decided, duty: Duty) -> String {
    match (own.search.survived(duty), &own.search.stop) {
        (0, Some(stop)) if own.search.runs == 0 => format!("No run tested it, since {}.", stop.why),
        (0, _) if !own.search.has_run() => "No run tested it.".to_owned(),
        (0, _) if own.search.runs == 0 => {
            "No run tested it, since no input was found that is known to be allowed.".to_owned()
        }
        (0, _) => "No run could evaluate it.".to_owned(),
        (runs, _) => format!("It survived {}.", count(runs as usize, "run")),
    }
}

impl Ruling {
    pub(crate) fn sentences(&self) -> String {
        if self.verdict == Verdict::Refuted {
            format!("{}.", capitalized(&self.message))
        } else {
            self.message.clone()
        }
    }

    /// `lines` are those of the method's file.
    pub(crate) fn obligation(&self, program: &Program, lines: &LineIndex<'_>) -> Obligation {
        Obligation {
            class: program.display_name(self.class),
            method: self.method.map_or("<clinit>", |id| &program.method(id).name).to_owned(),
            kind: self.duty.kind,
            text: self.text.clone(),
            line: lines.line(self.at.start),
            verdict: self.verdict,
            message: self.sentences(),
            counterexample: self.counterexample.clone(),
        }
    }
}

pub(crate) fn check_report(
    program: &Program,
    files: &[SourceFile],
    rulings: &[&Ruling],
    mut problems: Vec<Problem>,
) -> CheckReport {
    problems.sort_by_key(|problem| problem.span);
    let file = |(index, file): (u32, &SourceFile)| {
        let lines = LineIndex::new(&file.text);
        FileCheck {
            path: file.path.clone(),
            diagnostics: problems
                .iter()
                .filter(|one| one.span.file.0 == index)
                .map(|one| lines.diagnostic(one))
                .collect(),
            obligations: rulings
                .iter()
                .filter(|one| one.at.file.0 == index)
                .map(|one| one.obligation(program, &lines))
                .collect(),
        }
    };
    CheckReport { version: CHECK_REPORT_VERSION, files: (0..).zip(files).map(file).collect() }
}
