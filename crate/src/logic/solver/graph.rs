//! What is known about a formula: a graph of integer-valued nodes, in classes of equal ones, each class
//! with a range. Every change is kept on a trail, so that it can be undone.
//!
//! Whatever is read through `root` and `range` counts as a reason for the next change. So a conflict
//! knows which case splits it depends on, without any rule having to say so.

use std::cell::Cell;
use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::classes::Claim;
use super::difference::Edge;
use super::encoding::{Names, range_of};
use super::range::Range;
use crate::logic::{Op, Operator, Term, Terms};
use crate::types::Ty;

/// How many visits one new fact may cause. Bounds can creep towards each other for ever.
const FUEL: u32 = 1500;
/// How many of a class's most recent users hear of a change, outside a full search.
pub const REACH: usize = 96;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub u32);

impl Id {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of case splits, with one bit for each.
pub type Why = u64;

/// A function of which little more is known than that it is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// A head with its result type and a code for the sorts of its arguments.
    Head(Op, Ty, u32),
    /// One object for all the strings or boxes that are equal: the literal, if there is one.
    Content,
    /// The length of a content.
    TextLength,
    /// A quantifier with its filter and body, as a function of its bounds.
    Quantified(Op, Term, Term),
}

/// Arithmetic is exact. Java's is exact arithmetic followed by a `Wrap`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Constant,
    Free,
    Apply(Symbol),
    Test(Claim),
    Not,
    And,
    Or,
    Ite,
    Eq,
    Le,
    Sum,
    Difference,
    Product,
    /// Division by zero gives some value that depends on the type, like `Remainder`.
    Quotient(Ty),
    Remainder(Ty),
    Shl,
    /// Rounds down.
    Shr,
    Bitwise(Operator),
    Wrap {
        bits: u32,
        signed: bool,
    },
}

pub type Ids = SmallVec<[Id; 4]>;

pub struct Node {
    pub kind: Kind,
    pub ty: Ty,
    /// For an application, the term that it came from.
    pub term: Term,
    pub args: Ids,
    pub root: Id,
    /// Why it equals its root.
    pub link: Why,
    /// The next member of its class, in a ring.
    pub next: Id,
    /// Whether visiting it again can add nothing.
    pub is_done: bool,
    is_queued: bool,
    // The rest describes the class, and is up to date at its root.
    pub range: Range,
    pub why: Why,
    pub users: Ids,
    pub edges: SmallVec<[u32; 4]>,
}

type Signature = (Kind, Ids);

enum Change {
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

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// What static types say of objects.
    pub claims: Vec<(Id, Claim)>,
    /// The terms that have a node, arguments first.
    pub lowered: Vec<Term>,
    pub names: Names,
    pub conflict: Option<Why>,
    /// The reasons for what was read since the visit began.
    pub because: Cell<Why>,
    /// Lifts the limit `REACH`.
    pub is_thorough: bool,
    /// The work done so far.
    pub steps: u64,
    node_of: Vec<Option<Id>>,
    constants: FxHashMap<i128, Id>,
    signatures: FxHashMap<Signature, Id>,
    queue: VecDeque<Id>,
    /// Nodes with equal arguments, which are yet to be merged.
    twins: Vec<(Id, Id)>,
    trail: Vec<Change>,
}

impl std::ops::Index<Id> for Graph {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.nodes[id.index()]
    }
}

impl Graph {
    fn node(&mut self, id: Id) -> &mut Node {
        &mut self.nodes[id.index()]
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = Id> + use<> {
        (0..self.nodes.len() as u32).map(Id)
    }

    pub fn blame(&self, why: Why) {
        self.because.set(self.because.get() | why);
    }

    pub fn root(&self, id: Id) -> Id {
        self.blame(self[id].link);
        self[id].root
    }

    pub fn range(&self, id: Id) -> Range {
        let root = &self[self.root(id)];
        self.blame(root.why);
        root.range
    }

    /// The range, for a choice that no conclusion rests on.
    pub fn peek(&self, id: Id) -> Range {
        self[self[id].root].range
    }

    /// The one value that a node can have. Only an answer is a reason.
    pub fn value(&self, id: Id) -> Option<i128> {
        self.peek(id).value().and_then(|_| self.range(id).value())
    }

    pub fn truth(&self, id: Id) -> Option<bool> {
        self.value(id).map(|value| value != 0)
    }

    /// The last entries of a list, as many as may be looked at.
    pub fn recent(&self, length: usize) -> std::ops::Range<usize> {
        (if self.is_thorough { 0 } else { length.saturating_sub(REACH) })..length
    }

    pub fn node_of(&self, term: Term) -> Option<Id> {
        self.node_of.get(term.index()).copied().flatten()
    }

    pub fn bind(&mut self, term: Term, id: Id) {
        if self.node_of.len() <= term.index() {
            self.node_of.resize(term.index() + 32, None);
        }
        self.node_of[term.index()] = Some(id);
        self.lowered.push(term);
        self.trail.push(Change::Lowered);
    }

    fn create(&mut self, kind: Kind, ty: Ty, term: Term, args: &[Id], range: Range) -> Id {
        let id = Id(self.nodes.len() as u32);
        self.steps += 2;
        self.nodes.push(Node {
            kind,
            ty,
            term,
            args: args.into(),
            root: id,
            link: 0,
            next: id,
            is_done: args.is_empty(),
            is_queued: false,
            range,
            why: 0,
            users: Ids::new(),
            edges: SmallVec::new(),
        });
        self.trail.push(Change::Created);
        id
    }

    pub fn free(&mut self, ty: Ty, range: Range) -> Id {
        self.create(Kind::Free, ty, Term::NULL, &[], range)
    }

    pub fn constant(&mut self, value: i128) -> Id {
        if !Range::is_finite(value) {
            return self.free(Ty::BIG, Range::point(value));
        }
        if let Some(&id) = self.constants.get(&value) {
            return id;
        }
        let id = self.create(Kind::Constant, Ty::BIG, Term::NULL, &[], Range::point(value));
        self.constants.insert(value, id);
        id
    }

    /// The node `kind(args)`, whose value is in the range of `ty`, with its consequences drawn.
    pub fn make(&mut self, terms: &Terms<'_>, kind: Kind, ty: Ty, term: Term, args: &[Id]) -> Id {
        let signature = self.signature(kind, args);
        if let Some(&id) = self.signatures.get(&signature) {
            return id;
        }
        let range =
            if let Kind::Wrap { bits, signed } = kind { Range::of_bits(bits, signed) } else { range_of(ty) };
        let id = self.create(kind, ty, term, args, range);
        for &root in &signature.1 {
            if self[root].kind != Kind::Constant || matches!(kind, Kind::Test(_)) {
                self.node(root).users.push(id);
                self.trail.push(Change::Used(root));
            }
        }
        self.sign(signature, id);
        self.enqueue(id);
        self.propagate(terms);
        id
    }

    fn signature(&self, kind: Kind, args: &[Id]) -> Signature {
        let mut roots: Ids = args.iter().map(|&arg| self[arg].root).collect();
        if matches!(kind, Kind::Eq | Kind::Sum | Kind::Product | Kind::Bitwise(_)) && roots[0] > roots[1] {
            roots.swap(0, 1);
        }
        (kind, roots)
    }

    fn sign(&mut self, signature: Signature, id: Id) {
        self.trail.push(Change::Signed(signature.clone()));
        self.signatures.insert(signature, id);
    }

    /// The node `kind(args)`, if there is one.
    pub fn find(&self, kind: Kind, args: &[Id]) -> Option<Id> {
        let found = *self.signatures.get(&self.signature(kind, args))?;
        args.iter().chain(&self[found].args).for_each(|&arg| self.blame(self[arg].link));
        Some(found)
    }

    pub fn fail(&mut self) {
        self.conflict = self.conflict.or(Some(self.because.get()));
    }

    pub fn narrow(&mut self, id: Id, range: Range) {
        let root = self[id].root;
        let (old, why) = (self[root].range, self[root].why);
        if old.meet(range) == old {
            return;
        }
        let new = self.range(id).meet(range);
        if new.is_empty() {
            return self.fail();
        }
        self.trail.push(Change::Narrowed(root, old, why));
        self.node(root).range = new;
        self.node(root).why = self.because.get();
        self.wake(root);
    }

    pub fn decide(&mut self, id: Id, value: bool) {
        self.narrow(id, Range::point(value.into()));
    }

    pub fn finish(&mut self, id: Id) {
        self.node(id).is_done = true;
        self.trail.push(Change::Done(id));
    }

    pub fn claim(&mut self, id: Id, claim: Claim) {
        self.claims.push((id, claim));
        self.trail.push(Change::Claimed);
    }

    pub fn add_edge(&mut self, edge: Edge) {
        let (from, to, index) = (self[edge.from].root, self[edge.to].root, self.edges.len() as u32);
        self.edges.push(edge);
        self.trail.push(Change::Linked(from, to));
        for end in [from, to] {
            self.node(end).edges.push(index);
            self.wake(end);
        }
    }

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
        self.blame(self[small].why);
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
                Some(&twin) => self.twins.push((user, twin)),
                None => self.sign(signature, user),
            }
        }
    }

    fn swap_rings(&mut self, a: Id, b: Id) {
        (self.node(a).next, self.node(b).next) = (self[b].next, self[a].next);
    }

    pub fn enqueue(&mut self, id: Id) {
        let node = self.node(id);
        if !node.is_queued && (!node.is_done || !node.edges.is_empty()) {
            node.is_queued = true;
            self.queue.push_back(id);
        }
    }

    pub fn wake_users(&mut self, root: Id) {
        for at in self.recent(self[root].users.len()) {
            self.enqueue(self[root].users[at]);
        }
    }

    fn wake(&mut self, root: Id) {
        let mut member = root;
        for _ in 0..REACH {
            self.enqueue(member);
            member = self[member].next;
            if member == root {
                break;
            }
        }
        self.wake_users(root);
    }

    /// Draws consequences until there are no more, or a conflict, or the fuel is spent.
    pub fn propagate(&mut self, terms: &Terms<'_>) {
        for _ in 0..FUEL {
            self.because.set(0);
            if self.conflict.is_some() {
                break;
            } else if let Some((a, b)) = self.twins.pop() {
                self[a].args.iter().chain(&self[b].args).for_each(|&arg| self.blame(self[arg].link));
                self.merge(a, b);
            } else if let Some(id) = self.queue.pop_front() {
                self.visit(terms, id);
                self.node(id).is_queued = false;
                self.follow_edges(id);
            } else {
                return;
            }
            self.steps += 1;
        }
        self.forget_pending();
    }

    fn forget_pending(&mut self) {
        self.twins.clear();
        while let Some(id) = self.queue.pop_front() {
            self.node(id).is_queued = false;
        }
    }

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
