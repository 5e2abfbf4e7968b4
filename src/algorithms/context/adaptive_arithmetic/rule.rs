//! Adaptive arithmetic coding sends no table. Every symbol starts with the same small count, the prior.
//! The interval is shared out in proportion to the counts, and then the symbol that came gains 1. The
//! decoder counts the same symbols, so it always has the encoder's probabilities.
//!
//! Over the alphabet a, b, c with a prior of 1, the message `aab` is coded with:
//!
//! ```text
//! counts   symbol  its part     probability
//! 1 1 1    a       [0, 1/3)     1/3
//! 2 1 1    a       [0, 2/4)     1/2
//! 3 1 1    b       [3/5, 4/5)   1/5
//! ```
//!
//! With a context of K symbols there is one such row of counts for each K symbols that can come before.

use crate::algorithms::context::learning::{Contexts, Count, Rule, stacked};
use crate::kit::interval::Part;
use crate::model::Symbol;

/// A prior of p/q is kept whole by giving each symbol the weight p, and q more for each time it comes.
#[derive(Clone, Copy)]
pub struct Smoothed {
    pub symbols: usize,
    pub prior: u64,
    pub step: u64,
}

impl Smoothed {
    #[inline]
    fn part(self, counts: &[Count], symbol: Symbol) -> Part<u64> {
        let (mut below, mut own, mut all) = (0, 0, 0);
        for count in counts {
            below += if count.symbol < symbol { count.count } else { 0 };
            own += if count.symbol == symbol { count.count } else { 0 };
            all += count.count;
        }
        let weight = |symbols: usize, count: u32| self.prior * symbols as u64 + self.step * u64::from(count);
        let start = weight(symbol.index(), below);
        Part { symbol: Some(symbol), start, end: start + weight(1, own), total: weight(self.symbols, all) }
    }

    /// Each symbol's weight in a context, in listed order.
    pub fn weights(self, counts: &[Count]) -> Vec<u64> {
        let mut weights = vec![self.prior; self.symbols];
        counts.iter().for_each(|count| weights[count.symbol.index()] += self.step * u64::from(count.count));
        weights
    }
}

fn longest<'a>(contexts: &Contexts<'a>) -> &'a [Count] {
    contexts[contexts.len() - 1]
}

impl Rule for Smoothed {
    fn parts(self, contexts: &Contexts, _: usize) -> impl Iterator<Item = Part<u64>> {
        let weights = self.weights(longest(contexts));
        let total = weights.iter().sum();
        stacked(
            weights.into_iter().enumerate().map(|(index, weight)| (Some(Symbol::at(index)), weight)),
            total,
        )
    }

    #[inline]
    fn part_for(self, contexts: &Contexts, _: usize, symbol: Symbol) -> Part<u64> {
        self.part(longest(contexts), symbol)
    }
}
