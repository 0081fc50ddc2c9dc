//! Joining: where paths meet, their states may merge into one whose values are conditionals.
//!
//! Unless there are too many, paths that a caller can tell apart stay apart. Those that a caller cannot tell
//! apart always merge, since they end up in one case anyway.

use std::rc::Rc;

use smallvec::SmallVec;

use super::State;
use super::condition::{ConditionId, Conjunct};
use super::executor::Executor;
use super::state::{Values, states_of};
use super::trace::{Event, Variable};
use crate::java::ast::LocalId;
use crate::limits::execution::MAX_UNMERGED_STATES_PER_JOIN;
use crate::logic::Term;
use crate::source::Span;

impl Executor<'_> {
    pub(super) fn join(&mut self, states: Vec<State>, span: Span) -> Vec<State> {
        if states.len() < 2 {
            return states;
        }
        let values = states.into_iter().map(|state| (state, Term::NULL)).collect();
        states_of(self.join_values(values, span))
    }

    pub(super) fn join_values(&mut self, mut values: Values, span: Span) -> Values {
        if values.len() < 2 {
            return values;
        }
        // The arms of a fork are made in source order, so this is that order.
        values.sort_by(|a, b| self.conditions.order(a.0.condition, b.0.condition));
        if self.mode.merge || values.len() > MAX_UNMERGED_STATES_PER_JOIN {
            return self.merge(values, span).into_iter().collect();
        }
        self.join_hidden(values, span)
    }

    /// Merges only the states that a caller cannot tell apart.
    pub(super) fn join_hidden(&mut self, values: Values, span: Span) -> Values {
        let mut groups: Vec<Values> = Vec::new();
        for value in values {
            let leader = |state: &State| state.region.map(|region| self.conditions.leader(region));
            match groups
                .iter_mut()
                .find(|group| leader(&value.0).is_some() && leader(&group[0].0) == leader(&value.0))
            {
                Some(group) => group.push(value),
                None => groups.push(vec![value]),
            }
        }
        groups.into_iter().filter_map(|group| self.merge(group, span)).collect()
    }

    /// One state for all the given ones.
    pub(super) fn merge(&mut self, mut values: Values, span: Span) -> Option<(State, Term)> {
        if values.len() < 2 {
            return values.pop();
        }
        let parents: SmallVec<_> = values.iter().map(|(state, _)| state.node).collect();
        let first = values[0].0.clone();
        // The two neighbours that forked most recently merge first, so that the conditionals nest as the code
        // does.
        let mut stack: Values = Vec::new();
        for next in values.into_iter().map(Some).chain([None]) {
            while let [.., (a, _), (b, _)] = &stack[..] {
                let parted = self.conditions.common(a.condition, b.condition);
                let next_parted =
                    next.as_ref().map(|(c, _)| self.conditions.common(b.condition, c.condition));
                if next_parted.is_some_and(|next_parted| next_parted >= parted) {
                    break;
                }
                let (b, a) = (stack.pop()?, stack.pop()?);
                stack.push(self.merge_two(a, b, parted));
            }
            stack.extend(next);
        }
        let (mut state, value) = stack.pop()?;
        if self.mode.record {
            let versions = self.version_merged(&first, &mut state);
            self.note_after(parents, &mut state, span, Event::Join(versions));
        }
        Some((state, value))
    }

    /// Gives each local that has changed since `before` a new version.
    pub(crate) fn version_merged(&mut self, before: &State, state: &mut State) -> Vec<Term> {
        let mut versions = Vec::new();
        for local in (0..state.locals.len() as u32).map(LocalId) {
            if let Some((_, value)) = before.get(local).zip(state.get(local)).filter(|(old, new)| old != new)
            {
                versions.push(self.version(Variable::Local(local), value));
                state.set(local, versions.last().copied());
            }
        }
        versions
    }

    fn merge_two(
        &mut self,
        (mut a, a_value): (State, Term),
        (mut b, b_value): (State, Term),
        base: ConditionId,
    ) -> (State, Term) {
        if a.region.is_some() != b.region.is_some() {
            self.hide(&mut a);
            self.hide(&mut b);
        }
        let (selector, condition) = self.merge_conditions(base, a.condition, b.condition);
        let region = a.region.zip(b.region).map(|(a, b)| self.conditions.unite(a, b));
        let mut merged = State {
            condition,
            region: region.filter(|&region| !self.conditions.is_whole(region, condition)),
            heap: self.heap.join(&mut self.terms, selector, a.heap, b.heap),
            ..a.clone()
        };
        if !Rc::ptr_eq(&a.locals, &b.locals) {
            for (index, (&then, &otherwise)) in a.locals.iter().zip(b.locals.iter()).enumerate() {
                let both =
                    then.zip(otherwise).map(|(then, otherwise)| self.choose(selector, then, otherwise));
                merged.set(LocalId(index as u32), both.or(then).or(otherwise));
            }
        }
        for &(object, escaped) in b.objects.iter().filter(|entry| !a.objects.contains(entry)) {
            let objects = Rc::make_mut(&mut merged.objects);
            match objects.iter_mut().find(|entry| entry.0 == object) {
                Some(entry) => entry.1 = true,
                None => objects.push((object, escaped)),
            }
        }
        (merged, self.choose(selector, a_value, b_value))
    }

    /// A term that is true on the runs of `a` and false on those of `b`, and the condition of both.
    fn merge_conditions(&mut self, base: ConditionId, a: ConditionId, b: ConditionId) -> (Term, ConditionId) {
        let sides = [a, b].map(|side| self.conditions.since(base, side));
        let pick = |side: &[Conjunct], is_decision: bool| -> Vec<Term> {
            side.iter()
                .filter(|part| part.is_decision == is_decision)
                .map(|part| self.terms.plain(part.term))
                .collect()
        };
        let [(a, a_facts), (b, b_facts)] = sides.map(|side| (pick(&side, true), pick(&side, false)));
        let (all_a, all_b) = (self.terms.and(&a), self.terms.and(&b));
        let are_opposite = a.first().zip(b.first()).is_some_and(|(&a, &b)| self.terms.not(a) == b);
        let (selector, either) = if are_opposite && (a.len() == 1 || b.len() == 1) {
            let (rest_a, rest_b) = (self.terms.and(&a[1..]), self.terms.and(&b[1..]));
            (a[0], self.terms.ite(a[0], rest_a, rest_b))
        } else {
            (if are_opposite { a[0] } else { all_a }, self.terms.or(&[all_a, all_b]))
        };
        let mut condition = base;
        let other = self.terms.not(selector);
        let facts = [(selector, a_facts), (other, b_facts)].map(|(side, facts)| {
            let facts = self.terms.and(&facts);
            self.terms.implies(side, facts)
        });
        for (term, is_decision) in [(either, true), (facts[0], false), (facts[1], false)] {
            if term != Term::TRUE {
                condition = self.conditions.and(condition, Conjunct { term, is_decision });
            }
        }
        (selector, condition)
    }

    fn choose(&mut self, condition: Term, then: Term, otherwise: Term) -> Term {
        if then == otherwise {
            return then;
        }
        let (then, otherwise) = (self.terms.plain(then), self.terms.plain(otherwise));
        self.terms.ite_of_updates(condition, then, otherwise)
    }
}
