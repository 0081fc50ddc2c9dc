//! The iterators of the JDK's collections, which fail when the collection changes under them.

use super::store::{Kind, View};
use super::{NOTHING, Native, Request};
use crate::interpreter::{Data, Flow, Machine, ObjectId, Place, Value};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    view: View,
    next: usize,
    /// Whether the item before `next` was given and not yet removed.
    has_current: bool,
    /// The collection's `changes` and size when the iterator last agreed with it.
    changes: u32,
    size: usize,
}

impl Machine<'_, '_> {
    fn cursor(&self, view: View, next: usize) -> Cursor {
        let (changes, size) = (self.stored(view.store).changes, self.size(view.store));
        Cursor { view, next, has_current: false, changes, size }
    }

    pub(super) fn new_iterator(&mut self, view: View) -> Flow<Value> {
        self.new_native(self.jdk_class("Iterator")?, Native::Cursor(self.cursor(view, 0)))
    }

    pub(super) fn iterator_method(
        &mut self,
        call: &Request,
        iterator: ObjectId,
        cursor: Cursor,
    ) -> Flow<Value> {
        let Cursor { view, next, .. } = cursor;
        let (kind, size) = (self.stored(view.store).kind, self.size(view.store));
        let is_stale = cursor.changes != self.stored(view.store).changes;
        let has_next = match kind {
            Kind::ArrayDeque if is_stale => return self.stop("an `ArrayDeque` changes under its iterator"),
            Kind::ArrayList | Kind::Vector => next != size,
            // These look ahead.
            Kind::Hash | Kind::LinkedHash | Kind::Tree => next < cursor.size,
            _ => next < size,
        };
        let (moved, result) = match (call.name, kind) {
            ("hasNext", _) => return Ok(Value::Bool(has_next)),
            ("next", _) if !has_next && (!is_stale || kind == Kind::Tree) => {
                return self.throw_named("NoSuchElementException");
            }
            ("remove", _) if view.is_read_only => return self.unsupported(),
            ("remove", Kind::Array(_)) => return self.unsupported(),
            ("remove", Kind::Heap | Kind::Small) => return self.lacks(call.method),
            ("remove", _) if !cursor.has_current && (!is_stale || kind != Kind::LinkedList) => {
                return self.throw_named("IllegalStateException");
            }
            ("next" | "remove", _) if is_stale => return self.throw_named("ConcurrentModificationException"),
            ("next", _) => {
                self.needs_order(view.store)?;
                (Cursor { next: next + 1, has_current: true, ..cursor }, Ok(self.item(view, next)?))
            }
            ("remove", _) => {
                self.remove_at(view.store, next - 1).map(|_| (self.cursor(view, next - 1), NOTHING))?
            }
            _ => return self.lacks(call.method),
        };
        // No input is an iterator, and that of a `for` has no name. So a watcher is not told of this write.
        self.may_write(Place::Contents(iterator))?;
        self.world[iterator].data = Data::Native(Native::Cursor(moved));
        result
    }
}
