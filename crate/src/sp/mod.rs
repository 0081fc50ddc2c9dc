//! Strongest postconditions, by symbolic execution in passive form.
//!
//! A rule takes the states that reach a statement and gives those that leave it normally. A state
//! that leaves in another way (`return`, `throw`, `break`) waits in `Executor::jumps` for whatever
//! catches it. `rules/` has one file for each family of rules.

mod branch;
mod call;
pub mod check;
pub mod close;
pub mod condition;
mod context;
pub mod heap;
mod join;
pub mod loops;
mod memory;
pub mod raw;
mod rules;
mod state;
pub mod stated;
pub mod summary;
pub mod trace;
mod verify;

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::call::Hypothesis;
use self::check::LoopFault;
use self::condition::{ConditionId, Conditions};
pub use self::context::{Context, Rank};
use self::heap::Heap;
use self::loops::LoopFacts;
use self::memory::ElementRead;
use self::state::Jump;
pub use self::state::{Cause, Exit, Path, State};
use self::trace::{Event, Trace};
use crate::java::Program;
use crate::java::ast::{LocalId, Stmt};
use crate::java::decl::Method;
use crate::logic::{Op, Rewriter, Solver, Term, Terms};
use crate::report::ReasonKind;
use crate::source::Span;
use crate::types::{ClassId, FieldId, MethodId, Ty};

/// How often paths may pass a fork that another path has passed. Past this, states merge at joins.
const PATH_BUDGET: u32 = 10;
/// The most states that may leave a join unmerged.
const JOIN_BUDGET: usize = 48;
/// The most statements and expressions that are executed for one method.
pub const STEP_BUDGET: u32 = 2_000_000;
/// The most terms that are made for one method.
const TERM_BUDGET: usize = 2_000_000;

/// The most hidden values, objects and epochs that are numbered, those of callees included.
const CLOCK_BUDGET: u32 = 1 << 28;

/// The solver's steps for the rest of a method once its contract cannot be exact. More seldom adds to it.
const INEXACT_RATION: u64 = 15_000;
/// The same where only loops are to blame, since their invariants must still be proved.
const LOOP_RATION: u64 = 120_000;

fn ration_after(kind: ReasonKind) -> u64 {
    if kind == ReasonKind::Loop { LOOP_RATION } else { INEXACT_RATION }
}

/// How to execute a method.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mode {
    /// Whether to number versions of variables and keep a trace.
    pub record: bool,
    /// Whether states merge at every join, as they do past the path budget.
    pub merge: bool,
    /// What is assumed of the method's calls to itself.
    pub recursion: Option<Hypothesis>,
}

/// The symbolic execution of one method, and all that it found.
pub struct Executor<'c> {
    pub context: &'c Context<'c>,
    pub program: &'c Program,
    pub id: MethodId,
    pub method: &'c Method,
    pub mode: Mode,
    pub terms: Terms<'c>,
    pub solver: Solver,
    pub heap: Heap,
    pub conditions: Conditions,
    pub trace: Trace,
    /// `this`: in a constructor, a fresh object.
    pub this: Term,
    /// The starting precondition.
    pub given: Vec<Term>,
    /// The finished paths.
    pub paths: Vec<Path>,
    /// Why something is not known.
    pub causes: Vec<Cause>,
    /// The user's JML that was used without proof.
    pub assumptions: Vec<Cause>,
    /// The user's clauses at loops that are wrong.
    pub faults: Vec<LoopFault>,
    pub loops: Vec<LoopFacts>,
    /// For each operation that might overflow: where, and what rules it out.
    pub overflows: Vec<(ConditionId, Term)>,
    /// Whether safe arithmetic has left some inputs out.
    pub is_narrowed: bool,
    /// The non-null fields whose entry values were read.
    pub relies_on: BTreeSet<FieldId>,
    /// The classes that an exception out of unknown code may have, `Error` aside.
    pub thrown_classes: FxHashMap<Term, Vec<ClassId>>,
    /// Whether the method calls itself.
    pub is_recursive: bool,
    /// Whether a budget stopped the execution, so that the paths are incomplete.
    pub is_stopped: bool,
    jumps: Vec<(State, Jump)>,
    /// How many loops are being summarised around the current statement.
    loop_depth: u32,
    /// Whether the loops that are met now are met for good, and not on a trial run.
    keeps_loops: bool,
    has_loops: bool,
    /// Whether a range of elements has been written at once.
    has_ranges: bool,
    /// The elements that are read, while the trial iteration of a loop runs.
    element_reads: Option<Vec<ElementRead>>,
    steps: u32,
    forked_at: FxHashSet<Span>,
    repeated_forks: u32,
}

impl<'c> Executor<'c> {
    /// Executes a body path by path, or, if that passes the path budget, again with merging.
    pub fn run(context: &'c Context<'c>, id: MethodId, body: &'c [Stmt], mode: Mode) -> Executor<'c> {
        let mut executor = Executor::new(context, id, mode);
        executor.body(body);
        if executor.is_stopped && !mode.merge {
            return Executor::run(context, id, body, Mode { merge: true, ..mode });
        }
        executor
    }

    fn new(context: &'c Context<'c>, id: MethodId, mode: Mode) -> Executor<'c> {
        let method = context.program.method(id);
        let mut terms = Terms::new(context);
        let class = Ty::class(method.class);
        let this =
            if method.is_constructor { Op::Fresh { id: terms.tick(), exact: false } } else { Op::This };
        let this = terms.leaf(this, class, false);
        terms.under_construction = method.is_constructor.then_some(this);
        Executor {
            context,
            program: context.program,
            id,
            method,
            mode,
            terms,
            solver: Solver::default(),
            heap: Heap::default(),
            conditions: Conditions::default(),
            trace: Trace::default(),
            this,
            given: Vec::new(),
            paths: Vec::new(),
            causes: Vec::new(),
            assumptions: Vec::new(),
            faults: Vec::new(),
            loops: Vec::new(),
            overflows: Vec::new(),
            is_narrowed: false,
            relies_on: BTreeSet::new(),
            thrown_classes: FxHashMap::default(),
            is_recursive: false,
            is_stopped: false,
            jumps: Vec::new(),
            loop_depth: 0,
            keeps_loops: true,
            has_loops: false,
            has_ranges: false,
            element_reads: None,
            steps: 0,
            forked_at: FxHashSet::default(),
            repeated_forks: 0,
        }
    }

    fn body(&mut self, body: &'c [Stmt]) {
        let entry = self.entry();
        let end = Span { start: self.method.span.end.saturating_sub(1), ..self.method.span };
        for mut state in self.block(body, vec![entry]) {
            // A method with a result seems to reach its end only where a condition was not understood.
            if self.method.returns == Ty::VOID {
                self.note(&mut state, end, Event::Return(None));
                self.jumps.push((state, Jump::Return(None)));
            }
        }
        for (state, jump) in std::mem::take(&mut self.jumps) {
            let exit = match jump {
                Jump::Return(value) => Exit::Return(value),
                Jump::Throw(exception) => Exit::Throw(exception),
                Jump::Diverge => Exit::Diverge,
                Jump::Break(..) | Jump::Continue(_) => continue,
            };
            self.paths.push(Path { state, exit });
        }
        self.paths.sort_by(|a, b| self.conditions.order(a.state.condition, b.state.condition));
    }

    /// The state on entry: each parameter has its entry value, and the user's `requires` holds.
    fn entry(&mut self) -> State {
        let mut state = State::new(self.method.locals.len());
        for index in 0..self.method.arity {
            let param = self.context.param(&mut self.terms, self.id, index);
            state.set(LocalId(index as u32), Some(param));
        }
        if self.method.is_constructor {
            self.begin_object(&mut state, self.this, true);
        }
        self.given = self.starting_precondition();
        for clause in self.given.clone() {
            self.assume(&mut state, clause);
        }
        self.note(&mut state, self.method.name_span, Event::Entry);
        state
    }

    /// Counts a step. False once a budget is spent: each rule then gives no states, and so all end.
    fn step(&mut self) -> bool {
        self.steps += 1;
        self.is_stopped |=
            self.steps > STEP_BUDGET || self.terms.count() > TERM_BUDGET || self.terms.now() > CLOCK_BUDGET;
        !self.is_stopped
    }

    /// Begins a stage, which does not suffer for what the stages before it have spent.
    pub fn renew_ration(&mut self) {
        self.solver.end_ration();
        if let Some(steps) = self.causes.iter().map(|cause| ration_after(cause.kind)).min() {
            self.solver.ration(steps);
        }
    }

    /// Keeps a reason for saying less.
    pub fn blame(&mut self, kind: ReasonKind, span: Span, message: impl FnOnce(&Self) -> String) {
        self.solver.ration(ration_after(kind));
        if !self.causes.iter().rev().take(64).any(|cause| cause.span == span && cause.kind == kind) {
            self.causes.push(Cause { kind, span, message: message(self) });
        }
    }

    /// The text of the method's file.
    pub fn source(&self) -> &'c str {
        self.context.file(self.method.span.file)
    }

    /// The source of `span` on one short line, for a message.
    fn quote(&self, span: Span) -> String {
        const WIDTH: usize = 48;
        let words: Vec<&str> = self.context.text(span).split_whitespace().take(WIDTH).collect();
        let line = words.join(" ");
        match line.char_indices().nth(WIDTH) {
            Some((cut, _)) => format!("`{}...`", &line[..cut]),
            None => format!("`{line}`"),
        }
    }

    /// Whether the contract of this method can name the type.
    pub fn can_name(&self, ty: Ty) -> bool {
        let element = Ty { dims: 0, ..ty };
        !element.is_reference()
            || ty == Ty::class(self.method.class)
            || self.program.type_name(ty, self.method.class).is_some()
    }
}

impl<'c> Rewriter<'c> for Executor<'c> {
    fn terms(&mut self) -> &mut Terms<'c> {
        &mut self.terms
    }
}
