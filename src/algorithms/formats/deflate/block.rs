//! A block's codes. A dynamic block sends its two codes as the length of each symbol's codeword. Those
//! lengths are run-length coded and then Huffman-coded, with a third code, whose own lengths come first.
//!
//! In that code-length code, 0 to 15 are lengths, 16 repeats the length before, and 17 and 18 are runs of
//! zeros. So if `a`, the byte 97, is the first literal in use, the lengths begin with 18 for 11 + 86 zeros.

use std::sync::{Arc, LazyLock};

use super::alphabets::{END_OF_BLOCK, Purpose, Span};
use super::code::{Code, Codeword};
use super::event::{Coded, Event};
use crate::algorithms::formats::reader::{FileReader, fault};
use crate::error::Result;

/// The lengths of the code-length code come in this order, so that the rarely used can be left off the end.
pub const LENGTH_ORDER: [u8; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Stored,
    Fixed,
    Dynamic,
}

/// How many lengths a dynamic block sends for each of its codes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Counts {
    pub literals: u16,
    pub distances: u8,
    pub code_lengths: u8,
}

#[derive(Clone, Default)]
pub struct Block {
    pub is_last: bool,
    counts: Counts,
    /// Those read for the code that is next to be built; the literals' and the distances' run together.
    lengths: Vec<u8>,
    /// By purpose.
    codes: [Option<Arc<Code>>; 3],
}

static FIXED: LazyLock<[Option<Arc<Code>>; 3]> = LazyLock::new(|| {
    let literals = [[8; 144].as_slice(), &[9; 112], &[7; 24], &[8; 8]].concat();
    let code = |lengths: &[u8], purpose| Code::new(lengths, purpose, 0).ok().map(Arc::new);
    [None, code(&literals, Purpose::Literals), code(&[5; 32], Purpose::Distances)]
});

impl Block {
    pub fn new(kind: Kind, is_last: bool) -> Self {
        Self {
            is_last,
            codes: if kind == Kind::Fixed { FIXED.clone() } else { Default::default() },
            ..Self::default()
        }
    }

    #[inline]
    fn code(&self, purpose: Purpose) -> Option<&Code> {
        self.codes[purpose as usize].as_deref()
    }

    /// The next symbol, and the bits that it took.
    #[inline(always)]
    pub fn read_symbol(&self, purpose: Purpose, input: &mut FileReader) -> Result<(u16, u8)> {
        self.code(purpose).expect("a code is built before it is read with").read(input)
    }

    /// None until the code is built.
    pub fn codewords(&self, purpose: Purpose) -> &[Codeword] {
        self.code(purpose).map_or(&[], |code| &code.codewords)
    }

    pub fn has_own_codes(&self) -> bool {
        self.code(Purpose::CodeLengths).is_some()
    }

    pub fn read_counts(&mut self, input: &mut FileReader) -> Result<Event> {
        let at = input.position();
        let (literals, distances) = (input.read(5)? as u16 + 257, input.read(5)? as u8 + 1);
        self.counts = Counts { literals, distances, code_lengths: input.read(4)? as u8 + 4 };
        if literals > 286 || distances > 30 {
            let announced = format!("{literals} literal and {distances} distance codes");
            return Err(fault(at, format!("the block announces {announced}, but there are only 286 and 30")));
        }
        Ok(Event::Counts(self.counts))
    }

    pub fn read_length_of_length(&mut self, input: &mut FileReader) -> Result<Event> {
        let (symbol, length) = (LENGTH_ORDER[self.lengths.len()], input.read(3)? as u8);
        self.lengths.push(length);
        Ok(Event::LengthOfLength { symbol, length })
    }

    pub fn has_all_lengths_of_lengths(&self) -> bool {
        self.lengths.len() == usize::from(self.counts.code_lengths)
    }

    /// The lengths of literals and distances that are still to come.
    pub fn lengths_left(&self) -> usize {
        usize::from(self.counts.literals) + usize::from(self.counts.distances) - self.lengths.len()
    }

    /// Reads a symbol of the code-length code, and adds the lengths that it stands for.
    pub fn read_lengths(&mut self, input: &mut FileReader) -> Result<Event> {
        let (at, place, left) = (input.position(), self.lengths.len() as u16, self.lengths_left());
        let (symbol, width) = self.read_symbol(Purpose::CodeLengths, input)?;
        let span = Span::of_repeat(symbol);
        let count = span.least + input.read(span.extra)?;
        let length = match (symbol, self.lengths.last()) {
            (0..16, _) => symbol as u8,
            (16, Some(&before)) => before,
            (16, None) => return Err(fault(at, "the length before is to be repeated, but there is none")),
            _ => 0,
        };
        if count > left {
            return Err(fault(at, format!("{count} more code lengths are given where only {left} are left")));
        }
        self.lengths.extend(std::iter::repeat_n(length, count));
        let (purpose, first) = match place.checked_sub(self.counts.literals) {
            None => (Purpose::Literals, place),
            Some(first) => (Purpose::Distances, first),
        };
        let by = Coded { symbol, width, value: count as u16 };
        Ok(Event::Lengths { by, purpose, first, count: count as u8, length })
    }

    /// Builds a code from the lengths, which end at bit `at`.
    pub fn build(&mut self, purpose: Purpose, at: usize) -> Result<()> {
        let (literals, mut by_symbol) = (usize::from(self.counts.literals), [0; LENGTH_ORDER.len()]);
        let lengths = match purpose {
            Purpose::CodeLengths => {
                for (symbol, length) in LENGTH_ORDER.into_iter().zip(self.lengths.drain(..)) {
                    by_symbol[usize::from(symbol)] = length;
                }
                &by_symbol[..]
            }
            Purpose::Literals if self.lengths[usize::from(END_OF_BLOCK)] == 0 => {
                return Err(fault(at, "the lengths before it leave the end of the block without a codeword"));
            }
            Purpose::Literals => &self.lengths[..literals],
            Purpose::Distances => &self.lengths[literals..],
        };
        self.codes[purpose as usize] = Some(Arc::new(Code::new(lengths, purpose, at)?));
        Ok(())
    }
}
