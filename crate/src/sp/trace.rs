//! The trace: each step of the execution as a typed event. It is kept only when asked for, and is put
//! into words elsewhere.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::State;
use super::executor::Executor;
use super::loops::{Invariant, Source};
use crate::java::ast::LocalId;
use crate::logic::{Op, Term};
use crate::source::Span;
use crate::spec::Place;
use crate::types::{ClassId, MethodId};

/// An index into `Trace::nodes`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(pub u32);

#[derive(Default)]
pub struct Trace {
    /// In the order of execution.
    pub nodes: Vec<Node>,
    /// For `Op::Version(n)`, at `n`: the variable, and which of its versions it is, from 1.
    pub versions: Vec<(Variable, u32)>,
    /// The variable whose unknown value a hidden term stands for, as at the head of a loop.
    pub unknowns: FxHashMap<Term, Variable>,
    /// The user's clauses at loops that were used, once for each way in which their loop is reached.
    pub stated: Vec<Source>,
    latest: FxHashMap<Variable, u32>,
}

impl Trace {
    /// The versions that a step defines.
    pub fn defined_at(&self, node: &Node) -> Vec<Term> {
        match &node.event {
            Event::Assign(_, version) => vec![*version],
            Event::Join(merged) => merged.clone(),
            Event::LoopExit(_) => {
                let before =
                    node.parents.iter().flat_map(|parent| self.nodes[parent.0 as usize].state.locals.iter());
                before
                    .zip(node.state.locals.iter())
                    .filter(|(old, new)| old.is_some() && old != new)
                    .filter_map(|(_, new)| *new)
                    .collect()
            }
            _ => Vec::new(),
        }
    }
}

/// Something that has versions in passive form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variable {
    Local(LocalId),
    Place(Place),
}

#[derive(Clone, Debug)]
pub struct Node {
    /// None for the entry, several at a join.
    pub parents: SmallVec<[NodeId; 2]>,
    pub event: Event,
    pub span: Span,
    /// The state after the step. For a dead branch, the state before it.
    pub state: State,
}

/// Terms here are in passive form: they mention versions.
#[derive(Clone, Debug)]
pub enum Event {
    Entry,
    /// A local, a field or an element gets a new version, whose argument is the value.
    Assign(Variable, Term),
    Allocate(Term),
    /// One arm of a fork, with the condition that holds on it.
    Branch {
        condition: Term,
        fork: Fork,
        holds: bool,
    },
    /// An arm that no run takes.
    Dead {
        condition: Term,
        fork: Fork,
        holds: bool,
    },
    /// States merge. Each local on which they differ gets a new version.
    Join(Vec<Term>),
    Call {
        method: Option<MethodId>,
        by: Knowledge,
        result: Option<Term>,
    },
    Throw(Term),
    Catch(Term),
    Return(Option<Term>),
    /// The invariants hold when the loop is reached.
    LoopEntry(Vec<Invariant>),
    /// An arbitrary iteration begins. Its steps follow, and are on no finished path.
    LoopIteration(Vec<Invariant>),
    /// The arbitrary iteration is back at the loop's test. No path goes on from here.
    LoopRepeat,
    /// After all the complete iterations. The loop's last test, or its early exit, follows.
    LoopExit(Vec<Invariant>),
}

/// Why a path forks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fork {
    If,
    /// `?:`.
    Conditional,
    /// `&&` or `||`, where the right side has an effect or may throw.
    ShortCircuit,
    Switch,
    /// A check by the JVM, which throws this when it fails.
    Check(ClassId),
    /// Whether a `catch` takes the exception.
    Catch,
    /// Which case of a callee's contract applies.
    Case,
    /// How a call ends, where that is not known.
    Outcome,
    Loop,
    Assert,
    /// With safe arithmetic: there is no overflow. The other arm is left out of the contract.
    Overflow,
}

/// What is known of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Knowledge {
    /// The contract that was inferred for the callee.
    Inferred,
    /// The contract that the user wrote.
    Stated,
    /// The table of JDK facts.
    Library,
    /// The method calls itself.
    Recursion,
    Nothing,
}

impl Executor<'_> {
    /// Adds a step after the state's last one.
    pub(crate) fn note(&mut self, state: &mut State, span: Span, event: Event) {
        let parents = (!matches!(event, Event::Entry)).then_some(state.node);
        self.note_after(parents.into_iter().collect(), state, span, event);
    }

    pub(super) fn note_after(
        &mut self,
        parents: SmallVec<[NodeId; 2]>,
        state: &mut State,
        span: Span,
        event: Event,
    ) {
        if self.mode.record {
            state.node = NodeId(self.trace.nodes.len() as u32);
            self.trace.nodes.push(Node { parents, event, span, state: state.clone() });
        }
    }

    /// Ends the arbitrary iteration of the loop with this header.
    pub(crate) fn note_repeat(&mut self, continuing: &[State], header: Span) {
        for state in continuing {
            self.note(&mut state.clone(), header, Event::LoopRepeat);
        }
    }

    /// Passive form: each assignment makes a new version of its variable.
    pub(super) fn version(&mut self, variable: Variable, value: Term) -> Term {
        if !self.mode.record {
            return value;
        }
        let number = self.trace.latest.entry(variable).or_default();
        *number += 1;
        self.trace.versions.push((variable, *number));
        self.terms.make(Op::Version(self.trace.versions.len() as u32 - 1), self.terms.ty(value), &[value])
    }
}
