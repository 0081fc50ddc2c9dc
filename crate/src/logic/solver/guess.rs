//! Guessing a solution: each node in turn takes the simplest value that causes no conflict.

use smallvec::{SmallVec, smallvec};

use super::encoding::{FIRST_FRESH, NAN, Sort, rank, unrank};
use super::graph::{Graph, Id, Kind};
use super::range::Range;
use super::relevance::Relevance;
use crate::limits::solver::MAX_DIVISORS_PER_GUESS;
use crate::logic::Terms;
use crate::types::Ty;

type Candidates = SmallVec<[i128; 16]>;

#[derive(Default)]
pub struct Guess {
    /// Values to try first, by node.
    pub hints: Vec<Option<i128>>,
    /// Zero tries the simplest values first. Any other number tries them in another order.
    pub variation: u32,
    /// Whether the values are wanted, and not only whether there are any.
    pub wants_values: bool,
}

impl Guess {
    /// A value for each node. The graph is left as it was.
    pub fn label(
        &self,
        graph: &mut Graph,
        terms: &Terms<'_>,
        relevance: &Relevance,
        deadline: u64,
    ) -> Option<Vec<i128>> {
        let (mark, ids) = (graph.mark(), graph.ids());
        let mut open = graph.ids().filter(|&id| self.wants_values || relevance.is_hard && relevance.has(id));
        let is_solved = open.all(|id| self.fix(graph, terms, id, deadline));
        let values =
            is_solved.then(|| ids.filter(|_| self.wants_values).map(|id| value(graph, id)).collect());
        graph.undo(mark);
        values
    }

    fn fix(&self, graph: &mut Graph, terms: &Terms<'_>, id: Id, deadline: u64) -> bool {
        if !graph.is_settled(id) {
            graph.enqueue(id);
            graph.propagate(terms);
        }
        if graph.conflict.is_some() || graph.is_settled(id) {
            return graph.conflict.is_none();
        }
        let mark = graph.mark();
        self.candidates(graph, id).into_iter().any(|value| {
            graph.undo(mark);
            graph.keeps_shrinking = false;
            graph.steps <= deadline && {
                graph.narrow(id, Range::point(value));
                graph.propagate(terms);
                graph.conflict.is_none() && !graph.keeps_shrinking
            }
        })
    }

    fn candidates(&self, graph: &Graph, id: Id) -> Candidates {
        let (ty, range) = (graph[id].ty, graph.peek(id));
        let mut all = if Sort::of(ty) == Sort::Real { reals(ty, range) } else { integers(ty, range) };
        all.insert_many(4, multiples(graph, id));
        let mixed = (self.variation.wrapping_mul(0x9E37_79B9) ^ id.0.wrapping_mul(0x85EB_CA6B)) >> 16;
        if self.variation != 0 {
            all.rotate_left(mixed as usize % 5);
        }
        if let Some(&Some(hint)) = self.hints.get(id.index()) {
            all.insert(if ty.is_floating() { all.len() } else { 0 }, hint);
        }
        let mut kept = Candidates::new();
        for value in all {
            if range.contains(value) && Range::is_finite(value) && !kept.contains(&value) {
                kept.push(value);
            }
        }
        kept
    }
}

/// For a number that is divided by constants: values that leave a possible remainder.
fn multiples(graph: &Graph, id: Id) -> impl Iterator<Item = i128> {
    let remainders = graph[graph[id].root].users.iter().filter(|&&user| graph[user].kind == Kind::Remainder);
    remainders.take(MAX_DIVISORS_PER_GUESS).filter_map(move |&user| {
        let (divisor, rest) = (graph.peek(graph[user].args[1]).value()?.abs(), graph.peek(user));
        let base = graph.peek(id).lo.max(0);
        Some(base - base.checked_rem(divisor)? + divisor + 0.clamp(rest.lo, rest.hi))
    })
}

fn integers(ty: Ty, Range { lo, hi }: Range) -> Candidates {
    let nearest = |wish: u8| i128::from(wish).clamp(lo, hi);
    let best = nearest(if ty == Ty::CHAR { b'a' } else { 0 });
    let mut all: Candidates = [0, 1, -1, 2, 3, -2].iter().map(|step| best + step).collect();
    all.extend([nearest(b'0'), nearest(b'A'), nearest(b' '), lo, hi]);
    all
}

fn reals(ty: Ty, range: Range) -> Candidates {
    let (lo, hi) = (unrank(range.lo), unrank(range.hi));
    let mut all: SmallVec<[f64; 16]> = smallvec![0.0, 1.0, -1.0, 2.0, 0.5, lo.ceil(), hi.floor()];
    all.extend([lo.ceil() + 1.0, hi.floor() - 1.0, lo / 2.0 + hi / 2.0, -0.0, lo, hi, unrank(NAN - 1)]);
    all.into_iter().map(|value| rank(if ty == Ty::FLOAT { f64::from(value as f32) } else { value })).collect()
}

/// A node's value. An object that nothing fixes gets a number of its own, which no literal, enum constant or
/// allocation has.
fn value(graph: &Graph, id: Id) -> i128 {
    let range = graph.peek(id);
    let first = if range.lo >= FIRST_FRESH { FIRST_FRESH } else { 0 } + FIRST_FRESH / 2;
    range.value().unwrap_or(first + i128::from(graph[id].root.0))
}
