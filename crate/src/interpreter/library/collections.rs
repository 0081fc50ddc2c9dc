//! The methods that all collections have.

use super::store::{Kind, Role, View};
use super::{NOTHING, Request, number, utf16};
use crate::interpreter::Value::{Bool, Int, Null};
use crate::interpreter::{Flow, Machine, Value};
use crate::types::Ty;

/// How the names of the methods that change a collection or a map start.
const CHANGING: [&str; 7] = ["add", "put", "remove", "retain", "clear", "set", "sort"];

impl Machine<'_, '_> {
    pub(super) fn container_method(&mut self, call: &Request) -> Flow<Value> {
        let view = self.known(self.view(call.this))?;
        if CHANGING.iter().any(|start| call.name.starts_with(start)) {
            self.allow_change(call, view)?;
        }
        let size = self.size(view.store);
        match (call.name, call.args, view.role) {
            ("size", [], _) => Ok(number(size)),
            ("isEmpty", [], _) => Ok(Bool(size == 0)),
            ("clear", [], _) => {
                let store = self.change(view.store, true)?;
                (store.items, store.values, store.table.hashes) = Default::default();
                NOTHING
            }
            ("equals", &[other], Role::Bag | Role::Values) => self.is_same(call.this, other).map(Bool),
            ("equals", &[other], _) => Ok(Bool(call.this == other || self.equals_container(view, other)?)),
            ("hashCode", [], Role::List) => {
                self.in_order(view).and_then(|items| self.hash_all(&items, Ty::UNKNOWN))
            }
            ("hashCode", [], Role::Set | Role::Map | Role::Entries) => self.in_silence(&mut |this| {
                let items = this.in_any_order(view)?;
                let sum = items
                    .into_iter()
                    .try_fold(0, |sum, item| Ok(sum + i128::from(this.hash(item, Ty::UNKNOWN)?)));
                sum.map(|sum| Int(Ty::INT.wrap(sum)))
            }),
            ("toString", [], _) => self.container_text(view),
            (_, _, Role::Map) => self.map_method(call, view),
            _ => self.collection_method(call, view),
        }
    }

    /// Throws if the collection rejects this change.
    fn allow_change(&mut self, call: &Request, view: View) -> Flow<()> {
        let (kind, name) = (self.stored(view.store).kind, call.name);
        match kind {
            _ if view.is_read_only => self.unsupported(),
            Kind::Array(_) if name == "set" || name == "sort" => Ok(()),
            Kind::Array(_) | Kind::Small if name == "add" || name == "put" => self.unsupported(),
            // Whether these throw depends on whether they come to change anything.
            Kind::Array(_) | Kind::Small => self.lacks(call.method),
            _ => Ok(()),
        }
    }

    fn collection_method(&mut self, call: &Request, view: View) -> Flow<Value> {
        match (call.name, call.args) {
            ("iterator", []) => self.new_iterator(view),
            ("contains", &[item]) => self.contains(view, item).map(Bool),
            ("add", &[item]) => self.add(view, item).map(Bool),
            ("remove", &[item]) if item.int().is_none() => self.remove(view, item).map(Bool),
            ("addAll", &[source]) => self.add_all(view, source).map(Bool),
            ("containsAll", &[source]) => {
                self.given_view(source).and_then(|source| self.contains_all(view, source))
            }
            ("removeAll" | "retainAll", &[source]) if self.stored(view.store).kind != Kind::Heap => {
                let (source, before) = (self.given_view(source)?, self.size(view.store));
                self.remove_all(view, source, call.name == "removeAll")?;
                Ok(Bool(self.size(view.store) != before))
            }
            ("toArray", []) if !matches!(self.stored(view.store).kind, Kind::Array(_)) => {
                self.in_order(view).and_then(|items| self.array(call.returns, items))
            }
            ("toArray", &[target]) if call.params[0].dims > 0 => self.copy_into(view, target),
            _ => match view.role {
                Role::List => self.list_method(call, view),
                Role::Bag => self.queue_method(call, view),
                _ => self.sorted_query(call, view),
            },
        }
    }

    pub(super) fn add(&mut self, view: View, item: Value) -> Flow<bool> {
        let store = self.stored(view.store);
        match (store.role, store.kind) {
            (Role::Map, _) => self.unsupported(),
            (Role::Set, _) => Ok(self.add_key(view.store, item, Null)?.is_none()),
            (_, Kind::Heap) => self.add_to_heap(view.store, item).map(|()| true),
            (_, Kind::ArrayDeque) if item == Null => self.required(item).map(|_| false),
            _ => self.insert(view.store, self.size(view.store), item).map(|()| true),
        }
    }

    pub(super) fn add_all(&mut self, view: View, source: Value) -> Flow<bool> {
        let source = self.given_view(source)?;
        self.known((source.store != view.store || view.role == Role::List).then_some(()))?;
        // These count a change even if nothing is added.
        let store = self.stored_mut(view.store);
        store.changes += u32::from(matches!(store.kind, Kind::ArrayList | Kind::Vector));
        self.in_order(source)?
            .into_iter()
            .try_fold(false, |has_grown, item| Ok(self.add(view, item)? || has_grown))
    }

    /// The index of an item that is equal to `sought`.
    fn locate_item(&mut self, view: View, sought: Value, is_removal: bool) -> Flow<Option<usize>> {
        let store = self.stored(view.store);
        match view.role {
            Role::Entries => self.known(None),
            // Some maps ask a value whether it equals itself, and some do not.
            Role::Values if self.world.content(sought).is_none() => self.known(None),
            Role::Set | Role::Bag if store.is_keyed() => self.find(view.store, sought, is_removal),
            _ if store.kind == Kind::Constant && sought == Null => self.required(sought).map(|_| None),
            _ => {
                let items = if is_removal { self.in_order(view)? } else { self.in_any_order(view)? };
                self.index_of(sought, &items, false)
            }
        }
    }

    pub(super) fn contains(&mut self, view: View, item: Value) -> Flow<bool> {
        Ok(self.locate_item(view, item, false)?.is_some())
    }

    fn remove(&mut self, view: View, item: Value) -> Flow<bool> {
        let store = self.stored_mut(view.store);
        store.changes += u32::from(store.kind == Kind::Vector);
        self.locate_item(view, item, true)?
            .map_or(Ok(false), |index| self.remove_at(view.store, index).map(|_| true))
    }

    fn contains_all(&mut self, view: View, source: View) -> Flow<Value> {
        self.in_silence(&mut |this| {
            let items = this.in_any_order(source)?;
            items
                .into_iter()
                .try_fold(true, |has_all, item| Ok(this.contains(view, item)? && has_all))
                .map(Bool)
        })
    }

    /// Removes the items for which `source.contains` gives `is_member`.
    fn remove_all(&mut self, view: View, source: View, is_member: bool) -> Flow<()> {
        self.known((source.store != view.store).then_some(()))?;
        // A set goes through the smaller of the two.
        if is_member && view.role == Role::Set && self.size(view.store) > self.size(source.store) {
            return self.in_order(source)?.into_iter().try_for_each(|item| self.remove(view, item).map(drop));
        }
        for (index, item) in self.in_any_order(view)?.into_iter().enumerate().rev() {
            if self.in_silence(&mut |this| this.contains(source, item).map(Bool))? == Bool(is_member) {
                self.remove_at(view.store, index)?;
            }
        }
        Ok(())
    }

    /// `toArray(target)`.
    fn copy_into(&mut self, view: View, target: Value) -> Flow<Value> {
        let (mut items, length) = (self.in_order(view)?, self.elements(target)?.len());
        let class = self.required(target).map(|array| self.world[array].class)?;
        let target =
            if length < items.len() { self.blank_array(class, &[items.len() as i128])? } else { target };
        items.extend((length > items.len()).then_some(Null));
        self.required(target).and_then(|array| self.write_elements(array, 0, &items)).map(|()| target)
    }

    fn equals_container(&mut self, view: View, other: Value) -> Flow<bool> {
        let class = match view.role {
            Role::List => "List",
            Role::Map => "Map",
            _ => "Set",
        };
        let theirs = match self.view(other) {
            Some(theirs) if view.role != Role::Entries && theirs.role != Role::Entries => theirs,
            _ if self.is_instance(other, Ty::class(self.jdk_class(class)?))? => return self.known(None),
            _ => return Ok(false),
        };
        let kinds = [view, theirs].map(|side| self.stored(side.store).kind);
        let is_as_long = self.size(view.store) == self.size(theirs.store);
        match view.role {
            _ if theirs.role != view.role => Ok(false),
            // Two lists of other kinds are compared item by item before their lengths are.
            Role::List if is_as_long || kinds != [Kind::ArrayList; 2] => {
                let (own, others) = (self.in_order(view)?, self.in_order(theirs)?);
                Ok(self.agree(&own, &others, matches!(kinds[0], Kind::ArrayList | Kind::Constant))?
                    && is_as_long)
            }
            _ if !is_as_long => Ok(false),
            Role::Map => Ok(self
                .in_silence(&mut |this| this.has_entries_in(view.store, theirs.store).map(Bool))?
                == Bool(true)),
            _ => Ok(self.contains_all(view, theirs)? == Bool(true)),
        }
    }

    fn container_text(&mut self, view: View) -> Flow<Value> {
        let (own, mut parts) = (Value::Object(view.store), Vec::new());
        // The JDK has words of its own for a collection that holds itself.
        let holds_itself =
            self.items(view.store).contains(&own) || self.stored(view.store).values.contains(&own);
        self.known((!holds_itself).then_some(()))?;
        for item in self.in_order(view)? {
            parts.push(if item == Null { utf16("null") } else { self.text_of_part(item, Ty::UNKNOWN)? });
        }
        if view.role == Role::Map { self.listing("{", &parts, "}") } else { self.listing("[", &parts, "]") }
    }
}
