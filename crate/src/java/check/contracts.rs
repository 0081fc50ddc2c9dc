//! The user's contracts and loop specifications. A mistake in them never breaks the body.

use super::Checker;
use super::conversions::without_erasure;
use super::specs::Context;
use crate::java::ast::{BinaryOp, Clause, Expr, ExprKind, FrameClause, Location, LoopSpec};
use crate::java::decl::{Behavior, Contract, ContractCase, Signals};
use crate::source::Span;
use crate::syntax::{self, Case, ClauseKind, Name, TypeRef};
use crate::types::{ClassId, Constant, Ty};

impl<'a> Checker<'a, '_> {
    /// Checks some JML. If it has errors, they are reported and the flag is set.
    fn specification<T>(&mut self, context: Context, check: impl FnOnce(&mut Self) -> T) -> (T, bool) {
        let (errors, doubts) = (self.errors.len(), (self.has_doubtful_flow, self.has_doubtful_types));
        let marks =
            self.method.map_or(self.program.class(self.class).marks, |id| self.program.method(id).marks);
        self.spec = Some(Context { wraps: marks.spec_wraps == Some(true), ..context });
        let checked = check(self);
        (self.spec, (self.has_doubtful_flow, self.has_doubtful_types)) = (None, doubts);
        let is_broken = self.errors.len() > errors;
        self.program.problems.extend(self.errors.drain(errors..));
        (checked, is_broken)
    }

    pub(super) fn contract(&mut self, written: &syntax::Contract<'a>) -> Contract {
        let (cases, has_errors) = self.specification(Context::default(), |checker| {
            let mut cases = Vec::new();
            for case in &written.cases {
                checker.case(case, Box::new(empty_case()), &mut cases);
            }
            cases
        });
        Contract { cases, span: written.span, is_broken: written.is_broken || has_errors }
    }

    /// Adds the case, or those nested in it, each with the clauses `around` it.
    fn case(&mut self, written: &Case<'a>, mut around: Box<ContractCase>, cases: &mut Vec<ContractCase>) {
        let scope = self.locals.mark();
        if written.behavior != Behavior::Lightweight {
            around.behavior = written.behavior;
        }
        written.clauses.iter().for_each(|clause| self.add_clause(clause, &mut around));
        written.nested.iter().for_each(|nested| self.case(nested, around.clone(), cases));
        if written.nested.is_empty() {
            cases.push(*around);
        }
        self.locals.leave(scope);
    }

    #[inline(never)]
    fn add_clause(&mut self, clause: &syntax::Clause<'a>, case: &mut ContractCase) {
        let span = clause.span;
        let has_result = matches!(clause.kind, ClauseKind::Ensures(_));
        self.spec = self.spec.map(|context| Context { has_result, ..context });
        match &clause.kind {
            ClauseKind::Requires(condition) => {
                case.requires.push(Clause { expr: self.condition(condition), span })
            }
            ClauseKind::Ensures(condition) => {
                case.ensures.push(Clause { expr: self.condition(condition), span })
            }
            ClauseKind::Frame(locations) => case.frames.push(self.frame(locations, span)),
            ClauseKind::Old(variables) => {
                case.olds.extend(variables.iter().map(|variable| self.named_value(variable)))
            }
            ClauseKind::Forall(variables) => self.ghosts(variables),
            ClauseKind::Signals(ty, name, condition) => {
                case.signals.push(self.signals(ty, *name, condition.as_ref(), span))
            }
            ClauseKind::SignalsOnly(types) => {
                case.signals_only = Some((types.iter().map(|ty| self.exception_class(ty)).collect(), span));
            }
            ClauseKind::Diverges(condition) => {
                case.diverges |=
                    !matches!(self.condition(condition).kind, ExprKind::Constant(Constant::Bool(false), _));
            }
            ClauseKind::Invariant(_) | ClauseKind::Decreases(_) => {}
        }
    }

    fn exception_class(&mut self, written: &TypeRef) -> ClassId {
        let (ty, throwable) = (self.resolve(written).erased, self.program.known.throwable);
        if self.program.subtype(ty, Ty::class(throwable)) == Some(false) {
            self.report(format!("{} is not an exception.", self.show(ty)), written.span);
        }
        ty.as_class().unwrap_or(throwable)
    }

    fn signals(
        &mut self,
        ty: &TypeRef,
        name: Option<Name<'a>>,
        condition: Option<&syntax::Expr<'a>>,
        span: Span,
    ) -> Signals {
        let (class, scope) = (self.exception_class(ty), self.locals.mark());
        let exception = name.map(|name| self.add_bare_local(name, class.into()));
        exception.inspect(|&local| self.locals.enter(local));
        let expr = match condition {
            Some(condition) => self.condition(condition),
            None => self.constant(Constant::Bool(true), Ty::BOOLEAN, span).expr,
        };
        self.locals.leave(scope);
        Signals { class, exception, clause: Clause { expr, span } }
    }

    fn frame(&mut self, written: &[syntax::Location<'a>], span: Span) -> FrameClause {
        FrameClause { locations: written.iter().map(|location| self.location(location)).collect(), span }
    }

    /// A location that we cannot follow may be any.
    fn location(&mut self, written: &syntax::Location<'a>) -> Location {
        match written {
            syntax::Location::Everything => Location::Everything,
            syntax::Location::One(place) => {
                let place = without_erasure(self.value(place).expr);
                match place.kind {
                    ExprKind::Local(_) | ExprKind::Field { .. } | ExprKind::Index { .. } => {
                        Location::One(place)
                    }
                    ExprKind::This => Location::Fields(place),
                    _ => Location::Everything,
                }
            }
            syntax::Location::Fields(object) => match self.qualifier(object) {
                super::names::Qualifier::Value(object) if object.erased().is_reference() => {
                    Location::Fields(object.expr)
                }
                _ => Location::Everything,
            },
            syntax::Location::Elements(array, from, to) => self.elements(array, from.as_ref(), to.as_ref()),
        }
    }

    fn elements(
        &mut self,
        array: &syntax::Expr<'a>,
        from: Option<&syntax::Expr<'a>>,
        to: Option<&syntax::Expr<'a>>,
    ) -> Location {
        let (span, array) = (array.span, self.value(array).expr);
        self.suggest_array(&array);
        if array.ty.dims == 0 {
            return Location::Everything;
        }
        if from.is_none() && to.is_none() {
            return Location::Elements { array, range: None };
        }
        let from = from
            .map(|from| self.value(from))
            .unwrap_or_else(|| self.constant(Constant::Int(0), Ty::INT, span));
        let to = to.map(|to| self.value(to)).unwrap_or_else(|| {
            let length = super::Typed::new(ExprKind::Length(Box::new(array.clone())), Ty::INT.into(), span);
            self.binary(length, BinaryOp::Sub, self.constant(Constant::Int(1), Ty::INT, span), false)
        });
        let range = Some((self.assign(from, &Ty::INT.into()), self.assign(to, &Ty::INT.into())));
        Location::Elements { array, range }
    }

    /// A clause with an error is left out.
    pub(super) fn loop_spec(&mut self, clauses: &[syntax::Clause<'a>]) -> LoopSpec {
        let (mut spec, context) = (LoopSpec::default(), Context { has_count: true, ..Context::default() });
        for &syntax::Clause { ref kind, span } in clauses {
            match kind {
                ClauseKind::Invariant(condition) => {
                    let (expr, is_broken) =
                        self.specification(context, |checker| checker.condition(condition));
                    spec.invariants.extend((!is_broken).then_some(Clause { expr, span }));
                }
                ClauseKind::Decreases(measure) => {
                    let (expr, is_broken) = self.specification(context, |checker| checker.measure(measure));
                    spec.decreases.extend((!is_broken).then_some(Clause { expr, span }));
                }
                ClauseKind::Frame(locations) => {
                    let (mut frame, is_broken) =
                        self.specification(context, |checker| checker.frame(locations, span));
                    let all = spec.writes.get_or_insert(FrameClause { locations: Vec::new(), span });
                    all.locations.append(&mut frame.locations);
                    all.locations.extend(is_broken.then_some(Location::Everything));
                }
                _ => {}
            }
        }
        spec
    }

    fn measure(&mut self, written: &syntax::Expr<'a>) -> Expr {
        let value = self.value(written);
        let ty = if matches!(value.carrier(), Ty::INT | Ty::LONG) { value.carrier() } else { Ty::BIG };
        self.assign(value, &ty.into())
    }
}

fn empty_case() -> ContractCase {
    ContractCase {
        behavior: Behavior::Lightweight,
        olds: Vec::new(),
        requires: Vec::new(),
        ensures: Vec::new(),
        frames: Vec::new(),
        signals_only: None,
        signals: Vec::new(),
        diverges: false,
    }
}
