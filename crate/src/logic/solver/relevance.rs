//! Which nodes the decided conditions depend on. The others lie in arms of conditionals that were not taken.

use super::graph::{Graph, Id, Kind};
use crate::limits::solver::ITEMS_READ_PER_STEP;
use crate::types::Ty;

pub struct Relevance {
    matters: Vec<bool>,
    /// Whether the nodes that matter include more than comparisons and equalities. If not, propagation hardly
    /// ever misses a conflict, and no guess is needed.
    pub is_hard: bool,
}

impl Relevance {
    pub fn of(graph: &mut Graph) -> Relevance {
        graph.steps += graph.nodes.len() as u64 / ITEMS_READ_PER_STEP;
        let mut matters = vec![false; graph.nodes.len()];
        let mut hardness = 0;
        for id in graph.ids().rev() {
            let node = &graph[id];
            let is_decided = node.ty == Ty::BOOLEAN && graph.is_settled(id);
            matters[id.index()] |= is_decided;
            // The arguments that give a connective its value are decided themselves.
            if !matters[id.index()] || is_decided && matches!(node.kind, Kind::And | Kind::Or | Kind::Not) {
                continue;
            }
            match node.args.first().and_then(|&condition| graph.peek(condition).value()) {
                Some(taken) if node.kind == Kind::Ite => {
                    matters[node.args[2 - taken as usize].index()] = true
                }
                _ => node.args.iter().for_each(|arg| matters[arg.index()] = true),
            }
            let is_open_number = |&arg: &Id| !graph.is_settled(arg) && graph[arg].ty != Ty::BOOLEAN;
            hardness += match node.kind {
                _ if node.is_done => 0,
                Kind::Le | Kind::Test(_) | Kind::Not | Kind::And | Kind::Or => 0,
                // One of these alone cannot cause a conflict, so each counts half.
                Kind::Apply(_) | Kind::Eq => usize::from(node.args.iter().any(is_open_number)),
                _ => 2,
            };
        }
        Relevance { matters, is_hard: hardness >= 2 }
    }

    /// A node that is newer than this analysis is taken to matter.
    pub fn has(&self, id: Id) -> bool {
        self.matters.get(id.index()) != Some(&false)
    }
}
