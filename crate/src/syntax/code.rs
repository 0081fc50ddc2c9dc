//! Statements and expressions.

use super::{BinaryOp, Clause, JmlStmt, Name, Path, Quantifier, TypeKind, TypeRef, UnaryOp, Variable};
use crate::source::Span;

pub struct Stmt<'a> {
    pub kind: StmtKind<'a>,
    pub span: Span,
}

pub enum StmtKind<'a> {
    Block(Vec<Stmt<'a>>),
    Declare(Vec<Variable<'a>>),
    Jml(Box<JmlStmt<'a>>),
    /// An index into `File::classes`.
    Class(usize),
    Expr(Expr<'a>),
    If(Vec<(Expr<'a>, Stmt<'a>)>, Option<Box<Stmt<'a>>>),
    Switch(Box<Switch<'a>>),
    Loop(Box<Loop<'a>>),
    Labelled(Vec<&'a str>, Box<Stmt<'a>>),
    Break(Option<&'a str>),
    Continue(Option<&'a str>),
    Yield(Expr<'a>),
    Return(Option<Expr<'a>>),
    Throw(Expr<'a>),
    Try(Box<Try<'a>>),
    Synchronized(Expr<'a>, Box<Stmt<'a>>),
    Assert(Expr<'a>, Option<Box<Expr<'a>>>),
    /// `this(...)` or `super(...)`.
    Construct(Box<Construct<'a>>),
    /// An initialiser block that could not be read, and why.
    Unreadable(String),
}

pub struct Construct<'a> {
    pub is_super: bool,
    /// The `e` of `e.super(...)`.
    pub outer: Option<Expr<'a>>,
    pub args: Vec<Expr<'a>>,
}

pub struct Loop<'a> {
    pub kind: LoopKind<'a>,
    pub body: Stmt<'a>,
    pub clauses: Vec<Clause<'a>>,
    pub header: Span,
}

pub enum LoopKind<'a> {
    While { init: Vec<Stmt<'a>>, test: Option<Expr<'a>>, update: Vec<Stmt<'a>> },
    Do(Expr<'a>),
    Each(Box<Variable<'a>>, Expr<'a>),
}

pub struct Try<'a> {
    /// A resource that is only named is a variable without a name, set to it.
    pub resources: Vec<Variable<'a>>,
    pub body: Stmt<'a>,
    pub catches: Vec<Catch<'a>>,
    pub finally: Option<Stmt<'a>>,
}

pub struct Catch<'a> {
    pub types: Vec<TypeRef<'a>>,
    pub name: Name<'a>,
    pub body: Stmt<'a>,
    pub header: Span,
}

pub struct Switch<'a> {
    pub selector: Expr<'a>,
    pub arms: Vec<Arm<'a>>,
}

#[derive(Default)]
pub struct Arm<'a> {
    pub values: Vec<Expr<'a>>,
    pub patterns: Vec<Pattern<'a>>,
    pub is_default: bool,
    pub guard: Option<Expr<'a>>,
    pub is_arrow: bool,
    pub body: Vec<Stmt<'a>>,
    pub span: Span,
}

pub enum Pattern<'a> {
    Type(TypeRef<'a>, Option<Name<'a>>),
    Record(TypeRef<'a>, Vec<Pattern<'a>>),
}

pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub span: Span,
}

pub enum ExprKind<'a> {
    /// As spelled: a number, character, string, text block, `true`, `false` or `null`.
    Literal(&'a str),
    Name(&'a str),
    /// `this` or `C.this`.
    This(Option<Box<TypeRef<'a>>>),
    /// `super` or `C.super`, before a dot or `::`.
    Super(Option<Box<TypeRef<'a>>>),
    Select(Box<Expr<'a>>, &'a str),
    Index(Box<Expr<'a>>, Box<Expr<'a>>),
    /// No operator is unary `+`.
    Unary(Option<UnaryOp>, Box<Expr<'a>>),
    Chain(Box<Expr<'a>>, Vec<(BinaryOp, Expr<'a>)>),
    Conditional(Vec<(Expr<'a>, Expr<'a>)>, Box<Expr<'a>>),
    Assign(Box<Expr<'a>>, Option<BinaryOp>, Box<Expr<'a>>),
    /// `++` or `--`.
    Step {
        target: Box<Expr<'a>>,
        op: BinaryOp,
        is_postfix: bool,
    },
    /// Several types are an intersection.
    Cast(Vec<TypeRef<'a>>, Box<Expr<'a>>),
    InstanceOf(Box<Expr<'a>>, Box<Pattern<'a>>),
    Call(Box<Call<'a>>),
    New(Box<New<'a>>),
    /// The type is that of the whole array.
    NewArray(Box<TypeRef<'a>>, Vec<Expr<'a>>),
    /// `{a, b}` or `new T[] {a, b}`.
    ArrayOf(Option<Box<TypeRef<'a>>>, Vec<Expr<'a>>),
    ClassLiteral(Box<TypeRef<'a>>),
    Switch(Box<Switch<'a>>),
    /// An expression body is an expression statement.
    Lambda(Vec<Variable<'a>>, Box<Stmt<'a>>),
    /// `e::name`. What stands before `::` is absent if it can only be a type.
    Reference(Option<Box<Expr<'a>>>, &'a str),
    Spec(Box<Spec<'a>>),
    /// What could not be read or is not modelled, and why.
    Unreadable(String),
}

pub struct Call<'a> {
    pub receiver: Option<Expr<'a>>,
    pub type_arguments: Vec<TypeRef<'a>>,
    pub name: Name<'a>,
    pub args: Vec<Expr<'a>>,
}

pub struct New<'a> {
    /// The `e` of `e.new C()`.
    pub outer: Option<Expr<'a>>,
    pub ty: TypeRef<'a>,
    pub args: Vec<Expr<'a>>,
    /// An index into `File::classes`.
    pub body: Option<usize>,
}

/// What JML adds to Java's expressions.
pub enum Spec<'a> {
    Result,
    Count,
    /// `\old(e)`, `\fresh(a, b)`, `\typeof(e)` and the like.
    Apply(&'a str, Vec<Expr<'a>>),
    /// `\type(T)`.
    Type(TypeRef<'a>),
    /// `a <: b`.
    Subtype(Expr<'a>, Expr<'a>),
    Quantified {
        quantifier: Quantifier,
        variables: Vec<Variable<'a>>,
        range: Option<Expr<'a>>,
        body: Expr<'a>,
    },
    Let(Vec<Variable<'a>>, Expr<'a>),
}

impl<'a> Expr<'a> {
    /// The names of `a.b.c`, if that is all there is to the expression.
    pub fn as_path(&self) -> Option<Path<'a>> {
        let mut path = Path::new();
        let mut rest = self;
        while let ExprKind::Select(object, name) = &rest.kind {
            path.push(*name);
            rest = object;
        }
        let ExprKind::Name(first) = rest.kind else { return None };
        path.push(first);
        path.reverse();
        Some(path)
    }

    pub fn as_type(&self) -> Option<TypeRef<'a>> {
        Some(TypeRef { kind: TypeKind::Named(self.as_path()?, None), dims: 0, span: self.span })
    }
}
