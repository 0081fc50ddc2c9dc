//! `new`, and the calls of one constructor by another (JLS 15.9, 15.10, 8.8.7).

use super::calls::{Group, Site};
use super::{Checker, Effects, Typed};
use crate::java::ast::{Call, Expr, ExprKind, Unknown};
use crate::java::decl::{ClassKind, Origin, Visibility};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, Name, TypeKind, TypeRef};
use crate::types::{ClassId, MethodId, Ty};

/// A constructor with its arguments.
struct Construction {
    constructor: MethodId,
    args: Vec<Expr>,
    /// The type of the object, with the arguments that a diamond leaves out.
    ty: Type,
}

impl<'a> Checker<'a, '_> {
    pub(super) fn new_object(&mut self, new: &syntax::New<'a>, span: Span) -> Typed {
        let outer = new.outer.as_ref().map(|outer| self.value(outer));
        let args = self.arguments(&new.args);
        self.create(new, outer, args, span)
    }

    #[inline(never)]
    fn create(&mut self, new: &syntax::New<'a>, outer: Option<Typed>, args: Vec<Typed>, span: Span) -> Typed {
        let named = self.created_type(&new.ty, outer.as_ref());
        let Some(class) = named.erased.as_class() else {
            return self.error(format!("{} is not a class.", self.show(named.erased)), new.ty.span);
        };
        let anonymous = new.body.map(|index| self.class_at(index));
        anonymous.inspect(|&anonymous| self.capture_for(anonymous));
        if anonymous.is_none()
            && self.program.class(class).is_abstract
            && self.program.class(class).kind != ClassKind::Enum
        {
            self.report(format!("{} is abstract, so `new` cannot make one.", self.show(named.erased)), span);
        }
        let is_implemented = self.program.is_interface(class);
        let base = if is_implemented { self.object().into() } else { named.clone() };
        let outer =
            outer.map(|outer| self.as_reference(outer).expr).or_else(|| self.enclosing_instance(class, span));
        let is_diamond = new.ty.is_diamond() && !is_implemented;
        let (made, why, operands) = match self.construct(base, is_diamond, anonymous.is_some(), args, span) {
            Ok(made) => {
                let ty = anonymous.map_or(made.ty, |anonymous| self.program.own_type(anonymous));
                let (class, constructor) = (anonymous.unwrap_or(class), made.constructor);
                let kind = ExprKind::New { class, constructor, outer: outer.map(Box::new), args: made.args };
                let object = Typed::new(kind, ty, span);
                if !self.shared.has_initializers.contains(&class) {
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
        let has_effects = self.spec.is_none();
        let unknown = Unknown { why, operands, has_receiver: false, has_effects, is_new: true };
        Typed::new(ExprKind::Unknown(Box::new(unknown)), made, span)
    }

    /// In `e.new C()`, the class is a member of the type of `e`.
    fn created_type(&mut self, written: &TypeRef, outer: Option<&Typed>) -> Type {
        let (Some(outer), TypeKind::Named(path, _)) = (outer, &written.kind) else {
            return self.resolve(written);
        };
        let owner = outer.erased().as_class().unwrap_or(self.program.known.object);
        let class = self.program.member_or_missing(owner, path.last().copied().unwrap_or_default());
        if self.program.info(class).variables.is_empty() {
            class.into()
        } else {
            Type::vague(Ty::class(class))
        }
    }

    /// The object that a new instance of an inner class belongs to, where none is written.
    fn enclosing_instance(&self, inner: ClassId, span: Span) -> Option<Expr> {
        let owner = self.program.class(inner).outer.filter(|_| self.program.class(inner).is_inner)?;
        let is_local = self.program.class(inner).is_local;
        let is_inherited = !is_local && self.program.class(inner).visibility != Visibility::Private;
        let has_it = |&class: &ClassId| class == owner || is_inherited && self.program.inherits(class, owner);
        let around =
            self.program.enclosing(self.class).find(has_it).filter(|&around| self.has_instance_of(around))?;
        Some(self.instance(around, span).expr)
    }

    /// Chooses a constructor of `ty`, or says why not and gives back the arguments.
    fn construct(
        &mut self,
        ty: Type,
        is_diamond: bool,
        is_subclass: bool,
        args: Vec<Typed>,
        span: Span,
    ) -> Result<Construction, (String, Vec<Expr>)> {
        let class = ty.erased.as_class().unwrap_or(self.program.known.object);
        let owner = if is_diamond { self.program.own_type(class) } else { ty.clone() };
        let is_closed = self.program.class(class).origin == Origin::Source
            && !self.program.info(class).has_unread_members;
        let group = Group {
            methods: self.program.info(class).constructors.clone(),
            owner,
            is_partial: false,
            is_closed,
        };
        let may_call = |id: &MethodId| self.may_construct(*id, is_subclass);
        let methods: Vec<MethodId> = group.methods.iter().copied().filter(may_call).collect();
        let mut candidates = self.applicable_by_arity(&methods, &group.owner, args.len());
        let variables = if is_diamond { self.program.info(class).variables.clone() } else { Vec::new() };
        candidates.iter_mut().for_each(|candidate| candidate.inferred.extend(&variables));
        let name = self.program.class(class).name.clone();
        let site = Site { name: Name { text: &name, span }, type_arguments: Vec::new(), args, span };
        match self.choose(&candidates, &site.args, true) {
            Ok(way) => {
                let bindings = self.all_bindings(way, &site);
                self.note_call(way.candidate.id);
                let args = self.pass(way, &bindings, site.args, span);
                let ty = if is_diamond { group.owner.substitute(&bindings) } else { ty };
                Ok(Construction { constructor: way.candidate.id, args, ty })
            }
            Err(possible) => {
                let why = self.explain(&possible, &group, &site);
                Err((why, self.loose_arguments(&possible, site.args)))
            }
        }
    }

    /// From another package, a protected constructor serves only subclasses (JLS 6.6.2.2).
    fn may_construct(&self, id: MethodId, is_subclass: bool) -> bool {
        let constructor = self.program.method(id);
        match constructor.visibility {
            Visibility::Protected => {
                is_subclass || self.program.is_accessible(Visibility::Package, constructor.class, self.class)
            }
            visibility => {
                self.spec.is_some() || self.program.is_accessible(visibility, constructor.class, self.class)
            }
        }
    }

    /// `this(...)` or `super(...)`. There is nothing to run where the superclass is one that does nothing.
    pub(super) fn delegation(
        &mut self,
        is_super: bool,
        outer: Option<&syntax::Expr<'a>>,
        args: &[syntax::Expr<'a>],
        span: Span,
    ) -> Option<Expr> {
        let (this, known) = (self.instance(self.class, span), self.program.known);
        let class = if is_super { self.program.class(self.class).superclass? } else { self.class };
        if args.is_empty() && is_super && [known.object, known.enum_, known.record].contains(&class) {
            return None;
        }
        let outer = outer.map(|outer| self.value(outer).expr);
        let args = self.arguments(args);
        let why = if outer.is_some() {
            "a `super` call with its own outer object is not modelled"
        } else if is_super && self.program.class(self.class).origin == Origin::Assumed {
            "the superclass is not in the given sources"
        } else {
            let ty = self.program.as_supertype(&this.ty, class).unwrap_or(class.into());
            return Some(match self.construct(ty, false, true, args, span) {
                Ok(made) => {
                    let call = Call {
                        method: made.constructor,
                        receiver: Some(this.expr),
                        args: made.args,
                        is_virtual: false,
                    };
                    Expr { kind: ExprKind::Call(Box::new(call)), ty: Ty::VOID, span }
                }
                Err((why, args)) => self.unknown(why, args, Effects::Any, span).expr,
            });
        };
        self.program.unseen.calls.extend(self.program.info(class).constructors.clone());
        let operands = outer.into_iter().chain(self.loose_arguments(&[], args)).collect();
        Some(self.unknown(why.to_owned(), operands, Effects::Any, span).expr)
    }

    pub(super) fn new_array(&mut self, ty: &TypeRef, written: &[syntax::Expr<'a>], span: Span) -> Typed {
        let lengths = written.iter().map(|length| self.assigned(length, &Ty::INT.into())).collect();
        Typed::new(ExprKind::NewArray { lengths }, self.resolve(ty), span)
    }

    pub(super) fn array_of(
        &mut self,
        ty: Option<&TypeRef>,
        written: &[syntax::Expr<'a>],
        target: Option<&Type>,
        span: Span,
    ) -> Typed {
        let ty = ty.map(|ty| self.resolve(ty)).or_else(|| target.cloned()).unwrap_or_default();
        let Some(element) = ty.element() else {
            return self
                .error("Braces with values make an array, but this type is not one.".to_owned(), span);
        };
        let mut values = Vec::with_capacity(written.len());
        for value in written {
            values.push(self.assigned(value, &element));
        }
        Typed::new(ExprKind::ArrayOf(values), ty, span)
    }
}
