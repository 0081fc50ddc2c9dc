//! What a term is made of.
//!
//! Terms are total: `a[i]` outside the array is some unknown value. Where a term is well defined, in
//! JML's sense, is a separate question that `Terms::defined` answers.

pub use crate::fold::{Comparison, Operator};
use crate::source::Span;
use crate::types::{ClassId, FieldId, MethodId, Ty};

/// A term of one `Terms` arena. Equal terms have equal ids, and arguments have smaller ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Term(pub(super) u32);

impl Term {
    pub const FALSE: Term = Term(0);
    pub const TRUE: Term = Term(1);
    pub const NULL: Term = Term(2);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The state in which the heap is read. Any epoch but these two is a state that no client can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Epoch(pub u32);

impl Epoch {
    /// On entry. What never changes (final fields, stateless functions) is always read here.
    pub const PRE: Epoch = Epoch(0);
    /// On exit; in a loop invariant, at the loop's test.
    pub const POST: Epoch = Epoch(u32::MAX);
}

/// What a quantified term computes over the indices that pass its filter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binder {
    Forall,
    Exists,
    /// Wraps at the term's type, like `Product`.
    Sum,
    Product,
    /// How many satisfy the body; a `Ty::BIG`.
    Count,
    /// Undefined over no indices, like `Max`.
    Min,
    Max,
}

/// The head of a term. Arguments are given in brackets.
///
/// `byte`, `short` and `char` are subranges of `int`, and mix with it freely. Otherwise the operands of
/// an operator have one type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// A constant with its spelling, so `0xFF` and `255` are two terms with one value.
    Const(u32),
    /// An enum constant: not null, and different from every other.
    Unique(FieldId),
    ClassLiteral(Ty),
    /// The entry value of a parameter.
    Param(u32),
    This,
    /// `[object]`: its enclosing instance of `outer`, as the code of `inner` sees it.
    Outer {
        inner: ClassId,
        outer: ClassId,
    },
    Result,
    /// In a `signals` clause: the exception.
    Thrown,
    /// In a loop invariant: the current value of a local.
    Local(u32),
    /// In a loop invariant: `\count`.
    Count,
    /// A condition of the user's that is not modelled. It is printed as it was typed.
    Quoted(Span),
    /// A value that no client can name, such as the result of an unknown call.
    Hidden(u32),
    /// An object that the method allocates: not null, and different from all that existed before.
    /// If `exact`, the term's type is its class. An array has its length as an argument.
    Fresh {
        id: u32,
        exact: bool,
    },
    /// A free variable, such as the index of a quantifier that was opened.
    Var(u32),
    /// The `int` index of the quantifier of this height, inside its arguments only.
    Bound(u32),
    /// `[value]`: a numbered version of a variable in passive form. `Terms::plain` takes these out.
    Version(u32),

    /// `[object]`.
    Field(FieldId, Epoch),
    Static(FieldId, Epoch),
    /// `[array, index]`.
    Elem(Epoch),
    /// `[array]`.
    Length,
    /// `[receiver?, arguments...]`: a pure method, as a function.
    Call(MethodId, Epoch),

    Not,
    /// Two or more arguments, which guard each other from left to right. Likewise `Or`.
    And,
    Or,
    /// `[condition, then, otherwise]`.
    Ite,
    /// Java's `==`, at any type.
    Eq,
    /// Two floats are the same value: `Double.compare(a, b) == 0`.
    Same,
    /// Two strings or boxes are both null, or equal.
    Equals,
    Compare(Comparison),
    Binary(Operator),
    Neg,
    Complement,
    /// Java's conversion between primitive types, to the term's type. To `Ty::BIG` it keeps the value.
    Convert,
    /// `[value]`: the same value, printed inside `\java_math`.
    JavaMath,
    /// `[name, value, name, value, ..., body]`: `\let`, where each name is a leaf. Only for printing.
    Let,

    /// `[object]`: the same reference at the term's type. Unless `trusted`, defined only if it fits.
    Cast {
        trusted: bool,
    },
    /// `[object]`; false for null.
    InstanceOf(Ty),
    /// `[object]`: its class is exactly this.
    HasClass(Ty),
    /// `[object]`: `\fresh`.
    IsFresh,
    /// `[array, value]`: storing the value throws no `ArrayStoreException`.
    Storable,
    /// `[primitive]`, to the box class that is the term's type.
    Boxed,
    /// `[box]`.
    Unboxed,
    /// `[string, string]`, neither null.
    Concat,
    /// `[value]`: `String.valueOf` of a primitive, a box or a string, taken at the type given.
    TextOf(Ty),

    /// `[from, to, filter, body]`, over each `int` index with `from <= index < to`. The two bounds are
    /// `Ty::BIG`. The number is the height; use `Terms::open` to look inside.
    Quantified(Binder, u32),
}

bitflags::bitflags! {
    /// What occurs somewhere in a term.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Has: u16 {
        const VERSION = 1;
        /// A `Hidden` value, or a read in a state that has no name.
        const HIDDEN = 1 << 1;
        const FRESH = 1 << 2;
        const VAR = 1 << 3;
        const BOUND = 1 << 4;
        /// `\result`, `\fresh`, a read in the post-state, a `Local` or `\count`.
        const POST = 1 << 5;
        /// A read of something that can change.
        const HEAP = 1 << 6;
        /// An operation that is not always well defined.
        const PARTIAL = 1 << 7;
        const QUANTIFIER = 1 << 8;
        const CALL = 1 << 9;
        /// Whatever keeps a term out of a contract.
        const SECRET = Self::HIDDEN.bits() | Self::FRESH.bits() | Self::VAR.bits();
    }
}
