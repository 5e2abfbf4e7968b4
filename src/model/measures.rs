//! How good a code is for its source.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Source, Symbol, number};

/// Lengths are in digits of the code's radix; entropy and redundancy are in bits.
#[derive(Clone, Debug)]
pub struct Measures {
    /// H, for each symbol of the source.
    pub entropy: f64,
    /// Σ p·l, for each block.
    pub block_length: RBig,
    /// L, for each symbol of the source.
    pub average_length: RBig,
    /// Σ p·(l − Σ p·l)², for each block.
    pub variance: RBig,
    pub radix: u8,
}

impl Measures {
    /// Measures the code that gives each of `blocks`, of `block` symbols, a codeword of some `length`.
    pub fn new(blocks: &Source, block: usize, radix: u8, length: impl Fn(Symbol) -> usize) -> Self {
        let mean_of_power = |power: u32| {
            let terms =
                blocks.alphabet.symbols().map(|symbol| blocks.weight(symbol) * length(symbol).pow(power));
            number::ratio(terms.sum::<UBig>(), blocks.total().clone())
        };
        let block_length = mean_of_power(1);
        Self {
            entropy: blocks.entropy() / block as f64,
            average_length: &block_length / RBig::from(block),
            variance: mean_of_power(2) - &block_length * &block_length,
            block_length,
            radix,
        }
    }

    /// L in bits, so that it compares with the entropy in any radix.
    pub fn average_bits(&self) -> f64 {
        number::to_f64(&self.average_length) * f64::from(self.radix).log2()
    }

    pub fn redundancy(&self) -> f64 {
        self.average_bits() - self.entropy
    }

    pub fn efficiency(&self) -> f64 {
        self.entropy / self.average_bits()
    }
}
