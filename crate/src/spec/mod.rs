//! The paper's specification normal form (SNF): a list of cases, each a `pre` and a `rest`.

pub mod tree;

use crate::logic::{Epoch, Term, Terms};
use crate::types::{ClassId, FieldId};

/// A path through a method, numbered in source order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct PathId(pub u32);

/// A specification in SNF. Every case whose precondition holds applies.
///
/// The preconditions are disjoint. Each clause is well defined after `given` and the clauses before it.
#[derive(Clone, Debug, Default)]
pub struct Spec {
    /// The starting precondition, which every case has: the user's `requires`, or else `true`.
    pub given: Vec<Term>,
    pub cases: Vec<Case>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    /// The paths that it describes.
    pub paths: Vec<PathId>,
    /// Conditions on the pre-state.
    pub pre: Vec<Term>,
    pub rest: Rest,
}

/// All that a case says besides its precondition.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rest {
    pub frame: Frame,
    /// What holds on a normal return. None if the method cannot return.
    pub ensures: Option<Vec<Term>>,
    /// What may be thrown: one of these classes or a subclass.
    pub signals: Vec<Signal>,
    /// Whether the method may run forever.
    pub diverges: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signal {
    pub class: ClassId,
    /// What holds of the state after the exception is thrown.
    pub facts: Vec<Term>,
}

/// What may be written, of the objects that existed on entry.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Frame {
    Everything,
    Only(Vec<Place>),
}

impl Frame {
    pub fn is_nothing(&self) -> bool {
        matches!(self, Frame::Only(places) if places.is_empty())
    }
}

/// A part of the heap. In a frame its terms are read in the pre-state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// A field of an object, or a static one.
    Field(Option<Term>, FieldId),
    Elem {
        array: Term,
        index: Term,
    },
    /// The elements with `from <= index < to`. Both bounds are unbounded integers.
    Slice {
        array: Term,
        from: Term,
        to: Term,
    },
    /// Every element of an array.
    Elements(Term),
}

impl Place {
    /// The object or array that it is part of.
    pub fn object(self) -> Option<Term> {
        match self {
            Place::Field(object, _) => object,
            Place::Elem { array, .. } | Place::Slice { array, .. } | Place::Elements(array) => Some(array),
        }
    }

    /// The same part of another object.
    pub fn on(self, object: Term) -> Place {
        let mut object = self.object().map(|_| object);
        self.map(|term| object.take().unwrap_or(term))
    }

    pub fn terms(self) -> Vec<Term> {
        let mut all = Vec::new();
        self.map(|term| {
            all.push(term);
            term
        });
        all
    }

    pub fn map(self, mut f: impl FnMut(Term) -> Term) -> Place {
        match self {
            Place::Field(object, field) => Place::Field(object.map(f), field),
            Place::Elem { array, index } => Place::Elem { array: f(array), index: f(index) },
            Place::Slice { array, from, to } => Place::Slice { array: f(array), from: f(from), to: f(to) },
            Place::Elements(array) => Place::Elements(f(array)),
        }
    }

    /// What a single location holds in the given state. None for a range of elements.
    pub fn read(self, terms: &mut Terms<'_>, epoch: Epoch) -> Option<Term> {
        match self {
            Place::Field(object, field) => Some(terms.field(field, object, epoch)),
            Place::Elem { array, index } => Some(terms.elem(array, index, epoch)),
            Place::Slice { .. } | Place::Elements(_) => None,
        }
    }
}

impl Rest {
    /// The same clauses with `f` applied to each term, those of the frame included.
    pub fn map(&self, mut f: impl FnMut(Term) -> Term) -> Rest {
        let frame = match &self.frame {
            Frame::Everything => Frame::Everything,
            Frame::Only(places) => Frame::Only(places.iter().map(|place| place.map(&mut f)).collect()),
        };
        let mut each = |clauses: &[Term]| clauses.iter().map(|&clause| f(clause)).collect();
        Rest {
            frame,
            ensures: self.ensures.as_deref().map(&mut each),
            signals: self
                .signals
                .iter()
                .map(|signal| Signal { class: signal.class, facts: each(&signal.facts) })
                .collect(),
            diverges: self.diverges,
        }
    }
}
