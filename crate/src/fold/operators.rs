//! The operators on numbers.

/// An arithmetic or bitwise operator, with Java's meaning at the type of its result; at `Ty::BIG`, exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    /// The distance of a shift is any bounded integer, and is masked as in Java.
    Shl,
    Shr,
    Ushr,
    And,
    Or,
    Xor,
}

/// An order test, as the programmer wrote it. On floats it is IEEE 754's, so false for NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Lt,
    Le,
    Gt,
    Ge,
}

impl Comparison {
    /// The same test with its sides exchanged.
    pub fn mirrored(self) -> Comparison {
        match self {
            Comparison::Lt => Comparison::Gt,
            Comparison::Le => Comparison::Ge,
            Comparison::Gt => Comparison::Lt,
            Comparison::Ge => Comparison::Le,
        }
    }

    /// The negation, on integers.
    pub fn opposite(self) -> Comparison {
        match self {
            Comparison::Lt => Comparison::Ge,
            Comparison::Le => Comparison::Gt,
            Comparison::Gt => Comparison::Le,
            Comparison::Ge => Comparison::Lt,
        }
    }
}
