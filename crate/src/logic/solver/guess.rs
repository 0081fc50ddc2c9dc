//! Guessing a solution: each node in turn takes the friendliest value that causes no conflict.

use smallvec::{SmallVec, smallvec};

use super::encoding::{FIRST_FRESH, NAN, Sort, rank, unrank};
use super::graph::{Graph, Id, Kind};
use super::range::Range;
use crate::logic::Terms;
use crate::types::Ty;

type Candidates = SmallVec<[i128; 16]>;

#[derive(Default)]
pub struct Guess {
    /// Values to try first, by node.
    pub hints: Vec<Option<i128>>,
    /// Zero for the friendliest guess; any other number gives another.
    pub variation: u32,
    /// Whether the values are wanted, and not only whether there are any.
    pub wants_values: bool,
}

impl Guess {
    /// A value for each node. The graph is left as it was.
    pub fn label(&self, graph: &mut Graph, terms: &Terms<'_>, deadline: u64) -> Option<Vec<i128>> {
        let (mark, ids) = (graph.mark(), graph.ids());
        let open = if self.wants_values { graph.ids().collect() } else { doubtful(graph) };
        let is_solved = open.into_iter().all(|id| self.fix(graph, terms, id, deadline));
        let values =
            is_solved.then(|| ids.filter(|_| self.wants_values).map(|id| value(graph, id)).collect());
        graph.undo(mark);
        values
    }

    fn fix(&self, graph: &mut Graph, terms: &Terms<'_>, id: Id, deadline: u64) -> bool {
        if !is_settled(graph, id) {
            graph.enqueue(id);
            graph.propagate(terms);
        }
        if graph.conflict.is_some() || is_settled(graph, id) {
            return graph.conflict.is_none();
        }
        let mark = graph.mark();
        self.candidates(id, graph[id].ty, graph.peek(id)).into_iter().any(|value| {
            graph.undo(mark);
            graph.has_crept = false;
            graph.steps <= deadline && {
                graph.narrow(id, Range::point(value));
                graph.propagate(terms);
                graph.conflict.is_none() && !graph.has_crept
            }
        })
    }

    fn candidates(&self, id: Id, ty: Ty, range: Range) -> Candidates {
        let mut all = if Sort::of(ty) == Sort::Real { reals(ty, range) } else { integers(ty, range) };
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

/// References that were not found equal are different objects, and need no value.
fn is_settled(graph: &Graph, id: Id) -> bool {
    graph[id].ty.is_reference() || graph.peek(id).value().is_some()
}

/// The open nodes that the decided conditions rest on. None, if those hold only orders and equalities:
/// propagation hardly ever misses a conflict among these.
fn doubtful(graph: &mut Graph) -> Vec<Id> {
    graph.steps += graph.nodes.len() as u64 / 8;
    let mut matters = vec![false; graph.nodes.len()];
    let (mut open, mut hardness) = (Vec::new(), 0);
    for id in graph.ids().rev() {
        let node = &graph[id];
        let is_decided = node.ty == Ty::BOOLEAN && is_settled(graph, id);
        if matches!(node.kind, Kind::And | Kind::Or | Kind::Not) && is_decided
            || !is_decided && !matters[id.index()]
        {
            continue;
        }
        node.args.iter().for_each(|arg| matters[arg.index()] = true);
        let is_open_number = |&arg: &Id| !is_settled(graph, arg) && graph[arg].ty != Ty::BOOLEAN;
        hardness += match node.kind {
            _ if node.is_done => 0,
            Kind::Le | Kind::Test(_) | Kind::Not | Kind::And | Kind::Or => 0,
            // It takes two of these to clash.
            Kind::Apply(_) | Kind::Eq => usize::from(node.args.iter().any(is_open_number)),
            _ => 2,
        };
        open.extend((!is_settled(graph, id)).then_some(id));
    }
    open.retain(|_| hardness >= 2);
    open.reverse();
    open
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

/// An object that nothing fixes gets a number of its own, far from the named ones.
fn value(graph: &Graph, id: Id) -> i128 {
    let range = graph.peek(id);
    let first = if range.lo >= FIRST_FRESH { FIRST_FRESH } else { 0 } + FIRST_FRESH / 2;
    range.value().unwrap_or(first + i128::from(graph[id].root.0))
}
