//! Alphabets from typed names.

use super::standard::{ALPHABET, BYTES, HEX};
use super::{Settings, list};
use crate::error::{Result, bail, error};
use crate::model::{Alphabet, Spelling, visible};

/// Whether the user asked for bytes as the symbols.
pub fn wants_bytes(settings: &Settings) -> bool {
    settings.has(&BYTES) || settings.has(&HEX)
}

/// An alphabet of these names, each of which must stand for a byte if `bytes` is set.
pub fn from_names(names: Vec<String>, bytes: bool) -> Result<Alphabet> {
    if names.is_empty() {
        bail!("the list is empty");
    }
    if !bytes {
        return Alphabet::of_text(names);
    }
    let as_byte = |name: &String| {
        Alphabet::named_byte(name).map(Alphabet::byte_name).ok_or_else(|| {
            error!("{} is not one byte", visible::quoted(name); "Name a byte by its ASCII character, or like 0xC3.")
        })
    };
    Alphabet::new(Spelling::Bytes, names.iter().map(as_byte).collect::<Result<_>>()?)
}

/// The alphabet given by `--alphabet`.
pub fn read_alphabet(settings: &Settings, bytes: bool) -> Result<Option<Alphabet>> {
    settings.parsed(&ALPHABET, |typed| from_names(list::parse_names(typed)?, bytes))
}
