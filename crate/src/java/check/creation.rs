//! Which class and which constructor a `new`, a `this(...)` or a `super(...)` means (JLS 15.9).

use super::calls::{self, Site};
use super::members::Group;
use super::typed::Typed;
use super::typer::Typer;
use super::{overloads, unseen};
use crate::java::ast::Expr;
use crate::java::decl::Origin;
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{Name, TypeKind, TypeRef};
use crate::types::{MethodId, Ty};

/// A constructor with its arguments.
pub struct Construction {
    pub constructor: MethodId,
    pub args: Vec<Expr>,
    /// The type of the object, with the arguments that a diamond leaves out.
    pub ty: Type,
}

/// In `e.new C()`, the class is a member of the type of `e`.
pub fn created_type(typer: &mut Typer, written: &TypeRef, outer: Option<&Typed>) -> Type {
    let (Some(outer), TypeKind::Named(path, _)) = (outer, &written.kind) else {
        return typer.resolve(written);
    };
    let owner = outer.erased().as_class().unwrap_or(typer.program.known.object);
    let class = typer.program.member_or_missing(owner, path.last().copied().unwrap_or_default());
    if typer.program.info(class).variables.is_empty() { class.into() } else { Type::vague(Ty::class(class)) }
}

/// Chooses a constructor of `ty`, or says why not and gives back the arguments.
pub fn construct(
    typer: &mut Typer,
    ty: Type,
    is_diamond: bool,
    is_subclass: bool,
    args: Vec<Typed>,
    span: Span,
) -> Result<Construction, (String, Vec<Expr>)> {
    let class = ty.erased.as_class().unwrap_or(typer.program.known.object);
    let owner = if is_diamond { typer.program.own_type(class) } else { ty.clone() };
    let is_closed =
        typer.program.class(class).origin == Origin::Source && !typer.program.info(class).has_unread_members;
    let group = Group {
        methods: typer.program.info(class).constructors.clone(),
        owner,
        is_partial: false,
        is_closed,
    };
    let may_call = |id: &MethodId| typer.members().may_construct(*id, is_subclass);
    let methods: Vec<MethodId> = group.methods.iter().copied().filter(may_call).collect();
    let mut candidates = overloads::applicable_by_arity(typer.types(), &methods, &group.owner, args.len());
    let variables = if is_diamond { typer.program.info(class).variables.clone() } else { Vec::new() };
    candidates.iter_mut().for_each(|candidate| candidate.inferred.extend(&variables));
    let name = typer.program.class(class).name.clone();
    let site = Site { name: Name { text: &name, span }, type_arguments: Vec::new(), args, span };
    match overloads::choose(typer.types(), &candidates, &site.args, true) {
        Ok(way) => {
            let bindings = calls::all_bindings(typer.types(), way, &site);
            unseen::note_call(typer, way.candidate.id);
            let args = calls::pass(typer, way, &bindings, site.args, span);
            let ty = if is_diamond { group.owner.substitute(&bindings) } else { ty };
            Ok(Construction { constructor: way.candidate.id, args, ty })
        }
        Err(possible) => {
            let why = calls::explain(typer, &possible, &group, &site);
            Err((why, calls::loose_arguments(typer, &possible, site.args)))
        }
    }
}
