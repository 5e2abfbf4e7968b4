//! Entropy. A symbol of probability p carries log₂(1/p) bits of information. The entropy H is the average
//! of that over the source, and no code for its symbols has a smaller average length.
//!
//! ```text
//! symbol  p     log₂(1/p)  p·log₂(1/p)  sum
//! a       0.5   1          0.5          0.5
//! b       0.25  2          0.5          1
//! c       0.25  2          0.5          1.5 = H
//! ```
//!
//! H is greatest when all M symbols are equally likely, and is then log₂ M: here 1.585.

use std::sync::Arc;

use crate::error::Result;
use crate::kit::totalling;
use crate::model::{Blocking, Extent, Length, Log, Message, Source, Symbol, number};
use crate::trace::Machine;

#[derive(Clone)]
pub struct Entropy {
    pub source: Arc<Source>,
    /// Whether the source is the message's own counts.
    pub counted: bool,
    pub message: Option<Message>,
    pub extent: Extent,
    /// How often each symbol comes, where there is a message or the source is given by counts.
    pub counts: Option<Vec<usize>>,
    pub block: usize,
    pub blocking: Blocking,
    /// The blocks' probabilities, which for blocks of 1 are the source again.
    pub blocks: Arc<Source>,
    /// The sum after each term so far.
    pub sums: Log<f64>,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    List,
    Extend,
    Add,
    Compare,
    Bound,
    Rate,
    Done,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Event {
    Listed,
    Extended,
    Added(Symbol),
    Summed,
    /// With log₂ M, the entropy of equally likely symbols.
    Compared,
    /// The whole message cannot be shorter than n·H.
    Bounded,
    /// The information in a second.
    Rated,
}

impl Machine for Entropy {
    type Event = Event;

    fn step(&mut self) -> Result<Option<Event>> {
        let after_bound = if self.extent.rate.is_some() { Stage::Rate } else { Stage::Done };
        let (event, next) = match self.stage {
            Stage::List => (Event::Listed, if self.block > 1 { Stage::Extend } else { Stage::Add }),
            Stage::Extend => (Event::Extended, Stage::Add),
            Stage::Add if self.sums.len() == self.blocks.len() => (Event::Summed, Stage::Compare),
            Stage::Add => {
                let block = Symbol::at(self.sums.len());
                self.sums.push(self.sum() + self.blocks.entropy_term(block));
                (Event::Added(block), Stage::Add)
            }
            Stage::Compare => {
                debug_assert!(self.entropy() <= self.maximum() + 1e-6, "H is at most log₂ M");
                (Event::Compared, if self.length().is_some() { Stage::Bound } else { after_bound })
            }
            Stage::Bound => (Event::Bounded, after_bound),
            Stage::Rate => (Event::Rated, Stage::Done),
            Stage::Done => return Ok(None),
        };
        self.stage = next;
        Ok(Some(event))
    }
}

impl Entropy {
    pub fn new(
        source: Source,
        (blocking, blocks): (Blocking, Source),
        counted: bool,
        message: Option<Message>,
        extent: Extent,
    ) -> Self {
        // The symbols' own information does not add up to that of counted blocks.
        let counts =
            totalling::counts(&source, counted, message.as_ref(), &extent).filter(|_| !blocking.is_counted());
        let (source, blocks, block) = (Arc::new(source), Arc::new(blocks), blocking.size);
        Self {
            source,
            counted,
            message,
            extent,
            counts,
            block,
            blocking,
            blocks,
            sums: Log::default(),
            stage: Stage::List,
        }
    }

    pub fn sum(&self) -> f64 {
        self.sums.last().copied().unwrap_or(0.0)
    }

    /// For each symbol, once every term is in.
    pub fn entropy(&self) -> f64 {
        self.sum() / self.block as f64
    }

    pub fn maximum(&self) -> f64 {
        (self.source.len() as f64).log2()
    }

    /// The symbols in the message, or in the one that the counts or `--length` describe.
    pub fn length(&self) -> Option<usize> {
        self.message.as_ref().map(Message::len).or(self.extent.length.map(Length::symbols))
    }

    /// Σ log₂(1/p) over the message. It is n·H if the probabilities are the message's own.
    pub fn information(&self) -> Option<f64> {
        let terms = self.source.alphabet.symbols().zip(self.counts.as_ref()?);
        Some(terms.map(|(symbol, &count)| count as f64 * self.source.information(symbol)).sum())
    }

    pub fn minimum_bits(&self) -> Option<usize> {
        self.length().map(|length| number::bound_in_bits(length, self.entropy()))
    }
}
