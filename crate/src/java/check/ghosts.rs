//! JML's `set` statements.
//!
//! A `set` is no part of the Java code: it throws nothing and shows nothing about null. So the body gets only an
//! `Unknown` without effects, and what it writes is kept beside the body, in `Program::ghost_write`.

use super::checker::Checker;
use super::contracts::specification;
use super::typed::{Effects, without_erasure};
use super::viewpoint::SpecRules;
use crate::java::GhostWrite;
use crate::java::ast::{ExprKind, StmtKind};
use crate::java::walk::{Node, descendants};
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written};

pub fn set<'a>(checker: &mut Checker<'a, '_>, target: Option<&syntax::Expr<'a>>, span: Span) -> StmtKind {
    let known = checker.program().problems().len();
    let rules = SpecRules { has_count: true, ..SpecRules::default() };
    let (write, _) = specification(checker, rules, |checker| {
        target.map_or(Some(GhostWrite::Unknown), |target| written_by(checker, target))
    });
    // Only the target is looked at, so the statement is not judged.
    checker.typer.program.problems.truncate(known);
    let Some(write) = write else { return StmtKind::Block(Vec::new()) };
    let why = match write {
        GhostWrite::Variable(_) => "the value that `set` gives a ghost variable is not followed",
        GhostWrite::Unknown => "what this `set` writes is not known",
    };
    checker.typer.program.jml.ghost_writes.insert(span, write);
    StmtKind::Expr(checker.typer.unknown(why.to_owned(), Vec::new(), Effects::None, span).expr)
}

/// None if only a ghost local is written.
fn written_by<'a>(checker: &mut Checker<'a, '_>, target: &syntax::Expr<'a>) -> Option<GhostWrite> {
    match &target.kind {
        Written::Name(name) if checker.locals.ghosts.contains_key(name) => return None,
        // JML's sequences and maps are values, so a write to an element writes the whole variable.
        Written::Index(whole, _) if checker.value(whole).erased().dims == 0 => {
            return written_by(checker, whole);
        }
        _ => {}
    }
    let target = without_erasure(checker.value(target).expr);
    // An initialiser block is checked once for each constructor, and its locals get other numbers each time.
    let is_local = |node| matches!(node, Node::Expr(expr) if matches!(expr.kind, ExprKind::Local(_)));
    let is_ambiguous = checker.typer.at.method.is_none() && descendants([Node::Expr(&target)]).any(is_local);
    Some(match target.kind {
        ExprKind::Field { field, .. } if checker.program().is_ghost(field) && !is_ambiguous => {
            GhostWrite::Variable(target)
        }
        ExprKind::Index { .. } if !is_ambiguous => GhostWrite::Variable(target),
        _ => GhostWrite::Unknown,
    })
}
