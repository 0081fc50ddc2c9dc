//! The classes of exceptions, as the contract of a method can name them.

use rustc_hash::FxHashMap;

use super::Env;
use crate::limits::execution::MAX_EXCEPTION_SUPERCLASS_LEVELS;
use crate::logic::{Op, Term, Terms};
use crate::types::{ClassId, Hierarchy, Ty};

/// For each exception out of unknown code, the classes that it may have, `Error` aside.
pub(crate) type ThrownClasses = FxHashMap<Term, Vec<ClassId>>;

impl Env<'_> {
    /// The exception, as a `signals` clause calls it.
    pub(crate) fn thrown(&self, terms: &mut Terms<'_>) -> Term {
        terms.leaf(Op::Thrown, Ty::class(self.program.known.throwable), false)
    }

    /// What a recursion throws if it does not end.
    pub(crate) fn stack_overflow(&self) -> ClassId {
        self.program.lang_class("StackOverflowError").unwrap_or(self.program.known.error)
    }

    /// A `signals` clause cannot speak of an `Error`.
    pub(crate) fn is_nameable_exception(&self, terms: &Terms<'_>, exception: Term) -> bool {
        !terms.is_secret(exception)
            && self.program.is_subtype(terms.ty(exception), Ty::class(self.program.known.exception))
    }

    /// Classes that a contract can name, of which the exception has one.
    pub(crate) fn classes_of(
        &self,
        terms: &Terms<'_>,
        thrown_classes: &ThrownClasses,
        exception: Term,
    ) -> Vec<ClassId> {
        let throwable = self.program.known.throwable;
        let view = terms.ty(exception).as_class().unwrap_or(throwable);
        let mut classes = Vec::new();
        for arm in terms.arms(exception) {
            let own =
                terms.ty(arm).as_class().filter(|&class| self.may_be_below(class, throwable)).unwrap_or(view);
            if matches!(terms.op(arm), Op::Fresh { .. }) {
                classes.push(own);
                continue;
            }
            if !terms.is_secret(arm) {
                // A `throws` clause does not bound it: an unchecked cast can throw any given object.
                classes.push(if self.is_below(view, own) { view } else { own });
                continue;
            }
            let bounds = thrown_classes.get(&arm).map_or(std::slice::from_ref(&own), Vec::as_slice);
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
        let mut ancestors = std::iter::successors(Some(class), |&class| self.program.class(class).superclass)
            .take(MAX_EXCEPTION_SUPERCLASS_LEVELS);
        ancestors.find(|&class| self.can_name(Ty::class(class))).unwrap_or(self.program.known.throwable)
    }

    pub(crate) fn without_subclasses(&self, classes: Vec<ClassId>) -> Vec<ClassId> {
        let mut kept: Vec<ClassId> = Vec::new();
        for class in classes {
            if !kept.iter().any(|&bound| self.is_below(class, bound)) {
                kept.retain(|&other| !self.is_below(other, class));
                kept.push(class);
            }
        }
        // A fixed order, with `RuntimeException` last, so that the same classes always print the same.
        kept.sort_by_key(|&class| (class == self.program.known.runtime_exception, class));
        kept
    }
}
