//! When the given sources make a fact of the JDK table false for a call.
//!
//! A *hook* is a method of the sources that overrides one of the JDK's, or may do so, and that JDK code can
//! therefore call. The facts describe the JDK's own code, so they do not hold for a call that may run a hook.
//! The table says which hooks a method calls. Where it does not, the method may call any.

mod guard;
mod harmless;
mod notes;
mod usage;

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use self::notes::{Entry, Matters, Notes};
use self::usage::Usage;
use super::ast::ExprKind;
use super::decl::{Origin, Purity, Visibility};
use super::program::Program;
use super::walk::{Node, clauses, descendants};
use crate::types::{ClassId, FieldId, Hierarchy, MethodId, Ty};

/// What is known of the class of a receiver or an argument.
#[derive(Clone, Copy)]
pub(crate) struct Operand {
    pub ty: Ty,
    /// Whether `ty` is its class, and not only a supertype.
    pub is_exact: bool,
}

/// A call of a method of the JDK table.
#[derive(Clone, Copy)]
pub(crate) struct JdkCall<'a> {
    pub method: MethodId,
    pub receiver: Option<Operand>,
    pub args: &'a [Operand],
    /// Whether an override may run in its place.
    pub is_open: bool,
}

/// Why the facts may not hold for a call.
#[derive(Clone, Copy)]
pub(crate) enum Obstacle {
    /// It may run this hook, or its facts speak of a method that this hook replaces.
    Hook(MethodId),
    /// It is `super.m()`. The facts hold, but in a contract `m()` would mean this override.
    Shadowed(MethodId),
    /// It may run a comparator that is a lambda.
    Lambda,
    /// It depends on or changes this field, which the sources use too.
    Field(FieldId),
    /// It prints to a stream that the sources may have replaced.
    Redirection,
    /// It may move an entry of an access-ordered map.
    AccessOrder,
}

#[derive(Default)]
pub(super) struct Callbacks {
    notes: Notes,
    usage: Usage,
    /// The hooks of each class of the sources, inherited ones too.
    hooks: FxHashMap<ClassId, Vec<MethodId>>,
    by_name: FxHashMap<String, Vec<MethodId>>,
    /// For each class, those of the sources that are it or its subtypes.
    heirs: FxHashMap<ClassId, Vec<ClassId>>,
    /// The classes of the sources that have a missing superclass, and so may have any supertype.
    orphans: Vec<ClassId>,
    harmless: FxHashMap<MethodId, OnceLock<bool>>,
}

impl Callbacks {
    pub fn find(program: &Program, texts: &[&str]) -> Callbacks {
        let (notes, usage) = (Notes::read(program), Usage::find(program, texts));
        let mut found = Callbacks { notes, usage, ..Callbacks::default() };
        for &class in program.classes() {
            let ancestors = &program.info(class).ancestors;
            for &ancestor in ancestors {
                found.heirs.entry(ancestor).or_default().push(class);
            }
            found.orphans.extend(jdk_superclass(program, class).is_none().then_some(class));
            let own = ancestors.iter().filter(|&&owner| program.class(owner).origin != Origin::Jdk);
            let methods = own.flat_map(|&owner| program.class(owner).methods.iter().copied());
            let hooks: Vec<MethodId> = methods.filter(|&method| is_hook(program, class, method)).collect();
            for &hook in &hooks {
                if found.harmless.insert(hook, OnceLock::new()).is_none() {
                    found.by_name.entry(program.method(hook).name.clone()).or_default().push(hook);
                }
            }
            found.hooks.insert(class, hooks);
        }
        found
    }

    fn named(&self, name: &str) -> &[MethodId] {
        self.by_name.get(name).map_or(&[], Vec::as_slice)
    }

    fn heirs(&self, class: ClassId) -> &[ClassId] {
        self.heirs.get(&class).map_or(&[], Vec::as_slice)
    }
}

/// The nearest superclass that is the JDK's. None if a missing one comes first.
fn jdk_superclass(program: &Program, class: ClassId) -> Option<ClassId> {
    let mut classes = program.info(class).ancestors.iter().copied().filter(|&it| !program.is_interface(it));
    let nearest = classes.find(|&it| matches!(program.class(it).origin, Origin::Jdk | Origin::Missing));
    Some(nearest.unwrap_or(program.known.object)).filter(|&it| !program.is_missing(it))
}

/// Whether JDK code may call the method on an object of this class.
fn is_hook(program: &Program, class: ClassId, id: MethodId) -> bool {
    let method = program.method(id);
    let is_abstract = program.generic_signature(id).is_abstract;
    if method.is_static || method.is_constructor || is_abstract || method.visibility < Visibility::Protected {
        return false;
    }
    let ancestors = || program.info(class).ancestors.iter().copied();
    let mut listed = ancestors()
        .filter(|&owner| program.class(owner).origin == Origin::Jdk)
        .flat_map(|owner| program.info(owner).methods.get(method.name.as_str()).into_iter().flatten())
        .peekable();
    // Where the table lists a name, it lists all its overloads.
    if listed.peek().is_some() {
        listed.any(|&above| program.overriders(above).contains(&id))
    } else {
        ancestors().any(|owner| program.may_have_unlisted_methods(owner))
    }
}

impl Program {
    /// Why the table's facts may not hold for a call, if there is a reason.
    pub(crate) fn obstacle(&self, call: JdkCall<'_>) -> Option<Obstacle> {
        let check = Check { program: self, callbacks: &self.callbacks, call };
        check
            .in_receiver()
            .or_else(|| check.in_arguments())
            .or_else(|| check.in_held_objects())
            .or_else(|| check.in_usage())
            .or_else(|| check.in_own_name())
    }

    /// The hooks of a class, inherited ones too.
    pub(super) fn hooks(&self, class: ClassId) -> &[MethodId] {
        self.callbacks.hooks.get(&class).map_or(&[], Vec::as_slice)
    }

    /// Whether the result may tell an argument from an equal one, as a lookup in an `IdentityHashMap` does.
    pub(crate) fn may_use_identity(&self, method: MethodId) -> bool {
        self.callbacks.notes.may_use_identity(self.method(method))
    }

    /// Whether the method returns what `toString` of its first argument does, even if that is null.
    pub(crate) fn passes_on_text(&self, id: MethodId) -> bool {
        let method = self.method(id);
        let name = (self.class(method.class).name.as_str(), method.name.as_str());
        method.origin == Origin::Jdk
            && matches!(name, ("String", "valueOf") | ("Objects", "toString"))
            && self.parameter_types(id).next() == Some(Ty::class(self.known.object))
    }

    /// Whether the field is `System.in`, `out` or `err`, and the sources set one of them to null.
    pub(crate) fn is_nulled_stream(&self, field: FieldId) -> bool {
        self.callbacks.usage.redirects_to_null && self.field(field).class == self.known.system
    }
}

struct Check<'a> {
    program: &'a Program,
    callbacks: &'a Callbacks,
    call: JdkCall<'a>,
}

impl<'a> Check<'a> {
    /// The classes of the sources that an operand may have.
    fn classes_of(&self, operand: Operand) -> impl Iterator<Item = ClassId> + use<'a> {
        let (program, class) = (self.program, operand.ty.as_class());
        let heirs = class.map_or(&[][..], |class| self.callbacks.heirs(class));
        let may_be_heir = move |&&orphan: &&ClassId| program.subtype(Ty::class(orphan), operand.ty).is_none();
        let all = heirs.iter().chain(self.callbacks.orphans.iter().filter(may_be_heir)).copied();
        all.filter(move |&heir| class.is_some() && (!operand.is_exact || Some(heir) == class))
    }

    fn in_receiver(&self) -> Option<Obstacle> {
        let (program, receiver) = (self.program, self.call.receiver?);
        let owner = program.method(self.call.method).class;
        // `getClass()` is called on objects of every class, and depends on nothing.
        if owner == program.known.object {
            return None;
        }
        self.classes_of(receiver).find_map(|class| {
            if !program.inherits(class, owner) {
                // Only a missing superclass could make it a receiver, so only the names of its methods tell.
                return self.in_facts(class);
            }
            // The code that runs is that of the object's superclass, which may not repeat the declaration.
            let base = match jdk_superclass(program, class) {
                _ if !program.is_overridable(self.call.method) => Some(owner),
                Some(base) => Some(base).filter(|&base| program.inherits(base, owner)),
                None => None,
            };
            self.in_object(class, base.and_then(|base| self.callbacks.notes.calls_back(program, base)))
                .or_else(|| self.in_fields(class))
        })
    }

    fn in_arguments(&self) -> Option<Obstacle> {
        let program = self.program;
        let owner = program.method(self.call.method).class;
        let entries = self.callbacks.notes.calls_back(program, owner);
        program.parameter_types(self.call.method).zip(self.call.args).find_map(|(declared, &arg)| {
            // The facts for an `Object` require a final class wherever the JDK calls its methods. Only `equals`
            // casts it first, to its own class.
            let bound = match declared.as_class()? {
                class if class != program.known.object => class,
                _ if program.method(self.call.method).name == "equals" => owner,
                _ => return None,
            };
            let mut classes = self.classes_of(arg).filter(|&class| program.inherits(class, bound));
            classes.find_map(|class| self.in_object(class, entries))
        })
    }

    /// A hook of an operand's class that the callee may call, by the entries of a `@CallsBack`.
    fn in_object(&self, class: ClassId, entries: Option<&[Entry]>) -> Option<Obstacle> {
        let program = self.program;
        let is_called = |&&hook: &&MethodId| {
            let method = program.method(hook);
            let is_of_object =
                method.overrides.iter().any(|&it| program.method(it).class == program.known.object);
            let matters_unnamed = || !is_of_object || !self.is_harmless(hook);
            let Some(entries) = entries else { return matters_unnamed() };
            let covering = entries.iter().filter(|entry| entry.covers(program.method(self.call.method)));
            covering.flat_map(Entry::names).any(|(name, matters)| match name {
                "*" => matters_unnamed(),
                _ => name == method.name && self.matters(hook, matters),
            })
        };
        let called = self.callbacks.hooks[&class].iter().find(is_called);
        called.map(|&hook| Obstacle::Hook(hook)).or_else(|| self.in_facts(class))
    }

    /// A hook that replaces a method of which the facts speak, as those of `add` speak of `size()`.
    fn in_facts(&self, class: ClassId) -> Option<Obstacle> {
        let mut spoken_of = vec![self.call.method];
        let mut read = 0;
        while let Some(&method) = spoken_of.get(read) {
            for node in descendants(clauses(&self.program.method(method).contract)) {
                if let Node::Expr(expr) = node
                    && let ExprKind::Call(call) = &expr.kind
                    && !spoken_of.contains(&call.method)
                {
                    spoken_of.push(call.method);
                }
            }
            read += 1;
        }
        let others = &spoken_of[usize::from(!self.call.is_open)..];
        others.iter().find_map(|&method| self.replacement(class, method)).map(Obstacle::Hook)
    }

    fn replacement(&self, class: ClassId, method: MethodId) -> Option<MethodId> {
        let (program, replaced) = (self.program, self.program.method(method));
        let may_inherit = program.subtype(Ty::class(class), Ty::class(replaced.class)).is_none();
        self.callbacks.hooks[&class].iter().copied().find(|&hook| {
            let own = program.method(hook);
            // The JDK has many implementations of each interface, but few subclasses of a class with facts.
            let is_likely = may_inherit && (own.says_override || self.is_on_interface());
            program.overriders(method).contains(&hook)
                || is_likely && own.name == replaced.name && own.arity == replaced.arity
        })
    }

    fn is_on_interface(&self) -> bool {
        let class = self.call.receiver.and_then(|receiver| receiver.ty.as_class());
        class.is_some_and(|class| self.program.is_interface(class))
    }

    /// A read of a field is upset only by a callee that writes. A write may upset any that reads the heap.
    fn in_fields(&self, class: ClassId) -> Option<Obstacle> {
        let callee = self.program.method(self.call.method);
        if callee.is_constructor || callee.marks.purity == Some(Purity::Stateless) {
            return None;
        }
        let uses = self.callbacks.usage.fields.iter();
        let mut upset = uses.filter(|used| used.is_write || callee.marks.purity.is_none());
        upset.find(|used| self.program.inherits(class, used.class)).map(|used| Obstacle::Field(used.field))
    }

    /// A hook of an object that the receiver holds: what it is a view of, an element, or a comparator.
    fn in_held_objects(&self) -> Option<Obstacle> {
        let (program, callee) = (self.program, self.program.method(self.call.method));
        let entries = self.callbacks.notes.reaches(program, self.call.receiver?.ty.as_class()?);
        entries.filter(|entry| entry.covers(callee)).find_map(|entry| {
            let owner = entry.owner?;
            entry.names().find_map(|(name, matters)| self.in_held(owner, name, matters))
        })
    }

    fn in_held(&self, owner: ClassId, name: &str, matters: Matters) -> Option<Obstacle> {
        let (program, usage) = (self.program, &self.callbacks.usage);
        let declared = program.info(owner).methods.get(name).and_then(|methods| methods.first()).copied();
        let compares =
            matters == Matters::IfHarmful && declared.is_some_and(|it| program.method(it).arity > 0);
        // A lookup compares only its key with what is held. With no key, only a range compares: its bounds.
        let key = self.call.args.first();
        if compares && key.is_none() && !usage.takes_ranges {
            return None;
        }
        let key = key.filter(|_| compares && program.method(self.call.method).marks.purity.is_some());
        // The facts for a lookup require a string or a box as the key.
        let takes_key = |hook| {
            let parameter = program.parameter_types(hook).next();
            key.zip(parameter).is_none_or(|(key, parameter)| program.may_overlap(key.ty, parameter))
                && !guard::rejects_values(program, hook)
        };
        let is_held = |hook: MethodId| {
            let mut heirs = self.callbacks.heirs(program.method(hook).class).iter();
            heirs.any(|&heir| program.inherits(heir, owner))
        };
        let mut hooks = self.callbacks.named(name).iter().copied();
        if let Some(hook) =
            hooks.find(|&hook| takes_key(hook) && is_held(hook) && self.matters(hook, matters))
        {
            return Some(Obstacle::Hook(hook));
        }
        let has_lambda = declared.is_some_and(|it| name != "compareTo" && program.has_unseen_overriders(it));
        (compares && usage.sorts_by_comparator && has_lambda).then_some(Obstacle::Lambda)
    }

    fn in_usage(&self) -> Option<Obstacle> {
        let (program, usage, receiver) = (self.program, &self.callbacks.usage, self.call.receiver?);
        let callee = program.method(self.call.method);
        if usage.redirects && program.class(callee.class).name == "PrintStream" {
            return Some(Obstacle::Redirection);
        }
        if !usage.orders_by_access || !["get", "getOrDefault"].contains(&callee.name.as_str()) {
            return None;
        }
        let linked = Ty::class(program.top_level("java.util", "LinkedHashMap")?);
        let may_be_linked = program.is_subtype(receiver.ty, linked)
            || !receiver.is_exact && program.is_subtype(linked, receiver.ty);
        may_be_linked.then_some(Obstacle::AccessOrder)
    }

    fn in_own_name(&self) -> Option<Obstacle> {
        let method = self.call.method;
        let receiver = self.call.receiver.filter(|_| {
            self.program.method(method).marks.purity > Some(Purity::Pure)
                && self.program.is_overridable(method)
        })?;
        self.classes_of(receiver).find_map(|class| self.replacement(class, method)).map(Obstacle::Shadowed)
    }

    fn matters(&self, hook: MethodId, matters: Matters) -> bool {
        matters == Matters::Always || !self.is_harmless(hook)
    }

    fn is_harmless(&self, hook: MethodId) -> bool {
        *self.callbacks.harmless[&hook]
            .get_or_init(|| harmless::is_harmless(self.program, self.callbacks, hook))
    }
}
