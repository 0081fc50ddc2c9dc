//! Contracts and loop clauses as the user wrote them.

use super::{Expr, Name, TypeRef, Variable, Visibility};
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
    /// Before the user's cases, whose last comment ends in modifiers. They may start with `also`.
    First { has_also: bool },
    /// The modifiers share their comment with something that a case cannot stand before.
    Nowhere,
}

pub struct Case<'a> {
    pub behavior: Behavior,
    pub visibility: Option<Visibility>,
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
    Decreases(Expr<'a>),
}

pub enum Location<'a> {
    Everything,
    One(Expr<'a>),
    /// `o.*`.
    Fields(Expr<'a>),
    /// `a[from .. to]`, where `*` leaves out both ends.
    Elements(Expr<'a>, Option<Expr<'a>>, Option<Expr<'a>>),
}

/// An `invariant` or a `constraint` of a class.
pub struct Invariant<'a> {
    pub visibility: Option<Visibility>,
    /// Every name in it.
    pub names: Vec<&'a str>,
}
