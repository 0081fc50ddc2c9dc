//! Rewrites of `!`, `&&`, `||`, `?:` and `==` on booleans.

use rustc_hash::FxHashSet;

use crate::logic::terms::Args;
use crate::logic::{Op, Term, Terms};
use crate::types::Ty;

impl Terms<'_> {
    pub(super) fn simplify_not(&mut self, term: Term) -> Option<Term> {
        if let Some(value) = self.as_bool(term) {
            return Some(self.boolean(!value));
        }
        (self.op(term) == Op::Not).then(|| self.arg(term, 0))
    }

    /// A condition without its negation, and whether it had none.
    pub fn literal(&self, term: Term) -> (Term, bool) {
        if self.op(term) == Op::Not { (self.arg(term, 0), false) } else { (term, true) }
    }

    /// Flattens, and drops what the arguments to the left have already settled. It never reorders.
    pub(super) fn simplify_junction(&mut self, op: Op, args: &[Term]) -> Term {
        let (neutral, absorbing, dual) = if op == Op::And {
            (Term::TRUE, Term::FALSE, Op::Or)
        } else {
            (Term::FALSE, Term::TRUE, Op::And)
        };
        let mut pending: Args = args.iter().rev().copied().collect();
        let mut kept = Args::new();
        let mut seen = FxHashSet::default();
        while let Some(arg) = pending.pop() {
            let (atom, sign) = self.literal(arg);
            if arg == absorbing || seen.contains(&(atom, !sign)) {
                return absorbing;
            }
            if arg == neutral || seen.contains(&(atom, sign)) {
                continue;
            }
            if self.op(arg) == op {
                pending.extend(self.args(arg).iter().rev().copied());
                continue;
            }
            if self.op(atom) == op && self.args(atom).iter().all(|&part| seen.contains(&self.literal(part))) {
                return absorbing;
            }
            if self.op(arg) == dual && !kept.is_empty() {
                let parts = self.args(arg);
                if parts.iter().any(|&part| seen.contains(&self.literal(part))) {
                    continue;
                }
                let open = |part: &Term| {
                    let (atom, sign) = self.literal(*part);
                    !seen.contains(&(atom, !sign))
                };
                let rest: Args = parts.iter().copied().filter(open).collect();
                if rest.len() < parts.len() {
                    pending.push(self.simplify_junction(dual, &rest));
                    continue;
                }
            }
            if self.op(atom) == op && self.args(atom).iter().all(|part| pending.contains(part)) {
                return absorbing;
            }
            seen.insert((atom, sign));
            kept.push(arg);
        }
        match kept[..] {
            [] => neutral,
            [only] => only,
            _ => self.intern(op, Ty::BOOLEAN, &kept),
        }
    }

    pub(super) fn simplify_ite(
        &mut self,
        ty: Ty,
        condition: Term,
        then: Term,
        otherwise: Term,
    ) -> Option<Term> {
        if let Some(value) = self.as_bool(condition) {
            return Some(if value { then } else { otherwise });
        }
        let same_constant =
            self.as_constant(then).is_some_and(|value| Some(value) == self.as_constant(otherwise));
        if then == otherwise || same_constant {
            return Some(then);
        }
        if self.op(condition) == Op::Not {
            return Some(self.ite(self.arg(condition, 0), otherwise, then));
        }
        let tests_again = |terms: &Self, arm| terms.op(arm) == Op::Ite && terms.arg(arm, 0) == condition;
        if tests_again(self, then) {
            return Some(self.ite(condition, self.arg(then, 1), otherwise));
        }
        if tests_again(self, otherwise) {
            return Some(self.ite(condition, then, self.arg(otherwise, 2)));
        }
        if ty != Ty::BOOLEAN {
            return None;
        }
        match (self.as_bool(then), self.as_bool(otherwise)) {
            (Some(true), _) => Some(self.or(&[condition, otherwise])),
            (_, Some(false)) => Some(self.and(&[condition, then])),
            (_, Some(true)) => Some(self.implies(condition, then)),
            (Some(false), _) => {
                let fails = self.not(condition);
                Some(self.and(&[fails, otherwise]))
            }
            (None, None) => None,
        }
    }

    pub(super) fn simplify_iff(&mut self, left: Term, right: Term) -> Option<Term> {
        for (known, other) in [(left, right), (right, left)] {
            if let Some(value) = self.as_bool(known) {
                return Some(if value { other } else { self.not(other) });
            }
        }
        let (left, right) = (self.literal(left), self.literal(right));
        (left.0 == right.0).then(|| self.boolean(left.1 == right.1))
    }
}
