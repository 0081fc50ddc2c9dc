//! Takes out of a disjunction what all its alternatives say: `(p && a) || (p && b)` is `p`, and `a || b`.

use crate::limits::tidying::{MAX_ALTERNATIVES_FACTORED_IN_GROUPS, MAX_COMMON_FACTOR_LEVELS};
use crate::logic::{Op, Term};
use crate::tidy::Part;
use crate::tidy::prover::Prover;

pub(super) fn factor(prover: &mut Prover<'_, '_>, context: &[Term], clauses: &[Term], _: Part) -> Vec<Term> {
    let mut facts = context.to_vec();
    for &clause in clauses {
        if prover.terms.op(clause) != Op::Or {
            facts.push(clause);
            continue;
        }
        let disjuncts: Vec<Vec<Term>> =
            prover.terms.args(clause).iter().map(|&disjunct| prover.terms.conjuncts(disjunct)).collect();
        let parts = factored(prover, &mut facts, disjuncts, MAX_COMMON_FACTOR_LEVELS);
        facts.extend(parts.into_iter().filter(|&part| part != Term::TRUE));
    }
    facts.split_off(context.len())
}

/// The disjunction of these conjunctions, as clauses: the common conjuncts, then what is left.
fn factored(
    prover: &mut Prover<'_, '_>,
    facts: &mut Vec<Term>,
    mut disjuncts: Vec<Vec<Term>>,
    levels_left: u32,
) -> Vec<Term> {
    let outside = facts.len();
    for candidate in disjuncts[0].clone() {
        let is_first = disjuncts[0].first() == Some(&candidate);
        if disjuncts.iter().all(|disjunct| disjunct.contains(&candidate))
            && (is_first || prover.is_defined(facts, candidate))
        {
            disjuncts.iter_mut().for_each(|disjunct| disjunct.retain(|&part| part != candidate));
            facts.push(candidate);
        }
    }
    let mut alternatives = Vec::new();
    let is_grouped = levels_left > 0 && disjuncts.len() <= MAX_ALTERNATIVES_FACTORED_IN_GROUPS;
    // Neighbours that begin alike are factored in turn. Their order stays, since each guards the next.
    for group in disjuncts.chunk_by(|a, b| is_grouped && !a.is_empty() && a.first() == b.first()) {
        let parts = if let [only] = group {
            only.clone()
        } else {
            factored(prover, facts, group.to_vec(), levels_left - 1)
        };
        alternatives.push(prover.terms.and(&parts));
    }
    let mut clauses = facts.split_off(outside);
    clauses.push(prover.terms.or(&alternatives));
    clauses
}
