//! From terms to the nodes of a graph.
//!
//! A node is removed no later than the facts that were assumed when it was made, so it may rely on them.

use super::axioms::{Axioms, is_old, library, sees_content, static_claim};
use super::classes::Claim;
use super::encoding::{FIRST_FRESH, INFINITY, MINUS_ZERO, NAN, Named, Sort, range_of};
use super::graph::{Graph, Id, Ids, Kind, Symbol};
use super::range::Range;
use crate::limits::solver::{MAX_AXIOMS_PER_FACT, MAX_UNFOLDING_LEVELS};
use crate::logic::{Binder, Comparison, Op, Operator, Term, Terms};
use crate::types::Ty;

pub struct Lowering<'a, 'w> {
    pub graph: &'a mut Graph,
    pub axioms: &'a mut Axioms,
    pub terms: &'a mut Terms<'w>,
}

impl Lowering<'_, '_> {
    /// The node of a condition. The axioms of the terms in it are assumed.
    pub fn condition(&mut self, condition: Term) -> Id {
        let mut axioms = Vec::new();
        let id = self.term(condition, 0, &mut axioms);
        for at in 0..MAX_AXIOMS_PER_FACT {
            let Some(&(axiom, depth)) = axioms.get(at) else { break };
            let axiom = self.term(axiom, depth, &mut axioms);
            self.graph.decide(axiom, true);
            self.graph.propagate(self.terms);
        }
        id
    }

    fn term(&mut self, root: Term, depth: u32, axioms: &mut Vec<(Term, u32)>) -> Id {
        let mut stack: smallvec::SmallVec<[Term; 16]> = smallvec::smallvec![root];
        loop {
            let term = stack.pop().unwrap_or(root);
            match self.graph.node_of(term) {
                Some(id) if term == root => return id,
                Some(_) => continue,
                None => {}
            }
            let operands = operands(self.terms, term);
            let args: Option<Ids> = operands.iter().map(|&arg| self.graph.node_of(arg)).collect();
            let Some(args) = args else {
                stack.push(term);
                stack.extend(operands.iter().rev().copied());
                continue;
            };
            let id = self.node(term, &args);
            self.describe(term, id);
            self.graph.bind(term, id);
            if depth < MAX_UNFOLDING_LEVELS {
                axioms.extend(self.axioms.of(self.terms, term).map(|axiom| (axiom, depth + 1)));
            }
        }
    }

    /// Records what the form and the type of a reference say about it.
    fn describe(&mut self, term: Term, id: Id) {
        let Some(claim) = static_claim(self.terms, term) else { return };
        self.graph.claim(id, claim);
        self.graph.wake_users(self.graph[id].root);
        self.graph.narrow(id, Range::at_least(self.terms.is_non_null(term).into()));
        if is_old(self.terms, term) {
            self.graph.narrow(id, Range::at_most(FIRST_FRESH - 1));
        }
        self.graph.propagate(self.terms);
    }

    fn make(&mut self, kind: Kind, ty: Ty, args: &[Id]) -> Id {
        self.graph.make(self.terms, kind, ty, Term::NULL, args)
    }

    fn test(&mut self, kind: Kind, args: &[Id]) -> Id {
        self.make(kind, Ty::BOOLEAN, args)
    }

    fn node(&mut self, term: Term, args: &[Id]) -> Id {
        use Sort::{Boolean, Integer, Real, Reference};
        let (op, ty) = (self.terms.op(term), self.terms.ty(term));
        let sorts: smallvec::SmallVec<[Sort; 4]> =
            operands(self.terms, term).iter().map(|&arg| Sort::of(self.terms.ty(arg))).collect();
        let sort = Sort::of(ty);
        let is_uniform = |sorts: &[Sort]| sort != Sort::Other && sorts.iter().all(|&each| each == sort);
        match (op, &sorts[..]) {
            (_, []) | (Op::Fresh { .. }, _) => self.leaf(term),
            (Op::Not, [Boolean]) => self.test(Kind::Not, args),
            (Op::And, _) if is_uniform(&sorts) => self.test(Kind::And, args),
            (Op::Or, _) if is_uniform(&sorts) => self.test(Kind::Or, args),
            (Op::Ite, [Boolean, arms @ ..]) if is_uniform(arms) => self.ite(ty, args[0], args[1], args[2]),
            (Op::JavaMath | Op::Version(_), _) if is_uniform(&sorts) => args[0],
            (Op::Cast { .. }, [Reference]) if sort == Reference => args[0],
            (Op::Eq | Op::Compare(_), [Real, Real]) => self.compare_reals(op, args[0], args[1]),
            (Op::Compare(_), [Integer, Integer]) => self.compare(op, args[0], args[1]),
            (Op::Eq | Op::Same, [a, b]) if a == b && *a != Sort::Other => self.test(Kind::Eq, args),
            (Op::Equals, [Reference, Reference]) => {
                let contents = [self.content(args[0]), self.content(args[1])];
                self.test(Kind::Eq, &contents)
            }
            (Op::IsFresh, [Reference]) => {
                let first = self.graph.constant(FIRST_FRESH);
                let both = [self.application(term, args), self.test(Kind::Le, &[first, args[0]])];
                self.test(Kind::And, &both)
            }
            (_, [Reference]) => match Claim::tested_by(op) {
                Some(claim) => self.test(Kind::Test(claim), args),
                None => self.application(term, args),
            },
            (Op::Binary(operator), [Integer, Integer]) if sort == Integer => {
                self.binary(term, operator, args)
            }
            (Op::Binary(Operator::And), [Boolean, Boolean]) => self.test(Kind::And, args),
            (Op::Binary(Operator::Or), [Boolean, Boolean]) => self.test(Kind::Or, args),
            (Op::Neg | Op::Complement, [Integer]) if sort == Integer => {
                let negated = self.subtract_from(if op == Op::Neg { 0 } else { -1 }, args[0]);
                self.wrap(negated, ty)
            }
            (Op::Neg, [Real]) if sort == Real => {
                let (nan, negated) = (self.graph.constant(NAN), self.subtract_from(-1, args[0]));
                let is_nan = self.test(Kind::Eq, &[args[0], nan]);
                self.ite(ty, is_nan, nan, negated)
            }
            (Op::Convert, [Integer]) if sort == Integer => self.wrap(args[0], ty),
            (Op::Convert, [Real]) if ty == Ty::DOUBLE => args[0],
            _ => self.application(term, args),
        }
    }

    fn leaf(&mut self, term: Term) -> Id {
        let (op, ty) = (self.terms.op(term), self.terms.ty(term));
        let value = match (self.terms.as_constant(term), op) {
            (Some(constant), _) if Sort::of(ty) != Sort::Other => self.graph.names.encode(constant),
            (_, Op::Unique(_) | Op::Fresh { .. }) => self.graph.names.number(Named::Leaf(op)),
            _ => return self.graph.free(ty, range_of(ty)),
        };
        self.graph.constant(value)
    }

    fn ite(&mut self, ty: Ty, condition: Id, then: Id, otherwise: Id) -> Id {
        match self.graph.truth(condition) {
            Some(taken) => [otherwise, then][usize::from(taken)],
            None if ty.is_integral() => self.make(Kind::Ite, Ty::BIG, &[condition, then, otherwise]),
            None => self.make(Kind::Ite, ty, &[condition, then, otherwise]),
        }
    }

    fn compare(&mut self, op: Op, a: Id, b: Id) -> Id {
        let (args, is_strict) = match op {
            Op::Compare(Comparison::Le) => ([a, b], false),
            Op::Compare(Comparison::Ge) => ([b, a], false),
            Op::Compare(Comparison::Lt) => ([b, a], true),
            Op::Compare(Comparison::Gt) => ([a, b], true),
            _ => return self.test(Kind::Eq, &[a, b]),
        };
        let at_most = self.test(Kind::Le, &args);
        if is_strict { self.test(Kind::Not, &[at_most]) } else { at_most }
    }

    /// IEEE 754 compares ranks, except that the zeros are equal and NaN fails every test.
    fn compare_reals(&mut self, op: Op, a: Id, b: Id) -> Id {
        let [zero, minus_zero, infinity] = [0, MINUS_ZERO, INFINITY].map(|rank| self.graph.constant(rank));
        let [left, right] = [a, b].map(|side| {
            let is_minus_zero = self.test(Kind::Eq, &[side, minus_zero]);
            self.ite(Ty::DOUBLE, is_minus_zero, zero, side)
        });
        let [a, b] = [a, b].map(|side| self.test(Kind::Le, &[side, infinity]));
        let ranks = self.compare(op, left, right);
        self.test(Kind::And, &[ranks, a, b])
    }

    fn subtract_from(&mut self, constant: i128, id: Id) -> Id {
        let constant = self.graph.constant(constant);
        self.make(Kind::Difference, Ty::BIG, &[constant, id])
    }

    fn wrap(&mut self, exact: Id, ty: Ty) -> Id {
        match ty.range() {
            Some((min, max)) => self.wrap_bits(exact, (max - min).count_ones(), min < 0),
            None => exact,
        }
    }

    fn wrap_bits(&mut self, exact: Id, bits: u32, signed: bool) -> Id {
        let (window, range) = (Range::of_bits(bits, signed), self.graph.range(exact));
        if range.meet(window) == range {
            return exact;
        }
        self.make(Kind::Wrap { bits, signed }, Ty::BIG, &[exact])
    }

    fn binary(&mut self, term: Term, operator: Operator, args: &[Id]) -> Id {
        let ty = self.terms.ty(term);
        let mask = |at: usize| self.graph.value(args[at]).filter(|&mask| mask > 0 && mask & (mask + 1) == 0);
        let kind = match (operator, mask(0), mask(1)) {
            (Operator::Add, ..) => Kind::Sum,
            (Operator::Sub, ..) => Kind::Difference,
            (Operator::Mul, ..) => Kind::Product,
            (Operator::Div, ..) => return self.division(term, Kind::Quotient, args),
            (Operator::Rem, ..) => return self.division(term, Kind::Remainder, args),
            (Operator::And, _, Some(mask)) => return self.wrap_bits(args[0], mask.count_ones(), false),
            (Operator::And, Some(mask), _) => return self.wrap_bits(args[1], mask.count_ones(), false),
            (Operator::And | Operator::Or | Operator::Xor, ..) => Kind::Bitwise(operator),
            _ if matches!(ty, Ty::INT | Ty::LONG) => return self.shift(operator, ty, args[0], args[1]),
            _ => return self.application(term, args),
        };
        let exact = self.make(kind, Ty::BIG, args);
        self.wrap(exact, ty)
    }

    /// Division by zero gives some unknown value.
    fn division(&mut self, term: Term, kind: Kind, args: &[Id]) -> Id {
        let (ty, zero) = (self.terms.ty(term), self.graph.constant(0));
        let exact = self.make(kind, Ty::BIG, args);
        let (result, is_zero) = (self.wrap(exact, ty), self.test(Kind::Eq, &[args[1], zero]));
        if self.graph.truth(is_zero) == Some(false) {
            return result;
        }
        let unknown = self.application(term, args);
        self.ite(ty, is_zero, unknown, result)
    }

    fn shift(&mut self, operator: Operator, ty: Ty, operand: Id, distance: Id) -> Id {
        let width: u32 = if ty == Ty::LONG { 64 } else { 32 };
        let distance = self.wrap_bits(distance, width.ilog2(), false);
        let operand = self.wrap_bits(operand, width, operator != Operator::Ushr);
        let exact = match (operator, self.graph.value(distance)) {
            (Operator::Shl, Some(distance)) => {
                let factor = self.graph.constant(1 << distance);
                self.make(Kind::Product, Ty::BIG, &[operand, factor])
            }
            (Operator::Shl, None) => self.make(Kind::Shl, Ty::BIG, &[operand, distance]),
            _ => self.make(Kind::Shr, Ty::BIG, &[operand, distance]),
        };
        self.wrap(exact, ty)
    }

    fn content(&mut self, object: Id) -> Id {
        self.make(Kind::Apply(Symbol::Content), Ty::NULL, &[object])
    }

    fn text_length(&mut self, content: Id) -> Id {
        self.make(Kind::Apply(Symbol::TextLength), Ty::INT, &[content])
    }

    fn application(&mut self, term: Term, args: &[Id]) -> Id {
        let (op, ty) = (self.terms.op(term), self.terms.ty(term));
        let mut args: Ids = args.into();
        // The body of a `\let` has a value only once its names have theirs.
        let mut sorts = (op != Op::Let).then_some(0u32);
        for (at, id) in args.iter_mut().enumerate() {
            let arg = self.terms.arg(term, at);
            let sort = Sort::of(self.terms.ty(arg));
            sorts = sorts
                .filter(|_| sort != Sort::Other)
                .and_then(|code| code.checked_mul(4))
                .map(|code| code + sort as u32);
            if sees_content(self.terms, term, arg) {
                *id = self.content(*id);
            }
        }
        let Some(sorts) = sorts else { return self.graph.free(ty, range_of(ty)) };
        let symbol = match op {
            Op::Quantified(..) => Symbol::Quantified(op, self.terms.arg(term, 2), self.terms.arg(term, 3)),
            Op::Call(..) if library(self.terms, term) == Some(("String", "length")) => Symbol::TextLength,
            // Arrays of different static types may be one array.
            Op::Elem(_) if ty.is_reference() => Symbol::Head(op, Ty::NULL, sorts),
            _ => Symbol::Head(op, ty, sorts),
        };
        let id = self.graph.make(self.terms, Kind::Apply(symbol), ty, term, &args);
        match op {
            Op::Length => self.graph.narrow(id, Range::at_least(0)),
            Op::Quantified(Binder::Count, _) => self.graph.narrow(id, Range::new(0, 1 << 32)),
            Op::Concat => self.add_lengths(id, args[0], args[1]),
            _ => {}
        }
        id
    }

    /// The length of a concatenation is the sum, if there can be such a string.
    fn add_lengths(&mut self, whole: Id, left: Id, right: Id) {
        let whole = self.content(whole);
        let [whole, left, right] = [whole, left, right].map(|content| self.text_length(content));
        let (sum, longest) =
            (self.make(Kind::Sum, Ty::BIG, &[left, right]), self.graph.constant(i32::MAX.into()));
        let fits = self.test(Kind::Le, &[sum, longest]);
        let length = self.ite(Ty::INT, fits, sum, longest);
        self.graph.merge(whole, length);
    }
}

/// The arguments that have a value of their own: not the inside of a quantifier.
pub fn operands<'t>(terms: &'t Terms<'_>, term: Term) -> &'t [Term] {
    let args = terms.args(term);
    if matches!(terms.op(term), Op::Quantified(..)) { &args[..2] } else { args }
}
