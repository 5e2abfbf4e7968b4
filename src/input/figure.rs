//! A number in a student's answer, which may have been rounded.

use dashu_base::Abs;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{parse_written, split_digits};
use crate::error::Result;
use crate::model::{Notation, limits, number};

pub struct Figure {
    pub value: RBig,
    /// The decimal places it was written to; nothing for a fraction, which is meant exactly.
    places: Option<usize>,
}

impl Figure {
    /// A name before the number, and a unit or the `:1` of a ratio after it, are passed over.
    pub fn parse(typed: &str) -> Result<Self> {
        let typed = without_names(typed);
        let typed = typed.trim().trim_start_matches(['≈', '#', ' ']);
        let typed = typed
            .split_once(':')
            .filter(|(_, one)| one.trim() == "1")
            .map_or(typed, |(ratio, _)| ratio.trim_end());
        let bare = typed
            .split_once(' ')
            .filter(|(_, unit)| unit.starts_with(char::is_alphabetic))
            .map_or(typed, |(number, _)| number);
        let (value, notation) = parse_written(bare, limits::EXACT_BITS)?;
        let decimals = bare.split_once(['.', ',']).map_or(0, |(_, rest)| split_digits(rest).0.len());
        let places = (notation != Notation::Fractions && !bare.contains(['e', 'E']))
            .then_some(decimals + if bare.ends_with('%') { 2 } else { 0 });
        Ok(Self { value, places })
    }

    /// Numbers as in `0.4 0.9` or `[0.4, 0.9)`. How many are `expected` tells a decimal comma from a separator.
    pub fn parse_list(typed: &str, expected: usize) -> Result<Vec<Self>> {
        let typed = without_names(typed);
        let bare = typed.trim().trim_matches(['[', ']', '(', ')']);
        if expected == 1 {
            return Ok(vec![Self::parse(bare)?]);
        }
        let split = |commas: bool| {
            let words = bare
                .split(|c: char| c.is_whitespace() || c == ';' || commas && c == ',')
                .map(|word| word.trim_end_matches(','));
            words.filter(|word| !["", "to", "and", "-"].contains(word)).collect::<Vec<_>>()
        };
        if split(false).len() == expected { split(false) } else { split(true) }
            .into_iter()
            .map(Self::parse)
            .collect()
    }

    /// Whether it is the value, or the value rounded or cut to `least_places` or more.
    pub fn is_exactly_or_rounds(&self, value: &RBig, least_places: usize) -> bool {
        let unit = self
            .places
            .filter(|&places| places >= least_places)
            .map(|places| number::ratio(1u8, UBig::from(10u8).pow(places)));
        self.value == *value || unit.is_some_and(|unit| (&self.value - value).abs() < unit)
    }

    /// Whether it agrees with a measure as far as it is written, which must be two places unless it is
    /// exact. Working with rounded logarithms moves the third place, so that much is allowed.
    pub fn is_near(&self, value: f64) -> bool {
        let tolerance =
            self.places.filter(|&places| places >= 2).map_or(0.0, |places| 0.1f64.powi(places as i32));
        // It may have been cut short, but not rounded up from below the half.
        (-tolerance.max(0.002)..(tolerance / 2.0 + 0.001).max(0.002))
            .contains(&(number::to_f64(&self.value) - value))
    }

    /// Likewise for a fraction of 1, which may also have been written as a percentage without its sign.
    pub fn is_near_share(&self, value: f64) -> bool {
        self.is_near(value)
            || Self { value: &self.value / RBig::from(100), places: self.places.map(|places| places + 2) }
                .is_near(value)
    }
}

/// `low = 0.4, high = 0.9` as ` 0.4,  0.9`.
fn without_names(typed: &str) -> String {
    let value = |part: &'_ str| match part.strip_suffix('=') {
        Some(named) => named.trim_end().trim_end_matches(char::is_alphabetic).to_owned(),
        None => part.to_owned(),
    };
    typed.split_inclusive('=').map(value).collect::<Vec<_>>().join(" ")
}

pub fn parse_yes_or_no(typed: &str) -> Option<bool> {
    match typed.trim().to_lowercase().as_str() {
        "yes" | "y" | "true" => Some(true),
        "no" | "n" | "false" => Some(false),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rounded_figure_counts_only_if_it_is_precise_enough() {
        let accepts = |typed| Figure::parse(typed).unwrap().is_near(2.1219);
        assert_eq!(
            ["2.12", "2.122 bits", "2,12", "2.1", "2.11", "2", "2.13"].map(accepts),
            [true, true, true, false, false, false, false]
        );
        let accepts = |typed| Figure::parse(typed).unwrap().is_exactly_or_rounds(&number::ratio(5u8, 9u8), 3);
        assert_eq!(
            ["5/9", "10/18", "0.556", "55.56%", "0.56", "0.557"].map(accepts),
            [true, true, true, true, false, false]
        );
    }

    #[test]
    fn an_interval_is_read_with_any_brackets_and_commas() {
        for typed in ["[0.25, 0.5)", "1/4 1/2", "0.25,0.5", "0,25; 0,5", "25% to 50%", "low=0.25,high = 0.5"]
        {
            let values: Vec<RBig> =
                Figure::parse_list(typed, 2).unwrap().into_iter().map(|figure| figure.value).collect();
            assert_eq!(values, [number::ratio(1u8, 4u8), number::ratio(1u8, 2u8)], "{typed}");
        }
    }
}
