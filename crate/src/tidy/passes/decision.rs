//! One formula for several paths, by putting their tests back into the tree that the code had.

use rustc_hash::FxHashMap;

use super::positive::positive;
use crate::limits::tidying::MAX_PATHS_PER_DECISION_TREE;
use crate::logic::{Op, Term, Terms};
use crate::spec::{Case, PathId};
use crate::types::Ty;

/// The tests that are left on a path, and the truth value at its end.
pub(super) type Branch<'c> = (&'c [Term], Term);

/// What the formula must be on inputs that take none of the paths.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Elsewhere {
    False,
    Anything,
}

/// A formula that has each branch's value on the inputs that pass its tests. The branches are disjoint.
///
/// It makes a test only after those before it on some path have passed, so it is well defined.
pub(super) fn formula(terms: &mut Terms<'_>, branches: &[Branch<'_>], elsewhere: Elsewhere) -> Term {
    let elsewhere = if branches.len() > MAX_PATHS_PER_DECISION_TREE { Elsewhere::False } else { elsewhere };
    let each: Vec<Term> =
        branches.chunks(MAX_PATHS_PER_DECISION_TREE).map(|batch| decide(terms, batch, elsewhere)).collect();
    terms.or(&each)
}

fn decide(terms: &mut Terms<'_>, branches: &[Branch<'_>], elsewhere: Elsewhere) -> Term {
    let first = branches[0].0;
    let is_shared = |&at: &usize| branches.iter().all(|branch| branch.0.get(at) == Some(&first[at]));
    let shared = (0..first.len()).take_while(is_shared).count();
    let below: Vec<Branch<'_>> = branches.iter().map(|&(tests, value)| (&tests[shared..], value)).collect();
    let mut parts = if elsewhere == Elsewhere::False { first[..shared].to_vec() } else { Vec::new() };
    parts.push(match below.iter().find(|branch| branch.0.is_empty()) {
        Some(&(_, value)) => value,
        None => fork(terms, &below, elsewhere),
    });
    terms.and(&parts)
}

/// For branches that each have a test left, not all the same one.
fn fork(terms: &mut Terms<'_>, branches: &[Branch<'_>], elsewhere: Elsewhere) -> Term {
    let arms = grouped(branches.iter().map(|&branch| (branch.0[0], branch)));
    if let [then, otherwise] = &arms[..] {
        let (test, other) = (then[0].0[0], otherwise[0].0[0]);
        let denial = terms.not(test);
        if denial == other || positive(terms, denial) == positive(terms, other) {
            let [then, otherwise] = [then, otherwise].map(|arm| {
                let below: Vec<Branch<'_>> = arm.iter().map(|&(tests, value)| (&tests[1..], value)).collect();
                decide(terms, &below, elsewhere)
            });
            return choice(terms, test, then, otherwise);
        }
    }
    let each: Vec<Term> = arms.iter().map(|arm| decide(terms, arm, Elsewhere::False)).collect();
    terms.or(&each)
}

/// `test ? then : otherwise`, with what both arms begin or end with said once.
fn choice(terms: &mut Terms<'_>, test: Term, then: Term, otherwise: Term) -> Term {
    if terms.as_bool(then).is_none() && terms.not(then) == otherwise {
        let (value, holds) = terms.literal(then);
        return if holds { terms.eq(test, value) } else { terms.ne(test, value) };
    }
    // `a && b ? x : a && y` is `a && (b ? x : y)`.
    let (tests, others) = (terms.conjuncts(test), terms.conjuncts(otherwise));
    let shared = tests.iter().zip(&others).take_while(|(x, y)| x == y).count();
    if shared > 0 {
        let [test, otherwise] = [&tests, &others].map(|parts| terms.and(&parts[shared..]));
        let inner = terms.ite(test, then, otherwise);
        return terms.and(&[&tests[..shared], &[inner]].concat());
    }
    for op in [Op::And, Op::Or] {
        let operands = |arm: Term| if terms.op(arm) == op { terms.args(arm).to_vec() } else { vec![arm] };
        let (a, b) = (operands(then), operands(otherwise));
        let first = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
        let last = a[first..].iter().rev().zip(b[first..].iter().rev()).take_while(|(x, y)| x == y).count();
        if first + last > 0 {
            let [then, otherwise] =
                [&a, &b].map(|arm| terms.make(op, Ty::BOOLEAN, &arm[first..arm.len() - last]));
            let middle = terms.ite(test, then, otherwise);
            return terms.make(op, Ty::BOOLEAN, &[&a[..first], &[middle], &a[a.len() - last..]].concat());
        }
    }
    terms.ite(test, then, otherwise)
}

/// The items with equal keys together, in the order in which the keys first come.
pub(super) fn grouped<K: std::hash::Hash + Eq, T>(items: impl Iterator<Item = (K, T)>) -> Vec<Vec<T>> {
    let mut places: FxHashMap<K, usize> = FxHashMap::default();
    let mut groups: Vec<Vec<T>> = Vec::new();
    for (key, item) in items {
        let place = *places.entry(key).or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Vec::new);
        groups[place].push(item);
    }
    groups
}

/// The precondition of all these cases together.
pub(super) fn either(terms: &mut Terms<'_>, cases: &[&Case]) -> Term {
    let branches: Vec<Branch<'_>> = cases.iter().map(|case| (&case.pre[..], Term::TRUE)).collect();
    formula(terms, &branches, Elsewhere::False)
}

pub(super) fn all_paths(cases: &[&Case]) -> Vec<PathId> {
    let mut paths: Vec<PathId> = cases.iter().flat_map(|case| case.paths.iter().copied()).collect();
    paths.sort_unstable();
    paths
}
