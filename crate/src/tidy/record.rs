//! What each pass changed and why, as data. `explain` puts it into words.

use super::Pass;
use crate::logic::Term;
use crate::spec::{PathId, Spec};

#[derive(Clone, Debug)]
pub struct PassRecord {
    pub pass: &'static Pass,
    /// Whether the options switched it off.
    pub skipped: bool,
    pub before: Spec,
    pub after: Spec,
    pub changes: Vec<Change>,
}

#[derive(Clone, Debug)]
pub struct Change {
    /// The paths of the cases that it touched.
    pub paths: Vec<PathId>,
    pub part: Part,
    pub reason: Reason,
    /// The clauses that were removed.
    pub before: Vec<Term>,
    /// The clauses that replaced them.
    pub after: Vec<Term>,
    /// The clauses that justify it, for `Implied`, `Settled`, `Contradiction` and `Dead`. It may be empty.
    pub because: Vec<Term>,
}

/// The kind of clause that changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Requires,
    /// `ensures` or `signals`, or a loop invariant.
    Outcome,
    Frame,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The clause is `true`.
    Tautology,
    /// The case was dropped, since it has `false`, or a clause and its negation.
    Contradiction,
    /// The clause or the location is there twice.
    Duplicate,
    /// The case was dropped, since no input meets all of `because`.
    Dead,
    /// A condition inside the clause is decided by `because`.
    Settled,
    /// A constant was moved across a comparison, where no overflow makes a difference.
    Offset,
    /// The clause says that a location outside the frame keeps its value.
    Unchanged,
    /// A part of the frame is empty, or lies within another.
    Covered,
    /// What every alternative of a disjunction says is said once.
    Common,
    /// A least or greatest value is described by what it satisfies.
    Extreme,
    /// Cases that differ only in a boolean result became one; `after` is its `ensures`.
    Folded,
    /// Cases with the same outcome became one; `after` is its precondition.
    Joined,
    /// One case's outcome is right for the other's inputs too; `after` is their precondition.
    Absorbed,
    /// Cases that share most of their outcome became one; `after` is its precondition.
    Merged,
    /// A negation was moved inwards.
    Positive,
    /// The clause, or a part of it, follows from `because`.
    Implied,
    /// Comparisons of one value were combined, or elements of a frame that lie in a row.
    Range,
    /// Preconditions that occur in the same cases were put in one clause, and others were split. Or short
    /// postconditions, or two about a new object, were put in one clause.
    Grouped,
    /// The term in `before` is repeated, and will be declared with `old`. The SNF stays as it is.
    Named,
}

/// Where a pass notes its changes.
pub(super) struct Log {
    pub is_on: bool,
    pub changes: Vec<Change>,
}

impl Log {
    pub fn new(is_on: bool) -> Log {
        Log { is_on, changes: Vec::new() }
    }

    /// Notes a change, which is only worked out if anyone will read it.
    pub fn note(&mut self, change: impl FnOnce() -> Change) {
        if self.is_on {
            self.changes.push(change());
        }
    }
}

impl Change {
    pub(super) fn new(paths: &[PathId], part: Part, reason: Reason) -> Change {
        Change {
            paths: paths.to_vec(),
            part,
            reason,
            before: Vec::new(),
            after: Vec::new(),
            because: Vec::new(),
        }
    }
}
