//! Seeded random well-typed terms over `Mock`.

use super::mock::{self, COLOR, INTS, LEAF, NODE, OBJECT, OTHER, SHAPE, STRING};
use crate::logic::{Binder, Comparison, Epoch, Op, Operator, Parts, Term, Terms};
use crate::types::{Constant, Spelling, Ty};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.bits() % limit as u64) as usize
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// An integer of type `ty`: mostly small, sometimes at an edge.
    pub fn integer(&mut self, ty: Ty) -> i128 {
        let (min, max) = ty.range().unwrap_or((-(1 << 40), 1 << 40));
        match self.below(8) {
            0 => self.pick(&[min, min + 1, max - 1, max]),
            1 => ty.wrap(self.pick(&[7, 8, 15, 31, 32, 127, 128, 255, 256, -128, 65535])),
            _ => ty.wrap(self.below(7) as i128 - 2),
        }
    }

    pub fn real(&mut self) -> f64 {
        self.pick(&[0.0, -0.0, 1.0, -1.0, 0.5, 2.0, 3e9, f64::NAN, f64::INFINITY, f64::NEG_INFINITY])
    }

    pub fn text(&mut self) -> Constant {
        Constant::Text(self.pick(&["", "a", "b", "ab", "aba"]).encode_utf16().collect())
    }
}

bitflags::bitflags! {
    /// What may be generated besides booleans and linear `int` arithmetic.
    #[derive(Clone, Copy, Debug)]
    pub struct Kinds: u8 {
        /// Multiplication, division, shifts and masks.
        const BITS = 1;
        /// The other integer types.
        const WIDTHS = 1 << 1;
        const FLOATS = 1 << 2;
        /// Objects, fields, arrays, enums and casts.
        const HEAP = 1 << 3;
        /// Strings and pure methods.
        const CALLS = 1 << 4;
        const QUANTIFIERS = 1 << 5;
    }
}

pub struct Generator {
    pub random: Random,
    pub kinds: Kinds,
    /// Whether terms are left unsimplified. It changes no random choice.
    pub is_raw: bool,
    indices: Vec<Term>,
}

impl Generator {
    /// The type of each `Param`. Every reference but the first of its type is nullable.
    #[rustfmt::skip]
    pub const PARAMETERS: [Ty; 23] = [
        Ty::INT, Ty::INT, Ty::INT, Ty::BOOLEAN, Ty::BOOLEAN, Ty::LONG, Ty::LONG, Ty::CHAR, Ty::BYTE,
        Ty::DOUBLE, Ty::DOUBLE, Ty::FLOAT, NODE, NODE, INTS, INTS, STRING, STRING, OBJECT, OBJECT, COLOR, COLOR,
        Ty::SHORT,
    ];

    pub fn new(seed: u64, kinds: Kinds) -> Generator {
        Generator { random: Random(seed), kinds, is_raw: false, indices: Vec::new() }
    }

    pub fn parameter(terms: &mut Terms<'_>, index: usize) -> Term {
        let ty = Self::PARAMETERS[index];
        terms.leaf(Op::Param(index as u32), ty, Self::PARAMETERS[..index].contains(&ty))
    }

    pub fn condition(&mut self, terms: &mut Terms<'_>, depth: u32) -> Term {
        self.term(terms, Ty::BOOLEAN, depth)
    }

    /// A term of type `ty` or a subtype, about `depth` operators deep. It may be ill defined.
    pub fn term(&mut self, terms: &mut Terms<'_>, ty: Ty, depth: u32) -> Term {
        if depth == 0 || ty == Ty::NULL || (ty != Ty::BOOLEAN && self.random.one_in(3)) {
            return self.leaf(terms, ty);
        }
        loop {
            let (kinds, op, operands) = match ty {
                _ if self.random.one_in(12) => (Kinds::empty(), Op::Ite, vec![Ty::BOOLEAN, ty, ty]),
                Ty::BOOLEAN => self.boolean_form(),
                _ if ty.is_integral() => self.integer_form(ty),
                _ if ty.is_floating() => self.floating_form(ty),
                _ => self.reference_form(ty),
            };
            if !self.kinds.contains(kinds) {
                if self.random.one_in(16) {
                    return self.leaf(terms, ty);
                }
            } else if let Op::Quantified(binder, _) = op {
                return self.quantified(terms, binder, operands[0], depth - 1);
            } else {
                let args: Vec<Term> =
                    operands.into_iter().map(|ty| self.term(terms, ty, depth - 1)).collect();
                return if self.is_raw { terms.intern(op, ty, &args) } else { terms.remake(op, ty, &args) };
            }
        }
    }

    fn leaf(&mut self, terms: &mut Terms<'_>, ty: Ty) -> Term {
        if ty == Ty::INT && !self.indices.is_empty() && self.random.one_in(2) {
            return self.random.pick(&self.indices);
        }
        let fitting: Vec<usize> =
            (0..Self::PARAMETERS.len()).filter(|&at| Self::PARAMETERS[at] == ty).collect();
        if !fitting.is_empty() && !self.random.one_in(if ty == Ty::BOOLEAN { 12 } else { 3 }) {
            return Self::parameter(terms, self.random.pick(&fitting));
        }
        match ty {
            Ty::BOOLEAN => terms.boolean(self.random.one_in(2)),
            _ if ty.is_integral() => {
                let value = self.random.integer(ty);
                let is_spelled = ty == Ty::INT && self.random.one_in(6);
                let spelling = Spelling::Literal(format!("{:#X}", value as i32).into());
                let spelling = if is_spelled { spelling } else { Spelling::Plain };
                terms.constant_spelled(Constant::Int(value), spelling, ty)
            }
            _ if ty.is_floating() => terms.constant(Constant::real(self.random.real()), ty),
            Ty::NULL => Term::NULL,
            STRING => terms.constant(self.random.text(), ty),
            COLOR => terms.leaf(Op::Unique(self.random.pick(&mock::COLORS)), ty, false),
            _ => Self::parameter(terms, self.random.pick(&fitting)),
        }
    }

    fn boolean_form(&mut self) -> Form {
        use Comparison::{Ge, Gt, Le, Lt};
        let compare = Op::Compare(self.random.pick(&[Lt, Le, Gt, Ge]));
        let relation = self.random.pick(&[compare, compare, Op::Eq]);
        match self.random.below(24) {
            0..=2 => (Kinds::empty(), Op::Not, vec![Ty::BOOLEAN]),
            3..=6 => (Kinds::empty(), self.random.pick(&[Op::And, Op::Or, Op::Or]), vec![Ty::BOOLEAN; 2]),
            7 => (Kinds::empty(), Op::Eq, vec![Ty::BOOLEAN; 2]),
            8..=13 => (Kinds::empty(), relation, vec![Ty::INT; 2]),
            14 | 15 => (Kinds::WIDTHS, relation, vec![self.random.pick(&[Ty::LONG, Ty::BIG, Ty::CHAR]); 2]),
            16 | 17 => {
                let ty = self.random.pick(&[Ty::DOUBLE, Ty::DOUBLE, Ty::FLOAT]);
                (Kinds::FLOATS, self.random.pick(&[relation, relation, Op::Same]), vec![ty; 2])
            }
            18 | 19 => {
                let left = self.random.pick(&[NODE, INTS, OBJECT, COLOR]);
                (Kinds::HEAP, Op::Eq, vec![left, self.random.pick(&[left, left, OBJECT, Ty::NULL])])
            }
            20 => match self.random.pick(&[NODE, LEAF, SHAPE, OTHER, INTS, Ty::BOOLEAN]) {
                Ty::BOOLEAN => (Kinds::HEAP, Op::Field(mock::FLAG, Epoch::PRE), vec![NODE]),
                class => (Kinds::HEAP, Op::InstanceOf(class), vec![OBJECT]),
            },
            21 => match self.random.below(4) {
                0 => (Kinds::CALLS, Op::Call(mock::IS_EMPTY, Epoch::PRE), vec![STRING]),
                1 => (Kinds::CALLS, Op::Eq, vec![STRING, Ty::NULL]),
                2 => (Kinds::CALLS, Op::Equals, vec![STRING; 2]),
                _ => (Kinds::CALLS, Op::Call(mock::EQUALS, Epoch::PRE), vec![STRING; 2]),
            },
            _ => {
                let binder = self.random.pick(&[Binder::Forall, Binder::Exists]);
                (Kinds::QUANTIFIERS, Op::Quantified(binder, 0), vec![Ty::BOOLEAN])
            }
        }
    }

    fn integer_form(&mut self, ty: Ty) -> Form {
        use Operator::{Add, And, Div, Mul, Or, Rem, Shl, Shr, Sub, Ushr, Xor};
        let other = self.random.pick(&[Ty::INT, Ty::INT, Ty::LONG, Ty::CHAR, Ty::BYTE, Ty::SHORT, Ty::BIG]);
        let read = |method| Op::Call(method, Epoch::PRE);
        match (self.random.below(20), ty) {
            (0..=6, Ty::CHAR) => (Kinds::CALLS, read(mock::CHAR_AT), vec![STRING, Ty::INT]),
            (_, Ty::CHAR | Ty::BYTE | Ty::SHORT) | (0 | 1, _) | (10..=18, Ty::BIG) => {
                (Kinds::WIDTHS, Op::Convert, vec![other])
            }
            (2..=6, _) => (Kinds::empty(), Op::Binary(self.random.pick(&[Add, Sub])), vec![ty; 2]),
            (7, _) => (Kinds::empty(), Op::Neg, vec![ty]),
            (8 | 9, _) => (Kinds::BITS, Op::Binary(self.random.pick(&[Mul, Div, Rem])), vec![ty; 2]),
            (10, _) => (Kinds::BITS, Op::Binary(self.random.pick(&[Shl, Shr, Ushr])), vec![ty, Ty::INT]),
            (11, _) if self.random.one_in(6) => (Kinds::BITS, Op::Complement, vec![ty]),
            (11, _) => (Kinds::BITS, Op::Binary(self.random.pick(&[And, And, Or, Xor])), vec![ty; 2]),
            (12, _) => (Kinds::FLOATS, Op::Convert, vec![Ty::DOUBLE]),
            (13 | 14, Ty::INT) => (Kinds::HEAP, Op::Elem(Epoch::PRE), vec![INTS, Ty::INT]),
            (15, Ty::INT) => (Kinds::HEAP, Op::Length, vec![INTS]),
            (16, Ty::INT) if self.random.one_in(4) => {
                (Kinds::HEAP, Op::Static(mock::TOTAL, Epoch::PRE), vec![])
            }
            (16, Ty::INT) => (Kinds::HEAP, Op::Field(mock::VALUE, Epoch::PRE), vec![NODE]),
            (17, Ty::INT) => (Kinds::CALLS, read(mock::LENGTH), vec![STRING]),
            (18, Ty::INT) => {
                (Kinds::CALLS, read(self.random.pick(&[mock::TWICE, mock::OPAQUE])), vec![NODE, Ty::INT])
            }
            (_, Ty::BIG) => (Kinds::QUANTIFIERS, Op::Quantified(Binder::Count, 0), vec![Ty::BOOLEAN]),
            _ => {
                let binder = self.random.pick(&[Binder::Sum, Binder::Product, Binder::Min, Binder::Max]);
                (Kinds::QUANTIFIERS, Op::Quantified(binder, 0), vec![ty])
            }
        }
    }

    fn floating_form(&mut self, ty: Ty) -> Form {
        use Operator::{Add, Div, Mul, Sub};
        match self.random.below(4) {
            0 => (Kinds::FLOATS, Op::Neg, vec![ty]),
            1 => (Kinds::FLOATS, Op::Convert, vec![self.random.pick(&[Ty::INT, Ty::FLOAT, Ty::DOUBLE])]),
            _ => (Kinds::FLOATS, Op::Binary(self.random.pick(&[Add, Sub, Mul, Div])), vec![ty; 2]),
        }
    }

    fn reference_form(&mut self, ty: Ty) -> Form {
        match ty {
            NODE if self.random.one_in(3) => (Kinds::HEAP, Op::Cast { trusted: false }, vec![OBJECT]),
            NODE => (Kinds::HEAP, Op::Field(mock::NEXT, Epoch::PRE), vec![NODE]),
            INTS => (Kinds::HEAP, Op::Field(mock::DATA, Epoch::PRE), vec![NODE]),
            _ => (Kinds::empty(), Op::Ite, vec![Ty::BOOLEAN, ty, ty]),
        }
    }

    fn quantified(&mut self, terms: &mut Terms<'_>, binder: Binder, body: Ty, depth: u32) -> Term {
        let [from, to] = [0, depth.min(1)].map(|depth| self.term(terms, Ty::INT, depth));
        let index = terms.var(Ty::INT);
        self.indices.push(index);
        let filter = if self.random.one_in(4) { self.condition(terms, depth.min(1)) } else { Term::TRUE };
        let body = self.term(terms, body, depth.max(1));
        self.indices.pop();
        terms.quantify(binder, index, Parts { from, to, filter, body })
    }
}

/// What a form needs to be allowed, its head, and the types of its operands.
type Form = (Kinds, Op, Vec<Ty>);
