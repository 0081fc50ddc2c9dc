//! Execution for a proof of the user's JML.
//!
//! Wherever a duty is due, the executor notes a *goal*: a formula that must follow from the path condition there.
//! From then on it assumes the formula. So each proof may rest on the duties that were due before, and if all are
//! proved, all hold, by induction on time. `check` proves the goals, and names what a proof rests on.

mod calls;
mod ends;
mod frames;

use rustc_hash::FxHashSet;

pub(crate) use self::calls::Made;
use self::frames::Bound;
use super::condition::ConditionId;
use super::reason::Scene;
use super::{Reasoner, State};
use crate::duty::{BindingCase, Duties, Duty, Kind};
use crate::java::{ClassCondition, CodeMath, JmlStatement};
use crate::logic::{Binder, Epoch, Op, Parts, Term, Terms};
use crate::source::Span;
use crate::types::{MethodId, Ty};

/// How one proof is tried.
#[derive(Clone)]
pub(crate) struct Attempt {
    pub math: CodeMath,
    /// Whether a loop with invariants is known by those alone, and gets no closed form.
    pub goes_by_invariants: bool,
    /// Whether a callee's undecided clauses are assumed even where its body is known exactly.
    pub trusts_callees: bool,
    /// Whether the elements of `Duties::full_arrays` are assumed not to be null on entry.
    pub has_full_arrays: bool,
    /// The method's own duties that are not assumed, since a run has broken them.
    pub refuted: FxHashSet<Duty>,
}

pub(crate) struct Goal {
    pub duty: Duty,
    pub condition: ConditionId,
    pub term: Term,
}

/// A duty of some method that is assumed from a place in the body onward.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Reliance {
    pub from: Span,
    pub method: MethodId,
    pub duty: Duty,
}

/// What an execution has noted for a proof.
pub(crate) struct Ledger {
    pub attempt: Attempt,
    pub goals: Vec<Goal>,
    pub reliances: FxHashSet<Reliance>,
    /// The clauses at loops that were not proved.
    pub open_at_loops: FxHashSet<Span>,
    /// What holds on entry, and then the precondition of each case.
    pub on_entry: (Vec<Term>, Vec<Term>),
    /// Whether a run may end in a `StackOverflowError`.
    pub may_overflow_stack: bool,
    /// Whether an object is taken to meet an invariant on entry for which the callers are not asked.
    pub presumes_invariants: bool,
    /// Whether the code that runs now stands for real runs that no other part of the execution covers.
    pub keeps_goals: bool,
    /// Whether the heap is being changed to stand for many iterations, and not by the code.
    pub is_summarising: bool,
    /// Whether a path of a callee is being replayed.
    pub is_replaying: bool,
    /// How many iterations the innermost loop has done.
    pub count: Option<Term>,
    /// The exceptions that a failed operation may have thrown.
    pub failures: Vec<Term>,
    /// The frames that are in force: those of the method, then those of the loops around.
    pub bounds: Vec<Bound>,
    entry: State,
    args: Vec<Term>,
}

impl Ledger {
    pub(crate) fn new(attempt: Attempt) -> Ledger {
        Ledger {
            attempt,
            goals: Vec::new(),
            reliances: FxHashSet::default(),
            open_at_loops: FxHashSet::default(),
            on_entry: Default::default(),
            may_overflow_stack: false,
            presumes_invariants: false,
            keeps_goals: true,
            is_summarising: false,
            is_replaying: false,
            count: None,
            failures: Vec::new(),
            bounds: Vec::new(),
            entry: State::new(0),
            args: Vec::new(),
        }
    }
}

/// Keeps the ledger of an execution.
pub(crate) struct Bookkeeper<'a, 'c> {
    pub reasoner: Reasoner<'a, 'c>,
    pub ledger: &'a mut Ledger,
}

impl<'c> Bookkeeper<'_, 'c> {
    fn duties(&self, id: MethodId) -> Duties<'c> {
        Duties { program: self.reasoner.env.program, id }
    }

    pub(crate) fn own_duties(&self) -> Duties<'c> {
        self.duties(self.reasoner.env.id)
    }

    /// Assumes the invariants, and that the precondition of some case holds.
    pub(crate) fn begin(&mut self, state: &mut State, args: Vec<Term>) {
        let (entry, duties) = (state.clone(), self.own_duties());
        let scene = Scene { is_own: true, ..Scene::at(&entry, Some(self.reasoner.env.this), &args) };
        for (subject, invariant) in duties.invariants_on_entry() {
            let object = self.reasoner.subject(subject, scene);
            let holds = self.reasoner.meets(object, invariant, scene);
            self.reasoner.assume(state, holds);
        }
        let full = if self.ledger.attempt.has_full_arrays { duties.full_arrays() } else { Vec::new() };
        for (subject, _) in full {
            let array = self.reasoner.subject(subject, scene);
            let is_full = has_no_null(self.reasoner.terms, array);
            self.reasoner.assume(state, is_full);
        }
        let cases = duties.cases();
        let pres: Vec<Term> = cases.iter().map(|case| self.precondition(case, scene, true)).collect();
        self.ledger.on_entry = (self.reasoner.facts(state), pres.clone());
        if !pres.is_empty() {
            let some = self.reasoner.terms.or(&pres);
            self.reasoner.assume(state, some);
        }
        self.set_bounds(&cases, &pres, &args);
        (self.ledger.entry, self.ledger.args) = (entry, args);
    }

    /// Callers need not meet a `requires_free`, so it counts only `with_free`.
    fn precondition(&mut self, one: &BindingCase<'_>, scene: Scene<'_>, with_free: bool) -> Term {
        let program = self.reasoner.env.program;
        self.reasoner.in_scene(one.owner, scene, |formulas, _| {
            formulas.bind_olds(one.case);
            let clauses =
                one.case.requires.iter().filter(|clause| with_free || !program.is_free(clause.span));
            let all: Vec<Term> = clauses.map(|clause| formulas.holds(Epoch::PRE, &clause.expr)).collect();
            formulas.terms.and(&all)
        })
    }

    /// Notes a goal, and does not assume it.
    fn demand(&mut self, duty: Duty, state: &State, term: Term) {
        if self.ledger.keeps_goals && !self.reasoner.env.program.is_free(duty.clause) {
            self.ledger.goals.push(Goal {
                duty,
                condition: state.condition,
                term: self.reasoner.terms.plain(term),
            });
        }
    }

    /// Notes a goal, and assumes it from here on.
    fn require(&mut self, duty: Duty, state: &mut State, term: Term) {
        self.demand(duty, state, term);
        if !self.ledger.attempt.refuted.contains(&duty) {
            self.rely(duty.site, (self.reasoner.env.id, duty), state, term);
        }
    }

    /// Assumes what a duty of some method says.
    fn rely(&mut self, from: Span, (method, duty): (MethodId, Duty), state: &mut State, term: Term) {
        if self.reasoner.terms.plain(term) != Term::TRUE {
            self.reasoner.assume(state, term);
            self.ledger.reliances.insert(Reliance { from, method, duty });
        }
    }

    pub(crate) fn not_null(&mut self, duty: Option<Duty>, state: &mut State, value: Term) {
        let Some(duty) = duty else { return };
        let value = self.reasoner.terms.plain(value);
        let goal = if self.reasoner.terms.ty(value).is_reference() {
            self.reasoner.terms.not_null(value)
        } else {
            Term::FALSE
        };
        self.require(duty, state, goal);
    }

    /// An integer operation, which gives the exact result if `fits`.
    pub(crate) fn operation(&mut self, state: &mut State, fits: Term, span: Span) {
        let duty = Duty::at(Kind::Overflow, span);
        match self.ledger.attempt.math {
            CodeMath::Java => {}
            CodeMath::Safe => self.require(duty, state, fits),
            CodeMath::Unbounded => self.rely(span, (self.reasoner.env.id, duty), state, fits),
        }
    }

    /// `assert`, `assume` or `unreachable`.
    pub(crate) fn claim(&mut self, statement: &JmlStatement, state: &mut State, span: Span) {
        let duty = Duty::at(Kind::Assert, span);
        match statement {
            JmlStatement::Assert(condition) => {
                let holds = self.reasoner.in_body(state, condition, self.ledger.count);
                self.require(duty, state, holds);
            }
            JmlStatement::Assume(condition) => {
                let holds = self.reasoner.in_body(state, condition, self.ledger.count);
                self.rely(span, (self.reasoner.env.id, duty), state, holds);
            }
            _ => self.require(Duty::at(Kind::Unreachable, span), state, Term::FALSE),
        }
    }

    /// Each object that was there on entry met its invariants then, unless the method is a `helper`.
    fn presume(&mut self, state: &mut State, object: Term, invariant: &ClassCondition) {
        let (env, entry) = (self.reasoner.env, self.ledger.entry.clone());
        let (object, ty) = (self.reasoner.terms.plain(object), self.reasoner.terms.ty(object));
        for arm in self.reasoner.terms.arms(object) {
            let was_there = matches!(
                self.reasoner.terms.op(arm),
                Op::Param(_)
                    | Op::Outer { .. }
                    | Op::Field(_, Epoch::PRE)
                    | Op::Static(_, Epoch::PRE)
                    | Op::Elem(Epoch::PRE)
            );
            if was_there && !invariant.is_static && !env.program.traits(env.id).is_helper {
                let is_it = self.reasoner.terms.eq(object, arm);
                let arm = self.reasoner.terms.cast(arm, ty, true);
                let holds = self.reasoner.meets(arm, invariant, Scene::at(&entry, None, &[]));
                let fact = self.reasoner.terms.implies(is_it, holds);
                let (parts, asked) = (self.reasoner.terms.conjuncts(holds), &self.ledger.on_entry.0);
                self.ledger.presumes_invariants |= !parts.iter().all(|part| asked.contains(part));
                self.reasoner.assume(state, fact);
            }
        }
    }
}

/// That on entry no element of the array is null, nor any of the arrays in it.
fn has_no_null(terms: &mut Terms<'_>, array: Term) -> Term {
    if !terms.ty(array).element().is_some_and(Ty::is_reference) {
        return Term::TRUE;
    }
    let index = terms.var(Ty::INT);
    let element = terms.elem(array, index, Epoch::PRE);
    let both = [terms.not_null(element), has_no_null(terms, element)];
    let parts =
        Parts { from: terms.int(0), to: terms.length(array), filter: Term::TRUE, body: terms.and(&both) };
    terms.quantify(Binder::Forall, index, parts)
}
