//! The sentences for the steps that all symbol codes share.

use super::build::Event;
use super::decode::{By, Reading};
use super::{Code, Construction, Decoder, Encoder, ExplainBuilder, Makes, Plan};
use crate::kit::measuring::{Measure, Sums, rounded};
use crate::kit::source_view;
use crate::kit::transcript::{BitTranscript, Transcribed};
use crate::model::{CodeTree, Digits, Symbol, number};
use crate::scene::{Text, text, words};

/// Why two codewords cannot both be in a prefix code. Each comes with its symbol's name.
pub fn clash(shorter: (Text, &Digits), longer: (Text, &Digits)) -> Text {
    let relation = if shorter.1 == longer.1 { "is the same as" } else { "is the beginning of" };
    text!(
        "{} = {} {} {} = {}",
        shorter.0,
        words::digits(shorter.1),
        relation,
        longer.0,
        words::digits(longer.1)
    )
}

impl<B: ExplainBuilder> Construction<B> {
    pub(super) fn narration(&self, event: &Event<B::Event>) -> Text {
        let Plan { source, counted, blocks, block, blocking, .. } = &*self.plan;
        match event {
            Event::Listed => source_view::introduce(source, *counted),
            Event::Extended => source_view::extend(source, blocking, blocks),
            Event::Grouped => self.grouped(),
            Event::Built(event) => self.builder.narrate(event, &self.plan),
            Event::Measured(Measure::Entropy) if blocking.is_counted() => text!(
                "The entropy of the counted blocks is Σ p·log₂(1/p) = {}. {}",
                words::bits(rounded(blocks.entropy())),
                source_view::per_symbol(source, blocks, *block)
            ),
            Event::Measured(measure) => {
                let Code { codebook, measures, .. } = self.made();
                let length = |block| codebook.codeword(block).len();
                Sums { measures, source, blocks, block: *block, symbols: source.len(), length }
                    .narrate(*measure)
            }
        }
    }

    fn grouped(&self) -> Text {
        let plan = &self.plan;
        let Some(others) = &plan.others else { return Text::default() };
        text!(
            "Symbols with p ≤ {} (--others), here {}, share one leaf of weight {}. Each is sent as that leaf's codeword and then its {}-{} index in the sorted alphabet of {}.",
            number::brief(&others.threshold),
            words::and_list(others.rare.iter().map(|&block| plan.block_label(block))),
            plan.leaves.show_weight(plan.leaves.weight(Symbol::at(plan.leaves.len() - 1))),
            others.index_width,
            plan.unit(),
            others.sorted.len(),
        )
    }
}

impl Encoder {
    pub(super) fn narration(&self, block: Symbol, plan: &Plan) -> Text {
        let sent = &self.transcript;
        let (label, piece, codeword) = (plan.block_label(block), sent.last_places(), sent.last_codeword());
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
            None => text!("The path from the root to its leaf is {}, so output that codeword", codeword),
            Some(index) => {
                let shared = Digits::from(&codeword[..codeword.len() - index.len()]);
                text!(
                    "It is one of the others, so output their codeword, {}, and then its index, {}, written as {}",
                    shared,
                    index.value(plan.radix),
                    index
                )
            }
        };
        text!(
            "{} {}. That makes {} so far.",
            subject,
            sending,
            number::counted(sent.coded.len(), plan.unit())
        )
    }
}

impl Decoder {
    pub(super) fn narration(&self, reading: Reading, code: &Code, tree: &CodeTree) -> Text {
        let (plan, reader) = (&code.plan, &self.transcript.coded);
        let (path, unit) = (tree.codeword(reading.node), plan.unit());
        let found = reading.block.map(|block| {
            let symbols = self.transcript.last_places();
            let padding =
                (symbols.len() < plan.block).then(|| text!(", of which --length keeps {}", symbols.len()));
            text!("{}{}", plan.block_label(block), padding)
        });
        let is_leaf = code.is_leaf(reading.node);
        match reading.by {
            By::Branch => {
                let digit = Digits::glyph(path[path.len() - 1]);
                let outcome = match found {
                    Some(found) => {
                        text!("The path {} ends at a leaf, so output {} and return to the root", path, found)
                    }
                    None if is_leaf => text!(
                        "The path {} ends at the leaf that the others share, so an index comes next",
                        path
                    ),
                    None => text!("The path {} has not reached a leaf yet, so keep reading", path),
                };
                text!(
                    "Read {} {}, which is {}, and follow that branch. {}.",
                    unit,
                    reader.position(),
                    digit,
                    outcome
                )
            }
            By::TableRow(row) => {
                let is_padded = reader.remaining() + path.len() < code.longest;
                text!(
                    "Peek at the next {}{}: {}. That row of the table holds {}, whose codeword is {}, so advance by {}.",
                    number::counted(code.longest, unit),
                    is_padded.then_some(", with zeros past the end"),
                    Digits::of(row, code.longest, plan.radix),
                    found.unwrap_or_else(|| text!("others")),
                    path,
                    number::counted(path.len(), unit),
                )
            }
            By::Index(index) => {
                let digits = reading.block.and_then(|block| plan.index_of(block));
                text!(
                    "The index reads {}, which is {}. Counting from 0, that place in the sorted alphabet holds {}, so output it.",
                    digits,
                    index,
                    found
                )
            }
        }
    }
}
