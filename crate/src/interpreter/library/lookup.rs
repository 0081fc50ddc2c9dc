//! Finding and adding the keys of sets and maps.

use super::store::Kind;
use crate::interpreter::{Data, Flow, Machine, ObjectId, Value};
use crate::java::decl::Origin;
use crate::types::Ty;

/// The buckets that a hash table gets unless it is asked for another number.
pub(super) const DEFAULT_BUCKETS: usize = 16;

/// With more keys than this in a bucket, the JDK grows the table early or makes the bucket a tree.
const KEYS_PER_BUCKET: usize = 8;

/// As much of a hash table as decides the order of its keys: that is by bucket, and then by age.
#[derive(Clone, Debug, Default)]
pub(super) struct Table {
    /// One for each key. None where the hash code is up to the JVM, and in a store that does not hash.
    pub hashes: Vec<Option<u32>>,
    /// 0 until a number is asked for or a key is added.
    pub buckets: usize,
    pub is_allocated: bool,
    /// Whether the order of the keys is up to the JVM.
    pub is_shuffled: bool,
}

impl Table {
    fn bucket(&self, hash: Option<u32>) -> usize {
        hash.map_or(0, |hash| (hash ^ (hash >> 16)) as usize & (self.buckets - 1))
    }
}

/// The index of a key, or that at which it belongs in a tree.
type Found = Result<usize, usize>;

impl Machine<'_, '_> {
    /// The index of a key. A hash table that has never had one is asked without hashing, unless `always_hashes`.
    pub(super) fn find(&mut self, map: ObjectId, key: Value, always_hashes: bool) -> Flow<Option<usize>> {
        match self.stored(map).kind {
            Kind::Tree => self.find_in_tree(map, key).map(Result::ok),
            Kind::Hash | Kind::LinkedHash if !always_hashes && !self.stored(map).table.is_allocated => {
                Ok(None)
            }
            Kind::Hash | Kind::LinkedHash => {
                self.key_hash(key).and_then(|hash| self.find_hashed(map, key, hash))
            }
            // `Set.of` probes in an order of its own.
            Kind::Constant if key == Value::Null => self.required(key).map(|_| None),
            Kind::Constant if self.world.content(key).is_none() => self.known(None),
            _ => {
                let keys = self.items(map).to_vec();
                self.index_of(key, &keys, false)
            }
        }
    }

    /// None for an object that is hashed and compared by its identity.
    fn key_hash(&mut self, key: Value) -> Flow<Option<u32>> {
        let program = self.program;
        let is_inherited = |object: ObjectId, name: &str, params: &[Ty]| {
            let Some(class) = self.world[object].class.as_class() else { return true };
            let method =
                program.jdk_method("Object", name, params).and_then(|id| program.dispatch(class, id));
            method.is_some_and(|method| program.method(method).origin == Origin::Jdk)
        };
        let is_by_identity = key.object().is_some_and(|object| match self.world[object].data {
            Data::Constant(_) | Data::Class(_) | Data::Elements(_) => true,
            Data::None => {
                self.inherits_only_from_object(object)
                    && is_inherited(object, "hashCode", &[])
                    && is_inherited(object, "equals", &[Ty::class(program.known.object)])
            }
            _ => false,
        });
        if is_by_identity { Ok(None) } else { self.hash(key, Ty::UNKNOWN).map(|hash| Some(hash as u32)) }
    }

    fn find_hashed(&mut self, map: ObjectId, key: Value, hash: Option<u32>) -> Flow<Option<usize>> {
        self.spend_on_scan(self.size(map))?;
        for index in 0..self.size(map) {
            let (own_hash, own) = (self.stored(map).table.hashes[index], self.items(map)[index]);
            if own_hash == hash && (own == key || hash.is_some() && self.equal(key, own)?) {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// The shape of the JDK's tree is not kept. So a key is compared with all the others, and the run stops
    /// unless every shape would give the same answer.
    pub(super) fn find_in_tree(&mut self, map: ObjectId, key: Value) -> Flow<Found> {
        let (comparator, keys) = (self.stored(map).comparator, self.items(map).to_vec());
        if comparator == Value::Null {
            self.as_comparable(key)?;
        }
        self.spend_on_scan(keys.len())?;
        let index = if self.are_plain(comparator, &[&keys[..], &[key]].concat()) {
            self.binary_search(&keys, 0..keys.len(), key, comparator)?
        } else if self.are_plain(comparator, &keys) && self.world.content(key).is_some() && !keys.is_empty() {
            // The key is null or of another class, so any comparison throws.
            self.compare(comparator, key, keys[0]).and(self.known(None))?
        } else {
            self.in_silence(&mut |this| {
                let signs: Vec<i128> = keys
                    .iter()
                    .map(|&own| this.compare(comparator, key, own).map(i128::signum))
                    .collect::<Flow<_>>()?;
                let before = signs.iter().take_while(|&&sign| sign > 0).count();
                let is_found = signs.get(before) == Some(&0);
                this.known(
                    signs[before + usize::from(is_found)..].iter().all(|&sign| sign < 0).then_some(()),
                )?;
                Ok(Value::Int(if is_found { before as i128 } else { -1 - before as i128 }))
            })?
        };
        let index = self.known(index.int())?;
        Ok(if index < 0 { Err((-1 - index) as usize) } else { Ok(index as usize) })
    }

    /// Adds a key that is not there, with this value. If it is there, gives its index and changes nothing.
    pub(super) fn add_key(&mut self, map: ObjectId, key: Value, value: Value) -> Flow<Option<usize>> {
        let (hash, found) = if self.stored(map).kind == Kind::Tree {
            if self.size(map) == 0 {
                self.compare(self.stored(map).comparator, key, key)?;
            }
            (None, self.find_in_tree(map, key)?)
        } else {
            let hash = self.key_hash(key)?;
            (hash, self.find_hashed(map, key, hash)?.ok_or(self.size(map)))
        };
        let Err(index) = found else { return Ok(found.ok()) };
        self.insert(map, index, key)?;
        let store = self.stored_mut(map);
        store.values.insert(index, value);
        store.table.hashes.insert(index, hash);
        if store.kind != Kind::Tree {
            store.table.is_shuffled |= store.kind == Kind::Hash && hash.is_none();
            self.grow(map, self.size(map));
            let table = &self.stored(map).table;
            let shares_bucket =
                |own: &&Option<u32>| own.is_some() && table.bucket(**own) == table.bucket(hash);
            if table.hashes.iter().filter(shares_bucket).count() > KEYS_PER_BUCKET {
                return self.stop("too many keys share a bucket of a hash table");
            }
        }
        Ok(None)
    }

    /// Makes room for this many keys, and puts the keys in the order of their buckets.
    pub(super) fn grow(&mut self, map: ObjectId, size: usize) {
        let store = self.stored_mut(map);
        let table = &mut store.table;
        table.buckets = if table.buckets == 0 { DEFAULT_BUCKETS } else { table.buckets };
        table.is_allocated = true;
        let before = table.buckets;
        while size > table.buckets * 3 / 4 {
            table.buckets *= 2;
        }
        if store.kind == Kind::Hash && !table.is_shuffled {
            // Unless the table has grown, only the newest key is out of place.
            let first = if table.buckets == before { store.items.len().saturating_sub(1) } else { 0 };
            for next in first..store.items.len() {
                let bucket = table.bucket(table.hashes[next]);
                let index = table.hashes[..next].partition_point(|&own| table.bucket(own) <= bucket);
                let (hash, key, value) =
                    (table.hashes.remove(next), store.items.remove(next), store.values.remove(next));
                table.hashes.insert(index, hash);
                store.items.insert(index, key);
                store.values.insert(index, value);
            }
        }
    }
}
