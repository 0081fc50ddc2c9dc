//! The JML among the members of a class: invariants, the values of model fields, and data groups.

use super::ast::{Clause, Expr, ExprKind, Location, Unknown};
use super::program::Program;
use super::walk::{Node, descendants, location_parts};
use crate::types::{ClassId, FieldId, MethodId, Ty};

/// The `why` of the `Unknown` that stands for `\invariant_for(e)`. Its operand is `e`.
pub(super) const INVARIANT_FOR: &str = "`\\invariant_for` is followed only when JML is checked";

pub(super) struct ClassJml {
    /// A method that nothing lists or calls. Its locals are the variables that the clauses bind.
    pub holder: MethodId,
    pub conditions: Vec<ClassCondition>,
    /// The `represents` of model fields, and the first values of ghost fields.
    pub values: Vec<(FieldId, Expr)>,
    /// Each data group with one of its members.
    pub members: Vec<(FieldId, Location)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ConditionKind {
    Invariant,
    /// It relates the states before and after each method.
    Constraint,
    /// It holds after each constructor.
    Initially,
}

pub(crate) struct ClassCondition {
    pub kind: ConditionKind,
    pub clause: Clause,
    pub is_static: bool,
    /// The method to which the variables of the clause belong.
    pub holder: MethodId,
}

impl Unknown {
    /// The object, if this stands for `\invariant_for`.
    pub(crate) fn invariant_subject(&self) -> Option<&Expr> {
        self.operands.first().filter(|_| self.why == INVARIANT_FOR)
    }
}

impl Program {
    /// The JML of a class and its supertypes, the nearest first.
    fn class_jml(&self, ty: Ty) -> impl Iterator<Item = &ClassJml> {
        let class = ty.as_class().filter(|_| !self.jml.classes.is_empty());
        let ancestors = class.into_iter().flat_map(|class| &self.info(class).ancestors);
        ancestors.filter_map(|class| self.jml.classes.get(class))
    }

    /// The JML of the classes in the sources that are proper subtypes of `ty`.
    fn class_jml_below(&self, ty: Ty) -> impl Iterator<Item = &ClassJml> {
        let is_below = move |&&class: &&ClassId| {
            ty.as_class().is_some_and(|own| own != class && self.inherits(class, own))
        };
        self.classes().iter().filter(is_below).filter_map(|class| self.jml.classes.get(class))
    }

    /// Whether the method is the one that holds the variables of its class's JML.
    pub(crate) fn is_holder(&self, method: MethodId) -> bool {
        self.jml.classes.get(&self.method(method).class).is_some_and(|class| class.holder == method)
    }

    pub(crate) fn has_class_clauses(&self) -> bool {
        !self.jml.classes.is_empty()
    }

    /// The invariants, constraints and `initially` clauses of a type, those of its supertypes first.
    pub(crate) fn class_conditions(&self, ty: Ty) -> impl Iterator<Item = &ClassCondition> {
        self.class_jml(ty).collect::<Vec<_>>().into_iter().rev().flat_map(|class| &class.conditions)
    }

    /// The invariants of the objects of a type or, if `is_static`, of its class.
    pub(crate) fn invariants(&self, ty: Ty, is_static: bool) -> impl Iterator<Item = &ClassCondition> {
        self.class_conditions(ty)
            .filter(move |it| it.kind == ConditionKind::Invariant && it.is_static == is_static)
    }

    /// What the class `ty` gives as the value of a model field, or as the first value of a ghost field. The
    /// expression's variables belong to the method that comes with it.
    pub(crate) fn stated_value(&self, ty: Ty, field: FieldId) -> Option<(MethodId, &Expr)> {
        self.class_jml(ty).find_map(|class| Some((class.holder, class.value(field)?)))
    }

    /// The `represents` of a model field that holds for every object of the type, unless it depends on itself.
    pub(crate) fn representation(&self, ty: Ty, field: FieldId) -> Option<(MethodId, &Expr)> {
        let is_replaced = self.class_jml_below(ty).any(|class| class.value(field).is_some());
        self.stated_value(ty, field)
            .filter(|_| !is_replaced && !self.represented_by(field).0.contains(&field))
    }

    /// The fields that a model field depends on, directly or not: those that a `represents` reads or, in a class
    /// with none, the members of its data group. The flag tells whether that is nothing but fields of its own object,
    /// and the lengths of arrays.
    pub(crate) fn represented_by(&self, model: FieldId) -> (Vec<FieldId>, bool) {
        let (mut fields, mut is_shallow, mut pending) = (Vec::new(), true, vec![model]);
        while let Some(model) = pending.pop() {
            let classes = self.classes().iter().filter_map(|class| self.jml.classes.get(class));
            let mut sources: Vec<&Expr> = classes.clone().filter_map(|class| class.value(model)).collect();
            let members =
                classes.filter(|class| class.value(model).is_none()).flat_map(|class| &class.members);
            for (_, member) in members.filter(|(group, _)| *group == model) {
                match member {
                    Location::One(variable) => sources.push(variable),
                    _ => is_shallow = false,
                }
            }
            for node in descendants(sources.into_iter().map(Node::Expr)) {
                let Node::Expr(expr) = node else { continue };
                match &expr.kind {
                    ExprKind::Field { object, field } => {
                        is_shallow &=
                            object.as_ref().is_some_and(|object| matches!(object.kind, ExprKind::This));
                        if !fields.contains(field) {
                            fields.push(*field);
                            pending.extend(self.is_model(*field).then_some(*field));
                        }
                    }
                    ExprKind::Index { .. } | ExprKind::Call(_) | ExprKind::Unknown(_) => is_shallow = false,
                    _ => {}
                }
            }
        }
        (fields, is_shallow)
    }

    /// The direct members that a data group may have in an object of the type, each with the method to which
    /// its variables belong.
    pub(crate) fn group_members(&self, ty: Ty, group: FieldId) -> Vec<(MethodId, &Location)> {
        let mut members = Vec::new();
        for class in self.class_jml(ty).chain(self.class_jml_below(ty)) {
            let own = class.members.iter().filter(|(own, _)| *own == group);
            members.extend(own.map(|(_, member)| (class.holder, member)));
        }
        members
    }

    /// The model fields whose value may depend on this field.
    pub(crate) fn models_over(&self, field: FieldId) -> Vec<FieldId> {
        let classes = self.classes().iter().filter_map(|class| self.jml.classes.get(class));
        let mut models: Vec<FieldId> = classes
            .flat_map(|class| class.values.iter().map(|it| it.0).chain(class.members.iter().map(|it| it.0)))
            .collect();
        models.sort_unstable();
        models.dedup();
        models.retain(|&model| self.is_model(model) && self.represented_by(model).0.contains(&field));
        models
    }

    /// Every expression in the JML of a class and its supertypes.
    pub(crate) fn class_expressions(&self, class: ClassId) -> impl Iterator<Item = &Expr> {
        self.class_jml(Ty::class(class)).flat_map(|jml| {
            let conditions = jml.conditions.iter().map(|condition| &condition.clause.expr);
            let members = jml.members.iter().flat_map(|(_, member)| location_parts(member));
            conditions.chain(jml.values.iter().map(|(_, value)| value)).chain(members)
        })
    }

    /// The model fields of an object of the class.
    pub(crate) fn model_fields(&self, class: ClassId) -> impl Iterator<Item = FieldId> {
        let fields = self.info(class).ancestors.iter().flat_map(|&owner| &self.class(owner).fields);
        fields.copied().filter(|&field| self.is_model(field) && !self.field(field).is_static)
    }

    /// The ghost fields of an object of the class.
    pub(crate) fn ghost_fields(&self, class: ClassId) -> impl Iterator<Item = FieldId> {
        let fields = self.info(class).ancestors.iter().flat_map(|&owner| &self.class(owner).fields);
        fields.copied().filter(|&field| self.is_ghost(field) && !self.field(field).is_static)
    }
}

impl ClassJml {
    fn value(&self, field: FieldId) -> Option<&Expr> {
        self.values.iter().find(|(own, _)| *own == field).map(|(_, value)| value)
    }
}
