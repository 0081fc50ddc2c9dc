//! From values as the user typed them to a state in which terms can be evaluated.
//!
//! ```text
//! value  = literal | constant | "null" | name of another input | "{" values "}"
//!        | "new" type "[" length "]" | "new" type "[]" "{" values "}" | "new" type "(" members ")"
//! member = field "=" value | method "(" values ")" "=" value
//! ```

use super::InputValue;
use super::number::{self, expected};
use super::{Input, Inputs, this_in};
use crate::java::Program;
use crate::java::decl::{ClassKind, FieldRole};
use crate::limits::explaining::{MAX_TYPED_ARRAY_ELEMENTS, MAX_TYPED_VALUE_LEVELS};
use crate::logic::eval::{Failure, Model, Value};
use crate::logic::{Epoch, Op};
use crate::prose::code;
use crate::sp::Execution;
use crate::types::{Constant, FieldId, Hierarchy, Ty};

pub struct Invalid {
    pub input: String,
    pub sentence: String,
}

enum Trouble {
    /// It names an input that has not been read yet.
    Early(String),
    Wrong(String),
}

type Reading<T> = Result<T, Trouble>;

/// Where a value goes.
#[derive(Clone, Copy)]
struct Slot<'n> {
    /// How later values can name it.
    name: &'n str,
    ty: Ty,
    depth: u32,
}

struct Reader<'a, 'c> {
    execution: &'a Execution<'c>,
    program: &'a Program,
    inputs: &'a Inputs,
    model: Model,
    named: Vec<(String, Value, Ty)>,
}

pub fn model(execution: &Execution<'_>, inputs: &Inputs, values: &[InputValue]) -> Result<Model, Invalid> {
    let mut reader =
        Reader { execution, program: execution.program, inputs, model: Model::default(), named: Vec::new() };
    if !execution.method.is_static && !execution.method.is_constructor {
        let this = this_in(execution, &mut reader.model);
        reader.named.push(("this".to_owned(), this, Ty::class(execution.method.class)));
    }
    let mut pending: Vec<&Input> = inputs.all.iter().collect();
    while !pending.is_empty() {
        let (mut later, mut first_wait) = (Vec::new(), None);
        for &input in &pending {
            let text =
                values.iter().find(|value| value.name == input.name).map_or("", |value| value.value.trim());
            let invalid = |sentence| Invalid { input: input.name.clone(), sentence };
            match reader.input(input, text, &later) {
                Ok(()) => {}
                Err(Trouble::Wrong(sentence)) => return Err(invalid(sentence)),
                Err(Trouble::Early(other)) => {
                    first_wait.get_or_insert(invalid(format!(
                        "{} has no value of its own to share.",
                        code(&other)
                    )));
                    later.push(input);
                }
            }
        }
        match first_wait {
            Some(invalid) if later.len() == pending.len() => return Err(invalid),
            _ => pending = later,
        }
    }
    Ok(reader.model)
}

impl Reader<'_, '_> {
    /// Reads one input. `waiting` are those before it that had to wait for a later one.
    fn input(&mut self, input: &Input, text: &str, waiting: &[&Input]) -> Reading<()> {
        let terms = &self.execution.terms;
        if let Some(owner) = waiting.iter().find(|other| terms.mentions(input.term, &[other.term])) {
            return Err(Trouble::Early(owner.name.clone()));
        }
        let objects = terms.args(input.term).iter().map(|&object| self.model.complete(terms, object));
        let objects: Result<Vec<Value>, Failure> = objects.collect();
        // A field of null, or of an object of another class, needs no value.
        let Some(objects) = objects.ok().filter(|objects| !objects.contains(&Value::NULL)) else {
            return Ok(());
        };
        let (op, ty) = (terms.op(input.term), terms.ty(input.term));
        let shared = self.model.get(op, &objects).cloned();
        let value = match &shared {
            Some(value) if text.is_empty() => value.clone(),
            None if text.is_empty() => return wrong(format!("Give a value for {}.", code(&input.name))),
            _ => {
                let known = self.named.len();
                self.value(text, Slot { name: &input.name, ty, depth: 0 })
                    .inspect_err(|_| self.named.truncate(known))?
            }
        };
        if shared.is_some_and(|shared| shared != value) {
            let name = code(&input.name);
            return wrong(format!(
                "{name} already has another value, since its object is shared. Leave it empty."
            ));
        }
        self.named.push((input.name.clone(), value.clone(), ty));
        self.model.set(op, &objects, value);
        Ok(())
    }

    fn value(&mut self, text: &str, slot: Slot<'_>) -> Reading<Value> {
        let text = text.trim();
        if slot.depth > MAX_TYPED_VALUE_LEVELS {
            return wrong(format!("Values may nest {MAX_TYPED_VALUE_LEVELS} deep at most."));
        }
        let value = if let Some(created) = text.strip_prefix("new ") {
            self.creation(created.trim(), slot)?
        } else if let Some(elements) = between(text, '{', '}') {
            self.sequence(elements, slot)?
        } else if text == "null" {
            if slot.ty.is_reference() || slot.ty == Ty::UNKNOWN {
                Value::NULL
            } else {
                return self.misfit(slot.ty);
            }
        } else if let Some(read) = number::literal_of(self.program, text).filter(|_| is_closed(text)) {
            let (value, ty) = read.map_err(Trouble::Wrong)?;
            self.constant(value, ty, slot.ty)?
        } else {
            self.name(text, slot.ty)?
        };
        let class = self.model.class_of(self.execution.context, &value);
        if class.is_some_and(|class| slot.ty != Ty::UNKNOWN && !self.fits(class, slot.ty)) {
            return self.misfit(slot.ty);
        }
        self.named.extend(class.map(|class| (slot.name.to_owned(), value.clone(), class)));
        Ok(value)
    }

    fn fits(&self, class: Ty, ty: Ty) -> bool {
        ty.is_reference() && self.program.is_instance(class, ty) != Some(false)
    }

    fn misfit<T>(&self, ty: Ty) -> Reading<T> {
        wrong(expected(self.program, ty))
    }

    /// A constant of type `own` where a `wanted` is due. Java caches only small boxes.
    fn constant(&mut self, value: Constant, own: Ty, wanted: Ty) -> Reading<Value> {
        let known = self.program.known;
        if own.is_reference() || wanted == Ty::UNKNOWN {
            return Ok(Value::Constant(value));
        }
        let held = if wanted.is_reference() { known.unboxed(wanted).unwrap_or(own) } else { wanted };
        let value = number::at_type(self.program, value, held).map_err(Trouble::Wrong)?;
        let Some(class) = known.box_of(held).map(Ty::class).filter(|_| wanted.is_reference()) else {
            return Ok(Value::Constant(value));
        };
        let is_cached = matches!(value, Constant::Bool(_) | Constant::Int(-128..=127));
        let boxed = Value::Boxed(class, value);
        Ok(if is_cached { boxed } else { self.model.new_copy(class, boxed) })
    }

    /// Another input, an enum constant, or a constant such as `Integer.MAX_VALUE`.
    fn name(&mut self, text: &str, wanted: Ty) -> Reading<Value> {
        if let Some((_, value, ty)) = self.named.iter().find(|(name, ..)| name == text).cloned() {
            return match value {
                Value::Constant(constant) if !ty.is_reference() => self.constant(constant, ty, wanted),
                _ if wanted.is_reference() => Ok(value),
                _ => self.misfit(wanted),
            };
        }
        let is_part_of = |input: &&Input| {
            text.strip_prefix(&input.name).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
        };
        if self.inputs.all.iter().any(|input| is_part_of(&input)) {
            return Err(Trouble::Early(text.to_owned()));
        }
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let Some(id) = self.static_field(unsigned, wanted) else { return self.misfit(wanted) };
        let field = self.program.field(id);
        match (field.role, field.constant.clone()) {
            (FieldRole::EnumConstant(_), _) if unsigned == text => Ok(Value::Enum(id)),
            (_, Some((value, _))) if unsigned == text => self.constant(value, field.ty, wanted),
            (_, Some((value @ (Constant::Int(_) | Constant::Real(_)), _))) => {
                let (value, ty) = number::negated(value, field.ty);
                self.constant(value, ty, wanted)
            }
            _ => self.misfit(wanted),
        }
    }

    fn static_field(&self, text: &str, wanted: Ty) -> Option<FieldId> {
        let Some((class, name)) = text.rsplit_once('.') else {
            let owners = [wanted, Ty::class(self.execution.method.class)];
            return owners.into_iter().find_map(|owner| self.program.lookup_field(owner, text));
        };
        self.program.lookup_field(self.type_named(class, wanted)?, name)
    }

    fn type_named(&self, name: &str, wanted: Ty) -> Option<Ty> {
        const PRIMITIVES: [Ty; 8] =
            [Ty::BOOLEAN, Ty::BYTE, Ty::SHORT, Ty::CHAR, Ty::INT, Ty::LONG, Ty::FLOAT, Ty::DOUBLE];
        let (known, element) = (self.program.known, name.trim_end_matches("[]"));
        let dims = u8::try_from((name.len() - element.len()) / 2).ok()?;
        let boxes = PRIMITIVES.into_iter().filter_map(|primitive| known.box_of(primitive));
        let classes = self.program.classes().iter().copied().chain(boxes).chain([known.object, known.string]);
        let types = [wanted]
            .into_iter()
            .chain(self.inputs.types.iter().copied())
            .chain(PRIMITIVES)
            .chain(classes.map(Ty::class));
        let is_called_so = |&ty: &Ty| {
            let full = self.program.display_type(ty);
            full == element || full.rsplit('.').next() == Some(element)
        };
        types.map(|ty| Ty { dims: 0, ..ty }).find(is_called_so).map(|ty| Ty { dims, ..ty })
    }

    /// What follows `new`.
    fn creation(&mut self, text: &str, slot: Slot<'_>) -> Reading<Value> {
        let brackets = text
            .char_indices()
            .find(|&(at, c)| c == '(' || c == '{' || c == '[' && !text[at..].starts_with("[]"));
        let (name, rest) = text.split_at(brackets.map_or(text.len(), |(at, _)| at));
        let name = name.split('<').next().unwrap_or(name).trim();
        let Some(ty) = self.type_named(name, slot.ty) else {
            return wrong(format!(
                "No class {} is known here. {}",
                code(name),
                expected(self.program, slot.ty)
            ));
        };
        if let Some(elements) = between(rest, '{', '}') {
            return self.sequence(elements, Slot { ty, ..slot });
        }
        if let Some((length, more)) = rest.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            let ty = self
                .type_named(&format!("{name}[]{more}"), slot.ty)
                .ok_or_else(|| Trouble::Wrong(expected(self.program, slot.ty)))?;
            return self.blank_array(length, Slot { ty, ..slot });
        }
        let is_enum = ty.as_class().is_some_and(|class| self.program.class(class).kind == ClassKind::Enum);
        let Some(members) = between(rest, '(', ')').filter(|_| ty.as_class().is_some() && !is_enum) else {
            return self.misfit(slot.ty);
        };
        if self.execution.context.is_value_type(ty) {
            let value = self.value(members, Slot { name: "", ty, depth: slot.depth + 1 })?;
            let content = self.model.content(&value).clone();
            return if value == Value::NULL { self.misfit(ty) } else { Ok(self.model.new_copy(ty, content)) };
        }
        let object = self.model.new_object(ty);
        self.named.push((slot.name.to_owned(), object.clone(), ty));
        for member in split(members, ',') {
            self.member(&object, member, Slot { ty, ..slot })?;
        }
        Ok(object)
    }

    /// `new int[5]`.
    fn blank_array(&mut self, length: &str, slot: Slot<'_>) -> Reading<Value> {
        let length = self.value(length, Slot { name: "", ty: Ty::INT, depth: slot.depth + 1 })?.as_int();
        let Some(length) = length.filter(|length| (0..=MAX_TYPED_ARRAY_ELEMENTS).contains(length)) else {
            return wrong(format!("An array may have 0 to {MAX_TYPED_ARRAY_ELEMENTS} elements here."));
        };
        let zero = default_value(slot.ty.element().unwrap_or(Ty::NULL));
        Ok(self.model.new_array(slot.ty, &vec![zero; length as usize]))
    }

    /// `{1, 2}`, for an array or a collection.
    fn sequence(&mut self, elements: &str, slot: Slot<'_>) -> Reading<Value> {
        let is_collection =
            slot.ty.as_class().is_some_and(|class| self.program.class(class).package == "java.util");
        let Some(ty) = slot.ty.element().or(is_collection.then_some(Ty::class(self.program.known.object)))
        else {
            return self.misfit(slot.ty);
        };
        let mut values = Vec::new();
        for (index, element) in split(elements, ',').into_iter().enumerate() {
            let name = format!("{}[{index}]", slot.name);
            values.push(self.value(element, Slot { name: &name, ty, depth: slot.depth + 1 })?);
        }
        if !is_collection {
            return Ok(self.model.new_array(slot.ty, &values));
        }
        let collection = self.model.new_object(slot.ty);
        for size in self.inputs.observer(self.execution, "size", 0) {
            self.model.set(
                Op::Call(size, Epoch::PRE),
                std::slice::from_ref(&collection),
                Value::int(values.len() as i128),
            );
        }
        for get in self.inputs.observer(self.execution, "get", 1) {
            for (index, value) in (0..).zip(&values) {
                self.model.set(
                    Op::Call(get, Epoch::PRE),
                    &[collection.clone(), Value::int(index)],
                    value.clone(),
                );
            }
        }
        Ok(collection)
    }

    /// `x = 1` or `get("a") = 1`, of the object in `slot`.
    fn member(&mut self, object: &Value, text: &str, slot: Slot<'_>) -> Reading<()> {
        let class = self.program.display_type(slot.ty);
        let [key, value] = split(text, '=')[..] else {
            return wrong(format!("Name each field that you set, as in `new {class}(x = 1)`."));
        };
        let (name, depth) = (format!("{}.{key}", slot.name), slot.depth + 1);
        let unknown = || Trouble::Wrong(format!("The method reads no {} of `{class}`.", code(key)));
        let Some((method, args)) = key.strip_suffix(')').and_then(|call| call.split_once('(')) else {
            let id = self.program.lookup_field(slot.ty, key).ok_or_else(unknown)?;
            let value = self.value(value, Slot { name: &name, ty: self.program.field(id).ty, depth })?;
            self.model.set(Op::Field(id, Epoch::PRE), std::slice::from_ref(object), value);
            return Ok(());
        };
        let args = split(args, ',');
        let methods: Vec<_> = self.inputs.observer(self.execution, method, args.len()).collect();
        let first = *methods.first().ok_or_else(unknown)?;
        let mut cell = vec![object.clone()];
        for (arg, ty) in args.into_iter().zip(self.program.parameter_types(first)) {
            cell.push(self.value(arg, Slot { name: "", ty, depth })?);
        }
        let value = self.value(value, Slot { name: &name, ty: self.program.method(first).returns, depth })?;
        methods.into_iter().for_each(|id| self.model.set(Op::Call(id, Epoch::PRE), &cell, value.clone()));
        Ok(())
    }
}

fn wrong<T>(sentence: String) -> Reading<T> {
    Err(Trouble::Wrong(sentence))
}

/// What a field or an element holds before it is assigned.
pub fn default_value(ty: Ty) -> Value {
    match ty {
        Ty::BOOLEAN => Value::boolean(false),
        _ if ty.is_integral() => Value::int(0),
        _ if ty.is_floating() => Value::real(0.0),
        _ => Value::NULL,
    }
}

fn between(text: &str, open: char, close: char) -> Option<&str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// The characters that stand outside quotes, each with its offset. A closing quote is one of them.
fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quote, mut is_escaped) = (None, false);
    text.char_indices().filter(move |&(_, c)| {
        match quote {
            Some(_) if is_escaped || c == '\\' => is_escaped = !is_escaped,
            Some(open) if c == open => quote = None,
            None if c == '"' || c == '\'' => quote = Some(c),
            _ => {}
        }
        quote.is_none()
    })
}

/// Whether a quote at the start of the text is closed at its end, and not before.
fn is_closed(text: &str) -> bool {
    !text.starts_with(['"', '\'']) || unquoted(text).next().is_some_and(|(at, _)| at + 1 == text.len())
}

/// Splits at each separator outside quotes and brackets. As in Java, a last separator may stand alone.
fn split(text: &str, separator: char) -> Vec<&str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, c) in unquoted(text) {
        depth += i32::from("({[".contains(c)) - i32::from(")}]".contains(c));
        if c == separator && depth == 0 {
            parts.push(text[start..at].trim());
            start = at + 1;
        }
    }
    parts.extend(Some(text[start..].trim()).filter(|last| !last.is_empty()));
    parts
}
