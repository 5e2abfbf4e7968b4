//! Reading LZW's codes: `65 66 256`, `AB<256>C`, or `0b` and the bits.

use unicode_segmentation::UnicodeSegmentation;

use super::dictionary::Dictionary;
use crate::error::{Result, Warnings, bail, error};
use crate::input::{coded, parse_integers, unquote};
use crate::model::{Alphabet, Digits, Symbol, visible};

pub enum Codes {
    Listed(Vec<usize>),
    /// Where each code ends is known only as the dictionary grows.
    Bits(Digits),
}

enum Part<'a> {
    Code(&'a str),
    Quoted(String),
    Bare(&'a str),
}

pub fn parse(
    typed: &str,
    alphabet: &Alphabet,
    dictionary: &Dictionary,
    warnings: &mut Warnings,
) -> Result<Codes> {
    if let Some(bits) = typed.trim().strip_prefix("0b") {
        return coded::parse_digits(bits, 2).map(Codes::Bits);
    }
    let is_numeric = |text: &str| {
        text.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ",;|()[]{}<>".contains(c))
    };
    // A list of numbers may come with its sentence's quotes and full stop.
    let bare = typed.trim().trim_matches(['"', '\'', '“', '”', '‘', '’', '.']);
    let typed = if is_numeric(bare)
        && bare.trim().contains([' ', ','])
        && bare.starts_with(|c: char| c.is_ascii_digit())
    {
        bare
    } else {
        typed
    };
    // In `01<2>` the digits outside the brackets are symbols.
    let touches_bracket =
        typed.as_bytes().windows(2).any(|pair| matches!(pair, [b'0'..=b'9', b'<'] | [b'>', b'0'..=b'9']));
    if is_numeric(typed) && !touches_bracket {
        return parse_integers(typed).map(Codes::Listed);
    }
    let parts = split(typed.trim());
    let is_gap = |part: &Part| matches!(part, Part::Bare(bare) if bare.trim().is_empty() || *bare == ",");
    let is_spaced = parts
        .split(is_gap)
        .all(|group| group.len() <= 1 || alphabet.spelling() == crate::model::Spelling::Names);
    if !is_spaced && parts.iter().any(is_gap) {
        warnings.push(
            "Not every code has a space or comma after it, so those in the coded form were read as symbols."
                .into(),
        );
    }
    let mut codes = Vec::new();
    for group in parts.split(|part| is_spaced && is_gap(part)) {
        let name: Option<String> =
            group.iter().map(|part| if let Part::Bare(bare) = part { Some(*bare) } else { None }).collect();
        if let Some(symbol) = name.and_then(|name| alphabet.find(&name)) {
            codes.push(dictionary.index(Dictionary::single(symbol)));
            continue;
        }
        for part in group {
            let place = codes.len() + 1;
            let name =
                match part {
                    Part::Code(digits) => {
                        codes.push(digits.parse().map_err(|_| {
                            error!("token {place}, {}, is too large", visible::quoted(digits))
                        })?);
                        continue;
                    }
                    Part::Quoted(name) => name.clone(),
                    Part::Bare(name) => name.replace('␣', " "),
                };
            let symbols: Vec<Symbol> = match alphabet.find(&name) {
                Some(symbol) => vec![symbol],
                None if alphabet.is_all_bytes() => name.bytes().map(|byte| Symbol(byte.into())).collect(),
                None => bail!(
                    "token {place}, {}, is neither a code nor a symbol of --alphabet",
                    visible::quoted(&name)
                ),
            };
            codes.extend(symbols.into_iter().map(|symbol| dictionary.index(Dictionary::single(symbol))));
        }
    }
    Ok(Codes::Listed(codes))
}

fn split(mut rest: &str) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    while let Some(first) = rest.graphemes(true).next() {
        let code = rest
            .strip_prefix(['<', '(', '['])
            .map(|inner| inner.split_at(inner.bytes().take_while(u8::is_ascii_digit).count()));
        let code = code.and_then(|(digits, after)| {
            Some((Part::Code(digits), after.strip_prefix(['>', ')', ']']).filter(|_| !digits.is_empty())?))
        });
        let quoted = || {
            unquote(rest)
                .filter(|(name, _)| name.graphemes(true).count() == 1)
                .map(|(name, after)| (Part::Quoted(name), after))
        };
        let (part, after) = code.or_else(quoted).unwrap_or((Part::Bare(first), &rest[first.len()..]));
        parts.push(part);
        rest = after;
    }
    parts
}
