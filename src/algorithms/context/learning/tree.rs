//! How often each symbol has followed each context. The contexts form a tree: the count of `n` after `a`
//! leads on to the context `an`. After `banana`, with contexts of up to 2 symbols:
//!
//! ```text
//! order 0          b 1  a 3  n 2
//! order 1  b: a 1       a: n 2       n: a 2
//! order 2  ba: n 1      an: a 2      na: n 1
//! ```
//!
//! The tree is far too large to copy for a checkpoint. Instead each count keeps the values that it had at
//! the ends of earlier stretches of the text, and so any earlier count is one of those plus a short recount.

use smallvec::SmallVec;

use crate::error::{Result, bail};
use crate::model::{Log, Symbol, number};

const STRETCH: usize = if cfg!(test) { 64 } else { 1 << 17 };
/// They take about 400 MB.
const MOST_COUNTS: usize = 8_000_000;
const BLOCK: usize = 32;
const ROOT: u32 = 0;

#[derive(Clone, Copy)]
pub struct Count {
    pub symbol: Symbol,
    pub count: u32,
    /// The context with this symbol added, or the root if that would be too long.
    longer: u32,
    /// The stretch in which it last changed, and its value before that stretch as a place in `earlier`.
    stretch: u16,
    earlier: u32,
}

#[derive(Clone, Copy, Default)]
struct Earlier {
    count: u32,
    stretch: u16,
    earlier: u32,
}

/// The counts of a place's contexts by order, each in the order in which its symbols first came there.
pub type Contexts<'a> = SmallVec<[&'a [Count]; 6]>;

pub struct Tree {
    longest: usize,
    contexts: Vec<SmallVec<[Count; 1]>>,
    /// The first is a count of 0, at which every chain ends.
    earlier: Log<Earlier>,
    /// The contexts that the text ends in, by order.
    current: Vec<u32>,
    counts: usize,
    length: usize,
    /// How many symbols at the start only filled the past.
    filled: usize,
}

impl Tree {
    pub fn new(longest: usize) -> Self {
        let (contexts, earlier) = (vec![SmallVec::new()], Log::from_iter([Earlier::default()]));
        Self { longest, contexts, earlier, current: vec![ROOT], counts: 0, length: 0, filled: 0 }
    }

    #[inline]
    pub fn current(&self) -> Contexts<'_> {
        self.current.iter().map(|&context| &self.contexts[context as usize][..]).collect()
    }

    /// Moves past a symbol without counting it. This comes before all counting.
    pub fn fill(&mut self, symbol: Symbol) -> Result<()> {
        self.filled += 1;
        self.add(symbol, 0)
    }

    /// Adds to the symbol's count in every context that the text ends in, and moves past it.
    #[inline]
    pub fn add(&mut self, symbol: Symbol, amount: u32) -> Result<()> {
        let (orders, stretch) = (self.current.len(), (self.length / STRETCH) as u16);
        self.current.resize((orders + 1).min(self.longest + 1), ROOT);
        for order in (0..orders).rev() {
            let context = self.current[order] as usize;
            let known = self.contexts[context].iter().position(|count| count.symbol == symbol);
            let place = known.map_or_else(|| self.admit(context, symbol, order), Ok)?;
            let count = &mut self.contexts[context][place];
            if count.stretch != stretch && count.count > 0 {
                self.earlier.push(Earlier {
                    count: count.count,
                    stretch: count.stretch,
                    earlier: count.earlier,
                });
                count.earlier = self.earlier.len() as u32 - 1;
            }
            (count.count, count.stretch) = (count.count + amount, stretch);
            if order < self.longest {
                self.current[order + 1] = count.longer;
            }
        }
        self.length += 1;
        Ok(())
    }

    fn admit(&mut self, context: usize, symbol: Symbol, order: usize) -> Result<usize> {
        if self.counts == MOST_COUNTS {
            bail!("at symbol {}, the model passes the limit of {} counts", number::grouped(self.length + 1), number::grouped(MOST_COUNTS);
                "Use a shorter --context.");
        }
        self.counts += 1;
        let longer = if order < self.longest { self.contexts.len() as u32 } else { ROOT };
        self.contexts.extend((longer != ROOT).then(SmallVec::new));
        self.contexts[context].push(Count { symbol, count: 0, longer, stretch: 0, earlier: 0 });
        Ok(self.contexts[context].len() - 1)
    }

    /// The counts that a context had after the first so many symbols of the `text`, in which it occurs.
    pub fn counts_then(&self, context: &[Symbol], text: &Log<Symbol>, length: usize) -> Vec<Count> {
        let follow = |shorter: u32, symbol: &Symbol| {
            let counts = &self.contexts[shorter as usize];
            counts.iter().find(|count| count.symbol == *symbol).expect("the context has occurred").longer
        };
        let counts = &self.contexts[context.iter().fold(ROOT, follow) as usize];
        let stretch = length / STRETCH;
        let from = (stretch * STRETCH).max(self.filled).saturating_sub(context.len());
        let mut recent = Vec::with_capacity(length - from);
        text.slices_from(from).for_each(|slice| {
            recent.extend_from_slice(&slice[..slice.len().min(length - from - recent.len())])
        });
        let mut since = vec![0; counts.iter().map(|count| count.symbol.index() + 1).max().unwrap_or(1)];
        // Without a jump for each place, the compiler compares a whole block of them at once.
        for (block, followers) in recent[context.len()..].chunks(BLOCK).enumerate() {
            let mut matches = [1u16; BLOCK];
            for (offset, wanted) in context.iter().enumerate() {
                let before = &recent[block * BLOCK + offset..][..followers.len()];
                matches
                    .iter_mut()
                    .zip(before)
                    .for_each(|(matches, symbol)| *matches &= u16::from(symbol == wanted));
            }
            if matches != [0; BLOCK] {
                // A symbol that never follows the context adds nothing, wherever it adds it.
                let last = since.len() - 1;
                followers
                    .iter()
                    .zip(matches)
                    .for_each(|(symbol, matches)| since[symbol.index().min(last)] += u32::from(matches));
            }
        }
        let then = |count: &Count| {
            let mut value = Earlier { count: count.count, stretch: count.stretch, earlier: count.earlier };
            while value.count > 0 && usize::from(value.stretch) >= stretch {
                value = self.earlier[value.earlier as usize];
            }
            Count { count: value.count + since[count.symbol.index()], ..*count }
        };
        counts.iter().map(then).filter(|count| count.count > 0).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kit::invent::Random;

    #[test]
    fn earlier_counts_are_those_that_it_had_then() {
        let (mut random, mut tree, mut had) = (Random::new(3), Tree::new(3), Vec::new());
        let text: Vec<Symbol> =
            (0..5 * STRETCH).map(|place| Symbol::at(random.between(0, 1 + place / STRETCH))).collect();
        let plain = |counts: &[Count]| Vec::from_iter(counts.iter().map(|count| (count.symbol, count.count)));
        for &symbol in &text {
            had.push(Vec::from_iter(tree.current().into_iter().map(plain)));
            tree.add(symbol, 1).unwrap();
        }
        let log = text.iter().copied().collect();
        for (length, contexts) in had.iter().enumerate() {
            for (order, counts) in contexts.iter().enumerate() {
                assert_eq!(&plain(&tree.counts_then(&text[length - order..length], &log, length)), counts);
            }
        }
    }
}
