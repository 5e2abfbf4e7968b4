//! The coded form given to a decoder, as the program prints it or as people copy it from notes.

use super::standard::{CODED_FORMS, DECODE, DECODE_FILE};
use super::text_file::TextFile;
use super::{Settings, nothing_given};
use crate::error::{Result, bail};
use crate::model::{Digits, limits, visible};

/// Whether the decoder is asked for.
pub fn is_given(settings: &Settings) -> bool {
    CODED_FORMS.iter().any(|option| settings.has(option))
}

/// The coded form as `parse` understands it, if one is given.
pub fn read<T>(settings: &Settings, parse: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
    settings.at_most_one(&CODED_FORMS)?;
    let parse = |typed: &str| match typed.len() {
        0 => bail!("the coded form is empty"),
        length if length > limits::BYTES => Err(limits::too_large("the coded form")),
        _ => parse(typed),
    };
    if settings.has(&DECODE_FILE) {
        TextFile::parsed(settings, &DECODE_FILE, parse)
    } else {
        settings.parsed(&DECODE, parse)
    }
}

/// Likewise, where one must be given.
pub fn require<T>(settings: &Settings, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    read(settings, parse)?.ok_or_else(nothing_given)
}

/// Digits, which may be grouped by spaces, bars or commas, and stand in quotes or brackets.
pub fn parse_digits(typed: &str, radix: u8) -> Result<Digits> {
    let is_grouping = |c: char| c.is_whitespace() || "|,;_·()[]<>\"'“”‘’".contains(c);
    let mut digits = Digits::default();
    for (place, c) in typed.chars().enumerate() {
        match c.to_digit(radix.into()) {
            Some(digit) => digits.push(digit as u8),
            None if is_grouping(c) => {}
            None => {
                bail!("character {}, {}, is not a {}", place + 1, visible::quoted(&c.to_string()), Digits::unit(radix);
                "Use only 0 to {}, grouped by spaces or | if you like.", Digits::glyph(radix - 1))
            }
        }
    }
    if digits.is_empty() {
        bail!("the coded form is empty");
    }
    Ok(digits)
}
