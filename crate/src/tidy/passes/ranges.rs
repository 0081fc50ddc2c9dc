//! Combines the comparisons of one integer: `a >= b` and `a <= b` are `a == b`, three values in a row
//! are a range, and a range is written in order, as `'0' <= c && c <= '9'`.
//!
//! A combined test takes the place of the first of its parts, which evaluated the same terms.

use super::decision::grouped;
use crate::logic::{Comparison, Has, Memo, Op, Term, Terms};
use crate::tidy::Part;
use crate::tidy::intervals::{Membership, Order, Values, membership};
use crate::tidy::prover::Prover;
use crate::types::{Spelling, Ty};

/// An operand of `&&` or `||`, with the number of the clause that it belongs to.
type Operand = (usize, Term);

pub(super) fn write(prover: &mut Prover<'_, '_>, _context: &[Term], clauses: &[Term], _: Part) -> Vec<Term> {
    let mut memo = Memo::default();
    let mut operands: Vec<Operand> = Vec::new();
    for (number, &clause) in clauses.iter().enumerate() {
        let is_simple = prover.is_simple_test(clause);
        let clause =
            if is_simple { clause } else { prover.terms.rewrite(clause, &mut memo, &mut within_junction) };
        operands.extend(prover.terms.conjuncts(clause).into_iter().map(|part| (number, part)));
    }
    let operands = combined(prover.terms, Op::And, operands);
    let clause = |parts: &[Operand]| prover.terms.and(&parts.iter().map(|part| part.1).collect::<Vec<_>>());
    operands.chunk_by(|a, b| a.0 == b.0).map(clause).collect()
}

fn within_junction(terms: &mut Terms<'_>, term: Term, args: &[Term]) -> Option<Term> {
    let op = Some(terms.op(term)).filter(|op| matches!(op, Op::And | Op::Or))?;
    let operands = combined(terms, op, args.iter().map(|&arg| (0, arg)).collect());
    Some(terms.make(op, Ty::BOOLEAN, &operands.iter().map(|operand| operand.1).collect::<Vec<_>>()))
}

fn combined(terms: &mut Terms<'_>, op: Op, operands: Vec<Operand>) -> Vec<Operand> {
    if operands.len() < 2 {
        return operands;
    }
    let operands = combine_constants(terms, op, operands);
    let mut operands = combine_orders(terms, op, operands);
    if op == Op::And {
        put_ranges_in_order(terms, &mut operands);
    }
    operands
}

/// Combines the tests of one subject against constants, where that takes fewer comparisons.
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
        if count < constants.len() {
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

fn range(terms: &mut Terms<'_>, first: Term, second: Term) -> Option<[Term; 2]> {
    // A negation that is still here was left on purpose.
    let order = |test| Order::of(terms, test).filter(|_| matches!(terms.op(test), Op::Compare(_)));
    let (a, b) = (order(first)?, order(second)?);
    let is_subject = |&side: &Term| terms.as_int(side).is_none() && (side == b.left || side == b.right);
    let subject = [a.left, a.right].into_iter().find(is_subject)?;
    let (a, b) = (a.seen_from(subject)?, b.seen_from(subject)?);
    let is_lower = |order: Order| order.allowed & Order::LESS == 0;
    let (lower, upper) = match (is_lower(a), is_lower(b)) {
        (true, false) => (a, b),
        (false, true) if !terms.has(b.right, Has::PARTIAL) => (b, a),
        _ => return None,
    };
    Some([lower.seen_from(lower.right)?.term(terms), upper.term(terms)])
}

/// Writes sets of values with the constants that the programmer used.
struct Wording {
    subject: Term,
    /// The least and greatest value that the subject can have.
    bounds: (i128, i128),
    /// By value; with each its rank in the order of use.
    constants: Vec<(i128, usize, Term)>,
}

impl Wording {
    fn new(terms: &Terms<'_>, subject: Term, constants: &[Term]) -> Wording {
        let ranked =
            constants.iter().enumerate().filter_map(|(rank, &term)| Some((terms.as_int(term)?, rank, term)));
        let mut constants: Vec<_> = ranked.collect();
        constants.sort_unstable_by_key(|constant| (constant.0, constant.1));
        constants.dedup_by_key(|constant| constant.0);
        Wording { subject, bounds: terms.bounds(subject), constants }
    }

    /// The test for these values, as the runs that it allows or those that it bars; and its comparisons.
    fn shortest(&self, terms: &mut Terms<'_>, values: Values) -> (Term, usize) {
        let possible = Values::between(self.bounds.0, self.bounds.1);
        let [allowed, barred] =
            [(values.clone(), true), (values.complement(), false)].map(|(values, inside)| {
                let runs = Values::combine(&[values, possible.clone()], 2).runs();
                let tests: Vec<Vec<Term>> =
                    runs.into_iter().flat_map(|run| self.run(terms, run, inside)).collect();
                let (inner, outer) = if inside { (Op::And, Op::Or) } else { (Op::Or, Op::And) };
                let each: Vec<Term> = tests.iter().map(|test| terms.make(inner, Ty::BOOLEAN, test)).collect();
                (terms.make(outer, Ty::BOOLEAN, &each), tests.iter().map(Vec::len).sum())
            });
        // `x == 0` says more plainly than `x <= 0` that a length has one value.
        if barred.1 < allowed.1 { barred } else { allowed }
    }

    /// Tests that the subject is `inside` a run, or outside it: one for a range, or one for each value.
    fn run(&self, terms: &mut Terms<'_>, (least, most): (i128, i128), inside: bool) -> Vec<Vec<Term>> {
        let used = &self.constants[self.constants.partition_point(|constant| constant.0 < least)..];
        let used = &used[..used.partition_point(|constant| constant.0 <= most)];
        let is_named = |term| matches!(terms.spelled(term), Some((_, Spelling::Named(_))));
        let is_listed = most.checked_sub(least).is_some_and(|width| width + 1 == used.len() as i128);
        let points: Vec<Term> = match used {
            // The order of named constants is no part of their meaning, so they make no range.
            _ if is_listed && (used.len() <= 2 || used.iter().any(|constant| is_named(constant.2))) => {
                used.iter().map(|constant| constant.2).collect()
            }
            _ if least == most => vec![self.constant(terms, least)],
            _ => {
                let lower = (least > self.bounds.0).then(|| self.bound(terms, least, Comparison::Ge, inside));
                let upper = (most < self.bounds.1).then(|| self.bound(terms, most, Comparison::Le, inside));
                let both: Vec<Term> = lower.into_iter().chain(upper).collect();
                let ordered = if inside && both.len() == 2 { range(terms, both[0], both[1]) } else { None };
                return vec![ordered.map_or(both, Vec::from)];
            }
        };
        let test =
            |point| vec![if inside { terms.eq(self.subject, point) } else { terms.ne(self.subject, point) }];
        points.into_iter().map(test).collect()
    }

    /// `subject >= value` or `subject <= value`, or the negation; strict if that uses a constant at hand.
    fn bound(&self, terms: &mut Terms<'_>, value: i128, comparison: Comparison, holds: bool) -> Term {
        let (beyond, strict) = if comparison == Comparison::Ge {
            (value - 1, Comparison::Gt)
        } else {
            (value + 1, Comparison::Lt)
        };
        let (comparison, constant) = match (self.find(value), self.find(beyond)) {
            (None, Some(constant)) => (strict, constant),
            _ => (comparison, self.constant(terms, value)),
        };
        terms.compare(if holds { comparison } else { comparison.opposite() }, self.subject, constant)
    }

    fn find(&self, value: i128) -> Option<Term> {
        let index = self.constants.binary_search_by_key(&value, |constant| constant.0).ok()?;
        Some(self.constants[index].2)
    }

    fn constant(&self, terms: &mut Terms<'_>, value: i128) -> Term {
        self.find(value).unwrap_or_else(|| terms.number(value, terms.ty(self.subject)))
    }
}
