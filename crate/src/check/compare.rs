//! Whether the inferred contract says more than the user's.

use super::{ContractChecker, judge};
use crate::logic::eval::holds;
use crate::logic::{Epoch, Has, Memo, Op, Term};
use crate::sp::check::Finding;
use crate::sp::close::Closed;
use crate::sp::heap::Key;
use crate::sp::stated::Formulas;
use crate::spec::{Frame, Place, Rest};
use crate::types::{ClassId, Hierarchy, Ty};

/// What the user's contract allows, and the inferred one does not.
#[derive(Clone, Copy)]
pub(crate) enum Gain {
    /// A result or a final state that breaks this clause.
    Outcome(Term),
    /// To return where the method throws.
    Return,
    Exception,
    Write,
}

impl ContractChecker<'_, '_> {
    pub(super) fn is_stronger(&mut self, closed: &Closed) -> Option<bool> {
        self.gain(closed).map(|gain| gain.is_some())
    }

    /// The gain comes with the index of its case. One in the outcome is preferred, since it tells the most.
    pub(super) fn gain(&mut self, closed: &Closed) -> Option<Option<(Gain, usize)>> {
        let this = self.reasoner.env.named_this(self.reasoner.terms);
        let mut formulas =
            Formulas::new(self.reasoner.env.context, self.reasoner.terms, self.reasoner.env.id, this);
        let stated: Vec<(Vec<Term>, Rest)> = self
            .reasoner
            .env
            .method
            .contract
            .cases
            .iter()
            .map(|case| (formulas.pre(case), formulas.rest(case)))
            .collect();
        let (mut answer, mut lesser) = (Some(None), None);
        for (index, case) in closed.spec.cases.iter().enumerate() {
            let context = [&closed.spec.given[..], &case.pre].concat();
            for (allowed, inferred, gain) in self.comparisons(&stated, &case.rest) {
                if lesser.is_some() && matches!(gain, Gain::Exception | Gain::Write) {
                    continue;
                }
                let [allowed, inferred] =
                    [allowed, inferred].map(|term| self.unless_written(&case.rest.frame, term));
                let facts = [&context[..], &[allowed]].concat();
                let is_plain = !self.reasoner.terms.has(allowed, Has::HIDDEN);
                match judge(&mut self.reasoner, &facts, inferred) {
                    Finding::Proved => {}
                    Finding::Refuted(model) if is_plain => {
                        let clauses = case.rest.ensures.iter().flatten().copied();
                        let mut broken = clauses.filter(|&clause| {
                            let clause = self.unless_written(&case.rest.frame, clause);
                            holds(self.reasoner.terms, &model, clause) == Ok(false)
                        });
                        match gain {
                            Gain::Outcome(all) => {
                                return Some(Some((Gain::Outcome(broken.next().unwrap_or(all)), index)));
                            }
                            Gain::Return => return Some(Some((gain, index))),
                            Gain::Exception | Gain::Write => lesser = Some((gain, index)),
                        }
                    }
                    _ => answer = None,
                }
            }
        }
        lesser.map(Some).or(answer)
    }

    /// Three pairs of conditions, for returning, throwing and writing. The first of a pair says when the
    /// user's cases allow it, and the second when `rest` does.
    fn comparisons(&mut self, stated: &[(Vec<Term>, Rest)], rest: &Rest) -> [(Term, Term, Gain); 3] {
        let post = |this: &mut Self, rest: &Rest| {
            rest.ensures.as_ref().map_or(Term::FALSE, |clauses| this.reasoner.terms.and(clauses))
        };
        let (mut returns, mut throws, mut writes) = (Vec::new(), Vec::new(), Vec::new());
        for (pre, other) in stated {
            let (pre, ensured) = (self.reasoner.terms.and(pre), post(self, other));
            let is_ours = |class: ClassId| {
                rest.signals
                    .iter()
                    .any(|own| self.reasoner.env.program.is_subtype(Ty::class(class), Ty::class(own.class)))
            };
            let throws_more = !other.signals.iter().all(|signal| is_ours(signal.class));
            let writes_more = match (&other.frame, &rest.frame) {
                (_, Frame::Everything) => false,
                (Frame::Everything, _) => true,
                (Frame::Only(theirs), Frame::Only(ours)) => {
                    let key = |place: &Place| Key::of(self.reasoner.terms, *place);
                    theirs.iter().any(|place| ours.iter().all(|own| key(own) != key(place)))
                }
            };
            returns.push(self.reasoner.terms.implies(pre, ensured));
            throws.push(self.reasoner.terms.implies(pre, self.reasoner.terms.boolean(throws_more)));
            writes.push(self.reasoner.terms.implies(pre, self.reasoner.terms.boolean(writes_more)));
        }
        let ours = post(self, rest);
        [
            (
                self.reasoner.terms.and(&returns),
                ours,
                if rest.ensures.is_some() { Gain::Outcome(ours) } else { Gain::Return },
            ),
            (self.reasoner.terms.and(&throws), Term::FALSE, Gain::Exception),
            (self.reasoner.terms.and(&writes), Term::FALSE, Gain::Write),
        ]
    }

    /// Reads in the pre-state whatever the frame leaves unchanged, so that both contracts use the same term
    /// for it.
    fn unless_written(&mut self, frame: &Frame, term: Term) -> Term {
        let Frame::Only(places) = frame else { return term };
        let is_constructor = self.reasoner.env.method.is_constructor;
        self.reasoner.terms.rewrite(term, &mut Memo::default(), &mut |terms, read, args| {
            let op = terms.op(read);
            let is_new =
                |&arg: &Term| terms.ty(arg).is_reference() && (terms.has(arg, Has::POST) || is_constructor);
            let key = match op {
                Op::Field(field, _) | Op::Static(field, _) => Some(Key::Field(field)),
                Op::Elem(_) => Some(Key::of(terms, Place::Elements(args[0]))),
                _ => None,
            };
            let is_written = |place: &Place| key.is_none_or(|key| key == Key::of(terms, *place));
            (!places.iter().any(is_written) && !args.iter().any(is_new))
                .then(|| terms.read_at(op, args, Epoch::PRE))?
        })
    }
}
