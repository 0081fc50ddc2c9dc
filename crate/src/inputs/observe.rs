//! The values that terms about the inputs have in a concrete state.

use super::{Inputs, Path};
use crate::interpreter::{Data, Machine, Start, Value};
use crate::limits::running::MAX_STEPS_PER_SEARCH_RUN;
use crate::logic::eval::{Cell, Failure, Model, Value as Modelled};
use crate::logic::{Epoch, Has, Op, Term, Terms};

/// Builds the logic's model of a state, cell by cell as terms need them.
pub(crate) struct Observer<'a, 'c> {
    inputs: &'a Inputs<'c>,
    start: &'a Start,
    /// Runs the pure methods that terms call.
    machine: Machine<'c, 'a>,
    model: Model,
    /// What each object so far is in the model.
    twins: Vec<(Value, Modelled)>,
}

impl<'a, 'c> Observer<'a, 'c> {
    pub(crate) fn new(inputs: &'a Inputs<'c>, start: &'a Start) -> Self {
        let machine = Machine::new(inputs.program, start.world.clone(), MAX_STEPS_PER_SEARCH_RUN);
        Observer { inputs, start, machine, model: Model::default(), twins: Vec::new() }
    }

    /// Whether all the conditions hold. One that is false settles it, even after one that is unknown.
    pub(crate) fn all_hold(&mut self, terms: &Terms<'_>, conditions: &[Term]) -> Option<bool> {
        let mut answer = Some(true);
        for &condition in conditions {
            let mut model = std::mem::take(&mut self.model);
            let value = model.complete_by(terms, condition, &mut |model, gap| self.cell(model, &gap.cell));
            self.model = model;
            match value.map(|value| value.as_bool()) {
                Ok(Some(true)) => {}
                Ok(Some(false)) => return Some(false),
                // A call counts as ill defined wherever its contract lets it throw, though this one may return.
                Err(Failure::Undefined) if !terms.has(condition, Has::CALL) => return Some(false),
                _ => answer = None,
            }
        }
        answer
    }

    fn cell(&mut self, model: &mut Model, (op, args): &Cell) -> Option<Modelled> {
        let args: Vec<Value> = args.iter().map(|arg| self.concrete(arg)).collect::<Option<_>>()?;
        let value = match *op {
            Op::Param(index) => self.start.args[index as usize],
            Op::This => self.start.this,
            Op::Outer { outer, .. } => self.inputs.value_at(self.start, &Path::Outer(outer))?,
            Op::Field(field, Epoch::PRE) => self.machine.world[args[0].object()?].get(field),
            Op::Static(field, Epoch::PRE) => self.machine.static_value(field).ok()?,
            Op::Call(method, Epoch::PRE) if self.inputs.program.method(method).is_static => {
                self.machine.invoke(method, Value::Null, &args, false).ok()?
            }
            Op::Call(method, Epoch::PRE) => self.machine.invoke(method, args[0], &args[1..], true).ok()?,
            _ => return None,
        };
        self.modelled(model, value)
    }

    fn concrete(&mut self, value: &Modelled) -> Option<Value> {
        let (program, world) = (self.inputs.program, &mut self.machine.world);
        match value {
            Modelled::Constant(constant) => Some(world.literal(program, constant)),
            Modelled::Boxed(class, constant) => Some(world.boxed(class.as_class()?, Value::of(constant))),
            Modelled::Enum(field) => self.machine.static_value(*field).ok(),
            _ => self.twins.iter().find(|(_, twin)| twin == value).map(|&(own, _)| own),
        }
    }

    fn modelled(&mut self, model: &mut Model, value: Value) -> Option<Modelled> {
        let Value::Object(id) = value else { return value.constant().map(Modelled::Constant) };
        if let Some((_, twin)) = self.twins.iter().find(|(own, _)| *own == value) {
            return Some(twin.clone());
        }
        let (world, class) = (&self.machine.world, self.machine.world[id].class);
        let twin = match (&world[id].data, world.content(value)) {
            (&Data::Constant(field), _) => Modelled::Enum(field),
            (&Data::Class(class), _) => Modelled::Class(class),
            (data, Some(content)) => {
                let content = if let Data::Boxed(_) = data {
                    Modelled::Boxed(class, content)
                } else {
                    Modelled::Constant(content)
                };
                if world.is_interned(id) { content } else { model.new_copy(class, content) }
            }
            _ => model.new_object(class),
        };
        self.twins.push((value, twin.clone()));
        if let Some(elements) = world.elements(value).map(<[Value]>::to_vec) {
            model.set(Op::Length, std::slice::from_ref(&twin), Modelled::int(elements.len() as i128));
            for (index, element) in (0..).zip(elements) {
                let element = self.modelled(model, element)?;
                model.set(Op::Elem(Epoch::PRE), &[twin.clone(), Modelled::int(index)], element);
            }
        }
        Some(twin)
    }
}
