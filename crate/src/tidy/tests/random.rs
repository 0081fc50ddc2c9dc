//! Random specifications of the kind that SP gives: the paths of a tree of tests, checks included.

use crate::logic::testing::{Generator, Kinds, mock};
use crate::logic::{Binder, Comparison, Epoch, Op, Operator, Parts, Term, Terms};
use crate::spec::{Case, Frame, PathId, Place, Rest, Signal, Spec};
use crate::types::{ClassId, Ty};

pub struct Maker {
    generator: Generator,
    /// Few tests and values, so that they recur.
    tests: Vec<Term>,
    values: Vec<Term>,
    result: Term,
    cases: Vec<Case>,
}

impl Maker {
    pub fn new(terms: &mut Terms<'_>, seed: u64) -> Maker {
        let kinds =
            [Kinds::empty(), Kinds::HEAP, Kinds::HEAP | Kinds::BITS, Kinds::all()][(seed / 2 % 4) as usize];
        let result =
            terms.leaf(Op::Result, if seed.is_multiple_of(3) { Ty::BOOLEAN } else { Ty::INT }, false);
        let (tests, values, cases) = Default::default();
        let mut maker = Maker { generator: Generator::new(seed, kinds), tests, values, result, cases };
        maker.tests = (0..6).map(|_| maker.new_test(terms)).collect();
        maker.values = (0..3).map(|_| maker.new_value(terms)).collect();
        maker
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.generator.random.one_in(odds)
    }

    pub fn spec(&mut self, terms: &mut Terms<'_>) -> Spec {
        let given = if self.one_in(4) { self.comparison(terms) } else { Term::TRUE };
        self.branch(terms, Vec::new(), 4);
        Spec { given: vec![given], cases: std::mem::take(&mut self.cases) }
    }

    fn comparison(&mut self, terms: &mut Terms<'_>) -> Term {
        use Comparison::{Ge, Gt, Le, Lt};
        let random = &mut self.generator.random;
        let left = Generator::parameter(terms, random.below(2));
        let right = if random.one_in(3) {
            Generator::parameter(terms, 2)
        } else {
            terms.int(random.below(4) as i128)
        };
        let left = if random.one_in(8) { terms.offset(left, random.pick(&[1, -1, 2])) } else { left };
        let op = random.pick(&[
            Op::Compare(Lt),
            Op::Compare(Le),
            Op::Compare(Gt),
            Op::Compare(Ge),
            Op::Eq,
            Op::Eq,
        ]);
        terms.make(op, Ty::BOOLEAN, &if random.one_in(4) { [right, left] } else { [left, right] })
    }

    fn new_test(&mut self, terms: &mut Terms<'_>) -> Term {
        let parts = [self.comparison(terms), self.comparison(terms), self.generator.condition(terms, 2)];
        match self.generator.random.below(6) {
            0 => terms.and(&parts[..2]),
            1 => terms.or(&parts),
            2 | 3 => parts[2],
            _ => parts[0],
        }
    }

    fn new_value(&mut self, terms: &mut Terms<'_>) -> Term {
        let mut value = self.generator.term(terms, Ty::INT, 2);
        let test = self.generator.random.pick(&self.tests);
        match self.generator.random.below(8) {
            0 => {
                for _ in 0..4 {
                    let three = terms.int(3);
                    let shifted = terms.binary(Operator::Shr, value, three);
                    value = terms.add(value, shifted);
                }
                let zero = terms.int(0);
                terms.ite(test, value, zero)
            }
            1 => {
                let other = self.generator.term(terms, Ty::INT, 1);
                terms.ite(test, value, other)
            }
            2 => {
                let (index, from, to) = (terms.var(Ty::INT), terms.int(0), Generator::parameter(terms, 1));
                let filter = terms.lt(value, index);
                let body = if self.one_in(2) { index } else { terms.sub(value, index) };
                let binder = self.generator.random.pick(&[Binder::Min, Binder::Max]);
                terms.quantify(binder, index, Parts { from, to, filter, body })
            }
            3 | 4 => terms.int(self.generator.random.below(2) as i128),
            _ => value,
        }
    }

    fn branch(&mut self, terms: &mut Terms<'_>, mut pre: Vec<Term>, depth: u32) {
        if depth == 0 || (depth < 4 && self.one_in(4)) {
            let rest = self.outcome(terms, &mut pre);
            return self.end(pre, rest);
        }
        let test = self.generator.random.pick(&self.tests);
        self.check(terms, &mut pre, test);
        for test in [test, terms.not(test)] {
            self.branch(terms, [&pre[..], &[test]].concat(), depth - 1);
        }
    }

    /// Forks off the path that throws, if evaluating `term` can.
    fn check(&mut self, terms: &mut Terms<'_>, pre: &mut Vec<Term>, term: Term) {
        let defined = terms.defined(term);
        for check in terms.conjuncts(defined) {
            let signals =
                vec![Signal { class: ClassId(self.generator.random.below(2) as u32), facts: Vec::new() }];
            let rest = Rest { frame: Frame::Only(Vec::new()), ensures: None, signals, diverges: false };
            self.end([&pre[..], &[terms.not(check)]].concat(), rest);
            pre.push(check);
        }
    }

    fn outcome(&mut self, terms: &mut Terms<'_>, pre: &mut Vec<Term>) -> Rest {
        let (value, test) =
            (self.generator.random.pick(&self.values), self.generator.random.pick(&self.tests));
        self.check(terms, pre, value);
        self.check(terms, pre, test);
        let [new, old] = [Epoch::POST, Epoch::PRE].map(|epoch| terms.field(mock::TOTAL, None, epoch));
        let answer = self.generator.random.pick(&[Term::TRUE, Term::FALSE, test]);
        let returns = terms.eq(self.result, if terms.ty(self.result) == Ty::INT { value } else { answer });
        let writes = vec![Place::Field(None, mock::TOTAL)];
        let (frame, ensures) = match self.generator.random.below(12) {
            0 => (writes, vec![returns, terms.eq(new, value)]),
            1 => (writes, vec![terms.eq(new, old), returns]),
            2 => (Vec::new(), vec![terms.eq(new, old), returns]),
            3 => {
                let [keeps, grows] = [terms.eq(new, old), terms.lt(old, new)];
                let ways = [terms.and(&[keeps, returns]), terms.and(&[grows, returns])];
                (writes, vec![terms.or(&ways)])
            }
            5 | 6 => {
                let bounds = (0..4).map(|bound| {
                    let bound = terms.int(bound);
                    terms.le(bound, new)
                });
                (writes, bounds.chain([returns]).collect())
            }
            4 => (Vec::new(), vec![terms.implies(test, returns)]),
            _ => (Vec::new(), vec![returns]),
        };
        Rest { frame: Frame::Only(frame), ensures: Some(ensures), signals: Vec::new(), diverges: false }
    }

    fn end(&mut self, pre: Vec<Term>, rest: Rest) {
        self.cases.push(Case { paths: vec![PathId(self.cases.len() as u32)], pre, rest });
    }
}
