//! PackBits, the run-length coding of TIFF, in which a header byte announces a run or bytes to copy.

mod decode;
mod encode;
mod exam;
mod scene;

use self::decode::Decoder;
use self::encode::Encoder;
use crate::algorithms::runs::read_bytes;
use crate::error::{Result, Warnings, bail};
use crate::input::{Input, choice, coded, parse_hex};
use crate::trace::{Cursor, State};

choice! {
    /// What PackBits does with a run of two bytes
    pub enum RunOfTwo as "run-of-two" {
        /// it is copied, so runs start at 3
        Copy = "copy",
        /// it is sent as a run unless it lies between copied bytes, as TIFF 6.0 advises
        Repeat = "repeat",
    }
}

pub fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let (alphabet, message) = read_bytes(input, "PackBits", warnings)?;
    if let Some(message) = message {
        return State::start(Encoder::new(message, input.settings.choice()));
    }
    State::start(match input.fed_bits() {
        Some(bits) if !bits.len().is_multiple_of(8) => bail!("the coded form is not a whole number of bytes"),
        Some(bits) => Decoder::new(alphabet, bits.bytes().to_vec())?,
        None => coded::require(input, |typed| Decoder::new(alphabet, parse_hex(typed)?))?,
    })
}
