//! Proving the goals that an execution has noted.

use std::collections::BTreeMap;

use super::grounds::{Grounds, horizon, nodes_in_sight};
use super::words::loop_fault;
use super::{Domain, judge};
use crate::duty::{Duties, Duty, Kind};
use crate::java::JmlStatement;
use crate::java::ast::{Expr, ExprKind, Loop};
use crate::java::walk::{Node, loop_clauses, loops};
use crate::logic::eval::Model;
use crate::logic::{Effort, Term, Verdict};
use crate::obligations;
use crate::report::ReasonKind;
use crate::sp::check::Finding;
use crate::sp::proof::{Goal, Reliance};
use crate::sp::{Cause, Context, Execution, Exit};
use crate::types::MethodId;

/// What one attempt has made of one duty.
#[derive(Clone)]
pub(crate) enum Attempted {
    Proved {
        /// The duties that were assumed on the way.
        reliances: Vec<Reliance>,
        /// What else was assumed, in words.
        assumptions: Vec<String>,
        /// Whether it follows at a glance, as when `new` is not null.
        is_trivial: bool,
    },
    Open {
        why: String,
        /// Whether a step of a loop breaks it from some state, so that it is not used.
        is_not_inductive: bool,
    },
}

impl Attempted {
    pub(crate) fn open(why: impl Into<String>) -> Attempted {
        Attempted::Open { why: why.into(), is_not_inductive: false }
    }

    /// Whether a run might still break the duty of this method: it is open, or rests on an `assume` or on something
    /// unproved elsewhere.
    pub(crate) fn is_in_doubt(&self, context: &Context<'_>, id: MethodId) -> bool {
        let is_unproved = |one: &Reliance| {
            let is_assume =
                matches!(context.program.jml_statement(id, one.duty.site), Some(JmlStatement::Assume(_)));
            is_assume
                || one.method != id
                    && context.verdict(one.method, one.duty) != Some(obligations::Verdict::Proved)
        };
        match self {
            Attempted::Proved { reliances, assumptions, .. } => {
                !assumptions.is_empty() || reliances.iter().any(is_unproved)
            }
            Attempted::Open { .. } => true,
        }
    }
}

#[derive(Default)]
pub(crate) struct Proofs {
    pub duties: BTreeMap<Duty, Attempted>,
    /// States from which a duty may be broken, or that at least meet a precondition.
    pub candidates: Vec<Model>,
    /// For each case, whether no input meets its precondition.
    pub is_vacuous: Vec<bool>,
    /// Whether no state meets the invariants.
    pub has_no_state: bool,
    /// Whether a proof takes an object to meet an invariant on entry for which the callers are not asked.
    pub presumes_invariants: bool,
    /// The postconditions of a method in which no path returns.
    pub never_due: Vec<Duty>,
    /// The values of the parameters, if some duty is in doubt and they are few.
    pub domain: Option<Domain>,
}

impl Proofs {
    /// The execution must be one for a proof.
    pub(crate) fn of(mut execution: Execution<'_>) -> Proofs {
        let (mut proofs, duties) =
            (Proofs::default(), Duties { program: execution.program, id: execution.id });
        let Some(ledger) = execution.ledger.take() else { return proofs };
        proofs.presumes_invariants = ledger.presumes_invariants;
        let mut goals: BTreeMap<Duty, Vec<&Goal>> =
            duties.stated().into_iter().chain(duties.no_failure()).map(|duty| (duty, Vec::new())).collect();
        ledger.goals.iter().for_each(|goal| goals.entry(goal.duty).or_default().push(goal));
        let returns = execution.paths.iter().any(|path| matches!(path.exit, Exit::Return(_)));
        for (duty, goals) in goals {
            proofs
                .never_due
                .extend((goals.is_empty() && duty.kind == Kind::Ensures && !returns).then_some(duty));
            let attempted = match proofs.prove(&mut execution, &goals) {
                _ if ledger.open_at_loops.contains(&duty.clause) => open(&mut execution, duty, false),
                Ok(is_trivial) => {
                    let Grounds { reliances, assumptions } = Grounds::of(&execution, &ledger, duty);
                    Attempted::Proved { reliances, assumptions, is_trivial }
                }
                Err(has_candidate) => open(&mut execution, duty, has_candidate),
            };
            proofs.duties.insert(duty, attempted);
        }
        proofs.candidates.extend(execution.faults.iter().map(|fault| fault.model.clone()));
        let (invariants, pres) = &ledger.on_entry;
        let mut is_unmet = |facts: &[Term]| match execution.solver.solve(&mut execution.terms, facts) {
            Verdict::Sat(model) => {
                proofs.candidates.push(model);
                false
            }
            verdict => verdict == Verdict::Unsat,
        };
        proofs.has_no_state = !invariants.is_empty() && is_unmet(invariants);
        proofs.is_vacuous = pres
            .iter()
            .map(|&pre| pre != Term::TRUE && is_unmet(&[&invariants[..], &[pre]].concat()))
            .collect();
        if proofs.duties.values().any(|one| one.is_in_doubt(execution.context, execution.id)) {
            let some_case = (!pres.is_empty()).then(|| execution.terms.or(pres));
            let facts: Vec<Term> = invariants.iter().copied().chain(some_case).collect();
            execution.solver.end_ration();
            proofs.domain = Domain::of(&mut execution, &facts);
        }
        proofs
    }

    /// Whether the goals follow at a glance or, if they are not proved, whether the solver has a state against them.
    fn prove(&mut self, execution: &mut Execution<'_>, goals: &[&Goal]) -> Result<bool, bool> {
        let (mut reasoner, mut is_trivial) = (execution.reasoner(), true);
        for goal in goals.iter().filter(|goal| goal.term != Term::TRUE) {
            reasoner.solver.end_ration();
            let mut facts = reasoner.conditions.terms(goal.condition).to_vec();
            if reasoner.follows(&facts, goal.term, Effort::Quick) {
                continue;
            }
            is_trivial = false;
            // Each part is easier alone, and helps those after it.
            let (premises, conclusion) = reasoner.premises(goal.term);
            facts.extend(premises);
            for part in reasoner.terms.conjuncts(conclusion) {
                match judge(&mut reasoner, &facts, part) {
                    Finding::Proved => facts.push(part),
                    Finding::Undecided => return Err(false),
                    Finding::Refuted(model) => {
                        self.candidates.push(*model);
                        return Err(true);
                    }
                }
            }
        }
        Ok(is_trivial)
    }
}

fn open(execution: &mut Execution<'_>, duty: Duty, has_candidate: bool) -> Attempted {
    if let Some(fault) = execution.faults.iter().find(|fault| fault.span == duty.clause).cloned() {
        return Attempted::Open { why: loop_fault(execution, &fault), is_not_inductive: true };
    }
    let unknowns = nodes_in_sight(execution).filter_map(|node| match node {
        Node::Expr(Expr { kind: ExprKind::Unknown(unknown), span, .. })
            if span.file == duty.clause.file && duty.clause.contains(*span) =>
        {
            Some(unknown.why.clone()).filter(|_| unknown.invariant_subject().is_none())
        }
        _ => None,
    });
    // A value that is unknown because of another one comes second.
    let unknown = unknowns.min_by_key(|why| !why.contains('`'));
    let end = horizon(execution, duty);
    // That a loop is known only by its invariants is no reason why one of those is open.
    let is_at_loop = matches!(duty.kind, Kind::LoopInvariant | Kind::Decreases);
    let matters = |cause: &&Cause| cause.span.start <= end && !(is_at_loop && cause.kind == ReasonKind::Loop);
    let cause = execution.causes.iter().find(matters).map(|cause| cause.message.clone());
    let has_several_measures =
        |code: &Loop| code.spec.decreases.len() > 1 && loop_clauses(code).any(|own| own == duty.clause);
    if duty.kind == Kind::Decreases && loops(execution.method).any(has_several_measures) {
        return Attempted::open("farspec checks a loop's measure only if it has one");
    }
    let otherwise = if has_candidate {
        "the solver has a state against it, which no run confirms"
    } else {
        "the solver gave up on it"
    };
    let is_bare = |code: &Loop| code.spec.invariants.is_empty() && code.anchor <= end;
    let has_bare_loop = unknown.is_none() && loops(execution.method).any(is_bare);
    let hint = if has_bare_loop { ". A `loop_invariant` may help" } else { "" };
    Attempted::open(unknown.or(cause).unwrap_or(otherwise.to_owned()) + hint)
}
