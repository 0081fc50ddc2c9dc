//! What a name means: a local, a field, a class or a package (JLS 6.5).

use super::constants::Progress;
use super::locals::{Captures, Locals, Value};
use super::members::is_constant_style;
use super::typed::{Effects, Qualifier, Typed};
use super::typer::Typer;
use super::types::Types;
use super::unchecked;
use crate::java::ast::{Expr, ExprKind, Spelling};
use crate::java::decl::{Field, FieldRole, Marks, Origin, Visibility};
use crate::java::generic::Form;
use crate::java::scope::Meaning;
use crate::source::Span;
use crate::syntax::TypeRef;
use crate::types::{ClassId, FieldId, Ty};

/// Words that start the name of a package, even where nothing in the sources shows it.
const PACKAGE_ROOTS: [&str; 7] = ["java", "javax", "org", "com", "net", "sun", "jdk"];

/// Resolves names. It reads the locals in scope, and never changes them.
pub struct Names<'n, 'a, 'p> {
    pub typer: &'n mut Typer<'a, 'p>,
    pub locals: &'n Locals<'a>,
    pub captures: &'n mut Captures<'a>,
    pub constants: &'n mut Progress,
}

enum Lookup {
    Found(Typed),
    /// Something missing may declare it.
    Perhaps,
    Absent,
}

impl<'a> Names<'_, 'a, '_> {
    pub fn types(&self) -> Types<'_> {
        self.typer.types()
    }

    /// A simple name as a variable.
    pub fn variable(&mut self, name: &'a str, span: Span) -> Typed {
        match self.find_variable(name, span) {
            Lookup::Found(variable) => variable,
            Lookup::Perhaps => self.missing_variable(name, span),
            Lookup::Absent => match self.assume_field(name, span) {
                Some(field) => field,
                None if self.typer.members().may_have_unread_members() => self.missing_variable(name, span),
                None => self.typer.error(format!("`{name}` is not declared."), span),
            },
        }
    }

    pub fn missing_variable(&self, name: &str, span: Span) -> Typed {
        let why = format!("`{name}` is not in the given sources");
        Typed { may_be_constant: true, ..self.typer.unknown(why, Vec::new(), Effects::None, span) }
    }

    fn find_variable(&mut self, name: &'a str, span: Span) -> Lookup {
        let ghost = self.locals.ghosts.get(name).filter(|_| self.typer.at.spec.is_some());
        if let Some(local) = self.locals.find(name).or(ghost.copied()) {
            return Lookup::Found(self.locals.read(local, span));
        }
        if let Some(ty) = self.locals.unread.get(name) {
            let why = format!("the value of `{name}` is not followed");
            return Lookup::Found(self.typer.unknown_of(ty.clone(), why, Vec::new(), Effects::None, span));
        }
        let mut next = Some(self.typer.at.class);
        while let Some(class) = next {
            if let Some(field) = self.typer.members().find_field(class, name) {
                return Lookup::Found(self.implicit_field(class, field, span));
            }
            // An import of this very name would be useless if the class inherited such a field.
            if self.typer.members().may_inherit_field(class, name)
                && self.typer.members().static_imports(name).0.is_empty()
            {
                return Lookup::Perhaps;
            }
            if self.typer.program.class(class).is_local {
                match self.captured(class, name, span) {
                    Lookup::Absent => {}
                    other => return other,
                }
            }
            next = self.typer.program.class(class).outer;
        }
        self.imported_variable(name, span)
    }

    fn imported_variable(&mut self, name: &str, span: Span) -> Lookup {
        let (named, on_demand) = self.typer.members().static_imports(name);
        for owners in [named, on_demand] {
            let fields = owners.iter().filter_map(|&owner| self.typer.members().find_field(owner, name));
            if let Some(field) = { fields }.find(|&field| self.typer.program.field(field).is_static) {
                return Lookup::Found(self.static_field(field, span));
            }
            let is_open = |&owner: &ClassId| {
                self.typer.program.class(owner).origin == Origin::Jdk
                    || self.typer.members().has_unread_members(owner)
            };
            let may_be_constant = name.starts_with(char::is_uppercase) || self.typer.at.fragment.is_none();
            if may_be_constant && owners.iter().any(is_open) {
                return Lookup::Perhaps;
            }
        }
        Lookup::Absent
    }

    fn captured(&mut self, class: ClassId, name: &'a str, span: Span) -> Lookup {
        let Some(captures) = self.captures.get_mut(&class) else { return Lookup::Perhaps };
        let Some(capture) = captures.get_mut(name) else { return Lookup::Absent };
        let (ty, value) = (capture.ty.clone(), capture.value.clone());
        if ty.erased == Ty::UNKNOWN {
            return Lookup::Perhaps;
        }
        if let Value::Constant(..) = value {
            return Lookup::Found(value.read(ExprKind::This, ty, span));
        }
        let field = *capture.field.get_or_insert_with(|| {
            let field = Field {
                origin: Origin::Implicit,
                visibility: Visibility::Private,
                is_final: true,
                role: FieldRole::Captured,
                marks: Marks { spec_visibility: None, ..capture.local.marks },
                ..self.typer.program.plain_field(class, name, ty.erased, capture.local.span)
            };
            self.typer.program.add_field(field, ty.clone())
        });
        let object = Some(Box::new(self.typer.members().instance(class, span).expr));
        Lookup::Found(value.read(ExprKind::Field { object, field }, ty, span))
    }

    fn assume_field(&mut self, name: &'a str, span: Span) -> Option<Typed> {
        let class = self.typer.at.fragment?;
        let field = self.typer.assumptions().assumed_member(class, name, span)?;
        Some(self.implicit_field(class, field, span))
    }

    /// Whether the name is, or would become, an assumed field.
    pub fn would_assume(&mut self, name: &'a str, span: Span) -> bool {
        let could = std::mem::take(&mut self.typer.evidence.is_open);
        let is_unknown = self.typer.at.fragment.is_some() && self.variable(name, span).constant().is_none();
        self.typer.evidence.is_open = could;
        is_unknown
    }

    fn note_use(&mut self, id: FieldId) {
        self.typer.findings.has_doubtful_types |= self.typer.program.field(id).origin == Origin::Assumed;
    }

    /// A field of `class`, which is or encloses the current one, named without an object.
    fn implicit_field(&mut self, class: ClassId, id: FieldId, span: Span) -> Typed {
        if !self.typer.members().has_instance_of(class) {
            self.typer.assumptions().assume_static(id);
        }
        let field = self.typer.program.field(id);
        if field.is_static {
            return self.static_field(id, span);
        }
        if !self.typer.members().has_instance_of(class) {
            return self
                .typer
                .error(format!("`{}` belongs to an object, and this code is static.", field.name), span);
        }
        match self.constants.value_of(self.typer.program, id) {
            value @ Value::Constant(..) => {
                value.read(ExprKind::This, self.types().field_type(id).clone(), span)
            }
            value => {
                let read = self.field_of(self.typer.members().instance(class, span), id, span);
                Typed { may_be_constant: matches!(value, Value::PerhapsConstant), ..read }
            }
        }
    }

    pub fn static_field(&mut self, field: FieldId, span: Span) -> Typed {
        self.note_use(field);
        let value = match self.constants.value_of(self.typer.program, field) {
            Value::Constant(value, _) => Value::Constant(value, Spelling::Named(field)),
            other => other,
        };
        value.read(ExprKind::Field { object: None, field }, self.types().field_type(field).clone(), span)
    }

    pub fn field_of(&mut self, object: Typed, id: FieldId, span: Span) -> Typed {
        self.note_use(id);
        unchecked::note_field(self.typer, &object.ty, id);
        let field = self.typer.program.field(id);
        let ty = match self.types().field_type(id) {
            ty if field.is_static || ty.form == Form::Plain => ty.clone(),
            ty => ty.substitute(&self.typer.program.bindings(&object.ty, field.class)).upper(),
        };
        let object = Some(Box::new(self.types().as_member_owner(object, field.class)));
        self.types().narrowed(Expr { kind: ExprKind::Field { object, field: id }, ty: field.ty, span }, ty)
    }

    pub fn this(&mut self, class: Option<&TypeRef>, span: Span) -> Typed {
        let class = class
            .and_then(|class| self.typer.resolve(class).erased.as_class())
            .unwrap_or(self.typer.at.class);
        if !self.typer.program.enclosing(self.typer.at.class).any(|around| around == class) {
            let why = format!("{} is not a class around this code", self.types().show(Ty::class(class)));
            return self.typer.unknown_of(class.into(), why, Vec::new(), Effects::None, span);
        }
        if !self.typer.members().has_instance_of(class) {
            return self.typer.error("There is no `this` here: this code is static.".to_owned(), span);
        }
        self.typer.members().instance(class, span)
    }

    /// `super`, `Outer.super` or `Interface.super`.
    pub fn super_object(&mut self, written: Option<&TypeRef>, span: Span) -> Qualifier {
        let named = written.and_then(|class| self.typer.resolve(class).erased.as_class());
        let interface =
            named.filter(|named| self.typer.program.class(self.typer.at.class).interfaces.contains(named));
        let this = self.this(written.filter(|_| interface.is_none()), span);
        let class = this
            .erased()
            .as_class()
            .filter(|&class| self.typer.program.class(class).origin != Origin::Assumed);
        let parent = interface.or_else(|| self.typer.program.class(class?).superclass);
        let ty = parent.and_then(|parent| self.typer.program.as_supertype(&this.ty, parent));
        Qualifier::Super(Typed::of(this.expr, ty.unwrap_or_default()))
    }

    pub fn first_name(&mut self, name: &'a str, span: Span) -> Qualifier {
        let lookup = self.find_variable(name, span);
        if let Lookup::Found(variable) = lookup {
            return Qualifier::Value(variable);
        }
        let scope = self.typer.at.scope(self.typer.program);
        if let Some(Meaning::Class(class)) = self.typer.program.find_type(scope, name, span.start) {
            return Qualifier::Class(class);
        }
        let is_class_style = name.starts_with(char::is_uppercase) && !is_constant_style(name);
        if is_class_style || self.typer.program.common_class(scope, name).is_some() {
            return Qualifier::Class(self.typer.program.unplaced_class(scope, name, span));
        }
        let may_assume = matches!(lookup, Lookup::Absent) && !PACKAGE_ROOTS.contains(&name);
        let assumed = if may_assume { self.assume_field(name, span) } else { None };
        assumed.map_or_else(|| Qualifier::Package(name.to_owned()), Qualifier::Value)
    }

    pub fn next_name(&mut self, before: Qualifier, name: &'a str, span: Span) -> Qualifier {
        match before {
            Qualifier::Package(package) => {
                let is_package =
                    package.split_once('.').is_some_and(|(root, _)| PACKAGE_ROOTS.contains(&root));
                match self.typer.program.top_level(&package, name) {
                    Some(class) => Qualifier::Class(class),
                    None if is_package && name.starts_with(char::is_uppercase) => {
                        Qualifier::Class(self.typer.program.class_or_missing(&package, name))
                    }
                    None => Qualifier::Package(format!("{package}.{name}")),
                }
            }
            Qualifier::Class(class) if self.typer.members().find_field(class, name).is_none() => {
                let is_class_style = name.starts_with(char::is_uppercase) && !is_constant_style(name);
                match self.typer.program.member_class(class, name) {
                    Some(member) => Qualifier::Class(member),
                    None if is_class_style => {
                        Qualifier::Class(self.typer.program.member_or_missing(class, name))
                    }
                    None => Qualifier::Value(self.select_from(before, name, span)),
                }
            }
            _ => Qualifier::Value(self.select_from(before, name, span)),
        }
    }
}
