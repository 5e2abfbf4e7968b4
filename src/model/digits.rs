//! Strings of digits: bits, unless a code has a higher radix.

use std::fmt;
use std::ops::{Deref, Range};
use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::{Log, number};
use crate::error::{Error, error};

/// A codeword or other short string, one digit an item.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digits(Vec<u8>);

impl Digits {
    /// `value` written with exactly `width` digits, the most significant first.
    pub fn of(mut value: usize, width: usize, radix: u8) -> Self {
        let mut digits = vec![0; width];
        for digit in digits.iter_mut().rev() {
            *digit = (value % usize::from(radix)) as u8;
            value /= usize::from(radix);
        }
        Self(digits)
    }

    /// The lowest `width` bits of a number of any size.
    pub fn of_big(value: &UBig, width: usize) -> Self {
        (0..width).rev().map(|place| u8::from(value.bit(place))).collect()
    }

    /// The number that these bits write.
    pub fn big_value(&self) -> UBig {
        let bytes = self.rchunks(8).map(|bits| bits.iter().fold(0, |byte, bit| byte << 1 | bit));
        UBig::from_le_bytes(&bytes.collect::<Vec<u8>>())
    }

    /// The number that these digits write. They must be few enough to fit.
    pub fn value(&self, radix: u8) -> usize {
        self.iter().fold(0, |value, &digit| value * usize::from(radix) + usize::from(digit))
    }

    pub fn push(&mut self, digit: u8) {
        self.0.push(digit);
    }

    #[must_use]
    pub fn then(mut self, more: &[u8]) -> Self {
        self.0.extend_from_slice(more);
        self
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        bytes.iter().flat_map(|byte| (0..8).rev().map(move |place| byte >> place & 1)).collect()
    }

    /// The places of two codewords of which the first begins the second, if there are any.
    pub fn clash(codewords: &[Self]) -> Option<(usize, usize)> {
        // In dictionary order, a codeword that begins others comes just before one of them.
        let mut order: Vec<usize> = (0..codewords.len()).collect();
        order.sort_by_key(|&place| &codewords[place]);
        order
            .windows(2)
            .map(|pair| (pair[0], pair[1]))
            .find(|&(first, second)| codewords[second].starts_with(&codewords[first]))
    }

    /// 0 to 9, then a to z.
    pub fn glyph(digit: u8) -> char {
        char::from_digit(digit.into(), 36).unwrap_or('?')
    }

    /// What one digit is called.
    pub fn unit(radix: u8) -> &'static str {
        if radix == 2 { "bit" } else { "digit" }
    }
}

impl Deref for Digits {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl From<&[u8]> for Digits {
    fn from(digits: &[u8]) -> Self {
        Self(digits.to_vec())
    }
}

impl FromIterator<u8> for Digits {
    fn from_iter<I: IntoIterator<Item = u8>>(digits: I) -> Self {
        Self(digits.into_iter().collect())
    }
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.iter().map(|&digit| Self::glyph(digit)).collect::<String>())
    }
}

/// An encoder's whole output, packed into words.
#[derive(Clone, Debug)]
pub struct DigitLog {
    words: Log<u64>,
    /// The digits that do not fill a word yet, the first in the lowest place.
    pending: u64,
    bits_per_digit: usize,
    bits: usize,
    radix: u8,
}

impl DigitLog {
    pub fn new(radix: u8) -> Self {
        // A power of two, so that no digit lies across two words.
        let bits_per_digit = number::digits_to_index(radix.into(), 2).next_power_of_two();
        Self { words: Log::default(), pending: 0, bits_per_digit, bits: 0, radix }
    }

    pub fn radix(&self) -> u8 {
        self.radix
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.bits >> self.bits_per_digit.trailing_zeros()
    }

    #[inline]
    pub fn push(&mut self, digit: u8) {
        self.pending |= u64::from(digit) << (self.bits % 64);
        self.bits += self.bits_per_digit;
        if self.bits.is_multiple_of(64) {
            self.words.push(std::mem::take(&mut self.pending));
        }
    }

    #[inline]
    pub fn extend(&mut self, digits: &[u8]) {
        digits.iter().for_each(|&digit| self.push(digit));
    }

    /// Adds the lowest `width` bits of `value`, the most significant first.
    #[inline]
    pub fn push_bits(&mut self, value: usize, width: usize) {
        (0..width).rev().for_each(|place| self.push((value >> place & 1) as u8));
    }

    pub fn slice(&self, range: Range<usize>) -> Digits {
        let digit = |index: usize| {
            let bit = index * self.bits_per_digit;
            let word = if bit / 64 < self.words.len() { self.words[bit / 64] } else { self.pending };
            ((word >> (bit % 64)) & ((1 << self.bits_per_digit) - 1)) as u8
        };
        range.map(digit).collect()
    }
}

impl fmt::Display for DigitLog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.slice(0..self.len()).fmt(f)
    }
}

/// A decoder's input and its place in it.
#[derive(Clone, Debug)]
pub struct DigitReader {
    digits: Arc<Digits>,
    position: usize,
    radix: u8,
}

impl DigitReader {
    pub fn new(digits: Digits, radix: u8) -> Self {
        Self { digits: Arc::new(digits), position: 0, radix }
    }

    pub fn radix(&self) -> u8 {
        self.radix
    }

    pub fn all(&self) -> &[u8] {
        &self.digits
    }

    pub fn rest(&self) -> &[u8] {
        &self.digits[self.position..]
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// The digits read from `start` up to here.
    pub fn since(&self, start: usize) -> Digits {
        self.digits[start..self.position].into()
    }

    #[inline]
    pub fn digit(&mut self) -> Option<u8> {
        let digit = *self.digits.get(self.position)?;
        self.position += 1;
        Some(digit)
    }

    /// The next `count` digits, or nothing and no move if fewer are left.
    pub fn take(&mut self, count: usize) -> Option<Digits> {
        let digits = self.rest().get(..count)?.into();
        self.position += count;
        Some(digits)
    }

    /// The error for the digits from `start` up to here, which begin no codeword.
    pub fn no_such_codeword(&self, start: usize) -> Error {
        let begun = super::visible::quoted(&self.since(start).to_string()).replace('"', "");
        error!("no codeword begins with {begun}, from {} {}", Digits::unit(self.radix), start + 1;
            "Check the coded form, and that the options are the encoder's.")
    }

    /// The error for input that ends inside the codeword which began at `start`.
    pub fn cut_off(&self, start: usize) -> Error {
        let unit = Digits::unit(self.radix);
        let begun = super::visible::quoted(&Digits::from(&self.digits[start..]).to_string());
        error!("the {unit}s end inside a codeword: {begun}, from {unit} {}, is not complete", start + 1;
            "Check for a missing or extra {unit}, and that the options are the encoder's.")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_log_gives_back_its_digits_in_any_radix() {
        for radix in [2, 3, 5, 36] {
            let digits: Digits = (0..200u32).map(|n| (n * n / 3 % u32::from(radix)) as u8).collect();
            let mut log = DigitLog::new(radix);
            log.extend(&digits);
            assert_eq!(log.slice(0..log.len()), digits);
        }
    }
}
