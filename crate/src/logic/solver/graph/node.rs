//! What a graph is made of.

use smallvec::SmallVec;

use crate::logic::solver::classes::Claim;
use crate::logic::solver::range::Range;
use crate::logic::{Op, Operator, Term};
use crate::types::Ty;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub u32);

impl Id {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of case splits, with one bit for each.
pub type Why = u64;

/// A function that the graph treats as uninterpreted, apart from a few rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// A head with its result type and a code for the sorts of its arguments.
    Head(Op, Ty, u32),
    /// One object for all the strings or boxes that are equal: the literal, if there is one.
    Content,
    /// The length of a string, as a function of its `Content`.
    TextLength,
    /// A quantifier with its filter and body, as a function of its bounds.
    Quantified(Op, Term, Term),
}

/// Arithmetic is exact. Java's is exact arithmetic followed by a `Wrap`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Constant,
    Free,
    Apply(Symbol),
    Test(Claim),
    Not,
    And,
    Or,
    Ite,
    Eq,
    Le,
    Sum,
    Difference,
    Product,
    /// Zero for a zero divisor, like `Remainder`.
    Quotient,
    Remainder,
    Shl,
    /// Rounds down.
    Shr,
    Bitwise(Operator),
    Wrap {
        bits: u32,
        signed: bool,
    },
}

pub type Ids = SmallVec<[Id; 4]>;

pub struct Node {
    pub kind: Kind,
    pub ty: Ty,
    /// For an application, the term that it came from.
    pub term: Term,
    pub args: Ids,
    pub root: Id,
    /// The case splits on which its equality with its root depends.
    pub link: Why,
    /// The next member of its class, in a ring.
    pub next: Id,
    /// Whether visiting it again can add nothing.
    pub is_done: bool,
    pub(super) is_queued: bool,
    /// The last round of propagation in which its range shrank, and how often it did.
    pub(super) narrowings: (u32, u8),
    // The rest describes the class, and is up to date at its root.
    pub range: Range,
    pub why: Why,
    pub users: Ids,
    pub edges: SmallVec<[u32; 4]>,
}

impl Node {
    /// Whether a case split may tell more about it.
    pub fn is_choice(&self) -> bool {
        !self.is_done && matches!(self.kind, Kind::And | Kind::Or | Kind::Ite | Kind::Eq)
    }
}
