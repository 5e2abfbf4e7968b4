//! Reading a file's fields, and saying where it is damaged.

use std::ops::Range;

use crate::error::{Error, Result, error};
use crate::model::{BitReader, Bits, Digits, LowFirst};

const ADVICE: &str = "Get a new copy; the visualizer steps up to the fault.";

/// What is wrong with a file, and at which bit, counted from 0.
pub fn fault(at: usize, cause: impl std::fmt::Display) -> Error {
    error!("the file is damaged at bit {at} (byte {}): {cause}", at / 8; "{ADVICE}")
}

pub fn cut_off(end: usize, start: usize) -> Error {
    error!("the file is cut off at bit {end} (byte {}), inside the field that starts at bit {start}", end / 8; "{ADVICE}")
}

/// Either of those errors taken apart again, for a container whose reader counts bits otherwise than its file.
pub enum Trouble {
    Fault { at: usize, cause: String },
    CutOff { start: usize },
}

impl Trouble {
    pub fn of(error: &Error) -> Option<Self> {
        let said = error.lines().next()?;
        if let Some(rest) = said.strip_prefix("the file is damaged at bit ") {
            let (at, cause) = (rest.split_once(' ')?.0.parse().ok()?, rest.split_once(": ")?.1.into());
            return Some(Self::Fault { at, cause });
        }
        Some(Self::CutOff { start: said.split_once("field that starts at bit ")?.1.parse().ok()? })
    }
}

/// It takes each byte from its lowest bit. To read past the end is a fault.
#[derive(Clone)]
pub struct FileReader(BitReader<LowFirst>);

impl FileReader {
    pub fn new(file: Vec<u8>) -> Self {
        Self(BitReader::new(Bits::of_bytes(file)))
    }

    /// A reader of the same file that stands at this bit.
    pub fn at(&self, bit: usize) -> Self {
        let mut reader = BitReader::new(self.0.all().clone());
        reader.advance(bit);
        Self(reader)
    }

    #[inline]
    pub fn position(&self) -> usize {
        self.0.position()
    }

    /// The number in the next `width` bits, with zeros past the end.
    #[inline]
    pub fn peek(&self, width: usize) -> usize {
        self.0.peek_bits(width)
    }

    #[inline(always)]
    pub fn skip(&mut self, width: usize) -> Result<()> {
        self.0.advance(width).ok_or_else(|| self.cut_off())
    }

    #[inline(always)]
    pub fn read(&mut self, width: usize) -> Result<usize> {
        self.0.read_bits(width).ok_or_else(|| self.cut_off())
    }

    /// Moves on to the start of a byte.
    pub fn align(&mut self) {
        self.0.align();
    }

    pub fn digits(&self, bits: Range<usize>) -> Digits {
        self.0.all().slice(bits)
    }

    /// The whole bytes that hold these bits.
    pub fn bytes(&self, bits: Range<usize>) -> &[u8] {
        &self.0.all().bytes()[bits.start / 8..bits.end.div_ceil(8)]
    }

    pub fn unread_bytes(&self) -> &[u8] {
        self.bytes(self.position()..self.0.all().len())
    }

    #[cold]
    fn cut_off(&self) -> Error {
        cut_off(self.0.all().len(), self.position())
    }
}
