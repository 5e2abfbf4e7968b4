//! The ways of writing runs with counts, which encoder and decoder must agree on.

use crate::model::{Alphabet, Symbol, Token};

/// The bits in a count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct CountBits(pub usize);

impl CountBits {
    pub const BYTE: Self = Self(8);
    pub const WIDEST: Self = Self(16);

    #[inline]
    pub fn largest(self) -> usize {
        (1 << self.0) - 1
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scheme {
    /// A symbol and a count for every run.
    Pairs { count_first: bool },
    /// A symbol twice announces a count, which is the length − 1.
    Doubled,
    /// An escape symbol announces a count and a symbol. `byte` is the escape's value, if it is one byte.
    Escape { escape: Symbol, byte: Option<u8>, min_run: usize },
    /// A symbol three times announces a count, which leaves out `uncounted` of them.
    Tripled { uncounted: usize },
}

/// Some equal symbols that are sent together.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Packet {
    pub symbol: Symbol,
    pub length: u16,
    /// Whether it has a count. If not, it is one symbol.
    pub is_run: bool,
}

/// One token of the output.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Item {
    Symbol(Symbol),
    Count(u16),
}

impl Item {
    pub fn token(self, alphabet: &Alphabet) -> Token {
        match self {
            Self::Symbol(symbol) => Token::Text(alphabet.name(symbol).to_owned()),
            Self::Count(count) => Token::Number(count.into()),
        }
    }
}

/// One place in the pattern of a packet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slot {
    Symbol,
    Count,
    Escape(Symbol),
}

impl Scheme {
    /// The fewest equal symbols that get a count.
    #[inline]
    pub fn shortest_run(self) -> usize {
        match self {
            Self::Pairs { .. } => 1,
            Self::Doubled => 2,
            Self::Escape { min_run, .. } => min_run,
            Self::Tripled { .. } => 3,
        }
    }

    pub fn longest_run(self, count_bits: CountBits) -> usize {
        count_bits.largest() + if let Self::Tripled { uncounted } = self { uncounted } else { 0 }
    }

    /// What a count is short of its run's length.
    #[inline]
    pub fn uncounted(self) -> usize {
        match self {
            Self::Doubled => 1,
            Self::Tripled { uncounted } => uncounted,
            Self::Pairs { .. } | Self::Escape { .. } => 0,
        }
    }

    /// How a run is written.
    pub fn run_pattern(self) -> impl Iterator<Item = Slot> {
        self.slots(Packet { symbol: Symbol(0), length: 0, is_run: true })
    }

    /// How a packet is written.
    #[inline(always)]
    pub fn slots(self, packet: Packet) -> impl Iterator<Item = Slot> {
        use Slot::{Count, Symbol};
        let (slots, length) = match self {
            Self::Escape { escape, .. } if !packet.is_run && escape == packet.symbol => {
                ([Slot::Escape(escape), Symbol, Symbol, Symbol], 2)
            }
            _ if !packet.is_run => ([Symbol; 4], 1),
            Self::Pairs { count_first: false } => ([Symbol, Count, Count, Count], 2),
            Self::Pairs { count_first: true } => ([Count, Symbol, Symbol, Symbol], 2),
            Self::Doubled => ([Symbol, Symbol, Count, Count], 3),
            Self::Escape { escape, .. } => ([Slot::Escape(escape), Count, Symbol, Symbol], 3),
            Self::Tripled { .. } => ([Symbol, Symbol, Symbol, Count], 4),
        };
        slots.into_iter().take(length)
    }

    #[inline]
    pub fn items(self, packet: Packet) -> impl Iterator<Item = Item> {
        self.slots(packet).map(move |slot| match slot {
            Slot::Symbol => Item::Symbol(packet.symbol),
            Slot::Count => Item::Count((usize::from(packet.length) - self.uncounted()) as u16),
            Slot::Escape(escape) => Item::Symbol(escape),
        })
    }

    /// What a packet costs. MNP5's symbols are whole bytes, whatever they cost in the original.
    #[inline]
    pub fn bits(self, count_bits: CountBits, packet: Packet, alphabet: &Alphabet) -> usize {
        let bits = self.items(packet).map(|item| match item {
            Item::Symbol(_) if matches!(self, Self::Tripled { .. }) => 8,
            Item::Symbol(symbol) => alphabet.size_in_bits(symbol),
            Item::Count(_) => count_bits.0,
        });
        bits.sum()
    }
}
