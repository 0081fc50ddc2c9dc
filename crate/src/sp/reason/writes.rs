//! The places that some runs write, named in the pre-state.

use rustc_hash::FxHashMap;

use super::Reasoner;
use crate::java::decl::FieldRole;
use crate::logic::{Op, Term};
use crate::sp::heap::{Change, HeapId, alias, same_object};
use crate::spec::{Frame, Place};

pub(crate) struct Footprint {
    pub frame: Frame,
    /// The places that are written, of objects that are not new, in the order of their first writes.
    pub places: Vec<Place>,
    /// Whether some may be written on only a part of the runs, and so be undefined on the others.
    pub is_conditional: bool,
    /// Whether an element whose index may be undefined was replaced by its whole array. The clause about that
    /// array may then be undefined too.
    pub is_widened: bool,
}

impl Reasoner<'_, '_> {
    /// What is written between entry and any of `ends`.
    pub(crate) fn written(&mut self, ends: &[HeapId]) -> Footprint {
        let (mut is_everything, mut is_conditional) = (false, ends.iter().any(|&end| end != ends[0]));
        let mut places = Vec::new();
        for id in self.heap.history_of_all(HeapId::ENTRY, ends) {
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
            // A cast that the code checks is known to succeed only where its arm is chosen.
            let is_checked = |&part: &Term| self.terms.op(part) == Op::Cast { trusted: false };
            let trusted = arms.len() == 1 || !self.terms.subterms(&[object], |_| true).iter().any(is_checked);
            for &arm in &arms {
                if arm != Term::NULL && !matches!(self.terms.op(arm), Op::Fresh { .. }) {
                    old.push(if arms.len() == 1 {
                        place
                    } else {
                        place.on(self.terms.cast(arm, ty, trusted))
                    });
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

    /// A place that a caller can name, and that holds the given one.
    fn named_place(&mut self, place: Place) -> Option<Place> {
        if place.object().is_some_and(|object| self.terms.is_secret(object)) {
            return None;
        }
        match place {
            Place::Field(object, field) => {
                (matches!(self.env.program.field(field).role, FieldRole::Model(_))
                    || self.env.can_read(self.terms, object, field))
                .then_some(place)
            }
            Place::Slice { array, from, to } if self.is_whole(array, from, to) => {
                Some(Place::Elements(array))
            }
            _ if place.terms().iter().any(|&term| self.terms.is_secret(term)) => {
                place.object().map(Place::Elements)
            }
            _ => Some(place),
        }
    }

    /// The condition under which a field or an element is within a part of the heap.
    pub(crate) fn is_part_of(&mut self, place: Place, whole: Place) -> Term {
        let both = match (place, whole) {
            (Place::Elem { array, index }, Place::Slice { array: other, from, to }) => {
                [same_object(self.terms, array, other), self.terms.within(from, index, to)]
            }
            (Place::Elem { array, .. }, Place::Elements(other)) => {
                [same_object(self.terms, array, other), Term::TRUE]
            }
            _ => [alias(self.terms, place, whole), Term::TRUE],
        };
        self.terms.and(&both)
    }

    fn is_whole(&mut self, array: Term, from: Term, to: Term) -> bool {
        let length = self.terms.length(array);
        self.terms.as_int(from) == Some(0) && self.terms.big(length) == to
    }
}

/// Keeps the first of equal places, and drops the parts of an array that is listed whole.
pub(crate) fn without_repeats(places: Vec<Place>) -> Vec<Place> {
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
