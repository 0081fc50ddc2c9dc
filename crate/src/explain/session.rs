//! One text, read and inferred once, whose methods can then be asked about one by one.

use self_cell::self_cell;

use super::model::{Explanation, InputValue, MethodRun, PlacedObligation, Trial};
use super::trial::trial;
use crate::duty::{Duty, Kind};
use crate::inputs::Inputs;
use crate::java::{self, Program};
use crate::pipeline::checking::{Judgement, Ruling};
use crate::pipeline::derive::{Analysis, Derivation};
use crate::pipeline::outcome::is_reported;
use crate::pipeline::schedule::Schedule;
use crate::pipeline::{self, StageTimes, Stopwatch};
use crate::report::{MethodReport, Status};
use crate::source::LineIndex;
use crate::sp::Context;
use crate::sp::executor::Purpose;
use crate::types::MethodId;
use crate::{Hooks, Options, Report, SourceFile};

struct Loaded {
    file: SourceFile,
    options: Options,
    program: Program,
}

type Texts<'a> = [&'a str; 1];

self_cell!(
    struct WithTexts {
        owner: Loaded,
        #[covariant]
        dependent: Texts,
    }
);

self_cell!(
    struct WithContext {
        owner: WithTexts,
        #[covariant]
        dependent: Context,
    }
);

/// The report of one file, and all that is needed to derive any of its methods again.
///
/// ```
/// use farspec::{Options, SourceFile, explain::Session};
///
/// let file = SourceFile::new("Max.java", "int max(int a, int b) { return a < b ? b : a; }");
/// let session = Session::new(file, Options::default());
/// assert_eq!(session.explain(0).trace.paths.len(), 2);
/// ```
pub struct Session {
    context: WithContext,
    report: Report,
    judgement: Judgement,
    /// In the order of the report.
    methods: Vec<MethodId>,
}

impl Session {
    /// Infers every method of the file. Nothing is recorded yet.
    pub fn new(file: SourceFile, options: Options) -> Session {
        let program = java::load(&[&file.text]);
        let schedule = Schedule::of(&program);
        let texts = WithTexts::new(Loaded { file, options, program }, |loaded| [&loaded.file.text]);
        let mut judgement = Judgement::default();
        let owned = WithContext::new(texts, |texts| {
            let Loaded { program, options, .. } = texts.borrow_owner();
            let mut context = Context::new(program, texts.borrow_dependent(), options, schedule.ranks());
            judgement = pipeline::judge(&mut context, texts.borrow_dependent(), &schedule);
            context
        });
        let (context, loaded) = (owned.borrow_dependent(), owned.borrow_owner().borrow_owner());
        let files = std::slice::from_ref(&loaded.file);
        let run = pipeline::run_in(
            context,
            (&schedule, &judgement),
            files,
            &Hooks::default(),
            StageTimes::default(),
        );
        let mut methods = loaded.program.methods().to_vec();
        methods.retain(|&method| is_reported(context, method));
        methods.sort_by_key(|&method| loaded.program.method(method).name_span);
        Session { context: owned, report: run.report, judgement, methods }
    }

    pub fn report(&self) -> &Report {
        &self.report
    }

    /// The stages of the method with this index in the report. They are empty if it was not run.
    pub fn explain(&self, method: usize) -> Explanation {
        let rulings: Vec<&Ruling> = self
            .judgement
            .rulings
            .iter()
            .filter(|one| one.method.is_some() && one.method == self.methods.get(method).copied())
            .collect();
        self.derive(method, true)
            .map(|(derivation, reported)| super::explain(derivation, &reported.contract, &rulings))
            .unwrap_or_default()
    }

    /// Every obligation of the file's JML, method by method.
    pub fn obligations(&self) -> Vec<PlacedObligation> {
        let Loaded { file, program, .. } = self.context.borrow_owner().borrow_owner();
        let lines = LineIndex::new(&file.text);
        let placed = |ruling: &Ruling| {
            let Duty { site, kind, clause } = ruling.duty;
            let is_clause = !matches!(kind, Kind::Precondition | Kind::Null | Kind::Pure);
            PlacedObligation {
                obligation: ruling.obligation(program, &lines),
                range: lines.range(ruling.at),
                clause: (is_clause && clause != site).then(|| lines.range(clause)),
                method: self
                    .methods
                    .iter()
                    .position(|&id| Some(id) == ruling.method)
                    .map(|index| index as u32),
                is_conditional: ruling.is_conditional,
            }
        };
        self.judgement.rulings.iter().map(placed).collect()
    }

    /// What the method with this index does on the given values.
    pub fn try_input(&self, method: usize, values: &[InputValue]) -> Trial {
        self.run_input(method, values).trial
    }

    /// As `try_input`, with all that happens on the way.
    pub fn run_input(&self, method: usize, values: &[InputValue]) -> MethodRun {
        let Some((mut derivation, _)) = self.derive(method, false) else {
            let sentence = "This method has no contract, so there is nothing to try.".to_owned();
            return MethodRun { trial: Trial { sentence, ..Trial::default() }, ..MethodRun::default() };
        };
        let inputs = Inputs::of_execution(&mut derivation.analysis.execution);
        trial(&inputs, (&derivation.analysis.execution, &derivation.spec), values)
    }

    fn derive(&self, method: usize, record: bool) -> Option<(Derivation<'_>, &MethodReport)> {
        let reported = self.report.files.first()?.methods.get(method)?;
        let id = self.methods.get(method).filter(|_| reported.status < Status::Refused)?;
        let analysis = Analysis::of(self.context.borrow_dependent(), *id, record, Purpose::Contract)?;
        Some((Derivation::of(analysis, &mut Stopwatch::default()), reported))
    }
}
