//! What one method contributes to the report and to the annotated source.

use super::derive::{Analysis, Derivation};
use super::hooks::{Hooks, MethodMeasures, Stage, StageTimes, Stopwatch};
use super::placement::Placement;
use super::{invariants, measure, smt};
use crate::duty::Duties;
use crate::java::decl::{Body, Method, Origin, Visibility};
use crate::java::{Program, Spot};
use crate::limits::execution::MAX_EXECUTION_STEPS_PER_METHOD;
use crate::print::Mentions;
use crate::print::splice::Insertion;
use crate::report::{ReasonKind, Status};
use crate::source::{FileId, Problem, Span};
use crate::sp::check::{Checked, Finding};
use crate::sp::executor::Purpose;
use crate::sp::{Cause, Context};
use crate::spec::{Frame, Spec};
use crate::types::{ClassId, MethodId};

pub struct Outcome {
    pub status: Status,
    pub contract: String,
    pub modifiers: Vec<&'static str>,
    pub reasons: Vec<Cause>,
    pub assumptions: Vec<Cause>,
    pub notes: Vec<Problem>,
    /// A modifier may go into another file.
    pub insertions: Vec<(FileId, Insertion)>,
    /// The methods that the added JML calls.
    pub called: Vec<MethodId>,
    /// Whether the method may be marked `pure`.
    pub is_pure: bool,
    pub smt: String,
    pub measures: MethodMeasures,
    pub times: StageTimes,
}

/// Whether the report lists a method.
pub fn is_reported(context: &Context<'_>, id: MethodId) -> bool {
    let method = context.program.method(id);
    method.origin == Origin::Source && !matches!(method.body, Body::Absent) && is_chosen(context, id)
}

/// Whether the option `method` leaves a method in.
pub fn is_chosen(context: &Context<'_>, id: MethodId) -> bool {
    let method = context.program.method(id);
    context.options.method.as_ref().is_none_or(|name| {
        let class = name.strip_suffix(method.name.as_str()).and_then(|rest| rest.strip_suffix('.'));
        let own = context.program.display_name(method.class);
        *name == method.name || class.is_some_and(|class| own == class || own.ends_with(&format!(".{class}")))
    })
}

impl Outcome {
    /// Infers a method and tells its callers. None if the report does not list it.
    pub fn of(context: &Context<'_>, id: MethodId, hooks: &Hooks<'_>) -> Option<Outcome> {
        let mut watch = Stopwatch::start(hooks);
        let mut analysis = Analysis::of(context, id, false, Purpose::Summary);
        if let Some(analysis) = &analysis {
            analysis.publish();
        }
        if is_reported(context, id)
            && !(Duties { program: context.program, id }).invariants_on_entry().is_empty()
        {
            analysis = Analysis::of(context, id, false, Purpose::Contract);
        }
        watch.lap(Stage::Sp);
        if !is_reported(context, id) {
            return None;
        }
        let Some(analysis) = analysis else { return Some(Outcome::not_run(context.program.method(id))) };
        let mut derivation = Derivation::of(analysis, &mut watch);
        let mut outcome = Outcome::derived(&mut derivation);
        watch.lap(Stage::Print);
        outcome.times = watch.times;
        if hooks.smt {
            outcome.smt = smt::script(&mut derivation);
        }
        if hooks.measure {
            outcome.measures = measure::sizes(&mut derivation);
        }
        Some(outcome)
    }

    pub fn failed(status: Status, kind: ReasonKind, span: Span, message: String) -> Outcome {
        Outcome { reasons: vec![Cause { kind, span, message }], ..Outcome::empty(status) }
    }

    fn empty(status: Status) -> Outcome {
        Outcome {
            status,
            contract: String::new(),
            modifiers: Vec::new(),
            reasons: Vec::new(),
            assumptions: Vec::new(),
            notes: Vec::new(),
            insertions: Vec::new(),
            called: Vec::new(),
            is_pure: false,
            smt: String::new(),
            measures: MethodMeasures::default(),
            times: StageTimes::default(),
        }
    }

    fn not_run(method: &Method) -> Outcome {
        match &method.body {
            Body::Broken(problem) => {
                Outcome::failed(Status::Error, ReasonKind::Error, problem.span, problem.message.clone())
            }
            Body::Refused(problem) => {
                Outcome::failed(Status::Refused, ReasonKind::Limit, problem.span, problem.message.clone())
            }
            _ if method.contract.is_broken => {
                let why = "the JML before the method cannot be read, so what it requires is not known";
                Outcome::failed(
                    Status::Error,
                    ReasonKind::Annotation,
                    method.contract.span.unwrap_or(method.name_span),
                    why.to_owned(),
                )
            }
            _ => Outcome::failed(
                Status::Refused,
                ReasonKind::Limit,
                method.name_span,
                format!("the method takes more than {MAX_EXECUTION_STEPS_PER_METHOD} steps to execute"),
            ),
        }
    }

    fn derived(derivation: &mut Derivation<'_>) -> Outcome {
        let placement = derivation.placement();
        let status = if derivation.is_exact {
            Status::Exact
        } else if is_informative(&derivation.spec) {
            Status::Partial
        } else {
            Status::Unknown
        };
        let mut outcome = Outcome::empty(status);
        let execution = &mut derivation.analysis.execution;
        let (program, method, file) = (execution.program, execution.method, execution.method.span.file);
        if !derivation.is_exact {
            outcome.reasons.clone_from(&execution.causes);
            if outcome.reasons.is_empty() {
                let message = "the outcome depends on a value that a contract cannot name".to_owned();
                outcome.reasons.push(Cause { kind: ReasonKind::Opaque, span: method.name_span, message });
            }
        }
        outcome.assumptions.clone_from(&execution.assumptions);
        // Beside the user's `pure` our cases have no frames, so they claim what that mark claims.
        let is_open_mark =
            |one: &Checked| one.span == method.name_span && matches!(one.finding, Finding::Undecided);
        if derivation.style.pure && derivation.analysis.checked.iter().any(is_open_mark) {
            let message =
                "the mark `pure` is used as the frame, though it was neither proved nor refuted".to_owned();
            outcome.assumptions.push(Cause { kind: ReasonKind::Annotation, span: method.name_span, message });
        }
        outcome.notes.clone_from(&execution.cautions);
        execution.renew_ration();
        let (loop_specs, in_loops) = invariants::loop_specs(execution);
        outcome.insertions.extend(loop_specs.into_iter().map(|insertion| (file, insertion)));
        outcome.publish(program, &in_loops, method.class, Visibility::Private);
        outcome.is_pure = derivation.style.pure;
        if placement == Placement::Stated {
            outcome.contract =
                unindented(method.contract.span.map_or("", |span| execution.context.text(span)));
            return outcome;
        }
        outcome.contract.clone_from(&derivation.printed.comment);
        let pure = (derivation.style.pure && method.marks.purity.is_none()).then_some("pure");
        if placement == Placement::ReportOnly {
            outcome.modifiers.extend(pure);
            return outcome;
        }
        let (before, after_user_contract) = match (program.spot(execution.id), method.contract.span) {
            (Spot::First { .. }, Some(cases)) => (cases, None),
            (Spot::BeforeModifiers(comment), cases) if comment.start < method.span.start => (comment, cases),
            (_, cases) => (method.span, cases),
        };
        let comment = outcome.contract.clone();
        outcome.insertions.push((file, Insertion::Contract { method: before, after_user_contract, comment }));
        outcome.publish(program, &derivation.printed.mentions, method.class, method.visibility);
        outcome.modifiers.extend(pure);
        outcome
            .modifiers
            .extend((!method.marks.math_mode && execution.may_overflow()).then_some("code_java_math"));
        let modifiers = method.marks.anchor.filter(|_| !outcome.modifiers.is_empty());
        outcome.insertions.extend(
            modifiers.map(|anchor| (file, Insertion::Modifiers { anchor, words: outcome.modifiers.clone() })),
        );
        outcome
    }

    /// Adds `spec_public` to what JML of the given visibility could not see, and notes the methods that it calls.
    fn publish(&mut self, program: &Program, mentions: &Mentions, from: ClassId, needed: Visibility) {
        self.called.extend(&mentions.methods);
        for (file, anchor) in mentions.to_publish(program, from, needed) {
            self.insertions.push((file, Insertion::Modifiers { anchor, words: vec!["spec_public"] }));
        }
    }
}

/// A non-trivial `ensures`, an exceptional case, or a frame narrower than `\everything`.
fn is_informative(spec: &Spec) -> bool {
    spec.cases.iter().any(|case| {
        case.rest.frame != Frame::Everything
            || case.rest.ensures.as_ref().is_none_or(|clauses| !clauses.is_empty())
    })
}

/// A comment as it would stand at the left margin.
fn unindented(comment: &str) -> String {
    let line = |line: &'_ str| {
        let line = line.trim();
        if line.starts_with('/') { line.to_owned() } else { format!("  {line}") }
    };
    comment
        .split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty())
        .map(line)
        .collect::<Vec<_>>()
        .join("\n")
}
