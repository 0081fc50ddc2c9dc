//! Undoing changes, latest first.

use super::{Graph, Id, Kind, Node, Signature, Why};
use crate::logic::solver::range::Range;

pub enum Change {
    Created,
    Narrowed(Id, Range, Why),
    Moved { member: Id, root: Id, link: Why },
    Joined { small: Id, large: Id, users: usize, edges: usize },
    Used(Id),
    Signed(Signature),
    Done(Id),
    Linked(Id, Id),
    Claimed,
    Lowered,
}

impl Graph {
    /// A point to come back to.
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        self.forget_pending();
        self.conflict = None;
        while self.trail.len() > mark
            && let Some(change) = self.trail.pop()
        {
            self.revert(change);
        }
    }

    fn revert(&mut self, change: Change) {
        match change {
            Change::Created => {
                if let Some(Node { kind: Kind::Constant, range, .. }) = self.nodes.pop() {
                    self.constants.remove(&range.lo);
                }
            }
            Change::Narrowed(id, range, why) => (self.node(id).range, self.node(id).why) = (range, why),
            Change::Moved { member, root, link } => {
                (self.node(member).root, self.node(member).link) = (root, link)
            }
            Change::Joined { small, large, users, edges } => {
                self.swap_rings(small, large);
                self.node(large).users.truncate(users);
                self.node(large).edges.truncate(edges);
            }
            Change::Used(id) => _ = self.node(id).users.pop(),
            Change::Signed(signature) => _ = self.signatures.remove(&signature),
            Change::Done(id) => self.node(id).is_done = false,
            Change::Linked(from, to) => {
                self.edges.pop();
                self.node(from).edges.pop();
                self.node(to).edges.pop();
            }
            Change::Claimed => _ = self.claims.pop(),
            Change::Lowered => {
                if let Some(term) = self.lowered.pop() {
                    self.node_of[term.index()] = None;
                }
            }
        }
    }
}
