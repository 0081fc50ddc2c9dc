//! Subtyping between erased types, and which method a call runs.

use super::decl::{ClassKind, Origin, Visibility};
use super::generic::{Form, Signature, Type};
use super::program::Program;
use crate::types::{Base, ClassId, Hierarchy, MethodId, Ty};

impl Program {
    /// Whether `ancestor` is the class itself or one of its known supertypes.
    pub(super) fn inherits(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.info(class).ancestors.contains(&ancestor)
    }

    pub(super) fn is_missing(&self, class: ClassId) -> bool {
        self.class(class).origin == Origin::Missing
    }

    pub(super) fn is_interface(&self, class: ClassId) -> bool {
        self.class(class).kind == ClassKind::Interface
    }

    /// Whether `sub` is a subtype of `sup`, if that is known. A primitive type is only its own subtype.
    pub(super) fn subtype(&self, sub: Ty, sup: Ty) -> Option<bool> {
        if sub.base == Base::Unknown || sup.base == Base::Unknown {
            return None;
        }
        if sub == sup || sub == Ty::NULL {
            return Some(sub == sup || sup.is_reference());
        }
        match (sub.base, sup.base) {
            (_, Base::Class(sup_class)) if sub.dims > sup.dims => Some(self.holds_arrays(sup_class)),
            (Base::Class(a), Base::Class(b)) if sub.dims == sup.dims => self.subclass(a, b),
            _ => Some(false),
        }
    }

    fn holds_arrays(&self, id: ClassId) -> bool {
        let class = self.class(id);
        id == self.known.object
            || id == self.known.cloneable
            || class.name == "Serializable" && (class.package == "java.io" || self.is_missing(id))
    }

    fn subclass(&self, sub: ClassId, sup: ClassId) -> Option<bool> {
        if sup == self.known.object || self.inherits(sub, sup) {
            return Some(true);
        }
        if self.class(sup).is_final || self.inherits(sup, sub) {
            return Some(false);
        }
        let may_hide_it = |&ancestor: &ClassId| self.may_have_unlisted_supertype(ancestor, sup);
        (!self.info(sub).ancestors.iter().any(may_hide_it)).then_some(false)
    }

    /// Whether `sup` may be a supertype of `id` although no declaration says so. The JDK table gives each
    /// class every supertype that is itself in the table, and nothing in the JDK extends a class outside it.
    fn may_have_unlisted_supertype(&self, id: ClassId, sup: ClassId) -> bool {
        let (class, target) = (self.class(id), self.class(sup));
        let target_may_be_jdk = is_jdk_package(&target.package) || self.has_guessed_package(sup);
        match class.origin {
            Origin::Missing => !target.is_local && (target_may_be_jdk || !is_jdk_package(&class.package)),
            Origin::Jdk => id != self.known.object && self.is_missing(sup) && target_may_be_jdk,
            // Nothing says what the class around a fragment extends.
            Origin::Assumed => true,
            Origin::Source | Origin::Implicit => false,
        }
    }

    fn classes_may_overlap(&self, a: ClassId, b: ClassId) -> bool {
        if self.subclass(a, b) != Some(false) || self.subclass(b, a) != Some(false) {
            return true;
        }
        let may_be_interface = |class| self.is_interface(class) || self.is_missing(class);
        !self.class(a).is_final && !self.class(b).is_final && (may_be_interface(a) || may_be_interface(b))
    }

    /// The method that runs when `method` is called on an object whose class is exactly `exact`.
    pub fn dispatch(&self, exact: ClassId, method: MethodId) -> Option<MethodId> {
        if !self.is_overridable(method) {
            return Some(method);
        }
        let name = self.method(method).name.as_str();
        let mut found: Option<MethodId> = None;
        let mut passed_jdk_class = false;
        for &owner in &self.info(exact).ancestors {
            if self.is_missing(owner) {
                return None;
            }
            let declared = self.info(owner).methods.get(name).into_iter().flatten();
            let runs = |&&own: &&MethodId| self.stands_for(exact, own, method);
            match declared.into_iter().find(runs) {
                Some(&own) if !self.is_interface(owner) => {
                    found = Some(own);
                    break;
                }
                Some(&own) if found.is_none_or(|old| self.is_better_default(own, old)) => found = Some(own),
                _ => passed_jdk_class |= self.may_have_unlisted_methods(owner),
            }
        }
        // A JDK class may override without the table saying so, but it keeps the JDK's contract.
        found.filter(|&found| match self.method(found).origin {
            Origin::Jdk => true,
            _ => !passed_jdk_class && !self.generic_signature(found).is_abstract,
        })
    }

    fn is_better_default(&self, new: MethodId, old: MethodId) -> bool {
        self.method(new).overrides.contains(&old)
            || self.generic_signature(old).is_abstract && !self.method(old).overrides.contains(&new)
    }

    /// Whether `own` is `method`, overrides it, or implements it by being inherited into `class`.
    pub(super) fn stands_for(&self, class: ClassId, own: MethodId, method: MethodId) -> bool {
        own == method
            || self.method(own).overrides.contains(&method)
            || self.is_interface(self.method(method).class)
                && self.is_inheritable(own)
                && self.have_same_parameters(class, own, method)
    }

    pub(super) fn is_inheritable(&self, id: MethodId) -> bool {
        let method = self.method(id);
        !method.is_static && method.visibility != Visibility::Private
    }

    /// Whether two methods have the same parameter types as members of `class` (JLS 8.4.2).
    pub(super) fn have_same_parameters(&self, class: ClassId, a: MethodId, b: MethodId) -> bool {
        if self.method(a).arity != self.method(b).arity {
            return false;
        }
        let this = self.own_type(class);
        let as_member = |method: MethodId| {
            let (bindings, signature) =
                (self.bindings(&this, self.method(method).class), self.generic_signature(method));
            signature
                .params
                .iter()
                .map(move |param| self.with_own_bound(param, signature).substitute(&bindings))
        };
        // The arguments of a diamond are not known, but they are whatever makes its methods override.
        let agree = |(own, above): (Type, Type)| {
            self.may_be_one_type(own.erased, above.erased)
                || above.is_vague() && self.subtype(own.erased, above.erased) != Some(false)
        };
        self.parameter_types(a).zip(self.parameter_types(b)).all(|(x, y)| self.may_be_one_type(x, y))
            || as_member(a).zip(as_member(b)).all(agree)
    }

    /// A method's own `<T extends E>` erases to whatever `E` stands for.
    fn with_own_bound(&self, param: &Type, signature: &Signature) -> Type {
        let own = signature.variables.iter().find(|&&variable| param.form == Form::Variable(variable));
        let bound = own.and_then(|variable| self.variables[variable.0].bounds.first());
        bound.map_or(param.clone(), |bound| bound.clone().with_dims(param.erased.dims))
    }

    /// One file may import a missing class by its name, and another with a `*`.
    fn may_be_one_type(&self, a: Ty, b: Ty) -> bool {
        let (Base::Class(x), Base::Class(y)) = (a.base, b.base) else { return a == b };
        let is_guessed = || self.has_guessed_package(x) || self.has_guessed_package(y);
        a.dims == b.dims && (x == y || self.class(x).name == self.class(y).name && is_guessed())
    }

    pub(super) fn may_have_unlisted_methods(&self, class: ClassId) -> bool {
        self.is_missing(class) || self.class(class).origin == Origin::Jdk && !self.info(class).lists_all_names
    }
}

pub(super) fn is_jdk_package(package: &str) -> bool {
    package.starts_with("java.")
}

impl Hierarchy for Program {
    fn is_subtype(&self, sub: Ty, sup: Ty) -> bool {
        self.subtype(sub, sup) == Some(true)
    }

    fn may_overlap(&self, a: Ty, b: Ty) -> bool {
        match (a.base, b.base) {
            (Base::Class(x), Base::Class(y)) if a.dims == b.dims => self.classes_may_overlap(x, y),
            _ => self.subtype(a, b) != Some(false) || self.subtype(b, a) != Some(false),
        }
    }

    fn is_instance(&self, exact: Ty, ty: Ty) -> Option<bool> {
        self.subtype(exact, ty)
    }

    fn is_leaf(&self, ty: Ty) -> bool {
        match ty.base {
            Base::Class(class) => self.class(class).is_final,
            Base::Unknown => false,
            _ => true,
        }
    }

    fn common_supertype(&self, a: Ty, b: Ty) -> Ty {
        let object = self.known.object;
        match (a.base, b.base) {
            _ if self.is_subtype(a, b) => b,
            _ if self.is_subtype(b, a) => a,
            (Base::Class(x), Base::Class(y)) if a.dims == b.dims => {
                let mut shared = self.info(x).ancestors.iter().copied();
                let nearest = shared.find(|&class| class != object && self.inherits(y, class));
                Ty { base: Base::Class(nearest.unwrap_or(object)), dims: a.dims }
            }
            _ => Ty::class(object),
        }
    }

    fn string(&self) -> Ty {
        Ty::class(self.known.string)
    }
}
