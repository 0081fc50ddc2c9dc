//! The raw specification: one case for each path, in passive form, locals and all.

use rustc_hash::FxHashSet;

use super::condition::ConditionId;
use super::heap::{Change, HeapId};
use super::{Execution, Exit};
use crate::logic::{Has, Op, Term};
use crate::spec::Place;

pub struct RawCase {
    /// The starting precondition, then each condition that the path has passed.
    pub pre: Vec<Term>,
    /// The versions that the path defines, in order. Each has its value as its argument.
    pub versions: Vec<Term>,
    /// What is known of unknown values on the path: a loop's invariants, or a callee's promises.
    pub facts: Vec<Term>,
    /// The fields and elements that a loop or a callee wrote. A range stands as the element at any index.
    pub written: Vec<Place>,
    pub exit: Exit,
}

impl Execution<'_> {
    /// The cases, in the order of the paths. Only a recorded execution has versions.
    pub fn raw_cases(&self) -> Vec<RawCase> {
        let case = |path: &super::Path| {
            let pre =
                [self.given.clone(), self.conditions.decisions(ConditionId::TRUE, path.state.condition)]
                    .concat();
            let conjuncts = self.conditions.since(ConditionId::TRUE, path.state.condition).into_iter();
            let facts = conjuncts.filter(|part| !part.is_decision && self.terms.has(part.term, Has::HIDDEN));
            RawCase {
                pre,
                versions: self.versions_before(path.state.node.0 as usize),
                facts: facts.map(|part| part.term).collect(),
                written: self.written_without_version(path.state.heap),
                exit: path.exit,
            }
        };
        self.paths.iter().map(case).collect()
    }

    fn is_version(&self, term: Term) -> bool {
        matches!(self.terms.op(term), Op::Version(_))
    }

    fn written_without_version(&self, heap: HeapId) -> Vec<Place> {
        let place = |change: &Change| match *change {
            Change::Write { place, value } => (!self.is_version(value)).then_some(place),
            Change::Fill { place, index, .. } => place.object().map(|array| Place::Elem { array, index }),
            _ => None,
        };
        let mut seen = FxHashSet::default();
        self.heap.changes(HeapId::ENTRY, heap).filter_map(place).filter(|&place| seen.insert(place)).collect()
    }

    fn versions_before(&self, leaf: usize) -> Vec<Term> {
        let mut pending = std::collections::BTreeSet::from([leaf]);
        let mut versions = Vec::new();
        while let Some(node) = pending.pop_last().and_then(|index| self.trace.nodes.get(index)) {
            versions.extend(self.trace.defined_at(node).into_iter().rev());
            pending.extend(node.parents.iter().map(|parent| parent.0 as usize));
        }
        versions.reverse();
        versions
    }
}
