//! What the name of a type means at a place, and how a type is named there.

use rustc_hash::{FxHashMap, FxHashSet};

use super::decl::{FieldRole, Origin, Visibility};
use super::generic::VariableId;
use super::program::Program;
use crate::types::{Base, ClassId, FieldId, MethodId, Ty};

/// The package of a missing class when no import says where it is.
pub(super) const UNKNOWN_PACKAGE: &str = "?";

/// The package and imports of a file.
#[derive(Default)]
pub struct Imports {
    pub package: Box<str>,
    /// Single-type imports, by simple name.
    pub classes: FxHashMap<Box<str>, ClassId>,
    /// `import p.*;`
    pub packages: Vec<Box<str>>,
    /// `import C.*;` and `import static C.*;`, with whether it is static.
    pub all_members: Vec<(ClassId, bool)>,
    /// `import static C.name;`
    pub members: FxHashMap<Box<str>, Vec<ClassId>>,
    /// The classes that the file names although nothing here says where they come from.
    pub unplaced: FxHashSet<ClassId>,
}

/// A place in the sources.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scope {
    /// An index into `Program::imports`.
    pub imports: u32,
    pub class: Option<ClassId>,
    pub method: Option<MethodId>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Class(ClassId),
    Variable(VariableId),
}

impl Program {
    pub(super) fn scope_of(&self, class: ClassId, method: Option<MethodId>) -> Scope {
        Scope { imports: self.info(class).scope.imports, class: Some(class), method }
    }

    /// What a simple type name means at the byte `at` of a scope (JLS 6.4.1).
    pub(super) fn find_type(&self, mut scope: Scope, name: &str, at: u32) -> Option<Meaning> {
        let variable = |variables: &[VariableId]| {
            variables.iter().find(|variable| &*self.variables[variable.0].name == name).copied()
        };
        while let Some(class) = scope.class {
            let info = self.info(class);
            let mut locals = info.local_classes.get(name).into_iter().flatten();
            if let Some(&(local, _)) = locals.rfind(|(_, span)| span.start <= at && at < span.end) {
                return Some(Meaning::Class(local));
            }
            let of_method =
                scope.method.and_then(|method| variable(&self.generic_signature(method).variables));
            let own_variables = &info.variables[..self.class(class).type_parameters];
            if let Some(found) = of_method.or_else(|| variable(own_variables)) {
                return Some(Meaning::Variable(found));
            }
            if let Some(member) = self.member_class(class, name) {
                return Some(Meaning::Class(member));
            }
            if self.class(class).origin == Origin::Assumed && self.class(class).name == name {
                return Some(Meaning::Class(class));
            }
            scope = info.scope;
        }
        self.imported_class(&self.imports[scope.imports], name).map(Meaning::Class)
    }

    fn imported_class(&self, imports: &Imports, name: &str) -> Option<ClassId> {
        let is_importable = |&class: &ClassId| match self.class(class).visibility {
            Visibility::Private => false,
            visibility => visibility == Visibility::Public || *self.class(class).package == *imports.package,
        };
        let by_name = imports
            .members
            .get(name)
            .into_iter()
            .flatten()
            .filter_map(|&owner| self.member_class(owner, name));
        let of_packages = imports.packages.iter().filter_map(|package| self.top_level(package, name));
        let of_classes = imports.all_members.iter().filter_map(|&(owner, is_static)| match is_static {
            true => self.member_class(owner, name),
            false => self.info(owner).classes.get(name).copied(),
        });
        let mut all = (imports.classes.get(name).copied().into_iter().chain(by_name))
            .chain(self.top_level(&imports.package, name))
            .chain(of_packages.chain(of_classes).filter(is_importable));
        all.next().or_else(|| self.top_level("java.lang", name))
    }

    /// A class that `class` declares or inherits.
    pub(crate) fn member_class(&self, class: ClassId, name: &str) -> Option<ClassId> {
        self.info(class).ancestors.iter().find_map(|&owner| {
            let member = *self.info(owner).classes.get(name)?;
            (owner == class || self.is_inherited(self.class(member).visibility, owner, class))
                .then_some(member)
        })
    }

    /// Whether `heir` inherits a member that `owner` declares with this visibility.
    pub(super) fn is_inherited(&self, visibility: Visibility, owner: ClassId, heir: ClassId) -> bool {
        match visibility {
            Visibility::Private => false,
            Visibility::Package => self.class(owner).package == self.class(heir).package,
            Visibility::Protected | Visibility::Public => true,
        }
    }

    /// The class itself, then the classes around it.
    pub fn enclosing(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        std::iter::successors(Some(class), |&class| self.class(class).outer)
    }

    /// Whether code in `from` may use a member that `owner` declares with this visibility.
    pub fn is_accessible(&self, visibility: Visibility, owner: ClassId, from: ClassId) -> bool {
        let is_neighbour = || self.class(owner).package == self.class(from).package;
        match visibility {
            Visibility::Public => true,
            Visibility::Private => self.enclosing(owner).last() == self.enclosing(from).last(),
            Visibility::Package => is_neighbour(),
            Visibility::Protected => {
                is_neighbour() || self.enclosing(from).any(|class| self.subtype_may_be(class, owner))
            }
        }
    }

    fn subtype_may_be(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.subtype(Ty::class(class), Ty::class(ancestor)) != Some(false)
    }

    pub(super) fn has_guessed_package(&self, class: ClassId) -> bool {
        self.class(class).package == UNKNOWN_PACKAGE
    }

    /// The shortest name of a type that is valid in the body of `from`; None if it has none there.
    pub fn type_name(&self, ty: Ty, from: ClassId) -> Option<String> {
        self.type_name_avoiding(ty, from, &|_| false)
    }

    /// The same where further declarations are in scope: the name starts with none that `is_hidden`.
    pub(crate) fn type_name_avoiding(
        &self,
        ty: Ty,
        from: ClassId,
        is_hidden: &dyn Fn(&str) -> bool,
    ) -> Option<String> {
        let base = match ty.base {
            Base::Class(class) => self.class_name(class, from, is_hidden)?,
            Base::Null | Base::Unknown => return None,
            base => keyword(base).to_owned(),
        };
        Some(base + &"[]".repeat(ty.dims.into()))
    }

    fn class_name(&self, id: ClassId, from: ClassId, is_hidden: &dyn Fn(&str) -> bool) -> Option<String> {
        let class = self.class(id);
        if class.name.is_empty() || !self.is_accessible(class.visibility, class.outer.unwrap_or(id), from) {
            return None;
        }
        let find = |name| self.find_type(self.scope_of(from, None), name, self.class(from).span.start);
        let meaning = find(&class.name);
        let is_unplaced = || self.imports[self.info(from).scope.imports].unplaced.contains(&id);
        let is_meant = meaning == Some(Meaning::Class(id)) || meaning.is_none() && is_unplaced();
        if is_meant && !is_hidden(&class.name) {
            return Some(class.name.clone());
        }
        let root = class.package.split('.').next().unwrap_or_default();
        match class.outer {
            _ if class.is_local => None,
            Some(outer) if self.class(outer).origin == Origin::Assumed => None,
            Some(outer) => Some(format!("{}.{}", self.class_name(outer, from, is_hidden)?, class.name)),
            None if class.package.is_empty() || self.has_guessed_package(id) => None,
            // A type or a variable hides a package of the same name (JLS 6.4.2).
            None if is_hidden(root) || find(root).is_some() => None,
            None => Some(format!("{}.{}", class.package, class.name)),
        }
    }

    /// Whether the method has a type parameter of this name or, with `in_body`, a local class.
    pub(crate) fn declares_type(&self, id: MethodId, name: &str, in_body: bool) -> bool {
        let method = self.method(id);
        let mut locals = self.info(method.class).local_classes.get(name).into_iter().flatten();
        self.generic_signature(id).variables.iter().any(|variable| &*self.variables[variable.0].name == name)
            || in_body && locals.any(|&(_, scope)| method.span.contains(scope))
    }

    /// Whether a variable of this name may be in scope all through the class: a field, a static import, or a
    /// local of a method around it.
    pub(crate) fn has_variable(&self, class: ClassId, name: &str) -> bool {
        let imports = &self.imports[self.info(class).scope.imports];
        let on_demand =
            imports.all_members.iter().filter(|(_, is_static)| *is_static).map(|(owner, _)| owner);
        let mut owners = imports.members.get(name).into_iter().flatten().chain(on_demand);
        self.hides_imports(class, name)
            || owners.any(|&owner| self.lookup_field(Ty::class(owner), name).is_some())
    }

    /// Whether the field is imported by its name, and that name means nothing else in the class.
    pub(crate) fn imports_field(&self, class: ClassId, field: FieldId) -> bool {
        let name = &*self.field(field).name;
        let owners = self.imports[self.info(class).scope.imports].members.get(name);
        matches!(owners.map(Vec::as_slice), Some(&[owner]) if self.lookup_field(Ty::class(owner), name) == Some(field))
            && !self.hides_imports(class, name)
    }

    fn hides_imports(&self, class: ClassId, name: &str) -> bool {
        self.enclosing(class)
            .any(|class| self.lookup_field(Ty::class(class), name).is_some() || self.sees_local(class, name))
    }

    /// Whether the code that declares this local or anonymous class may have a local of this name in scope.
    pub(crate) fn sees_local(&self, id: ClassId, name: &str) -> bool {
        let class = self.class(id);
        let around = self.info(id).scope.method.map_or(&[][..], |method| &self.method(method).locals);
        let mut fields = class.fields.iter().map(|&field| self.field(field));
        around.iter().any(|local| local.name == name && local.span.start < class.span.start)
            || class.is_local && fields.any(|field| field.role == FieldRole::Captured && field.name == name)
    }

    /// Whether the name is that of a type in the class, or starts that of a package of the sources.
    pub(crate) fn starts_type_name(&self, class: ClassId, name: &str) -> bool {
        self.find_type(self.scope_of(class, None), name, self.class(class).span.start).is_some()
            || self.packages.keys().any(|package| package.split('.').next() == Some(name))
    }

    /// `Outer.Inner`. An anonymous class is `Outer.new Runnable`, and the class around a bare method
    /// has no name.
    pub fn display_name(&self, id: ClassId) -> String {
        let mut names: Vec<String> = self.enclosing(id).map(|class| self.simple_name(class)).collect();
        names.retain(|name| !name.is_empty());
        names.reverse();
        names.join(".")
    }

    fn simple_name(&self, id: ClassId) -> String {
        let class = self.class(id);
        match class.interfaces.first().or(class.superclass.as_ref()) {
            Some(&base) if class.name.is_empty() && class.is_local => {
                format!("new {}", self.class(base).name)
            }
            _ => class.name.clone(),
        }
    }

    /// A type as a message shows it: `String[]`.
    pub fn display_type(&self, ty: Ty) -> String {
        let base = match ty.base {
            Base::Class(class) => self.simple_name(class),
            base => keyword(base).to_owned(),
        };
        base + &"[]".repeat(ty.dims.into())
    }

    /// `cmp(int, int)`.
    pub fn signature(&self, id: MethodId) -> String {
        let params: Vec<String> = self.parameter_types(id).map(|ty| self.display_type(ty)).collect();
        format!("{}({})", self.method(id).name, params.join(", "))
    }
}

fn keyword(base: Base) -> &'static str {
    match base {
        Base::Void => "void",
        Base::Boolean => "boolean",
        Base::Byte => "byte",
        Base::Short => "short",
        Base::Char => "char",
        Base::Int => "int",
        Base::Long => "long",
        Base::Float => "float",
        Base::Double => "double",
        Base::Big => "\\bigint",
        Base::Null => "null",
        Base::Class(_) | Base::Unknown => "?",
    }
}
