//! The shortest way to require that something holds in every iteration.

use crate::limits::loops::{MAX_SUBTERMS_PER_LOOP_PRECONDITION, MAX_VALUES_TRIED_PAST_PROVED_BOUND};
use crate::logic::eval::{Model, holds};
use crate::logic::{Binder, Effort, Has, Op, Operator, Parts, Polynomial, Solver, Term, Terms};
use crate::types::Ty;

/// A condition that a loop puts on its inputs.
#[derive(Clone, Copy)]
pub(super) enum Demand {
    Once(Term),
    /// For each value of a variable.
    Each(Term, Parts),
}

pub(super) struct Shortener<'a, 'c> {
    pub terms: &'a mut Terms<'c>,
    pub solver: &'a mut Solver,
    /// What holds when the loop is reached.
    pub known: &'a [Term],
}

impl Shortener<'_, '_> {
    /// A condition that implies the demands, and whether it is known to ask no more than they do.
    pub(super) fn condition(&mut self, demands: Vec<Demand>) -> (Term, bool) {
        let demands: Vec<Demand> = demands.into_iter().flat_map(|demand| self.plainer(demand)).collect();
        let each: Vec<Term> = demands.iter().map(|&demand| self.term(demand)).collect();
        let all = self.terms.and(&each);
        self.as_bound(all, &demands).unwrap_or((all, true))
    }

    fn term(&mut self, demand: Demand) -> Term {
        match demand {
            Demand::Once(term) => term,
            Demand::Each(variable, parts) => self.terms.quantify(Binder::Forall, variable, parts),
        }
    }

    /// What is known where a demand applies, and what it asks there.
    fn opened(&mut self, demand: Demand) -> (Vec<Term>, Term) {
        match demand {
            Demand::Once(term) => (self.known.to_vec(), term),
            Demand::Each(variable, parts) => {
                let range = self.terms.within(parts.from, variable, parts.to);
                ([self.known, &[range, parts.filter]].concat(), parts.body)
            }
        }
    }

    /// The parts of a condition that do not follow from `facts`.
    fn open_parts(&mut self, facts: &[Term], condition: Term) -> Term {
        let mut parts = self.terms.conjuncts(condition);
        parts.retain(|&part| {
            // A full query about a product takes long, and seldom proves more than the intervals do.
            let is_linear = !self.terms.subterms(&[part], |_| true).iter().any(|&sub| {
                self.terms.op(sub) == Op::Binary(Operator::Mul)
                    && self.terms.args(sub).iter().all(|&factor| self.terms.as_int(factor).is_none())
            });
            !self.solver.proves(self.terms, facts, part, if is_linear { Effort::Full } else { Effort::Quick })
        });
        self.terms.and(&parts)
    }

    /// An equivalent demand without what holds anyway. A bound on a linear term holds in a range if it does at both ends.
    fn plainer(&mut self, demand: Demand) -> Option<Demand> {
        let (facts, body) = self.opened(demand);
        let body = Some(self.open_parts(&facts, body)).filter(|&body| body != Term::TRUE)?;
        let Demand::Each(variable, parts) = demand else { return Some(Demand::Once(body)) };
        let bounds = self.terms.conjuncts(body);
        if parts.filter != Term::TRUE
            || !bounds.into_iter().all(|bound| self.is_linear_bound(bound, variable))
        {
            return Some(Demand::Each(variable, Parts { body, ..parts }));
        }
        let (some, last) = (self.terms.lt(parts.from, parts.to), self.terms.offset(parts.to, -1));
        let widened = self.terms.big(variable);
        let ends = [parts.from, last].map(|end| {
            let narrow = self.terms.convert(end, Ty::INT);
            self.terms.substitute(body, &[(widened, end), (variable, narrow)])
        });
        let both = self.terms.and(&ends);
        let both = self.open_parts(&[self.known, &[some]].concat(), both);
        // The test that the limit is not passed on entry is often in the contract anyway.
        let is_empty = self.terms.eq(parts.from, parts.to);
        let is_harmless =
            self.solver.proves(self.terms, &[self.known, &[is_empty]].concat(), both, Effort::Full);
        let applies = if is_harmless { self.terms.le(parts.from, parts.to) } else { some };
        Some(Demand::Once(self.terms.implies(applies, both)))
    }

    fn is_linear_bound(&mut self, bound: Term, variable: Term) -> bool {
        matches!(self.terms.op(bound), Op::Compare(_))
            && self.terms.subterms(&[bound], |_| true).len() <= MAX_SUBTERMS_PER_LOOP_PRECONDITION
            && self.terms.args(bound).to_vec().into_iter().all(|side| {
                let does_not_wrap = self.terms.ty(side) == Ty::BIG || self.terms.args(side).is_empty();
                does_not_wrap
                    && Polynomial::of(self.terms, side)
                        .is_some_and(|sum| sum.is_linear_in(self.terms, variable))
            })
    }

    /// The only input that a condition depends on, if that is an integer.
    fn only_input(&mut self, condition: Term) -> Option<Term> {
        let is_input = |term: Term| {
            let op = self.terms.op(term);
            !matches!(
                op,
                Op::Const(_) | Op::Bound(_) | Op::Quantified(..) | Op::Convert | Op::Neg | Op::Binary(_)
            ) && !matches!(op, Op::Not | Op::And | Op::Or | Op::Ite | Op::Eq | Op::Compare(_))
        };
        let computed = self.terms.subterms(&[condition], |term| !is_input(term));
        let mut inputs =
            computed.iter().flat_map(|&term| self.terms.args(term)).copied().filter(|&term| is_input(term));
        let input = inputs.next().filter(|&input| inputs.all(|other| other == input))?;
        (self.terms.ty(input).range().is_some() && !self.terms.has(input, Has::BOUND | Has::SECRET))
            .then_some(input)
    }

    /// `n <= 65535`, if the demands depend on `n` alone and hold up to some value. The flag is as in `condition`.
    fn as_bound(&mut self, all: Term, demands: &[Demand]) -> Option<(Term, bool)> {
        let input = self.only_input(all)?;
        let (ty, most) = (self.terms.ty(input).promoted(), self.terms.bounds(input).1);
        let (mut proved, mut open) = (0, most);
        self.holds_up_to(demands, input, proved).then_some(())?;
        while proved + 1 < open {
            let middle = i128::midpoint(proved, open);
            *if self.holds_up_to(demands, input, middle) { &mut proved } else { &mut open } = middle;
        }
        let is_high = proved >= MAX_VALUES_TRIED_PAST_PROVED_BOUND;
        // The solver knows little of a `\product`, but that soon overflows.
        let last_tried = (proved + MAX_VALUES_TRIED_PAST_PROVED_BOUND).min(most - 1);
        while proved < last_tried && self.value_at(all, input, proved + 1) == Some(true) {
            proved += 1;
        }
        let (bound, limit) = (self.terms.number(proved, ty), self.terms.number(most, ty));
        let condition =
            if proved + 1 == most { self.terms.lt(input, limit) } else { self.terms.le(input, bound) };
        let is_weakest = demands.iter().any(|&demand| self.fails_past(demand, input, proved));
        // A bound that is far too low would leave out the inputs that matter.
        (is_weakest || is_high || proved + 1 == most || self.value_at(all, input, proved + 1) == Some(false))
            .then_some((condition, is_weakest))
    }

    fn holds_up_to(&mut self, demands: &[Demand], input: Term, bound: i128) -> bool {
        let bound = self.terms.number(bound, self.terms.ty(input).promoted());
        let is_below = self.terms.le(input, bound);
        demands.iter().all(|&demand| {
            let (facts, body) = self.opened(demand);
            let facts = [&[is_below], &facts[..]].concat();
            let (premise, conclusion) = match (self.terms.op(body), self.terms.args(body)) {
                (Op::Or, &[otherwise, conclusion]) => (self.terms.not(otherwise), conclusion),
                _ => (Term::TRUE, body),
            };
            let facts = [&facts[..], &[premise]].concat();
            self.terms
                .conjuncts(conclusion)
                .into_iter()
                .all(|part| self.solver.proves(self.terms, &facts, part, Effort::Quick))
        })
    }

    fn value_at(&mut self, condition: Term, input: Term, value: i128) -> Option<bool> {
        let value = self.terms.number(value, self.terms.ty(input));
        let closed = self.terms.substitute(condition, &[(input, value)]);
        holds(self.terms, &Model::default(), closed).ok()
    }

    /// Whether the demand fails for every input past `bound`, at the index where it does for the first of them.
    fn fails_past(&mut self, demand: Demand, input: Term, bound: i128) -> bool {
        let next = self.terms.number(bound + 1, self.terms.ty(input).promoted());
        let instance = match demand {
            Demand::Once(term) => term,
            Demand::Each(variable, parts) => {
                let last = self.terms.offset(parts.to, -1);
                let last = self.terms.substitute(last, &[(input, next)]);
                let applies = [self.terms.within(parts.from, last, parts.to), parts.filter];
                let (applies, last) = (self.terms.and(&applies), self.terms.convert(last, Ty::INT));
                let [applies, body] =
                    [applies, parts.body].map(|part| self.terms.substitute(part, &[(variable, last)]));
                let body = holds(self.terms, &Model::default(), body)
                    .map_or(body, |value| self.terms.boolean(value));
                self.terms.implies(applies, body)
            }
        };
        let is_past = self.terms.le(next, input);
        self.solver.refutes(self.terms, &[self.known, &[is_past, instance]].concat(), Effort::Quick)
    }
}
