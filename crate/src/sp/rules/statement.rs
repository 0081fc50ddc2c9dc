//! Statements: sequence, declarations, `if`, and the jumps.

use crate::java::ast::{Expr, Label, LocalId, Stmt, StmtKind};
use crate::logic::Term;
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::{Jump, Values, states_of};
use crate::sp::trace::{Event, Fork};

impl<'c> Executor<'c> {
    /// `sp(S₁; S₂, P) = sp(S₂, sp(S₁, P))`.
    pub(in crate::sp) fn block(&mut self, body: &'c [Stmt], mut states: Vec<State>) -> Vec<State> {
        for stmt in body {
            states = self.run_all(stmt, states);
        }
        states
    }

    /// `sp(S, P ∨ Q) = sp(S, P) ∨ sp(S, Q)`.
    pub(in crate::sp) fn run_all(&mut self, stmt: &'c Stmt, states: Vec<State>) -> Vec<State> {
        if let StmtKind::Block(body) = &stmt.kind
            && self.env.program.jml_statement(self.env.id, stmt.span).is_none()
        {
            return self.block(body, states);
        }
        let states = states.into_iter().flat_map(|state| self.statement(stmt, state)).collect();
        self.join(states, stmt.span)
    }

    pub(in crate::sp) fn statement(&mut self, stmt: &'c Stmt, mut state: State) -> Vec<State> {
        if !self.step() {
            return Vec::new();
        }
        let span = stmt.span;
        match &stmt.kind {
            StmtKind::Block(body) if body.is_empty() => vec![self.jml_statement(state, span)],
            StmtKind::Block(body) => self.block(body, vec![state]),
            StmtKind::Declare(local, None) => {
                state.set(*local, None);
                vec![state]
            }
            StmtKind::Declare(local, Some(init)) => self.declare(*local, init, state, span),
            StmtKind::Expr(expr) => states_of(self.eval(expr, state)),
            StmtKind::If { arms, otherwise } => self.if_statement(arms, otherwise.as_deref(), state),
            StmtKind::Switch(switch) => states_of(self.switch(switch, state, span)),
            StmtKind::Loop(the_loop) => self.run_loop(the_loop, state),
            StmtKind::Labelled(label, body) => {
                let mark = self.jumps.len();
                let mut states = self.statement(body, state);
                states.extend(states_of(self.take_breaks(mark, *label)));
                states
            }
            StmtKind::Break(label) => self.jump(state, Jump::Break(*label, None)),
            StmtKind::Continue(label) => self.jump(state, Jump::Continue(*label)),
            StmtKind::Yield(label, value) => self.leave_with(value, state, |this, state, value| {
                this.jump(state, Jump::Break(*label, Some(value)))
            }),
            StmtKind::Return(None) => self.return_with(state, None, span),
            StmtKind::Return(Some(value)) => {
                self.leave_with(value, state, |this, state, value| this.return_with(state, Some(value), span))
            }
            StmtKind::Throw(exception) => self
                .leave_with(exception, state, |this, state, value| this.throw_statement(state, value, span)),
            StmtKind::Try(attempt) => self.try_statement(attempt, state, span),
            StmtKind::Synchronized(lock, body) => {
                let locks = self.eval(lock, state).into_iter();
                let locked = locks
                    .filter_map(|(state, object)| self.check_not_null(state, object, lock.span))
                    .collect();
                self.run_all(body, locked)
            }
            StmtKind::Assert { condition, detail } => self.assert(condition, detail.as_ref(), state, span),
            StmtKind::Unknown { why, locals } => self.unknown_statement(why, locals, state, span),
        }
    }

    pub(in crate::sp) fn declare(
        &mut self,
        local: LocalId,
        init: &'c Expr,
        state: State,
        span: Span,
    ) -> Vec<State> {
        let mut values = self.eval(init, state);
        for (state, value) in &mut values {
            self.keep_books(|books| books.not_null(books.own_duties().of_local(span, local), state, *value));
            self.assign_local(state, local, *value, span);
        }
        states_of(values)
    }

    /// `sp(if B then S₁ else S₂, P) = sp(S₁, P ∧ B) ∨ sp(S₂, P ∧ ¬B)`, along a chain of `else if`.
    fn if_statement(
        &mut self,
        arms: &'c [(Expr, Stmt)],
        otherwise: Option<&'c Stmt>,
        state: State,
    ) -> Vec<State> {
        let (mut undecided, mut done) = (vec![state], Vec::new());
        for (condition, body) in arms {
            let taken;
            (taken, undecided) = self.test(condition, undecided, Fork::If);
            done.extend(self.run_all(body, taken));
        }
        done.extend(match otherwise {
            Some(body) => self.run_all(body, undecided),
            None => undecided,
        });
        done
    }

    fn jump(&mut self, state: State, jump: Jump) -> Vec<State> {
        self.jumps.push((state, jump));
        Vec::new()
    }

    /// Evaluates the operand of a statement that does not end normally.
    fn leave_with(
        &mut self,
        operand: &'c Expr,
        state: State,
        leave: impl Fn(&mut Self, State, Term) -> Vec<State>,
    ) -> Vec<State> {
        self.eval(operand, state).into_iter().flat_map(|(state, value)| leave(self, state, value)).collect()
    }

    /// `sp(return E, P) = P ∧ \result = E`, and the path ends.
    fn return_with(&mut self, mut state: State, value: Option<Term>, span: Span) -> Vec<State> {
        if let Some(value) = value {
            self.keep_books(|books| books.not_null(books.own_duties().of_return(span), &mut state, value));
        }
        self.note(&mut state, span, Event::Return(value));
        self.jump(state, Jump::Return(value))
    }

    /// Takes out the jumps since `mark` for which `target` gives a value.
    pub(in crate::sp) fn take_jumps(&mut self, mark: usize, target: impl Fn(Jump) -> Option<Term>) -> Values {
        let taken = self.jumps.extract_if(mark.., |(_, jump)| target(*jump).is_some());
        taken.filter_map(|(state, jump)| Some((state, target(jump)?))).collect()
    }

    pub(in crate::sp) fn take_breaks(&mut self, mark: usize, label: Label) -> Values {
        self.take_jumps(mark, |jump| match jump {
            Jump::Break(target, value) if target == label => Some(value.unwrap_or(Term::NULL)),
            _ => None,
        })
    }

    fn unknown_statement(
        &mut self,
        why: &str,
        locals: &[LocalId],
        mut state: State,
        span: Span,
    ) -> Vec<State> {
        self.blame(ReasonKind::Unmodelled, span, |_| why.to_owned());
        self.escape_all(&mut state);
        for &local in locals {
            let unknown = self.unknown_local(local);
            state.set(local, Some(unknown));
        }
        vec![self.unknown_effects(state, None, span)]
    }
}
