//! The merges of Algorithm 1 for a big graph, found without listing its edges.
//!
//! Components never affect one another, and the heaviest pair of all is the heaviest of its component.
//! So always merging that pair gives the tree that the rounds give.
//!
//! The queue holds, for each place in source order, an upper bound on the weights of the vertex there. A
//! parent takes the place of its left child and shares no more with any vertex than that child did, so a
//! bound stays valid. The true weight is worked out only when the bound comes to the front.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::algorithms::merge_pair;
use super::overlaps::Overlaps;
use super::{Edge, Factored, Round, VertexId};
use crate::limits::tidying::MAX_VERTICES_PER_FAR_GRAPH;
use crate::options::FarMode;

/// Merges until few vertices are unmerged. If no edge is left before that, it connects them all to the root.
pub(super) fn merge_while_large<C: Copy>(
    unmerged: &mut Vec<VertexId>,
    residual: &mut Factored<C>,
    overlaps: &mut Overlaps,
    mode: FarMode,
) -> Vec<Round> {
    let mut rounds = Vec::new();
    if unmerged.len() <= MAX_VERTICES_PER_FAR_GRAPH {
        return rounds;
    }
    let mut counts = ClassCounts::default();
    unmerged.iter().for_each(|&case| counts.add(overlaps.classes(case), 1));
    let mut queue: BinaryHeap<_> =
        unmerged.iter().map(|&case| (overlaps.classes(case).len(), Reverse(case))).collect();
    while unmerged.len() > MAX_VERTICES_PER_FAR_GRAPH {
        let Some((bound, Reverse(place))) = queue.pop() else {
            residual.connect_to_root(&std::mem::take(unmerged));
            break;
        };
        let Ok(at) = unmerged.binary_search_by_key(&place, |&id| residual.vertices[id].first) else {
            continue;
        };
        let (left, later) = (unmerged[at], &unmerged[at + 1..]);
        let most = bound.min(counts.repeated(overlaps.classes(left)));
        let Some(edge) = heaviest_edge(left, later, most, overlaps) else { continue };
        if edge.weight == bound {
            let merge = merge_pair(edge, unmerged, residual, overlaps, mode);
            counts.add(overlaps.classes(edge.left), -1);
            counts.add(overlaps.classes(edge.right), -1);
            counts.add(overlaps.classes(merge.parent), merge.reenters.into());
            rounds.push(Round { merges: vec![merge], ..Round::default() });
        }
        queue.push((edge.weight, Reverse(place)));
    }
    rounds
}

/// The first of the heaviest edges from `left` to one of `later`, given that none weighs more than `most`.
fn heaviest_edge(left: VertexId, later: &[VertexId], most: usize, overlaps: &Overlaps) -> Option<Edge> {
    let mut best: Option<Edge> = None;
    for &right in later {
        let so_far = best.map_or(0, |edge| edge.weight);
        if so_far >= most {
            break;
        }
        let weight = overlaps.weight(left, right);
        if weight > so_far {
            best = Some(Edge { left, right, weight });
        }
    }
    best
}

/// How many clauses of each class the unmerged vertices have. A class that occurs once adds to no weight.
#[derive(Default)]
struct ClassCounts(FxHashMap<u32, isize>);

impl ClassCounts {
    fn add(&mut self, classes: &[u32], change: isize) {
        classes.iter().for_each(|&class| *self.0.entry(class).or_default() += change);
    }

    fn repeated(&self, classes: &[u32]) -> usize {
        classes.iter().filter(|class| self.0[class] > 1).count()
    }
}
