//! The solver as the passes use it: on the facts that matter, and with the answers remembered.
//!
//! The work of preparing a question is paid from the solver's budget too, so that a pass over a huge contract
//! ends even if few of its questions reach the solver.

use rustc_hash::FxHashMap;

use crate::limits::solver::ITEMS_SCANNED_PER_STEP;
use crate::limits::tidying::{
    MAX_CHANGES_WITH_MINIMAL_GROUNDS, MAX_STEPS_TO_PREPARE_QUESTION, MAX_WORDS_PER_QUANTIFIED_QUERY,
    QUESTION_WORDS_PER_STEP,
};
use crate::logic::{Effort, Has, Op, Solver, Term, Terms};

#[derive(Clone, Copy)]
struct Shape {
    /// One bit for each variable, field or function in the term. Two may share a bit.
    topics: u64,
    /// How many operators and operands it has when written out.
    size: u32,
}

pub(super) struct Prover<'a, 'w> {
    pub terms: &'a mut Terms<'w>,
    solver: &'a mut Solver,
    shapes: Vec<Option<Shape>>,
    /// Cases often share their first clauses, so the same questions come up again.
    answers: FxHashMap<(Vec<Term>, bool), bool>,
    recorder: Option<Box<Solver>>,
    grounds_left: u32,
}

impl<'a, 'w> Prover<'a, 'w> {
    pub fn new(terms: &'a mut Terms<'w>, solver: &'a mut Solver) -> Self {
        let (shapes, answers, recorder) = Default::default();
        Prover { terms, solver, shapes, answers, recorder, grounds_left: MAX_CHANGES_WITH_MINIMAL_GROUNDS }
    }

    /// Does the work of one pass, on its share of the solver's budget.
    pub fn with_share<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let held = self.solver.budget.hold_back();
        let result = work(self);
        self.solver.budget.give_back(held);
        result
    }

    /// Whether this pass can prove nothing more.
    pub fn is_spent(&self) -> bool {
        self.solver.budget.is_spent()
    }

    fn shape(&mut self, term: Term) -> Shape {
        if let Some(&Some(shape)) = self.shapes.get(term.index()) {
            return shape;
        }
        self.shapes.resize(self.terms.count(), None);
        let mut shape = Shape { topics: 0, size: 0 };
        for sub in self.terms.subterms(&[term], |sub| self.shapes[sub.index()].is_none()) {
            let op = self.terms.op(sub);
            let is_unwritten = matches!(op, Op::This | Op::Not | Op::Convert | Op::JavaMath);
            shape = Shape { topics: topic(op), size: u32::from(!is_unwritten) };
            for inner in self.terms.args(sub).iter().filter_map(|arg| self.shapes[arg.index()]) {
                shape = Shape {
                    topics: shape.topics | inner.topics,
                    size: shape.size.saturating_add(inner.size),
                };
            }
            self.shapes[sub.index()] = Some(shape);
        }
        shape
    }

    /// Roughly how many words the term takes to write.
    pub fn size(&mut self, term: Term) -> u32 {
        self.shape(term).size
    }

    pub fn total_size(&mut self, terms: &[Term]) -> u32 {
        terms.iter().fold(0, |total, &term| total.saturating_add(self.size(term)))
    }

    /// Whether the two terms may mention the same variable, field or function.
    pub fn are_related(&mut self, a: Term, b: Term) -> bool {
        self.shape(a).topics & self.shape(b).topics != 0
    }

    pub fn topics(&mut self, term: Term) -> u64 {
        self.shape(term).topics
    }

    /// The facts that share a variable, field or function with `goal`, directly or through other facts.
    pub fn relevant(&mut self, facts: &[Term], goal: Term) -> Vec<Term> {
        let mut topics = self.topics(goal);
        loop {
            let known = topics;
            for &fact in facts {
                let own = self.topics(fact);
                topics |= if own & topics != 0 { own } else { 0 };
            }
            if topics == known {
                return facts.iter().copied().filter(|&fact| self.topics(fact) & topics != 0).collect();
            }
        }
    }

    /// Whether `goal` certainly follows from `facts`. Once the budget is spent, only `true` does.
    pub fn proves(&mut self, facts: &[Term], goal: Term, effort: Effort) -> bool {
        if goal == Term::TRUE || goal == Term::FALSE || self.is_spent() {
            return goal == Term::TRUE;
        }
        if facts.contains(&goal) {
            return true;
        }
        self.solver.budget.spend(facts.len() as u64 / ITEMS_SCANNED_PER_STEP);
        let mut facts = self.relevant(facts, goal);
        // Plain arithmetic on an index follows from its range, so quantified facts, which are expensive, are
        // left out.
        if !self.terms.has(goal, Has::PARTIAL | Has::QUANTIFIER) && self.terms.has(goal, Has::VAR) {
            facts.retain(|&fact| !self.terms.has(fact, Has::QUANTIFIER));
        }
        facts.push(self.terms.not(goal));
        self.refutes(&facts, effort)
    }

    pub fn disproves(&mut self, facts: &[Term], goal: Term, effort: Effort) -> bool {
        let denial = self.terms.not(goal);
        self.proves(facts, denial, effort)
    }

    /// Whether the facts certainly cannot all hold.
    pub fn refutes(&mut self, facts: &[Term], effort: Effort) -> bool {
        if self.is_spent() || self.are_independent(facts) {
            return false;
        }
        let size = self.total_size(facts);
        let is_quantified = facts.iter().any(|&fact| self.terms.has(fact, Has::QUANTIFIER));
        let is_full = effort == Effort::Full && !(is_quantified && size > MAX_WORDS_PER_QUANTIFIED_QUERY);
        let question = (facts.to_vec(), is_full);
        if let Some(&answer) = self.answers.get(&question) {
            self.solver.budget.spend(1);
            return answer;
        }
        let answer =
            self.solver.refutes(self.terms, facts, if is_full { Effort::Full } else { Effort::Quick });
        let for_words = (u64::from(size) / QUESTION_WORDS_PER_STEP).min(MAX_STEPS_TO_PREPARE_QUESTION);
        self.solver.budget.spend(facts.len() as u64 + for_words);
        self.answers.insert(question, answer);
        answer
    }

    /// Whether the facts are simple tests of different things, which the solver need not be asked about.
    fn are_independent(&mut self, facts: &[Term]) -> bool {
        let mut seen = 0;
        facts.iter().all(|&fact| {
            let topics = self.topics(fact);
            let is_new = seen & topics == 0;
            seen |= topics;
            is_new && self.is_simple_test(fact)
        })
    }

    /// Whether the condition is a variable or compares variables and constants, negated or not.
    pub fn is_simple_test(&self, condition: Term) -> bool {
        let terms = &*self.terms;
        let is_leaf = |term: Term| terms.args(term).is_empty();
        let is_variable = |term: Term| match terms.op(term) {
            Op::Field(..) | Op::Length => is_leaf(terms.arg(term, 0)),
            _ => is_leaf(term),
        };
        let (atom, _) = terms.literal(condition);
        match (terms.op(atom), terms.args(atom)) {
            (Op::Eq | Op::Compare(_), &[left, right]) => {
                left != right && is_variable(left) && is_variable(right)
            }
            (op, _) => is_variable(atom) && !matches!(op, Op::Const(_)),
        }
    }

    /// Whether `term` can be evaluated wherever `facts` hold.
    pub fn is_defined(&mut self, facts: &[Term], term: Term) -> bool {
        if !self.terms.has(term, Has::PARTIAL) {
            return true;
        }
        let condition = self.terms.defined(term);
        self.is_said(facts, condition) || self.proves(facts, condition, Effort::Full)
    }

    /// Whether each part of a condition is among the facts word for word. That takes no solver.
    pub fn is_said(&self, facts: &[Term], condition: Term) -> bool {
        let says = |fact: &Term, part: &Term| {
            fact == part || self.terms.op(*fact) == Op::And && self.terms.args(*fact).contains(part)
        };
        self.terms.conjuncts(condition).iter().all(|part| facts.iter().any(|fact| says(fact, part)))
    }

    /// A few of `facts` that prove `goal`, for the record.
    ///
    /// It has a solver of its own, so that recording changes no budget and hence no contract.
    pub fn grounds(&mut self, facts: &[Term], goal: Term) -> Vec<Term> {
        let denial = self.terms.not(goal);
        let mut facts = if goal == Term::FALSE { facts.to_vec() } else { self.relevant(facts, goal) };
        if self.grounds_left == 0 {
            return facts;
        }
        self.grounds_left -= 1;
        facts.insert(0, denial);
        let mut core = self.recorder.get_or_insert_default().core(self.terms, &facts);
        core.retain(|&fact| fact != denial);
        core
    }
}

/// The bit for the variable, field or function that an operator mentions. If this makes a relevant fact be
/// left out, a proof is missed but nothing false is proved.
fn topic(op: Op) -> u64 {
    let number = match op {
        Op::Param(index) | Op::Local(index) => index % 24,
        Op::Field(field, _) | Op::Static(field, _) => 24 + field.0 % 24,
        Op::Hidden(id) | Op::Var(id) => 48 + id % 8,
        Op::Quoted(_) => 56,
        Op::Unique(_) => 57,
        Op::Result => 58,
        Op::Count => 59,
        Op::Call(..) => 60,
        Op::InstanceOf(_) | Op::HasClass(_) => 61,
        _ => return 0,
    };
    1 << number
}
