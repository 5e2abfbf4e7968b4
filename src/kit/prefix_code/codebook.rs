//! A table of codewords, as an encoder uses it.

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::model::{Alphabet, BitWriter, Blocking, Digits, Symbol, number};

pub struct Codebook {
    pub radix: u8,
    pub blocking: Blocking,
    codewords: Vec<Digits>,
    /// Each binary codeword that fits one word, as a number and its width.
    packed: Vec<Option<(usize, usize)>>,
}

impl Codebook {
    /// There is a codeword for each block, in their order.
    pub fn new(codewords: Vec<Digits>, radix: u8, blocking: Blocking) -> Self {
        let pack = |codeword: &Digits| {
            (radix == 2 && codeword.len() <= usize::BITS as usize)
                .then(|| (codeword.value(2), codeword.len()))
        };
        Self { radix, blocking, packed: codewords.iter().map(pack).collect(), codewords }
    }

    #[inline]
    pub fn codeword(&self, block: Symbol) -> &Digits {
        &self.codewords[block.index()]
    }

    #[inline(always)]
    pub fn write(&self, block: Symbol, writer: &mut BitWriter) {
        match self.packed[block.index()] {
            Some((number, width)) => writer.write_bits(number, width),
            None => writer.write_digits(self.codeword(block)),
        }
    }

    /// Each codeword, with its name in the alphabet of the `blocks`.
    pub fn entries(&self, blocks: &Alphabet) -> impl Iterator<Item = (String, Digits)> {
        blocks.symbols().map(|block| (blocks.name(block).to_owned(), self.codeword(block).clone()))
    }

    pub fn kraft_sum(&self) -> RBig {
        let lengths: Vec<usize> = self.codewords.iter().map(|codeword| codeword.len()).collect();
        kraft_sum(&lengths, self.radix)
    }
}

/// Σ radix^−length: the share of a tree that such codewords take. They fit in one if it is at most 1.
pub fn kraft_sum(lengths: &[usize], radix: u8) -> RBig {
    let longest = lengths.iter().copied().max().unwrap_or(0);
    let leaves_below = |length: usize| UBig::from(radix).pow(longest - length);
    number::ratio(lengths.iter().map(|&length| leaves_below(length)).sum::<UBig>(), leaves_below(0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codewords_of_every_length_are_written_as_their_digits_would_be() {
        for radix in [2, 3] {
            let codeword = |length: u8| (0..length).map(|place| (place / 3 + length) % radix).collect();
            let codebook = Codebook::new((1..=70).map(codeword).collect(), radix, Blocking::single(70));
            let (mut fast, mut plain) = (BitWriter::with_radix(radix), BitWriter::with_radix(radix));
            for symbol in (0..70).map(Symbol::at) {
                codebook.write(symbol, &mut fast);
                codebook.codeword(symbol).iter().for_each(|&digit| plain.write_digit(digit));
            }
            assert_eq!(fast.to_bits(), plain.to_bits());
        }
    }
}
