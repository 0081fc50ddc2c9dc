//! Where the casts that javac inserts for generics may fail.
//!
//! They cannot while every generic type holds what it says. An unchecked cast or a raw type can break that,
//! which the JLS calls heap pollution.

use rustc_hash::FxHashSet;

use super::Program;
use super::ast::{Conversion, Expr, ExprKind, LoopKind, StmtKind};
use super::calls::{Callers, nodes};
use super::decl::{Method, Origin};
use super::walk::Node;
use crate::source::Span;
use crate::types::{ClassId, MethodId, Ty};

#[derive(Default)]
pub(crate) struct Pollution {
    /// The methods that have an unchecked operation, or may call one that has.
    polluting: FxHashSet<MethodId>,
    /// The methods that have an inserted cast, or may call one that has.
    casting: FxHashSet<MethodId>,
}

impl Pollution {
    pub(crate) fn of(program: &Program) -> Pollution {
        if program.unchecked.is_empty() {
            return Pollution::default();
        }
        let (callers, methods) = (Callers::of(program), || program.methods().iter().copied());
        let is_unchecked = |&id: &MethodId| {
            let method = program.method(id);
            program.unchecked.contains(&(method.class, Some(id)))
                || method.is_constructor && program.unchecked.contains(&(method.class, None))
        };
        let casts = |&id: &MethodId| nodes(program.method(id)).any(has_inserted_cast);
        Pollution {
            polluting: callers.above(methods().filter(is_unchecked)),
            casting: callers.above(methods().filter(casts)),
        }
    }

    /// Whether the inserted casts of this method must be checked.
    pub(crate) fn may_pollute(&self, method: MethodId) -> bool {
        self.polluting.contains(&method)
    }

    /// Whether the contract of this method rests on inserted casts that were not checked.
    pub(crate) fn trusts_generics(&self, method: MethodId) -> bool {
        self.casting.contains(&method) && !self.may_pollute(method)
    }
}

impl Program {
    /// Whether the class uses an unchecked cast or a raw type.
    pub(crate) fn has_unchecked_code(&self, class: ClassId) -> bool {
        self.unchecked.iter().any(|&(owner, _)| owner == class)
    }
}

/// Whether the operand of an inserted cast is a `T[]` of the sources. Such an array is often really an
/// `Object[]`, whatever `T` is, so its cast is never trusted.
pub(crate) fn is_generic_array(program: &Program, operand: &Expr) -> bool {
    let is_library = |method| program.method(method).origin == Origin::Jdk;
    operand.ty.dims > 0 && !matches!(&operand.kind, ExprKind::Call(call) if is_library(call.method))
}

fn has_inserted_cast(node: Node<'_>) -> bool {
    let conversions = match node {
        Node::Expr(Expr { kind: ExprKind::Convert(conversion, _), .. }) => std::slice::from_ref(conversion),
        Node::Expr(Expr { kind: ExprKind::Update { link, .. }, .. }) => &link.convert,
        Node::Stmt(stmt) => match &stmt.kind {
            StmtKind::Loop(code) => item_conversions(&code.kind),
            _ => &[],
        },
        _ => &[],
    };
    conversions.iter().any(|conversion| matches!(conversion, Conversion::Erasure(_)))
}

fn item_conversions(kind: &LoopKind) -> &[Conversion] {
    match kind {
        LoopKind::EachElement { convert, .. } | LoopKind::EachItem { convert, .. } => convert,
        LoopKind::While { .. } | LoopKind::Do { .. } => &[],
    }
}

/// Whether javac certainly casts the generic value at `span` to `ty`. It does where the value is used at that
/// type. Elsewhere it may cast to a supertype, or not at all.
pub(crate) fn is_certainly_cast(program: &Program, method: &Method, span: Span, ty: Ty) -> bool {
    let is_it = |value: &Expr| {
        value.span == span && matches!(value.kind, ExprKind::Convert(Conversion::Erasure(to), _) if to == ty)
    };
    nodes(method).any(|node| match node {
        Node::Expr(expr) => match &expr.kind {
            ExprKind::Field { object: Some(used), field } => is_it(used) && !program.field(*field).is_static,
            ExprKind::Length(used)
            | ExprKind::Index { array: used, .. }
            | ExprKind::Convert(Conversion::Unbox(_), used) => is_it(used),
            ExprKind::Assign { target, value } => is_it(value) && target.ty == ty,
            ExprKind::Call(call) => {
                let mut args = call.args.iter().zip(program.parameter_types(call.method));
                call.receiver.as_ref().is_some_and(is_it) && !program.method(call.method).is_static
                    || args.any(|(arg, declared)| is_it(arg) && declared == ty)
            }
            _ => false,
        },
        Node::Stmt(stmt) => match &stmt.kind {
            StmtKind::Declare(local, Some(value)) => is_it(value) && method.locals[local.0 as usize].ty == ty,
            StmtKind::Return(Some(value)) => is_it(value) && method.returns == ty,
            StmtKind::Loop(code) => match &code.kind {
                LoopKind::EachElement { array, .. } if is_it(array) => true,
                LoopKind::EachElement { local, .. } | LoopKind::EachItem { local, .. } => {
                    let declared = method.locals[local.0 as usize].ty;
                    code.header == span && (declared == ty || !declared.is_reference())
                }
                _ => false,
            },
            _ => false,
        },
        Node::Switch(_) => false,
    })
}
