//! Method calls (JLS 15.12).

use super::names::Qualifier;
use super::overloads::{Application, Candidate};
use super::{Checker, Effects, Typed};
use crate::java::ast::{Call, Expr, ExprKind};
use crate::java::decl::Origin;
use crate::java::generic::{Bindings, Form, Type};
use crate::source::Span;
use crate::syntax::{self, Name};
use crate::types::{ClassId, MethodId, Ty};

/// What a call is made on.
pub enum Receiver {
    /// Nothing: only a static method fits.
    None,
    /// The instance of a class that is or encloses the current one, if the method needs it.
    Implied(ClassId),
    Value(Typed),
    Super(Typed),
}

/// A call whose method is yet to be chosen.
pub struct Site<'a> {
    pub name: Name<'a>,
    pub type_arguments: Vec<Type>,
    pub args: Vec<Typed>,
    pub span: Span,
}

/// The methods that a name may mean.
#[derive(Default)]
pub struct Group {
    pub methods: Vec<MethodId>,
    pub owner: Type,
    /// Whether something missing may add overloads.
    pub is_partial: bool,
    /// Whether it is an error if none fits.
    pub is_closed: bool,
}

impl<'a> Checker<'a, '_> {
    pub(super) fn call(&mut self, call: &syntax::Call<'a>, span: Span) -> Typed {
        let qualifier = call.receiver.as_ref().map(|receiver| self.qualifier(receiver));
        let args = self.arguments(&call.args);
        let scope = self.scope();
        let type_arguments =
            call.type_arguments.iter().map(|ty| self.program.resolve_argument(scope, ty)).collect();
        self.call_on(qualifier, Site { name: call.name, type_arguments, args, span })
    }

    pub(super) fn arguments(&mut self, written: &[syntax::Expr<'a>]) -> Vec<Typed> {
        let mut args = Vec::with_capacity(written.len());
        for arg in written {
            args.push(self.value_for(arg, Some(&Type::default())));
        }
        args
    }

    #[inline(never)]
    pub(super) fn call_on(&mut self, qualifier: Option<Qualifier>, site: Site<'a>) -> Typed {
        let name = site.name.text;
        let (group, receiver) = match qualifier {
            None => self.find_unqualified(name),
            Some(Qualifier::Class(class)) => (self.members(&class.into(), name), Receiver::None),
            Some(Qualifier::Package(_)) => (Group::default(), Receiver::None),
            Some(Qualifier::Super(object)) => {
                let group = self.members(&object.ty, name);
                // With no dispatch, an override in a missing class is what would run.
                (if group.is_partial { Group::default() } else { group }, Receiver::Super(object))
            }
            Some(Qualifier::Value(object))
                if object.erased().dims > 0 && name == "clone" && site.args.is_empty() =>
            {
                return self.array_clone(object, site.span);
            }
            Some(Qualifier::Value(object)) => {
                self.suggest_owner_of_method(&object.expr, name);
                let object = if object.erased() == Ty::UNKNOWN { self.as_reference(object) } else { object };
                (self.members(&object.ty, name), Receiver::Value(object))
            }
        };
        let candidates = self.candidates(&group.methods, &group.owner, site.args.len());
        match self.choose(&candidates, &site.args, !group.is_partial) {
            Ok(way) => self.resolved_call(way, receiver, site, group.is_partial),
            Err(possible) => self.unresolved_call(&possible, &group, receiver, site),
        }
    }

    fn array_clone(&self, array: Typed, span: Span) -> Typed {
        let call = Call {
            method: self.program.known.array_clone,
            receiver: Some(array.expr),
            args: vec![],
            is_virtual: true,
        };
        Typed::new(ExprKind::Call(Box::new(call)), array.ty, span)
    }

    fn members(&self, owner: &Type, name: &str) -> Group {
        let bounds =
            if owner.erased.dims > 0 { vec![self.object().into()] } else { self.program.class_bounds(owner) };
        let mut group =
            Group { owner: owner.clone(), is_closed: owner.erased != Ty::UNKNOWN, ..Group::default() };
        for class in bounds.iter().filter_map(|bound| bound.erased.as_class()) {
            let earlier = group.methods.clone();
            let is_new = |&id: &MethodId| {
                !earlier
                    .iter()
                    .any(|&old| self.program.parameter_types(old).eq(self.program.parameter_types(id)))
            };
            group.methods.extend(self.methods_named(class, name).into_iter().filter(is_new));
            group.is_partial |= self.program.info(class).has_missing_ancestor;
            group.is_closed &= self.knows_all_methods(class);
        }
        if owner.is_vague() && !self.is_final(owner.erased) {
            (group.is_partial, group.is_closed) = (true, false);
        }
        group
    }

    fn is_final(&self, ty: Ty) -> bool {
        ty.dims > 0 || ty.as_class().is_some_and(|class| self.program.class(class).is_final)
    }

    fn may_have_unlisted_methods(&self, class: ClassId) -> bool {
        self.program.info(class).ancestors.iter().any(|&owner| self.program.may_have_unlisted_methods(owner))
    }

    /// A later JDK may have more methods than the table, so only those of our own classes are all known.
    fn knows_all_methods(&self, class: ClassId) -> bool {
        let is_own = |&owner: &ClassId| {
            self.program.class(owner).origin == Origin::Source || owner == self.program.known.object
        };
        self.program.info(class).ancestors.iter().all(is_own) && !self.has_unread_members(class)
    }

    /// The innermost class that has a method of this name decides (JLS 15.12.1).
    fn find_unqualified(&self, name: &str) -> (Group, Receiver) {
        for class in self.program.enclosing(self.class) {
            let group = self.members(&self.program.own_type(class), name);
            if !group.methods.is_empty() {
                return (group, Receiver::Implied(class));
            }
            if self.may_have_unlisted_methods(class) {
                return (Group::default(), Receiver::None);
            }
        }
        let (named, on_demand) = self.static_imports(name);
        let owners = if named.is_empty() { on_demand } else { named };
        let mut group =
            Group { is_closed: owners.is_empty() && !self.may_have_unread_members(), ..Group::default() };
        for owner in owners {
            let imported =
                self.methods_named(owner, name).into_iter().filter(|&id| self.program.method(id).is_static);
            let imported: Vec<MethodId> = imported.filter(|id| !group.methods.contains(id)).collect();
            group.is_partial |= self.program.info(owner).has_missing_ancestor;
            group.methods.extend(imported);
        }
        (group, Receiver::None)
    }

    fn resolved_call(
        &mut self,
        way: Application,
        receiver: Receiver,
        site: Site<'a>,
        is_partial: bool,
    ) -> Typed {
        let (id, span) = (way.candidate.id, site.span);
        let (owner, is_static) = (self.program.method(id).class, self.program.method(id).is_static);
        let is_virtual = !matches!(receiver, Receiver::Super(_));
        let receiver = match receiver {
            Receiver::Value(object) | Receiver::Super(object) => Some(self.as_member_owner(object, owner)),
            _ if is_static => None,
            Receiver::Implied(class) if self.has_instance_of(class) => {
                Some(self.instance(class, site.name.span).expr)
            }
            _ => {
                return self.error(
                    format!("`{}` needs an object, and there is none here.", site.name.text),
                    site.name.span,
                );
            }
        };
        let bindings = self.all_bindings(way, &site);
        let args = self.pass(way, &bindings, site.args, span);
        self.note_call(id);
        let declared = &self.program.generic_signature(id).returns;
        let mut ty = declared.substitute(&bindings).upper();
        if is_partial && self.program.method(id).origin == Origin::Jdk && ty.erased == self.object() {
            // A missing class may narrow the result of `clone`.
            ty.form = Form::Vague;
        }
        let kind = ExprKind::Call(Box::new(Call { method: id, receiver, args, is_virtual }));
        self.narrowed(Expr { kind, ty: declared.erased, span }, ty)
    }

    /// What the type variables of the method and of its class stand for.
    pub(super) fn all_bindings(&self, way: Application, site: &Site) -> Bindings {
        let Candidate { bindings, inferred, .. } = way.candidate;
        let mut all = match site.type_arguments.len() == inferred.len() {
            true => inferred.iter().copied().zip(site.type_arguments.iter().cloned()).collect(),
            false => self.infer(way, &site.args),
        };
        all.extend(bindings.iter().cloned());
        all
    }

    /// One converted argument for each parameter.
    pub(super) fn pass(
        &mut self,
        way: Application,
        bindings: &Bindings,
        args: Vec<Typed>,
        span: Span,
    ) -> Vec<Expr> {
        let params = &way.candidate.params;
        let fixed = params.len() - usize::from(way.spreads);
        let mut passed = Vec::with_capacity(args.len());
        for (index, arg) in args.into_iter().enumerate() {
            passed.push(self.assign(arg, &way.param(index).upper()));
        }
        if let Some(last) = self.program.generic_signature(way.candidate.id).params.get(fixed) {
            let array = last.substitute(bindings).upper();
            let values = passed.split_off(fixed);
            let span =
                values.first().zip(values.last()).map_or(span, |(first, last)| first.span.to(last.span));
            let gathered = Expr { kind: ExprKind::ArrayOf(values), ty: array.erased, span };
            // The array's class is javac's choice, and a method of the sources could let it out.
            let is_unsure = array.is_vague() && self.program.method(way.candidate.id).origin != Origin::Jdk;
            passed.push(if is_unsure { self.blur(gathered, array.erased) } else { gathered });
        }
        passed
    }

    fn unresolved_call(
        &mut self,
        possible: &[Application],
        group: &Group,
        receiver: Receiver,
        site: Site<'a>,
    ) -> Typed {
        let name = site.name.text;
        if group.owner.is_vague() {
            self.shared.unresolved_calls.insert(name);
        }
        let why = self.explain(possible, group, &site);
        let args = self.loose_arguments(possible, site.args);
        let may_be_static = group.methods.iter().any(|&id| self.program.method(id).is_static);
        let mut call = match receiver {
            Receiver::Value(object) if !may_be_static => {
                self.unknown_member(why, object, args, Effects::Any, site.span)
            }
            Receiver::Value(object) => {
                self.unknown(why, [object.expr].into_iter().chain(args).collect(), Effects::Any, site.span)
            }
            _ => self.unknown(why, args, Effects::Any, site.span),
        };
        if let Some(ty) = self.shared_result(possible).filter(|_| !group.is_partial) {
            (call.expr.ty, call.ty) = (ty.erased, ty);
        }
        call
    }

    /// The arguments of a call that may mean any of these methods, which are so noted as called.
    pub(super) fn loose_arguments(&mut self, possible: &[Application], args: Vec<Typed>) -> Vec<Expr> {
        self.program.unseen.calls.extend(possible.iter().map(|way| way.candidate.id));
        args.into_iter().map(|arg| self.assign(arg, &Type::default())).collect()
    }

    /// The result type, if all the methods that may be meant agree on it.
    fn shared_result(&self, possible: &[Application]) -> Option<Type> {
        let mut results =
            possible.iter().map(|way| &self.program.generic_signature(way.candidate.id).returns);
        let first = results.next().filter(|first| first.form == Form::Plain)?;
        results.all(|other| other == first).then(|| first.clone())
    }

    /// Why no method was chosen. That is also an error if nothing missing could mend it.
    pub(super) fn explain(&mut self, possible: &[Application], group: &Group, site: &Site) -> String {
        let name = site.name.text;
        if !possible.is_empty() {
            return format!("the given sources do not show which `{name}` is called");
        }
        if group.is_closed && !site.args.iter().any(|arg| self.is_doubtful(&arg.ty)) {
            let types: Vec<String> =
                site.args.iter().map(|arg| self.program.display_type(arg.erased())).collect();
            let message = match (&group.methods[..], group.owner.erased) {
                ([], Ty::UNKNOWN) => format!("The method `{name}` is not declared."),
                ([], owner) => format!("{} has no method `{name}`.", self.show(owner)),
                (&[only], _) => format!(
                    "`{}` cannot be called here with ({}).",
                    self.program.signature(only),
                    types.join(", ")
                ),
                _ => format!("No `{name}` can be called here with ({}).", types.join(", ")),
            };
            self.mismatch(message, site.name.span);
        }
        match group
            .owner
            .erased
            .as_class()
            .map(|class| self.program.class(class))
            .filter(|_| !group.owner.is_vague())
        {
            Some(class) if class.origin == Origin::Jdk && class.name == name => {
                format!("nothing is known of this constructor of `{name}`")
            }
            Some(class) if class.origin == Origin::Jdk => {
                format!("nothing is known of `{}.{name}`", class.name)
            }
            Some(class) if !class.name.is_empty() && class.name != name => {
                format!("`{}.{name}` is not in the given sources", class.name)
            }
            _ => format!("`{name}` is not in the given sources"),
        }
    }

    /// A member of an object that must not be null.
    pub(super) fn unknown_member(
        &mut self,
        why: String,
        object: Typed,
        args: Vec<Expr>,
        effects: Effects,
        span: Span,
    ) -> Typed {
        let operands = [self.as_reference(object).expr].into_iter().chain(args).collect();
        let mut member = self.unknown(why, operands, effects, span);
        if let ExprKind::Unknown(unknown) = &mut member.expr.kind {
            unknown.has_receiver = true;
        }
        member
    }
}
