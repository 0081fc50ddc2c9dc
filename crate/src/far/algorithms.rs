//! Algorithms 1 to 4, in the paper's order and under its names.
//!
//! They add three things to the paper. Ties break by source order. A clause is lifted only together with
//! the clauses that make it well defined. And under `FarMode::Nested`, a parent may be merged again.

use std::cmp::Reverse;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{NodeIndex, UnGraph};

use super::overlaps::Overlaps;
use super::{Disjunct, Edge, Factored, Merge, Round, Similarity, VertexId, queue};
use crate::limits::tidying::MAX_NESTED_BLOCK_LEVELS;
use crate::options::FarMode;

/// Its nodes and its edges are in source order. Sharing is symmetric, so edges need no direction.
type Graph = UnGraph<VertexId, Edge>;

/// Algorithm 1, FAR. Gives the new specification, and the residual graph that it was read from.
pub(crate) fn far<C: Copy>(
    cases: Vec<Vec<C>>,
    relation: &mut impl Similarity<C>,
    mode: FarMode,
    record: bool,
) -> (Vec<Disjunct<C>>, Factored<C>) {
    let mut unmerged: Vec<VertexId> = (0..cases.len()).collect();
    let mut residual = Factored::of_cases(cases);
    if mode != FarMode::Off && unmerged.len() > 1 {
        let mut overlaps = Overlaps::new(&residual.vertices, relation);
        // Not in the paper: a shortcut that makes the same merges while the graph is too big to build.
        let mut rounds = queue::merge_while_large(&mut unmerged, &mut residual, &mut overlaps, mode);
        loop {
            let graph = to_graph(&unmerged, &overlaps);
            let components = strongly_connected(&graph);
            let merges = merge_scc(&mut unmerged, &graph, &components, &mut residual, &mut overlaps, mode);
            if merges.is_empty() {
                break;
            }
            rounds.push(Round { edges: graph.edge_weights().copied().collect(), components, merges });
        }
        residual.rounds = if record { rounds } else { Vec::new() };
    }
    residual.connect_to_root(&unmerged);
    (to_spec(&residual, &residual.roots), residual)
}

/// Algorithm 2, ToGraph. An edge joins two vertices whose pres overlap, and carries their weight.
fn to_graph(unmerged: &[VertexId], overlaps: &Overlaps) -> Graph {
    let mut graph = Graph::default();
    let nodes: Vec<NodeIndex> = unmerged.iter().map(|&vertex| graph.add_node(vertex)).collect();
    for (l, &left) in unmerged.iter().enumerate() {
        for (r, &right) in unmerged.iter().enumerate().skip(l + 1) {
            let weight = overlaps.weight(left, right);
            if weight > 0 {
                graph.add_edge(nodes[l], nodes[r], Edge { left, right, weight });
            }
        }
    }
    graph
}

/// The components, and the vertices of each, in source order.
fn strongly_connected(graph: &Graph) -> Vec<Vec<VertexId>> {
    let mut components = kosaraju_scc(graph);
    components.iter_mut().for_each(|nodes| nodes.sort_unstable());
    components.sort_unstable();
    components.iter().map(|nodes| nodes.iter().map(|&node| graph[node]).collect()).collect()
}

/// Algorithm 3, MergeSCC. Merges the heaviest pair of each component that has an edge.
fn merge_scc<C: Copy>(
    unmerged: &mut Vec<VertexId>,
    graph: &Graph,
    components: &[Vec<VertexId>],
    residual: &mut Factored<C>,
    overlaps: &mut Overlaps,
    mode: FarMode,
) -> Vec<Merge> {
    let mut merges = Vec::new();
    for component in components {
        let edges = graph.edge_weights().filter(|edge| component.contains(&edge.left));
        // Unlike `max_by_key`, this gives the first of several that are equally heavy.
        if let Some(&heaviest) = edges.min_by_key(|edge| Reverse(edge.weight)) {
            merges.push(merge_pair(heaviest, unmerged, residual, overlaps, mode));
        }
    }
    merges
}

/// The body of Algorithm 3's loop: lifts the clauses that a pair shares into a new parent.
pub(super) fn merge_pair<C: Copy>(
    edge: Edge,
    unmerged: &mut Vec<VertexId>,
    residual: &mut Factored<C>,
    overlaps: &mut Overlaps,
    mode: FarMode,
) -> Merge {
    let Edge { left, right, .. } = edge;
    // The paper's `c` and `rcmn`: the same conditions, as each of the two words them.
    let (left_shared, right_shared) = overlaps.shared(left, right);
    let common = residual.take_clauses(left, &left_shared);
    residual.take_clauses(right, &right_shared);
    let parent = residual.add_parent(common, left, right);
    overlaps.add_parent(left, right);

    let reenters = mode == FarMode::Nested && residual.vertices[parent].height < MAX_NESTED_BLOCK_LEVELS;
    if reenters {
        // In source order, the parent stands where its left child stood.
        unmerged.iter_mut().filter(|vertex| **vertex == left).for_each(|vertex| *vertex = parent);
    } else {
        residual.roots.push(parent);
    }
    unmerged.retain(|&vertex| vertex != left && vertex != right);
    Merge { edge, left_shared, right_shared, parent, reenters }
}

/// Algorithm 4, ToSpec. `adjacent` are the vertices just below the root, or just below a parent.
fn to_spec<C: Copy>(residual: &Factored<C>, adjacent: &[VertexId]) -> Vec<Disjunct<C>> {
    let disjunct = |&id: &VertexId| {
        let vertex = &residual.vertices[id];
        let pre = vertex.kept.clone();
        if vertex.children.is_empty() {
            Disjunct::Case { pre, rest: id }
        } else {
            Disjunct::Nested { pre, spec: to_spec(residual, &vertex.children) }
        }
    };
    adjacent.iter().map(disjunct).collect()
}
