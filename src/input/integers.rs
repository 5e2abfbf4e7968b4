//! Lists of whole numbers.

use std::str::FromStr;

use dashu_int::IBig;

use super::message::RawMessage;
use super::number::is_digits;
use super::separators::is_separator;
use super::standard::{MESSAGE, READ, Read};
use super::{atoms, grid, symbols};
use crate::error::{Result, Warnings, bail, error};
use crate::input::Input;
use crate::model::{limits, visible};

/// A number with more digits than this has more bits than any codeword may.
const MOST_DIGITS: usize = limits::CODEWORD_BITS / 3;

/// The message as a list of numbers.
pub fn read_integers<N: FromStr + TryFrom<IBig>>(input: &Input, warnings: &mut Warnings) -> Result<Vec<N>> {
    if let Some(numbers) = input.fed_integers()? {
        return Ok(numbers);
    }
    if input.settings.has(&READ) && input.settings.choice::<Read>() != Read::Numbers {
        warnings.push("--read plays no part here, since the message is always read as numbers.".into());
    }
    if let Some(picture) = grid::read_picture(input.settings, warnings)? {
        let convert = |(place, &value): (usize, &u16)| {
            N::try_from(value.into()).map_err(|_| error!("pixel {}, {value}, is too large", place + 1))
        };
        return picture.values.iter().enumerate().map(convert).collect();
    }
    // Line ends and encodings change no number, so there is nothing to warn of.
    let raw = RawMessage::as_written(input, &mut Warnings::new())?.ok_or_else(symbols::nothing_given)?;
    parse_message(&String::from_utf8_lossy(&raw.bytes()), warnings).map_err(|error| error.blame(MESSAGE.name))
}

/// A message of numbers, in which a comma may part two of them or group one's thousands.
pub fn parse_message<N: FromStr>(typed: &str, warnings: &mut Warnings) -> Result<Vec<N>> {
    let words = || {
        typed
            .split(|c| is_separator(c) && c != ',')
            .map(|word| word.trim_matches(','))
            .filter(|word| !word.is_empty())
    };
    let with_commas = || words().filter(|word| word.contains(','));
    let Some(first) = with_commas().next().filter(|_| with_commas().all(may_be_thousands)) else {
        return parse_integers(typed);
    };
    // `100,200,300` is how a list looks, and `1,500 2,250` and `2,000` are not.
    let starts_short = with_commas().any(|word| word.find(',') < Some(3));
    let is_unlike_list = words().nth(1).is_some() || first.contains(",0");
    let (shown, joined) = (visible::quoted(first), visible::quoted(&first.replace(',', "")));
    if starts_short && is_unlike_list {
        warnings.push(format!("{shown} is read as one number, with a thousands separator. If the commas part numbers, put a space after each."));
        return parse_integers(&words().map(|word| word.replace(',', "")).collect::<Vec<_>>().join(" "));
    } else if starts_short || is_unlike_list {
        warnings.push(format!("The commas in {shown} are taken to part numbers. If they are thousands separators, write {joined}."));
    }
    parse_integers(typed)
}

fn may_be_thousands(word: &str) -> bool {
    let mut groups = word.trim_start_matches(['-', '−', '+']).split(',');
    let first = groups.next().unwrap_or_default();
    is_digits(first)
        && first.len() <= 3
        && !first.starts_with('0')
        && groups.all(|group| is_digits(group) && group.len() == 3)
}

/// At least one number, with spaces, commas or semicolons between, in brackets or not.
pub fn parse_integers<N: FromStr>(typed: &str) -> Result<Vec<N>> {
    atoms::read_numbers(typed, separated_integers)
}

fn separated_integers<N: FromStr>(typed: &str) -> Result<Vec<N>> {
    let words = typed.split(is_separator).filter(|word| !word.is_empty());
    let parse = |(index, word): (usize, &str)| {
        let place = || format!("number {}, {},", index + 1, visible::quoted(word));
        let word = word.replace('−', "-");
        let digits = word.strip_prefix(['-', '+']).unwrap_or(&word);
        if !is_digits(digits) {
            bail!("{} is not a whole number", place(); "Write numbers like 16 5 13.");
        }
        if digits.len() > MOST_DIGITS {
            bail!("{} has more bits than the limit of 1,000,000 for a codeword", place());
        }
        word.parse().map_err(|_| {
            error!("{} is {}", place(), if word.starts_with('-') { "negative" } else { "too large" })
        })
    };
    let numbers: Vec<N> = words.enumerate().map(parse).collect::<Result<_>>()?;
    if numbers.is_empty() {
        bail!("the list of numbers is empty");
    }
    Ok(numbers)
}
