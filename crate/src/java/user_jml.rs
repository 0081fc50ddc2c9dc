//! What the user's JML says beyond the clauses of methods and loops: ghost state, the declarations that a
//! `requires` depends on, and what may be added without breaking it.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::ast::Expr;
use super::decl::{ContractCase, FieldRole, Origin, Visibility};
use super::declare::Declared;
use super::program::Program;
use super::quotation::Premise;
use crate::source::Span;
use crate::syntax::Spot;
use crate::types::{ClassId, FieldId, MethodId, Ty};

#[derive(Default)]
pub(super) struct UserJml {
    pub ghost_fields: FxHashSet<FieldId>,
    /// The names of the ghost locals in the bodies of each class.
    pub ghost_locals: FxHashMap<ClassId, FxHashSet<Box<str>>>,
    /// What each `set` statement writes, by its span.
    pub ghost_writes: FxHashMap<Span, GhostWrite>,
    /// The fields that `spec_public` must not be added to.
    pub pinned: FxHashSet<FieldId>,
    pub spots: FxHashMap<MethodId, Spot>,
    /// The `requires` clauses of the sources, by their spans.
    pub premises: BTreeMap<Span, Premise>,
}

/// What a `set` statement writes.
pub(crate) enum GhostWrite {
    /// A ghost field, or an element of an array.
    Variable(Expr),
    Unknown,
}

impl Program {
    pub(crate) fn is_ghost(&self, field: FieldId) -> bool {
        self.jml.ghost_fields.contains(&field)
    }

    pub(crate) fn has_ghost_local(&self, class: ClassId, name: &str) -> bool {
        self.jml.ghost_locals.get(&class).is_some_and(|names| names.contains(name))
    }

    /// What is written, if the `Unknown` expression with this span stands for a `set` statement.
    pub(crate) fn ghost_write(&self, span: Span) -> Option<&GhostWrite> {
        self.jml.ghost_writes.get(&span)
    }

    /// Where our cases can go among the JML comments of the method.
    pub(crate) fn spot(&self, method: MethodId) -> Spot {
        self.jml.spots.get(&method).copied().unwrap_or_default()
    }

    /// Whether the user's JML would be wrong if the field were `spec_public`.
    pub(crate) fn is_pinned(&self, field: FieldId) -> bool {
        self.jml.pinned.contains(&field)
    }

    /// Whether `pure` may be added to the method. The mark binds every override, and JML rejects it beside a frame
    /// or a `diverges` that the user wrote.
    pub(crate) fn admits_pure(&self, id: MethodId) -> bool {
        let method = self.method(id);
        let is_quiet = |case: &ContractCase| {
            !case.diverges && case.frames.iter().all(|frame| frame.locations.is_empty())
        };
        method.contract.cases.iter().all(is_quiet)
            && self.overriders(id).is_empty()
            && method.marks.anchor.is_some()
    }

    /// JML has two rules that a more visible field can break. A variable field in an invariant or a constraint
    /// is exactly as visible as that clause, and a field is no more visible than its data group.
    pub(super) fn pin_fields(&mut self, classes: &[Declared]) {
        let fields = || classes.iter().flat_map(|class| class.fields.iter().copied());
        let mut pinned = Vec::new();
        for class in classes.iter().filter(|class| self.class(class.id).origin != Origin::Jdk) {
            for invariant in &class.syntax.invariants {
                let visibility = invariant.visibility.unwrap_or(Visibility::Package);
                pinned.extend(fields().map(|id| self.field(id)).filter(|field| {
                    field.visibility == visibility
                        && !field.is_final
                        && invariant.names.contains(&field.name.as_str())
                        && self.is_accessible(visibility, field.class, class.id)
                }));
            }
            for &(index, name) in &class.syntax.groups {
                let group = self.lookup_field(Ty::class(class.id), name).map(|id| self.field(id));
                if group.is_some_and(|group| {
                    matches!(group.role, FieldRole::Model(_)) && group.visibility != Visibility::Public
                }) {
                    pinned.push(self.field(class.fields[index]));
                }
            }
        }
        // The fields of `int a, b;` share their modifiers.
        let anchors: FxHashSet<_> = pinned.iter().map(|field| (field.class, field.marks.anchor)).collect();
        let is_pinned =
            |&id: &FieldId| anchors.contains(&(self.field(id).class, self.field(id).marks.anchor));
        self.jml.pinned = fields().filter(is_pinned).collect();
    }
}
