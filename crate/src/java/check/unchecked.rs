//! The record of operations after which a generic type may not hold what it says. See `java::pollution`.

use super::typer::Typer;
use crate::java::generic::{Form, Type};
use crate::java::program::Program;
use crate::types::{Base, ClassId, FieldId, MethodId};

/// A value passes from one type to another, by assignment or by a cast.
pub fn note_conversion(typer: &mut Typer, from: &Type, to: &Type, is_cast: bool) {
    let program = &*typer.program;
    let loses_arguments = is_raw(program, to) && !from.arguments().is_empty();
    let gains_arguments = is_erased(program, to) && (is_raw(program, from) || is_cast && from != to);
    if loses_arguments || gains_arguments {
        note(typer);
    }
}

/// A method is called on a receiver of this type. If that is raw, its generic parameters take anything.
pub fn note_call(typer: &mut Typer, receiver: &Type, method: MethodId) {
    let program = &*typer.program;
    let mut params = program.generic_signature(method).params.iter();
    if is_raw_as(program, receiver, program.method(method).class)
        && params.any(|param| is_erased(program, param))
    {
        note(typer);
    }
}

/// A field of an object of this type is used. If that is raw, a generic field takes anything.
pub fn note_field(typer: &mut Typer, object: &Type, field: FieldId) {
    let (program, declared) = (&*typer.program, typer.program.field(field));
    let own = program.full_field_type(&program.own_type(declared.class), field);
    if is_raw_as(program, object, declared.class) && is_erased(program, &own) {
        note(typer);
    }
}

/// Whether a type is raw, or inherits from the class `owner` through a raw type.
fn is_raw_as(program: &Program, ty: &Type, owner: ClassId) -> bool {
    is_raw(program, ty) || program.as_supertype(ty, owner).is_some_and(|above| is_raw(program, &above))
}

fn note(typer: &mut Typer) {
    if typer.at.spec.is_none() {
        typer.program.unchecked.insert((typer.at.class, typer.at.method));
    }
}

/// A generic class without its type arguments. `Class` does not count, since it holds no values.
fn is_raw(program: &Program, ty: &Type) -> bool {
    let Base::Class(class) = ty.erased.base else { return false };
    ty.form == Form::Plain && class != program.known.class && program.class(class).type_parameters > 0
}

/// Whether the type says something that the JVM does not check: it is a type variable, or has a type argument
/// other than `?`.
fn is_erased(program: &Program, ty: &Type) -> bool {
    let is_unbounded = |argument: &Type| {
        matches!(&argument.form, Form::Extends(bound)
            if bound.form == Form::Plain && bound.erased.as_class() == Some(program.known.object))
    };
    matches!(ty.form, Form::Variable(_)) || !ty.arguments().iter().all(is_unbounded)
}
