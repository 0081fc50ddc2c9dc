//! Reading and assigning locals, fields and elements.

use super::{Event, Flow, Machine, Place, Value};
use crate::java::ast::{Conversion, Expr, ExprKind, Link, LocalId};
use crate::java::decl::Origin;
use crate::source::Span;
use crate::types::FieldId;

/// A variable whose parts are evaluated, and not yet checked.
#[derive(Clone, Copy)]
pub(super) enum Variable {
    Local(LocalId),
    Field(Value, FieldId),
    Element(Value, i128),
}

impl<'p> Machine<'p, '_> {
    pub(super) fn locate(&mut self, target: &'p Expr) -> Flow<Variable> {
        match &target.kind {
            ExprKind::Local(local) => Ok(Variable::Local(*local)),
            ExprKind::Field { object, field } => Ok(Variable::Field(
                object.as_ref().map_or(Ok(Value::Null), |object| self.eval(object))?,
                *field,
            )),
            ExprKind::Index { array, index } => {
                Ok(Variable::Element(self.eval(array)?, self.integer(index)?))
            }
            _ => self.eval(target).and_then(|_| self.known(None)),
        }
    }

    /// What the JVM does before an access: it checks the object and the index, or initialises the class.
    pub(super) fn place(&mut self, variable: Variable, span: Span) -> Flow<Place> {
        match variable {
            Variable::Field(_, field) if self.program.field(field).is_static => {
                self.initialise(self.program.field(field).class).map(|()| Place::Static(field))
            }
            Variable::Field(object, field) => Ok(Place::Field(self.dereference(object, span)?, field)),
            Variable::Element(array, index) => {
                let object = self.dereference(array, span)?;
                if !(0..self.known(self.world.elements(array))?.len() as i128).contains(&index) {
                    return self.fail(self.program.known.array_index_out_of_bounds_exception, span);
                }
                Ok(Place::Element(object, index as usize))
            }
            Variable::Local(_) => self.known(None),
        }
    }

    pub(super) fn load(&mut self, variable: &'p Expr) -> Flow<Value> {
        self.locate(variable).and_then(|located| self.fetch(located, variable.span))
    }

    fn fetch(&mut self, variable: Variable, span: Span) -> Flow<Value> {
        let value = match variable {
            Variable::Local(local) => self.frame().get(local),
            Variable::Field(object, field) if self.program.is_model(field) => {
                self.model_field(object, field, span)?
            }
            Variable::Field(_, field) if self.has_lost_ghosts && self.program.is_ghost(field) => {
                Value::Unknown
            }
            Variable::Field(_, field) if self.program.field(field).origin == Origin::Jdk => {
                self.jdk_field(field)?
            }
            _ => self.place(variable, span).map(|place| self.world.read(place))?,
        };
        match (value, variable) {
            (Value::Unknown, Variable::Field(_, field)) => {
                self.stop(format!("the value of `{}` is not known", self.program.field(field).name))
            }
            _ => self.known(Some(value).filter(|&value| value != Value::Unknown)),
        }
    }

    pub(super) fn store(&mut self, variable: Variable, value: Value, span: Span) -> Flow<()> {
        if let Variable::Local(local) = variable {
            self.frame().set(local, value);
            return Ok(());
        }
        let place = self.place(variable, span)?;
        if let (Place::Element(array, _), Value::Object(_)) = (place, value)
            && !self.is_instance(value, self.known(self.world[array].class.element())?)?
        {
            return self.fail(self.program.known.array_store_exception, span);
        }
        self.will_write(place)?;
        self.world.write(place, value);
        Ok(())
    }

    /// Must be called before each change to the heap.
    pub(super) fn will_write(&mut self, place: Place) -> Flow<()> {
        if let Place::Element(array, _) = place {
            self.oldest_changed = self.oldest_changed.min(array);
        }
        self.may_write(place)?;
        self.tell(Event::Write(place))
    }

    /// Stops if JML is being evaluated, and the place is older than that.
    pub(super) fn may_write(&self, place: Place) -> Flow<()> {
        if self.frozen.is_some_and(|count| place.object().is_none_or(|object| (object.0 as usize) < count)) {
            return self.stop("the JML calls a method that changes the state");
        }
        Ok(())
    }

    /// `V = E`. The JVM checks `V` only after it has evaluated `E`.
    pub(super) fn assign(&mut self, target: &'p Expr, value: &'p Expr, span: Span) -> Flow<Value> {
        let (variable, value) = (self.locate(target)?, self.eval(value)?);
        self.store(variable, value, target.span)?;
        self.tell(Event::Assign { span, target, value }).map(|()| value)
    }

    /// `V op= E`, `V++` and the like. Gives the old value and the new.
    pub(super) fn update(
        &mut self,
        target: &'p Expr,
        (link, back): (&'p Link, &[Conversion]),
        span: Span,
    ) -> Flow<(Value, Value)> {
        let variable = self.locate(target)?;
        let old = self.fetch(variable, target.span)?;
        let computed = self.link(link, (old, target.ty))?;
        let new = self.convert_all(back, (computed, link.ty), span)?;
        self.store(variable, new, target.span).map(|()| (old, new))
    }
}
