//! LZ78's dictionary, which the encoder and the decoder update in the same way after each token.

use super::Options;
use crate::kit::trie::{Id, Trie, WhenFull};
use crate::model::{Alphabet, Symbol, number};

/// A token: the index of a phrase in the dictionary, and the symbol after it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pair {
    pub index: Id,
    /// Nothing for an unfinished last phrase.
    pub symbol: Option<Symbol>,
}

/// How room was made in a full dictionary.
#[derive(Clone, Copy)]
pub enum Room {
    Cleared,
    Pruned { dropped: usize },
}

#[derive(Clone)]
pub struct Dictionary {
    pub trie: Trie,
    pub options: Options,
}

impl Dictionary {
    pub fn new(options: Options) -> Self {
        Self { trie: Trie::new(std::iter::empty()), options }
    }

    /// How many symbols a token stands for.
    #[inline]
    pub fn span(&self, pair: Pair) -> usize {
        self.trie.length(pair.index) + usize::from(pair.symbol.is_some())
    }

    /// The bits in the next index: enough for any entry that there is.
    #[inline]
    pub fn width(&self) -> usize {
        let Options { is_width_fixed, max_width, .. } = self.options;
        if is_width_fixed { max_width } else { number::digits_to_index(self.trie.len(), 2) }
    }

    #[inline]
    pub fn symbol_bits(&self, pair: Pair, alphabet: &Alphabet) -> usize {
        pair.symbol.map_or(0, |symbol| self.options.symbol_width.unwrap_or(alphabet.size_in_bits(symbol)))
    }

    #[inline]
    fn is_full(&self) -> bool {
        self.trie.len() == 1 << self.options.max_width
    }

    /// Adds a token's phrase, if it has a symbol and there is room.
    #[inline]
    pub fn add(&mut self, pair: Pair) -> Option<Id> {
        let when_full = self.options.when_full;
        self.trie.note_use(pair.index, when_full);
        let (symbol, place) = (pair.symbol?, self.trie.place_after(pair.index, self.is_full())?);
        self.trie.put(place, pair.index, symbol, when_full);
        Some(place)
    }

    /// Whether room must be made after this token. The decoder can tell too, so no clear code is needed.
    #[inline]
    pub fn needs_room(&self, pair: Pair, added: Option<Id>) -> bool {
        pair.symbol.is_some() && added.is_none() && self.options.when_full.makes_room()
    }

    pub fn make_room(&mut self) -> Room {
        if self.options.when_full == WhenFull::Prune {
            return Room::Pruned { dropped: self.trie.prune() };
        }
        self.trie.reset();
        Room::Cleared
    }
}
