//! Builds a decoder's alphabet from the symbols that its tokens name.

use std::collections::HashMap;
use std::sync::Arc;

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::alphabet::symbol_name;
use super::read_alphabet;
use super::standard::SYMBOL_BITS;
use crate::error::{Result, bail, error};
use crate::input::Input;
use crate::model::{Alphabet, Spelling, Symbol, limits, visible};

#[derive(Clone)]
pub struct Namer {
    spelling: Spelling,
    names: Vec<String>,
    places: HashMap<String, Symbol>,
    /// Those of the ASCII characters that have been asked for, since a file names them millions of times.
    ascii_places: [Option<Symbol>; 128],
    /// Whether the alphabet was given, so that no symbol may join it.
    is_closed: bool,
    symbol_bits: Option<usize>,
}

impl Namer {
    /// Starts from `--alphabet`, or from nothing.
    pub fn new(input: &Input) -> Result<Self> {
        let symbol_bits = input.settings.given_number(&SYMBOL_BITS);
        Ok(match read_alphabet(input.settings, input.spelling)? {
            Some(listed) => Self { symbol_bits, ..Self::extending(&listed).closed() },
            None => Self {
                spelling: input.spelling,
                names: Vec::new(),
                places: HashMap::new(),
                ascii_places: [None; 128],
                is_closed: false,
                symbol_bits,
            },
        })
    }

    /// Starts from an alphabet, whose symbols keep their places.
    pub fn extending(alphabet: &Alphabet) -> Self {
        let names: Vec<String> = alphabet.symbols().map(|symbol| alphabet.name(symbol).to_owned()).collect();
        let places = names.iter().cloned().zip(alphabet.symbols()).collect();
        Self {
            spelling: alphabet.spelling(),
            names,
            places,
            ascii_places: [None; 128],
            is_closed: false,
            symbol_bits: alphabet.symbol_bits(),
        }
    }

    /// Lets no further symbol join.
    pub fn closed(self) -> Self {
        Self { is_closed: true, ..self }
    }

    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    pub fn symbol(&mut self, typed: &str) -> Result<Symbol> {
        let &[ascii] = typed.as_bytes() else { return self.find_or_add(typed) };
        let symbol = self.ascii_places[usize::from(ascii)].map_or_else(|| self.find_or_add(typed), Ok)?;
        Ok(*self.ascii_places[usize::from(ascii)].insert(symbol))
    }

    fn find_or_add(&mut self, typed: &str) -> Result<Symbol> {
        if let Some(&symbol) = self.places.get(typed) {
            return Ok(symbol);
        }
        let quoted = || visible::quoted(typed);
        let name = match self.spelling {
            Spelling::Bytes => Alphabet::byte_name(
                Alphabet::named_byte(typed).ok_or_else(|| error!("{} is not one byte", quoted()))?,
            ),
            Spelling::Numbers => symbol_name(typed, self.spelling)?,
            _ => typed.nfc().collect(),
        };
        match self.places.get(&name) {
            Some(&symbol) => return Ok(symbol),
            None if self.is_closed => bail!("{} is not in --alphabet", quoted()),
            None if self.spelling == Spelling::Characters && name.graphemes(true).count() != 1 => {
                bail!("{} is not one symbol", quoted(); "For bytes such as 0xC3, add --bytes.")
            }
            None if self.names.len() == limits::SYMBOLS => return Err(limits::too_many_symbols()),
            None => self.places.insert(name.clone(), Symbol::at(self.names.len())),
        };
        self.names.push(name);
        Ok(Symbol::at(self.names.len() - 1))
    }

    /// Each symbol of a text that is written as the message is.
    pub fn written(&mut self, text: &str, spelling: Spelling) -> Result<Vec<Symbol>> {
        match spelling.is_spaced() {
            true => text.split_whitespace().map(|name| self.symbol(name)).collect(),
            false => self.symbols(text),
        }
    }

    /// Each symbol of a text.
    pub fn symbols(&mut self, text: &str) -> Result<Vec<Symbol>> {
        match self.spelling {
            Spelling::Bytes => text.bytes().map(|byte| self.symbol(&Alphabet::byte_name(byte))).collect(),
            _ => text.graphemes(true).map(|character| self.symbol(character)).collect(),
        }
    }

    pub fn finish(self) -> Result<Arc<Alphabet>> {
        Ok(Arc::new(Alphabet::new(self.spelling, self.names)?.with_symbol_bits(self.symbol_bits)))
    }
}
