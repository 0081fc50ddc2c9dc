//! `Arrays` and `System.arraycopy`.

use std::ops::Range;

use super::store::{Kind, Role, Store};
use super::{NOTHING, Request, number};
use crate::interpreter::Value::{Bool, Int, Null};
use crate::interpreter::{Flow, Machine, ObjectId, Place, Value};
use crate::types::Ty;

impl Machine<'_, '_> {
    /// A copy of the elements of an array. Null throws.
    pub(super) fn elements(&mut self, array: Value) -> Flow<Vec<Value>> {
        self.required(array)?;
        let all = self.known(self.world.elements(array))?.to_vec();
        self.spend_on_scan(all.len()).map(|()| all)
    }

    fn element_type(&self, array: ObjectId) -> Flow<Ty> {
        self.known(self.world[array].class.element())
    }

    /// Stores values from this index on, each with the check that the JVM makes.
    pub(super) fn write_elements(&mut self, array: ObjectId, start: usize, values: &[Value]) -> Flow<()> {
        let ty = self.element_type(array)?;
        self.spend(values.len())?;
        for (offset, &value) in values.iter().enumerate() {
            if value.object().is_some() && !self.is_instance(value, ty)? {
                return self.throw(self.program.known.array_store_exception);
            }
            self.will_write(Place::Element(array, start + offset))?;
            self.world.write(Place::Element(array, start + offset), value);
        }
        Ok(())
    }

    pub(super) fn arrays_function(&mut self, call: &Request) -> Flow<Value> {
        let (first, rest) = self.known(call.args.split_first().map(|(&first, rest)| (first, rest)))?;
        match (call.name, first, rest) {
            ("arraycopy", _, &[Int(from), target, Int(to), Int(count)]) => {
                return self.copy((first, from), (target, to), count).and(NOTHING);
            }
            ("equals", _, &[other]) if first == other || first == Null || other == Null => {
                return Ok(Bool(first == other));
            }
            ("hashCode", Null, []) => return Ok(Int(0)),
            ("toString", Null, []) => return self.string_of(Null),
            ("copyOfRange", _, &[Int(from), Int(to)]) if Ty::INT.wrap(to - from) < 0 && first != Null => {
                return self.throw_named("IllegalArgumentException");
            }
            // Which of two faults is found first depends on the type of the array.
            ("copyOf", Null, [Int(..0)]) | ("copyOfRange", Null, _) => return self.lacks(call.method),
            _ => {}
        }
        let (array, all) = (self.required(first)?, self.elements(first)?);
        let (class, ty) = (self.world[array].class, self.element_type(array)?);
        match (call.name, rest) {
            ("asList", []) => self.new_store("List", Store::new(Kind::Array(array), Role::List)),
            ("hashCode", []) => self.hash_all(&all, ty),
            ("toString", []) => {
                let parts: Vec<_> =
                    all.iter().map(|&part| self.text_of_part(part, ty)).collect::<Flow<_>>()?;
                self.listing("[", &parts, "]")
            }
            ("equals", &[other]) => {
                let others = self.elements(other)?;
                Ok(Bool(all.len() == others.len() && self.agree(&all, &others, true)?))
            }
            ("copyOf", [Int(..0)]) => self.throw(self.program.known.negative_array_size_exception),
            ("copyOf", &[Int(length)]) => self.resized(class, all, length as usize),
            ("copyOfRange", &[Int(from), Int(to)]) if from <= to => {
                self.reserve((to - from) as usize)?;
                let start = self.range("Array", from, from, all.len())?.start;
                self.resized(class, all[start..].to_vec(), (to - from) as usize)
            }
            ("fill", &[ref bounds @ .., value]) => {
                let range = self.bounds(bounds, all.len())?;
                self.write_elements(array, range.start, &vec![value; range.len()]).and(NOTHING)
            }
            ("sort", _) => {
                let (bounds, comparator) = rest.split_at(rest.len() & !1);
                let range = self.bounds(bounds, all.len())?;
                self.sort(
                    all[range.clone()].to_vec(),
                    comparator.first().copied().unwrap_or(Null),
                    &mut |this, sorted| this.write_elements(array, range.start, sorted),
                )
            }
            ("binarySearch", _) => {
                let (bounds, sought) = rest.split_at((rest.len() - 1) & !1);
                let range = self.bounds(bounds, all.len())?;
                self.binary_search(&all, range, sought[0], sought.get(1).copied().unwrap_or(Null))
            }
            _ => self.lacks(call.method),
        }
    }

    /// Whether two sequences are equal as far as the shorter goes. With `trusts_identity`, an object is not asked
    /// whether it equals itself.
    pub(super) fn agree(&mut self, own: &[Value], others: &[Value], trusts_identity: bool) -> Flow<bool> {
        for (&a, &b) in own.iter().zip(others) {
            if !(trusts_identity && a == b || self.equal(a, b)?) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The range that two arguments give, or else the whole array.
    fn bounds(&mut self, bounds: &[Value], length: usize) -> Flow<Range<usize>> {
        match *bounds {
            [Int(from), Int(to)] if from > to => self.throw_named("IllegalArgumentException"),
            [Int(from), Int(to)] => self.range("Array", from, to, length),
            _ => Ok(0..length),
        }
    }

    fn resized(&mut self, class: Ty, mut elements: Vec<Value>, length: usize) -> Flow<Value> {
        self.reserve(length.saturating_sub(elements.len()))?;
        elements.resize(length, Value::zero(self.known(class.element())?));
        self.array(class, elements)
    }

    fn copy(&mut self, (source, from): (Value, i128), (target, to): (Value, i128), count: i128) -> Flow<()> {
        let arrays = [self.required(source)?, self.required(target)?];
        match arrays.map(|array| self.world[array].class.element()) {
            [Some(a), Some(b)] if a == b || a.is_reference() && b.is_reference() => {}
            _ => return self.throw(self.program.known.array_store_exception),
        }
        let length = |this: &Self, array| this.world.elements(array).map_or(0, <[Value]>::len);
        let read = self.range("Array", from, from + count, length(self, source))?;
        let written = self.range("Array", to, to + count, length(self, target))?;
        let values = self.known(self.world.elements(source))?[read].to_vec();
        self.write_elements(arrays[1], written.start, &values)
    }

    /// It probes as the JDK does, so the result is the same when the values are not sorted.
    pub(super) fn binary_search(
        &mut self,
        all: &[Value],
        mut range: Range<usize>,
        key: Value,
        comparator: Value,
    ) -> Flow<Value> {
        while !range.is_empty() {
            let middle = (range.start + range.end - 1) / 2;
            match self.compare(comparator, all[middle], key)? {
                ..0 => range.start = middle + 1,
                0 => return Ok(number(middle)),
                _ => range.end = middle,
            }
        }
        Ok(Int(-1 - range.start as i128))
    }
}
