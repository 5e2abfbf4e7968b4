//! LZW's dictionary: how its entries are numbered, how wide its codes are, and when it is full.

use super::Options;
use crate::kit::trie::{EMPTY, Id, Trie, Walk};
use crate::model::{Alphabet, Symbol};

#[derive(Clone)]
pub struct Dictionary {
    pub trie: Trie,
    pub options: Options,
}

impl Dictionary {
    pub fn new(options: Options, alphabet: &Alphabet) -> Self {
        Self { trie: Trie::new(alphabet.symbols()), options }
    }

    /// The entry of one symbol.
    #[inline]
    pub fn single(symbol: Symbol) -> Id {
        Id::from(symbol.0) + 1
    }

    /// The entry for a phrase and one more symbol, if there is one.
    #[inline]
    pub fn find(&self, phrase: Walk, symbol: Symbol) -> Option<Walk> {
        self.trie.walk_on(phrase, symbol)
    }

    /// The entry that a phrase and one more symbol would become, if there is room or one can give way.
    #[inline]
    pub fn place_after(&self, phrase: Id) -> Option<Id> {
        self.trie.place_after(phrase, self.is_full())
    }

    /// Adds a phrase and one more symbol, if there is a place for it.
    #[inline]
    pub fn add(&mut self, phrase: Id, symbol: Symbol) -> Option<Id> {
        let place = self.place_after(phrase)?;
        self.trie.put(place, phrase, symbol, self.options.when_full);
        Some(place)
    }

    #[inline]
    pub fn code_of(&self, entry: Id) -> usize {
        match (entry as usize).checked_sub(self.trie.permanent()) {
            Some(learned) => self.options.first_learned() + learned,
            None => self.options.first_index + entry as usize - 1,
        }
    }

    pub fn entry_of(&self, code: usize) -> Option<Id> {
        let (permanent, all) = (self.trie.permanent(), self.trie.len());
        let entry = match code.checked_sub(self.options.first_learned()) {
            Some(learned) => learned.checked_add(permanent).filter(|&entry| entry < all),
            None => Some(code.checked_sub(self.options.first_index)? + 1).filter(|&entry| entry < permanent),
        };
        entry.map(|entry| entry as Id).filter(|&entry| entry != EMPTY)
    }

    /// The code that the next entry will get.
    #[inline]
    pub fn next_code(&self) -> usize {
        self.options.first_learned() + self.trie.learned()
    }

    #[inline]
    pub fn clear_code(&self) -> Option<usize> {
        (self.options.set_aside > 0).then_some(self.options.first_free)
    }

    #[inline]
    pub fn end_code(&self) -> Option<usize> {
        (self.options.set_aside > 1).then_some(self.options.first_free + 1)
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.next_code() >= 1 << self.options.max_width
    }

    /// The bits in the next code: enough for the highest that could be sent.
    #[inline]
    pub fn width(&self) -> usize {
        self.width_for(self.next_code() - 1)
    }

    #[inline]
    pub fn width_for(&self, highest_code: usize) -> usize {
        let Options { is_width_fixed, max_width, first_free, least_width, .. } = self.options;
        let needed = highest_code.max(first_free).ilog2() as usize + 1;
        if is_width_fixed { max_width } else { needed.max(least_width) }
    }

    /// Counts a use of an entry, where that will decide which entries are dropped.
    #[inline]
    pub fn count_use(&mut self, entry: Id) {
        self.trie.note_use(entry, self.options.when_full);
    }

    /// Drops every entry but the single symbols.
    pub fn clear(&mut self) {
        if self.trie.learned() > 0 {
            self.trie.reset();
        }
    }

    /// Drops the less used half of the added entries, and returns how many that is.
    pub fn prune(&mut self) -> usize {
        self.trie.prune()
    }
}
