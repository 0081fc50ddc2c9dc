//! Takes out of a disjunction what all its alternatives say: `(p && a) || (p && b)` is `p`, and `a || b`.

use crate::limits::tidying::{
    MAX_ALTERNATIVES_FACTORED_IN_GROUPS, MAX_COMMON_FACTOR_LEVELS, MAX_WORDS_PER_FULLY_GUARDED_CLAUSE,
};
use crate::logic::{Op, Term, Terms};
use crate::tidy::Part;
use crate::tidy::prover::Prover;
use crate::tidy::walk::{Rule, Walk, rebuilt};

pub(super) fn factor(
    prover: &mut Prover<'_, '_>,
    context: &[Term],
    clauses: &[Term],
    part: Part,
) -> Vec<Term> {
    let mut facts = context.to_vec();
    for &clause in clauses {
        // Inside a precondition stand the tests of the code, which should stay recognisable.
        let is_entered = part == Part::Outcome && prover.size(clause) <= MAX_WORDS_PER_FULLY_GUARDED_CLAUSE;
        let clause = if is_entered {
            Walk::new(&mut Inner { whole: clause }, &facts).with_guards(prover, clause)
        } else {
            clause
        };
        if prover.terms.op(clause) != Op::Or {
            facts.push(clause);
            continue;
        }
        let disjuncts = alternatives(prover.terms, clause);
        let parts = factored(prover, &mut facts, disjuncts, MAX_COMMON_FACTOR_LEVELS);
        facts.extend(parts.into_iter().filter(|&part| part != Term::TRUE));
    }
    facts.split_off(context.len())
}

/// Factors the disjunctions inside a clause.
struct Inner {
    whole: Term,
}

impl Rule for Inner {
    fn enters(&mut self, prover: &mut Prover<'_, '_>, term: Term) -> bool {
        matches!(prover.terms.op(term), Op::And | Op::Or)
    }

    fn apply(
        &mut self,
        prover: &mut Prover<'_, '_>,
        facts: &[Term],
        term: Term,
        args: &[Term],
    ) -> Option<Term> {
        let new = rebuilt(prover, term, args);
        if term == self.whole || prover.terms.op(new) != Op::Or {
            return Some(new);
        }
        let disjuncts = alternatives(prover.terms, new);
        let parts = factored(prover, &mut facts.to_vec(), disjuncts, MAX_COMMON_FACTOR_LEVELS);
        Some(prover.terms.and(&parts))
    }
}

/// The conjuncts of each operand of a disjunction.
fn alternatives(terms: &Terms<'_>, disjunction: Term) -> Vec<Vec<Term>> {
    terms.args(disjunction).iter().map(|&disjunct| terms.conjuncts(disjunct)).collect()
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
    let mut rest = Vec::new();
    let is_grouped = levels_left > 0 && disjuncts.len() <= MAX_ALTERNATIVES_FACTORED_IN_GROUPS;
    // Neighbours that begin alike are factored in turn. Their order stays, since each guards the next.
    for group in disjuncts.chunk_by(|a, b| is_grouped && !a.is_empty() && a.first() == b.first()) {
        let parts = if let [only] = group {
            only.clone()
        } else {
            factored(prover, facts, group.to_vec(), levels_left - 1)
        };
        rest.push(prover.terms.and(&parts));
    }
    let mut clauses = facts.split_off(outside);
    clauses.push(prover.terms.or(&rest));
    clauses
}
