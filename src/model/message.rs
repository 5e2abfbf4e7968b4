//! A message: symbols of one alphabet, in order.

use std::hash::Hash;
use std::sync::Arc;

use foldhash::HashMap;
use unicode_segmentation::UnicodeSegmentation;

use super::{Alphabet, Spelling, Symbol, limits};
use crate::error::Result;

/// Clones share the symbols, so every state of a run can hold its message.
#[derive(Clone, Debug)]
pub struct Message {
    pub alphabet: Arc<Alphabet>,
    pub symbols: Arc<Vec<Symbol>>,
}

impl Message {
    pub fn new(alphabet: Arc<Alphabet>, symbols: Vec<Symbol>) -> Self {
        Self { alphabet, symbols: Arc::new(symbols) }
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// How often each symbol of the alphabet occurs.
    pub fn counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.alphabet.len()];
        self.symbols.iter().for_each(|symbol| counts[symbol.index()] += 1);
        counts
    }

    pub fn original_bits(&self) -> usize {
        let mut sizes = self.alphabet.symbols().map(|symbol| self.alphabet.size_in_bits(symbol));
        match sizes.next() {
            Some(first) if sizes.all(|size| size == first) => first * self.len(),
            _ => self.symbols.iter().map(|&symbol| self.alphabet.size_in_bits(symbol)).sum(),
        }
    }

    /// The symbol of this name, which joins the alphabet if need be.
    pub fn admit(&mut self, name: &str) -> Result<Symbol> {
        if let Some(symbol) = self.alphabet.find(name) {
            return Ok(symbol);
        }
        let names = self
            .alphabet
            .symbols()
            .map(|symbol| self.alphabet.name(symbol))
            .chain([name])
            .map(str::to_owned)
            .collect();
        let longer = match self.alphabet.spelling() {
            Spelling::Characters => Alphabet::of_text(names)?,
            spelling => Alphabet::new(spelling, names)?,
        };
        self.alphabet = Arc::new(longer.with_symbol_bits(self.alphabet.symbol_bits()));
        Ok(Symbol::at(self.alphabet.len() - 1))
    }

    /// The message with the symbol of this name at its end.
    pub fn ending_in(mut self, name: &str) -> Result<Self> {
        let end = self.admit(name)?;
        if self.symbols.last() != Some(&end) {
            Arc::make_mut(&mut self.symbols).push(end);
        }
        Ok(self)
    }

    /// A text as its characters.
    pub fn of_text(text: &str) -> Result<Self> {
        let (mut numbering, mut known) = (Numbering::new(), [None; 256]);
        let (mut symbols, mut rest) = (Vec::with_capacity(text.len()), text);
        while let Some(character) = rest.graphemes(true).next() {
            let symbol = numbering.symbol(character, |name| (*name).into())?;
            symbols.push(symbol);
            rest = &rest[character.len()..];
            if let &[byte] = character.as_bytes()
                && byte != b'\r'
            {
                known[usize::from(byte)] = Some(symbol);
            }
            // An ASCII byte before another is a whole character, unless it is CR. The last of a stretch may not be.
            let before = symbols.len();
            symbols.extend(rest.bytes().map_while(|byte| known[usize::from(byte)]));
            symbols.truncate(before.max(symbols.len() - 1));
            rest = &rest[symbols.len() - before..];
        }
        Ok(Self::new(Arc::new(Alphabet::new(Spelling::Characters, numbering.names)?), symbols))
    }

    /// A message of any items, over an alphabet of them in the order they first appear.
    pub fn of_items<T: Eq + Hash>(
        items: impl Iterator<Item = T>,
        spelling: Spelling,
        name: impl Fn(&T) -> String,
    ) -> Result<Self> {
        let mut numbering = Numbering::new();
        let symbols = items.map(|item| numbering.symbol(item, &name)).collect::<Result<_>>()?;
        Ok(Self::new(Arc::new(Alphabet::new(spelling, numbering.names)?), symbols))
    }

    /// The same message, with its symbols numbered in the order of their character codes.
    pub fn over_sorted_alphabet(self) -> Self {
        let sorted = Arc::new(self.alphabet.select(&self.alphabet.sorted()));
        self.translate(&sorted).expect("the alphabets have the same symbols")
    }

    /// The same message over another alphabet, or the place of the first symbol which that lacks.
    pub fn translate(mut self, alphabet: &Arc<Alphabet>) -> Result<Self, (usize, String)> {
        let old = self.alphabet;
        let renamed: Vec<Option<Symbol>> =
            old.symbols().map(|symbol| alphabet.find(old.name(symbol))).collect();
        if renamed.iter().copied().eq(old.symbols().map(Some)) {
            return Ok(Self { alphabet: Arc::clone(alphabet), symbols: self.symbols });
        }
        for (place, symbol) in Arc::make_mut(&mut self.symbols).iter_mut().enumerate() {
            *symbol = renamed[symbol.index()].ok_or_else(|| (place, old.name(*symbol).to_owned()))?;
        }
        Ok(Self { alphabet: Arc::clone(alphabet), symbols: self.symbols })
    }
}

/// Numbers items in the order they first appear.
struct Numbering<T> {
    seen: HashMap<T, Symbol>,
    names: Vec<String>,
}

impl<T: Eq + Hash> Numbering<T> {
    fn new() -> Self {
        Self { seen: HashMap::default(), names: Vec::new() }
    }

    fn symbol(&mut self, item: T, name: impl Fn(&T) -> String) -> Result<Symbol> {
        if let Some(&symbol) = self.seen.get(&item) {
            return Ok(symbol);
        }
        if self.names.len() == limits::SYMBOLS {
            return Err(limits::too_many_symbols());
        }
        let symbol = Symbol::at(self.names.len());
        self.names.push(name(&item));
        self.seen.insert(item, symbol);
        Ok(symbol)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_cut_where_unicode_says() {
        let text = "ee e\u{301}e\r\r\n\n\u{600}aa 🇫🇷🇩🇪🇫 a\u{200d}\u{e5}e\r";
        let message = Message::of_text(text).unwrap();
        assert!(message.symbols.iter().map(|&symbol| message.alphabet.name(symbol)).eq(text.graphemes(true)));
    }
}
