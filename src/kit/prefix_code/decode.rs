//! Decoding a prefix code. Start at the root of its tree, and let each bit choose a branch. At a leaf,
//! output its symbol and go back to the root. No codeword goes on past a leaf, so there is never a doubt.
//!
//! With a = 1, b = 01, c = 000, d = 001, the bits `1011001` become `abad`:
//!
//! ```text
//! bit     1  0  1   1  0  0   1
//! path    1  0  01  1  0  00  001
//! output  a     b   a         d
//! ```
//!
//! A table does the same in one step a codeword. It has a row for each string as long as the longest
//! codeword. Here the rows 100 to 111 all begin with 1, so they all say "a, and move on by 1 bit".

use super::{Code, Coder, DecoderOptions, Method};
use crate::error::{Result, bail};
use crate::kit::transcript::BitDecoding;
use crate::model::{NodeId, Symbol};

#[derive(Clone)]
pub struct Decoder {
    pub options: DecoderOptions,
    pub transcript: BitDecoding,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    /// Between two codewords, which is the only place where the input may end.
    AtRoot,
    /// The digits of an unfinished codeword have led to this inner node.
    Below(NodeId),
    /// They have led to this leaf, which the rare symbols share. An index says which of them is meant.
    AtOthers(NodeId),
}

/// One step of the decoder.
#[derive(Clone, Copy)]
pub struct Reading {
    pub by: By,
    pub node: NodeId,
    /// What was output, if a codeword ended here.
    pub block: Option<Symbol>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum By {
    Branch,
    TableRow(usize),
    Index(usize),
}

impl Coder for Decoder {
    type Code = Code;
    type Event = Reading;

    #[inline]
    fn step(&mut self, code: &Code) -> Result<Option<Reading>> {
        let reading = match self.stage {
            Stage::AtRoot if self.transcript.is_finished(self.options.length)? => return Ok(None),
            Stage::AtRoot if self.options.method == Method::Table => self.look_up(code)?,
            Stage::AtRoot => self.follow_branch(code.root, code)?,
            Stage::Below(node) => self.follow_branch(node, code)?,
            Stage::AtOthers(leaf) => self.read_index(leaf, code)?,
        };
        self.stage = match reading.block {
            Some(block) => {
                self.output(block, code)?;
                Stage::AtRoot
            }
            None if code.is_leaf(reading.node) => Stage::AtOthers(reading.node),
            None => Stage::Below(reading.node),
        };
        Ok(Some(reading))
    }
}

impl Decoder {
    pub fn new(options: DecoderOptions, transcript: BitDecoding) -> Self {
        Self { options, transcript, stage: Stage::AtRoot }
    }

    #[inline]
    fn follow_branch(&mut self, from: NodeId, code: &Code) -> Result<Reading> {
        debug_assert!(!code.is_leaf(from), "a codeword ends at its leaf");
        let digit = self.transcript.read_digit()?;
        let node = code.branch(from, digit).ok_or_else(|| self.transcript.no_such_codeword())?;
        Ok(Reading { by: By::Branch, node, block: code.block_at(node) })
    }

    /// Peeks at as many digits as the longest codeword has, with zeros after the input's end.
    fn look_up(&mut self, code: &Code) -> Result<Reading> {
        if code.table_rows().is_none() {
            bail!("the longest codeword has {} {}s, so its table would pass the limit of 2³² rows", code.longest, code.plan.unit();
                "Use --decoder tree.");
        }
        let peeked = || self.transcript.coded.ahead().chain(std::iter::repeat(0)).take(code.longest);
        let row = peeked().fold(0, |row, digit| row * usize::from(code.plan.radix) + usize::from(digit));
        let (length, leaf) = code.table_entry(peeked());
        self.transcript.advance(length)?;
        let node = leaf.ok_or_else(|| self.transcript.no_such_codeword())?;
        Ok(Reading { by: By::TableRow(row), node, block: code.block_at(node) })
    }

    fn read_index(&mut self, leaf: NodeId, code: &Code) -> Result<Reading> {
        let width = code.plan.others.as_ref().map_or(0, |others| others.index_width);
        let index = self.transcript.read_digits(width)?.value(code.plan.radix);
        let block = code.plan.rare_block(index).ok_or_else(|| self.transcript.no_such_codeword())?;
        Ok(Reading { by: By::Index(index), node: leaf, block: Some(block) })
    }

    /// The encoder may have padded the last block, and the message's length cuts that off again.
    #[inline]
    fn output(&mut self, block: Symbol, code: &Code) -> Result<()> {
        let symbols = code.plan.blocking.parts(block);
        self.transcript.output_up_to(self.options.length, symbols)
    }
}
