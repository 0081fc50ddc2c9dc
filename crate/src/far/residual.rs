//! The changes that the algorithms make to the residual graph.

use super::{Factored, Vertex, VertexId};

impl<C: Copy> Factored<C> {
    /// A vertex for each case, none of them connected to the root yet.
    pub(super) fn of_cases(cases: Vec<Vec<C>>) -> Self {
        let case = |(first, pre): (usize, Vec<C>)| Vertex {
            kept: pre.clone(),
            pre,
            children: Vec::new(),
            first,
            height: 0,
        };
        let vertices = cases.into_iter().enumerate().map(case).collect();
        Factored { vertices, roots: Vec::new(), rounds: Vec::new() }
    }

    /// Takes the clauses at these indices, which are sorted, away from a vertex.
    pub(super) fn take_clauses(&mut self, id: VertexId, indices: &[usize]) -> Vec<C> {
        let Vertex { pre, kept, .. } = &mut self.vertices[id];
        let stays = |index: &usize| indices.binary_search(index).is_err();
        *kept = (0..pre.len()).filter(stays).map(|index| pre[index]).collect();
        indices.iter().map(|&index| pre[index]).collect()
    }

    /// Adds a vertex with the clauses `pre` above a pair.
    pub(super) fn add_parent(&mut self, pre: Vec<C>, left: VertexId, right: VertexId) -> VertexId {
        let mut children = Vec::new();
        for id in [left, right] {
            let child = &self.vertices[id];
            let is_empty_parent = child.kept.is_empty() && !child.children.is_empty();
            if is_empty_parent { children.extend(&child.children) } else { children.push(id) }
        }
        children.sort_by_key(|&child| self.vertices[child].first);
        let first = self.vertices[left].first;
        let height = 1 + children.iter().map(|&child| self.vertices[child].height).max().unwrap_or(0);
        self.vertices.push(Vertex { kept: pre.clone(), pre, children, first, height });
        self.vertices.len() - 1
    }

    /// Connects these vertices to the root, and puts all that are connected to it in source order.
    pub(super) fn connect_to_root(&mut self, vertices: &[VertexId]) {
        self.roots.extend(vertices);
        self.roots.sort_unstable_by_key(|&root| self.vertices[root].first);
    }
}
