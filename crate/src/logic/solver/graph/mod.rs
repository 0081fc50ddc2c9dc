//! What is known about a formula: a graph of integer-valued nodes, in classes of equal ones, each class
//! with a range. Every change is kept on a trail, so that it can be undone.
//!
//! Reading a node through `root` or `range` adds to `because` the case splits that the answer depends on, and
//! the next change records them. So a conflict knows which splits it depends on, without any rule having to
//! say so.

mod merge;
mod node;
mod trail;

use std::cell::Cell;
use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub use self::node::{Id, Ids, Kind, Node, Symbol, Why};
use self::trail::Change;
use super::classes::Claim;
use super::difference::Edge;
use super::encoding::{Names, range_of};
use super::range::Range;
use crate::limits::solver::{
    MAX_NARROWINGS_PER_WIDE_RANGE, MAX_NODES_REVISITED_PER_CHANGE, MAX_VISITS_PER_PROPAGATION,
    MIN_VALUES_PER_WIDE_RANGE, STEPS_PER_NEW_NODE,
};
use crate::logic::{Term, Terms};
use crate::types::Ty;

type Signature = (Kind, Ids);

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
    /// The case splits on which all that was read in this visit depends.
    pub because: Cell<Why>,
    /// Whether `recent` gives whole lists, as it does in a full search.
    pub is_full_search: bool,
    /// Whether a range has kept shrinking, which is a sign of a conflict that ranges cannot show.
    pub keeps_shrinking: bool,
    /// The nodes to split on that were visited since the last fact was assumed. Some may have been removed
    /// since.
    pub touched_choices: Vec<Id>,
    /// The work done so far.
    pub steps: u64,
    round: u32,
    node_of: Vec<Option<Id>>,
    constants: FxHashMap<i128, Id>,
    signatures: FxHashMap<Signature, Id>,
    queue: VecDeque<Id>,
    /// Nodes with equal arguments, which are yet to be merged.
    congruent: Vec<(Id, Id)>,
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

    pub fn depend_on(&self, why: Why) {
        self.because.set(self.because.get() | why);
    }

    pub fn root(&self, id: Id) -> Id {
        self.depend_on(self[id].link);
        self[id].root
    }

    pub fn range(&self, id: Id) -> Range {
        let root = &self[self.root(id)];
        self.depend_on(root.why);
        root.range
    }

    /// The range, without adding to `because`. It may guide the search, but no conclusion may depend on it.
    pub fn peek(&self, id: Id) -> Range {
        self[self[id].root].range
    }

    /// The one value that a node can have. If it has several, `because` stays as it was.
    pub fn value(&self, id: Id) -> Option<i128> {
        self.peek(id).value().and_then(|_| self.range(id).value())
    }

    /// Whether a guess need not choose a value for it. References that were not found equal count as
    /// different objects.
    pub fn is_settled(&self, id: Id) -> bool {
        self[id].ty.is_reference() || self.peek(id).value().is_some()
    }

    pub fn truth(&self, id: Id) -> Option<bool> {
        self.value(id).map(|value| value != 0)
    }

    /// The last entries of a list, as many as may be looked at.
    pub fn recent(&self, length: usize) -> std::ops::Range<usize> {
        (if self.is_full_search { 0 } else { length.saturating_sub(MAX_NODES_REVISITED_PER_CHANGE) })..length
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
        self.steps += STEPS_PER_NEW_NODE;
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
            narrowings: (0, 0),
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
        let (round, count) = self[root].narrowings;
        let count = if round == self.round { count.saturating_add(1) } else { 1 };
        self.node(root).narrowings = (self.round, count);
        if count <= MAX_NARROWINGS_PER_WIDE_RANGE || new.hi - new.lo < MIN_VALUES_PER_WIDE_RANGE {
            self.wake(root)
        } else {
            self.keeps_shrinking = true
        }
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
        for _ in 0..MAX_NODES_REVISITED_PER_CHANGE {
            self.enqueue(member);
            member = self[member].next;
            if member == root {
                break;
            }
        }
        self.wake_users(root);
    }

    /// Draws consequences until there are no more, or there is a conflict, or the limit on visits is reached.
    pub fn propagate(&mut self, terms: &Terms<'_>) {
        self.round = self.round.wrapping_add(1);
        for _ in 0..MAX_VISITS_PER_PROPAGATION {
            self.because.set(0);
            if self.conflict.is_some() {
                break;
            } else if let Some((a, b)) = self.congruent.pop() {
                self[a].args.iter().chain(&self[b].args).for_each(|&arg| self.depend_on(self[arg].link));
                self.merge(a, b);
            } else if let Some(id) = self.queue.pop_front() {
                self.visit(terms, id);
                self.node(id).is_queued = false;
                self.follow_edges(id);
                if self[id].is_choice() && self.touched_choices.len() < MAX_NODES_REVISITED_PER_CHANGE {
                    self.touched_choices.push(id);
                }
            } else {
                return;
            }
            self.steps += 1;
        }
        self.forget_pending();
    }

    fn forget_pending(&mut self) {
        self.congruent.clear();
        while let Some(id) = self.queue.pop_front() {
            self.node(id).is_queued = false;
        }
    }
}
