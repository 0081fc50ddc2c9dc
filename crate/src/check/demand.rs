//! What one clause asks of one path, as a formula.

use super::ContractChecker;
use crate::logic::{Memo, Term};
use crate::sp::heap::HeapId;
use crate::sp::{Exit, State};
use crate::spec::{Frame, Place};
use crate::types::{ClassId, Hierarchy, Ty};

/// What a clause asks of one path.
pub(super) enum Demand {
    Nothing,
    /// The first proves the clause. A state in which the second is false refutes it.
    Goal(Term, Term),
    /// No formula says it, so the verdict is undecided.
    Unknown,
}

impl ContractChecker<'_, '_> {
    pub(super) fn holds_after(&mut self, state: &State, clause: Term, result: Option<Term>) -> Demand {
        let mut memo = Memo::default();
        if let Some(value) = result {
            memo.insert(
                self.reasoner.env.context.result(self.reasoner.terms, self.reasoner.env.id),
                self.reasoner.terms.plain(value),
            );
        }
        // Putting in what the path computed may fold a read away, and with it the need to be in bounds.
        let as_written = [self.reasoner.terms.defined(clause), clause];
        let clause = self.reasoner.terms.and(&as_written);
        let clause = self.reasoner.instantiate(state, clause, &mut memo);
        let both = [self.reasoner.terms.defined(clause), clause];
        let goal = self.reasoner.terms.and(&both);
        Demand::Goal(goal, goal)
    }

    pub(super) fn throws_only(&mut self, exit: Exit, allowed: &[ClassId]) -> Demand {
        let Exit::Throw(exception) = exit else { return Demand::Nothing };
        let is_allowed = |&class: &ClassId| {
            allowed
                .iter()
                .any(|&bound| self.reasoner.env.program.is_subtype(Ty::class(class), Ty::class(bound)))
        };
        if self
            .reasoner
            .env
            .classes_of(self.reasoner.terms, self.paths.thrown_classes, exception)
            .iter()
            .all(is_allowed)
        {
            return Demand::Nothing;
        }
        let tests: Vec<Term> = allowed
            .iter()
            .map(|&class| self.reasoner.terms.instance_of(exception, Ty::class(class)))
            .collect();
        let goal = self.reasoner.terms.or(&tests);
        if self.reasoner.terms.exact_class(exception).is_some() {
            Demand::Goal(goal, goal)
        } else {
            Demand::Unknown
        }
    }

    /// Every write must be to one of the places. A changed value elsewhere refutes that.
    pub(super) fn stays_within(&mut self, state: &State, allowed: &[Place]) -> Demand {
        let footprint = self.reasoner.written(&[state.heap]);
        if footprint.frame == Frame::Everything {
            return Demand::Unknown;
        }
        let (mut sufficient, mut necessary) = (Vec::new(), Vec::new());
        for written in footprint.places {
            let (index, zero) = (self.reasoner.terms.var(Ty::INT), self.reasoner.terms.int(0));
            let (place, is_written) = match written {
                Place::Slice { array, from, to } => {
                    (Place::Elem { array, index }, self.reasoner.terms.within(from, index, to))
                }
                Place::Elements(array) => {
                    let length = self.reasoner.terms.length(array);
                    (Place::Elem { array, index }, self.reasoner.terms.within(zero, index, length))
                }
                single => (single, Term::TRUE),
            };
            let listed: Vec<Term> =
                allowed.iter().map(|&other| self.reasoner.is_part_of(place, other)).collect();
            let listed = self.reasoner.terms.or(&listed);
            let is_fine = self.reasoner.terms.implies(is_written, listed);
            let entry = State { heap: HeapId::ENTRY, ..state.clone() };
            let [old, new] = [&entry, state].map(|state| self.reasoner.read(state, place));
            let is_unchanged = if footprint.is_conditional || self.paths.has_loops {
                self.reasoner.terms.holds(self.reasoner.terms.plain(new), old)
            } else {
                Term::FALSE
            };
            sufficient.push(is_fine);
            necessary.push(self.reasoner.terms.or(&[is_fine, is_unchanged]));
        }
        Demand::Goal(self.reasoner.terms.and(&sufficient), self.reasoner.terms.and(&necessary))
    }
}
