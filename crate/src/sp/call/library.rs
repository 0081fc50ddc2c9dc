//! A call of a JDK method: the table's facts apply, unless the given sources may make them false.

use super::Site;
use crate::java::ast::LocalId;
use crate::java::{JdkCall, Obstacle, Operand};
use crate::logic::{Epoch, Op, Term};
use crate::report::ReasonKind;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::summary::{Outcome, Summary};
use crate::sp::trace::{Event, Knowledge};
use crate::sp::{Env, Reasoner, State};
use crate::spec::Place;
use crate::types::{Hierarchy, MethodId};

impl Executor<'_> {
    pub(super) fn library_call(&mut self, mut state: State, site: Site<'_>) -> Values {
        let site = Site { receiver: site.receiver.map(|it| self.current_stream(&state, it)), ..site };
        let Some(facts) = self.env.context.stated(site.method) else {
            let why = "is not in the table of JDK facts";
            return self.unknown_call(state, site, ReasonKind::UnknownCall, why);
        };
        match self.obstacle(site.method, site.receiver, site.args, site.is_open) {
            Some(Obstacle::Shadowed(_)) if site.args.is_empty() && always_returns(facts) => {
                return self.unnamed_query(state, site);
            }
            Some(obstacle) => {
                let (kind, why) = explain(self.env, obstacle);
                return self.unknown_call(state, site, kind, &why);
            }
            None => {}
        }
        for (index, &arg) in site.args.iter().enumerate() {
            if !self.env.context.nullity.local(site.method, LocalId(index as u32)) {
                let Some(passed) = self.check_not_null(state, arg, site.span) else { return Vec::new() };
                state = passed;
            }
        }
        if site.args.iter().any(|&arg| self.reasoner().has_unknown_identity(site.method, arg)) {
            self.blame(ReasonKind::PartialCallee, site.span, |env| {
                format!(
                    "{} may go by identity, and its argument is known only up to `equals`",
                    site.name(env)
                )
            });
        }
        self.apply(facts, Knowledge::Library, state, site)
    }

    /// The facts for printing are about `System.out` as it is now, but a receiver is evaluated before the
    /// arguments, which may run unknown code. That code may write anything, so the present stream can stand in
    /// for the earlier one. Any other receiver is returned as it is.
    fn current_stream(&mut self, state: &State, receiver: Term) -> Term {
        match self.terms.op(receiver) {
            Op::Static(field, _) if self.env.program.field(field).class == self.env.program.known.system => {
                self.reasoner().read(state, Place::Field(None, field))
            }
            _ => receiver,
        }
    }

    /// Why the table's facts may not hold for a call with these operands.
    pub(in crate::sp) fn obstacle(
        &self,
        method: MethodId,
        receiver: Option<Term>,
        args: &[Term],
        is_open: bool,
    ) -> Option<Obstacle> {
        let args: Vec<Operand> = args.iter().map(|&arg| self.operand(arg)).collect();
        let receiver = receiver.map(|receiver| self.operand(receiver));
        self.env.program.obstacle(JdkCall { method, receiver, args: &args, is_open })
    }

    fn operand(&self, value: Term) -> Operand {
        let value = self.terms.plain(value);
        let (view, inner) = (self.terms.ty(value), self.terms.ty(self.terms.uncast(value)));
        let ty = if self.env.program.is_subtype(inner, view) { inner } else { view };
        Operand { ty, is_exact: self.terms.exact_class(value) == Some(ty) }
    }

    /// A call that writes nothing and returns, but whose result no contract can name.
    fn unnamed_query(&mut self, mut state: State, site: Site<'_>) -> Values {
        self.blame(ReasonKind::Opaque, site.span, |env| {
            format!("a contract cannot name the value of {}", site.name(env))
        });
        let returns = self.env.program.method(site.method).returns;
        let result = self.terms.hidden(returns, self.env.context.nullity.result(site.method));
        let call = Event::Call { method: Some(site.method), by: Knowledge::Library, result: Some(result) };
        self.note(&mut state, site.span, call);
        vec![(state, result)]
    }
}

impl Reasoner<'_, '_> {
    /// Whether the method may tell `arg` from an equal object, and the term does not say which object it is.
    fn has_unknown_identity(&self, method: MethodId, arg: Term) -> bool {
        let arg = self.terms.uncast(self.terms.plain(arg));
        self.terms.is_by_value(arg)
            && self.terms.op(arg) != Op::Boxed
            && self.env.program.may_use_identity(method)
    }

    /// The call as a term, or a hidden value where that term could stand for calls with different results.
    pub(in crate::sp) fn name_call(&mut self, method: MethodId, args: &[Term], epoch: Epoch) -> Term {
        let callee = self.env.program.method(method);
        // Boxing gives a cached box, which is the same each time, or a new one, which no collection held on
        // entry. But an argument after the key may be the result.
        let is_loose = |(index, &arg): (usize, &Term)| {
            let inner = self.terms.uncast(arg);
            if self.terms.op(inner) != Op::Boxed {
                return self.has_unknown_identity(method, arg);
            }
            let value = self.terms.as_int(self.terms.arg(inner, 0));
            let is_cached = value.is_some_and(|value| i8::try_from(value).is_ok());
            !is_cached && (index > 1 || epoch != Epoch::PRE) && self.env.program.may_use_identity(method)
        };
        if args.iter().enumerate().any(is_loose) {
            return self.terms.hidden(callee.returns, self.env.context.nullity.result(method));
        }
        self.terms.call(method, args, epoch)
    }
}

fn always_returns(facts: &Summary) -> bool {
    facts.cases.iter().all(|case| {
        case.pre.is_empty() && matches!(&case.outcome, Outcome::Promise(rest) if rest.signals.is_empty())
    })
}

/// The words complete a sentence that begins with the text of the call.
fn explain(env: Env<'_>, obstacle: Obstacle) -> (ReasonKind, String) {
    let program = env.program;
    match obstacle {
        Obstacle::Hook(hook) | Obstacle::Shadowed(hook) => {
            let (name, class) = (&program.method(hook).name, program.method(hook).class);
            let owner = if program.class(class).name.is_empty() {
                "an anonymous class".to_owned()
            } else {
                format!("`{}`", program.display_name(class))
            };
            (ReasonKind::Override, format!("may depend on `{name}` in {owner}"))
        }
        Obstacle::Lambda => (ReasonKind::Override, "may run a lambda as its comparator".to_owned()),
        Obstacle::Field(field) => {
            let name = &program.field(field).name;
            (ReasonKind::UnknownCall, format!("shares the field `{name}` with the given sources"))
        }
        Obstacle::Redirection => (
            ReasonKind::UnknownCall,
            "may print to a stream that the given sources have put there".to_owned(),
        ),
        Obstacle::AccessOrder => (ReasonKind::UnknownCall, "may reorder an access-ordered map".to_owned()),
    }
}
