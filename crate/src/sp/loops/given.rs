//! The user's invariants and `decreases` clauses. Each is checked; a refuted one is reported and not
//! used, and an undecided one is used and named as an assumption.

use super::Running;
use super::induction::Claim;
use super::record::{Invariant, Source};
use crate::java::ast::Clause;
use crate::logic::{Epoch, Has, Memo, Op, Term};
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::check::{Fault, Finding};
use crate::sp::stated::Formulas;
use crate::sp::{Cause, Executor, State};
use crate::types::Ty;

/// An arbitrary iteration, against which the user's clauses are checked.
#[derive(Clone, Copy)]
pub(super) struct Arbitrary<'a> {
    pub entry: &'a State,
    pub head: &'a State,
    pub entered: &'a [State],
    pub next: Option<&'a State>,
    pub count: Term,
    /// What was proved to hold at the head.
    pub known: &'a [Term],
    pub is_studied: bool,
}

impl<'c> Executor<'c> {
    pub(super) fn loop_formula(&mut self, clause: &Clause) -> Term {
        let mut formulas = Formulas::new(self.context, &mut self.terms, self.id, self.this);
        formulas.in_body = true;
        formulas.at(Epoch::POST, &clause.expr)
    }

    /// A clause at the three places, or None if it is not modelled.
    fn claim(&mut self, clause: &Clause, at: Arbitrary<'_>) -> Option<Claim> {
        let formula = self.loop_formula(clause);
        if self.terms.has(formula, Has::HIDDEN) {
            return None;
        }
        let counts = [self.terms.int(0), at.count, self.terms.offset(at.count, 1)];
        let states = [at.entry, at.head, at.next.unwrap_or(at.head)];
        let [on_entry, at_head, after] = [0, 1, 2].map(|place| {
            let names = [Ty::INT, Ty::BIG]
                .map(|ty| (self.terms.leaf(Op::Count, ty, false), self.terms.convert(counts[place], ty)));
            self.instantiate(states[place], formula, &mut Memo::from_iter(names))
        });
        let is_modelled = [on_entry, at_head, after].iter().all(|&term| !self.terms.has(term, Has::POST));
        is_modelled.then_some(Claim { on_entry, at_head, after, source: Source::Proved(clause.span) })
    }

    /// The user's invariants that may be used.
    pub(super) fn given_invariants(&mut self, running: Running<'c>, at: Arbitrary<'_>) -> Vec<Invariant> {
        let mut claims = Vec::new();
        let mut on_entry = self.conditions.terms(at.entry.condition).to_vec();
        for clause in &running.code.spec.invariants {
            let Some(mut claim) = self.claim(clause, at) else { continue };
            match self.judge(&on_entry, claim.on_entry) {
                Finding::Proved if at.is_studied => {}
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
        for (span, claim) in &claims {
            self.mind_assumption(claim.source, *span);
        }
        claims.into_iter().map(|(_, claim)| Invariant { term: claim.at_head, source: claim.source }).collect()
    }

    fn first_not_kept(
        &mut self,
        claims: &mut [(Span, Claim)],
        at: Arbitrary<'_>,
        next: &State,
    ) -> Option<usize> {
        let mut facts = [self.conditions.terms(next.condition), at.known].concat();
        facts.extend(claims.iter().map(|(_, claim)| claim.at_head));
        for (index, (span, claim)) in claims.iter_mut().enumerate() {
            match self.judge(&facts, claim.after) {
                Finding::Proved => {}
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
    pub(super) fn given_measure(&mut self, running: Running<'c>, at: Arbitrary<'_>) -> Option<Invariant> {
        let ([clause], Some(next)) = (&running.code.spec.decreases[..], at.next) else { return None };
        let claim = self.claim(clause, at).filter(|claim| self.terms.ty(claim.at_head).is_integral())?;
        let [zero, before, after] =
            [self.terms.int(0), claim.at_head, claim.after].map(|term| self.terms.big(term));
        let (is_bounded, falls) = (self.terms.le(zero, before), self.terms.lt(after, before));
        let mut source = claim.source;
        for (state, goal) in at.entered.iter().map(|state| (state, is_bounded)).chain([(next, falls)]) {
            let facts = [self.conditions.terms(state.condition), at.known].concat();
            match self.judge(&facts, goal) {
                Finding::Proved => {}
                Finding::Undecided => source = Source::Assumed(clause.span),
                Finding::Refuted(model) => {
                    let next = (goal == falls).then_some(next);
                    self.report_fault(Fault::NotDecreasing, clause.span, *model, at.head, next);
                    return None;
                }
            }
        }
        self.mind_assumption(source, clause.span);
        Some(Invariant { term: claim.at_head, source })
    }

    fn mind_assumption(&mut self, source: Source, span: Span) {
        self.trace.stated.extend(self.keeps_loops.then_some(source));
        if self.keeps_loops
            && source == Source::Assumed(span)
            && !self.assumptions.iter().any(|known| known.span == span)
        {
            let message = format!("{} is used, though it was neither proved nor refuted", self.quote(span));
            self.assumptions.push(Cause { kind: ReasonKind::Annotation, span, message });
        }
    }
}
