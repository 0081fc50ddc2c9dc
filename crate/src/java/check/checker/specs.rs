//! The expressions that JML adds to Java's.

use super::Checker;
use crate::java::ast::{BinaryOp, Expr, ExprKind, LocalId, Pattern, Quantifier, SpecExpr, UnaryOp};
use crate::java::check::typed::{Effects, Typed};
use crate::java::check::viewpoint::SpecRules;
use crate::java::check::{operators, quantifiers};
use crate::java::class_jml::INVARIANT_FOR;
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written, Name, Spec, Variable};
use crate::types::{Constant, Ty};

/// The `e` of `word(e)`.
fn argument_of<'w, 'a>(word: &str, written: &'w syntax::Expr<'a>) -> Option<&'w syntax::Expr<'a>> {
    let Written::Spec(spec) = &written.kind else { return None };
    match &**spec {
        Spec::Apply(applied, args) if *applied == word && args.len() == 1 => args.first(),
        _ => None,
    }
}

impl<'a> Checker<'a, '_> {
    pub fn spec_expr(&mut self, written: &Spec<'a>, span: Span) -> Typed {
        let rules = self.typer.at.spec.unwrap_or_default();
        match written {
            Spec::Result if self.returns.erased == Ty::VOID => {
                self.typer.error("There is no `\\result` here: nothing is returned.".to_owned(), span)
            }
            Spec::Result if !rules.has_result => {
                self.typer.error("`\\result` has a meaning only in `ensures`.".to_owned(), span)
            }
            Spec::Result => Typed::spec(SpecExpr::Result, self.returns.clone(), span),
            Spec::Count if !rules.has_count => {
                self.typer.error("`\\count` has a meaning only at a loop.".to_owned(), span)
            }
            Spec::Count => Typed::spec(SpecExpr::Count, Ty::INT.into(), span),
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
        self.typer.unknown(
            format!("this use of JML's `{word}` is not modelled"),
            Vec::new(),
            Effects::None,
            span,
        )
    }

    fn spec_function(&mut self, word: &str, args: &[syntax::Expr<'a>], span: Span) -> Typed {
        match (word, args) {
            ("\\old" | "\\pre", [only]) => self.old(only, span),
            ("\\java_math" | "\\safe_math" | "\\bigint_math", [only]) => {
                let around = self.typer.at.spec;
                self.typer.at.spec = around.map(|rules| SpecRules { wraps: word == "\\java_math", ..rules });
                let mut value = self.value(only);
                (self.typer.at.spec, value.expr.span) = (around, span);
                value
            }
            ("\\invariant_for", [only]) => {
                let (why, object) = (INVARIANT_FOR.to_owned(), self.reference(only).expr);
                self.typer.unknown_of(Ty::BOOLEAN.into(), why, vec![object], Effects::None, span)
            }
            ("\\fresh" | "\\nonnullelements" | "\\not_modified", [_, ..]) => {
                let mut all: Option<Typed> = None;
                for arg in args {
                    let one = match word {
                        "\\fresh" => self.fresh(arg, span),
                        "\\not_modified" => self.not_modified(arg),
                        _ => self.has_no_nulls(arg, span),
                    };
                    all = Some(match all {
                        Some(all) => operators::binary(&mut self.typer, all, BinaryOp::And, one, true),
                        None => one,
                    });
                }
                all.unwrap_or_else(|| self.not_modelled(word, span))
            }
            (_, []) => self.typer.error(format!("`{word}` needs an argument."), span),
            _ => self.not_modelled(word, span),
        }
    }

    fn old(&mut self, written: &syntax::Expr<'a>, span: Span) -> Typed {
        let around = self.typer.at.spec;
        self.typer.at.spec = around.map(|rules| SpecRules { has_result: false, ..rules });
        let value = self.value(written);
        self.typer.at.spec = around;
        // Without `\old` around it, an assumed field that has no type yet can still get one from the
        // expression that it is in.
        if value.erased() == Ty::UNKNOWN || value.constant().is_some() {
            return value;
        }
        let ty = value.expr.ty;
        Typed::of(Expr { kind: ExprKind::Spec(Box::new(SpecExpr::Old(value.expr))), ty, span }, value.ty)
    }

    /// `x == \old(x)`. A floating-point variable is also unchanged if it was NaN and still is.
    fn not_modified(&mut self, written: &syntax::Expr<'a>) -> Typed {
        let (now, before) = (self.value(written), self.old(written, written.span));
        let mut apply = |left, op, right| operators::binary(&mut self.typer, left, op, right, false);
        if !now.erased().is_floating() {
            return apply(now, BinaryOp::Eq, before);
        }
        let [is_nan, was_nan] =
            [&now, &before].map(|value| apply(value.clone(), BinaryOp::Ne, value.clone()));
        let (is_equal, stays_nan) = (apply(now, BinaryOp::Eq, before), apply(is_nan, BinaryOp::And, was_nan));
        apply(is_equal, BinaryOp::Or, stays_nan)
    }

    fn reference(&mut self, written: &syntax::Expr<'a>) -> Typed {
        let value = self.value(written);
        self.typer.as_reference(value)
    }

    fn fresh(&mut self, written: &syntax::Expr<'a>, span: Span) -> Typed {
        Typed::spec(SpecExpr::Fresh(self.reference(written).expr), Ty::BOOLEAN.into(), span)
    }

    /// `a != null && (\forall int k; 0 <= k && k < a.length; a[k] != null)`.
    fn has_no_nulls(&mut self, written: &syntax::Expr<'a>, span: Span) -> Typed {
        let array = self.value(written);
        let Some(element) = array.ty.element().filter(|element| element.erased.is_reference()) else {
            return self.not_modelled("\\nonnullelements", span);
        };
        let variable = self.locals.add_bare(Name { text: "k", span }, Ty::INT.into());
        let (copy, index) =
            (|| Box::new(array.expr.clone()), Box::new(self.locals.read(variable, span).expr));
        let (length, entry) = (ExprKind::Length(copy()), ExprKind::Index { array: copy(), index });
        let from = operators::binary(
            &mut self.typer,
            Typed::of_constant(Constant::Int(0), Ty::INT, span),
            BinaryOp::Le,
            self.locals.read(variable, span),
            false,
        );
        let to = operators::binary(
            &mut self.typer,
            self.locals.read(variable, span),
            BinaryOp::Lt,
            Typed::new(length, Ty::INT.into(), span),
            false,
        );
        let range = operators::binary(&mut self.typer, from, BinaryOp::And, to, true).expr;
        let body = self.is_not_null(Typed::new(entry, element, span)).expr;
        let all = Typed::spec(
            SpecExpr::Quantified { quantifier: Quantifier::Forall, variable, range, body },
            Ty::BOOLEAN.into(),
            span,
        );
        let exists = self.is_not_null(array);
        operators::binary(&mut self.typer, exists, BinaryOp::And, all, true)
    }

    fn is_not_null(&mut self, value: Typed) -> Typed {
        let null = Typed::of_constant(Constant::Null, Ty::NULL, value.expr.span);
        operators::binary(&mut self.typer, value, BinaryOp::Ne, null, false)
    }

    /// The class that `\type(T)` or `T.class` names.
    fn named_class(&mut self, written: &syntax::Expr<'a>) -> Option<Ty> {
        match &argument_of("\\erasure", written).unwrap_or(written).kind {
            Written::ClassLiteral(ty) => Some(self.typer.resolve(ty).erased),
            Written::Spec(spec) => {
                if let Spec::Type(ty) = &**spec {
                    Some(self.typer.resolve(ty).erased)
                } else {
                    None
                }
            }
            _ => None,
        }
    }

    /// Reads `\typeof(e) == \type(T)`, either way round and also with `!=`, at the start of a chain.
    pub fn class_test(&mut self, a: &syntax::Expr<'a>, op: BinaryOp, b: &syntax::Expr<'a>) -> Option<Typed> {
        self.typer.at.spec.filter(|_| matches!(op, BinaryOp::Eq | BinaryOp::Ne))?;
        let subject = |side| argument_of("\\typeof", argument_of("\\erasure", side).unwrap_or(side));
        let (value, class) = subject(a).map(|value| (value, b)).or_else(|| Some((subject(b)?, a)))?;
        let (ty, span) = (self.named_class(class)?, a.span.to(b.span));
        let test = Typed::spec(SpecExpr::HasClass(self.reference(value).expr, ty), Ty::BOOLEAN.into(), span);
        Some(if op == BinaryOp::Eq {
            test
        } else {
            operators::apply_unary(&mut self.typer, Some(UnaryOp::Not), test, span)
        })
    }

    /// `\typeof(v) <: \elemtype(\typeof(a))` and `\typeof(v) <: \type(T)`.
    fn subtype_test(&mut self, sub: &syntax::Expr<'a>, sup: &syntax::Expr<'a>, span: Span) -> Typed {
        let Some(value) = argument_of("\\typeof", sub) else { return self.not_modelled("<:", span) };
        let value = self.reference(value).expr;
        if let Some(array) = argument_of("\\elemtype", sup).and_then(|ty| argument_of("\\typeof", ty)) {
            return Typed::spec(
                SpecExpr::Storable { array: self.reference(array).expr, value },
                Ty::BOOLEAN.into(),
                span,
            );
        }
        let Some(ty) = self.named_class(sup) else { return self.not_modelled("<:", span) };
        let pattern = Box::new(Pattern::Type { ty, binding: None, total: false });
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
        quantifiers::quantify(&mut self.typer, quantifier, &locals, range, body, span)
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
    pub fn named_value(&mut self, variable: &Variable<'a>) -> (LocalId, Expr) {
        let value = match &variable.init {
            Some(init) => self.value(init),
            None => self
                .typer
                .error(format!("`{}` needs a value after `=`.", variable.name.text), variable.name.span),
        };
        let ty = if variable.ty.is_var() { value.ty.clone() } else { self.typer.resolve(&variable.ty) };
        let value = self.typer.assign(value, &ty);
        (self.declare(variable, ty), value)
    }
}
