//! Links each class to its supertypes, and each type parameter to its bounds.

use super::Declared;
use crate::java::decl::ClassKind;
use crate::java::generic::{Type, VariableId};
use crate::java::program::Program;
use crate::java::scope::{Meaning, Scope};
use crate::limits::reading::{
    MAX_ANCESTORS_PER_CLASS, MAX_ERASURE_BOUND_LEVELS, MAX_SUPERTYPE_LOOKUP_ROUNDS,
};
use crate::source::{Problem, Severity};
use crate::syntax::{TypeKind, TypeParameter, TypeRef};
use crate::types::{ClassId, Ty};

pub fn link(program: &mut Program, classes: &[Declared]) {
    for round in 1..=MAX_SUPERTYPE_LOOKUP_ROUNDS {
        classes.iter().for_each(|class| link_classes(program, class, round == MAX_SUPERTYPE_LOOKUP_ROUNDS));
        list_ancestors(program, classes, round == MAX_SUPERTYPE_LOOKUP_ROUNDS);
    }
    for pass in [erase_bounds, resolve_bounds] {
        for class in classes {
            let variables = program.info(class.id).variables.clone();
            pass(program, program.scope_of(class.id, None), &variables, &class.syntax.type_parameters);
            for (&id, method) in class.methods.iter().zip(&class.syntax.methods) {
                let variables = program.generic_signature(id).variables.clone();
                pass(program, program.scope_of(class.id, Some(id)), &variables, &method.type_parameters);
            }
        }
    }
    classes.iter().for_each(|class| resolve_supertypes(program, class));
}

/// Finds the classes that a class extends and implements. Until the last round, a name that is not found
/// is left out rather than taken for a missing class.
fn link_classes(program: &mut Program, class: &Declared, is_last: bool) {
    let scope = program.info(class.id).scope;
    let mut find = |written: &TypeRef| {
        let TypeKind::Named(path, _) = &written.kind else { return None };
        let meaning = match is_last {
            true => program.resolve_path(scope, path, written.span),
            false => find_path(program, scope, path, written.span.start)?,
        };
        if let Meaning::Class(found) = meaning { Some(found) } else { None }
    };
    let mut superclass = class.syntax.superclass.as_ref().and_then(&mut find);
    let mut interfaces: Vec<ClassId> = class.syntax.interfaces.iter().filter_map(find).collect();
    interfaces.extend(superclass.take_if(|&mut base| program.is_interface(base)));
    let implied = match class.syntax.kind {
        ClassKind::Interface => None,
        ClassKind::Enum => Some(program.known.enum_),
        ClassKind::Record => Some(program.known.record),
        ClassKind::Class => Some(program.known.object).filter(|&object| object != class.id),
    };
    let linked = &mut program.classes[class.id.0].0;
    (linked.superclass, linked.interfaces) = (superclass.or(implied), interfaces);
}

fn find_path(program: &Program, scope: Scope, path: &[&str], at: u32) -> Option<Meaning> {
    let (outermost, members) = match program.find_type(scope, path.first()?, at) {
        Some(Meaning::Class(class)) => (class, &path[1..]),
        _ => program.find_qualified(path)?,
    };
    members.iter().try_fold(outermost, |outer, name| program.member_class(outer, name)).map(Meaning::Class)
}

/// Visits supertypes before their subtypes, with a stack of its own since hierarchies may be deep.
fn list_ancestors(program: &mut Program, classes: &[Declared], is_last: bool) {
    let Some(first) = classes.first().map(|class| class.id.0) else { return };
    let index = |class: ClassId| class.0.wrapping_sub(first) as usize;
    let (mut is_seen, mut is_done) = (vec![false; classes.len()], vec![false; classes.len()]);
    let mut pending: Vec<ClassId> = classes.iter().rev().map(|class| class.id).collect();
    while let Some(&class) = pending.last() {
        if !std::mem::replace(&mut is_seen[index(class)], true) {
            pending.extend(
                direct_supertypes(program, class).filter(|&id| is_seen.get(index(id)) == Some(&false)),
            );
            continue;
        }
        pending.pop();
        if !is_done[index(class)] {
            let is_cyclic =
                direct_supertypes(program, class).any(|id| is_done.get(index(id)) == Some(&false));
            if is_cyclic || !set_ancestors(program, class) {
                replace_supertypes(program, class, is_cyclic, is_last);
            }
            is_done[index(class)] = true;
        }
    }
}

fn direct_supertypes(program: &Program, id: ClassId) -> impl Iterator<Item = ClassId> {
    let class = program.class(id);
    class.superclass.iter().chain(&class.interfaces).copied()
}

/// Returns false if the class has more than `MAX_ANCESTORS_PER_CLASS`.
fn set_ancestors(program: &mut Program, id: ClassId) -> bool {
    let mut ancestors = vec![id];
    let inherited = direct_supertypes(program, id).flat_map(|parent| &program.info(parent).ancestors);
    let object = program.known.object;
    // An interface has the methods of `Object` only where it declares none like them.
    let is_early = |ancestor: ClassId| ancestor != object || !program.is_interface(id);
    for &ancestor in inherited.filter(|&&ancestor| is_early(ancestor)).chain([&object]) {
        if !ancestors.contains(&ancestor) {
            ancestors.push(ancestor);
        }
        if ancestors.len() > MAX_ANCESTORS_PER_CLASS {
            return false;
        }
    }
    let has_missing_ancestor = ancestors.iter().any(|&ancestor| program.is_missing(ancestor));
    let info = &mut program.classes[id.0].1;
    (info.ancestors, info.has_missing_ancestor) = (ancestors, has_missing_ancestor);
    true
}

/// Gives a class a missing superclass in place of supertypes that cannot be followed.
fn replace_supertypes(program: &mut Program, id: ClassId, is_cyclic: bool, is_last: bool) {
    let superclass = program.member_or_missing(id, "super");
    let class = &mut program.classes[id.0].0;
    (class.superclass, class.interfaces) = (Some(superclass), Vec::new());
    if is_cyclic && is_last {
        let message = format!("`{}` inherits from itself.", class.name);
        program.problems.push(Problem { severity: Severity::Error, message, span: class.span });
    }
    set_ancestors(program, id);
}

/// A type variable erases to its first bound, which may be a later variable.
fn erase_bounds(program: &mut Program, scope: Scope, variables: &[VariableId], written: &[TypeParameter]) {
    for (&variable, parameter) in variables.iter().zip(written) {
        let sibling = |parameter: &&TypeParameter| match &parameter.bounds.first()?.kind {
            TypeKind::Named(path, _) => written.iter().find(|other| path[..] == [other.name]),
            _ => None,
        };
        let last = std::iter::successors(Some(parameter), sibling).take(MAX_ERASURE_BOUND_LEVELS).last();
        let bound =
            last.and_then(|last| last.bounds.first()).map(|bound| program.resolve_type(scope, bound).erased);
        let class = bound.and_then(Ty::as_class).unwrap_or(program.known.object);
        program.variables[variable.0].erased = Ty::class(class);
    }
}

fn resolve_bounds(program: &mut Program, scope: Scope, variables: &[VariableId], written: &[TypeParameter]) {
    for (&variable, parameter) in variables.iter().zip(written) {
        let bounds = parameter.bounds.iter().map(|bound| program.resolve_type(scope, bound));
        program.variables[variable.0].bounds =
            bounds.filter(|bound| bound.erased.as_class().is_some()).collect();
    }
}

/// Gives each direct supertype its type arguments.
fn resolve_supertypes(program: &mut Program, class: &Declared) {
    // An anonymous class has no type parameters, and its members must not hide what `new` names.
    let is_anonymous = class.syntax.name.is_empty();
    let scope = if is_anonymous { program.info(class.id).scope } else { program.scope_of(class.id, None) };
    let written = class.syntax.superclass.iter().chain(&class.syntax.interfaces);
    let written: Vec<Type> = written.map(|ty| program.resolve_type(scope, ty)).collect();
    let with_arguments = |parent: ClassId| match written.iter().find(|ty| ty.erased == Ty::class(parent)) {
        Some(ty) => ty.clone(),
        None if parent == program.known.enum_ => Type::applied(parent, vec![class.id.into()]),
        None => Type::vague(Ty::class(parent)),
    };
    program.classes[class.id.0].1.supertypes =
        direct_supertypes(program, class.id).map(with_arguments).collect();
}
