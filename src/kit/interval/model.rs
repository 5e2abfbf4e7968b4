//! What the coder asks of a model: which part of the interval comes next.

use std::fmt::Display;

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::error::Result;
use crate::model::{Symbol, number};

/// The stretch of the interval from `start` / `total` up to `end` / `total`. It is never empty.
#[derive(Clone)]
pub struct Part<W> {
    /// Nothing for an escape, which narrows the interval only to say that the symbol is not on offer.
    pub symbol: Option<Symbol>,
    pub start: W,
    pub end: W,
    pub total: W,
}

impl<W: Weight> Part<W> {
    pub fn probability(&self) -> RBig {
        number::ratio(self.end.big() - self.start.big(), self.total.big())
    }
}

/// A moment between two narrowings.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Turn {
    pub narrowings: usize,
    /// The symbols that have been coded. The other narrowings were escapes.
    pub symbols: usize,
}

impl Turn {
    #[inline]
    pub fn after<W>(self, part: &Part<W>) -> Self {
        Self { narrowings: self.narrowings + 1, symbols: self.symbols + usize::from(part.symbol.is_some()) }
    }
}

/// The encoder and the decoder each have a copy, and update it alike, so the model is never sent.
pub trait Model: Clone + Send + Sync + 'static {
    type Weight: Weight;

    /// Whether `update` changes it.
    const IS_ADAPTIVE: bool;

    /// What a checkpoint is charged for it. An adaptive model replays several times as fast as it learns, so
    /// it can do with fewer checkpoints, and pays for the ends of their logs.
    const FOOTPRINT: usize = if Self::IS_ADAPTIVE { 24 << 10 } else { 0 };

    /// The weight of all the parts that are on offer now.
    fn total(&self) -> Self::Weight;

    /// The symbol's own part if it is on offer, and otherwise the escape's.
    fn part_for(&self, symbol: Symbol) -> Part<Self::Weight>;

    /// The part that holds a weight below the total.
    fn part_at(&self, target: &Self::Weight) -> Part<Self::Weight>;

    /// Learns from the part that was just coded. Escapes must at last lead to every symbol.
    fn update(&mut self, _part: &Part<Self::Weight>) -> Result<()> {
        Ok(())
    }

    /// The part that was coded at an earlier turn, where `part_for` would no longer give it.
    fn recall(&self, _turn: Turn) -> Option<Part<Self::Weight>> {
        None
    }

    /// The turn at which it came to a place of the message.
    fn turn_at(&self, place: usize) -> Turn {
        Turn { narrowings: place, symbols: place }
    }
}

/// A `u64` where speed matters, or a `UBig` for probabilities of any precision. Either suits every mode.
pub trait Weight:
    Clone + Ord + Display + From<u64> + TryInto<u64> + TryFrom<UBig> + Into<UBig> + Send + Sync + 'static
{
    fn big(&self) -> UBig {
        self.clone().into()
    }
}

impl Weight for u64 {}
impl Weight for UBig {}

/// A weight as another type, which is known to hold the total.
#[inline]
pub fn convert<From: Clone + TryInto<To>, To>(weight: &From) -> To {
    weight.clone().try_into().ok().expect("no weight is above the total")
}
