//! Drops the clauses that are `true`. Terms simplify as they are built, so `x == x` is one of them.

use crate::logic::Term;
use crate::tidy::Part;
use crate::tidy::prover::Prover;

pub(super) fn drop(_: &mut Prover<'_, '_>, _context: &[Term], clauses: &[Term], _: Part) -> Vec<Term> {
    clauses.iter().copied().filter(|&clause| clause != Term::TRUE).collect()
}
