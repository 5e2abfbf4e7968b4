//! An encoder's output, as it grows.

use std::marker::PhantomData;
use std::ops::Range;
use std::sync::Arc;

use super::{BitOrder, Bits, HighFirst, digit_width};
use crate::model::{Digits, Log};

/// Clones share nearly all that has been written, so every checkpoint can hold one.
#[derive(Clone, Debug)]
pub struct BitWriter<O = HighFirst> {
    words: Log<u64>,
    /// The word that is being filled, from the end that the order names.
    unfinished: u64,
    bits: usize,
    radix: u8,
    digit_width: usize,
    order: PhantomData<O>,
}

impl<O: BitOrder> BitWriter<O> {
    pub fn new() -> Self {
        Self::with_radix(2)
    }

    pub fn with_radix(radix: u8) -> Self {
        let digit_width = digit_width(radix);
        Self { words: Log::default(), unfinished: 0, bits: 0, radix, digit_width, order: PhantomData }
    }

    pub fn radix(&self) -> u8 {
        self.radix
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.bits >> self.digit_width.trailing_zeros()
    }

    /// Writes a number in exactly `width` bits, at most 64.
    #[inline(always)]
    pub fn write_bits(&mut self, number: usize, width: usize) {
        debug_assert!(width <= 64 && (number as u128) >> width == 0, "{number} does not fit in {width} bits");
        if width == 0 {
            return;
        }
        let used = self.bits % 64;
        let word = if O::IS_HIGH_FIRST { (number as u64) << (64 - width) } else { number as u64 };
        self.unfinished |= if O::IS_HIGH_FIRST { word >> used } else { word << used };
        self.bits += width;
        if used + width >= 64 {
            // Two shifts, since one of 64 would overflow where nothing was used.
            let rest = if O::IS_HIGH_FIRST { word << 1 << (63 - used) } else { word >> 1 >> (63 - used) };
            self.words.push(std::mem::replace(&mut self.unfinished, rest));
        }
    }

    /// Writes the same bit `count` times.
    #[inline]
    pub fn write_run(&mut self, bit: u8, count: usize) {
        let word = if bit == 1 { usize::MAX } else { 0 };
        (0..count / 64).for_each(|_| self.write_bits(word, 64));
        self.write_bits(word & ((1 << (count % 64)) - 1), count % 64);
    }

    #[inline]
    pub fn write_digit(&mut self, digit: u8) {
        self.write_bits(digit.into(), self.digit_width);
    }

    pub fn write_digits(&mut self, digits: &[u8]) {
        // Writing a word's worth at once is several times faster than writing each digit.
        for group in digits.chunks(64 >> self.digit_width.trailing_zeros()) {
            let append = |number: usize, &digit: &u8| number << self.digit_width | usize::from(digit);
            let number = if O::IS_HIGH_FIRST {
                group.iter().fold(0, append)
            } else {
                group.iter().rev().fold(0, append)
            };
            self.write_bits(number, group.len() * self.digit_width);
        }
    }

    pub fn slice(&self, positions: Range<usize>) -> Digits {
        let digit = |position: usize| {
            let bit = position * self.digit_width;
            let word = if bit / 64 < self.words.len() { self.words[bit / 64] } else { self.unfinished };
            let shift = if O::IS_HIGH_FIRST { 64 - bit % 64 - self.digit_width } else { bit % 64 };
            (word >> shift) as u8 & u8::MAX >> (8 - self.digit_width)
        };
        positions.map(digit).collect()
    }

    /// All that has been written.
    pub fn to_bits(&self) -> Bits<O> {
        let words = self.words.iter().copied().chain([self.unfinished]);
        let mut bytes: Vec<u8> = words.flat_map(Self::bytes_of).collect();
        bytes.truncate(self.bits.div_ceil(8));
        let Self { radix, digit_width, order, .. } = *self;
        Bits { bytes: Arc::new(bytes), len: self.len(), radix, digit_width, order }
    }

    fn bytes_of(word: u64) -> [u8; 8] {
        if O::IS_HIGH_FIRST { word.to_be_bytes() } else { word.to_le_bytes() }
    }
}
