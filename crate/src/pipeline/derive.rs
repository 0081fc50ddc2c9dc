//! One method through every stage: SP, the caller's names, tidy, FAR and print.

pub(crate) use super::analysis::Analysis;
use super::hooks::{Stage, Stopwatch};
use crate::inputs::printer;
use crate::java::Spot;
use crate::logic::{Effort, Op, Term};
use crate::options::Options;
use crate::print::{self, Measure, Printed, Style};
use crate::report::ReasonKind;
use crate::sp::check::{Claimed, Finding};
use crate::sp::close::has_no_outcome;
use crate::sp::{Execution, stated};
use crate::spec::tree::{Head, Tree};
use crate::spec::{Case, Frame, Rest, Signal, Spec};
use crate::tidy::{self, FarRun, PassRecord, Setting};
use crate::types::Ty;

/// An analysis, and each stage from it to the printed contract.
pub struct Derivation<'c> {
    pub analysis: Analysis<'c>,
    pub passes: Vec<PassRecord>,
    /// The tidy cases, to which the tree and the printed lines refer.
    pub spec: Spec,
    pub far: Vec<FarRun>,
    pub tree: Tree,
    pub style: Style,
    pub printed: Printed,
    pub is_exact: bool,
}

impl<'c> Derivation<'c> {
    pub fn of(analysis: Analysis<'c>, watch: &mut Stopwatch<'_>) -> Derivation<'c> {
        let spec = analysis.closed.spec.clone();
        let is_exact = analysis.closed.is_exact();
        let mut derivation = Derivation::from_spec(analysis, spec, is_exact, watch);
        // Tidying may be the first to see that a case has no outcome left.
        if derivation.spec.cases.iter().any(has_no_outcome) {
            let mut spec = derivation.spec;
            for case in spec.cases.iter_mut().filter(|case| has_no_outcome(case)) {
                case.rest = derivation.analysis.execution.give_up();
            }
            derivation = Derivation::from_spec(derivation.analysis, spec, false, watch);
        }
        let execution = &mut derivation.analysis.execution;
        let why = if derivation.printed.mentions.unnameable {
            "the contract would have to name a class or a member that is not visible here"
        } else if execution.method.marks.spec_wraps == Some(true)
            && has_unbounded_arithmetic(execution, &derivation.spec)
        {
            "the contract needs unbounded arithmetic, which `spec_java_math` turns off"
        } else {
            return derivation;
        };
        execution.blame(ReasonKind::Opaque, execution.method.name_span, |_| why.to_owned());
        let outline = outline(execution, &derivation.spec);
        Derivation::from_spec(derivation.analysis, outline, false, watch)
    }

    fn from_spec(
        mut analysis: Analysis<'c>,
        spec: Spec,
        is_exact: bool,
        watch: &mut Stopwatch<'_>,
    ) -> Derivation<'c> {
        let execution = &mut analysis.execution;
        let (options, record) = (execution.context.options, execution.mode.record);
        execution.renew_ration();
        let (mut spec, passes) =
            tidy::run(&mut execution.terms, &mut execution.solver, spec, options, record);
        watch.lap(Stage::Tidy);
        execution.renew_ration();
        spec.given.retain(|clause| !execution.presumed.contains(clause));
        let (tree, quoting, far) = arranged(execution, &spec, options, record);
        watch.lap(Stage::Far);
        let method = execution.method;
        let inherits = !method.overrides.is_empty() || method.says_override;
        let needs_frames = is_exact
            || analysis.checked.iter().any(|checked| {
                checked.claimed == Claimed::Frame && matches!(checked.finding, Finding::Refuted(_))
            });
        let follows_cases = match execution.program.spot(execution.id) {
            Spot::First { has_also } => has_also,
            _ => !method.contract.cases.is_empty(),
        };
        let style = Style {
            leading_also: inherits || follows_cases,
            // JML allows no frame beside the user's own `pure`, which holds unless we know better.
            pure: method.marks.purity.is_some() && !needs_frames || spec.is_pure() && execution.can_be_pure(),
        };
        let measure = analysis.measure.and_then(|measure| measured_cases(execution, &spec, measure));
        let printed = print::measured_contract(printer(execution), &quoting, style, measure.as_ref());
        watch.lap(Stage::Print);
        Derivation { analysis, passes, spec, far, tree, style, printed, is_exact }
    }
}

/// The tree, the same with the user's `requires` quoted as it was typed, and FAR's runs.
pub(super) fn arranged(
    execution: &mut Execution<'_>,
    spec: &Spec,
    options: &Options,
    record: bool,
) -> (Tree, Tree, Vec<FarRun>) {
    let typed = stated::as_typed(execution.env(), &mut execution.terms, &spec.given);
    let setting =
        Setting { known: [&execution.presumed[..], &execution.lemmas].concat(), typed: typed.len() };
    let (tree, far) =
        tidy::arrange_in(&mut execution.terms, &mut execution.solver, (&setting, spec), options, record);
    let mut quoting = tree.clone();
    for (_, block) in &mut quoting.behaviors {
        block.head.splice(..typed.len(), typed.iter().map(|&quotation| Head::Requires(quotation)));
    }
    (tree, quoting, far)
}

/// The measure with the cases that print it: those in which the method calls itself, and ends.
pub(super) fn measured_cases(execution: &mut Execution<'_>, spec: &Spec, measure: Term) -> Option<Measure> {
    let defined = execution.terms.defined(measure);
    let is_measured = |&index: &usize| {
        let (case, pre) = (&spec.cases[index], [&spec.given[..], &spec.cases[index].pre].concat());
        !case.rest.diverges
            && execution.may_recurse(&pre)
            && execution.solver.proves(&mut execution.terms, &pre, defined, Effort::Full)
    };
    let cases: Vec<usize> = (0..spec.cases.len()).filter(is_measured).collect();
    let term = tidy::printable(&mut execution.terms, &mut execution.solver, &spec.given, measure);
    // OpenJML takes only an `int` here.
    let terms = &execution.terms;
    let is_long = terms.subterms(&[term], |_| true).into_iter().any(|part| terms.ty(part) == Ty::LONG);
    (!cases.is_empty() && !is_long).then_some(Measure { term, cases })
}

fn has_unbounded_arithmetic(execution: &Execution<'_>, spec: &Spec) -> bool {
    let (terms, roots): (_, Vec<_>) = (&execution.terms, spec.cases.iter().flat_map(Case::terms).collect());
    terms
        .subterms(&roots, |_| true)
        .into_iter()
        .any(|term| terms.ty(term) == Ty::BIG && matches!(terms.op(term), Op::Binary(_) | Op::Neg))
}

/// One case that says only how the method may end, and whether it writes.
fn outline(execution: &Execution<'_>, spec: &Spec) -> Spec {
    let rests = || spec.cases.iter().map(|case| &case.rest);
    let classes = execution
        .without_subclasses(rests().flat_map(|rest| &rest.signals).map(|signal| signal.class).collect());
    let rest = Rest {
        frame: if rests().all(|rest| rest.frame.is_nothing()) {
            Frame::Only(Vec::new())
        } else {
            Frame::Everything
        },
        ensures: rests().any(|rest| rest.ensures.is_some()).then(Vec::new),
        signals: classes.into_iter().map(|class| Signal { class, facts: Vec::new() }).collect(),
        diverges: rests().any(|rest| rest.diverges),
    };
    let paths = spec.cases.iter().flat_map(|case| case.paths.iter().copied()).collect();
    Spec { given: spec.given.clone(), cases: vec![Case { paths, pre: Vec::new(), rest }] }
}
