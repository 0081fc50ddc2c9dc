//! Symbolic states, and the ways in which one can leave a statement.

use std::rc::Rc;

use super::condition::{ConditionId, RegionId};
use super::heap::HeapId;
use super::trace::NodeId;
use crate::java::ast::{Label, LocalId};
use crate::logic::Term;

/// A set of runs, up to a point in the method. It is cheap to copy: the parts are shared.
#[derive(Clone, Debug)]
pub struct State {
    /// The store: the value of each local that is in scope and assigned.
    pub locals: Rc<Vec<Option<Term>>>,
    pub heap: HeapId,
    pub condition: ConditionId,
    /// Set once the path has forked on something that a caller cannot see.
    pub region: Option<RegionId>,
    /// Objects allocated so far, and whether code that we do not see may have got hold of each.
    pub objects: Rc<Vec<(Term, bool)>>,
    /// The last step in the trace.
    pub node: NodeId,
}

impl State {
    pub(crate) fn new(locals: usize) -> State {
        State {
            locals: Rc::new(vec![None; locals]),
            heap: HeapId::ENTRY,
            condition: ConditionId::TRUE,
            region: None,
            objects: Rc::default(),
            node: NodeId::default(),
        }
    }

    pub fn get(&self, local: LocalId) -> Option<Term> {
        self.locals[local.0 as usize]
    }

    pub(crate) fn set(&mut self, local: LocalId, value: Option<Term>) {
        if self.get(local) != value {
            Rc::make_mut(&mut self.locals)[local.0 as usize] = value;
        }
    }

    /// The new objects that only this method can reach.
    pub fn private_objects(&self) -> impl Iterator<Item = Term> {
        self.objects.iter().filter(|(_, escaped)| !escaped).map(|&(object, _)| object)
    }
}

/// The states in which an expression ends normally, each with its value.
pub(crate) type Values = Vec<(State, Term)>;

pub(crate) fn states_of(values: Values) -> Vec<State> {
    values.into_iter().map(|(state, _)| state).collect()
}

/// How a state leaves a statement, if not by reaching its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Jump {
    /// `break`, or `yield` with its value.
    Break(Label, Option<Term>),
    Continue(Label),
    Return(Option<Term>),
    Throw(Term),
    /// It never leaves.
    Diverge,
    /// It calls a method outside its precondition, in a loop that is assumed never to do so.
    Unmet,
}

/// How a path ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Return(Option<Term>),
    Throw(Term),
    Diverge,
}

/// A finished path: one case of the raw specification.
#[derive(Clone, Debug)]
pub struct Path {
    pub state: State,
    pub exit: Exit,
}
