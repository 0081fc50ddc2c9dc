//! The value in which execution ends: the paths of one method, and all that they refer to.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::check::LoopFault;
use super::condition::{ConditionId, Conditions};
use super::exceptions::ThrownClasses;
use super::heap::Heap;
use super::loops::{LoopFacts, StatedAtLoop};
use super::proof::Ledger;
use super::termination::SelfCall;
use super::trace::Trace;
use super::{Cause, Context, Env, Mode, Path, Reasoner, State, causes};
use crate::java::Program;
use crate::java::decl::Method;
use crate::logic::{Effort, Memo, Op, Rewriter, Solver, Term, Terms};
use crate::report::ReasonKind;
use crate::source::{Problem, Span};
use crate::spec::Place;
use crate::types::{ClassId, FieldId, MethodId, Ty};

/// The finished symbolic execution of one method.
pub struct Execution<'c> {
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
    /// Whether a limit stopped the execution, so that the paths are incomplete.
    pub is_stopped: bool,
    /// Whether some path passes a loop. What a loop writes, it may write on only some runs.
    pub(crate) has_loops: bool,
    /// The method's calls to itself, those of trial runs too.
    pub(crate) self_calls: Vec<SelfCall>,
    /// For each of `loops`, the user's invariants, if any are used.
    pub(crate) stated_at_loops: Vec<Option<StatedAtLoop>>,
    /// The clauses of `given` that are class invariants, which a contract does not repeat.
    pub(crate) presumed: Vec<Term>,
    /// For each of `loops`, what safe arithmetic has required on the way to it. Its `guard` leaves that out.
    pub(crate) required_at_loops: Vec<Vec<Term>>,
    /// Formulas that hold on all inputs, and show that a loop's results do not overflow.
    pub(crate) lemmas: Vec<Term>,
    /// Where safe arithmetic may leave out inputs on which nothing overflows.
    pub(crate) cautions: Vec<Problem>,
    /// The goals, if it was run for a proof.
    pub(crate) ledger: Option<Box<Ledger>>,
}

impl<'c> Execution<'c> {
    pub(crate) fn env(&self) -> Env<'c> {
        Env {
            context: self.context,
            program: self.program,
            id: self.id,
            method: self.method,
            this: self.this,
        }
    }

    /// A reasoner, and beside it what the execution found.
    pub(crate) fn split(&mut self) -> (Reasoner<'_, 'c>, Paths<'_>, &mut Vec<Cause>) {
        let reasoner = Reasoner {
            env: self.env(),
            terms: &mut self.terms,
            solver: &mut self.solver,
            heap: &mut self.heap,
            conditions: &mut self.conditions,
            relies_on: &mut self.relies_on,
            element_reads: None,
        };
        let paths = Paths {
            all: &self.paths,
            given: &self.given,
            thrown_classes: &self.thrown_classes,
            stated_at_loops: &self.stated_at_loops,
            self_calls: &self.self_calls,
            has_loops: self.has_loops,
            is_recursive: self.is_recursive,
            is_narrowed: self.is_narrowed,
        };
        (reasoner, paths, &mut self.causes)
    }

    pub(crate) fn reasoner(&mut self) -> Reasoner<'_, 'c> {
        self.split().0
    }

    /// Gives the next stage its own solver steps, whatever the stages before it have spent.
    pub fn renew_ration(&mut self) {
        causes::renew_ration(&self.causes, &mut self.solver);
    }

    /// Keeps a reason for saying less.
    pub fn blame(&mut self, kind: ReasonKind, span: Span, message: impl FnOnce(&Self) -> String) {
        let message = message(self);
        causes::blame(&mut self.causes, &mut self.solver, kind, span, || message);
    }

    /// Whether some integer operation in the body may overflow.
    pub fn may_overflow(&mut self) -> bool {
        (0..self.overflows.len()).any(|index| {
            let (condition, fits) = self.overflows[index];
            !self.solver.proves(&mut self.terms, self.conditions.terms(condition), fits, Effort::Full)
        })
    }
}

/// Shorthands for the methods of `Env` and `Reasoner` that have the same names, and describe them.
impl<'c> Execution<'c> {
    pub fn source(&self) -> &'c str {
        self.env().source()
    }

    pub fn can_name(&self, ty: Ty) -> bool {
        self.env().can_name(ty)
    }

    pub fn can_read(&self, object: Option<Term>, field: FieldId) -> bool {
        self.env().can_read(&self.terms, object, field)
    }

    pub fn can_be_called(&self) -> bool {
        self.env().can_be_called()
    }

    pub fn can_be_pure(&self) -> bool {
        self.env().can_be_pure()
    }

    pub fn classes_of(&self, exception: Term) -> Vec<ClassId> {
        self.env().classes_of(&self.terms, &self.thrown_classes, exception)
    }

    pub fn without_subclasses(&self, classes: Vec<ClassId>) -> Vec<ClassId> {
        self.env().without_subclasses(classes)
    }

    pub fn is_secret(&self, term: Term) -> bool {
        self.terms.is_secret(term)
    }

    pub fn proves(&mut self, state: &State, goal: Term, effort: Effort) -> bool {
        self.reasoner().proves(state, goal, effort)
    }

    pub fn is_dead(&mut self, state: &State, effort: Effort) -> bool {
        self.reasoner().is_dead(state, effort)
    }

    pub fn read(&mut self, state: &State, place: Place) -> Term {
        self.reasoner().read(state, place)
    }

    pub fn read_in(&mut self, state: &State, op: Op, args: &[Term]) -> Option<Term> {
        self.reasoner().read_in(state, op, args)
    }

    pub fn call_function(&mut self, state: &State, method: MethodId, args: &[Term]) -> Term {
        self.reasoner().call_function(state, method, args)
    }

    pub fn instantiate(&mut self, state: &State, clause: Term, memo: &mut Memo) -> Term {
        self.reasoner().instantiate(state, clause, memo)
    }
}

impl<'c> Rewriter<'c> for Execution<'c> {
    fn terms(&mut self) -> &mut Terms<'c> {
        &mut self.terms
    }
}

/// The part of an `Execution` that later stages only read.
#[derive(Clone, Copy)]
pub(crate) struct Paths<'a> {
    pub all: &'a [Path],
    pub given: &'a [Term],
    pub thrown_classes: &'a ThrownClasses,
    pub stated_at_loops: &'a [Option<StatedAtLoop>],
    pub self_calls: &'a [SelfCall],
    pub has_loops: bool,
    pub is_recursive: bool,
    pub is_narrowed: bool,
}
