//! Keeping the guesses that are inductive together, by dropping the others until none fails. This is
//! Flanagan and Leino's Houdini.

use super::probe::Probe;
use super::record::{Invariant, Source};
use crate::logic::{Effort, Term};
use crate::sp::{Executor, State};

/// A formula at the three places where Hoare's rule needs it.
#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub on_entry: Term,
    pub at_head: Term,
    pub after: Term,
    pub source: Source,
}

impl Executor<'_> {
    /// A term about the head of the loop, as it reads one iteration later.
    pub(super) fn one_later(&mut self, probe: &Probe, next: &State, term: Term) -> Term {
        let mut pairs: Vec<_> = probe
            .scalars
            .iter()
            .map(|scalar| (scalar.head, self.value_of_variable(next, scalar.variable)))
            .collect();
        pairs.push((probe.count, self.terms.offset(probe.count, 1)));
        self.terms.substitute(term, &pairs)
    }

    /// Code that we do not know seldom repays a search by SAT.
    pub(super) fn effort_for(probe: &Probe) -> Effort {
        if probe.shape.is_everything { Effort::Quick } else { Effort::Full }
    }

    /// The guesses that hold on entry and are kept.
    pub(super) fn inductive(&mut self, entry: &State, probe: &Probe, next: &State) -> Vec<Invariant> {
        let effort = Self::effort_for(probe);
        let mut initial: Vec<_> = probe.scalars.iter().map(|scalar| (scalar.head, scalar.initial)).collect();
        initial.push((probe.count, self.terms.int(0)));
        let mut claims = Vec::new();
        let has_steps = !self.solver.is_short_of_steps();
        let premises = self.premises(entry, probe, next, &initial);
        for guess in self.candidates(probe, next).into_iter().filter(|_| has_steps) {
            let on_entry = self.terms.substitute(guess, &initial);
            let holds_under = |&premise: &Term| {
                let goal = self.terms.implies(premise, on_entry);
                self.proves(entry, goal, if premise == Term::TRUE { effort } else { Effort::Quick })
            };
            if let Some(premise) = premises.iter().copied().find(holds_under) {
                let at_head = self.terms.implies(premise, guess);
                claims.push(Claim {
                    on_entry,
                    at_head,
                    after: self.one_later(probe, next, at_head),
                    source: Source::Candidate,
                });
            }
        }
        loop {
            let mut facts = self.conditions.terms(next.condition).to_vec();
            facts.extend(claims.iter().map(|claim| claim.at_head));
            let before = claims.len();
            claims.retain(|claim| self.solver.proves(&mut self.terms, &facts, claim.after, effort));
            if claims.len() == before {
                return claims
                    .into_iter()
                    .map(|claim| Invariant { term: claim.at_head, source: claim.source })
                    .collect();
            }
        }
    }

    /// What a guess may rest on: nothing, that the loop is entered, or that no variable begins below zero.
    fn premises(
        &mut self,
        entry: &State,
        probe: &Probe,
        next: &State,
        initial: &[(Term, Term)],
    ) -> Vec<Term> {
        let first_test =
            self.passed_tests(&probe.head, next).first().map(|&test| self.terms.substitute(test, initial));
        let integers = probe
            .scalars
            .iter()
            .filter(|scalar| self.terms.ty(scalar.head).range().is_some())
            .map(|scalar| scalar.initial)
            .collect::<Vec<_>>();
        let signs: Vec<Term> = integers
            .into_iter()
            .map(|value| {
                let zero = self.terms.number(0, self.terms.ty(value).promoted());
                self.terms.le(zero, value)
            })
            .collect();
        let mut premises = Vec::from_iter(first_test.into_iter().chain([self.terms.and(&signs)]));
        premises.retain(|&premise| {
            Self::effort_for(probe) == Effort::Full
                && self.is_fixed(premise, probe.since, &[])
                && self.terms.defined(premise) == Term::TRUE
                && self.settled(entry, premise).is_none()
        });
        [vec![Term::TRUE], premises].concat()
    }

    /// A measure that every iteration makes smaller, which shows that the loop ends.
    pub(super) fn decreasing(&mut self, probe: &Probe, next: &State, known: &[Term]) -> Option<Term> {
        let facts = [self.conditions.terms(next.condition), known].concat();
        self.measures(probe, next).into_iter().find(|&measure| {
            let after = self.one_later(probe, next, measure);
            let falls = self.terms.lt(after, measure);
            self.solver.proves(&mut self.terms, &facts, falls, Self::effort_for(probe))
        })
    }

    /// A `decreases` clause must also not be negative where the body begins.
    pub(super) fn is_bounded(&mut self, measure: Term, entered: &[State], known: &[Term]) -> bool {
        let zero = self.terms.number(0, self.terms.ty(measure));
        let goal = self.terms.le(zero, measure);
        entered.iter().all(|state| {
            let facts = [self.conditions.terms(state.condition), known].concat();
            self.solver.proves(&mut self.terms, &facts, goal, Effort::Full)
        })
    }
}
