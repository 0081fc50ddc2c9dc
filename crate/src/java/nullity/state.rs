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

/// What has certainly been written and called on the way to a point, for `this` and for static fields.
#[derive(Clone, Default)]
pub struct Effects {
    pub written: BTreeSet<FieldId>,
    pub called: BTreeSet<MethodId>,
}

#[derive(Clone, Default)]
pub struct State {
    is_unreachable: bool,
    /// The places of which more is known than their declarations say.
    pub values: Vec<(Place, Value)>,
    pub effects: Rc<Effects>,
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
        if !self.effects.written.contains(&field) {
            Rc::make_mut(&mut self.effects).written.insert(field);
        }
    }

    pub fn note_call(&mut self, method: MethodId) {
        if self.effects.called.len() < MAX_NULLITY_TRACKED_CALLS && !self.effects.called.contains(&method) {
            Rc::make_mut(&mut self.effects).called.insert(method);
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
        if !Rc::ptr_eq(&self.effects, &other.effects) {
            let written = &self.effects.written & &other.effects.written;
            self.effects = Rc::new(Effects { written, called: &self.effects.called & &other.effects.called });
        }
    }
}
