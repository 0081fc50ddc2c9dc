//! Integer terms as sums of multiples. The ring laws hold under wrap-around, so this is exact.

use super::{Op, Operator, Term, Terms};
use crate::limits::solver::MAX_TERMS_PER_LINEAR_SUM;
use crate::types::Ty;

/// `constant + Σ factor × term`, at one integer type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Linear {
    pub ty: Ty,
    /// No factor is zero.
    pub parts: Vec<(Term, i128)>,
    pub constant: i128,
}

impl Linear {
    pub fn of(terms: &Terms<'_>, term: Term) -> Linear {
        let ty = terms.ty(term).promoted();
        let empty = Linear { ty, parts: Vec::new(), constant: 0 };
        empty.clone().gather(terms, term).unwrap_or(Linear { parts: vec![(term, 1)], ..empty })
    }

    fn gather(mut self, terms: &Terms<'_>, term: Term) -> Option<Linear> {
        let mut pending = vec![(term, 1i128)];
        for _ in 0..MAX_TERMS_PER_LINEAR_SUM {
            let Some((term, factor)) = pending.pop() else { return Some(self) };
            let args = terms.args(term);
            let scaled = |by: i128| factor.checked_mul(by).map(|product| self.ty.wrap(product));
            match (terms.op(term), terms.as_int(term)) {
                (_, Some(value)) => self.constant = self.ty.wrap(self.constant.checked_add(scaled(value)?)?),
                (Op::Binary(Operator::Add), _) => pending.extend([(args[1], factor), (args[0], factor)]),
                (Op::Binary(Operator::Sub), _) => pending.extend([(args[1], scaled(-1)?), (args[0], factor)]),
                (Op::Neg, _) => pending.push((args[0], scaled(-1)?)),
                (Op::Binary(Operator::Mul), _) => match (terms.as_int(args[0]), terms.as_int(args[1])) {
                    (Some(by), _) => pending.push((args[1], scaled(by)?)),
                    (_, Some(by)) => pending.push((args[0], scaled(by)?)),
                    _ => self.add(term, factor)?,
                },
                _ => self.add(term, factor)?,
            }
        }
        None
    }

    fn add(&mut self, term: Term, factor: i128) -> Option<()> {
        match self.parts.iter_mut().find(|part| part.0 == term) {
            Some(part) => part.1 = self.ty.wrap(part.1.checked_add(factor)?),
            None => self.parts.push((term, factor)),
        }
        self.parts.retain(|part| part.1 != 0);
        Some(())
    }

    /// Removes `term` from the sum, and gives the factor that it had.
    pub fn take(&mut self, term: Term) -> i128 {
        self.parts.iter().position(|part| part.0 == term).map_or(0, |at| self.parts.remove(at).1)
    }

    /// The sum as a person would write it: what is added, then what is subtracted, then the constant.
    pub fn term(&self, terms: &mut Terms<'_>) -> Term {
        let (added, subtracted): (Vec<_>, Vec<_>) = self.parts.iter().partition(|part| part.1 > 0);
        let leads = added.is_empty();
        let mut sum = terms.number(if leads { self.constant } else { 0 }, self.ty);
        for &(term, factor) in added.into_iter().chain(subtracted) {
            let size = terms.number(factor.saturating_abs(), self.ty);
            let multiple = terms.binary(Operator::Mul, size, term);
            sum = if factor > 0 { terms.add(sum, multiple) } else { terms.sub(sum, multiple) };
        }
        if leads { sum } else { terms.offset(sum, self.constant) }
    }
}

impl Terms<'_> {
    /// An integer term with like parts collected.
    pub fn collect_like(&mut self, term: Term) -> Term {
        Linear::of(self, term).term(self)
    }
}
