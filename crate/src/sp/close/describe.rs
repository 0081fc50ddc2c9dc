//! The postcondition of one path: what the result and each written place hold at its end.

use rustc_hash::FxHashMap;

use super::{Closer, hidden_facts};
use crate::limits::execution::{MAX_DESCRIBED_CHOICES_PER_PATH, MAX_LATER_WRITES_PER_PLACE};
use crate::logic::{Binder, Effort, Epoch, Has, Op, Operator, Term};
use crate::report::ReasonKind;
use crate::sp::condition::ConditionId;
use crate::sp::heap::{Change, HeapId, alias};
use crate::sp::reason::{Footprint, View, settle};
use crate::sp::{Cause, Exit, Reasoner, causes};
use crate::spec::{Frame, Place};
use crate::types::Ty;

pub(super) struct Description {
    /// What a caller can see of the decisions that lead to this path within its case.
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

/// A location that a caller can name, with what it holds in the end.
#[derive(Clone, Copy)]
pub(super) struct Holding {
    pub target: Term,
    pub value: Term,
    /// The location may not exist, or may be another that was written later, unless this holds.
    pub guard: Term,
}

/// Writes the description of one path.
pub(super) struct Describer<'e, 'c> {
    pub reasoner: Reasoner<'e, 'c>,
    causes: &'e mut Vec<Cause>,
    pub view: View,
    pub is_complete: bool,
    pub is_defined: bool,
    /// The fresh objects that were described, each with the location through which it was.
    pub objects: Vec<(Term, Term)>,
    /// The hidden values that were given a name.
    pub values: Vec<Term>,
    steps: u32,
}

impl Closer<'_, '_> {
    pub(super) fn describe(&mut self, path: usize, base: ConditionId, footprint: &Footprint) -> Description {
        let (state, exit) = (self.paths.all[path].state.clone(), self.paths.all[path].exit);
        let view = View::new(state.clone());
        let mut describer = Describer {
            reasoner: self.reasoner.reborrow(),
            causes: self.causes,
            view,
            is_complete: true,
            is_defined: !footprint.is_widened,
            objects: Vec::new(),
            values: Vec::new(),
            steps: MAX_DESCRIBED_CHOICES_PER_PATH,
        };
        let outcome = describer.outcome(exit, footprint);
        let Describer { mut view, is_complete, mut is_defined, .. } = describer;
        let is_complete = is_complete && footprint.frame != Frame::Everything;
        let decisions = self.reasoner.conditions.decisions(base, state.condition);
        let decisions: Vec<Term> =
            decisions.into_iter().map(|decision| self.reasoner.terms.plain(decision)).collect();
        let (mut secret, seen): (Vec<Term>, Vec<Term>) =
            decisions.iter().partition(|&&decision| self.reasoner.terms.is_secret(decision));
        let is_visible = secret.is_empty();
        if !is_complete {
            secret = hidden_facts(self.reasoner.terms, self.reasoner.conditions, &state, base)
                .into_iter()
                .filter(|&fact| self.reasoner.terms.is_secret(fact))
                .collect();
        }
        let conditions =
            seen.into_iter().flat_map(|decision| self.reasoner.terms.conjuncts(decision)).collect();
        let mut facts = Vec::new();
        for fact in secret {
            let weaker = self.reasoner.weakened(&mut view, fact);
            let defined = self.reasoner.terms.defined(weaker);
            // A decision was evaluated on the path, so it is defined there. That is a fact too, such as that
            // a result is not null.
            let is_foreseen = !self
                .reasoner
                .terms
                .subterms(&[weaker], |_| true)
                .into_iter()
                .any(|part| self.reasoner.terms.is_defined_unforeseeably(part));
            if decisions.contains(&fact) && self.reasoner.visible(&mut view, fact).is_some() {
                facts.extend(
                    self.reasoner
                        .terms
                        .conjuncts(defined)
                        .into_iter()
                        .filter(|&part| is_foreseen && self.reasoner.terms.has(part, Has::POST)),
                );
            } else {
                is_defined &= defined == Term::TRUE;
            }
            facts.extend(self.reasoner.terms.conjuncts(weaker));
        }
        Description { conditions, outcome, facts, is_complete, is_visible, is_defined }
    }
}

impl Describer<'_, '_> {
    fn outcome(&mut self, exit: Exit, footprint: &Footprint) -> Vec<Term> {
        let reasoner = &mut self.reasoner;
        let result = match exit {
            Exit::Return(Some(value)) if reasoner.env.method.returns != Ty::UNKNOWN => {
                let target = reasoner.env.context.result(reasoner.terms, reasoner.env.id);
                Some(Holding { target, value: reasoner.terms.plain(value), guard: Term::TRUE })
            }
            // Of a new exception the contract gives only the class. One that the caller can name, it names.
            Exit::Throw(value) if reasoner.env.is_nameable_exception(reasoner.terms, value) => {
                Some(Holding { target: reasoner.env.thrown(reasoner.terms), value, guard: Term::TRUE })
            }
            _ => None,
        };
        let mut holdings = Vec::new();
        if reasoner.env.method.is_constructor && matches!(exit, Exit::Return(_)) {
            let (object, class) = (reasoner.env.this, Ty::class(reasoner.env.method.class));
            let this = reasoner.terms.leaf(Op::This, class, false);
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
        let changes = self.reasoner.heap.changes(HeapId::ENTRY, self.view.state.heap).enumerate();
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
            let visible = self.reasoner.visible(&mut self.view, term);
            is_visible &= visible.is_some();
            visible.unwrap_or(term)
        });
        is_visible.then_some(visible)
    }

    /// A written place and its value. A later write may have been to the same place. Its own clause covers
    /// that, so this one is guarded by the two places being different.
    fn holding(
        &mut self,
        place: Place,
        all: &[Place],
        last_writes: &FxHashMap<Place, usize>,
        is_conditional: bool,
    ) -> Option<Holding> {
        if let Place::Field(object, field) = place
            && !self.reasoner.env.can_read(self.reasoner.terms, object, field)
        {
            return None;
        }
        let target = self.visible_place(place)?.read(self.reasoner.terms, Epoch::POST)?;
        let reasoner = &mut self.reasoner;
        let value = reasoner.read(&self.view.state, place);
        let mut value = reasoner.terms.plain(value);
        let mut guards = vec![if is_conditional { self.guard_of(target) } else { Term::TRUE }];
        let reasoner = &mut self.reasoner;
        while let (Op::Ite, &[condition, then, otherwise]) =
            (reasoner.terms.op(value), reasoner.terms.args(value))
        {
            let is_later = |other: &&Place| last_writes.get(other) > last_writes.get(&place);
            let mut later = all.iter().filter(is_later).take(MAX_LATER_WRITES_PER_PLACE);
            if reasoner.terms.is_secret(condition)
                || !later.any(|&other| alias(reasoner.terms, place, other) == condition)
            {
                break;
            }
            let agree = reasoner.terms.holds(then, otherwise);
            if !reasoner.follows(&[condition], agree, Effort::Quick) {
                guards.push(reasoner.terms.not(condition));
            }
            value = otherwise;
        }
        Some(Holding { target, value, guard: reasoner.terms.and(&guards) })
    }

    /// What makes a term defined, unless the path has shown that already.
    fn guard_of(&mut self, term: Term) -> Term {
        let defined = self.reasoner.terms.defined(term);
        let parts = self.reasoner.terms.conjuncts(defined).into_iter();
        let open: Vec<Term> =
            parts.filter(|&part| !self.reasoner.proves(&self.view.state, part, Effort::Full)).collect();
        self.reasoner.terms.and(&open)
    }

    /// A location that holds a hidden value or a fresh object gives it a name.
    pub fn find_names(&mut self, Holding { target, value, guard }: Holding) {
        let terms = &mut *self.reasoner.terms;
        let inner = terms.uncast(value);
        if guard != Term::TRUE
            || terms.op(inner) == Op::Ite
            || self.reasoner.visible(&mut self.view, value).is_some()
        {
            return;
        }
        let terms = &mut *self.reasoner.terms;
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
            self.values.extend((!self.view.is_named(base)).then_some(base));
            self.view.name(base, name);
        }
    }

    pub fn clauses(&mut self, Holding { target, value, guard }: Holding) -> Vec<Term> {
        let value = if guard == Term::TRUE {
            value
        } else {
            settle(self.reasoner.terms, self.reasoner.solver, &[guard], value)
        };
        let clause = self.says(target, value);
        let clause = self.reasoner.terms.implies(guard, clause);
        if self.reasoner.terms.ty(target) == Ty::BOOLEAN {
            vec![clause]
        } else {
            self.reasoner.terms.conjuncts(clause)
        }
    }

    /// The most that a caller can say of a location that holds `value`.
    pub fn says(&mut self, target: Term, value: Term) -> Term {
        let is_open = self.reasoner.terms.ty(value) == Ty::BOOLEAN && self.reasoner.terms.is_secret(value);
        let settled = is_open.then(|| self.reasoner.settled(&self.view.state, value)).flatten();
        let value = settled.map_or(value, |holds| self.reasoner.terms.boolean(holds));
        let inner = self.reasoner.terms.uncast(value);
        // A hidden value may have a name, but that does not say what it is.
        self.is_complete &= !self.reasoner.terms.has(value, Has::HIDDEN)
            || matches!(self.reasoner.terms.op(inner), Op::Fresh { .. });
        if let Some(description) = self.object(target, inner) {
            return description;
        }
        if let Some(visible) = self.reasoner.visible(&mut self.view, value) {
            let terms = &mut *self.reasoner.terms;
            return if terms.uncast(visible) == target { Term::TRUE } else { terms.holds(target, visible) };
        }
        self.steps = self.steps.saturating_sub(1);
        if let Some([condition, then, otherwise]) = self.choice(inner).filter(|_| self.steps > 0) {
            let (then, otherwise) = (self.says(target, then), self.says(target, otherwise));
            if let Some(condition) = self.reasoner.visible(&mut self.view, condition) {
                return self.reasoner.terms.ite(condition, then, otherwise);
            }
            (self.is_complete, self.is_defined) = (false, false);
            let negation = self.reasoner.terms.not(condition);
            let arms = [(condition, then), (negation, otherwise)].map(|(condition, clause)| {
                let condition = self.reasoner.weakened(&mut self.view, condition);
                self.reasoner.terms.and(&[condition, clause])
            });
            return self.reasoner.terms.or(&arms);
        }
        self.is_complete = false;
        match self.reasoner.terms.ty(value) {
            Ty::BOOLEAN => {
                self.is_defined = false;
                let negation = self.reasoner.terms.not(value);
                let [when_true, when_false] =
                    [value, negation].map(|side| self.reasoner.weakened(&mut self.view, side));
                self.reasoner.terms.ite(target, when_true, when_false)
            }
            _ if self.reasoner.terms.is_non_null(value) => self.reasoner.terms.not_null(target),
            _ => Term::TRUE,
        }
    }

    /// A value as a choice between two, if it is one or ends with one.
    fn choice(&mut self, value: Term) -> Option<[Term; 3]> {
        let terms = &mut *self.reasoner.terms;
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
        let (zero, length) = (self.reasoner.terms.int(0), self.reasoner.terms.length(name));
        let (from, to) =
            if let Some(Place::Slice { from, to, .. }) = whole { (from, to) } else { (zero, length) };
        let clause = self.elements(array, name, from, to);
        let guard = if is_conditional { self.guard_of(clause) } else { Term::TRUE };
        if self.reasoner.terms.has(guard, Has::QUANTIFIER) {
            // The range may lie outside the array where it is not written, so speak of the whole array.
            let (clause, is_there) = (self.elements(array, name, zero, length), self.guard_of(length));
            return Some(self.reasoner.terms.implies(is_there, clause));
        }
        Some(self.reasoner.terms.implies(guard, clause))
    }

    /// `(\forall int k; from <= k && k < to; name[k] == ...)`.
    pub fn elements(&mut self, array: Term, name: Term, from: Term, to: Term) -> Term {
        let reasoner = &mut self.reasoner;
        let index = reasoner.terms.var(Ty::INT);
        let value = reasoner.read(&self.view.state, Place::Elem { array, index });
        let own_to = if to == reasoner.terms.length(name) { reasoner.terms.length(array) } else { to };
        let mut known = reasoner.facts(&self.view.state);
        known.push(reasoner.terms.within(from, index, own_to));
        let value = settle(reasoner.terms, reasoner.solver, &known, reasoner.terms.plain(value));
        let target = reasoner.terms.elem(name, index, Epoch::POST);
        let clause = self.says(target, value);
        self.reasoner.terms.over(Binder::Forall, index, from, to, clause)
    }

    pub fn blame_opaque(&mut self, ty: Ty) {
        self.is_complete = false;
        let span = self.reasoner.env.method.name_span;
        let program = self.reasoner.env.program;
        causes::blame(self.causes, self.reasoner.solver, ReasonKind::Opaque, span, || {
            match program.display_type(ty) {
                name if name.is_empty() => {
                    "a contract cannot describe an object of an anonymous class".to_owned()
                }
                name => format!("a contract cannot describe all that is in the new `{name}`"),
            }
        });
    }
}
