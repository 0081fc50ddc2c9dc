//! Sorting, with the comparisons that the JDK makes.

use super::NOTHING;
use crate::interpreter::{Flow, Machine, Value};

/// From this length on the JDK merges runs, and so makes other comparisons than an insertion sort.
const MERGED_LENGTH: usize = 32;

/// Writes the values back to where they came from.
type Save<'a, M> = &'a mut dyn FnMut(&mut M, &[Value]) -> Flow<()>;

impl Machine<'_, '_> {
    /// A stable sort. Where a comparison may look at the values or throw, each move is saved at once.
    pub(super) fn sort(&mut self, mut all: Vec<Value>, comparator: Value, save: Save<Self>) -> Flow<Value> {
        let is_plain = self.are_plain(comparator, &all);
        if all.len() < 2 {
            return NOTHING;
        }
        if all.len() >= MERGED_LENGTH && !is_plain {
            return self.stop("farspec sorts only a few objects by their own order");
        }
        // The run at the start is kept, and is turned round if it falls.
        let is_falling = self.compare(comparator, all[1], all[0])? < 0;
        let mut run = 2;
        while run < all.len() && (self.compare(comparator, all[run], all[run - 1])? < 0) == is_falling {
            run += 1;
        }
        if is_falling {
            all[..run].reverse();
        }
        for next in run..all.len() {
            if !is_plain && (is_falling || next > run) {
                save(self, &all)?;
            }
            let (mut low, mut high) = (0, next);
            while low < high {
                let middle = (low + high) / 2;
                if self.compare(comparator, all[next], all[middle])? < 0 {
                    high = middle
                } else {
                    low = middle + 1
                }
            }
            self.spend_on_scan(next - low)?;
            let moved = all[next];
            all.copy_within(low..next, low + 1);
            all[low] = moved;
        }
        // What was in order already is not written.
        if is_falling || run < all.len() {
            save(self, &all)?;
        }
        NOTHING
    }
}
