//! What is known at a loop. The `loops` module finds it.

use super::{Reasoner, State};
use crate::logic::{Epoch, Memo, Op, Term};
use crate::source::Span;
use crate::sp::trace::Variable;
use crate::spec::Frame;

/// Where an invariant comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The user wrote it here, and it was proved.
    Proved(Span),
    /// The user wrote it here, and it was neither proved nor refuted.
    Assumed(Span),
    /// The index stays between its first value and its limit.
    Range,
    /// The variable changes by the same amount in each iteration.
    Counter(Variable),
    /// The variable adds up, multiplies or counts.
    Total(Variable),
    /// The variable keeps the least or the greatest value.
    Extreme(Variable),
    /// The variable keeps the first or last match, or whether there was one.
    Match(Variable),
    /// The elements are written one after the other.
    Elements,
    /// No earlier iteration left the loop.
    NoExit,
    /// A flag ends the loop once it changes.
    Flag,
    /// A guess that was proved to hold on entry and to be kept.
    Candidate,
    /// It is no invariant but a `decreases` clause: a number that each iteration makes smaller.
    Measure,
}

#[derive(Clone, Copy, Debug)]
pub struct Invariant {
    /// Over `Op::Local` and the post-state, if the variables in scope at the loop can express it.
    pub term: Term,
    pub source: Source,
}

/// What holds at a loop when it is reached in one way. Each way has one of these.
#[derive(Clone, Debug)]
pub struct LoopFacts {
    /// As in `Loop`.
    pub anchor: u32,
    /// The conditions under which it is reached this way, unless the variables in scope cannot express them.
    pub guard: Option<Vec<Term>>,
    /// What is known there anyway.
    pub context: Vec<Term>,
    /// Each is defined after the guard and those before it.
    pub invariants: Vec<Term>,
    /// Equal to `invariants`. Both include those that follow from the user's.
    pub all_invariants: Vec<Term>,
    pub measure: Option<Term>,
    /// What may have been written since the method began.
    pub frame: Frame,
    /// The parameters that may no longer have their entry values.
    pub reassigned: Vec<u32>,
    /// The user's invariants at the loop.
    pub stated: Vec<Span>,
    pub has_measure: bool,
}

/// The user's invariants at a loop that is reached in one way.
pub(crate) struct StatedAtLoop {
    /// What holds when the loop is reached, then the invariants in the state `head`.
    pub facts: Vec<Term>,
    pub head: State,
    /// The hidden value that each variable of the loop has in `head`.
    pub values: Memo,
    /// Whether `head` has the closed forms of arrays in it. What they say then holds whatever is stated.
    pub has_filled_arrays: bool,
}

impl StatedAtLoop {
    /// Whether a clause over the variables in scope follows from the user's invariants.
    pub(crate) fn implies(&self, reasoner: &mut Reasoner<'_, '_>, clause: Term) -> bool {
        let is_element = |&part: &Term| reasoner.terms.op(part) == Op::Elem(Epoch::POST);
        if self.has_filled_arrays && reasoner.terms.subterms(&[clause], |_| true).iter().any(is_element) {
            return false;
        }
        let mut values = self.values.clone();
        values.insert(reasoner.env.named_this(reasoner.terms), reasoner.env.this);
        let clause = reasoner.instantiate(&self.head, clause, &mut values);
        let denied = [&self.facts[..], &[reasoner.terms.not(clause)]].concat();
        reasoner.solver.refutes_afresh(reasoner.terms, &denied)
    }
}
