//! The typed tree has no bodies for lambdas and method references, so their duties get a note and no verdict.

use std::collections::BTreeSet;

use super::initialisation::in_static_fields;
use crate::annotation::words;
use crate::duty::Duties;
use crate::java::ast::{Expr, ExprKind};
use crate::java::calls::nodes;
use crate::java::decl::Body;
use crate::java::walk::Node;
use crate::source::{Problem, Severity, Span};
use crate::sp::Context;
use crate::types::{ClassId, Hierarchy, MethodId, Ty};

pub(super) fn notes(context: &Context<'_>, class: ClassId) -> Vec<Problem> {
    let program = context.program;
    if !program.has_any_jml() {
        return Vec::new();
    }
    let bodies = program.class(class).methods.iter().flat_map(|&id| nodes(program.method(id)));
    let function = |node| match node {
        Node::Expr(Expr { kind: ExprKind::Function { .. }, ty, span }) => Some((*span, *ty)),
        _ => None,
    };
    // Each constructor has the initialisers of the fields.
    let all: BTreeSet<_> = bodies.chain(in_static_fields(program, class)).filter_map(function).collect();
    let note = |(span, ty)| {
        let duty = program.methods().iter().find_map(|&id| duty_towards(context, id, span, ty))?;
        let message = format!("farspec does not check that this function {duty}.");
        Some(Problem { severity: Severity::Note, message, span })
    };
    all.into_iter().filter_map(note).collect()
}

/// What the function at `span`, whose type is `ty`, owes to the JML of a method.
fn duty_towards(context: &Context<'_>, id: MethodId, span: Span, ty: Ty) -> Option<String> {
    let (program, method) = (context.program, context.program.method(id));
    let duties = Duties { program, id };
    let is_implemented = matches!(method.body, Body::Absent)
        && program.has_unseen_overriders(id)
        && program.is_subtype(ty, Ty::class(method.class));
    if is_implemented && !duties.stated().is_empty() {
        return Some(format!("keeps the contract of `{}`", method.name));
    }
    let is_called =
        program.unseen().calls.contains(&id) && words(context.text(span)).contains(&method.name.as_str());
    (is_called && duties.has_precondition()).then(|| format!("meets the precondition of `{}`", method.name))
}
