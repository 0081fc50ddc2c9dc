//! One method through SP: its execution, its cases, and the verdicts on the user's contract.

use crate::java::ast::Stmt;
use crate::java::decl::Body;
use crate::logic::{Effort, Term};
use crate::report::ReasonKind;
use crate::sp::check::{Checked, Claimed, Finding};
use crate::sp::close::Closed;
use crate::sp::executor::Purpose;
use crate::sp::termination::Domain;
use crate::sp::{Context, Execution, Hypothesis, Mode, Unproved};
use crate::spec::Case;
use crate::types::{Hierarchy, MethodId, Ty};

/// What SP finds out about a method. Its callers need no more.
pub struct Analysis<'c> {
    pub execution: Execution<'c>,
    /// The cases in the caller's names, before they are tidied.
    pub closed: Closed,
    /// The verdicts on the user's contract.
    pub checked: Vec<Checked>,
    /// What each of its calls to itself makes smaller, where they end.
    pub measure: Option<Term>,
}

impl<'c> Analysis<'c> {
    /// None if the method has no body that can be run, or if that passes the step budget.
    pub fn of(
        context: &'c Context<'c>,
        id: MethodId,
        record: bool,
        purpose: Purpose,
    ) -> Option<Analysis<'c>> {
        let method = context.program.method(id);
        let (Body::Statements(body), false) = (&method.body, method.contract.is_broken) else { return None };
        let mut execution = Execution::run_for(
            context,
            id,
            body,
            (Mode { record, ..Mode::default() }, purpose.clone()),
            None,
        );
        if execution.is_stopped {
            return None;
        }
        // An inner call need not meet the invariants, so a hypothesis about it must hold without them.
        if execution.is_recursive && !execution.presumed.is_empty() {
            return Analysis::of(context, id, record, Purpose::Summary);
        }
        let (mut execution, closed, measure) = if execution.is_recursive {
            if execution.is_narrowed {
                let how = (Mode::default(), Purpose::Induction);
                execution =
                    Some(Execution::run_for(context, id, body, how, None)).filter(|it| !it.is_stopped)?;
            }
            let domain = execution.domain();
            let (mut execution, closed) = recursive(execution, (body, record), &domain)?;
            let measure = domain.measure(&mut execution.terms);
            (execution, closed, measure)
        } else {
            let closed = execution.close();
            let (execution, closed) =
                merged(&execution, &closed, (body, purpose)).unwrap_or((execution, closed));
            (execution, closed, None)
        };
        let mut checked = execution.check_contract();
        for one in checked.iter_mut().filter(|one| !matches!(one.finding, Finding::Refuted(_))) {
            let keywords = context.program.behavior_keywords(id);
            let spans = if matches!(one.claimed, Claimed::Returns | Claimed::Throws) {
                keywords
            } else {
                &[one.span]
            };
            if spans.iter().any(|span| context.refuted.contains(span)) {
                one.finding = Finding::Refuted(Box::default());
            }
        }
        Some(Analysis { execution, closed, checked, measure })
    }

    pub fn is_refuted(&self) -> bool {
        self.checked.iter().any(|checked| matches!(checked.finding, Finding::Refuted(_)))
    }

    /// Makes what was found known to the method's callers.
    pub fn publish(&self) {
        let Execution { context, id, assumptions, .. } = &self.execution;
        let undecided = self.checked.iter().filter(|checked| matches!(checked.finding, Finding::Undecided));
        let unproved = Unproved {
            clauses: undecided.map(|checked| checked.span).collect(),
            assumptions: assumptions.iter().map(|assumption| assumption.message.clone()).collect(),
        };
        let is_unusable = self.is_refuted() || context.is_checking && !unproved.clauses.is_empty();
        context.publish_unproved(*id, unproved);
        context.publish_is_cautious(*id, !self.execution.cautions.is_empty());
        context.publish_has_loops(*id, self.execution.has_loops);
        context.publish(*id, self.execution.summary(&self.closed, is_unusable));
    }
}

/// The method run again with states merged at each join, if its cases are long and that gives a shorter exact contract.
fn merged<'c>(
    first: &Execution<'c>,
    cases: &Closed,
    (body, purpose): (&'c [Stmt], Purpose),
) -> Option<(Execution<'c>, Closed)> {
    if !cases.is_long || first.mode.merge {
        return None;
    }
    let mode = Mode { merge: true, ..first.mode };
    let mut execution = Execution::run_for(first.context, first.id, body, (mode, purpose), None);
    let closed = (!execution.is_stopped).then(|| execution.close())?;
    let is_shorter = !cases.is_exact() || closed.length(&execution.terms) < cases.length(&first.terms);
    (closed.is_exact() && is_shorter).then_some((execution, closed))
}

/// Runs a recursive method again, under the strongest hypothesis about its inner calls that it keeps.
fn recursive<'c>(
    first: Execution<'c>,
    (body, record): (&'c [Stmt], bool),
    domain: &Domain,
) -> Option<(Execution<'c>, Closed)> {
    let method = first.method;
    let run = |recursion, purpose| {
        let mode = Mode { record, merge: false, recursion };
        let mut execution = Execution::run_for(first.context, first.id, body, (mode, purpose), Some(domain));
        let closed = (!execution.is_stopped).then(|| execution.close())?;
        Some((execution, closed))
    };
    // A contract may call only a `pure` method, and we give that mark only to one that always ends.
    let is_nameable = first.can_be_called()
        && !method.returns.is_reference()
        && (domain.is_everything() || method.marks.purity.is_some());
    let hypotheses = [Hypothesis::Function, Hypothesis::Returns, Hypothesis::WritesNothing];
    let hypotheses =
        hypotheses.into_iter().skip(usize::from(!is_nameable)).filter(|_| !method.is_constructor);
    let mut kept = hypotheses.filter_map(|hypothesis| {
        let (mut execution, closed) = run(Some(hypothesis), Purpose::Summary)?;
        let is_kept = if execution.is_narrowed {
            let (mut whole, cases) = run(Some(hypothesis), Purpose::Induction)?;
            keeps(&mut whole, &cases, hypothesis, domain)
        } else {
            keeps(&mut execution, &closed, hypothesis, domain)
        };
        is_kept.then_some((execution, closed))
    });
    kept.next().or_else(|| run(None, Purpose::Summary))
}

/// Whether the cases promise all that the hypothesis took the inner calls to promise.
fn keeps(execution: &mut Execution<'_>, closed: &Closed, hypothesis: Hypothesis, domain: &Domain) -> bool {
    let (program, overflow) = (execution.program, execution.env().stack_overflow());
    let ends = domain.import(&mut execution.terms);
    let is_determined =
        closed.is_exact() || execution.causes.iter().all(|cause| cause.kind == ReasonKind::Recursion);
    let mut keeps_it = |case: &Case, is_exact: bool| {
        // Outside the domain the inner calls were taken to run on until the stack overflows, too.
        let in_domain = [&closed.spec.given[..], &case.pre, &[ends]].concat();
        let is_outside =
            case.rest.diverges && execution.solver.refutes(&mut execution.terms, &in_domain, Effort::Full);
        let mut thrown = case.rest.signals.iter().filter(|signal| !is_outside || signal.class != overflow);
        case.rest.frame.is_nothing()
            && (is_outside || !case.rest.diverges)
            && match hypothesis {
                Hypothesis::Function => thrown.next().is_none() && is_determined && (is_exact || is_outside),
                Hypothesis::Returns => thrown.next().is_none(),
                // The inner calls were not taken to throw an `Error`.
                Hypothesis::WritesNothing => thrown.all(|signal| {
                    !program.may_overlap(Ty::class(signal.class), Ty::class(program.known.error))
                }),
            }
    };
    closed.spec.cases.iter().zip(&closed.exact).all(|(case, &is_exact)| keeps_it(case, is_exact))
}
