//! Rebuilding terms: substitution, and copying from one arena to another.

use rustc_hash::FxHashMap;

use super::terms::Args;
use super::{Epoch, Has, Op, Parts, Store, Term, Terms};
use crate::types::Ty;

/// What each term has been rewritten to. An entry that is there beforehand is a substitution.
pub type Memo = FxHashMap<Term, Term>;

/// Decides what becomes of a subterm, given its arguments as rewritten. None rebuilds it from them.
type Rule<'r, Host> = &'r mut dyn FnMut(&mut Host, Term, &[Term]) -> Option<Term>;

/// Rewriting for a type that owns an arena. Its rules get the whole owner, and so can use its other fields.
pub trait Rewriter<'w> {
    fn terms(&mut self) -> &mut Terms<'w>;

    /// Rewrites a term from the leaves up. The rule does not see quantifiers, only what is in them.
    fn rewrite(&mut self, term: Term, memo: &mut Memo, rule: Rule<'_, Self>) -> Term {
        let mut stack = vec![(term, false)];
        while let Some((sub, has_args)) = stack.pop() {
            if memo.contains_key(&sub) {
                continue;
            }
            let new = if let Op::Quantified(binder, _) = self.terms().op(sub) {
                let (index, old) = self.terms().open(sub);
                memo.insert(index, index);
                let (old, before) = ([old.from, old.to, old.filter, old.body], self.terms().now());
                let new @ [from, to, filter, body] = old.map(|part| self.rewrite(part, memo, rule));
                if new == old {
                    sub
                } else {
                    let rebuilt = self.terms().quantify(binder, index, Parts { from, to, filter, body });
                    self.terms().unless_hidden_since(before, rebuilt)
                }
            } else if has_args || self.terms().args(sub).is_empty() {
                let args: Args = self.terms().args(sub).iter().map(|arg| memo[arg]).collect();
                match rule(self, sub, &args) {
                    Some(new) => new,
                    None if args[..] == *self.terms().args(sub) => sub,
                    None => {
                        let terms = self.terms();
                        terms.remake(terms.op(sub), terms.ty(sub), &args)
                    }
                }
            } else {
                stack.push((sub, true));
                stack.extend(self.terms().args(sub).iter().rev().map(|&arg| (arg, false)));
                continue;
            };
            memo.insert(sub, new);
        }
        memo[&term]
    }

    /// Copies a term from another arena. `memo` is keyed by that arena's terms, and so is the rule.
    fn import(&mut self, store: &Store, term: Term, memo: &mut Memo, rule: Rule<'_, Self>) -> Term {
        let mut stack = vec![(term, false)];
        while let Some((sub, has_args)) = stack.pop() {
            if memo.contains_key(&sub) {
                continue;
            }
            let (op, ty) = (store.op(sub), store.ty(sub));
            let new = if let Some((value, spelling)) = store.spelled(sub) {
                self.terms().constant_spelled(value.clone(), spelling.clone(), ty)
            } else if let Op::Quantified(binder, height) = op {
                // What mentions this index is copied anew for each quantifier of the same height.
                let (index, before) = (self.terms().var(Ty::INT), self.terms().now());
                let inside = store.subterms(&store.args(sub)[2..], |part| store.has(part, Has::BOUND));
                let mut tied = Vec::new();
                for part in inside {
                    if store.op(part) == Op::Bound(height) {
                        memo.insert(part, index);
                        tied.push(part);
                    } else if store.args(part).iter().any(|arg| tied.contains(arg)) {
                        tied.push(part);
                    }
                }
                let [from, to, filter, body] =
                    [0, 1, 2, 3].map(|at| self.import(store, store.arg(sub, at), memo, rule));
                for part in &tied {
                    memo.remove(part);
                }
                let rebuilt = self.terms().quantify(binder, index, Parts { from, to, filter, body });
                self.terms().unless_hidden_since(before, rebuilt)
            } else if has_args || store.args(sub).is_empty() {
                let args: Args = store.args(sub).iter().map(|arg| memo[arg]).collect();
                match rule(self, sub, &args) {
                    Some(new) => new,
                    None if args.is_empty() => self.terms().leaf(op, ty, !store.is_non_null(sub)),
                    None => self.terms().remake(op, ty, &args),
                }
            } else {
                stack.push((sub, true));
                stack.extend(store.args(sub).iter().rev().map(|&arg| (arg, false)));
                continue;
            };
            memo.insert(sub, new);
        }
        memo[&term]
    }
}

impl<'w> Rewriter<'w> for Terms<'w> {
    fn terms(&mut self) -> &mut Terms<'w> {
        self
    }
}

impl<'w> Terms<'w> {
    /// A quantifier that was rebuilt after the time `before`. If that made a hidden value, the whole is hidden: one
    /// value cannot stand for something that varies with the index.
    fn unless_hidden_since(&mut self, before: u32, rebuilt: Term) -> Term {
        if self.now() == before { rebuilt } else { self.hidden(self.ty(rebuilt), true) }
    }

    /// `op(args)` for arguments whose types may have changed, as a substitution can change them.
    pub fn remake(&mut self, op: Op, ty: Ty, args: &[Term]) -> Term {
        match op {
            Op::Ite => self.ite(args[0], args[1], args[2]),
            Op::Elem(epoch) if self.ty(args[0]).dims > 0 => self.elem(args[0], args[1], epoch),
            _ => self.make(op, ty, args),
        }
    }

    /// See `Rewriter::rewrite`.
    pub fn rewrite(&mut self, term: Term, memo: &mut Memo, rule: Rule<'_, Self>) -> Term {
        Rewriter::rewrite(self, term, memo, rule)
    }

    /// Replaces each first term of a pair by the second, all at once.
    pub fn substitute(&mut self, term: Term, pairs: &[(Term, Term)]) -> Term {
        if pairs.iter().all(|&(from, _)| from > term) && !self.has(term, Has::QUANTIFIER) {
            return term;
        }
        self.rewrite(term, &mut pairs.iter().copied().collect(), &mut |_, _, _| None)
    }

    /// For a call of a function with a contract: where it is defined, and what then holds of it.
    pub fn meaning(&mut self, call: Term) -> Option<(Term, Term)> {
        let Op::Call(method, epoch) = self.op(call) else { return None };
        let definition = self.world.definition(method)?;
        let (store, actuals) = (&definition.store, self.args(call).to_vec());
        let mut rule = |terms: &mut Terms<'w>, formal: Term, args: &[Term]| match store.op(formal) {
            Op::Param(index) => actuals.get(index as usize).copied(),
            Op::Result => Some(call),
            Op::Hidden(_) => Some(terms.hidden(store.ty(formal), true)),
            // The result itself is known only by value, so `==` on it speaks of its value.
            Op::Eq if args.contains(&call) && terms.is_by_value(call) && !args.contains(&Term::NULL) => {
                Some(terms.make(Op::Equals, Ty::BOOLEAN, args))
            }
            op => terms.read_at(op, args, epoch),
        };
        let mut memo = Memo::default();
        let [defined, fact] =
            [definition.defined, definition.fact].map(|t| self.import(store, t, &mut memo, &mut rule));
        Some((defined, fact))
    }

    /// If `op` reads the heap: the same read, of `args`, in another state.
    pub fn read_at(&mut self, op: Op, args: &[Term], epoch: Epoch) -> Option<Term> {
        match op {
            Op::Field(field, _) => Some(self.field(field, Some(args[0]), epoch)),
            Op::Static(field, _) => Some(self.field(field, None, epoch)),
            Op::Elem(_) => Some(self.elem(args[0], args[1], epoch)),
            Op::Call(method, _) => Some(self.call(method, args, epoch)),
            _ => None,
        }
    }
}

impl Op {
    /// The same read in another state.
    pub fn at(self, epoch: Epoch) -> Op {
        match self {
            Op::Field(field, _) => Op::Field(field, epoch),
            Op::Static(field, _) => Op::Static(field, epoch),
            Op::Elem(_) => Op::Elem(epoch),
            Op::Call(method, _) => Op::Call(method, epoch),
            other => other,
        }
    }

    /// The state that this reads, if it reads the heap.
    pub fn epoch(self) -> Option<Epoch> {
        match self {
            Op::Field(_, epoch) | Op::Static(_, epoch) | Op::Elem(epoch) | Op::Call(_, epoch) => Some(epoch),
            _ => None,
        }
    }
}
