//! A grid of pixels: typed as rows, or in a text or picture file.

mod netpbm;
mod rows;
#[cfg(test)]
mod tests;

pub use rows::{parse_grid, parse_signed_rows};

use super::standard::{FILE, MESSAGE, MESSAGE_FORMS};
use super::{Settings, TextFile, file, nothing_given};
use crate::algorithms::formats::png;
use crate::error::{Result, Warnings, bail};
use crate::model::Grid;

/// Pictures that cannot be read, by how their files begin.
const OTHER_PICTURES: [(&[u8], &str); 6] = [
    (b"\xff\xd8\xff", "JPEG"),
    (b"GIF8", "GIF"),
    (b"II*\0", "TIFF"),
    (b"MM\0*", "TIFF"),
    (b"BM", "BMP"),
    (b"P7\n", "PAM"),
];

/// The message as a grid. `parse` reads rows that are typed or in a text file: [`parse_grid`], for numbers.
pub fn read_grid(
    settings: &Settings,
    warnings: &mut Warnings,
    parse: impl Fn(&str) -> Result<Grid>,
) -> Result<Grid> {
    if let Some(picture) = read_picture(settings, warnings)? {
        return Ok(picture);
    }
    TextFile::vet(settings, &FILE, warnings)?;
    // An editor may have saved a plain PGM file in any encoding.
    let parse = |text: &str| match netpbm::is_one(text.as_bytes()) {
        true => netpbm::read(text.as_bytes(), &mut Warnings::new()),
        false => parse(text),
    };
    let typed = settings.text(&MESSAGE).map(parse).transpose().map_err(|error| error.blame(MESSAGE.name))?;
    typed.or(TextFile::parsed(settings, &FILE, parse)?).ok_or_else(nothing_given)
}

/// The pixels of `--file`, if that is a picture.
pub fn read_picture(settings: &Settings, warnings: &mut Warnings) -> Result<Option<Grid>> {
    settings.at_most_one(&MESSAGE_FORMS)?;
    let Some((path, bytes)) = settings.file(&FILE)? else { return Ok(None) };
    let (name, mut notes) = (file::name(path), Warnings::new());
    let picture = picture(bytes, &mut notes).map_err(|error| error.within(name).blame(FILE.name))?;
    warnings.extend(notes.iter().map(|note| format!("Reading {name}: {note}.")));
    Ok(picture)
}

/// Whether these bytes are for [`read_picture`] to read or refuse.
pub fn is_picture(bytes: &[u8]) -> bool {
    png::is_one(bytes) || netpbm::is_one(bytes) || other_picture(bytes).is_some()
}

fn other_picture(bytes: &[u8]) -> Option<&'static str> {
    let is_binary = bytes.iter().take(64).any(|&byte| byte == 0);
    let found = OTHER_PICTURES.iter().find(|(start, _)| bytes.starts_with(start));
    found.filter(|(start, _)| start.len() > 2 || is_binary).map(|&(_, kind)| kind)
}

fn picture(bytes: Vec<u8>, notes: &mut Warnings) -> Result<Option<Grid>> {
    if png::is_one(&bytes) {
        png::read_grid(bytes, notes).map(Some)
    } else if netpbm::is_one(&bytes) {
        netpbm::read(&bytes, notes).map(Some)
    } else if let Some(kind) = other_picture(&bytes) {
        bail!("it is a {kind} picture, whose pixels cannot be read"; "Save it as PNG, PGM or PBM.")
    } else {
        Ok(None)
    }
}

pub const COLOUR_NOTE: &str = "each colour is taken as its grey, 0.299 R + 0.587 G + 0.114 B";

/// A colour's luma, rounded.
pub fn grey(colour: [u16; 3]) -> u16 {
    let [red, green, blue] = colour.map(u32::from);
    ((299 * red + 587 * green + 114 * blue + 500) / 1000) as u16
}
