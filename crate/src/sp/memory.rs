//! What a state does with the heap: reading, writing, allocating and forgetting.

use std::rc::Rc;

use super::State;
use super::executor::Executor;
use super::heap::{Change, Key};
use super::reason::settle_with;
use super::trace::{Event, Variable};
use crate::limits::execution::MAX_TRACKED_NEW_OBJECTS;
use crate::logic::{Epoch, Has, Op, Term};
use crate::source::Span;
use crate::spec::Place;
use crate::types::{FieldId, Ty};

impl Executor<'_> {
    /// A read by the code. The path condition usually tells whether an element is in a range that was filled,
    /// which makes its value simpler.
    pub(super) fn load_place(&mut self, state: &State, place: Place) -> Term {
        let value = self.reasoner().read(state, place);
        if !self.has_ranges || !matches!(place, Place::Elem { .. }) || self.terms.op(value) != Op::Ite {
            return value;
        }
        let known = self.conditions.terms(state.condition).to_vec();
        settle_with(&mut self.terms, &mut self.solver, &known, value, 0)
    }

    pub(crate) fn change(&mut self, state: &mut State, change: Change) {
        self.keep_books(|books| books.change(state, &change));
        self.has_ranges |= matches!(change, Change::Fill { .. });
        let written = if let Change::Write { place, .. } = change { Some(place) } else { None };
        state.heap = self.heap.push(&mut self.terms, state.heap, change);
        if let (Some(Place::Field(object, field)), true) = (written, self.env.context.is_checking) {
            self.forget_models(state, object, field);
        }
    }

    /// Where a model field is not read through its `represents`, it changes with the fields that represent it.
    fn forget_models(&mut self, state: &mut State, object: Option<Term>, field: FieldId) {
        let program = self.env.program;
        for model in program.models_over(field).into_iter().filter(|_| !program.is_model(field)) {
            let place = Place::Field(object.filter(|_| !program.field(model).is_static), model);
            let value = self.unknown_at(place);
            state.heap = self.heap.push(&mut self.terms, state.heap, Change::Write { place, value });
        }
    }

    pub(crate) fn write(&mut self, state: &mut State, place: Place, value: Term) {
        self.escape(state, value);
        let place = place.map(|term| self.terms.plain(term));
        self.change(state, Change::Write { place, value });
    }

    /// A write that the programmer wrote, which is a step of the trace.
    pub(super) fn assign_place(&mut self, state: &mut State, place: Place, value: Term, span: Span) -> Term {
        let variable = Variable::Place(place.map(|term| self.terms.plain(term)));
        let version = self.version(variable, value);
        self.write(state, place, version);
        self.note(state, span, Event::Assign(variable, version));
        version
    }

    /// Gives each element of a range the value that `value` makes for its index.
    pub(super) fn fill(
        &mut self,
        state: &mut State,
        place: Place,
        value: impl FnOnce(&mut Self, Term) -> Term,
    ) {
        let index = self.terms.var(Ty::INT);
        let when = match place {
            Place::Slice { from, to, .. } => self.terms.within(from, index, to),
            _ => Term::TRUE,
        };
        let value = value(self, index);
        let value = self.terms.plain(value);
        self.change(state, Change::Fill { place, index, when, value });
    }

    /// A new object. An array has a length.
    pub(super) fn fresh(&mut self, ty: Ty, exact: bool, length: Option<Term>) -> Term {
        let op = Op::Fresh { id: self.terms.tick(), exact };
        let length = length.map(|length| self.terms.plain(length));
        self.terms.make(op, ty, length.as_slice())
    }

    pub(super) fn begin_object(&mut self, state: &mut State, object: Term, zeroed: bool) {
        self.change(state, Change::Allocate { object, zeroed });
        self.track(state, object, false);
    }

    pub(super) fn track(&mut self, state: &mut State, object: Term, escaped: bool) {
        if state.objects.len() < MAX_TRACKED_NEW_OBJECTS {
            Rc::make_mut(&mut state.objects).push((object, escaped));
        }
    }

    /// From now on, code that we do not see may reach the object that `value` is.
    pub(crate) fn escape(&mut self, state: &mut State, value: Term) {
        let value = self.terms.plain(value);
        if self.terms.has(value, Has::FRESH) && self.terms.ty(value).is_reference() {
            let arms = self.terms.arms(value);
            escape_where(state, |object| arms.contains(&object));
        }
    }

    pub(crate) fn escape_all(&mut self, state: &mut State) {
        escape_where(state, |_| true);
    }

    /// Unknown code has run: every location with the key, or any at all, may have changed.
    pub(crate) fn forget(&mut self, state: &mut State, key: Option<Key>) {
        let spared = state.private_objects().collect();
        self.change(state, Change::Forget { key, spared });
    }

    /// The place now holds unknown values.
    pub(crate) fn forget_place(&mut self, state: &mut State, place: Place) {
        if let Place::Slice { array, .. } | Place::Elements(array) = place {
            let epoch = Epoch(self.terms.tick());
            return self.fill(state, place, |this, index| this.terms.elem(array, index, epoch));
        }
        let unknown = self.unknown_at(place);
        self.write(state, place, unknown);
    }

    /// Any value that a field or an element could hold.
    pub(crate) fn unknown_at(&mut self, place: Place) -> Term {
        let (ty, nullable) = match place {
            Place::Field(object, field) => {
                let may_be_unset = object.is_some() && object == self.terms.under_construction;
                (self.env.program.field(field).ty, may_be_unset || self.env.context.nullity.field(field))
            }
            _ => {
                (place.object().and_then(|array| self.terms.ty(array).element()).unwrap_or(Ty::UNKNOWN), true)
            }
        };
        let unknown = self.terms.hidden(ty, nullable);
        self.trace.unknowns.insert(unknown, Variable::Place(place));
        unknown
    }
}

fn escape_where(state: &mut State, escapes: impl Fn(Term) -> bool) {
    if state.private_objects().any(&escapes) {
        for (object, escaped) in Rc::make_mut(&mut state.objects) {
            *escaped |= escapes(*object);
        }
    }
}
