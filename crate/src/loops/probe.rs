//! What a loop writes. An iteration runs from a state in which all that was written so far is forgotten,
//! until it writes nothing more.

use super::LoopAnalysis;
use super::patterns::is_fixed;
use crate::duty::{Duty, Kind};
use crate::java::ast::{ExprKind, LocalId, Loop, LoopKind, Stmt, StmtKind};
use crate::java::walk::{Node, descendants};
use crate::limits::loops::{
    MAX_EXECUTION_STEPS_FOR_LOOP_ANALYSIS, MAX_INNER_LOOP_LEVELS, MAX_LOOP_FRAME_ROUNDS,
};
use crate::logic::Effort;
use crate::logic::{Epoch, Op, Term};
use crate::report::ReasonKind;
use crate::sp::heap::{Change, Key};
use crate::sp::proof::Reliance;
use crate::sp::trace::Variable;
use crate::sp::{Cause, Env, State};
use crate::spec::{Frame, Place};
use crate::types::Ty;

/// What the iterations that go on may write.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Shape {
    /// Locals, and fields and elements that are the same location in every iteration.
    pub variables: Vec<Variable>,
    /// Arrays that are the same in every iteration, but are written at varying indices.
    pub arrays: Vec<Term>,
    /// The kinds of location that are written in varying objects.
    pub keys: Vec<Key>,
    pub is_everything: bool,
    /// Whether unknown code may get hold of the objects that were allocated before the loop.
    pub lets_escape: bool,
}

/// A variable that the loop changes.
#[derive(Clone, Copy)]
pub(super) struct Scalar {
    pub variable: Variable,
    pub initial: Term,
    /// Its unknown value at the start of an arbitrary iteration.
    pub head: Term,
}

/// An arbitrary iteration.
pub(super) struct Probe {
    pub shape: Shape,
    /// The time at which the loop is reached. A hidden value or object made later may differ between
    /// iterations.
    pub since: u32,
    pub scalars: Vec<Scalar>,
    /// How many iterations came before.
    pub count: Term,
    pub head: State,
    pub entered: Vec<State>,
    /// At the start of the next iteration, if there can be one.
    pub next: Option<State>,
    /// Whether the iteration was run. If not, nothing is known of it.
    pub is_studied: bool,
}

impl Probe {
    /// How hard the solver tries. Where a loop calls unknown code, a full search seldom proves more.
    pub fn effort(&self) -> Effort {
        if self.shape.is_everything { Effort::Quick } else { Effort::Full }
    }
}

/// The code that runs in each iteration.
pub(super) fn repeated(code: &Loop) -> impl Iterator<Item = Node<'_>> {
    let (test, update) = match &code.kind {
        LoopKind::While { test, update, .. } => (test.as_ref(), &update[..]),
        LoopKind::Do { test } => (Some(test), &[][..]),
        LoopKind::EachElement { .. } | LoopKind::EachItem { .. } => (None, &[][..]),
    };
    descendants(update.iter().chain([&code.body]).map(Node::Stmt).chain(test.map(Node::Expr)))
}

/// How deep loops nest inside a loop, or one more than `MAX_INNER_LOOP_LEVELS` if deeper.
fn depth_below(code: &Loop) -> usize {
    let inner = |node| match node {
        Node::Stmt(Stmt { kind: StmtKind::Loop(_), span }) => Some(*span),
        _ => None,
    };
    let mut spans: Vec<_> = repeated(code).filter_map(inner).collect();
    spans.sort_unstable();
    let (mut open, mut deepest) = (Vec::new(), 0);
    for span in spans {
        open.retain(|&end| end > span.start);
        open.push(span.end);
        deepest = deepest.max(open.len());
        if deepest > MAX_INNER_LOOP_LEVELS {
            break;
        }
    }
    deepest
}

/// The locals that a loop assigns, but does not declare.
pub(super) fn assigned_locals(env: Env<'_>, code: &Loop) -> Vec<LocalId> {
    let (mut assigned, mut declared) = (Vec::new(), Vec::new());
    for node in repeated(code) {
        match node {
            Node::Expr(expr) => {
                if let ExprKind::Assign { target, .. } | ExprKind::Update { target, .. } = &expr.kind
                    && let ExprKind::Local(local) = target.kind
                {
                    assigned.push(local);
                }
            }
            Node::Stmt(stmt) => match &stmt.kind {
                StmtKind::Unknown { locals, .. } => assigned.extend(locals),
                StmtKind::Declare(local, _) => declared.push(*local),
                StmtKind::Block(_) => assigned.extend(env.program.ghost_locals_set(env.id, stmt.span)),
                _ => {}
            },
            Node::Switch(_) => {}
        }
    }
    assigned.sort_unstable();
    assigned.dedup();
    declared.sort_unstable();
    assigned.retain(|local| declared.binary_search(local).is_err());
    assigned
}

fn add<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

impl<'c> LoopAnalysis<'_, 'c> {
    pub(super) fn probe(&mut self, entry: &State) -> Probe {
        let locals = assigned_locals(self.sp.env, self.running.code)
            .into_iter()
            .filter(|&local| entry.get(local).is_some());
        let mut shape = Shape { variables: locals.map(Variable::Local).collect(), ..Shape::default() };
        let since = self.sp.terms.now();
        for round in 0.. {
            let is_studied = self.sp.spent.steps < MAX_EXECUTION_STEPS_FOR_LOOP_ANALYSIS
                && depth_below(self.running.code) <= MAX_INNER_LOOP_LEVELS;
            if round == MAX_LOOP_FRAME_ROUNDS || !is_studied {
                (shape.is_everything, shape.lets_escape) = (true, true);
            }
            let probe = self.probe_once(entry, shape.clone(), since, is_studied);
            if let Some(next) = &probe.next {
                self.widen(&mut shape, &probe, next);
            }
            if shape == probe.shape || round == MAX_LOOP_FRAME_ROUNDS {
                return self.within_stated_frame(entry, probe);
            }
        }
        unreachable!("the last round returns")
    }

    fn probe_once(&mut self, entry: &State, shape: Shape, since: u32, is_studied: bool) -> Probe {
        let mut head = entry.clone();
        self.forget_heap(&mut head, &shape, true);
        let scalars = shape
            .variables
            .iter()
            .map(|&variable| self.forget_variable(entry, &mut head, variable))
            .collect();
        let (count, zero) = (self.sp.terms.hidden(Ty::INT, false), self.sp.terms.int(0));
        let counts_up = self.sp.terms.le(zero, count);
        self.sp.assume(&mut head, counts_up);
        let mut probe =
            Probe { shape, since, scalars, count, head, entered: Vec::new(), next: None, is_studied };
        if is_studied {
            (probe.entered, probe.next) = self.aside(false, |this| {
                let iteration = this.sp.iterate(this.running, probe.head.clone(), count);
                (iteration.entered, this.sp.merge_states(iteration.continuing, this.running))
            });
        }
        probe
    }

    /// Forgets what the loop writes in the heap, its scalars aside.
    pub(super) fn forget_heap(&mut self, state: &mut State, shape: &Shape, arrays_too: bool) {
        let holds_object = |this: &Self, variable: &Variable| {
            let ty = match *variable {
                Variable::Local(local) => this.sp.env.method.locals[local.0 as usize].ty,
                Variable::Place(Place::Field(_, field)) => this.sp.env.program.field(field).ty,
                Variable::Place(place) => {
                    place.object().and_then(|array| this.sp.terms.ty(array).element()).unwrap_or(Ty::UNKNOWN)
                }
            };
            (ty.is_reference() && !this.sp.env.context.is_value_type(ty)) || ty == Ty::UNKNOWN
        };
        if shape.lets_escape || shape.variables.iter().any(|variable| holds_object(self, variable)) {
            self.sp.escape_all(state);
        }
        if shape.is_everything {
            self.sp.forget(state, None);
        }
        for &key in &shape.keys {
            self.sp.forget(state, Some(key));
        }
        for &array in shape.arrays.iter().filter(|_| arrays_too) {
            self.sp.forget_place(state, Place::Elements(array));
        }
    }

    pub(super) fn forget_variable(&mut self, entry: &State, head: &mut State, variable: Variable) -> Scalar {
        let initial = self.sp.reasoner().value_of(entry, variable);
        let unknown = match variable {
            Variable::Local(local) => self.sp.unknown_local(local),
            Variable::Place(place) => self.sp.unknown_at(place),
        };
        self.set_variable(head, variable, unknown);
        Scalar { variable, initial, head: unknown }
    }

    pub(super) fn set_variable(&mut self, state: &mut State, variable: Variable, value: Term) {
        match variable {
            Variable::Local(local) => state.set(local, Some(value)),
            Variable::Place(place) => self.sp.write(state, place, value),
        }
    }

    /// Adds what the probe's iteration wrote.
    fn widen(&mut self, shape: &mut Shape, probe: &Probe, next: &State) {
        shape.lets_escape |=
            probe.head.private_objects().any(|object| !next.private_objects().any(|kept| kept == object));
        let changes: Vec<Change> = self.sp.heap.changes(probe.head.heap, next.heap).cloned().collect();
        for change in changes {
            match change {
                Change::Forget { key: Some(key), .. } => add(&mut shape.keys, key),
                Change::Forget { key: None, .. } => shape.is_everything = true,
                Change::Write { place, .. } | Change::Fill { place, .. } => {
                    self.widen_by(shape, probe.since, place)
                }
                Change::Allocate { .. } | Change::Join { .. } => {}
            }
        }
        let is_covered = |place: Place| {
            !matches!(place, Place::Field(..))
                && place.object().is_some_and(|array| shape.arrays.contains(&array))
        };
        shape.variables.retain(|&variable| !matches!(variable, Variable::Place(place) if is_covered(place)));
    }

    fn widen_by(&mut self, shape: &mut Shape, since: u32, place: Place) {
        let Some(object) = place.object() else { return add(&mut shape.variables, Variable::Place(place)) };
        let ty = self.sp.terms.ty(object);
        // A cast that the body checks may fail before the loop, so it stays one that needs a guard.
        let chooses = |term| matches!(self.sp.terms.op(term), Op::Ite | Op::Cast { .. } | Op::Version(_));
        let is_checked = self
            .sp
            .terms
            .subterms(&[object], chooses)
            .into_iter()
            .any(|term| self.sp.terms.op(term) == Op::Cast { trusted: false });
        for arm in self.sp.terms.arms(object) {
            if arm == Term::NULL || matches!(self.sp.terms.op(arm), Op::Fresh { id, .. } if id > since) {
                continue;
            }
            let arm = self.sp.terms.cast(arm, ty, !is_checked);
            let place = place.on(arm);
            let is_single = matches!(place, Place::Field(..) | Place::Elem { .. });
            if !is_fixed(&self.sp.terms, arm, since, &[]) {
                add(&mut shape.keys, Key::of(&self.sp.terms, place));
            } else if is_single
                && place.terms().iter().all(|&term| is_fixed(&self.sp.terms, term, since, &[]))
            {
                add(&mut shape.variables, Variable::Place(place));
            } else {
                add(&mut shape.arrays, arm);
            }
        }
    }

    /// Where we cannot bound what a loop writes, the user's `loop_writes` does.
    fn within_stated_frame(&mut self, entry: &State, probe: Probe) -> Probe {
        let is_unbounded = probe.shape.is_everything || !probe.shape.keys.is_empty();
        let Some(clause) = self.running.code.spec.writes.as_ref().filter(|_| is_unbounded) else {
            return probe;
        };
        let (context, duty) = (self.sp.env.context, Duty::at(Kind::LoopWrites, clause.span));
        match &mut self.sp.ledger {
            Some(ledger) if !ledger.attempt.refuted.contains(&duty) => {
                ledger.reliances.insert(Reliance { from: clause.span, method: self.sp.env.id, duty });
            }
            _ if context.is_checking || context.refuted.contains(&clause.span) => return probe,
            _ => {}
        }
        let mut formulas = self.sp.env.formulas(&mut self.sp.terms);
        formulas.in_body = true;
        let Frame::Only(places) = formulas.frame(clause, Epoch::POST) else { return probe };
        let locals =
            probe.shape.variables.iter().copied().filter(|variable| matches!(variable, Variable::Local(_)));
        let mut shape = Shape { variables: locals.collect(), lets_escape: true, ..Shape::default() };
        for place in places {
            let place =
                place.map(|term| self.sp.reasoner().instantiate(entry, term, &mut Default::default()));
            match place {
                Place::Field(..) => add(&mut shape.variables, Variable::Place(place)),
                _ => shape.arrays.extend(place.object()),
            }
        }
        if self.sp.looping.is_reported {
            let message = format!("{} is used, though it was not proved", self.sp.env.quote(clause.span));
            self.sp.found.assumptions.push(Cause {
                kind: ReasonKind::Annotation,
                span: clause.span,
                message,
            });
        }
        self.probe_once(entry, shape, probe.since, probe.is_studied)
    }
}
