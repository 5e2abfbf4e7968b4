//! Making room one entry at a time: the least recently used phrase that no other extends gives up its place.
//!
//! Using a phrase counts as using each of its prefixes just afterwards. So a phrase is always newer than
//! those that extend it, and the oldest of all is one that none extends.

use super::{EMPTY, Id, Trie, id_in};
use crate::model::Symbol;

impl Trie {
    /// Notes that a phrase has just been sent or added.
    pub(super) fn touch(&mut self, mut id: Id) {
        while id as usize >= self.permanent {
            self.recency.make_newest(id);
            id = self.entries[id as usize].parent;
        }
    }

    /// The entry to drop for one that extends `parent`, which has just been touched. There is none if
    /// every learned phrase is a prefix of the new one, or under a rule that touches nothing.
    pub(super) fn least_recent(&self, parent: Id) -> Option<Id> {
        self.recency.oldest().filter(|&oldest| oldest != parent)
    }

    /// Puts a new phrase in the place of one that no other extends.
    pub(super) fn replace(&mut self, id: Id, parent: Id, symbol: Symbol) {
        debug_assert!(id != EMPTY && id != parent);
        let old = self.entries[id as usize];
        self.unlink(id);
        self.entries[id as usize] = self.extension(id, parent, symbol);
        self.link(id as usize);
        self.replaced = Some((old.parent, old.symbol));
    }

    fn unlink(&mut self, id: Id) {
        let (entry, mask) = (self.entries[id as usize], self.children.len() - 1);
        // Faulty codes can make a decoder add a phrase twice, and then only the later one is linked.
        if self.child(entry.parent, entry.symbol) != Some(id) {
            return;
        }
        let mut slot = self.slot_of(id);
        self.children[slot] = 0;
        // A search stops at a free slot, so the keys that had been pushed past this one are placed again.
        loop {
            slot = (slot + 1) & mask;
            let pushed = std::mem::take(&mut self.children[slot]);
            if pushed == 0 {
                return;
            }
            let place = self.slot_of(id_in(pushed));
            self.children[place] = pushed;
        }
    }
}
