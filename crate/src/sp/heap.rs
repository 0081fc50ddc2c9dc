//! The heap, as the history of what was done to it. A read looks back through that history.
//!
//! Two references may be one object, so a write that may have hit the place gives a conditional:
//! after `a.f = 1`, the value of `b.f` is `b == a ? 1 : \old(b.f)`.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::logic::{Epoch, Has, Op, Term, Terms};
use crate::spec::Place;
use crate::types::{FieldId, Ty};

/// A point in the history. Later points have greater ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct HeapId(pub(super) u32);

impl HeapId {
    pub const ENTRY: HeapId = HeapId(0);
}

/// A kind of location. Places with different keys never overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Field(FieldId),
    /// The elements of arrays of one primitive type, or (`Ty::NULL`) of any reference type.
    Elements(Ty),
}

impl Key {
    pub fn of(terms: &Terms<'_>, place: Place) -> Key {
        match (place, place.object().and_then(|array| terms.ty(array).element())) {
            (Place::Field(_, field), _) => Key::Field(field),
            (_, Some(element)) if !element.is_reference() => Key::Elements(element),
            _ => Key::Elements(Ty::NULL),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Change {
    /// A field or an element gets a value.
    Write { place: Place, value: Term },
    /// Each element of `place` whose `index` satisfies `when` gets `value`. Both may mention the index.
    Fill { place: Place, index: Term, when: Term, value: Term },
    /// An object begins. If it is not `zeroed`, its contents are unknown.
    Allocate { object: Term, zeroed: bool },
    /// Any location with this key, or with no key any at all, may have changed. The `spared` objects
    /// and final fields have not.
    Forget { key: Option<Key>, spared: Arc<[Term]> },
    /// Two histories that forked at the entry's `parent` meet again.
    Join { condition: Term, then: HeapId, otherwise: HeapId },
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub parent: HeapId,
    pub change: Change,
    /// Names the state after the change.
    pub epoch: Epoch,
    /// An earlier ancestor, so that a read gets past n entries in log n steps (Myers, 1983).
    skip: HeapId,
    depth: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Heap {
    /// The entry of `HeapId(n)` is at `n - 1`.
    entries: Vec<Entry>,
    /// The entries that may change locations with each key; under None, those that may change any.
    touching: FxHashMap<Option<Key>, Vec<HeapId>>,
    allocations: Vec<HeapId>,
    reads: FxHashMap<(HeapId, Place), Term>,
}

/// One step of a read.
enum Found {
    Value(Term),
    /// The value at an earlier point is needed first.
    Needs(HeapId),
}

impl Heap {
    pub fn entry(&self, id: HeapId) -> Option<&Entry> {
        id.0.checked_sub(1).map(|index| &self.entries[index as usize])
    }

    /// The point in the history that an epoch names.
    pub(crate) fn at_epoch(&self, epoch: Epoch) -> Option<HeapId> {
        self.entries
            .binary_search_by_key(&epoch, |entry| entry.epoch)
            .ok()
            .map(|index| HeapId(index as u32 + 1))
    }

    /// The history alone, without what speeds up reads.
    pub fn frozen(&self) -> Heap {
        Heap { entries: self.entries.clone(), ..Heap::default() }
    }

    pub fn push(&mut self, terms: &mut Terms<'_>, parent: HeapId, change: Change) -> HeapId {
        let id = HeapId(self.entries.len() as u32 + 1);
        match change {
            Change::Write { place, .. } | Change::Fill { place, .. } => {
                self.touching.entry(Some(Key::of(terms, place))).or_default().push(id);
            }
            Change::Forget { key, .. } => self.touching.entry(key).or_default().push(id),
            Change::Allocate { .. } => self.allocations.push(id),
            Change::Join { .. } => {}
        }
        let hop = |id| self.entry(id).map_or((HeapId::ENTRY, 0), |entry| (entry.skip, entry.depth));
        let (near, depth) = hop(parent);
        let (far, near_depth) = hop(near);
        let skip = if depth - near_depth == near_depth - hop(far).1 { far } else { parent };
        self.entries.push(Entry { parent, change, epoch: Epoch(terms.tick()), skip, depth: depth + 1 });
        id
    }

    pub fn join(
        &mut self,
        terms: &mut Terms<'_>,
        condition: Term,
        then: HeapId,
        otherwise: HeapId,
    ) -> HeapId {
        let (mut a, mut b) = (then, otherwise);
        while let Some(entry) = self.entry(a.max(b)).filter(|_| a != b) {
            (a, b) = (entry.parent, a.min(b));
        }
        if then == otherwise {
            then
        } else {
            self.push(terms, a, Change::Join { condition, then, otherwise })
        }
    }

    /// Every entry that leads from `base` to `id`, on either side of each join, oldest first.
    pub fn history(&self, base: HeapId, id: HeapId) -> Vec<HeapId> {
        self.history_of_all(base, &[id])
    }

    pub fn history_of_all(&self, base: HeapId, ends: &[HeapId]) -> Vec<HeapId> {
        let mut seen = FxHashSet::default();
        let (mut pending, mut history) = (ends.to_vec(), Vec::new());
        while let Some(id) = pending.pop() {
            let Some(entry) = self.entry(id).filter(|_| id > base && seen.insert(id)) else { continue };
            history.push(id);
            match entry.change {
                Change::Join { then, otherwise, .. } => pending.extend([then, otherwise]),
                _ => pending.push(entry.parent),
            }
        }
        history.sort_unstable();
        history
    }

    pub fn changes(&self, base: HeapId, id: HeapId) -> impl Iterator<Item = &Change> {
        self.history(base, id).into_iter().filter_map(|id| Some(&self.entry(id)?.change))
    }

    /// The value of a field or an element.
    pub fn read(&mut self, terms: &mut Terms<'_>, at: HeapId, place: Place) -> Term {
        if let Some(choice) =
            place.object().map(|object| terms.uncast(object)).filter(|&o| terms.chooses_fresh(o))
        {
            let ty = place.object().map_or(Ty::NULL, |object| terms.ty(object));
            let [then, otherwise] = [1, 2].map(|arm| {
                let object = terms.cast(terms.arg(choice, arm), ty, true);
                self.read(terms, at, place.on(object))
            });
            return terms.ite(terms.arg(choice, 0), then, otherwise);
        }
        let mut pending = vec![self.last_touch(terms, at, place)];
        let mut value = Term::NULL;
        while let Some(&id) = pending.last() {
            match self.look(terms, id, place) {
                Found::Needs(earlier) => pending.push(earlier),
                Found::Value(found) => {
                    self.reads.insert((id, place), found);
                    value = found;
                    pending.pop();
                }
            }
        }
        value
    }

    /// The latest point up to `at` whose entry may change the place.
    fn last_touch(&self, terms: &Terms<'_>, mut at: HeapId, place: Place) -> HeapId {
        let may_be_new = place.object().is_some_and(|object| terms.has(object, Has::SECRET));
        let lists = [Some(Key::of(terms, place)), None].map(|key| self.touching.get(&key));
        let lists = [lists[0], lists[1], may_be_new.then_some(&self.allocations)];
        loop {
            let latest = |list: &Vec<HeapId>| list[..list.partition_point(|&id| id <= at)].last().copied();
            let Some(touch) = lists.into_iter().flatten().filter_map(latest).max() else {
                return HeapId::ENTRY;
            };
            while let Some(entry) = self.entry(at).filter(|entry| entry.parent >= touch) {
                at = if entry.skip >= touch { entry.skip } else { entry.parent };
            }
            match self.entry(at) {
                Some(entry) if at != touch && !matches!(entry.change, Change::Join { .. }) => {
                    at = entry.parent
                }
                _ => return at,
            }
        }
    }

    fn look(&self, terms: &mut Terms<'_>, id: HeapId, place: Place) -> Found {
        if let Some(&value) = self.reads.get(&(id, place)) {
            return Found::Value(value);
        }
        let Some(entry) = self.entry(id) else { return Found::Value(unknown(terms, place, Epoch::PRE)) };
        let earlier = |terms: &Terms<'_>, at| {
            let at = self.last_touch(terms, at, place);
            self.reads.get(&(at, place)).copied().ok_or(at)
        };
        let (condition, value) = match entry.change {
            Change::Join { condition, then, .. } => match earlier(terms, then) {
                Ok(value) => (condition, value),
                Err(at) => return Found::Needs(at),
            },
            _ => effect(terms, entry, place),
        };
        let rest = if let Change::Join { otherwise, .. } = entry.change { otherwise } else { entry.parent };
        match earlier(terms, rest) {
            _ if terms.plain(condition) == Term::TRUE => Found::Value(value),
            Ok(rest) if terms.plain(condition) == Term::FALSE => Found::Value(rest),
            Ok(rest) if matches!(entry.change, Change::Join { .. }) => {
                Found::Value(terms.ite_of_updates(condition, terms.plain(value), terms.plain(rest)))
            }
            Ok(rest) => Found::Value(terms.ite(condition, value, rest)),
            Err(at) => Found::Needs(at),
        }
    }
}

/// For an entry other than a join: the condition under which it gives `place` a value, and that value.
fn effect(terms: &mut Terms<'_>, entry: &Entry, place: Place) -> (Term, Term) {
    const NEVER: (Term, Term) = (Term::FALSE, Term::NULL);
    match (&entry.change, place) {
        (&Change::Write { place: written, value }, _) => (alias(terms, place, written), value),
        (&Change::Fill { place: filled, index, when, value }, Place::Elem { array, index: at }) => {
            let same_array = filled.object().map_or(Term::FALSE, |other| same_object(terms, array, other));
            if same_array == Term::FALSE {
                return NEVER;
            }
            let [when, value] = [when, value].map(|term| terms.substitute(term, &[(index, at)]));
            (terms.and(&[same_array, when]), value)
        }
        (&Change::Allocate { object, zeroed }, _) => {
            let same = place.object().map_or(Term::FALSE, |own| same_object(terms, own, object));
            if same == Term::FALSE {
                return NEVER;
            }
            let contents = unknown(terms, place, entry.epoch);
            let is_zero = zeroed
                && !matches!(place, Place::Field(_, field) if !terms.world.field(field).starts_at_zero);
            (same, if is_zero { terms.default_value(terms.ty(contents)) } else { contents })
        }
        (Change::Forget { spared, .. }, _) => {
            let is_final = matches!(place, Place::Field(_, field) if terms.world.field(field).is_final);
            let is_spared = place.object().is_some_and(|object| spared.contains(&terms.uncast(object)));
            if is_final || is_spared { NEVER } else { (Term::TRUE, unknown(terms, place, entry.epoch)) }
        }
        _ => NEVER,
    }
}

/// What a place holds in a state of which nothing is known.
fn unknown(terms: &mut Terms<'_>, place: Place, epoch: Epoch) -> Term {
    match place {
        // The final fields of a new object did not have their values on entry.
        Place::Field(Some(object), field) if matches!(terms.op(object), Op::Fresh { .. }) => {
            terms.make(Op::Field(field, epoch), terms.world.field(field).ty, &[object])
        }
        _ => place.read(terms, epoch).unwrap_or(Term::NULL),
    }
}

/// Whether two references, neither null, are one object.
pub fn same_object(terms: &mut Terms<'_>, a: Term, b: Term) -> Term {
    if !terms.world.types().may_overlap(terms.ty(a), terms.ty(b)) {
        return Term::FALSE;
    }
    let same = terms.eq(a, b);
    let both_null = [terms.is_null(a), terms.is_null(b)];
    if same != Term::TRUE && same == terms.and(&both_null) { Term::FALSE } else { same }
}

/// Whether two single locations are the same one.
pub fn alias(terms: &mut Terms<'_>, a: Place, b: Place) -> Term {
    match (a, b) {
        (Place::Field(a, f), Place::Field(b, g)) if f == g => match a.zip(b) {
            Some((a, b)) => same_object(terms, a, b),
            None => Term::TRUE,
        },
        (Place::Elem { array: a, index: i }, Place::Elem { array: b, index: j }) => {
            let both = [same_object(terms, a, b), terms.eq(i, j)];
            terms.and(&both)
        }
        _ => Term::FALSE,
    }
}
