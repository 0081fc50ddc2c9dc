//! Method calls (JLS 15.12).

use super::members::{Group, Receiver};
use super::overloads::{self, Application, Candidate};
use super::typed::{Effects, Qualifier, Typed};
use super::typer::Typer;
use super::types::Types;
use super::{inference, unchecked, unseen};
use crate::java::ast::{Call, Conversion, Expr, ExprKind};
use crate::java::decl::Origin;
use crate::java::generic::{Bindings, Form, Type};
use crate::source::Span;
use crate::syntax::Name;
use crate::types::Ty;

/// A call whose method is yet to be chosen.
pub struct Site<'a> {
    pub name: Name<'a>,
    pub type_arguments: Vec<Type>,
    pub args: Vec<Typed>,
    pub span: Span,
}

#[inline(never)]
pub fn call_on<'a>(typer: &mut Typer<'a, '_>, qualifier: Option<Qualifier>, site: Site<'a>) -> Typed {
    let name = site.name.text;
    let (group, receiver) = match qualifier {
        None => typer.members().find_unqualified(name),
        Some(Qualifier::Class(class)) => (typer.members().methods_of(&class.into(), name), Receiver::None),
        Some(Qualifier::Package(_)) => (Group::default(), Receiver::None),
        Some(Qualifier::Super(object)) => {
            let group = typer.members().methods_of(&object.ty, name);
            // With no dispatch, an override in a missing class is what would run.
            (if group.is_partial { Group::default() } else { group }, Receiver::Super(object))
        }
        Some(Qualifier::Value(object))
            if object.erased().dims > 0 && name == "clone" && site.args.is_empty() =>
        {
            return array_clone(typer.types(), object, site.span);
        }
        Some(Qualifier::Value(object)) => {
            typer.assumptions().suggest_owner_of_method(&object.expr, name);
            let object = if object.erased() == Ty::UNKNOWN { typer.as_reference(object) } else { object };
            (typer.members().methods_of(&object.ty, name), Receiver::Value(object))
        }
    };
    let candidates = typer.members().candidates(&group.methods, &group.owner, site.args.len());
    match overloads::choose(typer.types(), &candidates, &site.args, !group.is_partial) {
        Ok(way) => resolved_call(typer, way, receiver, site, group.is_partial),
        Err(possible) => unresolved_call(typer, &possible, &group, receiver, site),
    }
}

fn array_clone(types: Types, array: Typed, span: Span) -> Typed {
    let call = Call {
        method: types.program.known.array_clone,
        receiver: Some(array.expr),
        args: vec![],
        is_virtual: true,
    };
    Typed::new(ExprKind::Call(Box::new(call)), array.ty, span)
}

fn resolved_call<'a>(
    typer: &mut Typer<'a, '_>,
    way: Application,
    receiver: Receiver,
    site: Site<'a>,
    is_partial: bool,
) -> Typed {
    let (id, span) = (way.candidate.id, site.span);
    let (owner, is_static) = (typer.program.method(id).class, typer.program.method(id).is_static);
    let is_virtual = !matches!(receiver, Receiver::Super(_));
    let receiver = match receiver {
        Receiver::Value(object) | Receiver::Super(object) => {
            unchecked::note_call(typer, &object.ty, id);
            Some(typer.types().as_member_owner(object, owner))
        }
        _ if is_static => None,
        Receiver::Implied(class) if typer.members().has_instance_of(class) => {
            let object = typer.members().instance(class, site.name.span);
            unchecked::note_call(typer, &object.ty, id);
            Some(object.expr)
        }
        _ => {
            return typer.error(
                format!("`{}` needs an object, and there is none here.", site.name.text),
                site.name.span,
            );
        }
    };
    let bindings = all_bindings(typer.types(), way, &site);
    let args = pass(typer, way, &bindings, site.args, span);
    unseen::note_call(typer, id);
    let declared = &typer.program.generic_signature(id).returns;
    let mut ty = declared.substitute(&bindings).upper();
    if is_partial && typer.program.method(id).origin == Origin::Jdk && ty.erased == typer.types().object() {
        // A missing class may narrow the result of `clone`.
        ty.form = Form::Vague;
    }
    let kind = ExprKind::Call(Box::new(Call { method: id, receiver, args, is_virtual }));
    typer.types().narrowed(Expr { kind, ty: declared.erased, span }, ty)
}

/// What the type variables of the method and of its class stand for.
pub fn all_bindings(types: Types, way: Application, site: &Site) -> Bindings {
    let Candidate { bindings, inferred, .. } = way.candidate;
    let mut all = match site.type_arguments.len() == inferred.len() {
        true => inferred.iter().copied().zip(site.type_arguments.iter().cloned()).collect(),
        false => inference::infer(types, way, &site.args),
    };
    all.extend(bindings.iter().cloned());
    all
}

/// One converted argument for each parameter.
pub fn pass(
    typer: &mut Typer,
    way: Application,
    bindings: &Bindings,
    args: Vec<Typed>,
    span: Span,
) -> Vec<Expr> {
    let params = &way.candidate.params;
    let fixed = params.len() - usize::from(way.spreads);
    let mut passed = Vec::with_capacity(args.len());
    for (index, arg) in args.into_iter().enumerate() {
        // javac casts a generic argument to the parameter's inferred type, and not only to its erasure.
        let inferred = way.param(index).substitute(bindings).upper();
        let is_cast = matches!(arg.expr.kind, ExprKind::Convert(Conversion::Erasure(_), _))
            && typer.program.subtype(arg.erased(), inferred.erased) == Some(true);
        passed.push(typer.assign(arg, &if is_cast { inferred } else { way.param(index).upper() }));
    }
    if let Some(last) = typer.program.generic_signature(way.candidate.id).params.get(fixed) {
        let array = last.substitute(bindings).upper();
        let values = passed.split_off(fixed);
        let span = values.first().zip(values.last()).map_or(span, |(first, last)| first.span.to(last.span));
        let gathered = Expr { kind: ExprKind::ArrayOf(values), ty: array.erased, span };
        // The array's class is javac's choice, and a method of the sources could let it out.
        let is_unsure = array.is_vague() && typer.program.method(way.candidate.id).origin != Origin::Jdk;
        passed.push(if is_unsure { typer.as_unknown(gathered, array.erased) } else { gathered });
    }
    passed
}

fn unresolved_call<'a>(
    typer: &mut Typer<'a, '_>,
    possible: &[Application],
    group: &Group,
    receiver: Receiver,
    site: Site<'a>,
) -> Typed {
    let name = site.name.text;
    if group.owner.is_vague() {
        typer.unresolved.calls.insert(name);
    }
    let why = explain(typer, possible, group, &site);
    let args = loose_arguments(typer, possible, site.args);
    let may_be_static = group.methods.iter().any(|&id| typer.program.method(id).is_static);
    let mut call = match receiver {
        Receiver::Value(object) if !may_be_static => {
            typer.unknown_member(why, object, args, Effects::Any, site.span)
        }
        Receiver::Value(object) => {
            typer.unknown(why, [object.expr].into_iter().chain(args).collect(), Effects::Any, site.span)
        }
        _ => typer.unknown(why, args, Effects::Any, site.span),
    };
    if let Some(ty) = shared_result(typer.types(), possible).filter(|_| !group.is_partial) {
        (call.expr.ty, call.ty) = (ty.erased, ty);
    }
    call
}

/// The arguments of a call that may mean any of these methods. All of them are recorded as possibly called.
pub fn loose_arguments(typer: &mut Typer, possible: &[Application], args: Vec<Typed>) -> Vec<Expr> {
    typer.program.unseen.calls.extend(possible.iter().map(|way| way.candidate.id));
    args.into_iter().map(|arg| typer.assign(arg, &Type::default())).collect()
}

/// The result type, if all the methods that may be meant agree on it.
fn shared_result(types: Types, possible: &[Application]) -> Option<Type> {
    let mut results = possible.iter().map(|way| &types.program.generic_signature(way.candidate.id).returns);
    let first = results.next().filter(|first| first.form == Form::Plain)?;
    results.all(|other| other == first).then(|| first.clone())
}

/// Why no method was chosen. That is also reported as an error, unless missing code could supply the method.
pub fn explain(typer: &mut Typer, possible: &[Application], group: &Group, site: &Site) -> String {
    let name = site.name.text;
    if !possible.is_empty() {
        return format!("the given sources do not show which `{name}` is called");
    }
    if group.is_closed && !site.args.iter().any(|arg| typer.types().is_doubtful(&arg.ty)) {
        let types: Vec<String> =
            site.args.iter().map(|arg| typer.program.display_type(arg.erased())).collect();
        let message = match (&group.methods[..], group.owner.erased) {
            ([], Ty::UNKNOWN) => format!("The method `{name}` is not declared."),
            ([], owner) => format!("{} has no method `{name}`.", typer.types().show(owner)),
            (&[only], _) => format!(
                "`{}` cannot be called here with ({}).",
                typer.program.signature(only),
                types.join(", ")
            ),
            _ => format!("No `{name}` can be called here with ({}).", types.join(", ")),
        };
        typer.findings.mismatch(message, site.name.span);
    }
    match group
        .owner
        .erased
        .as_class()
        .map(|class| typer.program.class(class))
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
