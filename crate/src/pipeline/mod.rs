//! Runs the stages for every method, callees first, and returns the report. It does no I/O.

pub(crate) mod analysis;
mod assemble;
pub(crate) mod derive;
mod hooks;
mod invariants;
pub(crate) mod measure;
pub(crate) mod outcome;
pub(crate) mod placement;
pub(crate) mod schedule;
mod smt;
mod warnings;

use std::sync::atomic::{AtomicUsize, Ordering};

use self::hooks::Stage;
pub(crate) use self::hooks::Stopwatch;
pub use self::hooks::{ContractSize, Hooks, MethodMeasures, StageTimes};
use self::outcome::Outcome;
use self::schedule::Schedule;
use crate::java;
use crate::options::Options;
use crate::report::Report;
use crate::source::SourceFile;
use crate::sp::Context;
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
    let context = Context::new(&program, &texts, options, schedule.ranks());
    watch.lap(Stage::Read);
    run_in(&context, &schedule, files, hooks, watch.times)
}

/// Infers every method. The context then holds all that is needed to derive any one of them again.
pub(crate) fn run_in(
    context: &Context<'_>,
    schedule: &Schedule,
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
    assemble::assemble(context, files, outcomes, times)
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

/// Where a panic can be caught, a bug that strikes one method leaves the contracts of the others intact.
fn guarded(context: &Context<'_>, id: MethodId, hooks: &Hooks<'_>) -> Option<Outcome> {
    use crate::report::{ReasonKind, Status};
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| Outcome::of(context, id, hooks))).unwrap_or_else(
        |_| {
            let (span, why) = (
                context.program.method(id).name_span,
                "farspec failed on this method, which is a bug in farspec",
            );
            outcome::is_reported(context, id)
                .then(|| Outcome::failed(Status::Error, ReasonKind::Error, span, why.to_owned()))
        },
    )
}
