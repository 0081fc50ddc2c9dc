//! Gates and two's complement words, as clauses of a SAT solver.

use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};
use rustc_hash::FxHashMap;

use crate::limits::solver::{
    MAX_CONFLICTS_PER_SAT_RUN, MIN_CONFLICTS_PER_SAT_RUN, SAT_PROPAGATIONS_PER_STEP, STEPS_PER_GATE,
};

/// A signed number, least significant bit first. Its last bit is the sign, and stands for all higher bits.
pub type Word = Vec<Lit>;

/// Stops the search once it has learnt this many clauses.
struct Conflicts(std::rc::Rc<std::cell::Cell<u64>>);

impl Callbacks for Conflicts {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        if let ClauseKind::Learnt = kind {
            self.0.set(self.0.get().saturating_sub(1));
        }
    }

    fn stop(&self) -> bool {
        self.0.get() == 0
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Gate {
    And(Lit, Lit),
    Xor(Lit, Lit),
    Choice(Lit, Lit, Lit),
}

pub struct Circuit {
    solver: batsat::Solver<Conflicts>,
    conflicts_left: std::rc::Rc<std::cell::Cell<u64>>,
    gates: FxHashMap<Gate, Lit>,
    clause: Vec<Lit>,
    pub one: Lit,
}

impl Circuit {
    pub fn new() -> Circuit {
        let conflicts_left = std::rc::Rc::default();
        let mut solver =
            batsat::Solver::new(SolverOpts::default(), Conflicts(std::rc::Rc::clone(&conflicts_left)));
        let one = Lit::new(solver.new_var_default(), true);
        let mut circuit =
            Circuit { solver, conflicts_left, gates: FxHashMap::default(), clause: Vec::new(), one };
        circuit.require(&[one]);
        circuit
    }

    pub fn steps(&self) -> u64 {
        STEPS_PER_GATE * u64::from(self.solver.num_vars())
            + self.solver.num_propagations() / SAT_PROPAGATIONS_PER_STEP
    }

    /// Whether the clauses have a solution, if that is found out before `steps` passes `limit`.
    pub fn solve(&mut self, limit: u64) -> Option<bool> {
        while self.steps() < limit {
            // A conflict may cost a propagation of every variable.
            let affordable =
                (limit - self.steps()) * SAT_PROPAGATIONS_PER_STEP / u64::from(self.solver.num_vars());
            self.conflicts_left.set(affordable.clamp(MIN_CONFLICTS_PER_SAT_RUN, MAX_CONFLICTS_PER_SAT_RUN));
            let answer = self.solver.solve_limited(&[]);
            if answer != lbool::UNDEF {
                return Some(answer == lbool::TRUE);
            }
        }
        None
    }

    /// The value of a word in the solution.
    pub fn value(&self, word: &[Lit]) -> Option<i128> {
        let is_set = |at: usize| self.solver.value_lit(bit(word, at)) == lbool::TRUE;
        (word.len() <= 128).then(|| (0..128).fold(0, |value, at| value | i128::from(is_set(at)) << at))
    }

    /// One of the literals holds.
    pub fn require(&mut self, literals: &[Lit]) {
        self.clause.clear();
        self.clause.extend_from_slice(literals);
        self.solver.add_clause_reuse(&mut self.clause);
    }

    pub fn input(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    fn gate(&mut self, gate: Gate) -> Lit {
        if let Some(&out) = self.gates.get(&gate) {
            return out;
        }
        let out = self.input();
        self.gates.insert(gate, out);
        let clauses: &[&[Lit]] = match gate {
            Gate::And(a, b) => &[&[!out, a], &[!out, b], &[out, !a, !b]],
            Gate::Xor(a, b) => &[&[!out, a, b], &[!out, !a, !b], &[out, !a, b], &[out, a, !b]],
            Gate::Choice(c, a, b) => {
                &[&[!c, !a, out], &[!c, a, !out], &[c, !b, out], &[c, b, !out], &[!a, !b, out], &[a, b, !out]]
            }
        };
        clauses.iter().for_each(|clause| self.require(clause));
        out
    }

    pub fn and(&mut self, a: Lit, b: Lit) -> Lit {
        // The constant has the least variable, so it comes first.
        match (a.min(b), a.max(b)) {
            (a, b) if a == !self.one || a == !b => !self.one,
            (a, b) if a == self.one || a == b => b,
            (a, b) => self.gate(Gate::And(a, b)),
        }
    }

    pub fn or(&mut self, a: Lit, b: Lit) -> Lit {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Lit, b: Lit) -> Lit {
        let (x, y) = (Lit::new(a.min(b).var(), true), Lit::new(a.max(b).var(), true));
        let out = match () {
            () if x == y => !self.one,
            () if x == self.one => !y,
            () => self.gate(Gate::Xor(x, y)),
        };
        out.apply_sign(a.sign() == b.sign())
    }

    fn choice(&mut self, condition: Lit, then: Lit, otherwise: Lit) -> Lit {
        let is_fixed = |literal: &Lit| literal.var() == self.one.var();
        if then == otherwise {
            then
        } else if [condition, then, otherwise].iter().any(is_fixed) {
            let (yes, no) = (self.and(condition, then), self.and(!condition, otherwise));
            self.or(yes, no)
        } else {
            self.gate(Gate::Choice(condition, then, otherwise))
        }
    }

    pub fn constant(&self, value: i128) -> Word {
        let width = 129 - value.max(!value).leading_zeros();
        (0..width).map(|at| self.one.apply_sign(value >> at & 1 == 1)).collect()
    }

    pub fn bitwise(&mut self, a: &[Lit], b: &[Lit], gate: fn(&mut Self, Lit, Lit) -> Lit) -> Word {
        (0..a.len().max(b.len())).map(|at| gate(self, bit(a, at), bit(b, at))).collect()
    }

    pub fn choose(&mut self, condition: Lit, then: &[Lit], otherwise: &[Lit]) -> Word {
        let width = then.len().max(otherwise.len());
        (0..width).map(|at| self.choice(condition, bit(then, at), bit(otherwise, at))).collect()
    }

    pub fn equal(&mut self, a: &[Lit], b: &[Lit]) -> Lit {
        self.bitwise(a, b, Self::xor).into_iter().fold(self.one, |all, differs| self.and(all, !differs))
    }

    /// The words are equal where `condition` holds.
    pub fn equate(&mut self, condition: Lit, a: &[Lit], b: &[Lit]) {
        for at in 0..a.len().max(b.len()) {
            self.require(&[!condition, !bit(a, at), bit(b, at)]);
            self.require(&[!condition, bit(a, at), !bit(b, at)]);
        }
    }

    pub fn at_most(&mut self, a: &[Lit], b: &[Lit]) -> Lit {
        let width = a.len().max(b.len());
        (0..width).fold(self.one, |lower, at| {
            let differs = self.xor(bit(a, at), bit(b, at));
            self.choice(differs, if at + 1 == width { bit(a, at) } else { bit(b, at) }, lower)
        })
    }

    /// The low `width` bits of `a + b`, or of `a - b`.
    fn add_bits(&mut self, a: &[Lit], b: &[Lit], subtracts: bool, width: usize) -> Word {
        let mut carry = self.one.apply_sign(subtracts);
        let mut add = |at| {
            let (x, y) = (bit(a, at), bit(b, at).apply_sign(!subtracts));
            let differs = self.xor(x, y);
            let sum = self.xor(differs, carry);
            carry = self.choice(differs, carry, x);
            sum
        };
        (0..width).map(&mut add).collect()
    }

    pub fn add(&mut self, a: &[Lit], b: &[Lit], subtracts: bool) -> Word {
        self.add_bits(a, b, subtracts, a.len().max(b.len()) + 1)
    }

    pub fn absolute(&mut self, a: &[Lit]) -> Word {
        let negated = self.add(&[!self.one], a, true);
        self.choose(sign(a), &negated, a)
    }

    /// The product, or its low `width` bits if it has more.
    pub fn multiply(&mut self, a: &[Lit], b: &[Lit], width: usize) -> Word {
        let rows = |word: &[Lit]| word.iter().filter(|&&bit| bit != !self.one).count();
        let (a, b) = if rows(a) < rows(b) { (b, a) } else { (a, b) };
        let mut total = vec![!self.one];
        for (at, &factor) in b.iter().enumerate().take(width) {
            let mut row = vec![!self.one; at];
            row.extend(a.iter().take(width - at).map(|&bit| self.and(bit, factor)));
            // The last bit of a signed number has a negative weight.
            total = self.add_bits(&total, &row, at + 1 == b.len(), width.min(row.len() + 1));
        }
        total
    }

    pub fn shift(&mut self, word: &[Lit], distance: &[Lit], is_left: bool) -> Word {
        let mut word = word.to_vec();
        // The JVM uses only the bits of a distance that can count to the width of a `long`.
        for (stage, &applies) in (0..i64::BITS.ilog2()).zip(distance) {
            let moved = match 1 << stage {
                _ if applies == !self.one => continue,
                by if is_left => [vec![!self.one; by], word.clone()].concat(),
                by => word[by.min(word.len() - 1)..].to_vec(),
            };
            word = self.choose(applies, &moved, &word);
        }
        word
    }
}

pub fn bit(word: &[Lit], at: usize) -> Lit {
    word[at.min(word.len() - 1)]
}

pub fn sign(word: &[Lit]) -> Lit {
    word[word.len() - 1]
}
