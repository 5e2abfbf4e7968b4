//! The sizes past which bitstep refuses at once, rather than running out of memory or patience.

use crate::error::{Error, error};

/// Bytes in a message, a coded form or a decoded result.
pub const BYTES: usize = 64 << 20;
/// Symbols in a source, blocks included.
pub const SYMBOLS: usize = 1 << 16;
/// Digits in a typed number, and the size of its exponent.
pub const NUMBER_DIGITS: usize = 1000;
/// Symbols in a message that is coded with exact fractions.
pub const EXACT_SYMBOLS: usize = 10_000;
/// Bits in the denominator that such a message leads to.
pub const EXACT_BITS: usize = 1 << 20;
/// The same where the interval is also doubled, which may take a step for each of those bits.
pub const RESCALED_BITS: usize = 1 << 18;
/// Bits in one integer's codeword.
pub const CODEWORD_BITS: usize = 1_000_000;
/// Frames in a recording of every step.
pub const FRAMES: usize = 10_000;
/// Bits that the exact weights of all of a source's symbols may take together.
pub const WEIGHT_BITS: usize = 1 << 27;

pub fn too_large(what: &str) -> Error {
    error!("{what} is larger than the limit of 64 MiB"; "Work on a smaller part of it.")
}

pub fn too_many_symbols() -> Error {
    error!("there are more different symbols than the limit of 65,536"; "Use fewer, or code bytes with --bytes.")
}

pub fn too_precise() -> Error {
    error!("the exact probabilities or counts together pass the limit of 16 MiB"; "Use fewer digits or fewer symbols.")
}
