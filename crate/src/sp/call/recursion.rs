//! A method that calls itself. Its inner calls are assumed to keep a hypothesis; if the body then keeps
//! it too, it holds of every call that ends, by induction on the depth. A recursion that does not end
//! overflows the stack, which no contract covers.

use std::collections::BTreeSet;

use super::Site;
use crate::logic::{Memo, Op, Rewriter, Terms};
use crate::report::ReasonKind;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::heap::Heap;
use crate::sp::state::Values;
use crate::sp::summary::{Coverage, Outcome, Summary, SummaryCase};
use crate::sp::trace::Knowledge;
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
        self.found.is_recursive = true;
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
