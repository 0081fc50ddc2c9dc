//! Reading and assigning variables, in passive form: `sp(V = E, P) = P ∧ V′ = E`, where `V′` is a new
//! version of `V`. The old version stays as it was, so no quantifier is needed.

use crate::java::ast::{Conversion, Expr, ExprKind, Link, LocalId};
use crate::logic::{Op, Term};
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::trace::{Event, Variable};
use crate::spec::Place;
use crate::types::Ty;

impl<'c> Executor<'c> {
    /// Evaluates the parts of a variable, and checks nothing yet. None stands for an unknown variable.
    fn locate(&mut self, target: &'c Expr, state: State) -> Vec<(State, Option<Variable>)> {
        let parts: [Option<&'c Expr>; 2] = match &target.kind {
            ExprKind::Local(local) => return vec![(state, Some(Variable::Local(*local)))],
            ExprKind::Field { object, .. } => [object.as_deref(), None],
            ExprKind::Index { array, index } => [Some(array), Some(index)],
            _ => [Some(target), None],
        };
        let located = self.eval_all(parts.into_iter().flatten(), state);
        let place = |parts: &[Term]| match &target.kind {
            ExprKind::Field { field, .. } => Some(Place::Field(
                parts.first().copied().filter(|_| !self.env.program.field(*field).is_static),
                *field,
            )),
            ExprKind::Index { .. } => Some(Place::Elem { array: parts[0], index: parts[1] }),
            _ => None,
        };
        located.into_iter().map(|(state, parts)| (state, place(&parts).map(Variable::Place))).collect()
    }

    /// What the JVM does before an access: it checks the object and the index, or initialises the class.
    fn check_access(&mut self, mut state: State, place: Place, span: Span) -> Option<State> {
        if let Some(object) = place.object() {
            state = self.check_not_null(state, object, span)?;
        } else if let Place::Field(None, field) = place {
            state = self.initialise(state, self.env.program.field(field).class, span);
        }
        let Place::Elem { array, index } = place else { return Some(state) };
        let passes = self.terms.in_bounds(array, index);
        self.check(state, passes, self.env.program.known.array_index_out_of_bounds_exception, span)
    }

    fn fetch(
        &mut self,
        state: State,
        variable: Option<Variable>,
        ty: Ty,
        span: Span,
    ) -> Option<(State, Term)> {
        let (value, state) = match variable {
            Some(Variable::Local(local)) => (self.local(&state, local), state),
            Some(Variable::Place(place)) => {
                let state = self.check_access(state, place, span)?;
                (self.load_place(&state, place), state)
            }
            None => (self.terms.hidden(ty, true), state),
        };
        Some((state, value))
    }

    /// The value of a field or an element.
    pub(super) fn load(&mut self, variable: &'c Expr, state: State) -> Values {
        let located = self.locate(variable, state).into_iter();
        located.filter_map(|(state, place)| self.fetch(state, place, variable.ty, variable.span)).collect()
    }

    pub(in crate::sp) fn assign_local(
        &mut self,
        state: &mut State,
        local: LocalId,
        value: Term,
        span: Span,
    ) -> Term {
        let value = self.at_type(value, self.env.method.locals[local.0 as usize].ty);
        let version = self.version(Variable::Local(local), value);
        state.set(local, Some(version));
        self.note(state, span, Event::Assign(Variable::Local(local), version));
        version
    }

    /// A value whose type is not known has the type of the variable that takes it.
    fn at_type(&mut self, value: Term, ty: Ty) -> Term {
        if self.terms.ty(value) == Ty::UNKNOWN && ty != Ty::UNKNOWN {
            self.terms.hidden(ty, true)
        } else {
            value
        }
    }

    fn store(
        &mut self,
        mut state: State,
        variable: Option<Variable>,
        value: Term,
        span: Span,
    ) -> Option<(State, Term)> {
        let version = match variable {
            Some(Variable::Local(local)) => self.assign_local(&mut state, local, value, span),
            Some(Variable::Place(place)) => {
                if let Place::Elem { array, .. } = place
                    && self.terms.ty(value).is_reference()
                {
                    let passes = self.terms.make(Op::Storable, Ty::BOOLEAN, &[array, value]);
                    state = self.check(state, passes, self.env.program.known.array_store_exception, span)?;
                }
                self.assign_place(&mut state, place, value, span)
            }
            None => {
                self.escape(&mut state, value);
                state = self.unknown_effects(state, None, span);
                value
            }
        };
        Some((state, version))
    }

    /// `V = E`. The JVM checks `V` only after it has evaluated `E`.
    pub(super) fn assignment(
        &mut self,
        target: &'c Expr,
        value: &'c Expr,
        state: State,
        span: Span,
    ) -> Values {
        let mut values = Vec::new();
        for (state, variable) in self.locate(target, state) {
            values.extend(self.then(value, state, |this, mut state, value| {
                if let Some(Variable::Place(place)) = variable {
                    state = this.check_access(state, place, target.span)?;
                }
                let value = this.at_type(value, target.ty);
                this.keep_books(|books| {
                    books.not_null(books.own_duties().of_assignment(span, target), &mut state, value)
                });
                this.store(state, variable, value, span)
            }));
        }
        values
    }

    /// `V op= E`, `V++` and the like. `V` is checked and read before `E` is evaluated.
    pub(super) fn update(
        &mut self,
        target: &'c Expr,
        (link, back): (&'c Link, &[Conversion]),
        yields_old: bool,
        state: State,
        span: Span,
    ) -> Values {
        let mut values = Vec::new();
        for (state, variable) in self.locate(target, state) {
            let Some((state, old)) = self.fetch(state, variable, target.ty, target.span) else { continue };
            for (state, computed) in self.link(link, state, old, target.ty) {
                for (state, new) in self.convert_all(back, state, computed, link.ty, span) {
                    let stored = self.store(state, variable, new, span);
                    values.extend(stored.map(|(state, new)| (state, if yields_old { old } else { new })));
                }
            }
        }
        values
    }
}
