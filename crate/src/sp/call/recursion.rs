//! A method that calls itself. Its inner calls are assumed to keep a hypothesis; if the body then keeps
//! it too, it holds of every call that ends, by induction on the depth. `termination` finds out
//! which calls do end.

use std::collections::BTreeSet;

use super::Site;
use crate::logic::{Memo, Op, Rewriter, Term, Terms};
use crate::report::ReasonKind;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::heap::Heap;
use crate::sp::state::{Jump, Values};
use crate::sp::summary::{Coverage, Outcome, Summary, SummaryCase};
use crate::sp::termination::SelfCall;
use crate::sp::trace::{Fork, Knowledge};
use crate::spec::{Frame, Rest, Signal};
use crate::types::Ty;

/// What is assumed of the inner calls, from the strongest to the weakest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hypothesis {
    /// They write nothing and return a function of the arguments and the heap.
    Function,
    /// They write nothing and return.
    Returns,
    /// They write nothing.
    WritesNothing,
}

impl Executor<'_> {
    pub(super) fn recursive_call(&mut self, state: State, site: Site<'_>) -> Values {
        let call = SelfCall { state: state.clone(), receiver: site.receiver, args: site.args.to_vec() };
        self.found.self_calls.push(call);
        let (ending, unproved) = self.fork(state, self.ends_if, site.span, Fork::Case);
        let why = if self.ends_if == Term::FALSE {
            "is not shown to end"
        } else {
            "is shown to end only for some inputs"
        };
        let unproved = unproved.map(|state| self.may_not_end(state, site, why));
        ending.into_iter().chain(unproved).flat_map(|state| self.inner_call(state, site)).collect()
    }

    /// A recursive call that may go on until the stack overflows. Gives the state in which it does not.
    pub(super) fn may_not_end(&mut self, state: State, site: Site<'_>, why: &str) -> State {
        self.blame(ReasonKind::Recursion, site.span, |env| {
            format!("the recursion through {} {why}, so it may overflow the stack", site.name(env))
        });
        let (ending, endless) = self.either(state, site.span, Fork::Outcome);
        let (endless, mut overflowing) = self.either(endless, site.span, Fork::Outcome);
        self.jumps.push((endless, Jump::Diverge));
        if self.mode.recursion.is_none() || site.method != self.env.id {
            site.operands().into_iter().for_each(|operand| self.escape(&mut overflowing, operand));
            self.forget(&mut overflowing, None);
        }
        self.throw_new(overflowing, self.env.stack_overflow(), site.span);
        ending
    }

    fn inner_call(&mut self, state: State, site: Site<'_>) -> Values {
        match self.mode.recursion.filter(|_| !self.env.method.is_constructor) {
            Some(hypothesis) => self.apply(&self.hypothesis(hypothesis), Knowledge::Recursion, state, site),
            None => self.unknown_call(state, site, ReasonKind::Recursion, "is recursive"),
        }
    }

    fn hypothesis(&self, hypothesis: Hypothesis) -> Summary {
        let mut terms = Terms::new(self.env.context);
        let this = terms.leaf(Op::This, Ty::class(self.env.method.class), false);
        let mut memo = Memo::default();
        let given = self
            .given
            .iter()
            .map(|&clause| terms.import(&self.terms, clause, &mut memo, &mut |_, _, _| None))
            .collect();
        let classes =
            self.env.method.throws.iter().copied().chain([self.env.program.known.runtime_exception]);
        let signals = classes
            .filter(|_| hypothesis == Hypothesis::WritesNothing)
            .map(|class| Signal { class, facts: Vec::new() });
        let rest = Rest {
            frame: Frame::Only(Vec::new()),
            ensures: Some(Vec::new()),
            signals: signals.collect(),
            diverges: false,
        };
        Summary {
            clock: terms.now(),
            store: terms.into_store(),
            heap: Heap::default(),
            this,
            given,
            cases: vec![SummaryCase { pre: Vec::new(), outcome: Outcome::Promise(rest) }],
            coverage: Coverage::Partition,
            is_exact: false,
            relies_on: BTreeSet::new(),
            function: None,
            is_refuted: false,
        }
    }
}
