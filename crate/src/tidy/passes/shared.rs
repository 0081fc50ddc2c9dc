//! Rewriting preconditions without spoiling what FAR can lift.
//!
//! Cases that come through the same tests begin with the same clauses. A rule that sees each case whole may turn
//! those into another form in each. So it is also run on the shared clauses first, and then on what is left under
//! them. Whichever of the two is shorter once it is nested is taken, at each level.

use super::ListRule;
use super::decision::grouped;
use crate::limits::tidying::{MAX_CASES_TIDIED_BOTH_WAYS, MAX_CASES_TIDIED_UNDER_PARENTS, WORDS_PER_BLOCK};
use crate::logic::Term;
use crate::spec::Spec;
use crate::spec::tree::Behavior;
use crate::tidy::Part;
use crate::tidy::prover::Prover;

/// The new precondition of each case.
pub(super) fn preconditions(prover: &mut Prover<'_, '_>, spec: &Spec, rule: ListRule) -> Vec<Vec<Term>> {
    let mut new: Vec<Vec<Term>> =
        spec.cases.iter().map(|case| rule(prover, &spec.given, &case.pre, Part::Requires)).collect();
    // FAR factors the cases of each behaviour apart.
    for kind in grouped(spec.cases.iter().enumerate().map(|(at, case)| (Behavior::of(&case.rest), at))) {
        if kind.len() > MAX_CASES_TIDIED_UNDER_PARENTS || kind.iter().all(|&at| new[at] == spec.cases[at].pre)
        {
            continue;
        }
        let old: Vec<Remainder<'_>> = kind.iter().map(|&at| (at, &spec.cases[at].pre[..])).collect();
        if branches(&old).len() == old.len() {
            continue;
        }
        let whole = kind.iter().map(|&at| (at, std::mem::take(&mut new[at]))).collect();
        let lifted = under_parent(prover, rule, &spec.given, &old);
        for (at, clauses) in shorter(prover, [whole, lifted], 0) {
            new[at] = clauses;
        }
    }
    new
}

/// Some cases, each as its index and its new clauses.
type Rewritten = Vec<(usize, Vec<Term>)>;

/// A case's index, and the clauses that it has below some parent.
type Remainder<'a> = (usize, &'a [Term]);

/// The cases that begin with the same clause together. One with no clause left stands alone.
fn branches<'a>(cases: &[Remainder<'a>]) -> Vec<Vec<Remainder<'a>>> {
    grouped(cases.iter().enumerate().map(|(place, &case)| (case.1.first().ok_or(place), case)))
}

/// The clauses with which all of these begin, and what each has after them.
fn split<'a>(cases: &[Remainder<'a>]) -> (&'a [Term], Vec<Remainder<'a>>) {
    let first = cases[0].1;
    let count = (0..first.len())
        .take_while(|&at| cases.iter().all(|case| case.1.get(at) == Some(&first[at])))
        .count();
    (&first[..count], cases.iter().map(|&(case, clauses)| (case, &clauses[count..])).collect())
}

/// Rewrites the clauses that all the cases begin with, and then each branch under those.
fn under_parent(
    prover: &mut Prover<'_, '_>,
    rule: ListRule,
    known: &[Term],
    cases: &[Remainder<'_>],
) -> Rewritten {
    let (shared, below) = split(cases);
    let head = rule(prover, known, shared, Part::Requires);
    if let [(case, _)] = below[..] {
        return vec![(case, head)];
    }
    let (known, mut all) = ([known, &head].concat(), Vec::new());
    for branch in branches(&below) {
        let mut inner = under_parent(prover, rule, &known, &branch);
        if (2..=MAX_CASES_TIDIED_BOTH_WAYS).contains(&branch.len()) {
            let each =
                |&(case, clauses): &Remainder<'_>| (case, rule(prover, &known, clauses, Part::Requires));
            let whole = branch.iter().map(each).collect();
            inner = shorter(prover, [whole, inner], WORDS_PER_BLOCK);
        }
        all.extend(inner.into_iter().map(|(case, clauses)| (case, [&head[..], &clauses].concat())));
    }
    all
}

/// The second form if it is shorter once nested, else the first. Sharing a beginning costs `words_of_block`.
fn shorter(prover: &mut Prover<'_, '_>, forms: [Rewritten; 2], words_of_block: u32) -> Rewritten {
    let [first, second] = forms.map(|form| {
        let conjuncts =
            |clauses: &[Term]| clauses.iter().flat_map(|&it| prover.terms.conjuncts(it)).collect();
        let lists: Vec<Vec<Term>> = form.iter().map(|case| conjuncts(&case.1)).collect();
        let cases: Vec<Remainder<'_>> = lists.iter().map(|list| (0, &list[..])).collect();
        let block = if split(&cases).0.is_empty() { 0 } else { words_of_block };
        (words(prover, &cases) + block, form)
    });
    if second.0 < first.0 { second.1 } else { first.1 }
}

/// About how long the preconditions are, with each shared beginning said once.
fn words(prover: &mut Prover<'_, '_>, cases: &[Remainder<'_>]) -> u32 {
    let (shared, below) = split(cases);
    let inner = |branch: &Vec<Remainder<'_>>| {
        words(prover, branch) + if branch.len() > 1 { WORDS_PER_BLOCK } else { 0 }
    };
    let inside =
        if cases.len() > 1 { branches(&below).iter().map(inner).fold(0, u32::saturating_add) } else { 0 };
    prover.total_size(shared).saturating_add(inside).min(u32::MAX - WORDS_PER_BLOCK)
}
