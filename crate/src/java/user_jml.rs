//! What the user's JML says beyond the clauses of methods and loops: statements, ghost state, measures, the
//! declarations that a `requires` depends on, and what may be added without breaking it.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::ast::{Expr, ExprKind, LocalId};
use super::class_jml::ClassJml;
use super::decl::{ContractCase, Field, FieldRole, Origin, Visibility};
use super::declare::Declared;
use super::program::Program;
use super::quotation::Premise;
use crate::source::{FileId, Span};
use crate::syntax::{ClassClauseKind, Name, Spot, Traits};
use crate::types::{ClassId, FieldId, MethodId, Ty};

#[derive(Default)]
pub(super) struct UserJml {
    pub ghost_fields: FxHashSet<FieldId>,
    /// The files that have JML in them.
    pub files: FxHashSet<FileId>,
    pub classes: FxHashMap<ClassId, ClassJml>,
    pub class_traits: FxHashMap<ClassId, Traits>,
    pub method_traits: FxHashMap<MethodId, Traits>,
    /// The JML statements of each body, by their spans.
    pub statements: FxHashMap<MethodId, BTreeMap<Span, JmlStatement>>,
    pub measures: FxHashMap<MethodId, Vec<Measure>>,
    /// For each case of a method, the keyword of its behaviour.
    pub behaviors: FxHashMap<MethodId, Vec<Span>>,
    /// The clauses that are assumed and not checked.
    pub free: FxHashSet<Span>,
    /// The keywords and clauses of the `code` cases and the private ones.
    pub uninherited: FxHashSet<Span>,
    /// The fields that `spec_public` must not be added to.
    pub pinned: FxHashSet<FieldId>,
    pub spots: FxHashMap<MethodId, Spot>,
    /// The `requires` clauses of the sources, by their spans.
    pub premises: BTreeMap<Span, Premise>,
}

/// A statement that only JML runs. The body has an empty block with the same span in its place.
pub(crate) enum JmlStatement {
    /// `set`, or the declaration of a ghost local. The target is a ghost variable or an element of an array.
    Set {
        target: Expr,
        value: Option<Expr>,
    },
    /// A `set` that may write anything.
    UnknownSet,
    Assert(Expr),
    Assume(Expr),
    Unreachable,
}

impl JmlStatement {
    pub(crate) fn expressions(&self) -> impl Iterator<Item = &Expr> {
        let parts = match self {
            JmlStatement::Set { target, value } => [Some(target), value.as_ref()],
            JmlStatement::Assert(condition) | JmlStatement::Assume(condition) => [Some(condition), None],
            JmlStatement::UnknownSet | JmlStatement::Unreachable => [None, None],
        };
        parts.into_iter().flatten()
    }
}

/// The `measured_by` clauses of one case.
#[derive(Clone)]
pub(crate) struct Measure {
    /// An index into the method's cases.
    pub case: usize,
    /// They are compared in lexicographic order.
    pub parts: Vec<Expr>,
    pub span: Span,
}

impl Program {
    pub(crate) fn is_ghost(&self, field: FieldId) -> bool {
        self.jml.ghost_fields.contains(&field)
    }

    /// Whether the field is a `model` field of the user's.
    pub(crate) fn is_model(&self, field: FieldId) -> bool {
        let declared = self.field(field);
        matches!(declared.role, FieldRole::Model(_))
            && declared.origin != Origin::Jdk
            && !self.is_ghost(field)
    }

    pub(crate) fn has_any_jml(&self) -> bool {
        !self.jml.files.is_empty()
    }

    pub(crate) fn has_jml(&self, file: FileId) -> bool {
        self.jml.files.contains(&file)
    }

    /// Whether the clause is assumed and not checked, as `ensures_free` is.
    pub(crate) fn is_free(&self, clause: Span) -> bool {
        self.jml.free.contains(&clause)
    }

    /// Whether overrides inherit a clause, or the case with this keyword. A `code` or private case binds one body.
    pub(crate) fn is_heritable(&self, clause: Span) -> bool {
        !self.jml.uninherited.contains(&clause)
    }

    /// Whether overrides inherit every case of the method.
    pub(crate) fn has_heritable_contract(&self, method: MethodId) -> bool {
        self.behavior_keywords(method).iter().all(|&keyword| self.is_heritable(keyword))
    }

    /// Whether some code in the sources may run in place of the method.
    pub(crate) fn is_overridden(&self, method: MethodId) -> bool {
        !self.overriders(method).is_empty() || self.has_unseen_overriders(method)
    }

    /// The traits of a method, with those that the classes around it set.
    pub(crate) fn traits(&self, id: MethodId) -> Traits {
        let around =
            self.enclosing(self.method(id).class).filter_map(|class| self.jml.class_traits.get(&class));
        around.fold(self.jml.method_traits.get(&id).copied().unwrap_or_default(), |own, &class| own.or(class))
    }

    /// The JML statement for which the empty block with this span stands.
    pub(crate) fn jml_statement(&self, method: MethodId, span: Span) -> Option<&JmlStatement> {
        self.jml.statements.get(&method)?.get(&span)
    }

    /// The JML statements of a body, in source order.
    pub(crate) fn jml_statements(&self, method: MethodId) -> impl Iterator<Item = (Span, &JmlStatement)> {
        self.jml.statements.get(&method).into_iter().flatten().map(|(&span, statement)| (span, statement))
    }

    /// The ghost locals that the JML statement with this span may write. An unknown one may write any earlier one.
    pub(crate) fn ghost_locals_set(&self, method: MethodId, span: Span) -> Vec<LocalId> {
        let target = |statement: &JmlStatement| match statement {
            JmlStatement::Set { target: Expr { kind: ExprKind::Local(local), .. }, .. } => Some(*local),
            _ => None,
        };
        match self.jml_statement(method, span) {
            Some(JmlStatement::UnknownSet) => {
                let earlier = self.jml_statements(method).take_while(|&(other, _)| other < span);
                earlier.filter_map(|(_, statement)| target(statement)).collect()
            }
            statement => statement.and_then(target).into_iter().collect(),
        }
    }

    pub(crate) fn behavior_keywords(&self, method: MethodId) -> &[Span] {
        self.jml.behaviors.get(&method).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn measures(&self, method: MethodId) -> &[Measure] {
        self.jml.measures.get(&method).map_or(&[], Vec::as_slice)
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
            let named =
                |name: &Name| self.lookup_field(Ty::class(class.id), name.text).map(|id| self.field(id));
            for clause in &class.syntax.clauses {
                let visibility = clause.modifiers.visibility.unwrap_or(Visibility::Package);
                let is_hidden = |group: &Field| {
                    matches!(group.role, FieldRole::Model(_)) && group.visibility != Visibility::Public
                };
                match &clause.kind {
                    ClassClauseKind::Invariant(_) | ClassClauseKind::Constraint(_) => {
                        pinned.extend(fields().map(|id| self.field(id)).filter(|field| {
                            field.visibility == visibility
                                && !field.is_final
                                && clause.names.contains(&field.name.as_str())
                                && self.is_accessible(visibility, field.class, class.id)
                        }));
                    }
                    ClassClauseKind::In(members, groups)
                        if groups.iter().filter_map(named).any(is_hidden) =>
                    {
                        pinned.extend(members.iter().filter_map(named));
                    }
                    ClassClauseKind::Maps(_, groups) if groups.iter().filter_map(named).any(is_hidden) => {
                        let first =
                            clause.names.iter().find_map(|name| self.lookup_field(Ty::class(class.id), name));
                        pinned.extend(first.map(|id| self.field(id)));
                    }
                    _ => {}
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
