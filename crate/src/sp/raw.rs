//! The raw specification: one case for each path, in passive form, locals and all.

use super::condition::ConditionId;
use super::trace::Event;
use super::{Executor, Exit};
use crate::logic::Term;

pub struct RawCase {
    /// The starting precondition, then each condition that the path has passed.
    pub pre: Vec<Term>,
    /// The versions that the path defines, in order. Each has its value as its argument.
    pub versions: Vec<Term>,
    pub exit: Exit,
}

impl Executor<'_> {
    /// The cases, in the order of the paths. Only a recorded execution has versions.
    pub fn raw_cases(&self) -> Vec<RawCase> {
        let case = |path: &super::Path| {
            let pre =
                [self.given.clone(), self.conditions.decisions(ConditionId::TRUE, path.state.condition)]
                    .concat();
            RawCase { pre, versions: self.versions_before(path.state.node.0 as usize), exit: path.exit }
        };
        self.paths.iter().map(case).collect()
    }

    fn versions_before(&self, leaf: usize) -> Vec<Term> {
        let mut pending = std::collections::BTreeSet::from([leaf]);
        let mut versions = Vec::new();
        while let Some(node) = pending.pop_last().and_then(|index| self.trace.nodes.get(index)) {
            match &node.event {
                Event::Assign(_, version) => versions.push(*version),
                Event::Join(merged) => versions.extend(merged.iter().rev()),
                _ => {}
            }
            pending.extend(node.parents.iter().map(|parent| parent.0 as usize));
        }
        versions.reverse();
        versions
    }
}
