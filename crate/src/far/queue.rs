//! The same merges for a big graph, without listing its edges.
//!
//! Components never affect one another, and the heaviest pair of all is the heaviest of its component.
//! So always merging that pair gives the tree that the rounds give. A parent shares no more with any
//! vertex than its left child did, so a weight in the queue is never too low, and is checked when taken.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Edge, Forest, GRAPH_LIMIT, Round};

/// Merges until the graph is small, or has no edge. In that case its vertices become roots.
pub(super) fn merge_down<C: Copy>(forest: &mut Forest<C>) -> Vec<Round> {
    let mut size = forest.live.len();
    let mut rounds = Vec::new();
    if size <= GRAPH_LIMIT {
        return rounds;
    }
    let mut queue: BinaryHeap<_> =
        (0..size).map(|place| (forest.shareable[place].len(), Reverse(place))).collect();
    while size > GRAPH_LIMIT {
        let Some((bound, Reverse(place))) = queue.pop() else {
            forest.roots.extend(forest.live.drain(..).flatten());
            break;
        };
        let Some(edge) = heaviest_from(forest, place, bound) else { continue };
        if edge.weight == bound {
            let merge = forest.merge(edge);
            size -= if merge.reenters { 1 } else { 2 };
            rounds.push(Round { merges: vec![merge], ..Round::default() });
        }
        queue.push((edge.weight, Reverse(place)));
    }
    rounds
}

/// The first of the heaviest edges from the vertex at `place` to a later one. None outweighs `bound`.
fn heaviest_from<C: Copy>(forest: &Forest<C>, place: usize, bound: usize) -> Option<Edge> {
    let left = forest.live[place]?;
    let bound = bound.min(forest.classes[left].iter().filter(|class| forest.holders[class] > 1).count());
    let mut best: Option<Edge> = None;
    for &right in forest.live[place + 1..].iter().flatten() {
        let so_far = best.map_or(0, |edge| edge.weight);
        if so_far >= bound {
            break;
        }
        best = forest.edge(left, right).filter(|edge| edge.weight > so_far).or(best);
    }
    best
}
