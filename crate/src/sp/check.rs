//! The verdicts on the user's JML. The `check` module reaches them.

use super::State;
use crate::logic::eval::Model;
use crate::source::Span;
use crate::spec::PathId;

#[derive(Clone, Debug)]
pub enum Finding {
    Proved,
    /// The model is a counter-example.
    Refuted(Box<Model>),
    Undecided,
}

/// The part of the user's contract that a verdict is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claimed {
    Ensures,
    /// `assignable`, or the mark `pure`.
    Frame,
    Signals,
    SignalsOnly,
    /// `normal_behavior`: nothing is thrown.
    Returns,
    /// `exceptional_behavior`: something is.
    Throws,
}

#[derive(Clone, Debug)]
pub struct Checked {
    pub claimed: Claimed,
    /// The clause; for a behaviour, the whole contract; for `pure`, the method's name.
    pub span: Span,
    pub finding: Finding,
    /// The path that a counter-example takes.
    pub path: Option<PathId>,
}

/// How a clause at a loop is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    OnEntry,
    NotKept,
    NotDecreasing,
}

#[derive(Clone, Debug)]
pub struct LoopFault {
    pub fault: Fault,
    pub span: Span,
    pub model: Model,
    /// The state at the loop's test that the model speaks of.
    pub state: State,
    /// The state one iteration later, if the fault lies in what that iteration does.
    pub next: Option<State>,
}
