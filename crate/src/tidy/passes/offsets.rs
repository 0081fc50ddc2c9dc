//! Moves small constants across comparisons: `0 <= n - 1 && n - 1 < a.length` is `0 < n && n <= a.length`.
//!
//! That is not true of each comparison alone, since `n - 1` may overflow. So the clause is rewritten as if
//! nothing did, and the result is kept only if the solver proves it equivalent.
//!
//! The sums in a row of bounds such as `i < n && i + 1 < n && i + 2 < n` become unbounded ones. They read the same,
//! but the last bound then implies the others.

use super::decision::grouped;
use crate::limits::tidying::MAX_WORDS_PER_OFFSETS_CLAUSE;
use crate::logic::{Comparison, Effort, Memo, Op, Term, Terms};
use crate::tidy::Part;
use crate::tidy::prover::Prover;
use crate::tidy::walk::{Rule, Walk};
use crate::types::{Spelling, Ty};

pub(super) fn remove(prover: &mut Prover<'_, '_>, context: &[Term], clauses: &[Term], _: Part) -> Vec<Term> {
    let mut facts = context.to_vec();
    for &clause in clauses {
        let is_worth_a_look =
            !prover.is_simple_test(clause) && prover.size(clause) <= MAX_WORDS_PER_OFFSETS_CLAUSE;
        let new = is_worth_a_look.then(|| reworded(prover.terms, clause)).flatten().filter(|&new| {
            let same = prover.terms.eq(clause, new);
            // A comparison may be the guard of a later operand, which needs it for just the values that overflow.
            prover.proves(&facts, same, Effort::Full) && prover.is_defined(&facts, new)
        });
        facts.push(new.unwrap_or(clause));
    }
    let clauses = facts.split_off(context.len());
    let mut rule = ExactSums { rows: rows_of_bounds(prover.terms, &clauses) };
    if rule.rows.is_empty() {
        return clauses;
    }
    let mut walk = Walk::new(&mut rule, context);
    let exact = |clause: Term| {
        let new = walk.keeping_shared(prover, clause);
        walk.assume(prover, new, true);
        new
    };
    clauses.into_iter().map(exact).collect()
}

/// `base`, `limit` and `amount`, for a comparison of `base + amount` with `limit`.
fn bound(terms: &Terms<'_>, test: Term) -> Option<((Term, Term), i128)> {
    let (Op::Compare(_), &[sum, limit]) = (terms.op(test), terms.args(test)) else { return None };
    let (base, amount) = split(terms, sum)?;
    (terms.ty(sum) != Ty::BIG && terms.as_int(base).is_none()).then_some(((base, limit), amount))
}

/// The bases and limits that are compared at more than one offset.
fn rows_of_bounds(terms: &Terms<'_>, clauses: &[Term]) -> Vec<(Term, Term)> {
    let parts = terms.subterms(clauses, |part| terms.ty(part) == Ty::BOOLEAN);
    let bounds = parts.into_iter().filter_map(|part| bound(terms, part)).map(|bound| (bound.0, bound));
    let rows = grouped(bounds).into_iter().filter(|row| row.iter().any(|bound| bound.1 != row[0].1));
    rows.map(|row| row[0].0).collect()
}

/// Makes the sums in these rows of bounds unbounded, where they do not overflow.
struct ExactSums {
    rows: Vec<(Term, Term)>,
}

impl Rule for ExactSums {
    fn enters(&mut self, prover: &mut Prover<'_, '_>, term: Term) -> bool {
        matches!(prover.terms.op(term), Op::And | Op::Or | Op::Not | Op::Compare(_))
    }

    fn apply(&mut self, prover: &mut Prover<'_, '_>, facts: &[Term], test: Term, _: &[Term]) -> Option<Term> {
        let terms = &mut *prover.terms;
        let ((base, limit), amount) =
            bound(terms, test).filter(|it| it.1 != 0 && self.rows.contains(&it.0))?;
        let [exact, limit] = [base, limit].map(|side| terms.big(side));
        let exact = terms.offset(exact, amount);
        let fits = terms.fits(exact, terms.ty(terms.arg(test, 0)));
        let new = terms.make(terms.op(test), Ty::BOOLEAN, &[exact, limit]);
        prover.proves(facts, fits, Effort::Quick).then_some(new)
    }
}

/// The clause with exact sums in its comparisons, if that lets some constant go.
fn reworded(terms: &mut Terms<'_>, clause: Term) -> Option<Term> {
    // A value that is chosen by a test is likely to stand in other clauses too, and must stay the same term.
    let is_choice = |&sub: &Term| terms.op(sub) == Op::Ite && terms.ty(sub) != Ty::BOOLEAN;
    let mut kept: Memo =
        terms.subterms(&[clause], |_| true).into_iter().filter(is_choice).map(|sub| (sub, sub)).collect();
    let mut is_shorter = false;
    let new = terms.rewrite(clause, &mut kept, &mut |terms, term, args| {
        let Op::Compare(comparison) = terms.op(term) else { return None };
        let [(left, a), (right, b)] = [split(terms, args[0])?, split(terms, args[1])?];
        if a == 0 && b == 0 {
            return None;
        }
        let without = without_offset(terms, comparison, left, a.checked_sub(b)?, right);
        is_shorter |= without.is_some();
        without.or_else(|| {
            let [left, right] = [(left, a), (right, b)].map(|(base, amount)| {
                let base = terms.big(base);
                terms.offset(base, amount)
            });
            Some(terms.compare(comparison, left, right))
        })
    });
    is_shorter.then_some(new)
}

/// An integer as `base + amount`. A constant with a name or a spelling of its own stays in the base.
fn split(terms: &Terms<'_>, term: Term) -> Option<(Term, i128)> {
    let (base, amount) = terms.split_offset(term);
    let is_movable = amount != 0 && is_plain(terms, terms.arg(term, 1));
    terms.ty(term).is_integral().then_some(if is_movable { (base, amount) } else { (term, 0) })
}

fn is_plain(terms: &Terms<'_>, term: Term) -> bool {
    terms.ty(term) != Ty::CHAR && matches!(terms.spelled(term), Some((_, Spelling::Plain)))
}

/// `left + amount` against `right`, without the sum.
fn without_offset(
    terms: &mut Terms<'_>,
    comparison: Comparison,
    left: Term,
    amount: i128,
    right: Term,
) -> Option<Term> {
    use Comparison::{Ge, Gt, Le, Lt};
    let [left, right] = [left, right].map(|side| terms.big(side));
    let (comparison, left, right) = match (comparison, amount) {
        (_, 0) => (comparison, left, right),
        (Le, 1) => (Lt, left, right),
        (Gt, 1) => (Ge, left, right),
        (Lt, -1) => (Le, left, right),
        (Ge, -1) => (Gt, left, right),
        _ if is_plain(terms, right) => (comparison, left, terms.offset(right, amount.checked_neg()?)),
        _ if is_plain(terms, left) => (comparison, terms.offset(left, amount), right),
        _ => return None,
    };
    Some(terms.compare(comparison, left, right))
}
