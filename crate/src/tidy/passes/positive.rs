//! Moves each `!` inwards until it disappears: `!(a < b)` is `a >= b`, De Morgan's laws, and
//! `!(\exists ...)` is a `\forall`. On floats `!(a < b)` stays, since both are false for NaN.

use rustc_hash::FxHashMap;

use crate::limits::tidying::MAX_NEGATION_LEVELS;
use crate::logic::{Binder, Op, Parts, Term, Terms};
use crate::tidy::Part;
use crate::tidy::prover::Prover;
use crate::types::Ty;

pub(super) fn rewrite(
    prover: &mut Prover<'_, '_>,
    _context: &[Term],
    clauses: &[Term],
    _: Part,
) -> Vec<Term> {
    let mut pusher = Pusher { terms: prover.terms, memo: FxHashMap::default() };
    clauses.iter().map(|&clause| pusher.push(clause, true, MAX_NEGATION_LEVELS)).collect()
}

pub(super) fn positive(terms: &mut Terms<'_>, condition: Term) -> Term {
    Pusher { terms, memo: FxHashMap::default() }.push(condition, true, MAX_NEGATION_LEVELS)
}

struct Pusher<'t, 'w> {
    terms: &'t mut Terms<'w>,
    memo: FxHashMap<(Term, bool), Term>,
}

impl Pusher<'_, '_> {
    /// The term if `holds`, else its negation.
    fn push(&mut self, term: Term, holds: bool, levels_left: u32) -> Term {
        if levels_left == 0 || self.terms.args(term).is_empty() {
            return self.signed(term, holds);
        }
        if let Some(&known) = self.memo.get(&(term, holds)) {
            return known;
        }
        let new = self.push_once(term, holds, levels_left - 1);
        self.memo.insert((term, holds), new);
        new
    }

    fn push_once(&mut self, term: Term, holds: bool, levels_left: u32) -> Term {
        let (op, args) = (self.terms.op(term), self.terms.args(term).to_vec());
        match op {
            Op::Not => self.push(args[0], !holds, levels_left),
            Op::And | Op::Or => {
                let parts: Vec<Term> = args.iter().map(|&arg| self.push(arg, holds, levels_left)).collect();
                if (op == Op::And) == holds { self.terms.and(&parts) } else { self.terms.or(&parts) }
            }
            Op::Ite if self.terms.ty(term) == Ty::BOOLEAN => {
                let condition = self.push(args[0], true, levels_left);
                let [then, otherwise] = [args[1], args[2]].map(|arm| self.push(arm, holds, levels_left));
                self.terms.ite(condition, then, otherwise)
            }
            Op::Compare(comparison) if !holds && self.terms.ty(args[0]).is_integral() => {
                let [left, right] = [args[0], args[1]].map(|side| self.push(side, true, levels_left));
                // The negation of `0 <= i` reads better as `i < 0`.
                match self.terms.as_constant(left) {
                    Some(_) => self.terms.compare(comparison.opposite().mirrored(), right, left),
                    None => self.terms.compare(comparison.opposite(), left, right),
                }
            }
            Op::Quantified(binder, _) => self.quantifier(binder, term, holds, levels_left),
            _ => {
                let inner: Vec<Term> = args.iter().map(|&arg| self.push(arg, true, levels_left)).collect();
                let new =
                    if inner == args { term } else { self.terms.remake(op, self.terms.ty(term), &inner) };
                self.signed(new, holds)
            }
        }
    }

    fn quantifier(&mut self, binder: Binder, term: Term, holds: bool, levels_left: u32) -> Term {
        let binder = match binder {
            Binder::Forall if !holds => Binder::Exists,
            Binder::Exists if !holds => Binder::Forall,
            _ => binder,
        };
        let (index, parts) = self.terms.open(term);
        let [from, to, filter] =
            [parts.from, parts.to, parts.filter].map(|part| self.push(part, true, levels_left));
        let body = self.push(parts.body, holds, levels_left);
        self.terms.quantify(binder, index, Parts { from, to, filter, body })
    }

    fn signed(&mut self, term: Term, holds: bool) -> Term {
        if holds { term } else { self.terms.not(term) }
    }
}
