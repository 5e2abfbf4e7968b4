//! The fixed model: the symbols stacked up, each with a range as wide as its weight. With the weights
//! a = 3, b = 4 and c = 3, the bounds are 0, 3, 7 and 10, and b's part is from 3 to 7 of 10.

use std::sync::Arc;

use super::Stack;
use crate::kit::interval::{Model, Part, Weight, convert};
use crate::model::{Source, Symbol};

pub struct Ranges<W> {
    pub source: Source,
    /// Whether the weights are the message's counts, rather than given.
    pub counted: bool,
    pub stack: Stack,
    /// The symbols from 0 upwards.
    pub order: Vec<Symbol>,
    /// The weight below each of those, and last the total.
    bounds: Vec<W>,
}

impl<W: Weight> Ranges<W> {
    /// `W` must hold the source's total.
    pub fn new(source: Source, counted: bool, stack: Stack) -> Self {
        let mut order: Vec<Symbol> = source.alphabet.symbols().collect();
        if stack == Stack::Down {
            order.reverse();
        }
        let bounds = source.cumulative(&order).iter().map(convert).collect();
        Self { source, counted, stack, order, bounds }
    }
}

/// It never changes, so all the states of a run share it.
impl<W: Weight> Model for Arc<Ranges<W>> {
    type Weight = W;
    const IS_ADAPTIVE: bool = false;

    #[inline]
    fn total(&self) -> W {
        self.bounds[self.order.len()].clone()
    }

    #[inline]
    fn part_for(&self, symbol: Symbol) -> Part<W> {
        let place =
            if self.stack == Stack::Up { symbol.index() } else { self.order.len() - 1 - symbol.index() };
        let (start, end) = (self.bounds[place].clone(), self.bounds[place + 1].clone());
        Part { symbol: Some(symbol), start, end, total: self.total() }
    }

    #[inline]
    fn part_at(&self, target: &W) -> Part<W> {
        self.part_for(self.order[self.bounds.partition_point(|bound| bound <= target) - 1])
    }
}
