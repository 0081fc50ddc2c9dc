//! Contracts and loop clauses as the user wrote them.

use super::{Expr, Name, TypeRef, Variable};
use crate::source::Span;

#[derive(Default)]
pub struct Contract<'a> {
    pub cases: Vec<Case<'a>>,
    /// From the first comment that holds a case to the last.
    pub span: Option<Span>,
    pub is_broken: bool,
}

pub struct Case<'a> {
    pub behavior: Behavior,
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
