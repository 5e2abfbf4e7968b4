//! Encoding with a symbol code: look up each symbol's codeword and send it. Nothing is sent between two
//! codewords. In a prefix code none is the beginning of another, so the decoder can see where each ends.
//!
//! With a = 1, b = 01, c = 000, d = 001, the message `abad` becomes `1011001`:
//!
//! ```text
//! symbol    a  b   a  d
//! codeword  1  01  1  001
//! ```
//!
//! A code may also be made for blocks of several symbols. Each block is then sent as one symbol would be.

use super::{Codebook, Coder};
use crate::error::Result;
use crate::kit::transcript::BitEncoding;
use crate::model::Symbol;

#[derive(Clone)]
pub struct Encoder {
    pub transcript: BitEncoding,
}

impl Coder for Encoder {
    type Code = Codebook;
    /// The symbol or block that was sent.
    type Event = Symbol;

    #[inline(always)]
    fn step(&mut self, codebook: &Codebook) -> Result<Option<Symbol>> {
        let rest = self.transcript.rest();
        if rest.is_empty() {
            return Ok(None);
        }
        let (block, symbols) = codebook.blocking.first_block(rest);
        debug_assert!(!codebook.codeword(block).is_empty(), "an empty codeword would leave no trace");
        codebook.write(block, &mut self.transcript.coded);
        self.transcript.end_piece(symbols)?;
        Ok(Some(block))
    }
}
