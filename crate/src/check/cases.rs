//! Proving a hard goal piece by piece, as one would on paper. Each piece has fewer quantifier instances to find.

use crate::limits::solver::MAX_PIECES_PER_GOAL;
use crate::logic::{Binder, Has, Op, Parts, Term};
use crate::sp::Reasoner;

/// Whether `goal` follows from `facts`, where one query has not decided that.
pub(super) fn follows(reasoner: &mut Reasoner<'_, '_>, facts: &[Term], goal: Term) -> bool {
    let has_quantifier = |&term: &Term| reasoner.terms.has(term, Has::QUANTIFIER);
    facts.iter().chain([&goal]).any(has_quantifier)
        && Splitter { reasoner, queries: 0 }.prove(facts.to_vec(), goal, true)
}

struct Splitter<'r, 'a, 'c> {
    reasoner: &'r mut Reasoner<'a, 'c>,
    queries: u32,
}

impl Splitter<'_, '_, '_> {
    /// It ends at the first piece that fails. `has_failed` spares a query that has been made.
    fn prove(&mut self, mut facts: Vec<Term>, goal: Term, has_failed: bool) -> bool {
        let terms = &mut *self.reasoner.terms;
        match terms.op(goal) {
            _ if goal == Term::TRUE => return true,
            Op::And => {
                return terms.conjuncts(goal).into_iter().all(|part| self.prove(facts.clone(), part, false));
            }
            Op::Quantified(Binder::Forall, _) => {
                let (index, Parts { from, to, filter, body }) = terms.open(goal);
                facts.extend([terms.within(from, index, to), filter]);
                return self.prove(facts, body, has_failed);
            }
            _ => {}
        }
        if !has_failed {
            self.queries += 1;
            if self.queries > MAX_PIECES_PER_GOAL {
                return false;
            }
            let denied = [&facts[..], &[terms.not(goal)]].concat();
            if self.reasoner.solver.refutes_afresh(terms, &denied) {
                return true;
            }
        }
        if let Some(condition) = self.choice_in(goal) {
            return [true, false].into_iter().all(|holds| self.assuming(&facts, goal, condition, holds));
        }
        let terms = &mut *self.reasoner.terms;
        let facts: Vec<Term> = facts.iter().flat_map(|&fact| terms.conjuncts(fact)).collect();
        let is_choice = |&fact: &Term| terms.op(fact) == Op::Or && terms.has(fact, Has::QUANTIFIER);
        if let Some(at) = facts.iter().rposition(is_choice) {
            return terms.args(facts[at]).to_vec().into_iter().all(|alternative| {
                self.prove([&facts[..at], &[alternative], &facts[at + 1..]].concat(), goal, false)
            });
        }
        let (premises, conclusion) = self.reasoner.premises(goal);
        conclusion != goal && self.prove([facts, premises].concat(), conclusion, true)
    }

    /// The condition of a conditional value in the goal, such as whether a write has hit the element that is read.
    fn choice_in(&self, goal: Term) -> Option<Term> {
        let terms = &*self.reasoner.terms;
        let choices = terms.subterms(&[goal], |_| true).into_iter().filter(|&part| terms.op(part) == Op::Ite);
        choices.map(|part| terms.arg(part, 0)).find(|&condition| !terms.has(condition, Has::BOUND))
    }

    fn assuming(&mut self, facts: &[Term], goal: Term, condition: Term, holds: bool) -> bool {
        let terms = &mut *self.reasoner.terms;
        let (value, taken) = (terms.boolean(holds), if holds { condition } else { terms.not(condition) });
        let mut settled = |term| terms.substitute(term, &[(condition, value)]);
        let (facts, goal) = (facts.iter().map(|&fact| settled(fact)).chain([taken]).collect(), settled(goal));
        self.prove(facts, goal, false)
    }
}
