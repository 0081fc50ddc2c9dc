//! The JML among the members of a class. A clause with a mistake is kept, with an unknown value.

use super::checker::Checker;
use super::contracts::{lenient, location, specification};
use super::viewpoint::SpecRules;
use crate::java::ast::{Clause, Location};
use crate::java::class_jml::ClassJml;
use crate::java::generic::Signature;
use crate::java::{ClassCondition, ConditionKind};
use crate::syntax::{self, ClassClause, ClassClauseKind, ExprKind, Name};
use crate::types::{FieldId, MethodId, Ty};

pub fn check<'a>(mut checker: Checker<'a, '_>, clauses: &[ClassClause<'a>]) {
    let (class, program) = (checker.typer.at.class, &mut *checker.typer.program);
    // The class around bare members is checked more than once.
    let holder = program.jml.classes.get(&class).map(|earlier| earlier.holder).unwrap_or_else(|| {
        let method = program.plain_method(class, "<jml>", program.class(class).span);
        MethodId(program.methods.push((method, Signature::default())))
    });
    let mut jml = ClassJml { holder, conditions: Vec::new(), values: Vec::new(), members: Vec::new() };
    for clause in clauses {
        checker.typer.at.is_static = clause.modifiers.is_static;
        checker.typer.program.jml.free.extend(clause.is_free.then_some(clause.span));
        add(&mut checker, clause, &mut jml);
    }
    let program = checker.typer.program;
    program.problems.append(&mut checker.typer.findings.errors);
    program.methods[holder.0].0.locals = checker.locals.declared;
    program.jml.classes.insert(class, jml);
}

fn add<'a>(checker: &mut Checker<'a, '_>, clause: &ClassClause<'a>, jml: &mut ClassJml) {
    let rules = SpecRules::default();
    let (kind, written) = match &clause.kind {
        ClassClauseKind::Invariant(written) => (ConditionKind::Invariant, written),
        ClassClauseKind::Constraint(written) => (ConditionKind::Constraint, written),
        ClassClauseKind::Initially(written) => (ConditionKind::Initially, written),
        ClassClauseKind::Represents(name, value) | ClassClauseKind::GhostValue(name, value) => {
            if let Some(field) = field_named(checker, name) {
                let ty = checker.types().field_type(field).clone();
                jml.values.push((field, lenient(checker, rules, value, ty)));
            }
            return;
        }
        ClassClauseKind::In(fields, groups) => {
            let read = |name: &Name<'a>| syntax::Expr { kind: ExprKind::Name(name.text), span: name.span };
            let members: Vec<_> = fields.iter().map(|name| syntax::Location::One(read(name))).collect();
            return add_members(checker, &members, groups, jml);
        }
        ClassClauseKind::Maps(members, groups) => return add_members(checker, members, groups, jml),
    };
    let expr = lenient(checker, rules, written, Ty::BOOLEAN.into());
    let (is_static, clause) = (clause.modifiers.is_static, Clause { expr, span: clause.span });
    jml.conditions.push(ClassCondition { kind, clause, is_static, holder: jml.holder });
}

fn add_members<'a>(
    checker: &mut Checker<'a, '_>,
    members: &[syntax::Location<'a>],
    groups: &[Name<'a>],
    jml: &mut ClassJml,
) {
    for member in members {
        let (member, is_broken) =
            specification(checker, SpecRules::default(), |checker| location(checker, member));
        let member = if is_broken { Location::Everything } else { member };
        let groups = groups.iter().filter_map(|group| field_named(checker, group));
        jml.members.extend(groups.map(|group| (group, member.clone())));
    }
}

/// None for a field of a class that is not given, and after an error.
fn field_named<'a>(checker: &mut Checker<'a, '_>, name: &Name<'a>) -> Option<FieldId> {
    let class = checker.typer.at.class;
    let field = checker.program().lookup_field(Ty::class(class), name.text);
    // `objectState` is the data group that JML gives every object.
    let may_exist = checker.program().info(class).has_missing_ancestor
        || checker.typer.members().may_have_unread_members()
        || name.text == "objectState";
    if field.is_none() && !may_exist {
        checker.report(format!("`{}` is not declared.", name.text), name.span);
    }
    field
}
