//! Taking a source's symbols several at a time.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::{Alphabet, Notation, Source, Spelling, Symbol, limits};
use crate::error::{Result, bail};

/// Which blocks there are. They are in dictionary order of the listed symbols, and each is known by its place.
#[derive(Clone, Debug)]
pub struct Blocking {
    pub size: usize,
    symbols: usize,
    /// The blocks that were counted. Without them every block exists, and its place is its symbols' places read
    /// as the digits of one number.
    counted: Option<Arc<[Vec<Symbol>]>>,
}

/// How often each block comes.
pub type BlockCounts = BTreeMap<Vec<Symbol>, usize>;

impl Blocking {
    /// Each of so many symbols by itself.
    pub fn single(symbols: usize) -> Self {
        Self { size: 1, symbols, counted: None }
    }

    /// The source's extension: every block, with the product of its symbols' probabilities.
    pub fn independent(source: &Source, size: usize) -> Result<(Self, Source)> {
        let blocking = Self { size, ..Self::single(source.len()) };
        if size == 1 {
            return Ok((blocking, source.clone()));
        }
        let Some(count) = source.len().checked_pow(size as u32).filter(|&count| count <= limits::SYMBOLS)
        else {
            bail!("{} symbols in blocks of {size} make more than the limit of 65,536 blocks", source.len();
                "Use a smaller --block.");
        };
        if count * size * dashu_base::BitTest::bit_len(source.total()) > limits::WEIGHT_BITS {
            return Err(limits::too_precise());
        }
        let weight = |block| blocking.parts(Symbol::at(block)).map(|part| source.weight(part)).product();
        let notation = if source.notation == Notation::Counts { Notation::Decimals } else { source.notation };
        let blocks =
            Source::new(blocking.names(&source.alphabet, count)?, (0..count).map(weight).collect(), notation);
        Ok((blocking, blocks))
    }

    /// Only the blocks that have a count.
    pub fn counted(alphabet: &Alphabet, size: usize, counts: BlockCounts) -> Result<(Self, Source)> {
        let (count, weights) = (counts.len(), counts.values().map(|&count| count.into()).collect());
        let blocking = Self { size, symbols: alphabet.len(), counted: Some(counts.into_keys().collect()) };
        let blocks = Source::new(blocking.names(alphabet, count)?, weights, Notation::Counts);
        Ok((blocking, blocks))
    }

    /// Counts a message's blocks, which do not overlap. A short last one is padded, as it is when it is coded.
    pub fn count(message: &[Symbol], size: usize) -> Result<BlockCounts> {
        let mut seen: HashMap<&[Symbol], usize> = HashMap::new();
        let last = padded(message.chunks_exact(size).remainder(), size);
        for block in message.chunks(size) {
            *seen.entry(if block.len() < size { &last } else { block }).or_default() += 1;
            if seen.len() > limits::SYMBOLS {
                bail!("the message has more different blocks of {size} than the limit of 65,536"; "Use a smaller --block.");
            }
        }
        Ok(seen.into_iter().map(|(block, count)| (block.to_vec(), count)).collect())
    }

    fn names(&self, alphabet: &Alphabet, count: usize) -> Result<Arc<Alphabet>> {
        let joined_by = |gap: &str| {
            let name = |block| {
                self.parts(Symbol::at(block)).map(|part| alphabet.name(part)).collect::<Vec<_>>().join(gap)
            };
            Alphabet::new(Spelling::Names, (0..count).map(name).collect())
        };
        // With names such as a and aa, two blocks would otherwise get the same name.
        joined_by("").or_else(|_| joined_by("·")).map(Arc::new)
    }

    pub fn is_counted(&self) -> bool {
        self.counted.is_some()
    }

    /// The symbols in a block.
    #[inline]
    pub fn parts(&self, block: Symbol) -> impl Iterator<Item = Symbol> {
        (0..self.size).map(move |place| match &self.counted {
            Some(blocks) => blocks[block.index()][place],
            None => {
                Symbol::at(block.index() / self.symbols.pow((self.size - 1 - place) as u32) % self.symbols)
            }
        })
    }

    /// The block that a message begins with, which must exist, and how many of the message's symbols it holds.
    /// If they are too few, it is padded with the first listed symbol.
    #[inline]
    pub fn first_block(&self, message: &[Symbol]) -> (Symbol, usize) {
        if self.size == 1 {
            return (message[0], 1);
        }
        let held = &message[..self.size.min(message.len())];
        let place = match &self.counted {
            // Padding gives the earliest block that begins with these symbols.
            Some(blocks) => blocks.partition_point(|block| block.as_slice() < held),
            None => (0..self.size).fold(0, |block, place| {
                block * self.symbols + held.get(place).map_or(0, |symbol| symbol.index())
            }),
        };
        (Symbol::at(place), held.len())
    }
}

fn padded(symbols: &[Symbol], size: usize) -> Vec<Symbol> {
    symbols.iter().copied().chain(std::iter::repeat(Symbol(0))).take(size).collect()
}
