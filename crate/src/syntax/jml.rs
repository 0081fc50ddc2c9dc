//! The JML of methods, loops, bodies and classes, as the user wrote it.

use super::{BinaryOp, Expr, Modifiers, Name, TypeRef, Variable, Visibility};
use crate::source::Span;

#[derive(Default)]
pub struct Contract<'a> {
    pub cases: Vec<Case<'a>>,
    /// From the first comment that holds a case to the last.
    pub span: Option<Span>,
    pub is_broken: bool,
    pub spot: Spot,
}

/// Where further cases can go. JML's modifiers of a method must follow all its cases.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Spot {
    /// After the user's cases, and before the method.
    #[default]
    Last,
    /// Before this comment, which starts with the method's modifiers.
    BeforeModifiers(Span),
    /// Before the user's cases, which end in modifiers or in `implies_that`. They may start with `also`.
    First { has_also: bool },
    /// The modifiers share their comment with something that a case cannot stand before.
    Nowhere,
}

pub struct Case<'a> {
    pub behavior: Behavior,
    /// The keyword of its behaviour, or else its first word.
    pub keyword: Span,
    pub visibility: Option<Visibility>,
    /// Whether it is marked `code`, so that it speaks of this body alone.
    pub is_code: bool,
    pub clauses: Vec<Clause<'a>>,
    /// The cases of a `{| ... |}` block after the clauses.
    pub nested: Vec<Case<'a>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Behavior {
    #[default]
    Lightweight,
    Any,
    Normal,
    Exceptional,
}

pub struct Clause<'a> {
    pub kind: ClauseKind<'a>,
    /// Whether its keyword ends in `_free`, so that it is assumed and not checked.
    pub is_free: bool,
    /// From its keyword to its semicolon.
    pub span: Span,
}

pub enum ClauseKind<'a> {
    Requires(Expr<'a>),
    Ensures(Expr<'a>),
    /// `assignable` or `loop_writes`.
    Frame(Vec<Location<'a>>),
    Old(Vec<Variable<'a>>),
    /// `forall int k;`, which names any value.
    Forall(Vec<Variable<'a>>),
    Signals(Box<TypeRef<'a>>, Option<Name<'a>>, Option<Expr<'a>>),
    SignalsOnly(Vec<TypeRef<'a>>),
    Diverges(Expr<'a>),
    Invariant(Expr<'a>),
    /// `decreases` or `measured_by`. Several expressions are compared in lexicographic order.
    Decreases(Vec<Expr<'a>>),
}

pub enum Location<'a> {
    Everything,
    One(Expr<'a>),
    /// `o.*`.
    Fields(Expr<'a>),
    /// `a[from .. to]`, where `*` leaves out both ends.
    Elements(Expr<'a>, Option<Expr<'a>>, Option<Expr<'a>>),
}

/// A statement that only JML runs.
pub enum JmlStmt<'a> {
    Ghosts(Vec<Variable<'a>>),
    /// A `ghost` declaration that could not be read, and whose initialiser may assign something.
    GhostsWithEffects,
    /// `set`. None if it is no plain assignment.
    Set(Option<Assignment<'a>>),
    Assert(Expr<'a>),
    Assume(Expr<'a>),
    Unreachable,
}

/// `x = e` in JML or, with an operator, `x += e`, `x++` and the like.
pub struct Assignment<'a> {
    pub target: Expr<'a>,
    pub op: Option<BinaryOp>,
    pub value: Expr<'a>,
}

/// A clause among the members of a class.
pub struct ClassClause<'a> {
    pub kind: ClassClauseKind<'a>,
    pub modifiers: Modifiers,
    /// Whether it is assumed and not checked, as an `axiom` is.
    pub is_free: bool,
    /// Every name in it.
    pub names: Vec<&'a str>,
    pub span: Span,
}

pub enum ClassClauseKind<'a> {
    Invariant(Expr<'a>),
    Constraint(Expr<'a>),
    Initially(Expr<'a>),
    /// A model field and its value.
    Represents(Name<'a>, Expr<'a>),
    /// A ghost field and its first value.
    GhostValue(Name<'a>, Expr<'a>),
    /// `in`: these fields belong to these data groups.
    In(Vec<Name<'a>>, Vec<Name<'a>>),
    /// `maps`: these locations do.
    Maps(Vec<Location<'a>>, Vec<Name<'a>>),
}
