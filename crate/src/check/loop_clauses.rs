//! The user's invariants and `decreases` clauses. Each is checked; a refuted one is reported and not
//! used, and an undecided one is used and named as an assumption.

use super::judge;
use crate::java::ast::{Clause, Loop};
use crate::logic::eval::Model;
use crate::logic::{Has, Memo, Op, Term};
use crate::source::Span;
use crate::sp::check::{Fault, Finding, LoopFault};
use crate::sp::loops::{Invariant, Source};
use crate::sp::proof::Attempt;
use crate::sp::{Reasoner, State};
use crate::types::Ty;

/// An arbitrary iteration, against which the user's clauses are checked.
#[derive(Clone, Copy)]
pub(crate) struct Arbitrary<'a> {
    pub entry: &'a State,
    pub head: &'a State,
    pub entered: &'a [State],
    pub next: Option<&'a State>,
    pub count: Term,
    /// What was proved to hold at the head.
    pub known: &'a [Term],
    pub is_studied: bool,
}

/// A clause in the three states in which Hoare's rule needs it.
#[derive(Clone, Copy)]
struct Claim {
    on_entry: Term,
    at_head: Term,
    after: Term,
    source: Source,
}

/// Checks the user's clauses at one loop.
pub(crate) struct LoopChecker<'a, 'c> {
    reasoner: Reasoner<'a, 'c>,
    /// Present in a proof of the user's JML.
    attempt: Option<Attempt>,
    /// The clauses that were found to be wrong.
    pub faults: Vec<LoopFault>,
}

impl<'a, 'c> LoopChecker<'a, 'c> {
    pub(crate) fn new(reasoner: Reasoner<'a, 'c>, attempt: Option<Attempt>) -> Self {
        LoopChecker { reasoner, attempt, faults: Vec::new() }
    }

    /// A clause at the three places, or None if it is not modelled or a run has broken it.
    fn claim(&mut self, clause: &Clause, at: Arbitrary<'_>) -> Option<Claim> {
        let mut formula = self.reasoner.env.formulas(self.reasoner.terms).at_loop(&clause.expr);
        let is_refuted = self.reasoner.env.context.refuted.contains(&clause.span)
            || self
                .attempt
                .iter()
                .flat_map(|attempt| &attempt.refuted)
                .any(|duty| duty.clause == clause.span);
        if is_refuted || self.reasoner.terms.has(formula, Has::HIDDEN) {
            return None;
        }
        if self.attempt.is_some() && clause.expr.ty == Ty::BOOLEAN {
            let both = [self.reasoner.terms.defined(formula), formula];
            formula = self.reasoner.terms.and(&both);
        }
        let counts = [self.reasoner.terms.int(0), at.count, self.reasoner.terms.offset(at.count, 1)];
        let states = [at.entry, at.head, at.next.unwrap_or(at.head)];
        let [on_entry, at_head, after] = [0, 1, 2].map(|place| {
            let names = [Ty::INT, Ty::BIG].map(|ty| {
                (
                    self.reasoner.terms.leaf(Op::Count, ty, false),
                    self.reasoner.terms.convert(counts[place], ty),
                )
            });
            self.reasoner.instantiate(states[place], formula, &mut Memo::from_iter(names))
        });
        let is_modelled =
            [on_entry, at_head, after].iter().all(|&term| !self.reasoner.terms.has(term, Has::POST));
        is_modelled.then_some(Claim { on_entry, at_head, after, source: Source::Proved(clause.span) })
    }

    /// Whether an undecided clause may be used. The summaries that proofs use rest on none.
    fn may_assume(&self) -> bool {
        self.attempt.is_some() || !self.reasoner.env.context.is_checking
    }

    /// The user's invariants, unchecked. A proof takes them so in a probe of a loop around, which does not know that
    /// loop's invariants yet. They are checked in the iteration that does.
    pub(crate) fn assumed_invariants(&mut self, code: &Loop, at: Arbitrary<'_>) -> Vec<Invariant> {
        let assumed = |clause: &Clause| {
            Some(Invariant { term: self.claim(clause, at)?.at_head, source: Source::Assumed(clause.span) })
        };
        code.spec.invariants.iter().filter_map(assumed).collect()
    }

    /// The user's invariants that may be used.
    pub(crate) fn invariants(&mut self, code: &Loop, at: Arbitrary<'_>) -> Vec<Invariant> {
        let mut claims = Vec::new();
        let mut on_entry = self.reasoner.facts(at.entry);
        for clause in &code.spec.invariants {
            let Some(mut claim) = self.claim(clause, at) else { continue };
            match judge(&mut self.reasoner, &on_entry, claim.on_entry) {
                Finding::Proved if at.is_studied => {}
                Finding::Proved | Finding::Undecided if !self.may_assume() => continue,
                Finding::Proved | Finding::Undecided => claim.source = Source::Assumed(clause.span),
                Finding::Refuted(model) => {
                    self.report_fault(Fault::OnEntry, clause.span, *model, at.entry, None);
                    continue;
                }
            }
            on_entry.push(claim.on_entry);
            claims.push((clause.span, claim));
        }
        while let Some(failed) = at.next.and_then(|next| self.first_not_kept(&mut claims, at, next)) {
            claims.remove(failed);
        }

        claims.into_iter().map(|(_, claim)| Invariant { term: claim.at_head, source: claim.source }).collect()
    }

    fn first_not_kept(
        &mut self,
        claims: &mut [(Span, Claim)],
        at: Arbitrary<'_>,
        next: &State,
    ) -> Option<usize> {
        let mut facts = [self.reasoner.conditions.terms(next.condition), at.known].concat();
        facts.extend(claims.iter().map(|(_, claim)| claim.at_head));
        for (index, (span, claim)) in claims.iter_mut().enumerate() {
            match judge(&mut self.reasoner, &facts, claim.after) {
                Finding::Proved => {}
                Finding::Undecided if !self.may_assume() => return Some(index),
                Finding::Undecided => claim.source = Source::Assumed(*span),
                Finding::Refuted(model) => {
                    self.report_fault(Fault::NotKept, *span, *model, at.head, Some(next));
                    return Some(index);
                }
            }
        }
        None
    }

    /// Whether a `decreases` clause of the user's shows that the loop ends.
    pub(crate) fn measure(&mut self, code: &Loop, at: Arbitrary<'_>) -> Option<Invariant> {
        let ([clause], true) = (&code.spec.decreases[..], at.is_studied) else { return None };
        let claim =
            self.claim(clause, at).filter(|claim| self.reasoner.terms.ty(claim.at_head).is_integral())?;
        let [zero, before, after] = [self.reasoner.terms.int(0), claim.at_head, claim.after]
            .map(|term| self.reasoner.terms.big(term));
        let (is_bounded, falls) =
            (self.reasoner.terms.le(zero, before), self.reasoner.terms.lt(after, before));
        let mut source = claim.source;
        for (state, goal) in
            at.entered.iter().map(|state| (state, is_bounded)).chain(at.next.map(|next| (next, falls)))
        {
            let facts = [self.reasoner.conditions.terms(state.condition), at.known].concat();
            match judge(&mut self.reasoner, &facts, goal) {
                Finding::Proved => {}
                Finding::Undecided if !self.may_assume() => return None,
                Finding::Undecided => source = Source::Assumed(clause.span),
                Finding::Refuted(model) => {
                    let next = at.next.filter(|_| goal == falls);
                    self.report_fault(Fault::NotDecreasing, clause.span, *model, at.head, next);
                    return None;
                }
            }
        }
        Some(Invariant { term: claim.at_head, source })
    }

    fn report_fault(&mut self, fault: Fault, span: Span, model: Model, state: &State, next: Option<&State>) {
        self.faults.push(LoopFault { fault, span, model, state: state.clone(), next: next.cloned() });
    }
}
