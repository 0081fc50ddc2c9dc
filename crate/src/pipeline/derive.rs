//! One method through every stage: SP, the caller's names, tidy, FAR and print.

use super::hooks::{Stage, Stopwatch};
use crate::java::Program;
use crate::java::ast::Stmt;
use crate::java::decl::{Behavior, Body, ContractCase};
use crate::logic::Op;
use crate::print::{self, Printed, Style};
use crate::report::ReasonKind;
use crate::sp::check::{Checked, Finding};
use crate::sp::close::Closed;
use crate::sp::stated::promises;
use crate::sp::{Context, Execution, Hypothesis, Mode};
use crate::spec::tree::Tree;
use crate::spec::{Case, Frame, Rest, Signal, Spec};
use crate::tidy::{self, FarRun, PassRecord};
use crate::types::{Hierarchy, MethodId, Ty};

/// What SP finds out about a method. Its callers need no more.
pub struct Analysis<'c> {
    pub execution: Execution<'c>,
    /// The cases in the caller's names, before they are tidied.
    pub closed: Closed,
    /// The verdicts on the user's contract.
    pub checked: Vec<Checked>,
}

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

impl<'c> Analysis<'c> {
    /// None if the method has no body that can be run, or if that passes the step budget.
    pub fn of(context: &'c Context<'c>, id: MethodId, record: bool) -> Option<Analysis<'c>> {
        let method = context.program.method(id);
        let (Body::Statements(body), false) = (&method.body, method.contract.is_broken) else { return None };
        let mode = Mode { record, ..Mode::default() };
        let mut plain = run(context, id, body, mode)?;
        if plain.0.is_recursive && !method.is_constructor {
            let is_nameable = plain.0.can_be_called() && !method.returns.is_reference();
            let hypotheses = [Hypothesis::Function, Hypothesis::Returns, Hypothesis::WritesNothing];
            let mut attempts =
                hypotheses.into_iter().skip(usize::from(!is_nameable)).filter_map(|hypothesis| {
                    run(context, id, body, Mode { recursion: Some(hypothesis), ..mode })
                        .filter(|(_, closed)| keeps(context.program, closed, hypothesis))
                });
            plain = attempts.next().unwrap_or(plain);
        }
        let (mut execution, closed) = plain;
        let checked = execution.check_contract();
        Some(Analysis { execution, closed, checked })
    }

    pub fn is_refuted(&self) -> bool {
        self.checked.iter().any(|checked| matches!(checked.finding, Finding::Refuted(_)))
    }
}

fn run<'c>(
    context: &'c Context<'c>,
    id: MethodId,
    body: &'c [Stmt],
    mode: Mode,
) -> Option<(Execution<'c>, Closed)> {
    let mut execution = Execution::run(context, id, body, mode);
    let closed = (!execution.is_stopped).then(|| execution.close())?;
    Some((execution, closed))
}

fn keeps(program: &Program, closed: &Closed, hypothesis: Hypothesis) -> bool {
    let returns = closed.spec.cases.iter().all(|case| case.rest.signals.is_empty());
    closed.spec.is_pure()
        && match hypothesis {
            Hypothesis::Function => returns && closed.is_exact(),
            Hypothesis::Returns => returns,
            // The inner calls were not taken to throw an `Error`.
            Hypothesis::WritesNothing => {
                closed.spec.cases.iter().flat_map(|case| &case.rest.signals).all(|signal| {
                    !program.may_overlap(Ty::class(signal.class), Ty::class(program.known.error))
                })
            }
        }
}

impl<'c> Derivation<'c> {
    pub fn of(analysis: Analysis<'c>, watch: &mut Stopwatch<'_>) -> Derivation<'c> {
        let spec = analysis.closed.spec.clone();
        let is_exact = analysis.closed.is_exact();
        let mut derivation = Derivation::from_spec(analysis, spec, is_exact, watch);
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
        let (spec, passes) = tidy::run(&mut execution.terms, &mut execution.solver, spec, options, record);
        watch.lap(Stage::Tidy);
        execution.renew_ration();
        let (tree, far) = tidy::arrange(&mut execution.terms, &mut execution.solver, &spec, options, record);
        watch.lap(Stage::Far);
        let method = execution.method;
        let inherits = !method.overrides.is_empty() || method.says_override;
        let style = Style {
            leading_also: inherits || !method.contract.cases.is_empty(),
            pure: spec.is_pure() && execution.can_be_pure(),
        };
        let printed = print::contract(
            execution.program,
            execution.id,
            &execution.terms,
            execution.source(),
            &tree,
            style,
        );
        watch.lap(Stage::Print);
        Derivation { analysis, passes, spec, far, tree, style, printed, is_exact }
    }

    /// Whether the user's contract says as much as ours, so that ours is not added. If it has behaviours and
    /// frames, as ours do, ours is added only where it is certainly stronger.
    pub fn is_redundant(&mut self) -> bool {
        let is_refuted = self.analysis.is_refuted();
        let Analysis { execution, closed, .. } = &mut self.analysis;
        let (method, contract) = (execution.method, &execution.method.contract);
        let Some(span) = contract.span.filter(|_| contract.cases.iter().any(promises)) else { return false };

        if words(execution.context.text(span))
            .contains(words(&self.printed.comment).trim_start_matches("also "))
        {
            return true;
        }
        let has_frame = |case: &ContractCase| !case.frames.is_empty() || method.marks.purity.is_some();
        let is_full = contract
            .cases
            .last()
            .is_some_and(|case| case.behavior != Behavior::Lightweight && has_frame(case));
        match execution.is_stronger(closed) {
            _ if is_refuted && !is_full => false,
            Some(true) => is_full && !self.is_exact,
            Some(false) => !is_refuted,
            None => is_full && !is_refuted,
        }
    }
}

fn has_unbounded_arithmetic(execution: &Execution<'_>, spec: &Spec) -> bool {
    let (terms, roots): (_, Vec<_>) = (&execution.terms, spec.cases.iter().flat_map(Case::terms).collect());
    terms
        .subterms(&roots, |_| true)
        .into_iter()
        .any(|term| terms.ty(term) == Ty::BIG && matches!(terms.op(term), Op::Binary(_) | Op::Neg))
}

/// JML without its comment marks and its layout.
pub(super) fn words(jml: &str) -> String {
    jml.replace(['@', '/', '*'], " ").split_whitespace().collect::<Vec<_>>().join(" ")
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
