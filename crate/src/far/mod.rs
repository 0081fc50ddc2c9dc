//! FAR, the paper's Algorithms 1 to 4: cases are nested under the preconditions that they share.
//!
//! It knows nothing of Java or JML. A clause is any value, and a `Similarity` tells which are alike. A case
//! is given by its pre alone: FAR never looks at the rest, so the case's index stands for it.
//!
//! Read `algorithms.rs` beside the paper. The other files keep its data and make it fast.
//!
//! | In the paper | Here |
//! |---|---|
//! | Algorithms 1 to 4 | `far`, `to_graph`, `merge_scc` and `to_spec`, in `algorithms.rs` |
//! | `~` | `Similarity`, whose answers `overlaps.rs` keeps |
//! | `V` | `unmerged`, in source order |
//! | `W` | the `weight` of each `Edge` |
//! | the residual graph | `Factored`, which `residual.rs` updates |
//! | `c` | the `pre` of a parent `Vertex` |
//! | the pre of `L'` and of `R'` | the `kept` of its children |

mod algorithms;
mod overlaps;
mod queue;
mod residual;
#[cfg(test)]
mod tests;

pub(crate) use algorithms::far;

use crate::limits::tidying::MAX_VERTICES_PER_FAR_GRAPH;
use crate::options::FarMode;

/// With more vertices than this, the edges are too many to list, and merges come from a queue.
pub const GRAPH_LIMIT: usize = MAX_VERTICES_PER_FAR_GRAPH;

/// The paper's relation `~`, and the order that clauses must keep.
pub trait Similarity<C> {
    /// The clause's class: two clauses are related if and only if their classes are equal.
    fn class(&mut self, clause: C) -> u32;
    /// The clauses before `pre[index]` without which it may not be well defined, as indices.
    fn guards(&mut self, pre: &[C], index: usize) -> Vec<usize>;
}

/// An index into `Factored::vertices`.
pub type VertexId = usize;

/// A case, or the parent that a merge made.
#[derive(Clone, Debug)]
pub struct Vertex<C> {
    /// Its clauses when it was made.
    pub pre: Vec<C>,
    /// Those of `pre` that have not been lifted into a parent.
    pub kept: Vec<C>,
    /// For a parent, the merged pair. A member of the pair that is itself a parent, and has no clause
    /// left, is replaced by its own children.
    pub children: Vec<VertexId>,
    /// The first case below it, which gives its place in source order.
    first: usize,
    /// How many levels are below it: 0 for a case.
    height: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The earlier in source order.
    pub left: VertexId,
    pub right: VertexId,
    /// How many clauses they share that can be lifted into a parent.
    pub weight: usize,
}

#[derive(Clone, Debug)]
pub struct Merge {
    pub edge: Edge,
    /// The clauses that leave the left vertex, as indices into its `pre`.
    pub left_shared: Vec<usize>,
    pub right_shared: Vec<usize>,
    pub parent: VertexId,
    /// Whether the parent goes back into the graph.
    pub reenters: bool,
}

/// One turn of Algorithm 1's loop. With more than `GRAPH_LIMIT` vertices, a round has one merge and
/// lists no edges or components.
#[derive(Clone, Debug, Default)]
pub struct Round {
    pub edges: Vec<Edge>,
    /// In source order. Every vertex of the graph is in one.
    pub components: Vec<Vec<VertexId>>,
    /// One for each component with more than one vertex.
    pub merges: Vec<Merge>,
}

/// The residual graph.
#[derive(Clone, Debug)]
pub struct Factored<C> {
    /// The cases in the order given, then the parents in the order in which they were made.
    pub vertices: Vec<Vertex<C>>,
    /// The vertices adjacent to the root, in source order.
    pub roots: Vec<VertexId>,
    /// The rounds that merged something, if they were to be recorded.
    pub rounds: Vec<Round>,
}

/// One alternative of a specification that FAR has made. A specification is a list of them.
pub(crate) enum Disjunct<C> {
    /// What is left of a case's pre, with the rest of the case at this index.
    Case { pre: Vec<C>, rest: usize },
    /// Shared clauses, and the specification that applies where they hold.
    Nested { pre: Vec<C>, spec: Vec<Disjunct<C>> },
}

/// The residual graph that FAR makes of the cases with these preconditions.
pub fn factor<C: Copy>(
    cases: Vec<Vec<C>>,
    relation: &mut impl Similarity<C>,
    mode: FarMode,
    record: bool,
) -> Factored<C> {
    far(cases, relation, mode, record).1
}
