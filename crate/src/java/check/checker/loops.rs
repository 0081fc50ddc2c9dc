//! Loops, with the user's invariants.

use super::Checker;
use crate::java::ast::{Expr, ExprKind, Loop, LoopKind, LoopSpec, Stmt, StmtKind};
use crate::java::check::contracts;
use crate::java::check::jumps::TargetKind;
use crate::java::check::typed::{Effects, Typed};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, Name, Variable};
use crate::types::{Constant, Ty};

impl<'a> Checker<'a, '_> {
    pub fn repetition(&mut self, written: &syntax::Loop<'a>, labels: &[&'a str], span: Span) -> StmtKind {
        let (scope, was_dead) = (self.locals.mark(), self.jumps.is_dead);
        let (mut repetition, first) = self.loop_header(written, labels, span);
        repetition.body = self.stmt(&written.body);
        if let Some(first) = first {
            let rest = std::mem::replace(&mut repetition.body.kind, StmtKind::Block(Vec::new()));
            repetition.body.kind =
                StmtKind::Block(vec![*first, Stmt { kind: rest, span: written.body.span }]);
        }
        let is_test_dead =
            self.jumps.is_dead && !self.jumps.targets.last().is_some_and(|target| target.is_continued);
        self.loop_footer(&written.kind, &mut repetition.kind);
        self.locals.leave(scope);
        let test = match &repetition.kind {
            LoopKind::While { test, .. } => test.as_ref(),
            LoopKind::Do { test } => Some(test),
            _ => None,
        };
        self.jumps.is_dead = match &repetition.kind {
            LoopKind::While { .. } => was_dead || test.is_none_or(is_true),
            LoopKind::Do { test } => is_test_dead || is_true(test),
            _ => was_dead,
        };
        let is_left_by_test = self.jumps.leave().is_some_and(|target| !target.is_broken_out_of);
        test.filter(|_| is_left_by_test).inspect(|test| self.locals.enter_bindings(test, false));
        StmtKind::Loop(repetition)
    }

    /// All that comes before the body, and perhaps a statement that must start it.
    #[inline(never)]
    fn loop_header(
        &mut self,
        written: &syntax::Loop<'a>,
        labels: &[&'a str],
        span: Span,
    ) -> (Box<Loop>, Option<Box<Stmt>>) {
        let mut in_scope = self.locals.in_scope();
        let (kind, first) = match &written.kind {
            syntax::LoopKind::While { init, test, .. } => {
                let init = self.stmts(init);
                in_scope = self.locals.in_scope();
                (
                    LoopKind::While {
                        init,
                        test: test.as_ref().map(|test| self.condition(test)),
                        update: Vec::new(),
                    },
                    None,
                )
            }
            // The test of a `do` loop is checked after its body.
            syntax::LoopKind::Do(_) => (
                LoopKind::Do { test: Typed::of_constant(Constant::Bool(true), Ty::BOOLEAN, span).expr },
                None,
            ),
            syntax::LoopKind::Each(variable, source) => self.each(variable, source),
        };
        let spec = if written.clauses.is_empty() {
            LoopSpec::default()
        } else {
            contracts::loop_spec(self, &written.clauses)
        };
        if let LoopKind::While { test: Some(test), .. } = &kind {
            self.locals.enter_bindings(test, true);
        }
        let label = self.jumps.enter(TargetKind::Loop, labels);
        let body = Stmt { kind: StmtKind::Block(Vec::new()), span };
        (
            Box::new(Loop { label, kind, body, spec, header: written.header, anchor: span.start, in_scope }),
            first,
        )
    }

    fn loop_footer(&mut self, written: &syntax::LoopKind<'a>, kind: &mut LoopKind) {
        match (written, kind) {
            (syntax::LoopKind::While { update: written, .. }, LoopKind::While { update, .. }) => {
                *update = self.stmts(written)
            }
            (syntax::LoopKind::Do(written), LoopKind::Do { test }) => *test = self.condition(written),
            _ => {}
        }
    }

    fn each(&mut self, variable: &Variable<'a>, written: &syntax::Expr<'a>) -> (LoopKind, Option<Box<Stmt>>) {
        let (source, span) = (self.value(written), written.span);
        let declared = (!variable.ty.is_var()).then(|| self.typer.resolve(&variable.ty));
        self.typer.assumptions().suggest_source_of_items(&source.expr, declared.as_ref());
        let source = self.typer.as_reference(source);
        let item = source.ty.element().unwrap_or_else(|| self.item_type(&source));
        let ty = declared.unwrap_or_else(|| item.clone());
        let stored = source.erased().element().unwrap_or(self.types().object());
        let steps = self
            .typer
            .steps(stored, span, |typer, value| typer.assign(typer.types().narrowed(value, item), &ty));
        let named = self.declare(variable, ty.clone());
        // Where the conversion is not known, a nameless local takes the item and the variable gets any value.
        let first = steps.is_none().then(|| {
            let why = "the type of this loop's items is not known".to_owned();
            let value = self.typer.unknown_of(ty, why, Vec::new(), Effects::Any, span).expr;
            Box::new(Stmt { kind: StmtKind::Declare(named, Some(value)), span })
        });
        let local = if steps.is_some() {
            named
        } else {
            self.locals.add_bare(Name { text: "", span }, stored.into())
        };
        let convert = steps.unwrap_or_default();
        let kind = match source.erased().dims {
            0 => LoopKind::EachItem { local, iterable: source.expr, convert },
            _ => LoopKind::EachElement { local, array: source.expr, convert },
        };
        (kind, first)
    }

    fn item_type(&mut self, source: &Typed) -> Type {
        let iterable = self.program().known.iterable;
        if self.program().subtype(source.erased(), Ty::class(iterable)) == Some(false)
            && !self.types().is_doubtful(&source.ty)
        {
            let hint = if source.erased() == self.types().string() { " Use `toCharArray()`." } else { "" };
            let message = format!(
                "This loop needs an array or an `Iterable`, not {}.{hint}",
                self.types().show(source.erased())
            );
            self.typer.findings.mismatch(message, source.expr.span);
        }
        let item = self.program().bindings(&source.ty, iterable).pop();
        item.map_or(Type::vague(self.types().object()), |(_, item)| item.upper())
    }
}

fn is_true(test: &Expr) -> bool {
    matches!(test.kind, ExprKind::Constant(Constant::Bool(true), _))
}
