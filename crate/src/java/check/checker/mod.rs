//! The walk over statements and expressions. It keeps track of scopes and jumps, checks the parts of each
//! construct in order, and hands them to the rule for that construct.

mod calls;
mod creation;
mod expressions;
mod loops;
mod patterns;
mod specs;
mod statements;
mod switches;

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Shared;
use super::constants::Progress;
use super::findings::Findings;
use super::jumps::Jumps;
use super::locals::{Captures, Locals};
use super::names::Names;
use super::typer::Typer;
use super::types::Types;
use super::viewpoint::Viewpoint;
use crate::java::JmlStatement;
use crate::java::ast::LocalId;
use crate::java::declare::Declared;
use crate::java::generic::Type;
use crate::java::program::Program;
use crate::source::Span;
use crate::syntax::Variable;
use crate::types::{ClassId, Ty};

/// Walks one body, with its contract, or one initialiser.
pub struct Checker<'a, 'p> {
    pub typer: Typer<'a, 'p>,
    pub locals: Locals<'a>,
    pub jumps: Jumps<'a>,
    /// The type that a `return` must give.
    pub returns: Type,
    /// The JML statements that the walk has passed.
    pub jml_statements: BTreeMap<Span, JmlStatement>,
    captures: &'p mut Captures<'a>,
    constants: &'p mut Progress,
    has_initializers: &'p FxHashSet<ClassId>,
}

impl<'a, 'p> Checker<'a, 'p> {
    pub fn new(
        program: &'p mut Program,
        shared: &'p mut Shared<'a>,
        class: &Declared,
        is_static: bool,
    ) -> Self {
        let Shared { captures, has_initializers, constants, evidence, unresolved } = shared;
        let at = Viewpoint::new(program, class, is_static);
        let findings = Findings::new(&program.class(class.id).package);
        Checker {
            typer: Typer { program, evidence, unresolved, at, findings },
            locals: Locals::default(),
            jumps: Jumps::default(),
            returns: Ty::VOID.into(),
            jml_statements: BTreeMap::new(),
            captures,
            constants,
            has_initializers,
        }
    }

    pub fn program(&self) -> &Program {
        self.typer.program
    }

    pub fn report(&mut self, message: String, span: Span) {
        self.typer.findings.report(message, span);
    }

    pub fn types(&self) -> Types<'_> {
        self.typer.types()
    }

    fn names(&mut self) -> Names<'_, 'a, 'p> {
        Names {
            typer: &mut self.typer,
            locals: &self.locals,
            captures: self.captures,
            constants: self.constants,
        }
    }

    /// Records the locals that a class declared at this point can see.
    fn capture_for(&mut self, class: ClassId) {
        self.captures.entry(class).or_insert_with(|| self.locals.captured());
    }

    /// Declares a variable and brings it into scope.
    fn declare(&mut self, variable: &Variable<'a>, ty: Type) -> LocalId {
        let name = variable.name;
        if self.typer.at.spec.is_none()
            && !matches!(name.text, "" | "_")
            && self.locals.find(name.text).is_some()
        {
            self.report(format!("`{}` is already declared in this method.", name.text), name.span);
        }
        let local =
            self.locals.add(name.text, self.program().local(self.typer.at.class, variable, ty.erased), ty);
        self.locals.enter(local);
        local
    }
}
