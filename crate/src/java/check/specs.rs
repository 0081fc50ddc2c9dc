//! The expressions that JML adds to Java's.

use super::conversions::is_numeric;
use super::{Checker, Effects, Typed};
use crate::java::ast::{BinaryOp, Expr, ExprKind, LocalId, Quantifier, SpecExpr, UnaryOp};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written, Name, Spec, Variable};
use crate::types::{Constant, Ty};

/// What the clause being checked allows.
#[derive(Clone, Copy, Default)]
pub struct Context {
    /// Whether integers wrap around, as they do inside `\java_math`.
    pub wraps: bool,
    pub has_result: bool,
    pub has_count: bool,
}

fn spec(expr: SpecExpr, ty: Type, span: Span) -> Typed {
    Typed::new(ExprKind::Spec(Box::new(expr)), ty, span)
}

/// The `e` of `word(e)`.
fn argument_of<'w, 'a>(word: &str, written: &'w syntax::Expr<'a>) -> Option<&'w syntax::Expr<'a>> {
    let Written::Spec(spec) = &written.kind else { return None };
    match &**spec {
        Spec::Apply(applied, args) if *applied == word && args.len() == 1 => args.first(),
        _ => None,
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn spec_expr(&mut self, written: &Spec<'a>, span: Span) -> Typed {
        let context = self.spec.unwrap_or_default();
        match written {
            Spec::Result if self.returns.erased == Ty::VOID => {
                self.error("There is no `\\result` here: nothing is returned.".to_owned(), span)
            }
            Spec::Result if !context.has_result => {
                self.error("`\\result` has a meaning only in `ensures`.".to_owned(), span)
            }
            Spec::Result => spec(SpecExpr::Result, self.returns.clone(), span),
            Spec::Count if !context.has_count => {
                self.error("`\\count` has a meaning only at a loop.".to_owned(), span)
            }
            Spec::Count => spec(SpecExpr::Count, Ty::INT.into(), span),
            Spec::Apply(word, args) => self.spec_function(word, args, span),
            Spec::Type(_) => self.not_modelled("\\type", span),
            Spec::Subtype(sub, sup) => self.subtype_test(sub, sup, span),
            Spec::Quantified { quantifier, variables, range, body } => {
                self.quantified(*quantifier, variables, range.as_ref(), body, span)
            }
            Spec::Let(variables, body) => self.binding(variables, body, span),
        }
    }

    fn not_modelled(&self, word: &str, span: Span) -> Typed {
        self.unknown(format!("this use of JML's `{word}` is not modelled"), Vec::new(), Effects::None, span)
    }

    fn spec_function(&mut self, word: &str, args: &[syntax::Expr<'a>], span: Span) -> Typed {
        match (word, args) {
            ("\\old" | "\\pre", [only]) => self.old(only, span),
            ("\\java_math" | "\\safe_math" | "\\bigint_math", [only]) => {
                let around = self.spec;
                self.spec = around.map(|context| Context { wraps: word == "\\java_math", ..context });
                let mut value = self.value(only);
                (self.spec, value.expr.span) = (around, span);
                value
            }
            ("\\fresh" | "\\nonnullelements", [_, ..]) => {
                let mut all: Option<Typed> = None;
                for arg in args {
                    let one =
                        if word == "\\fresh" { self.fresh(arg, span) } else { self.has_no_nulls(arg, span) };
                    all = Some(match all {
                        Some(all) => self.binary(all, BinaryOp::And, one, true),
                        None => one,
                    });
                }
                all.unwrap_or_else(|| self.not_modelled(word, span))
            }
            (_, []) => self.error(format!("`{word}` needs an argument."), span),
            _ => self.not_modelled(word, span),
        }
    }

    fn old(&mut self, written: &syntax::Expr<'a>, span: Span) -> Typed {
        let around = self.spec;
        self.spec = around.map(|context| Context { has_result: false, ..context });
        let value = self.value(written);
        self.spec = around;
        // Left bare, a field without a type can still learn one from what is around it.
        if value.erased() == Ty::UNKNOWN || value.constant().is_some() {
            return value;
        }
        let ty = value.expr.ty;
        Typed::of(Expr { kind: ExprKind::Spec(Box::new(SpecExpr::Old(value.expr))), ty, span }, value.ty)
    }

    fn reference(&mut self, written: &syntax::Expr<'a>) -> Typed {
        let value = self.value(written);
        self.as_reference(value)
    }

    fn fresh(&mut self, written: &syntax::Expr<'a>, span: Span) -> Typed {
        spec(SpecExpr::Fresh(self.reference(written).expr), Ty::BOOLEAN.into(), span)
    }

    /// `a != null && (\forall int k; 0 <= k && k < a.length; a[k] != null)`.
    fn has_no_nulls(&mut self, written: &syntax::Expr<'a>, span: Span) -> Typed {
        let array = self.value(written);
        let Some(element) = array.ty.element().filter(|element| element.erased.is_reference()) else {
            return self.not_modelled("\\nonnullelements", span);
        };
        let variable = self.add_bare_local(Name { text: "k", span }, Ty::INT.into());
        let (copy, index) =
            (|| Box::new(array.expr.clone()), Box::new(self.locals.read(variable, span).expr));
        let (length, entry) = (ExprKind::Length(copy()), ExprKind::Index { array: copy(), index });
        let from = self.binary(
            self.constant(Constant::Int(0), Ty::INT, span),
            BinaryOp::Le,
            self.locals.read(variable, span),
            false,
        );
        let to = self.binary(
            self.locals.read(variable, span),
            BinaryOp::Lt,
            Typed::new(length, Ty::INT.into(), span),
            false,
        );
        let range = self.binary(from, BinaryOp::And, to, true).expr;
        let body = self.is_not_null(Typed::new(entry, element, span)).expr;
        let all = spec(
            SpecExpr::Quantified { quantifier: Quantifier::Forall, variable, range, body },
            Ty::BOOLEAN.into(),
            span,
        );
        let exists = self.is_not_null(array);
        self.binary(exists, BinaryOp::And, all, true)
    }

    fn is_not_null(&mut self, value: Typed) -> Typed {
        let null = self.constant(Constant::Null, Ty::NULL, value.expr.span);
        self.binary(value, BinaryOp::Ne, null, false)
    }

    /// The class that `\type(T)` or `T.class` names.
    fn named_class(&mut self, written: &syntax::Expr<'a>) -> Option<Ty> {
        match &argument_of("\\erasure", written).unwrap_or(written).kind {
            Written::ClassLiteral(ty) => Some(self.resolve(ty).erased),
            Written::Spec(spec) => {
                if let Spec::Type(ty) = &**spec {
                    Some(self.resolve(ty).erased)
                } else {
                    None
                }
            }
            _ => None,
        }
    }

    /// Reads `\typeof(e) == \type(T)`, either way round and also with `!=`, at the start of a chain.
    pub(super) fn class_test(
        &mut self,
        a: &syntax::Expr<'a>,
        op: BinaryOp,
        b: &syntax::Expr<'a>,
    ) -> Option<Typed> {
        self.spec.filter(|_| matches!(op, BinaryOp::Eq | BinaryOp::Ne))?;
        let subject = |side| argument_of("\\typeof", argument_of("\\erasure", side).unwrap_or(side));
        let (value, class) = subject(a).map(|value| (value, b)).or_else(|| Some((subject(b)?, a)))?;
        let (ty, span) = (self.named_class(class)?, a.span.to(b.span));
        let test = spec(SpecExpr::HasClass(self.reference(value).expr, ty), Ty::BOOLEAN.into(), span);
        Some(if op == BinaryOp::Eq { test } else { self.apply_unary(Some(UnaryOp::Not), test, span) })
    }

    /// `\typeof(v) <: \elemtype(\typeof(a))` and `\typeof(v) <: \type(T)`.
    fn subtype_test(&mut self, sub: &syntax::Expr<'a>, sup: &syntax::Expr<'a>, span: Span) -> Typed {
        let Some(value) = argument_of("\\typeof", sub) else { return self.not_modelled("<:", span) };
        let value = self.reference(value).expr;
        if let Some(array) = argument_of("\\elemtype", sup).and_then(|ty| argument_of("\\typeof", ty)) {
            return spec(
                SpecExpr::Storable { array: self.reference(array).expr, value },
                Ty::BOOLEAN.into(),
                span,
            );
        }
        let Some(ty) = self.named_class(sup) else { return self.not_modelled("<:", span) };
        let pattern = Box::new(crate::java::ast::Pattern::Type { ty, binding: None, total: false });
        Typed::new(ExprKind::Matches { value: Box::new(value), pattern }, Ty::BOOLEAN.into(), span)
    }

    fn quantified(
        &mut self,
        quantifier: Quantifier,
        variables: &[Variable<'a>],
        range: Option<&syntax::Expr<'a>>,
        body: &syntax::Expr<'a>,
        span: Span,
    ) -> Typed {
        let scope = self.locals.mark();
        let locals: Vec<LocalId> = variables.iter().map(|variable| self.local_variable(variable).0).collect();
        let range = range.map(|range| self.condition(range));
        let body = self.value(body);
        self.locals.leave(scope);
        self.quantify(quantifier, &locals, range, body, span)
    }

    /// Several variables become nested quantifiers, of which the innermost has the range.
    #[inline(never)]
    fn quantify(
        &mut self,
        mut quantifier: Quantifier,
        locals: &[LocalId],
        mut range: Option<Expr>,
        body: Typed,
        span: Span,
    ) -> Typed {
        let number = self.primitive(body.erased()).filter(|&ty| is_numeric(ty)).map(Ty::promoted);
        let (declared, mut value, held) = match (quantifier, number) {
            (Quantifier::Forall | Quantifier::Exists, _) => {
                (Ty::BOOLEAN, self.assign(body, &Ty::BOOLEAN.into()), Ty::BOOLEAN)
            }
            (Quantifier::NumOf, _) => {
                (Ty::INT, self.assign(body, &Ty::BOOLEAN.into()), self.arithmetic_type(Ty::INT))
            }
            (Quantifier::Sum | Quantifier::Product, Some(ty)) => {
                let held = self.arithmetic_type(super::operators::promote(ty, body.carrier()));
                (ty, self.to_primitive(body, held), held)
            }
            // An inner range may be empty, and then has no greatest value.
            (Quantifier::Min | Quantifier::Max, Some(ty)) if locals.len() == 1 => {
                let held = super::operators::promote(ty, body.carrier());
                (ty, self.to_primitive(body, held), held)
            }
            _ => {
                return self.unknown(
                    "this quantifier is not modelled".to_owned(),
                    Vec::new(),
                    Effects::None,
                    span,
                );
            }
        };
        for &variable in locals.iter().rev() {
            let range =
                range.take().unwrap_or_else(|| self.constant(Constant::Bool(true), Ty::BOOLEAN, span).expr);
            value =
                spec(SpecExpr::Quantified { quantifier, variable, range, body: value }, held.into(), span)
                    .expr;
            quantifier = if quantifier == Quantifier::NumOf { Quantifier::Sum } else { quantifier };
        }
        Typed::of(value, declared.into())
    }

    fn binding(&mut self, variables: &[Variable<'a>], body: &syntax::Expr<'a>, span: Span) -> Typed {
        let scope = self.locals.mark();
        let bound: Vec<_> = variables.iter().map(|variable| self.named_value(variable)).collect();
        let body = self.value(body);
        self.locals.leave(scope);
        let wrap = |body: Expr, (variable, value)| Expr {
            ty: body.ty,
            kind: ExprKind::Spec(Box::new(SpecExpr::Let { variable, value, body })),
            span,
        };
        Typed::of(bound.into_iter().rev().fold(body.expr, wrap), body.ty)
    }

    /// The variable of an `old` clause or a `\let`, which is not in scope in its own value.
    pub(super) fn named_value(&mut self, variable: &Variable<'a>) -> (LocalId, Expr) {
        let value = match &variable.init {
            Some(init) => self.value(init),
            None => {
                self.error(format!("`{}` needs a value after `=`.", variable.name.text), variable.name.span)
            }
        };
        let ty = if variable.ty.is_var() { value.ty.clone() } else { self.resolve(&variable.ty) };
        let value = self.assign(value, &ty);
        (self.declare(variable, ty), value)
    }
}
