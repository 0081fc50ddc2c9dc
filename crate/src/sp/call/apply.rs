//! Applying a contract at a call: the state forks into the callee's cases.

use rustc_hash::FxHashMap;

use super::Site;
use crate::logic::{Effort, Epoch, Has, Memo, Op, Rewriter, Term};
use crate::report::ReasonKind;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::{Jump, Values};
use crate::sp::summary::{Coverage, Outcome, Summary};
use crate::sp::trace::{Event, Fork, Knowledge};
use crate::spec::Rest;
use crate::types::Ty;

/// A callee's summary at one call.
pub(super) struct Binding<'a> {
    pub summary: &'a Summary,
    pub site: Site<'a>,
    pub by: Knowledge,
    /// The state at the call, which is the callee's pre-state.
    pub before: State,
    /// Stands for `\result` until its value is known.
    pub result: Term,
    /// Added to the numbers of the callee's hidden values, fresh objects and epochs.
    shift: u32,
    memo: Memo,
    /// The states of the callee's that have been replayed, as states of the caller's.
    pub epochs: FxHashMap<Epoch, Epoch>,
}

/// The states in which cases apply, each with the number of its case; and that in which none does.
type Selection = (Vec<(State, usize)>, Option<State>);

impl Executor<'_> {
    fn bind<'a>(
        &mut self,
        summary: &'a Summary,
        by: Knowledge,
        state: &State,
        site: Site<'a>,
    ) -> Binding<'a> {
        let shift = self.terms.reserve(summary.clock);
        let result = self.terms.var(self.env.program.method(site.method).returns);
        let memo = site.receiver.map(|receiver| (summary.this, receiver)).into_iter().collect();
        Binding {
            summary,
            site,
            by,
            before: state.clone(),
            result,
            shift,
            memo,
            epochs: FxHashMap::default(),
        }
    }

    /// A term of the callee's, about this call. Reads in the callee's post-state stay as they are.
    pub(super) fn translate(&mut self, binding: &mut Binding<'_>, term: Term) -> Term {
        let Binding { summary, site, before, result, shift, memo, epochs, .. } = binding;
        let store = &summary.store;
        self.import(store, store.plain(term), memo, &mut |this, term, args| {
            let (op, ty) = (store.op(term), store.ty(term));
            Some(match op {
                Op::Param(index) => this.view_as(site.args[index as usize], ty, true),
                Op::This => site.receiver?,
                Op::Result => *result,
                Op::Thrown => this.terms.hidden(ty, false),
                Op::Hidden(id) => this.terms.leaf(Op::Hidden(id + *shift), ty, !store.is_non_null(term)),
                // An override that keeps the contract may give an object of a subclass.
                Op::Fresh { id, exact } => {
                    this.terms.make(Op::Fresh { id: id + *shift, exact: exact && !site.is_open }, ty, args)
                }
                Op::Var(_) => this.terms.var(ty),
                Op::Quoted(_) => this.terms.hidden(ty, true),
                Op::Outer { inner, outer } => this.outer(args[0], inner, outer),
                Op::InstanceOf(class) => this.instance_of(args[0], class, site.span),
                Op::Cast { trusted } => this.view_as(args[0], ty, trusted),
                Op::Unique(_) if !this.env.can_name(ty) => this.terms.hidden(ty, false),
                Op::ClassLiteral(class) if !this.env.can_name(class) => this.terms.hidden(ty, false),
                // `null` has no element type, so the read keeps its own.
                Op::Elem(Epoch::PRE) if args[0] == Term::NULL => this.terms.make(op, ty, args),
                _ => match op.epoch()? {
                    Epoch::PRE => this.reasoner().read_in(before, op, args)?,
                    Epoch::POST => return None,
                    epoch => this.terms.make(
                        op.at(epochs.get(&epoch).copied().unwrap_or(Epoch(epoch.0 + *shift))),
                        ty,
                        args,
                    ),
                },
            })
        })
    }

    /// Whether translated terms have a hidden value that is neither the callee's nor one from before the call.
    pub(super) fn is_hidden_by_translation(&self, binding: &Binding<'_>, terms: &[Term]) -> bool {
        let last = binding.shift + binding.summary.clock;
        let parts = self.terms.subterms(terms, |part| self.terms.has(part, Has::HIDDEN));
        parts.into_iter().any(|part| matches!(self.terms.op(part), Op::Hidden(id) if id > last))
    }

    fn translate_all(&mut self, binding: &mut Binding<'_>, terms: &[Term]) -> Vec<Term> {
        terms.iter().map(|&term| self.translate(binding, term)).collect()
    }

    pub(super) fn translate_and(&mut self, binding: &mut Binding<'_>, terms: &[Term]) -> Term {
        let terms = self.translate_all(binding, terms);
        self.terms.and(&terms)
    }

    /// A precondition of the user's may be undefined for these arguments, and is then not met.
    fn translate_pre(&mut self, binding: &mut Binding<'_>, clauses: &[Term]) -> Term {
        let pre = self.translate_and(binding, clauses);
        if binding.by == Knowledge::Library {
            return pre;
        }
        let defined = self.terms.defined(pre);
        if self.reasoner().proves(&binding.before, defined, Effort::Quick) {
            pre
        } else {
            self.terms.and(&[defined, pre])
        }
    }

    pub(super) fn apply(&mut self, summary: &Summary, by: Knowledge, state: State, site: Site<'_>) -> Values {
        self.found.relies_on.extend(&summary.relies_on);
        let mut binding = self.bind(summary, by, &state, site);
        let given = self.translate_pre(&mut binding, &summary.given);
        let (state, unmet) = self.fork(state, given, site.span, Fork::Case);
        let named = state.as_ref().and_then(|state| self.apply_function(&mut binding, state));
        let (selected, uncovered) = match state.filter(|_| named.is_none()) {
            Some(state) if summary.coverage == Coverage::Overlapping => self.first_cases(&mut binding, state),
            Some(state) => self.disjoint_cases(&mut binding, state),
            None => (Vec::new(), None),
        };
        let mut values = named.unwrap_or_default();
        for (state, case) in selected {
            values.extend(match &summary.cases[case].outcome {
                Outcome::Path(path) => self.replay(&mut binding, state, path),
                Outcome::Promise(rest) => {
                    let rest = rest.map(|term| self.translate(&mut binding, term));
                    self.keep_promise(&binding, state, &rest)
                }
            });
        }
        if values.len() > 1 {
            self.count_fork(site.span);
        }
        for state in unmet.into_iter().chain(uncovered) {
            values.extend(if by == Knowledge::Library {
                let why = "is not in the table of JDK facts for all arguments";
                self.unknown_call(state, site, ReasonKind::UnknownCall, why)
            } else {
                self.unmet_call(state, site)
            });
        }
        values
    }

    /// A call in a state that does not meet the callee's precondition.
    fn unmet_call(&mut self, state: State, site: Site<'_>) -> Values {
        // The arguments usually do meet the precondition, so a full query is worth its cost.
        if self.reasoner().is_dead(&state, Effort::Full) {
            return Vec::new();
        }
        if self.looping.assumes_preconditions {
            self.jumps.push((state, Jump::Unmet));
            return Vec::new();
        }
        self.looping.unmet_calls += 1;
        self.unknown_call(state, site, ReasonKind::Annotation, "may be called outside its precondition")
    }

    fn first_cases(&mut self, binding: &mut Binding<'_>, state: State) -> Selection {
        let (mut selected, mut rest) = (Vec::new(), Some(state));
        for (index, case) in binding.summary.cases.iter().enumerate() {
            let Some(state) = rest else { break };
            let pre = self.translate_pre(binding, &case.pre);
            let is_last = index + 1 == binding.summary.cases.len();
            if is_last && binding.by == Knowledge::Library && self.env.context.covers_all(binding.site.method)
            {
                let mut state = state;
                self.assume(&mut state, pre);
                selected.push((state, index));
                return (selected, None);
            }
            let taken;
            (taken, rest) = self.fork(state, pre, binding.site.span, Fork::Case);
            selected.extend(taken.map(|state| (state, index)));
        }
        (selected, rest)
    }

    fn disjoint_cases(&mut self, binding: &mut Binding<'_>, whole: State) -> Selection {
        let (summary, span) = (binding.summary, binding.site.span);
        let pres: Vec<Vec<Term>> =
            summary.cases.iter().map(|case| self.translate_all(binding, &case.pre)).collect();
        let mut state = whole.clone();
        if pres.iter().flatten().any(|&clause| self.terms.is_secret(clause)) {
            self.hide(&mut state);
        }
        let mut selected = Vec::new();
        for (index, pre) in pres.iter().enumerate() {
            selected.extend(self.enter_case(state.clone(), pre, binding).map(|state| (state, index)));
        }
        if summary.coverage == Coverage::Partition {
            if let [(only, case)] = &mut selected[..] {
                // The only case that can apply applies to every run, so its precondition decides nothing.
                *only = State { node: only.node, ..whole };
                let pre = self.terms.and(&pres[*case]);
                self.assume(only, pre);
            }
            return (selected, None);
        }
        if self.env.context.is_cautious(binding.site.method) {
            self.found.caution(span, "in this call");
        }
        if self.can_narrow(&state) {
            self.found.is_narrowed = true;
            return (selected, None);
        }
        let each: Vec<Term> = pres.iter().map(|pre| self.terms.and(pre)).collect();
        let some = self.terms.or(&each);
        (selected, self.fork(state, some, span, Fork::Case).1)
    }

    fn enter_case(&mut self, mut state: State, pre: &[Term], binding: &Binding<'_>) -> Option<State> {
        let mut decided = Vec::new();
        for &clause in pre {
            match self.reasoner().settled(&state, clause) {
                Some(true) => {}
                Some(false) => return None,
                None => {
                    self.decide(&mut state, clause);
                    decided.push(clause);
                }
            }
        }
        if !decided.is_empty() {
            let condition = self.terms.and(&decided);
            self.note(
                &mut state,
                binding.site.span,
                Event::Branch { condition, fork: Fork::Case, holds: true },
            );
        }
        Some(state)
    }

    /// Both contracts hold of the callee. The one with the narrower frame is applied, and where that is
    /// the inferred one, what the user ensures is assumed on top.
    pub(super) fn apply_both(
        &mut self,
        inferred: &Summary,
        stated: &Summary,
        state: State,
        site: Site<'_>,
    ) -> Values {
        if inferred.is_unbounded() && !stated.is_unbounded() {
            return self.apply(stated, Knowledge::Stated, state, site);
        }
        let mut binding = self.bind(stated, Knowledge::Stated, &state, site);
        let mark = self.jumps.len();
        let mut values = self.apply(inferred, Knowledge::Inferred, state, site);
        for case in &stated.cases {
            let Outcome::Promise(Rest { ensures, signals, .. }) = &case.outcome else { continue };
            let pre = self.translate_and(&mut binding, &case.pre);
            let post =
                ensures.as_ref().map_or(Term::FALSE, |ensures| self.translate_and(&mut binding, ensures));
            for (state, value) in &mut values {
                let post = self.reasoner().instantiate(
                    state,
                    post,
                    &mut Memo::from_iter([(binding.result, *value)]),
                );
                let fact = self.terms.implies(pre, post);
                self.assume(state, fact);
            }
            if signals.is_empty() {
                self.rule_out_throws(mark, pre);
            }
        }
        values
    }

    /// Drops the exceptions from unknown code since `mark`, in the states where `pre` holds.
    fn rule_out_throws(&mut self, mark: usize, pre: Term) {
        for (state, jump) in self.jumps.split_off(mark) {
            let is_unforeseen =
                matches!(jump, Jump::Throw(exception) if self.found.thrown_classes.contains_key(&exception));
            if !is_unforeseen || self.reasoner().settled(&state, pre) != Some(true) {
                self.jumps.push((state, jump));
            }
        }
    }

    /// Says that the callee's own contract leaves something open.
    pub(super) fn blame_callee(&mut self, binding: &Binding<'_>) {
        let (kind, how) = match binding.by {
            Knowledge::Library => {
                (ReasonKind::PartialCallee, "is known only in part, from the table of JDK facts")
            }
            Knowledge::Stated => (ReasonKind::PartialCallee, "is known only by its stated contract"),
            Knowledge::Recursion => (ReasonKind::Recursion, "is recursive, so its result is not known"),
            _ => (ReasonKind::PartialCallee, "has a contract that is not exact"),
        };
        self.blame(kind, binding.site.span, |env| format!("{} {how}", binding.site.name(env)));
    }

    /// The step of the trace for a call that returned or threw.
    pub(super) fn note_call(&mut self, binding: &Binding<'_>, state: &mut State, result: Option<Term>) {
        let result = result.filter(|_| self.terms.ty(binding.result) != Ty::VOID);
        self.note(
            state,
            binding.site.span,
            Event::Call { method: Some(binding.site.method), by: binding.by, result },
        );
    }
}
