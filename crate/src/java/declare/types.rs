//! From a written type to a type. A class that is named but not given becomes a missing class.

use std::sync::Arc;

use crate::java::generic::{Form, Type};
use crate::java::hierarchy::is_jdk_package;
use crate::java::program::Program;
use crate::java::scope::{Meaning, Scope, UNKNOWN_PACKAGE};
use crate::source::{Problem, Severity, Span};
use crate::syntax::{TypeKind, TypeRef};
use crate::types::{ClassId, Ty};

/// Where a name is looked for when its import was left out, as it often is in a pasted method.
const COMMON_PACKAGES: [&str; 6] = [
    "java.util",
    "java.io",
    "java.math",
    "java.util.function",
    "java.util.regex",
    "java.util.concurrent.atomic",
];

impl Program {
    pub(in crate::java) fn resolve_type(&mut self, scope: Scope, written: &TypeRef) -> Type {
        let object = Ty::class(self.known.object);
        let ty = match &written.kind {
            TypeKind::Builtin(ty) => Type::from(*ty),
            TypeKind::Named(path, arguments) => match self.resolve_path(scope, path, written.span) {
                Meaning::Variable(variable) => self.variable_type(variable),
                Meaning::Class(class) => self.class_type(scope, class, arguments.as_deref(), path.len() == 1),
            },
            TypeKind::Extends(bound) => {
                let bound = bound.as_ref().map_or(object.into(), |bound| self.resolve_argument(scope, bound));
                Type { erased: bound.erased, form: Form::Extends(Arc::new(bound)) }
            }
            TypeKind::Super(bound) => {
                Type { erased: object, form: Form::Super(Arc::new(self.resolve_argument(scope, bound))) }
            }
        };
        ty.with_dims(written.dims)
    }

    /// A type argument. `List<int>` is reported, and then read as it was meant.
    pub(in crate::java) fn resolve_argument(&mut self, scope: Scope, written: &TypeRef) -> Type {
        let ty = self.resolve_type(scope, written);
        if ty.erased.is_reference() || ty.erased == Ty::UNKNOWN {
            return ty;
        }
        let meant = self.known.box_of(ty.erased).unwrap_or(self.known.object);
        let message = format!("A type argument cannot be primitive: write `{}`.", self.class(meant).name);
        self.problems.push(Problem { severity: Severity::Error, message, span: written.span });
        meant.into()
    }

    fn class_type(
        &mut self,
        scope: Scope,
        class: ClassId,
        written: Option<&[TypeRef]>,
        is_simple: bool,
    ) -> Type {
        let mut arguments: Vec<Type> =
            written.iter().copied().flatten().map(|ty| self.resolve_argument(scope, ty)).collect();
        let (own, all) = (self.class(class).type_parameters, &self.info(class).variables);
        if all.is_empty() || written.is_none() && own > 0 {
            return class.into();
        }
        if arguments.len() != own {
            return Type::vague(Ty::class(class));
        }
        // Inside `Outer<T>`, the simple name `Inner` means `Outer<T>.Inner`.
        let mut around = scope.class.into_iter().flat_map(|class| self.enclosing(class));
        let is_inside = is_simple && around.any(|around| Some(around) == self.class(class).outer);
        arguments.extend(all[own..].iter().map(|&variable| match self.variable_type(variable) {
            ty if is_inside => ty,
            ty => Type::vague(ty.erased),
        }));
        Type::applied(class, arguments)
    }

    pub(in crate::java) fn resolve_path(&mut self, scope: Scope, path: &[&str], span: Span) -> Meaning {
        let Some((&first, members)) = path.split_first() else { return Meaning::Class(self.known.object) };
        let outermost = match self.find_type(scope, first, span.start) {
            Some(Meaning::Class(class)) => class,
            Some(variable) => return variable,
            None if members.is_empty() || first.starts_with(char::is_uppercase) => {
                self.unplaced_class(scope, first, span)
            }
            None => return Meaning::Class(self.qualified_class(path)),
        };
        Meaning::Class(members.iter().fold(outermost, |outer, name| self.member_or_missing(outer, name)))
    }

    /// The class of a path that starts with its package, if the sources or the table have it. It comes
    /// with the rest of the path.
    pub(in crate::java) fn find_qualified<'p>(
        &self,
        path: &'p [&'p str],
    ) -> Option<(ClassId, &'p [&'p str])> {
        let mut package = String::new();
        path.iter().enumerate().find_map(|(index, name)| {
            let found = self.top_level(&package, name).filter(|_| index > 0 || path.len() == 1);
            package += if index == 0 { "" } else { "." };
            package += name;
            Some((found?, &path[index + 1..]))
        })
    }

    /// The class of a path that starts with its package. Where it is missing, its name is taken to be the
    /// first one with a capital.
    pub(in crate::java) fn qualified_class(&mut self, path: &[&str]) -> ClassId {
        let (outermost, members) = self.find_qualified(path).unwrap_or_else(|| {
            let capital = path.iter().position(|name| name.starts_with(char::is_uppercase));
            let (package, names) = path.split_at(capital.unwrap_or(path.len().saturating_sub(1)));
            let (name, members) = names.split_first().unwrap_or((&"", &[]));
            (self.class_or_missing(&package.join("."), name), members)
        });
        members.iter().fold(outermost, |outer, name| self.member_or_missing(outer, name))
    }

    pub(in crate::java) fn member_or_missing(&mut self, outer: ClassId, name: &str) -> ClassId {
        if let Some(member) = self.member_class(outer, name) {
            return member;
        }
        let count = self.classes.len();
        let id = self.class_or_missing(&format!("{UNKNOWN_PACKAGE}{}", outer.0), name);
        if id.0 == count {
            self.classes[id.0].0.package = self.class(outer).package.clone();
            self.classes[id.0].0.outer = Some(outer);
        }
        id
    }

    /// A class of a common JDK package, unless an import of a package that we do not know may supply it.
    pub(in crate::java) fn common_class(&self, scope: Scope, name: &str) -> Option<ClassId> {
        let is_known = |package: &str| is_jdk_package(package) && !matches!(package, "java.awt" | "java.sql");
        let imports = &self.imports[scope.imports];
        let mut supertypes = scope.class.into_iter().flat_map(|class| self.enclosing(class));
        let may_be_inherited = supertypes.any(|class| self.info(class).has_missing_ancestor);
        let is_free = imports.package.is_empty() && imports.packages.iter().all(|package| is_known(package));
        let found = COMMON_PACKAGES.iter().find_map(|package| self.top_level(package, name));
        found.filter(|_| is_free && !may_be_inherited)
    }

    /// The class for a simple name that nothing in scope declares.
    pub(in crate::java) fn unplaced_class(&mut self, scope: Scope, name: &str, span: Span) -> ClassId {
        let common = self.common_class(scope, name);
        let class = common.unwrap_or_else(|| self.class_or_missing(UNKNOWN_PACKAGE, name));
        if self.imports[scope.imports].unplaced.insert(class) && common.is_some() {
            let message =
                format!("`{name}` is not imported, so it is read as `{}.{name}`.", self.class(class).package);
            self.problems.push(Problem { severity: Severity::Note, message, span });
        }
        class
    }
}
