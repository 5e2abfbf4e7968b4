//! How a symbol code's states read, and what each builder adds to that.

use super::{Builder, Event, Job, Plan, SymbolCoder, measuring};
use crate::error::Warnings;
use crate::input::describe_source;
use crate::input::standard::LENGTH;
use crate::model::{NodeId, number};
use crate::scene::{Fact, Pane, Product, Rows, Text, Token, Value};
use crate::trace::{Explain, Phase};

/// What a table entry is taken to cost when the code is sent along with the message.
pub const TABLE_ENTRY_BITS: usize = 24;

pub trait ExplainBuilder: Builder {
    /// The builder's part of the algorithm's listing.
    const LISTING: &'static [&'static str];

    /// The event's phase, and its line in [`Self::LISTING`].
    fn locate(event: &Self::Event) -> (Phase, usize);

    fn narrate(&self, event: &Self::Event, plan: &Plan) -> Text;

    fn highlight(&self, event: &Self::Event) -> Highlight;

    /// The builder's own working. `event` is nothing while the step is not the builder's.
    fn panes<'a>(&'a self, event: Option<&Self::Event>, plan: &'a Plan) -> Vec<Pane<'a>>;
}

/// The part of the tree that a step is about.
#[derive(Default)]
pub struct Highlight {
    /// The node to keep in view.
    pub focus: Option<NodeId>,
    /// Whether the step made the focus node.
    pub is_new: bool,
    /// The nodes whose branch from their parent is lit.
    pub lit: Vec<NodeId>,
    /// Whether the step added to the codewords of the symbols under the focus.
    pub lengthens_codewords: bool,
}

impl<B: Builder> SymbolCoder<B> {
    /// The output's size in bits, whatever its radix, and the input's.
    pub(super) fn sizes(&self) -> Option<(usize, usize)> {
        let (digits, original_bits) = match &self.job {
            Job::OnlyBuild => return None,
            Job::Encode { message, sent } => (sent.digits.len(), message.original_bits()),
            Job::Decode(decoder) => (decoder.reader.position(), decoder.received.original_bits()),
        };
        Some(((digits as f64 * f64::from(self.plan.radix).log2()).ceil() as usize, original_bits))
    }
}

impl<B: ExplainBuilder> Explain for SymbolCoder<B> {
    #[inline]
    fn phase(&self, event: &Self::Event) -> Phase {
        match event {
            Event::Listed | Event::Extended | Event::Grouped => {
                if self.plan.counted {
                    "count"
                } else {
                    "source"
                }
            }
            Event::Built(event) => B::locate(event).0,
            Event::Measured(_) => "measure",
            _ if matches!(self.job, Job::Decode(_)) => "decode",
            _ => "encode",
        }
    }

    fn narrate(&self, event: &Self::Event) -> Text {
        self.narration(event)
    }

    fn panes(&self, event: &Self::Event) -> Vec<Pane<'_>> {
        self.all_panes(event)
    }

    fn totals(&self) -> Vec<Fact> {
        let mut facts: Vec<Fact> =
            self.code.iter().flat_map(|code| measuring::facts(&code.measures)).collect();
        if let Some((bits, original_bits)) = self.sizes() {
            facts.extend(Fact::sizes(bits, original_bits));
            let with_table = Value::Count(bits + TABLE_ENTRY_BITS * self.plan.leaves.len());
            facts.push(Fact::new("bits_with_table", "size with the table", with_table, "bits"));
        }
        facts
    }

    fn product(&self) -> Product<'_> {
        let blocks = &self.plan.blocks.alphabet;
        let codes = self.code.iter().flat_map(|code| {
            blocks.symbols().map(|block| (blocks.name(block).to_owned(), code.codeword(block).clone()))
        });
        let mut product = Product { codes: codes.collect(), ..Product::default() };
        match &self.job {
            Job::OnlyBuild => {}
            Job::Decode(decoder) => {
                product.message = Some(decoder.received.spell(&self.plan.source.alphabet))
            }
            Job::Encode { message, sent } => {
                product.tokens =
                    Some(Rows::new(sent.pieces.len(), |piece| Token::Text(sent.codeword(piece).to_string())));
                product.coded = Some(sent.digits.to_string());
                product.decoder_needs = describe_source(&self.plan.source, self.plan.counted);
                product
                    .decoder_needs
                    .extend((self.plan.block > 1).then(|| (LENGTH.name, message.len().to_string())));
            }
        }
        product
    }

    fn warnings(&self) -> Warnings {
        let Job::Decode(decoder) = &self.job else { return Warnings::new() };
        let unread = decoder.reader.rest().len();
        Vec::from_iter(
            (unread > 0)
                .then(|| format!("--length left {} unread.", number::counted(unread, self.plan.unit()))),
        )
    }
}
