//! The message, from the command line, a file or hex, cut into symbols.

use std::borrow::Cow;
use std::sync::Arc;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::standard::{BYTES, FILE, HEX, MESSAGE, MESSAGE_FORMS, READ, Read};
use super::text_file::{TextFile, damaged_line, stated_encoding};
use super::{Settings, file, grid, reading, separators, workbook};
use crate::error::{Error, Result, Warnings, bail, error};
use crate::input::{Direction, Input};
use crate::model::{Alphabet, Message, Spelling, Symbol, limits, visible};
use crate::scene::{ToText, words};

/// A message that is not empty. Text and bytes are not yet cut into symbols.
pub enum RawMessage {
    Text(String),
    Bytes(Vec<u8>),
    Symbols(Message),
}

impl RawMessage {
    /// The message under its reading, which cuts it up already if it is of words or numbers.
    pub fn read(input: &Input, warnings: &mut Warnings) -> Result<Option<Self>> {
        let settings = input.settings;
        let read = settings.choice();
        if read != Read::Characters {
            settings.at_most_one(&[HEX, READ])?;
        }
        if matches!(read, Read::Words | Read::Numbers) {
            settings.at_most_one(&[BYTES, READ])?;
        }
        if input.spelling == Spelling::Numbers
            && input.fed.is_none()
            && let Some(picture) = grid::read_picture(settings, warnings)?
        {
            let pixels =
                Message::of_items(picture.values.iter(), Spelling::Numbers, |value| value.to_string());
            return pixels.map(Self::Symbols).map(Some);
        }
        let Some(written) = Self::as_written(input, warnings)? else { return Ok(None) };
        let under_reading = match (written, input.spelling) {
            (Self::Text(text), Spelling::Names) => reading::split_words(&text, warnings).map(Self::Symbols),
            (Self::Text(text), Spelling::Numbers) => {
                reading::split_numbers(&text, warnings).map(Self::Symbols)
            }
            (Self::Text(text), _) if read == Read::Letters => {
                reading::without_white_space(&text).map(|letters| Self::Text(letters.nfc().collect()))
            }
            (Self::Text(text), _) => {
                reading::warn_of_other_reading(&text, settings, warnings);
                Ok(Self::Text(text))
            }
            (Self::Bytes(bytes), _) if read != Read::Characters => {
                match (std::str::from_utf8(&bytes), input.spelling) {
                    (Ok(text), Spelling::Bytes) => {
                        reading::without_white_space(text).map(|letters| Self::Bytes(letters.into()))
                    }
                    _ => Err(
                        error!("{} needs text, but the message is not text", read.to_text(); "Leave it out to code the bytes."),
                    ),
                }
            }
            (written, _) => Ok(written),
        };
        under_reading.map(Some).map_err(|error| error.blame(MESSAGE.name))
    }

    pub fn as_written(input: &Input, warnings: &mut Warnings) -> Result<Option<Self>> {
        if let Some(message) = input.fed_symbols().filter(|_| input.direction == Direction::Encode) {
            return Ok(Some(Self::Symbols(message.clone())));
        }
        input.settings.at_most_one(&MESSAGE_FORMS)?;
        let bytes = input.spelling == Spelling::Bytes;
        let (raw, option) = if let Some((path, content)) = input.settings.file(&FILE)? {
            let name = file::name(path);
            let raw = if bytes {
                Ok(Self::Bytes(content))
            } else {
                Self::from_file(name, content, input.settings, warnings)
            };
            (raw.map_err(|error| error.within(name).blame(FILE.name))?, FILE)
        } else if let Some(typed) = input.settings.parsed(&HEX, parse_hex)? {
            (Self::Bytes(typed), HEX)
        } else if let Some(typed) = input.settings.text(&MESSAGE) {
            (if bytes { Self::Bytes(typed.into()) } else { Self::Text(typed.into()) }, MESSAGE)
        } else {
            return Ok(None);
        };
        match raw {
            _ if raw.bytes().is_empty() => {
                let place = input
                    .settings
                    .text(&FILE)
                    .map(|path| format!(" in {}", file::name(path)))
                    .unwrap_or_default();
                Err(error!("the message{place} is empty"; "Give at least one symbol.").blame(option.name))
            }
            _ if raw.bytes().len() > limits::BYTES => {
                Err(limits::too_large("the message").blame(option.name))
            }
            Self::Text(text)
                if !text.is_ascii() && !text.split('\n').all(|line| line.is_ascii() || is_nfc(line)) =>
            {
                warnings.push(
                    "Letters and their accents were joined (Unicode NFC); --bytes keeps them as they are."
                        .into(),
                );
                Ok(Some(Self::Text(text.nfc().collect())))
            }
            raw => Ok(Some(raw)),
        }
    }

    fn from_file(name: &str, content: Vec<u8>, settings: &Settings, warnings: &mut Warnings) -> Result<Self> {
        if let Some(kind) = workbook::kind(name, &content) {
            warnings.push(format!(
                "{name} is {kind}, so its bytes are the symbols, as with --bytes. To use its cells, save as CSV."
            ));
            return Ok(Self::Bytes(content));
        }
        let Some(read) = TextFile::decode(&content, stated_encoding(settings)?)? else {
            let fault = match damaged_line(&content) {
                Some(line) => format!("has a byte in line {line} that is not UTF-8"),
                None => "is not text".into(),
            };
            warnings.push(format!("{name} {fault}, so its bytes are the symbols, as with --bytes."));
            return Ok(Self::Bytes(content));
        };
        let guess = read.guess_in_words().map(|guess| format!("{guess} (--encoding overrides)"));
        let changes: Vec<String> = guess.into_iter().chain(read.changes).collect();
        if !changes.is_empty() {
            warnings.push(format!(
                "Reading {name} as text: {}. --bytes takes its exact bytes.",
                changes.join(", ")
            ));
        }
        Ok(Self::Text(read.text))
    }

    /// The message as it is written down.
    pub fn bytes(&self) -> Cow<'_, [u8]> {
        match self {
            Self::Text(text) => text.as_bytes().into(),
            Self::Bytes(bytes) => bytes.into(),
            Self::Symbols(message) => message.alphabet.spell(message.symbols.iter().copied()).into(),
        }
    }

    /// The message over an alphabet of its own symbols, in the order they first appear.
    pub fn into_message(self) -> Result<Message> {
        match self {
            Self::Bytes(bytes) => split_bytes(&bytes),
            Self::Text(text) => Message::of_text(&text),
            Self::Symbols(message) => Ok(message),
        }
    }

    /// The message over `alphabet`, which errors refer to as `given_by`.
    pub fn into_message_over(
        self,
        alphabet: &Arc<Alphabet>,
        given_by: &str,
        settings: &Settings,
        warnings: &mut Warnings,
    ) -> Result<Message> {
        let is_every_character = settings.has(&READ) && settings.choice::<Read>() == Read::Characters;
        let message = match self {
            Self::Text(text) if alphabet.spelling().is_spaced() => {
                separators::split_names(separators::unwrapped(&text, alphabet), alphabet)
            }
            Self::Text(text) if !is_every_character => {
                let own = Self::Text(separators::unwrapped(&text, alphabet).into()).into_message()?;
                separators::drop_from(own, alphabet).map(|(message, doubtful)| {
                    if !doubtful.is_empty() {
                        let signs = words::and_list(doubtful);
                        warnings.push(format!("Left out of the message as separators, since they are not in {given_by}: {signs}."));
                    }
                    message
                })
            }
            raw => raw.into_message()?.translate(alphabet),
        };
        message.map_err(|(place, name)| unknown_symbol(place, &name, alphabet, given_by))
    }
}

/// The message as a real file must give it back: not read as text, and maybe empty.
pub fn exact_bytes(settings: &Settings) -> Result<Option<Vec<u8>>> {
    settings.at_most_one(&MESSAGE_FORMS)?;
    let file = settings.file(&FILE)?.map(|(_, bytes)| bytes);
    match file.or(settings.parsed(&HEX, parse_hex)?).or(settings.text(&MESSAGE).map(Vec::from)) {
        Some(bytes) if bytes.len() > limits::BYTES => Err(limits::too_large("the message")),
        bytes => Ok(bytes),
    }
}

/// A file that is not text makes them bytes even where the options do not.
pub fn spelling_of(message: Option<&RawMessage>, input: &Input) -> Spelling {
    if matches!(message, Some(RawMessage::Bytes(_))) { Spelling::Bytes } else { input.spelling }
}

fn unknown_symbol(place: usize, name: &str, alphabet: &Alphabet, given_by: &str) -> Error {
    let known = words::and_list(alphabet.symbols().map(|symbol| alphabet.label(symbol)));
    let advice = match name {
        " " | "," => {
            "If it only separates the symbols, leave out --read and --bytes; if not, add it there.".into()
        }
        _ => format!("Add it there, or use only {known}."),
    };
    error!("symbol {} of the message, {}, is not in {given_by}", place + 1, visible::quoted(name); "{advice}")
        .blame(MESSAGE.name)
}

fn split_bytes(bytes: &[u8]) -> Result<Message> {
    let mut seen = [None; 256];
    let mut names = Vec::new();
    let symbol_of = |&byte: &u8| {
        *seen[usize::from(byte)].get_or_insert_with(|| {
            names.push(Alphabet::byte_name(byte));
            Symbol::at(names.len() - 1)
        })
    };
    let symbols = bytes.iter().map(symbol_of).collect();
    Ok(Message::new(Arc::new(Alphabet::new(Spelling::Bytes, names)?), symbols))
}

/// Bytes such as `AA 00 2F`, `aa002f` or `0xAA, 0x00`.
pub fn parse_hex(typed: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for word in typed.split(|c: char| c.is_whitespace() || matches!(c, ',' | ':' | '|')) {
        let digits = word.strip_prefix("0x").unwrap_or(word);
        for pair in digits.as_bytes().chunks(2) {
            let digit = |place: usize| pair.get(place).and_then(|&byte| char::from(byte).to_digit(16));
            let (Some(high), Some(low)) = (digit(0), digit(1)) else {
                bail!("byte {}, in {}, is not two hexadecimal digits", bytes.len() + 1, visible::quoted(word);
                    "Write bytes like AA 00 2F.");
            };
            bytes.push((high * 16 + low) as u8);
        }
    }
    Ok(bytes)
}
