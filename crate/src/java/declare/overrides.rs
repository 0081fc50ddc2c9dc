//! Which methods override which.

use rustc_hash::FxHashSet;

use super::Declared;
use crate::java::decl::Origin;
use crate::java::hierarchy::is_jdk_package;
use crate::java::program::Program;
use crate::types::{ClassId, MethodId};

pub fn link(program: &mut Program, classes: &[Declared]) {
    for id in program.methods.own().map(MethodId) {
        let overrides = overridden_by(program, id);
        if program.method(id).origin != Origin::Jdk {
            overrides.iter().for_each(|&above| program.overriders.entry(above).or_default().push(id));
        }
        program.methods[id.0].0.overrides = overrides;
    }
    let sources = classes.iter().map(|class| class.id).filter(|&id| program.class(id).origin != Origin::Jdk);
    let sources: Vec<ClassId> = sources.collect();
    sources.iter().for_each(|&class| link_inherited_implementations(program, class));
    link_through_missing_classes(program, &sources);
}

fn overridden_by(program: &Program, id: MethodId) -> Vec<MethodId> {
    let method = program.method(id);
    let mut found: Vec<MethodId> = Vec::new();
    if method.is_constructor || !program.is_inheritable(id) || id == program.known.array_clone {
        return found;
    }
    for &owner in &program.info(method.class).ancestors[1..] {
        for &above in program.info(owner).methods.get(method.name.as_str()).into_iter().flatten() {
            let is_seen_from = |heir| program.is_inherited(program.method(above).visibility, owner, heir);
            let is_seen = is_seen_from(method.class)
                || found.iter().any(|&between| is_seen_from(program.method(between).class));
            if is_seen
                && program.is_inheritable(above)
                && program.have_same_parameters(method.class, id, above)
            {
                found.push(above);
            }
        }
    }
    found
}

/// A class may implement an interface with a method that it inherits from a class that does not.
fn link_inherited_implementations(program: &mut Program, class: ClassId) {
    let Some(superclass) = program.class(class).superclass.filter(|&parent| parent != program.known.object)
    else {
        return;
    };
    let ancestors = program.info(class).ancestors.iter().copied();
    let added =
        ancestors.filter(|&owner| program.is_interface(owner) && !program.inherits(superclass, owner));
    for promised in added.flat_map(|owner| program.class(owner).methods.clone()).collect::<Vec<_>>() {
        match program.dispatch(class, promised) {
            Some(runs) if runs != promised && !program.method(runs).overrides.contains(&promised) => {
                let overriders = program.overriders.entry(promised).or_default();
                if !overriders.contains(&runs) {
                    overriders.push(runs);
                }
            }
            None if !program.class(class).is_abstract => drop(program.implemented_unseen.insert(promised)),
            _ => {}
        }
    }
}

/// A missing supertype may itself extend a given class, whose methods its subclasses then override.
fn link_through_missing_classes(program: &mut Program, sources: &[ClassId]) {
    let is_gap =
        |&class: &ClassId| program.is_missing(class) && !is_jdk_package(&program.class(class).package);
    let beyond = sources.iter().filter(|&&class| program.info(class).ancestors.iter().any(is_gap));
    let shape = |id: MethodId| (program.method(id).name.as_str(), program.method(id).arity);
    let mut suspects: FxHashSet<(&str, usize)> = FxHashSet::default();
    let mut own: FxHashSet<MethodId> = FxHashSet::default();
    for &method in beyond.flat_map(|&class| &program.class(class).methods) {
        suspects.insert(shape(method));
        own.insert(method);
    }
    let methods = sources.iter().flat_map(|&class| program.class(class).methods.iter().copied());
    let suspected = methods
        .filter(|&id| suspects.contains(&shape(id)) && !own.contains(&id) && program.is_overridable(id));
    let suspected: Vec<MethodId> = suspected.collect();
    program.implemented_unseen.extend(suspected);
}

impl Program {
    /// Records that a lambda or method reference implements this interface.
    pub(in crate::java) fn note_function(&mut self, class: ClassId) {
        let methods = self.info(class).ancestors.iter().flat_map(|&owner| &self.class(owner).methods);
        let open: Vec<MethodId> =
            methods.copied().filter(|&id| self.generic_signature(id).is_abstract).collect();
        self.implemented_unseen.extend(open);
    }

    /// Whether a lambda could implement this method, as far as its own interface shows.
    pub(in crate::java) fn is_functional(&self, id: MethodId) -> bool {
        let class = self.method(id).class;
        let is_of_object = |above: &MethodId| self.method(*above).class == self.known.object;
        let is_open = |id: MethodId| {
            self.generic_signature(id).is_abstract && !self.method(id).overrides.iter().any(is_of_object)
        };
        let others = || self.class(class).methods.iter().filter(|&&other| other != id && is_open(other));
        self.is_interface(class) && is_open(id) && others().next().is_none()
    }
}
