//! A specification as it is printed: behaviours, with cases nested under the preconditions they share.

use super::{Case, Frame, Rest, Spec};
use crate::logic::Term;

/// Every case whose precondition holds applies, as in SNF.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    /// At most one of each kind, in the order in which the kinds are declared.
    pub behaviors: Vec<(Behavior, Block)>,
}

/// How the cases under one header may end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Behavior {
    Normal,
    Exceptional,
    /// A case that may end either way, or that never ends.
    Either,
}

impl Behavior {
    pub const ALL: [Behavior; 3] = [Behavior::Normal, Behavior::Exceptional, Behavior::Either];

    pub fn of(rest: &Rest) -> Behavior {
        match (rest.ensures.is_some(), !rest.signals.is_empty()) {
            (true, false) => Behavior::Normal,
            (false, true) => Behavior::Exceptional,
            _ => Behavior::Either,
        }
    }
}

/// Some clauses about the pre-state, and what is promised under them.
#[derive(Clone, Debug)]
pub struct Block {
    /// Each is well defined after those before it and those of the blocks around this one.
    pub head: Vec<Head>,
    pub body: Body,
    /// The cases in it, as indices into `Spec::cases`.
    pub cases: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Head {
    Requires(Term),
    /// Declares `name`, a leaf, for the clauses after it.
    Old {
        name: Term,
        value: Term,
    },
}

#[derive(Clone, Debug)]
pub enum Body {
    Case(Rest),
    /// Two or more, in source order.
    Blocks(Vec<Block>),
}

impl Head {
    pub fn term(self) -> Term {
        let (Head::Requires(term) | Head::Old { value: term, .. }) = self;
        term
    }
}

impl Block {
    /// Every term in it.
    pub fn terms(&self) -> Vec<Term> {
        let (mut terms, mut pending) = (Vec::new(), vec![self]);
        while let Some(block) = pending.pop() {
            terms.extend(block.head.iter().map(|head| head.term()));
            match &block.body {
                Body::Case(rest) => terms.extend(rest.terms()),
                Body::Blocks(blocks) => pending.extend(blocks.iter().rev()),
            }
        }
        terms
    }
}

impl Spec {
    /// Whether the method may be marked `pure`: it writes nothing that existed, and it terminates.
    pub fn is_pure(&self) -> bool {
        self.cases.iter().all(|case| case.rest.frame.is_nothing() && !case.rest.diverges)
    }
}

impl Case {
    /// Every term in it.
    pub fn terms(&self) -> Vec<Term> {
        [&self.pre[..], &self.rest.terms()].concat()
    }
}

impl Rest {
    /// Every term in it, those of the frame first.
    pub fn terms(&self) -> Vec<Term> {
        let places = if let Frame::Only(places) = &self.frame { &places[..] } else { &[] };
        places.iter().flat_map(|place| place.terms()).chain(self.promises().flatten().copied()).collect()
    }

    /// The `ensures` clauses, then the `signals` clauses of each exception.
    pub fn promises(&self) -> impl Iterator<Item = &Vec<Term>> {
        self.ensures.iter().chain(self.signals.iter().map(|signal| &signal.facts))
    }

    pub fn promises_mut(&mut self) -> impl Iterator<Item = &mut Vec<Term>> {
        self.ensures.iter_mut().chain(self.signals.iter_mut().map(|signal| &mut signal.facts))
    }
}
