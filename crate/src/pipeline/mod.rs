//! Runs the stages for every method, callees first, and returns the report. It does no I/O.

pub(crate) mod analysis;
mod assemble;
pub(crate) mod checking;
pub(crate) mod derive;
mod hooks;
mod invariants;
pub(crate) mod measure;
pub(crate) mod outcome;
mod overrides;
pub(crate) mod placement;
pub(crate) mod schedule;
mod smt;

use std::sync::atomic::{AtomicUsize, Ordering};

use self::analysis::Analysis;
use self::checking::{Judgement, Ruling};
use self::hooks::Stage;
pub(crate) use self::hooks::Stopwatch;
pub use self::hooks::{ContractSize, Hooks, MethodMeasures, StageTimes};
use self::outcome::Outcome;
use self::schedule::Schedule;
use crate::java;
use crate::obligations::CheckReport;
use crate::options::Options;
use crate::report::{ReasonKind, Report, Status};
use crate::source::{Problem, SourceFile};
use crate::sp::Context;
use crate::sp::executor::Purpose;
use crate::types::MethodId;

/// A report, with what the hooks asked for.
pub struct Run {
    /// What [`infer`] returns.
    pub report: Report,
    /// For each file, the verification conditions of its methods in SMT-LIB.
    pub smt: Vec<String>,
    /// For each file, one for each method of the report.
    pub measures: Vec<Vec<MethodMeasures>>,
    /// The time in each stage. All zero unless the hooks have a clock.
    pub times: StageTimes,
}

/// Infers the contracts of the files, which are read as one program.
pub fn infer(files: &[SourceFile], options: &Options) -> Report {
    run(files, options, &Hooks::default()).report
}

/// As [`infer`], with progress, timings, measures and verification conditions on request.
pub fn run(files: &[SourceFile], options: &Options, hooks: &Hooks<'_>) -> Run {
    let mut watch = Stopwatch::start(hooks);
    let texts: Vec<&str> = files.iter().map(|file| file.text.as_str()).collect();
    let program = java::load(&texts);
    let schedule = Schedule::of(&program);
    let mut context = Context::new(&program, &texts, options, schedule.ranks());
    watch.lap(Stage::Read);
    let judgement = judge(&mut context, &texts, &schedule);
    watch.lap(Stage::Sp);
    run_in(&context, (&schedule, &judgement), files, hooks, watch.times)
}

/// Checks the JML that the files have, which are read as one program. Of the options, only `arithmetic` and `method`
/// matter.
pub fn check(files: &[SourceFile], options: &Options) -> CheckReport {
    let texts: Vec<&str> = files.iter().map(|file| file.text.as_str()).collect();
    let program = java::load(&texts);
    let schedule = Schedule::of(&program);
    let judgement = Judgement::of(&program, &texts, &schedule, options.arithmetic);
    let mut context = Context::new(&program, &texts, options, schedule.ranks());
    let mut problems = [program.problems(), &judgement.problems, &judgement.for_checking].concat();
    if program.methods().iter().any(|&id| overrides::overridden(&program, id).next().is_some()) {
        judgement.inform(&mut context);
        for level in &schedule.levels {
            let summarise =
                |id| Analysis::of(&context, id, false, Purpose::Summary).as_ref().map(Analysis::publish);
            each(level, |group| group.iter().for_each(|&id| _ = without_panic(|| summarise(id))));
        }
        problems.extend(conflicts(&context));
    }
    let is_chosen = |ruling: &&Ruling| {
        ruling.method.map_or(options.method.is_none(), |id| outcome::is_chosen(&context, id))
    };
    checking::check_report(
        &program,
        files,
        &judgement.rulings.iter().filter(is_chosen).collect::<Vec<_>>(),
        problems,
    )
}

/// Checks the user's JML, if there is any, and tells inference what it may not use.
pub(crate) fn judge(context: &mut Context<'_>, texts: &[&str], schedule: &Schedule) -> Judgement {
    if !context.program.has_any_jml() {
        return Judgement::default();
    }
    let judgement = Judgement::of(context.program, texts, schedule, context.options.arithmetic);
    judgement.inform(context);
    judgement
}

fn conflicts(context: &Context<'_>) -> Vec<Problem> {
    let conflict = |&id: &MethodId| {
        without_panic(|| outcome::is_reported(context, id).then(|| overrides::conflict(context, id))?)?
    };
    each(context.program.methods(), conflict).into_iter().flatten().collect()
}

/// Infers every method. The context then holds all that is needed to derive any one of them again.
pub(crate) fn run_in(
    context: &Context<'_>,
    (schedule, judgement): (&Schedule, &Judgement),
    files: &[SourceFile],
    hooks: &Hooks<'_>,
    times: StageTimes,
) -> Run {
    let (done, total) = (AtomicUsize::new(0), context.program.methods().len());
    let infer_group = |group: &Vec<MethodId>| -> Vec<(MethodId, Outcome)> {
        let outcomes = group.iter().filter_map(|&id| Some((id, guarded(context, id, hooks)?))).collect();
        if let Some(progress) = hooks.progress {
            progress(done.fetch_add(group.len(), Ordering::Relaxed) + group.len(), total);
        }
        outcomes
    };
    let outcomes = schedule.levels.iter().flat_map(|level| each(level, infer_group)).flatten().collect();
    let warnings =
        [judgement.warnings(context.program, |id| outcome::is_chosen(context, id)), conflicts(context)]
            .concat();
    assemble::assemble(context, files, (outcomes, warnings), times)
}

#[cfg(not(target_arch = "wasm32"))]
fn each<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync + Send) -> Vec<R> {
    use rayon::prelude::*;
    items.par_iter().map(work).collect()
}

#[cfg(target_arch = "wasm32")]
fn each<T, R>(items: &[T], work: impl Fn(&T) -> R) -> Vec<R> {
    items.iter().map(work).collect()
}

/// Where a panic can be caught, a bug that strikes one method leaves the others intact.
fn without_panic<R>(work: impl FnOnce() -> R) -> Option<R> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).ok()
}

fn guarded(context: &Context<'_>, id: MethodId, hooks: &Hooks<'_>) -> Option<Outcome> {
    without_panic(|| Outcome::of(context, id, hooks)).unwrap_or_else(|| {
        let (span, why) = (
            context.program.method(id).name_span,
            "farspec failed on this method, which is a bug in farspec",
        );
        outcome::is_reported(context, id)
            .then(|| Outcome::failed(Status::Error, ReasonKind::Error, span, why.to_owned()))
    })
}
