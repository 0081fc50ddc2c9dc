//! One iteration of a loop of any kind: the test, the body and the update.

use crate::java::ast::{Conversion, LocalId, Loop, LoopKind};
use crate::logic::Term;
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::executor::Executor;
use crate::sp::state::{Jump, Values, states_of};
use crate::sp::trace::Fork;
use crate::sp::{Mode, State};
use crate::spec::Place;
use crate::types::{Hierarchy, MethodId, Ty};

/// Gives the states that leave a loop, from the one that reaches it. Loop analysis supplies this rule.
pub(crate) type LoopRule = for<'c> fn(&mut Executor<'c>, Running<'c>, State) -> Vec<State>;

/// A loop that is reached, with the array or collection that it goes over.
#[derive(Clone, Copy)]
pub(crate) struct Running<'c> {
    pub code: &'c Loop,
    pub subject: Term,
    /// The subject's length or size when the loop is reached, where it is known.
    size: Option<Term>,
}

/// The states of an iteration. Those that return, throw or jump further out wait in `Executor::jumps`.
#[derive(Default)]
pub(crate) struct Iteration {
    /// At the start of the body.
    pub entered: Vec<State>,
    /// At the start of the next iteration.
    pub continuing: Vec<State>,
    /// After the loop, by its test.
    pub finished: Vec<State>,
    /// After the loop, by a `break`.
    pub broken: Vec<State>,
}

impl Iteration {
    pub fn leaving(self) -> Vec<State> {
        [self.broken, self.finished].concat()
    }
}

impl<'c> Executor<'c> {
    pub(super) fn run_loop(&mut self, code: &'c Loop, state: State) -> Vec<State> {
        self.found.has_loops = true;
        let mut states = Vec::new();
        for (state, subject) in self.reach(code, state) {
            let running = Running { code, subject, size: self.size_of(code, &state, subject) };
            let rule = self.looping.rule;
            states.extend(self.with_switch(
                |ledger| &mut ledger.is_summarising,
                true,
                |this| rule(this, running, state),
            ));
        }
        states
    }

    /// Runs what comes before the first test.
    fn reach(&mut self, code: &'c Loop, state: State) -> Values {
        match &code.kind {
            LoopKind::While { init, .. } => {
                self.block(init, vec![state]).into_iter().map(|state| (state, Term::NULL)).collect()
            }
            LoopKind::Do { .. } => vec![(state, Term::NULL)],
            LoopKind::EachElement { array: subject, .. } | LoopKind::EachItem { iterable: subject, .. } => {
                self.then(subject, state, |this, state, object| {
                    Some((this.check_not_null(state, object, subject.span)?, this.terms.plain(object)))
                })
            }
        }
    }

    /// Runs the iteration that follows `count` others.
    pub(crate) fn iterate(&mut self, running: Running<'c>, state: State, count: Term) -> Iteration {
        let around = self.keep_books(|books| {
            let around = (books.ledger.count.replace(count), books.ledger.bounds.len());
            books.bound_iteration(running.code, &state);
            around
        });
        let iteration = self.with_switch(
            |ledger| &mut ledger.is_summarising,
            false,
            |this| this.iteration(running, state, count),
        );
        if let Some((ledger, (count, bounds))) = self.ledger.as_mut().zip(around) {
            ledger.count = count;
            ledger.bounds.truncate(bounds);
        }
        iteration
    }

    fn iteration(&mut self, running: Running<'c>, state: State, count: Term) -> Iteration {
        let (code, mark) = (running.code, self.jumps.len());
        let (entered, mut finished) = self.begin_iteration(running, state, count);
        let mut states = self.run_all(&code.body, entered.clone());
        states.extend(states_of(
            self.take_jumps(mark, |jump| (jump == Jump::Continue(code.label)).then_some(Term::NULL)),
        ));
        let mut continuing = self.join(states, code.body.span);
        match &code.kind {
            LoopKind::While { update, .. } => continuing = self.block(update, continuing),
            LoopKind::Do { test } => (continuing, finished) = self.test(test, continuing, Fork::Loop),
            LoopKind::EachElement { .. } | LoopKind::EachItem { .. } => {}
        }
        Iteration { entered, continuing, finished, broken: states_of(self.take_breaks(mark, code.label)) }
    }

    /// The states that enter the body, and those for which the loop is over.
    pub(crate) fn begin_iteration(
        &mut self,
        running: Running<'c>,
        state: State,
        count: Term,
    ) -> (Vec<State>, Vec<State>) {
        let span = running.code.header;
        let ((items, finished), local, convert) = match &running.code.kind {
            LoopKind::While { test: Some(test), .. } => return self.test(test, vec![state], Fork::Loop),
            LoopKind::While { test: None, .. } | LoopKind::Do { .. } => return (vec![state], Vec::new()),
            LoopKind::EachElement { local, convert, .. } => {
                (self.next_element(running, state, count), local, convert)
            }
            LoopKind::EachItem { local, convert, .. } => {
                (self.next_item(running, state, count), local, convert)
            }
        };
        (self.bind_items(items, *local, convert, span), finished.into_iter().collect())
    }

    fn bind_items(
        &mut self,
        items: Values,
        local: LocalId,
        convert: &[Conversion],
        span: Span,
    ) -> Vec<State> {
        let mut entered = Vec::new();
        for (state, item) in items {
            for (mut state, item) in self.convert_all(convert, state, item, self.terms.ty(item), span) {
                self.assign_local(&mut state, local, item, span);
                entered.push(state);
            }
        }
        entered
    }

    fn next_element(&mut self, running: Running<'c>, state: State, index: Term) -> (Values, Option<State>) {
        let length = self.terms.length(running.subject);
        let has_next = self.terms.lt(index, length);
        let (more, finished) = self.fork(state, has_next, running.code.header, Fork::Loop);
        let element = |state: State| {
            let element = self.load_place(&state, Place::Elem { array: running.subject, index });
            (state, element)
        };
        (more.map(element).into_iter().collect(), finished)
    }

    /// A collection that has not been written gives as many items as its size, and a list gives them in
    /// order. One that may have changed gives any items, or throws. Other iterators are unknown code.
    fn next_item(&mut self, running: Running<'c>, mut state: State, count: Term) -> (Values, Option<State>) {
        let (span, subject) = (running.code.header, running.subject);
        let item = self.terms.hidden(Ty::class(self.env.program.known.object), true);
        let size = self.size_of(running.code, &state, subject).filter(|&size| Some(size) == running.size);
        let Some(size) = size else {
            if running.size.is_some() {
                self.blame(ReasonKind::Loop, span, |_| {
                    "the loop may change the collection that it goes over".to_owned()
                });
                let changed;
                (state, changed) = self.either(state, span, Fork::Outcome);
                self.throw_fresh(changed, self.env.program.known.runtime_exception, false, span);
            } else {
                self.blame(ReasonKind::UnknownCall, span, |_| {
                    "the loop's iterator is unknown code".to_owned()
                });
                self.escape(&mut state, subject);
                state = self.unknown_effects(state, None, span);
            }
            let (more, finished) = self.either(state, span, Fork::Loop);
            return (vec![(more, item)], Some(finished));
        };
        let has_next = self.terms.lt(count, size);
        let (more, finished) = self.fork(state, has_next, span, Fork::Loop);
        let get = self.collection_method(subject, "java.util.List", "get", &[Ty::INT]);
        let with_item = |state: State| {
            let item = get.map_or(item, |get| self.reasoner().call_function(&state, get, &[subject, count]));
            (state, item)
        };
        (more.map(with_item).into_iter().collect(), finished)
    }

    fn size_of(&mut self, code: &Loop, state: &State, subject: Term) -> Option<Term> {
        if !matches!(code.kind, LoopKind::EachItem { .. }) {
            return None;
        }
        let iterator = self.collection_method(subject, "java.lang.Iterable", "iterator", &[])?;
        let size = ["java.util.List", "java.util.Set", "java.util.Collection"];
        let size = size.iter().find_map(|class| self.collection_method(subject, class, "size", &[]))?;
        let holds = [iterator, size].iter().all(|&it| self.obstacle(it, Some(subject), &[], true).is_none());
        holds.then(|| self.reasoner().call_function(state, size, &[subject]))
    }

    /// A method of the JDK's that the subject has, and that no class in the sources may replace.
    fn collection_method(&self, subject: Term, class: &str, name: &str, params: &[Ty]) -> Option<MethodId> {
        let (method, ty) = (self.env.program.jdk_method(class, name, params)?, self.terms.ty(subject));
        let owner = Ty::class(self.env.program.method(method).class);
        let may_replace = |&other: &MethodId| {
            self.env.program.may_overlap(Ty::class(self.env.program.method(other).class), ty)
        };
        (self.env.program.is_subtype(ty, owner)
            && !self.env.program.overriders(method).iter().any(may_replace))
        .then_some(method)
    }

    /// A trial run: it is not part of any path, and only its result is kept. If `is_kept`, it stands for real
    /// iterations, so the overflows and inner loops that it meets are reported too.
    pub(crate) fn aside<R>(&mut self, is_kept: bool, run: impl FnOnce(&mut Self) -> R) -> R {
        let (mode, jumps, causes) = (self.mode, self.jumps.len(), self.found.causes.len());
        self.mode.record = false;
        let result = self.in_iteration(is_kept, run);
        self.mode = mode;
        self.jumps.truncate(jumps);
        self.found.causes.truncate(causes);
        result
    }

    /// Runs an iteration that stands for many. Its states merge at every join.
    pub(crate) fn in_iteration<R>(&mut self, is_kept: bool, run: impl FnOnce(&mut Self) -> R) -> R {
        let (mode, was_reported, overflows) =
            (self.mode, self.looping.is_reported, self.found.overflows.len());
        (self.mode, self.looping.is_reported) = (Mode { merge: true, ..mode }, was_reported && is_kept);
        // They are wanted of the iteration that asks for them, and an inner loop reports its own as a whole.
        let operations = self.looping.operations.take();
        self.looping.depth += 1;
        let result = if is_kept { run(self) } else { self.without_goals(run) };
        self.looping.depth -= 1;
        self.looping.operations = operations;
        (self.mode, self.looping.is_reported) = (mode, was_reported);
        if !is_kept {
            self.found.overflows.truncate(overflows);
        }
        result
    }

    /// Runs something whose goals for a proof are not needed: no run does it, or another part covers it.
    pub(crate) fn without_goals<R>(&mut self, run: impl FnOnce(&mut Self) -> R) -> R {
        self.with_switch(|ledger| &mut ledger.keeps_goals, false, run)
    }

    /// One state for all of these.
    pub(crate) fn merge_states(&mut self, states: Vec<State>, running: Running<'c>) -> Option<State> {
        let mut values: Values = states.into_iter().map(|state| (state, Term::NULL)).collect();
        values.sort_by(|a, b| self.conditions.order(a.0.condition, b.0.condition));
        self.merge(values, running.code.body.span).map(|(state, _)| state)
    }

    /// For when every run of `before` reaches `after`: the decisions between the two become plain facts.
    pub(crate) fn as_certain(&mut self, before: &State, after: State) -> State {
        let mut state = State { condition: before.condition, region: before.region, ..after };
        for conjunct in self.conditions.since(before.condition, after.condition) {
            self.assume(&mut state, conjunct.term);
        }
        state
    }
}
