//! The phases and results of arithmetic coding, and what a model adds to them.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::decode::Decoder;
use super::encode::Encoder;
use super::history::History;
use super::numerals::{Detail, Numerals, Quantity};
use super::{Event, Fractions, Mode, Model, Options, Part, Register, Turn, Weight};
use crate::error::Warnings;
use crate::input::SideInformation;
use crate::kit::transcript::{BitDecoding, BitEncoding, BitTranscript, Costed, Transcribed};
use crate::model::{Bits, Stream, number};
use crate::scene::{Costs, Fact, Pane, Text, Value};
use crate::trace::{Explain, Phase, Product};

/// An adaptive model reports its exact interval in integer mode too, for a message no longer than this.
const MOST_BESIDE_INTEGERS: usize = 1000;

/// How a model reads on screen and in the results.
pub trait Described: Model {
    fn first_phase(&self) -> Phase;

    /// A sentence on how the interval is shared out.
    fn introduction(&self) -> Text;

    /// The parts that are on offer at this turn or an earlier one, from the bottom up.
    fn parts(&self, turn: Turn) -> Vec<Part<Self::Weight>>;

    /// What is said before the narrowing of a turn, and after it. Each has its own space.
    fn remarks(&self, _turn: Turn) -> [Text; 2] {
        Default::default()
    }

    /// How the probability of a turn is asked for, and a hint, where it takes finding.
    fn probability_question(&self, _turn: Turn, _symbol: Text) -> Option<[Text; 2]> {
        None
    }

    /// A weight as a probability.
    fn show_share(&self, weight: &UBig, total: &UBig) -> String;

    /// Its own panes, which are active at the first step. This step may have narrowed to a `current` part.
    fn panes<R: Numerals>(&self, current: Option<(Turn, Part<Self::Weight>)>) -> Vec<Pane<'_>>;

    /// Its own results, given all the parts that were `coded`.
    fn facts(&self, coded: impl Iterator<Item = Part<Self::Weight>>) -> Vec<Fact>;

    /// What a decoder needs to start from the same model.
    fn side_information(&self) -> SideInformation;
}

/// Each symbol's probability, with those of the escapes before it multiplied in.
pub fn probabilities<W: Weight>(parts: impl Iterator<Item = Part<W>>) -> impl Iterator<Item = RBig> {
    let mut product = RBig::ONE;
    parts.filter_map(move |part| {
        product *= part.probability();
        part.symbol.map(|_| std::mem::replace(&mut product, RBig::ONE))
    })
}

/// What the screen shows of either coder.
pub struct View<'a, M: Model, R, T> {
    pub options: &'a Options,
    pub model: &'a M,
    pub interval: &'a R,
    pub history: &'a History<R>,
    pub transcript: &'a T,
    /// The bits that doublings shift into the register, if any.
    pub code: Option<&'a Bits>,
    /// What is worked out in each move.
    pub quantities: &'static [Quantity],
}

impl<M: Model, R, T> Copy for View<'_, M, R, T> {}

impl<M: Model, R, T> Clone for View<'_, M, R, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, M: Described, R: Numerals, T: Transcribed> View<'a, M, R, T> {
    /// No bit belongs to one symbol, but each narrowing adds −log₂ of its share to the bits that are needed.
    fn costs(self) -> Costs<'a> {
        let information = |part: Part<M::Weight>| {
            number::log2(&part.total.big()) - number::log2(&(part.end.big() - part.start.big()))
        };
        self.transcript.costs_by_symbol(self.history.symbols(), move |place| {
            self.parts_for(place).map(information).sum()
        })
    }

    /// The message's interval within [0, 1), which doubling hides and integers only come near.
    pub fn true_interval(self) -> Option<Fractions> {
        let held = self.interval.fractions()?;
        Some(if self.options.mode == Mode::Exact { held.clone() } else { self.product_of_parts() })
    }

    fn product_of_parts(self) -> Fractions {
        let mut interval = Fractions::whole();
        self.parts().for_each(|part| interval.narrow(&part.start, &part.end, &part.total));
        interval
    }

    fn facts(self, sizes: Vec<Fact>) -> Vec<Fact> {
        let mut facts = Vec::new();
        let is_short = M::IS_ADAPTIVE && self.history.symbols() <= MOST_BESIDE_INTEGERS;
        if let Some(interval) = self.true_interval().or_else(|| is_short.then(|| self.product_of_parts())) {
            let bound =
                |key, quantity| Fact::new(key, key, Value::Text(interval.show(quantity, Detail::Whole)), "");
            facts.extend([bound("low", Quantity::Low), bound("high", Quantity::High)]);
        }
        facts.into_iter().chain(self.model.facts(self.parts())).chain(sizes).collect()
    }
}

#[inline]
fn phase(model: &impl Described, event: Event, coding: Phase) -> Phase {
    match event {
        Event::Started => model.first_phase(),
        Event::Narrowed | Event::Doubled => coding,
        _ => "finish",
    }
}

impl<M: Described, R: Numerals> Encoder<M, R> {
    pub fn view(&self) -> View<'_, M, R, BitEncoding> {
        let Self { options, model, interval, history, transcript, .. } = self;
        let quantities = &[Quantity::Low, Quantity::High];
        View { options, model, interval, history, transcript, code: None, quantities }
    }

    fn exact_interval(&self) -> Option<&Fractions> {
        self.interval.fractions().filter(|_| self.options.mode == Mode::Exact)
    }

    pub fn bits(&self) -> usize {
        self.exact_interval()
            .map_or(self.transcript.bits(), |interval| interval.binary(self.options.binary).len())
    }
}

impl<M: Described, R: Numerals> Explain for Encoder<M, R> {
    #[inline]
    fn phase(&self, event: &Event) -> Phase {
        phase(&self.model, *event, "encode")
    }

    fn narrate(&self, event: &Event) -> Text {
        self.narration(*event)
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        self.all_panes(*event)
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(self.view().costs())
    }

    fn totals(&self) -> Vec<Fact> {
        self.view().facts(Fact::sizes(self.bits(), self.transcript.original_bits()))
    }

    fn product(&self) -> Product<'_> {
        let Options { tag, binary, end_symbol, .. } = self.options;
        let product = match self.exact_interval() {
            Some(interval) => {
                let bits = Bits::of_digits(&interval.binary(binary), 2);
                self.transcript.encoded(Stream::Bits(bits)).written_as(move || interval.tag(tag).exact())
            }
            None => self.transcript.encoded(Stream::Bits(self.transcript.coded.to_bits())),
        };
        let length = end_symbol.is_none().then_some(SideInformation::Length(self.transcript.known()));
        product.needing([self.model.side_information()]).needing(length)
    }
}

impl<M: Described, R: Numerals> Decoder<M, R> {
    pub fn view(&self) -> View<'_, M, R, BitDecoding> {
        let Self { options, model, interval, history, transcript, .. } = self;
        let quantities: &[Quantity] = match options.mode {
            Mode::Exact => &[Quantity::Number],
            _ => &[Quantity::Low, Quantity::High, Quantity::Number],
        };
        View { options, model, interval, history, transcript, code: Some(transcript.coded.all()), quantities }
    }
}

impl<M: Described, R: Numerals> Explain for Decoder<M, R> {
    #[inline]
    fn phase(&self, event: &Event) -> Phase {
        phase(&self.model, *event, "decode")
    }

    fn narrate(&self, event: &Event) -> Text {
        self.narration(*event)
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        self.all_panes(*event)
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(self.view().costs())
    }

    fn totals(&self) -> Vec<Fact> {
        // A fraction has no size, so exact decoding gives the message's only when a symbol's cost is stated.
        let stated = self
            .transcript
            .alphabet()
            .symbol_bits()
            .map(|_| Fact::original_bits(self.transcript.original_bits()));
        self.view().facts(if self.options.mode == Mode::Exact {
            Vec::from_iter(stated)
        } else {
            self.transcript.facts()
        })
    }

    fn product(&self) -> Product<'_> {
        self.transcript.decoded()
    }

    fn warnings(&self) -> Warnings {
        let lost = self.lost_symbol().map(|lowest| {
            format!("With neither --eof nor --length the decoder stops when the number reaches 0, so any {lowest} at the end is lost.")
        });
        // The last piece is what no doubling used up, and an encoder finishes with at least two bits.
        let is_short = self.options.mode != Mode::Exact && self.transcript.last_codeword().len() < 2;
        let short = "The bits end sooner than an encoder's would, so they were read as if zeros followed.";
        lost.into_iter().chain(is_short.then(|| short.to_owned())).collect()
    }
}
