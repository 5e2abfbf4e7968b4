//! DEFLATE's decoder, one field or token a step. The data is LZSS's tokens in Huffman codes, cut into
//! blocks. A block starts with a bit that says whether it is the last, and two bits for its type: it
//! holds bytes as they are, or uses the fixed codes, or first sends codes of its own (see `block`).
//!
//! One code has the literal bytes (0 to 255), the end of the block (256) and the lengths of matches (257
//! on), so no flag is needed to tell them apart. After a length comes a distance, in a second code.
//!
//! The bytes `4B 4C 02 43 00`, each read from its lowest bit, become `abababa`:
//!
//! ```text
//! bits      symbol  meaning                        output
//! 1 10              the last block, fixed codes
//! 10010001  97      a literal                      a
//! 10010010  98      a literal                      b
//! 0000011   259     a match of length 5
//! 00001     1       at distance 2                  ababa
//! 0000000   256     the end of the block
//! ```

use std::ops::Range;

use super::alphabets::{END_OF_BLOCK, Purpose, Span};
use super::block::{Block, Kind};
use super::event::{Coded, Event};
use super::history::Beginning;
use crate::algorithms::formats::breakdown::Breakdown;
use crate::algorithms::formats::reader::{FileReader, fault};
use crate::error::Result;
use crate::model::{Log, Pieces, limits};

#[derive(Clone)]
pub struct Inflater {
    pub output: Log<u8>,
    /// Where this stream's bytes begin in the output. No match may reach back past it.
    pub start: usize,
    pub block: Block,
    pub tally: Tally,
    /// What the blocks' bits were spent on. A block's own header counts among the tables.
    pub spent: Breakdown,
    /// Each token's bytes and bits, and its distance if it is a match. Other fields are pieces without bytes.
    pub pieces: Pieces,
    pub distances: Log<u16>,
    /// Where each block began. That is enough to read any step again (see `history`).
    pub(super) beginnings: Log<Beginning>,
    /// The most bytes that may be output.
    pub(super) limit: usize,
    stage: Stage,
}

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub blocks: usize,
    pub literals: usize,
    pub matches: usize,
}

#[derive(Clone, Copy)]
enum Stage {
    BlockHeader,
    StoredLength,
    Stored { left: u16 },
    Counts,
    LengthsOfLengths,
    Lengths,
    Build(Purpose),
    Tokens,
    Done,
}

impl Inflater {
    pub fn new() -> Self {
        let (output, block, tally, pieces, distances) = Default::default();
        Self {
            output,
            start: 0,
            block,
            tally,
            spent: Breakdown::default(),
            pieces,
            distances,
            beginnings: Log::default(),
            limit: limits::BYTES,
            stage: Stage::BlockHeader,
        }
    }

    /// Begins another stream, whose bytes follow those that have been output.
    pub fn restart(&mut self) {
        (self.start, self.stage) = (self.output.len(), Stage::BlockHeader);
    }

    /// Whether the last block has ended.
    #[inline]
    pub fn is_done(&self) -> bool {
        matches!(self.stage, Stage::Done)
    }

    /// Whether all that comes before a block's data has been read.
    pub(super) fn is_past_codes(&self) -> bool {
        matches!(self.stage, Stage::Stored { .. } | Stage::Tokens | Stage::BlockHeader | Stage::Done)
    }

    /// Reads the next field or token. The stream must not be done.
    #[inline(always)]
    pub fn step(&mut self, input: &mut FileReader) -> Result<Event> {
        let from = input.position();
        if matches!(self.stage, Stage::BlockHeader) {
            self.note_beginning(from);
        }
        let event = self.read(input)?;
        let spent_on = match event {
            Event::Literal(byte) | Event::Stored(byte) => {
                self.output_literal(byte)?;
                &mut self.spent.literals
            }
            Event::Match { length, distance } => {
                self.copy(length, distance, from)?;
                &mut self.spent.matches
            }
            Event::EndOfBlock => &mut self.spent.other_data,
            _ => &mut self.spent.tables,
        };
        *spent_on += input.position() - from;
        if event.bytes_output() > 0 {
            self.record(event, from..input.position());
        }
        Ok(event)
    }

    /// Finds out what the next bits say, and outputs nothing.
    #[inline(always)]
    pub(super) fn read(&mut self, input: &mut FileReader) -> Result<Event> {
        let (event, stage) = match self.stage {
            Stage::Tokens => self.read_token(input)?,
            Stage::BlockHeader => self.read_block_header(input)?,
            Stage::StoredLength => self.read_stored_length(input)?,
            Stage::Stored { left } => {
                (Event::Stored(input.read(8)? as u8), self.stored_or_next_block(left - 1))
            }
            Stage::Counts => (self.block.read_counts(input)?, Stage::LengthsOfLengths),
            Stage::LengthsOfLengths => {
                let event = self.block.read_length_of_length(input)?;
                let has_all = self.block.has_all_lengths_of_lengths();
                (event, if has_all { Stage::Build(Purpose::CodeLengths) } else { Stage::LengthsOfLengths })
            }
            Stage::Lengths => {
                let event = self.block.read_lengths(input)?;
                let has_all = self.block.lengths_left() == 0;
                (event, if has_all { Stage::Build(Purpose::Literals) } else { Stage::Lengths })
            }
            Stage::Build(purpose) => {
                self.block.build(purpose, input.position())?;
                let next = match purpose {
                    Purpose::CodeLengths => Stage::Lengths,
                    Purpose::Literals => Stage::Build(Purpose::Distances),
                    Purpose::Distances => Stage::Tokens,
                };
                (Event::Built(purpose), next)
            }
            Stage::Done => unreachable!("the container stops at the last block"),
        };
        self.stage = stage;
        Ok(event)
    }

    #[inline(always)]
    fn record(&mut self, token: Event, bits: Range<usize>) {
        if bits.start > self.pieces.coded_end() {
            self.pieces.close(self.pieces.symbols_end(), bits.start);
            self.distances.push(0);
        }
        self.pieces.close(self.output.len(), bits.end);
        self.distances.push(if let Event::Match { distance, .. } = token { distance.value } else { 0 });
    }

    fn read_block_header(&mut self, input: &mut FileReader) -> Result<(Event, Stage)> {
        let is_last = input.read(1)? == 1;
        let (kind, stage) = match input.read(2)? {
            0 => (Kind::Stored, Stage::StoredLength),
            1 => (Kind::Fixed, Stage::Tokens),
            2 => (Kind::Dynamic, Stage::Counts),
            _ => return Err(fault(input.position() - 2, "the block has type 3, which does not exist")),
        };
        self.block = Block::new(kind, is_last);
        self.tally.blocks += 1;
        Ok((Event::Block { kind, is_last }, stage))
    }

    fn read_stored_length(&self, input: &mut FileReader) -> Result<(Event, Stage)> {
        input.align();
        let (length, inverted) = (input.read(16)? as u16, input.read(16)? as u16);
        if inverted != !length {
            let cause =
                format!("{inverted:04X} should be the stored length, {length:04X}, with every bit inverted");
            return Err(fault(input.position() - 16, cause));
        }
        Ok((Event::StoredLength(length), self.stored_or_next_block(length)))
    }

    fn stored_or_next_block(&self, left: u16) -> Stage {
        if left > 0 { Stage::Stored { left } } else { self.next_block() }
    }

    fn next_block(&self) -> Stage {
        if self.block.is_last { Stage::Done } else { Stage::BlockHeader }
    }

    #[inline(always)]
    fn read_token(&self, input: &mut FileReader) -> Result<(Event, Stage)> {
        Ok(match self.block.read_symbol(Purpose::Literals, input)? {
            (literal @ 0..END_OF_BLOCK, _) => (Event::Literal(literal as u8), Stage::Tokens),
            (END_OF_BLOCK, _) => (Event::EndOfBlock, self.next_block()),
            (symbol, width) => {
                let length = add_extra_bits(symbol, width, Span::of_length(symbol), input)?;
                let (symbol, width) = self.block.read_symbol(Purpose::Distances, input)?;
                let distance = add_extra_bits(symbol, width, Span::of_distance(symbol), input)?;
                (Event::Match { length, distance }, Stage::Tokens)
            }
        })
    }

    #[inline(always)]
    fn output_literal(&mut self, byte: u8) -> Result<()> {
        self.check_limit(1)?;
        self.output.push(byte);
        self.tally.literals += 1;
        Ok(())
    }

    /// Copies a byte at a time, so a match may be longer than its distance. It was read from bit `from`.
    #[inline(always)]
    fn copy(&mut self, coded: Coded, distance: Coded, from: usize) -> Result<()> {
        let (length, distance) = (usize::from(coded.value), usize::from(distance.value));
        debug_assert!((3..=258).contains(&length) && (1..=32_768).contains(&distance), "no symbol says more");
        let known = self.output.len() - self.start;
        if distance > known {
            let extra = Span::of_length(coded.symbol).map_or(0, |span| span.extra);
            return Err(fault(
                from + usize::from(coded.width) + extra,
                format!("a match reaches {distance} bytes back, but the output so far has only {known}"),
            ));
        }
        self.check_limit(length)?;
        self.output.repeat(distance, length);
        self.tally.matches += 1;
        Ok(())
    }

    #[inline(always)]
    fn check_limit(&self, more: usize) -> Result<()> {
        if self.output.len() + more > self.limit {
            Err(limits::too_large("the unpacked file"))
        } else {
            Ok(())
        }
    }
}

/// A symbol of `width` bits gives only a span of lengths or distances. The bits after it pick one.
#[inline(always)]
fn add_extra_bits(symbol: u16, width: u8, span: Option<Span>, input: &mut FileReader) -> Result<Coded> {
    let Some(span) = span else {
        let at = input.position() - usize::from(width);
        return Err(fault(at, format!("the symbol {symbol} stands for no length or distance")));
    };
    Ok(Coded { symbol, width, value: (span.least + input.read(span.extra)?) as u16 })
}
