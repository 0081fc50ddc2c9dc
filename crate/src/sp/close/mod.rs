//! From finished paths to a specification that a caller can read: no locals, no versions, and nothing else
//! that a caller cannot see.
//!
//! A path that forks only on the pre-state is one case. The paths of a region (see `condition`) are one
//! case together, with a disjunction in its postcondition.

mod clash;
mod describe;
mod frame;
mod object;
mod publish;
mod shorten;
mod signals;
mod throws;

use rustc_hash::FxHashMap;

use crate::limits::execution::MAX_INEXACT_CONTRACT_SUBTERMS;

pub(crate) use self::clash::has_no_outcome;
use self::describe::Description;
use super::condition::{ConditionId, Conditions};
use super::reason::{Footprint, well_defined};
use super::{Cause, Execution, Exit, Paths, Reasoner, State};
use crate::limits::execution::MAX_DESCRIBED_PATHS_PER_CASE;
use crate::logic::{Effort, Op, Term, Terms};
use crate::spec::{Case, Frame, PathId, Rest, Spec};

pub struct Closed {
    pub spec: Spec,
    /// For each case, whether it fixes the result, the writes and the exception.
    pub exact: Vec<bool>,
    /// For each case, the part of its paths' conditions that its precondition covers, if there is one.
    bases: Vec<Option<ConditionId>>,
    /// Whether its cases were exact, but so long that merged clauses may be shorter.
    pub(crate) is_long: bool,
}

impl Closed {
    pub fn is_exact(&self) -> bool {
        self.exact.iter().all(|&exact| exact)
    }
}

/// The paths of one case.
struct Group {
    paths: Vec<usize>,
    pre: Vec<Term>,
    /// The part of their conditions that the precondition covers.
    base: ConditionId,
}

impl Execution<'_> {
    /// The cases of the method's contract, before they are tidied.
    pub fn close(&mut self) -> Closed {
        self.renew_ration();
        let (reasoner, paths, causes) = self.split();
        Closer { reasoner, paths, causes }.close()
    }
}

/// Turns paths into cases.
struct Closer<'a, 'c> {
    reasoner: Reasoner<'a, 'c>,
    paths: Paths<'a>,
    /// Gets the reasons why a case says less than its paths do.
    causes: &'a mut Vec<Cause>,
}

impl Closer<'_, '_> {
    fn close(&mut self) -> Closed {
        let mut closed = Closed {
            spec: Spec { given: self.paths.given.to_vec(), cases: Vec::new() },
            exact: Vec::new(),
            bases: Vec::new(),
            is_long: false,
        };
        for group in self.groups() {
            if let Some((case, is_exact, base)) = self.case(group) {
                closed.spec.cases.push(case);
                closed.exact.push(is_exact);
                closed.bases.push(base);
            }
        }
        if closed.spec.cases.is_empty() {
            // With no case at all, JML would allow every input. Safe arithmetic may have left them all out.
            let rest = Rest {
                frame: Frame::Everything,
                ensures: Some(Vec::new()),
                signals: Vec::new(),
                diverges: false,
            };
            closed.spec.cases.push(Case { paths: Vec::new(), pre: vec![Term::FALSE], rest });
            closed.exact.push(true);
            closed.bases.push(None);
        }
        self.join_throws(&mut closed);
        // The cases of a recursive method tell the inputs on which it ends from the others.
        if !self.paths.is_recursive {
            self.fold_partial_throws(&mut closed);
            self.level_unknown_cases(&mut closed);
        }
        closed.is_long =
            closed.is_exact() && closed.length(self.reasoner.terms) > MAX_INEXACT_CONTRACT_SUBTERMS;
        self.shorten(&mut closed);
        closed
    }

    /// The case of a group, whether it is exact, and its base. None if no input takes it.
    fn case(&mut self, mut group: Group) -> Option<(Case, bool, Option<ConditionId>)> {
        let ids = |group: &Group| group.paths.iter().map(|&path| PathId(path as u32)).collect();
        if self.have_facts_clashed(&group) {
            return Some((Case { paths: ids(&group), pre: group.pre, rest: self.give_up() }, false, None));
        }
        if group.paths.len() > 1 {
            self.drop_dead_paths(&mut group);
        }
        if group.paths.is_empty() {
            return None;
        }
        let (rest, is_exact) = self.rest(&group);
        let context = [self.paths.given, &group.pre].concat();
        let case = Case { paths: ids(&group), pre: group.pre, rest };
        let is_empty = has_no_outcome(&case);
        let is_dead = (is_empty || !is_exact)
            && self.reasoner.solver.refutes(self.reasoner.terms, &context, Effort::Full);
        if is_empty && !is_dead {
            return Some((Case { rest: self.give_up(), ..case }, false, None));
        }
        Some((case, is_exact || is_dead, Some(group.base)))
    }

    fn groups(&mut self) -> Vec<Group> {
        let entries = self.reasoner.conditions.region_entries();
        let mut groups: Vec<Group> = Vec::new();
        let mut of_region = FxHashMap::default();
        for index in 0..self.paths.all.len() {
            let state = &self.paths.all[index].state;
            let region = state.region.map(|region| self.reasoner.conditions.leader(region));
            if let Some(&group) = region.and_then(|region| of_region.get(&region)) {
                let group: &mut Group = &mut groups[group];
                group.paths.push(index);
                continue;
            }
            of_region.extend(region.map(|region| (region, groups.len())));
            let own = [state.condition];
            let (pre, base) = self.precondition(region.map_or(&own, |region| &entries[&region]));
            groups.push(Group { paths: vec![index], pre, base });
        }
        groups
    }

    /// The inputs that reach one of the conditions, and what those conditions have in common.
    fn precondition(&mut self, entries: &[ConditionId]) -> (Vec<Term>, ConditionId) {
        let base = entries
            .iter()
            .copied()
            .reduce(|a, b| self.reasoner.conditions.common(a, b))
            .unwrap_or(ConditionId::TRUE);
        let plain = |this: &Self, from, to| -> Vec<Term> {
            this.reasoner
                .conditions
                .decisions(from, to)
                .into_iter()
                .map(|term| this.reasoner.terms.plain(term))
                .collect()
        };
        let mut pre = plain(self, ConditionId::TRUE, base);
        if entries.len() > 1 {
            let each: Vec<Term> = entries
                .iter()
                .map(|&entry| {
                    let decisions = plain(self, base, entry);
                    self.reasoner.terms.and(&decisions)
                })
                .collect();
            pre.push(self.reasoner.terms.or(&each));
        }
        (pre, base)
    }

    /// Drops the paths that no run takes. Each would add an alternative to the postcondition, which no tidy
    /// pass could remove later.
    fn drop_dead_paths(&mut self, group: &mut Group) {
        if group.paths.len() > MAX_DESCRIBED_PATHS_PER_CASE {
            return;
        }
        group.paths.retain(|&path| {
            let state = self.paths.all[path].state.clone();
            let last = self.reasoner.conditions.decisions(group.base, state.condition).pop();
            let is_free_choice = last.is_none_or(|last| {
                matches!(self.reasoner.terms.op(self.reasoner.terms.literal(last).0), Op::Hidden(_))
            });
            is_free_choice || !self.reasoner.is_dead(&state, Effort::Full)
        });
    }

    fn rest(&mut self, group: &Group) -> (Rest, bool) {
        let footprint = self.footprint(group);
        let exits = |wanted: fn(Exit) -> bool| -> Vec<usize> {
            group.paths.iter().copied().filter(|&path| wanted(self.paths.all[path].exit)).collect()
        };
        let (returning, throwing) =
            (exits(|exit| matches!(exit, Exit::Return(_))), exits(|exit| matches!(exit, Exit::Throw(_))));
        let diverges = returning.len() + throwing.len() < group.paths.len();
        let ensures = (!returning.is_empty()).then(|| self.postcondition(group, &returning, &footprint));
        let (signals, are_fixed) = self.signals(group, &throwing, &footprint);
        let is_fixed = match &ensures {
            Some((_, is_fixed)) => *is_fixed && throwing.is_empty(),
            None => are_fixed,
        };
        // A case that never ends has no outcome left to fix, so it is exact.
        let is_exact = is_fixed
            && (!diverges || returning.len() + throwing.len() == 0)
            && footprint.frame != Frame::Everything;
        (
            Rest { frame: footprint.frame, ensures: ensures.map(|(clauses, _)| clauses), signals, diverges },
            is_exact,
        )
    }

    /// What holds at the end of whichever of the paths is taken, and whether that fixes the outcome.
    fn postcondition(&mut self, group: &Group, paths: &[usize], footprint: &Footprint) -> (Vec<Term>, bool) {
        if paths.len() > MAX_DESCRIBED_PATHS_PER_CASE {
            return (Vec::new(), false);
        }
        let context = [self.paths.given, &group.pre].concat();
        let mut each: Vec<Description> = Vec::new();
        for &path in paths {
            each.push(self.describe(path, group.base, footprint));
            if paths.len() > 1 && each.last().is_some_and(Description::says_nothing) {
                return (Vec::new(), false);
            }
        }
        let are_all = paths.len() == group.paths.len();
        let are_complete = each.iter().all(|path| path.is_complete);
        if are_complete && are_all && each.iter().all(|path| path.outcome == each[0].outcome) {
            each.truncate(1);
            each[0].conditions.clear();
            each[0].facts.clear();
        }
        let is_fixed =
            are_complete && (are_all && each.len() == 1 || each.iter().all(|path| path.is_visible));
        let is_alone = paths.len() == 1;
        let mut kept_all = true;
        let mut alternatives = Vec::new();
        for path in each {
            // A clause about one path is also evaluated after the others, where it may not be defined.
            let clauses = [path.conditions, path.outcome, path.facts].concat();
            let count = clauses.len();
            let clauses = if is_alone && path.is_defined {
                clauses
            } else {
                well_defined(self.reasoner.terms, self.reasoner.solver, &context, clauses)
            };
            kept_all &= clauses.len() == count;
            alternatives.push(clauses);
        }
        if let [only] = &mut alternatives[..] {
            return (std::mem::take(only), is_fixed && kept_all);
        }
        let alternatives: Vec<Term> =
            alternatives.iter().map(|clauses| self.reasoner.terms.and(clauses)).collect();
        let either = self.reasoner.terms.or(&alternatives);
        (self.reasoner.terms.conjuncts(either), is_fixed && kept_all)
    }
}

/// What holds on a path and does not follow from its case's precondition.
fn hidden_facts(terms: &Terms<'_>, conditions: &Conditions, state: &State, base: ConditionId) -> Vec<Term> {
    let before = conditions
        .since(ConditionId::TRUE, base)
        .into_iter()
        .filter(|conjunct| terms.is_secret(conjunct.term));
    before.chain(conditions.since(base, state.condition)).map(|conjunct| terms.plain(conjunct.term)).collect()
}
