//! The annotations of the JDK table that say what a method calls. crate/jdk/README.md describes them.

use rustc_hash::FxHashMap;

use crate::java::decl::{Method, Origin};
use crate::java::jdk;
use crate::java::program::Program;
use crate::types::ClassId;

/// One string of an annotation: `"callers -> names"` or `"callers -> Type: names"`.
pub(super) struct Entry {
    callers: &'static str,
    /// The type of the object whose methods are called, where that is not an operand.
    pub owner: Option<ClassId>,
    names: &'static str,
}

/// When an override that the JDK calls makes the facts false.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Matters {
    Always,
    /// The name has a `~`: the facts hold whatever the override returns.
    IfHarmful,
}

impl Entry {
    pub fn covers(&self, caller: &Method) -> bool {
        let name = if caller.is_constructor { "new" } else { caller.name.as_str() };
        self.callers.split_whitespace().any(|word| word == name || word == "*" && !caller.is_constructor)
    }

    pub fn names(&self) -> impl Iterator<Item = (&'static str, Matters)> {
        self.names.split_whitespace().map(|word| match word.strip_prefix('~') {
            Some(name) => (name, Matters::IfHarmful),
            None => (word, Matters::Always),
        })
    }
}

#[derive(Default)]
pub(super) struct Notes {
    calls_back: FxHashMap<ClassId, Vec<Entry>>,
    reaches: FxHashMap<ClassId, Vec<Entry>>,
    by_identity: FxHashMap<ClassId, Vec<Entry>>,
}

impl Notes {
    pub fn read(program: &Program) -> Notes {
        let mut notes = Notes::default();
        for id in (0..program.classes.len()).map(ClassId) {
            let class = program.class(id);
            if class.origin != Origin::Jdk {
                continue;
            }
            let declaration = jdk::text(class.span);
            let annotations = declaration.split_once("public ").map_or("", |(before, _)| before);
            let entries = |name| entries(program, annotations, name).map(|entries| (id, entries));
            notes.calls_back.extend(entries("@CallsBack("));
            notes.reaches.extend(entries("@Reaches("));
            notes.by_identity.extend(entries("@MayUseIdentity("));
        }
        notes
    }

    /// The `@CallsBack` of a class or of its nearest superclass. A class with none may call
    /// anything.
    pub fn calls_back(&self, program: &Program, class: ClassId) -> Option<&[Entry]> {
        let above = |&class: &ClassId| program.class(class).superclass;
        std::iter::successors(Some(class), above).find_map(|it| self.calls_back.get(&it)).map(Vec::as_slice)
    }

    /// The `@Reaches` of the most specific supertypes that have one.
    pub fn reaches<'a>(&'a self, program: &'a Program, class: ClassId) -> impl Iterator<Item = &'a Entry> {
        let noted = move || program.info(class).ancestors.iter().filter(|it| self.reaches.contains_key(it));
        noted()
            .filter(move |&&own| !noted().any(|&other| other != own && program.inherits(other, own)))
            .flat_map(|own| &self.reaches[own])
    }

    pub fn may_use_identity(&self, method: &Method) -> bool {
        self.by_identity.get(&method.class).into_iter().flatten().any(|entry| entry.covers(method))
    }
}

fn entries(program: &Program, annotations: &'static str, opening: &str) -> Option<Vec<Entry>> {
    let (arguments, _) = annotations.split_once(opening)?.1.split_once(')')?;
    Some(arguments.split('"').skip(1).step_by(2).map(|text| entry(program, text)).collect())
}

fn entry(program: &Program, text: &'static str) -> Entry {
    let (callers, called) = text.split_once(" -> ").unwrap_or((text, ""));
    let (owner, names) = called.split_once(": ").unwrap_or(("", called));
    let packages = ["java.lang", "java.util", "java.util.function"];
    Entry { callers, owner: packages.iter().find_map(|package| program.top_level(package, owner)), names }
}
