//! How a symbol code's states read, and what each builder adds to that.

use super::build::Event;
use super::decode::Reading;
use super::listing::Coding;
use super::panes::Focus;
use super::{Builder, Construction, Decoder, Encoder, ExplainCoder, Makes, Method, Plan, Step};
use crate::input::SideInformation;
use crate::input::blocks::as_block_counts;
use crate::kit::transcript::BitTranscript;
use crate::kit::variables::Variable;
use crate::kit::{measuring, source_view, totalling};
use crate::model::{CodeTree, Measures, NodeId, Symbol, number};
use crate::scene::{Fact, Pane, Text, ToText, Value, text};
use crate::trace::{Explain, Phase, Product};

/// What a table entry is taken to cost when the code is sent along with the message.
pub const TABLE_ENTRY_BITS: usize = 24;

pub trait ExplainBuilder: Builder {
    /// The builder's part of the algorithm's listing.
    fn listing(&self) -> Vec<&'static str>;

    /// The event's phase, and its line in [`Self::listing`].
    fn locate(&self, event: &Self::Event) -> (Phase, usize);

    /// The listing's variables. `event` is nothing while the step is not the builder's.
    fn values(&self, event: Option<&Self::Event>, plan: &Plan) -> Vec<Variable>;

    fn narrate(&self, event: &Self::Event, plan: &Plan) -> Text;

    fn highlight(&self, event: &Self::Event) -> Highlight;

    /// The builder's own working. `event` is nothing while the step is not the builder's.
    fn panes<'a>(&'a self, _event: Option<&Self::Event>, _plan: &'a Plan) -> Vec<Pane<'a>> {
        Vec::new()
    }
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

impl Highlight {
    /// A node and the branches to its children.
    pub fn fork(tree: &CodeTree, node: NodeId) -> Self {
        Self { focus: Some(node), lit: tree.node(node).children.clone(), ..Self::default() }
    }

    /// A symbol that has just been given its whole codeword, and the path to it.
    pub fn hung(tree: &CodeTree, symbol: Symbol) -> Self {
        Self {
            focus: Some(symbol.index()),
            lit: tree.path(symbol.index()),
            lengthens_codewords: true,
            is_new: false,
        }
    }
}

impl Plan {
    pub fn block_label(&self, block: Symbol) -> Text {
        source_view::block_label(&self.source, &self.blocking, block)
    }

    pub fn leaf_label(&self, leaf: Symbol) -> Text {
        self.block_at(leaf).map_or_else(|| "others".to_text(), |block| self.block_label(block))
    }
}

impl<B: ExplainBuilder> Construction<B> {
    pub(super) fn measures(&self) -> Option<&Measures> {
        self.code.as_ref().filter(|_| self.plan.is_weighed).map(|code| &code.measures)
    }

    fn bits_with_table(&self, transcript: &impl BitTranscript) -> usize {
        transcript.bits() + TABLE_ENTRY_BITS * self.plan.leaves.len()
    }

    fn totals_with(&self, transcript: &impl BitTranscript) -> Vec<Fact> {
        let bits = Value::Count(self.bits_with_table(transcript));
        let assumes = Some("Count 3 bytes for each entry of the code table.");
        let with_table =
            Fact { assumes, ..Fact::new("bits_with_table", "size with the table", bits, "bits") };
        let fixed = totalling::fixed_bits(transcript.known(), &self.plan.source.alphabet);
        [self.totals(), transcript.facts(), vec![with_table, fixed]].concat()
    }
}

impl<B: ExplainBuilder> Explain for Construction<B> {
    fn phase(&self, event: &Self::Event) -> Phase {
        match event {
            Event::Listed | Event::Extended | Event::Grouped => source_view::phase(self.plan.counted),
            Event::Built(event) => self.builder.locate(event).0,
            Event::Measured(_) => "measure",
        }
    }

    fn narrate(&self, event: &Self::Event) -> Text {
        self.narration(event)
    }

    fn panes(&self, event: &Self::Event) -> Vec<Pane<'_>> {
        self.panes_at(&Step::Making(event.clone()), Coding::default())
    }

    fn totals(&self) -> Vec<Fact> {
        match &self.code {
            Some(code) if self.plan.is_weighed => {
                measuring::facts(&code.measures, &self.plan.source.alphabet)
            }
            Some(code) => vec![measuring::kraft_fact(&code.codebook.kraft_sum())],
            None => Vec::new(),
        }
    }

    fn product(&self) -> Product<'_> {
        let codes = self.code.iter().flat_map(|code| code.codebook.entries(&self.plan.blocks.alphabet));
        Product::default().with_codes(codes, self.plan.radix)
    }
}

impl<B: ExplainBuilder> ExplainCoder<Construction<B>> for Encoder {
    const PHASE: Phase = "encode";

    fn transcript(&self) -> &impl BitTranscript {
        &self.transcript
    }

    fn narrate(&self, block: Symbol, maker: &Construction<B>) -> Text {
        self.narration(block, &maker.plan)
    }

    fn panes<'a>(&'a self, step: Step<Event<B::Event>, Symbol>, maker: &'a Construction<B>) -> Vec<Pane<'a>> {
        let sent = if let Step::Using(block) = step { Some(block) } else { None };
        let step = step.map(|block| Focus { node: maker.plan.leaf_of(block).index(), block: Some(block) });
        maker.panes_at(&step, self.coding(sent, &maker.plan))
    }

    fn conclusion(&self, maker: &Construction<B>) -> Text {
        text!(
            "{} A decoder also needs the code table. With its {} at 3 bytes each, the total is {} bits.",
            self.transcript.conclusion(),
            number::counted(maker.plan.leaves.len(), "entry"),
            maker.bits_with_table(&self.transcript)
        )
    }

    fn totals(&self, maker: &Construction<B>) -> Vec<Fact> {
        maker.totals_with(&self.transcript)
    }

    fn side_information(&self, Construction { plan, .. }: &Construction<B>) -> Vec<SideInformation> {
        let length = (plan.block > 1).then(|| SideInformation::Length(self.transcript.message.len()));
        let counts = plan.blocking.is_counted().then(|| {
            SideInformation::BlockCounts(as_block_counts(&plan.source.alphabet, &plan.blocking, &plan.blocks))
        });
        [SideInformation::of_source(&plan.source, plan.counted)]
            .into_iter()
            .chain(counts)
            .chain(length)
            .collect()
    }
}

impl<B: ExplainBuilder> ExplainCoder<Construction<B>> for Decoder {
    const PHASE: Phase = "decode";

    fn transcript(&self) -> &impl BitTranscript {
        &self.transcript
    }

    fn narrate(&self, reading: Reading, maker: &Construction<B>) -> Text {
        self.narration(reading, maker.made(), maker.builder.tree())
    }

    fn panes<'a>(
        &'a self,
        step: Step<Event<B::Event>, Reading>,
        maker: &'a Construction<B>,
    ) -> Vec<Pane<'a>> {
        let reading = if let Step::Using(reading) = step { Some(reading) } else { None };
        let step = step.map(|Reading { node, block, .. }| Focus { node, block });
        let mut panes = maker.panes_at(&step, self.coding(reading, maker));
        if self.options.method == Method::Table {
            let after_probabilities = usize::from(maker.plan.is_weighed);
            panes.insert(after_probabilities, maker.lookup_pane(reading));
        }
        panes
    }

    fn ends_codeword(reading: Reading) -> bool {
        reading.block.is_some()
    }

    fn totals(&self, maker: &Construction<B>) -> Vec<Fact> {
        maker.totals_with(&self.transcript)
    }
}
