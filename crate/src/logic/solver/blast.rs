//! The last resort: the graph as a circuit, for the SAT solver.
//!
//! Each class of equal nodes is a word just wide enough for its range. A node that cannot be encoded is left
//! unconstrained, so an answer of "unsatisfiable" is still right.

use batsat::Lit;
use rustc_hash::FxHashMap;

use super::circuit::{Circuit, Word, bit, sign};
use super::classes::Claim;
use super::graph::{Graph, Id, Kind, Symbol};
use super::range::Range;
use crate::limits::solver::{
    BITS_PER_CONSTANT_FACTOR, MAX_BIT_PAIRS_PER_EARLY_PRODUCT, MAX_BITS_PER_SAT_WORD,
};
use crate::logic::Operator;
use crate::types::Hierarchy;

pub enum Answer {
    Unsatisfiable,
    /// A value for each node that has a word.
    Satisfiable(Vec<Option<i128>>),
    OutOfSteps,
}

pub fn decide(graph: &mut Graph, types: &dyn Hierarchy, limit: u64) -> Answer {
    let words = vec![None; graph.nodes.len()];
    let mut blaster =
        Blaster { graph, circuit: Circuit::new(), words, divisions: FxHashMap::default(), limit };
    let answer = match blaster.run(types) {
        Some(true) => {
            let value = |id| blaster.circuit.value(&blaster.word(id)?);
            Answer::Satisfiable(graph.ids().map(value).collect())
        }
        Some(false) => Answer::Unsatisfiable,
        None => Answer::OutOfSteps,
    };
    graph.steps += blaster.circuit.steps();
    answer
}

struct Blaster<'a> {
    graph: &'a Graph,
    circuit: Circuit,
    /// By root.
    words: Vec<Option<Word>>,
    divisions: FxHashMap<(Id, Id), (Word, Word)>,
    limit: u64,
}

impl Blaster<'_> {
    fn run(&mut self, types: &dyn Hierarchy) -> Option<bool> {
        let mut postponed = Vec::new();
        let mut earlier = Vec::new();
        for id in self.graph.ids() {
            self.within_limit()?;
            if self.is_costly(id) {
                postponed.push(id);
                self.leave_free(id);
            } else {
                self.encode(id);
            }
            if let Kind::Apply(_) | Kind::Test(_) = self.graph[id].kind {
                self.relate(id, &earlier, types);
                earlier.push(id);
            }
        }
        let is_satisfiable = self.circuit.solve(self.limit)?;
        if !is_satisfiable || postponed.is_empty() {
            return Some(is_satisfiable);
        }
        for id in postponed {
            self.within_limit()?;
            self.encode(id);
        }
        self.circuit.solve(self.limit)
    }

    fn within_limit(&self) -> Option<()> {
        (self.circuit.steps() < self.limit).then_some(())
    }

    fn word(&self, id: Id) -> Option<Word> {
        match self.graph.value(id) {
            Some(value) => Some(self.circuit.constant(value)),
            None => self.words[self.graph[id].root.index()].clone(),
        }
    }

    fn is_costly(&self, id: Id) -> bool {
        let node = &self.graph[id];
        let size = |&arg: &Id| match self.graph.peek(arg) {
            range if range.value().is_some() => BITS_PER_CONSTANT_FACTOR,
            range => range.width() as usize,
        };
        matches!(node.kind, Kind::Product | Kind::Quotient | Kind::Remainder)
            && node.args.iter().map(size).product::<usize>() > MAX_BIT_PAIRS_PER_EARLY_PRODUCT
    }

    /// How many low bits of a product matter, if it is only ever wrapped. Its word has just those.
    fn bits_used(&self, id: Id) -> Option<usize> {
        let node = &self.graph[id];
        let is_alone = node.kind == Kind::Product && node.next == id && node.range.value().is_none();
        let bits = |&user: &Id| match self.graph[user].kind {
            Kind::Wrap { bits, .. } if is_alone => Some(bits as usize),
            _ => None,
        };
        node.users.iter().map(bits).reduce(|a, b| Some(a?.max(b?))).flatten()
    }

    fn inputs(&mut self, width: usize) -> Word {
        (0..width).map(|_| self.circuit.input()).collect()
    }

    fn leave_free(&mut self, id: Id) {
        let (root, range) = (self.graph[id].root, self.graph.peek(id));
        if let Some(width) = self.bits_used(id) {
            self.words[root.index()] = self.word(id).or_else(|| Some(self.inputs(width)));
        } else if range.is_bounded() && range.value().is_none() {
            let word = self.word(id).unwrap_or_else(|| {
                let mut word = self.inputs(range.width() as usize - 1);
                word.push(if range.lo >= 0 { !self.circuit.one } else { self.circuit.input() });
                word
            });
            let (lo, hi) = (self.circuit.constant(range.lo), self.circuit.constant(range.hi));
            let (above, below) = (self.circuit.at_most(&lo, &word), self.circuit.at_most(&word, &hi));
            self.circuit.require(&[above]);
            self.circuit.require(&[below]);
            self.words[root.index()] = Some(word);
        }
    }

    fn encode(&mut self, id: Id) {
        let Some(mut word) = self.definition(id).filter(|word| word.len() <= MAX_BITS_PER_SAT_WORD) else {
            return self.leave_free(id);
        };
        let (one, range) = (self.circuit.one, self.graph.peek(id));
        if let Some(known) = self.word(id) {
            return self.circuit.equate(one, &word, &known);
        }
        let width = range.width() as usize;
        if range.is_bounded() && width < word.len() && self.bits_used(id).is_none() {
            self.circuit.equate(one, &word, &word[..width]);
            word.truncate(width);
        }
        self.words[self.graph[id].root.index()] = Some(word);
    }

    fn definition(&mut self, id: Id) -> Option<Word> {
        let node = &self.graph[id];
        let args: Vec<Word> = node.args.iter().map(|&arg| self.word(arg)).collect::<Option<_>>()?;
        let width = self.bits_used(id);
        let circuit = &mut self.circuit;
        let one = circuit.one;
        let flag = |literal| vec![literal, !one];
        Some(match (node.kind, &args[..]) {
            (Kind::Not, [a]) => flag(!a[0]),
            (Kind::And, _) => flag(args.iter().fold(one, |all, arg| circuit.and(all, arg[0]))),
            (Kind::Or, _) => flag(args.iter().fold(!one, |any, arg| circuit.or(any, arg[0]))),
            (Kind::Ite, [condition, then, otherwise]) => circuit.choose(condition[0], then, otherwise),
            (Kind::Eq, [a, b]) => flag(circuit.equal(a, b)),
            (Kind::Le, [a, b]) => flag(circuit.at_most(a, b)),
            (Kind::Sum | Kind::Difference, [a, b]) => circuit.add(a, b, node.kind == Kind::Difference),
            (Kind::Product, [a, b]) => circuit.multiply(a, b, width.unwrap_or(a.len() + b.len())),
            (Kind::Shl | Kind::Shr, [a, b]) => circuit.shift(a, b, node.kind == Kind::Shl),
            (Kind::Bitwise(Operator::And), [a, b]) => circuit.bitwise(a, b, Circuit::and),
            (Kind::Bitwise(Operator::Or), [a, b]) => circuit.bitwise(a, b, Circuit::or),
            (Kind::Bitwise(_), [a, b]) => circuit.bitwise(a, b, Circuit::xor),
            (Kind::Wrap { bits, signed }, [a]) => {
                (0..bits as usize).map(|at| bit(a, at)).chain((!signed).then_some(!one)).collect()
            }
            (Kind::Quotient | Kind::Remainder, [a, b]) => self.division(id, a, b)?,
            _ => return None,
        })
    }

    /// `a == quotient * b + rest`, where the rest is smaller than `b` and never of the other sign than `a`.
    fn division(&mut self, id: Id, a: &[Lit], b: &[Lit]) -> Option<Word> {
        let node = &self.graph[id];
        let key = (self.graph[node.args[0]].root, self.graph[node.args[1]].root);
        let is_zero = self.circuit.equal(b, &[!self.circuit.one]);
        if !self.divisions.contains_key(&key) {
            let (quotient, rest) = (self.inputs(a.len() + 1), self.inputs(b.len()));
            let circuit = &mut self.circuit;
            let product = circuit.multiply(&quotient, b, quotient.len() + b.len());
            let total = circuit.add(&product, &rest, false);
            circuit.equate(!is_zero, &total, a);
            let (divisor_size, rest_size) = (circuit.absolute(b), circuit.absolute(&rest));
            let is_too_large = circuit.at_most(&divisor_size, &rest_size);
            circuit.require(&[is_zero, !is_too_large]);
            let (is_exact, signs_differ) =
                (circuit.equal(&rest, &[!circuit.one]), circuit.xor(sign(&rest), sign(a)));
            circuit.require(&[is_exact, !signs_differ]);
            self.divisions.insert(key, (quotient, rest));
        }
        let (quotient, rest) = self.divisions.get(&key)?.clone();
        let result = if node.kind == Kind::Quotient { quotient } else { rest };
        Some(self.circuit.choose(is_zero, &[!self.circuit.one], &result))
    }

    fn equal(&mut self, a: Id, b: Id) -> Option<Lit> {
        if self.graph.peek(a).meet(self.graph.peek(b)).is_empty() {
            return Some(!self.circuit.one);
        }
        let (a, b) = (self.word(a)?, self.word(b)?);
        Some(self.circuit.equal(&a, &b))
    }

    fn is_null(&mut self, object: Id) -> Option<Lit> {
        if !self.graph.peek(object).meet(Range::point(0)).is_empty() {
            let word = self.word(object)?;
            return Some(self.circuit.equal(&word, &[!self.circuit.one]));
        }
        Some(!self.circuit.one)
    }

    /// Adds the constraints between an application or a class test and the earlier ones.
    fn relate(&mut self, id: Id, earlier: &[Id], types: &dyn Hierarchy) -> Option<()> {
        let graph = self.graph;
        let (kind, object, word) = (graph[id].kind, graph[id].args[0], self.word(id)?);
        for &other in earlier {
            self.within_limit()?;
            match (kind, graph[other].kind) {
                (a, b) if a == b => _ = self.congruence(id, other),
                (Kind::Test(a), Kind::Test(b)) => {
                    let (holds, holder) = (self.word(other)?[0], graph[other].args[0]);
                    self.imply(holds, holder, id, b.settles(a, types));
                    self.imply(word[0], object, other, a.settles(b, types));
                }
                _ => {}
            }
        }
        if let Kind::Test(claim) = kind {
            for &(holder, known) in &graph.claims {
                self.imply(self.circuit.one, holder, id, known.settles(claim, types));
            }
        }
        if let Kind::Test(Claim::Instance(_)) | Kind::Apply(Symbol::Content) = kind {
            let (is_null, is_zero) = (self.is_null(object)?, self.is_null(id)?);
            self.circuit.require(&[!is_null, is_zero]);
            if kind == Kind::Apply(Symbol::Content) {
                self.circuit.require(&[is_null, !is_zero]);
            }
        }
        Some(())
    }

    /// Ackermann's constraint: equal arguments give equal results.
    fn congruence(&mut self, a: Id, b: Id) -> Option<()> {
        let graph = self.graph;
        let mut same = self.circuit.one;
        for (&x, &y) in graph[a].args.iter().zip(&graph[b].args) {
            let equal = self.equal(x, y)?;
            same = self.circuit.and(same, equal);
        }
        let (a, b) = (self.word(a)?, self.word(b)?);
        self.circuit.equate(same, &a, &b);
        Some(())
    }

    /// Where `condition` holds, and `test` is about the object `holder`, it has this outcome.
    fn imply(&mut self, condition: Lit, holder: Id, test: Id, outcome: Option<bool>) -> Option<()> {
        let (outcome, object) = (outcome?, self.graph[test].args[0]);
        let (same, is_null) = (self.equal(holder, object)?, self.is_null(object)?);
        let test = self.word(test)?[0].apply_sign(outcome);
        self.circuit.require(&[!condition, !same, is_null, test]);
        Some(())
    }
}
