//! A call as the programmer wrote it, with the duties that a proof has there.

use super::Site;
use crate::duty::{BindingCase, Duties, Duty, Kind};
use crate::logic::Term;
use crate::source::Span;
use crate::sp::executor::Executor;
use crate::sp::proof::Made;
use crate::sp::state::{Jump, Values};
use crate::sp::summary::Summary;
use crate::sp::trace::Knowledge;
use crate::sp::{Exit, State};
use crate::types::{MethodId, Ty};

impl<'c> Executor<'c> {
    /// A call or a `new` in the code. In a proof the caller owes the precondition, and may assume the rest.
    pub(in crate::sp) fn written_call(
        &mut self,
        mut state: State,
        method: MethodId,
        receiver: Option<Term>,
        args: &[Term],
        is_virtual: bool,
        span: Span,
    ) -> Values {
        let program = self.env.program;
        let is_leaf = receiver.is_some_and(|object| {
            let class = self.terms.exact_class(self.terms.plain(object)).and_then(Ty::as_class);
            class.is_some_and(|class| program.dispatch(class, method) == Some(method))
        });
        let is_open = is_virtual && !is_leaf && program.is_overridden(method);
        let call = Made { method, receiver, args, is_open, span };
        let Some(is_bound) = self.keep_books(|books| books.before_call(&mut state, call)) else {
            return self.invoke(state, method, receiver, args, is_virtual, span);
        };
        let (before, mark) = (state.clone(), self.jumps.len());
        let summary = self.env.context.inferred(method, self.env.id).filter(|_| !is_open);
        let is_exact = summary.is_some_and(|summary| {
            summary.is_exact && summary.function.as_ref().is_none_or(|it| !it.is_named)
        });
        let mut values = match is_bound.then(|| self.bounding_contract(call)).flatten() {
            Some((owner, stated)) => {
                let site = Site {
                    method: owner,
                    receiver: receiver.map(|it| self.terms.plain(it)),
                    args,
                    is_open,
                    span,
                };
                self.apply(stated, Knowledge::Stated, state, site)
            }
            None => self.invoke(state, method, receiver, args, is_virtual, span),
        };
        let (mut jumps, thrown_classes) =
            (self.jumps.split_off(mark), std::mem::take(&mut self.found.thrown_classes));
        self.keep_books(|books| {
            let returned = values.iter_mut().map(|(state, value)| (state, Exit::Return(Some(*value))));
            let thrown = jumps.iter_mut().filter_map(|(state, jump)| match *jump {
                Jump::Throw(exception) => Some((state, Exit::Throw(exception))),
                _ => None,
            });
            for (state, exit) in returned.chain(thrown) {
                if let Exit::Throw(exception) = exit {
                    let arms = books.reasoner.terms.arms(exception).into_iter();
                    let failures: Vec<Term> = arms.filter(|&arm| books.may_fail(call, arm)).collect();
                    books.ledger.failures.extend(failures);
                }
                if is_bound {
                    books.after_call((call, is_exact), (&before, state), (exit, &thrown_classes));
                }
            }
        });
        self.found.thrown_classes = thrown_classes;
        self.jumps.append(&mut jumps);
        values
    }

    /// A contract of the callee's, its own or an inherited one, that bounds what it writes and may be assumed.
    fn bounding_contract(&mut self, call: Made<'_>) -> Option<(MethodId, &'c Summary)> {
        let (context, callee) = (self.env.context, Duties { program: self.env.program, id: call.method });
        let is_needed =
            call.is_open || context.inferred(call.method, self.env.id).is_none_or(Summary::is_unbounded);
        let binds = |&owner: &MethodId| {
            owner == call.method && !call.is_open || context.program.has_heritable_contract(owner)
        };
        let owners = callee.owners().filter(|_| is_needed).filter(binds);
        let mut stated = owners.filter_map(|owner| Some((owner, context.stated(owner)?)));
        let (owner, stated) = stated.find(|(_, stated)| !stated.is_unbounded())?;
        let cases = callee.cases();
        let own = cases.iter().filter(|case| case.owner == owner).flat_map(BindingCase::duties);
        let duties: Vec<Duty> =
            own.chain(callee.purity()).filter(|duty| duty.kind != Kind::MeasuredBy).collect();
        self.keep_books(|books| {
            duties.iter().all(|&duty| books.may_assume(call, duty, false)).then(|| {
                duties.iter().for_each(|&duty| books.rest_on(call, duty));
                (owner, stated)
            })
        })?
    }
}
