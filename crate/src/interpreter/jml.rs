//! JML on real states. An expression that is not well defined throws, as the same Java would.

use std::mem::swap;

use super::variables::Variable;
use super::{Abrupt, Event, Flow, Frame, Machine, Place, Start, Value};
use crate::java::JmlStatement;
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, SpecExpr};
use crate::source::Span;
use crate::types::{FieldId, MethodId, Ty};

impl<'p> Machine<'p, '_> {
    /// The value of a JML expression, with the variables of the innermost frame. It changes no object.
    pub(crate) fn evaluate(&mut self, expr: &'p Expr) -> Flow<Value> {
        self.frozen_for(|this| this.eval(expr))
    }

    /// As `evaluate`, with the variables of `frame`.
    pub(crate) fn evaluate_in(&mut self, frame: &mut Frame, expr: &'p Expr) -> Flow<Value> {
        self.within(frame, |this| this.evaluate(expr))
    }

    /// The place that a field or an element in JML stands for. None for a local.
    pub(crate) fn place_of(&mut self, variable: &'p Expr) -> Flow<Option<Place>> {
        self.frozen_for(|this| match this.locate(variable)? {
            Variable::Local(_) => Ok(None),
            located => this.place(located, variable.span).map(Some),
        })
    }

    pub(super) fn frozen_for<T>(&mut self, run: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.frozen.replace(self.world.count());
        let result = self.unwatched(run);
        self.frozen = outer;
        result
    }

    pub(super) fn special(&mut self, special: &'p SpecExpr, ty: Ty) -> Flow<Value> {
        let value = match special {
            SpecExpr::Result => self.frame().result,
            SpecExpr::Count => self.frame().count,
            SpecExpr::Old(inner) => self.old(inner)?,
            SpecExpr::Fresh(object) => {
                let (value, entry) = (self.eval(object)?, self.frame().entry.clone());
                // It is up to the JVM whether a string or a box is new.
                let entry = self
                    .known(entry.filter(|_| value == Value::Null || self.world.content(value).is_none()))?;
                let is_made = self.program.method(self.frame().method).is_constructor && value == entry.this;
                Value::Bool(is_made || value.object().is_some_and(|object| !entry.world.has(object)))
            }
            SpecExpr::Quantified { quantifier, variable, range, body } => {
                self.quantified(*quantifier, *variable, (range, body), ty)?
            }
            SpecExpr::Let { variable, value, body } => {
                let value = self.eval(value)?;
                self.frame().set(*variable, value);
                self.eval(body)?
            }
            SpecExpr::HasClass(object, class) => {
                let object = self.object(object, object.span)?;
                Value::Bool(self.world[object].class == *class)
            }
            SpecExpr::Storable { array, value } => {
                let (array, value) = (self.object(array, array.span)?, self.eval(value)?);
                Value::Bool(
                    value == Value::Null
                        || self.is_instance(value, self.known(self.world[array].class.element())?)?,
                )
            }
        };
        self.known(Some(value).filter(|&value| value != Value::Unknown))
    }

    /// For a moment, the objects that existed on entry and the parameters get back what they held then.
    fn old(&mut self, inner: &'p Expr) -> Flow<Value> {
        let entry = self.frame().entry.clone();
        let mut other = Start::clone(&*self.known(entry)?);
        let mut exchange = |this: &mut Self| {
            this.world
                .objects
                .iter_mut()
                .zip(&mut other.world.objects)
                .for_each(|(now, then)| swap(now, then));
            for (field, then) in &mut other.world.statics {
                this.world.statics.get_mut(field).into_iter().for_each(|now| swap(now, then));
            }
            this.frame().locals.iter_mut().zip(&mut other.args).for_each(|(now, then)| swap(now, then));
        };
        exchange(self);
        let value = self.eval(inner);
        exchange(self);
        value
    }

    pub(super) fn model_field(&mut self, object: Value, field: FieldId, span: Span) -> Flow<Value> {
        let declared = self.program.field(field);
        let class = if declared.is_static {
            Ty::class(declared.class)
        } else {
            self.dereference(object, span).map(|object| self.world[object].class)?
        };
        let Some((holder, value)) = self.program.stated_value(class, field) else {
            return self.stop(format!("the model field `{}` has no `represents`", declared.name));
        };
        self.within(&mut Frame::new(holder, object, &[]), |this| this.eval(value))
    }

    /// What a ghost field starts with. An initialiser is followed only if it is a constant.
    pub(super) fn first_ghost_value(&mut self, field: FieldId) -> Value {
        let declared = self.program.field(field);
        match self.program.stated_value(Ty::class(declared.class), field) {
            Some((_, Expr { kind: ExprKind::Constant(constant, _), .. })) => {
                self.world.literal(self.program, constant)
            }
            Some(_) => Value::Unknown,
            None => Value::zero(declared.ty),
        }
    }

    /// `\invariant_for(subject)`, by the subject's static type.
    pub(super) fn invariant_for(&mut self, subject: &'p Expr) -> Flow<Value> {
        let object = Value::Object(self.object(subject, subject.span)?);
        for invariant in self.program.invariants(subject.ty, false) {
            let mut frame = Frame::new(invariant.holder, object, &[]);
            if !self.within(&mut frame, |this| this.truth(&invariant.clause.expr))? {
                return Ok(Value::Bool(false));
            }
        }
        Ok(Value::Bool(true))
    }

    /// A model method without a body gives the `e` of an `ensures \result == e` that applies.
    pub(super) fn model_result(&mut self, method: MethodId, receiver: Value, args: &[Value]) -> Flow<Value> {
        let declared = self.program.method(method);
        for case in declared.contract.cases.iter().filter(|case| case.olds.is_empty()) {
            let Some(value) = case.ensures.iter().find_map(|clause| stated_result(&clause.expr)) else {
                continue;
            };
            let result = self.within(&mut Frame::new(method, receiver, args), |this| {
                for clause in &case.requires {
                    if !this.truth(&clause.expr)? {
                        return Ok(None);
                    }
                }
                this.eval(value).map(Some)
            });
            match result? {
                Some(Value::Int(number)) if declared.returns.wrap(number) != number => break,
                Some(result) => return Ok(result),
                None => {}
            }
        }
        self.lacks(method)
    }

    /// The JML statement, if the empty block at `span` stands for one.
    pub(super) fn jml_statement(&mut self, span: Span) -> Flow<()> {
        let (program, method) = (self.program, self.frame().method);
        let Some(statement) = program.jml_statement(method, span) else { return Ok(()) };
        self.tell(Event::Step(span))?;
        match statement {
            JmlStatement::Set { target, value } => self.set(target, value.as_ref()),
            JmlStatement::UnknownSet => {
                self.has_lost_ghosts = true;
                for local in program.ghost_locals_set(method, span) {
                    self.frame().set(local, Value::Unknown);
                }
                Ok(())
            }
            _ => self.tell(Event::Claim { span, statement }),
        }
    }

    /// A JVM does not run a `set`, so one that fails only leaves something unknown.
    fn set(&mut self, target: &'p Expr, value: Option<&'p Expr>) -> Flow<()> {
        let value = value.and_then(|value| self.evaluate(value).ok()).unwrap_or(Value::Unknown);
        let stored = self.frozen_for(|this| this.locate(target));
        match stored.and_then(|variable| self.store(variable, value, target.span)) {
            Err(Abrupt::Stop(_)) if self.frozen.is_some() => return self.known(None),
            stored => self.has_lost_ghosts |= stored.is_err(),
        }
        Ok(())
    }
}

/// The `e` of `\result == e` or `\result <==> e`, where `e` is of the result's kind of type.
fn stated_result(clause: &Expr) -> Option<&Expr> {
    let ExprKind::Chain { first, links } = &clause.kind else { return None };
    let keeps_value = |step: &Conversion| matches!(step, Conversion::Numeric(to) if to.is_integral());
    let first = match &first.kind {
        ExprKind::Convert(Conversion::Numeric(Ty::BIG), widened) if widened.ty.is_integral() => widened,
        _ => first,
    };
    let is_result = matches!(&first.kind, ExprKind::Spec(special) if matches!(**special, SpecExpr::Result));
    match &links[..] {
        [link] if is_result && link.op == BinaryOp::Eq && link.convert.iter().all(keeps_value) => {
            Some(&link.right)
        }
        _ => None,
    }
}
