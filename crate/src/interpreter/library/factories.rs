//! Making collections: constructors, `List.of` and the like, and the functions of `Collections`.

use super::lookup::DEFAULT_BUCKETS;
use super::store::{Kind, Role, Store, View};
use super::{NOTHING, Native, Request};
use crate::interpreter::Value::{Int, Null};
use crate::interpreter::{Data, Flow, Machine, ObjectId, Value};
use crate::limits::running::MAX_CELLS_PER_RUN;

impl Machine<'_, '_> {
    /// A collection whose class is private to the JDK, and implements the interface `class`.
    pub(super) fn new_store(&mut self, class: &str, store: Store) -> Flow<Value> {
        self.reserve(store.items.len())?;
        self.new_native(self.jdk_class(class)?, Native::Store(Box::new(store)))
    }

    pub(super) fn new_container(&mut self, call: &Request, object: ObjectId) -> Flow<()> {
        let (mut store, mut source) = (self.known(Store::of_class(call.class))?, None);
        for (index, (&arg, param)) in call.args.iter().zip(call.params).enumerate() {
            match (arg, param.as_class().map(|class| self.program.class(class).name.as_str())) {
                (_, Some("Comparator")) => store.comparator = arg,
                (_, Some(class)) => source = Some((arg, class)),
                (Int(capacity), None) if index == 0 && capacity <= MAX_CELLS_PER_RUN as i128 => {
                    if capacity < i128::from(store.kind == Kind::Heap) && store.kind != Kind::ArrayDeque {
                        return self.throw_named("IllegalArgumentException");
                    }
                    store.table.buckets = (capacity.max(0) as usize).next_power_of_two();
                }
                _ => return self.lacks(call.method),
            }
        }
        let view = View { store: object, role: store.role, is_read_only: false };
        self.world[object].data = Data::Native(Native::Store(Box::new(store)));
        source.map_or(Ok(()), |(source, class)| self.copy_container(view, source, class))
    }

    /// Fills a new collection or map from another, which is passed as a `class`.
    fn copy_container(&mut self, view: View, source: Value, class: &str) -> Flow<()> {
        let from = self.given_view(source)?;
        let (size, &Store { kind, comparator, .. }) = (self.size(from.store), self.stored(from.store));
        let store = self.stored_mut(view.store);
        if class.starts_with("Sorted") {
            store.comparator = comparator;
        }
        match (view.role, store.kind) {
            (Role::Map, _) => return self.put_all(view.store, source),
            (_, Kind::Heap) => {
                // It takes over the order of a queue or a sorted set, but not of a view of one.
                let is_ordered = matches!(kind, Kind::Heap | Kind::Tree);
                store.comparator = if is_ordered { comparator } else { Null };
                self.known((!is_ordered || source == Value::Object(from.store)).then_some(()))?;
                let items = self.in_order(from)?;
                self.known((!items.contains(&Null)).then_some(()))?;
                self.reserve(size)?;
                self.stored_mut(view.store).items = items;
                return self.heapify(view.store);
            }
            _ => store.table.buckets = (size * 4 / 3 + 1).max(DEFAULT_BUCKETS).next_power_of_two(),
        }
        self.add_all(view, source).map(drop)
    }

    pub(super) fn factory(&mut self, call: &Request) -> Flow<Value> {
        let class = call.returns.as_class().map_or("", |class| self.program.class(class).name.as_str());
        let role = match class {
            "List" => Role::List,
            "Set" => Role::Set,
            "Map" => Role::Map,
            _ => Role::Bag,
        };
        match (call.name, call.args) {
            ("of", &[array]) if call.params[0].dims > 0 => self
                .elements(array)
                .and_then(|all| self.constant_container(class, role, Kind::Constant, &all)),
            ("of", all) => self.constant_container(class, role, Kind::Constant, all),
            ("emptyList" | "emptySet" | "emptyMap" | "singletonList" | "singleton", all) => {
                self.constant_container(class, role, Kind::Small, all)
            }
            (name, &[source]) if name.starts_with("unmodifiable") => {
                let view = self.given_view(source)?;
                let role = match view.role {
                    Role::Entries if role == Role::Bag => return self.lacks(call.method),
                    Role::Values | Role::Entries => view.role,
                    _ => role,
                };
                self.new_native(
                    self.jdk_class(class)?,
                    Native::View(View { role, is_read_only: true, ..view }),
                )
            }
            ("naturalOrder" | "reverseOrder", []) => self.new_order(call.name == "reverseOrder"),
            (_, &[first, ref rest @ ..]) if call.class == "Collections" && call.name != "reverseOrder" => {
                self.given_view(first).and_then(|view| self.collections_function(call, view, rest))
            }
            _ => self.lacks(call.method),
        }
    }

    /// For a map, `all` has keys and values in turn.
    fn constant_container(&mut self, class: &str, role: Role, kind: Kind, all: &[Value]) -> Flow<Value> {
        let mut store = Store::new(kind, role);
        store.table.is_shuffled = store.is_keyed();
        for entry in all.chunks(if role == Role::Map { 2 } else { 1 }) {
            if kind == Kind::Constant {
                entry.iter().try_for_each(|&part| self.required(part).map(drop))?;
            }
            if kind == Kind::Constant && store.is_keyed() {
                self.known(self.world.content(entry[0]))?;
                if self.index_of(entry[0], &store.items, false)?.is_some() {
                    return self.throw_named("IllegalArgumentException");
                }
            }
            store.items.push(entry[0]);
            store.values.extend(entry.get(1));
        }
        self.new_store(class, store)
    }

    fn collections_function(&mut self, call: &Request, view: View, rest: &[Value]) -> Flow<Value> {
        let (list, mut items) = (view.store, self.in_order(view)?);
        let comparator = rest.last().copied().unwrap_or(Null);
        match (call.name, rest) {
            ("min" | "max", _) => {
                let Some((&first, others)) = items.split_first() else {
                    return self.throw_named("NoSuchElementException");
                };
                let better = if call.name == "max" { 1 } else { -1 };
                others.iter().try_fold(first, |best, &item| {
                    Ok(if self.compare(comparator, item, best)?.signum() == better { item } else { best })
                })
            }
            ("frequency", &[sought]) => items
                .into_iter()
                .try_fold(0, |count, item| Ok(count + i128::from(self.equal(sought, item)?)))
                .map(Int),
            ("sort", _) if view.is_read_only => self.unsupported(),
            _ if view.is_read_only || self.stored(list).kind == Kind::Small => self.lacks(call.method),
            ("sort", _) => self.sort_list(list, comparator),
            ("reverse", []) if items.len() < 2 => NOTHING,
            ("reverse", []) => {
                items.reverse();
                self.write_items(list, 0, &items).and(NOTHING)
            }
            ("swap", &[Int(i), Int(j)]) => {
                let (i, j) = (self.list_index(list, i, items.len())?, self.list_index(list, j, items.len())?);
                self.write_items(list, j, &[items[i]])?;
                self.write_items(list, i, &[items[j]]).and(NOTHING)
            }
            _ => self.lacks(call.method),
        }
    }

    fn new_order(&mut self, is_reversed: bool) -> Flow<Value> {
        self.new_native(self.jdk_class("Comparator")?, Native::Order { is_reversed })
    }

    pub(super) fn order_method(&mut self, call: &Request, is_reversed: bool) -> Flow<Value> {
        match (call.name, call.args) {
            ("compare", &[a, b]) => {
                let (a, b) = if is_reversed { (b, a) } else { (a, b) };
                // Both are cast before either is used.
                for side in [a, b].into_iter().filter(|&side| side != Null) {
                    self.as_comparable(side)?;
                }
                self.compare(Null, a, b).map(Int)
            }
            ("reversed", []) => self.new_order(!is_reversed),
            _ => self.lacks(call.method),
        }
    }
}
