//! Difference bounds `a - b <= gap`, and what follows from chains of them.

use smallvec::{SmallVec, smallvec};

use super::graph::{Graph, Id, Why};
use super::range::Range;
use crate::limits::solver::{CHAIN_NODES_PER_STEP, MAX_NODES_PER_CHAIN_SEARCH};

/// `from - to <= gap`.
#[derive(Clone, Copy)]
pub struct Edge {
    pub from: Id,
    pub to: Id,
    pub gap: i128,
    pub why: Why,
}

impl Graph {
    /// An upper bound of `a - b`.
    pub fn most(&mut self, a: Id, b: Id) -> i128 {
        let (a, b) = (self.root(a), self.root(b));
        if a == b {
            return 0;
        }
        let by_ranges = self.peek(a).minus(self.peek(b)).hi;
        match self.chain(a, b) {
            Some((gap, why)) if gap <= by_ranges => {
                self.depend_on(why);
                Range::at_most(gap).hi
            }
            _ => self.range(a).minus(self.range(b)).hi,
        }
    }

    /// Whether `a - b <= gap` is known. If it is not, `because` stays as it was.
    pub fn is_at_most(&mut self, a: Id, b: Id, gap: i128) -> bool {
        let before = self.because.get();
        let is_known = self.most(a, b) <= gap;
        if !is_known {
            self.because.set(before);
        }
        is_known
    }

    /// Whether one of two nodes is known to be less than the other.
    pub fn are_ordered(&mut self, a: Id, b: Id) -> bool {
        self.is_at_most(a, b, -1) || self.is_at_most(b, a, -1)
    }

    /// The shortest chain of edges that is found from one root to another.
    fn chain(&mut self, start: Id, goal: Id) -> Option<(i128, Why)> {
        let is_apart = |id: Id| self[id].edges.is_empty() || self[id].range.value().is_some();
        if is_apart(start) || is_apart(goal) {
            return None;
        }
        let mut reached: SmallVec<[(Id, i128, Why); MAX_NODES_PER_CHAIN_SEARCH]> = smallvec![(start, 0, 0)];
        let mut best: Option<(i128, Why)> = None;
        let mut at = 0;
        while let Some(&(here, distance, why)) = reached.get(at) {
            at += 1;
            let edges = &self[here].edges;
            for &edge in edges[self.recent(edges.len())].iter().rev() {
                let edge = &self.edges[edge as usize];
                let (from, to) = (&self[edge.from], &self[edge.to]);
                if from.root != here {
                    continue;
                }
                let (distance, why) = (distance + edge.gap, why | edge.why | from.link | to.link);
                if to.root == goal {
                    best = best.filter(|best| best.0 <= distance).or(Some((distance, why)));
                } else if reached.len() < MAX_NODES_PER_CHAIN_SEARCH
                    && !reached.iter().any(|it| it.0 == to.root && it.1 <= distance)
                {
                    reached.push((to.root, distance, why));
                }
            }
        }
        self.steps += at as u64 / CHAIN_NODES_PER_STEP;
        best
    }

    /// Learns that `a - b <= gap`.
    pub fn link(&mut self, a: Id, b: Id, gap: i128) {
        let cause = self.because.get();
        if self.peek(a).value().is_some() || self.peek(b).value().is_some() {
            self.tighten(a, b, gap);
        } else if self.is_at_most(b, a, -gap - 1) {
            self.fail();
        } else if gap == 0 && self.is_at_most(b, a, 0) {
            self.merge(a, b);
        } else if Range::is_finite(gap) && !self.is_at_most(a, b, gap) {
            self.add_edge(Edge { from: a, to: b, gap, why: cause });
            self.tighten(a, b, gap);
        }
        self.because.set(cause);
    }

    fn tighten(&mut self, a: Id, b: Id, gap: i128) {
        let cause = self.because.get();
        self.narrow(a, Range::at_most(self.range(b).hi + gap));
        self.because.set(cause);
        self.narrow(b, Range::at_least(self.range(a).lo - gap));
    }

    /// Passes the range of a class on to its neighbours.
    pub fn follow_edges(&mut self, id: Id) {
        if self[id].root != id {
            return;
        }
        for at in self.recent(self[id].edges.len()) {
            let Edge { from, to, gap, why } = self.edges[self[id].edges[at] as usize];
            self.because.set(why);
            if self.root(from) == self.root(to) && gap < 0 {
                return self.fail();
            }
            self.tighten(from, to, gap);
        }
    }
}
