//! Tests of an object's class, against the hierarchy.

use super::graph::{Graph, Id, Kind};
use super::range::Range;
use crate::logic::Op;
use crate::types::{Hierarchy, Ty};

/// Something that may be said of an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Claim {
    Instance(Ty),
    Exactly(Ty),
}

impl Claim {
    pub fn tested_by(op: Op) -> Option<Claim> {
        match op {
            Op::InstanceOf(ty) => Some(Claim::Instance(ty)),
            Op::HasClass(class) => Some(Claim::Exactly(class)),
            _ => None,
        }
    }

    /// What `other` must be, for an object of which this claim holds.
    pub fn settles(self, other: Claim, types: &dyn Hierarchy) -> Option<bool> {
        use Claim::{Exactly, Instance};
        match (self, other) {
            _ if self == other => Some(true),
            (Exactly(class), Instance(ty)) => types.is_instance(class, ty),
            (Exactly(a), Exactly(b)) => (types.is_instance(a, b) == Some(false)
                || types.is_instance(b, a) == Some(false))
            .then_some(false),
            (Instance(ty), Exactly(class)) => types.is_instance(class, ty).filter(|&fits| !fits),
            (Instance(a), Instance(b)) if types.is_subtype(a, b) => Some(true),
            (Instance(a), Instance(b)) => (!types.may_overlap(a, b)).then_some(false),
        }
    }
}

impl Graph {
    /// `instanceof` is false of null, while the class of null is unknown.
    pub fn visit_test(&mut self, types: &dyn Hierarchy, id: Id, claim: Claim) {
        let object = self[id].args[0];
        if let Claim::Instance(_) = claim {
            if self.value(object) == Some(0) {
                return self.decide(id, false);
            } else if self.truth(id) == Some(true) {
                self.narrow(object, Range::at_least(1));
            }
        }
        let root = self.root(object);
        for at in self.recent(self.claims.len()) {
            let (holder, known) = self.claims[at];
            if self[holder].root == root && self.root(holder) == root {
                self.apply_claim(id, object, known.settles(claim, types));
            }
        }
        for at in self.recent(self[root].users.len()) {
            let other = self[root].users[at];
            let Kind::Test(tested) = self[other].kind else { continue };
            self.root(self[other].args[0]);
            if self.truth(other) == Some(true) {
                self.apply_claim(id, object, tested.settles(claim, types));
            }
            if self.truth(id) == Some(true) {
                self.apply_claim(other, object, claim.settles(tested, types));
            }
        }
    }

    /// The test has this outcome, unless the object is null.
    fn apply_claim(&mut self, test: Id, object: Id, outcome: Option<bool>) {
        let Some(outcome) = outcome else { return };
        if self.truth(test) == Some(!outcome) {
            self.narrow(object, Range::point(0));
        } else if self.range(object).lo > 0 {
            self.decide(test, outcome);
        }
    }
}
