//! The frame of a case: every place that one of its paths may write, named in the pre-state.

use rustc_hash::FxHashMap;

use super::Group;
use crate::java::decl::FieldRole;
use crate::logic::{Effort, Op, Term};
use crate::sp::Executor;
use crate::sp::heap::{Change, HeapId};
use crate::spec::{Frame, Place};

pub(in crate::sp) struct Footprint {
    pub frame: Frame,
    /// The places that are written, of objects that are not new, in the order of their first writes.
    pub places: Vec<Place>,
    /// Whether some may be written on only a part of the runs, and so be undefined on the others.
    pub is_conditional: bool,
    /// Whether an element that may be undefined gave way to its array. What that holds may then be too.
    pub is_widened: bool,
}

impl Executor<'_> {
    pub(super) fn footprint(&mut self, group: &Group) -> Footprint {
        let ends: Vec<HeapId> = group.paths.iter().map(|&path| self.paths[path].state.heap).collect();
        let mut footprint = self.written(HeapId::ENTRY, &ends);
        if let Frame::Only(places) = &footprint.frame
            && footprint.is_conditional
        {
            let context = [&self.given[..], &group.pre].concat();
            let defined: Option<Vec<Place>> =
                places.iter().map(|&place| self.defined_place(&context, place)).collect();
            // Where an element gave way to its whole array, the rest of that array must be described too.
            let widened: Vec<Place> =
                defined.iter().flatten().copied().filter(|place| !places.contains(place)).collect();
            footprint.is_widened = !widened.is_empty();
            footprint.places = without_repeats(footprint.places.iter().copied().chain(widened).collect());
            footprint.frame =
                defined.map_or(Frame::Everything, |places| Frame::Only(without_repeats(places)));
        }
        footprint
    }

    /// What is written between `base` and any of `ends`.
    pub(in crate::sp) fn written(&mut self, base: HeapId, ends: &[HeapId]) -> Footprint {
        let (mut is_everything, mut is_conditional) =
            (false, self.has_loops || ends.iter().any(|&end| end != ends[0]));
        let mut places = Vec::new();
        for id in self.heap.history_of_all(base, ends) {
            match self.heap.entry(id).map(|entry| &entry.change) {
                Some(&(Change::Write { place, .. } | Change::Fill { place, .. })) => places.push(place),
                Some(Change::Forget { .. }) => is_everything = true,
                Some(Change::Join { .. }) => is_conditional = true,
                _ => {}
            }
        }
        let mut old = Vec::new();
        for place in places {
            let Some(object) = place.object() else {
                old.push(place);
                continue;
            };
            let (ty, arms) = (self.terms.ty(object), self.terms.arms(object));
            is_conditional |= arms.len() > 1;
            for &arm in &arms {
                if arm != Term::NULL && !matches!(self.terms.op(arm), Op::Fresh { .. }) {
                    old.push(if arms.len() == 1 { place } else { place.on(self.terms.cast(arm, ty, true)) });
                }
            }
        }
        let places = without_repeats(old);
        let named: Option<Vec<Place>> = places.iter().map(|&place| self.named_place(place)).collect();
        let frame = named
            .filter(|_| !is_everything)
            .map_or(Frame::Everything, |places| Frame::Only(without_repeats(places)));
        Footprint { frame, places, is_conditional, is_widened: false }
    }

    /// A place that a client can name, and that holds the given one.
    fn named_place(&mut self, place: Place) -> Option<Place> {
        if place.object().is_some_and(|object| self.is_secret(object)) {
            return None;
        }
        match place {
            Place::Field(object, field) => (matches!(self.program.field(field).role, FieldRole::Model(_))
                || self.can_read(object, field))
            .then_some(place),
            Place::Slice { array, from, to } if self.is_whole(array, from, to) => {
                Some(Place::Elements(array))
            }
            _ if place.terms().iter().any(|&term| self.is_secret(term)) => {
                place.object().map(Place::Elements)
            }
            _ => Some(place),
        }
    }

    fn is_whole(&mut self, array: Term, from: Term, to: Term) -> bool {
        let length = self.terms.length(array);
        self.terms.as_int(from) == Some(0) && self.terms.big(length) == to
    }

    /// A place that holds the given one, and whose terms can be evaluated wherever the case applies.
    pub(super) fn defined_place(&mut self, context: &[Term], place: Place) -> Option<Place> {
        let mut is_defined = |term: Term| {
            let defined = self.terms.defined(term);
            defined == Term::TRUE || self.solver.proves(&mut self.terms, context, defined, Effort::Full)
        };
        if !place.object().is_none_or(&mut is_defined) {
            return None;
        }
        if place.terms().into_iter().all(is_defined) {
            Some(place)
        } else {
            place.object().map(Place::Elements)
        }
    }
}

/// Keeps the first of equal places, and drops the parts of an array that is listed whole.
pub(super) fn without_repeats(places: Vec<Place>) -> Vec<Place> {
    let first: FxHashMap<Place, usize> =
        places.iter().enumerate().rev().map(|(index, &place)| (place, index)).collect();
    let is_part = |place: Place| match place {
        Place::Elem { array, .. } | Place::Slice { array, .. } => first.contains_key(&Place::Elements(array)),
        _ => false,
    };
    places
        .iter()
        .enumerate()
        .filter(|&(index, &place)| first[&place] == index && !is_part(place))
        .map(|(_, &place)| place)
        .collect()
}
