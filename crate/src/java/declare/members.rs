//! Declares the fields, methods and constructors that are written in a class.

use super::{Declared, enter_variables, within};
use crate::java::decl::{
    Body, ClassKind, Contract, Field, FieldRole, Local, Marks, Method, Origin, Visibility,
};
use crate::java::generic::{Signature, Type};
use crate::java::program::Program;
use crate::source::Span;
use crate::syntax::{self, ClassClauseKind, Expr, ExprKind, FieldKind, Variable};
use crate::types::{ClassId, FieldId, MethodId, Ty};

impl Program {
    /// A public instance field, to be adjusted and then added.
    pub(in crate::java) fn plain_field(&self, class: ClassId, name: &str, ty: Ty, span: Span) -> Field {
        Field {
            name: name.to_owned(),
            class,
            ty,
            origin: self.origin_of_members(class),
            visibility: Visibility::Public,
            is_static: false,
            is_final: false,
            is_volatile: false,
            role: FieldRole::Plain,
            constant: None,
            init: None,
            marks: Marks::default(),
            span,
        }
    }

    pub(in crate::java) fn add_field(&mut self, field: Field, ty: Type) -> FieldId {
        let id = FieldId(self.fields.len());
        let (class, info) = &mut self.classes[field.class.0];
        class.fields.push(id);
        if field.role != FieldRole::Captured {
            info.fields.entry(field.name.as_str().into()).or_insert(id);
        }
        self.fields.push((field, ty));
        id
    }

    /// A public `void` method without parameters, to be adjusted and then added.
    pub(in crate::java) fn plain_method(&self, class: ClassId, name: &str, span: Span) -> Method {
        Method {
            name: name.to_owned(),
            class,
            origin: self.origin_of_members(class),
            visibility: Visibility::Public,
            is_static: false,
            is_final: false,
            is_constructor: false,
            arity: 0,
            locals: Vec::new(),
            returns: Ty::VOID,
            throws: Vec::new(),
            overrides: Vec::new(),
            says_override: false,
            body: Body::Absent,
            contract: Contract::default(),
            marks: Marks::default(),
            span,
            name_span: span,
        }
    }

    pub(super) fn add_method(&mut self, method: Method, signature: Signature) -> MethodId {
        let id = MethodId(self.methods.len());
        let (class, info) = &mut self.classes[method.class.0];
        class.methods.push(id);
        if method.is_constructor {
            info.constructors.push(id);
        } else {
            info.methods.entry(method.name.as_str().into()).or_default().push(id);
        }
        self.methods.push((method, signature));
        id
    }

    fn origin_of_members(&self, class: ClassId) -> Origin {
        if self.class(class).origin == Origin::Jdk { Origin::Jdk } else { Origin::Source }
    }

    /// A parameter or local variable of a method of `class`.
    pub(in crate::java) fn local(&self, class: ClassId, variable: &Variable, ty: Ty) -> Local {
        let marks = within(variable.modifiers.marks, self.class(class).marks, ty.is_reference());
        Local { name: variable.name.text.to_owned(), ty, marks, span: variable.name.span }
    }
}

/// Enters a method before its types are resolved, so that the classes in its body have a scope.
pub fn enter_method(program: &mut Program, class: ClassId, syntax: &syntax::Method) -> MethodId {
    let (modifiers, is_constructor) = (syntax.modifiers, syntax.returns.is_none());
    let unstated = match program.class(class).kind {
        ClassKind::Interface => Visibility::Public,
        ClassKind::Enum if is_constructor => Visibility::Private,
        _ => Visibility::Package,
    };
    let method = Method {
        visibility: modifiers.visibility.unwrap_or(unstated),
        is_static: modifiers.is_static,
        is_final: modifiers.is_final,
        is_constructor,
        says_override: modifiers.says_override,
        name_span: syntax.name.span,
        ..program.plain_method(class, syntax.name.text, syntax.span)
    };
    // No contract is inferred for a model method, which stands inside a comment.
    let method =
        if modifiers.traits.is_model { Method { origin: Origin::Implicit, ..method } } else { method };
    let is_bodiless = matches!(syntax.body, syntax::Body::Absent);
    let is_open = is_bodiless && !modifiers.is_static && !modifiers.is_default;
    let is_abstract = modifiers.is_abstract || program.is_interface(class) && is_open;
    let variables = enter_variables(program, &syntax.type_parameters);
    let id = program.add_method(method, Signature { variables, is_abstract, ..Signature::default() });
    if program.class(class).origin != Origin::Jdk {
        program.jml.method_traits.insert(id, modifiers.traits);
    }
    id
}

pub fn declare(program: &mut Program, class: &mut Declared) {
    for component in &class.syntax.components {
        let (field, ty) = field_of(program, class.id, component);
        let field =
            Field { origin: Origin::Implicit, visibility: Visibility::Private, is_final: true, ..field };
        let id = program.add_field(field, ty);
        program.classes[class.id.0].1.components.push(id);
    }
    let mut ordinals = 0..;
    for syntax in &class.syntax.fields {
        let (mut field, mut ty) = field_of(program, class.id, &syntax.variable);
        match syntax.kind {
            FieldKind::Plain if program.is_interface(class.id) => {
                (field.is_static, field.is_final) = (true, true)
            }
            FieldKind::Plain => {}
            FieldKind::EnumConstant => {
                field.role = FieldRole::EnumConstant(ordinals.next().unwrap_or_default());
                (field.ty, field.marks.nullable, ty) = (Ty::class(class.id), Some(false), class.id.into());
            }
            FieldKind::Model => field.role = FieldRole::Model(representation(class, &field.name)),
            FieldKind::Ghost => field.role = FieldRole::Model(None),
        }
        let id = program.add_field(field, ty);
        class.fields.push(id);
        if syntax.kind == FieldKind::Ghost {
            program.jml.ghost_fields.insert(id);
        }
    }
    for (&id, syntax) in class.methods.iter().zip(&class.syntax.methods) {
        let params = if syntax.is_compact { &class.syntax.components } else { &syntax.params };
        set_parameters(program, id, params);
        set_result(program, id, syntax);
    }
}

/// The method `m` of a clause `represents field = m();`.
fn representation(class: &Declared, field: &str) -> Option<MethodId> {
    let name = class.syntax.clauses.iter().find_map(|clause| match &clause.kind {
        ClassClauseKind::Represents(name, Expr { kind: ExprKind::Call(call), .. }) if name.text == field => {
            (call.receiver.is_none() && call.args.is_empty()).then_some(call.name.text)
        }
        _ => None,
    })?;
    let index =
        class.syntax.methods.iter().position(|method| method.name.text == name && method.params.is_empty());
    Some(class.methods[index?])
}

fn field_of(program: &mut Program, class: ClassId, variable: &Variable) -> (Field, Type) {
    let ty = program.resolve_type(program.scope_of(class, None), &variable.ty);
    let modifiers = variable.modifiers;
    let unstated = if program.is_interface(class) { Visibility::Public } else { Visibility::Package };
    // `System.in`, `out` and `err` are declared final, yet `setIn`, `setOut` and `setErr` change them.
    let is_standard_stream =
        program.class(class).origin == Origin::Jdk && program.class(class).name == "System";
    let field = Field {
        visibility: modifiers.visibility.unwrap_or(unstated),
        is_static: modifiers.is_static,
        is_final: modifiers.is_final && !is_standard_stream,
        is_volatile: modifiers.is_volatile,
        marks: within(modifiers.marks, program.class(class).marks, ty.erased.is_reference()),
        ..program.plain_field(class, variable.name.text, ty.erased, variable.name.span)
    };
    (field, ty)
}

pub fn set_parameters(program: &mut Program, id: MethodId, written: &[Variable]) {
    let class = program.method(id).class;
    let scope = program.scope_of(class, Some(id));
    let params: Vec<Type> = written.iter().map(|param| program.resolve_type(scope, &param.ty)).collect();
    let locals =
        written.iter().zip(&params).map(|(param, ty)| program.local(class, param, ty.erased)).collect();
    let (method, signature) = &mut program.methods[id.0];
    (method.arity, method.locals) = (params.len(), locals);
    (signature.params, signature.is_varargs) = (params, written.last().is_some_and(|last| last.is_varargs));
}

fn set_result(program: &mut Program, id: MethodId, syntax: &syntax::Method) {
    let class = program.method(id).class;
    let scope = program.scope_of(class, Some(id));
    let returns = syntax.returns.as_ref().map_or(Ty::VOID.into(), |ty| program.resolve_type(scope, ty));
    let throws =
        syntax.throws.iter().filter_map(|ty| program.resolve_type(scope, ty).erased.as_class()).collect();
    let defaults = program.class(class).marks;
    let (method, signature) = &mut program.methods[id.0];
    method.marks = within(syntax.modifiers.marks, defaults, returns.erased.is_reference());
    method.marks.purity = method.marks.purity.or(defaults.purity);
    (method.returns, method.throws, signature.returns) = (returns.erased, throws, returns);
}
