//! The values that terms have in a symbolic state, once the inputs are known.

use super::spell::Speller;
use super::{Inputs, number};
use crate::java::decl::Origin;
use crate::limits::explaining::{MAX_SHOWN_PARTS_PER_VALUE, MAX_SHOWN_VALUE_LEVELS};
use crate::logic::eval::{Failure, Model, Value, eval};
use crate::logic::{Epoch, Has, Op, Term};
use crate::sp::{Execution, State};
use crate::spec::Place;
use crate::types::{Constant, Ty};

pub struct Observer<'a, 'c> {
    pub execution: &'a mut Execution<'c>,
    inputs: &'a Inputs,
    model: Model,
    /// Whether what the model leaves open may be chosen freely, as it may in a counter-example.
    may_choose: bool,
}

impl<'a, 'c> Observer<'a, 'c> {
    /// What the inputs do not determine stays unknown.
    pub fn of_inputs(execution: &'a mut Execution<'c>, inputs: &'a Inputs, model: Model) -> Self {
        Observer { execution, inputs, model, may_choose: false }
    }

    /// Any value will do for what the solver's model leaves open.
    pub fn of_solution(execution: &'a mut Execution<'c>, inputs: &'a Inputs, model: Model) -> Self {
        Observer { execution, inputs, model, may_choose: true }
    }

    /// A field that the user left out of an object gets a default value. Anything else that is missing stays
    /// unknown.
    pub fn value(&mut self, term: Term) -> Result<Value, Failure> {
        let (before, terms) = (self.model.cells().len(), &self.execution.terms);
        if let Err(Failure::Unknown) = eval(terms, &self.model, term) {
            let mut completed = self.model.clone();
            _ = completed.complete(terms, term);
            let is_plain = |op: Op| {
                matches!(
                    op,
                    Op::Field(_, Epoch::PRE) | Op::Static(_, Epoch::PRE) | Op::Outer { .. } | Op::Length
                )
            };
            if self.may_choose || completed.cells()[before..].iter().all(|((op, _), _)| is_plain(*op)) {
                self.model = completed;
            }
        }
        eval(terms, &self.model, term)
    }

    /// Whether all the conditions hold. One that is false settles it, even after one that is unknown.
    pub fn all_hold(&mut self, conditions: &[Term]) -> Option<bool> {
        let mut answer = Some(true);
        for &condition in conditions {
            match self.value(condition).map(|value| value.as_bool()) {
                Ok(Some(true)) => {}
                Ok(Some(false)) | Err(Failure::Undefined) => return Some(false),
                _ => answer = None,
            }
        }
        answer
    }

    /// A value as it is in `state`: an array with the elements that it has there.
    pub fn show(&mut self, state: &State, term: Term) -> Option<String> {
        self.show_within(state, term, MAX_SHOWN_VALUE_LEVELS)
    }

    fn show_within(&mut self, state: &State, term: Term, depth: u32) -> Option<String> {
        let ty = self.execution.terms.ty(term);
        let term = self.chosen(self.execution.terms.plain(term))?;
        let own = self.execution.terms.ty(term);
        let is_new = matches!(self.execution.terms.op(term), Op::Fresh { .. });
        if is_new && own.dims == 0 {
            return Some(self.new_object(state, term, depth));
        }
        if !is_new {
            let value = self.value(term).ok()?;
            if own.dims == 0 || value == Value::NULL {
                return Some(self.spelled(&value, if ty.is_reference() { own } else { ty }));
            }
        }
        let length = self.execution.terms.length(term);
        let length = self.value(length).ok()?.as_int()?;
        let mut elements = Vec::new();
        for index in 0..length.min(MAX_SHOWN_PARTS_PER_VALUE as i128) {
            let index = self.execution.terms.int(index);
            let element = self.execution.read(state, Place::Elem { array: term, index });
            elements.push(self.element(state, element, own, depth)?);
        }
        elements.extend((length > MAX_SHOWN_PARTS_PER_VALUE as i128).then(|| "…".to_owned()));
        Some(format!("{{{}}}", elements.join(", ")))
    }

    fn element(&mut self, state: &State, element: Term, array: Ty, depth: u32) -> Option<String> {
        match array.element() {
            Some(ty) if !ty.is_reference() => self.primitive(element, ty),
            _ => depth
                .checked_sub(1)
                .map_or(Some("…".to_owned()), |depth| self.show_within(state, element, depth)),
        }
    }

    /// A term of type `int` may be the value of a `char`, so the type is that of its variable.
    pub fn primitive(&mut self, term: Term, ty: Ty) -> Option<String> {
        self.value(term).ok()?.as_constant().map(|constant| number::spelled(constant, ty))
    }

    /// The value of a variable whose declared type is `ty`.
    pub fn show_as(&mut self, state: &State, term: Term, ty: Ty) -> Option<String> {
        if ty.is_reference() { self.show(state, term) } else { self.primitive(term, ty) }
    }

    /// The arm of a conditional that is taken, where some arm is a new object.
    pub fn chosen(&mut self, mut term: Term) -> Option<Term> {
        while self.execution.terms.has(term, Has::FRESH) && self.execution.terms.ty(term).is_reference() {
            term = self.execution.terms.uncast(term);
            let (Op::Ite, &[condition, then, otherwise]) =
                (self.execution.terms.op(term), self.execution.terms.args(term))
            else {
                break;
            };
            term = if self.all_hold(&[condition])? { then } else { otherwise };
        }
        Some(term)
    }

    fn new_object(&mut self, state: &State, object: Term, depth: u32) -> String {
        let (program, ty) = (self.execution.program, self.execution.terms.ty(object));
        let fields = ty
            .as_class()
            .filter(|_| depth > 0)
            .map(|class| program.instance_fields(class))
            .unwrap_or_default();
        let mut members = Vec::new();
        for id in fields
            .into_iter()
            .filter(|&id| program.field(id).origin != Origin::Jdk)
            .take(MAX_SHOWN_PARTS_PER_VALUE)
        {
            let (field, value) =
                (program.field(id), self.execution.read(state, Place::Field(Some(object), id)));
            let shown = if field.ty.is_reference() {
                self.show_within(state, value, depth - 1)
            } else {
                self.primitive(value, field.ty)
            };
            members.extend(shown.map(|shown| format!("{} = {shown}", field.name)));
        }
        format!("new {}({})", program.display_type(ty), members.join(", "))
    }

    /// An object that is an input goes by that input's name.
    fn spelled(&self, value: &Value, ty: Ty) -> String {
        match self.model.content(value) {
            Value::Constant(text @ Constant::Text(_)) => number::spelled(text, ty),
            content => {
                Speller::after_inputs(self.execution, self.inputs, &self.model).0.value(content, ty, "", 0)
            }
        }
    }
}
