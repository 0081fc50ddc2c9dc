//! The members that the language supplies.

use super::{Declared, members};
use crate::java::ast::{Expr, ExprKind, Stmt, StmtKind};
use crate::java::decl::{Body, ClassKind, Local, Marks, Method, Origin, Purity, Visibility};
use crate::java::generic::{Signature, Type};
use crate::java::program::Program;
use crate::source::Span;
use crate::types::{ClassId, FieldId, MethodId, Ty};

pub fn declare(program: &mut Program, class: &mut Declared) {
    if class.syntax.kind == ClassKind::Enum {
        enum_methods(program, class.id);
    }
    if program.class(class.id).origin == Origin::Jdk {
        return;
    }
    for component in program.info(class.id).components.clone() {
        accessor(program, component);
    }
    if lacks_constructor(program, class) {
        class.implicit_constructor = Some(constructor(program, class));
    }
    if let Some(first) = class.syntax.blocks.iter().find(|block| block.is_static) {
        let method = implied(program, class.id, "<clinit>", first.block.span);
        let method = Method { is_static: true, visibility: Visibility::Private, ..method };
        class.static_initializer = Some(add(program, method, Ty::VOID.into()));
    }
}

/// `clone()` of an array, which no class lists.
pub fn array_clone(program: &mut Program) -> MethodId {
    let object = program.known.object;
    let method = program.plain_method(object, "clone", Span::default());
    let method = Method { origin: Origin::Jdk, is_final: true, returns: Ty::class(object), ..method };
    MethodId(program.methods.push((method, Signature { returns: object.into(), ..Signature::default() })))
}

fn implied(program: &Program, class: ClassId, name: &str, span: Span) -> Method {
    let method = program.plain_method(class, name, span);
    Method { origin: if method.origin == Origin::Jdk { Origin::Jdk } else { Origin::Implicit }, ..method }
}

fn add(program: &mut Program, method: Method, returns: Type) -> MethodId {
    let params = method.locals.iter().map(|param| param.ty.into()).collect();
    let method = Method { returns: returns.erased, arity: method.locals.len(), ..method };
    program.add_method(method, Signature { params, returns, ..Signature::default() })
}

fn returning(kind: ExprKind, ty: Ty, span: Span) -> Body {
    Body::Statements(vec![Stmt { kind: StmtKind::Return(Some(Expr { kind, ty, span })), span }])
}

fn declares(program: &Program, class: ClassId, name: &str, arity: usize) -> bool {
    let mut named = program.info(class).methods.get(name).into_iter().flatten();
    named.any(|&method| program.method(method).arity == arity)
}

/// `values()` and `valueOf(String)`.
fn enum_methods(program: &mut Program, class: ClassId) {
    let (ty, span) = (Ty::class(class), program.class(class).span);
    if !declares(program, class, "values", 0) {
        let constant = |field| Expr { kind: ExprKind::Field { object: None, field }, ty, span };
        let all = ExprKind::ArrayOf(program.enum_constants(class).into_iter().map(constant).collect());
        let mut values = Method { is_static: true, ..implied(program, class, "values", span) };
        if values.origin != Origin::Jdk {
            values.body = returning(all, ty.array(), span);
        }
        add(program, values, ty.array().into());
    }
    let name =
        Local { name: "name".to_owned(), ty: Ty::class(program.known.string), marks: Marks::default(), span };
    let mut value_of =
        Method { is_static: true, locals: vec![name], ..implied(program, class, "valueOf", span) };
    value_of.marks.purity = Some(Purity::Pure).filter(|_| value_of.origin != Origin::Jdk);
    add(program, value_of, ty.into());
}

fn accessor(program: &mut Program, id: FieldId) {
    let (field, ty) = &program.fields[id.0];
    if declares(program, field.class, &field.name, 0) {
        return;
    }
    let this = Expr { kind: ExprKind::This, ty: Ty::class(field.class), span: field.span };
    let body = returning(ExprKind::Field { object: Some(Box::new(this)), field: id }, field.ty, field.span);
    let marks = Marks { nullable: field.marks.nullable, ..Marks::default() };
    let method = Method { body, marks, ..implied(program, field.class, &field.name, field.span) };
    add(program, method, ty.clone());
}

fn lacks_constructor(program: &Program, class: &Declared) -> bool {
    let info = program.info(class.id);
    let components = || info.components.iter().map(|&component| program.field(component).ty);
    match class.syntax.kind {
        ClassKind::Interface => false,
        ClassKind::Record => {
            !info.constructors.iter().any(|&id| program.parameter_types(id).eq(components()))
        }
        _ => info.constructors.is_empty() && !class.syntax.name.is_empty(),
    }
}

/// The default constructor, or a record's canonical one. Its body is made when the written bodies are
/// checked.
fn constructor(program: &mut Program, class: &Declared) -> MethodId {
    let is_enum = class.syntax.kind == ClassKind::Enum;
    let visibility = if is_enum { Visibility::Private } else { program.class(class.id).visibility };
    let span = Span { end: class.syntax.span.start, ..class.syntax.span };
    let method =
        Method { is_constructor: true, visibility, ..implied(program, class.id, class.syntax.name, span) };
    let id = add(program, method, Ty::VOID.into());
    members::set_parameters(program, id, &class.syntax.components);
    id
}
