//! The calls that the JDK makes on the objects that it is given: `equals`, `hashCode`, `compareTo` and `toString`.

use super::Native;
use crate::interpreter::{Abrupt, Data, Flow, Machine, ObjectId, Value};
use crate::types::Ty;

impl Machine<'_, '_> {
    /// The library reads an array or a collection once, and then calls back. So the run stops if the callback
    /// changes one.
    fn call_back(&mut self, receiver: Value, class: &str, name: &str, args: &[Value]) -> Flow<Value> {
        self.required(receiver)?;
        let first_new = ObjectId(self.world.count() as u32);
        let outer = std::mem::replace(&mut self.oldest_changed, first_new);
        let result = self.call_jdk(receiver, class, name, args);
        if self.oldest_changed < first_new {
            return self.stop("a method that the JDK calls changes an array or a collection");
        }
        self.oldest_changed = outer;
        result
    }

    /// Runs something whose callbacks the JDK may make in another order, or not at all. None of them may have an
    /// effect or throw.
    pub(super) fn in_silence(&mut self, run: &mut dyn FnMut(&mut Self) -> Flow<Value>) -> Flow<Value> {
        let printed = self.output.len();
        match self.frozen_for(run) {
            Ok(value) if self.output.len() == printed => Ok(value),
            Err(Abrupt::Stop(_)) if self.steps_left == 0 => self.spend(1).and(self.known(None)),
            _ => self
                .stop("it depends on the order in which the JDK calls `equals`, `hashCode` or `compareTo`"),
        }
    }

    /// `a == null ? b == null : a.equals(b)`.
    pub(super) fn equal(&mut self, a: Value, b: Value) -> Flow<bool> {
        self.spend(1)?;
        match (self.world.content(a), a.object().zip(b.object())) {
            (Some(content), Some((x, y))) => {
                Ok(self.world[x].class == self.world[y].class && Some(content) == self.world.content(b))
            }
            (Some(_), None) => Ok(a == b),
            (None, _) => Ok(self.call_back(a, "Object", "equals", &[b])? == Value::Bool(true)),
        }
    }

    /// `Objects.equals(a, b)`.
    pub(super) fn same_or_equal(&mut self, a: Value, b: Value) -> Flow<bool> {
        self.known((a != Value::Unknown && b != Value::Unknown).then_some(()))?;
        Ok(a == b || self.equal(a, b)?)
    }

    /// The hash code of a value of the static type `ty`. That of null is 0.
    pub(super) fn hash(&mut self, value: Value, ty: Ty) -> Flow<i32> {
        let fold = |bits: u64| (bits ^ (bits >> 32)) as i32;
        Ok(match value {
            Value::Null => 0,
            Value::Bool(true) => 1231,
            Value::Bool(false) => 1237,
            Value::Int(number) if ty == Ty::LONG => fold(number as u64),
            Value::Int(number) => number as i32,
            Value::Real(bits) if ty == Ty::FLOAT => super::numbers::float_bits(bits),
            Value::Real(bits) => fold(bits),
            _ => self.call_back(value, "Object", "hashCode", &[]).and_then(|hash| self.known(hash.int()))?
                as i32,
        })
    }

    /// The hash code of a list or an array.
    pub(super) fn hash_all(&mut self, values: &[Value], ty: Ty) -> Flow<Value> {
        let mut sum = 1i32;
        for &value in values {
            sum = sum.wrapping_mul(31).wrapping_add(self.hash(value, ty)?);
        }
        Ok(Value::Int(sum.into()))
    }

    /// `comparator.compare(a, b)`, or `a.compareTo(b)` if the comparator is null. Numbers compare as their boxes.
    pub(super) fn compare(&mut self, comparator: Value, a: Value, b: Value) -> Flow<i128> {
        self.spend(1)?;
        let order = match (a, b) {
            _ if comparator != Value::Null => {
                self.call_back(comparator, "java.util.Comparator", "compare", &[a, b])?
            }
            (Value::Int(a), Value::Int(b)) => return Ok(a.cmp(&b) as i128),
            (Value::Bool(a), Value::Bool(b)) => return Ok(a.cmp(&b) as i128),
            (Value::Real(a), Value::Real(b)) => {
                return Ok(f64::from_bits(a).total_cmp(&f64::from_bits(b)) as i128);
            }
            _ => self.as_comparable(a).and_then(|()| self.call_back(a, "Comparable", "compareTo", &[b]))?,
        };
        self.known(order.int())
    }

    /// Casts an object to `Comparable`.
    pub(super) fn as_comparable(&mut self, value: Value) -> Flow<()> {
        self.required(value)?;
        match self.is_instance(value, Ty::class(self.jdk_class("Comparable")?))? {
            true => Ok(()),
            false => self.throw(self.program.known.class_cast_exception),
        }
    }

    /// What the JDK's `compareTo` does with an argument that is null, or not of the receiver's class.
    pub(super) fn as_peer(&mut self, other: Value, class: Ty) -> Flow<()> {
        self.required(other)?;
        if self.is_instance(other, class)? {
            Ok(())
        } else {
            self.throw(self.program.known.class_cast_exception)
        }
    }

    /// Whether comparing these values runs no code of the sources and cannot throw.
    pub(super) fn are_plain(&self, comparator: Value, values: &[Value]) -> bool {
        let class = |value: Value| value.object().map(|object| self.world[object].class);
        let is_plain = |value: Value| value != Value::Null && self.world.content(value).is_some();
        (comparator == Value::Null
            || matches!(self.world.data(comparator), Some(Data::Native(Native::Order { .. }))))
            && values.iter().all(|&value| is_plain(value) && class(value) == class(values[0]))
    }

    /// `String.valueOf(value)`, which is null if that is what `toString` gives.
    pub(super) fn string_of(&mut self, value: Value) -> Flow<Value> {
        match value {
            Value::Null => self.new_string(super::utf16("null"), true),
            _ => self.call_jdk(value, "Object", "toString", &[]),
        }
    }

    /// The text of one of the many values that the JDK shows in one string.
    pub(super) fn text_of_part(&mut self, value: Value, ty: Ty) -> Flow<Vec<u16>> {
        let shown =
            if value.object().is_some() { self.call_back(value, "Object", "toString", &[])? } else { value };
        self.units(shown, ty)
    }
}
