//! Calls in a proof: what the caller owes before one, and what it may assume after.

use super::{Bookkeeper, Reliance};
use crate::duty::{BindingCase, Duty, Kind, Subject};
use crate::java::decl::{Body, Origin};
use crate::logic::{Epoch, Term};
use crate::obligations::Verdict;
use crate::source::Span;
use crate::sp::exceptions::ThrownClasses;
use crate::sp::reason::Scene;
use crate::sp::{Exit, State};
use crate::types::{Hierarchy, MethodId, Ty};

/// A call that the programmer wrote, with its operands evaluated.
#[derive(Clone, Copy)]
pub(crate) struct Made<'a> {
    pub method: MethodId,
    pub receiver: Option<Term>,
    pub args: &'a [Term],
    /// Whether an override may run instead.
    pub is_open: bool,
    pub span: Span,
}

impl<'c> Bookkeeper<'_, 'c> {
    /// Notes the caller's duties, and tells whether the callee's contract may be used.
    pub(crate) fn before_call(&mut self, state: &mut State, call: Made<'_>) -> bool {
        let (callee, before) = (self.duties(call.method), state.clone());
        let scene = Scene::at(&before, call.receiver, call.args);
        for (index, &arg) in call.args.iter().enumerate() {
            self.not_null(callee.of_argument(call.span, index), state, arg);
        }
        let mut owed = Vec::new();
        for (subject, invariant) in callee.invariants_on_entry() {
            let duty = Duty { site: call.span, kind: Kind::Invariant, clause: invariant.clause.span };
            let object = self.reasoner.subject(subject, scene);
            self.presume(state, object, invariant);
            let goal = self.reasoner.meets(object, invariant, scene);
            self.require(duty, state, goal);
            owed.push(duty);
        }
        if let Some(duty) = callee.of_call(call.span) {
            let cases = callee.cases_to_meet(call.is_open);
            let each: Vec<Term> = cases.iter().map(|case| self.precondition(case, scene, false)).collect();
            let goal = self.reasoner.terms.or(&each);
            self.require(duty, state, goal);
        }
        if call.method == self.reasoner.env.id {
            self.decrease(&callee.cases(), state, scene);
        }
        !callee.is_unreadable() && !owed.iter().any(|duty| self.ledger.attempt.refuted.contains(duty))
    }

    /// At a call of the method by itself, the measure is not negative, and that of the inner call is smaller.
    fn decrease(&mut self, cases: &[BindingCase<'_>], state: &State, inner: Scene<'_>) {
        let (entry, args) = (self.ledger.entry.clone(), self.ledger.args.clone());
        let outer = Scene::at(&entry, Some(self.reasoner.env.this), &args);
        for (case, applies) in cases.iter().zip(self.ledger.on_entry.1.clone()) {
            let Some((duty, _)) = case.measure else { continue };
            let (before, zero) = (self.measure(case, outer), self.reasoner.terms.number(0, Ty::BIG));
            let mut all: Vec<Term> = before.iter().map(|&part| self.reasoner.terms.le(zero, part)).collect();
            for other in cases.iter().filter(|other| other.measure.is_some()) {
                let (after, is_taken) = (self.measure(other, inner), self.precondition(other, inner, true));
                let terms = &mut *self.reasoner.terms;
                let is_less = before.iter().zip(after).rev().fold(Term::FALSE, |later, (&before, after)| {
                    let tie = [terms.eq(after, before), later];
                    let either = [terms.lt(after, before), terms.and(&tie)];
                    terms.or(&either)
                });
                all.push(terms.implies(is_taken, is_less));
            }
            let all = self.reasoner.terms.and(&all);
            let goal = self.reasoner.terms.implies(applies, all);
            self.demand(duty, state, goal);
        }
    }

    fn measure(&mut self, one: &BindingCase<'_>, scene: Scene<'_>) -> Vec<Term> {
        let parts = one.measure.into_iter().flat_map(|(_, parts)| parts);
        let value = |part| {
            self.reasoner.in_scene(one.owner, scene, |formulas, _| {
                formulas.bind_olds(one.case);
                let value = formulas.at(Epoch::PRE, part);
                if formulas.terms.ty(value).is_integral() {
                    formulas.terms.big(value)
                } else {
                    formulas.terms.hidden(Ty::BIG, false)
                }
            })
        };
        parts.map(value).collect()
    }

    /// The methods that a call may run, each with its own name for a duty of the callee's.
    fn owners_of(&self, call: Made<'_>, duty: Duty) -> Vec<(MethodId, Duty)> {
        let program = self.reasoner.env.program;
        let overriders = program.overriders(call.method).iter().copied().filter(|_| call.is_open);
        let has_body = |&id: &MethodId| !matches!(program.method(id).body, Body::Absent);
        let mut all: Vec<_> = overriders
            .filter(has_body)
            .map(|id| (id, self.duties(id).at_end(duty.kind, duty.clause)))
            .collect();
        if has_body(&call.method) || all.is_empty() || program.has_unseen_overriders(call.method) {
            all.push((call.method, duty));
        }
        all
    }

    /// Whether a duty of the callee's may be assumed, and is worth it.
    pub(crate) fn may_assume(&self, call: Made<'_>, duty: Duty, is_exact: bool) -> bool {
        let (env, attempt) = (self.reasoner.env, &self.ledger.attempt);
        self.owners_of(call, duty).into_iter().all(|(method, duty)| match env.context.verdict(method, duty) {
            Some(Verdict::Proved) => true,
            Some(Verdict::Refuted) => false,
            Some(Verdict::Undecided) => !is_exact || attempt.trusts_callees,
            None => method != env.id || !attempt.refuted.contains(&duty),
        })
    }

    /// Notes that a duty of the callee's is assumed.
    pub(crate) fn rest_on(&mut self, call: Made<'_>, duty: Duty) {
        let owners = self.owners_of(call, duty).into_iter();
        self.ledger.reliances.extend(owners.map(|(method, duty)| Reliance { from: call.span, method, duty }));
    }

    /// Assumes what the callee's contract and invariants say of a call that has ended in `exit`.
    pub(crate) fn after_call(
        &mut self,
        (call, is_exact): (Made<'_>, bool),
        (before, state): (&State, &mut State),
        (exit, thrown_classes): (Exit, &ThrownClasses),
    ) {
        let (callee, after) = (self.duties(call.method), state.clone());
        let Some(outcome) = super::ends::outcome(exit) else { return };
        let scene = Scene { outcome, after: &after, ..Scene::at(before, call.receiver, call.args) };
        let mut facts = Vec::new();
        for case in callee.cases().iter().filter(|case| case.is_heritable || !call.is_open) {
            let pre = self.precondition(case, scene, true);
            for &(duty, promise) in &case.promises {
                if self.may_assume(call, duty, is_exact) {
                    let kept = self.keeps((case, promise), (exit, thrown_classes), scene);
                    facts.push((duty, self.reasoner.terms.implies(pre, kept)));
                }
            }
        }
        let declared = self.reasoner.env.program.method(call.method);
        let is_made = !declared.is_constructor || matches!(exit, Exit::Return(_));
        for (subject, condition) in callee.conditions_at_end().into_iter().filter(|_| is_made) {
            // An override keeps the invariants of the fields that it reads itself, which may be others.
            if self.may_assume(call, callee.to_keep(condition), is_exact)
                && !(call.is_open && matches!(subject, Subject::Field(_)))
            {
                let object = self.reasoner.subject(subject, scene);
                facts.push((callee.to_keep(condition), self.reasoner.meets(object, condition, scene)));
            }
        }
        // A pure method gives the same in the code as in JML.
        let pure = callee
            .purity()
            .filter(|&duty| !declared.returns.is_reference() && self.may_assume(call, duty, is_exact));
        if let (Some(duty), Exit::Return(Some(result))) =
            (pure.filter(|_| declared.returns != Ty::VOID), exit)
        {
            let operands: Vec<Term> =
                call.receiver.iter().chain(call.args).map(|&it| self.reasoner.terms.plain(it)).collect();
            let named = self.reasoner.call_function(before, call.method, &operands);
            let (result, is_function) =
                (self.reasoner.terms.plain(result), self.reasoner.env.context.as_function(call.method));
            facts.extend(is_function.is_none().then(|| (duty, self.reasoner.terms.holds(result, named))));
        }
        for (duty, fact) in facts.into_iter().filter(|&(_, fact)| fact != Term::TRUE) {
            self.reasoner.assume(state, fact);
            self.rest_on(call, duty);
        }
    }

    /// Whether an exception out of this call may be a failed operation that is the caller's fault. It is the
    /// callee's if that has JML of its own.
    pub(crate) fn may_fail(&self, call: Made<'_>, exception: Term) -> bool {
        let (program, terms) = (self.reasoner.env.program, &*self.reasoner.terms);
        let (known, ty) = (&program.known, terms.ty(exception));
        let Some(index) = program.lang_class("IndexOutOfBoundsException").map(Ty::class) else {
            return false;
        };
        if program.method(call.method).origin == Origin::Jdk {
            return program.is_subtype(ty, index);
        }
        let classes = [
            known.null_pointer_exception,
            known.arithmetic_exception,
            known.class_cast_exception,
            known.negative_array_size_exception,
            known.array_store_exception,
            known.assertion_error,
        ];
        let may_be = |class: Ty| match terms.exact_class(exception) {
            Some(exact) => program.is_subtype(exact, class),
            None => program.may_overlap(ty, class),
        };
        !matches!(program.method(call.method).body, Body::Absent)
            && !self.duties(call.method).is_specified()
            && classes.map(Ty::class).into_iter().chain([index]).any(may_be)
    }
}
