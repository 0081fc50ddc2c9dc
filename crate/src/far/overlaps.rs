//! Which clauses two vertices share, modulo `~`.
//!
//! The relation may have to ask a solver. So it is asked about each clause once, before the first round,
//! and its answers are kept here.

use rustc_hash::FxHashMap;

use super::{Similarity, Vertex, VertexId};

/// A clause whose class occurs more than once among the cases. No other clause can be shared.
#[derive(Clone)]
struct Shareable {
    /// Its index in the vertex's `pre`.
    index: usize,
    class: u32,
    /// The classes of the clauses that must be lifted with it, for it to stay well defined.
    guards: Vec<u32>,
}

/// Both lists have an entry for each vertex of the residual graph.
#[derive(Default)]
pub(super) struct Overlaps {
    shareable: Vec<Vec<Shareable>>,
    /// The classes of the shareable clauses, sorted.
    classes: Vec<Vec<u32>>,
}

impl Overlaps {
    pub fn new<C: Copy>(cases: &[Vertex<C>], relation: &mut impl Similarity<C>) -> Self {
        let classes_of = |case: &Vertex<C>| case.pre.iter().map(|&clause| relation.class(clause)).collect();
        let all: Vec<Vec<u32>> = cases.iter().map(classes_of).collect();
        let mut counts: FxHashMap<u32, usize> = FxHashMap::default();
        all.iter().flatten().for_each(|&class| *counts.entry(class).or_default() += 1);

        let mut overlaps = Overlaps::default();
        for (case, classes) in cases.iter().zip(&all) {
            let repeated = (0..classes.len()).filter(|&index| counts[&classes[index]] > 1);
            let describe = |index: usize| {
                let guards = relation.guards(&case.pre, index).iter().map(|&at| classes[at]).collect();
                Shareable { index, class: classes[index], guards }
            };
            overlaps.push(repeated.map(describe).collect());
        }
        overlaps
    }

    /// How many clauses a merge of the two would lift. `left` is the earlier in source order.
    pub fn weight(&self, left: VertexId, right: VertexId) -> usize {
        self.lifted(left, right).len()
    }

    /// The clauses that a merge would take from each of the two, as indices into its `pre`.
    pub fn shared(&self, left: VertexId, right: VertexId) -> (Vec<usize>, Vec<usize>) {
        let lifted = self.lifted(left, right);
        let is_lifted = |clause: &&Shareable| lifted.iter().any(|other| other.class == clause.class);
        let from_right = self.shareable[right].iter().filter(is_lifted);
        (lifted.iter().map(|clause| clause.index).collect(), from_right.map(|clause| clause.index).collect())
    }

    /// Adds the entry for the next vertex, which is the parent of these two.
    pub fn add_parent(&mut self, left: VertexId, right: VertexId) {
        let lifted = self.lifted(left, right).into_iter().cloned().enumerate();
        self.push(lifted.map(|(index, clause)| Shareable { index, ..clause }).collect());
    }

    /// The class of each clause that the vertex may share.
    pub fn classes(&self, vertex: VertexId) -> &[u32] {
        &self.classes[vertex]
    }

    /// The clauses of `left` that `right` has too, and whose guards are lifted with them.
    fn lifted(&self, left: VertexId, right: VertexId) -> Vec<&Shareable> {
        let mut lifted: Vec<&Shareable> = Vec::new();
        for clause in &self.shareable[left] {
            let is_lifted = |&guard: &u32| lifted.iter().any(|above| above.class == guard);
            if self.classes[right].binary_search(&clause.class).is_ok() && clause.guards.iter().all(is_lifted)
            {
                lifted.push(clause);
            }
        }
        lifted
    }

    fn push(&mut self, shareable: Vec<Shareable>) {
        let mut classes: Vec<u32> = shareable.iter().map(|clause| clause.class).collect();
        classes.sort_unstable();
        self.classes.push(classes);
        self.shareable.push(shareable);
    }
}
