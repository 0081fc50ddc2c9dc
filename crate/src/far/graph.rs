//! Algorithm 1 as published: weigh the pairs, find the components, merge the heaviest pair of each.

use std::cmp::Reverse;

use petgraph::algo::kosaraju_scc;
use petgraph::stable_graph::{NodeIndex, StableUnGraph};

use super::{Edge, Forest, Round, VertexId};

type Graph = StableUnGraph<VertexId, Edge>;

/// Merges until no component has two vertices.
pub(super) fn merge_in_rounds<C: Copy>(forest: &mut Forest<C>) -> Vec<Round> {
    let mut graph = Graph::default();
    for &vertex in forest.live.iter().flatten() {
        add(&mut graph, forest, vertex);
    }
    let mut rounds = Vec::new();
    while graph.edge_count() > 0 {
        let mut round = survey(&graph, forest);
        for component in &round.components {
            // The edges are in source order, so the first of the heaviest wins a tie.
            let inside = round.edges.iter().filter(|edge| component.contains(&edge.left));
            let Some(&heaviest) = inside.min_by_key(|edge| Reverse(edge.weight)) else { continue };
            let merge = forest.merge(heaviest);
            graph.retain_nodes(|graph, node| graph[node] != heaviest.left && graph[node] != heaviest.right);
            if merge.reenters {
                add(&mut graph, forest, merge.parent);
            }
            round.merges.push(merge);
        }
        rounds.push(round);
    }
    rounds
}

/// Adds a vertex, with an edge to each that shares a clause with it (Algorithm 2).
fn add<C: Copy>(graph: &mut Graph, forest: &Forest<C>, vertex: VertexId) {
    let others: Vec<NodeIndex> = graph.node_indices().collect();
    let node = graph.add_node(vertex);
    for other in others {
        if let Some(edge) = forest.edge(graph[other], vertex) {
            graph.add_edge(other, node, edge);
        }
    }
}

/// The edges and the components, each in source order.
fn survey<C>(graph: &Graph, forest: &Forest<C>) -> Round {
    let place = |vertex: VertexId| forest.vertices[vertex].first;
    let mut edges: Vec<Edge> = graph.edge_weights().copied().collect();
    edges.sort_unstable_by_key(|edge| (place(edge.left), place(edge.right)));
    let members = |nodes: Vec<NodeIndex>| {
        let mut vertices: Vec<VertexId> = nodes.into_iter().map(|node| graph[node]).collect();
        vertices.sort_unstable_by_key(|&vertex| place(vertex));
        vertices
    };
    let mut components: Vec<Vec<VertexId>> = kosaraju_scc(graph).into_iter().map(members).collect();
    components.sort_unstable_by_key(|component| place(component[0]));
    Round { edges, components, merges: Vec::new() }
}
