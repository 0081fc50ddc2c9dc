//! Declarations: classes, fields and methods, with the JML that the user put on them.

use super::ast::{Clause, Expr, FrameClause, LocalId, Spelling, Stmt};
use crate::source::{Problem, Span};
pub use crate::syntax::{Behavior, ClassKind, Marks, Purity, Visibility};
use crate::types::{ClassId, Constant, FieldId, MethodId, Ty};

/// Where a declaration comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Written in the given sources.
    Source,
    /// Implied by the language: a default constructor, a record's accessor, an enum's `values`.
    Implicit,
    /// Made up for a fragment: the class around a bare method, or a field that it uses undeclared.
    Assumed,
    /// From the table of JDK facts.
    Jdk,
    /// A class that is named but not given. Its members and supertypes are not known.
    Missing,
}

#[derive(Clone, Debug)]
pub struct Class {
    /// The simple name; empty for an anonymous class.
    pub name: String,
    pub package: String,
    pub kind: ClassKind,
    pub origin: Origin,
    pub visibility: Visibility,
    pub is_final: bool,
    pub is_abstract: bool,
    /// Whether it is declared inside a body, so that nothing outside can name it.
    pub is_local: bool,
    /// The class around this one.
    pub outer: Option<ClassId>,
    /// Whether its objects hold an instance of `outer`.
    pub is_inner: bool,
    pub superclass: Option<ClassId>,
    pub interfaces: Vec<ClassId>,
    pub fields: Vec<FieldId>,
    pub methods: Vec<MethodId>,
    /// How many type parameters it has.
    pub type_parameters: usize,
    pub marks: Marks,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub class: ClassId,
    pub ty: Ty,
    pub origin: Origin,
    pub visibility: Visibility,
    pub is_static: bool,
    pub is_final: bool,
    pub is_volatile: bool,
    pub role: FieldRole,
    /// The value of a constant variable (JLS 4.12.4).
    pub constant: Option<(Constant, Spelling)>,
    /// The initialiser of a static field, kept to find whether the field may be null. Those of instance
    /// fields are statements of the constructors.
    pub init: Option<Expr>,
    pub marks: Marks,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldRole {
    Plain,
    /// The constant of an enum, with its ordinal.
    EnumConstant(u32),
    /// A local of the method around a local or anonymous class, as that class sees it: final, and
    /// read as a field of `this` (or of an `Outer`), but printed by its bare name.
    Captured,
    /// A `model` or `ghost` field, with the method `m` of a clause `represents f = m();`.
    Model(Option<MethodId>),
}

/// A parameter, a local variable, or a variable that JML binds.
#[derive(Clone, Debug)]
pub struct Local {
    pub name: String,
    pub ty: Ty,
    pub marks: Marks,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Method {
    /// A constructor has the name of its class.
    pub name: String,
    pub class: ClassId,
    pub origin: Origin,
    pub visibility: Visibility,
    pub is_static: bool,
    pub is_final: bool,
    pub is_constructor: bool,
    /// The first `arity` of `locals` are the parameters.
    pub arity: usize,
    pub locals: Vec<Local>,
    /// `void` for a constructor.
    pub returns: Ty,
    pub throws: Vec<ClassId>,
    /// The methods that this one overrides or implements, directly or not.
    pub overrides: Vec<MethodId>,
    /// Whether it has `@Override`. When a supertype is missing, that is the only sign that it overrides
    /// something.
    pub says_override: bool,
    pub body: Body,
    pub contract: Contract,
    pub marks: Marks,
    /// The whole declaration, from its first modifier or annotation, without the comments before it.
    pub span: Span,
    pub name_span: Span,
}

#[derive(Clone, Debug)]
pub enum Body {
    /// Abstract, native, or of the JDK.
    Absent,
    /// A constructor's statements are all that it runs: `this(...)`, or `super(...)` (written or not)
    /// and the instance initialisers; its own body; then a compact record constructor's assignments.
    Statements(Vec<Stmt>),
    /// It does not parse or resolve.
    Broken(Problem),
    /// It is past a limit, or valid Java that the grammar lacks.
    Refused(Problem),
}

/// The JML that the user wrote before a method.
#[derive(Clone, Debug, Default)]
pub struct Contract {
    /// Nested blocks are flattened: each case has the clauses of the blocks around it.
    pub cases: Vec<ContractCase>,
    /// From the first comment that holds a case to the last. None when there is no case.
    pub span: Option<Span>,
    /// Whether some of it could not be read. What it requires is then unknown.
    pub is_broken: bool,
}

#[derive(Clone, Debug, Default)]
pub struct ContractCase {
    pub behavior: Behavior,
    /// The `old` declarations. They may be used by any clause, and by later ones.
    pub olds: Vec<(LocalId, Expr)>,
    pub requires: Vec<Clause>,
    pub ensures: Vec<Clause>,
    /// Several intersect; none is `\everything`.
    pub frames: Vec<FrameClause>,
    pub signals_only: Option<(Vec<ClassId>, Span)>,
    pub signals: Vec<Signals>,
    pub diverges: bool,
}

#[derive(Clone, Debug)]
pub struct Signals {
    pub class: ClassId,
    pub exception: Option<LocalId>,
    pub clause: Clause,
}
