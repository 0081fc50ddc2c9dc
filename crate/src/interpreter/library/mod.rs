//! The JDK's methods. Each does exactly what OpenJDK 17 does, or stops the run.
//!
//! The table of JDK facts leaves out most overrides, so a method is chosen by its name and by what the receiver
//! holds, and not by the class that declares it.

mod arrays;
mod builders;
mod callbacks;
mod collections;
mod digits;
mod factories;
mod heaps;
mod iterators;
mod lists;
mod lookup;
mod maps;
mod native;
mod numbers;
mod objects;
mod printing;
mod sorting;
mod store;
mod strings;
mod throwables;

use smallvec::SmallVec;

use crate::limits::running::LEVELS_PER_JDK_CALL;

pub(crate) use self::native::{Contents, Native};
use super::{Data, Flow, Machine, Object, ObjectId, Value};
use crate::java::decl::{ClassKind, Origin};
use crate::types::{ClassId, Constant, FieldId, MethodId, Ty};

/// A call of one of the JDK's methods.
struct Request<'a> {
    method: MethodId,
    /// The simple name of the class that declares the method.
    class: &'a str,
    name: &'a str,
    this: Value,
    args: &'a [Value],
    params: &'a [Ty],
    returns: Ty,
}

/// What a `void` method gives.
const NOTHING: Flow<Value> = Ok(Value::Null);

fn number(count: usize) -> Value {
    Value::Int(count as i128)
}

/// An index, or -1.
fn position(index: Option<usize>) -> Value {
    index.map_or(Value::Int(-1), number)
}

fn utf16(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

impl Machine<'_, '_> {
    /// Runs a method or constructor of the JDK, or one that the language supplies without a body.
    pub(super) fn library(&mut self, method: MethodId, receiver: Value, args: &[Value]) -> Flow<Value> {
        let (program, callee) = (self.program, self.program.method(method));
        let params: SmallVec<[Ty; 4]> = program.parameter_types(method).collect();
        let (class, name) = (program.class(callee.class).name.as_str(), callee.name.as_str());
        let call =
            Request { method, class, name, this: receiver, args, params: &params, returns: callee.returns };
        self.known(Some(()).filter(|()| !args.contains(&Value::Unknown)))?;
        self.nested_by(LEVELS_PER_JDK_CALL, self.at, |this| match receiver.object() {
            _ if callee.is_static && callee.origin == Origin::Implicit => this.enum_value_of(&call),
            _ if callee.origin != Origin::Jdk => this.lacks(method),
            Some(object) if callee.is_constructor => this.construct(&call, object).map(|()| Value::Null),
            Some(object) => this.instance_method(&call, object),
            None => this.static_method(&call),
        })
    }

    fn static_method(&mut self, call: &Request) -> Flow<Value> {
        match (call.class, call.name) {
            ("Objects", _) => self.objects_function(call),
            ("Arrays", _) | ("System", "arraycopy") => self.arrays_function(call),
            ("System", "lineSeparator") => self.new_string(utf16("\n"), true),
            ("String", _) => self.string_function(call),
            ("Collections" | "List" | "Set" | "Map" | "Comparator", _) => self.factory(call),
            _ => self.number_function(call),
        }
    }

    fn instance_method(&mut self, call: &Request, object: ObjectId) -> Flow<Value> {
        match &self.world[object].data {
            _ if call.name == "getClass" => self.class_of(call, object),
            Data::Text { .. } => self.string_method(call),
            &Data::Boxed(value) => self.box_method(call, object, value),
            Data::Native(Native::Builder(_)) => self.builder_method(call, object),
            Data::Native(Native::Store(_) | Native::View(_)) => self.container_method(call),
            &Data::Native(Native::Cursor(cursor)) => self.iterator_method(call, object, cursor),
            &Data::Native(Native::Entry(entry)) => self.entry_method(call, entry),
            &Data::Native(Native::Stream { is_out }) => self.print(call, is_out),
            &Data::Native(Native::Order { is_reversed }) => self.order_method(call, is_reversed),
            Data::Native(Native::Exception(_)) => self.throwable_method(call, object),
            _ => self.object_method(call, object),
        }
    }

    fn construct(&mut self, call: &Request, object: ObjectId) -> Flow<()> {
        let (program, class) = (self.program, self.program.method(call.method).class);
        let is_container = self.container_for(Ty::class(class)).is_some();
        self.world[object].data = match call.class {
            _ if self.is_instance(call.this, Ty::class(program.known.throwable))? => {
                return self.new_throwable(call, object);
            }
            "Object" | "Enum" | "Record" | "Number" => return Ok(()),
            // The object gets no contents, so the methods that it inherits stop.
            _ if self.world[object].class != Ty::class(class) && is_container && call.args.is_empty() => {
                return Ok(());
            }
            _ if self.world[object].class != Ty::class(class) => return self.lacks(call.method),
            "String" => Data::Text { units: self.first_text(call)?.into(), is_shared: false },
            "StringBuilder" | "StringBuffer" => Data::Native(Native::Builder(self.first_text(call)?)),
            _ if is_container => return self.new_container(call, object),
            _ => match (program.known.unboxed(Ty::class(class)), call.params) {
                (Some(primitive), &[param]) if param == primitive => Data::Boxed(call.args[0]),
                _ => return self.lacks(call.method),
            },
        };
        Ok(())
    }

    /// Calls a method of the JDK's, or whatever overrides it in the receiver's class.
    pub(super) fn call_jdk(
        &mut self,
        receiver: Value,
        class: &str,
        name: &str,
        args: &[Value],
    ) -> Flow<Value> {
        let params = [Ty::class(self.program.known.object); 2];
        let method = self.known(self.program.jdk_method(class, name, &params[..args.len()]))?;
        self.invoke(method, receiver, args, true)
    }

    /// The value of a field of the JDK's, such as `System.out`.
    pub(super) fn jdk_field(&mut self, id: FieldId) -> Flow<Value> {
        let (program, field) = (self.program, self.program.field(id));
        Ok(match (program.class(field.class).name.as_str(), field.name.as_str(), &field.constant) {
            (_, _, Some((constant, _))) => self.world.literal(program, constant),
            ("Boolean", name @ ("TRUE" | "FALSE"), _) => {
                self.world.boxed(field.class, Value::Bool(name == "TRUE"))
            }
            ("System", name @ ("out" | "err"), _) => {
                let is_out = name == "out";
                let stream = Object::new(field.ty, Data::Native(Native::Stream { is_out }));
                self.world.intern((field.ty, Constant::Bool(is_out)), stream)
            }
            _ => Value::Unknown,
        })
    }

    /// A class of `java.lang` or `java.util`.
    pub(super) fn jdk_class(&self, name: &str) -> Flow<ClassId> {
        self.known(self.program.lang_class(name).or_else(|| self.program.util_class(name)))
    }

    /// Whether it is an iterator, a view or the like, whose real class is private to the JDK. Its interface
    /// stands in for that class.
    pub(super) fn has_hidden_class(&self, value: Value) -> bool {
        let class = value.object().and_then(|object| self.world[object].class.as_class());
        matches!(self.world.data(value), Some(Data::Native(_)))
            && class.is_some_and(|class| self.program.class(class).kind == ClassKind::Interface)
    }

    fn new_native(&mut self, class: ClassId, native: Native) -> Flow<Value> {
        self.allocate(Object::new(Ty::class(class), Data::Native(native))).map(Value::Object)
    }

    /// The JDK's own check for null. It counts as a failed operation of the code that passed the null.
    fn required(&mut self, value: Value) -> Flow<ObjectId> {
        match value {
            Value::Null => self.fail(self.program.known.null_pointer_exception, self.at),
            _ => self.known(value.object()),
        }
    }

    fn unsupported<T>(&mut self) -> Flow<T> {
        self.throw_named("UnsupportedOperationException")
    }

    /// Checks that `0 <= from <= to <= length`. `family` is `"Array"`, `"String"` or empty, and is how the name of
    /// the exception starts.
    fn range(&mut self, family: &str, from: i128, to: i128, length: usize) -> Flow<std::ops::Range<usize>> {
        if 0 <= from && from <= to && to <= length as i128 {
            return Ok(from as usize..to as usize);
        }
        let class = self.jdk_class(&[family, "IndexOutOfBoundsException"].concat())?;
        self.fail(class, self.at)
    }

    /// Checks that `0 <= index < length`.
    fn index(&mut self, family: &str, index: i128, length: usize) -> Flow<usize> {
        self.range(family, index, index + 1, length).map(|range| range.start)
    }
}
