//! Integer terms as sums of products. Like `Linear`, this is exact under wrap-around.

use super::{Binder, Op, Operator, Parts, Term, Terms};
use crate::limits::tidying::{MAX_FACTORS_PER_MONOMIAL, MAX_MONOMIALS_PER_POLYNOMIAL};
use crate::types::Ty;

/// A product of terms that are not sums or products themselves, in the order of their ids.
type Monomial = Vec<Term>;

/// `Σ coefficient × monomial`, at one integer type.
pub(crate) struct Polynomial {
    ty: Ty,
    /// In the order in which they first occur. No coefficient is zero.
    parts: Vec<(Monomial, i128)>,
}

impl Polynomial {
    /// None if it would be too large. This recurses, so the term must be a short one.
    pub(crate) fn of(terms: &mut Terms<'_>, term: Term) -> Option<Polynomial> {
        let mut sum = Polynomial { ty: terms.ty(term).promoted(), parts: Vec::new() };
        sum.gather(terms, term, 1)?;
        Some(sum)
    }

    /// Adds `factor × term`.
    fn gather(&mut self, terms: &mut Terms<'_>, term: Term, factor: i128) -> Option<()> {
        let args = terms.args(term).to_vec();
        match (terms.op(term), terms.as_int(term)) {
            (_, Some(value)) => self.add(Vec::new(), factor.checked_mul(value)?),
            (Op::Binary(operator @ (Operator::Add | Operator::Sub)), _) => {
                self.gather(terms, args[0], factor)?;
                self.gather(
                    terms,
                    args[1],
                    if operator == Operator::Add { factor } else { factor.checked_neg()? },
                )
            }
            (Op::Neg, _) => self.gather(terms, args[0], factor.checked_neg()?),
            (Op::Binary(Operator::Mul), _) => match [0, 1].map(|at| terms.as_int(args[at])) {
                [Some(by), _] => self.gather(terms, args[1], factor.checked_mul(by)?),
                [_, Some(by)] => self.gather(terms, args[0], factor.checked_mul(by)?),
                _ => {
                    let (left, right) = (Polynomial::of(terms, args[0])?, Polynomial::of(terms, args[1])?);
                    for (one, a) in &left.parts {
                        for (other, b) in &right.parts {
                            self.add([&one[..], other].concat(), factor.checked_mul(*a)?.checked_mul(*b)?)?;
                        }
                    }
                    Some(())
                }
            },
            _ => match doubled(terms, term).filter(|_| factor % 2 == 0) {
                Some(whole) => {
                    let whole = terms.convert(whole, self.ty);
                    self.gather(terms, whole, factor / 2)
                }
                None => self.add(vec![term], factor),
            },
        }
    }

    fn add(&mut self, mut monomial: Monomial, coefficient: i128) -> Option<()> {
        monomial.sort_unstable();
        let is_small =
            monomial.len() <= MAX_FACTORS_PER_MONOMIAL && self.parts.len() < MAX_MONOMIALS_PER_POLYNOMIAL;
        match self.parts.iter_mut().find(|part| part.0 == monomial) {
            Some(part) => part.1 = self.ty.wrap(part.1.checked_add(coefficient)?),
            None => self.parts.push((monomial, self.ty.wrap(coefficient))),
        }
        self.parts.retain(|part| part.1 != 0);
        is_small.then_some(())
    }

    /// Whether it is even for all values, as `n * n + n` is. A power of a number has that number's parity.
    fn is_even(&self) -> bool {
        let mut odd: Vec<Monomial> = Vec::new();
        for (monomial, _) in self.parts.iter().filter(|part| part.1 % 2 != 0) {
            let mut factors = monomial.clone();
            factors.dedup();
            match odd.iter().position(|other| *other == factors) {
                Some(at) => drop(odd.remove(at)),
                None => odd.push(factors),
            }
        }
        odd.is_empty()
    }

    /// Whether it is `a × variable + b`, where `a` and `b` do not mention the `int` variable.
    pub(crate) fn is_linear_in(&self, terms: &mut Terms<'_>, variable: Term) -> bool {
        let widened = terms.convert(variable, self.ty);
        self.parts.iter().all(|(monomial, _)| {
            let mut own = monomial.iter().filter(|&&factor| terms.mentions(factor, &[variable]));
            own.next().is_none_or(|&factor| factor == widened) && own.next().is_none()
        })
    }

    /// The normal form: what is added, then what is subtracted, each with the highest degree first, then the constant.
    pub(crate) fn term(&self, terms: &mut Terms<'_>) -> Term {
        let mut parts: Vec<_> = self.parts.iter().collect();
        let leads_with_constant = parts.iter().all(|part| part.1 < 0 || part.0.is_empty());
        parts.sort_by_key(|(monomial, coefficient)| {
            (monomial.is_empty() != leads_with_constant, *coefficient < 0, std::cmp::Reverse(monomial.len()))
        });
        parts.into_iter().fold(terms.number(0, self.ty), |sum, (monomial, coefficient)| {
            let size = terms.number(coefficient.saturating_abs(), self.ty);
            let product =
                monomial.iter().fold(size, |product, &factor| terms.binary(Operator::Mul, product, factor));
            if *coefficient > 0 { terms.add(sum, product) } else { terms.sub(sum, product) }
        })
    }
}

/// Twice the term, if it is half of an unbounded polynomial that is always even.
fn doubled(terms: &mut Terms<'_>, term: Term) -> Option<Term> {
    let half = if terms.op(term) == Op::Convert { terms.arg(term, 0) } else { term };
    let (Op::Binary(Operator::Div), &[whole, two]) = (terms.op(half), terms.args(half)) else { return None };
    let is_halved = terms.ty(half) == Ty::BIG
        && terms.as_int(two) == Some(2)
        && terms.ty(term) == terms.ty(term).promoted();
    (is_halved && Polynomial::of(terms, whole)?.is_even()).then_some(whole)
}

impl Terms<'_> {
    /// An `int` or `long` with its sums and products done on unbounded integers. Where the result is in the range of
    /// the term's type, it is the term's value, even if some step on the way overflows.
    ///
    /// This recurses, so the term must be a short one.
    pub(crate) fn unwrapped(&mut self, term: Term) -> Term {
        let (op, args) = (self.op(term), self.args(term).to_vec());
        match op {
            _ if !matches!(self.ty(term), Ty::INT | Ty::LONG) => self.big(term),
            Op::Binary(Operator::Add | Operator::Sub | Operator::Mul) | Op::Neg => {
                let args: Vec<Term> = args.into_iter().map(|arg| self.unwrapped(arg)).collect();
                self.make(op, Ty::BIG, &args)
            }
            Op::Convert if self.ty(args[0]) == Ty::BIG => args[0],
            Op::Ite => {
                let [then, otherwise] = [args[1], args[2]].map(|arm| self.unwrapped(arm));
                self.ite(args[0], then, otherwise)
            }
            Op::Quantified(binder @ (Binder::Sum | Binder::Product), _) => {
                let (index, parts) = self.open(term);
                let body = self.unwrapped(parts.body);
                self.quantify(binder, index, Parts { body, ..parts })
            }
            _ => self.big(term),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::testing::{Generator, Kinds, Mock, RandomState};

    /// Calls `check` with seeded terms, each with a few states in which it is well defined.
    fn on_random_terms(mut check: impl FnMut(&mut Terms<'_>, Term, &mut RandomState) -> bool) {
        let mut telling = 0;
        for seed in 0..600 {
            let mut terms = Terms::new(&Mock);
            let mut generator = Generator::new(seed, Kinds::BITS | Kinds::WIDTHS);
            let ty = generator.random.pick(&[Ty::INT, Ty::LONG]);
            let term = generator.term(&mut terms, ty, 4);
            for mut state in (0..8).map(|at| RandomState::new(8 * seed + at)) {
                telling +=
                    usize::from(state.eval(&terms, term).is_ok() && check(&mut terms, term, &mut state));
            }
        }
        assert!(telling > 200, "only {telling} runs tested something");
    }

    #[test]
    fn the_normal_form_has_the_value_of_the_term() {
        on_random_terms(|terms, term, state| {
            let Some(normal) = Polynomial::of(terms, term).map(|sum| sum.term(terms)) else { return false };
            assert_eq!(state.eval(terms, normal).ok(), state.eval(terms, term).ok());
            normal != term
        });
    }

    #[test]
    fn an_unwrapped_term_wraps_to_the_value_of_the_term() {
        on_random_terms(|terms, term, state| {
            let exact = terms.unwrapped(term);
            let wrapped = terms.intern(Op::Convert, terms.ty(term), &[exact]);
            // The evaluator's own integers have 128 bits.
            let Ok(value) = state.eval(terms, wrapped) else { return false };
            assert_eq!(Some(value), state.eval(terms, term).ok());
            exact != terms.big(term)
        });
    }
}
