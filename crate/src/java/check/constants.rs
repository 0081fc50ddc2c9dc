//! The values of constant fields (JLS 4.12.4), which may name each other in any order and across files.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Shared;
use super::checker::Checker;
use super::locals::Value;
use super::types::is_primitive;
use crate::java::declare::Declared;
use crate::java::program::Program;
use crate::syntax::{self, ExprKind as Written};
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

impl Progress {
    /// What is known of a field's value so far. An untried field is noted as wanted.
    pub fn value_of(&mut self, program: &Program, id: FieldId) -> Value {
        let field = program.field(id);
        match &field.constant {
            Some((value, spelling)) => Value::Constant(value.clone(), spelling.clone()),
            None if !field.is_final => Value::Variable,
            None if self.undecided.contains(&id) => Value::PerhapsConstant,
            None => {
                self.wanted.extend(self.untried.get(&id));
                Value::Variable
            }
        }
    }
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
            try_field(program, shared, class, id, init);
        }
        if shared.constants.wanted.is_empty() {
            initializers.remove(&id);
            pending.pop();
        }
        pending.append(&mut shared.constants.wanted);
    }
}

fn try_field<'a>(
    program: &mut Program,
    shared: &mut Shared<'a>,
    class: &Declared,
    id: FieldId,
    init: &syntax::Expr<'a>,
) {
    let mut checker = Checker::new(program, shared, class, false);
    let (value, ty) = (checker.value(init), checker.types().field_type(id).clone());
    match Value::of(&checker.typer.initial_value(value, ty, true)) {
        _ if !shared.constants.wanted.is_empty() => {}
        Value::Constant(value, spelling) => program.fields[id.0].0.constant = Some((value, spelling)),
        Value::PerhapsConstant => drop(shared.constants.undecided.insert(id)),
        Value::Variable => {}
    }
}

fn has_constant_form(written: &syntax::Expr) -> bool {
    match &written.kind {
        Written::Literal(_) | Written::Name(_) | Written::Unreadable(_) => true,
        Written::Select(inner, _) | Written::Unary(_, inner) | Written::Cast(_, inner) => {
            has_constant_form(inner)
        }
        Written::Chain(first, links) => {
            has_constant_form(first) && links.iter().all(|(_, right)| has_constant_form(right))
        }
        Written::Conditional(arms, otherwise) => {
            arms.iter().all(|(test, value)| has_constant_form(test) && has_constant_form(value))
                && has_constant_form(otherwise)
        }
        _ => false,
    }
}
