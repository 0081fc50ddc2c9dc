//! The methods of lists, stacks and queues that go by position.

use super::store::{Kind, View};
use super::{NOTHING, Request, position};
use crate::interpreter::Value::{Bool, Int, Null};
use crate::interpreter::{Flow, Machine, ObjectId, Value};

impl Machine<'_, '_> {
    /// The first or the last index at which `sought.equals` the item.
    pub(super) fn index_of(&mut self, sought: Value, items: &[Value], is_last: bool) -> Flow<Option<usize>> {
        for count in 0..items.len() {
            let index = if is_last { items.len() - 1 - count } else { count };
            if self.equal(sought, items[index])? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// Checks an index against `length`, with the exception that this kind of list throws.
    pub(super) fn list_index(&mut self, list: ObjectId, index: i128, length: usize) -> Flow<usize> {
        let is_in_array = match self.stored(list).kind {
            Kind::Vector | Kind::Array(_) => true,
            Kind::Constant => !matches!(self.size(list), 1 | 2),
            _ => false,
        };
        self.index(if is_in_array { "Array" } else { "" }, index, length)
    }

    /// Replaces the items of a list from this index on.
    pub(super) fn write_items(&mut self, list: ObjectId, start: usize, items: &[Value]) -> Flow<()> {
        match self.stored(list).kind {
            Kind::Array(array) => self.write_elements(array, start, items),
            _ => self
                .change(list, false)
                .map(|store| store.items[start..][..items.len()].copy_from_slice(items)),
        }
    }

    pub(super) fn sort_list(&mut self, list: ObjectId, comparator: Value) -> Flow<Value> {
        let (items, kind) = (self.items(list).to_vec(), self.stored(list).kind);
        // A linked list is sorted in a copy.
        let mut sorted = items.clone();
        self.sort(items, comparator, &mut |this, items| {
            sorted = items.to_vec();
            if kind == Kind::LinkedList { Ok(()) } else { this.write_items(list, 0, items) }
        })?;
        match kind {
            Kind::LinkedList => self.write_items(list, 0, &sorted)?,
            Kind::Array(_) => {}
            _ => drop(self.change(list, true)?),
        }
        NOTHING
    }

    pub(super) fn list_method(&mut self, call: &Request, view: View) -> Flow<Value> {
        let (list, size) = (view.store, self.size(view.store));
        match (call.name, call.args) {
            ("get" | "elementAt", &[Int(index)]) => {
                self.list_index(list, index, size).map(|index| self.items(list)[index])
            }
            ("set", &[Int(index), item]) => {
                let index = self.list_index(list, index, size)?;
                let old = self.items(list)[index];
                self.write_items(list, index, &[item]).map(|()| old)
            }
            // A vector counts a change before it checks the index.
            ("add" | "remove", &[Int(index), ..])
                if self.stored(list).kind == Kind::Vector
                    && !(0..(size + call.args.len() - 1) as i128).contains(&index) =>
            {
                self.stored_mut(list).changes += u32::from(call.name == "remove" || index < 0);
                self.list_index(list, index, 0).and(NOTHING)
            }
            ("add", &[Int(index), item]) => {
                let index = self.list_index(list, index, size + 1)?;
                self.insert(list, index, item).and(NOTHING)
            }
            ("remove", &[Int(index)]) => {
                self.list_index(list, index, size).and_then(|index| self.remove_at(list, index))
            }
            ("indexOf" | "lastIndexOf", &[item]) => {
                if self.stored(list).kind == Kind::Constant {
                    self.required(item)?;
                }
                let items = self.in_order(view)?;
                self.index_of(item, &items, call.name == "lastIndexOf").map(position)
            }
            ("sort", &[comparator]) => self.sort_list(list, comparator),
            _ if self.stored(list).kind == Kind::Vector => self.stack_method(call, list),
            _ => self.queue_method(call, view),
        }
    }

    fn stack_method(&mut self, call: &Request, stack: ObjectId) -> Flow<Value> {
        let size = self.size(stack);
        match (call.name, call.args) {
            ("empty", []) => Ok(Bool(size == 0)),
            ("push", &[item]) => self.insert(stack, size, item).map(|()| item),
            ("pop" | "peek", []) if size == 0 => self.throw_named("EmptyStackException"),
            ("pop", []) => self.remove_at(stack, size - 1),
            ("peek", []) => Ok(self.items(stack)[size - 1]),
            _ => self.lacks(call.method),
        }
    }

    pub(super) fn queue_method(&mut self, call: &Request, view: View) -> Flow<Value> {
        let (queue, size) = (view.store, self.size(view.store));
        let index = if call.name.ends_with("Last") { size.wrapping_sub(1) } else { 0 };
        match (call.name.trim_end_matches("First").trim_end_matches("Last"), call.args) {
            ("add" | "offer" | "push", &[item]) if call.name.ends_with("First") || call.name == "push" => {
                if self.stored(queue).kind == Kind::ArrayDeque {
                    self.required(item)?;
                }
                self.insert(queue, 0, item).map(|()| Bool(true))
            }
            ("add" | "offer", &[item]) => self.add(view, item).map(Bool),
            ("peek" | "poll", []) if size == 0 => Ok(Null),
            ("get" | "element" | "remove" | "pop", []) if size == 0 => {
                self.throw_named("NoSuchElementException")
            }
            ("peek" | "get" | "element", []) => Ok(self.items(queue)[index]),
            ("poll" | "remove" | "pop", []) => self.remove_at(queue, index),
            _ => self.lacks(call.method),
        }
    }
}
