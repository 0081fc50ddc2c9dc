//! Finding a model. Small values, which are easy to read, are tried before any others.

use super::blast::{self, Answer};
use super::budget::Budget;
use super::graph::{Graph, Kind, Symbol};
use super::guess::Guess;
use super::range::Range;
use super::relevance::Relevance;
use super::search::{Finding, Search};
use super::{Effort, Solver, instances, repair, witness};
use crate::limits::solver::{
    MAX_ELEMENTS_IN_SMALL_MODEL, MAX_EXTRA_GUESSES_PER_MODEL, MAX_INDICES_IN_FIRST_MODEL,
    MAX_INDICES_IN_SECOND_MODEL, MAX_INDICES_IN_THIRD_MODEL, MAX_STEPS_PER_MODEL_SEARCH,
    MAX_TERMS_PER_EVALUATION, MAX_VALUE_IN_SMALL_MODEL,
};
use crate::logic::eval::Model;
use crate::logic::{Binder, Has, Op, Term, Terms};
use crate::types::Ty;

impl Solver {
    pub(super) fn find_model(&mut self, terms: &mut Terms<'_>, facts: &[Term]) -> Option<Model> {
        let facts: Vec<Term> = facts.iter().flat_map(|&fact| terms.conjuncts(terms.plain(fact))).collect();
        if facts.iter().any(|&fact| is_beyond_evaluation(terms, fact)) {
            return None;
        }
        let wanted: Vec<Term> = facts.iter().flat_map(|&fact| [terms.defined(fact), fact]).collect();
        let is_quantified = wanted.iter().any(|&fact| terms.has(fact, Has::QUANTIFIER | Has::CALL));
        let sizes = [MAX_INDICES_IN_FIRST_MODEL, MAX_INDICES_IN_SECOND_MODEL, MAX_INDICES_IN_THIRD_MODEL];
        for size in sizes.into_iter().take_while(|_| is_quantified) {
            let lemmas =
                instances::unrolled(terms, &mut self.stack.axioms, &mut self.instances, &wanted, size);
            if lemmas.is_empty() {
                break;
            }
            if let Some(model) = self.attempt(terms, &[&wanted[..], &lemmas].concat(), &facts) {
                return Some(model);
            }
        }
        let lemmas = self.lemmas(terms, &wanted, MAX_STEPS_PER_MODEL_SEARCH);
        self.attempt(terms, &[wanted, lemmas].concat(), &facts)
    }

    /// A model of `facts`, looked for among the solutions of `query`.
    fn attempt(&mut self, terms: &mut Terms<'_>, query: &[Term], facts: &[Term]) -> Option<Model> {
        if !self.stack.load(terms, query, false) {
            return None;
        }
        let graph = &mut self.stack.graph;
        let mark = graph.mark();
        [true, false].into_iter().find_map(|wants_small| {
            if wants_small {
                prefer_small(graph, terms);
            }
            let model = confirmed_solution(graph, terms, facts);
            graph.undo(mark);
            model
        })
    }
}

/// Whether the fact is a `\forall` over more indices than the evaluator can try, so that no model of it could be
/// confirmed.
fn is_beyond_evaluation(terms: &Terms<'_>, fact: Term) -> bool {
    let (Op::Quantified(Binder::Forall, _), &[from, to, ..]) = (terms.op(fact), terms.args(fact)) else {
        return false;
    };
    let bounds = terms.as_int(from).zip(terms.as_int(to));
    bounds.is_some_and(|(from, to)| {
        to.min(1 << 31) - from.max(i32::MIN.into()) > MAX_TERMS_PER_EVALUATION.into()
    })
}

/// Confines each input to small numbers, short lengths and printable characters, where that causes no
/// conflict at once.
fn prefer_small(graph: &mut Graph, terms: &Terms<'_>) {
    for id in graph.ids() {
        let small = match (graph[id].kind, graph[id].ty) {
            (Kind::Apply(Symbol::TextLength | Symbol::Head(Op::Length, ..)), _) => {
                Range::new(0, MAX_ELEMENTS_IN_SMALL_MODEL)
            }
            (Kind::Free | Kind::Apply(_), Ty::CHAR) => Range::new(32, 126),
            (Kind::Free | Kind::Apply(_), ty) if ty.is_integral() => {
                Range::new(-MAX_VALUE_IN_SMALL_MODEL, MAX_VALUE_IN_SMALL_MODEL)
            }
            _ => continue,
        };
        let mark = graph.mark();
        graph.narrow(id, small);
        graph.propagate(terms);
        if graph.conflict.is_some() {
            graph.undo(mark);
        }
    }
}

fn confirmed_solution(graph: &mut Graph, terms: &Terms<'_>, facts: &[Term]) -> Option<Model> {
    let confirm =
        |graph: &Graph, values: &[i128]| repair::confirm(terms, witness::model(graph, terms, values), facts);
    for variation in 0..=MAX_EXTRA_GUESSES_PER_MODEL {
        let mut search = Search::new(graph, terms, Effort::Full, MAX_STEPS_PER_MODEL_SEARCH);
        search.guess = Guess { variation, wants_values: true, ..Guess::default() };
        match search.run() {
            Finding::Refuted(_) => return None,
            Finding::Open => break,
            Finding::Satisfied(values) => {
                if let Some(model) = confirm(graph, &values) {
                    return Some(model);
                }
            }
        }
    }
    let steps = Budget::for_user().for_sat(graph.nodes.len())?;
    let Answer::Satisfiable(hints) = blast::decide(graph, terms.world.types(), steps) else {
        return None;
    };
    // The guess gives the objects numbers of their own, and runs the functions that SAT made up.
    let guess = Guess { hints, variation: 0, wants_values: true };
    let relevance = Relevance::of(graph);
    let values = guess.label(graph, terms, &relevance, graph.steps + MAX_STEPS_PER_MODEL_SEARCH);
    confirm(graph, &values.unwrap_or_else(|| guess.hints.iter().map(|hint| hint.unwrap_or(0)).collect()))
}
