//! Each stage on its own, since in a whole query a lucky guess keeps the later ones from running.

use super::seeds;
use crate::logic::solver::blast::{self, Answer};
use crate::logic::solver::graph::Id;
use crate::logic::solver::linear;
use crate::logic::solver::lower::Lowering;
use crate::logic::solver::relevance::Relevance;
use crate::logic::solver::stack::FactStack;
use crate::logic::testing::{Generator, Kinds, Mock, RandomState};
use crate::logic::{Terms, World};

/// The nodes of some random conditions, with the values that they have in one state.
fn conditions(terms: &mut Terms<'_>, stack: &mut FactStack, seed: u64, count: usize) -> Vec<(Id, bool)> {
    let mut generator = Generator::new(seed, Kinds::from_bits_truncate(seed as u8) - Kinds::QUANTIFIERS);
    let mut state = RandomState::new(seed);
    let mut all = Vec::new();
    while all.len() < count {
        let depth = 1 + generator.random.below(3) as u32;
        let condition = generator.condition(terms, depth);
        if let Ok(value) = state.eval(terms, condition) {
            let id =
                Lowering { graph: &mut stack.graph, axioms: &mut stack.axioms, terms }.condition(condition);
            stack.graph.propagate(terms);
            all.push((id, value.as_bool() == Some(true)));
        }
    }
    all
}

/// Backjumping is sound only if the splits on which a conflict is said to depend cannot all hold.
#[test]
fn a_conflict_blames_a_wrong_split() {
    let mut conflicts = [0, 0];
    for seed in seeds(150) {
        let (terms, mut stack) = (&mut Terms::new(&Mock), FactStack::default());
        let all = conditions(terms, &mut stack, seed, 24);
        let graph = &mut stack.graph;
        let mark = graph.mark();
        for wrong in (0..12).map(|at| 1 << at | (seed & 1) << (2 * at)) {
            for (at, &(id, value)) in all.iter().enumerate() {
                graph.because.set(1 << at);
                graph.decide(id, value == (wrong >> at & 1 == 0));
                graph.propagate(terms);
            }
            let relevance = Relevance::of(graph);
            if let Some(why) = graph.conflict.or_else(|| linear::refute(graph, &relevance)) {
                assert_ne!(why & wrong, 0, "seed {seed}");
                conflicts[usize::from(graph.conflict.is_none())] += 1;
            }
            graph.undo(mark);
        }
    }
    assert!(conflicts[0] > 500 && conflicts[1] > 2, "{conflicts:?}");
}

#[test]
fn the_circuit_of_true_facts_is_satisfiable() {
    let mut solved = 0;
    for seed in seeds(80) {
        let (terms, mut stack) = (&mut Terms::new(&Mock), FactStack::default());
        for (id, value) in conditions(terms, &mut stack, seed, 12) {
            stack.graph.decide(id, value);
            stack.graph.propagate(terms);
        }
        let answer = blast::decide(&mut stack.graph, Mock.types(), 40_000);
        assert!(!matches!(answer, Answer::Unsatisfiable), "seed {seed}");
        solved += usize::from(matches!(answer, Answer::Satisfiable(_)));
    }
    assert!(solved > 40, "{solved}");
}
