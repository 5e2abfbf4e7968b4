//! A canonical Huffman code, as DEFLATE sends it: by its lengths alone.

use std::cmp::Ordering;

use super::alphabets::Purpose;
use crate::algorithms::formats::reader::{FileReader, fault};
use crate::error::Result;
use crate::model::{Digits, number};

const LONGEST: usize = 15;
/// Codewords up to this long are found with one look into a table.
const PEEKED: usize = 11;

#[derive(Clone, Copy, Default)]
pub struct Codeword {
    pub symbol: u16,
    value: u16,
    pub length: u8,
}

impl Codeword {
    pub fn digits(self) -> Digits {
        Digits::of(self.value.into(), self.length.into(), 2)
    }
}

pub struct Code {
    /// In the order they are counted up: by length, then by symbol.
    pub codewords: Vec<Codeword>,
    /// For each value of the next few bits, the symbol and length of the codeword they begin with.
    table: Box<[(u16, u8); 1 << PEEKED]>,
}

impl Code {
    /// The code with these lengths, where 0 is for a symbol not in use. They end at bit `at`.
    pub fn new(lengths: &[u8], purpose: Purpose, at: usize) -> Result<Self> {
        let mut codewords: Vec<Codeword> = (0..)
            .zip(lengths)
            .filter(|(_, length)| **length > 0)
            .map(|(symbol, &length)| Codeword { symbol, value: 0, length })
            .collect();
        codewords.sort_by_key(|codeword| codeword.length);
        let (mut table, mut taken) = (Box::new([(0, 0); 1 << PEEKED]), 0usize);
        for codeword in &mut codewords {
            let spare = LONGEST - usize::from(codeword.length);
            codeword.value = (taken >> spare) as u16;
            taken += 1 << spare;
            if usize::from(codeword.length) <= PEEKED {
                let as_peeked = usize::from(codeword.value.reverse_bits() >> (16 - codeword.length));
                table
                    .iter_mut()
                    .skip(as_peeked)
                    .step_by(1 << codeword.length)
                    .for_each(|entry| *entry = (codeword.symbol, codeword.length));
            }
        }
        // A block may have no distances, and a lone literal or distance symbol takes one bit and wastes the
        // other. As in zlib, no other code may be incomplete.
        let is_lone =
            matches!(codewords[..], [Codeword { length: 1, .. }]) && purpose != Purpose::CodeLengths;
        let consequence = match taken.cmp(&(1 << LONGEST)) {
            Ordering::Greater => "no prefix code has them",
            Ordering::Less if !is_lone && !codewords.is_empty() => "the code is incomplete",
            _ => return Ok(Self { codewords, table }),
        };
        let sum = number::brief(&number::ratio(taken, 1usize << LONGEST));
        Err(fault(at, format!("the code lengths before it have a Kraft sum of {sum}, so {consequence}")))
    }

    /// The next symbol, and the bits that it took.
    #[inline(always)]
    pub fn read(&self, input: &mut FileReader) -> Result<(u16, u8)> {
        let (symbol, length) = match self.table[input.peek(PEEKED)] {
            (_, 0) => self.search(input)?,
            found => found,
        };
        input.skip(length.into()).map(|()| (symbol, length))
    }

    /// Counted up as they are, the codewords are in dictionary order too.
    #[cold]
    fn search(&self, input: &mut FileReader) -> Result<(u16, u8)> {
        let next = (input.peek(16) as u16).reverse_bits();
        let after =
            self.codewords.partition_point(|codeword| codeword.value << (16 - codeword.length) <= next);
        match self.codewords[..after].last() {
            Some(codeword) if next >> (16 - codeword.length) == codeword.value => {
                Ok((codeword.symbol, codeword.length))
            }
            _ => {
                // At the very end of the file, the fault is that it is cut off.
                input.skip(1)?;
                Err(fault(input.position() - 1, "no codeword of this block begins with the bits there"))
            }
        }
    }
}
