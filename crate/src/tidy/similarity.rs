//! FAR's relation `~` on terms, and the guards that must be lifted with a clause.

use rustc_hash::FxHashMap;

use super::intervals::{Key, membership};
use super::prover::Prover;
use crate::far::Similarity;
use crate::limits::tidying::{MAX_CLAUSES_SCANNED_FOR_EQUIVALENCE, MAX_EQUIVALENCE_QUERIES_PER_CLAUSE};
use crate::logic::{Effort, Has, Term};
use crate::options::Relation;

pub(super) struct ClauseRelation<'p, 'a, 'w> {
    prover: &'p mut Prover<'a, 'w>,
    given: &'p [Term],
    relation: Relation,
    classes: FxHashMap<Term, u32>,
    keys: FxHashMap<Key, u32>,
    /// The first clause of each class, by the variables that it mentions; and whether it is a simple test
    /// with a `Key`.
    firsts: FxHashMap<u64, Vec<(Term, bool)>>,
    /// The guards that were last found for a clause. They are used again in any case that has them before it.
    guards: FxHashMap<Term, Vec<Term>>,
}

impl<'p, 'a, 'w> ClauseRelation<'p, 'a, 'w> {
    pub fn new(prover: &'p mut Prover<'a, 'w>, given: &'p [Term], relation: Relation) -> Self {
        let (classes, keys, firsts, guards) = Default::default();
        ClauseRelation { prover, given, relation, classes, keys, firsts, guards }
    }

    /// The class of an earlier clause that is proved equivalent, or else `new`.
    fn logical_class(&mut self, clause: Term, new: u32) -> u32 {
        let key = Key::of(self.prover.terms, clause);
        if let Some(&class) = key.as_ref().and_then(|key| self.keys.get(key)) {
            return class;
        }
        // Two simple tests are equivalent only if they have one key, or are each other's mirror image.
        let is_plain = key.is_some() && self.is_about_variables(clause);
        let firsts = self.firsts.entry(self.prover.topics(clause)).or_default();
        let candidates = firsts
            .iter()
            .take(MAX_CLAUSES_SCANNED_FOR_EQUIVALENCE)
            .filter(|candidate| !(is_plain && candidate.1))
            .take(MAX_EQUIVALENCE_QUERIES_PER_CLAUSE);
        let equivalent = candidates.map(|candidate| candidate.0).find(|&candidate| {
            let same = self.prover.terms.eq(clause, candidate);
            self.prover.proves(self.given, same, Effort::Full)
        });
        if equivalent.is_none() {
            firsts.push((clause, is_plain));
        }
        let class = equivalent.map_or(new, |candidate| self.classes[&candidate]);
        self.keys.extend(key.map(|key| (key, class)));
        class
    }

    fn is_about_variables(&self, clause: Term) -> bool {
        let terms = &*self.prover.terms;
        self.prover.is_simple_test(clause)
            || membership(terms, clause).is_some_and(|member| self.prover.is_simple_test(member.subject))
    }

    /// As few of `earlier` as will do to make the clause well defined; all, if that cannot be shown.
    fn least_guards(&mut self, earlier: &[Term], clause: Term) -> Vec<Term> {
        let defined = self.prover.terms.defined(clause);
        let mut guards = self.prover.relevant(earlier, defined);
        let given = self.given;
        let mut suffice =
            |guards: &[Term]| self.prover.proves(&[given, guards].concat(), defined, Effort::Full);
        if suffice(&[]) {
            return Vec::new();
        }
        if !suffice(&guards) {
            return earlier.to_vec();
        }
        for index in (0..guards.len()).rev() {
            let guard = guards.remove(index);
            if guards.is_empty() || !suffice(&guards) {
                guards.insert(index, guard);
            }
        }
        guards
    }
}

impl Similarity<Term> for ClauseRelation<'_, '_, '_> {
    fn class(&mut self, clause: Term) -> u32 {
        if let Some(&class) = self.classes.get(&clause) {
            return class;
        }
        let new = self.classes.len() as u32;
        let class = if self.relation == Relation::Logical { self.logical_class(clause, new) } else { new };
        self.classes.insert(clause, class);
        class
    }

    fn guards(&mut self, pre: &[Term], index: usize) -> Vec<usize> {
        let (earlier, clause) = (&pre[..index], pre[index]);
        if earlier.is_empty() || !self.prover.terms.has(clause, Has::PARTIAL) {
            return Vec::new();
        }
        let find = |guards: &[Term]| -> Option<Vec<usize>> {
            // Guards keep their order, so one sweep finds them all.
            let mut places = earlier.iter().enumerate();
            guards.iter().map(|guard| places.find(|place| place.1 == guard).map(|place| place.0)).collect()
        };
        if let Some(places) = self.guards.get(&clause).and_then(|guards| find(guards)) {
            return places;
        }
        let guards = self.least_guards(earlier, clause);
        let places = find(&guards).unwrap_or_else(|| (0..index).collect());
        self.guards.insert(clause, guards);
        places
    }
}
