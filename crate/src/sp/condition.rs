//! Path conditions, kept as a tree so that states share what they have in common.
//!
//! A caller can tell which path a call takes only while the path forks on the pre-state. Where it
//! first forks on something hidden, a *region* begins: the set of inputs that get that far. All the
//! paths of a region become one case. Regions whose states merge are united.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use crate::logic::Term;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ConditionId(u32);

impl ConditionId {
    pub const TRUE: ConditionId = ConditionId(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RegionId(u32);

/// One conjunct of a path condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Conjunct {
    pub term: Term,
    /// A decision tells this path from others. Anything else is a fact that holds on it anyway.
    pub is_decision: bool,
}

#[derive(Clone, Copy)]
struct Link {
    parent: ConditionId,
    conjunct: Conjunct,
    depth: u32,
}

#[derive(Clone, Copy)]
struct Region {
    entry: ConditionId,
    united_with: RegionId,
    is_alone: bool,
}

#[derive(Default)]
pub struct Conditions {
    /// The link of `ConditionId(n)` is at `n - 1`.
    links: Vec<Link>,
    known: FxHashMap<(ConditionId, Conjunct), ConditionId>,
    regions: Vec<Region>,
    /// The last condition that was listed. The next one usually begins with it, so the list is reused.
    listed_ids: Vec<ConditionId>,
    listed: Vec<Term>,
}

impl Conditions {
    fn link(&self, id: ConditionId) -> Option<Link> {
        id.0.checked_sub(1).map(|index| self.links[index as usize])
    }

    fn depth(&self, id: ConditionId) -> usize {
        self.link(id).map_or(0, |link| link.depth as usize)
    }

    pub fn and(&mut self, parent: ConditionId, conjunct: Conjunct) -> ConditionId {
        let link = Link { parent, conjunct, depth: self.depth(parent) as u32 + 1 };
        *self.known.entry((parent, conjunct)).or_insert_with(|| {
            self.links.push(link);
            ConditionId(self.links.len() as u32)
        })
    }

    /// The terms of all the conjuncts, in order.
    pub fn terms(&mut self, mut id: ConditionId) -> &[Term] {
        let length = self.depth(id);
        self.listed_ids.resize(length, ConditionId::TRUE);
        self.listed.resize(length, Term::TRUE);
        while let Some(link) = self.link(id).filter(|link| self.listed_ids[link.depth as usize - 1] != id) {
            self.listed_ids[link.depth as usize - 1] = id;
            self.listed[link.depth as usize - 1] = link.conjunct.term;
            id = link.parent;
        }
        &self.listed
    }

    /// The conjuncts that `id` has beyond its ancestor `base`, in order.
    pub fn since(&self, base: ConditionId, mut id: ConditionId) -> Vec<Conjunct> {
        let mut conjuncts = Vec::new();
        while let Some(link) = self.link(id).filter(|_| id != base) {
            conjuncts.push(link.conjunct);
            id = link.parent;
        }
        conjuncts.reverse();
        conjuncts
    }

    /// The decisions that `id` has beyond `base`.
    pub fn decisions(&self, base: ConditionId, id: ConditionId) -> Vec<Term> {
        self.since(base, id)
            .iter()
            .filter(|conjunct| conjunct.is_decision)
            .map(|conjunct| conjunct.term)
            .collect()
    }

    /// The longest condition with which both begin.
    pub fn common(&self, mut a: ConditionId, mut b: ConditionId) -> ConditionId {
        while let Some(link) = self.link(a.max(b)).filter(|_| a != b) {
            (a, b) = (link.parent, a.min(b));
        }
        a
    }

    /// Orders two conditions by the arms that they took at the first fork where they differ.
    pub fn order(&self, mut a: ConditionId, mut b: ConditionId) -> Ordering {
        loop {
            match (self.link(a), self.link(b)) {
                (Some(x), Some(y)) if x.parent == y.parent => return a.cmp(&b),
                (Some(x), Some(y)) if x.depth == y.depth => (a, b) = (x.parent, y.parent),
                (Some(x), _) if self.depth(a) > self.depth(b) && x.parent != b => a = x.parent,
                (_, Some(y)) if self.depth(b) > self.depth(a) && y.parent != a => b = y.parent,
                _ => return a.cmp(&b),
            }
        }
    }

    pub fn begin_region(&mut self, entry: ConditionId) -> RegionId {
        let id = RegionId(self.regions.len() as u32);
        self.regions.push(Region { entry, united_with: id, is_alone: true });
        id
    }

    /// The region that stands for all those united with this one.
    pub fn leader(&self, mut region: RegionId) -> RegionId {
        while self.regions[region.0 as usize].united_with != region {
            region = self.regions[region.0 as usize].united_with;
        }
        region
    }

    pub fn unite(&mut self, a: RegionId, b: RegionId) -> RegionId {
        let (a, b) = (self.leader(a), self.leader(b));
        let (leader, other) = (a.min(b), a.max(b));
        if leader != other {
            self.regions[other.0 as usize].united_with = leader;
            self.regions[leader.0 as usize].is_alone = false;
        }
        leader
    }

    /// Whether a state with this condition has every run of the region in it again.
    pub fn is_whole(&self, region: RegionId, condition: ConditionId) -> bool {
        let Region { entry, is_alone, .. } = self.regions[self.leader(region).0 as usize];
        is_alone && self.common(entry, condition) == entry && self.decisions(entry, condition).is_empty()
    }

    /// The conditions at which the regions united under each leader begin.
    pub fn region_entries(&self) -> FxHashMap<RegionId, Vec<ConditionId>> {
        let mut entries = FxHashMap::<_, Vec<_>>::default();
        for (id, region) in self.regions.iter().enumerate() {
            entries.entry(self.leader(RegionId(id as u32))).or_default().push(region.entry);
        }
        entries
    }
}
