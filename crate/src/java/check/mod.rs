//! Resolves names and types in bodies and contracts, and builds the typed tree.
//!
//! Two rules hold throughout. What cannot be resolved for certain becomes `Unknown`, never a guess. And only
//! what javac would certainly reject is an error.
//!
//! Each part has only what its job needs, and uses those above it in this table:
//!
//! | Part | Its job | What it has |
//! |---|---|---|
//! | `flow`, `locals`, `jumps` | definite assignment, scopes, jump targets | their own state |
//! | `Types`, `overloads`, `inference` | subtyping, the choice of an overload and of its type arguments | the program, to read |
//! | `Members` | the members that code can use | also the `Viewpoint` |
//! | `Assumptions` | the fields that a fragment uses undeclared | also the evidence for their types |
//! | `Typer`, and the rules in `operators`, `calls` and the like | conversions, and one construct on checked operands | also the `Findings` |
//! | `Names` | what a name means | also the locals, to read |
//! | `Checker` | the walk over statements and expressions | also the scopes and the jump targets |
//! | `bodies`, `contracts`, `class_clauses`, `constants` | whole methods, their JML and that of classes, constant fields | a `Checker` |

mod assignments;
mod assumed;
mod bodies;
mod calls;
mod checker;
mod class_clauses;
mod conditionals;
mod constants;
mod contracts;
mod conversions;
mod creation;
mod findings;
mod flow;
mod inference;
mod jml_statements;
mod jumps;
mod literals;
mod locals;
mod members;
mod names;
mod operators;
mod overloads;
mod quantifiers;
mod selections;
mod typed;
mod typer;
mod types;
mod unchecked;
mod unseen;
mod viewpoint;
mod yields;

use rustc_hash::FxHashSet;

use self::assumed::Evidence;
use self::constants::Progress;
use self::locals::Captures;
use self::unseen::Unresolved;
use crate::java::declare::Declared;
use crate::java::program::Program;
use crate::types::ClassId;

/// Gives every declared method its body and contract.
pub fn check(program: &mut Program, classes: &[Declared]) {
    let mut shared = Shared::default();
    constants::evaluate(program, &mut shared, classes);
    shared.has_initializers.extend(bodies::anonymous_with_initializers(program, classes));
    for file in classes.chunk_by(|a, b| a.first_in_file == b.first_in_file) {
        assumed::infer_field_types(program, &mut shared, file);
        file.iter().for_each(|class| bodies::check_class(program, &mut shared, class));
    }
    unseen::match_unresolved_names(program, &shared.unresolved);
    program.has_untyped_function = shared.unresolved.functions > 0;
}

/// What the check of one body leaves for those of others.
#[derive(Default)]
struct Shared<'a> {
    captures: Captures<'a>,
    /// The anonymous classes whose objects run initialisers.
    has_initializers: FxHashSet<ClassId>,
    constants: Progress,
    evidence: Evidence,
    unresolved: Unresolved<'a>,
}
