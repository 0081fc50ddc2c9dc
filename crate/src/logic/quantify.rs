//! Quantified terms: making them, and looking inside.
//!
//! A quantifier's index is named by its height, which is how deep quantifiers nest in it. So two quantifiers
//! that differ only in the name of the index are one term.

use super::{Binder, Has, Op, Term, Terms};
use crate::types::Ty;

/// The inside of a quantified term, about one index.
#[derive(Clone, Copy, Debug)]
pub struct Parts {
    /// The least index.
    pub from: Term,
    /// One past the greatest index.
    pub to: Term,
    pub filter: Term,
    pub body: Term,
}

impl Terms<'_> {
    /// Binds `index`, a free `int` variable, in the filter and the body.
    pub fn quantify(&mut self, binder: Binder, index: Term, parts: Parts) -> Term {
        let [from, to, filter, body] =
            [parts.from, parts.to, parts.filter, parts.body].map(|part| self.plain(part));
        let (from, to) = (self.big(from), self.big(to));
        let ty = match binder {
            Binder::Forall | Binder::Exists => Ty::BOOLEAN,
            Binder::Count => Ty::BIG,
            Binder::Sum | Binder::Product => self.ty(body).promoted(),
            Binder::Min | Binder::Max => self.ty(body),
        };
        let neutral = match binder {
            Binder::Forall => Some(Term::TRUE),
            Binder::Exists => Some(Term::FALSE),
            Binder::Sum | Binder::Count => Some(self.number(0, ty)),
            Binder::Product => Some(self.number(1, ty)),
            Binder::Min | Binder::Max => None,
        };
        let some = self.lt(from, to);
        let is_empty =
            some == Term::FALSE || filter == Term::FALSE || (binder == Binder::Count && body == Term::FALSE);
        if let Some(neutral) = neutral.filter(|&neutral| is_empty || body == neutral) {
            return neutral;
        }
        if ty == Ty::BOOLEAN && !self.mentions(filter, &[index]) && !self.mentions(body, &[index]) {
            let any = self.and(&[some, filter]);
            return if binder == Binder::Forall { self.implies(any, body) } else { self.and(&[any, body]) };
        }
        let parts = [from, to, filter, body];
        let height =
            1 + parts.iter().map(|part| u32::from(self.nodes[part.index()].height)).max().unwrap_or(0);
        let bound = self.intern(Op::Bound(height), Ty::INT, &[]);
        let [filter, body] = [filter, body].map(|part| self.rename(part, index, bound));
        self.intern(Op::Quantified(binder, height), ty, &[from, to, filter, body])
    }

    /// `\forall` or `\exists` with no filter.
    pub fn over(&mut self, binder: Binder, index: Term, from: Term, to: Term, body: Term) -> Term {
        self.quantify(binder, index, Parts { from, to, filter: Term::TRUE, body })
    }

    /// The parts of a quantified term about a new free variable, and that variable.
    pub fn open(&mut self, quantified: Term) -> (Term, Parts) {
        let Op::Quantified(_, height) = self.op(quantified) else { unreachable!("only a quantifier opens") };
        let (index, bound) = (self.var(Ty::INT), self.intern(Op::Bound(height), Ty::INT, &[]));
        let [filter, body] = [2, 3].map(|part| self.rename(self.arg(quantified, part), bound, index));
        (index, Parts { from: self.arg(quantified, 0), to: self.arg(quantified, 1), filter, body })
    }

    /// The parts of a quantified term about the given `int`.
    pub fn open_at(&mut self, quantified: Term, at: Term) -> Parts {
        let (index, parts) = self.open(quantified);
        let [filter, body] = [parts.filter, parts.body].map(|part| self.substitute(part, &[(index, at)]));
        Parts { filter, body, ..parts }
    }

    /// Puts one variable for another, and changes nothing else.
    fn rename(&mut self, term: Term, from: Term, to: Term) -> Term {
        let kind = if self.has(from, Has::VAR) { Has::VAR } else { Has::BOUND };
        let mut renamed = rustc_hash::FxHashMap::default();
        renamed.insert(from, to);
        for sub in self.subterms(&[term], |sub| sub != from && self.has(sub, kind)) {
            let args: Vec<Term> = self.args(sub).iter().map(|arg| *renamed.get(arg).unwrap_or(arg)).collect();
            let copy = self.intern(self.op(sub), self.ty(sub), &args);
            renamed.insert(sub, copy);
        }
        *renamed.get(&term).unwrap_or(&term)
    }
}
