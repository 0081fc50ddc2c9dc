//! Where the code being checked stands, which decides what it can name and what it may do.

use crate::java::decl::Origin;
use crate::java::declare::Declared;
use crate::java::program::Program;
use crate::java::scope::Scope;
use crate::types::{ClassId, MethodId};

#[derive(Clone, Copy)]
pub struct Viewpoint {
    pub class: ClassId,
    /// The first class of the file. The syntax numbers the others from it.
    first_in_file: ClassId,
    /// The class that was made up around the file's members, if they were given without one.
    pub fragment: Option<ClassId>,
    pub method: Option<MethodId>,
    pub is_static: bool,
    /// Present inside a specification.
    pub spec: Option<SpecRules>,
    /// Whether this code will be in no method's typed body, as a lambda's is not.
    pub is_unseen: bool,
}

/// What the JML clause being checked allows.
#[derive(Clone, Copy, Default)]
pub struct SpecRules {
    /// Whether integers wrap around, as they do inside `\java_math`.
    pub wraps: bool,
    pub has_result: bool,
    pub has_count: bool,
}

impl Viewpoint {
    pub fn new(program: &Program, class: &Declared, is_static: bool) -> Viewpoint {
        let first_in_file = class.first_in_file;
        let fragment = Some(first_in_file).filter(|&first| program.class(first).origin == Origin::Assumed);
        Viewpoint {
            class: class.id,
            first_in_file,
            fragment,
            method: None,
            is_static,
            spec: None,
            is_unseen: false,
        }
    }

    pub fn scope(self, program: &Program) -> Scope {
        program.scope_of(self.class, self.method)
    }

    /// The class that the syntax knows by this index.
    pub fn class_at(self, index: usize) -> ClassId {
        ClassId(self.first_in_file.0 + index as u32)
    }
}
