//! Whether a method plainly has no effect: neither it nor anything that it calls assigns a field or an
//! element, or has a `throw`.
//!
//! This reads the syntax tree and not the inferred contract. A contract may not be there yet, since an
//! `equals` can itself use the collection that calls it.

use rustc_hash::FxHashSet;

use super::Callbacks;
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, Link, LoopKind, StmtKind};
use crate::java::decl::{Body, Origin};
use crate::java::program::Program;
use crate::java::walk::{Node, descendants};
use crate::types::{Constant, Hierarchy, MethodId, Ty};

/// The JDK's methods with these names only pass the question on to methods with these names.
const COMPARISONS: &[&str] = &["equals", "hashCode", "compareTo", "compare"];

pub(super) fn is_harmless(program: &Program, callbacks: &Callbacks, method: MethodId) -> bool {
    let is_too_early = program.method(method).name == "fillInStackTrace";
    let mut search = Search { program, callbacks, is_too_early, pending: vec![method] };
    let mut seen = FxHashSet::default();
    while let Some(next) = search.pending.pop() {
        if seen.insert(next) && !search.allows_method(next) {
            return false;
        }
    }
    true
}

struct Search<'a> {
    program: &'a Program,
    callbacks: &'a Callbacks,
    /// Whether it runs before its object's fields are set, so that using one may throw.
    is_too_early: bool,
    /// The methods of the sources that may be called, and are still to be read.
    pending: Vec<MethodId>,
}

impl Search<'_> {
    fn allows_method(&mut self, id: MethodId) -> bool {
        let program = self.program;
        match &program.method(id).body {
            Body::Statements(body) => descendants(body.iter().map(Node::Stmt)).all(|node| self.allows(node)),
            Body::Absent => program.generic_signature(id).is_abstract,
            Body::Broken(_) | Body::Refused(_) => false,
        }
    }

    fn allows(&mut self, node: Node<'_>) -> bool {
        match node {
            Node::Expr(expr) => self.allows_expression(expr),
            Node::Stmt(stmt) => match &stmt.kind {
                StmtKind::Throw(_) | StmtKind::Assert { .. } | StmtKind::Unknown { .. } => false,
                StmtKind::Loop(code) if matches!(code.kind, LoopKind::EachItem { .. }) => {
                    self.callbacks.named("iterator").is_empty()
                }
                _ => true,
            },
            Node::Switch(_) => true,
        }
    }

    fn allows_expression(&mut self, expr: &Expr) -> bool {
        let is_local = |target: &Expr| matches!(target.kind, ExprKind::Local(_));
        match &expr.kind {
            ExprKind::Assign { target, .. } => is_local(target),
            ExprKind::Update { target, link, .. } => is_local(target) && self.allows_link(target.ty, link),
            ExprKind::Chain { first, links } => links.iter().all(|link| self.allows_link(first.ty, link)),
            ExprKind::Convert(Conversion::Text, value) => self.is_value(value.ty),
            ExprKind::Call(call) => self.allows_call(call.method, call.is_virtual),
            ExprKind::New { constructor, .. } => self.allows_call(*constructor, false),
            ExprKind::Field { object: Some(_), .. } => !self.is_too_early,
            ExprKind::Unknown(unknown) => !unknown.has_effects,
            _ => true,
        }
    }

    fn allows_link(&self, first: Ty, link: &Link) -> bool {
        match link.op {
            BinaryOp::Concat => self.is_value(first),
            BinaryOp::Div | BinaryOp::Rem if link.ty.is_integral() => {
                matches!(link.right.kind, ExprKind::Constant(Constant::Int(divisor), _) if divisor != 0)
            }
            _ => true,
        }
    }

    fn allows_call(&mut self, id: MethodId, is_virtual: bool) -> bool {
        let (program, callee) = (self.program, self.program.method(id));
        if is_virtual {
            if program.has_unseen_overriders(id) {
                return false;
            }
            self.pending.extend(program.overriders(id));
        }
        if callee.origin != Origin::Jdk {
            self.pending.push(id);
            return true;
        }
        let takes_values = program.parameter_types(id).all(|ty| self.is_value(ty));
        if callee.marks.purity.is_some() && (takes_values || self.is_value(Ty::class(callee.class))) {
            // `String.valueOf` and `String.format` call `toString`.
            return takes_values || !callee.is_static;
        }
        let is_comparison = COMPARISONS.contains(&callee.name.as_str());
        if is_comparison {
            self.pending.extend(self.callbacks.named(&callee.name));
        }
        is_comparison
            || ["fillInStackTrace", "isAssignableFrom", "isInstance"].contains(&callee.name.as_str())
    }

    /// Whether the type is primitive, `String` or a box, so that no code of the sources runs on its values.
    fn is_value(&self, ty: Ty) -> bool {
        ty != Ty::UNKNOWN
            && (!ty.is_reference() || ty == self.program.string() || self.program.known.unboxed(ty).is_some())
    }
}
