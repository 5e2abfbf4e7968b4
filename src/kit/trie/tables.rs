//! What a trie works out from its links in order to answer quickly.

use super::{EMPTY, Id, Link, Walk};
use crate::model::{Log, Symbol};

pub const START_LENGTH: u32 = 20;
const ID_BITS: u32 = 24;

#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub parent: Id,
    pub length: u32,
    /// The entry for its first few symbols, so that showing a long phrase does not walk all of it.
    pub start: Id,
    pub hash: u32,
    pub symbol: Symbol,
    pub first: Symbol,
}

pub struct Tables {
    pub entries: Vec<Entry>,
    /// A hash table of (parent, symbol, child), packed in 24, 16 and 24 bits; 0 is a free slot. Looking
    /// a child up is nearly all that these coders do, and this takes one memory access for it.
    children: Vec<u64>,
}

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

impl Tables {
    /// With room for at least so many entries.
    #[cold]
    pub fn of(links: &Log<Link>, room: usize) -> Self {
        let (entries, children) =
            (vec![Entry::default(); links.len()], vec![0; (2 * room).next_power_of_two()]);
        let (mut tables, mut waiting) = (Self { entries, children }, Vec::new());
        for mut id in 1..links.len() as Id {
            // An entry that has replaced another may come before its parent.
            while id != EMPTY && tables.entries[id as usize].length == 0 {
                waiting.push(id);
                id = links[id as usize].parent;
            }
            while let Some(id) = waiting.pop() {
                tables.set(id, links[id as usize]);
            }
        }
        tables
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

    #[inline]
    fn slot_of(&self, id: Id) -> usize {
        let Entry { hash, parent, symbol, .. } = self.entries[id as usize];
        self.slot(hash, key(parent, symbol))
    }

    #[inline]
    pub fn walk_on(&self, from: Walk, symbol: Symbol) -> Option<Walk> {
        let hash = hash_on(from.hash, symbol);
        let id = id_in(self.children[self.slot(hash, key(from.id, symbol))]);
        (id != EMPTY).then_some(Walk { id, hash })
    }

    #[inline]
    pub fn push(&mut self, link: Link) {
        if 2 * self.entries.len() > self.children.len() {
            self.children = vec![0; 2 * self.children.len()];
            (1..self.entries.len() as Id).for_each(|id| self.link(id));
        }
        self.entries.push(Entry::default());
        self.set(self.entries.len() as Id - 1, link);
    }

    #[inline]
    pub fn set(&mut self, id: Id, Link { parent, symbol }: Link) {
        let Entry { length, first, start, hash, .. } = self.entries[parent as usize];
        self.entries[id as usize] = Entry {
            parent,
            length: length + 1,
            start: if length < START_LENGTH { id } else { start },
            hash: hash_on(hash, symbol),
            symbol,
            first: if parent == EMPTY { symbol } else { first },
        };
        self.link(id);
    }

    #[inline]
    fn link(&mut self, id: Id) {
        let (Entry { parent, symbol, .. }, slot) = (self.entries[id as usize], self.slot_of(id));
        self.children[slot] = key(parent, symbol) << ID_BITS | u64::from(id);
    }

    pub fn unlink(&mut self, id: Id) {
        let (mut slot, mask) = (self.slot_of(id), self.children.len() - 1);
        // Faulty codes can make a decoder add a phrase twice, and then only one of the two is linked.
        if id_in(self.children[slot]) != id {
            return;
        }
        self.children[slot] = 0;
        // A search stops at a free slot, so the keys that had been pushed past this one are placed again.
        loop {
            slot = (slot + 1) & mask;
            match std::mem::take(&mut self.children[slot]) {
                0 => return,
                pushed => self.link(id_in(pushed)),
            }
        }
    }
}
