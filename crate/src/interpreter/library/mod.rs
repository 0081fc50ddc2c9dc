//! The JDK's methods. Each does exactly what the JDK does, or stops the run.

use super::{Data, Flow, Machine, Object, ObjectId, Value};
use crate::fold;
use crate::types::{ClassId, FieldId, Hierarchy, MethodId, Text, Ty};

/// The state of one of the JDK's objects, other than a string or a box.
#[derive(Clone, Debug)]
pub(crate) enum Native {
    Exception,
}

/// What one of the JDK's objects holds, as far as a user types it or sees it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Contents {
    /// Of a list, a set or a queue, in the order of its iterator if that is known.
    Items(Vec<Value>),
    /// Of a map, likewise.
    Entries(Vec<(Value, Value)>),
    /// Of a `StringBuilder` or a `StringBuffer`.
    Text(Text),
}

impl Native {
    pub(super) fn unknown_exception() -> Native {
        Native::Exception
    }

    /// None for an object that is no collection, map or builder.
    pub(crate) fn contents(&self) -> Option<Contents> {
        None
    }
}

impl Machine<'_, '_> {
    /// The class of which an input of this type is made, and its contents when it is empty. None unless the type
    /// is one of the collections, maps or builders that can be run, or a supertype of one such as `List`.
    pub(crate) fn container_for(&self, _ty: Ty) -> Option<(ClassId, Contents)> {
        None
    }

    /// Gives an object new contents, as if it were made anew and they were added in order. Its class is one that
    /// `container_for` gave.
    pub(crate) fn fill(&mut self, _object: ObjectId, _contents: Contents) -> Flow<()> {
        self.known(None)
    }

    /// Runs a method or constructor of the JDK, or one that the language supplies without a body.
    pub(super) fn library(&mut self, method: MethodId, _receiver: Value, _args: &[Value]) -> Flow<Value> {
        self.lacks(method)
    }

    /// Calls a method of the JDK's, or whatever overrides it in the receiver's class.
    pub(super) fn call_jdk(
        &mut self,
        receiver: Value,
        class: &str,
        name: &str,
        args: &[Value],
    ) -> Flow<Value> {
        let params = vec![Ty::class(self.program.known.object); args.len()];
        let method = self.known(self.program.jdk_method(class, name, &params))?;
        self.invoke(method, receiver, args, true)
    }

    /// The value of a field of the JDK's, such as `System.out`.
    pub(super) fn jdk_field(&mut self, _field: FieldId) -> Flow<Value> {
        Ok(Value::Unknown)
    }

    pub(super) fn new_string(&mut self, units: Vec<u16>, is_shared: bool) -> Flow<Value> {
        self.reserve(units.len())?;
        let data = Data::Text { units: units.into(), is_shared };
        self.allocate(Object::new(self.program.string(), data)).map(Value::Object)
    }

    /// The string that `+` joins, for a value whose static type is `ty`.
    pub(super) fn text_of(&mut self, value: Value, ty: Ty) -> Flow<Value> {
        let units = self.known(self.world.content(value).and_then(|content| fold::text(&content, ty)))?;
        self.new_string(units.to_vec(), true)
    }

    /// `first.addSuppressed(second)`.
    pub(super) fn suppress(&mut self, _first: ObjectId, _second: ObjectId) -> Flow<()> {
        self.known(None)
    }
}
