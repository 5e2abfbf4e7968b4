//! Exact numbers, and how they are written.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

pub fn ratio(numerator: impl Into<UBig>, denominator: impl Into<UBig>) -> RBig {
    RBig::from_parts(numerator.into().into(), denominator.into())
}

/// The numerator of a number that is not negative.
pub fn numerator(value: &RBig) -> UBig {
    value.numerator().unsigned_abs()
}

pub fn to_f64(value: &RBig) -> f64 {
    value.to_f64().value()
}

/// log₂ of a whole number of any size.
pub fn log2(value: &UBig) -> f64 {
    let excess = value.bit_len().saturating_sub(64);
    (value >> excess).to_f64().value().log2() + excess as f64
}

/// The fewest digits in `radix` that tell `count` things apart: ⌈log count⌉.
pub fn digits_to_index(count: usize, radix: u8) -> usize {
    count.saturating_sub(1).checked_ilog(radix.into()).map_or(0, |log| log as usize + 1)
}

/// The number of decimal places in which a fraction with this denominator ends, if it ends.
pub fn decimal_places(denominator: &UBig) -> Option<usize> {
    let twos = denominator.trailing_zeros()?;
    let odd = denominator >> twos;
    let fives = (log2(&odd) / 5f64.log2()).round() as usize;
    (UBig::from(5u8).pow(fives) == odd).then_some(twos.max(fives))
}

/// The number to so many decimal places, cut rather than rounded.
pub fn cut_decimal(value: &RBig, places: usize) -> String {
    let scaled = numerator(value) * UBig::from(10u8).pow(places) / value.denominator();
    let digits = scaled.to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let sign = if *value < RBig::ZERO { "-" } else { "" };
    if places == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{fraction}") }
}

/// A decimal in full where it ends, and `p/q` where it does not.
pub fn exact(value: &RBig) -> String {
    match decimal_places(value.denominator()) {
        Some(places) => cut_decimal(value, places),
        None => format!("{}/{}", value.numerator(), value.denominator()),
    }
}

/// The exact form, if it takes no more than `room` characters.
pub fn exact_within(value: &RBig, room: usize) -> Option<String> {
    (value.denominator().bit_len() <= 4 * room).then(|| exact(value)).filter(|written| written.len() <= room)
}

/// The exact form where it is short, and otherwise four significant digits after `≈`.
pub fn brief(value: &RBig) -> String {
    exact_within(value, 9).unwrap_or_else(|| format!("≈{}", significant(value)))
}

/// The end of an equation: `= 2.2`, `= 38/15 ≈ 2.533` or `≈ 2.533`.
pub fn equals(value: &RBig) -> String {
    match exact_within(value, 9) {
        Some(fraction) if fraction.contains('/') => format!("= {fraction} ≈ {}", significant(value)),
        Some(decimal) => format!("= {decimal}"),
        None => format!("≈ {}", significant(value)),
    }
}

/// Four significant digits of a number that is not negative, however small it is.
pub fn significant(value: &RBig) -> String {
    if value.is_zero() {
        return "0".into();
    }
    let size = log2(&numerator(value)) - log2(value.denominator());
    let exponent = (size * std::f64::consts::LOG10_2).floor();
    if (-4.0..12.0).contains(&exponent) {
        rounded(to_f64(value), (3.0 - exponent).max(0.0) as usize)
    } else {
        scientific(size)
    }
}

/// The number with this log₂, like `1.25e-12`.
pub fn scientific(log2: f64) -> String {
    // Nudged up, so that a power of ten is not written as 10 times the one below.
    let log10 = log2 * std::f64::consts::LOG10_2;
    let exponent = (log10 + 2e-5).floor();
    format!("{}e{exponent}", rounded(10f64.powf(log10 - exponent), 3))
}

/// A measure to at most so many places, without trailing zeros.
pub fn rounded(value: f64, places: usize) -> String {
    let written = format!("{value:.places$}");
    let trimmed = if places == 0 { &written } else { written.trim_end_matches('0').trim_end_matches('.') };
    if trimmed == "-0" { "0".into() } else { trimmed.into() }
}

pub fn percent(fraction: f64) -> String {
    format!("{}%", rounded(100.0 * fraction, 2))
}

/// A count with commas between the thousands, from five digits up.
pub fn grouped(count: usize) -> String {
    let mut digits = count.to_string();
    if digits.len() > 4 {
        (1..digits.len()).rev().skip(2).step_by(3).for_each(|place| digits.insert(place, ','));
    }
    digits
}

/// Bytes as `AA 00 2F`.
pub fn hex(bytes: &[u8]) -> String {
    let glyph = |digit: u8| char::from(b"0123456789ABCDEF"[usize::from(digit)]);
    bytes.iter().flat_map(|byte| [' ', glyph(byte >> 4), glyph(byte & 15)]).skip(1).collect()
}

/// `1 bit`, `2 bits`, `2 entries`.
pub fn counted(count: usize, noun: &str) -> String {
    match noun.strip_suffix("ry") {
        _ if count == 1 => format!("1 {noun}"),
        Some(stem) => format!("{} {stem}ries", grouped(count)),
        None if noun.ends_with("ch") => format!("{} {noun}es", grouped(count)),
        None => format!("{} {noun}s", grouped(count)),
    }
}

/// ⌈n·H⌉. Rounding in the logarithms must not tip a whole number over to the next.
pub fn bound_in_bits(symbols: usize, entropy: f64) -> usize {
    (symbols as f64 * entropy * (1.0 - 1e-13)).ceil() as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exact_numbers_are_decimals_only_where_they_end() {
        assert_eq!(exact(&ratio(13u8, 16u8)), "0.8125");
        assert_eq!(exact(&ratio(1u8, 250u8)), "0.004");
        assert_eq!(exact(&ratio(5u8, 15u8)), "1/3");
        assert_eq!(exact(&ratio(6u8, 2u8)), "3");
    }

    #[test]
    fn rounding_is_marked() {
        assert_eq!(equals(&ratio(38u8, 15u8)), "= 38/15 ≈ 2.533");
        assert_eq!(brief(&ratio(123_456u32, 1_000_003u32)), "≈0.1235");
        assert_eq!(brief(&ratio(3u8, UBig::from(10u8).pow(900))), "≈3e-900");
    }

    #[test]
    fn counts_read_well() {
        assert_eq!([grouped(9999), grouped(100_000), grouped(1_234_567)], ["9999", "100,000", "1,234,567"]);
        assert_eq!([counted(1, "entry"), counted(2, "entry")], ["1 entry", "2 entries"]);
    }

    #[test]
    fn an_index_takes_the_fewest_digits() {
        assert_eq!([1, 2, 3, 4, 5, 256, 257].map(|count| digits_to_index(count, 2)), [0, 1, 2, 2, 3, 8, 9]);
        assert_eq!([3, 4, 9, 10].map(|count| digits_to_index(count, 3)), [1, 2, 2, 3]);
    }
}
