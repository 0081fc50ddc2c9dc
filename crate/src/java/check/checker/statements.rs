//! Statements, and whether each can complete normally (JLS 14.22).

use super::Checker;
use crate::java::ast::{Catch, Expr, LocalId, Resource, Stmt, StmtKind, Try};
use crate::java::check::calls::{self, Site};
use crate::java::check::jml_statements;
use crate::java::check::jumps::{Target, TargetKind};
use crate::java::check::locals::Value;
use crate::java::check::typed::{Qualifier, without_erasure};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written, Name, StmtKind as WrittenStmt, Variable};
use crate::types::Ty;

impl<'a> Checker<'a, '_> {
    /// Statements in the current scope.
    pub fn stmts(&mut self, written: &[syntax::Stmt<'a>]) -> Vec<Stmt> {
        written.iter().map(|statement| self.labelled_stmt(statement, &[])).collect()
    }

    /// A statement in a scope of its own.
    pub fn stmt(&mut self, written: &syntax::Stmt<'a>) -> Stmt {
        let scope = self.locals.mark();
        let statement = self.labelled_stmt(written, &[]);
        self.locals.leave(scope);
        statement
    }

    fn labelled_stmt(&mut self, written: &syntax::Stmt<'a>, labels: &[&'a str]) -> Stmt {
        let span = written.span;
        let kind = match &written.kind {
            WrittenStmt::Block(statements) => self.block(statements),
            WrittenStmt::Declare(variables) => self.declarations(variables),
            WrittenStmt::Expr(value) => self.expression_statement(value),
            WrittenStmt::If(arms, otherwise) => self.if_chain(arms, otherwise.as_deref()),
            WrittenStmt::Switch(switch) => self.switch_statement(switch),
            WrittenStmt::Loop(repetition) => self.repetition(repetition, labels, span),
            WrittenStmt::Labelled(labels, inner) => self.labelled(labels, inner),
            WrittenStmt::Return(value) => self.return_statement(value.as_ref(), span),
            WrittenStmt::Try(attempt) => self.try_statement(attempt),
            WrittenStmt::Synchronized(lock, body) => self.synchronized(lock, body),
            _ => self.simple_stmt(written),
        };
        Stmt { kind, span }
    }

    #[inline(never)]
    fn simple_stmt(&mut self, written: &syntax::Stmt<'a>) -> StmtKind {
        match &written.kind {
            WrittenStmt::Break(name) => {
                return self.jumps.jump(*name, false, written.span, &mut self.typer.findings);
            }
            WrittenStmt::Continue(name) => {
                return self.jumps.jump(*name, true, written.span, &mut self.typer.findings);
            }
            WrittenStmt::Jml(statement) => return jml_statements::statement(self, statement, written.span),
            WrittenStmt::Yield(value) => return self.yield_statement(value, written.span),
            WrittenStmt::Throw(value) => return self.throw(value),
            WrittenStmt::Assert(condition, detail) => return self.assert(condition, detail.as_deref()),
            WrittenStmt::Unreadable(why) => {
                return StmtKind::Unknown { why: why.clone(), locals: Vec::new() };
            }
            WrittenStmt::Class(index) => self.capture_for(self.typer.at.class_at(*index)),
            _ => self.report(
                "A constructor can call another only in its first statement.".to_owned(),
                written.span,
            ),
        }
        StmtKind::Block(Vec::new())
    }

    fn block(&mut self, written: &[syntax::Stmt<'a>]) -> StmtKind {
        let (scope, ghosts) = (self.locals.mark(), self.locals.ghosts.clone());
        let statements = self.stmts(written);
        self.locals.ghosts = ghosts;
        self.locals.leave(scope);
        StmtKind::Block(statements)
    }

    fn declarations(&mut self, variables: &[Variable<'a>]) -> StmtKind {
        let mut declarations = Vec::new();
        for variable in variables {
            let (local, init) = self.local_variable(variable);
            let span = variable.name.span.to(init.as_ref().map_or(variable.name.span, |init| init.span));
            match variables {
                [_] => return StmtKind::Declare(local, init),
                _ => declarations.push(Stmt { kind: StmtKind::Declare(local, init), span }),
            }
        }
        StmtKind::Block(declarations)
    }

    pub fn local_variable(&mut self, variable: &Variable<'a>) -> (LocalId, Option<Expr>) {
        let Some(init) = &variable.init else {
            self.locals.has_unassigned = true;
            let ty = self.typer.resolve(&variable.ty);
            return (self.declare(variable, ty), None);
        };
        let (local, value, ty) = if variable.ty.is_var() {
            let value = self.value(init);
            let ty = if value.erased() == Ty::NULL {
                Type::vague(self.types().object())
            } else {
                value.ty.clone()
            };
            (self.declare(variable, ty.clone()), value, ty)
        } else {
            let ty = self.typer.resolve(&variable.ty);
            (self.declare(variable, ty.clone()), self.value_for(init, Some(&ty)), ty)
        };
        let value = self.typer.initial_value(value, ty, variable.modifiers.is_final);
        self.locals.set_value(local, Value::of(&value));
        (local, Some(value.expr))
    }

    fn expression_statement(&mut self, written: &syntax::Expr<'a>) -> StmtKind {
        match &written.kind {
            Written::Switch(switch) => return self.switch_statement(switch),
            Written::Assign(..) | Written::Step { .. } | Written::Call(_) | Written::New(_) => {}
            _ => self.report(
                "This computes a value and does nothing with it, so it is not a statement.".to_owned(),
                written.span,
            ),
        }
        StmtKind::Expr(without_erasure(self.expr(written, None).expr))
    }

    fn if_chain(
        &mut self,
        written: &[(syntax::Expr<'a>, syntax::Stmt<'a>)],
        otherwise: Option<&syntax::Stmt<'a>>,
    ) -> StmtKind {
        let (scope, was_dead) = (self.locals.mark(), self.jumps.is_dead);
        let (mut arms, mut completes) = (Vec::with_capacity(written.len()), Vec::new());
        for (condition, branch) in written {
            let condition = self.condition(condition);
            let arm = self.locals.mark();
            self.locals.enter_bindings(&condition, true);
            let branch = self.stmt(branch);
            completes.push(!std::mem::replace(&mut self.jumps.is_dead, was_dead));
            self.locals.leave(arm);
            self.locals.enter_bindings(&condition, false);
            arms.push((condition, branch));
        }
        let otherwise = otherwise.map(|branch| Box::new(self.stmt(branch)));
        self.locals.leave(scope);
        let first_completes = completes.first() == Some(&true);
        let rest_completes = !self.jumps.is_dead || completes.iter().skip(1).any(|&completes| completes);
        self.jumps.is_dead = !first_completes && !rest_completes;
        if let Some((condition, _)) = arms.first().filter(|_| first_completes != rest_completes) {
            self.locals.enter_bindings(condition, first_completes);
        }
        StmtKind::If { arms, otherwise }
    }

    fn labelled(&mut self, names: &[&'a str], inner: &syntax::Stmt<'a>) -> StmtKind {
        if let WrittenStmt::Loop(_) = inner.kind {
            return self.labelled_stmt(inner, names).kind;
        }
        let label = self.jumps.enter(TargetKind::Block, names);
        let inner = self.labelled_stmt(inner, &[]);
        self.jumps.leave();
        StmtKind::Labelled(label, Box::new(inner))
    }

    fn return_statement(&mut self, value: Option<&syntax::Expr<'a>>, span: Span) -> StmtKind {
        let returns = self.returns.clone();
        let value = match (value, returns.erased) {
            (None, Ty::VOID | Ty::UNKNOWN) => None,
            (None, ty) => Some(
                self.typer
                    .error(format!("This `return` needs a value of type {}.", self.types().show(ty)), span)
                    .expr,
            ),
            (Some(_), Ty::VOID) => {
                Some(self.typer.error("There is no result to return here.".to_owned(), span).expr)
            }
            (Some(value), _) => Some(self.assigned(value, &returns)),
        };
        self.jumps.is_dead = true;
        StmtKind::Return(value)
    }

    fn throw(&mut self, value: &syntax::Expr<'a>) -> StmtKind {
        let thrown = self.assigned(value, &self.program().known.throwable.into());
        self.jumps.is_dead = true;
        StmtKind::Throw(thrown)
    }

    fn assert(&mut self, condition: &syntax::Expr<'a>, detail: Option<&syntax::Expr<'a>>) -> StmtKind {
        let condition = self.condition(condition);
        let detail = detail.map(|detail| self.value(detail));
        let detail =
            detail.map(
                |detail| {
                    if detail.erased() == Ty::UNKNOWN { self.typer.as_reference(detail) } else { detail }
                },
            );
        StmtKind::Assert { condition, detail: detail.map(|detail| detail.expr) }
    }

    fn synchronized(&mut self, lock: &syntax::Expr<'a>, body: &syntax::Stmt<'a>) -> StmtKind {
        let lock = self.value(lock);
        let lock = self.typer.as_reference(lock).expr;
        StmtKind::Synchronized(lock, Box::new(self.stmt(body)))
    }

    fn try_statement(&mut self, written: &syntax::Try<'a>) -> StmtKind {
        let (scope, was_dead) = (self.locals.mark(), self.jumps.is_dead);
        let before: Vec<_> =
            self.jumps.targets.iter().map(|target| (target.is_broken_out_of, target.is_continued)).collect();
        let resources = written.resources.iter().filter_map(|resource| self.resource(resource)).collect();
        let mut attempt =
            Box::new(Try { resources, body: self.stmt(&written.body), catches: Vec::new(), finally: None });
        self.locals.leave(scope);
        let mut is_dead = std::mem::replace(&mut self.jumps.is_dead, was_dead);
        for catch in &written.catches {
            attempt.catches.push(self.catch(catch));
            is_dead &= std::mem::replace(&mut self.jumps.is_dead, was_dead);
        }
        if let Some(finally) = &written.finally {
            // A jump out of the `try` arrives only if the `finally` lets it pass.
            let swap = |(target, flags): (&mut Target, (bool, bool))| {
                (
                    std::mem::replace(&mut target.is_broken_out_of, flags.0),
                    std::mem::replace(&mut target.is_continued, flags.1),
                )
            };
            let held: Vec<_> = self.jumps.targets.iter_mut().zip(before).map(swap).collect();
            attempt.finally = Some(self.stmt(finally));
            for (target, (breaks, continues)) in
                self.jumps.targets.iter_mut().zip(held).filter(|_| !self.jumps.is_dead)
            {
                target.is_broken_out_of |= breaks;
                target.is_continued |= continues;
            }
        }
        self.jumps.is_dead |= is_dead;
        StmtKind::Try(attempt)
    }

    #[inline(never)]
    fn resource(&mut self, variable: &Variable<'a>) -> Option<Resource> {
        let (local, init) = self.local_variable(variable);
        let span = variable.name.span;
        let site =
            Site { name: Name { text: "close", span }, type_arguments: Vec::new(), args: Vec::new(), span };
        let close =
            calls::call_on(&mut self.typer, Some(Qualifier::Value(self.locals.read(local, span))), site).expr;
        Some(Resource { local, init: init?, close })
    }

    fn catch(&mut self, written: &syntax::Catch<'a>) -> Catch {
        let types: Vec<Type> = written.types.iter().map(|ty| self.typer.resolve(ty)).collect();
        let classes = types.iter().filter_map(|ty| ty.erased.as_class()).collect();
        let throwable = Type::vague(Ty::class(self.program().known.throwable));
        let common = types.into_iter().reduce(|a, b| self.types().least_upper_bound(a, b));
        let ty = common.filter(|ty| ty.erased != self.types().object()).unwrap_or(throwable);
        let (scope, local) = (self.locals.mark(), self.locals.add_bare(written.name, ty));
        self.locals.enter(local);
        let body = self.stmt(&written.body);
        self.locals.leave(scope);
        Catch { classes, local, body, header: written.header }
    }
}
