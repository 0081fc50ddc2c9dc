//! Sets of an integer's values as conditions, worded as a person would.

use super::intervals::{Order, Values};
use crate::limits::tidying::MAX_VALUES_LISTED_SINGLY;
use crate::logic::{Comparison, Has, Op, Term, Terms};
use crate::types::{Spelling, Ty};

/// Two comparisons that bound one integer from both sides, as `low <= x` and `x < high`.
pub(super) fn range(terms: &mut Terms<'_>, first: Term, second: Term) -> Option<[Term; 2]> {
    // A negation that is still here was left on purpose.
    let order = |test| Order::of(terms, test).filter(|_| matches!(terms.op(test), Op::Compare(_)));
    let (a, b) = (order(first)?, order(second)?);
    let is_subject = |&side: &Term| terms.as_int(side).is_none() && (side == b.left || side == b.right);
    let subject = [a.left, a.right].into_iter().find(is_subject)?;
    // `c > 0` and `a + b > c` are two tests, and no range of `c`.
    let is_about_another = |order: Order| order.right == subject && terms.as_int(order.left).is_none();
    if [a, b].into_iter().any(|order| is_about_another(order) && order.allowed & Order::LESS == 0) {
        return None;
    }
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
pub(super) struct Wording {
    subject: Term,
    /// The least and greatest value that the subject can have.
    bounds: (i128, i128),
    /// By value; with each its rank in the order of use.
    constants: Vec<(i128, usize, Term)>,
}

impl Wording {
    pub fn new(terms: &Terms<'_>, subject: Term, constants: &[Term]) -> Wording {
        let ranked =
            constants.iter().enumerate().filter_map(|(rank, &term)| Some((terms.as_int(term)?, rank, term)));
        let mut constants: Vec<_> = ranked.collect();
        constants.sort_unstable_by_key(|constant| (constant.0, constant.1));
        constants.dedup_by_key(|constant| constant.0);
        Wording { subject, bounds: terms.bounds(subject), constants }
    }

    /// The shorter test for these values, by the intervals that it allows or by those that it excludes; and
    /// how many comparisons it has.
    pub fn shortest(&self, terms: &mut Terms<'_>, values: Values) -> (Term, usize) {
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

    /// Tests that the subject is `inside` an interval, or outside it: one for the range, or one for each
    /// value.
    fn run(&self, terms: &mut Terms<'_>, (least, most): (i128, i128), inside: bool) -> Vec<Vec<Term>> {
        let used = &self.constants[self.constants.partition_point(|constant| constant.0 < least)..];
        let used = &used[..used.partition_point(|constant| constant.0 <= most)];
        let is_named = |term| matches!(terms.spelled(term), Some((_, Spelling::Named(_))));
        let is_listed = most.checked_sub(least).is_some_and(|width| width + 1 == used.len() as i128);
        let points: Vec<Term> = match used {
            // The order of named constants is no part of their meaning, so they make no range.
            _ if is_listed
                && (used.len() <= MAX_VALUES_LISTED_SINGLY
                    || used.iter().any(|constant| is_named(constant.2))) =>
            {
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

    /// `subject >= value` or `subject <= value`, or the negation. It uses `>` or `<` if the code has the
    /// constant for that.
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
