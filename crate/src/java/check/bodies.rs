//! The bodies of a class's methods, with all that a constructor runs, and its initialisers.

use super::checker::Checker;
use super::typed::Typed;
use super::typer::Typer;
use super::viewpoint::SpecRules;
use super::{Shared, assignments, class_clauses, contracts, flow};
use crate::java::ast::{Expr, ExprKind, LocalId, Stmt, StmtKind};
use crate::java::decl::{Body, Origin};
use crate::java::declare::Declared;
use crate::java::program::Program;
use crate::source::Span;
use crate::syntax::{self, Spot, Variable};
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
            method(Checker::new(program, shared, class, written.modifiers.is_static), class, id, written);
        }
    }
    if is_jdk {
        return;
    }
    if let Some(id) = class.implicit_constructor {
        implicit_constructor(Checker::new(program, shared, class, false), class, id);
    }
    static_initializers(Checker::new(program, shared, class, true), class);
    if !class.syntax.clauses.is_empty() {
        class_clauses::check(Checker::new(program, shared, class, false), &class.syntax.clauses);
    }
    if program.info(class.id).constructors.is_empty() {
        let mut checker = Checker::new(program, shared, class, false);
        checker.typer.at.is_unseen = true;
        instance_initializers(&mut checker, class);
        checker.typer.program.problems.append(&mut checker.typer.findings.errors);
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

fn method<'a>(
    mut checker: Checker<'a, '_>,
    class: &Declared<'a>,
    id: MethodId,
    written: &'a syntax::Method<'a>,
) {
    let params = if written.is_compact { &class.syntax.components } else { &written.params };
    add_parameters(&mut checker, id, params);
    enter_parameters(&mut checker);
    let contract = contracts::contract(&mut checker, &written.contract);
    checker.typer.program.methods[id.0].0.contract = contract;
    if written.contract.spot != Spot::Last {
        checker.typer.program.jml.spots.insert(id, written.contract.spot);
    }
    let body = match &written.body {
        _ if checker.program().method(id).origin == Origin::Jdk => Body::Absent,
        syntax::Body::Absent => Body::Absent,
        syntax::Body::Broken(problem) => Body::Broken(problem.clone()),
        syntax::Body::Refused(problem) => Body::Refused(problem.clone()),
        syntax::Body::Statements(statements) if written.modifiers.traits.is_model => {
            model_body(&mut checker, statements, written.span)
        }
        syntax::Body::Statements(statements) if written.returns.is_none() => {
            check_constructor_name(&mut checker, written.name);
            let span = written.name.span;
            Body::Statements(constructor(&mut checker, class, statements, written.is_compact, span))
        }
        syntax::Body::Statements(statements) => {
            Body::Statements(method_body(&mut checker, statements, written.span))
        }
    };
    finish(checker, id, body);
}

fn check_constructor_name(checker: &mut Checker, name: syntax::Name) {
    if name.text != checker.program().class(checker.typer.at.class).name {
        checker.report(
            format!("`{}` needs a result type, or `void`: it is not this class's constructor.", name.text),
            name.span,
        );
    }
}

fn add_parameters<'a>(checker: &mut Checker<'a, '_>, id: MethodId, written: &[Variable<'a>]) {
    let (signature, locals) =
        (checker.typer.program.generic_signature(id), &checker.typer.program.method(id).locals);
    (checker.typer.at.method, checker.returns) = (Some(id), signature.returns.clone());
    for ((param, local), ty) in written.iter().zip(locals).zip(&signature.params) {
        checker.locals.add(param.name.text, local.clone(), ty.clone());
    }
}

fn enter_parameters(checker: &mut Checker) {
    let arity = checker.typer.at.method.map_or(0, |id| checker.program().method(id).arity);
    (0..arity as u32).for_each(|index| checker.locals.enter(LocalId(index)));
}

fn method_body<'a>(checker: &mut Checker<'a, '_>, written: &[syntax::Stmt<'a>], span: Span) -> Vec<Stmt> {
    let statements = checker.stmts(written);
    if !checker.jumps.is_dead
        && checker.returns.erased != Ty::VOID
        && !checker.typer.findings.has_doubtful_flow
    {
        let closing_brace = Span { start: span.end.saturating_sub(1), ..span };
        checker.report(
            "A `return` is missing: the method can get here without a result.".to_owned(),
            closing_brace,
        );
    }
    statements
}

/// The body of a model method may use JML's words and variables, and computes as Java does.
fn model_body<'a>(checker: &mut Checker<'a, '_>, written: &[syntax::Stmt<'a>], span: Span) -> Body {
    let rules = SpecRules { wraps: true, ..SpecRules::default() };
    match contracts::specification(checker, rules, |checker| method_body(checker, written, span)) {
        (statements, false) => Body::Statements(statements),
        (_, true) => Body::Absent,
    }
}

fn implicit_constructor<'a>(mut checker: Checker<'a, '_>, class: &Declared<'a>, id: MethodId) {
    add_parameters(&mut checker, id, &class.syntax.components);
    enter_parameters(&mut checker);
    let span = checker.program().method(id).span;
    let statements = constructor(&mut checker, class, &[], true, span);
    finish(checker, id, Body::Statements(statements));
}

fn constructor<'a>(
    checker: &mut Checker<'a, '_>,
    class: &Declared<'a>,
    written: &[syntax::Stmt<'a>],
    sets_components: bool,
    span: Span,
) -> Vec<Stmt> {
    let explicit = written.first().and_then(|stmt| match &stmt.kind {
        syntax::StmtKind::Construct(construct) => Some((construct, stmt.span)),
        _ => None,
    });
    let (start, is_super, delegation) = match explicit {
        Some((call, span)) => {
            (1, call.is_super, checker.delegation(call.is_super, call.outer.as_ref(), &call.args, span))
        }
        None => (0, true, checker.delegation(true, None, &[], span)),
    };
    let mut statements: Vec<Stmt> = delegation.into_iter().map(statement).collect();
    if is_super {
        // Initialisers do not see the constructor's parameters or type parameters.
        checker.locals.leave_all();
        let method = checker.typer.at.method.take();
        statements.extend(instance_initializers(checker, class));
        checker.typer.at.method = method;
        enter_parameters(checker);
    }
    statements.extend(checker.stmts(&written[start..]));
    if sets_components {
        for (index, field) in (0..).zip(checker.program().info(checker.typer.at.class).components.clone()) {
            let value = checker.locals.read(LocalId(index), checker.program().field(field).span);
            statements.push(initialize(checker, field, value));
        }
    }
    statements
}

/// The initialisers of instance fields and the initialiser blocks, in source order.
fn instance_initializers<'a>(checker: &mut Checker<'a, '_>, class: &Declared<'a>) -> Vec<Stmt> {
    let mut statements = Vec::new();
    for (field, init) in initialized_fields(checker.typer.program, class, false) {
        let value = checker.value_for(init, Some(&checker.types().field_type(field).clone()));
        statements.push(initialize(checker, field, value));
    }
    statements.extend(
        class.syntax.blocks.iter().filter(|block| !block.is_static).map(|block| checker.stmt(&block.block)),
    );
    statements.sort_by_key(|statement| statement.span.start);
    statements
}

fn initialize(checker: &mut Checker, field: FieldId, value: Typed) -> Stmt {
    let span = checker.program().field(field).span;
    let object = Some(Box::new(checker.typer.members().instance(checker.typer.at.class, span).expr));
    let target =
        Typed::new(ExprKind::Field { object, field }, checker.types().field_type(field).clone(), span);
    let whole = span.to(value.expr.span);
    statement(assignments::store(&mut checker.typer, target, value, whole).expr)
}

fn static_initializers<'a>(mut checker: Checker<'a, '_>, class: &Declared<'a>) {
    for (id, init) in initialized_fields(checker.typer.program, class, true) {
        let value = checker.assigned(init, &checker.types().field_type(id).clone());
        checker.typer.program.fields[id.0].0.init = Some(value);
    }
    checker.typer.program.problems.append(&mut checker.typer.findings.errors);
    if let Some(id) = class.static_initializer {
        let blocks = class.syntax.blocks.iter().filter(|block| block.is_static);
        let statements = blocks.map(|block| checker.stmt(&block.block)).collect();
        finish(checker, id, Body::Statements(statements));
    }
}

/// Checks definite assignment, then stores the body, or the first error in its place.
fn finish(checker: Checker, id: MethodId, mut body: Body) {
    let Checker { typer: Typer { program, mut findings, .. }, locals, jml_statements, .. } = checker;
    if !jml_statements.is_empty() {
        program.jml.statements.insert(id, jml_statements);
    }
    if let (Body::Statements(statements), true) = (&mut body, locals.has_unassigned) {
        let bad_reads = flow::reads_before_assignment(statements);
        if !findings.has_doubtful_flow {
            for (local, span) in bad_reads {
                let name = &locals.declared[local.0 as usize].name;
                findings.report(format!("`{name}` may have no value here: give it one first."), span);
            }
        }
    }
    if let Some(refusal) = findings.refusal {
        findings.errors = vec![refusal.clone()];
        body = Body::Refused(refusal);
    } else if let Some(first) = findings.errors.iter().min_by_key(|error| error.span) {
        body = Body::Broken(first.clone());
    }
    program.problems.append(&mut findings.errors);
    let method = &mut program.methods[id.0].0;
    (method.body, method.locals) = (body, locals.declared);
}

fn statement(value: Expr) -> Stmt {
    Stmt { span: value.span, kind: StmtKind::Expr(value) }
}
