//! Formulas over `Mock` as text, in prefix notation: `(< i (length a))`.

use crate::logic::testing::mock::{self, COLOR, INTS, LEAF, NODE, OBJECT, OTHER, SHAPE, STRING};
use crate::logic::{Binder, Comparison, Epoch, Op, Operator, Term, Terms};
use crate::types::{Constant, Ty};

const VARIABLES: [(&str, Ty); 11] = [
    ("i j n r x y lo hi", Ty::INT),
    ("p q", Ty::BOOLEAN),
    ("c", Ty::CHAR),
    ("l", Ty::LONG),
    ("d e", Ty::DOUBLE),
    ("a b", INTS),
    ("s t", STRING),
    ("u v", NODE),
    ("o", OBJECT),
    ("color", COLOR),
    ("unresolved", Ty::UNKNOWN),
];

/// All the formulas of a text. Every reference is nullable.
pub fn parse(terms: &mut Terms<'_>, text: &str) -> Vec<Term> {
    let spaced = text.replace('(', " ( ").replace(')', " ) ");
    let mut parser = Parser { terms, words: spaced.split_whitespace().rev().collect(), indices: Vec::new() };
    parser.rest()
}

struct Parser<'a, 'w> {
    terms: &'a mut Terms<'w>,
    words: Vec<&'a str>,
    indices: Vec<(&'a str, Term)>,
}

impl Parser<'_, '_> {
    fn rest(&mut self) -> Vec<Term> {
        let mut all = Vec::new();
        while let Some(word) = self.words.pop().filter(|&word| word != ")") {
            all.push(if word == "(" { self.form() } else { self.atom(word) });
        }
        all
    }

    fn atom(&mut self, word: &str) -> Term {
        let terms = &mut *self.terms;
        let mut variables =
            VARIABLES.iter().flat_map(|(names, ty)| names.split(' ').map(|name| (name, *ty))).zip(0..);
        if let Some(((_, ty), number)) = variables.find(|((name, _), _)| *name == word) {
            terms.leaf(Op::Param(number), ty, true)
        } else if let Some(index) = self.indices.iter().rfind(|index| index.0 == word) {
            index.1
        } else if let Some(at) = ["RED", "GREEN", "BLUE"].iter().position(|&name| name == word) {
            terms.leaf(Op::Unique(mock::COLORS[at]), COLOR, false)
        } else if word.starts_with('"') {
            terms.constant(Constant::Text(word.trim_matches('"').encode_utf16().collect()), STRING)
        } else if word == "null" {
            Term::NULL
        } else if let Ok(value) = word.parse() {
            terms.int(value)
        } else {
            terms.constant(Constant::real(word.parse().expect(word)), Ty::DOUBLE)
        }
    }

    fn form(&mut self) -> Term {
        use Binder::{Count, Exists, Forall, Max, Min, Product, Sum};
        let head = self.words.pop().expect("a head");
        let Some(binder) = named(
            head,
            "forall exists sum product count min max",
            &[Forall, Exists, Sum, Product, Count, Min, Max],
        ) else {
            let args = self.rest();
            return apply(self.terms, head, &args);
        };
        let index = self.terms.var(Ty::INT);
        self.indices.push((self.words.pop().expect("an index"), index));
        let args = self.rest();
        self.indices.pop();
        self.terms.over(binder, index, args[0], args[1], args[2])
    }
}

fn named<T: Copy>(word: &str, names: &str, values: &[T]) -> Option<T> {
    names.split(' ').position(|name| name == word).map(|at| values[at])
}

fn apply(terms: &mut Terms<'_>, head: &str, args: &[Term]) -> Term {
    use Comparison::{Ge, Gt, Le, Lt};
    use Operator::{Add, And, Div, Mul, Or, Rem, Shl, Shr, Sub, Ushr, Xor};
    use mock::{CHAR_AT, EQUALS, IS_EMPTY, LENGTH, OPAQUE, TWICE};
    if let Some(operator) =
        named(head, "+ - * / % << >> >>> & | ^", &[Add, Sub, Mul, Div, Rem, Shl, Shr, Ushr, And, Or, Xor])
    {
        return terms.binary(operator, args[0], args[1]);
    } else if let Some(comparison) = named(head, "< <= > >=", &[Lt, Le, Gt, Ge]) {
        return terms.compare(comparison, args[0], args[1]);
    } else if let Some(op) = named(head, "== same not and or", &[Op::Eq, Op::Same, Op::Not, Op::And, Op::Or])
    {
        return terms.make(op, Ty::BOOLEAN, args);
    } else if let Some(ty) =
        named(head, "byte int long big double", &[Ty::BYTE, Ty::INT, Ty::LONG, Ty::BIG, Ty::DOUBLE])
    {
        return terms.convert(args[0], ty);
    } else if let Some(ty) = named(head, "Node? Leaf? Shape? Other?", &[NODE, LEAF, SHAPE, OTHER]) {
        return terms.instance_of(args[0], ty);
    } else if let Some(method) = named(
        head,
        "size charAt isEmpty equals twice opaque",
        &[LENGTH, CHAR_AT, IS_EMPTY, EQUALS, TWICE, OPAQUE],
    ) {
        return terms.call(method, args, Epoch::PRE);
    }
    match head {
        "!=" => terms.ne(args[0], args[1]),
        "?" => terms.ite(args[0], args[1], args[2]),
        "neg" => terms.neg(args[0]),
        "length" => terms.length(args[0]),
        "at" => terms.elem(args[0], args[1], Epoch::PRE),
        "at'" => terms.elem(args[0], args[1], Epoch::POST),
        "value" => terms.field(mock::VALUE, Some(args[0]), Epoch::PRE),
        "concat" => terms.concat(args[0], args[1]),
        "Node[]" => terms.cast(args[0], NODE.array(), false),
        "Other[]" => terms.cast(args[0], OTHER.array(), false),
        _ => panic!("no such operator: {head}"),
    }
}
