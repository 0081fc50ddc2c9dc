//! What is known at one point of a body.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::graph::{Graph, Value};
use crate::java::ast::LocalId;
use crate::limits::reading::{MAX_NULLITY_TRACKED_CALLS, MAX_NULLITY_TRACKED_PLACES};
use crate::types::{FieldId, MethodId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Local(LocalId),
    /// A field of the object in a local; with no local, a field of `this` or a static one.
    Field(Option<LocalId>, FieldId),
}

/// What has certainly happened on the way to a point, to `this` and to static fields.
#[derive(Clone, Default)]
pub struct Deeds {
    pub written: BTreeSet<FieldId>,
    pub called: BTreeSet<MethodId>,
}

#[derive(Clone, Default)]
pub struct State {
    is_unreachable: bool,
    /// The places of which more is known than their declarations say.
    pub values: Vec<(Place, Value)>,
    pub deeds: Rc<Deeds>,
}

impl State {
    pub fn unreachable() -> State {
        State { is_unreachable: true, ..State::default() }
    }

    pub fn is_reachable(&self) -> bool {
        !self.is_unreachable
    }

    pub fn get(&self, place: Place) -> Option<Value> {
        self.values.iter().find(|(known, _)| *known == place).map(|&(_, value)| value)
    }

    pub fn set(&mut self, place: Place, value: Value) {
        self.forget(|known| known == place);
        if self.values.len() == MAX_NULLITY_TRACKED_PLACES {
            self.values.remove(0);
        }
        self.values.push((place, value));
    }

    pub fn forget(&mut self, is_stale: impl Fn(Place) -> bool) {
        self.values.retain(|&(place, _)| !is_stale(place));
    }

    pub fn note_write(&mut self, field: FieldId) {
        if !self.deeds.written.contains(&field) {
            Rc::make_mut(&mut self.deeds).written.insert(field);
        }
    }

    pub fn note_call(&mut self, method: MethodId) {
        if self.deeds.called.len() < MAX_NULLITY_TRACKED_CALLS && !self.deeds.called.contains(&method) {
            Rc::make_mut(&mut self.deeds).called.insert(method);
        }
    }

    /// Keeps what holds on both paths.
    pub fn join(&mut self, other: State, graph: &mut Graph) {
        if other.is_unreachable {
            return;
        }
        if self.is_unreachable {
            *self = other;
            return;
        }
        if self.values != other.values {
            self.values.retain_mut(|(place, value)| {
                other.get(*place).map(|theirs| *value = graph.join(*value, theirs)).is_some()
            });
        }
        if !Rc::ptr_eq(&self.deeds, &other.deeds) {
            let written = &self.deeds.written & &other.deeds.written;
            self.deeds = Rc::new(Deeds { written, called: &self.deeds.called & &other.deeds.called });
        }
    }
}
