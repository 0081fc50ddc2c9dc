//! The classes of exceptions, as the contract of a method can name them.

use rustc_hash::FxHashMap;

use super::summary::Summary;
use super::{Context, Env};
use crate::java::Program;
use crate::java::ast::StmtKind;
use crate::java::calls::{nodes, targets};
use crate::java::decl::Origin;
use crate::java::walk::Node;
use crate::limits::execution::MAX_EXCEPTION_SUPERCLASS_LEVELS;
use crate::logic::{Op, Term, Terms};
use crate::types::{ClassId, Hierarchy, MethodId, Ty};

/// For each exception out of unknown code, the classes that it may have. It may also be any `Error`.
pub(crate) type ThrownClasses = FxHashMap<Term, Vec<ClassId>>;

/// The classes of `Error` that the methods in one cycle with `method` throw, or let through from their other callees.
/// An inner call is unknown code, but these are in plain sight, so its contract must list them.
pub(super) fn errors_in_cycle(context: &Context<'_>, method: MethodId) -> Vec<ClassId> {
    let (program, mut thrown) = (context.program, Vec::new());
    let members = program.methods().iter().filter(|&&id| context.are_in_one_cycle(id, method));
    for node in members.flat_map(|&id| nodes(program.method(id))) {
        if let Node::Stmt(stmt) = node {
            match &stmt.kind {
                StmtKind::Throw(exception) => thrown.push(exception.ty),
                StmtKind::Assert { .. } => thrown.push(Ty::class(program.known.assertion_error)),
                _ => {}
            }
        }
        let others = targets(program, node).filter(|&id| !context.are_in_one_cycle(id, method));
        let summaries = others.filter_map(|id| context.inferred(id, method).or_else(|| context.stated(id)));
        thrown.extend(summaries.flat_map(Summary::thrown_types));
    }
    let mut errors: Vec<ClassId> = thrown.into_iter().filter_map(|ty| errors_among(program, ty)).collect();
    errors.sort_unstable();
    errors.dedup();
    errors
}

/// The class of the `Error`s among the exceptions of this type. A missing class is judged by its name.
fn errors_among(program: &Program, ty: Ty) -> Option<ClassId> {
    let (class, error) = (ty.as_class()?, program.known.error);
    if program.is_subtype(ty, Ty::class(error)) {
        return Some(class);
    }
    let declared = program.class(class);
    let is_named_so = declared.origin == Origin::Missing && declared.name.ends_with("Error");
    (class == program.known.throwable || is_named_so).then_some(error)
}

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
