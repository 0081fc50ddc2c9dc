//! Rewriting a term of the execution so that it mentions only what a caller can name.

use crate::limits::execution::MAX_WEAKENED_CONNECTIVES;
use crate::logic::{Epoch, Has, Memo, Op, Rewriter, Term};
use crate::sp::{Reasoner, State};

/// What a caller can see of one state: the pre-state, and the state itself as the post-state.
pub(crate) struct View {
    pub state: State,
    /// Hidden values and fresh objects that are found in a place with a name, such as `\result`.
    names: Memo,
    memo: Memo,
}

impl View {
    pub fn new(state: State) -> View {
        View { state, names: Memo::default(), memo: Memo::default() }
    }

    pub fn name(&mut self, secret: Term, name: Term) {
        self.names.insert(secret, name);
        self.memo.clear();
    }

    pub fn unname(&mut self, secret: Term) {
        self.names.remove(&secret);
        self.memo.clear();
    }

    pub fn is_named(&self, secret: Term) -> bool {
        self.names.contains_key(&secret)
    }
}

impl Reasoner<'_, '_> {
    /// The term as a caller would write it, if one can.
    pub(crate) fn visible(&mut self, view: &mut View, term: Term) -> Option<Term> {
        let (term, unnamed) = (self.terms.plain(term), Has::HIDDEN | Has::FRESH);
        if !self.terms.has(term, unnamed) && view.names.keys().all(|&named| self.terms.has(named, unnamed)) {
            return Some(term);
        }
        if view.memo.is_empty() {
            view.memo.clone_from(&view.names);
        }
        let state = &view.state;
        let visible = self.rewrite(term, &mut view.memo, &mut |this, read, args| {
            let op = this.terms.op(read);
            let epoch = op.epoch()?;
            let is_late = |&arg: &Term| {
                this.terms.has(arg, Has::POST)
                    || this.terms.op(arg) == Op::This && this.env.method.is_constructor
            };
            let (has_late_part, has_late_object) = (
                args.iter().any(is_late),
                args.iter().any(|arg| is_late(arg) && this.terms.ty(*arg).is_reference()),
            );
            if epoch == Epoch::POST
                || (epoch == Epoch::PRE && !has_late_part)
                || !this.terms.has(read, Has::HEAP)
            {
                return None;
            }
            // A read that still gives the same in the end is a read of the post-state.
            let own_args = this.terms.args(read).to_vec();
            if this.read_in(state, op, &own_args) == Some(read) {
                return this.terms.read_at(op, args, Epoch::POST);
            }
            has_late_object.then(|| this.terms.hidden(this.terms.ty(read), true))
        });
        (!self.terms.has(visible, unnamed)).then_some(visible)
    }

    /// Something that a caller can say, and that follows from `fact`. At worst it is `true`.
    pub(crate) fn weakened(&mut self, view: &mut View, fact: Term) -> Term {
        self.weaken(view, self.terms.plain(fact), true, &mut { MAX_WEAKENED_CONNECTIVES })
    }

    fn weaken(&mut self, view: &mut View, fact: Term, holds: bool, steps: &mut u32) -> Term {
        if let Some(visible) = self.visible(view, fact) {
            return if holds { visible } else { self.terms.not(visible) };
        }
        let args = self.terms.args(fact).to_vec();
        *steps = steps.saturating_sub(1);
        match self.terms.op(fact) {
            _ if *steps == 0 => Term::TRUE,
            Op::Not => self.weaken(view, args[0], !holds, steps),
            op @ (Op::And | Op::Or) => {
                let parts: Vec<Term> =
                    args.iter().map(|&part| self.weaken(view, part, holds, steps)).collect();
                if (op == Op::And) == holds { self.terms.and(&parts) } else { self.terms.or(&parts) }
            }
            _ => Term::TRUE,
        }
    }
}
