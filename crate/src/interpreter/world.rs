//! Values, objects, and the state of a whole run.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::library::Native;
use crate::java::Program;
use crate::types::{ClassId, Constant, FieldId, MethodId, Text, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ObjectId(pub u32);

/// Two references are the same object when they are equal values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    #[default]
    Null,
    Bool(bool),
    /// A value of any integer type, or a `char`.
    Int(i128),
    /// As in `Constant::Real`.
    Real(u64),
    Object(ObjectId),
    /// What a variable holds if it has no value, or one that could not be worked out. Reading it stops the run.
    Unknown,
}

impl Value {
    /// What a field or an element holds before it is assigned.
    pub(crate) fn zero(ty: Ty) -> Value {
        match ty {
            Ty::BOOLEAN => Value::Bool(false),
            Ty::UNKNOWN => Value::Unknown,
            _ if ty.is_integral() => Value::Int(0),
            _ if ty.is_floating() => Value::Real(0),
            _ => Value::Null,
        }
    }

    /// Unknown for a string, which is an object.
    pub(crate) fn of(constant: &Constant) -> Value {
        match *constant {
            Constant::Null => Value::Null,
            Constant::Bool(truth) => Value::Bool(truth),
            Constant::Int(number) => Value::Int(number),
            Constant::Real(bits) => Value::Real(bits),
            Constant::Text(_) => Value::Unknown,
        }
    }

    /// None for an object.
    pub(crate) fn constant(self) -> Option<Constant> {
        Some(match self {
            Value::Null => Constant::Null,
            Value::Bool(truth) => Constant::Bool(truth),
            Value::Int(number) => Constant::Int(number),
            Value::Real(bits) => Constant::Real(bits),
            Value::Object(_) | Value::Unknown => return None,
        })
    }

    pub(crate) fn object(self) -> Option<ObjectId> {
        if let Value::Object(id) = self { Some(id) } else { None }
    }

    pub(crate) fn int(self) -> Option<i128> {
        if let Value::Int(number) = self { Some(number) } else { None }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Object {
    /// An interface or an abstract class stands for some class that adds nothing to it.
    pub class: Ty,
    /// A field that is not here has no known value.
    pub fields: Vec<(FieldId, Value)>,
    /// The object around that of an inner class.
    pub outer: Value,
    pub data: Data,
}

/// What an object holds besides its fields.
#[derive(Clone, Debug)]
pub(crate) enum Data {
    None,
    Elements(Vec<Value>),
    /// `is_shared` if it is up to the JDK whether an equal string is the same object.
    Text {
        units: Text,
        is_shared: bool,
    },
    Boxed(Value),
    /// The constant of an enum.
    Constant(FieldId),
    /// A class literal.
    Class(Ty),
    /// The state of one of the JDK's other objects.
    Native(Native),
}

impl Object {
    pub(crate) fn new(class: Ty, data: Data) -> Object {
        Object { class, fields: Vec::new(), outer: Value::Null, data }
    }

    /// An exception that the JVM or the JDK makes. Its message is not known.
    pub(super) fn exception(class: ClassId) -> Object {
        Object::new(Ty::class(class), Data::Native(Native::unknown_exception()))
    }

    pub(crate) fn get(&self, field: FieldId) -> Value {
        self.fields.iter().find(|(own, _)| *own == field).map_or(Value::Unknown, |&(_, value)| value)
    }

    pub(crate) fn set(&mut self, field: FieldId, value: Value) {
        match self.fields.iter_mut().find(|(own, _)| *own == field) {
            Some(slot) => slot.1 = value,
            None => self.fields.push((field, value)),
        }
    }
}

/// A part of the heap that can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    Field(ObjectId, FieldId),
    Static(FieldId),
    Element(ObjectId, usize),
    /// What one of the JDK's objects holds, such as the items of a list.
    Contents(ObjectId),
}

impl Place {
    pub(crate) fn object(self) -> Option<ObjectId> {
        match self {
            Place::Field(object, _) | Place::Element(object, _) | Place::Contents(object) => Some(object),
            Place::Static(_) => None,
        }
    }
}

/// All the objects and static fields. A copy shares the objects until they change.
#[derive(Clone, Default)]
pub(crate) struct World {
    pub(super) objects: Vec<Rc<Object>>,
    pub statics: FxHashMap<FieldId, Value>,
    /// The classes whose initialisation has begun, each with whether it has failed.
    pub(super) classes: FxHashMap<ClassId, bool>,
    /// The strings, boxes and class literals of which there is only one.
    interned: FxHashMap<(Ty, Constant), ObjectId>,
    /// What a method without code gives, for a receiver and arguments.
    pub answers: Vec<(MethodId, Vec<Value>, Value)>,
}

impl World {
    pub(crate) fn add(&mut self, object: Object) -> ObjectId {
        self.objects.push(Rc::new(object));
        ObjectId(self.objects.len() as u32 - 1)
    }

    /// How many objects there are. Later objects have greater ids.
    pub(crate) fn count(&self) -> usize {
        self.objects.len()
    }

    pub(crate) fn has(&self, object: ObjectId) -> bool {
        (object.0 as usize) < self.count()
    }

    pub(super) fn intern(&mut self, key: (Ty, Constant), object: Object) -> Value {
        let id = self.interned.get(&key).copied().unwrap_or_else(|| self.add(object));
        self.interned.insert(key, id);
        Value::Object(id)
    }

    /// Whether a string or a box is the one that a literal gives.
    pub(crate) fn is_interned(&self, object: ObjectId) -> bool {
        let content = self.content(Value::Object(object));
        content.is_some_and(|content| self.interned.get(&(self[object].class, content)) == Some(&object))
    }

    /// The value of a constant expression.
    pub(crate) fn literal(&mut self, program: &Program, constant: &Constant) -> Value {
        let Constant::Text(units) = constant else { return Value::of(constant) };
        let (class, data) =
            (Ty::class(program.known.string), Data::Text { units: units.clone(), is_shared: false });
        self.intern((class, constant.clone()), Object::new(class, data))
    }

    /// Boxing. As in the JDK, only small values are cached.
    pub(crate) fn boxed(&mut self, class: ClassId, value: Value) -> Value {
        let object = Object::new(Ty::class(class), Data::Boxed(value));
        match value.constant() {
            Some(small @ (Constant::Bool(_) | Constant::Int(-128..=127))) => {
                self.intern((object.class, small), object)
            }
            _ => Value::Object(self.add(object)),
        }
    }

    pub(super) fn class_literal(&mut self, program: &Program, ty: Ty) -> Value {
        self.intern((ty, Constant::Null), Object::new(Ty::class(program.known.class), Data::Class(ty)))
    }

    pub(crate) fn data(&self, value: Value) -> Option<&Data> {
        value.object().map(|id| &self[id].data)
    }

    pub(crate) fn text(&self, value: Value) -> Option<&Text> {
        if let Data::Text { units, .. } = self.data(value)? { Some(units) } else { None }
    }

    pub(crate) fn elements(&self, array: Value) -> Option<&[Value]> {
        if let Data::Elements(elements) = self.data(array)? { Some(elements) } else { None }
    }

    /// The value of a primitive, a box or a string, without its identity.
    pub(crate) fn content(&self, value: Value) -> Option<Constant> {
        match self.data(value) {
            Some(Data::Text { units, .. }) => Some(Constant::Text(units.clone())),
            Some(Data::Boxed(inner)) => inner.constant(),
            _ => value.constant(),
        }
    }

    pub(crate) fn read(&self, place: Place) -> Value {
        match place {
            Place::Field(object, field) => self[object].get(field),
            Place::Static(field) => self.statics.get(&field).copied().unwrap_or(Value::Unknown),
            Place::Element(array, index) => self
                .elements(Value::Object(array))
                .and_then(|all| all.get(index).copied())
                .unwrap_or(Value::Unknown),
            Place::Contents(object) => Value::Object(object),
        }
    }

    pub(crate) fn write(&mut self, place: Place, value: Value) {
        match place {
            Place::Field(object, field) => self[object].set(field, value),
            Place::Static(field) => drop(self.statics.insert(field, value)),
            Place::Element(array, index) => {
                if let Data::Elements(elements) = &mut self[array].data {
                    elements[index] = value;
                }
            }
            Place::Contents(_) => {}
        }
    }
}

impl Index<ObjectId> for World {
    type Output = Object;

    fn index(&self, id: ObjectId) -> &Object {
        &self.objects[id.0 as usize]
    }
}

impl IndexMut<ObjectId> for World {
    fn index_mut(&mut self, id: ObjectId) -> &mut Object {
        Rc::make_mut(&mut self.objects[id.0 as usize])
    }
}
