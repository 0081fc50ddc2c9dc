//! The command line: reads files, runs the pipeline, writes what it gives. It infers nothing.

mod args;
mod check;
mod diagnostics;
mod formats;
mod inputs;
mod limits;
mod outputs;
mod stats;
mod walk;

use std::process::ExitCode;
use std::time::{Duration, Instant};

use clap::Parser;
use farspec::pipeline::{Hooks, Run};
use farspec::report::{FileReport, REPORT_VERSION, Report};
use farspec::source::{Severity, SourceFile};
use indicatif::{ProgressBar, ProgressStyle};

use args::{Args, Format};
use inputs::Input;
use outputs::Destination;

/// The stack of each thread. The core bounds its recursion, but unoptimised frames are large.
const STACK_BYTES: usize = 16 << 20;

/// A run shorter than this shows no progress bar.
const QUIET_TIME: Duration = Duration::from_millis(200);

/// Why the command could not do what it was asked. It exits with 2.
pub struct WrongCall(pub String);

pub fn main() -> ExitCode {
    let args = Args::parse();
    match if args.check { check::execute(&args) } else { execute(&args).map(|report| !has_errors(&report)) } {
        Ok(is_fine) => ExitCode::from(u8::from(!is_fine)),
        Err(WrongCall(message)) => {
            diagnostics::print_wrong_call(&message);
            ExitCode::from(2)
        }
    }
}

fn execute(args: &Args) -> Result<Report, WrongCall> {
    let inputs = inputs::read(&args.paths)?;
    let destination = Destination::prepare(args, &inputs)?;
    let run = infer(args, &inputs)?;
    inputs
        .iter()
        .zip(&run.report.files)
        .for_each(|(input, file)| diagnostics::print(input, &file.diagnostics));
    require_chosen_method(args, &run.report)?;
    destination.write(args, &inputs, &run)?;
    Ok(run.report)
}

/// A `--method` that matches nothing is a wrong call, unless an error in the input may have hidden the method.
fn require_chosen_method(args: &Args, report: &Report) -> Result<(), WrongCall> {
    match &args.method {
        Some(name) if report.files.iter().all(|file| file.methods.is_empty()) && !has_errors(report) => {
            Err(WrongCall(format!("No method with a body is named `{name}`.")))
        }
        _ => Ok(()),
    }
}

fn has_errors(report: &Report) -> bool {
    report.files.iter().flat_map(|file| &file.diagnostics).any(|each| each.severity == Severity::Error)
}

/// Runs the pipeline. The lists of the result have one entry for each input, read or not.
fn infer(args: &Args, inputs: &[Input]) -> Result<Run, WrongCall> {
    let (files, pool) = (source_files(inputs), thread_pool(args)?);
    let (started, bar) = (Instant::now(), progress_bar());
    let clock = || started.elapsed().as_secs_f64() * 1000.0;
    let progress = |done: usize, total: usize| {
        if started.elapsed() > QUIET_TIME {
            bar.update(|state| {
                state.set_len(total as u64);
                state.set_pos(done as u64);
            });
        }
    };
    let measure = args.format == Format::Stats;
    let run = pool.install(|| {
        let hooks = Hooks {
            clock: measure.then_some(&clock),
            progress: (!bar.is_hidden()).then_some(&progress),
            smt: args.format == Format::Smt,
            measure,
        };
        farspec::run(&files, &args.options(), &hooks)
    });
    bar.finish_and_clear();
    Ok(with_unread(run, inputs))
}

/// The inputs that could be read.
fn source_files(inputs: &[Input]) -> Vec<SourceFile> {
    inputs.iter().filter_map(|input| Some(SourceFile::new(&input.name, input.text()?))).collect()
}

fn thread_pool(args: &Args) -> Result<rayon::ThreadPool, WrongCall> {
    let threads = rayon::ThreadPoolBuilder::new().num_threads(args.jobs.map_or(0, usize::from));
    let pool = threads.stack_size(STACK_BYTES).build();
    pool.map_err(|error| WrongCall(format!("Cannot start threads: {error}. Try a smaller --jobs.")))
}

/// indicatif draws on stderr, and only if that is a terminal.
fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} methods");
    ProgressBar::no_length().with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// Adds an empty entry for each input that could not be read, and the diagnostics from reading the inputs.
fn with_unread(run: Run, inputs: &[Input]) -> Run {
    let (mut reports, mut smt, mut measures) =
        (run.report.files.into_iter(), run.smt.into_iter(), run.measures.into_iter());
    let report = Report { version: REPORT_VERSION, files: Vec::new() };
    let mut whole = Run { report, smt: Vec::new(), measures: Vec::new(), times: run.times };
    for input in inputs {
        let mut file = input.text().and_then(|_| reports.next()).unwrap_or_else(|| FileReport {
            path: input.name.clone(),
            annotated: String::new(),
            diagnostics: Vec::new(),
            methods: Vec::new(),
        });
        file.diagnostics.extend(input.diagnostic());
        whole.report.files.push(file);
        whole.smt.push(input.text().and_then(|_| smt.next()).unwrap_or_default());
        whole.measures.push(input.text().and_then(|_| measures.next()).unwrap_or_default());
    }
    whole
}
