//! The digits that tell a narrow interval's ends apart lie thousands of places after the point, and reaching
//! them takes a long multiplication and a long division. So the places before them are dropped once, and what
//! is left is narrowed along with the interval. A number's digits then take only a short division.

use dashu_int::UBig;

use super::fractions::Fractions;

/// An interval times 10 to the power `dropped`, less a whole number, over the interval's own scale.
/// Narrowing may take it past 1, which is a carry into the places that were dropped.
#[derive(Clone)]
pub struct LateDigits {
    pub dropped: usize,
    pub low: UBig,
    pub width: UBig,
}

impl LateDigits {
    pub fn of(interval: &Fractions, dropped: usize) -> Self {
        let power = UBig::from(10u8).pow(dropped);
        Self { dropped, low: &interval.low * &power % &interval.scale, width: &interval.width * power }
    }

    pub fn narrow(&mut self, start: &UBig, weight: &UBig, total: &UBig) {
        self.low *= total;
        self.low += &self.width * start;
        self.width *= weight;
    }
}
