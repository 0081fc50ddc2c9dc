//! Combines the comparisons of one integer: `a >= b` and `a <= b` are `a == b`, three values in a row
//! are a range, and a range is written in order, as `'0' <= c && c <= '9'`.
//!
//! A combined test takes the place of the first of its parts, which evaluated the same terms.

use super::decision::grouped;
use crate::limits::tidying::MAX_CLAUSES_IMPLIED_BY_EACH_OTHER;
use crate::logic::{Comparison, Effort, Op, Term, Terms};
use crate::tidy::Part;
use crate::tidy::intervals::{Membership, Order, Values, membership};
use crate::tidy::prover::Prover;
use crate::tidy::walk::{Rule, Walk, rebuilt};
use crate::tidy::wording::{Wording, range};
use crate::types::Ty;

/// An operand of `&&` or `||`, with the number of the clause that it belongs to.
type Operand = (usize, Term);

pub(super) fn write(prover: &mut Prover<'_, '_>, context: &[Term], clauses: &[Term], _: Part) -> Vec<Term> {
    let mut operands: Vec<Operand> = Vec::new();
    let mut rule = Ranges;
    let mut walk = Walk::new(&mut rule, context);
    for (number, &clause) in clauses.iter().enumerate() {
        let new = walk.keeping_shared(prover, clause);
        operands.extend(prover.terms.conjuncts(new).into_iter().map(|part| (number, part)));
        walk.assume(prover, clause, true);
    }
    let mut operands = combined(prover.terms, Op::And, operands);
    for index in 1..operands.len() {
        // The tests in between must not need the earlier one as a guard.
        for earlier in (0..index).rev().take(MAX_CLAUSES_IMPLIED_BY_EACH_OTHER) {
            if let Some(strict) = made_strict(prover, operands[earlier].1, operands[index].1) {
                (operands[earlier].1, operands[index].1) = (Term::TRUE, strict);
            }
            if !prover.is_simple_test(operands[earlier].1) {
                break;
            }
        }
    }
    let clause = |parts: &[Operand]| prover.terms.and(&parts.iter().map(|part| part.1).collect::<Vec<_>>());
    operands.chunk_by(|a, b| a.0 == b.0).map(clause).filter(|&clause| clause != Term::TRUE).collect()
}

struct Ranges;

impl Rule for Ranges {
    fn enters(&mut self, prover: &mut Prover<'_, '_>, term: Term) -> bool {
        !prover.terms.args(term).is_empty()
    }

    fn apply(
        &mut self,
        prover: &mut Prover<'_, '_>,
        facts: &[Term],
        term: Term,
        args: &[Term],
    ) -> Option<Term> {
        let new = rebuilt(prover, term, args);
        let terms = &mut *prover.terms;
        Some(match terms.op(new) {
            _ if compares_booleans(terms, term) => as_values(terms, new),
            op @ (Op::And | Op::Or) => {
                let operands = combined(terms, op, terms.args(new).iter().map(|&arg| (0, arg)).collect());
                terms.make(op, Ty::BOOLEAN, &operands.iter().map(|operand| operand.1).collect::<Vec<_>>())
            }
            Op::Ite => as_values(terms, new),
            Op::Compare(comparison) => with_constant(prover, facts, comparison, new).unwrap_or(new),
            _ => new,
        })
    }
}

/// Whether a condition is `p == q` or `p != q` for two conditions.
fn compares_booleans(terms: &Terms<'_>, condition: Term) -> bool {
    let (atom, _) = terms.literal(condition);
    terms.op(atom) == Op::Eq && terms.ty(terms.arg(atom, 0)) == Ty::BOOLEAN
}

/// A condition as a list of the values that it allows or excludes, if it tests one integer against constants.
fn as_values(terms: &mut Terms<'_>, condition: Term) -> Term {
    membership(terms, condition).map_or(condition, |Membership { subject, values, constants }| {
        Wording::new(terms, subject, &constants).shortest(terms, values).0
    })
}

/// A comparison with its constant on the right. That a length or a size is at most 0 says that it is 0.
fn with_constant(
    prover: &mut Prover<'_, '_>,
    facts: &[Term],
    comparison: Comparison,
    test: Term,
) -> Option<Term> {
    let terms = &mut *prover.terms;
    let (left, right) = (terms.arg(test, 0), terms.arg(test, 1));
    let (subject, comparison, constant) = if terms.as_int(left).is_some() {
        (right, comparison.mirrored(), left)
    } else {
        (left, comparison, right)
    };
    let is_empty = matches!((comparison, terms.as_int(constant)?), (Comparison::Le, 0) | (Comparison::Lt, 1));
    if is_empty && matches!(terms.op(subject), Op::Length | Op::Call(..) | Op::Field(..)) {
        let zero = terms.number(0, terms.ty(subject));
        let is_size = terms.le(zero, subject);
        if prover.proves(facts, is_size, Effort::Quick) {
            return Some(prover.terms.eq(subject, zero));
        }
    }
    Some(prover.terms.compare(comparison, subject, constant))
}

/// `n < 0 || n > a.length`, for `n != a.length` and then `n < 0 || n >= a.length`.
fn made_strict(prover: &mut Prover<'_, '_>, differ: Term, either: Term) -> Option<Term> {
    if prover.terms.op(either) != Op::Or {
        return None;
    }
    let pair =
        Order::of(prover.terms, differ).filter(|order| order.allowed == Order::LESS | Order::GREATER)?;
    let mut disjuncts = prover.terms.args(either).to_vec();
    for disjunct in &mut disjuncts {
        let is_of_pair = |order: &Order| order.seen_from(pair.left).is_some_and(|it| it.right == pair.right);
        match Order::of(prover.terms, *disjunct).filter(is_of_pair) {
            Some(order) => {
                *disjunct = Order { allowed: order.allowed & pair.allowed, ..order }.term(prover.terms)
            }
            None if prover.is_simple_test(*disjunct)
                && prover.proves(&[*disjunct], differ, Effort::Quick) => {}
            None => return None,
        }
    }
    Some(prover.terms.or(&disjuncts))
}

fn combined(terms: &mut Terms<'_>, op: Op, operands: Vec<Operand>) -> Vec<Operand> {
    if operands.len() < 2 {
        return operands;
    }
    let operands = combine_constants(terms, op, operands);
    let mut operands = combine_orders(terms, op, operands);
    if op == Op::And {
        name_the_last_constant(terms, &mut operands);
        put_ranges_in_order(terms, &mut operands);
    }
    operands
}

/// Combines the tests of one subject against constants, where that takes fewer comparisons or less nesting.
fn combine_constants(terms: &mut Terms<'_>, op: Op, operands: Vec<Operand>) -> Vec<Operand> {
    let tests = operands.iter().enumerate().filter_map(|(index, operand)| {
        membership(terms, operand.1).map(|test| (test.subject, (index, test)))
    });
    let mut parts: Vec<Vec<Term>> = operands.iter().map(|operand| vec![operand.1]).collect();
    for group in grouped(tests).into_iter().filter(|group| group.len() > 1) {
        let (places, tests): (Vec<usize>, Vec<Membership>) = group.into_iter().unzip();
        let (subject, quorum) = (tests[0].subject, if op == Op::And { tests.len() } else { 1 });
        let constants: Vec<Term> = tests.iter().flat_map(|test| test.constants.iter().copied()).collect();
        let values = Values::combine(&tests.into_iter().map(|test| test.values).collect::<Vec<_>>(), quorum);
        let (test, count) = Wording::new(terms, subject, &constants).shortest(terms, values);
        let is_junction = |term: Term| matches!(terms.op(term), Op::And | Op::Or);
        let is_nested = |&place: &usize| terms.args(operands[place].1).iter().any(|&arg| is_junction(arg));
        if count < constants.len() + usize::from(places.iter().any(is_nested)) {
            places.iter().for_each(|&place| parts[place].clear());
            parts[places[0]] = if terms.op(test) == op { terms.args(test).to_vec() } else { vec![test] };
        }
    }
    let numbered =
        |(operand, parts): (Operand, Vec<Term>)| parts.into_iter().map(move |part| (operand.0, part));
    operands.into_iter().zip(parts).flat_map(numbered).collect()
}

/// Combines the tests of one pair of integers against each other.
fn combine_orders(terms: &mut Terms<'_>, op: Op, mut operands: Vec<Operand>) -> Vec<Operand> {
    let orders = operands.iter().enumerate().filter_map(|(index, operand)| {
        let order = Order::of(terms, operand.1)?;
        Some(((order.left.min(order.right), order.left.max(order.right)), (index, order)))
    });
    let neutral = terms.boolean(op == Op::And);
    for group in grouped(orders).into_iter().filter(|group| group.len() > 1) {
        let (first, mut all) = group[0];
        for &(index, order) in &group[1..] {
            let Some(Order { allowed, .. }) = order.seen_from(all.left) else { continue };
            all.allowed = if op == Op::And { all.allowed & allowed } else { all.allowed | allowed };
            operands[index].1 = neutral;
        }
        operands[first].1 = all.term(terms);
    }
    operands.retain(|operand| operand.1 != neutral);
    operands
}

/// `c == BLUE`, for tests that `c` is none of its enum's other constants.
fn name_the_last_constant(terms: &mut Terms<'_>, operands: &mut Vec<Operand>) {
    let denials = operands.iter().enumerate().filter_map(|(index, operand)| {
        let (atom, holds) = terms.literal(operand.1);
        let (Op::Eq, &[subject, constant]) = (terms.op(atom), terms.args(atom)) else { return None };
        let Op::Unique(field) = terms.op(constant) else { return None };
        (!holds && terms.is_non_null(subject)).then_some((subject, (index, subject, field)))
    });
    for group in grouped(denials).into_iter().filter(|group| group.len() > 1) {
        let (first, subject, _) = group[0];
        let mut left = terms.world.enum_constants(terms.ty(subject)).unwrap_or_default();
        left.retain(|&field| group.iter().all(|denial| denial.2 != field));
        if let [last] = left[..] {
            group.iter().for_each(|denial| operands[denial.0].1 = Term::TRUE);
            let last = terms.leaf(Op::Unique(last), terms.ty(subject), false);
            operands[first].1 = terms.eq(subject, last);
        }
    }
    operands.retain(|operand| operand.1 != Term::TRUE);
}

/// Writes two neighbours that bound one integer from both sides as `low <= x && x < high`, in one clause.
fn put_ranges_in_order(terms: &mut Terms<'_>, operands: &mut [Operand]) {
    let mut index = 1;
    while index < operands.len() {
        let Some(range) = range(terms, operands[index - 1].1, operands[index].1) else {
            index += 1;
            continue;
        };
        let number = operands[index - 1].0;
        operands[index - 1..=index].copy_from_slice(&range.map(|bound| (number, bound)));
        index += 2;
    }
}
