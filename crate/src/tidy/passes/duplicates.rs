//! Drops a clause that has been said before, in the same words.

use rustc_hash::FxHashSet;

use crate::logic::Term;
use crate::tidy::Part;
use crate::tidy::prover::Prover;

pub(super) fn drop(_: &mut Prover<'_, '_>, context: &[Term], clauses: &[Term], _: Part) -> Vec<Term> {
    let mut said: FxHashSet<Term> = context.iter().copied().collect();
    clauses.iter().copied().filter(|&clause| said.insert(clause)).collect()
}
