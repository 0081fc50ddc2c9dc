//! The values of constant fields (JLS 4.12.4), which may name each other in any order and across files.

use rustc_hash::{FxHashMap, FxHashSet};

use super::conversions::is_primitive;
use super::locals::Value;
use super::{Checker, Shared};
use crate::java::declare::Declared;
use crate::java::program::Program;
use crate::syntax::{Expr, ExprKind};
use crate::types::{FieldId, Ty};

#[derive(Default)]
pub struct Progress {
    /// The fields that may be constants and have not been tried.
    untried: FxHashSet<FieldId>,
    /// Those of them that the current initialiser named.
    wanted: Vec<FieldId>,
    /// The fields whose initialisers name something missing.
    undecided: FxHashSet<FieldId>,
}

/// An initialiser that names an untried field is tried again after it, so no chain of fields recurses.
pub fn evaluate<'a>(program: &mut Program, shared: &mut Shared<'a>, classes: &[Declared<'a>]) {
    let mut initializers = FxHashMap::default();
    let mut pending = Vec::new();
    for class in classes {
        for (&id, written) in class.fields.iter().zip(&class.syntax.fields) {
            let field = program.field(id);
            let may_hold_constant =
                field.is_final && (is_primitive(field.ty) || field.ty == Ty::class(program.known.string));
            if let Some(init) =
                written.variable.init.as_ref().filter(|init| may_hold_constant && has_constant_form(init))
            {
                initializers.insert(id, (class, init));
                pending.push(id);
            }
        }
    }
    shared.constants.untried.extend(&pending);
    pending.reverse();
    while let Some(&id) = pending.last() {
        shared.constants.untried.remove(&id);
        if let Some(&(class, init)) = initializers.get(&id) {
            try_field(Checker::new(program, shared, class, false), id, init);
        }
        if shared.constants.wanted.is_empty() {
            initializers.remove(&id);
            pending.pop();
        }
        pending.append(&mut shared.constants.wanted);
    }
}

fn try_field<'a>(mut checker: Checker<'a, '_>, id: FieldId, init: &Expr<'a>) {
    let (value, ty) = (checker.value(init), checker.field_type(id).clone());
    match Value::of(&checker.initial_value(value, ty, true)) {
        _ if !checker.shared.constants.wanted.is_empty() => {}
        Value::Constant(value, spelling) => checker.program.fields[id.0].0.constant = Some((value, spelling)),
        Value::PerhapsConstant => drop(checker.shared.constants.undecided.insert(id)),
        Value::Variable => {}
    }
}

fn has_constant_form(written: &Expr) -> bool {
    match &written.kind {
        ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Unreadable(_) => true,
        ExprKind::Select(inner, _) | ExprKind::Unary(_, inner) | ExprKind::Cast(_, inner) => {
            has_constant_form(inner)
        }
        ExprKind::Chain(first, links) => {
            has_constant_form(first) && links.iter().all(|(_, right)| has_constant_form(right))
        }
        ExprKind::Conditional(arms, otherwise) => {
            arms.iter().all(|(test, value)| has_constant_form(test) && has_constant_form(value))
                && has_constant_form(otherwise)
        }
        _ => false,
    }
}

impl Checker<'_, '_> {
    pub(super) fn value_of(&mut self, id: FieldId) -> Value {
        let (field, progress) = (self.program.field(id), &mut self.shared.constants);
        match &field.constant {
            Some((value, spelling)) => Value::Constant(value.clone(), spelling.clone()),
            None if !field.is_final => Value::Variable,
            None if progress.undecided.contains(&id) => Value::PerhapsConstant,
            None => {
                progress.wanted.extend(progress.untried.get(&id));
                Value::Variable
            }
        }
    }
}
