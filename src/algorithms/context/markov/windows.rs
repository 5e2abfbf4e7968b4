//! Counting every window of a message: a context of K symbols, and the symbol after it. The windows overlap,
//! and do not wrap round. With K = 1, `abab` has the windows ab, ba and ab.

use crate::model::{Message, Symbol, number};

/// A window of one symbol more still fits one number, whatever the alphabet.
pub const LONGEST_CONTEXT: usize = 7;

/// A few symbols as one number, with the first in the highest bits.
pub type Packed = u128;

/// The bits that each symbol of such an alphabet takes in a packed number.
pub fn symbol_width(symbols: usize) -> usize {
    number::digits_to_index(symbols, 2)
}

pub fn pack(symbols: &[Symbol], width: usize) -> Packed {
    symbols.iter().fold(0, |packed, symbol| packed << width | Packed::from(symbol.0))
}

/// Gives `visit` each different window's context, last symbol and count, in dictionary order.
pub fn count(message: &Message, context: usize, mut visit: impl FnMut(Packed, Symbol, u32)) {
    let width = symbol_width(message.alphabet.len());
    let bits = width * (context + 1);
    let windows = message.symbols.windows(context + 1).map(|window| pack(window, width));
    let mut found =
        |window: Packed, count| visit(window >> width, Symbol((window & ((1 << width) - 1)) as u16), count);
    // A counter for every possible window is quickest, unless there are far more of those than real ones.
    if bits <= 24 && 1 << bits <= 16 * message.len() {
        let mut counts = vec![0; 1 << bits];
        windows.for_each(|window| counts[window as usize] += 1);
        (0..).zip(counts).filter(|&(_, count)| count > 0).for_each(|(window, count)| found(window, count));
    } else if bits <= 64 {
        count_by_sorting(windows.map(|window| window as u64).collect(), found);
    } else {
        count_by_sorting(windows.collect(), found);
    }
}

fn count_by_sorting<W: Copy + Ord + Into<Packed>>(mut windows: Vec<W>, mut found: impl FnMut(Packed, u32)) {
    windows.sort_unstable();
    windows.chunk_by(W::eq).for_each(|equal| found(equal[0].into(), equal.len() as u32));
}

/// Σ p·log₂(1/p), for probabilities in proportion to these weights.
pub fn entropy(weights: impl Iterator<Item = f64> + Clone) -> f64 {
    let total: f64 = weights.clone().sum();
    let probabilities = weights.map(|weight| weight / total).filter(|&p| p > 0.0);
    probabilities.fold(0.0, |sum, p| sum - p * p.log2())
}

/// The entropy of a symbol given the `context` symbols before it, if the message has a window so long.
pub fn conditional_entropy(message: &Message, context: usize) -> Option<f64> {
    let windows = message.len().checked_sub(context).filter(|&windows| windows > 0)?;
    let information = |counts: &[f64]| counts.iter().sum::<f64>() * entropy(counts.iter().copied());
    let (mut bits, mut state, mut counts) = (0.0, 0, Vec::new());
    count(message, context, |before, _, count| {
        if before != state {
            bits += information(&counts);
            counts.clear();
            state = before;
        }
        counts.push(f64::from(count));
    });
    Some((bits + information(&counts)) / windows as f64)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;
    use std::sync::Arc;

    use super::*;
    use crate::model::{Alphabet, Spelling};

    #[test]
    fn every_way_of_counting_agrees_with_a_plain_map() {
        for bits in [0, 1, 3, 8, 16] {
            let alphabet = Arc::new(Alphabet::values(Spelling::Numbers, bits));
            let symbol = |place: usize| Symbol::at((place * place / 7 % 11 * 6553) % alphabet.len());
            let message = Message::new(Arc::clone(&alphabet), (0..500).map(symbol).collect());
            for context in 0..=LONGEST_CONTEXT {
                let mut plain = BTreeMap::new();
                for window in message.symbols.windows(context + 1) {
                    *plain.entry((pack(&window[..context], bits), window[context])).or_insert(0) += 1;
                }
                let mut fast = Vec::new();
                count(&message, context, |before, symbol, count| fast.push(((before, symbol), count)));
                assert_eq!(fast, Vec::from_iter(plain), "{bits} bits, context {context}");
            }
        }
    }
}
