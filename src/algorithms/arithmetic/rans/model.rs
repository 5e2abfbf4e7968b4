//! What the encoder and the decoder agree on: the frequencies, and the range that the state is kept in.

use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::Options;
use crate::error::{Result, bail};
use crate::model::{Source, Symbol, limits};

/// Every exact state is kept, so memory grows with the square of this.
const MOST_STATE_BITS: usize = 1 << 17;

pub struct Model {
    pub options: Options,
    pub source: Source,
    /// Whether the frequencies are the message's counts, rather than given.
    pub counted: bool,
    /// When streaming, this is also the least state, L.
    pub first_state: UBig,
    /// Each symbol's c: the sum of the frequencies before it.
    starts: Vec<UBig>,
}

impl Model {
    pub fn new(options: Options, source: Source, counted: bool) -> Result<Arc<Self>> {
        let first_state = options.scale.map_or(options.start.into(), |scale| source.total() * scale);
        if first_state.bit_len() >= 64 {
            bail!("the frequencies are too large for a register of 64 bits"; "Use shorter probabilities, or a smaller --scale.");
        }
        let starts = source.cumulative(&source.alphabet.symbols().collect::<Vec<_>>());
        Ok(Arc::new(Self { options, source, counted, first_state, starts }))
    }

    /// A symbol's f and c, and M.
    #[inline]
    pub fn terms(&self, symbol: Symbol) -> [&UBig; 3] {
        [self.source.weight(symbol), &self.starts[symbol.index()], self.source.total()]
    }

    /// The symbol among whose slots this one is.
    pub fn owner(&self, slot: &UBig) -> Symbol {
        Symbol::at(self.starts.partition_point(|start| start <= slot) - 1)
    }

    /// The place in the message of the symbol that is encoded in this turn, and the other way round.
    pub fn place(&self, turn: usize, length: usize) -> usize {
        if self.options.is_reversed { length - 1 - turn } else { turn }
    }

    pub fn is_streaming(&self) -> bool {
        self.options.scale.is_some()
    }

    /// Whether a state is one that may stand between two symbols: when streaming, from L to below 2L.
    pub fn holds(&self, state: &UBig) -> bool {
        !self.is_streaming() || state / &self.first_state == UBig::ONE
    }

    pub fn register_bits(&self) -> usize {
        ((&self.first_state << 1) - UBig::ONE).bit_len()
    }

    /// The bits that the last state is sent in.
    pub fn width_of(&self, state: &UBig) -> usize {
        if self.is_streaming() { self.register_bits() } else { state.bit_len().max(1) }
    }

    pub fn check_length(&self, symbols: usize) -> Result<()> {
        if !self.is_streaming() && symbols > limits::EXACT_SYMBOLS {
            bail!("there are more symbols than the limit of 10,000 for an exact state"; "Add --stream.");
        }
        Ok(())
    }
}

/// A number of a streaming run, which is below 2L.
#[inline]
pub fn register(number: &UBig) -> u64 {
    number.try_into().expect("L has fewer than 64 bits")
}

#[inline]
pub fn check_state(state: &UBig) -> Result<()> {
    if state.bit_len() > MOST_STATE_BITS {
        bail!("the exact state is longer than the limit of 131,072 bits"; "Use --stream, or shorter probabilities.");
    }
    Ok(())
}
