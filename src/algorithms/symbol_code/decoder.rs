//! Decoding a prefix code, by walking its tree or by looking codewords up in a table.

use super::{Code, Plan};
use crate::error::{Error, Result, bail, error};
use crate::input::choice;
use crate::model::{CodeTree, DigitReader, Digits, NodeId, Received, Symbol, number};

choice! {
    /// How the decoder finds each codeword
    pub enum Method as "decoder" {
        /// walk the tree, one bit at a time
        Tree = "tree",
        /// peek at the longest codeword's width and look that up
        Table = "table",
    }
}

/// The most rows that a lookup table may have. They are never all in memory.
const MOST_ROWS: usize = u32::MAX as usize;

#[derive(Clone)]
pub struct Decoder {
    pub reader: DigitReader,
    pub received: Received,
    pub method: Method,
    /// The symbols to decode, if the input's end is not to decide.
    pub length: Option<usize>,
    /// Where the digits of an unfinished codeword have led.
    node: Option<NodeId>,
}

/// One step of the decoder.
#[derive(Clone, Copy)]
pub struct Reading {
    pub by: By,
    pub node: NodeId,
    /// What was put out, if a codeword ended here.
    pub block: Option<Symbol>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum By {
    Branch,
    TableRow(usize),
    /// The index that follows the shared leaf's codeword.
    Index(usize),
}

impl Decoder {
    pub fn new(reader: DigitReader, method: Method, length: Option<usize>) -> Self {
        Self { reader, received: Received::default(), method, length, node: None }
    }

    pub fn step(&mut self, plan: &Plan, code: &Code, tree: &CodeTree) -> Result<Option<Reading>> {
        if self.node.is_none() && self.is_finished(plan)? {
            return Ok(None);
        }
        let (by, node) = match self.node {
            Some(leaf) if tree.symbol(leaf).is_some() => (By::Index(self.read_index(plan)?), leaf),
            _ if self.method == Method::Table => self.look_up(plan, code, tree)?,
            at => (By::Branch, self.follow_branch(plan, tree, at.unwrap_or(code.root))?),
        };
        let block = match by {
            By::Index(index) => Some(plan.rare_block(index).ok_or_else(|| self.no_such_codeword(plan))?),
            _ => tree.symbol(node).and_then(|leaf| plan.block_at(leaf)),
        };
        self.node = block.is_none().then_some(node);
        if let Some(block) = block {
            let wanted = self.length.map_or(plan.block, |length| length - self.received.len());
            for symbol in plan.source.unblock(block, plan.block).take(wanted) {
                self.received.push(symbol, &plan.source.alphabet)?;
            }
            self.received.close(self.reader.position());
        }
        Ok(Some(Reading { by, node, block }))
    }

    fn is_finished(&self, plan: &Plan) -> Result<bool> {
        match self.length {
            Some(length) if self.received.len() == length => Ok(true),
            Some(length) if self.reader.rest().is_empty() => {
                bail!("the {}s end after {}, but --length is {length}", plan.unit(), number::counted(self.received.len(), "symbol");
                    "Correct --length, or leave it out.")
            }
            _ => Ok(self.reader.rest().is_empty()),
        }
    }

    fn follow_branch(&mut self, plan: &Plan, tree: &CodeTree, from: NodeId) -> Result<NodeId> {
        let digit = self.reader.digit().ok_or_else(|| self.cut_off())?;
        tree.child(from, digit)
            .filter(|&child| leads_somewhere(tree, child))
            .ok_or_else(|| self.no_such_codeword(plan))
    }

    /// Peeks at as many digits as the longest codeword has, with zeros after the input's end.
    fn look_up(&mut self, plan: &Plan, code: &Code, tree: &CodeTree) -> Result<(By, NodeId)> {
        if table_rows(plan, code).is_none() {
            bail!("the longest codeword has {} {}s, so its table would pass the limit of 2³² rows", code.longest, plan.unit();
                "Use --decoder tree.");
        }
        let peeked: Digits =
            self.reader.rest().iter().copied().chain(std::iter::repeat(0)).take(code.longest).collect();
        let (length, leaf) = table_entry(&peeked, code, tree);
        self.reader.take(length).ok_or_else(|| self.cut_off())?;
        Ok((By::TableRow(peeked.value(plan.radix)), leaf.ok_or_else(|| self.no_such_codeword(plan))?))
    }

    fn read_index(&mut self, plan: &Plan) -> Result<usize> {
        let width = plan.others.as_ref().map_or(0, |others| others.index_width);
        Ok(self.reader.take(width).ok_or_else(|| self.cut_off())?.value(plan.radix))
    }

    fn cut_off(&self) -> Error {
        self.reader.cut_off(self.received.pieces.coded_end())
    }

    fn no_such_codeword(&self, plan: &Plan) -> Error {
        let start = self.received.pieces.coded_end();
        error!("no codeword begins with {}, from {} {}", self.reader.since(start), plan.unit(), start + 1;
            "Check the coded form, and that the probabilities and options are the encoder's.")
    }
}

/// False for a dummy leaf.
fn leads_somewhere(tree: &CodeTree, node: NodeId) -> bool {
    tree.symbol(node).is_some() || !tree.node(node).children.is_empty()
}

pub fn table_rows(plan: &Plan, code: &Code) -> Option<usize> {
    usize::from(plan.radix).checked_pow(code.longest as u32).filter(|&rows| rows <= MOST_ROWS)
}

/// A row of the lookup table: the length of the codeword that `peeked` begins with, and its leaf.
pub fn table_entry(peeked: &[u8], code: &Code, tree: &CodeTree) -> (usize, Option<NodeId>) {
    let mut node = code.root;
    for (place, &digit) in peeked.iter().enumerate() {
        match tree.child(node, digit).filter(|&child| leads_somewhere(tree, child)) {
            Some(child) if tree.symbol(child).is_none() => node = child,
            leaf => return (place + 1, leaf),
        }
    }
    (peeked.len(), None)
}
