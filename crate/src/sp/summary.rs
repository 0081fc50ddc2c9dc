//! What callers know of a method.

use std::collections::BTreeSet;

use super::Exit;
use super::heap::{Change, Heap, HeapId};
use crate::logic::{Definition, Store, Term};
use crate::spec::{Frame, Rest};
use crate::types::{FieldId, Ty};

/// A contract in the form in which a call applies it.
pub struct Summary {
    pub store: Store,
    pub heap: Heap,
    /// The greatest number of a hidden value, a fresh object or an epoch in the store.
    pub clock: u32,
    pub this: Term,
    /// The precondition. Of a call that may not meet it, nothing is known.
    pub given: Vec<Term>,
    pub cases: Vec<SummaryCase>,
    pub coverage: Coverage,
    pub is_exact: bool,
    /// The non-null fields that it assumes to be set.
    pub relies_on: BTreeSet<FieldId>,
    /// Present if the method is pure and exact, and contracts may call it.
    pub function: Option<Function>,
    /// Whether the user's own contract for it was refuted, so that callers must not use that.
    pub is_refuted: bool,
}

pub struct Function {
    pub definition: Definition,
    /// Whether it reads nothing that can change.
    pub is_stateless: bool,
    /// Whether callers' contracts call it by name, in place of writing out its cases.
    pub is_named: bool,
}

impl Summary {
    pub(crate) fn writes_nothing(&self) -> bool {
        let is_old = |change: &Change| !matches!(change, Change::Allocate { .. } | Change::Join { .. });
        self.cases.iter().all(|case| match &case.outcome {
            Outcome::Promise(rest) => rest.frame.is_nothing(),
            Outcome::Path(path) => !self.heap.changes(HeapId::ENTRY, path.heap).any(is_old),
        })
    }

    /// Whether some case may not end.
    pub(crate) fn may_diverge(&self) -> bool {
        self.cases.iter().any(|case| match &case.outcome {
            Outcome::Promise(rest) => rest.diverges,
            Outcome::Path(path) => path.exit == Exit::Diverge,
        })
    }

    pub(crate) fn may_throw(&self) -> bool {
        self.cases.iter().any(|case| match &case.outcome {
            Outcome::Promise(rest) => !rest.signals.is_empty(),
            Outcome::Path(path) => matches!(path.exit, Exit::Throw(_)),
        })
    }

    /// The types of what its cases may throw.
    pub(crate) fn thrown_types(&self) -> Vec<Ty> {
        let of_case = |case: &SummaryCase| match &case.outcome {
            Outcome::Promise(rest) => rest.signals.iter().map(|signal| Ty::class(signal.class)).collect(),
            Outcome::Path(Replay { exit: Exit::Throw(exception), .. }) => vec![self.store.ty(*exception)],
            Outcome::Path(_) => Vec::new(),
        };
        self.cases.iter().flat_map(of_case).collect()
    }

    /// Whether some case leaves open which of the two happens.
    pub(crate) fn may_return_or_throw(&self) -> bool {
        let is_open = |rest: &Rest| rest.ensures.is_some() && !rest.signals.is_empty();
        self.cases.iter().any(|case| matches!(&case.outcome, Outcome::Promise(rest) if is_open(rest)))
    }

    /// Whether some case may write anything.
    pub(crate) fn is_unbounded(&self) -> bool {
        self.cases.iter().any(|case| self.may_write_anything(case))
    }

    pub fn may_write_anything(&self, case: &SummaryCase) -> bool {
        match &case.outcome {
            Outcome::Promise(rest) => rest.frame == Frame::Everything,
            Outcome::Path(path) => self
                .heap
                .changes(HeapId::ENTRY, path.heap)
                .any(|change| matches!(change, Change::Forget { .. })),
        }
    }
}

/// How the preconditions of the cases divide the inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coverage {
    /// Exactly one holds.
    Partition,
    /// At most one holds. Safe arithmetic has left out the inputs on which the method overflows.
    Narrowed,
    /// Any number hold. The first that does is used.
    Overlapping,
}

pub struct SummaryCase {
    pub pre: Vec<Term>,
    pub outcome: Outcome,
}

pub enum Outcome {
    /// One path, which a call replays.
    Path(Replay),
    /// Clauses, which a call assumes after it has forgotten the frame.
    Promise(Rest),
}

pub struct Replay {
    pub heap: HeapId,
    /// What holds of the hidden values on the path.
    pub facts: Vec<Term>,
    /// As `State::objects`.
    pub objects: Vec<(Term, bool)>,
    pub exit: Exit,
    pub is_exact: bool,
}
