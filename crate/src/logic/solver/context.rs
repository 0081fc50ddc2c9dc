//! The facts that the graph holds. A query keeps those that it shares with the one before.

use super::axioms::Axioms;
use super::encoding::Sort;
use super::graph::Graph;
use super::lower::Lowering;
use crate::logic::{Term, Terms};

/// The nodes of a fact outlive it if they are more than this. Queries about ever longer parts of one
/// deep term then take linear time in all.
const WORTH_KEEPING: usize = 48;

struct Level {
    fact: Term,
    /// The marks before its nodes were made, and before it was assumed.
    start: usize,
    lowered: usize,
    nodes: usize,
}

#[derive(Default)]
pub struct Context {
    pub graph: Graph,
    pub axioms: Axioms,
    levels: Vec<Level>,
    /// Where the first nodes that outlived their fact begin: a number of levels, and a mark.
    leftover: Option<(usize, usize)>,
    /// Whether the last level made a conflict.
    is_refuted: bool,
}

impl Context {
    /// Makes the graph hold just these facts. False if they are found to contradict each other.
    pub fn load(&mut self, terms: &mut Terms<'_>, facts: &[Term], keeps_nodes: bool) -> bool {
        if let Some((levels, mark)) = self.leftover.take_if(|_| !keeps_nodes) {
            self.return_to(levels, mark);
        }
        let shared = self.levels.iter().zip(facts).take_while(|(level, fact)| level.fact == **fact).count();
        if let Some(level) = self.levels.get(shared) {
            let keeps = keeps_nodes && level.nodes > WORTH_KEEPING;
            let kept = keeps.then_some((shared, level.start));
            self.leftover = self.leftover.filter(|leftover| leftover.0 <= shared).or(kept);
            self.return_to(shared, if keeps { level.lowered } else { level.start });
        }
        for &fact in &facts[shared..] {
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
        let (start, before) = (self.graph.mark(), self.graph.nodes.len());
        let (atom, value) = terms.literal(terms.plain(fact));
        let id = Lowering { graph: &mut self.graph, axioms: &mut self.axioms, terms }.condition(atom);
        self.levels.push(Level {
            fact,
            start,
            lowered: self.graph.mark(),
            nodes: self.graph.nodes.len() - before,
        });
        if Sort::of(terms.ty(atom)) == Sort::Boolean {
            self.graph.decide(id, value);
        }
        self.graph.propagate(terms);
        self.is_refuted = self.graph.conflict.is_some();
    }
}
