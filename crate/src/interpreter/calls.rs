//! Calls of methods, and `new`.

use super::{Abrupt, Data, Event, Flow, Frame, Machine, Object, ObjectId, Value};
use crate::java::ast::{Call, Expr, LocalId};
use crate::java::decl::{Body, FieldRole, Origin};
use crate::types::{ClassId, FieldId, MethodId, Ty};

impl<'p> Machine<'p, '_> {
    pub(super) fn call(&mut self, site: &'p Expr, call: &'p Call) -> Flow<Value> {
        let mut receiver = call.receiver.as_ref().map_or(Ok(Value::Null), |receiver| self.eval(receiver))?;
        let args = self.eval_all(&call.args)?;
        let callee = self.program.method(call.method);
        self.at = site.span;
        if callee.is_static {
            receiver = self.initialise(callee.class).map(|()| Value::Null)?;
        } else {
            self.dereference(receiver, site.span)?;
        }
        self.tell(Event::Call { site, method: call.method, receiver, args: &args })?;
        self.invoke(call.method, receiver, &args, call.is_virtual)
    }

    /// Calls a method. The receiver is null only if there is none.
    pub(crate) fn invoke(
        &mut self,
        method: MethodId,
        receiver: Value,
        args: &[Value],
        is_virtual: bool,
    ) -> Flow<Value> {
        let target = if is_virtual { self.dispatch(method, receiver, args)? } else { method };
        let callee = self.program.method(target);
        let at = self.at;
        let result = match &callee.body {
            Body::Statements(_) => self.nested(at, |this| this.body(Frame::new(target, receiver, args))),
            _ => self.without_body(target, receiver, args),
        };
        self.at = at;
        result
    }

    /// The method that runs for this receiver. A bridge method casts the arguments on the way.
    #[inline(never)]
    fn dispatch(&mut self, method: MethodId, receiver: Value, args: &[Value]) -> Flow<MethodId> {
        let program = self.program;
        let class = receiver.object().and_then(|object| self.world[object].class.as_class());
        let Some(class) = class.filter(|&class| program.class(class).origin != Origin::Jdk) else {
            return Ok(method);
        };
        let Some(target) = program.dispatch(class, method) else {
            let is_absent =
                matches!(program.method(method).body, Body::Absent) && program.class(class).is_abstract;
            return if is_absent { Ok(method) } else { self.lacks(method) };
        };
        for (&arg, ty) in args.iter().zip(program.parameter_types(target)).filter(|_| target != method) {
            if arg.object().is_some() && !self.is_instance(arg, ty)? {
                return self.throw(program.known.class_cast_exception);
            }
        }
        Ok(target)
    }

    pub(super) fn body(&mut self, mut frame: Frame) -> Flow<Value> {
        let (id, method) = (frame.method, self.program.method(frame.method));
        let Body::Statements(body) = &method.body else { return self.lacks(id) };
        match self.within(&mut frame, |this| this.block(body)) {
            Ok(()) => Ok(Value::Null),
            Err(Abrupt::Return(value)) => Ok(value),
            Err(other) => Err(other),
        }
    }

    #[inline(never)]
    fn without_body(&mut self, method: MethodId, receiver: Value, args: &[Value]) -> Flow<Value> {
        let callee = self.program.method(method);
        let operands = [&[receiver], args].concat();
        let is_equal = |(&a, &b): (&Value, &Value)| {
            a == b || self.world.content(a).is_some_and(|content| Some(content) == self.world.content(b))
        };
        let mut answers = self.world.answers.iter().filter(|(own, given, _)| {
            self.program.method(*own).name == callee.name
                && given.len() == operands.len()
                && given.iter().zip(&operands).all(is_equal)
        });
        match answers.next() {
            Some(&(_, _, answer)) => Ok(answer),
            None if self.program.traits(method).is_model => self.model_result(method, receiver, args),
            None if callee.origin == Origin::Source => self.lacks(method),
            None => self.library(method, receiver, args),
        }
    }

    /// Stops at a method that cannot be run.
    pub(super) fn lacks<T>(&self, method: MethodId) -> Flow<T> {
        let callee = self.program.method(method);
        let (class, signature) = (self.program.display_name(callee.class), self.program.signature(method));
        self.stop(format!(
            "farspec has no code for `{class}{}{signature}`",
            if class.is_empty() { "" } else { "." }
        ))
    }

    pub(super) fn creation(
        &mut self,
        site: &'p Expr,
        (class, constructor): (ClassId, MethodId),
        outer: Option<&'p Expr>,
        args: &'p [Expr],
    ) -> Flow<Value> {
        let mut outer =
            outer.map_or(Ok(Value::Null), |outer| self.object(outer, outer.span).map(Value::Object))?;
        let declared = self.program.class(class);
        if declared.name.is_empty() && declared.is_inner {
            // The outer object that was given is that of an inner superclass, and an object has room for one.
            if outer != Value::Null && outer != self.frame().this {
                return self.stop("an object has two enclosing objects");
            }
            outer = self.frame().this;
        }
        self.initialise(class)?;
        let args = self.eval_all(args)?;
        self.at = site.span;
        self.tell(Event::Call { site, method: constructor, receiver: Value::Null, args: &args })?;
        let object = self.blank_object(class)?;
        self.world[object].outer = outer;
        self.capture(object, class);
        self.invoke(constructor, Value::Object(object), &args, false).map(|_| Value::Object(object))
    }

    /// An object on which no constructor has run.
    pub(crate) fn blank_object(&mut self, class: ClassId) -> Flow<ObjectId> {
        let program = self.program;
        let own_outer = program.class(class).outer;
        let has_other_outer =
            |&above: &ClassId| program.class(above).is_inner && program.class(above).outer != own_outer;
        if crate::java::initialisers::superclasses(program, class).any(|above| has_other_outer(&above)) {
            return self.stop("an object has two enclosing objects");
        }
        let mut object = Object::new(Ty::class(class), Data::None);
        let stored =
            program.instance_fields(class).into_iter().filter(|&id| program.field(id).origin != Origin::Jdk);
        object.fields.extend(stored.map(|id| (id, Value::zero(program.field(id).ty))));
        object.fields.extend(
            program
                .ghost_fields(class)
                .collect::<Vec<_>>()
                .into_iter()
                .map(|id| (id, self.first_ghost_value(id))),
        );
        self.allocate(object)
    }

    /// Copies into an object of a local class the locals that it uses.
    fn capture(&mut self, object: ObjectId, class: ClassId) {
        let program = self.program;
        let classes = crate::java::initialisers::superclasses(program, class);
        let fields = classes.flat_map(|class| &program.class(class).fields).copied();
        for field in fields.filter(|&field| program.field(field).role == FieldRole::Captured) {
            let value = self.captured(field);
            self.world[object].set(field, value);
        }
    }

    fn captured(&mut self, field: FieldId) -> Value {
        let (program, span) = (self.program, self.program.field(field).span);
        let (this, frame) = (self.frame().this, self.frame());
        if let Some(index) = program.method(frame.method).locals.iter().position(|local| local.span == span) {
            return frame.get(LocalId(index as u32));
        }
        let own = this.object().into_iter().flat_map(|this| &self.world[this].fields);
        own.into_iter()
            .find(|(other, _)| program.field(*other).span == span)
            .map_or(Value::Unknown, |&(_, value)| value)
    }
}
