//! The postcondition of one path: what the result and each written place hold at its end.

use rustc_hash::FxHashMap;

use super::frame::Footprint;
use super::visible::View;
use crate::logic::{Binder, Effort, Epoch, Has, Op, Operator, Term};
use crate::report::ReasonKind;
use crate::sp::condition::ConditionId;
use crate::sp::heap::{Change, HeapId, alias};
use crate::sp::{Executor, Exit};
use crate::spec::{Frame, Place};
use crate::types::Ty;

/// How many conditionals are looked through for the values of one path.
const CHOICE_STEPS: u32 = 200;

pub(super) struct Description {
    /// What a client can see of the decisions that lead to this path within its case.
    pub conditions: Vec<Term>,
    pub outcome: Vec<Term>,
    /// What else is known of the values that the outcome leaves open.
    pub facts: Vec<Term>,
    /// Whether the outcome fixes the result and every written place.
    pub is_complete: bool,
    /// Whether the conditions are all the decisions.
    pub is_visible: bool,
    /// Whether the clauses are certainly defined on this path.
    pub is_defined: bool,
}

impl Description {
    pub fn says_nothing(&self) -> bool {
        !self.is_complete && self.conditions.is_empty() && self.outcome.is_empty() && self.facts.is_empty()
    }
}

/// A location that a client can name, with what it holds in the end.
#[derive(Clone, Copy)]
pub(super) struct Holding {
    pub target: Term,
    pub value: Term,
    /// The location may not exist, or may be another that was written later, unless this holds.
    pub guard: Term,
}

/// Writes the description of one path.
pub(super) struct Describer<'e, 'c> {
    pub executor: &'e mut Executor<'c>,
    pub view: View,
    pub is_complete: bool,
    pub is_defined: bool,
    /// The fresh objects that were described, each with the location through which it was.
    pub objects: Vec<(Term, Term)>,
    steps: u32,
}

impl Executor<'_> {
    pub(super) fn describe(&mut self, path: usize, base: ConditionId, footprint: &Footprint) -> Description {
        let (state, exit) = (self.paths[path].state.clone(), self.paths[path].exit);
        let view = View::new(state.clone());
        let mut describer = Describer {
            executor: self,
            view,
            is_complete: true,
            is_defined: !footprint.is_widened,
            objects: Vec::new(),
            steps: CHOICE_STEPS,
        };
        let outcome = describer.outcome(exit, footprint);
        let Describer { mut view, is_complete, mut is_defined, .. } = describer;
        let is_complete = is_complete && footprint.frame != Frame::Everything;
        let decisions = self.conditions.decisions(base, state.condition);
        let decisions: Vec<Term> = decisions.into_iter().map(|decision| self.terms.plain(decision)).collect();
        let (mut secret, seen): (Vec<Term>, Vec<Term>) =
            decisions.iter().partition(|&&decision| self.is_secret(decision));
        let is_visible = secret.is_empty();
        if !is_complete {
            secret =
                self.hidden_facts(&state, base).into_iter().filter(|&fact| self.is_secret(fact)).collect();
        }
        let conditions = seen.into_iter().flat_map(|decision| self.terms.conjuncts(decision)).collect();
        let mut facts = Vec::new();
        for fact in secret {
            let weaker = self.weakened(&mut view, fact);
            let defined = self.terms.defined(weaker);
            // A decision was evaluated on the path, so it is defined there, which says something too.
            let is_foreseen = !self
                .terms
                .subterms(&[weaker], |_| true)
                .into_iter()
                .any(|part| self.terms.is_defined_unforeseeably(part));
            if decisions.contains(&fact) && self.visible(&mut view, fact).is_some() {
                facts.extend(
                    self.terms
                        .conjuncts(defined)
                        .into_iter()
                        .filter(|&part| is_foreseen && self.terms.has(part, Has::POST)),
                );
            } else {
                is_defined &= defined == Term::TRUE;
            }
            facts.extend(self.terms.conjuncts(weaker));
        }
        Description { conditions, outcome, facts, is_complete, is_visible, is_defined }
    }
}

impl Describer<'_, '_> {
    fn outcome(&mut self, exit: Exit, footprint: &Footprint) -> Vec<Term> {
        let executor = &mut *self.executor;
        let result = match exit {
            Exit::Return(Some(value)) if executor.method.returns != Ty::UNKNOWN => {
                let target = executor.context.result(&mut executor.terms, executor.id);
                Some(Holding { target, value: executor.terms.plain(value), guard: Term::TRUE })
            }
            // A new exception is told by its class. One that the caller can name is told by that name.
            Exit::Throw(value) if executor.is_nameable_exception(value) => {
                Some(Holding { target: executor.thrown(), value, guard: Term::TRUE })
            }
            _ => None,
        };
        let mut holdings = Vec::new();
        if executor.method.is_constructor && matches!(exit, Exit::Return(_)) {
            let (object, class) = (executor.this, Ty::class(executor.method.class));
            let this = executor.terms.leaf(Op::This, class, false);
            self.view.name(object, this);
            self.objects.push((object, this));
            holdings = self.fields_of(object, this);
        }
        for holding in result.iter().chain(&holdings.clone()) {
            self.find_names(*holding);
        }
        let (singles, ranges): (Vec<Place>, Vec<Place>) =
            footprint.places.iter().partition(|place| matches!(place, Place::Field(..) | Place::Elem { .. }));
        let last_writes = self.last_writes();
        for &place in &singles {
            let holding = self.holding(place, &singles, &last_writes, footprint.is_conditional);
            self.is_complete &= holding.is_some();
            holding.inspect(|&holding| self.find_names(holding));
            holdings.extend(holding);
        }
        let mut clauses: Vec<Term> = holdings.into_iter().flat_map(|holding| self.clauses(holding)).collect();
        for place in ranges {
            clauses.extend(self.range(place, footprint.is_conditional));
        }
        clauses.extend(result.into_iter().flat_map(|result| self.clauses(result)));
        clauses.extend(self.distinctness());
        clauses.retain(|&clause| clause != Term::TRUE);
        clauses
    }

    fn last_writes(&self) -> FxHashMap<Place, usize> {
        let changes = self.executor.heap.changes(HeapId::ENTRY, self.view.state.heap).enumerate();
        changes
            .filter_map(
                |(at, change)| {
                    if let Change::Write { place, .. } = change { Some((*place, at)) } else { None }
                },
            )
            .collect()
    }

    fn visible_place(&mut self, place: Place) -> Option<Place> {
        let mut is_visible = true;
        let visible = place.map(|term| {
            let visible = self.executor.visible(&mut self.view, term);
            is_visible &= visible.is_some();
            visible.unwrap_or(term)
        });
        is_visible.then_some(visible)
    }

    /// A written place and its value. Where a later write may have hit it, the clause for that write
    /// says what it then holds, and this one speaks only of the other case.
    fn holding(
        &mut self,
        place: Place,
        all: &[Place],
        last_writes: &FxHashMap<Place, usize>,
        is_conditional: bool,
    ) -> Option<Holding> {
        if matches!(place, Place::Field(object, field) if !self.executor.can_read(object, field)) {
            return None;
        }
        let target = self.visible_place(place)?.read(&mut self.executor.terms, Epoch::POST)?;
        let executor = &mut *self.executor;
        let value = executor.read(&self.view.state, place);
        let mut value = executor.terms.plain(value);
        let mut guards = vec![if is_conditional { self.guard_of(target) } else { Term::TRUE }];
        let executor = &mut *self.executor;
        while let (Op::Ite, &[condition, then, otherwise]) =
            (executor.terms.op(value), executor.terms.args(value))
        {
            let is_later = |other: &&Place| last_writes.get(other) > last_writes.get(&place);
            let mut later = all.iter().filter(is_later).take(16);
            if executor.is_secret(condition)
                || !later.any(|&other| alias(&mut executor.terms, place, other) == condition)
            {
                break;
            }
            let agree = executor.terms.holds(then, otherwise);
            if !executor.solver.proves(&mut executor.terms, &[condition], agree, Effort::Quick) {
                guards.push(executor.terms.not(condition));
            }
            value = otherwise;
        }
        Some(Holding { target, value, guard: executor.terms.and(&guards) })
    }

    /// What makes a term defined, unless the path has shown that already.
    fn guard_of(&mut self, term: Term) -> Term {
        let defined = self.executor.terms.defined(term);
        let parts = self.executor.terms.conjuncts(defined).into_iter();
        let open: Vec<Term> =
            parts.filter(|&part| !self.executor.proves(&self.view.state, part, Effort::Full)).collect();
        self.executor.terms.and(&open)
    }

    /// A location that holds a hidden value or a fresh object gives it a name.
    pub fn find_names(&mut self, Holding { target, value, guard }: Holding) {
        let terms = &mut self.executor.terms;
        let inner = terms.uncast(value);
        if guard != Term::TRUE
            || terms.op(inner) == Op::Ite
            || self.executor.visible(&mut self.view, value).is_some()
        {
            return;
        }
        let terms = &mut self.executor.terms;
        if matches!(terms.op(inner), Op::Fresh { .. }) {
            return self.name_object(inner, target);
        }
        let (base, amount) =
            if terms.ty(value).is_integral() { terms.split_offset(value) } else { (inner, 0) };
        let name = if amount == 0 { target } else { terms.offset(target, -amount) };
        let is_typed =
            !terms.ty(base).is_reference() || terms.world.types().is_subtype(terms.ty(name), terms.ty(base));
        let is_whole_condition =
            terms.ty(base) == Ty::BOOLEAN && matches!(terms.op(base), Op::And | Op::Or | Op::Not);
        let ends_with_choice = terms.args(base).last().is_some_and(|&last| terms.op(last) == Op::Ite);
        if is_typed && !is_whole_condition && !ends_with_choice && !terms.is_by_value(base) {
            self.view.name(base, name);
        }
    }

    pub fn clauses(&mut self, Holding { target, value, guard }: Holding) -> Vec<Term> {
        let value = if guard == Term::TRUE { value } else { self.executor.settle(&[guard], value) };
        let clause = self.says(target, value);
        let clause = self.executor.terms.implies(guard, clause);
        if self.executor.terms.ty(target) == Ty::BOOLEAN {
            vec![clause]
        } else {
            self.executor.terms.conjuncts(clause)
        }
    }

    /// The most that a client can say of a location that holds `value`.
    pub fn says(&mut self, target: Term, value: Term) -> Term {
        let is_open = self.executor.terms.ty(value) == Ty::BOOLEAN && self.executor.is_secret(value);
        let settled = is_open.then(|| self.executor.settled(&self.view.state, value)).flatten();
        let value = settled.map_or(value, |holds| self.executor.terms.boolean(holds));
        let inner = self.executor.terms.uncast(value);
        // A hidden value may have a name, but that does not say what it is.
        self.is_complete &= !self.executor.terms.has(value, Has::HIDDEN)
            || matches!(self.executor.terms.op(inner), Op::Fresh { .. });
        if let Some(description) = self.object(target, inner) {
            return description;
        }
        if let Some(visible) = self.executor.visible(&mut self.view, value) {
            let terms = &mut self.executor.terms;
            return if terms.uncast(visible) == target { Term::TRUE } else { terms.holds(target, visible) };
        }
        self.steps = self.steps.saturating_sub(1);
        if let Some([condition, then, otherwise]) = self.choice(inner).filter(|_| self.steps > 0) {
            let (then, otherwise) = (self.says(target, then), self.says(target, otherwise));
            if let Some(condition) = self.executor.visible(&mut self.view, condition) {
                return self.executor.terms.ite(condition, then, otherwise);
            }
            (self.is_complete, self.is_defined) = (false, false);
            let negation = self.executor.terms.not(condition);
            let arms = [(condition, then), (negation, otherwise)].map(|(condition, clause)| {
                let condition = self.executor.weakened(&mut self.view, condition);
                self.executor.terms.and(&[condition, clause])
            });
            return self.executor.terms.or(&arms);
        }
        self.is_complete = false;
        match self.executor.terms.ty(value) {
            Ty::BOOLEAN => {
                self.is_defined = false;
                let negation = self.executor.terms.not(value);
                let [when_true, when_false] =
                    [value, negation].map(|side| self.executor.weakened(&mut self.view, side));
                self.executor.terms.ite(target, when_true, when_false)
            }
            _ if self.executor.terms.is_non_null(value) => self.executor.terms.not_null(target),
            _ => Term::TRUE,
        }
    }

    /// A value as a choice between two, if it is one or ends with one.
    fn choice(&mut self, value: Term) -> Option<[Term; 3]> {
        let terms = &mut self.executor.terms;
        match (terms.op(value), terms.args(value)) {
            (Op::Ite, &[condition, then, otherwise]) => Some([condition, then, otherwise]),
            (Op::Binary(operator @ (Operator::Add | Operator::Sub | Operator::Or)), &[left, right])
                if terms.op(right) == Op::Ite =>
            {
                let [then, otherwise] = [1, 2].map(|arm| terms.binary(operator, left, terms.arg(right, arm)));
                Some([terms.arg(right, 0), then, otherwise])
            }
            _ => None,
        }
    }

    /// What a range of elements holds.
    fn range(&mut self, place: Place, is_conditional: bool) -> Option<Term> {
        let array = place.object()?;
        let whole = self.visible_place(place).or_else(|| self.visible_place(Place::Elements(array)));
        self.is_complete &= whole.is_some();
        let name = whole?.object()?;
        let (zero, length) = (self.executor.terms.int(0), self.executor.terms.length(name));
        let (from, to) =
            if let Some(Place::Slice { from, to, .. }) = whole { (from, to) } else { (zero, length) };
        let clause = self.elements(array, name, from, to);
        let guard = if is_conditional { self.guard_of(clause) } else { Term::TRUE };
        if self.executor.terms.has(guard, Has::QUANTIFIER) {
            // The range may lie outside the array where it is not written, so speak of the whole array.
            let (clause, is_there) = (self.elements(array, name, zero, length), self.guard_of(length));
            return Some(self.executor.terms.implies(is_there, clause));
        }
        Some(self.executor.terms.implies(guard, clause))
    }

    /// `(\forall int k; from <= k && k < to; name[k] == ...)`.
    pub fn elements(&mut self, array: Term, name: Term, from: Term, to: Term) -> Term {
        let executor = &mut *self.executor;
        let index = executor.terms.var(Ty::INT);
        let value = executor.read(&self.view.state, Place::Elem { array, index });
        let own_to = if to == executor.terms.length(name) { executor.terms.length(array) } else { to };
        let mut known = executor.conditions.terms(self.view.state.condition).to_vec();
        known.push(executor.terms.within(from, index, own_to));
        let value = executor.settle(&known, executor.terms.plain(value));
        let target = executor.terms.elem(name, index, Epoch::POST);
        let clause = self.says(target, value);
        self.executor.terms.over(Binder::Forall, index, from, to, clause)
    }

    pub fn blame_opaque(&mut self, ty: Ty) {
        self.is_complete = false;
        let span = self.executor.method.name_span;
        self.executor.blame(ReasonKind::Opaque, span, |executor| match executor.program.display_type(ty) {
            name if name.is_empty() => {
                "a contract cannot describe an object of an anonymous class".to_owned()
            }
            name => format!("a contract cannot describe all that is in the new `{name}`"),
        });
    }
}

impl Executor<'_> {
    /// A conditional value without the choices that `known` settles.
    pub(in crate::sp) fn settle(&mut self, known: &[Term], value: Term) -> Term {
        self.settle_with(known, value, 4)
    }

    /// Only the first `thorough` choices that stay open get the solver's full effort.
    pub(in crate::sp) fn settle_with(&mut self, known: &[Term], value: Term, thorough: usize) -> Term {
        let mut known = known.to_vec();
        let (mut open, mut rest) = (Vec::new(), value);
        while let (Op::Ite, &[condition, then, otherwise]) = (self.terms.op(rest), self.terms.args(rest)) {
            let effort = if open.len() < thorough { Effort::Full } else { Effort::Quick };
            let mut parts = self.terms.conjuncts(condition);
            parts.retain(|&part| !self.solver.proves(&mut self.terms, &known, part, effort));
            let condition = self.terms.and(&parts);
            let negation = self.terms.not(condition);
            if condition == Term::TRUE {
                rest = then;
                continue;
            }
            if !self.solver.proves(&mut self.terms, &known, negation, effort) {
                open.push((condition, then));
                known.push(negation);
            }
            rest = otherwise;
        }
        open.into_iter().rev().fold(rest, |rest, (condition, then)| self.terms.ite(condition, then, rest))
    }
}
