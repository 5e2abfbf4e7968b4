//! The sentences for the steps that all symbol codes share.

use super::decoder::{By, Decoder, Reading};
use super::measuring::Sums;
use super::scene::TABLE_ENTRY_BITS;
use super::{Code, Event, ExplainBuilder, Job, SymbolCoder};
use crate::algorithms::source_view;
use crate::model::{Digits, Sent, Symbol, number};
use crate::scene::{Text, text, words};

impl<B: ExplainBuilder> SymbolCoder<B> {
    pub(super) fn narration(&self, event: &Event<B::Event>) -> Text {
        let plan = &*self.plan;
        match (event, self.code.as_deref(), &self.job) {
            (Event::Listed, ..) => source_view::introduce(&plan.source, plan.counted),
            (Event::Extended, ..) => self.extended(),
            (Event::Grouped, ..) => self.grouped(),
            (Event::Built(event), ..) => self.builder.narrate(event, plan),
            (Event::Measured(measure), Some(code), _) => {
                let length = |block| code.codeword(block).len();
                Sums {
                    measures: &code.measures,
                    source: &plan.source,
                    blocks: &plan.blocks,
                    block: plan.block,
                    length,
                }
                .narrate(*measure)
            }
            (Event::Sent(block), Some(code), Job::Encode { sent, .. }) => self.sent(*block, code, sent),
            (Event::Read(reading), Some(code), Job::Decode(decoder)) => self.read(*reading, code, decoder),
            _ => self.finished(),
        }
    }

    fn extended(&self) -> Text {
        let (plan, source) = (&self.plan, &self.plan.source);
        let example = Symbol::at(1.min(plan.blocks.len() - 1));
        let factors =
            source.unblock(example, plan.block).map(|part| source.show_probability(source.weight(part)));
        text!(
            "Take the symbols {} at a time (--block), which makes {}. A block's probability is the product of its symbols': {} has {} = {}.",
            plan.block,
            number::counted(plan.blocks.len(), "block"),
            plan.block_label(example),
            Text::join(factors, "×"),
            plan.blocks.show_probability(plan.blocks.weight(example)),
        )
    }

    fn grouped(&self) -> Text {
        let plan = &self.plan;
        let Some(others) = &plan.others else { return Text::default() };
        text!(
            "With p ≤ {} (--others), {} will share one leaf of weight {}. Each is sent as that leaf's codeword, then its {}-{} place among all {} symbols, sorted.",
            number::brief(&others.threshold),
            words::and_list(others.rare.iter().map(|&block| plan.block_label(block))),
            plan.leaves.show_weight(plan.leaves.weight(Symbol::at(plan.leaves.len() - 1))),
            others.index_width,
            plan.unit(),
            others.sorted.len(),
        )
    }

    fn sent(&self, block: Symbol, code: &Code, sent: &Sent) -> Text {
        let plan = &self.plan;
        let piece = sent.pieces.get(sent.pieces.len() - 1).symbols;
        let (label, codeword) = (plan.block_label(block), code.codeword(block));
        let subject = match plan.block {
            1 => text!("Symbol {} is {}.", piece.end, label),
            size if piece.len() == size => text!("Block {} is {}.", sent.pieces.len(), label),
            _ => text!(
                "The last block is short, so it is padded to {}; --length {} tells the decoder where to stop.",
                label,
                piece.end.to_string()
            ),
        };
        let sending = match plan.index_of(block) {
            None => text!("The path from the root to its leaf reads {}, so that is sent", codeword),
            Some(index) => {
                let shared = Digits::from(&codeword[..codeword.len() - index.len()]);
                text!(
                    "It is one of the others: send their leaf's {}, then its place, {}, as {}",
                    shared,
                    index.value(plan.radix),
                    index
                )
            }
        };
        text!("{} {}: {} so far.", subject, sending, number::counted(sent.digits.len(), plan.unit()))
    }

    fn read(&self, reading: Reading, code: &Code, decoder: &Decoder) -> Text {
        let (plan, tree) = (&self.plan, self.builder.tree());
        let (path, unit) = (tree.codeword(reading.node), plan.unit());
        let found = reading.block.map(|block| {
            let symbols = decoder.received.pieces.get(decoder.received.pieces.len() - 1).symbols;
            let padding =
                (symbols.len() < plan.block).then(|| text!(", of which --length keeps {}", symbols.len()));
            text!("{}{}", plan.block_label(block), padding)
        });
        let is_leaf = tree.symbol(reading.node).is_some();
        match reading.by {
            By::Branch => {
                let digit = Digits::glyph(path[path.len() - 1]);
                let outcome = match found {
                    Some(found) => {
                        text!("{} reaches a leaf: put out {}, and go back to the root", path, found)
                    }
                    None if is_leaf => text!("{} reaches the others' leaf, so an index comes next", path),
                    None => text!("{} is not a whole codeword yet, so read on", path),
                };
                text!(
                    "Read {} {}, a {}, and take that branch. {}.",
                    unit,
                    decoder.reader.position(),
                    digit,
                    outcome
                )
            }
            By::TableRow(row) => {
                let is_padded = decoder.reader.rest().len() + path.len() < code.longest;
                text!(
                    "Peek at the next {}{}: {}. That row of the table says {}, with the codeword {}, so move on by only {}.",
                    number::counted(code.longest, unit),
                    is_padded.then_some(", with zeros past the end"),
                    Digits::of(row, code.longest, plan.radix),
                    found.unwrap_or_else(|| text!("others")),
                    path,
                    path.len(),
                )
            }
            By::Index(index) => {
                let digits = reading.block.and_then(|block| plan.index_of(block));
                text!(
                    "The index is {}, which is {}. Counting from 0 in the sorted alphabet, that is {}.",
                    digits,
                    index,
                    found
                )
            }
        }
    }

    fn finished(&self) -> Text {
        let plan = &self.plan;
        let (bits, original_bits) = self.sizes().unwrap_or_default();
        match &self.job {
            Job::Decode(decoder) => {
                let message = words::phrase(
                    &plan.source.alphabet,
                    decoder.received.slice(0..decoder.received.len()),
                    60,
                );
                let (digits, symbols) = (decoder.reader.position(), decoder.received.len());
                text!(
                    "Done: {} gave {}: {}",
                    number::counted(digits, plan.unit()),
                    number::counted(symbols, "symbol"),
                    message
                )
            }
            _ => text!(
                "Done: {}{} A decoder also needs the table: at 3 bytes for each of {}, that makes {} bits.",
                (plan.radix > 2).then(|| text!("at log₂ {} bits a digit, ", plan.radix)),
                words::size_verdict(bits, original_bits),
                number::counted(plan.leaves.len(), "entry"),
                bits + TABLE_ENTRY_BITS * plan.leaves.len(),
            ),
        }
    }
}
