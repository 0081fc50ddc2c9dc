//! `new`, and the calls of one constructor by another (JLS 15.9, 15.10, 8.8.7).

use super::Checker;
use crate::java::ast::{Call, Expr, ExprKind, Unknown};
use crate::java::check::typed::{Effects, Typed};
use crate::java::check::{calls, creation};
use crate::java::decl::{ClassKind, Origin};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, TypeRef};
use crate::types::Ty;

impl<'a> Checker<'a, '_> {
    pub fn new_object(&mut self, new: &syntax::New<'a>, span: Span) -> Typed {
        let outer = new.outer.as_ref().map(|outer| self.value(outer));
        let args = self.arguments(&new.args);
        self.create(new, outer, args, span)
    }

    #[inline(never)]
    fn create(&mut self, new: &syntax::New<'a>, outer: Option<Typed>, args: Vec<Typed>, span: Span) -> Typed {
        let named = creation::created_type(&mut self.typer, &new.ty, outer.as_ref());
        let Some(class) = named.erased.as_class() else {
            let message = format!("{} is not a class.", self.types().show(named.erased));
            return self.typer.error(message, new.ty.span);
        };
        let anonymous = new.body.map(|index| self.typer.at.class_at(index));
        anonymous.inspect(|&anonymous| self.capture_for(anonymous));
        if anonymous.is_none()
            && self.program().class(class).is_abstract
            && self.program().class(class).kind != ClassKind::Enum
        {
            self.report(
                format!("{} is abstract, so `new` cannot make one.", self.types().show(named.erased)),
                span,
            );
        }
        let is_implemented = self.program().is_interface(class);
        let base = if is_implemented { self.types().object().into() } else { named.clone() };
        let outer = outer
            .map(|outer| self.typer.as_reference(outer).expr)
            .or_else(|| self.typer.members().enclosing_instance(class, span));
        let is_diamond = new.ty.is_diamond() && !is_implemented;
        let construction =
            creation::construct(&mut self.typer, base, is_diamond, anonymous.is_some(), args, span);
        let (made, why, operands) = match construction {
            Ok(made) => {
                let ty = anonymous.map_or(made.ty, |anonymous| self.program().own_type(anonymous));
                let (class, constructor) = (anonymous.unwrap_or(class), made.constructor);
                let kind = ExprKind::New { class, constructor, outer: outer.map(Box::new), args: made.args };
                let object = Typed::new(kind, ty, span);
                if !self.has_initializers.contains(&class) {
                    return object;
                }
                (
                    object.ty,
                    "the initialisers of an anonymous class are not followed".to_owned(),
                    vec![object.expr],
                )
            }
            Err((why, args)) => {
                (anonymous.map_or(named, Type::from), why, outer.into_iter().chain(args).collect())
            }
        };
        let has_effects = self.typer.at.spec.is_none();
        let unknown = Unknown { why, operands, has_receiver: false, has_effects, is_new: true };
        Typed::new(ExprKind::Unknown(Box::new(unknown)), made, span)
    }

    /// `this(...)` or `super(...)`. There is nothing to run where the superclass is one that does nothing.
    pub fn delegation(
        &mut self,
        is_super: bool,
        outer: Option<&syntax::Expr<'a>>,
        args: &[syntax::Expr<'a>],
        span: Span,
    ) -> Option<Expr> {
        let (this, known) = (self.typer.members().instance(self.typer.at.class, span), self.program().known);
        let class = if is_super {
            self.program().class(self.typer.at.class).superclass?
        } else {
            self.typer.at.class
        };
        if args.is_empty() && is_super && [known.object, known.enum_, known.record].contains(&class) {
            return None;
        }
        let outer = outer.map(|outer| self.value(outer).expr);
        let args = self.arguments(args);
        let why = if outer.is_some() {
            "a `super` call with its own outer object is not modelled"
        } else if is_super && self.program().class(self.typer.at.class).origin == Origin::Assumed {
            "the superclass is not in the given sources"
        } else {
            let ty = self.program().as_supertype(&this.ty, class).unwrap_or(class.into());
            return Some(match creation::construct(&mut self.typer, ty, false, true, args, span) {
                Ok(made) => {
                    let call = Call {
                        method: made.constructor,
                        receiver: Some(this.expr),
                        args: made.args,
                        is_virtual: false,
                    };
                    Expr { kind: ExprKind::Call(Box::new(call)), ty: Ty::VOID, span }
                }
                Err((why, args)) => self.typer.unknown(why, args, Effects::Any, span).expr,
            });
        };
        self.typer.program.unseen.calls.extend(self.program().info(class).constructors.clone());
        let operands = outer.into_iter().chain(calls::loose_arguments(&mut self.typer, &[], args)).collect();
        Some(self.typer.unknown(why.to_owned(), operands, Effects::Any, span).expr)
    }

    pub fn new_array(&mut self, ty: &TypeRef, written: &[syntax::Expr<'a>], span: Span) -> Typed {
        let lengths = written.iter().map(|length| self.assigned(length, &Ty::INT.into())).collect();
        Typed::new(ExprKind::NewArray { lengths }, self.typer.resolve(ty), span)
    }

    pub fn array_of(
        &mut self,
        ty: Option<&TypeRef>,
        written: &[syntax::Expr<'a>],
        target: Option<&Type>,
        span: Span,
    ) -> Typed {
        let ty = ty.map(|ty| self.typer.resolve(ty)).or_else(|| target.cloned()).unwrap_or_default();
        let Some(element) = ty.element() else {
            let message = "Braces with values make an array, but this type is not one.".to_owned();
            return self.typer.error(message, span);
        };
        let mut values = Vec::with_capacity(written.len());
        for value in written {
            values.push(self.assigned(value, &element));
        }
        Typed::new(ExprKind::ArrayOf(values), ty, span)
    }
}
