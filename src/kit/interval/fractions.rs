//! The interval in exact fractions.

use std::cmp::Ordering;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::late_digits::LateDigits;
use super::model::{Weight, convert};
use super::register::{Half, Register};
use crate::model::{Bits, Digits};

/// A fraction that is never reduced, since finding common factors would cost more than all the rest.
#[derive(Clone)]
pub struct Fraction {
    pub numerator: UBig,
    pub denominator: UBig,
}

impl Fraction {
    /// The number that these bits write after a binary point.
    pub fn of_bits(bits: &Digits) -> Self {
        Self { numerator: bits.big_value(), denominator: UBig::ONE << bits.len() }
    }
}

/// The interval [low, low + width) / scale.
#[derive(Clone)]
pub struct Fractions {
    pub low: UBig,
    pub width: UBig,
    pub scale: UBig,
    /// The decoder's number, as (code − low) / width. Doubling does not change it.
    pub number: Option<Fraction>,
    /// Only a copy that is to be shown has them.
    pub late: Option<LateDigits>,
}

impl Fractions {
    pub fn whole() -> Self {
        // The scale starts at 4, so that a quarter of it is always whole.
        Self { low: UBig::ZERO, width: 4u8.into(), scale: 4u8.into(), number: None, late: None }
    }

    pub fn high(&self) -> UBig {
        &self.low + &self.width
    }

    fn quarters(&self, count: u8) -> UBig {
        (&self.scale >> 2) * count
    }

    /// How a sum of low and width, or low alone, compares with so many quarters. This is asked for every
    /// bit of the code, and the top 64 bits nearly always tell.
    fn compare(&self, terms: &[&UBig], quarters: u8) -> Ordering {
        let excess = self.scale.bit_len().saturating_sub(64);
        let top = |number: &UBig| u128::try_from(number >> excess).expect("nothing exceeds the scale");
        let (sum, mark) =
            (4 * terms.iter().copied().map(top).sum::<u128>(), u128::from(quarters) * top(&self.scale));
        // What was cut off adds less than 8 to either.
        match sum.abs_diff(mark) {
            ..8 => terms.iter().copied().sum::<UBig>().cmp(&self.quarters(quarters)),
            _ => sum.cmp(&mark),
        }
    }
}

impl Register for Fractions {
    const MOVES_PER_SNAPSHOT: usize = 128;

    fn narrow<W: Weight>(&mut self, start: &W, end: &W, total: &W) {
        let (start, weight, total) = (start.big(), end.big() - start.big(), total.big());
        if let Some(Fraction { numerator, denominator }) = &mut self.number {
            *numerator *= &total;
            *numerator -= &*denominator * &start;
            *denominator *= &weight;
        }
        if let Some(late) = &mut self.late {
            late.narrow(&start, &weight, &total);
        }
        self.low *= &total;
        self.low += &self.width * start;
        self.width *= weight;
        self.scale *= total;
    }

    fn half(&self) -> Option<Half> {
        let low_from = |quarters| self.compare(&[&self.low], quarters).is_ge();
        let high_within = |quarters| self.compare(&[&self.low, &self.width], quarters).is_le();
        if high_within(2) {
            Some(Half::Lower)
        } else if low_from(2) {
            Some(Half::Upper)
        } else {
            (low_from(1) && high_within(3)).then_some(Half::Middle)
        }
    }

    fn double(&mut self, half: Half) {
        self.late = None;
        self.low <<= 1;
        self.width <<= 1;
        match half {
            Half::Lower => {}
            Half::Middle => self.low -= &self.scale >> 1,
            Half::Upper => self.low -= &self.scale,
        }
    }

    fn starts_below_quarter(&self) -> bool {
        self.low < self.quarters(1)
    }

    fn load(&mut self, code: &Bits) {
        self.number = Some(Fraction::of_bits(&code.digits()));
    }

    fn target<W: Weight>(&self, total: &W) -> W {
        let number = self.number.as_ref().expect("a decoder has loaded its code");
        convert(&(&number.numerator * total.big() / &number.denominator))
    }

    fn is_at_bottom(&self, _: &Bits, _: usize) -> bool {
        self.number.as_ref().is_some_and(|number| number.numerator.is_zero())
    }

    fn footprint(&self) -> usize {
        let number = self.number.as_ref().map_or(0, |number| 2 * size_of_val(number.denominator.as_words()));
        3 * size_of_val(self.scale.as_words()) + number
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_end_next_to_a_quarter_is_placed_exactly() {
        let quarter = UBig::from(3u8).pow(200);
        let half = |from: UBig, to: UBig| {
            Fractions { width: to - &from, low: from, scale: &quarter * 4u8, ..Fractions::whole() }.half()
        };
        let at = |quarters: u8| &quarter * quarters;
        assert!(half(at(1) - 1u8, at(2)) == Some(Half::Lower));
        assert!(half(at(1) - 1u8, at(2) + 1u8).is_none());
        assert!(half(at(1), at(2) + 1u8) == Some(Half::Middle));
        assert!(half(at(2) - 1u8, at(3)) == Some(Half::Middle));
        assert!(half(at(2) - 1u8, at(3) + 1u8).is_none());
        assert!(half(at(2), at(3) + 1u8) == Some(Half::Upper));
    }
}
