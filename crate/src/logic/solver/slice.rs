//! Splitting a conjunction into groups that share no unknown, so that each can be decided alone.

use rustc_hash::FxHashMap;

use crate::logic::{Op, Term, Terms};

/// The unknowns of each term, as bits. Two unknowns may share a bit, which only makes a group larger.
#[derive(Default)]
pub struct Slicer {
    unknowns: Vec<u64>,
    bits: FxHashMap<Op, u64>,
}

impl Slicer {
    /// The groups, each in the order of `facts`. The group of the last fact comes first.
    pub fn groups(&mut self, terms: &Terms<'_>, facts: &[Term]) -> Vec<Vec<Term>> {
        self.catch_up(terms);
        let mut masks: Vec<u64> = Vec::new();
        for fact in facts {
            let own = self.unknowns[fact.index()].max(1);
            let joined = masks.extract_if(.., |mask| *mask & own != 0).fold(own, |all, mask| all | mask);
            masks.push(joined);
        }
        let group = |mask: &u64| {
            facts.iter().copied().filter(|fact| self.unknowns[fact.index()].max(1) & mask != 0).collect()
        };
        masks.iter().rev().map(group).collect()
    }

    fn catch_up(&mut self, terms: &Terms<'_>) {
        for term in (self.unknowns.len()..terms.count()).map(|index| Term(index as u32)) {
            let own = self.own_unknowns(terms, term);
            self.unknowns
                .push(terms.args(term).iter().fold(own, |all, arg| all | self.unknowns[arg.index()]));
        }
    }

    fn own_unknowns(&mut self, terms: &Terms<'_>, term: Term) -> u64 {
        let op = terms.op(term);
        match op {
            // A definition may read anything.
            Op::Call(method, _) if !terms.world.function(method).stateless => return u64::MAX,
            // Not unknowns. If `this` were one, it would put `this.a` and `this.b` in the same group.
            Op::Const(_) | Op::Unique(_) | Op::Bound(_) | Op::This => return 0,
            Op::Field(..) | Op::Call(..) | Op::InstanceOf(_) | Op::HasClass(_) => {}
            _ if terms.args(term).is_empty() => {}
            _ => return 0,
        }
        let is_test = matches!(op, Op::InstanceOf(_) | Op::HasClass(_));
        let next = 1 << (self.bits.len() % 64);
        *self.bits.entry(if is_test { Op::This } else { op }).or_insert(next)
    }
}
