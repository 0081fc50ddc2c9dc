//! FAR, the paper's Algorithms 1 to 4: cases that share preconditions are merged under those they share.
//!
//! It knows nothing of Java or JML. A clause is any value, and a `Similarity` tells which are alike.

mod graph;
mod queue;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

use crate::options::FarMode;

/// With more vertices than this, the edges are too many to list, and merges come from a queue.
pub const GRAPH_LIMIT: usize = 32;
/// A parent with this many levels below it stays out of the graph, so that blocks nest no deeper.
const NESTING_LIMIT: u32 = 24;

/// The paper's relation `~`, and what a clause needs above it.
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
    /// Those of `pre` that have not risen into a parent.
    pub kept: Vec<C>,
    /// For a parent, the merged pair. One that is a parent with no clause left gives its children instead.
    pub children: Vec<VertexId>,
    /// The first case below it, which gives its place in source order.
    first: usize,
    height: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The earlier in source order.
    pub left: VertexId,
    pub right: VertexId,
    /// How many clauses they share that can rise.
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

/// One turn of Algorithm 1's loop. Past `GRAPH_LIMIT` vertices it has one merge, and lists nothing else.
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
    /// What hangs under the root, in source order.
    pub roots: Vec<VertexId>,
    /// The rounds that merged something, if they were to be recorded.
    pub rounds: Vec<Round>,
}

/// Factors the cases with these preconditions.
pub fn factor<C: Copy>(
    cases: Vec<Vec<C>>,
    relation: &mut impl Similarity<C>,
    mode: FarMode,
    record: bool,
) -> Factored<C> {
    let case = |(first, pre): (usize, Vec<C>)| Vertex {
        kept: pre.clone(),
        pre,
        children: Vec::new(),
        first,
        height: 0,
    };
    let vertices: Vec<Vertex<C>> = cases.into_iter().enumerate().map(case).collect();
    if mode == FarMode::Off || vertices.len() < 2 {
        return Factored { roots: (0..vertices.len()).collect(), vertices, rounds: Vec::new() };
    }
    let mut forest = Forest::new(vertices, relation, mode);
    let mut rounds = queue::merge_down(&mut forest);
    rounds.extend(graph::merge_in_rounds(&mut forest));
    forest.finish(if record { rounds } else { Vec::new() })
}

/// A clause of a vertex that some other case has too.
#[derive(Clone)]
struct Shareable {
    /// Its index in the vertex's `pre`.
    index: usize,
    class: u32,
    /// The classes that must rise for it to rise.
    guards: Vec<u32>,
}

/// The vertices, as merging goes on.
struct Forest<C> {
    vertices: Vec<Vertex<C>>,
    shareable: Vec<Vec<Shareable>>,
    /// The classes of each vertex's shareable clauses, sorted.
    classes: Vec<Vec<u32>>,
    /// The vertices that are in the graph, each at the index of its first case.
    live: Vec<Option<VertexId>>,
    /// How many clauses of each class the vertices in the graph have.
    holders: FxHashMap<u32, usize>,
    /// The parents that have left the graph for good.
    roots: Vec<VertexId>,
    mode: FarMode,
}

impl<C: Copy> Forest<C> {
    fn new(vertices: Vec<Vertex<C>>, relation: &mut impl Similarity<C>, mode: FarMode) -> Self {
        let all: Vec<Vec<u32>> = vertices
            .iter()
            .map(|case| case.pre.iter().map(|&clause| relation.class(clause)).collect())
            .collect();
        let mut holders = FxHashMap::default();
        all.iter().flatten().for_each(|&class| *holders.entry(class).or_insert(0) += 1);
        let live = (0..vertices.len()).map(Some).collect();
        let (shareable, classes, roots) = Default::default();
        let mut forest = Forest { vertices, shareable, classes, live, holders, roots, mode };
        for (case, classes) in all.iter().enumerate() {
            let shared = (0..classes.len()).filter(|&index| forest.holders[&classes[index]] > 1);
            let describe = |index: usize| {
                let guards = relation.guards(&forest.vertices[case].pre, index);
                Shareable {
                    index,
                    class: classes[index],
                    guards: guards.iter().map(|&at| classes[at]).collect(),
                }
            };
            let shareable = shared.map(describe).collect();
            forest.describe(shareable);
        }
        forest
    }

    /// Hangs what is left in the graph under the root.
    fn finish(self, rounds: Vec<Round>) -> Factored<C> {
        let Forest { vertices, live, mut roots, .. } = self;
        roots.extend(live.into_iter().flatten());
        roots.sort_unstable_by_key(|&root| vertices[root].first);
        Factored { vertices, roots, rounds }
    }

    /// Notes the shareable clauses of the next vertex.
    fn describe(&mut self, shareable: Vec<Shareable>) {
        let mut classes: Vec<u32> = shareable.iter().map(|clause| clause.class).collect();
        classes.sort_unstable();
        self.classes.push(classes);
        self.shareable.push(shareable);
    }

    /// The clauses of `left` that `right` has too, and whose guards rise with them (Algorithm 2's weight).
    fn shared(&self, left: VertexId, right: VertexId) -> Vec<&Shareable> {
        let mut rising: Vec<&Shareable> = Vec::new();
        for clause in &self.shareable[left] {
            let is_guarded =
                || clause.guards.iter().all(|&guard| rising.iter().any(|above| above.class == guard));
            if self.classes[right].binary_search(&clause.class).is_ok() && is_guarded() {
                rising.push(clause);
            }
        }
        rising
    }

    /// The edge between two vertices, if they share anything.
    fn edge(&self, a: VertexId, b: VertexId) -> Option<Edge> {
        let (left, right) = if self.vertices[a].first < self.vertices[b].first { (a, b) } else { (b, a) };
        Some(Edge { left, right, weight: self.shared(left, right).len() }).filter(|edge| edge.weight > 0)
    }

    /// Lifts what a pair shares into a new parent (the body of Algorithm 3).
    fn merge(&mut self, edge: Edge) -> Merge {
        let rising: Vec<Shareable> = self.shared(edge.left, edge.right).into_iter().cloned().collect();
        let left_shared: Vec<usize> = rising.iter().map(|clause| clause.index).collect();
        let pre: Vec<C> = left_shared.iter().map(|&index| self.vertices[edge.left].pre[index]).collect();
        let parent = self.vertices.len();
        self.describe(
            rising.into_iter().enumerate().map(|(index, clause)| Shareable { index, ..clause }).collect(),
        );
        let has_risen = |clause: &&Shareable| self.classes[parent].binary_search(&clause.class).is_ok();
        let right_shared: Vec<usize> =
            self.shareable[edge.right].iter().filter(has_risen).map(|clause| clause.index).collect();

        let mut children = self.detach(edge.left, &left_shared);
        children.extend(self.detach(edge.right, &right_shared));
        children.sort_by_key(|&child| self.vertices[child].first);
        let first = self.vertices[edge.left].first;
        let height = 1 + children.iter().map(|&child| self.vertices[child].height).max().unwrap_or(0);
        self.vertices.push(Vertex { kept: pre.clone(), pre, children, first, height });

        let reenters = self.mode == FarMode::Nested && height < NESTING_LIMIT;
        if reenters {
            self.live[first] = Some(parent);
            self.classes[parent].iter().for_each(|&class| *self.holders.entry(class).or_insert(0) += 1);
        } else {
            self.roots.push(parent);
        }
        Merge { edge, left_shared, right_shared, parent, reenters }
    }

    /// Takes a vertex out of the graph, less the clauses that rise. Gives what goes under the parent.
    fn detach(&mut self, id: VertexId, risen: &[usize]) -> Vec<VertexId> {
        for &class in &self.classes[id] {
            self.holders.entry(class).and_modify(|count| *count -= 1);
        }
        let vertex = &mut self.vertices[id];
        self.live[vertex.first] = None;
        let stays = |index: &usize| risen.binary_search(index).is_err();
        vertex.kept = (0..vertex.pre.len()).filter(stays).map(|index| vertex.pre[index]).collect();
        if vertex.kept.is_empty() && !vertex.children.is_empty() { vertex.children.clone() } else { vec![id] }
    }
}
