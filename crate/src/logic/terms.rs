//! The arena of terms, and questions about a term.

use std::hash::BuildHasher;
use std::ops::Deref;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::{Binder, Epoch, Has, Op, Operator, Term, World};
use crate::types::{Constant, Spelling, Ty};

pub(super) type Args = SmallVec<[Term; 4]>;

#[derive(Clone, Debug)]
pub(super) struct Node {
    op: Op,
    ty: Ty,
    args: Args,
    has: Has,
    /// The term without its versions.
    plain: Term,
    /// For a reference: its object is older than every `Fresh` with a greater id.
    pub(super) age: u32,
    /// How deep quantifiers nest in it.
    pub(super) height: u8,
    non_null: bool,
    by_value: bool,
}

/// Terms that can be read but not added to. It outlives the run that made it.
#[derive(Clone, Debug, Default)]
pub struct Store {
    pub(super) nodes: Vec<Node>,
    constants: Vec<(Constant, Spelling)>,
}

impl Store {
    pub fn op(&self, term: Term) -> Op {
        self.nodes[term.index()].op
    }

    pub fn ty(&self, term: Term) -> Ty {
        self.nodes[term.index()].ty
    }

    pub fn args(&self, term: Term) -> &[Term] {
        &self.nodes[term.index()].args
    }

    pub fn arg(&self, term: Term, index: usize) -> Term {
        self.args(term)[index]
    }

    /// Whether any of `what` occurs in the term.
    pub fn has(&self, term: Term, what: Has) -> bool {
        self.nodes[term.index()].has.intersects(what)
    }

    /// The term with each version replaced by its value, simplified.
    pub fn plain(&self, term: Term) -> Term {
        self.nodes[term.index()].plain
    }

    /// Whether the term mentions something that a caller cannot name, so that no contract can state it.
    pub(crate) fn is_secret(&self, term: Term) -> bool {
        self.has(self.plain(term), Has::SECRET)
    }

    /// Whether the term is a reference that cannot be null, by its form or its declaration.
    pub fn is_non_null(&self, term: Term) -> bool {
        self.nodes[term.index()].non_null
    }

    /// Whether the term may be a string or a box that is known only up to `equals`.
    pub fn is_by_value(&self, term: Term) -> bool {
        self.nodes[term.index()].by_value
    }

    /// How many terms there are.
    pub fn count(&self) -> usize {
        self.nodes.len()
    }

    pub fn spelled(&self, term: Term) -> Option<&(Constant, Spelling)> {
        match self.op(term) {
            Op::Const(id) => Some(&self.constants[id as usize]),
            _ => None,
        }
    }

    pub fn as_constant(&self, term: Term) -> Option<&Constant> {
        self.spelled(term).map(|(value, _)| value)
    }

    pub fn as_int(&self, term: Term) -> Option<i128> {
        match self.as_constant(term)? {
            Constant::Int(value) => Some(*value),
            _ => None,
        }
    }

    pub fn as_bool(&self, term: Term) -> Option<bool> {
        match self.as_constant(term)? {
            Constant::Bool(value) => Some(*value),
            _ => None,
        }
    }

    /// The arguments of a conjunction, or else the term alone; none for `true`.
    pub fn conjuncts(&self, term: Term) -> Vec<Term> {
        match self.op(term) {
            Op::And => self.args(term).to_vec(),
            _ if term == Term::TRUE => Vec::new(),
            _ => vec![term],
        }
    }

    /// The reference under any casts.
    pub fn uncast(&self, mut term: Term) -> Term {
        while matches!(self.op(term), Op::Cast { .. }) {
            term = self.arg(term, 0);
        }
        term
    }

    /// The different values that a term may choose from, under its conditionals and casts.
    pub fn arms(&self, term: Term) -> Vec<Term> {
        let mut seen = FxHashSet::default();
        let (mut pending, mut arms) = (vec![term], Vec::new());
        while let Some(term) = pending.pop().map(|term| self.uncast(term)) {
            match self.op(term) {
                _ if !seen.insert(term) => {}
                Op::Ite => pending.extend([self.arg(term, 2), self.arg(term, 1)]),
                _ => arms.push(term),
            }
        }
        arms
    }

    /// The subterms of `roots` that `enter` admits, each once, arguments first. It uses no recursion,
    /// since a term may be thousands deep.
    pub fn subterms(&self, roots: &[Term], mut enter: impl FnMut(Term) -> bool) -> Vec<Term> {
        let mut seen = FxHashSet::default();
        let mut order = Vec::new();
        let mut stack: Vec<(Term, bool)> = roots.iter().rev().map(|&root| (root, false)).collect();
        while let Some((term, finished)) = stack.pop() {
            if finished {
                order.push(term);
            } else if seen.insert(term) && enter(term) {
                stack.push((term, true));
                stack.extend(self.args(term).iter().rev().map(|&arg| (arg, false)));
            }
        }
        order
    }

    /// Whether any of `parts` occurs in `term`.
    pub fn mentions(&self, term: Term, parts: &[Term]) -> bool {
        let Some(&oldest) = parts.iter().min() else { return false };
        self.subterms(&[term], |sub| sub >= oldest).iter().any(|sub| parts.contains(sub))
    }
}

/// The terms of one method. They are made through the functions of `build`, which simplify.
#[derive(Clone)]
pub struct Terms<'w> {
    store: Store,
    pub world: &'w dyn World,
    table: HashTable<Term>,
    constant_ids: FxHashMap<(Constant, Spelling), u32>,
    /// The leaves that were declared not to be null.
    pub(super) non_null_leaves: FxHashSet<Op>,
    /// The object whose constructor is running. Its non-null fields may still be null.
    pub under_construction: Option<Term>,
    /// Numbers hidden values, fresh objects and epochs in one sequence, so that a greater number means made
    /// later.
    clock: u32,
    pub(super) vars: u32,
    pub(super) definedness: FxHashMap<Term, Term>,
}

impl Deref for Terms<'_> {
    type Target = Store;

    fn deref(&self) -> &Store {
        &self.store
    }
}

impl<'w> Terms<'w> {
    pub fn new(world: &'w dyn World) -> Self {
        let mut terms = Terms {
            store: Store { nodes: Vec::with_capacity(64), constants: Vec::new() },
            world,
            table: HashTable::with_capacity(64),
            constant_ids: FxHashMap::default(),
            non_null_leaves: FxHashSet::default(),
            under_construction: None,
            clock: 0,
            vars: 0,
            definedness: FxHashMap::default(),
        };
        terms.constant(Constant::Bool(false), Ty::BOOLEAN);
        terms.constant(Constant::Bool(true), Ty::BOOLEAN);
        terms.constant(Constant::Null, Ty::NULL);
        terms
    }

    pub fn into_store(mut self) -> Store {
        self.store.nodes.shrink_to_fit();
        self.store
    }

    /// The next number for a hidden value, a fresh object or an epoch.
    pub fn tick(&mut self) -> u32 {
        self.clock += 1;
        self.clock
    }

    /// Reserves the next `count` numbers of `tick`, and gives the number just before them.
    pub fn reserve(&mut self, count: u32) -> u32 {
        let before = self.clock;
        self.clock += count;
        before
    }

    /// The last number that `tick` gave.
    pub fn now(&self) -> u32 {
        self.clock
    }

    /// A constant as the programmer wrote it. Booleans and null have one spelling.
    pub fn constant_spelled(&mut self, value: Constant, spelling: Spelling, ty: Ty) -> Term {
        let (spelling, ty) = match value {
            Constant::Bool(_) => (Spelling::Plain, Ty::BOOLEAN),
            Constant::Null => (Spelling::Plain, Ty::NULL),
            _ => (spelling, ty),
        };
        let constants = &mut self.store.constants;
        let id = *self.constant_ids.entry((value, spelling)).or_insert_with_key(|key| {
            constants.push(key.clone());
            constants.len() as u32 - 1
        });
        self.intern(Op::Const(id), ty, &[])
    }

    /// The term `op(args)`, simplified. Every term but a constant or a quantified one is made here.
    ///
    /// A term with versions in it is kept as written, for the trace, and points at its plain form.
    pub fn make(&mut self, op: Op, ty: Ty, args: &[Term]) -> Term {
        let is_version = matches!(op, Op::Version(_));
        if !is_version && !args.iter().any(|&arg| self.has(arg, Has::VERSION)) {
            return self.simplify(op, ty, args).unwrap_or_else(|| self.intern(op, ty, args));
        }
        let plain_args: Args = args.iter().map(|&arg| self.plain(arg)).collect();
        let plain = if is_version { plain_args[0] } else { self.make(op, ty, &plain_args) };
        let term = self.intern(op, self.ty(plain), args);
        self.store.nodes[term.index()].plain = plain;
        term
    }

    /// The term `op(args)` exactly as given.
    pub(super) fn intern(&mut self, op: Op, ty: Ty, args: &[Term]) -> Term {
        let hash = |op: Op, ty: Ty, args: &[Term]| FxBuildHasher.hash_one((op, ty, args));
        let store = &self.store;
        let same = |&term: &Term| store.op(term) == op && store.ty(term) == ty && store.args(term) == args;
        if let Some(&term) = self.table.find(hash(op, ty, args), same) {
            return term;
        }
        let term = Term(self.count() as u32);
        let inner = args.iter().map(|arg| &self.store.nodes[arg.index()]);
        let node = Node {
            op,
            ty,
            args: args.into(),
            has: inner.clone().fold(self.own_marks(op, ty, args), |all, arg| all | arg.has),
            plain: term,
            age: self.age_of(op, args),
            height: match op {
                Op::Quantified(_, height) => height as u8,
                _ => inner.map(|arg| arg.height).max().unwrap_or(0),
            },
            non_null: ty.is_reference() && self.cannot_be_null(op, args),
            by_value: self.stands_for_a_value(op, args),
        };
        self.store.nodes.push(node);
        let store = &self.store;
        self.table
            .insert_unique(hash(op, ty, args), term, |&t| hash(store.op(t), store.ty(t), store.args(t)));
        term
    }

    fn own_marks(&self, op: Op, ty: Ty, args: &[Term]) -> Has {
        let when = |epoch: Epoch, can_change: bool| match epoch {
            Epoch::PRE if can_change => Has::HEAP,
            Epoch::PRE => Has::empty(),
            Epoch::POST => Has::HEAP | Has::POST,
            _ => Has::HEAP | Has::HIDDEN,
        };
        let partial_if = |partial: bool| if partial { Has::PARTIAL } else { Has::empty() };
        let dereference = || partial_if(!self.is_non_null(args[0]));
        match op {
            Op::Version(_) => Has::VERSION,
            Op::Hidden(_) => Has::HIDDEN,
            Op::Fresh { .. } => Has::FRESH,
            Op::Var(_) => Has::VAR,
            Op::Bound(_) => Has::BOUND,
            Op::Result | Op::Thrown | Op::Local(_) | Op::Count | Op::IsFresh => Has::POST,
            Op::Quoted(_) => Has::HEAP,
            Op::Field(field, epoch) => when(epoch, !self.world.field(field).is_final) | dereference(),
            Op::Static(field, epoch) => when(epoch, !self.world.field(field).is_final),
            Op::Elem(epoch) => when(epoch, true) | Has::PARTIAL,
            Op::Call(method, epoch) => {
                when(epoch, !self.world.function(method).stateless) | Has::PARTIAL | Has::CALL
            }
            Op::Length | Op::Unboxed | Op::HasClass(_) | Op::Storable => dereference(),
            Op::Concat => partial_if(args.iter().any(|&arg| !self.is_non_null(arg))),
            Op::Cast { trusted } => partial_if(!trusted),
            Op::Binary(Operator::Div | Operator::Rem) => {
                partial_if(ty.is_integral() && self.as_int(args[1]).is_none_or(|divisor| divisor == 0))
            }
            Op::Quantified(binder, _) => {
                Has::QUANTIFIER | partial_if(matches!(binder, Binder::Min | Binder::Max))
            }
            _ => Has::empty(),
        }
    }

    fn age_of(&self, op: Op, args: &[Term]) -> u32 {
        let own = match op {
            Op::Hidden(id) | Op::Fresh { id, .. } => id,
            Op::Field(_, epoch) | Op::Static(_, epoch) | Op::Elem(epoch) | Op::Call(_, epoch) => epoch.0,
            Op::Result | Op::Thrown | Op::Local(_) | Op::Var(_) => u32::MAX,
            _ => 0,
        };
        let references = args.iter().filter(|&&arg| self.ty(arg).is_reference());
        references.map(|arg| self.store.nodes[arg.index()].age).fold(own, u32::max)
    }

    fn cannot_be_null(&self, op: Op, args: &[Term]) -> bool {
        match op {
            Op::Const(id) => self.store.constants[id as usize].0 != Constant::Null,
            Op::Unique(_) | Op::ClassLiteral(_) | Op::This | Op::Outer { .. } | Op::Fresh { .. } => true,
            Op::Boxed | Op::Concat | Op::TextOf(_) => true,
            Op::Field(..) if self.under_construction == Some(args[0]) => false,
            Op::Field(field, _) | Op::Static(field, _) => !self.world.field(field).nullable,
            Op::Call(method, _) => !self.world.function(method).nullable,
            Op::Cast { .. } | Op::Version(_) => self.is_non_null(args[0]),
            Op::Ite => self.is_non_null(args[1]) && self.is_non_null(args[2]),
            _ => self.non_null_leaves.contains(&op),
        }
    }

    fn stands_for_a_value(&self, op: Op, args: &[Term]) -> bool {
        match op {
            Op::Boxed | Op::Concat | Op::TextOf(_) => true,
            Op::Call(method, _) => self.world.function(method).by_value,
            Op::Cast { .. } | Op::Version(_) | Op::Ite => args.iter().any(|&arg| self.is_by_value(arg)),
            _ => false,
        }
    }
}
