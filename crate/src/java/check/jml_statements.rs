//! JML's statements.
//!
//! They are no part of the Java code: they throw nothing and show nothing about null. So the body gets only an
//! empty block for each, and what it says is kept beside the body, in `Program::jml_statement`.

use super::checker::Checker;
use super::contracts::{lenient, specification};
use super::operators;
use super::typed::without_erasure;
use super::viewpoint::SpecRules;
use crate::java::JmlStatement;
use crate::java::ast::{Conversion, Expr, ExprKind, Stmt, StmtKind};
use crate::java::decl::Origin;
use crate::source::{Problem, Severity, Span};
use crate::syntax::{self, Assignment, BinaryOp, ExprKind as Written, JmlStmt, Variable};
use crate::types::Ty;

const RULES: SpecRules = SpecRules { wraps: false, has_result: false, has_count: true };

pub fn statement<'a>(checker: &mut Checker<'a, '_>, written: &JmlStmt<'a>, span: Span) -> StmtKind {
    let mut condition = |written| lenient(checker, RULES, written, Ty::BOOLEAN.into());
    let statement = match written {
        JmlStmt::Assert(written) => JmlStatement::Assert(condition(written)),
        JmlStmt::Assume(written) => JmlStatement::Assume(condition(written)),
        JmlStmt::Unreachable => JmlStatement::Unreachable,
        JmlStmt::Set(None) | JmlStmt::GhostsWithEffects => JmlStatement::UnknownSet,
        JmlStmt::Set(Some(Assignment { target, op, value })) => {
            let (set, is_broken) =
                specification(checker, RULES, |checker| set(checker, target, Some((*op, value))));
            match set {
                JmlStatement::Set { target, .. } if is_broken => JmlStatement::Set { target, value: None },
                set => set,
            }
        }
        JmlStmt::Ghosts(variables) => {
            return StmtKind::Block(variables.iter().map(|variable| ghost(checker, variable)).collect());
        }
    };
    if matches!(statement, JmlStatement::Assert(_) | JmlStatement::Unreachable) {
        note_if_unchecked(checker, span);
    }
    keep(checker, span, statement);
    StmtKind::Block(Vec::new())
}

/// The body of a lambda is not in the typed tree, so its JML is no part of the method around it.
fn keep(checker: &mut Checker, span: Span, statement: JmlStatement) {
    if !checker.typer.at.is_unseen {
        checker.jml_statements.insert(span, statement);
    }
}

/// Says so if a claim stands in code that is not in the typed tree.
pub fn note_if_unchecked(checker: &mut Checker, span: Span) {
    if checker.typer.at.is_unseen {
        let message =
            "farspec does not check JML in a lambda, or in the initialiser of an anonymous class.".to_owned();
        checker.typer.program.problems.push(Problem { severity: Severity::Note, message, span });
    }
}

fn ghost<'a>(checker: &mut Checker<'a, '_>, variable: &Variable<'a>) -> Stmt {
    let (ty, span) = (checker.typer.resolve(&variable.ty), variable.name.span);
    let value = variable.init.as_ref().map(|init| lenient(checker, RULES, init, ty.clone()));
    let local = checker.locals.add_ghost(variable.name, ty);
    let target = checker.locals.read(local, span).expr;
    keep(checker, span, JmlStatement::Set { target, value });
    Stmt { kind: StmtKind::Block(Vec::new()), span }
}

fn set<'a>(
    checker: &mut Checker<'a, '_>,
    written: &syntax::Expr<'a>,
    value: Option<(Option<BinaryOp>, &syntax::Expr<'a>)>,
) -> JmlStatement {
    // JML's sequences and maps are values, so a write to an element writes the whole variable.
    if let Written::Index(whole, _) = &written.kind
        && checker.value(whole).erased().dims == 0
    {
        return set(checker, whole, None);
    }
    let target = checker.value(written);
    let value = value.filter(|_| target.erased() != Ty::UNKNOWN).map(|(op, value)| match op {
        Some(op) => updated(checker, written, op, value),
        None => checker.assigned(value, &target.ty),
    });
    let target = without_erasure(target.expr);
    match is_ghost(checker, &target) {
        Some(true) => return JmlStatement::Set { target, value },
        Some(false) => checker.report("`set` can change only a `ghost` variable.".to_owned(), written.span),
        None => {}
    }
    JmlStatement::UnknownSet
}

/// The value that `target op= operand` stores. As in Java, a number is narrowed to the variable's type.
fn updated<'a>(
    checker: &mut Checker<'a, '_>,
    target: &syntax::Expr<'a>,
    op: BinaryOp,
    operand: &syntax::Expr<'a>,
) -> Expr {
    let (old, operand) = (checker.value(target), checker.value(operand));
    let (ty, stored) = (old.ty.clone(), checker.types().primitive(old.erased()));
    let mut value = operators::binary(&mut checker.typer, old, op, operand, false);
    if let Some(stored) = stored {
        value = checker.typer.cast(value, stored.into());
    }
    checker.typer.assign(value, &ty)
}

/// Whether a variable is a ghost one, or an element of one. None if it is not resolved.
fn is_ghost(checker: &Checker, variable: &Expr) -> Option<bool> {
    match &variable.kind {
        ExprKind::Local(local) => Some(checker.locals.ghosts.values().any(|ghost| ghost == local)),
        ExprKind::Field { field, .. } => {
            let is_ghost = checker.program().is_ghost(*field);
            (is_ghost || checker.program().field(*field).origin == Origin::Source).then_some(is_ghost)
        }
        ExprKind::Index { array: whole, .. } | ExprKind::Convert(Conversion::Erasure(_), whole) => {
            is_ghost(checker, whole)
        }
        _ => None,
    }
}
