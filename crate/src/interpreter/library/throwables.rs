//! `Throwable` and its subclasses.

use super::{NOTHING, Native, Request, utf16};
use crate::interpreter::Value::{Bool, Null, Unknown};
use crate::interpreter::{Data, Flow, Machine, ObjectId, Place, Value};
use crate::types::{Hierarchy, Ty};

#[derive(Clone, Debug)]
pub(crate) struct Exception {
    message: Value,
    /// None until it is set, if only to null.
    cause: Option<Value>,
    suppressed: Vec<Value>,
}

impl Exception {
    pub(super) fn new(message: Value, cause: Option<Value>) -> Exception {
        Exception { message, cause, suppressed: Vec::new() }
    }
}

impl Machine<'_, '_> {
    pub(super) fn new_throwable(&mut self, call: &Request, object: ObjectId) -> Flow<()> {
        let (string, throwable) = (self.program.string(), Ty::class(self.program.known.throwable));
        let is_assertion = call.class == "AssertionError" && call.args.len() == 1;
        let (message, cause) = match (call.args, call.params) {
            ([], _) => (Null, None),
            (&[detail], &[ty]) if is_assertion => {
                let message =
                    if ty.is_reference() { self.string_of(detail)? } else { self.text_of(detail, ty)? };
                (message, self.is_instance(detail, throwable)?.then_some(detail))
            }
            (&[message], &[ty]) if ty == string => (message, None),
            (&[cause], &[ty]) if ty == throwable => (Null, Some(cause)),
            ([Value::Int(_)], _) => (Unknown, None),
            (&[message, cause] | &[message, cause, Bool(true), Bool(true)], &[first, second, ..])
                if (first, second) == (string, throwable) =>
            {
                (message, Some(cause))
            }
            _ => return self.lacks(call.method),
        };
        // An override of `fillInStackTrace` runs before the message and the cause are set.
        self.world[object].data = Data::Native(Native::Exception(Box::new(Exception::new(Null, None))));
        self.call_jdk(call.this, "Throwable", "fillInStackTrace", &[])?;
        let describes_cause = call.params == [throwable] && call.args != [Null];
        let message = if describes_cause { self.string_of(call.args[0])? } else { message };
        let exception = self.exception(object)?;
        (exception.message, exception.cause) = (message, cause);
        Ok(())
    }

    fn exception(&mut self, object: ObjectId) -> Flow<&mut Exception> {
        self.known(matches!(self.world[object].data, Data::Native(Native::Exception(_))).then_some(()))?;
        let Data::Native(Native::Exception(exception)) = &mut self.world[object].data else { unreachable!() };
        Ok(exception)
    }

    pub(super) fn throwable_method(&mut self, call: &Request, object: ObjectId) -> Flow<Value> {
        let Exception { message, cause, suppressed } = self.exception(object)?.clone();
        match (call.name, call.args) {
            ("getMessage", []) if message == Unknown => {
                self.stop("the message of an exception is up to the JVM")
            }
            ("getMessage", []) => Ok(message),
            ("getLocalizedMessage", []) => self.call_jdk(call.this, "Throwable", "getMessage", &[]),
            ("getCause" | "initCause", _) if cause == Some(Unknown) => self.lacks(call.method),
            ("getCause", []) => Ok(cause.unwrap_or(Null)),
            ("initCause", _) if cause.is_some() => self.throw_named("IllegalStateException"),
            ("initCause" | "addSuppressed", &[other]) if other == call.this => {
                self.throw_named("IllegalArgumentException")
            }
            ("initCause", &[cause]) => {
                self.will_write(Place::Contents(object))?;
                self.exception(object)?.cause = Some(cause);
                Ok(call.this)
            }
            ("addSuppressed", &[other]) => {
                let other = self.required(other)?;
                self.suppress(object, other).and(NOTHING)
            }
            ("getSuppressed", []) => self.array(call.returns, suppressed),
            ("fillInStackTrace", []) => Ok(call.this),
            ("toString", []) => {
                let mut text = utf16(&self.binary_name(self.world[object].class)?);
                let message = self.call_jdk(call.this, "Throwable", "getLocalizedMessage", &[])?;
                text.extend(
                    self.world
                        .text(message)
                        .map(|text| [&utf16(": ")[..], text].concat())
                        .unwrap_or_default(),
                );
                self.new_string(text, true)
            }
            _ => self.inherited_method(call, object),
        }
    }

    /// `first.addSuppressed(second)`.
    pub(in crate::interpreter) fn suppress(&mut self, first: ObjectId, second: ObjectId) -> Flow<()> {
        if first == second {
            return self.throw_named("IllegalArgumentException");
        }
        self.reserve(1)?;
        self.will_write(Place::Contents(first))?;
        self.exception(first).map(|exception| exception.suppressed.push(Value::Object(second)))
    }
}
