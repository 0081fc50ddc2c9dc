//! The exceptions of a case, and the state that each leaves behind.

use super::Group;
use super::frame::Footprint;
use crate::logic::{Op, Term};
use crate::sp::{Executor, Exit};
use crate::spec::{Frame, Signal};
use crate::types::{ClassId, Hierarchy, Ty};

/// The most paths whose conditions one `signals` clause lists.
const LISTED_PATHS: usize = 4;

impl Executor<'_> {
    /// Also tells whether the paths fix the exception and the state.
    pub(super) fn signals(
        &mut self,
        group: &Group,
        paths: &[usize],
        footprint: &Footprint,
    ) -> (Vec<Signal>, bool) {
        let exception = |path: usize| {
            if let Exit::Throw(exception) = self.paths[path].exit { exception } else { Term::NULL }
        };
        let each: Vec<Vec<ClassId>> = paths.iter().map(|&path| self.classes_of(exception(path))).collect();
        let is_listed = |arm: Term| {
            matches!(self.terms.op(arm), Op::Fresh { .. })
                && self.terms.ty(arm).as_class().as_slice() == each[0]
        };
        let mut is_fixed = paths.iter().all(|&path| {
            self.terms.arms(exception(path)).into_iter().all(is_listed)
                || self.is_nameable_exception(exception(path))
        });
        let mut signals = Vec::new();
        for class in self.without_subclasses(each.concat()) {
            let may_be = |classes: &[ClassId]| {
                classes.iter().any(|&other| self.program.may_overlap(Ty::class(other), Ty::class(class)))
            };
            let own: Vec<usize> = paths
                .iter()
                .zip(&each)
                .filter(|(_, classes)| may_be(classes))
                .map(|(&path, _)| path)
                .collect();
            let is_worth_it = own.len() == group.paths.len()
                || own.len() <= LISTED_PATHS && footprint.frame != Frame::Everything;
            let (facts, fixes_state) =
                if is_worth_it { self.postcondition(group, &own, footprint) } else { (Vec::new(), false) };
            is_fixed &= fixes_state;
            signals.push(Signal { class, facts });
        }
        (signals, is_fixed)
    }

    /// The exception, as a `signals` clause calls it.
    pub(in crate::sp) fn thrown(&mut self) -> Term {
        self.terms.leaf(Op::Thrown, Ty::class(self.program.known.throwable), false)
    }

    /// A `signals` clause cannot speak of an `Error`.
    pub(super) fn is_nameable_exception(&self, exception: Term) -> bool {
        !self.is_secret(exception)
            && self.program.is_subtype(self.terms.ty(exception), Ty::class(self.program.known.exception))
    }

    /// Classes that a contract can name, of which the exception has one.
    pub fn classes_of(&self, exception: Term) -> Vec<ClassId> {
        let throwable = self.program.known.throwable;
        let view = self.terms.ty(exception).as_class().unwrap_or(throwable);
        let mut classes = Vec::new();
        for arm in self.terms.arms(exception) {
            let own = self
                .terms
                .ty(arm)
                .as_class()
                .filter(|&class| self.may_be_below(class, throwable))
                .unwrap_or(view);
            if matches!(self.terms.op(arm), Op::Fresh { .. }) {
                classes.push(own);
                continue;
            }
            if !self.is_secret(arm) {
                // A `throws` clause does not bound it: an unchecked cast can throw any given object.
                classes.push(if self.is_below(view, own) { view } else { own });
                continue;
            }
            let bounds = self.thrown_classes.get(&arm).map_or(std::slice::from_ref(&own), Vec::as_slice);
            let before = classes.len();
            for &bound in
                bounds.iter().filter(|&&bound| self.program.may_overlap(Ty::class(bound), Ty::class(view)))
            {
                classes.extend(self.may_escape(if self.is_below(view, bound) { view } else { bound }));
            }
            if classes.len() == before {
                // Only an `Error` is left, or an exception that the method does not declare.
                classes.push(if self.is_below(view, self.program.known.error) {
                    view
                } else {
                    self.program.known.runtime_exception
                });
            }
        }
        self.without_subclasses(classes.into_iter().map(|class| self.nameable(class)).collect())
    }

    /// The part of a class that can leave this method: the unchecked exceptions, and those it declares.
    fn may_escape(&self, class: ClassId) -> Vec<ClassId> {
        let known = &self.program.known;
        let allowed = self.method.throws.iter().copied().chain([known.runtime_exception]);
        if allowed.clone().chain([known.error]).any(|bound| self.is_below(class, bound)) {
            return vec![class];
        }
        allowed.filter(|&bound| self.program.may_overlap(Ty::class(bound), Ty::class(class))).collect()
    }

    fn is_below(&self, class: ClassId, bound: ClassId) -> bool {
        self.program.is_subtype(Ty::class(class), Ty::class(bound))
    }

    fn may_be_below(&self, class: ClassId, bound: ClassId) -> bool {
        self.program.is_instance(Ty::class(class), Ty::class(bound)) != Some(false)
    }

    fn nameable(&self, class: ClassId) -> ClassId {
        let mut ancestors =
            std::iter::successors(Some(class), |&class| self.program.class(class).superclass).take(64);
        ancestors.find(|&class| self.can_name(Ty::class(class))).unwrap_or(self.program.known.throwable)
    }

    pub fn without_subclasses(&self, classes: Vec<ClassId>) -> Vec<ClassId> {
        let mut kept: Vec<ClassId> = Vec::new();
        for class in classes {
            if !kept.iter().any(|&bound| self.is_below(class, bound)) {
                kept.retain(|&other| !self.is_below(other, class));
                kept.push(class);
            }
        }
        // Lists of the same classes read the same, with the commonest last.
        kept.sort_by_key(|&class| (class == self.program.known.runtime_exception, class));
        kept
    }
}
