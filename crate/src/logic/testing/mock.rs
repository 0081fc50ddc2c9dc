//! A `World` with a few classes, fields and functions.
//!
//! ```java
//! interface Shape {}
//! enum Color { RED, GREEN, BLUE }
//! class Node {
//!     int value; boolean flag; /*@ nullable */ Node next; int[] data; static int total;
//!     int twice(int x) { return value + 2 * x; }
//!     native int opaque(int x);
//! }
//! final class Leaf extends Node implements Shape {}
//! class Other {}
//! ```

use std::sync::LazyLock;

use crate::logic::{Definition, Epoch, FieldFacts, FunctionFacts, Op, Operator, Term, Terms, World};
use crate::types::{Base, ClassId, FieldId, Hierarchy, MethodId, Ty};

pub const OBJECT: Ty = Ty::class(ClassId(0));
pub const STRING: Ty = Ty::class(ClassId(1));
pub const INTEGER: Ty = Ty::class(ClassId(2));
pub const NODE: Ty = Ty::class(ClassId(3));
pub const LEAF: Ty = Ty::class(ClassId(4));
pub const SHAPE: Ty = Ty::class(ClassId(5));
pub const COLOR: Ty = Ty::class(ClassId(6));
pub const OTHER: Ty = Ty::class(ClassId(7));
pub const INTS: Ty = Ty { base: Base::Int, dims: 1 };

pub const VALUE: FieldId = FieldId(0);
pub const FLAG: FieldId = FieldId(1);
pub const NEXT: FieldId = FieldId(2);
pub const DATA: FieldId = FieldId(3);
pub const TOTAL: FieldId = FieldId(4);
pub const COLORS: [FieldId; 3] = [FieldId(5), FieldId(6), FieldId(7)];

pub const LENGTH: MethodId = MethodId(0);
pub const CHAR_AT: MethodId = MethodId(1);
pub const IS_EMPTY: MethodId = MethodId(2);
pub const EQUALS: MethodId = MethodId(3);
pub const TWICE: MethodId = MethodId(4);
pub const OPAQUE: MethodId = MethodId(5);

/// Use as `Terms::new(&Mock)`.
pub struct Mock;

impl Hierarchy for Mock {
    fn is_subtype(&self, sub: Ty, sup: Ty) -> bool {
        let is_extreme = sub.is_reference() && sup.is_reference() && (sub == Ty::NULL || sup == OBJECT);
        sub == sup || is_extreme || (sub == LEAF && matches!(sup, NODE | SHAPE))
    }

    fn may_overlap(&self, a: Ty, b: Ty) -> bool {
        let may_implement = |class, interface| interface == SHAPE && !self.is_leaf(class);
        self.is_subtype(a, b) || self.is_subtype(b, a) || may_implement(a, b) || may_implement(b, a)
    }

    fn is_instance(&self, exact: Ty, ty: Ty) -> Option<bool> {
        Some(self.is_subtype(exact, ty))
    }

    fn is_leaf(&self, ty: Ty) -> bool {
        matches!(ty, STRING | INTEGER | LEAF | COLOR | INTS)
    }

    fn common_supertype(&self, a: Ty, b: Ty) -> Ty {
        [a, b].into_iter().find(|&ty| self.is_subtype(a, ty) && self.is_subtype(b, ty)).unwrap_or(OBJECT)
    }

    fn string(&self) -> Ty {
        STRING
    }
}

impl World for Mock {
    fn types(&self) -> &dyn Hierarchy {
        self
    }

    fn field(&self, field: FieldId) -> FieldFacts {
        let (ty, owner) = match field {
            VALUE | TOTAL => (Ty::INT, NODE),
            FLAG => (Ty::BOOLEAN, NODE),
            NEXT => (NODE, NODE),
            DATA => (INTS, NODE),
            _ => (COLOR, COLOR),
        };
        FieldFacts { starts_at_zero: true, ty, owner, nullable: field == NEXT, is_final: ty == COLOR }
    }

    fn function(&self, method: MethodId) -> FunctionFacts<'_> {
        let (returns, name) = match method {
            LENGTH => (Ty::INT, Some("length")),
            CHAR_AT => (Ty::CHAR, Some("charAt")),
            IS_EMPTY => (Ty::BOOLEAN, Some("isEmpty")),
            EQUALS => (Ty::BOOLEAN, Some("equals")),
            _ => (Ty::INT, None),
        };
        let library = name.map(|name| ("String", name));
        FunctionFacts { returns, nullable: false, stateless: name.is_some(), by_value: false, library }
    }

    fn definition(&self, method: MethodId) -> Option<&Definition> {
        static DEFINITIONS: LazyLock<[Definition; 6]> =
            LazyLock::new(|| [LENGTH, CHAR_AT, IS_EMPTY, EQUALS, TWICE, OPAQUE].map(define));
        DEFINITIONS.get(method.0 as usize)
    }

    fn enum_constants(&self, ty: Ty) -> Option<Vec<FieldId>> {
        (ty == COLOR).then(|| COLORS.to_vec())
    }
}

fn define(method: MethodId) -> Definition {
    let mut terms = Terms::new(&Mock);
    let facts = Mock.function(method);
    let receiver = terms.leaf(Op::Param(0), if facts.stateless { STRING } else { NODE }, true);
    let argument = terms.leaf(Op::Param(1), Ty::INT, false);
    let result = terms.leaf(Op::Result, facts.returns, false);
    let (zero, length) = (terms.int(0), terms.call(LENGTH, &[receiver], Epoch::PRE));
    let mut defined = vec![terms.not_null(receiver)];
    let fact = match method {
        LENGTH => terms.le(zero, result),
        CHAR_AT => {
            defined.push(terms.within(zero, argument, length));
            Term::TRUE
        }
        IS_EMPTY => {
            let is_empty = terms.eq(length, zero);
            terms.eq(result, is_empty)
        }
        TWICE => {
            let (two, value) = (terms.int(2), terms.field(VALUE, Some(receiver), Epoch::PRE));
            let doubled = terms.binary(Operator::Mul, two, argument);
            let sum = terms.add(value, doubled);
            terms.eq(result, sum)
        }
        _ => Term::TRUE,
    };
    let defined = terms.and(&defined);
    Definition { may_return_elsewhere: false, store: terms.into_store(), defined, fact }
}
