//! Rewriting each part of a term under its guards: the conditions that hold wherever that part is evaluated.
//! In `p && q`, for example, `p` guards `q`.

use super::prover::Prover;
use crate::limits::tidying::{
    MAX_GUARDED_LEVELS, MAX_WORDS_PER_FULLY_GUARDED_CLAUSE, MAX_WORDS_PER_GUARDED_CONDITION,
    MAX_WORDS_PER_GUARDED_VALUE,
};
use crate::logic::{Memo, Op, Parts, Term};
use crate::types::Ty;

/// What becomes of a subterm.
pub(super) trait Rule {
    /// Whether the term may have anything in it to rewrite.
    fn enters(&mut self, prover: &mut Prover<'_, '_>, term: Term) -> bool;
    /// Rewrites `term`, whose arguments became `args`, where `facts` hold. None rebuilds it from them.
    fn apply(
        &mut self,
        prover: &mut Prover<'_, '_>,
        facts: &[Term],
        term: Term,
        args: &[Term],
    ) -> Option<Term>;
    /// The form in which a guard is added to the facts.
    fn fact(&mut self, _prover: &mut Prover<'_, '_>, guard: Term) -> Term {
        guard
    }
}

pub(super) struct Walk<'r> {
    rule: &'r mut dyn Rule,
    facts: Vec<Term>,
    /// How many of `facts` hold of the whole term.
    given: usize,
    /// What was rewritten under those alone.
    memo: Memo,
    keeps_shared: bool,
}

impl<'r> Walk<'r> {
    pub fn new(rule: &'r mut dyn Rule, facts: &[Term]) -> Self {
        Walk { rule, facts: facts.to_vec(), given: facts.len(), memo: Memo::default(), keeps_shared: false }
    }

    /// Like `with_guards`, except that a large value in a large clause is rewritten without its guards. It
    /// then comes out the same everywhere, and can still be given one name.
    pub fn keeping_shared(&mut self, prover: &mut Prover<'_, '_>, term: Term) -> Term {
        self.keeps_shared = prover.size(term) > MAX_WORDS_PER_FULLY_GUARDED_CLAUSE;
        self.visit(prover, term, 0)
    }

    /// Visits a shared subterm once for each place where it is written.
    pub fn with_guards(&mut self, prover: &mut Prover<'_, '_>, term: Term) -> Term {
        self.visit(prover, term, 0)
    }

    /// Visits each subterm once, under the given facts alone. It recurses only into quantifiers.
    fn without_guards(&mut self, prover: &mut Prover<'_, '_>, term: Term, depth: u32) -> Term {
        let mut stack = vec![(term, false)];
        while let Some((sub, has_args)) = stack.pop() {
            if self.memo.contains_key(&sub) {
                continue;
            }
            let new = if !self.rule.enters(prover, sub) {
                sub
            } else if depth < MAX_GUARDED_LEVELS && is_small_condition(prover, sub) {
                let guards = self.facts.split_off(self.given);
                let new = self.visit(prover, sub, depth + 1);
                self.facts.truncate(self.given);
                self.facts.extend(guards);
                new
            } else if let Op::Quantified(binder, _) = prover.terms.op(sub) {
                let (index, old) = prover.terms.open(sub);
                let [from, to, filter, body] = [old.from, old.to, old.filter, old.body]
                    .map(|part| self.without_guards(prover, part, depth + 1));
                let new = prover.terms.quantify(binder, index, Parts { from, to, filter, body });
                self.rule.apply(prover, &self.facts[..self.given], new, &[]).unwrap_or(new)
            } else if has_args {
                let args: Vec<Term> = prover.terms.args(sub).iter().map(|arg| self.memo[arg]).collect();
                self.rebuild(prover, self.given, sub, &args)
            } else {
                stack.push((sub, true));
                stack.extend(prover.terms.args(sub).iter().rev().map(|&arg| (arg, false)));
                continue;
            };
            self.memo.insert(sub, new);
        }
        self.memo[&term]
    }

    fn visit(&mut self, prover: &mut Prover<'_, '_>, term: Term, depth: u32) -> Term {
        if !self.rule.enters(prover, term) {
            return term;
        }
        let is_shared = self.keeps_shared
            && prover.size(term) > MAX_WORDS_PER_GUARDED_VALUE
            && !is_small_condition(prover, term);
        if depth > MAX_GUARDED_LEVELS || is_shared {
            return self.without_guards(prover, term, depth + 1);
        }
        let outside = self.facts.len();
        let op = prover.terms.op(term);
        if let Op::Quantified(binder, _) = op {
            let (index, old) = prover.terms.open(term);
            let [from, to] = [old.from, old.to].map(|bound| self.visit(prover, bound, depth + 1));
            let range = prover.terms.within(old.from, index, old.to);
            self.assume(prover, range, true);
            let filter = self.visit(prover, old.filter, depth + 1);
            self.assume(prover, old.filter, true);
            let body = self.visit(prover, old.body, depth + 1);
            self.facts.truncate(outside);
            let new = prover.terms.quantify(binder, index, Parts { from, to, filter, body });
            return self.rule.apply(prover, &self.facts, new, &[]).unwrap_or(new);
        }
        let old = prover.terms.args(term).to_vec();
        let mut args = Vec::with_capacity(old.len());
        for (index, &arg) in old.iter().enumerate() {
            match op {
                Op::And | Op::Or if index > 0 => self.assume(prover, old[index - 1], op == Op::And),
                Op::Ite if index > 0 => {
                    self.facts.truncate(outside);
                    self.assume(prover, old[0], index == 1);
                }
                _ => {}
            }
            args.push(self.visit(prover, arg, depth + 1));
        }
        self.facts.truncate(outside);
        self.rebuild(prover, outside, term, &args)
    }

    /// Adds a guard, or its negation, to the facts.
    pub fn assume(&mut self, prover: &mut Prover<'_, '_>, guard: Term, holds: bool) {
        let guard = self.rule.fact(prover, guard);
        let guard = if holds { guard } else { prover.terms.not(guard) };
        self.facts.extend(prover.terms.conjuncts(guard));
    }

    fn rebuild(&mut self, prover: &mut Prover<'_, '_>, known: usize, term: Term, args: &[Term]) -> Term {
        self.rule
            .apply(prover, &self.facts[..known], term, args)
            .unwrap_or_else(|| rebuilt(prover, term, args))
    }
}

fn is_small_condition(prover: &mut Prover<'_, '_>, term: Term) -> bool {
    prover.terms.ty(term) == Ty::BOOLEAN && prover.size(term) <= MAX_WORDS_PER_GUARDED_CONDITION
}

/// `term` with these arguments. A quantifier, which the walk rebuilds itself, is given with none.
pub(super) fn rebuilt(prover: &mut Prover<'_, '_>, term: Term, args: &[Term]) -> Term {
    if args.is_empty() || args == prover.terms.args(term) {
        return term;
    }
    prover.terms.remake(prover.terms.op(term), prover.terms.ty(term), args)
}
