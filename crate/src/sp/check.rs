//! Checking the user's contract against the paths, clause by clause.

use super::close::Closed;
use super::condition::ConditionId;
use super::heap::{HeapId, Key, alias, same_object};
use super::stated::{Formulas, promises};
use super::{Executor, Exit, State};
use crate::java::decl::{Behavior, ContractCase};
use crate::logic::eval::Model;
use crate::logic::solver::Verdict;
use crate::logic::{Effort, Epoch, Has, Memo, Op, Rewriter, Term};
use crate::source::Span;
use crate::spec::{Frame, PathId, Place, Rest};
use crate::types::{ClassId, Hierarchy, Ty};

#[derive(Clone, Debug)]
pub enum Finding {
    Proved,
    /// The model is a counter-example.
    Refuted(Box<Model>),
    Undecided,
}

/// The part of the user's contract that a verdict is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claimed {
    Ensures,
    /// `assignable`, or the mark `pure`.
    Frame,
    Signals,
    SignalsOnly,
    /// `normal_behavior`: nothing is thrown.
    Returns,
    /// `exceptional_behavior`: something is.
    Throws,
}

#[derive(Clone, Debug)]
pub struct Checked {
    pub claimed: Claimed,
    /// The clause; for a behaviour, the whole contract; for `pure`, the method's name.
    pub span: Span,
    pub finding: Finding,
    /// The path that a counter-example takes.
    pub path: Option<PathId>,
}

/// How a clause at a loop is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    OnEntry,
    NotKept,
    NotDecreasing,
}

#[derive(Clone, Debug)]
pub struct LoopFault {
    pub fault: Fault,
    pub span: Span,
    pub model: Model,
    /// The state at the loop's test that the model speaks of.
    pub state: State,
    /// The state one iteration later, if the fault lies in what that iteration does.
    pub next: Option<State>,
}

/// What a clause asks of one path.
pub(super) enum Demand {
    Nothing,
    /// The first proves the clause. A state in which the second is false refutes it.
    Goal(Term, Term),
    /// It cannot be said.
    Unknown,
}

impl Executor<'_> {
    pub(super) fn judge(&mut self, facts: &[Term], goal: Term) -> Finding {
        let denial = self.terms.not(self.terms.plain(goal));
        match self.solver.solve(&mut self.terms, &[facts, &[denial]].concat()) {
            Verdict::Unsat => Finding::Proved,
            Verdict::Sat(model) => Finding::Refuted(Box::new(model)),
            Verdict::Unknown => Finding::Undecided,
        }
    }

    pub(super) fn report_fault(
        &mut self,
        fault: Fault,
        span: Span,
        model: Model,
        state: &State,
        next: Option<&State>,
    ) {
        if self.keeps_loops && !self.faults.iter().any(|known| known.span == span) {
            self.faults.push(LoopFault { fault, span, model, state: state.clone(), next: next.cloned() });
        }
    }

    /// A verdict on each thing that the user's contract promises.
    pub fn check_contract(&mut self) -> Vec<Checked> {
        let mut checked = Vec::new();
        for case in self.method.contract.cases.iter().filter(|case| promises(case)) {
            self.check_case(case, &mut checked);
        }
        if self.method.marks.purity.is_some() {
            let demand = |this: &mut Self, state: &State, _| this.stays_within(state, &[]);
            checked.push(self.check_paths(Claimed::Frame, self.method.name_span, Term::TRUE, demand));
        }
        checked
    }

    fn check_case(&mut self, case: &ContractCase, checked: &mut Vec<Checked>) {
        let mut formulas = Formulas::new(self.context, &mut self.terms, self.id, self.this);
        let pre = formulas.pre(case);
        let ensures: Vec<_> =
            case.ensures.iter().map(|clause| (clause.span, formulas.at(Epoch::POST, &clause.expr))).collect();
        let signals: Vec<_> = case
            .signals
            .iter()
            .map(|one| (one.clause.span, one.class, formulas.at(Epoch::POST, &one.clause.expr)))
            .collect();
        let frames: Vec<_> =
            case.frames.iter().map(|clause| (clause.span, formulas.frame(clause, Epoch::PRE))).collect();
        let (pre, whole) = (self.terms.and(&pre), self.method.contract.span.unwrap_or(self.method.name_span));
        let never = || Demand::Goal(Term::FALSE, Term::FALSE);
        match case.behavior {
            Behavior::Normal => checked.push(self.check_paths(Claimed::Returns, whole, pre, |_, _, exit| {
                if matches!(exit, Exit::Throw(_)) { never() } else { Demand::Nothing }
            })),
            Behavior::Exceptional => {
                checked.push(self.check_paths(Claimed::Throws, whole, pre, |_, _, exit| {
                    if matches!(exit, Exit::Return(_)) { never() } else { Demand::Nothing }
                }))
            }
            Behavior::Lightweight | Behavior::Any => {}
        }
        for (span, frame) in frames {
            checked.push(self.check_paths(Claimed::Frame, span, pre, |this, state, _| match &frame {
                Frame::Everything => Demand::Nothing,
                Frame::Only(places) => this.stays_within(state, places),
            }));
        }
        for (span, clause) in ensures {
            checked.push(self.check_paths(Claimed::Ensures, span, pre, |this, state, exit| match exit {
                Exit::Return(value) => this.holds_after(state, clause, value),
                _ => Demand::Nothing,
            }));
        }
        for (span, class, clause) in signals {
            checked.push(self.check_paths(Claimed::Signals, span, pre, |this, state, exit| {
                let Exit::Throw(exception) = exit else { return Demand::Nothing };
                let applies = this.terms.instance_of(exception, Ty::class(class));
                let clause = this.terms.implies(applies, clause);
                this.holds_after(state, clause, None)
            }));
        }
        if let Some((classes, span)) = &case.signals_only {
            checked.push(self.check_paths(Claimed::SignalsOnly, *span, pre, |this, _, exit| {
                this.throws_only(exit, classes)
            }));
        }
    }

    fn check_paths(
        &mut self,
        claimed: Claimed,
        span: Span,
        pre: Term,
        mut demand: impl FnMut(&mut Self, &State, Exit) -> Demand,
    ) -> Checked {
        let mut checked = Checked { claimed, span, finding: Finding::Proved, path: None };
        for index in 0..self.paths.len() {
            let (state, exit) = (self.paths[index].state.clone(), self.paths[index].exit);
            let (sufficient, necessary) = match demand(self, &state, exit) {
                Demand::Nothing => continue,
                Demand::Goal(sufficient, necessary) => (sufficient, necessary),
                Demand::Unknown => (Term::FALSE, Term::TRUE),
            };
            let mut facts = [self.conditions.terms(state.condition), &[pre]].concat();
            if self.solver.proves(&mut self.terms, &facts, sufficient, Effort::Full) {
                continue;
            }
            // A counter-example must be an input, so it cannot rest on what unknown code does.
            let decisions = self.conditions.decisions(ConditionId::TRUE, state.condition);
            let is_hidden = |this: &Self, term: Term| this.terms.has(this.terms.plain(term), Has::HIDDEN);
            let is_open = decisions.iter().chain([&pre, &necessary]).any(|&term| is_hidden(self, term));
            facts.retain(|&fact| !is_hidden(self, fact));
            match if is_open { Finding::Undecided } else { self.judge(&facts, necessary) } {
                Finding::Proved if sufficient == necessary => {}
                finding @ Finding::Refuted(_) => {
                    return Checked { finding, path: Some(PathId(index as u32)), ..checked };
                }
                _ => checked.finding = Finding::Undecided,
            }
        }
        checked
    }

    fn holds_after(&mut self, state: &State, clause: Term, result: Option<Term>) -> Demand {
        let mut memo = Memo::default();
        if let Some(value) = result {
            memo.insert(self.context.result(&mut self.terms, self.id), self.terms.plain(value));
        }
        let clause = self.instantiate(state, clause, &mut memo);
        let both = [self.terms.defined(clause), clause];
        let goal = self.terms.and(&both);
        Demand::Goal(goal, goal)
    }

    pub(super) fn throws_only(&mut self, exit: Exit, allowed: &[ClassId]) -> Demand {
        let Exit::Throw(exception) = exit else { return Demand::Nothing };
        let is_allowed = |&class: &ClassId| {
            allowed.iter().any(|&bound| self.program.is_subtype(Ty::class(class), Ty::class(bound)))
        };
        if self.classes_of(exception).iter().all(is_allowed) {
            return Demand::Nothing;
        }
        let tests: Vec<Term> =
            allowed.iter().map(|&class| self.terms.instance_of(exception, Ty::class(class))).collect();
        let goal = self.terms.or(&tests);
        if self.terms.exact_class(exception).is_some() { Demand::Goal(goal, goal) } else { Demand::Unknown }
    }

    /// Every write must be to one of the places. A changed value elsewhere refutes that.
    pub(super) fn stays_within(&mut self, state: &State, allowed: &[Place]) -> Demand {
        let footprint = self.written(HeapId::ENTRY, &[state.heap]);
        if footprint.frame == Frame::Everything {
            return Demand::Unknown;
        }
        let (mut sufficient, mut necessary) = (Vec::new(), Vec::new());
        for written in footprint.places {
            let (index, zero) = (self.terms.var(Ty::INT), self.terms.int(0));
            let (place, is_written) = match written {
                Place::Slice { array, from, to } => {
                    (Place::Elem { array, index }, self.terms.within(from, index, to))
                }
                Place::Elements(array) => {
                    let length = self.terms.length(array);
                    (Place::Elem { array, index }, self.terms.within(zero, index, length))
                }
                single => (single, Term::TRUE),
            };
            let listed: Vec<Term> = allowed.iter().map(|&other| self.is_part_of(place, other)).collect();
            let listed = self.terms.or(&listed);
            let is_fine = self.terms.implies(is_written, listed);
            let entry = State { heap: HeapId::ENTRY, ..state.clone() };
            let [old, new] = [&entry, state].map(|state| self.read(state, place));
            let is_unchanged = if footprint.is_conditional {
                self.terms.holds(self.terms.plain(new), old)
            } else {
                Term::FALSE
            };
            sufficient.push(is_fine);
            necessary.push(self.terms.or(&[is_fine, is_unchanged]));
        }
        Demand::Goal(self.terms.and(&sufficient), self.terms.and(&necessary))
    }

    fn is_part_of(&mut self, place: Place, whole: Place) -> Term {
        let both = match (place, whole) {
            (Place::Elem { array, index }, Place::Slice { array: other, from, to }) => {
                [same_object(&mut self.terms, array, other), self.terms.within(from, index, to)]
            }
            (Place::Elem { array, .. }, Place::Elements(other)) => {
                [same_object(&mut self.terms, array, other), Term::TRUE]
            }
            _ => [alias(&mut self.terms, place, whole), Term::TRUE],
        };
        self.terms.and(&both)
    }

    /// Whether the inferred contract rules out something that the user's allows, if that can be decided.
    pub fn is_stronger(&mut self, closed: &Closed) -> Option<bool> {
        let this = self.terms.leaf(Op::This, Ty::class(self.method.class), false);
        let mut formulas = Formulas::new(self.context, &mut self.terms, self.id, this);
        let stated: Vec<(Vec<Term>, Rest)> =
            self.method.contract.cases.iter().map(|case| (formulas.pre(case), formulas.rest(case))).collect();
        let mut answer = Some(false);
        for case in &closed.spec.cases {
            let context = [&closed.spec.given[..], &case.pre].concat();
            for (allowed, inferred) in self.comparisons(&stated, &case.rest) {
                let [allowed, inferred] =
                    [allowed, inferred].map(|term| self.unless_written(&case.rest.frame, term));
                let facts = [&context[..], &[allowed]].concat();
                let is_plain = !self.terms.has(allowed, Has::HIDDEN);
                match self.judge(&facts, inferred) {
                    Finding::Proved => {}
                    Finding::Refuted(_) if is_plain => return Some(true),
                    _ => answer = None,
                }
            }
        }
        answer
    }

    /// For returning, throwing and writing: when the stated cases allow it, and when `rest` does.
    fn comparisons(&mut self, stated: &[(Vec<Term>, Rest)], rest: &Rest) -> [(Term, Term); 3] {
        let post = |this: &mut Self, rest: &Rest| {
            rest.ensures.as_ref().map_or(Term::FALSE, |clauses| this.terms.and(clauses))
        };
        let (mut returns, mut throws, mut writes) = (Vec::new(), Vec::new(), Vec::new());
        for (pre, other) in stated {
            let (pre, ensured) = (self.terms.and(pre), post(self, other));
            let is_ours = |class: ClassId| {
                rest.signals.iter().any(|own| self.program.is_subtype(Ty::class(class), Ty::class(own.class)))
            };
            let throws_more = !other.signals.iter().all(|signal| is_ours(signal.class));
            let writes_more = match (&other.frame, &rest.frame) {
                (_, Frame::Everything) => false,
                (Frame::Everything, _) => true,
                (Frame::Only(theirs), Frame::Only(ours)) => theirs.len() > ours.len(),
            };
            returns.push(self.terms.implies(pre, ensured));
            throws.push(self.terms.implies(pre, self.terms.boolean(throws_more)));
            writes.push(self.terms.implies(pre, self.terms.boolean(writes_more)));
        }
        [
            (self.terms.and(&returns), post(self, rest)),
            (self.terms.and(&throws), Term::FALSE),
            (self.terms.and(&writes), Term::FALSE),
        ]
    }

    /// Reads in the pre-state whatever the frame leaves alone, so that both contracts say it one way.
    fn unless_written(&mut self, frame: &Frame, term: Term) -> Term {
        let Frame::Only(places) = frame else { return term };
        let is_constructor = self.method.is_constructor;
        self.rewrite(term, &mut Memo::default(), &mut |this, read, args| {
            let op = this.terms.op(read);
            let is_new = |&arg: &Term| {
                this.terms.ty(arg).is_reference() && (this.terms.has(arg, Has::POST) || is_constructor)
            };
            let key = match op {
                Op::Field(field, _) | Op::Static(field, _) => Some(Key::Field(field)),
                Op::Elem(_) => Some(Key::of(&this.terms, Place::Elements(args[0]))),
                _ => None,
            };
            let is_written = |place: &Place| key.is_none_or(|key| key == Key::of(&this.terms, *place));
            (!places.iter().any(is_written) && !args.iter().any(is_new))
                .then(|| this.terms.read_at(op, args, Epoch::PRE))?
        })
    }
}
