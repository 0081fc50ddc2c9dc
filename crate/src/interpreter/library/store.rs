//! What a collection or a map holds, and the views through which it is seen.

use super::Native;
use super::lookup::Table;
use crate::interpreter::{Data, Flow, Machine, ObjectId, Place, Value};

/// Which of the JDK's implementations a store is. They differ in order, in null and in their exceptions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    ArrayList,
    LinkedList,
    Vector,
    ArrayDeque,
    Heap,
    Hash,
    LinkedHash,
    Tree,
    /// `Arrays.asList`. The items are in the array.
    Array(ObjectId),
    /// `List.of` and the like, which reject null and every change.
    Constant,
    /// `Collections.emptyList`, `singleton` and the like.
    Small,
}

/// As what a store is seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    List,
    /// The items of a set, or the keys of a map.
    Set,
    /// A collection that is equal only to itself, such as a queue.
    Bag,
    Map,
    Values,
    Entries,
}

#[derive(Clone, Debug)]
pub(crate) struct Store {
    pub(super) kind: Kind,
    pub(super) role: Role,
    /// The items or keys, in the order of an iterator.
    pub(super) items: Vec<Value>,
    /// One for each key of a map or a set.
    pub(super) values: Vec<Value>,
    /// How often its structure has changed, by which an iterator knows to fail.
    pub(super) changes: u32,
    /// Null for the natural order.
    pub(super) comparator: Value,
    pub(super) table: Table,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct View {
    pub(super) store: ObjectId,
    pub(super) role: Role,
    pub(super) is_read_only: bool,
}

impl Store {
    pub(super) fn new(kind: Kind, role: Role) -> Store {
        let (items, values) = (Vec::new(), Vec::new());
        Store { kind, role, items, values, changes: 0, comparator: Value::Null, table: Table::default() }
    }

    pub(super) fn of_class(name: &str) -> Option<Store> {
        let (kind, role) = match name {
            "ArrayList" => (Kind::ArrayList, Role::List),
            "LinkedList" => (Kind::LinkedList, Role::List),
            "Vector" | "Stack" => (Kind::Vector, Role::List),
            "ArrayDeque" => (Kind::ArrayDeque, Role::Bag),
            "PriorityQueue" => (Kind::Heap, Role::Bag),
            "HashSet" => (Kind::Hash, Role::Set),
            "LinkedHashSet" => (Kind::LinkedHash, Role::Set),
            "TreeSet" => (Kind::Tree, Role::Set),
            "HashMap" => (Kind::Hash, Role::Map),
            "LinkedHashMap" => (Kind::LinkedHash, Role::Map),
            "TreeMap" => (Kind::Tree, Role::Map),
            _ => return None,
        };
        Some(Store::new(kind, role))
    }

    /// Whether it is a set or a map.
    pub(super) fn is_keyed(&self) -> bool {
        matches!(self.role, Role::Set | Role::Map)
    }
}

impl Machine<'_, '_> {
    /// None unless it is one of the JDK's collections or maps.
    pub(super) fn view(&self, value: Value) -> Option<View> {
        match self.world.data(value)? {
            Data::Native(Native::View(view)) => Some(*view),
            Data::Native(Native::Store(store)) => Some(View {
                store: value.object()?,
                role: store.role,
                is_read_only: store.kind == Kind::Constant,
            }),
            _ => None,
        }
    }

    /// The view of a collection or a map that is passed to the JDK.
    pub(super) fn given_view(&mut self, value: Value) -> Flow<View> {
        self.required(value)?;
        self.view(value).map_or_else(|| self.stop("the JDK is given a collection that is not its own"), Ok)
    }

    pub(super) fn stored(&self, object: ObjectId) -> &Store {
        let Data::Native(Native::Store(store)) = &self.world[object].data else { unreachable!() };
        store
    }

    /// For housekeeping, which is not a write.
    pub(super) fn stored_mut(&mut self, object: ObjectId) -> &mut Store {
        let Data::Native(Native::Store(store)) = &mut self.world[object].data else { unreachable!() };
        store
    }

    /// A store that is about to be written. Its iterators will fail if `is_structural`.
    pub(super) fn change(&mut self, object: ObjectId, is_structural: bool) -> Flow<&mut Store> {
        self.will_write(Place::Contents(object))?;
        self.oldest_changed = self.oldest_changed.min(object);
        let store = self.stored_mut(object);
        store.changes += u32::from(is_structural);
        Ok(store)
    }

    /// The items of a collection, or the keys of a map.
    pub(super) fn items(&self, object: ObjectId) -> &[Value] {
        match self.stored(object).kind {
            Kind::Array(array) => self.world.elements(Value::Object(array)).unwrap_or_default(),
            _ => &self.stored(object).items,
        }
    }

    pub(super) fn size(&self, object: ObjectId) -> usize {
        self.items(object).len()
    }

    /// What an iterator of the view gives at this index.
    pub(super) fn item(&mut self, view: View, index: usize) -> Flow<Value> {
        match view.role {
            Role::Values => Ok(self.stored(view.store).values[index]),
            Role::Entries | Role::Map => self.new_entry(view, index),
            _ => Ok(self.items(view.store)[index]),
        }
    }

    /// Stops unless the order of iteration is known.
    pub(super) fn needs_order(&self, object: ObjectId) -> Flow<()> {
        if self.stored(object).table.is_shuffled && self.size(object) > 1 {
            return self.stop("the order of a set or a map is up to the JVM");
        }
        Ok(())
    }

    pub(super) fn in_any_order(&mut self, view: View) -> Flow<Vec<Value>> {
        self.spend(self.size(view.store))?;
        (0..self.size(view.store)).map(|index| self.item(view, index)).collect()
    }

    pub(super) fn in_order(&mut self, view: View) -> Flow<Vec<Value>> {
        self.needs_order(view.store)?;
        self.in_any_order(view)
    }

    pub(super) fn insert(&mut self, object: ObjectId, index: usize, item: Value) -> Flow<()> {
        self.reserve(1)?;
        self.spend_on_scan(self.size(object) - index)?;
        self.change(object, true).map(|store| store.items.insert(index, item))
    }

    /// Removes an item, or a key with its value.
    pub(super) fn remove_at(&mut self, object: ObjectId, index: usize) -> Flow<Value> {
        self.spend_on_scan(self.size(object) - index)?;
        if self.stored(object).kind == Kind::Heap {
            return self.remove_from_heap(object, index);
        }
        let store = self.change(object, true)?;
        if store.is_keyed() {
            store.values.remove(index);
            store.table.hashes.remove(index);
        }
        Ok(store.items.remove(index))
    }

    /// Counts the steps of moving or comparing this many cells, which is far quicker than running code.
    pub(super) fn spend_on_scan(&mut self, cells: usize) -> Flow<()> {
        self.spend(cells / crate::limits::running::CELLS_SCANNED_PER_STEP)
    }
}
