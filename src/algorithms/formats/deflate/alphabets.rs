//! DEFLATE's three alphabets, and what their symbols stand for.

pub const END_OF_BLOCK: u16 = 256;

/// The three codes that a block can have, in the order they are built.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    CodeLengths,
    /// Also the lengths of matches, and the end of the block.
    Literals,
    Distances,
}

/// What a symbol stands for: a least value, to which a number of so many extra bits is added.
#[derive(Clone, Copy)]
pub struct Span {
    pub least: usize,
    pub extra: usize,
}

impl Span {
    /// Each extra bit doubles the span of a group of symbols. Nothing for a symbol that must not occur.
    #[inline]
    pub fn of_length(symbol: u16) -> Option<Self> {
        match usize::from(symbol).checked_sub(257)? {
            code @ 0..28 => Some(Self::in_groups(code, 4, 3)),
            28 => Some(Self { least: 258, extra: 0 }),
            _ => None,
        }
    }

    #[inline]
    pub fn of_distance(symbol: u16) -> Option<Self> {
        (symbol < 30).then(|| Self::in_groups(symbol.into(), 2, 1))
    }

    /// The first two groups have no extra bit, and begin with the value `first`.
    #[inline]
    fn in_groups(code: usize, group: usize, first: usize) -> Self {
        let extra = (code / group).saturating_sub(1);
        Self { least: ((code - group * extra) << extra) + first, extra }
    }

    /// How many lengths a symbol of the code-length code gives.
    pub fn of_repeat(symbol: u16) -> Self {
        let (least, extra) = match symbol {
            16 => (3, 2),
            17 => (3, 3),
            18 => (11, 7),
            _ => (1, 0),
        };
        Self { least, extra }
    }
}

/// The farthest that a distance symbol reaches.
pub const WINDOW: usize = 32 * 1024;
