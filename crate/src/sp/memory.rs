//! What a state does with the heap: reading, writing, allocating and forgetting.

use std::rc::Rc;

use super::condition::ConditionId;
use super::heap::{Change, Key};
use super::trace::{Event, Variable};
use super::{Executor, State};
use crate::java::decl::{FieldRole, Origin};
use crate::logic::{Epoch, Has, Memo, Op, Rewriter, Term};
use crate::source::Span;
use crate::spec::Place;
use crate::types::{FieldId, MethodId, Ty};

/// The most new objects whose privacy is tracked. Further ones count as escaped.
const TRACKED_OBJECTS: usize = 32;

/// A read that may meet what an earlier iteration of a loop wrote.
#[derive(Clone)]
pub(super) enum ElementRead {
    /// `condition` holds where it is made.
    Element { array: Term, index: Term, condition: ConditionId },
    /// A pure method, which may read any element that it can reach.
    Any { spared: Rc<[Term]> },
}

impl Executor<'_> {
    /// The value of a field or an element.
    pub fn read(&mut self, state: &State, place: Place) -> Term {
        let (heap, place) = (state.heap, place.map(|term| self.terms.plain(term)));
        if let (Some(reads), Place::Elem { array, index }) = (&mut self.element_reads, place) {
            reads.push(ElementRead::Element { array, index, condition: state.condition });
        }
        let Place::Field(object, field) = place else { return self.heap.read(&mut self.terms, heap, place) };
        let declared = self.program.field(field);
        if let FieldRole::EnumConstant(_) = declared.role
            && self.can_name(declared.ty)
        {
            return self.terms.leaf(Op::Unique(field), declared.ty, false);
        }
        if !self.can_read(object, field) {
            return self.terms.hidden(declared.ty, self.context.nullity.field(field));
        }
        let value = self.heap.read(&mut self.terms, heap, place);
        if object.is_some()
            && self.terms.is_non_null(value)
            && self.terms.has(value, Has::HEAP) | declared.is_final
        {
            self.relies_on.insert(field);
        }
        value
    }

    /// A read by the code. It mostly knows whether an element is in a range that was filled.
    pub(super) fn load_place(&mut self, state: &State, place: Place) -> Term {
        let value = self.read(state, place);
        if !self.has_ranges || !matches!(place, Place::Elem { .. }) || self.terms.op(value) != Op::Ite {
            return value;
        }
        let known = self.conditions.terms(state.condition).to_vec();
        self.settle_with(&known, value, 0)
    }

    /// Whether the contract of this method could name the field of that object.
    pub fn can_read(&self, object: Option<Term>, field: FieldId) -> bool {
        let declared = self.program.field(field);
        let is_own = self.program.enclosing(self.method.class).any(|class| class == declared.class);
        let is_self = |object| object == self.this || matches!(self.terms.op(object), Op::Outer { .. });
        match (declared.role, object) {
            (FieldRole::Model(None), _) => declared.origin != Origin::Jdk,
            (FieldRole::Captured, _) => is_own && object.is_some_and(is_self) && !self.method.is_constructor,
            (_, None) => is_own || self.can_name(Ty::class(declared.class)),
            _ => true,
        }
    }

    pub(super) fn change(&mut self, state: &mut State, change: Change) {
        self.has_ranges |= matches!(change, Change::Fill { .. });
        state.heap = self.heap.push(&mut self.terms, state.heap, change);
    }

    pub(super) fn write(&mut self, state: &mut State, place: Place, value: Term) {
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
        if state.objects.len() < TRACKED_OBJECTS {
            Rc::make_mut(&mut state.objects).push((object, escaped));
        }
    }

    /// From now on, code that we do not see may reach the object that `value` is.
    pub(super) fn escape(&mut self, state: &mut State, value: Term) {
        let value = self.terms.plain(value);
        if self.terms.has(value, Has::FRESH) && self.terms.ty(value).is_reference() {
            let arms = self.terms.arms(value);
            escape_where(state, |object| arms.contains(&object));
        }
    }

    pub(super) fn escape_all(&mut self, state: &mut State) {
        escape_where(state, |_| true);
    }

    /// Unknown code has run: every location with the key, or any at all, may have changed.
    pub(super) fn forget(&mut self, state: &mut State, key: Option<Key>) {
        let spared = state.private_objects().collect();
        self.change(state, Change::Forget { key, spared });
    }

    /// The place now holds unknown values.
    pub(super) fn forget_place(&mut self, state: &mut State, place: Place) {
        if let Place::Slice { array, .. } | Place::Elements(array) = place {
            let epoch = Epoch(self.terms.tick());
            return self.fill(state, place, |this, index| this.terms.elem(array, index, epoch));
        }
        let unknown = self.unknown_at(place);
        self.write(state, place, unknown);
    }

    /// Any value that a field or an element could hold.
    pub(super) fn unknown_at(&mut self, place: Place) -> Term {
        let (ty, nullable) = match place {
            Place::Field(object, field) => {
                let may_be_unset = object.is_some() && object == self.terms.under_construction;
                (self.program.field(field).ty, may_be_unset || self.context.nullity.field(field))
            }
            _ => {
                (place.object().and_then(|array| self.terms.ty(array).element()).unwrap_or(Ty::UNKNOWN), true)
            }
        };
        let unknown = self.terms.hidden(ty, nullable);
        self.trace.unknowns.insert(unknown, Variable::Place(place));
        unknown
    }

    /// A pure method as a function of the state. It may read anything that its arguments lead to, so
    /// any write makes another function of it, except one to an object that it cannot reach.
    pub fn call_function(&mut self, state: &State, method: MethodId, args: &[Term]) -> Term {
        let is_passed = |object: Term| {
            args.iter().any(|&arg| self.terms.has(arg, Has::FRESH) && self.terms.arms(arg).contains(&object))
        };
        // The size of a collection of the JDK's that was made here is its own affair.
        let is_own_size = match args {
            &[receiver] => {
                self.terms
                    .world
                    .function(method)
                    .library
                    .is_some_and(|(_, name)| ["size", "isEmpty"].contains(&name))
                    && self
                        .terms
                        .exact_class(receiver)
                        .and_then(Ty::as_class)
                        .is_some_and(|class| self.program.class(class).origin == Origin::Jdk)
                    && matches!(self.terms.op(self.terms.uncast(receiver)), Op::Fresh { .. })
            }
            _ => false,
        };
        let is_apart = |object: Term| {
            let is_other = is_own_size && !self.terms.has(object, Has::HIDDEN);
            !is_passed(object) && (is_other || state.private_objects().any(|own| own == object))
        };
        let is_stateless = self.terms.world.function(method).stateless;
        let mut at = self.heap.entry(state.heap);
        while let Some(entry) = at.filter(|_| !is_stateless) {
            match entry.change {
                Change::Allocate { object, .. } if !is_passed(object) => {}
                Change::Write { place, .. } | Change::Fill { place, .. }
                    if place.object().map_or(is_own_size, is_apart) => {}
                _ => break,
            }
            at = self.heap.entry(entry.parent);
        }
        let epoch = at.map_or(Epoch::PRE, |entry| entry.epoch);
        let private: Vec<Term> = state.private_objects().filter(|&object| !is_passed(object)).collect();
        if let Some(reads) = self.element_reads.as_mut().filter(|_| !is_stateless) {
            reads.push(ElementRead::Any { spared: private.into() });
        }
        self.terms.call(method, args, epoch)
    }

    /// What the read `op(args)` gives in a state, whatever epoch `op` has.
    pub fn read_in(&mut self, state: &State, op: Op, args: &[Term]) -> Option<Term> {
        let value = match op {
            Op::Field(field, _) => self.read(state, Place::Field(Some(args[0]), field)),
            Op::Static(field, _) => self.read(state, Place::Field(None, field)),
            Op::Elem(_) => self.read(state, Place::Elem { array: args[0], index: args[1] }),
            Op::Call(method, _) => self.call_function(state, method, args),
            _ => return None,
        };
        Some(self.terms.plain(value))
    }

    fn is_fresh(&mut self, object: Term) -> Term {
        let object = self.terms.uncast(object);
        match self.terms.op(object) {
            Op::Fresh { .. } => Term::TRUE,
            Op::Ite if self.terms.chooses_fresh(object) => {
                let [then, otherwise] = [1, 2].map(|arm| self.is_fresh(self.terms.arg(object, arm)));
                self.terms.ite(self.terms.arg(object, 0), then, otherwise)
            }
            _ if !self.is_secret(object) && !self.terms.is_by_value(object) => Term::FALSE,
            _ => self.terms.hidden(Ty::BOOLEAN, false),
        }
    }

    /// A clause about the post-state, as it reads in `state`. `memo` gives `\result` and the like.
    pub fn instantiate(&mut self, state: &State, clause: Term, memo: &mut Memo) -> Term {
        self.rewrite(clause, memo, &mut |this, term, args| match this.terms.op(term) {
            Op::IsFresh => Some(this.is_fresh(args[0])),
            Op::Local(local) => state.locals[local as usize].map(|value| this.terms.plain(value)),
            op if op.epoch() == Some(Epoch::POST) => this.read_in(state, op, args),
            _ => None,
        })
    }
}

fn escape_where(state: &mut State, escapes: impl Fn(Term) -> bool) {
    if state.private_objects().any(&escapes) {
        for (object, escaped) in Rc::make_mut(&mut state.objects) {
            *escaped |= escapes(*object);
        }
    }
}
