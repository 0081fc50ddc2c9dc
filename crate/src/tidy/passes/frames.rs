//! Drops the parts of a frame that add nothing, and the postconditions that the frame implies. Elements in a row
//! become a range.
//!
//! A location that is written stays in the frame even if it ends with its old value, so `f == \old(f)` is
//! kept for it. For a location outside the frame, that clause is dropped.

use rustc_hash::FxHashSet;

use super::decision::grouped;
use crate::limits::tidying::MIN_ELEMENTS_PER_FRAME_RANGE;
use crate::logic::{Effort, Epoch, Has, Op, Term, Terms};
use crate::spec::{Frame, Place, Spec};
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};
use crate::types::Ty;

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
        if join_rows(prover, &facts, places) {
            log.note(|| Change::new(&case.paths, Part::Frame, Reason::Range));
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

/// Puts `a[i .. i + 2]` for `a[i], a[i + 1], a[i + 2]`, in the place of the first. True if there was such a row.
fn join_rows(prover: &mut Prover<'_, '_>, facts: &[Term], places: &mut Vec<Place>) -> bool {
    let elements = places.iter().enumerate().filter_map(|(at, &place)| {
        let Place::Elem { array, index } = place else { return None };
        let (base, amount) = match prover.terms.as_int(index) {
            Some(value) => (prover.terms.int(0), value),
            None => prover.terms.split_offset(index),
        };
        Some(((array, base), (amount, at, array, base)))
    });
    let mut joined: Vec<Option<Place>> = places.iter().copied().map(Some).collect();
    for mut same in grouped(elements) {
        same.sort_unstable();
        for row in
            same.chunk_by(|a, b| a.0 + 1 == b.0).filter(|row| row.len() >= MIN_ELEMENTS_PER_FRAME_RANGE)
        {
            let (terms, (least, _, array, base)) = (&mut *prover.terms, row[0]);
            let (base, count) = (terms.big(base), row.len() as i128);
            let [from, last, to] = [0, count - 1, count].map(|step| terms.offset(base, least + step));
            let fit = [from, last].map(|end| terms.fits(end, Ty::INT));
            let fit = terms.and(&fit);
            if prover.proves(facts, fit, Effort::Full) {
                let first = row.iter().map(|element| element.1).min();
                for &(_, at, ..) in row {
                    joined[at] = (Some(at) == first).then_some(Place::Slice { array, from, to });
                }
            }
        }
    }
    let count = places.len();
    *places = joined.into_iter().flatten().collect();
    places.len() < count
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
