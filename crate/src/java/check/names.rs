//! What a name means: a local, a field, a class or a package (JLS 6.5).

use super::locals::Value;
use super::{Checker, Effects, Typed};
use crate::java::ast::{Expr, ExprKind, Spelling};
use crate::java::decl::{Field, FieldRole, Marks, Origin, Visibility};
use crate::java::generic::Form;
use crate::java::hierarchy::is_jdk_package;
use crate::java::scope::Meaning;
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written, TypeRef};
use crate::types::{ClassId, FieldId, Ty};

/// Words that start the name of a package, even where nothing in the sources shows it.
const PACKAGE_ROOTS: [&str; 7] = ["java", "javax", "org", "com", "net", "sun", "jdk"];

/// What stands before a dot.
pub enum Qualifier {
    Value(Typed),
    Class(ClassId),
    /// `super`: the object as its superclass, with no dispatch.
    Super(Typed),
    /// Names that are not declared. They may be a package, or inherited from something missing.
    Package(String),
}

enum Lookup {
    Found(Typed),
    /// Something missing may declare it.
    Perhaps,
    Absent,
}

impl<'a> Checker<'a, '_> {
    /// A simple name as a variable.
    pub(super) fn variable(&mut self, name: &'a str, span: Span) -> Typed {
        match self.find_variable(name, span) {
            Lookup::Found(variable) => variable,
            Lookup::Perhaps => self.missing_variable(name, span),
            Lookup::Absent => match self.assume_field(name, span) {
                Some(field) => field,
                None if self.may_have_unread_members() => self.missing_variable(name, span),
                None => self.error(format!("`{name}` is not declared."), span),
            },
        }
    }

    pub(super) fn missing_variable(&self, name: &str, span: Span) -> Typed {
        let why = format!("`{name}` is not in the given sources");
        Typed { may_be_constant: true, ..self.unknown(why, Vec::new(), Effects::None, span) }
    }

    pub(super) fn may_have_unread_members(&self) -> bool {
        self.program.enclosing(self.class).any(|class| self.has_unread_members(class))
    }

    /// The JDK table leaves out what only code in the JDK's own packages can use.
    pub(super) fn has_unread_members(&self, class: ClassId) -> bool {
        let program = &*self.program;
        let is_partial = |&owner: &ClassId| match program.class(owner).origin {
            Origin::Missing => true,
            Origin::Jdk => {
                owner != program.known.object && is_jdk_package(&program.class(self.class).package)
            }
            _ => program.info(owner).has_unread_members,
        };
        program.info(class).ancestors.iter().any(is_partial)
    }

    fn find_variable(&mut self, name: &'a str, span: Span) -> Lookup {
        if let Some(local) = self.locals.find(name) {
            return Lookup::Found(self.locals.read(local, span));
        }
        let ghost = self.locals.ghosts.get(name).filter(|_| self.spec.is_some());
        if let Some(ty) = ghost.or_else(|| self.locals.unread.get(name)) {
            let why = format!("the value of `{name}` is not followed");
            return Lookup::Found(self.unknown_of(ty.clone(), why, Vec::new(), Effects::None, span));
        }
        let mut next = Some(self.class);
        while let Some(class) = next {
            if let Some(field) = self.find_field(class, name) {
                return Lookup::Found(self.implicit_field(class, field, span));
            }
            // An import of this very name would be useless if the class inherited such a field.
            if self.may_inherit_field(class, name) && self.static_imports(name).0.is_empty() {
                return Lookup::Perhaps;
            }
            if self.program.class(class).is_local {
                match self.captured(class, name, span) {
                    Lookup::Absent => {}
                    other => return other,
                }
            }
            next = self.program.class(class).outer;
        }
        self.imported_variable(name, span)
    }

    fn imported_variable(&mut self, name: &str, span: Span) -> Lookup {
        let (named, on_demand) = self.static_imports(name);
        for owners in [named, on_demand] {
            let fields = owners.iter().filter_map(|&owner| self.find_field(owner, name));
            if let Some(field) = { fields }.find(|&field| self.program.field(field).is_static) {
                return Lookup::Found(self.static_field(field, span));
            }
            let is_open = |&owner: &ClassId| {
                self.program.class(owner).origin == Origin::Jdk || self.has_unread_members(owner)
            };
            let may_be_constant = name.starts_with(char::is_uppercase) || self.fragment().is_none();
            if may_be_constant && owners.iter().any(is_open) {
                return Lookup::Perhaps;
            }
        }
        Lookup::Absent
    }

    /// The classes whose static member of this name is imported by name, and those imported with `*`.
    pub(super) fn static_imports(&self, name: &str) -> (Vec<ClassId>, Vec<ClassId>) {
        let imports = &self.program.imports[self.scope().imports];
        let on_demand =
            imports.all_members.iter().filter(|(_, is_static)| *is_static).map(|&(owner, _)| owner);
        (imports.members.get(name).cloned().unwrap_or_default(), on_demand.collect())
    }

    /// A field that the class declares or inherits. Only a specification sees model fields, and private
    /// ones of a superclass.
    pub(super) fn find_field(&self, class: ClassId, name: &str) -> Option<FieldId> {
        self.program.info(class).ancestors.iter().filter(|&&owner| !self.program.is_missing(owner)).find_map(
            |&owner| {
                let id = *self.program.info(owner).fields.get(name)?;
                let field = self.program.field(id);
                let is_member = owner == class || self.program.is_inherited(field.visibility, owner, class);
                let is_seen = match self.spec {
                    Some(_) => {
                        is_member
                            || field.marks.spec_visibility.is_some()
                            || self.program.class(class).outer.is_none()
                    }
                    None => is_member && !matches!(field.role, FieldRole::Model(_)),
                };
                is_seen.then_some(id)
            },
        )
    }

    /// Interfaces hold only constants, and those are all that the JDK table leaves out.
    fn may_inherit_field(&self, class: ClassId, name: &str) -> bool {
        let program = &*self.program;
        let is_open = |&owner: &ClassId| program.may_have_unlisted_methods(owner);
        let mut superclasses = std::iter::successors(Some(class), |&class| program.class(class).superclass);
        superclasses.any(|class| program.is_missing(class))
            || is_constant_style(name) && program.info(class).ancestors.iter().any(is_open)
    }

    fn captured(&mut self, class: ClassId, name: &'a str, span: Span) -> Lookup {
        let Some(captures) = self.shared.captures.get_mut(&class) else { return Lookup::Perhaps };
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
                ..self.program.plain_field(class, name, ty.erased, capture.local.span)
            };
            self.program.add_field(field, ty.clone())
        });
        let object = Some(Box::new(self.instance(class, span).expr));
        Lookup::Found(value.read(ExprKind::Field { object, field }, ty, span))
    }

    /// `this`, or the enclosing instance of a class around the current one.
    pub(super) fn instance(&self, class: ClassId, span: Span) -> Typed {
        let kind = if class == self.class { ExprKind::This } else { ExprKind::Outer(class) };
        Typed::new(kind, self.program.own_type(class), span)
    }

    pub(super) fn has_instance_of(&self, class: ClassId) -> bool {
        let mut inside = self.program.enclosing(self.class).take_while(|&around| around != class);
        // A class given beside bare methods may be an inner one for all we know.
        let is_beside = |inner: ClassId| self.program.class(inner).outer == self.fragment();
        !self.is_static && inside.all(|inner| self.program.class(inner).is_inner || is_beside(inner))
    }

    /// A field of `class`, which is or encloses the current one, named without an object.
    pub(super) fn implicit_field(&mut self, class: ClassId, id: FieldId, span: Span) -> Typed {
        if !self.has_instance_of(class) {
            self.assume_static(id);
        }
        let field = self.program.field(id);
        if field.is_static {
            return self.static_field(id, span);
        }
        if !self.has_instance_of(class) {
            return self
                .error(format!("`{}` belongs to an object, and this code is static.", field.name), span);
        }
        match self.value_of(id) {
            value @ Value::Constant(..) => value.read(ExprKind::This, self.field_type(id).clone(), span),
            value => {
                let read = self.field_of(self.instance(class, span), id, span);
                Typed { may_be_constant: matches!(value, Value::PerhapsConstant), ..read }
            }
        }
    }

    pub(super) fn static_field(&mut self, field: FieldId, span: Span) -> Typed {
        self.note_use(field);
        let value = match self.value_of(field) {
            Value::Constant(value, _) => Value::Constant(value, Spelling::Named(field)),
            other => other,
        };
        value.read(ExprKind::Field { object: None, field }, self.field_type(field).clone(), span)
    }

    pub(super) fn field_of(&mut self, object: Typed, id: FieldId, span: Span) -> Typed {
        self.note_use(id);
        let field = self.program.field(id);
        let ty = match self.field_type(id) {
            ty if field.is_static || ty.form == Form::Plain => ty.clone(),
            ty => ty.substitute(&self.program.bindings(&object.ty, field.class)).upper(),
        };
        let object = Some(Box::new(self.as_member_owner(object, field.class)));
        self.narrowed(Expr { kind: ExprKind::Field { object, field: id }, ty: field.ty, span }, ty)
    }

    pub(super) fn this(&mut self, class: Option<&TypeRef>, span: Span) -> Typed {
        let class = class.and_then(|class| self.resolve(class).erased.as_class()).unwrap_or(self.class);
        if !self.program.enclosing(self.class).any(|around| around == class) {
            let why = format!("{} is not a class around this code", self.show(Ty::class(class)));
            return self.unknown_of(class.into(), why, Vec::new(), Effects::None, span);
        }
        if !self.has_instance_of(class) {
            return self.error("There is no `this` here: this code is static.".to_owned(), span);
        }
        self.instance(class, span)
    }

    /// `super`, `Outer.super` or `Interface.super`.
    fn super_object(&mut self, written: Option<&TypeRef>, span: Span) -> Qualifier {
        let named = written.and_then(|class| self.resolve(class).erased.as_class());
        let interface = named.filter(|named| self.program.class(self.class).interfaces.contains(named));
        let this = self.this(written.filter(|_| interface.is_none()), span);
        let class =
            this.erased().as_class().filter(|&class| self.program.class(class).origin != Origin::Assumed);
        let parent = interface.or_else(|| self.program.class(class?).superclass);
        let ty = parent.and_then(|parent| self.program.as_supertype(&this.ty, parent));
        Qualifier::Super(Typed::of(this.expr, ty.unwrap_or_default()))
    }

    pub(super) fn qualifier(&mut self, written: &syntax::Expr<'a>) -> Qualifier {
        match &written.kind {
            Written::Name(name) => self.first_name(name, written.span),
            Written::Select(object, name) => {
                let object = self.qualifier(object);
                self.next_name(object, name, written.span)
            }
            Written::Super(class) => self.super_object(class.as_deref(), written.span),
            _ => Qualifier::Value(self.value(written)),
        }
    }

    fn first_name(&mut self, name: &'a str, span: Span) -> Qualifier {
        let lookup = self.find_variable(name, span);
        if let Lookup::Found(variable) = lookup {
            return Qualifier::Value(variable);
        }
        let scope = self.scope();
        if let Some(Meaning::Class(class)) = self.program.find_type(scope, name, span.start) {
            return Qualifier::Class(class);
        }
        let is_class_style = name.starts_with(char::is_uppercase) && !is_constant_style(name);
        if is_class_style || self.program.common_class(scope, name).is_some() {
            return Qualifier::Class(self.program.unplaced_class(scope, name, span));
        }
        let may_assume = matches!(lookup, Lookup::Absent) && !PACKAGE_ROOTS.contains(&name);
        let assumed = if may_assume { self.assume_field(name, span) } else { None };
        assumed.map_or_else(|| Qualifier::Package(name.to_owned()), Qualifier::Value)
    }

    fn next_name(&mut self, before: Qualifier, name: &'a str, span: Span) -> Qualifier {
        match before {
            Qualifier::Package(package) => {
                let is_package =
                    package.split_once('.').is_some_and(|(root, _)| PACKAGE_ROOTS.contains(&root));
                match self.program.top_level(&package, name) {
                    Some(class) => Qualifier::Class(class),
                    None if is_package && name.starts_with(char::is_uppercase) => {
                        Qualifier::Class(self.program.class_or_missing(&package, name))
                    }
                    None => Qualifier::Package(format!("{package}.{name}")),
                }
            }
            Qualifier::Class(class) if self.find_field(class, name).is_none() => {
                let is_class_style = name.starts_with(char::is_uppercase) && !is_constant_style(name);
                match self.program.member_class(class, name) {
                    Some(member) => Qualifier::Class(member),
                    None if is_class_style => Qualifier::Class(self.program.member_or_missing(class, name)),
                    None => Qualifier::Value(self.select_from(before, name, span)),
                }
            }
            _ => Qualifier::Value(self.select_from(before, name, span)),
        }
    }
}

/// `MAX_VALUE`.
pub fn is_constant_style(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase)
}
