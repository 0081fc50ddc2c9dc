//! The frame of a case: every place that one of its paths may write, named in the pre-state.

use super::{Closer, Group};
use crate::logic::{Effort, Term};
use crate::sp::heap::HeapId;
use crate::sp::reason::{Footprint, without_repeats};
use crate::spec::{Frame, Place};

impl Closer<'_, '_> {
    pub(super) fn footprint(&mut self, group: &Group) -> Footprint {
        let ends: Vec<HeapId> = group.paths.iter().map(|&path| self.paths.all[path].state.heap).collect();
        let mut footprint = self.reasoner.written(&ends);
        footprint.is_conditional |= self.paths.has_loops;
        if let Frame::Only(places) = &footprint.frame
            && footprint.is_conditional
        {
            let context = [self.paths.given, &group.pre].concat();
            let defined: Option<Vec<Place>> =
                places.iter().map(|&place| self.defined_place(&context, place)).collect();
            // Where an element was replaced by its whole array, the rest of that array must be described too.
            let widened: Vec<Place> =
                defined.iter().flatten().copied().filter(|place| !places.contains(place)).collect();
            footprint.is_widened = !widened.is_empty();
            footprint.places = without_repeats(footprint.places.iter().copied().chain(widened).collect());
            footprint.frame =
                defined.map_or(Frame::Everything, |places| Frame::Only(without_repeats(places)));
        }
        footprint
    }

    /// A place that holds the given one, and that exists wherever the case applies.
    pub(super) fn defined_place(&mut self, context: &[Term], place: Place) -> Option<Place> {
        let mut is_defined = |term: Term| {
            let defined = self.reasoner.terms.defined(term);
            defined == Term::TRUE || self.reasoner.follows(context, defined, Effort::Full)
        };
        if !place.object().is_none_or(&mut is_defined) {
            return None;
        }
        let is_there = place.terms().into_iter().all(is_defined)
            && match place {
                Place::Elem { array, index } => {
                    let in_bounds = self.reasoner.terms.in_bounds(array, index);
                    self.reasoner.follows(context, in_bounds, Effort::Full)
                }
                _ => true,
            };
        if is_there { Some(place) } else { place.object().map(Place::Elements) }
    }
}
