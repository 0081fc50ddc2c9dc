//! What callers may use of a method. Where an override may run instead, that is no more than the printed
//! contract says.

use super::shorten::weight;
use super::{Closed, hidden_facts};
use crate::limits::execution::{MAX_INLINED_FUNCTION_SUBTERMS, MAX_REPLAYED_HEAP_CHANGES};
use crate::logic::Has;
use crate::sp::condition::ConditionId;
use crate::sp::heap::HeapId;
use crate::sp::stated::definition;
use crate::sp::summary::{Coverage, Function, Outcome, Replay, Summary, SummaryCase};
use crate::sp::{Execution, Exit, Hypothesis};
use crate::spec::Case;

impl Execution<'_> {
    pub fn summary(&self, closed: &Closed, is_refuted: bool) -> Summary {
        let cases = closed.spec.cases.iter().zip(&closed.exact).zip(&closed.bases);
        let cases: Vec<SummaryCase> =
            cases.map(|((case, &is_exact), &base)| self.summary_case(case, is_exact, base)).collect();
        let are_paths = cases.iter().all(|case| matches!(case.outcome, Outcome::Path(_)));
        Summary {
            function: self.as_function(closed).filter(|_| are_paths),
            cases,
            store: (*self.terms).clone(),
            heap: self.heap.frozen(),
            clock: self.terms.now(),
            this: self.this,
            given: self.given.clone(),
            coverage: if self.is_narrowed { Coverage::Narrowed } else { Coverage::Partition },
            is_exact: closed.is_exact(),
            relies_on: self.relies_on.clone(),
            is_refuted,
        }
    }

    fn summary_case(&self, case: &Case, is_exact: bool, base: Option<ConditionId>) -> SummaryCase {
        let path = match case.paths[..] {
            [path] if is_exact || !self.program.is_overridable(self.id) => Some(&self.paths[path.0 as usize]),
            _ => None,
        };
        // What an unknown exception may be is in the clauses, and not in the path.
        let is_unknown =
            |exception| self.terms.arms(exception).iter().any(|arm| self.thrown_classes.contains_key(arm));
        let path = path.filter(|path| !matches!(path.exit, Exit::Throw(exception) if is_unknown(exception)));
        let is_short = |heap| self.heap.history(HeapId::ENTRY, heap).len() <= MAX_REPLAYED_HEAP_CHANGES;
        let replay =
            path.zip(base).filter(|(path, _)| is_short(path.state.heap)).map(|(path, base)| Replay {
                heap: path.state.heap,
                facts: hidden_facts(&self.terms, &self.conditions, &path.state, base),
                objects: path.state.objects.to_vec(),
                exit: path.exit,
                is_exact,
            });
        SummaryCase {
            pre: case.pre.clone(),
            outcome: replay.map_or_else(|| Outcome::Promise(case.rest.clone()), Outcome::Path),
        }
    }

    fn as_function(&self, closed: &Closed) -> Option<Function> {
        if !closed.is_exact() || !closed.spec.is_pure() || self.is_narrowed || !self.can_be_called() {
            return None;
        }
        let returning: Vec<Case> =
            closed.spec.cases.iter().filter(|case| case.rest.ensures.is_some()).cloned().collect();
        let is_named = self.mode.recursion == Some(Hypothesis::Function)
            || weight(&self.terms, &returning) > MAX_INLINED_FUNCTION_SUBTERMS;
        // The user's own clauses may call a pure method of any size.
        if !is_named && self.method.marks.purity.is_none() {
            return None;
        }
        let is_stateless = closed
            .spec
            .cases
            .iter()
            .flat_map(Case::terms)
            .chain(self.given.iter().copied())
            .all(|term| !self.terms.has(term, Has::HEAP));
        let definition = definition::inferred(self.context, self.id, &self.terms, &closed.spec)?;
        Some(Function { definition, is_stateless, is_named })
    }
}
