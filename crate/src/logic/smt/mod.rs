//! Verification conditions in SMT-LIB 2: bit-vectors, IEEE 754 floats and uninterpreted references.

mod expression;
mod objects;
mod sorts;
mod writer;

use rustc_hash::FxHashSet;

use self::writer::Writer;
use super::solver::aggregates::{self, aggregate};
use super::solver::axioms::Axioms;
use super::solver::operands;
use super::{Binder, Memo, Op, Term, Terms};
use crate::limits::solver::MAX_UNFOLDING_LEVELS;

/// The name in the source of a leaf, a field or a function, where it has one.
pub type Names<'a> = &'a dyn Fn(Op) -> Option<String>;

/// A script whose one `check-sat` is `unsat` if `goal` follows from `assumptions`. It ends with `reset`,
/// so scripts can be concatenated. Its size is linear in the number of distinct subterms.
pub fn script(terms: &mut Terms<'_>, assumptions: &[Term], goal: Term, names: Names<'_>) -> String {
    let denial = terms.not(goal);
    let mut memo = Memo::default();
    let expand = |&fact: &Term| terms.rewrite(terms.plain(fact), &mut memo, &mut without_let);
    let facts: Vec<Term> = assumptions.iter().chain([&denial]).map(expand).collect();
    let mut all = Background::default().of(terms, &facts);
    all.extend(facts);
    Writer::new(terms, names).script(&all)
}

/// A value may mention the names before it, so the last name goes first.
fn without_let(terms: &mut Terms<'_>, term: Term, args: &[Term]) -> Option<Term> {
    let (&body, bindings) = args.split_last().filter(|_| terms.op(term) == Op::Let)?;
    Some(bindings.rchunks_exact(2).fold(body, |body, pair| terms.substitute(body, &[(pair[0], pair[1])])))
}

/// Gathers the axioms of calls, boxes, enums and aggregates.
#[derive(Default)]
struct Background {
    axioms: Axioms,
    seen: FxHashSet<Term>,
    /// The aggregates that only the axioms mention. Unfolding those too would never end.
    rests: Vec<Term>,
}

impl Background {
    fn of(&mut self, terms: &mut Terms<'_>, facts: &[Term]) -> Vec<Term> {
        let mut found = Vec::new();
        let mut totals: Vec<Term> = Vec::new();
        let mut pending: std::collections::VecDeque<(Term, u32)> =
            facts.iter().map(|&fact| (fact, 0)).collect();
        let given = terms.subterms(facts, |_| true);
        while let Some((term, depth)) = pending.pop_front() {
            if depth == MAX_UNFOLDING_LEVELS || !self.seen.insert(term) {
                continue;
            }
            operands(terms, term).iter().for_each(|&arg| pending.push_front((arg, depth)));
            let mut new: Vec<Term> = self.axioms.of(terms, term).into_iter().collect();
            if let Some(binder) = aggregate(terms, term).filter(|_| !self.rests.contains(&term)) {
                let (axioms, rests) = aggregates::axioms(terms, term, binder);
                self.rests.extend(rests.into_iter().filter(|rest| !given.contains(rest)));
                new.extend(axioms);
                new.extend(totals.iter().filter_map(|&other| aggregates::extensionality(terms, term, other)));
                totals.push(term);
            }
            pending.extend(new.iter().map(|&axiom| (axiom, depth + 1)));
            found.extend(new);
            if depth == 0 && matches!(terms.op(term), Op::Quantified(..)) {
                found.extend(self.inside(terms, term));
            }
        }
        found
    }

    /// The axioms of what is inside a quantifier, for each of its indices.
    fn inside(&mut self, terms: &mut Terms<'_>, quantified: Term) -> Vec<Term> {
        let (index, parts) = terms.open(quantified);
        let axioms = self.of(terms, &[parts.filter, parts.body]);
        let close = |axiom| match terms.mentions(axiom, &[index]) {
            true => terms.over(Binder::Forall, index, parts.from, parts.to, axiom),
            false => axiom,
        };
        axioms.into_iter().map(close).collect()
    }
}
