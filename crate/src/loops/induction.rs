//! Keeping the guesses that are inductive together, by dropping the others until none fails. This is
//! Flanagan and Leino's Houdini.

use super::patterns::{is_fixed, passed_tests};
use super::probe::Probe;
use crate::logic::{Effort, Term};
use crate::sp::loops::{Invariant, Source};
use crate::sp::{Reasoner, State};

/// A guess at the head of the loop, and one iteration later.
struct Claim {
    at_head: Term,
    after: Term,
}

/// Guesses invariants and measures, and proves them.
pub(super) struct Guesser<'a, 'c> {
    pub reasoner: Reasoner<'a, 'c>,
    pub probe: &'a Probe,
    /// The state one iteration after `probe.head`.
    pub next: &'a State,
}

impl Guesser<'_, '_> {
    /// A term about the head of the loop, as it reads one iteration later.
    fn one_later(&mut self, term: Term) -> Term {
        let mut pairs: Vec<_> = self
            .probe
            .scalars
            .iter()
            .map(|scalar| (scalar.head, self.reasoner.value_of(self.next, scalar.variable)))
            .collect();
        pairs.push((self.probe.count, self.reasoner.terms.offset(self.probe.count, 1)));
        self.reasoner.terms.substitute(term, &pairs)
    }

    /// The guesses that hold on entry and are kept.
    pub(super) fn inductive(&mut self, entry: &State) -> Vec<Invariant> {
        let effort = self.probe.effort();
        let mut initial: Vec<_> =
            self.probe.scalars.iter().map(|scalar| (scalar.head, scalar.initial)).collect();
        initial.push((self.probe.count, self.reasoner.terms.int(0)));
        let mut claims = Vec::new();
        let has_steps = !self.reasoner.solver.is_short_of_steps();
        let premises = self.premises(entry, &initial);
        for guess in self.candidates().into_iter().filter(|_| has_steps) {
            let on_entry = self.reasoner.terms.substitute(guess, &initial);
            let holds_under = |&premise: &Term| {
                let goal = self.reasoner.terms.implies(premise, on_entry);
                self.reasoner.proves(entry, goal, if premise == Term::TRUE { effort } else { Effort::Quick })
            };
            if let Some(premise) = premises.iter().copied().find(holds_under) {
                let at_head = self.reasoner.terms.implies(premise, guess);
                claims.push(Claim { at_head, after: self.one_later(at_head) });
            }
        }
        loop {
            let mut facts = self.reasoner.facts(self.next);
            facts.extend(claims.iter().map(|claim| claim.at_head));
            let before = claims.len();
            claims.retain(|claim| self.reasoner.follows(&facts, claim.after, effort));
            if claims.len() == before {
                return claims
                    .into_iter()
                    .map(|claim| Invariant { term: claim.at_head, source: Source::Candidate })
                    .collect();
            }
        }
    }

    /// The conditions under which a guess is tried: `true`, that the loop is entered, or that no variable
    /// begins below zero.
    fn premises(&mut self, entry: &State, initial: &[(Term, Term)]) -> Vec<Term> {
        let first_test =
            passed_tests(self.reasoner.terms, self.reasoner.conditions, &self.probe.head, self.next)
                .first()
                .map(|&test| self.reasoner.terms.substitute(test, initial));
        let integers = self
            .probe
            .scalars
            .iter()
            .filter(|scalar| self.reasoner.terms.ty(scalar.head).range().is_some())
            .map(|scalar| scalar.initial)
            .collect::<Vec<_>>();
        let signs: Vec<Term> = integers
            .into_iter()
            .map(|value| {
                let zero = self.reasoner.terms.number(0, self.reasoner.terms.ty(value).promoted());
                self.reasoner.terms.le(zero, value)
            })
            .collect();
        let mut premises = Vec::from_iter(first_test.into_iter().chain([self.reasoner.terms.and(&signs)]));
        premises.retain(|&premise| {
            self.probe.effort() == Effort::Full
                && is_fixed(self.reasoner.terms, premise, self.probe.since, &[])
                && self.reasoner.terms.defined(premise) == Term::TRUE
                && self.reasoner.settled(entry, premise).is_none()
        });
        [vec![Term::TRUE], premises].concat()
    }

    /// A measure that every iteration makes smaller, which shows that the loop ends.
    pub(super) fn decreasing(&mut self, known: &[Term]) -> Option<Term> {
        let facts = [self.reasoner.conditions.terms(self.next.condition), known].concat();
        self.measures().into_iter().find(|&measure| {
            let after = self.one_later(measure);
            let falls = self.reasoner.terms.lt(after, measure);
            self.reasoner.follows(&facts, falls, self.probe.effort())
        })
    }
}

/// A `decreases` clause must also not be negative where the body begins.
pub(super) fn is_bounded(
    reasoner: &mut Reasoner<'_, '_>,
    measure: Term,
    entered: &[State],
    known: &[Term],
) -> bool {
    let zero = reasoner.terms.number(0, reasoner.terms.ty(measure));
    let goal = reasoner.terms.le(zero, measure);
    entered.iter().all(|state| {
        let facts = [reasoner.conditions.terms(state.condition), known].concat();
        reasoner.follows(&facts, goal, Effort::Full)
    })
}
