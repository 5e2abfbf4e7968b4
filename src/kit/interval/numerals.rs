//! How a register's numbers are written: whole where they are short, and otherwise by the digits
//! that tell the interval's ends apart, with a mark for what is left out.

use dashu_base::{BitTest, DivRem};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::fractions::{Fraction, Fractions};
use super::history::{Move, Replay};
use super::integers::Integers;
use super::late_digits::LateDigits;
use super::model::{Part, Weight};
use super::register::{Half, Register};
use super::scene::Described;
use crate::model::number;
use crate::scene::Stretch;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    Low,
    High,
    /// The decoder's.
    Number,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Brief,
    Whole,
}

pub trait Numerals: Register {
    fn name(quantity: Quantity) -> &'static str;

    fn show(&self, quantity: Quantity, detail: Detail) -> String;

    fn brief(&self, quantity: Quantity) -> String {
        self.show(quantity, Detail::Brief)
    }

    /// The interval in its brackets. Integers include their high end, and fractions do not.
    fn written(&self) -> String {
        let bracket = if self.fractions().is_some() { ')' } else { ']' };
        format!("[{}, {}{bracket}", self.brief(Quantity::Low), self.brief(Quantity::High))
    }

    /// The interval's width, in brief.
    fn show_range(&self) -> String;

    /// How a quantity is worked out in a move.
    fn formula<M: Described>(
        quantity: Quantity,
        replay: &Replay<M, Self>,
        model: &M,
        detail: Detail,
    ) -> String;

    /// How the decoder finds a symbol's part, as the start of a sentence.
    fn locating(&self, total: &impl Weight) -> String;

    /// A part's start and end, as this register's formulas write them.
    fn bounds<M: Described>(model: &M, part: &Part<M::Weight>) -> [String; 2];

    /// A number of quarters of the whole range.
    fn landmark(&self, quarters: u8) -> String;

    /// Low and high.
    fn ends(&self) -> [RBig; 2];

    /// Where the interval lies in the whole range.
    fn stretch(&self) -> Stretch;

    /// Where the decoder's number lies in the interval.
    fn pointer(&self) -> f64;

    /// A copy that can be narrowed to any part, even one that does not hold the decoder's number.
    fn without_code(&self) -> Self {
        self.clone()
    }

    /// Does the work that showing this interval shares with showing those that follow from it.
    fn prepare(&mut self) {}

    /// The exact interval, if this register holds one.
    fn fractions(&self) -> Option<&Fractions> {
        None
    }
}

/// The decimal places that a brief number shows past those its interval's ends share.
const TELLING_PLACES: usize = 5;
const LONGEST_BRIEF: usize = 14;
/// A longer one is its first digits, how many are left out, and its last: `0.12[45]34567890…`.
const HEAD: usize = 2;
const TAIL: usize = 8;
/// A fraction with a longer denominator is not reduced to see whether it is short.
const MOST_REDUCED_BITS: usize = 256;

impl Fraction {
    pub fn exact(&self) -> String {
        number::exact(&number::ratio(self.numerator.clone(), self.denominator.clone()))
    }

    /// `late` is a number of places, and the numerator that is left when they are dropped.
    fn show(&self, detail: Detail, places: usize, late: Option<(usize, UBig)>) -> String {
        if detail == Detail::Whole {
            return self.exact();
        }
        let is_short = |exact: &String| exact.len() <= if exact.contains('/') { 9 } else { LONGEST_BRIEF };
        let exact = (self.denominator.bit_len() <= MOST_REDUCED_BITS).then(|| self.exact());
        exact.filter(is_short).unwrap_or_else(|| self.decimal(places, late))
    }

    pub fn approximately(&self) -> f64 {
        if self.numerator.is_zero() {
            0.0
        } else {
            (number::log2(&self.numerator) - number::log2(&self.denominator)).exp2()
        }
    }

    /// A number from 0 to 1, showing at least so many places unless it ends sooner.
    pub fn brief(&self, places: usize) -> String {
        self.show(Detail::Brief, places, None)
    }

    fn decimal(&self, places: usize, late: Option<(usize, UBig)>) -> String {
        let cut =
            |numerator: &UBig, places| (numerator * UBig::from(10u8).pow(places)).div_rem(&self.denominator);
        let shown = places.min(LONGEST_BRIEF - 2);
        let (digits, rest) = cut(&self.numerator, shown);
        if rest.is_zero() {
            return number::exact(&number::ratio(digits, UBig::from(10u8).pow(shown)));
        }
        if places == shown {
            return format!("0.{:0>places$}…", digits.to_string());
        }
        let head = (digits / UBig::from(10u8).pow(shown - HEAD)).to_string();
        let (digits, rest) = match late {
            Some((dropped, numerator)) if dropped + TAIL <= places => cut(&numerator, places - dropped),
            _ => cut(&self.numerator, places),
        };
        let tail = digits % 10u32.pow(TAIL as u32);
        let more = if rest.is_zero() { "" } else { "…" };
        format!("0.{head:0>HEAD$}[{}]{tail:0TAIL$}{more}", places - HEAD - TAIL)
    }
}

impl Fractions {
    fn over_scale(&self, numerator: UBig) -> Fraction {
        Fraction { numerator, denominator: self.scale.clone() }
    }

    fn show_end(&self, end: Quantity, detail: Detail, places: usize) -> String {
        let at = |low: &UBig, width: &UBig| if end == Quantity::High { low + width } else { low.clone() };
        let late = self.late.as_ref().map(|late| (late.dropped, at(&late.low, &late.width)));
        self.over_scale(at(&self.low, &self.width)).show(detail, places, late)
    }

    pub fn telling_places(&self) -> usize {
        ((number::log2(&self.scale) - number::log2(&self.width)) * std::f64::consts::LOG10_2) as usize
            + TELLING_PLACES
    }

    /// The fewest places to which an end may be rounded: those down to the width's first digit.
    pub fn least_places(&self) -> usize {
        (self.telling_places() + 1 - TELLING_PLACES).max(2)
    }

    /// The decoder's code, as doubling has left it: low + width × number.
    pub fn show_code(&self) -> String {
        let Fraction { numerator, denominator } =
            self.number.as_ref().expect("a decoder has loaded its code");
        // Narrowing multiplies the width and the number's denominator alike. For a code that came as bits they
        // differ only in their twos, so the rest cancels and nothing long need be multiplied.
        let [up, down] = [&self.width, denominator].map(|factor| factor.trailing_zeros().unwrap_or(0));
        let is_long = self.scale.bit_len() + denominator.bit_len() > MOST_REDUCED_BITS + 1;
        if is_long && &self.width >> up == denominator >> down {
            let code = Fraction {
                numerator: (&self.low << down) + (numerator << up),
                denominator: &self.scale << down,
            };
            return code.decimal(self.telling_places(), None);
        }
        let code = Fraction {
            numerator: &self.low * denominator + &self.width * numerator,
            denominator: &self.scale * denominator,
        };
        code.brief(self.telling_places())
    }

    pub fn show_width(&self, detail: Detail) -> String {
        let width = self.over_scale(self.width.clone());
        match (detail, self.telling_places()) {
            (Detail::Whole, _) => width.exact(),
            (_, places) if places <= LONGEST_BRIEF - 2 => width.brief(places),
            _ => format!("≈{}", number::scientific(number::log2(&self.width) - number::log2(&self.scale))),
        }
    }
}

impl Numerals for Fractions {
    fn name(quantity: Quantity) -> &'static str {
        ["low", "high", "number"][quantity as usize]
    }

    fn show(&self, quantity: Quantity, detail: Detail) -> String {
        match (quantity, &self.number) {
            (Quantity::Number, Some(number)) => number.show(detail, 8, None),
            (Quantity::Number, None) => "0".into(),
            (end, _) => self.show_end(end, detail, self.telling_places()),
        }
    }

    fn formula<M: Described>(
        quantity: Quantity,
        replay: &Replay<M, Self>,
        model: &M,
        detail: Detail,
    ) -> String {
        let Replay { before, moved, after, .. } = replay;
        let old = || before.show(quantity, detail);
        match (moved, quantity) {
            (Move::Narrowed(part), Quantity::Number) => {
                let p = model.show_share(&(part.end.big() - part.start.big()), &part.total.big());
                let p = if p.contains('/') { format!("({p})") } else { p };
                format!("({} − {}) / {p}", old(), Self::bounds(model, part)[0])
            }
            (Move::Narrowed(part), _) => {
                // The old low is cut at the same place as the new, so that their digits line up.
                let low = before.show_end(Quantity::Low, detail, after.telling_places());
                let bound = &Self::bounds(model, part)[quantity as usize];
                format!("{low} + {} × {bound}", before.show_width(detail))
            }
            (Move::Doubled(_), Quantity::Number) => "as before".into(),
            (Move::Doubled(Half::Lower), _) => format!("2 × {}", old()),
            (Move::Doubled(half), _) => format!("2 × ({} − {})", old(), before.landmark(*half as u8)),
        }
    }

    fn show_range(&self) -> String {
        self.show_width(Detail::Brief)
    }

    fn locating(&self, _: &impl Weight) -> String {
        format!("The number, (code − low) / range, is {}", self.brief(Quantity::Number))
    }

    fn bounds<M: Described>(model: &M, part: &Part<M::Weight>) -> [String; 2] {
        [&part.start, &part.end].map(|weight| model.show_share(&weight.big(), &part.total.big()))
    }

    fn landmark(&self, quarters: u8) -> String {
        number::exact(&number::ratio(quarters, 4u8))
    }

    fn ends(&self) -> [RBig; 2] {
        [self.low.clone(), self.high()].map(|end| number::ratio(end, self.scale.clone()))
    }

    fn stretch(&self) -> Stretch {
        Stretch {
            from: self.over_scale(self.low.clone()).approximately(),
            to: self.over_scale(self.high()).approximately(),
        }
    }

    fn pointer(&self) -> f64 {
        self.number.as_ref().map_or(0.0, Fraction::approximately)
    }

    fn without_code(&self) -> Self {
        Self { number: None, ..self.clone() }
    }

    fn prepare(&mut self) {
        // Later intervals are narrower, so they show no earlier places than this one does.
        self.late =
            self.telling_places().checked_sub(LONGEST_BRIEF).map(|dropped| LateDigits::of(self, dropped));
    }

    fn fractions(&self) -> Option<&Fractions> {
        Some(self)
    }
}

impl Numerals for Integers {
    fn name(quantity: Quantity) -> &'static str {
        ["low", "high", "value"][quantity as usize]
    }

    /// In binary as well where that is short or asked for, since the top bits decide the doublings.
    fn show(&self, quantity: Quantity, detail: Detail) -> String {
        let decimal = [self.low, self.high, self.value][quantity as usize];
        if detail == Detail::Whole {
            format!("{decimal} = {decimal:0width$b}", width = self.bits)
        } else {
            decimal.to_string()
        }
    }

    fn formula<M: Described>(quantity: Quantity, replay: &Replay<M, Self>, model: &M, _: Detail) -> String {
        let Replay { before, moved, after, .. } = replay;
        let old = before.brief(quantity);
        let new_bit = match quantity {
            Quantity::Low => String::new(),
            Quantity::High => " + 1".into(),
            Quantity::Number => format!(" + {}", after.value & 1),
        };
        match (moved, quantity) {
            (Move::Narrowed(_), Quantity::Number) => "as before".into(),
            (Move::Narrowed(part), _) => {
                let bound = &Self::bounds(model, part)[quantity as usize];
                let less = if quantity == Quantity::High { " − 1" } else { "" };
                format!("{} + ⌊{} × {bound}/{}⌋{less}", before.low, before.range(), part.total)
            }
            (Move::Doubled(Half::Lower), _) => format!("2 × {old}{new_bit}"),
            (Move::Doubled(half), _) => format!("2 × ({old} − {}){new_bit}", before.landmark(*half as u8)),
        }
    }

    fn show_range(&self) -> String {
        self.range().to_string()
    }

    fn locating(&self, total: &impl Weight) -> String {
        let (Self { value, low, .. }, range, target) = (self, self.range(), self.target(total));
        format!("As a count, the value is t = ⌊(({value} − {low} + 1) × {total} − 1) / {range}⌋ = {target}")
    }

    fn bounds<M: Described>(_: &M, part: &Part<M::Weight>) -> [String; 2] {
        [part.start.to_string(), part.end.to_string()]
    }

    fn landmark(&self, quarters: u8) -> String {
        (u128::from(self.quarters(1)) * u128::from(quarters)).to_string()
    }

    fn ends(&self) -> [RBig; 2] {
        [self.low, self.high].map(RBig::from)
    }

    fn stretch(&self) -> Stretch {
        let whole = (self.bits as f64).exp2();
        Stretch { from: self.low as f64 / whole, to: (self.high as f64 + 1.0) / whole }
    }

    fn pointer(&self) -> f64 {
        self.value.wrapping_sub(self.low) as f64 / self.range() as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn brief(digits: &str, places: usize) -> String {
        Fraction { numerator: digits.parse().unwrap(), denominator: UBig::from(10u8).pow(digits.len()) }
            .brief(places)
    }

    #[test]
    fn a_long_number_shows_its_telling_digits_and_marks_the_rest() {
        assert_eq!(brief("8125", 9), "0.8125");
        assert_eq!(brief("012345678901234567", 7), "0.0123456…");
        assert_eq!(brief("123456789012345678901234", 20), "0.12[10]34567890…");
        assert_eq!(brief("12345678901234567891", 20), "0.12[10]34567891");
        assert_eq!(brief(&format!("5{}", "0".repeat(200)), 150), "0.5");
    }
}
