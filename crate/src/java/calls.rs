//! Which methods of the sources call which.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Program;
use super::ast::ExprKind;
use super::decl::{Body, Method};
use super::walk::{Node, descendants};
use crate::types::MethodId;

/// Every statement and expression in the body of a method.
pub(crate) fn nodes(method: &Method) -> impl Iterator<Item = Node<'_>> {
    let body = if let Body::Statements(body) = &method.body { &body[..] } else { &[] };
    descendants(body.iter().map(Node::Stmt))
}

/// The methods that a call or a `new` may run: the one that it names, and its overrides in the sources.
pub(crate) fn targets(program: &Program, node: Node<'_>) -> impl Iterator<Item = MethodId> {
    let (named, overriders) = match node {
        Node::Expr(expr) => match &expr.kind {
            ExprKind::Call(call) if call.is_virtual => (Some(call.method), program.overriders(call.method)),
            ExprKind::Call(call) => (Some(call.method), &[][..]),
            ExprKind::New { constructor, .. } => (Some(*constructor), &[][..]),
            _ => (None, &[][..]),
        },
        _ => (None, &[][..]),
    };
    named.into_iter().chain(overriders.iter().copied())
}

/// For each method, those that may call it.
pub(crate) struct Callers(FxHashMap<MethodId, Vec<MethodId>>);

impl Callers {
    pub(crate) fn of(program: &Program) -> Callers {
        let mut callers = FxHashMap::<_, Vec<_>>::default();
        for &caller in program.methods() {
            for callee in nodes(program.method(caller)).flat_map(|node| targets(program, node)) {
                callers.entry(callee).or_default().push(caller);
            }
        }
        Callers(callers)
    }

    /// The given methods, and all that may call one of them, directly or not.
    pub(crate) fn above(&self, methods: impl IntoIterator<Item = MethodId>) -> FxHashSet<MethodId> {
        let (mut pending, mut found) = (Vec::from_iter(methods), FxHashSet::default());
        while let Some(method) = pending.pop() {
            if found.insert(method) {
                pending.extend(self.0.get(&method).into_iter().flatten());
            }
        }
        found
    }
}
