//! Maps and their entries, and the queries of sorted sets and maps.

use super::store::{Kind, Role, View};
use super::{NOTHING, Native, Request, utf16};
use crate::interpreter::Value::{Bool, Int, Null};
use crate::interpreter::{Flow, Machine, ObjectId, Value};
use crate::types::Ty;

/// An entry of a map. It is known only until the map's structure changes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    view: View,
    index: usize,
    changes: u32,
}

impl Machine<'_, '_> {
    /// Gives the value that the key had, or null.
    pub(super) fn put(&mut self, map: ObjectId, key: Value, value: Value) -> Flow<Value> {
        self.add_key(map, key, value)?.map_or(NOTHING, |index| self.set_value(map, index, value))
    }

    fn set_value(&mut self, map: ObjectId, index: usize, value: Value) -> Flow<Value> {
        self.change(map, false).map(|store| std::mem::replace(&mut store.values[index], value))
    }

    fn value_at(&self, map: ObjectId, index: usize) -> Value {
        self.stored(map).values[index]
    }

    pub(super) fn put_all(&mut self, map: ObjectId, source: Value) -> Flow<()> {
        let source = self.given_view(source)?.store;
        let (keys, values) = (self.items(source).to_vec(), self.stored(source).values.clone());
        self.needs_order(source)?;
        let store = self.stored_mut(map);
        if store.kind != Kind::Tree && !keys.is_empty() {
            match store.table.is_allocated {
                true => self.grow(map, keys.len()),
                false => {
                    store.table.buckets =
                        store.table.buckets.max((keys.len() * 4 / 3 + 1).next_power_of_two())
                }
            }
        }
        keys.into_iter().zip(values).try_for_each(|(key, value)| self.put(map, key, value).map(drop))
    }

    pub(super) fn map_method(&mut self, call: &Request, view: View) -> Flow<Value> {
        let map = view.store;
        let (role, class) = match (call.name, call.args) {
            ("get" | "getOrDefault", &[key, ref otherwise @ ..]) => {
                let otherwise = otherwise.first().copied().unwrap_or(Null);
                return Ok(self.find(map, key, false)?.map_or(otherwise, |index| self.value_at(map, index)));
            }
            ("containsKey", &[key]) => return self.contains(View { role: Role::Set, ..view }, key).map(Bool),
            ("containsValue", &[value]) => {
                return self.contains(View { role: Role::Values, ..view }, value).map(Bool);
            }
            ("put", &[key, value]) => return self.put(map, key, value),
            ("putIfAbsent", &[key, value]) => {
                let Some(index) = self.add_key(map, key, value)? else { return NOTHING };
                let old = self.value_at(map, index);
                return if old == Null { self.set_value(map, index, value) } else { Ok(old) };
            }
            ("putAll", &[source]) => return self.put_all(map, source).and(NOTHING),
            ("remove", &[key]) => {
                let Some(index) = self.find(map, key, true)? else { return NOTHING };
                let value = self.value_at(map, index);
                return self.remove_at(map, index).map(|_| value);
            }
            ("keySet", []) => (Role::Set, "Set"),
            ("values", []) => (Role::Values, "Collection"),
            ("entrySet", []) => (Role::Entries, "Set"),
            _ => return self.sorted_query(call, view),
        };
        self.new_native(self.jdk_class(class)?, Native::View(View { role, ..view }))
    }

    /// Whether two maps of the same size have the same entries.
    pub(super) fn has_entries_in(&mut self, map: ObjectId, other: ObjectId) -> Flow<bool> {
        for index in 0..self.size(map) {
            let Some(found) = self.find(other, self.items(map)[index], false)? else { return Ok(false) };
            if !self.equal(self.value_at(map, index), self.value_at(other, found))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// `first`, `floorKey` and the like.
    pub(super) fn sorted_query(&mut self, call: &Request, view: View) -> Flow<Value> {
        let (tree, size) = (view.store, self.size(view.store));
        let index = match (call.name.trim_end_matches("Key"), call.args) {
            _ if self.stored(tree).kind != Kind::Tree => return self.lacks(call.method),
            ("first" | "last", []) if size == 0 => return self.throw_named("NoSuchElementException"),
            ("pollFirst" | "pollLast" | "floor" | "lower" | "ceiling" | "higher", _) if size == 0 => {
                return NOTHING;
            }
            ("first", []) => 0,
            ("last", []) => size - 1,
            ("pollFirst", []) => return self.remove_at(tree, 0),
            ("pollLast", []) => return self.remove_at(tree, size - 1),
            (name @ ("floor" | "lower" | "ceiling" | "higher"), &[key]) => {
                match (name, self.find_in_tree(tree, key)?) {
                    ("floor" | "ceiling", Ok(index)) | ("ceiling" | "higher", Err(index)) => index,
                    ("higher", Ok(index)) => index + 1,
                    (_, Ok(index) | Err(index)) => index.wrapping_sub(1),
                }
            }
            _ => return self.lacks(call.method),
        };
        Ok(self.items(tree).get(index).copied().unwrap_or(Null))
    }

    pub(super) fn new_entry(&mut self, view: View, index: usize) -> Flow<Value> {
        let class = self.known(self.program.member_class(self.jdk_class("Map")?, "Entry"))?;
        self.new_native(class, Native::Entry(Entry { view, index, changes: self.stored(view.store).changes }))
    }

    pub(super) fn entry_method(
        &mut self,
        call: &Request,
        Entry { view, index, changes }: Entry,
    ) -> Flow<Value> {
        if changes != self.stored(view.store).changes {
            return self.stop("an entry is used after its map has changed");
        }
        let (key, value) = (self.items(view.store)[index], self.value_at(view.store, index));
        match (call.name, call.args) {
            ("getKey", []) => Ok(key),
            ("getValue", []) => Ok(value),
            ("setValue", [_]) if view.is_read_only => self.unsupported(),
            ("setValue", &[value]) => self.set_value(view.store, index, value),
            ("hashCode", []) => {
                Ok(Int((self.hash(key, Ty::UNKNOWN)? ^ self.hash(value, Ty::UNKNOWN)?).into()))
            }
            ("toString", []) => {
                let parts = [
                    self.text_of_part(key, Ty::UNKNOWN)?,
                    utf16("="),
                    self.text_of_part(value, Ty::UNKNOWN)?,
                ];
                self.new_string(parts.concat(), true)
            }
            _ => self.lacks(call.method),
        }
    }
}
