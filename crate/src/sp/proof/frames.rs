//! Frames. Each write is held against every frame that is in force, at the moment when it is made.

use super::Bookkeeper;
use crate::duty::{BindingCase, Duty, Kind};
use crate::java::ast::{FrameClause, LocalId, Loop};
use crate::logic::{Epoch, Memo, Op, Term};
use crate::sp::State;
use crate::sp::heap::Change;
use crate::sp::stated::Formulas;
use crate::spec::Place;
use crate::types::Ty;

pub(crate) struct Bound {
    duty: Duty,
    /// The precondition of its case.
    applies: Term,
    /// What is certainly allowed. A location that is not understood allows nothing here.
    places: Vec<Place>,
    /// For a loop, when the iteration began. Objects made later may be written.
    since: Option<u32>,
}

impl<'c> Bookkeeper<'_, 'c> {
    /// Puts the frames of the method's contract in force.
    pub(super) fn set_bounds(&mut self, cases: &[BindingCase<'c>], pres: &[Term], args: &[Term]) {
        let env = self.reasoner.env;
        for (one, &applies) in cases.iter().zip(pres) {
            for &(duty, frame) in one.frames.iter().filter(|(_, frame)| !env.allows_everything(frame)) {
                let bound = (0..).map(LocalId).zip(args.iter().copied()).collect();
                let mut formulas = Formulas { bound, method: one.owner, ..env.formulas(self.reasoner.terms) };
                formulas.bind_olds(one.case);
                let places = certain_places(&mut formulas, frame, Epoch::PRE);
                self.ledger.bounds.push(Bound { duty, applies, places, since: None });
            }
        }
        let pure = self.own_duties().purity();
        self.ledger.bounds.extend(pure.map(|duty| Bound {
            duty,
            applies: Term::TRUE,
            places: Vec::new(),
            since: None,
        }));
    }

    /// Puts the `loop_writes` of a loop in force, as it reads at the start of an iteration.
    pub(crate) fn bound_iteration(&mut self, code: &Loop, state: &State) {
        let env = self.reasoner.env;
        let Some(frame) = code.spec.writes.as_ref().filter(|frame| !env.allows_everything(frame)) else {
            return;
        };
        let mut formulas = Formulas { in_body: true, ..env.formulas(self.reasoner.terms) };
        let places = certain_places(&mut formulas, frame, Epoch::POST).into_iter();
        let places = places
            .map(|place| place.map(|term| self.reasoner.instantiate(state, term, &mut Memo::default())));
        let (places, since) = (places.collect(), Some(self.reasoner.terms.now()));
        self.ledger.bounds.push(Bound {
            duty: Duty::at(Kind::LoopWrites, frame.span),
            applies: Term::TRUE,
            places,
            since,
        });
    }

    /// A change that the code, or a callee, makes to the heap.
    pub(crate) fn change(&mut self, state: &State, change: &Change) {
        if self.ledger.is_summarising || !self.ledger.keeps_goals {
            return;
        }
        let program = self.reasoner.env.program;
        let written = match *change {
            // A callee's history has these beside the writes to the fields that represent them.
            Change::Write { place: Place::Field(_, field), .. }
                if program.is_model(field)
                    && !program.represented_by(field).0.is_empty()
                    && self.ledger.is_replaying =>
            {
                return;
            }
            Change::Write { place, .. } => Some((place, Term::TRUE)),
            Change::Fill { place, index, when, .. } => place.object().map(|array| {
                let array = self.reasoner.terms.plain(array);
                let both = [self.reasoner.terms.in_bounds(array, index), when];
                (Place::Elem { array, index }, self.reasoner.terms.and(&both))
            }),
            Change::Forget { .. } => None,
            Change::Allocate { .. } | Change::Join { .. } => return,
        };
        let bounds = std::mem::take(&mut self.ledger.bounds);
        for bound in &bounds {
            let is_allowed = written.map_or(Term::FALSE, |(place, when)| {
                let is_allowed = self.allows(bound, place);
                self.reasoner.terms.implies(when, is_allowed)
            });
            let goal = self.reasoner.terms.implies(bound.applies, is_allowed);
            self.demand(bound.duty, state, goal);
        }
        self.ledger.bounds = bounds;
    }

    fn allows(&mut self, bound: &Bound, place: Place) -> Term {
        let place = place.map(|term| self.reasoner.terms.plain(term));
        let mut reasons: Vec<Term> =
            bound.places.iter().map(|&whole| self.reasoner.is_part_of(place, whole)).collect();
        if let Some(object) = place.object().filter(|&object| self.reasoner.terms.ty(object) != Ty::UNKNOWN) {
            // Nothing is written through null.
            reasons.push(self.reasoner.terms.is_null(object));
            reasons.push(match (bound.since, self.reasoner.terms.op(self.reasoner.terms.uncast(object))) {
                (None, _) => self.reasoner.is_fresh(object),
                (Some(since), op) => {
                    self.reasoner.terms.boolean(matches!(op, Op::Fresh { id, .. } if id > since))
                }
            });
        }
        self.reasoner.terms.or(&reasons)
    }
}

fn certain_places(formulas: &mut Formulas<'_, '_>, frame: &FrameClause, epoch: Epoch) -> Vec<Place> {
    let mut places = Vec::new();
    frame.locations.iter().for_each(|location| _ = formulas.add_places(location, epoch, &mut places));
    places
}
