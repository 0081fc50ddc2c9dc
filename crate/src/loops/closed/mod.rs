//! Closed forms: the state at the start of any iteration, and the iteration that leaves the loop.
//!
//! The iterations are numbered by an *index*: a counter of the loop that moves by one, or else the count
//! of iterations. A guess at the counters is tried by running an iteration at an arbitrary index. What
//! that iteration adds to each other variable, and what it must pass to go on, are then terms over the
//! index. The loop leaves at the first index that fails a test, and that iteration is run as it stands.

mod accumulate;
mod bounds;
mod counters;
mod demand;
mod elements;
mod follow;
mod position;
mod safe;
mod witness;

use self::accumulate::Update;
use self::bounds::Tests;
use self::counters::Counters;
use self::elements::Site;
use super::patterns::{is_fixed, passed_tests};
use super::probe::{Probe, Scalar};
use crate::logic::Solver;
use crate::logic::{Binder, Comparison, Effort, Parts, Term, Terms};
use crate::loops::LoopAnalysis;
use crate::sp::State;
use crate::sp::loops::Source;
use crate::sp::reason::settle;
use crate::sp::trace::Fork;
use crate::types::Ty;

/// How the iterations are numbered.
#[derive(Clone, Copy)]
struct Index {
    /// Its value in the first iteration.
    first: Term,
    /// The same as an unbounded integer.
    start: Term,
    /// 1 or -1.
    direction: i128,
    /// Stands for any position in closed forms.
    any: Position,
}

/// The start of some iteration.
#[derive(Clone, Copy)]
struct Position {
    /// The index, as an `int`.
    at: Term,
    /// The index, as an unbounded integer.
    edge: Term,
    /// As `edge`, except that it may lie before the first index when no iteration is done. That makes no
    /// difference to a range, and is often shorter.
    loose: Term,
}

impl Position {
    fn of(terms: &mut Terms<'_>, at: Term) -> Position {
        let edge = terms.big(at);
        Position { at, edge, loose: edge }
    }
}

impl Index {
    /// The indices of the iterations before `edge`, as `from` and `to`.
    fn done(self, terms: &mut Terms<'_>, edge: Term) -> (Term, Term) {
        if self.direction > 0 {
            (self.start, edge)
        } else {
            (terms.offset(edge, 1), terms.offset(self.start, 1))
        }
    }

    /// Whether `a` comes no later than `b`.
    fn precedes(self, terms: &mut Terms<'_>, a: Term, b: Term) -> Term {
        if self.direction > 0 { terms.le(a, b) } else { terms.compare(Comparison::Ge, a, b) }
    }

    /// A closed form at a position.
    fn place(self, terms: &mut Terms<'_>, form: Term, position: Position) -> Term {
        terms.substitute(
            form,
            &[(self.any.at, position.at), (self.any.edge, position.edge), (self.any.loose, position.loose)],
        )
    }

    /// A closed form in the iteration whose index is `at`.
    fn at(self, terms: &mut Terms<'_>, form: Term, at: Term) -> Term {
        let position = Position::of(terms, at);
        self.place(terms, form, position)
    }

    /// Quantifies terms about one iteration over the given range of indices.
    fn over(
        self,
        terms: &mut Terms<'_>,
        binder: Binder,
        (from, to): (Term, Term),
        filter: Term,
        body: Term,
    ) -> Term {
        let variable = terms.var(Ty::INT);
        let [filter, body] = [filter, body].map(|part| self.at(terms, part, variable));
        terms.quantify(binder, variable, Parts { from, to, filter, body })
    }

    /// The earliest index in a range that passes the filter, or the latest.
    fn find(self, terms: &mut Terms<'_>, earliest: bool, range: (Term, Term), filter: Term) -> Term {
        let binder = if earliest == (self.direction > 0) { Binder::Min } else { Binder::Max };
        self.over(terms, binder, range, filter, self.any.at)
    }

    /// A variable that only ever takes the index has its first value, or the index of a past iteration.
    fn holds_earlier_index(self, terms: &mut Terms<'_>, scalar: Scalar) -> Term {
        let edge = terms.big(self.any.at);
        let (from, to) = self.done(terms, edge);
        let either = [terms.eq(scalar.head, scalar.initial), terms.within(from, scalar.head, to)];
        terms.or(&either)
    }

    /// How many iterations come before the one at `any`, as a `ty`.
    fn count(self, terms: &mut Terms<'_>, ty: Ty) -> Term {
        let [at, first] = [self.any.at, self.first].map(|term| terms.convert(term, ty));
        if self.direction > 0 { terms.sub(at, first) } else { terms.sub(first, at) }
    }
}

/// A variable's value at `Index::any`.
#[derive(Clone)]
struct Form {
    value: Term,
    source: Source,
    /// Invariants that a verifier can use more easily than the value, such as a `\forall` in place of a
    /// `\max`. The variable's `head` stands for its value in them.
    invariants: Vec<Term>,
    /// What each iteration that is done must have passed for the value to be defined.
    needs: Term,
}

/// Finds closed forms by algebra on the terms of one iteration.
struct FormFinder<'a, 'c> {
    terms: &'a mut Terms<'c>,
    solver: &'a mut Solver,
}

/// All that is known of a loop in closed form.
pub(super) struct Plan {
    index: Index,
    counters: Counters,
    /// Each variable, with its closed form if it has one.
    scalars: Vec<(Scalar, Option<Form>)>,
    /// The elements that each iteration writes, if the arrays have a closed form.
    sites: Option<Vec<Site>>,
    /// That closed form holds only if this does: some arrays are not one and the same.
    apart: Term,
    tests: Tests,
    /// What holds when a flag has ended the loop, over the index of that iteration and the heads.
    flagged: Option<Term>,
    forgets_heap: bool,
}

impl Plan {
    pub fn is_complete(&self) -> bool {
        !self.forgets_heap && self.sites.is_some() && self.scalars.iter().all(|(_, form)| form.is_some())
    }

    /// Whether some form is much plainer once it is known that the loop is entered.
    fn counts_iterations(&self, terms: &Terms<'_>) -> bool {
        let is_led = |scalar: &Scalar| self.counters.leading == Some(scalar.variable);
        let mut forms =
            self.scalars.iter().filter(|(scalar, _)| !is_led(scalar)).filter_map(|(_, form)| form.as_ref());
        forms.any(|form| terms.mentions(form.value, &[self.index.any.at, self.index.any.edge]))
    }

    /// The most iterations that the loop can complete, if that is a constant.
    pub fn constant_length(&self, terms: &mut Terms<'_>) -> Option<i128> {
        let lengths = self.tests.limits.iter().filter_map(|limit| {
            let distance = terms.sub(limit.stop, self.index.start);
            let distance = terms.collect_like(distance);
            terms.as_int(distance).map(|distance| distance * self.index.direction)
        });
        lengths.min()
    }
}

impl<'c> LoopAnalysis<'_, 'c> {
    pub(super) fn plan(&mut self, entry: &State, probe: &Probe) -> Option<Plan> {
        if probe.shape.is_everything || self.sp.solver.is_short_of_steps() {
            return None;
        }
        let follows_arrays = probe.shape.keys.is_empty();
        let with_arrays = follows_arrays.then(|| self.try_plan(entry, probe, true)).flatten();
        with_arrays.or_else(|| {
            (!follows_arrays || !probe.shape.arrays.is_empty()).then(|| self.try_plan(entry, probe, false))?
        })
    }

    /// With `follows_arrays`, each iteration is taken to find the arrays as they were before the loop.
    fn try_plan(&mut self, entry: &State, probe: &Probe, follows_arrays: bool) -> Option<Plan> {
        let (index, counters) = self.guess_counters(entry, probe)?;
        let mut head = entry.clone();
        self.forget_heap(&mut head, &probe.shape, !follows_arrays);
        let mut scalars = Vec::new();
        for &scalar in &probe.scalars {
            let form = self.counter_form(index, &counters, scalar);
            self.set_variable(
                &mut head,
                scalar.variable,
                form.as_ref().map_or(scalar.head, |form| form.value),
            );
            scalars.push((scalar, form));
        }
        let is_reached = index.precedes(&mut self.sp.terms, index.first, index.any.at);
        self.sp.assume(&mut head, is_reached);
        for &scalar in &counters.followers {
            let fact = index.holds_earlier_index(&mut self.sp.terms, scalar);
            self.sp.assume(&mut head, fact);
        }

        let outer_reads = self.sp.looping.element_reads.replace(Vec::new());
        let trial = self.aside(false, |this| this.trial(&head, index, &counters, &scalars));
        let reads = std::mem::replace(&mut self.sp.looping.element_reads, outer_reads).unwrap_or_default();
        if let Some(outer) = &mut self.sp.looping.element_reads {
            outer.extend_from_slice(&reads);
        }
        let (next, flagged) = trial?;
        self.verify_counters(index, &counters, &head, &next)?;
        let passed = self.needed_tests(&head, &next);
        let mut known = self.sp.conditions.terms(head.condition).to_vec();
        let (on_entry, bare) = (self.sp.conditions.terms(entry.condition).len(), known.len());
        known.extend(
            passed.iter().filter(|&&test| is_fixed(&self.sp.terms, test, probe.since, &[index.any.at])),
        );
        self.accumulators(index, probe.since, &mut scalars, &next, (&known, on_entry));
        let tests =
            self.finder().sort_tests(index, probe.since, &passed, &scalars, (&known[..bare], on_entry))?;
        let mut plan = Plan {
            index,
            counters,
            scalars,
            sites: None,
            apart: Term::TRUE,
            tests,
            flagged,
            forgets_heap: !probe.shape.keys.is_empty(),
        };
        if follows_arrays {
            self.follow_arrays(&mut plan, probe, (&head, &next), &reads, &known)?;
        }
        Some(plan)
    }

    /// Runs the iteration at an arbitrary index. Gives the state that goes on with its flags as they
    /// were, and what holds of the one that has changed a flag, which must then end the loop.
    fn trial(
        &mut self,
        head: &State,
        index: Index,
        counters: &Counters,
        scalars: &[(Scalar, Option<Form>)],
    ) -> Option<(State, Option<Term>)> {
        let count = index.count(&mut self.sp.terms, Ty::INT);
        let continuing = self.sp.iterate(self.running, head.clone(), count).continuing;
        let next = self.sp.merge_states(continuing, self.running)?;
        let stays = self.flags_stay(counters, &next);
        let (next, changed) = self.sp.fork(next, stays, self.running.code.header, Fork::Loop);
        let Some(changed) = changed else { return Some((next?, None)) };
        let (entered, _) = self.sp.begin_iteration(self.running, changed.clone(), count);
        if !entered.iter().all(|state| self.sp.reasoner().is_dead(state, Effort::Full)) {
            return None;
        }
        let mut facts = self.sp.conditions.decisions(head.condition, changed.condition);
        for (scalar, _) in scalars.iter().filter(|(_, form)| form.is_some()) {
            let value = self.sp.reasoner().value_of(&changed, scalar.variable);
            let known = self.sp.conditions.terms(changed.condition).to_vec();
            let value = settle(&mut self.sp.terms, &mut self.sp.solver, &known, value);
            facts.push(self.sp.terms.holds(scalar.head, value));
        }
        Some((next?, Some(self.sp.terms.and(&facts))))
    }

    /// Finds the forms that it can. One variable's form may rest on another's.
    fn accumulators(
        &mut self,
        index: Index,
        since: u32,
        scalars: &mut [(Scalar, Option<Form>)],
        next: &State,
        (known, on_entry): (&[Term], usize),
    ) {
        let mut tried = vec![false; scalars.len()];
        let mut at = 0;
        while let Some((scalar, form)) = scalars.get(at) {
            let (scalar, position) = (*scalar, at);
            at += 1;
            if form.is_some() || tried[position] {
                continue;
            }
            let after = self.sp.reasoner().value_of(next, scalar.variable);
            let rests_on =
                |(other, _): &&(Scalar, Option<Form>)| self.sp.terms.mentions(after, &[other.head]);
            let mut needs: Vec<Term> =
                scalars.iter().filter(rests_on).filter_map(|(_, form)| Some(form.as_ref()?.needs)).collect();
            let after = with_forms(&mut self.sp.terms, index, scalars, after);
            if is_fixed(&self.sp.terms, after, since, &[index.any.at, scalar.head]) {
                tried[position] = true;
                scalars[position].1 = self
                    .finder()
                    .form_of(Update { index, scalar, next: after, known, on_entry })
                    .map(|form| {
                        needs.push(form.needs);
                        Form { needs: self.sp.terms.and(&needs), ..form }
                    });
                at = 0;
            }
        }
    }

    fn finder(&mut self) -> FormFinder<'_, 'c> {
        FormFinder { terms: &mut self.sp.terms, solver: &mut self.sp.solver }
    }

    /// The tests that an iteration passes, without those that follow from the ones before.
    fn needed_tests(&mut self, head: &State, next: &State) -> Vec<Term> {
        let mut known = self.sp.conditions.terms(head.condition).to_vec();
        let before = known.len();
        for test in passed_tests(&self.sp.terms, &self.sp.conditions, head, next) {
            if !self.sp.reasoner().follows(&known, test, Effort::Full) {
                known.push(test);
            }
        }
        known.split_off(before)
    }
}

/// A term about an iteration, with the variables that have closed forms replaced by them.
fn with_forms(terms: &mut Terms<'_>, index: Index, scalars: &[(Scalar, Option<Form>)], term: Term) -> Term {
    let known = scalars.iter().filter_map(|(scalar, form)| Some((scalar.head, form.as_ref()?.value)));
    let pairs: Vec<_> = known.filter(|&(head, _)| terms.mentions(term, &[head])).collect();
    let pairs: Vec<_> =
        pairs.into_iter().map(|(head, value)| (head, index.at(terms, value, index.any.at))).collect();
    terms.substitute(term, &pairs)
}
