//! The facts that the graph assumes, as a stack. A query pops those that it does not share with the query
//! before, and pushes its own.

use super::axioms::Axioms;
use super::encoding::Sort;
use super::graph::{Graph, Id};
use super::lower::Lowering;
use crate::limits::solver::{MAX_NODES_DROPPED_WITH_FACT, MAX_NODES_REVISITED_PER_CHANGE};
use crate::logic::{Term, Terms};

/// One fact on the stack.
#[derive(Clone, Copy)]
struct Level {
    fact: Term,
    /// The node of the fact without its negation.
    atom: Id,
    /// The trail's marks before the fact's nodes were made, and before the fact was assumed.
    start: usize,
    lowered: usize,
    nodes: usize,
    /// Whether its nodes were made without a conflict.
    is_reusable: bool,
}

#[derive(Default)]
pub struct FactStack {
    pub graph: Graph,
    pub axioms: Axioms,
    levels: Vec<Level>,
    /// Where the oldest nodes that were kept after their fact was popped begin: a number of levels, and a
    /// mark.
    leftover: Option<(usize, usize)>,
    /// Whether the last level made a conflict.
    is_refuted: bool,
}

impl FactStack {
    /// Makes the graph assume just these facts. False if they are found to contradict each other. With
    /// `keeps_nodes`, the nodes of a large fact that is popped stay for later queries.
    pub fn load(&mut self, terms: &mut Terms<'_>, facts: &[Term], keeps_nodes: bool) -> bool {
        if let Some((levels, mark)) = self.leftover.take_if(|_| !keeps_nodes) {
            self.return_to(levels, mark);
        }
        // The last fact is always assumed again, so that `touched_choices` lists the conditions that it
        // affects.
        let front = &facts[..facts.len().saturating_sub(1)];
        let shared = self.levels.iter().zip(front).take_while(|(level, fact)| level.fact == **fact).count();
        let atom = |fact: Term| terms.literal(terms.plain(fact)).0;
        if let Some(level) = self.levels.get(shared).filter(|level| {
            level.is_reusable && facts.get(shared).is_some_and(|&fact| atom(fact) == atom(level.fact))
        }) {
            let level = Level { fact: facts[shared], ..*level };
            self.leftover = self.leftover.filter(|leftover| leftover.0 <= shared);
            self.return_to(shared, level.lowered);
            self.assume(terms, level);
        } else if let Some(level) = self.levels.get(shared) {
            let keeps = keeps_nodes && level.nodes > MAX_NODES_DROPPED_WITH_FACT;
            let kept = keeps.then_some((shared, level.start));
            self.leftover = self.leftover.filter(|leftover| leftover.0 <= shared).or(kept);
            self.return_to(shared, if keeps { level.lowered } else { level.start });
        }
        for &fact in &facts[self.levels.len()..] {
            if !self.is_refuted {
                self.push(terms, fact);
            }
        }
        !self.is_refuted
    }

    fn return_to(&mut self, levels: usize, mark: usize) {
        self.graph.undo(mark);
        self.levels.truncate(levels);
        self.is_refuted = false;
    }

    fn push(&mut self, terms: &mut Terms<'_>, fact: Term) {
        let graph = &mut self.graph;
        let (start, before) = (graph.mark(), graph.nodes.len());
        let (atom, _) = terms.literal(terms.plain(fact));
        let atom = Lowering { graph, axioms: &mut self.axioms, terms }.condition(atom);
        graph.propagate(terms);
        let (nodes, is_reusable) = (graph.nodes.len() - before, graph.conflict.is_none());
        let level = Level { fact, atom, start, lowered: graph.mark(), nodes, is_reusable };
        self.assume(terms, level);
    }

    fn assume(&mut self, terms: &Terms<'_>, level: Level) {
        let graph = &mut self.graph;
        let own = graph
            .ids()
            .rev()
            .take(level.nodes.min(MAX_NODES_REVISITED_PER_CHANGE / 2))
            .filter(|&id| graph[id].is_choice());
        let own: smallvec::SmallVec<[Id; 16]> = own.collect();
        graph.touched_choices.clear();
        graph.touched_choices.extend(own);
        let (atom, value) = terms.literal(terms.plain(level.fact));
        if Sort::of(terms.ty(atom)) == Sort::Boolean {
            graph.decide(level.atom, value);
        }
        graph.propagate(terms);
        self.is_refuted = graph.conflict.is_some();
        self.levels.push(level);
    }
}
