//! Whether an `equals` method turns down a string or a box before it does anything else, as most do.

use crate::java::ast::{BinaryOp, Expr, ExprKind, LocalId, Pattern, Stmt, StmtKind, UnaryOp};
use crate::java::decl::{Body, Origin};
use crate::java::program::Program;
use crate::types::{Constant, MethodId};

pub(super) fn rejects_values(program: &Program, id: MethodId) -> bool {
    let method = program.method(id);
    let Body::Statements(body) = &method.body else { return false };
    method.name == "equals" && run_all(program, body) == Some(Ending::Returns)
}

#[derive(PartialEq, Eq)]
enum Ending {
    Returns,
    GoesOn,
}

/// None where the statements do more than test the argument.
fn run_all(program: &Program, statements: &[Stmt]) -> Option<Ending> {
    let mut endings = statements.iter().map(|stmt| run(program, stmt));
    endings.find(|ending| *ending != Some(Ending::GoesOn)).unwrap_or(Some(Ending::GoesOn))
}

fn run(program: &Program, stmt: &Stmt) -> Option<Ending> {
    match &stmt.kind {
        StmtKind::Block(body) => run_all(program, body),
        StmtKind::Return(Some(value)) => truth(program, value).map(|_| Ending::Returns),
        StmtKind::If { arms, otherwise } => {
            for (condition, then) in arms {
                if truth(program, condition)? {
                    return run(program, then);
                }
            }
            otherwise.as_ref().map_or(Some(Ending::GoesOn), |otherwise| run(program, otherwise))
        }
        _ => None,
    }
}

/// The value of a condition, given that the argument is a string or a box.
fn truth(program: &Program, condition: &Expr) -> Option<bool> {
    match &condition.kind {
        ExprKind::Constant(Constant::Bool(value), _) => Some(*value),
        ExprKind::Unary(UnaryOp::Not, operand) => truth(program, operand).map(|value| !value),
        ExprKind::Matches { value, pattern } if is_argument(value) => {
            let Pattern::Type { ty, .. } = **pattern else { return None };
            (program.class(ty.as_class()?).origin == Origin::Source).then_some(false)
        }
        ExprKind::Chain { first, links } => {
            let (mut value, rest) = match links.split_first()? {
                (link, rest) if matches!(link.op, BinaryOp::Eq | BinaryOp::Ne) => {
                    let differ = differ(program, first, &link.right) || differ(program, &link.right, first);
                    (differ.then_some(link.op == BinaryOp::Ne)?, rest)
                }
                _ => (truth(program, first)?, &links[..]),
            };
            for link in rest {
                value = match link.op {
                    BinaryOp::And => value && truth(program, &link.right)?,
                    BinaryOp::Or => value || truth(program, &link.right)?,
                    _ => return None,
                };
            }
            Some(value)
        }
        _ => None,
    }
}

/// Whether they are the argument and `this` or `null`, or the classes of the argument and of `this`.
fn differ(program: &Program, left: &Expr, right: &Expr) -> bool {
    let (left, right) = class_of(program, left).zip(class_of(program, right)).unwrap_or((left, right));
    is_argument(left) && matches!(right.kind, ExprKind::This | ExprKind::Constant(Constant::Null, _))
}

/// The `e` of `e.getClass()`.
fn class_of<'e>(program: &Program, expr: &'e Expr) -> Option<&'e Expr> {
    let ExprKind::Call(call) = &expr.kind else { return None };
    call.receiver.as_ref().filter(|_| program.method(call.method).name == "getClass" && call.args.is_empty())
}

fn is_argument(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Local(LocalId(0)))
}
