//! From the last exact interval to a number in it, and to bits.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::fractions::{Fraction, Fractions};
use super::{Binary, Tag};
use crate::model::Digits;

impl Fractions {
    pub fn tag(&self, tag: Tag) -> Fraction {
        match tag {
            Tag::Low => Fraction { numerator: self.low.clone(), denominator: self.scale.clone() },
            Tag::Midpoint => Fraction { numerator: &self.low + self.high(), denominator: &self.scale << 1 },
        }
    }

    /// ⌈−log₂ width⌉: the fewest doublings that make the interval as wide as the whole range.
    pub fn information(&self) -> usize {
        let nearly = self.scale.bit_len() - self.width.bit_len();
        nearly + usize::from(&self.width << nearly < self.scale)
    }

    pub fn binary(&self, binary: Binary) -> Digits {
        let longest = self.information() + 1;
        if binary == Binary::Midpoint {
            let middle = self.tag(Tag::Midpoint);
            return Digits::of_big(&((middle.numerator << longest) / middle.denominator), longest);
        }
        // Of the fractions with `longest` bits, these are the first and the last inside the interval.
        let rounded_up = |bound: UBig| ((bound << longest) + &self.scale - 1u8) / &self.scale;
        let (first, last) = (rounded_up(self.low.clone()), rounded_up(self.high()) - 1u8);
        if first.is_zero() {
            return Digits::of(0, 1, 2);
        }
        // The one between them with the most trailing zeros ends where `last` first differs from `first − 1`.
        let dropped = ((first - 1u8) ^ &last).bit_len() - 1;
        Digits::of_big(&(last >> dropped), longest - dropped)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortest_fraction_is_the_one_a_search_finds() {
        for (low, high) in (0..60usize).flat_map(|low| (low + 1..=60).map(move |high| (low, high))) {
            let interval = Fractions {
                low: low.into(),
                width: (high - low).into(),
                scale: 60u8.into(),
                ..Fractions::whole()
            };
            let mut fractions =
                (1..).flat_map(|bits| (0..1usize << bits).map(move |numerator| (numerator, bits)));
            let (numerator, bits) = fractions
                .find(|&(numerator, bits)| (low << bits..high << bits).contains(&(numerator * 60)))
                .unwrap();
            assert_eq!(
                interval.binary(Binary::Shortest),
                Digits::of(numerator, bits, 2),
                "[{low}, {high}) / 60"
            );
        }
    }
}
