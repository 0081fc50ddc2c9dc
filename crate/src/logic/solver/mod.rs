//! The decision procedure.
//!
//! Terms are translated (`lower`) into a `graph` of integer-valued nodes, which propagates ranges, difference
//! bounds and congruence. That and a few case splits is `Effort::Quick`. `Effort::Full` goes on, cheapest
//! first: it adds `instances` of quantifiers, splits cases in a `search`, tries to `guess` a solution, tries
//! `linear` arithmetic, and at last has a SAT solver look at the bits (`blast`).

pub(super) mod aggregates;
mod arithmetic;
pub(super) mod axioms;
mod blast;
mod budget;
mod circuit;
mod classes;
mod difference;
mod eliminate;
mod encoding;
mod graph;
mod guess;
mod instances;
mod linear;
mod lower;
mod models;
mod range;
mod relevance;
mod repair;
mod rules;
mod search;
mod slice;
mod stack;
#[cfg(test)]
mod tests;
mod witness;

use std::mem::{replace, take};

use rustc_hash::FxHashMap;

use self::blast::Answer;
use self::budget::Budget;
pub(super) use self::classes::Claim;
pub(super) use self::encoding::Sort;
pub(super) use self::lower::operands;
use self::search::{Finding, Search};
use self::slice::Slicer;
use self::stack::FactStack;
use super::eval::Model;
use super::{Has, Term, Terms};
use crate::limits::solver::{MAX_FACTS_COMPARED_LITERALLY, MAX_STEPS_PER_QUICK_SEARCH, STEPS_PER_LEMMA};

/// How hard to try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Constants, intervals, difference bounds, equalities, congruence and a few case splits.
    Quick,
    /// Then quantifiers, linear arithmetic and SAT, under the step budget.
    Full,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Unsat,
    /// The evaluator has found each fact well defined and true in this model.
    Sat(Model),
    Unknown,
}

/// Decides formulas over the terms of one arena. When it gives up, it claims nothing.
#[derive(Default)]
pub struct Solver {
    stack: FactStack,
    slicer: Slicer,
    instances: instances::Known,
    /// Whether a full query refuted these facts, which are sorted.
    answers: FxHashMap<Vec<Term>, bool>,
    pub(crate) budget: Budget,
    gave_up: bool,
}

impl Solver {
    /// Whether the conjunction of `facts` is certainly false. It is fastest when they begin as those of
    /// the last query did.
    pub fn refutes(&mut self, terms: &mut Terms<'_>, facts: &[Term], effort: Effort) -> bool {
        if self.budget.is_spent() {
            self.gave_up = true;
            return contradicts_literally(terms, facts);
        }
        if effort == Effort::Full && self.budget.allows_full_queries() {
            return self.refutes_a_group(terms, facts);
        }
        let is_refuted = self.paid(|solver| solver.refutes_quickly(terms, facts));
        self.gave_up |= effort == Effort::Full && !is_refuted;
        is_refuted
    }

    /// Lowers the budget to `steps`, if more are left. Quick queries go on for a while after those.
    pub fn ration(&mut self, steps: u64) {
        self.budget.lower_to(steps);
    }

    /// Starts a new stage with a whole budget, whatever was spent or rationed before.
    pub fn end_ration(&mut self) {
        self.budget = Budget::default();
    }

    /// Whether the budget is used up, so that a full query would be answered as a quick one at best.
    pub fn is_short_of_steps(&self) -> bool {
        !self.budget.allows_full_queries()
    }

    /// Whether `goal` certainly follows from `facts`.
    pub fn proves(&mut self, terms: &mut Terms<'_>, facts: &[Term], goal: Term, effort: Effort) -> bool {
        let goal = terms.plain(goal);
        goal == Term::TRUE || {
            let denial = terms.not(goal);
            self.refutes(terms, &[facts, &[denial]].concat(), effort)
        }
    }

    /// Refutes `facts` on a larger budget of its own.
    pub fn refutes_afresh(&mut self, terms: &mut Terms<'_>, facts: &[Term]) -> bool {
        self.on_own_budget(Budget::for_user(), |solver| solver.refutes(terms, facts, Effort::Full))
    }

    /// Refutes `facts`, or finds a state in which they hold. It has a budget of its own.
    pub fn solve(&mut self, terms: &mut Terms<'_>, facts: &[Term]) -> Verdict {
        if self.refutes_afresh(terms, facts) {
            Verdict::Unsat
        } else {
            self.find_model(terms, facts).map_or(Verdict::Unknown, Verdict::Sat)
        }
    }

    /// A few of the facts that are still refuted, in their order. All of them, if they are not refuted.
    pub fn core(&mut self, terms: &mut Terms<'_>, facts: &[Term]) -> Vec<Term> {
        self.on_own_budget(Budget::default(), |solver| solver.shrink(terms, facts))
    }

    /// Whether a query has ever been cut short for lack of steps.
    pub fn gave_up(&self) -> bool {
        self.gave_up
    }

    /// Does `work` on this budget. It leaves the stage's budget as it was, and uses no earlier answer, which
    /// may have been given for lack of steps.
    fn on_own_budget<T>(&mut self, budget: Budget, work: impl FnOnce(&mut Solver) -> T) -> T {
        let kept = (replace(&mut self.budget, budget), take(&mut self.answers), self.gave_up);
        let result = work(self);
        (self.budget, self.answers, self.gave_up) = kept;
        result
    }

    /// Does `work`, and pays for its steps.
    fn paid<T>(&mut self, work: impl FnOnce(&mut Solver) -> T) -> T {
        let before = self.stack.graph.steps;
        let result = work(self);
        self.budget.spend(self.stack.graph.steps - before);
        result
    }

    fn shrink(&mut self, terms: &mut Terms<'_>, facts: &[Term]) -> Vec<Term> {
        let mut core = facts.to_vec();
        if let Some(effort) =
            [Effort::Quick, Effort::Full].into_iter().find(|&it| self.refutes(terms, facts, it))
        {
            // Long runs of facts are dropped before short ones, so that a long path takes few queries.
            for run in (0..=facts.len().max(1).ilog2()).rev().map(|power| 1 << power) {
                let mut at = 0;
                while at < core.len() {
                    let fewer = [&core[..at], &core[core.len().min(at + run)..]].concat();
                    if self.refutes(terms, &fewer, effort) { core = fewer } else { at += run }
                }
            }
        }
        core
    }

    fn refutes_quickly(&mut self, terms: &mut Terms<'_>, facts: &[Term]) -> bool {
        if !self.stack.load(terms, facts, true) {
            return true;
        }
        let search = Search::new(&mut self.stack.graph, terms, Effort::Quick, MAX_STEPS_PER_QUICK_SEARCH);
        matches!(search.run(), Finding::Refuted(_))
    }

    fn refutes_a_group(&mut self, terms: &mut Terms<'_>, facts: &[Term]) -> bool {
        let facts: Vec<Term> = facts.iter().map(|&fact| terms.plain(fact)).collect();
        self.slicer.groups(terms, &facts).into_iter().any(|group| {
            let mut key = group.clone();
            key.sort_unstable();
            key.dedup();
            self.answers.get(&key).copied().unwrap_or_else(|| {
                let answer = self.paid(|solver| solver.decide(terms, group));
                self.gave_up |= answer.is_none();
                self.answers.insert(key, answer == Some(true));
                answer == Some(true)
            })
        })
    }

    /// Whether the facts are refuted, unless the steps run out.
    fn decide(&mut self, terms: &mut Terms<'_>, mut facts: Vec<Term>) -> Option<bool> {
        if !self.stack.load(terms, &facts, false) {
            return Some(true);
        }
        let (steps, given) = (self.budget.for_search(), facts.len());
        facts.extend(self.lemmas(terms, &facts, steps));
        if facts.len() > given && !self.stack.load(terms, &facts, false) {
            return Some(true);
        }
        let graph = &mut self.stack.graph;
        match Search::new(graph, terms, Effort::Full, steps).run() {
            Finding::Refuted(_) => Some(true),
            Finding::Satisfied(_) => Some(false),
            Finding::Open => {
                match blast::decide(graph, terms.world.types(), self.budget.for_sat(graph.nodes.len())?) {
                    Answer::Unsatisfiable => Some(true),
                    Answer::Satisfiable(_) => Some(false),
                    Answer::OutOfSteps => None,
                }
            }
        }
    }

    /// As many lemmas about the quantifiers in `facts` as a search of `steps` can use.
    fn lemmas(&mut self, terms: &mut Terms<'_>, facts: &[Term], steps: u64) -> Vec<Term> {
        let axioms = &mut self.stack.axioms;
        let kinds = if axioms.has_quantifier { Has::QUANTIFIER | Has::CALL } else { Has::QUANTIFIER };
        if !facts.iter().any(|&fact| terms.has(fact, kinds)) {
            return Vec::new();
        }
        instances::lemmas(terms, axioms, &mut self.instances, facts, (steps / STEPS_PER_LEMMA) as usize)
    }
}

/// Whether the last fact is false, or denies an earlier one word for word.
fn contradicts_literally(terms: &mut Terms<'_>, facts: &[Term]) -> bool {
    let Some((&last, earlier)) = facts.split_last() else { return false };
    let denial = terms.not(terms.plain(last));
    terms.conjuncts(denial).into_iter().all(|part| {
        earlier.iter().rev().take(MAX_FACTS_COMPARED_LITERALLY).any(|&fact| terms.plain(fact) == part)
    })
}
