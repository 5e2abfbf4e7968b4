//! The phases and the results of packing.

use super::super::meaning::byte;
use super::encode::{Event, Packer};
use crate::kit::transcript::costs;
use crate::model::{Bits, Stream, number};
use crate::scene::{Costs, Fact, Pane, Rows, Text, Value};
use crate::trace::{Examine, Explain, Phase, Product, Question};

impl Explain for Packer {
    /// A phase is in one piece, so only the first block has three of its own.
    #[inline]
    fn phase(&self, event: &Event) -> Phase {
        match event {
            Event::Header => "header",
            Event::Trailer | Event::Finished => "trailer",
            _ if self.block.start > 0 => "more blocks",
            Event::Matched => "match",
            Event::Counted | Event::Built(_) | Event::Shortened => "codes",
            Event::Chose => "choose",
            _ => "write",
        }
    }

    fn narrate(&self, event: &Event) -> Text {
        self.narration(*event)
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        self.all_panes(*event)
    }

    /// A token has no cost until its block's codes are known, so the page fills in as it is written.
    fn costs(&self) -> Option<Costs<'_>> {
        let bytes = Rows::new(self.message.len(), |place| byte(self.message[place]));
        Some(costs::of_pieces(&self.pieces, 1.0, bytes, false).with_sources(|charge| {
            let distance = usize::from(self.distances[self.pieces.holding(charge.places.start)]);
            (distance > 0).then(|| charge.places.start - distance)
        }))
    }

    fn totals(&self) -> Vec<Fact> {
        let counts =
            [("blocks", self.blocks.iter().sum()), ("literals", self.literals), ("matches", self.matches)];
        let mut facts = Vec::from(counts.map(|(name, count)| Fact::new(name, name, Value::Count(count), "")));
        let types = ["stored", "fixed", "dynamic"].into_iter().zip(self.blocks).collect();
        facts.push(Fact::new("block_types", "blocks by type", Value::Parts(types), ""));
        facts.push(self.breakdown.fact());
        facts.extend(Fact::sizes(self.output.len(), 8 * self.message.len()));
        facts
    }

    fn product(&self) -> Product<'_> {
        let file = || self.output.to_bits().bytes().to_vec();
        Product::encoded(Stream::Bits(Bits::of_bytes(file())), 8 * self.message.len())
            .written_as(move || number::hex(&file()))
            .with_file(file)
            // Unpacking is another command.
            .one_way_if(true)
    }
}

impl Examine for Packer {
    fn questions(&self, _: &Event) -> Vec<Question<'_>> {
        Vec::new()
    }
}
