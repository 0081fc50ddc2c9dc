//! The executor: what it keeps while a body runs, and how a run begins and ends.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::check::LoopFault;
use super::condition::{ConditionId, Conditions};
use super::exceptions::ThrownClasses;
use super::heap::Heap;
use super::loops::{LoopFacts, StatedAtLoop};
use super::proof::{Attempt, Bookkeeper, Ledger};
use super::reason::{ElementRead, Scene};
use super::rules::LoopRule;
use super::state::Jump;
use super::termination::{Domain, SelfCall};
use super::trace::{Event, Trace};
use super::{Cause, Context, Env, Execution, Exit, Mode, Path, Reasoner, State, causes, stated};
use crate::duty::Duties;
use crate::java::ast::{LocalId, Stmt};
use crate::java::calls::targets;
use crate::java::decl::Origin;
use crate::java::walk::{Node, descendants};
use crate::limits::execution::{
    MAX_EXECUTION_STEPS_PER_METHOD, MAX_NUMBERED_VALUES_PER_METHOD, MAX_TERMS_PER_METHOD,
};
use crate::logic::{Op, Rewriter, Solver, Term, Terms};
use crate::report::ReasonKind;
use crate::source::{Problem, Severity, Span};
use crate::types::{FieldId, MethodId, Ty};

/// Runs one body on symbolic states.
pub(crate) struct Executor<'c> {
    pub env: Env<'c>,
    pub mode: Mode,
    pub terms: Terms<'c>,
    pub solver: Solver,
    pub heap: Heap,
    pub conditions: Conditions,
    pub trace: Trace,
    /// The starting precondition.
    pub given: Vec<Term>,
    /// The inputs on which the method's calls to itself are known to end.
    pub ends_if: Term,
    /// The states that have left their statement by `return`, `throw`, `break` or `continue`.
    pub jumps: Vec<(State, Jump)>,
    pub found: Findings,
    pub looping: Looping,
    pub spent: Spent,
    /// Present if the run is for a proof of the user's JML.
    pub ledger: Option<Box<Ledger>>,
    /// Whether a range of elements has been written at once.
    pub(super) has_ranges: bool,
    /// Whether the inputs that overflow stay in, even under safe arithmetic.
    covers_overflow: bool,
}

/// What a run finds besides its paths. `Execution` has the same fields, and describes them.
#[derive(Default)]
pub(crate) struct Findings {
    pub causes: Vec<Cause>,
    pub assumptions: Vec<Cause>,
    pub faults: Vec<LoopFault>,
    pub loops: Vec<LoopFacts>,
    pub stated_at_loops: Vec<Option<StatedAtLoop>>,
    pub overflows: Vec<(ConditionId, Term)>,
    pub is_narrowed: bool,
    pub relies_on: BTreeSet<FieldId>,
    pub thrown_classes: ThrownClasses,
    pub self_calls: Vec<SelfCall>,
    pub has_loops: bool,
    pub presumed: Vec<Term>,
    /// The decisions that leave out the inputs that overflow.
    pub required: FxHashSet<Term>,
    pub required_at_loops: Vec<Vec<Term>>,
    pub lemmas: Vec<Term>,
    pub cautions: Vec<Problem>,
}

impl Findings {
    /// Notes that safe arithmetic may leave out inputs on which nothing overflows.
    pub(crate) fn caution(&mut self, span: Span, place: &str) {
        if self.cautions.iter().all(|known| known.span != span) {
            let message =
                format!("the precondition is sufficient against overflow {place}, and may not be necessary");
            self.cautions.push(Problem { severity: Severity::Note, message, span });
        }
    }
}

/// An integer operation that might overflow.
pub(crate) struct Operation {
    /// Where it is done.
    pub condition: ConditionId,
    /// That it does not overflow.
    pub fits: Term,
    /// Its result. For the operations of a whole inner loop, null.
    pub value: Term,
}

/// What an execution is for.
#[derive(Clone, Default)]
pub(crate) enum Purpose {
    /// What callers may use. It holds whether or not they keep the class invariants.
    #[default]
    Summary,
    /// The printed contract, which assumes the class invariants on entry.
    Contract,
    /// What a recursive method may assume of its inner calls. They may overflow where the outer call does not, so
    /// safe arithmetic leaves no input out.
    Induction,
    Proof(Attempt),
}

/// Where the executor is with respect to loops.
pub(crate) struct Looping {
    pub(super) rule: LoopRule,
    /// How many loops are being summarised around the current statement.
    pub depth: u32,
    /// Whether what is found at a loop is reported. It is not during a trial run of an outer loop.
    pub is_reported: bool,
    /// The elements that are read, while the trial iteration of a loop runs.
    pub element_reads: Option<Vec<ElementRead>>,
    /// The operations so far, while a loop looks for its precondition under safe arithmetic.
    pub operations: Option<Vec<Operation>>,
    /// How many calls were found that may be outside their precondition.
    pub unmet_calls: u32,
    /// Whether such a call ends its path with `Jump::Unmet`, and is not run as unknown code.
    pub assumes_preconditions: bool,
}

/// How much of its limits the run has used.
#[derive(Default)]
pub(crate) struct Spent {
    pub steps: u32,
    pub(super) forked_at: FxHashSet<Span>,
    pub(super) repeated_forks: u32,
    /// Whether a limit is passed.
    pub(super) is_stopped: bool,
}

/// Executes a body path by path or, if that gives too many paths, again with merging.
pub(crate) fn execute<'c>(
    context: &'c Context<'c>,
    id: MethodId,
    body: &'c [Stmt],
    (mode, purpose): (Mode, Purpose),
    domain: Option<&Domain>,
    rule: LoopRule,
) -> Execution<'c> {
    let mut executor = Executor::new(context, id, mode, rule);
    executor.ends_if = domain.map_or(Term::TRUE, |domain| domain.import(&mut executor.terms));
    executor.covers_overflow = matches!(purpose, Purpose::Induction);
    let entry = executor.entry(&purpose);
    let paths = executor.body(body, entry);
    if executor.spent.is_stopped && !mode.merge {
        return execute(context, id, body, (Mode { merge: true, ..mode }, purpose), domain, rule);
    }
    let thrown_classes = executor.found.thrown_classes.clone();
    executor.keep_books(|books| books.finish(&paths, &thrown_classes));
    executor.finish(paths)
}

impl<'c> Executor<'c> {
    fn new(context: &'c Context<'c>, id: MethodId, mode: Mode, rule: LoopRule) -> Executor<'c> {
        let method = context.program.method(id);
        let mut terms = Terms::new(context);
        let class = Ty::class(method.class);
        let this =
            if method.is_constructor { Op::Fresh { id: terms.tick(), exact: false } } else { Op::This };
        let this = terms.leaf(this, class, false);
        terms.under_construction = method.is_constructor.then_some(this);
        Executor {
            env: Env { context, program: context.program, id, method, this },
            mode,
            terms,
            solver: Solver::default(),
            heap: Heap::default(),
            conditions: Conditions::default(),
            trace: Trace::default(),
            given: Vec::new(),
            ends_if: Term::TRUE,
            jumps: Vec::new(),
            found: Findings::default(),
            looping: Looping {
                rule,
                depth: 0,
                is_reported: true,
                element_reads: None,
                operations: None,
                unmet_calls: 0,
                assumes_preconditions: false,
            },
            spent: Spent::default(),
            ledger: None,
            has_ranges: false,
            covers_overflow: false,
        }
    }

    fn body(&mut self, body: &'c [Stmt], entry: State) -> Vec<Path> {
        let end = Span { start: self.env.method.span.end.saturating_sub(1), ..self.env.method.span };
        for mut state in self.block(body, vec![entry]) {
            // A method with a result seems to reach its end only where a condition was not understood.
            if self.env.method.returns == Ty::VOID {
                self.note(&mut state, end, Event::Return(None));
                self.jumps.push((state, Jump::Return(None)));
            }
        }
        let mut paths = Vec::new();
        for (state, jump) in std::mem::take(&mut self.jumps) {
            let exit = match jump {
                Jump::Return(value) => Exit::Return(value),
                Jump::Throw(exception) => Exit::Throw(exception),
                Jump::Diverge => Exit::Diverge,
                Jump::Break(..) | Jump::Continue(_) | Jump::Unmet => continue,
            };
            paths.push(Path { state, exit });
        }
        paths.sort_by(|a, b| self.conditions.order(a.state.condition, b.state.condition));
        paths
    }

    /// The state on entry: each parameter has its entry value, and the user's `requires` holds.
    fn entry(&mut self, purpose: &Purpose) -> State {
        let (env, mut state) = (self.env, State::new(self.env.method.locals.len()));
        let args: Vec<Term> =
            (0..env.method.arity).map(|index| env.context.param(&mut self.terms, env.id, index)).collect();
        (0..).zip(&args).for_each(|(index, &param)| state.set(LocalId(index), Some(param)));
        if env.method.is_constructor {
            self.begin_object(&mut state, env.this, true);
            self.initialise_ghosts(&mut state);
        }
        if let Purpose::Proof(attempt) = purpose {
            self.ledger = Some(Box::new(Ledger::new(attempt.clone())));
            self.keep_books(|books| books.begin(&mut state, args));
            return state;
        }
        self.given = stated::starting_precondition(env, &mut self.terms, &mut self.solver);
        if let Purpose::Contract = purpose {
            self.found.presumed = self.invariants_on_entry(&state, &args);
            self.given.splice(..0, self.found.presumed.iter().copied());
        }
        for clause in self.given.clone() {
            self.assume(&mut state, clause);
        }
        self.note(&mut state, env.method.name_span, Event::Entry);
        state
    }

    /// What the class invariants say, as far as that is modelled and the user's `requires` does not say it.
    fn invariants_on_entry(&mut self, state: &State, args: &[Term]) -> Vec<Term> {
        let (env, mut all) = (self.env, Vec::new());
        let scene = Scene::at(state, Some(env.this), args);
        // What is known of a method that is inferred later would depend on which thread is quicker.
        let is_too_late = |callee| {
            env.program.method(callee).origin != Origin::Jdk && env.context.inferred(callee, env.id).is_none()
        };
        for (subject, invariant) in (Duties { program: env.program, id: env.id }).invariants_on_entry() {
            if descendants([Node::Expr(&invariant.clause.expr)])
                .flat_map(|node| targets(env.program, node))
                .any(is_too_late)
            {
                continue;
            }
            let object = self.reasoner().subject(subject, scene);
            let holds = self.reasoner().meets(object, invariant, scene);
            let (span, before) = (invariant.clause.span, all.len());
            all.extend(
                self.terms
                    .conjuncts(holds)
                    .into_iter()
                    .filter(|&part| !self.terms.is_secret(part) && !self.given.contains(&part)),
            );
            if all.len() > before && env.context.unproved_invariants.contains(&span) {
                let message = format!(
                    "{} is assumed on entry, though not every method is proved to keep it",
                    env.quote(span)
                );
                self.found.assumptions.push(Cause {
                    kind: ReasonKind::Annotation,
                    span: env.method.name_span,
                    message,
                });
            }
        }
        all
    }

    /// Whether safe arithmetic may leave out some runs of this state, by a precondition on the inputs.
    pub(crate) fn can_narrow(&self, state: &State) -> bool {
        !self.covers_overflow && state.region.is_none() && self.looping.depth == 0
    }

    /// Does something with the ledger, if this run has one.
    pub(crate) fn keep_books<R>(&mut self, work: impl FnOnce(&mut Bookkeeper<'_, 'c>) -> R) -> Option<R> {
        let mut ledger = self.ledger.take()?;
        let result = work(&mut Bookkeeper { reasoner: self.reasoner(), ledger: &mut ledger });
        self.ledger = Some(ledger);
        Some(result)
    }

    /// Runs something with one switch of the ledger set to `value`.
    pub(crate) fn with_switch<R>(
        &mut self,
        switch: fn(&mut Ledger) -> &mut bool,
        value: bool,
        run: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let before = self.ledger.as_mut().map(|ledger| std::mem::replace(switch(ledger), value));
        let result = run(self);
        self.ledger.iter_mut().zip(before).for_each(|(ledger, before)| *switch(ledger) = before);
        result
    }

    /// Counts a step. False once a limit is passed: each rule then gives no states, so the execution ends.
    pub(super) fn step(&mut self) -> bool {
        self.spent.steps += 1;
        self.spent.is_stopped |= self.spent.steps > MAX_EXECUTION_STEPS_PER_METHOD
            || self.terms.count() > MAX_TERMS_PER_METHOD
            || self.terms.now() > MAX_NUMBERED_VALUES_PER_METHOD;
        !self.spent.is_stopped
    }

    fn finish(self, paths: Vec<Path>) -> Execution<'c> {
        let Executor {
            env, mode, terms, solver, heap, conditions, trace, given, found, spent, ledger, ..
        } = self;
        Execution {
            context: env.context,
            program: env.program,
            id: env.id,
            method: env.method,
            this: env.this,
            mode,
            terms,
            solver,
            heap,
            conditions,
            trace,
            given,
            paths,
            causes: found.causes,
            assumptions: found.assumptions,
            faults: found.faults,
            loops: found.loops,
            stated_at_loops: found.stated_at_loops,
            overflows: found.overflows,
            is_narrowed: found.is_narrowed,
            relies_on: found.relies_on,
            thrown_classes: found.thrown_classes,
            is_recursive: !found.self_calls.is_empty(),
            self_calls: found.self_calls,
            is_stopped: spent.is_stopped,
            has_loops: found.has_loops,
            presumed: found.presumed,
            required_at_loops: found.required_at_loops,
            lemmas: found.lemmas,
            cautions: found.cautions,
            ledger,
        }
    }

    pub(crate) fn reasoner(&mut self) -> Reasoner<'_, 'c> {
        Reasoner {
            env: self.env,
            terms: &mut self.terms,
            solver: &mut self.solver,
            heap: &mut self.heap,
            conditions: &mut self.conditions,
            relies_on: &mut self.found.relies_on,
            element_reads: self.looping.element_reads.as_mut(),
        }
    }

    /// Gives the solver back the steps that a trial run's reasons have cost it.
    pub(crate) fn renew_ration(&mut self) {
        causes::renew_ration(&self.found.causes, &mut self.solver);
    }

    /// Keeps a reason for saying less.
    pub(crate) fn blame(&mut self, kind: ReasonKind, span: Span, message: impl FnOnce(Env<'c>) -> String) {
        causes::blame(&mut self.found.causes, &mut self.solver, kind, span, || message(self.env));
    }
}

impl<'c> Rewriter<'c> for Executor<'c> {
    fn terms(&mut self) -> &mut Terms<'c> {
        &mut self.terms
    }
}
