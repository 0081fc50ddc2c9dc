//! Resolves names and types in bodies and contracts, and builds the typed tree.
//!
//! Two rules hold throughout. What cannot be settled for certain becomes `Unknown`, never a guess. And
//! only what javac would certainly reject is an error.

mod assignments;
mod assumed;
mod bodies;
mod calls;
mod conditionals;
mod constants;
mod contracts;
mod conversions;
mod creation;
mod expressions;
mod flow;
mod functions;
mod inference;
mod locals;
mod loops;
mod names;
mod operators;
mod overloads;
mod patterns;
mod selections;
mod specs;
mod statements;
mod switches;

use rustc_hash::{FxHashMap, FxHashSet};

use self::locals::{Capture, Locals};
use self::statements::Jumps;
use super::ast::{Expr, ExprKind, Unknown};
use super::declare::Declared;
use super::generic::Type;
use super::hierarchy::is_jdk_package;
use super::program::Program;
use crate::source::{Problem, Severity, Span};
use crate::syntax::TypeRef;
use crate::types::{ClassId, Constant, FieldId, MethodId, Ty};

/// Gives every declared method its body and contract.
pub fn check(program: &mut Program, classes: &[Declared]) {
    let mut shared = Shared::default();
    constants::evaluate(program, &mut shared, classes);
    shared.has_initializers.extend(bodies::anonymous_with_initializers(program, classes));
    for file in classes.chunk_by(|a, b| a.first_in_file == b.first_in_file) {
        assumed::settle(program, &mut shared, file);
        file.iter().for_each(|class| bodies::check_class(program, &mut shared, class));
    }
    functions::match_unresolved_names(program, &shared);
    program.has_untyped_function = shared.untyped_functions > 0;
}

/// What the check of one body leaves for those of others.
#[derive(Default)]
struct Shared<'a> {
    /// The locals that each local or anonymous class can see.
    captures: FxHashMap<ClassId, FxHashMap<&'a str, Capture>>,
    /// The anonymous classes whose objects run initialisers.
    has_initializers: FxHashSet<ClassId>,
    constants: constants::Progress,
    evidence: assumed::Evidence,
    /// The names of fields written, and of methods called, on something of unknown type.
    unresolved_writes: FxHashSet<&'a str>,
    unresolved_calls: FxHashSet<&'a str>,
    /// How many lambdas and method references have not met an interface that we know.
    untyped_functions: usize,
}

/// Checks one body, with its contract, or one initialiser.
struct Checker<'a, 'p> {
    program: &'p mut Program,
    shared: &'p mut Shared<'a>,
    class: ClassId,
    /// The class from which the syntax of this file counts.
    first_in_file: ClassId,
    method: Option<MethodId>,
    is_static: bool,
    locals: Locals<'a>,
    jumps: Jumps<'a>,
    returns: Type,
    /// Present inside a specification.
    spec: Option<specs::Context>,
    /// Whether this code will be in no method's body.
    is_unseen: bool,
    /// Whether some condition may be a constant whose value we lack, so that flow is in doubt.
    has_doubtful_flow: bool,
    /// Whether the type of some variable that was used is only assumed.
    has_doubtful_types: bool,

    errors: Vec<Problem>,
    refusal: Option<Problem>,
}

/// An expression with its type before erasure.
struct Typed {
    expr: Expr,
    /// The type that javac gives it. That of `expr` is narrower after an upcast, and is `\bigint` where
    /// a specification computes without bounds.
    ty: Type,
    /// Whether javac may take it for a constant expression.
    may_be_constant: bool,
}

impl Typed {
    fn new(kind: ExprKind, ty: Type, span: Span) -> Typed {
        let may_be_constant = matches!(&kind, ExprKind::Constant(value, _) if *value != Constant::Null);
        Typed { expr: Expr { kind, ty: ty.erased, span }, ty, may_be_constant }
    }

    fn of(expr: Expr, ty: Type) -> Typed {
        Typed { expr, ty, may_be_constant: false }
    }

    fn erased(&self) -> Ty {
        self.ty.erased
    }

    /// The type in which its value is held.
    fn carrier(&self) -> Ty {
        if self.expr.ty == Ty::BIG { Ty::BIG } else { self.ty.erased }
    }

    /// Its value, if it is a constant expression.
    fn constant(&self) -> Option<&Constant> {
        match &self.expr.kind {
            ExprKind::Constant(value, _) if self.may_be_constant => Some(value),
            _ => None,
        }
    }
}

/// What an `Unknown` may do besides giving a value.
#[derive(Clone, Copy, PartialEq)]
enum Effects {
    None,
    Any,
}

impl<'a, 'p> Checker<'a, 'p> {
    fn new(program: &'p mut Program, shared: &'p mut Shared<'a>, class: &Declared, is_static: bool) -> Self {
        Checker {
            program,
            shared,
            class: class.id,
            first_in_file: class.first_in_file,
            method: None,
            is_static,
            locals: Locals::default(),
            jumps: Jumps::default(),
            returns: Ty::VOID.into(),
            spec: None,
            is_unseen: false,
            has_doubtful_flow: false,
            has_doubtful_types: false,

            errors: Vec::new(),
            refusal: None,
        }
    }

    fn scope(&self) -> super::scope::Scope {
        self.program.scope_of(self.class, self.method)
    }

    fn resolve(&mut self, written: &TypeRef) -> Type {
        let scope = self.scope();
        self.program.resolve_type(scope, written)
    }

    /// The class that the syntax knows by this index.
    fn class_at(&self, index: usize) -> ClassId {
        ClassId(self.first_in_file.0 + index as u32)
    }

    fn object(&self) -> Ty {
        Ty::class(self.program.known.object)
    }

    fn string(&self) -> Ty {
        Ty::class(self.program.known.string)
    }

    fn field_type(&self, field: FieldId) -> &Type {
        &self.program.fields[field.0].1
    }

    fn show(&self, ty: Ty) -> String {
        format!("`{}`", self.program.display_type(ty))
    }

    /// Any value of a type that is not known.
    fn unknown(&self, why: String, operands: Vec<Expr>, effects: Effects, span: Span) -> Typed {
        let has_effects = effects == Effects::Any && self.spec.is_none();
        let unknown = Unknown { why, operands, has_receiver: false, has_effects, is_new: false };
        Typed::new(ExprKind::Unknown(Box::new(unknown)), Ty::UNKNOWN.into(), span)
    }

    /// Any value of this type.
    fn unknown_of(&self, ty: Type, why: String, operands: Vec<Expr>, effects: Effects, span: Span) -> Typed {
        Typed::new(self.unknown(why, operands, effects, span).expr.kind, ty, span)
    }

    fn report(&mut self, message: String, span: Span) {
        self.errors.push(Problem { severity: Severity::Error, message, span });
    }

    /// Reports an error, and gives a value that causes no further ones.
    fn error(&mut self, message: String, span: Span) -> Typed {
        self.report(message, span);
        Typed {
            may_be_constant: true,
            ..self.unknown("it has an error".to_owned(), Vec::new(), Effects::Any, span)
        }
    }

    /// Reports that types do not fit, unless we may have them wrong.
    fn mismatch(&mut self, message: String, span: Span) {
        // Code inside the JDK may use classes that the table leaves out, where we see others.
        if !self.has_doubtful_types && !is_jdk_package(&self.program.class(self.class).package) {
            self.report(message, span);
        }
    }
}
