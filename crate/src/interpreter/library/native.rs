//! The state of the JDK's objects, and how an input gets its contents.

use super::iterators::Cursor;
use super::maps::Entry;
use super::store::{Kind, Role, Store, View};
use super::throwables::Exception;
use crate::interpreter::{Data, Flow, Machine, ObjectId, Value};
use crate::java::decl::Origin;
use crate::types::{ClassId, Text, Ty};

/// The state of one of the JDK's objects, other than a string or a box.
#[derive(Clone, Debug)]
pub(crate) enum Native {
    Exception(Box<Exception>),
    Builder(Vec<u16>),
    Store(Box<Store>),
    View(View),
    Cursor(Cursor),
    Entry(Entry),
    /// `System.out` or `System.err`.
    Stream {
        is_out: bool,
    },
    /// The comparator of the natural order, or of its reverse.
    Order {
        is_reversed: bool,
    },
}

/// What one of the JDK's objects holds, as far as a user types it or sees it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Contents {
    /// Of a list, a set or a queue, in the order of its iterator if that is known.
    Items(Vec<Value>),
    /// Of a map, likewise.
    Entries(Vec<(Value, Value)>),
    /// Of a `StringBuilder` or a `StringBuffer`.
    Text(Text),
}

impl Native {
    pub(in crate::interpreter) fn unknown_exception() -> Native {
        Native::Exception(Box::new(Exception::new(Value::Unknown, Some(Value::Unknown))))
    }

    /// None for an object that is no collection, map or builder, and for a view of another object.
    pub(crate) fn contents(&self) -> Option<Contents> {
        Some(match self {
            Native::Builder(units) => Contents::Text(units[..].into()),
            Native::Store(store) => match (store.kind, store.role) {
                (Kind::Array(_), _) => return None,
                (_, Role::Map) => {
                    Contents::Entries(store.items.iter().copied().zip(store.values.iter().copied()).collect())
                }
                _ => Contents::Items(store.items.clone()),
            },
            _ => return None,
        })
    }
}

impl Machine<'_, '_> {
    /// The class of which an input of this type is made, and its contents when it is empty. None unless the type
    /// is one of the collections, maps or builders that can be run, or a supertype of one such as `List`.
    pub(crate) fn container_for(&self, ty: Ty) -> Option<(ClassId, Contents)> {
        let declared =
            Some(self.program.class(ty.as_class()?)).filter(|class| class.origin == Origin::Jdk)?;
        let name = match declared.name.as_str() {
            "Iterable" | "Collection" | "List" | "AbstractCollection" | "AbstractList" => "ArrayList",
            "Queue" | "Deque" => "LinkedList",
            "Set" | "AbstractSet" => "HashSet",
            "SortedSet" | "NavigableSet" => "TreeSet",
            "Map" | "AbstractMap" => "HashMap",
            "SortedMap" | "NavigableMap" => "TreeMap",
            own => own,
        };
        let class = self.jdk_class(name).ok()?;
        Some((class, self.blank_native(class)?.contents()?))
    }

    fn blank_native(&self, class: ClassId) -> Option<Native> {
        match self.program.class(class).name.as_str() {
            "StringBuilder" | "StringBuffer" => Some(Native::Builder(Vec::new())),
            name => Store::of_class(name).map(|store| Native::Store(Box::new(store))),
        }
    }

    /// Gives an object new contents, as if it were made anew and they were added in order. Its class is one that
    /// `container_for` gave.
    pub(crate) fn fill(&mut self, object: ObjectId, contents: Contents) -> Flow<()> {
        let blank = self.world[object].class.as_class().and_then(|class| self.blank_native(class));
        self.world[object].data = Data::Native(self.known(blank)?);
        self.unwatched(|this| match (contents, this.view(Value::Object(object))) {
            (Contents::Text(units), None) => {
                this.world[object].data = Data::Native(Native::Builder(units.to_vec()));
                Ok(())
            }
            (Contents::Items(items), Some(view)) if view.role != Role::Map => {
                items.into_iter().try_for_each(|item| this.add(view, item).map(drop))
            }
            (Contents::Entries(entries), Some(view)) if view.role == Role::Map => {
                entries.into_iter().try_for_each(|(key, value)| this.put(object, key, value).map(drop))
            }
            _ => this.known(None),
        })
    }
}
