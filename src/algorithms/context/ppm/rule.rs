//! Prediction by partial matching. A long context predicts best, but has seen least. So PPM tries the longest
//! first, and shares the interval among the symbols that have followed it before, and an escape. If the symbol
//! is not among them, it codes the escape and tries a context one shorter. Below order 0, all symbols are
//! equally likely. Afterwards the symbol is counted in the context of every length.
//!
//! After `banana`, over the alphabet a, b, n, s and with method C, the symbol `s` takes:
//!
//! ```text
//! order  context  on offer                   coded
//! 2      na       n 1, escape 1              escape, 1/2
//! 1      a        n 2, escape 1              escape, 1/3
//! 0               b 1, a 3, n 2, escape 3    escape, 3/9
//! −1              a, b, n, s                 s, 1/4
//! ```
//!
//! The first escape already tells the decoder that the symbol is not `n`. Exclusion leaves it out from then
//! on. Order 1 then has nothing to offer and is passed at no cost, and at the bottom only `s` is left.

use smallvec::{SmallVec, smallvec};

use super::{Exclusion, Method};
use crate::algorithms::context::learning::{Contexts, Count, Rule, stacked};
use crate::kit::interval::Part;
use crate::model::Symbol;

#[derive(Clone, Copy)]
pub struct Ppm {
    pub symbols: usize,
    pub method: Method,
    pub exclusion: Exclusion,
}

/// The context that the coder has come down to.
#[derive(Clone, Copy)]
pub struct Rung<'a> {
    /// Nothing below order 0.
    pub order: Option<usize>,
    pub counts: &'a [Count],
    /// The symbols that are left out. A shorter context has all the symbols of a longer one, so these are
    /// just those of the last context that was escaped from.
    pub ruled_out: &'a [Count],
}

impl Ppm {
    /// Goes down past the contexts with nothing to offer, and past so many others by `escapes`.
    #[inline]
    pub fn rung<'a>(self, contexts: &Contexts<'a>, mut escapes: usize) -> Rung<'a> {
        let mut ruled_out: &[Count] = &[];
        for (order, &counts) in contexts.iter().enumerate().rev() {
            if counts.len() == ruled_out.len() {
                continue;
            } else if escapes == 0 {
                return Rung { order: Some(order), counts, ruled_out };
            }
            escapes -= 1;
            if self.exclusion != Exclusion::Off {
                ruled_out = counts;
            }
        }
        Rung { order: None, counts: &[], ruled_out }
    }

    #[inline]
    fn weight(self, count: u32) -> u64 {
        if self.method == Method::D { 2 * u64::from(count) - 1 } else { count.into() }
    }

    #[inline]
    fn escape_weight(self, rung: Rung) -> u64 {
        match (self.method, self.exclusion) {
            (Method::A, _) => 1,
            (_, Exclusion::Recounted) => (rung.counts.len() - rung.ruled_out.len()) as u64,
            _ => rung.counts.len() as u64,
        }
    }
}

impl Rule for Ppm {
    #[inline]
    fn parts(self, contexts: &Contexts, escapes: usize) -> impl Iterator<Item = Part<u64>> {
        let rung = self.rung(contexts, escapes);
        let ruled_out = SymbolSet::of(rung.ruled_out, self.symbols);
        let seen = rung.counts.iter().map(move |count| (count.symbol, self.weight(count.count)));
        let alike =
            (0..if rung.order.is_none() { self.symbols } else { 0 }).map(|index| (Symbol::at(index), 1));
        let escape = rung.order.map(|_| self.escape_weight(rung));
        let symbols = seen.chain(alike);
        let kept = symbols.clone().filter(|(symbol, _)| !ruled_out.has(*symbol));
        let total = kept.map(|(_, weight)| weight).sum::<u64>() + escape.unwrap_or(0);
        let kept = symbols.filter(move |(symbol, _)| !ruled_out.has(*symbol));
        stacked(
            kept.map(|(symbol, weight)| (Some(symbol), weight)).chain(escape.map(|weight| (None, weight))),
            total,
        )
    }
}

/// A bit for each symbol of an alphabet.
struct SymbolSet(SmallVec<[u64; 4]>);

impl SymbolSet {
    #[inline]
    fn of(counts: &[Count], symbols: usize) -> Self {
        let mut words: SmallVec<_> = smallvec![0; symbols.div_ceil(64)];
        counts
            .iter()
            .map(|count| count.symbol.index())
            .for_each(|index| words[index / 64] |= 1 << (index % 64));
        Self(words)
    }

    #[inline]
    fn has(&self, symbol: Symbol) -> bool {
        self.0[symbol.index() / 64] >> (symbol.index() % 64) & 1 == 1
    }
}
