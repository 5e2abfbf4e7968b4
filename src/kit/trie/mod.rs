//! The dictionary of LZ78 and LZW: a trie in which each entry is an earlier one and one more symbol.

mod options;
mod panes;
mod recency;
mod replacing;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

pub use options::{MAX_WIDTH, WIDTH, WhenFull};
pub use panes::{Lit, View};

use self::recency::Recency;
use crate::model::Symbol;

/// An entry's place in the trie. The first, 0, is the empty phrase.
pub type Id = u32;

pub const EMPTY: Id = 0;

#[derive(Clone, Copy)]
struct Entry {
    parent: Id,
    length: u32,
    uses: u32,
    /// The entry for its first few symbols, so that showing a long phrase does not walk all of it.
    start: Id,
    hash: u32,
    symbol: Symbol,
    first: Symbol,
}

/// An entry with the hash of its phrase. That hash needs no look into the trie, so the processor can begin
/// to look up the next symbol before it has found this one.
#[derive(Clone, Copy)]
pub struct Walk {
    pub id: Id,
    hash: u32,
}

#[derive(Clone)]
pub struct Trie {
    entries: Vec<Entry>,
    /// A hash table of (parent, symbol, child), packed in 24, 16 and 24 bits; 0 is a free slot. Looking
    /// a child up is nearly all that these coders do, and this takes one memory access for it.
    children: Vec<u64>,
    /// How many entries it starts with, which are never dropped.
    permanent: usize,
    /// Empty unless entries are touched.
    recency: Recency,
    /// The parent and the symbol of the phrase that was last replaced.
    replaced: Option<(Id, Symbol)>,
}

const START_LENGTH: u32 = 20;
const ID_BITS: u32 = 24;

#[inline]
fn hash_on(hash: u32, symbol: Symbol) -> u32 {
    (hash.rotate_left(13) ^ (u32::from(symbol.0) + 1)).wrapping_mul(0x9e37_79b1)
}

#[inline]
fn id_in(slot: u64) -> Id {
    slot as Id & ((1 << ID_BITS) - 1)
}

#[inline]
fn key(parent: Id, symbol: Symbol) -> u64 {
    u64::from(parent) << 16 | u64::from(symbol.0)
}

impl Trie {
    /// The empty phrase, and a phrase for each of `symbols`.
    pub fn new(symbols: impl Iterator<Item = Symbol>) -> Self {
        let empty = Entry {
            parent: EMPTY,
            length: 0,
            uses: 0,
            start: EMPTY,
            hash: 1,
            symbol: Symbol(0),
            first: Symbol(0),
        };
        let mut trie = Self {
            entries: vec![empty],
            children: vec![0; 64],
            permanent: 0,
            recency: Recency::default(),
            replaced: None,
        };
        symbols.for_each(|symbol| _ = trie.add(EMPTY, symbol));
        Self { permanent: trie.len(), ..trie }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn permanent(&self) -> usize {
        self.permanent
    }

    /// How many entries have been added.
    #[inline]
    pub fn learned(&self) -> usize {
        self.len() - self.permanent
    }

    pub fn footprint(&self) -> usize {
        size_of_val(&*self.entries) + size_of_val(&*self.children) + self.recency.footprint()
    }

    /// The slot that holds the key of a phrase with this hash, or the free one where it would go.
    #[inline]
    fn slot(&self, hash: u32, key: u64) -> usize {
        let mask = self.children.len() - 1;
        let mut slot = (hash ^ hash >> 15) as usize & mask;
        while self.children[slot] != 0 && self.children[slot] >> ID_BITS != key {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn slot_of(&self, id: Id) -> usize {
        let Entry { hash, parent, symbol, .. } = self.entries[id as usize];
        self.slot(hash, key(parent, symbol))
    }

    #[inline]
    pub fn walk_to(&self, id: Id) -> Walk {
        Walk { id, hash: self.entries[id as usize].hash }
    }

    #[inline]
    pub fn walk_on(&self, from: Walk, symbol: Symbol) -> Option<Walk> {
        let hash = hash_on(from.hash, symbol);
        let id = id_in(self.children[self.slot(hash, key(from.id, symbol))]);
        (id != EMPTY).then_some(Walk { id, hash })
    }

    #[inline]
    pub fn child(&self, parent: Id, symbol: Symbol) -> Option<Id> {
        self.walk_on(self.walk_to(parent), symbol).map(|child| child.id)
    }

    /// The entry that is to have this `id`.
    #[inline]
    fn extension(&self, id: Id, parent: Id, symbol: Symbol) -> Entry {
        let Entry { length, first, start, hash, .. } = self.entries[parent as usize];
        Entry {
            parent,
            length: length + 1,
            uses: 0,
            start: if length < START_LENGTH { id } else { start },
            hash: hash_on(hash, symbol),
            symbol,
            first: if parent == EMPTY { symbol } else { first },
        }
    }

    pub fn add(&mut self, parent: Id, symbol: Symbol) -> Id {
        self.entries.push(self.extension(self.len() as Id, parent, symbol));
        if 2 * (self.len() - 1) > self.children.len() {
            self.rehash(2 * self.children.len());
        }
        self.link(self.len() - 1);
        self.len() as Id - 1
    }

    fn link(&mut self, id: usize) {
        let key = key(self.entries[id].parent, self.entries[id].symbol);
        let slot = self.slot_of(id as Id);
        self.children[slot] = key << ID_BITS | id as u64;
    }

    fn rehash(&mut self, slots: usize) {
        self.children = vec![0; slots];
        (1..self.len()).for_each(|id| self.link(id));
    }

    #[inline]
    pub fn length(&self, id: Id) -> usize {
        self.entries[id as usize].length as usize
    }

    pub fn first_symbol(&self, id: Id) -> Symbol {
        self.entries[id as usize].first
    }

    /// The entries from the empty phrase down to this one.
    fn path(&self, id: Id) -> Vec<Id> {
        let mut path: Vec<Id> =
            std::iter::successors(Some(id), |&id| (id != EMPTY).then(|| self.entries[id as usize].parent))
                .collect();
        path.reverse();
        path
    }

    pub fn phrase(&self, id: Id) -> impl Iterator<Item = Symbol> {
        let mut entry = &self.entries[id as usize];
        let mut phrase: SmallVec<[Symbol; 32]> = smallvec![entry.symbol; entry.length as usize];
        for symbol in phrase.iter_mut().rev() {
            (*symbol, entry) = (entry.symbol, &self.entries[entry.parent as usize]);
        }
        phrase.into_iter()
    }

    /// Notes that an entry was sent, if the rule for a full dictionary goes by that.
    #[inline]
    pub fn note_use(self: &mut Arc<Self>, id: Id, when_full: WhenFull) {
        match when_full {
            WhenFull::Prune => Arc::make_mut(self).count_use(id),
            WhenFull::Lru => Arc::make_mut(self).touch(id),
            WhenFull::Freeze | WhenFull::Reset => {}
        }
    }

    /// The place for a phrase that extends `parent`: a new one, or else one that the rule frees.
    #[inline]
    pub fn place_after(&self, parent: Id, is_full: bool) -> Option<Id> {
        if is_full { self.least_recent(parent) } else { Some(self.len() as Id) }
    }

    /// Puts a phrase in the place that [`Self::place_after`] gave.
    #[inline]
    pub fn put(&mut self, id: Id, parent: Id, symbol: Symbol, when_full: WhenFull) {
        if id as usize == self.len() {
            self.add(parent, symbol);
        } else {
            self.replace(id, parent, symbol);
        }
        if when_full == WhenFull::Lru {
            self.touch(id);
        }
    }

    /// Pruning keeps the entries with the most uses.
    fn count_use(&mut self, id: Id) {
        self.entries[id as usize].uses += 1;
    }

    pub fn reset(&mut self) {
        self.entries.truncate(self.permanent);
        self.rehash(self.children.len());
    }

    /// Keeps the more used half of what was learned, in its old order, and returns how many went.
    /// Using a phrase counts as using each of its prefixes, and the older wins a tie, so whatever
    /// stays keeps its parent.
    pub fn prune(&mut self) -> usize {
        for id in (self.permanent..self.len()).rev() {
            let Entry { parent, uses, .. } = self.entries[id];
            self.entries[parent as usize].uses += uses;
        }
        let mut kept: Vec<usize> = (self.permanent..self.len()).collect();
        kept.sort_by_key(|&id| std::cmp::Reverse(self.entries[id].uses));
        kept.truncate(kept.len() / 2);
        kept.sort_unstable();
        let dropped = self.learned() - kept.len();

        let mut renumbered: Vec<Id> = (0..self.len() as Id).collect();
        for (&old, new) in kept.iter().zip(self.permanent..) {
            renumbered[old] = new as Id;
            let entry = self.entries[old];
            self.entries[new] = Entry {
                parent: renumbered[entry.parent as usize],
                start: renumbered[entry.start as usize],
                ..entry
            };
        }
        self.entries.truncate(self.permanent + kept.len());
        self.entries.iter_mut().for_each(|entry| entry.uses = 0);
        self.rehash(self.children.len());
        dropped
    }
}
