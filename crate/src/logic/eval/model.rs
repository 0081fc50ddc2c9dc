//! Values, and states in which terms have values.

use rustc_hash::FxHashMap;

use crate::logic::{Epoch, Op, World};
use crate::types::{Constant, FieldId, Text, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ObjectId(pub u32);

/// What a term evaluates to. Two references are the same object when they are equal values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    /// A primitive, null, or an interned string.
    Constant(Constant),
    /// A cached box of this class.
    Boxed(Ty, Constant),
    Enum(FieldId),
    /// A class literal.
    Class(Ty),
    Object(ObjectId),
}

impl Value {
    pub const NULL: Value = Value::Constant(Constant::Null);

    pub fn boolean(value: bool) -> Value {
        Value::Constant(Constant::Bool(value))
    }

    pub fn int(value: i128) -> Value {
        Value::Constant(Constant::Int(value))
    }

    pub fn real(value: f64) -> Value {
        Value::Constant(Constant::real(value))
    }

    pub fn text(value: &str) -> Value {
        Value::Constant(Constant::Text(value.encode_utf16().collect()))
    }

    pub fn as_constant(&self) -> Option<&Constant> {
        match self {
            Value::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    pub fn as_bool(&self) -> Option<bool> {
        match self {
            Value::Constant(Constant::Bool(value)) => Some(*value),
            _ => None,
        }
    }

    pub fn as_int(&self) -> Option<i128> {
        match self {
            Value::Constant(Constant::Int(value)) => Some(*value),
            _ => None,
        }
    }

    pub fn as_text(&self) -> Option<&Text> {
        match self {
            Value::Constant(Constant::Text(text)) => Some(text),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Object {
    /// An interface or an abstract class stands for some class that adds nothing to it.
    pub class: Ty,
    /// For a string or a box that is an object of its own: the value that it equals.
    pub copy_of: Option<Value>,
    /// Whether `\fresh` holds of it.
    pub is_fresh: bool,
}

/// Something that a state gives a value to: a leaf such as `(Param(0), [])`, or a read such as
/// `(Field(f, epoch), [object])`, `(Elem(epoch), [array, index])` or `(Length, [array])`.
pub type Cell = (Op, Vec<Value>);

/// A state, as far as it is known. Each epoch has cells of its own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Model {
    pub objects: Vec<Object>,
    cells: Vec<(Cell, Value)>,
    positions: FxHashMap<Cell, usize>,
}

impl Model {
    pub fn get(&self, op: Op, args: &[Value]) -> Option<&Value> {
        self.positions.get(&(op, args.to_vec())).map(|&at| &self.cells[at].1)
    }

    pub fn set(&mut self, op: Op, args: &[Value], value: Value) {
        let cell = (op, args.to_vec());
        let at = *self.positions.entry(cell.clone()).or_insert(self.cells.len());
        match self.cells.get_mut(at) {
            Some(known) => known.1 = value,
            None => self.cells.push((cell, value)),
        }
    }

    /// Every cell that has a value, in the order in which they got one.
    pub fn cells(&self) -> &[(Cell, Value)] {
        &self.cells
    }

    pub fn new_object(&mut self, class: Ty) -> Value {
        self.add(Object { class, copy_of: None, is_fresh: false })
    }

    /// A string or a box that equals `value` but is another object.
    pub fn new_copy(&mut self, class: Ty, value: Value) -> Value {
        self.add(Object { class, copy_of: Some(value), is_fresh: false })
    }

    /// An array of type `class` that has these elements on entry.
    pub fn new_array(&mut self, class: Ty, elements: &[Value]) -> Value {
        let array = self.new_object(class);
        self.set(Op::Length, std::slice::from_ref(&array), Value::int(elements.len() as i128));
        for (index, element) in (0..).zip(elements) {
            self.set(Op::Elem(Epoch::PRE), &[array.clone(), Value::int(index)], element.clone());
        }
        array
    }

    fn add(&mut self, object: Object) -> Value {
        self.objects.push(object);
        Value::Object(ObjectId(self.objects.len() as u32 - 1))
    }

    /// The simplest value of a type: zero, null, or else a new object.
    pub fn plain_value(&mut self, world: &dyn World, ty: Ty, nullable: bool) -> Value {
        match ty {
            Ty::BOOLEAN => Value::boolean(false),
            Ty::CHAR => Value::int(b'a'.into()),
            _ if ty.is_integral() => Value::int(0),
            _ if ty.is_floating() => Value::real(0.0),
            _ if nullable => Value::NULL,
            _ if ty == world.types().string() => Value::text(""),
            _ if ty.dims > 0 => self.new_array(ty, &[]),
            _ => match world.enum_constants(ty).as_deref() {
                Some(&[first, ..]) => Value::Enum(first),
                _ => self.new_object(ty),
            },
        }
    }

    pub fn object(&self, value: &Value) -> Option<&Object> {
        match value {
            Value::Object(id) => self.objects.get(id.0 as usize),
            _ => None,
        }
    }

    /// A string or a box without its identity. Any other value is its own content.
    pub fn content<'m>(&'m self, value: &'m Value) -> &'m Value {
        self.object(value).and_then(|object| object.copy_of.as_ref()).unwrap_or(value)
    }

    /// The class of a reference that is not null.
    pub fn class_of(&self, world: &dyn World, value: &Value) -> Option<Ty> {
        match value {
            Value::Constant(Constant::Text(_)) => Some(world.types().string()),
            Value::Boxed(class, _) => Some(*class),
            Value::Enum(constant) => Some(world.field(*constant).ty),
            _ => self.object(value).map(|object| object.class),
        }
    }
}
