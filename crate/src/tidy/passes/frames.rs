//! Drops the parts of a frame that add nothing, and the postconditions that the frame implies.
//!
//! A location that is written stays in the frame even if it ends with its old value, so `f == \old(f)` is
//! kept for it. For a location outside the frame, that clause is dropped.

use rustc_hash::FxHashSet;

use crate::logic::{Effort, Epoch, Has, Op, Term, Terms};
use crate::spec::{Frame, Place, Spec};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};

pub(super) fn trim(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    for case in &mut spec.cases {
        let Frame::Only(places) = &mut case.rest.frame else { continue };
        let (count, facts) = (places.len(), [&spec.given[..], &case.pre].concat());
        let all: FxHashSet<Place> = places.iter().copied().collect();
        let mut seen = FxHashSet::default();
        places.retain(|&place| seen.insert(place) && !is_covered(prover, &facts, place, &all));
        if places.len() < count {
            log.note(|| Change::new(&case.paths, Part::Frame, Reason::Covered));
        }
        let places = places.clone();
        for clauses in case.rest.promises_mut() {
            let before: Vec<Term> =
                clauses.extract_if(.., |clause| is_unchanged(prover.terms, *clause, &places)).collect();
            if !before.is_empty() {
                log.note(|| Change { before, ..Change::new(&case.paths, Part::Outcome, Reason::Unchanged) });
            }
        }
    }
}

/// Whether the place is empty, or a part of an array whose every element is in the frame.
fn is_covered(prover: &mut Prover<'_, '_>, facts: &[Term], place: Place, all: &FxHashSet<Place>) -> bool {
    match place {
        Place::Elem { array, .. } | Place::Slice { array, .. } if all.contains(&Place::Elements(array)) => {
            true
        }
        Place::Slice { from, to, .. } => {
            let is_empty = prover.terms.le(to, from);
            prover.proves(facts, is_empty, Effort::Quick)
        }
        _ => false,
    }
}

/// Whether the clause is `x == \old(x)` for an `x` that is not of the kind of any of `places`.
fn is_unchanged(terms: &Terms<'_>, clause: Term, places: &[Place]) -> bool {
    let (Op::Eq | Op::Same, &[new, old]) = (terms.op(clause), terms.args(clause)) else { return false };
    if terms.args(new) != terms.args(old) || terms.has(old, Has::POST) {
        return false;
    }
    match (terms.op(new), terms.op(old)) {
        (Op::Field(field, Epoch::POST), Op::Field(same, Epoch::PRE))
        | (Op::Static(field, Epoch::POST), Op::Static(same, Epoch::PRE)) => {
            field == same && !places.iter().any(|place| matches!(place, Place::Field(_, f) if *f == field))
        }
        (Op::Elem(Epoch::POST), Op::Elem(Epoch::PRE)) => {
            places.iter().all(|place| matches!(place, Place::Field(..)))
        }
        _ => false,
    }
}
