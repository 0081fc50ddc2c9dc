//! The user's contracts and loop specifications. A mistake in them never breaks the body.

use super::checker::Checker;
use super::jml_statements::note_if_unchecked;
use super::operators;
use super::typed::{Effects, Qualifier, Typed, without_erasure};
use super::typer::Typer;
use super::viewpoint::SpecRules;
use crate::java::Measure;
use crate::java::ast::{BinaryOp, Clause, Expr, ExprKind, FrameClause, Location, LoopSpec};
use crate::java::decl::{Behavior, Contract, ContractCase, Signals, Visibility};
use crate::java::generic::Type;
use crate::java::quotation::{Earlier, Premise};
use crate::source::{Problem, Severity, Span};
use crate::syntax::{self, Case, ClauseKind, Name, TypeRef};
use crate::types::{ClassId, Constant, Ty};

/// Checks some JML. If it has errors, they are reported and the flag is set.
pub fn specification<'a, T>(
    checker: &mut Checker<'a, '_>,
    rules: SpecRules,
    check: impl FnOnce(&mut Checker<'a, '_>) -> T,
) -> (T, bool) {
    let Typer { program, at, findings, .. } = &mut checker.typer;
    let (errors, doubts) = (findings.errors.len(), (findings.has_doubtful_flow, findings.has_doubtful_types));
    let marks = at.method.map_or(program.class(at.class).marks, |id| program.method(id).marks);
    at.spec = Some(SpecRules { wraps: rules.wraps || marks.spec_wraps == Some(true), ..rules });
    let checked = check(checker);
    let Typer { program, at, findings, .. } = &mut checker.typer;
    at.spec = None;
    (findings.has_doubtful_flow, findings.has_doubtful_types) = doubts;
    let is_broken = findings.errors.len() > errors;
    program.problems.extend(findings.errors.drain(errors..));
    (checked, is_broken)
}

/// An expression of JML with the given type. If it has an error, that is reported and its value is unknown.
pub fn lenient<'a>(
    checker: &mut Checker<'a, '_>,
    rules: SpecRules,
    written: &syntax::Expr<'a>,
    ty: Type,
) -> Expr {
    match specification(checker, rules, |checker| checker.assigned(written, &ty)) {
        (value, false) => value,
        (_, true) => {
            checker
                .typer
                .unknown_of(ty, "it has an error".to_owned(), Vec::new(), Effects::None, written.span)
                .expr
        }
    }
}

/// A case that is being put together from the blocks around it.
#[derive(Clone, Default)]
struct Partial {
    case: ContractCase,
    keyword: Span,
    measure: Option<Measure>,
}

pub fn contract<'a>(checker: &mut Checker<'a, '_>, written: &syntax::Contract<'a>) -> Contract {
    let (found, has_errors) = specification(checker, SpecRules::default(), |checker| {
        let mut cases = Vec::new();
        for case in &written.cases {
            let is_heavy = case.behavior != Behavior::Lightweight;
            let visibility = is_heavy.then(|| case.visibility.unwrap_or(Visibility::Package));
            note_premises(checker, case, Premise { visibility, before: Vec::new() });
            if is_heavy && (case.is_code || visibility == Some(Visibility::Private)) {
                note_uninherited(checker, case);
            }
            add_case(checker, case, Box::default(), &mut cases);
        }
        cases
    });
    let measures =
        found.iter().enumerate().filter_map(|(case, one)| Some(Measure { case, ..one.measure.clone()? }));
    let measures: Vec<Measure> = measures.collect();
    if let Some(id) = checker.typer.at.method.filter(|_| !found.is_empty()) {
        checker.typer.program.jml.measures.insert(id, measures);
        checker.typer.program.jml.behaviors.insert(id, found.iter().map(|one| one.keyword).collect());
    }
    let cases = found.into_iter().map(|one| one.case).collect();
    Contract { cases, span: written.span, is_broken: written.is_broken || has_errors }
}

/// Records that overrides inherit no part of the case.
fn note_uninherited(checker: &mut Checker, written: &Case) {
    let spans = written.clauses.iter().map(|clause| clause.span).chain([written.keyword]);
    checker.typer.program.jml.uninherited.extend(spans);
    written.nested.iter().for_each(|nested| note_uninherited(checker, nested));
}

/// Records what surrounds each `requires` of the case, so that it can be quoted elsewhere.
fn note_premises(checker: &mut Checker, written: &Case, mut around: Premise) {
    for clause in &written.clauses {
        match &clause.kind {
            ClauseKind::Requires(condition) => {
                checker.typer.program.jml.premises.insert(clause.span, around.clone());
                around.before.push(Earlier::Requires(condition.span));
            }
            ClauseKind::Old(variables) | ClauseKind::Forall(variables) => {
                around.before.extend(variables.iter().map(|variable| {
                    let (ty, name) = (variable.ty.span, variable.name.span);
                    match &variable.init {
                        Some(value) => Earlier::Old { ty, name, value: value.span },
                        None => Earlier::Forall { ty, name },
                    }
                }));
            }
            _ => {}
        }
    }
    written.nested.iter().for_each(|nested| note_premises(checker, nested, around.clone()));
}

/// Adds the case, or those nested in it, each with the clauses `around` it.
fn add_case<'a>(
    checker: &mut Checker<'a, '_>,
    written: &Case<'a>,
    mut around: Box<Partial>,
    cases: &mut Vec<Partial>,
) {
    let (scope, ghosts) = (checker.locals.mark(), checker.locals.ghosts.clone());
    if written.behavior != Behavior::Lightweight {
        (around.case.behavior, around.keyword) = (written.behavior, written.keyword);
    }
    written.clauses.iter().for_each(|clause| add_clause(checker, clause, &mut around));
    written.nested.iter().for_each(|nested| add_case(checker, nested, around.clone(), cases));
    if written.nested.is_empty() {
        cases.push(*around);
    }
    checker.locals.ghosts = ghosts;
    checker.locals.leave(scope);
}

#[inline(never)]
fn add_clause<'a>(checker: &mut Checker<'a, '_>, clause: &syntax::Clause<'a>, partial: &mut Partial) {
    let (span, case) = (clause.span, &mut partial.case);
    checker.typer.program.jml.free.extend(clause.is_free.then_some(span));
    let has_result = matches!(clause.kind, ClauseKind::Ensures(_));
    checker.typer.at.spec = checker.typer.at.spec.map(|rules| SpecRules { has_result, ..rules });
    match &clause.kind {
        ClauseKind::Requires(condition) => {
            case.requires.push(Clause { expr: checker.condition(condition), span })
        }
        ClauseKind::Ensures(condition) => {
            case.ensures.push(Clause { expr: checker.condition(condition), span })
        }
        ClauseKind::Frame(locations) => case.frames.push(frame(checker, locations, span)),
        ClauseKind::Old(variables) => {
            case.olds.extend(variables.iter().map(|variable| checker.named_value(variable)))
        }
        ClauseKind::Forall(variables) => {
            for variable in variables {
                let ty = checker.typer.resolve(&variable.ty);
                checker.locals.add_ghost(variable.name, ty);
            }
        }
        ClauseKind::Signals(ty, name, condition) => {
            case.signals.push(signals(checker, ty, *name, condition.as_ref(), span))
        }
        ClauseKind::SignalsOnly(types) => {
            let classes = types.iter().map(|ty| exception_class(checker, ty)).collect();
            if let Some((_, span)) = case.signals_only.replace((classes, span)) {
                let message =
                    "This clause is ignored: a case has only one `signals_only`, and another follows.";
                let problem = Problem { severity: Severity::Warning, message: message.to_owned(), span };
                checker.typer.program.problems.push(problem);
            }
        }
        ClauseKind::Diverges(condition) => {
            let condition = checker.condition(condition).kind;
            case.diverges |= !matches!(condition, ExprKind::Constant(Constant::Bool(false), _));
            if !matches!(condition, ExprKind::Constant(Constant::Bool(true), _)) {
                let message =
                    "farspec checks that code ends only through `decreases` and `measured_by`.".to_owned();
                checker.typer.program.problems.push(Problem { severity: Severity::Note, message, span });
            }
        }
        ClauseKind::Decreases(written) => {
            let all = partial.measure.get_or_insert(Measure { case: 0, parts: Vec::new(), span });
            for part in written {
                // A mistake in a measure does not cost the method its contract.
                all.parts.push(lenient_measure(checker, part));
            }
        }
        ClauseKind::Invariant(_) => {}
    }
}

fn exception_class(checker: &mut Checker, written: &TypeRef) -> ClassId {
    let (ty, throwable) = (checker.typer.resolve(written).erased, checker.program().known.throwable);
    if checker.program().subtype(ty, Ty::class(throwable)) == Some(false) {
        checker.report(format!("{} is not an exception.", checker.types().show(ty)), written.span);
    }
    ty.as_class().unwrap_or(throwable)
}

fn signals<'a>(
    checker: &mut Checker<'a, '_>,
    ty: &TypeRef,
    name: Option<Name<'a>>,
    condition: Option<&syntax::Expr<'a>>,
    span: Span,
) -> Signals {
    let (class, scope) = (exception_class(checker, ty), checker.locals.mark());
    let exception = name.map(|name| checker.locals.add_bare(name, class.into()));
    exception.inspect(|&local| checker.locals.enter(local));
    let expr = match condition {
        Some(condition) => checker.condition(condition),
        None => Typed::of_constant(Constant::Bool(true), Ty::BOOLEAN, span).expr,
    };
    checker.locals.leave(scope);
    Signals { class, exception, clause: Clause { expr, span } }
}

fn frame<'a>(checker: &mut Checker<'a, '_>, written: &[syntax::Location<'a>], span: Span) -> FrameClause {
    FrameClause { locations: written.iter().map(|one| location(checker, one)).collect(), span }
}

/// A location that we cannot follow may be any.
pub fn location<'a>(checker: &mut Checker<'a, '_>, written: &syntax::Location<'a>) -> Location {
    match written {
        syntax::Location::Everything => Location::Everything,
        syntax::Location::One(place) => {
            let place = without_erasure(checker.value(place).expr);
            match place.kind {
                ExprKind::Local(_) | ExprKind::Field { .. } | ExprKind::Index { .. } => Location::One(place),
                ExprKind::This => Location::Fields(place),
                _ => Location::Everything,
            }
        }
        syntax::Location::Fields(object) => match checker.qualifier(object) {
            Qualifier::Value(object) if object.erased().is_reference() => Location::Fields(object.expr),
            _ => Location::Everything,
        },
        syntax::Location::Elements(array, from, to) => elements(checker, array, from.as_ref(), to.as_ref()),
    }
}

fn elements<'a>(
    checker: &mut Checker<'a, '_>,
    array: &syntax::Expr<'a>,
    from: Option<&syntax::Expr<'a>>,
    to: Option<&syntax::Expr<'a>>,
) -> Location {
    let (span, array) = (array.span, checker.value(array).expr);
    checker.typer.assumptions().suggest_array(&array);
    if array.ty.dims == 0 {
        return Location::Everything;
    }
    if from.is_none() && to.is_none() {
        return Location::Elements { array, range: None };
    }
    let from = from
        .map(|from| checker.value(from))
        .unwrap_or_else(|| Typed::of_constant(Constant::Int(0), Ty::INT, span));
    let to = to.map(|to| checker.value(to)).unwrap_or_else(|| {
        let length = Typed::new(ExprKind::Length(Box::new(array.clone())), Ty::INT.into(), span);
        operators::binary(
            &mut checker.typer,
            length,
            BinaryOp::Sub,
            Typed::of_constant(Constant::Int(1), Ty::INT, span),
            false,
        )
    });
    let range =
        Some((checker.typer.assign(from, &Ty::INT.into()), checker.typer.assign(to, &Ty::INT.into())));
    Location::Elements { array, range }
}

/// A clause with an error is left out.
pub fn loop_spec<'a>(checker: &mut Checker<'a, '_>, clauses: &[syntax::Clause<'a>]) -> LoopSpec {
    let (mut spec, rules) = (LoopSpec::default(), SpecRules { has_count: true, ..SpecRules::default() });
    for &syntax::Clause { ref kind, span, is_free } in clauses {
        note_if_unchecked(checker, span);
        checker.typer.program.jml.free.extend(is_free.then_some(span));
        match kind {
            ClauseKind::Invariant(condition) => {
                let (expr, is_broken) = specification(checker, rules, |checker| checker.condition(condition));
                spec.invariants.extend((!is_broken).then_some(Clause { expr, span }));
            }
            ClauseKind::Decreases(written) => {
                for part in written {
                    let (expr, is_broken) = specification(checker, rules, |checker| measure(checker, part));
                    spec.decreases.extend((!is_broken).then_some(Clause { expr, span }));
                }
            }
            ClauseKind::Frame(locations) => {
                let (mut frame, is_broken) =
                    specification(checker, rules, |checker| frame(checker, locations, span));
                let all = spec.writes.get_or_insert(FrameClause { locations: Vec::new(), span });
                all.locations.append(&mut frame.locations);
                all.locations.extend(is_broken.then_some(Location::Everything));
            }
            _ => {}
        }
    }
    spec
}

fn measure<'a>(checker: &mut Checker<'a, '_>, written: &syntax::Expr<'a>) -> Expr {
    let value = checker.value(written);
    let ty = if matches!(value.held_type(), Ty::INT | Ty::LONG) { value.held_type() } else { Ty::BIG };
    checker.typer.assign(value, &ty.into())
}

/// A measure of a method. If it has an error, that is reported and its value is unknown.
fn lenient_measure<'a>(checker: &mut Checker<'a, '_>, written: &syntax::Expr<'a>) -> Expr {
    let known = checker.typer.findings.errors.len();
    let value = measure(checker, written);
    let Typer { program, findings, .. } = &mut checker.typer;
    if findings.errors.len() == known {
        return value;
    }
    program.problems.extend(findings.errors.drain(known..));
    checker.typer.unknown("it has an error".to_owned(), Vec::new(), Effects::None, written.span).expr
}
