//! The bodies of a class's methods, with all that a constructor runs, and its initialisers.

use super::{Checker, Shared, Typed, flow};
use crate::java::ast::{Expr, ExprKind, LocalId, Stmt, StmtKind};
use crate::java::decl::{Body, Origin};
use crate::java::declare::Declared;
use crate::java::program::Program;
use crate::source::Span;
use crate::syntax::{self, Variable};
use crate::types::{ClassId, FieldId, MethodId, Ty};

pub fn anonymous_with_initializers(program: &Program, classes: &[Declared]) -> Vec<ClassId> {
    let runs_code = |class: &&Declared| {
        !class.syntax.blocks.is_empty() || !initialized_fields(program, class, false).is_empty()
    };
    classes
        .iter()
        .filter(|class| class.syntax.name.is_empty())
        .filter(runs_code)
        .map(|class| class.id)
        .collect()
}

pub fn check_class<'a>(program: &mut Program, shared: &mut Shared<'a>, class: &Declared<'a>) {
    let is_jdk = program.class(class.id).origin == Origin::Jdk;
    for (&id, written) in class.methods.iter().zip(&class.syntax.methods) {
        if !is_jdk || written.contract.span.is_some() {
            Checker::new(program, shared, class, written.modifiers.is_static).method(class, id, written);
        }
    }
    if is_jdk {
        return;
    }
    if let Some(id) = class.implicit_constructor {
        Checker::new(program, shared, class, false).implicit_constructor(class, id);
    }
    Checker::new(program, shared, class, true).static_initializers(class);
    if program.info(class.id).constructors.is_empty() {
        let mut checker = Checker::new(program, shared, class, false);
        checker.is_unseen = true;
        checker.instance_initializers(class);
        checker.program.problems.append(&mut checker.errors);
    }
}

fn initialized_fields<'a>(
    program: &Program,
    class: &Declared<'a>,
    is_static: bool,
) -> Vec<(FieldId, &'a syntax::Expr<'a>)> {
    let fields = class
        .fields
        .iter()
        .zip(&class.syntax.fields)
        .filter(|&(&id, _)| program.field(id).is_static == is_static);
    fields.filter_map(|(&id, field)| Some((id, field.variable.init.as_ref()?))).collect()
}

impl<'a> Checker<'a, '_> {
    fn method(mut self, class: &Declared<'a>, id: MethodId, written: &'a syntax::Method<'a>) {
        let params = if written.is_compact { &class.syntax.components } else { &written.params };
        self.add_parameters(id, params);
        self.enter_parameters();
        let contract = self.contract(&written.contract);
        self.program.methods[id.0].0.contract = contract;
        let body = match &written.body {
            _ if self.program.method(id).origin == Origin::Jdk => Body::Absent,
            syntax::Body::Absent => Body::Absent,
            syntax::Body::Broken(problem) => Body::Broken(problem.clone()),
            syntax::Body::Refused(problem) => Body::Refused(problem.clone()),
            syntax::Body::Statements(statements) if written.returns.is_none() => {
                self.check_constructor_name(written.name);
                Body::Statements(self.constructor(class, statements, written.is_compact, written.name.span))
            }
            syntax::Body::Statements(statements) => {
                Body::Statements(self.method_body(statements, written.span))
            }
        };
        self.finish(id, body);
    }

    fn check_constructor_name(&mut self, name: syntax::Name) {
        if name.text != self.program.class(self.class).name {
            self.report(
                format!(
                    "`{}` needs a result type, or `void`: it is not this class's constructor.",
                    name.text
                ),
                name.span,
            );
        }
    }

    fn add_parameters(&mut self, id: MethodId, written: &[Variable<'a>]) {
        let signature = self.program.generic_signature(id);
        (self.method, self.returns) = (Some(id), signature.returns.clone());
        for ((param, local), ty) in written.iter().zip(&self.program.method(id).locals).zip(&signature.params)
        {
            self.locals.add(param.name.text, local.clone(), ty.clone());
        }
    }

    fn enter_parameters(&mut self) {
        let arity = self.method.map_or(0, |id| self.program.method(id).arity);
        (0..arity as u32).for_each(|index| self.locals.enter(LocalId(index)));
    }

    fn method_body(&mut self, written: &[syntax::Stmt<'a>], span: Span) -> Vec<Stmt> {
        let statements = self.stmts(written);
        if !self.jumps.is_dead && self.returns.erased != Ty::VOID && !self.has_doubtful_flow {
            let closing_brace = Span { start: span.end.saturating_sub(1), ..span };
            self.report(
                "A `return` is missing: the method can get here without a result.".to_owned(),
                closing_brace,
            );
        }
        statements
    }

    fn implicit_constructor(mut self, class: &Declared<'a>, id: MethodId) {
        self.add_parameters(id, &class.syntax.components);
        self.enter_parameters();
        let statements = self.constructor(class, &[], true, self.program.method(id).span);
        self.finish(id, Body::Statements(statements));
    }

    fn constructor(
        &mut self,
        class: &Declared<'a>,
        written: &[syntax::Stmt<'a>],
        sets_components: bool,
        span: Span,
    ) -> Vec<Stmt> {
        let explicit = written.iter().enumerate().take(2).find_map(|(index, stmt)| match &stmt.kind {
            syntax::StmtKind::Construct(construct) => Some((index + 1, construct, stmt.span)),
            _ => None,
        });
        let (start, is_super, delegation) = match explicit {
            Some((start, call, span)) => {
                (start, call.is_super, self.delegation(call.is_super, call.outer.as_ref(), &call.args, span))
            }
            None => (0, true, self.delegation(true, None, &[], span)),
        };
        let mut statements: Vec<Stmt> = delegation.into_iter().map(statement).collect();
        if is_super {
            // Initialisers do not see the constructor's parameters or type parameters.
            self.locals.leave_all();
            let method = self.method.take();
            statements.extend(self.instance_initializers(class));
            self.method = method;
            self.enter_parameters();
        }
        statements.extend(self.stmts(&written[start..]));
        if sets_components {
            for (index, field) in (0..).zip(self.program.info(self.class).components.clone()) {
                let value = self.locals.read(LocalId(index), self.program.field(field).span);
                statements.push(self.initialize(field, value));
            }
        }
        statements
    }

    /// The initialisers of instance fields and the initialiser blocks, in source order.
    fn instance_initializers(&mut self, class: &Declared<'a>) -> Vec<Stmt> {
        let mut statements = Vec::new();
        for (field, init) in initialized_fields(self.program, class, false) {
            let value = self.value_for(init, Some(&self.field_type(field).clone()));
            statements.push(self.initialize(field, value));
        }
        statements.extend(
            class.syntax.blocks.iter().filter(|block| !block.is_static).map(|block| self.stmt(&block.block)),
        );
        statements.sort_by_key(|statement| statement.span.start);
        statements
    }

    fn initialize(&mut self, field: FieldId, value: Typed) -> Stmt {
        let span = self.program.field(field).span;
        let object = Some(Box::new(self.instance(self.class, span).expr));
        let target = Typed::new(ExprKind::Field { object, field }, self.field_type(field).clone(), span);
        let whole = span.to(value.expr.span);
        statement(self.store(target, value, whole).expr)
    }

    fn static_initializers(mut self, class: &Declared<'a>) {
        for (id, init) in initialized_fields(self.program, class, true) {
            let value = self.assigned(init, &self.field_type(id).clone());
            self.program.fields[id.0].0.init = Some(value);
        }
        self.program.problems.append(&mut self.errors);
        if let Some(id) = class.static_initializer {
            let blocks = class.syntax.blocks.iter().filter(|block| block.is_static);
            let statements = blocks.map(|block| self.stmt(&block.block)).collect();
            self.finish(id, Body::Statements(statements));
        }
    }

    fn finish(mut self, id: MethodId, mut body: Body) {
        if let (Body::Statements(statements), true) = (&mut body, self.locals.has_blanks) {
            let bad_reads = flow::reads_before_assignment(statements);
            for (local, span) in bad_reads.into_iter().filter(|_| !self.has_doubtful_flow).collect::<Vec<_>>()
            {
                let name = &self.locals.declared[local.0 as usize].name;
                self.report(format!("`{name}` may have no value here: give it one first."), span);
            }
        }
        if let Some(refusal) = self.refusal {
            self.errors = vec![refusal.clone()];
            body = Body::Refused(refusal);
        } else if let Some(first) = self.errors.iter().min_by_key(|error| error.span) {
            body = Body::Broken(first.clone());
        }
        self.program.problems.append(&mut self.errors);
        let method = &mut self.program.methods[id.0].0;
        (method.body, method.locals) = (body, self.locals.declared);
    }
}

fn statement(value: Expr) -> Stmt {
    Stmt { span: value.span, kind: StmtKind::Expr(value) }
}
