//! All the classes, fields and methods of one run: those of the JDK table, then those of the given sources.

use std::collections::BTreeSet;
use std::ops::{Index, IndexMut};

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::callbacks::Callbacks;
use super::decl::{Class, ClassKind, Field, FieldRole, Marks, Method, Origin, Visibility};
use super::generic::{Signature, Type, Variable, VariableId};
use super::known::Known;
use super::scope::{Imports, Scope};
use super::user_jml::UserJml;
use crate::source::{Problem, Span};
use crate::types::{ClassId, FieldId, MethodId, Ty};

/// A resolved program. Ids below those of the sources belong to the JDK table, which is shared.
#[derive(Default)]
pub struct Program {
    pub known: Known,
    pub(super) shared: Option<&'static Program>,
    pub(super) classes: Layered<(Class, ClassInfo)>,
    pub(super) fields: Layered<(Field, Type)>,
    pub(super) methods: Layered<(Method, Signature)>,
    pub(super) variables: Layered<Variable>,
    pub(super) imports: Layered<Imports>,
    /// Top-level and missing classes, by package and name.
    pub(super) packages: FxHashMap<Box<str>, FxHashMap<Box<str>, ClassId>>,
    pub(super) listed: Listed,
    pub(super) overriders: FxHashMap<MethodId, Vec<MethodId>>,
    pub(super) implemented_unseen: FxHashSet<MethodId>,
    /// Whether some lambda or method reference has a type that is not known.
    pub(super) has_untyped_function: bool,
    pub(super) unseen: Unseen,
    pub(super) jml: UserJml,
    /// Where an unchecked cast or a raw type is used: in a method, or else in the initialisers of the class.
    pub(super) unchecked: FxHashSet<(ClassId, Option<MethodId>)>,
    /// The operations in the code that overflowed when they were folded into a constant.
    pub(super) wrapped_constants: BTreeSet<Span>,
    pub(super) callbacks: Callbacks,
    pub(super) problems: Vec<Problem>,
}

/// The declarations that are not the JDK's, in file and source order.
#[derive(Default)]
pub(super) struct Listed {
    pub classes: Vec<ClassId>,
    pub fields: Vec<FieldId>,
    pub methods: Vec<MethodId>,
}

/// The writes and calls that no `Method::body` shows: those in lambdas, in the initialisers of anonymous
/// classes, and those that became `Unknown`.
#[derive(Clone, Debug, Default)]
pub struct Unseen {
    /// The fields that may be assigned there.
    pub writes: BTreeSet<FieldId>,
    /// Those of `writes` that may be given something other than a new object or a constant.
    pub maybe_null_writes: BTreeSet<FieldId>,
    /// The methods and constructors that may be called there, or named by a method reference.
    pub calls: BTreeSet<MethodId>,
}

/// What name resolution needs to know of a class, beyond its `Class`.
#[derive(Default)]
pub(super) struct ClassInfo {
    /// Where it is declared.
    pub scope: Scope,
    /// Its type parameters, then those of the classes whose instance it holds.
    pub variables: Vec<VariableId>,
    pub supertypes: Vec<Type>,
    /// Itself, its superclasses from the nearest, then its interfaces.
    pub ancestors: Vec<ClassId>,
    pub has_missing_ancestor: bool,
    /// Whether the JDK table lists every name of a method that it has.
    pub lists_all_names: bool,
    /// Whether the sources may declare more members than we could read.
    pub has_unread_members: bool,
    pub classes: FxHashMap<Box<str>, ClassId>,
    /// The local classes in its bodies, by name, each with the text in which it can be named.
    pub local_classes: FxHashMap<Box<str>, Vec<(ClassId, Span)>>,
    pub fields: FxHashMap<Box<str>, FieldId>,
    pub methods: FxHashMap<Box<str>, SmallVec<[MethodId; 2]>>,
    pub constructors: Vec<MethodId>,
    /// A record's components.
    pub components: Vec<FieldId>,
}

impl Program {
    /// An empty program that sees the declarations of `shared`.
    pub(super) fn over(shared: &'static Program) -> Program {
        Program {
            known: shared.known,
            shared: Some(shared),
            classes: Layered::over(&shared.classes),
            fields: Layered::over(&shared.fields),
            methods: Layered::over(&shared.methods),
            variables: Layered::over(&shared.variables),
            imports: Layered::over(&shared.imports),
            ..Program::default()
        }
    }

    pub fn class(&self, id: ClassId) -> &Class {
        &self.classes[id.0].0
    }

    pub fn field(&self, id: FieldId) -> &Field {
        &self.fields[id.0].0
    }

    pub fn method(&self, id: MethodId) -> &Method {
        &self.methods[id.0].0
    }

    /// The classes that the sources declare, in file and source order.
    pub fn classes(&self) -> &[ClassId] {
        &self.listed.classes
    }

    /// The fields of `classes`, in file and source order.
    pub fn fields(&self) -> &[FieldId] {
        &self.listed.fields
    }

    /// The methods and constructors of `classes`, implicit ones too, in file and source order.
    pub fn methods(&self) -> &[MethodId] {
        &self.listed.methods
    }

    /// How many method ids there are. The JDK table's come last if the sources declare one of its classes.
    pub(crate) fn method_count(&self) -> u32 {
        self.methods.len()
    }

    /// The first operation that overflows in the constant expression at `span`.
    pub(crate) fn overflow_in_constant(&self, span: Span) -> Option<Span> {
        let from_start = self.wrapped_constants.range(Span { end: span.start, ..span }..);
        from_start.copied().next().filter(|&operation| span.contains(operation))
    }

    /// Every diagnostic, those of broken and refused bodies included, in file and source order.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The methods of the sources that may run in place of this one.
    pub fn overriders(&self, method: MethodId) -> &[MethodId] {
        self.overriders.get(&method).map_or(&[], Vec::as_slice)
    }

    /// Whether a lambda, a method reference or other code that is not a listed method may implement this one.
    pub fn has_unseen_overriders(&self, method: MethodId) -> bool {
        self.implemented_unseen.contains(&method) || self.has_untyped_function && self.is_functional(method)
    }

    /// Whether any class, given or not, could override this method.
    pub fn is_overridable(&self, id: MethodId) -> bool {
        let method = self.method(id);
        !(method.is_static
            || method.is_final
            || method.is_constructor
            || method.visibility == Visibility::Private
            || self.class(method.class).is_final)
    }

    pub fn unseen(&self) -> &Unseen {
        &self.unseen
    }

    /// The method that a JDK class declares, such as `("java.lang.String", "charAt", &[Ty::INT])`. A
    /// constructor has the simple name of its class.
    pub fn jdk_method(&self, class: &str, name: &str, params: &[Ty]) -> Option<MethodId> {
        let (package, simple) = class.rsplit_once('.').unwrap_or(("java.lang", class));
        let info = self.info(self.top_level(package, simple)?);
        let named = if name == simple { &info.constructors[..] } else { &info.methods.get(name)?[..] };
        named.iter().copied().find(|&method| self.parameter_types(method).eq(params.iter().copied()))
    }

    /// A class of `java.lang`.
    pub(crate) fn lang_class(&self, name: &str) -> Option<ClassId> {
        self.top_level("java.lang", name)
    }

    /// A class of `java.util` or `java.lang`.
    pub(crate) fn util_class(&self, name: &str) -> Option<ClassId> {
        self.top_level("java.util", name).or_else(|| self.lang_class(name))
    }

    pub fn parameter_types(&self, id: MethodId) -> impl Iterator<Item = Ty> {
        self.generic_signature(id).params.iter().map(|param| param.erased)
    }

    /// The fields that a new object of this class starts with at their default values, inherited ones
    /// first. Captured locals and model fields are not among them.
    pub fn instance_fields(&self, class: ClassId) -> Vec<FieldId> {
        let declared = self.info(class).ancestors.iter().rev().flat_map(|&owner| &self.class(owner).fields);
        let is_stored = |field: &Field| !field.is_static && field.role == FieldRole::Plain;
        declared.copied().filter(|&field| is_stored(self.field(field))).collect()
    }

    /// The field that `e.name` means where `e` has this type, whatever its visibility.
    pub fn lookup_field(&self, ty: Ty, name: &str) -> Option<FieldId> {
        let ancestors = &self.info(ty.as_class()?).ancestors;
        ancestors.iter().find_map(|&owner| self.info(owner).fields.get(name).copied())
    }

    /// The constants of an enum, by ordinal.
    pub fn enum_constants(&self, class: ClassId) -> Vec<FieldId> {
        let is_constant = |field: &FieldId| matches!(self.field(*field).role, FieldRole::EnumConstant(_));
        self.class(class).fields.iter().copied().filter(is_constant).collect()
    }

    pub(super) fn list_declarations(&mut self) {
        let is_listed = |&id: &ClassId| !matches!(self.class(id).origin, Origin::Jdk | Origin::Missing);
        let classes: Vec<ClassId> = self.classes.own().map(ClassId).filter(is_listed).collect();
        let mut fields: Vec<FieldId> = classes.iter().flat_map(|&id| self.class(id).fields.clone()).collect();
        let mut methods: Vec<MethodId> =
            classes.iter().flat_map(|&id| self.class(id).methods.clone()).collect();
        fields.sort_by_key(|&id| self.field(id).span);
        methods.sort_by_key(|&id| self.method(id).span);
        self.listed = Listed { classes, fields, methods };
    }

    pub(super) fn info(&self, id: ClassId) -> &ClassInfo {
        &self.classes[id.0].1
    }

    pub(super) fn generic_signature(&self, id: MethodId) -> &Signature {
        &self.methods[id.0].1
    }

    pub(super) fn top_level(&self, package: &str, name: &str) -> Option<ClassId> {
        let own = self.packages.get(package).and_then(|classes| classes.get(name));
        own.copied().or_else(|| self.shared?.top_level(package, name))
    }

    /// The class of this name, which is added as missing if there is none.
    pub(super) fn class_or_missing(&mut self, package: &str, name: &str) -> ClassId {
        if let Some(class) = self.top_level(package, name) {
            return class;
        }
        let id = ClassId(self.classes.len());
        let class = Class {
            name: name.to_owned(),
            package: package.to_owned(),
            kind: ClassKind::Class,
            origin: Origin::Missing,
            visibility: Visibility::Public,
            is_final: false,
            is_abstract: false,
            is_local: false,
            outer: None,
            is_inner: false,
            superclass: None,
            interfaces: Vec::new(),
            fields: Vec::new(),
            methods: Vec::new(),
            type_parameters: 0,
            marks: Marks::default(),
            span: Span::default(),
        };
        let ancestors = [id].into_iter().chain(self.top_level("java.lang", "Object")).collect();
        self.classes
            .push((class, ClassInfo { ancestors, has_missing_ancestor: true, ..ClassInfo::default() }));
        self.packages.entry(package.into()).or_default().insert(name.into(), id);
        id
    }
}

/// A table whose first entries belong to the shared program, and never change.
pub(super) struct Layered<T: 'static> {
    shared: &'static [T],
    own: Vec<T>,
}

impl<T> Default for Layered<T> {
    fn default() -> Self {
        Layered { shared: &[], own: Vec::new() }
    }
}

impl<T> Layered<T> {
    fn over(shared: &'static Layered<T>) -> Self {
        Layered { shared: &shared.own, own: Vec::new() }
    }

    pub fn len(&self) -> u32 {
        (self.shared.len() + self.own.len()) as u32
    }

    /// The indices of the entries that are not shared.
    pub fn own(&self) -> std::ops::Range<u32> {
        self.shared.len() as u32..self.len()
    }

    pub fn push(&mut self, entry: T) -> u32 {
        self.own.push(entry);
        self.len() - 1
    }
}

impl<T> Index<u32> for Layered<T> {
    type Output = T;

    fn index(&self, index: u32) -> &T {
        let index = index as usize;
        self.shared.get(index).unwrap_or_else(|| &self.own[index - self.shared.len()])
    }
}

impl<T> IndexMut<u32> for Layered<T> {
    fn index_mut(&mut self, index: u32) -> &mut T {
        &mut self.own[index as usize - self.shared.len()]
    }
}
