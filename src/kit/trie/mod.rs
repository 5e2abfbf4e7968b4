//! The dictionary of LZ78 and LZW: a trie in which each entry is an earlier one and one more symbol.

mod options;
mod panes;
mod recency;
mod replacing;
mod tables;
#[cfg(test)]
mod tests;

use std::iter::{once, successors};
use std::sync::OnceLock;

use smallvec::{SmallVec, smallvec};

pub use options::{MAX_WIDTH, WIDTH, WhenFull};
pub use panes::{Lit, View};

use self::recency::Recency;
use self::tables::{Entry, Tables};
use crate::model::{Log, Symbol};

/// An entry's place in the trie. The first, 0, is the empty phrase.
pub type Id = u32;

pub const EMPTY: Id = 0;

#[derive(Clone, Copy, Default)]
struct Link {
    parent: Id,
    symbol: Symbol,
}

/// An entry with the hash of its phrase. That hash needs no look into the trie, so the processor can begin
/// to look up the next symbol before it has found this one.
#[derive(Clone, Copy)]
pub struct Walk {
    pub id: Id,
    hash: u32,
}

pub struct Trie {
    links: Log<Link>,
    /// A clone makes its own when it first needs them, so that a checkpoint costs next to nothing.
    tables: OnceLock<Tables>,
    /// How many entries it starts with, which are never dropped.
    permanent: usize,
    /// How often each entry has been sent. Like the next, it is empty unless the rule goes by that.
    uses: Vec<u32>,
    recency: Recency,
    /// The phrase that was last replaced.
    replaced: Option<Link>,
}

impl Clone for Trie {
    fn clone(&self) -> Self {
        let (links, uses, recency) = (self.links.clone(), self.uses.clone(), self.recency.clone());
        Self { links, tables: OnceLock::new(), uses, recency, ..*self }
    }
}

impl Trie {
    /// The empty phrase, and a phrase for each of `symbols`.
    pub fn new(symbols: impl Iterator<Item = Symbol>) -> Self {
        let links: Log<Link> =
            once(Link::default()).chain(symbols.map(|symbol| Link { parent: EMPTY, symbol })).collect();
        let (tables, uses, recency) = Default::default();
        Self { permanent: links.len(), links, tables, uses, recency, replaced: None }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.links.len()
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
        // Replacing entries changes the links all over, so clones do not share them for long.
        let links = self.replaced.map_or(0, |link| self.len() * size_of_val(&link));
        links + size_of_val(&*self.uses) + self.recency.footprint()
    }

    #[inline]
    fn tables(&self) -> &Tables {
        self.tables.get_or_init(|| Tables::of(&self.links, self.len()))
    }

    #[inline]
    fn entry(&self, id: Id) -> &Entry {
        &self.tables().entries[id as usize]
    }

    #[inline]
    pub fn walk_to(&self, id: Id) -> Walk {
        Walk { id, hash: self.entry(id).hash }
    }

    #[inline]
    pub fn walk_on(&self, from: Walk, symbol: Symbol) -> Option<Walk> {
        self.tables().walk_on(from, symbol)
    }

    #[inline]
    pub fn child(&self, parent: Id, symbol: Symbol) -> Option<Id> {
        self.walk_on(self.walk_to(parent), symbol).map(|child| child.id)
    }

    pub fn add(&mut self, parent: Id, symbol: Symbol) -> Id {
        self.links.push(Link { parent, symbol });
        if let Some(tables) = self.tables.get_mut() {
            tables.push(Link { parent, symbol });
        }
        self.len() as Id - 1
    }

    #[inline]
    pub fn length(&self, id: Id) -> usize {
        self.entry(id).length as usize
    }

    pub fn first_symbol(&self, id: Id) -> Symbol {
        self.entry(id).first
    }

    /// The entries from the empty phrase down to this one.
    fn path(&self, id: Id) -> Vec<Id> {
        let mut path: Vec<Id> =
            successors(Some(id), |&id| (id != EMPTY).then(|| self.entry(id).parent)).collect();
        path.reverse();
        path
    }

    pub fn phrase(&self, id: Id) -> impl Iterator<Item = Symbol> {
        let entries = &self.tables().entries;
        let mut entry = &entries[id as usize];
        let mut phrase: SmallVec<[Symbol; 32]> = smallvec![entry.symbol; entry.length as usize];
        for symbol in phrase.iter_mut().rev() {
            (*symbol, entry) = (entry.symbol, &entries[entry.parent as usize]);
        }
        phrase.into_iter()
    }

    /// Notes that an entry was sent, if the rule for a full dictionary goes by that.
    #[inline]
    pub fn note_use(&mut self, id: Id, when_full: WhenFull) {
        match when_full {
            WhenFull::Prune => self.count_use(id),
            WhenFull::Lru => self.touch(id),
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
        self.uses.resize(self.len(), 0);
        self.uses[id as usize] += 1;
    }

    pub fn reset(&mut self) {
        self.start_again(self.links.iter().take(self.permanent).copied().collect());
    }

    fn start_again(&mut self, links: Log<Link>) {
        // It will grow as large again.
        self.tables = Tables::of(&links, self.len()).into();
        (self.links, self.uses) = (links, Vec::new());
    }

    /// Keeps the more used half of what was learned, in its old order, and returns how many went.
    /// Using a phrase counts as using each of its prefixes, and the older wins a tie, so whatever
    /// stays keeps its parent.
    pub fn prune(&mut self) -> usize {
        self.uses.resize(self.len(), 0);
        for id in (self.permanent..self.len()).rev() {
            self.uses[self.links[id].parent as usize] += self.uses[id];
        }
        let mut kept: Vec<usize> = (self.permanent..self.len()).collect();
        kept.sort_by_key(|&id| std::cmp::Reverse(self.uses[id]));
        kept.truncate(kept.len() / 2);
        kept.sort_unstable();
        let dropped = self.learned() - kept.len();

        let (mut renumbered, mut links) = (vec![EMPTY; self.len()], Log::default());
        for old in (0..self.permanent).chain(kept) {
            renumbered[old] = links.len() as Id;
            links.push(Link { parent: renumbered[self.links[old].parent as usize], ..self.links[old] });
        }
        self.start_again(links);
        dropped
    }
}
