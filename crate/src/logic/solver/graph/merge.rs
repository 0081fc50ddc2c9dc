//! Classes of equal nodes, and congruence.

use super::{Change, Graph, Id, Kind, Node};

impl Graph {
    /// Makes two nodes equal. Those that then have equal arguments follow in `propagate`.
    pub fn merge(&mut self, a: Id, b: Id) {
        if self[a].root == self[b].root {
            return;
        }
        let (a, b) = (self.root(a), self.root(b));
        let weight =
            |id: Id| (self[id].kind == Kind::Constant, self[id].users.len(), self[id].next != id, !id.0);
        let (small, large) = if weight(a) < weight(b) { (a, b) } else { (b, a) };
        let cause = self.because.get();
        if self.are_ordered(a, b) {
            return self.fail();
        }
        self.because.set(cause);
        self.wake(small);
        if self[large].kind != Kind::Constant || !self.claims.is_empty() {
            self.wake_users(large);
        }
        let mut member = small;
        loop {
            let Node { root, link, next, .. } = self[member];
            self.trail.push(Change::Moved { member, root, link });
            (self.node(member).root, self.node(member).link) = (large, link | cause);
            member = next;
            if member == small {
                break;
            }
        }
        self.join(small, large);
        self.depend_on(self[small].why);
        self.narrow(large, self[small].range);
        self.enqueue(large);
    }

    fn join(&mut self, small: Id, large: Id) {
        let (users, edges) = (self[large].users.len(), self[large].edges.len());
        self.trail.push(Change::Joined { small, large, users, edges });
        self.swap_rings(small, large);
        for at in self.recent(self[small].edges.len()) {
            let edge = self[small].edges[at];
            self.node(large).edges.push(edge);
        }
        for at in self.recent(self[small].users.len()) {
            let user = self[small].users[at];
            if self[large].kind != Kind::Constant || matches!(self[user].kind, Kind::Test(_)) {
                self.node(large).users.push(user);
            }
            let signature = self.signature(self[user].kind, &self[user].args);
            self.steps += 1;
            match self.signatures.get(&signature) {
                Some(&other) => self.congruent.push((user, other)),
                None => self.sign(signature, user),
            }
        }
    }

    pub(super) fn swap_rings(&mut self, a: Id, b: Id) {
        (self.node(a).next, self.node(b).next) = (self[b].next, self[a].next);
    }
}
