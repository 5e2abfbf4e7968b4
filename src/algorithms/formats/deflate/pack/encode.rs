//! DEFLATE's encoder. It goes over each block twice. The first pass is LZSS: it cuts the bytes into literals
//! and matches, and counts their symbols. Huffman codes are made from the counts, and the block is priced in
//! three ways. The second pass writes it in the cheapest. For `abababab`:
//!
//! ```text
//! tokens   a         b         6 from 2 back
//! symbols  97        98        260, distance 1  256, the end
//! fixed    10010001  10010010  0000100 00001    0000000
//! ```
//!
//! With 3 bits for its type, that is 38 bits. Stored, it would take 104, and codes of its own take longer to
//! describe than the whole message.

use std::sync::Arc;

use super::super::block::LENGTH_ORDER;
use super::super::{END_OF_BLOCK, Kind, Purpose};
use super::Options;
use super::codes::{Codes, MOST_STORED, Price, TYPE_BITS};
use super::matcher::Matcher;
use super::token::{Spelled, Token};
use crate::algorithms::formats::breakdown::Breakdown;
use crate::error::Result;
use crate::model::{BitWriter, Log, LowFirst, Pieces};
use crate::trace::Machine;

/// A block ends after so many tokens, so that the codes can follow a message whose statistics change.
pub const BLOCK_TOKENS: usize = 32_767;
pub const KINDS: [Kind; 3] = [Kind::Stored, Kind::Fixed, Kind::Dynamic];

#[derive(Clone)]
pub struct Packer {
    pub options: Options,
    pub message: Arc<Vec<u8>>,
    pub matcher: Matcher,
    pub block: Draft,
    pub output: BitWriter<LowFirst>,
    /// Where the output ended before the last step.
    pub step_start: usize,
    /// What has been written for each stretch of the message, and how far back its source is; 0 for a literal.
    pub pieces: Pieces,
    pub distances: Log<u16>,
    /// As when unpacking, all that comes before a block's data counts as tables.
    pub breakdown: Breakdown,
    /// The blocks that have been written, by type, and the matches in them.
    pub blocks: [usize; 3],
    pub literals: usize,
    pub matches: usize,
    stage: Stage,
}

/// The block that is being made.
#[derive(Clone)]
pub struct Draft {
    /// Where it begins in the message, and in the file.
    pub start: usize,
    first_bit: usize,
    pub tokens: Log<Token>,
    pub codes: Codes,
    /// By type, once it has been chosen.
    pub prices: Option<[Price; 3]>,
    pub kind: Kind,
    /// How many of its runs of lengths and its tokens have been written.
    pub runs_written: usize,
    pub tokens_written: usize,
}

impl Draft {
    fn new(start: usize, first_bit: usize) -> Self {
        let (tokens, codes, kind) = (Log::default(), Codes::new(), Kind::Stored);
        Self { start, first_bit, tokens, codes, prices: None, kind, runs_written: 0, tokens_written: 0 }
    }
}

#[derive(Clone, Copy)]
enum Stage {
    Header,
    Open,
    Match,
    Build(Purpose),
    Shorten,
    Choose,
    Type,
    Store,
    Sizes,
    Runs,
    Tokens,
    Trailer,
    Finish,
    Done,
}

#[derive(Clone, Copy)]
pub enum Event {
    Header,
    /// A block after the first was begun.
    Opened,
    Matched,
    Counted,
    Built(Purpose),
    Shortened,
    Chose,
    WroteType,
    /// So many bytes were written as they are.
    Stored(u16),
    WroteSizes,
    WroteRun,
    WroteToken,
    WroteEnd,
    Trailer,
    Finished,
}

impl Machine for Packer {
    type Event = Event;

    #[inline(always)]
    fn step(&mut self) -> Result<Option<Event>> {
        let start = self.output.len();
        let (event, stage) = match self.stage {
            Stage::Header => self.write_header(),
            Stage::Open => {
                self.block = Draft::new(self.matcher.cursor, start);
                (Event::Opened, Stage::Match)
            }
            Stage::Match if self.is_all_matched() || self.block.tokens.len() == BLOCK_TOKENS => {
                self.block.codes.count(Spelled::plain(Purpose::Literals, END_OF_BLOCK));
                (Event::Counted, Stage::Build(Purpose::Literals))
            }
            Stage::Match => self.find_token(),
            Stage::Build(purpose) => {
                self.block.codes.build(purpose)?;
                let next = match purpose {
                    Purpose::Literals => Stage::Build(Purpose::Distances),
                    Purpose::Distances => Stage::Shorten,
                    Purpose::CodeLengths => Stage::Choose,
                };
                (Event::Built(purpose), next)
            }
            Stage::Shorten => {
                self.block.codes.shorten_lengths();
                (Event::Shortened, Stage::Build(Purpose::CodeLengths))
            }
            Stage::Choose => self.choose(),
            Stage::Type => self.write_type(),
            Stage::Store => self.store(),
            Stage::Sizes => self.write_sizes(),
            Stage::Runs => self.write_run(),
            Stage::Tokens if self.block.tokens_written < self.block.tokens.len() => self.write_token(),
            Stage::Tokens => {
                self.breakdown.other_data += self.write(Spelled::plain(Purpose::Literals, END_OF_BLOCK));
                (Event::WroteEnd, self.after_block())
            }
            Stage::Trailer => {
                self.breakdown.trailer += self.pad();
                self.breakdown.trailer += self.write_bytes(&self.options.container.trailer(&self.message));
                (Event::Trailer, Stage::Finish)
            }
            Stage::Finish => (Event::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        (self.stage, self.step_start) = (stage, start);
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        size_of::<Self>()
    }
}

impl Packer {
    pub fn new(message: Vec<u8>, options: Options) -> Self {
        Self {
            options,
            matcher: Matcher::new(options.level, message.len()),
            message: Arc::new(message),
            block: Draft::new(0, 0),
            output: BitWriter::new(),
            step_start: 0,
            pieces: Pieces::default(),
            distances: Log::default(),
            breakdown: Breakdown::default(),
            blocks: [0; 3],
            literals: 0,
            matches: 0,
            stage: Stage::Header,
        }
    }

    #[inline]
    pub fn is_all_matched(&self) -> bool {
        self.matcher.cursor == self.message.len()
    }

    /// The token that was written last.
    pub fn last_written(&self) -> Token {
        self.block.tokens[self.block.tokens_written - 1]
    }

    /// The bytes of this block that have not been written.
    fn unwritten(&self) -> usize {
        self.matcher.cursor - self.pieces.symbols_end()
    }

    /// Whether the block that is about to be written ends the file.
    pub fn is_last(&self) -> bool {
        self.is_all_matched() && (self.block.kind != Kind::Stored || self.unwritten() <= MOST_STORED)
    }

    fn write_header(&mut self) -> (Event, Stage) {
        self.breakdown.header += self.write_bytes(&self.options.container.header(self.options.level));
        self.block.first_bit = self.output.len();
        (Event::Header, Stage::Match)
    }

    #[inline(always)]
    fn find_token(&mut self) -> (Event, Stage) {
        let token = self.matcher.next_token(&self.message);
        let (first, distance) = token.spelled(&self.message);
        self.block.codes.count(first);
        if let Some(distance) = distance {
            self.block.codes.count(distance);
        }
        self.block.tokens.push(token);
        (Event::Matched, Stage::Match)
    }

    /// Of equal prices, the simpler type wins.
    fn choose(&mut self) -> (Event, Stage) {
        let prices = KINDS.map(|kind| self.block.codes.price(kind, self.unwritten(), self.output.len()));
        let cheapest = KINDS.into_iter().min_by_key(|&kind| prices[kind as usize].total());
        self.block.kind = self.options.forced.or(cheapest).unwrap_or(Kind::Stored);
        self.block.prices = Some(prices);
        (Event::Chose, Stage::Type)
    }

    fn write_type(&mut self) -> (Event, Stage) {
        let kind = self.block.kind as usize;
        self.output.write_bits(usize::from(self.is_last()) | kind << 1, TYPE_BITS);
        self.breakdown.tables += TYPE_BITS;
        self.blocks[kind] += 1;
        (Event::WroteType, [Stage::Store, Stage::Tokens, Stage::Sizes][kind])
    }

    /// More bytes than a stored block can hold are split over several.
    fn store(&mut self) -> (Event, Stage) {
        let (start, count) = (self.pieces.symbols_end(), self.unwritten().min(MOST_STORED));
        self.breakdown.tables += self.pad() + 32;
        self.output.write_bits(count | (count ^ 0xffff) << 16, 32);
        let (words, rest) = self.message[start..start + count].as_chunks();
        words.iter().for_each(|&word| self.output.write_bits(u32::from_le_bytes(word) as usize, 32));
        rest.iter().for_each(|&byte| self.output.write_bits(byte.into(), 8));
        if count > 0 {
            self.close_piece(start + count, 8 * count, 0);
        }
        self.literals += count;
        (Event::Stored(count as u16), if self.unwritten() > 0 { Stage::Type } else { self.after_block() })
    }

    fn write_sizes(&mut self) -> (Event, Stage) {
        let (codes, start) = (&self.block.codes, self.output.len());
        self.output.write_bits(codes.sent(Purpose::Literals) - 257, 5);
        self.output.write_bits(codes.sent(Purpose::Distances) - 1, 5);
        self.output.write_bits(codes.sent(Purpose::CodeLengths) - 4, 4);
        for &symbol in &LENGTH_ORDER[..codes.sent(Purpose::CodeLengths)] {
            self.output.write_bits(codes.own_length(Purpose::CodeLengths, symbol.into()), 3);
        }
        self.breakdown.tables += self.output.len() - start;
        (Event::WroteSizes, Stage::Runs)
    }

    fn write_run(&mut self) -> (Event, Stage) {
        self.breakdown.tables += self.write(self.block.codes.runs[self.block.runs_written].spelled);
        self.block.runs_written += 1;
        let are_more = self.block.runs_written < self.block.codes.runs.len();
        (Event::WroteRun, if are_more { Stage::Runs } else { Stage::Tokens })
    }

    #[inline]
    fn write_token(&mut self) -> (Event, Stage) {
        let token = self.block.tokens[self.block.tokens_written];
        let (first, distance) = token.spelled(&self.message);
        let bits = self.write(first) + distance.map_or(0, |distance| self.write(distance));
        self.close_piece(token.end(), bits, token.distance);
        *(if distance.is_some() { &mut self.matches } else { &mut self.literals }) += 1;
        self.block.tokens_written += 1;
        (Event::WroteToken, Stage::Tokens)
    }

    #[inline]
    fn close_piece(&mut self, end: usize, bits: usize, distance: u16) {
        self.pieces.close(end, self.pieces.coded_end() + bits);
        self.distances.push(distance);
        *(if distance > 0 { &mut self.breakdown.matches } else { &mut self.breakdown.literals }) += bits;
    }

    fn after_block(&self) -> Stage {
        debug_assert_eq!(
            self.block.prices.map(|prices| prices[self.block.kind as usize].total()),
            Some(self.output.len() - self.block.first_bit),
            "a block takes the bits that it was priced at"
        );
        if self.is_all_matched() { Stage::Trailer } else { Stage::Open }
    }

    /// Like the two below, it returns how many bits it wrote.
    #[inline]
    fn write(&mut self, spelled: Spelled) -> usize {
        let (bits, width) = self.block.codes.book(self.block.kind, spelled.purpose).bits(spelled);
        self.output.write_bits(bits, width);
        width
    }

    fn write_bytes(&mut self, bytes: &[u8]) -> usize {
        bytes.iter().for_each(|&byte| self.output.write_bits(byte.into(), 8));
        8 * bytes.len()
    }

    fn pad(&mut self) -> usize {
        let width = self.output.len().next_multiple_of(8) - self.output.len();
        self.output.write_bits(0, width);
        width
    }
}
