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
        let ways: Vec<Vec<Term>> =
            prover.terms.args(clause).iter().map(|&way| prover.terms.conjuncts(way)).collect();
        let parts = factored(prover, &mut facts, ways, MAX_COMMON_FACTOR_LEVELS);
        facts.extend(parts.into_iter().filter(|&part| part != Term::TRUE));
    }
    facts.split_off(context.len())
}

/// The disjunction of these conjunctions, as clauses: the common conjuncts, then what is left.
fn factored(
    prover: &mut Prover<'_, '_>,
    facts: &mut Vec<Term>,
    mut ways: Vec<Vec<Term>>,
    room: u32,
) -> Vec<Term> {
    let outside = facts.len();
    for candidate in ways[0].clone() {
        let is_first = ways[0].first() == Some(&candidate);
        if ways.iter().all(|way| way.contains(&candidate))
            && (is_first || prover.is_defined(facts, candidate))
        {
            ways.iter_mut().for_each(|way| way.retain(|&part| part != candidate));
            facts.push(candidate);
        }
    }
    let mut alternatives = Vec::new();
    let is_grouped = room > 0 && ways.len() <= MAX_ALTERNATIVES_FACTORED_IN_GROUPS;
    // Neighbours that begin alike are factored in turn. Their order stays, since each guards the next.
    for group in ways.chunk_by(|a, b| is_grouped && !a.is_empty() && a.first() == b.first()) {
        let parts =
            if let [only] = group { only.clone() } else { factored(prover, facts, group.to_vec(), room - 1) };
        alternatives.push(prover.terms.and(&parts));
    }
    let mut clauses = facts.split_off(outside);
    clauses.push(prover.terms.or(&alternatives));
    clauses
}
