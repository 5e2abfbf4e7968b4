//! A message and its alphabet, for coders that need no probabilities.

use std::sync::Arc;

use super::message::{RawMessage, are_symbols_bytes};
use super::standard::{ALPHABET, BYTES, MESSAGE};
use super::{Settings, alphabet, coded, list};
use crate::error::{Error, Result, Warnings, error};
use crate::model::{Alphabet, Message, Spelling, Symbol};

/// What the alphabet is when `--alphabet` is not given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unlisted {
    /// All 256 bytes; a text is taken as its UTF-8.
    AllBytes,
    /// The message's own symbols, as they first appear. A decoder then has to be told them.
    OwnSymbols,
}

/// The message is there unless a coded form is given.
pub fn read_symbols(
    settings: &Settings,
    unlisted: Unlisted,
    warnings: &mut Warnings,
) -> Result<(Arc<Alphabet>, Option<Message>)> {
    let raw = RawMessage::read(settings, warnings)?;
    if raw.is_none() && !coded::is_given(settings) {
        return Err(nothing_given());
    }
    let bytes = are_symbols_bytes(raw.as_ref(), settings);
    if let Some(listed) = alphabet::read_alphabet(settings, bytes)?.map(Arc::new) {
        let message = raw.map(|raw| raw.into_message_over(&listed, "--alphabet")).transpose()?;
        return Ok((listed, message));
    }
    match (unlisted, raw) {
        (Unlisted::AllBytes, raw) => {
            let all = Arc::new(Alphabet::bytes());
            let message = raw.map(|raw| Message::new(Arc::clone(&all), raw.bytes().iter().map(|&byte| Symbol(byte.into())).collect()));
            Ok((all, message))
        }
        (Unlisted::OwnSymbols, Some(raw)) => raw.into_message().map(|message| (Arc::clone(&message.alphabet), Some(message))),
        (Unlisted::OwnSymbols, None) => {
            Err(error!("the decoder needs the alphabet that the encoder had"; "Give it with --alphabet, such as --alphabet abcd.").blame(ALPHABET.name))
        }
    }
}

pub fn nothing_given() -> Error {
    error!("there is nothing to work on"; "Give a message, a --file, or a coded form to --decode.")
        .blame(MESSAGE.name)
}

/// The options that give a decoder this alphabet.
pub fn describe_alphabet(alphabet: &Alphabet) -> Vec<(&'static str, String)> {
    if alphabet.is_all_bytes() {
        return Vec::new();
    }
    let names: Vec<String> = alphabet.symbols().map(|symbol| list::quote(alphabet.name(symbol))).collect();
    let listed = match alphabet.spelling() {
        Spelling::Characters if names.iter().all(|name| name.len() == 1) => names.concat(),
        _ => names.join(",") + if names.len() == 1 { "," } else { "" },
    };
    [vec![(ALPHABET.name, listed)], describe_spelling(alphabet)].concat()
}

/// The option that tells a decoder that the symbols are bytes, if they are.
pub fn describe_spelling(alphabet: &Alphabet) -> Vec<(&'static str, String)> {
    Vec::from_iter((alphabet.spelling() == Spelling::Bytes).then(|| (BYTES.name, String::new())))
}

/// An encoder's message, over `--alphabet` or else its own symbols.
pub fn read_message(settings: &Settings, warnings: &mut Warnings) -> Result<Message> {
    read_symbols(settings, Unlisted::OwnSymbols, warnings)?.1.ok_or_else(nothing_given)
}
