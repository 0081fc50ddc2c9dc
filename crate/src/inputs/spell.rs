//! From a state to the values that one would type for it.

use super::InputValue;
use super::read::{self, default_value};
use super::{Inputs, number};
use crate::limits::explaining::{MAX_SPELLED_ELEMENTS, MAX_TYPED_VALUE_LEVELS};
use crate::logic::eval::{Cell, Model, Value, eval};
use crate::logic::{Epoch, Op};
use crate::sp::Execution;
use crate::types::{Constant, Ty};

/// Spells values so that an object that is met again is called by the name under which it was first met.
pub struct Speller<'a, 'c> {
    execution: &'a Execution<'c>,
    model: &'a Model,
    named: Vec<(Value, String)>,
    /// The cells that are inputs of their own, and so are not spelled inside their object.
    listed: Vec<Cell>,
}

impl Inputs {
    /// The inputs that have a value in the model. A field of null has none.
    pub fn spelled(&self, execution: &Execution<'_>, model: &Model) -> Vec<InputValue> {
        let mut model = model.clone();
        for input in &self.all {
            _ = model.complete(&execution.terms, input.term);
        }
        Speller::after_inputs(execution, self, &model).1
    }

    /// The state that the model's values stand for when they are typed in, with nothing left open.
    pub fn as_typed(&self, execution: &Execution<'_>, model: &Model) -> Option<Model> {
        read::model(execution, self, &self.spelled(execution, model)).ok()
    }
}

impl<'a, 'c> Speller<'a, 'c> {
    /// A speller that has met all the inputs, and their values.
    pub fn after_inputs(
        execution: &'a Execution<'c>,
        inputs: &Inputs,
        model: &'a Model,
    ) -> (Self, Vec<InputValue>) {
        let terms = &execution.terms;
        let cell = |term| {
            let objects: Option<Vec<Value>> =
                terms.args(term).iter().map(|&arg| eval(terms, model, arg).ok()).collect();
            Some((terms.op(term), objects?))
        };
        let listed = inputs.all.iter().filter_map(|input| cell(input.term)).collect();
        let named = Vec::from_iter(model.get(Op::This, &[]).map(|this| (this.clone(), "this".to_owned())));
        let mut speller = Speller { execution, model, named, listed };
        let mut values = Vec::new();
        for input in &inputs.all {
            if let Ok(value) = eval(terms, model, input.term) {
                let value = speller.value(&value, terms.ty(input.term), &input.name, 0);
                values.push(InputValue { name: input.name.clone(), value });
            }
        }
        (speller, values)
    }

    /// A value that stands at `name`, where the type is `ty`.
    pub fn value(&mut self, value: &Value, ty: Ty, name: &str, depth: u32) -> String {
        let program = self.execution.program;
        let object = match value {
            Value::Constant(constant) => return number::spelled(constant, ty),
            Value::Boxed(class, constant) => return self.boxed(*class, constant, ty),
            Value::Enum(id) if program.field(*id).ty == ty => return program.field(*id).name.clone(),
            Value::Enum(id) => {
                return format!(
                    "{}.{}",
                    program.display_type(program.field(*id).ty),
                    program.field(*id).name
                );
            }
            Value::Class(class) => return format!("{}.class", program.display_type(*class)),
            Value::Object(id) => &self.model.objects[id.0 as usize],
        };
        if let Some((_, first)) = self.named.iter().find(|(known, _)| known == value) {
            return first.clone();
        }
        self.named.push((value.clone(), name.to_owned()));
        let class = program.display_type(object.class);
        match &object.copy_of {
            _ if depth > MAX_TYPED_VALUE_LEVELS => "…".to_owned(),
            Some(Value::Boxed(class, constant))
                if !matches!(constant, Constant::Bool(_) | Constant::Int(-128..=127)) =>
            {
                self.boxed(*class, constant, ty)
            }
            Some(content) => format!("new {class}({})", self.value(content, object.class, "", depth + 1)),
            None if object.class.dims > 0 => self.array(value, object.class, (ty, name, depth)),
            None => self
                .list(value, object.class == ty, name, depth)
                .unwrap_or_else(|| format!("new {class}({})", self.members(value, name, depth).join(", "))),
        }
    }

    /// Where the type is wider than the box's class, the literal has to show that class.
    fn boxed(&self, class: Ty, constant: &Constant, ty: Ty) -> String {
        let held = self.execution.program.known.unboxed(class).unwrap_or(Ty::INT);
        let literal = number::spelled(constant, held);
        if class != ty && matches!(held, Ty::BYTE | Ty::SHORT | Ty::LONG) {
            return format!("new {}({literal})", self.execution.program.display_type(class));
        }
        literal
    }

    fn array(&mut self, array: &Value, class: Ty, (ty, name, depth): (Ty, &str, u32)) -> String {
        let length =
            self.model.get(Op::Length, std::slice::from_ref(array)).and_then(Value::as_int).unwrap_or(0);
        let (program, element) = (self.execution.program, class.element().unwrap_or(Ty::UNKNOWN));
        if length > MAX_SPELLED_ELEMENTS {
            let base = program.display_type(Ty { dims: 0, ..class });
            return format!("new {base}[{length}]{}", "[]".repeat(element.dims.into()));
        }
        let elements = self.elements(array, Op::Elem(Epoch::PRE), length, (element, name, depth));
        if class == ty { elements } else { format!("new {}{elements}", program.display_type(class)) }
    }

    /// A collection of which only its size and its items are known, as `{1, 2}`.
    fn list(&mut self, object: &Value, is_of_declared_class: bool, name: &str, depth: u32) -> Option<String> {
        let program = self.execution.program;
        let (mut size, mut get) = (None, None);
        for ((op, _), value) in self.cells_of(object) {
            let Op::Call(id, _) = op else { return None };
            match (program.class(program.method(*id).class).name.as_str(), program.method(*id).name.as_str())
            {
                ("Collection" | "List", "size") => size = value.as_int(),
                ("List", "get") => get = Some(*op),
                _ => return None,
            }
        }
        let size = size.filter(|&size| is_of_declared_class && size <= MAX_SPELLED_ELEMENTS)?;
        let Some(get) = get else {
            return Some(format!(
                "{{{}}}",
                (1..=size).map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
            ));
        };
        Some(self.elements(object, get, size, (Ty::class(program.known.object), name, depth)))
    }

    /// An element that the model lacks does not matter, and repeats a known one or has its default value.
    fn elements(
        &mut self,
        owner: &Value,
        read: Op,
        length: i128,
        (ty, name, depth): (Ty, &str, u32),
    ) -> String {
        let model = self.model;
        let at = |index| model.get(read, &[owner.clone(), Value::int(index)]);
        let filler = (0..length).find_map(at).filter(|_| ty.is_reference()).cloned();
        let filler = filler
            .unwrap_or_else(|| if ty == Ty::CHAR { Value::int(b'a'.into()) } else { default_value(ty) });
        let elements: Vec<String> = (0..length)
            .map(|index| self.value(at(index).unwrap_or(&filler), ty, &format!("{name}[{index}]"), depth + 1))
            .collect();
        format!("{{{}}}", elements.join(", "))
    }

    /// What the model says of an object on entry, besides the inputs.
    fn cells_of(&self, object: &Value) -> Vec<&'a (Cell, Value)> {
        let is_own = |(cell, _): &&(Cell, Value)| {
            matches!(cell.0, Op::Field(_, Epoch::PRE) | Op::Call(_, Epoch::PRE))
                && cell.1.first() == Some(object)
                && !self.listed.contains(cell)
        };
        self.model.cells().iter().filter(is_own).collect()
    }

    fn members(&mut self, object: &Value, name: &str, depth: u32) -> Vec<String> {
        let (program, mut members) = (self.execution.program, Vec::new());
        for ((op, args), value) in self.cells_of(object) {
            let (key, ty) = match *op {
                Op::Field(id, _) => (program.field(id).name.clone(), program.field(id).ty),
                Op::Call(id, _) => {
                    let args = args[1..].iter().zip(program.parameter_types(id));
                    let args: Vec<String> =
                        args.map(|(arg, ty)| self.value(arg, ty, "", depth + 1)).collect();
                    (format!("{}({})", program.method(id).name, args.join(", ")), program.method(id).returns)
                }
                _ => continue,
            };
            members.push(format!("{key} = {}", self.value(value, ty, &format!("{name}.{key}"), depth + 1)));
        }
        members
    }
}
