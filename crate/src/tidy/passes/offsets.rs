//! Moves small constants across comparisons: `0 <= n - 1 && n - 1 < a.length` is `0 < n && n <= a.length`.
//!
//! That is not true of each comparison alone, since `n - 1` may overflow. So the clause is rewritten as if
//! nothing did, and the result is kept only if the solver proves it equivalent.

use crate::limits::tidying::MAX_WORDS_PER_OFFSETS_CLAUSE;
use crate::logic::{Comparison, Effort, Memo, Op, Term, Terms};
use crate::tidy::Part;
use crate::tidy::prover::Prover;
use crate::types::{Spelling, Ty};

pub(super) fn remove(prover: &mut Prover<'_, '_>, context: &[Term], clauses: &[Term], _: Part) -> Vec<Term> {
    let mut facts = context.to_vec();
    for &clause in clauses {
        let is_worth_a_look =
            !prover.is_simple_test(clause) && prover.size(clause) <= MAX_WORDS_PER_OFFSETS_CLAUSE;
        let new = is_worth_a_look.then(|| reworded(prover.terms, clause)).flatten().filter(|&new| {
            let same = prover.terms.eq(clause, new);
            prover.proves(&facts, same, Effort::Full)
        });
        facts.push(new.unwrap_or(clause));
    }
    facts.split_off(context.len())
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
