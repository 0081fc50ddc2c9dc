//! Exceptions: `throw`, `try` in all its forms, and `assert`.

use crate::java::ast::{Catch, Expr, Resource, Stmt, Try};
use crate::logic::Term;
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::heap::{Change, same_object};
use crate::sp::state::{Jump, Values, states_of};
use crate::sp::trace::{Event, Fork};
use crate::types::{ClassId, Ty};

/// The code of a `finally`. It is given the exception that is being thrown, if there is one.
type CleanUp<'a, 'c> = dyn FnMut(&mut Executor<'c>, State, Option<Term>) -> Vec<State> + 'a;

impl<'c> Executor<'c> {
    /// `sp(throw E, P)` ends the path, with what was written so far, unless a `catch` takes it.
    pub(in crate::sp) fn throw(&mut self, mut state: State, exception: Term, span: Span) {
        let exception = self.terms.plain(exception);
        self.note(&mut state, span, Event::Throw(exception));
        self.jumps.push((state, Jump::Throw(exception)));
    }

    /// The JVM creates an exception and throws it.
    pub(in crate::sp) fn throw_new(&mut self, state: State, class: ClassId, span: Span) {
        self.throw_fresh(state, class, true, span);
    }

    /// Throws a new object of the class or, unless `exact`, of a subclass.
    pub(in crate::sp) fn throw_fresh(&mut self, mut state: State, class: ClassId, exact: bool, span: Span) {
        let object = self.fresh(Ty::class(class), exact, None);
        self.change(&mut state, Change::Allocate { object, zeroed: false });
        self.throw(state, object, span);
    }

    pub(super) fn throw_statement(&mut self, state: State, exception: Term, span: Span) -> Vec<State> {
        let is_typed = self.terms.ty(exception) != Ty::UNKNOWN;
        let exception = if is_typed {
            exception
        } else {
            self.terms.hidden(Ty::class(self.env.program.known.throwable), true)
        };
        if let Some(state) = self.check_not_null(state, exception, span) {
            self.throw(state, exception, span);
        }
        Vec::new()
    }

    fn take_thrown(&mut self, mark: usize) -> Values {
        self.take_jumps(mark, |jump| if let Jump::Throw(exception) = jump { Some(exception) } else { None })
    }

    /// What an accessor throws under a record pattern comes out as another unchecked exception.
    pub(super) fn wrap_thrown(&mut self, mark: usize, span: Span) {
        for (state, _) in self.take_thrown(mark) {
            self.throw_fresh(state, self.env.program.known.runtime_exception, false, span);
        }
    }

    pub(super) fn try_statement(&mut self, attempt: &'c Try, state: State, span: Span) -> Vec<State> {
        let mark = self.jumps.len();
        let mut states = self.with_resources(&attempt.resources, &attempt.body, vec![state]);
        let mut thrown = self.take_thrown(mark);
        let handlers: Vec<Values> =
            attempt.catches.iter().map(|catch| self.take_caught(catch, &mut thrown)).collect();
        self.jumps.extend(thrown.into_iter().map(|(state, exception)| (state, Jump::Throw(exception))));
        for (catch, caught) in attempt.catches.iter().zip(handlers) {
            let mut entered = Vec::new();
            for (mut state, exception) in self.join_values(caught, catch.header) {
                let exception =
                    self.view_as(exception, self.env.method.locals[catch.local.0 as usize].ty, true);
                state.set(catch.local, Some(exception));
                self.note(&mut state, catch.header, Event::Catch(exception));
                entered.push(state);
            }
            states.extend(self.run_all(&catch.body, entered));
        }
        match &attempt.finally {
            Some(finally) => {
                self.finally(mark, states, span, &mut |this, state, _| this.statement(finally, state))
            }
            None => states,
        }
    }

    /// Removes from `thrown` the exceptions that a `catch` handles, and gives them.
    fn take_caught(&mut self, catch: &Catch, thrown: &mut Values) -> Values {
        let mut caught = Vec::new();
        for (state, exception) in std::mem::take(thrown) {
            let tests: Vec<Term> =
                catch.classes.iter().map(|&class| self.is_thrown(exception, class, catch.header)).collect();
            let takes = self.terms.or(&tests);
            let (taken, passed) = self.fork(state, takes, catch.header, Fork::Catch);
            caught.extend(taken.map(|state| (state, exception)));
            thrown.extend(passed.map(|state| (state, exception)));
        }
        caught
    }

    fn is_thrown(&mut self, exception: Term, class: ClassId, span: Span) -> Term {
        let choice = self.terms.uncast(exception);
        if !self.terms.chooses_fresh(choice) {
            return self.instance_of(exception, Ty::class(class), span);
        }
        let [then, otherwise] = [1, 2].map(|arm| self.is_thrown(self.terms.arg(choice, arm), class, span));
        self.terms.ite(self.terms.arg(choice, 0), then, otherwise)
    }

    /// Runs `clean_up` on every way out since `mark`. Where it ends normally, that way out goes on;
    /// where it jumps, its own jump replaces the first.
    fn finally(
        &mut self,
        mark: usize,
        states: Vec<State>,
        span: Span,
        clean_up: &mut CleanUp<'_, 'c>,
    ) -> Vec<State> {
        let thrown = self.take_thrown(mark);
        let thrown = self
            .join_hidden(thrown, span)
            .into_iter()
            .map(|(state, exception)| (state, Jump::Throw(exception)));
        let mut pending = self.jumps.split_off(mark);
        pending.extend(thrown);
        for (state, jump) in pending {
            let thrown = if let Jump::Throw(exception) = jump { Some(exception) } else { None };
            let after = if matches!(jump, Jump::Diverge | Jump::Unmet) {
                vec![state]
            } else {
                clean_up(self, state, thrown)
            };
            self.jumps.extend(after.into_iter().map(|state| (state, jump)));
        }
        let states = self.join(states, span);
        states.into_iter().flat_map(|state| clean_up(self, state, None)).collect()
    }

    /// `try (R r = E) S` is `R r = E; try { S } finally { if (r != null) r.close(); }`, except that
    /// what `close` throws does not replace an exception from `S`.
    fn with_resources(
        &mut self,
        resources: &'c [Resource],
        body: &'c Stmt,
        states: Vec<State>,
    ) -> Vec<State> {
        let Some((resource, inner)) = resources.split_first() else { return self.run_all(body, states) };
        let span = resource.init.span;
        let opened = states
            .into_iter()
            .flat_map(|state| self.declare(resource.local, &resource.init, state, span))
            .collect();
        let mark = self.jumps.len();
        let states = self.with_resources(inner, body, opened);
        self.finally(mark, states, span, &mut |this, state, thrown| {
            this.close_resource(resource, state, thrown)
        })
    }

    fn close_resource(&mut self, resource: &'c Resource, state: State, thrown: Option<Term>) -> Vec<State> {
        let (mark, span) = (self.jumps.len(), resource.init.span);
        let object = self.local(&state, resource.local);
        let is_typed = self.terms.ty(object).is_reference();
        let is_open =
            if is_typed { self.terms.not_null(object) } else { self.terms.hidden(Ty::BOOLEAN, false) };
        let (open, absent) = self.fork(state, is_open, span, Fork::Case);
        let mut closed = open.map_or_else(Vec::new, |state| self.eval(&resource.close, state));
        if let Some(first) = thrown {
            for (state, second) in self.take_thrown(mark) {
                closed.extend(self.suppress(state, first, second, span).map(|state| (state, second)));
            }
        }
        let closed = states_of(closed).into_iter().chain(absent).collect();
        self.join(closed, span)
    }

    /// `first.addSuppressed(second)`. It throws if the two are one object, and otherwise changes `first`.
    fn suppress(&mut self, state: State, first: Term, second: Term, span: Span) -> Option<State> {
        let class = self.env.program.lang_class("IllegalArgumentException");
        let same = same_object(&mut self.terms, first, second);
        let differ = self.terms.not(same);
        let mut state =
            self.check(state, differ, class.unwrap_or(self.env.program.known.runtime_exception), span)?;
        if !self.terms.arms(first).into_iter().all(|arm| self.terms.is_secret(arm)) {
            self.blame(ReasonKind::Unmodelled, span, |_| {
                "a contract cannot name the list of suppressed exceptions that `close` may add to".to_owned()
            });
            self.forget(&mut state, None);
        }
        Some(state)
    }

    /// Whether assertions are enabled is not in the pre-state. A run on which the assertion holds and
    /// changes nothing goes on either way. Any other may go on as if it were not there.
    pub(super) fn assert(
        &mut self,
        condition: &'c Expr,
        detail: Option<&'c Expr>,
        before: State,
        span: Span,
    ) -> Vec<State> {
        let mark = self.jumps.len();
        let (mut passed, failed) = self.test(condition, vec![before.clone()], Fork::Assert);
        for state in failed {
            let described = match detail {
                Some(detail) => self.then(detail, state, |this, state, value| {
                    this.text_conversion(state, value, detail.ty, span)
                }),
                None => vec![(state, Term::NULL)],
            };
            for (state, _) in described {
                self.fail(state, self.env.program.known.assertion_error, span);
            }
        }
        let has_effects = |state: &mut State| state.heap != before.heap || state.locals != before.locals;
        let mut enabled: Vec<_> = passed.extract_if(.., has_effects).map(|state| (state, None)).collect();
        enabled.extend(self.jumps.drain(mark..).map(|(state, jump)| (state, Some(jump))));
        for (state, jump) in enabled {
            self.blame(ReasonKind::Unmodelled, span, |_| {
                "an `assert` runs only when assertions are enabled".to_owned()
            });
            let (on, off) = self.either(state, span, Fork::Assert);
            match jump {
                Some(jump) => self.jumps.push((on, jump)),
                None => passed.push(on),
            }
            passed.push(State { locals: before.locals.clone(), heap: before.heap, ..off });
        }
        passed
    }
}
