//! "Try it": a real run on the given values, with the case and the path that they take.

use super::model::{InputValue, MethodRun, Trial, TrialStatus};
use super::steps::Recorder;
use crate::check::monitor::{Ending, Run, Setting};
use crate::check::words;
use crate::inputs::{Inputs, Observer};
use crate::interpreter::Start;
use crate::limits::running::MAX_STEPS_PER_TRIAL;
use crate::options::Arithmetic;
use crate::prose::{capitalized, code};
use crate::source::LineIndex;
use crate::sp::condition::ConditionId;
use crate::sp::{Execution, Exit};
use crate::spec::{PathId, Spec};

/// The cases and the paths that a state may take.
pub(super) struct Route {
    pub cases: Vec<usize>,
    pub paths: Vec<PathId>,
}

pub(super) fn trial(
    inputs: &Inputs<'_>,
    (execution, spec): (&Execution<'_>, &Spec),
    values: &[InputValue],
) -> MethodRun {
    let start = match inputs.read(values) {
        Ok(start) => start,
        Err(invalid) => {
            let trial = Trial {
                status: TrialStatus::Invalid,
                sentence: invalid.sentence,
                input: invalid.input,
                ..Trial::default()
            };
            return MethodRun { trial, ..MethodRun::default() };
        }
    };
    let (arithmetic, method) = (inputs.context.options.arithmetic, inputs.program.method(inputs.id));
    let lines = LineIndex::new(inputs.context.file(method.span.file));
    let mut recorder = Recorder::new(inputs, &lines);
    let run = Setting { inputs, method: inputs.id, arithmetic }.run(
        &start,
        MAX_STEPS_PER_TRIAL,
        Some(&mut recorder),
    );
    let Route { cases, paths } = route(execution, inputs, spec, &start, Some(&run));
    let (status, sentence) = match &run.ending {
        Ending::Excluded(sentence) => {
            let trial =
                Trial { status: TrialStatus::Excluded, sentence: sentence.clone(), ..Trial::default() };
            return MethodRun { trial, ..MethodRun::default() };
        }
        // A precondition may ask more than is needed, so values outside every case need not overflow.
        Ending::Stopped(stop)
            if arithmetic == Arithmetic::Safe && cases.is_empty() && stop.why.ends_with("overflows") =>
        {
            (TrialStatus::Excluded, "These values overflow, so safe arithmetic leaves them out.".to_owned())
        }
        Ending::Stopped(stop) => (
            TrialStatus::Undetermined,
            format!("The run stopped on line {}, since {}.", lines.line(stop.span.start), stop.why),
        ),
        _ => (TrialStatus::Taken, format!("{}.", capitalized(&words::outcome(inputs, &start, &run)))),
    };
    let broken = run.breaches.iter().map(|breach| {
        let (line, what) =
            (lines.line(breach.at.start), words::refutation(inputs, (&start, &run), breach, &[]));
        if what.starts_with("this ") {
            format!("Line {line}, {}: {what}.", code(&words::text(inputs.context, breach.duty)))
        } else {
            format!("Line {line}: {what}.")
        }
    });
    let (steps, ran, is_cut_short) = recorder.finish(&run, &sentence);
    let (case, paths) = (
        if let [case] = cases[..] { Some(case as u32) } else { None },
        paths.iter().map(|path| path.0).collect(),
    );
    MethodRun {
        result: words::result(inputs, &start, &run),
        writes: words::writes(inputs, &start, &run),
        output: String::from_utf16_lossy(&run.output),
        lines: ran,
        broken: broken.collect(),
        steps,
        is_cut_short,
        trial: Trial { status, sentence, paths, case, input: None },
    }
}

/// What the conditions on the inputs leave open, and how the run ended if there is one.
pub(super) fn route(
    execution: &Execution<'_>,
    inputs: &Inputs<'_>,
    spec: &Spec,
    start: &Start,
    run: Option<&Run>,
) -> Route {
    let mut observer = Observer::new(inputs, start);
    let mut may_hold = |conditions: &[_]| observer.all_hold(&execution.terms, conditions) != Some(false);
    let mut cases: Vec<usize> =
        (0..spec.cases.len()).filter(|&case| may_hold(&spec.cases[case].pre)).collect();
    let mut paths: Vec<PathId> =
        cases.iter().flat_map(|&case| spec.cases[case].paths.iter().copied()).collect();
    paths.retain(|path| {
        let path = &execution.paths[path.0 as usize];
        let ends_alike = match run.map(|run| &run.ending) {
            Some(Ending::Returned(_)) => matches!(path.exit, Exit::Return(_)),
            Some(Ending::Threw(_)) => matches!(path.exit, Exit::Throw(_)),
            _ => true,
        };
        ends_alike && may_hold(&execution.conditions.decisions(ConditionId::TRUE, path.state.condition))
    });
    paths.sort_unstable();
    if cases.len() > 1 {
        cases.retain(|&case| spec.cases[case].paths.iter().any(|path| paths.contains(path)));
    }
    Route { cases, paths }
}
