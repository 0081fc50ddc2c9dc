//! Case splits, with backjumping: a split that a conflict does not depend on is not tried the other way.

use super::encoding::Sort;
use super::graph::{Graph, Id, Kind, Why};
use super::guess::Guess;
use super::range::Range;
use super::relevance::Relevance;
use super::{Effort, linear};
use crate::limits::solver::{
    ITEMS_SCANNED_PER_STEP, MAX_FULL_SPLIT_LEVELS, MAX_NODES_BEFORE_LAST_SPLIT, MAX_QUICK_SPLIT_LEVELS,
    MAX_SPLITS_BETWEEN_GUESSES, MAX_SPLITS_PER_QUICK_SEARCH,
};
use crate::logic::{Term, Terms};
use crate::types::Ty;

pub enum Finding {
    Refuted(Why),
    /// A value for each node, if `Guess::wants_values` is set. Functions that cannot be run have made-up
    /// values.
    Satisfied(Vec<i128>),
    Open,
}

pub struct Search<'a, 'w> {
    graph: &'a mut Graph,
    terms: &'a Terms<'w>,
    effort: Effort,
    /// The value of `graph.steps` at which to give up.
    deadline: u64,
    splits: u32,
    cursor: u32,
    /// The depth from which guessing and linear arithmetic are tried again on this branch.
    next_try: u32,
    pub guess: Guess,
}

/// A condition, and the value to try first.
type Split = (Id, bool);
type SplitAt<'f, S> = &'f dyn Fn(&mut S, Id) -> Option<Split>;

impl<'a, 'w> Search<'a, 'w> {
    pub fn new(graph: &'a mut Graph, terms: &'a Terms<'w>, effort: Effort, steps: u64) -> Self {
        let deadline = graph.steps + steps;
        let splits = if effort == Effort::Quick { MAX_SPLITS_PER_QUICK_SEARCH } else { u32::MAX };
        Search { graph, terms, effort, deadline, splits, cursor: 0, next_try: 0, guess: Guess::default() }
    }

    /// Leaves the graph as it found it.
    pub fn run(mut self) -> Finding {
        let mark = self.graph.mark();
        self.graph.is_full_search = self.effort == Effort::Full;
        let finding = self.explore(0);
        self.graph.is_full_search = false;
        self.graph.undo(mark);
        finding
    }

    fn explore(&mut self, depth: u32) -> Finding {
        if let Some(why) = self.graph.conflict {
            return Finding::Refuted(why);
        }
        let deepest =
            if self.effort == Effort::Quick { MAX_QUICK_SPLIT_LEVELS } else { MAX_FULL_SPLIT_LEVELS };
        if depth == deepest || self.splits == 0 || self.graph.steps > self.deadline {
            return Finding::Open;
        }
        match self.first(&Self::unjustified) {
            Some(split) => self.split(split, depth),
            None if self.effort == Effort::Full => self.explore_numbers(depth),
            None => self.first(&Self::open_choice).map_or(Finding::Open, |split| self.split(split, depth)),
        }
    }

    /// The connectives all have their values. What is left is whether the comparisons can hold.
    fn explore_numbers(&mut self, depth: u32) -> Finding {
        let relevance = Relevance::of(self.graph);
        let is_due = depth >= self.next_try || !relevance.is_hard;
        if is_due && let Some(finding) = self.try_numbers(&relevance) {
            return finding;
        }
        let mut among = |kind: SplitAt<'_, Self>| {
            self.first(&|search, id| if relevance.has(id) { kind(search, id) } else { None })
        };
        let split = among(&Self::open_choice)
            .or_else(|| among(&Self::unordered))
            .or_else(|| among(&|search, id| search.maybe_congruent(id, &relevance)))
            .or_else(|| among(&Self::maybe_wrapped));
        match (self.graph.conflict, split) {
            (Some(why), _) => Finding::Refuted(why),
            (None, None) if is_due => Finding::Open,
            (None, None) => self.try_numbers(&relevance).unwrap_or(Finding::Open),
            (None, Some(split)) => {
                let next_try = self.next_try;
                self.next_try = if is_due { depth + MAX_SPLITS_BETWEEN_GUESSES } else { next_try };
                let finding = self.split(split, depth);
                self.next_try = next_try;
                finding
            }
        }
    }

    fn try_numbers(&mut self, relevance: &Relevance) -> Option<Finding> {
        let values = self.guess.label(self.graph, self.terms, relevance, self.deadline);
        values.map(Finding::Satisfied).or_else(|| linear::refute(self.graph, relevance).map(Finding::Refuted))
    }

    fn split(&mut self, (condition, first): Split, depth: u32) -> Finding {
        self.splits -= 1;
        // The splits from the 64th on share one bit, which only the 64th clears.
        let own: Why = 1 << depth.min(63);
        let cleared = if depth <= 63 { own } else { 0 };
        let mark = self.graph.mark();
        let mut reasons = 0;
        for value in [first, !first] {
            self.graph.because.set(own);
            self.graph.decide(condition, value);
            self.graph.propagate(self.terms);
            let finding = self.explore(depth + 1);
            self.graph.undo(mark);
            match finding {
                Finding::Refuted(why) if why & own != 0 => reasons |= why,
                other => return other,
            }
        }
        Finding::Refuted(reasons & !cleared)
    }

    /// The first node that gives a split. A quick search looks only at those that the last fact has affected.
    fn first(&mut self, split_at: SplitAt<'_, Self>) -> Option<Split> {
        let count = self.graph.nodes.len() as u32;
        if self.effort == Effort::Quick {
            let mut touched_choices = 0..self.graph.touched_choices.len();
            return touched_choices.find_map(|at| {
                split_at(self, Some(self.graph.touched_choices[at]).filter(|id| id.0 < count)?)
            });
        }
        let start = self.cursor.saturating_sub(MAX_NODES_BEFORE_LAST_SPLIT).min(count);
        (start..count).chain(0..start).find_map(|at| {
            self.graph.steps += u64::from(u64::from(at) % ITEMS_SCANNED_PER_STEP == 0);
            self.cursor = at;
            split_at(self, Id(at))
        })
    }

    fn is_open(&self, condition: Id) -> bool {
        self.graph.peek(condition) == Range::BOOLEAN
    }

    /// For a connective whose value is known, but does not yet follow from its arguments: an open argument.
    fn unjustified(&mut self, id: Id) -> Option<Split> {
        let node = &self.graph[id];
        let is_logical = match node.kind {
            _ if node.is_done => false,
            Kind::And | Kind::Or => true,
            Kind::Ite => node.ty == Ty::BOOLEAN,
            Kind::Eq => node.args.iter().all(|&arg| self.graph[arg].ty == Ty::BOOLEAN),
            _ => false,
        };
        if !is_logical || self.is_open(id) {
            return None;
        }
        node.args.iter().find(|&&arg| self.is_open(arg)).map(|&arg| (arg, node.kind != Kind::And))
    }

    fn open_choice(&mut self, id: Id) -> Option<Split> {
        let node = &self.graph[id];
        (node.kind == Kind::Ite && !node.is_done && self.is_open(node.args[0])).then(|| (node.args[0], true))
    }

    /// The condition `kind(a, b)`, to split on. A new one that is at once found true is given too, since
    /// making it may have merged nodes.
    fn ask(&mut self, kind: Kind, a: Id, b: Id) -> Option<Split> {
        let count = self.graph.nodes.len();
        let condition = self.graph.make(self.terms, kind, Ty::BOOLEAN, Term::NULL, &[a, b]);
        let is_newly_true = condition.index() >= count && self.graph.peek(condition).lo == 1;
        (is_newly_true || self.is_open(condition)).then_some((condition, true))
    }

    /// For two numbers that are known to differ: which of them is smaller.
    fn unordered(&mut self, id: Id) -> Option<Split> {
        let node = &self.graph[id];
        let is_number = |&arg: &Id| Sort::of(self.graph[arg].ty) == Sort::Integer;
        let applies = node.kind == Kind::Eq && !node.is_done && node.args.iter().all(is_number);
        if applies && !self.is_open(id) { self.ask(Kind::Le, node.args[0], node.args[1]) } else { None }
    }

    /// Two applications of one function, whose arguments may or may not be equal.
    fn maybe_congruent(&mut self, id: Id, relevance: &Relevance) -> Option<Split> {
        let kind @ Kind::Apply(_) = self.graph[id].kind else { return None };
        self.graph.steps += u64::from(id.0) / ITEMS_SCANNED_PER_STEP;
        for other in (0..id.0).map(Id).filter(|&other| relevance.has(other)) {
            let (a, b) = (&self.graph[id], &self.graph[other]);
            let differ = |&(&x, &y): &(&Id, &Id)| self.graph[x].root != self.graph[y].root;
            if b.kind == kind
                && a.root != b.root
                && let Some((&x, &y)) = a.args.iter().zip(&b.args).find(differ)
                && self.graph[x].ty.is_integral()
                && let Some(split) = self.ask(Kind::Eq, x, y)
            {
                return Some(split);
            }
        }
        None
    }

    /// An operation with two linear pieces: a dividend of either sign, or a sum that may overflow.
    fn maybe_wrapped(&mut self, id: Id) -> Option<Split> {
        let operand = *self.graph[id].args.first()?;
        let range = self.graph.peek(operand);
        let ends = match self.graph[id].kind {
            Kind::Quotient | Kind::Remainder => [-1, -1],
            Kind::Wrap { bits, signed } if range.is_bounded() && range.hi - range.lo < 2 << bits => {
                let window = Range::of_bits(bits, signed);
                [window.hi, window.lo - 1]
            }
            _ => return None,
        };
        let end = ends.into_iter().find(|&end| range.lo <= end && end < range.hi)?;
        let end = self.graph.constant(end);
        self.ask(Kind::Le, operand, end)
    }
}
