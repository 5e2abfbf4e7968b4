//! A real PNG file, decoded. `decode` tells how the container works, `filter` how the rows do, and `deflate`
//! how they are compressed.

mod chunk;
mod data;
mod decode;
mod event;
mod exam;
mod filter;
mod grid;
mod header;
mod image;
mod listing;
mod narration;
mod numbers;
mod scene;
mod stream;
#[cfg(test)]
mod tests;

use self::decode::Decoder;
pub use self::grid::{is_one, read_grid};
use super::signature::Format;
use super::source;
use crate::error::Result;
use crate::input::standard::HEX;
use crate::kit::{Algorithm, Flow, Topic};
use crate::trace::{Cursor, State};

pub const ALGORITHM: Algorithm = Algorithm {
    command: "png",
    title: "PNG",
    topic: Topic::Files,
    about: "Unpack a real .png picture: prediction, then DEFLATE",
    why: include_str!("why.md"),
    inputs: source::INPUTS,
    options: &[],
    sample: &[(
        HEX,
        "89504E470D0A1A0A0000000D494844520000000C000000080800000000E88F412D0000002049444154780163D040028C463C08C0C485049835B8118005590685C3849303006F4D05A2DFAF1D480000000049454E44AE426082",
    )],
    entrants: &[],
    invent: None,
    flow: |_| Flow::ALONE,
    start: |input, _| source::unpack(input, "png icon.png", unpack),
};

pub(super) fn unpack(file: Vec<u8>) -> Result<Box<dyn Cursor>> {
    Format::Png.refuse_others(&file)?;
    State::start(Decoder::new(file)?)
}
