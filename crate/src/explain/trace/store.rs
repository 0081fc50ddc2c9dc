//! The store and the path condition after a step.

use rustc_hash::FxHashSet;

use crate::explain::Narrator;
use crate::explain::model::{Conjunct, StoreEntry, TraceNode};
use crate::explain::scopes::Scopes;
use crate::java::ast::LocalId;
use crate::limits::explaining::{MAX_SHOWN_CONJUNCTS, MAX_SHOWN_STORE_PLACES};
use crate::logic::Term;
use crate::sp::condition::ConditionId;
use crate::sp::heap::{Change, HeapId};
use crate::sp::trace::{Event, Node, Variable};
use crate::spec::Place;

impl Narrator<'_, '_> {
    /// The variables in scope, then the fields and elements that were written.
    pub(super) fn store(&mut self, node: &Node, scopes: &Scopes, before: &[&TraceNode]) -> Vec<StoreEntry> {
        let is_in_scope =
            |&local: &usize| local < self.execution.method.arity || scopes.reaches(local, node.span);
        let mut values: Vec<(Variable, Term)> = (0..node.state.locals.len())
            .filter(is_in_scope)
            .filter_map(|local| Some((Variable::Local(LocalId(local as u32)), node.state.locals[local]?)))
            .collect();
        for place in self.written_places(node.state.heap) {
            let value = self.execution.read(&node.state, place);
            self.names.meet(self.execution, &[place.terms(), vec![value]].concat(), node);
            values.push((Variable::Place(place), value));
        }
        let mut store: Vec<StoreEntry> = Vec::new();
        for (variable, value) in values {
            let (name, value) = (self.names.variable(self.execution, variable), self.value(value));
            let had_it =
                |parent: &&TraceNode| parent.store.iter().any(|old| old.name == name && old.value == value);
            let is_assigned = matches!(node.event, Event::Assign(assigned, _) if assigned == variable);
            let changed = is_assigned || before.is_empty() || !before.iter().all(had_it);
            if store.iter().all(|entry| entry.name != name) {
                store.push(StoreEntry { name, value, changed });
            }
        }
        store
    }

    /// A range of elements is given as the element at any index.
    fn written_places(&self, heap: HeapId) -> Vec<Place> {
        let mut places: Vec<Place> = Vec::new();
        for id in self.execution.heap.history(HeapId::ENTRY, heap).into_iter().rev() {
            let place = match self.execution.heap.entry(id).map(|entry| &entry.change) {
                Some(&Change::Write { place, .. }) => Some(place),
                Some(&Change::Fill { place, index, .. }) => {
                    place.object().map(|array| Place::Elem { array, index })
                }
                _ => None,
            };
            places.extend(
                place.filter(|place| places.len() < MAX_SHOWN_STORE_PLACES && !places.contains(place)),
            );
        }
        places.reverse();
        places
    }

    /// A dead arm shows the condition that it would have had.
    pub(super) fn condition(&self, node: &Node, before: &[&TraceNode]) -> Vec<Conjunct> {
        let conjuncts = self.execution.conditions.since(ConditionId::TRUE, node.state.condition);
        let mut terms: Vec<Term> = conjuncts.iter().map(|conjunct| conjunct.term).collect();
        if let Event::Dead { condition, .. } = node.event {
            terms.push(condition);
        }
        let mut seen = FxHashSet::default();
        terms.retain(|&term| seen.insert(term));
        let hidden = terms.len().saturating_sub(MAX_SHOWN_CONJUNCTS);
        let conjunct = |&term: &Term| {
            let text = self.passive(term);
            let had_it = |parent: &&TraceNode| parent.condition.iter().any(|old| old.text == text);
            Conjunct { changed: before.is_empty() || !before.iter().all(had_it), text }
        };
        let earlier =
            (hidden > 0).then(|| Conjunct { text: format!("… {hidden} earlier"), changed: false });
        earlier.into_iter().chain(terms[hidden..].iter().map(conjunct)).collect()
    }
}
