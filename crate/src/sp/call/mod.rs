//! Calls: find what is known of the callee, and apply it.
//!
//! In order of preference: the contract that was inferred, with what the user states on top of it; the
//! stated contract alone; the JDK table. Any other call may write anything and throw.

mod apply;
mod assumptions;
mod builtin;
mod library;
mod promise;
mod recursion;
mod replay;
mod written;

pub(super) use self::builtin::primitive;
pub use self::recursion::Hypothesis;
use super::branch::Arms;
use super::executor::Executor;
use super::state::Values;
use super::summary::Summary;
use super::trace::{Event, Fork, Knowledge};
use super::{Cause, Env, State};
use crate::duty::Duties;
use crate::java::ast::Call;
use crate::java::decl::{Body, Origin};
use crate::limits::execution::MAX_REASON_QUOTE_CHARS;
use crate::logic::{Effort, Term};
use crate::report::ReasonKind;
use crate::source::Span;
use crate::spec::Place;
use crate::types::{ClassId, FieldId, Hierarchy, MethodId, Ty};

/// A call whose operands are evaluated.
#[derive(Clone, Copy)]
struct Site<'a> {
    method: MethodId,
    receiver: Option<Term>,
    args: &'a [Term],
    /// Whether an override that we do not see may run instead.
    is_open: bool,
    span: Span,
}

impl Site<'_> {
    /// The call as a message names it.
    fn name(&self, env: Env<'_>) -> String {
        let callee = env.program.method(self.method);
        let text = env.context.text(self.span);
        if text.contains(callee.name.as_str()) && text.len() <= MAX_REASON_QUOTE_CHARS {
            env.quote(self.span)
        } else {
            format!(
                "the call of `{}.{}`",
                env.program.class(callee.class).name,
                env.program.signature(self.method)
            )
        }
    }

    fn operands(&self) -> Vec<Term> {
        self.receiver.into_iter().chain(self.args.iter().copied()).collect()
    }
}

impl<'c> Executor<'c> {
    pub(super) fn call_expression(&mut self, call: &'c Call, state: State, ty: Ty, span: Span) -> Values {
        let callee = self.env.program.method(call.method);
        let mut values = Vec::new();
        for (state, operands) in self.eval_all(call.receiver.iter().chain(&call.args), state) {
            let (receiver, args) = operands.split_at(usize::from(call.receiver.is_some()));
            let receiver = receiver.first().copied().or(callee.is_constructor.then_some(self.env.this));
            let receiver = receiver.filter(|_| !callee.is_static);
            let state = match receiver {
                Some(receiver) => self.check_not_null(state, receiver, span),
                None => Some(self.initialise(state, callee.class, span)),
            };
            values.extend(state.map_or_else(Vec::new, |state| {
                self.written_call(state, call.method, receiver, args, call.is_virtual, span)
            }));
        }
        for (_, value) in &mut values {
            *value = self.view_as(*value, ty, true);
        }
        values
    }

    /// Calls a method on a receiver that is not null.
    pub(super) fn invoke(
        &mut self,
        state: State,
        method: MethodId,
        receiver: Option<Term>,
        args: &[Term],
        is_virtual: bool,
        span: Span,
    ) -> Values {
        let types = self.env.program.parameter_types(method).chain(std::iter::repeat(Ty::UNKNOWN));
        let mut args: Vec<Term> =
            args.iter().zip(types).map(|(&arg, ty)| self.view_as(arg, ty, true)).collect();
        let receiver = receiver.map(|receiver| self.terms.plain(receiver));
        let is_open = is_virtual && self.env.program.is_overridable(method);
        let class =
            receiver.filter(|_| is_open).and_then(|receiver| self.terms.exact_class(receiver)?.as_class());
        let target = class.and_then(|class| self.env.program.dispatch(class, method));
        let state = match target {
            Some(target) => self.bridge(state, target, &mut args, span),
            None => Some(state),
        };
        let Some(state) = state else { return Vec::new() };
        let (method, is_open) = target.map_or((method, is_open), |target| (target, false));
        let site = Site { method, receiver, args: &args, is_open, span };
        if let Some(why) = self.overriding(site) {
            return self.unknown_call(state, site, ReasonKind::Override, &why);
        }
        if let Some(values) = self.builtin(&state, site) {
            return values;
        }
        match self.env.program.method(site.method).origin {
            Origin::Jdk => self.library_call(state, site),
            // A proof comes after the summary of its own method.
            _ if site.method == self.env.id && self.ledger.is_none() => self.recursive_call(state, site),
            _ => self.source_call(state, site),
        }
    }

    /// Why the callee's contract may not hold for this call, if an override in the sources may run instead.
    fn overriding(&self, site: Site<'_>) -> Option<String> {
        let callee = self.env.program.method(site.method);
        // An override inherits the contract that the user wrote, and is taken to keep it unless a run broke it.
        let is_bound = callee.origin != Origin::Jdk
            && matches!(callee.body, Body::Absent)
            && !callee.contract.cases.is_empty()
            && self.env.program.has_heritable_contract(site.method)
            && !self.env.context.is_checking
            && !self.env.context.is_refuted(site.method)
            && !self.may_fail_in_bridge(site.method, site.args);
        let receiver = self.terms.ty(site.receiver.filter(|_| site.is_open && !is_bound)?);
        let mut overriders = self
            .env
            .program
            .overriders(site.method)
            .iter()
            .map(|&other| self.env.program.method(other).class);
        match overriders.find(|&class| self.env.program.may_overlap(Ty::class(class), receiver)) {
            Some(class) if self.env.program.class(class).name.is_empty() => {
                Some("may run an anonymous class's override".to_owned())
            }
            Some(class) => {
                Some(format!("may run the override in `{}`", self.env.program.display_name(class)))
            }
            None => {
                self.env.program.has_unseen_overriders(site.method).then(|| "may run a lambda".to_owned())
            }
        }
    }

    fn source_call(&mut self, state: State, site: Site<'_>) -> Values {
        let inferred = self.env.context.inferred(site.method, self.env.id);
        let has_body = matches!(self.env.program.method(site.method).body, Body::Statements(_));
        // A stated contract is used only once it has been checked against the body, if there is one.
        let is_usable = inferred.map_or(!has_body, |inferred| !inferred.is_refuted);
        let stated = self.env.context.stated(site.method).filter(|_| is_usable);
        if let Some(field) = inferred.and_then(|inferred| self.unset_field(&state, site, inferred)) {
            let why =
                format!("may read `{}` before this constructor sets it", self.env.program.field(field).name);
            return self.unknown_call(state, site, ReasonKind::PartialCallee, &why);
        }
        let (state, with_null) = self.without_forbidden_null(state, site);
        let mut values = with_null.map_or_else(Vec::new, |state| {
            self.unknown_call(
                state,
                site,
                ReasonKind::Annotation,
                "may be given null, which its JML rules out",
            )
        });
        values.extend(state.map_or_else(Vec::new, |state| self.by_contract(state, site, inferred, stated)));
        values
    }

    /// The state in which no argument is null where the callee takes it not to be, and that in which one is.
    fn without_forbidden_null(&mut self, state: State, site: Site<'_>) -> Arms {
        let (context, callee) = (self.env.context, Duties { program: self.env.program, id: site.method });
        let mut tests = Vec::new();
        for (index, &arg) in
            site.args.iter().enumerate().filter(|&(index, _)| callee.of_argument(site.span, index).is_some())
        {
            // For inference, an unmarked parameter is nullable if null can reach it.
            let is_marked = self.env.program.method(site.method).locals[index].marks.nullable.is_some();
            tests.extend((context.is_checking || is_marked).then(|| self.terms.not_null(arg)));
        }
        let passes = self.terms.and(&tests);
        self.fork(state, passes, site.span, Fork::Case)
    }

    fn by_contract(
        &mut self,
        state: State,
        site: Site<'_>,
        inferred: Option<&Summary>,
        stated: Option<&Summary>,
    ) -> Values {
        let has_body = matches!(self.env.program.method(site.method).body, Body::Statements(_));
        let pollution = &self.env.context.pollution;
        if pollution.may_pollute(self.env.id) && pollution.trusts_generics(site.method) {
            let why = "may be given a value that an unchecked cast or a raw type has mistyped";
            return self.unknown_call(state, site, ReasonKind::PartialCallee, why);
        }
        let uses_stated = stated.is_some() && inferred.is_none_or(|inferred| !inferred.is_exact);
        for message in assumptions::inherited(self.env, site, uses_stated) {
            if !self.found.assumptions.iter().any(|known| known.message == message) {
                self.found.assumptions.push(Cause { kind: ReasonKind::Annotation, span: site.span, message });
            }
        }
        match (inferred, stated) {
            (Some(inferred), Some(stated)) if !inferred.is_exact => {
                self.apply_both(inferred, stated, state, site)
            }
            (Some(inferred), _) => self.apply(inferred, Knowledge::Inferred, state, site),
            (None, Some(stated)) => self.apply(stated, Knowledge::Stated, state, site),
            (None, None) if has_body => {
                let state = self.may_not_end(state, site, "is not shown to end");
                self.unknown_call(state, site, ReasonKind::Recursion, "is recursive, through other methods")
            }
            (None, None) => self.unknown_call(
                state,
                site,
                ReasonKind::UnknownCall,
                "has no body to go by, and no contract",
            ),
        }
    }

    /// A field of the object under construction that the callee assumes to be set, but that may still be
    /// null.
    fn unset_field(&mut self, state: &State, site: Site<'_>, callee: &Summary) -> Option<FieldId> {
        let this = self.terms.under_construction?;
        let is_passed = site
            .operands()
            .iter()
            .any(|&operand| operand != this && self.terms.arms(operand).contains(&this));
        let is_receiver = site.receiver == Some(this) && !self.env.program.method(site.method).is_constructor;
        if !is_passed
            && !is_receiver
            && !site.args.contains(&this)
            && state.private_objects().any(|object| object == this)
        {
            return None;
        }
        callee.relies_on.iter().copied().find(|&field| {
            if !self
                .env
                .program
                .is_subtype(self.terms.ty(this), Ty::class(self.env.program.field(field).class))
            {
                return false;
            }
            let value = self.reasoner().read(state, Place::Field(Some(this), field));
            let is_set = self.terms.not_null(value);
            !self.reasoner().proves(state, is_set, Effort::Quick)
        })
    }

    /// A call of which nothing is known. `why` completes a sentence that begins with the text of the call.
    fn unknown_call(&mut self, mut state: State, site: Site<'_>, kind: ReasonKind, why: &str) -> Values {
        self.blame(kind, site.span, |env| {
            format!("{} {why}, so it may write anything and throw", site.name(env))
        });
        for operand in site.operands() {
            self.escape(&mut state, operand);
        }
        let state = self.unknown_effects(state, Some(site.method), site.span);
        vec![(
            state,
            self.terms.hidden(self.env.program.method(site.method).returns, self.may_give_null(site.method)),
        )]
    }

    /// The table's `nullable` marks are part of its facts, so they say nothing of a call that those leave out.
    /// Only a final class with facts is trusted, unless the method passes on the result of `toString`.
    fn may_give_null(&self, method: MethodId) -> bool {
        let callee = self.env.program.method(method);
        let is_trusted = || {
            self.env.program.class(callee.class).is_final
                && self.env.context.stated(method).is_some()
                && !self.env.program.passes_on_text(method)
        };
        callee.origin == Origin::Jdk && !is_trusted() || self.env.context.nullity.result(method)
    }

    /// Unknown code runs: it writes what it can reach, then throws or returns. Gives the state in which it
    /// returns.
    pub(super) fn unknown_effects(
        &mut self,
        mut state: State,
        method: Option<MethodId>,
        span: Span,
    ) -> State {
        self.forget(&mut state, None);
        self.note(&mut state, span, Event::Call { method, by: Knowledge::Nothing, result: None });
        let (returned, thrown) = self.either(state, span, Fork::Outcome);
        let (context, known) = (self.env.context, &self.env.program.known);
        let classes = match method {
            Some(method) => {
                let is_inner = context.are_in_one_cycle(method, self.env.id);
                let errors = if is_inner { context.errors_in_cycle(method) } else { &[] };
                [&self.env.program.method(method).throws[..], &[known.runtime_exception], errors].concat()
            }
            None => vec![known.throwable],
        };
        self.throw_unknown(thrown, classes, span);
        returned
    }

    /// Throws an exception of one of the classes, or an `Error`.
    fn throw_unknown(&mut self, state: State, classes: Vec<ClassId>, span: Span) {
        let exception = self.terms.hidden(Ty::class(self.env.program.known.throwable), false);
        self.found.thrown_classes.insert(exception, classes);
        self.throw(state, exception, span);
    }
}
