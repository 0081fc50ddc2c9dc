//! JML's statements. The value that `set` gives a ghost variable is followed only when JML is checked.
//!
//! A JVM does not run a `set`, so it neither throws nor branches. Where its target may not exist, as when
//! an object may be null, no frame could name it, and anything may be written.

use crate::java::JmlStatement;
use crate::java::ast::{Conversion, Expr, ExprKind};
use crate::logic::{Effort, Term};
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::spec::Place;
use crate::types::Ty;

impl<'c> Executor<'c> {
    /// The JML statement, if the empty block at `span` stands for one.
    pub(super) fn jml_statement(&mut self, mut state: State, span: Span) -> State {
        match self.env.program.jml_statement(self.env.id, span) {
            Some(JmlStatement::Set { target, value }) => {
                let count = self.ledger.as_ref().and_then(|ledger| ledger.count);
                let value = value.as_ref().filter(|_| self.env.context.is_checking);
                let value = value.map(|value| self.reasoner().in_body(&state, value, count));
                match target.kind {
                    ExprKind::Local(local) if self.env.context.is_checking => {
                        let value = value.unwrap_or_else(|| self.terms.hidden(target.ty, true));
                        self.assign_local(&mut state, local, value, span);
                    }
                    ExprKind::Local(_) => {}
                    _ => self.set_ghost(Some(target), value, &mut state, span),
                }
            }
            Some(JmlStatement::UnknownSet) => {
                if self.env.context.is_checking {
                    for local in self.env.program.ghost_locals_set(self.env.id, span) {
                        let value = self.terms.hidden(self.env.method.locals[local.0 as usize].ty, true);
                        self.assign_local(&mut state, local, value, span);
                    }
                }
                self.set_ghost(None, None, &mut state, span);
            }
            Some(claim) => _ = self.keep_books(|books| books.claim(claim, &mut state, span)),
            None => {}
        }
        state
    }

    /// Gives the ghost fields of a new object their first values. Only a constant is followed.
    pub(in crate::sp) fn initialise_ghosts(&mut self, state: &mut State) {
        let (program, class) = (self.env.program, self.env.method.class);
        let is_own = |&field: &_| self.env.context.is_checking && program.field(field).class == class;
        for field in program.ghost_fields(class).filter(is_own).collect::<Vec<_>>() {
            let value = match program.stated_value(Ty::class(class), field) {
                Some((_, Expr { kind: ExprKind::Constant(value, _), ty, .. })) => {
                    self.terms.constant(value.clone(), *ty)
                }
                None if program.field(field).ty != Ty::UNKNOWN => {
                    self.terms.default_value(program.field(field).ty)
                }
                _ => continue,
            };
            self.write(state, Place::Field(Some(self.env.this), field), value);
        }
    }

    fn set_ghost(&mut self, target: Option<&'c Expr>, value: Option<Term>, state: &mut State, span: Span) {
        let why = match target {
            Some(_) => "the value that `set` gives a ghost variable is not followed",
            None => "what this JML statement writes is not known",
        };
        let place = target.and_then(|target| self.ghost_place(target, state));
        if value.is_none() || matches!(place, None | Some(Place::Elements(_))) {
            self.blame(ReasonKind::Unmodelled, span, |_| why.to_owned());
        }
        match place {
            Some(place @ (Place::Field(..) | Place::Elem { .. })) => {
                let value = value.unwrap_or_else(|| self.unknown_at(place));
                self.assign_place(state, place, value, span);
            }
            Some(elements) => self.forget_place(state, elements),
            None => self.forget(state, None),
        }
    }

    /// A place that exists and holds the variable. That is the whole array if the index may be out of bounds.
    fn ghost_place(&mut self, variable: &'c Expr, state: &State) -> Option<Place> {
        match &variable.kind {
            ExprKind::Field { field, .. } if self.env.program.field(*field).is_static => {
                Some(Place::Field(None, *field))
            }
            ExprKind::Field { object: Some(object), field } => {
                Some(Place::Field(Some(self.ghost_object(object, state)?), *field))
            }
            ExprKind::Index { array, index } => {
                let array = self.ghost_object(array, state)?;
                let index = self.ghost_operand(index, state).filter(|&index| {
                    let exists = self.terms.in_bounds(array, index);
                    self.reasoner().proves(state, exists, Effort::Full)
                });
                Some(index.map_or(Place::Elements(array), |index| Place::Elem { array, index }))
            }
            _ => None,
        }
    }

    fn ghost_object(&mut self, object: &'c Expr, state: &State) -> Option<Term> {
        let object = self.ghost_operand(object, state)?;
        let exists = self.terms.ne(object, Term::NULL);
        self.reasoner().proves(state, exists, Effort::Full).then_some(object)
    }

    /// The value of a variable or a constant.
    fn ghost_operand(&mut self, operand: &'c Expr, state: &State) -> Option<Term> {
        match &operand.kind {
            ExprKind::This => Some(self.env.this),
            ExprKind::Outer(outer) => Some(self.outer(self.env.this, self.env.method.class, *outer)),
            ExprKind::Local(local) => Some(self.local(state, *local)),
            ExprKind::Constant(value, spelling) => {
                Some(self.terms.constant_spelled(value.clone(), spelling.clone(), operand.ty))
            }
            ExprKind::Convert(Conversion::Erasure(ty), inner) => {
                let value = self.ghost_operand(inner, state)?;
                Some(self.terms.cast(value, *ty, true))
            }
            _ => {
                let place =
                    self.ghost_place(operand, state).filter(|place| !matches!(place, Place::Elements(_)));
                Some(self.load_place(state, place?))
            }
        }
    }
}
