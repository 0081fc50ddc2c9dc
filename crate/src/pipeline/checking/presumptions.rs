//! Invariants that a callee's proof takes for granted, though its callers are not asked for them: those of the objects
//! that it reaches through others, and those that only the class of an override has. A caller that rests on such a
//! proof may have broken one.

use rustc_hash::FxHashMap;

use super::method::Decided;
use crate::check::proof::{Attempted, Proofs};
use crate::duty::Duties;
use crate::java::Program;
use crate::java::ast::{Expr, ExprKind};
use crate::java::calls::nodes;
use crate::java::walk::{Node, descendants};
use crate::sp::proof::Reliance;
use crate::types::MethodId;

/// Notes where the proofs of a method rest on such invariants. That is an assumption if the method assigns
/// something that an invariant reads.
pub(super) fn add(proofs: &mut Proofs, duties: Duties<'_>, decided: &FxHashMap<MethodId, Decided>) {
    let presumes = |one: &&Reliance| {
        let callee = decided.get(&one.method);
        callee.is_some_and(|callee| callee.proofs.presumes_invariants) || has_more_invariants(duties, one)
    };
    for attempted in proofs.duties.values_mut() {
        let Attempted::Proved { reliances, assumptions, .. } = attempted else { continue };
        let Some(reliance) = reliances.iter().find(presumes) else { continue };
        proofs.presumes_invariants = true;
        if may_break_invariants(duties) {
            let name = &duties.program.method(reliance.method).name;
            assumptions.push(format!("that all the objects that `{name}` reaches meet their invariants"));
        }
    }
}

/// Whether the method that runs is an override that assumes more than the method that the call names.
fn has_more_invariants(caller: Duties<'_>, reliance: &Reliance) -> bool {
    let program = caller.program;
    let invariants = |id| {
        let all = Duties { program, id }.invariants_on_entry().into_iter();
        all.map(|(subject, invariant)| (subject, invariant.clause.span)).collect::<Vec<_>>()
    };
    let assumed = if reliance.method == caller.id { Vec::new() } else { invariants(reliance.method) };
    !assumed.is_empty()
        && expressions(nodes(program.method(caller.id))).any(|expr| match &expr.kind {
            ExprKind::Call(call) if expr.span == reliance.from && call.method != reliance.method => {
                let owed = invariants(call.method);
                assumed.iter().any(|one| !owed.contains(one))
            }
            _ => false,
        })
}

fn may_break_invariants(duties: Duties<'_>) -> bool {
    expressions(nodes(duties.program.method(duties.id))).any(|expr| match &expr.kind {
        ExprKind::Assign { target, .. } | ExprKind::Update { target, .. } => {
            is_read_by_a_class(duties.program, target)
        }
        _ => false,
    })
}

/// Whether the JML of some class reads this field, or an element of this type.
fn is_read_by_a_class(program: &Program, target: &Expr) -> bool {
    let clauses = program.classes().iter().flat_map(|&class| program.class_expressions(class));
    expressions(descendants(clauses.map(Node::Expr))).any(|read| match (&read.kind, &target.kind) {
        (ExprKind::Field { field, .. }, ExprKind::Field { field: written, .. }) => field == written,
        (ExprKind::Index { .. }, ExprKind::Index { .. }) => read.ty == target.ty,
        _ => false,
    })
}

fn expressions<'p>(nodes: impl Iterator<Item = Node<'p>>) -> impl Iterator<Item = &'p Expr> {
    nodes.filter_map(|node| if let Node::Expr(expr) = node { Some(expr) } else { None })
}
