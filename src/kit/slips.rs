//! The slips that are made with a source's entropy, whatever it is computed for.

use std::f64::consts::{LN_2, LOG10_2};

use crate::model::Source;
use crate::trace::Slip;

/// `is` tells whether the student's figure agrees with a value. The source is coded in `blocks` of `block` symbols.
pub fn in_entropy(source: &Source, blocks: &Source, block: usize, is: &dyn Fn(f64) -> bool) -> Vec<Slip> {
    let entropy = blocks.entropy() / block as f64;
    let informations: f64 = source.alphabet.symbols().map(|symbol| source.information(symbol)).sum();
    let slips = [
        Slip::LogBase.when(is(entropy * LN_2) || is(entropy * LOG10_2)),
        Slip::Unweighted.when(is(informations / source.len() as f64) || is(informations)),
        Slip::PerBlock.when(block > 1 && is(entropy * block as f64)),
    ];
    slips.into_iter().flatten().collect()
}
