//! The typed syntax tree of bodies and of specification expressions.
//!
//! Names are resolved, overloads chosen and generics erased. Every conversion that Java applies
//! silently (promotion, boxing, varargs, string conversion) is a node, so whoever executes the tree
//! needs no typing rules. Chains that people write long (`a + b + ...`, `else if`) are flat lists,
//! so the tree is never deeper than the nesting limit.

use crate::source::Span;
pub use crate::syntax::{BinaryOp, Quantifier, UnaryOp};
pub use crate::types::Spelling;
use crate::types::{ClassId, Constant, FieldId, MethodId, Ty};

/// An index into `Method::locals`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LocalId(pub u32);

/// Names a statement that `break`, `continue` or `yield` leaves. Unique within a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Ty,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// A constant expression in the sense of JLS 15.29, folded; or `null`. Such strings are interned.
    Constant(Constant, Spelling),
    Local(LocalId),
    /// `this` or `super`.
    This,
    /// `C.this`, written or implied, where `C` is a class around the current one.
    Outer(ClassId),
    /// A field. A static one has an object only where an expression is evaluated and ignored.
    Field {
        object: Option<Box<Expr>>,
        field: FieldId,
    },
    Length(Box<Expr>),
    Index {
        array: Box<Expr>,
        index: Box<Expr>,
    },
    /// The operand is already promoted. Unary `+` is only its promotion.
    Unary(UnaryOp, Box<Expr>),
    /// `first op₁ e₁ op₂ e₂ ...`, grouped to the left.
    Chain {
        first: Box<Expr>,
        links: Vec<Link>,
    },
    /// `c₁ ? e₁ : c₂ ? e₂ : otherwise`. Every value already has the type of the whole.
    Conditional {
        arms: Vec<(Expr, Expr)>,
        otherwise: Box<Expr>,
    },
    /// The target is a `Local`, `Field` or `Index`, or something `Unknown`.
    Assign {
        target: Box<Expr>,
        value: Box<Expr>,
    },
    /// `target op= value`, `++` and `--`. The old value goes through `link`, then through `back`.
    Update {
        target: Box<Expr>,
        link: Box<Link>,
        back: Vec<Conversion>,
        yields_old: bool,
    },
    Convert(Conversion, Box<Expr>),
    /// `instanceof` with a type or a pattern.
    Matches {
        value: Box<Expr>,
        pattern: Box<Pattern>,
    },
    Call(Box<Call>),
    /// `new C(args)`. An anonymous class names the constructor of its superclass.
    New {
        class: ClassId,
        constructor: MethodId,
        outer: Option<Box<Expr>>,
        args: Vec<Expr>,
    },
    /// `new T[n][m][]`.
    NewArray {
        lengths: Vec<Expr>,
    },
    /// `{a, b}`, `new T[] {a, b}`, or the array that carries varargs.
    ArrayOf(Vec<Expr>),
    ClassLiteral(Ty),
    Switch(Box<Switch>),
    /// A lambda or method reference: never null, with no effect. `bound` is the `e` of `e::m`,
    /// which is evaluated and must not be null.
    Function {
        bound: Option<Box<Expr>>,
    },
    /// What did not resolve or is not modelled: evaluates `operands` in order, then gives any value.
    Unknown(Box<Unknown>),
    /// Only in specifications.
    Spec(Box<SpecExpr>),
}

#[derive(Clone, Debug)]
pub struct Unknown {
    /// A clause for the user, such as "`in.ready()` is not in the given sources".
    pub why: String,
    pub operands: Vec<Expr>,
    /// Whether the first operand is a receiver, so that null throws after all are evaluated.
    pub has_receiver: bool,
    /// Whether it may write any field or element and throw. It never writes a local.
    pub has_effects: bool,
    /// Whether it is a `new`, so that its value is a new object of exactly its type, and never null.
    pub is_new: bool,
}

/// One step of a chain: `(left converted by `convert`) op right`.
#[derive(Clone, Debug)]
pub struct Link {
    pub convert: Vec<Conversion>,
    pub op: BinaryOp,
    /// Already of the left side's type, except for a shift distance and in a comparison of references.
    pub right: Expr,
    /// The type of the result.
    pub ty: Ty,
    /// From the start of the chain to the end of `right`.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// Between primitive types, or to and from `\bigint`.
    Numeric(Ty),
    /// To the box class given.
    Box(ClassId),
    /// From a box to the primitive type given. Null throws.
    Unbox(Ty),
    /// A cast that the programmer wrote and the JVM checks. Upcasts leave no node.
    Checked(Ty),
    /// The cast that erasure inserts, which generic types guarantee.
    Erasure(Ty),
    /// String conversion, as by `String.valueOf`; a `char[]` counts as an object.
    Text,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub method: MethodId,
    /// Present for an instance method, and for a static one called through an expression.
    pub receiver: Option<Expr>,
    /// One for each parameter, converted.
    pub args: Vec<Expr>,
    /// False for `super.m()`, `this(...)` and `super(...)`. It may be true though `method` cannot be
    /// overridden.
    pub is_virtual: bool,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    /// `T` or `T x`. A total pattern, inside a record pattern or a switch, also matches null.
    Type { ty: Ty, binding: Option<LocalId>, total: bool },
    /// `R(p₁, p₂)`, with the accessor of each component.
    Record { class: ClassId, components: Vec<(MethodId, Pattern)> },
}

/// A switch statement or expression. Control falls from one arm into the next: an arrow arm ends
/// with an explicit `Break` or `Yield`.
#[derive(Clone, Debug)]
pub struct Switch {
    pub label: Label,
    /// Unboxed, where the labels are numbers.
    pub selector: Expr,
    pub arms: Vec<Arm>,
    /// Whether javac requires some arm to match, so that it throws if none does.
    pub exhaustive: bool,
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub tests: Vec<ArmTest>,
    pub is_default: bool,
    pub guard: Option<Expr>,
    pub body: Vec<Stmt>,
    /// The labels, without the body.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ArmTest {
    /// A number, a string, `null` or an enum constant.
    Equals(Expr),
    Matches(Pattern),
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    /// Also the empty statement, a local class, and a declaration of several variables.
    Block(Vec<Stmt>),
    Declare(LocalId, Option<Expr>),
    Expr(Expr),
    /// `if ... else if ... else`.
    If {
        arms: Vec<(Expr, Stmt)>,
        otherwise: Option<Box<Stmt>>,
    },
    Switch(Box<Switch>),
    Loop(Box<Loop>),
    /// A labelled statement that is not a loop. A loop's labels are its own `Label`.
    Labelled(Label, Box<Stmt>),
    Break(Label),
    Continue(Label),
    Yield(Label, Expr),
    Return(Option<Expr>),
    Throw(Expr),
    Try(Box<Try>),
    Synchronized(Expr, Box<Stmt>),
    Assert {
        condition: Expr,
        detail: Option<Expr>,
    },
    /// A statement that is not modelled. It may write `locals` and any field or element, and throw,
    /// but does not jump or return.
    Unknown {
        why: String,
        locals: Vec<LocalId>,
    },
}

#[derive(Clone, Debug)]
pub struct Loop {
    pub label: Label,
    pub kind: LoopKind,
    pub body: Stmt,
    pub spec: LoopSpec,
    /// From the keyword to the end of the header.
    pub header: Span,
    /// Where the loop's JML goes: the start of the statement, after any labels.
    pub anchor: u32,
    /// The locals in scope at the loop's test that are definitely assigned there.
    pub in_scope: Vec<LocalId>,
}

#[derive(Clone, Debug)]
pub enum LoopKind {
    /// `for` and `while`.
    While {
        init: Vec<Stmt>,
        test: Option<Expr>,
        update: Vec<Stmt>,
    },
    Do {
        test: Expr,
    },
    /// A for-each loop over an array; each element goes through `convert`.
    EachElement {
        local: LocalId,
        array: Expr,
        convert: Vec<Conversion>,
    },
    /// A for-each loop over an `Iterable`. `convert` starts from `Object`.
    EachItem {
        local: LocalId,
        iterable: Expr,
        convert: Vec<Conversion>,
    },
}

/// The user's JML at a loop.
#[derive(Clone, Debug, Default)]
pub struct LoopSpec {
    pub invariants: Vec<Clause>,
    pub decreases: Vec<Clause>,
    pub writes: Option<FrameClause>,
}

#[derive(Clone, Debug)]
pub struct Try {
    /// Each resource is a local with its initialiser, and the call `local.close()`.
    pub resources: Vec<Resource>,
    pub body: Stmt,
    pub catches: Vec<Catch>,
    pub finally: Option<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Resource {
    pub local: LocalId,
    pub init: Expr,
    pub close: Expr,
}

#[derive(Clone, Debug)]
pub struct Catch {
    pub classes: Vec<ClassId>,
    pub local: LocalId,
    pub body: Stmt,
    pub header: Span,
}

/// What JML adds to Java's expressions.
///
/// In a specification, integer `+ - * / %` and negation have the type `\bigint`, with conversions to
/// match, except inside `\java_math`, which itself leaves no node.
#[derive(Clone, Debug)]
pub enum SpecExpr {
    Result,
    Old(Expr),
    Fresh(Expr),
    /// `\count`: the iterations that the nearest loop has completed.
    Count,
    /// One variable each; several are nested. A missing range is `true`.
    Quantified {
        quantifier: Quantifier,
        variable: LocalId,
        range: Expr,
        body: Expr,
    },
    /// `\let`.
    Let {
        variable: LocalId,
        value: Expr,
        body: Expr,
    },
    /// `\typeof(e) == \type(T)`.
    HasClass(Expr, Ty),
    /// `\typeof(value) <: \elemtype(\typeof(array))`.
    Storable {
        array: Expr,
        value: Expr,
    },
}

/// A clause with one expression. The span runs from its keyword to its semicolon.
#[derive(Clone, Debug)]
pub struct Clause {
    pub expr: Expr,
    pub span: Span,
}

/// `assignable` or `loop_writes`. No locations is `\nothing`.
#[derive(Clone, Debug)]
pub struct FrameClause {
    pub locations: Vec<Location>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Location {
    Everything,
    /// A `Local`, `Field` or `Index` expression.
    One(Expr),
    /// `o.*`.
    Fields(Expr),
    /// `a[*]`, or `a[from .. to]` with both ends included.
    Elements {
        array: Expr,
        range: Option<(Expr, Expr)>,
    },
}
