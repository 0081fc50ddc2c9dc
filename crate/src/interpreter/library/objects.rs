//! `Object`, `Objects` and `Class`, and the members that enums and records inherit.

use super::{Request, utf16};
use crate::interpreter::Value::{Bool, Int, Null};
use crate::interpreter::{Data, Flow, Machine, ObjectId, Value};
use crate::java::decl::{ClassKind, FieldRole, Origin};
use crate::types::{ClassId, FieldId, Ty};

impl Machine<'_, '_> {
    /// A method of an object that has no state of the JDK's.
    pub(super) fn object_method(&mut self, call: &Request, object: ObjectId) -> Flow<Value> {
        let class = self.world[object].class.as_class();
        match (&self.world[object].data, class) {
            (&Data::Constant(field), _) => self.enum_method(call, object, field),
            (&Data::Class(ty), _) => self.class_method(call, ty),
            (_, Some(class)) if self.program.class(class).kind == ClassKind::Record => {
                self.record_method(call, object, class)
            }
            _ if self.inherits_only_from_object(object) => self.inherited_method(call, object),
            _ => self.lacks(call.method),
        }
    }

    /// Whether no superclass but `Object` is the JDK's or is missing.
    pub(super) fn inherits_only_from_object(&self, object: ObjectId) -> bool {
        let program = self.program;
        let mut classes = std::iter::successors(self.world[object].class.as_class(), |&class| {
            program.class(class).superclass
        });
        classes.all(|class| {
            class == program.known.object
                || !matches!(program.class(class).origin, Origin::Jdk | Origin::Missing)
        })
    }

    /// The methods as `Object` and the JDK's interfaces have them.
    pub(super) fn inherited_method(&mut self, call: &Request, object: ObjectId) -> Flow<Value> {
        match (call.class, call.name, call.args) {
            ("Object", "equals", &[other]) => self.is_same(call.this, other).map(Bool),
            ("Object", "hashCode", []) => self.stop("the hash code of an object is up to the JVM"),
            ("Object", "toString", []) => {
                let hash = self.hash(call.this, Ty::UNKNOWN)?;
                let name = self.binary_name(self.world[object].class)?;
                self.new_string(utf16(&format!("{name}@{hash:x}")), true)
            }
            ("Object", "clone", [])
                if self.is_instance(call.this, Ty::class(self.program.known.cloneable))? =>
            {
                self.reserve(self.world.elements(call.this).map_or(0, <[Value]>::len))?;
                self.allocate(self.world[object].clone()).map(Value::Object)
            }
            ("Object", "clone", []) => self.throw_named("CloneNotSupportedException"),
            ("Iterator", "remove", []) => self.unsupported(),
            _ => self.lacks(call.method),
        }
    }

    pub(super) fn class_of(&mut self, call: &Request, object: ObjectId) -> Flow<Value> {
        let ty = self.world[object].class;
        let declared = ty.as_class().map(|class| self.program.class(class));
        if declared.is_some_and(|class| class.is_abstract || class.kind == ClassKind::Interface) {
            return self.lacks(call.method);
        }
        Ok(self.world.class_literal(self.program, ty))
    }

    fn class_method(&mut self, call: &Request, ty: Ty) -> Flow<Value> {
        match (call.name, call.args, ty.as_class()) {
            ("equals", &[other], _) => Ok(Bool(call.this == other)),
            ("isInstance", &[value], _) => self.is_instance(value, ty).map(Bool),
            ("isArray", [], _) => Ok(Bool(ty.dims > 0)),
            ("getName", [], _) => self.binary_name(ty).and_then(|name| self.new_string(utf16(&name), true)),
            ("getSimpleName", [], Some(class)) if self.program.class(class).origin != Origin::Assumed => {
                self.new_string(utf16(&self.program.class(class).name), true)
            }
            _ => self.lacks(call.method),
        }
    }

    /// As `Class.getName` gives it. The compiler chooses that of a local class.
    pub(super) fn binary_name(&self, ty: Ty) -> Flow<String> {
        let id = self.known(ty.as_class())?;
        let is_named = |id| {
            let class = self.program.class(id);
            matches!(class.origin, Origin::Source | Origin::Jdk) && !class.is_local && !class.name.is_empty()
        };
        self.known(self.program.enclosing(id).all(is_named).then_some(()))?;
        let package = &self.program.class(id).package;
        let name = self.program.display_name(id).replace('.', "$");
        Ok(if package.is_empty() { name } else { format!("{package}.{name}") })
    }

    fn ordinal(&self, constant: Value) -> Flow<i128> {
        match self.world.data(constant) {
            Some(&Data::Constant(field)) => match self.program.field(field).role {
                FieldRole::EnumConstant(ordinal) => Ok(ordinal.into()),
                _ => self.known(None),
            },
            _ => self.known(None),
        }
    }

    fn enum_method(&mut self, call: &Request, object: ObjectId, constant: FieldId) -> Flow<Value> {
        let (program, field) = (self.program, self.program.field(constant));
        match (call.name, call.args) {
            ("name" | "toString", []) => {
                Ok(self.world.literal(program, &crate::types::Constant::Text(utf16(&field.name).into())))
            }
            ("ordinal", []) => self.ordinal(call.this).map(Int),
            ("compareTo", &[other]) => {
                self.as_peer(other, Ty::class(field.class))?;
                Ok(Int(self.ordinal(call.this)? - self.ordinal(other)?))
            }
            ("getDeclaringClass", []) => Ok(self.world.class_literal(program, Ty::class(field.class))),
            ("equals" | "hashCode", _) => {
                self.inherited_method(&Request { class: "Object", ..*call }, object)
            }
            _ => self.lacks(call.method),
        }
    }

    pub(super) fn enum_value_of(&mut self, call: &Request) -> Flow<Value> {
        let ("valueOf", &[name]) = (call.name, call.args) else { return self.lacks(call.method) };
        let (program, name) = (self.program, self.chars(name)?);
        let constants = program.enum_constants(program.method(call.method).class);
        // While the enum is initialised, some of its constants may be missing.
        for &constant in &constants {
            self.static_value(constant).and_then(|value| self.known(value.object()))?;
        }
        match constants.into_iter().find(|&constant| utf16(&program.field(constant).name) == *name) {
            Some(constant) => self.static_value(constant),
            None => self.throw_named("IllegalArgumentException"),
        }
    }

    fn record_method(&mut self, call: &Request, object: ObjectId, class: ClassId) -> Flow<Value> {
        let (program, components) = (self.program, self.program.instance_fields(class));
        match (call.name, call.args) {
            ("equals", &[other]) => {
                let other = other.object().filter(|&other| self.world[other].class == Ty::class(class));
                let Some(other) = other else { return Ok(Bool(false)) };
                // OpenJDK 17 starts with the last component.
                for &field in components.iter().rev() {
                    if !self.same_or_equal(self.world[object].get(field), self.world[other].get(field))? {
                        return Ok(Bool(false));
                    }
                }
                Ok(Bool(true))
            }
            ("hashCode", []) => {
                let mut sum = 0i32;
                for field in components {
                    let hash = self.hash(self.world[object].get(field), program.field(field).ty)?;
                    sum = sum.wrapping_mul(31).wrapping_add(hash);
                }
                Ok(Int(sum.into()))
            }
            ("toString", []) => self.in_silence(&mut |this| {
                let mut parts = Vec::new();
                for &id in &components {
                    let value = this.units(this.world[object].get(id), program.field(id).ty)?;
                    parts.push([utf16(&program.field(id).name), utf16("="), value].concat());
                }
                this.listing(&[&program.class(class).name, "["].concat(), &parts, "]")
            }),
            _ => self.inherited_method(call, object),
        }
    }

    pub(super) fn objects_function(&mut self, call: &Request) -> Flow<Value> {
        match (call.name, call.args) {
            ("equals", &[a, b]) => self.same_or_equal(a, b).map(Bool),
            ("hashCode", &[value]) => self.hash(value, Ty::UNKNOWN).map(|hash| Int(hash.into())),
            ("hash", [_]) => self.arrays_function(&Request { name: "hashCode", ..*call }),
            ("isNull", &[value]) => Ok(Bool(value == Null)),
            ("nonNull", &[value]) => Ok(Bool(value != Null)),
            ("toString", &[Null, otherwise]) => Ok(otherwise),
            ("toString", &[value, ..]) => self.string_of(value),
            ("requireNonNull", &[Null, message]) if self.world.content(message).is_none() => {
                self.lacks(call.method)
            }
            // This throws on purpose, so it is no failed operation.
            ("requireNonNull", &[Null, ..]) => self.throw(self.program.known.null_pointer_exception),
            ("requireNonNullElse", &[Null, value])
            | ("requireNonNull" | "requireNonNullElse", &[value, ..]) => {
                self.required(value).map(Value::Object)
            }
            ("checkIndex", &[Int(index), Int(length)]) if (0..length).contains(&index) => Ok(Int(index)),
            ("checkIndex", _) => self.throw_named("IndexOutOfBoundsException"),
            _ => self.lacks(call.method),
        }
    }
}
