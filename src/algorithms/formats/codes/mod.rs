//! LZW inside a file. The decoder is the textbook's; a format adds only where each code's bits lie.
//!
//! Nothing marks where a code ends. The reader knows how many entries the encoder had, and so how many
//! bits it needed. A code is written from its lowest bit, into the lowest free bits of a byte:
//!
//! ```text
//! bytes  61 C4 ..    01100001 11000100 ..
//! codes  97, 98      0 01100001, then .. 1100010
//! ```

pub mod scene;

use std::sync::Arc;

use super::breakdown::Breakdown;
use super::reader::fault;
use crate::algorithms::dictionary::lzw::Options;
use crate::algorithms::dictionary::lzw::decode::{Decoder, Event};
use crate::error::Result;
use crate::kit::transcript::{Decoded, Transcript};
use crate::model::{Alphabet, Log};

#[derive(Clone)]
pub struct CodeReader {
    pub lzw: Decoder<Log<u16>>,
}

impl Breakdown {
    /// Counts a code that stands for so many symbols.
    #[inline]
    pub(super) fn count_code(&mut self, symbols: usize, width: usize) {
        match symbols {
            0 => self.other_data += width,
            1 => self.literals += width,
            _ => self.matches += width,
        }
    }
}

impl CodeReader {
    /// The codes after the alphabet's that are `set_aside` are the clear code, and then the end code.
    pub fn new(alphabet: Arc<Alphabet>, set_aside: usize, max_width: usize) -> Self {
        let options = Options::of_format(alphabet.len(), set_aside, max_width);
        Self { lzw: Decoder::new(options, Transcript::of(Decoded::new(alphabet), Log::default())) }
    }

    /// The bits in the next code.
    #[inline]
    pub fn width(&self) -> usize {
        self.lzw.follower.width()
    }

    /// How many symbols have been output.
    #[inline]
    pub fn symbols(&self) -> usize {
        self.lzw.transcript.message.len()
    }

    /// Decodes a code that began at the bit `at`.
    #[inline]
    pub fn take(&mut self, code: usize, at: usize, breakdown: &mut Breakdown) -> Result<Event> {
        let (highest, width, before) = (self.lzw.follower.highest_code(), self.width(), self.symbols());
        if code > highest {
            let cause =
                format!("the code there is {code}, but none above {highest} can be in the dictionary yet");
            return Err(fault(at, cause));
        }
        self.lzw.transcript.coded.push(code as u16);
        let event = self.lzw.decode(code)?;
        breakdown.count_code(self.symbols() - before, width);
        Ok(event)
    }

    pub fn footprint(&self) -> usize {
        self.lzw.follower.dictionary.trie.footprint()
    }
}
