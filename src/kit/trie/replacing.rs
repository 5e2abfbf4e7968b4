//! Making room one entry at a time: the least recently used phrase that no other extends gives up its place.
//!
//! Using a phrase counts as using each of its prefixes just afterwards. So a phrase is always newer than
//! those that extend it, and the oldest of all is one that none extends.

use super::{EMPTY, Id, Link, Trie};
use crate::model::Symbol;

impl Trie {
    /// Notes that a phrase has just been sent or added.
    pub(super) fn touch(&mut self, mut id: Id) {
        while id as usize >= self.permanent {
            self.recency.make_newest(id);
            id = self.links[id as usize].parent;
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
        let link = Link { parent, symbol };
        self.replaced = Some(std::mem::replace(&mut self.links[id as usize], link));
        if let Some(tables) = self.tables.get_mut() {
            tables.unlink(id);
            tables.set(id, link);
        }
    }
}
