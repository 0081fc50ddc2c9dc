//! The binary heap of a `PriorityQueue`, whose layout shows in the order of its iterator.

use crate::interpreter::{Flow, Machine, ObjectId, Value};

impl Machine<'_, '_> {
    /// A comparison that throws would leave the heap half changed.
    fn heap_order(&mut self, heap: ObjectId, a: Value, b: Value) -> Flow<i128> {
        let comparator = self.stored(heap).comparator;
        if self.are_plain(comparator, &[a, b]) {
            return self.compare(comparator, a, b);
        }
        let order = self.in_silence(&mut |this| this.compare(comparator, a, b).map(Value::Int))?;
        self.known(order.int())
    }

    pub(super) fn add_to_heap(&mut self, heap: ObjectId, item: Value) -> Flow<()> {
        self.required(item)?;
        if self.stored(heap).comparator == Value::Null {
            self.as_comparable(item)?;
        }
        let last = self.size(heap);
        self.insert(heap, last, item)?;
        self.sift_up(heap, last)
    }

    pub(super) fn remove_from_heap(&mut self, heap: ObjectId, index: usize) -> Flow<Value> {
        let removed = self.change(heap, true)?.items.swap_remove(index);
        if index < self.size(heap) && self.sift_down(heap, index)? == index {
            self.sift_up(heap, index)?;
        }
        Ok(removed)
    }

    /// Makes a heap of items that are in any order.
    pub(super) fn heapify(&mut self, heap: ObjectId) -> Flow<()> {
        (0..self.size(heap) / 2).rev().try_for_each(|index| self.sift_down(heap, index).map(drop))
    }

    fn sift_up(&mut self, heap: ObjectId, mut index: usize) -> Flow<()> {
        while index > 0 {
            let parent = (index - 1) / 2;
            if self.heap_order(heap, self.items(heap)[index], self.items(heap)[parent])? >= 0 {
                break;
            }
            self.stored_mut(heap).items.swap(index, parent);
            index = parent;
        }
        Ok(())
    }

    /// Gives the index at which the item comes to rest.
    fn sift_down(&mut self, heap: ObjectId, mut index: usize) -> Flow<usize> {
        while index < self.size(heap) / 2 {
            let mut child = 2 * index + 1;
            if let Some(&right) = self.items(heap).get(child + 1) {
                child += usize::from(self.heap_order(heap, self.items(heap)[child], right)? > 0);
            }
            if self.heap_order(heap, self.items(heap)[index], self.items(heap)[child])? <= 0 {
                break;
            }
            self.stored_mut(heap).items.swap(index, child);
            index = child;
        }
        Ok(index)
    }
}
