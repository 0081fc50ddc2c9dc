//! Which fields, methods and enclosing objects the code at one place can use (JLS 6.6, 8.2, 15.12.1).

use super::overloads::{self, Candidate};
use super::typed::Typed;
use super::types::Types;
use super::viewpoint::Viewpoint;
use crate::java::ast::{Expr, ExprKind};
use crate::java::decl::{FieldRole, Origin, Visibility};
use crate::java::generic::Type;
use crate::java::hierarchy::is_jdk_package;
use crate::java::program::Program;
use crate::source::Span;
use crate::types::{ClassId, FieldId, Hierarchy, MethodId, Ty};

#[derive(Clone, Copy)]
pub struct Members<'p> {
    pub program: &'p Program,
    pub at: Viewpoint,
}

/// What a call is made on.
pub enum Receiver {
    /// Nothing: only a static method fits.
    None,
    /// The instance of a class that is or encloses the current one, if the method needs it.
    Implied(ClassId),
    Value(Typed),
    Super(Typed),
}

/// The methods that a name may mean.
#[derive(Default)]
pub struct Group {
    pub methods: Vec<MethodId>,
    pub owner: Type,
    /// Whether something missing may add overloads.
    pub is_partial: bool,
    /// Whether it is an error if none fits.
    pub is_closed: bool,
}

impl<'p> Members<'p> {
    fn types(self) -> Types<'p> {
        Types { program: self.program }
    }

    /// `this`, or the enclosing instance of a class around the current one.
    pub fn instance(self, class: ClassId, span: Span) -> Typed {
        let kind = if class == self.at.class { ExprKind::This } else { ExprKind::Outer(class) };
        Typed::new(kind, self.program.own_type(class), span)
    }

    pub fn has_instance_of(self, class: ClassId) -> bool {
        let mut inside = self.program.enclosing(self.at.class).take_while(|&around| around != class);
        // A class given beside bare methods may be an inner one for all we know.
        let is_beside = |inner: ClassId| self.program.class(inner).outer == self.at.fragment;
        !self.at.is_static && inside.all(|inner| self.program.class(inner).is_inner || is_beside(inner))
    }

    /// The object that a new instance of an inner class belongs to, where none is written.
    pub fn enclosing_instance(self, inner: ClassId, span: Span) -> Option<Expr> {
        let owner = self.program.class(inner).outer.filter(|_| self.program.class(inner).is_inner)?;
        let is_local = self.program.class(inner).is_local;
        let is_inherited = !is_local && self.program.class(inner).visibility != Visibility::Private;
        let has_it = |&class: &ClassId| class == owner || is_inherited && self.program.inherits(class, owner);
        let around = self
            .program
            .enclosing(self.at.class)
            .find(has_it)
            .filter(|&around| self.has_instance_of(around))?;
        Some(self.instance(around, span).expr)
    }

    /// The classes whose static member of this name is imported by name, and those imported with `*`.
    pub fn static_imports(self, name: &str) -> (Vec<ClassId>, Vec<ClassId>) {
        let imports = &self.program.imports[self.at.scope(self.program).imports];
        let on_demand =
            imports.all_members.iter().filter(|(_, is_static)| *is_static).map(|&(owner, _)| owner);
        (imports.members.get(name).cloned().unwrap_or_default(), on_demand.collect())
    }

    pub fn may_have_unread_members(self) -> bool {
        self.program.enclosing(self.at.class).any(|class| self.has_unread_members(class))
    }

    /// The JDK table leaves out what only code in the JDK's own packages can use.
    pub fn has_unread_members(self, class: ClassId) -> bool {
        let program = self.program;
        let is_partial = |&owner: &ClassId| match program.class(owner).origin {
            Origin::Missing => true,
            Origin::Jdk => {
                owner != program.known.object && is_jdk_package(&program.class(self.at.class).package)
            }
            _ => program.info(owner).has_unread_members,
        };
        program.info(class).ancestors.iter().any(is_partial)
    }

    /// A field that the class declares or inherits. Only a specification sees model fields, and private
    /// ones of a superclass.
    pub fn find_field(self, class: ClassId, name: &str) -> Option<FieldId> {
        self.program.info(class).ancestors.iter().filter(|&&owner| !self.program.is_missing(owner)).find_map(
            |&owner| {
                let id = *self.program.info(owner).fields.get(name)?;
                let field = self.program.field(id);
                let is_member = owner == class || self.program.is_inherited(field.visibility, owner, class);
                let is_seen = match self.at.spec {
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

    /// Whether the class may inherit such a field from something not given. The fields of interfaces are
    /// constants, and so are all the fields that the JDK table leaves out.
    pub fn may_inherit_field(self, class: ClassId, name: &str) -> bool {
        let program = self.program;
        let is_open = |&owner: &ClassId| program.may_have_unlisted_methods(owner);
        let mut superclasses = std::iter::successors(Some(class), |&class| program.class(class).superclass);
        superclasses.any(|class| program.is_missing(class))
            || is_constant_style(name) && program.info(class).ancestors.iter().any(is_open)
    }

    pub fn knows_all_fields(self, class: ClassId) -> bool {
        let is_open = |&owner: &ClassId| self.program.may_have_unlisted_methods(owner);
        self.program.class(class).origin == Origin::Source
            && !self.has_unread_members(class)
            && !self.program.info(class).ancestors.iter().any(is_open)
    }

    pub fn accessors(self, record: ClassId) -> Option<Vec<MethodId>> {
        let info = self.program.info(record);
        let accessor = |name: &str| {
            info.methods.get(name)?.iter().copied().find(|&id| self.program.method(id).arity == 0)
        };
        info.components.iter().map(|&component| accessor(&self.program.field(component).name)).collect()
    }

    /// The methods of this name that the class declares or inherits, without those that others override.
    pub fn methods_named(self, class: ClassId, name: &str) -> Vec<MethodId> {
        let program = self.program;
        let mut found: Vec<MethodId> = Vec::new();
        for &owner in &program.info(class).ancestors {
            let nearer = found.len();
            for &id in program.info(owner).methods.get(name).into_iter().flatten() {
                let method = program.method(id);
                if self.at.spec.is_none() && method.origin == Origin::Implicit && program.traits(id).is_model
                {
                    continue;
                }
                let is_inherited = program.is_inherited(method.visibility, owner, class)
                    && !(method.is_static && program.is_interface(owner));
                if owner != class
                    && !is_inherited
                    && !(self.at.spec.is_some() && method.marks.spec_visibility.is_some())
                {
                    continue;
                }
                match found[..nearer].iter_mut().find(|near| program.have_same_parameters(class, **near, id))
                {
                    Some(near) if self.is_nearer(id, *near) => *near = id,
                    Some(_) => {}
                    None => found.push(id),
                }
            }
        }
        found
    }

    /// Between two methods with one signature, the one that overrides, or else has the narrower result.
    fn is_nearer(self, new: MethodId, old: MethodId) -> bool {
        let (new_method, old_method) = (self.program.method(new), self.program.method(old));
        let is_narrower = new_method.returns != old_method.returns
            && self.program.is_subtype(new_method.returns, old_method.returns);
        self.program.generic_signature(old).is_abstract && is_narrower
            || self.program.is_interface(old_method.class) && new_method.overrides.contains(&old)
    }

    pub fn methods_of(self, owner: &Type, name: &str) -> Group {
        let bounds = if owner.erased.dims > 0 {
            vec![self.types().object().into()]
        } else {
            self.program.class_bounds(owner)
        };
        let mut group =
            Group { owner: owner.clone(), is_closed: owner.erased != Ty::UNKNOWN, ..Group::default() };
        for class in bounds.iter().filter_map(|bound| bound.erased.as_class()) {
            let earlier = group.methods.clone();
            let is_new = |&id: &MethodId| {
                !earlier
                    .iter()
                    .any(|&old| self.program.parameter_types(old).eq(self.program.parameter_types(id)))
            };
            group.methods.extend(self.methods_named(class, name).into_iter().filter(is_new));
            group.is_partial |= self.program.info(class).has_missing_ancestor;
            group.is_closed &= self.knows_all_methods(class);
        }
        if owner.is_vague() && !self.types().is_final(owner.erased) {
            (group.is_partial, group.is_closed) = (true, false);
        }
        group
    }

    fn may_have_unlisted_methods(self, class: ClassId) -> bool {
        self.program.info(class).ancestors.iter().any(|&owner| self.program.may_have_unlisted_methods(owner))
    }

    /// A later JDK may have more methods than the table, so only those of our own classes are all known.
    fn knows_all_methods(self, class: ClassId) -> bool {
        let is_own = |&owner: &ClassId| {
            self.program.class(owner).origin == Origin::Source || owner == self.program.known.object
        };
        self.program.info(class).ancestors.iter().all(is_own) && !self.has_unread_members(class)
    }

    /// The innermost class that has a method of this name decides (JLS 15.12.1).
    pub fn find_unqualified(self, name: &str) -> (Group, Receiver) {
        for class in self.program.enclosing(self.at.class) {
            let group = self.methods_of(&self.program.own_type(class), name);
            if !group.methods.is_empty() {
                return (group, Receiver::Implied(class));
            }
            if self.may_have_unlisted_methods(class) {
                return (Group::default(), Receiver::None);
            }
        }
        let (named, on_demand) = self.static_imports(name);
        let owners = if named.is_empty() { on_demand } else { named };
        let mut group =
            Group { is_closed: owners.is_empty() && !self.may_have_unread_members(), ..Group::default() };
        for owner in owners {
            let imported =
                self.methods_named(owner, name).into_iter().filter(|&id| self.program.method(id).is_static);
            let imported: Vec<MethodId> = imported.filter(|id| !group.methods.contains(id)).collect();
            group.is_partial |= self.program.info(owner).has_missing_ancestor;
            group.methods.extend(imported);
        }
        (group, Receiver::None)
    }

    /// Those of the methods that this code may call with `arity` arguments.
    pub fn candidates(self, methods: &[MethodId], receiver: &Type, arity: usize) -> Vec<Candidate> {
        let mut candidates = overloads::applicable_by_arity(self.types(), methods, receiver, arity);
        let is_accessible = |candidate: &Candidate| {
            let method = self.program.method(candidate.id);
            self.program.is_accessible(method.visibility, method.class, self.at.class)
        };
        if self.at.spec.is_none() || candidates.iter().any(is_accessible) {
            candidates.retain(is_accessible);
        }
        candidates
    }

    /// From another package, a protected constructor serves only subclasses (JLS 6.6.2.2).
    pub fn may_construct(self, id: MethodId, is_subclass: bool) -> bool {
        let constructor = self.program.method(id);
        match constructor.visibility {
            Visibility::Protected => {
                is_subclass
                    || self.program.is_accessible(Visibility::Package, constructor.class, self.at.class)
            }
            visibility => {
                self.at.spec.is_some()
                    || self.program.is_accessible(visibility, constructor.class, self.at.class)
            }
        }
    }
}

/// `MAX_VALUE`.
pub fn is_constant_style(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase)
}
