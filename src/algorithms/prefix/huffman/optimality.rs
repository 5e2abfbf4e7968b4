//! Huffman's code against a search through all the lengths that any prefix code could have.

use std::sync::Arc;

use super::{Canonical, Huffman, Merged, Options, Zero};
use crate::input::Choice;
use crate::kit::invent::Random;
use crate::kit::prefix_code::{Builder, Plan};
use crate::model::{Alphabet, Digits, Notation, Source, Spelling};

/// No best code for so many symbols has a codeword with more digits than this.
const MOST_SYMBOLS: u32 = 7;

/// The least Σ weight·length, and among its equals the least Σ weight·length², which decides the variance.
/// By Kraft's inequality, lengths make a prefix code exactly if their leaves fit in the tree's `room`.
fn least_cost(weights: &[u32], radix: u32, room: u32) -> Option<(u32, u32)> {
    let Some((weight, others)) = weights.split_first() else { return Some((0, 0)) };
    let cost_with = |length: u32| {
        let left = room.checked_sub(radix.pow(MOST_SYMBOLS - length))?;
        let (cost, squares) = least_cost(others, radix, left)?;
        Some((cost + weight * length, squares + weight * length * length))
    };
    (1..=MOST_SYMBOLS).filter_map(cost_with).min()
}

/// The same two sums for the builder's code, which must be a prefix code.
fn cost(mut builder: impl Builder, weights: &[u32], radix: u8) -> (u32, u32) {
    while builder.step().is_some() {}
    let codewords: Vec<Digits> = (0..weights.len()).map(|leaf| builder.tree().codeword(leaf)).collect();
    assert_eq!(Digits::clash(&codewords), None, "{weights:?}");
    assert!(codewords.iter().all(|codeword| codeword.iter().all(|&digit| digit < radix)));
    let sum = |power| {
        weights.iter().zip(&codewords).map(|(w, codeword)| w * (codeword.len() as u32).pow(power)).sum()
    };
    (sum(1), sum(2))
}

fn plan(weights: &[u32], radix: u8) -> Plan {
    let alphabet =
        Alphabet::new(Spelling::Names, (0..weights.len()).map(|n| n.to_string()).collect()).unwrap();
    let weights = weights.iter().map(|&weight| weight.into()).collect();
    Plan::of_symbols(Source::new(Arc::new(alphabet), weights, Notation::Counts), radix)
}

#[test]
fn every_tie_rule_gives_an_optimal_code_and_merging_above_the_least_variance() {
    let mut random = Random::new(1952);
    for case in 0..70 {
        // Small weights make many ties, and large ones make deep trees.
        let heaviest = random.pick(&[2, 4, 9, 200]);
        let weights: Vec<u32> =
            (0..=case % MOST_SYMBOLS).map(|_| random.between(1, heaviest) as u32).collect();
        for radix in [2u8, 3] {
            let plan = plan(&weights, radix);
            let best = least_cost(&weights, radix.into(), u32::from(radix).pow(MOST_SYMBOLS)).unwrap();
            for &merged in Merged::ALL {
                for &zero in Zero::ALL {
                    let options = Options { merged, zero };
                    let found = cost(Huffman::new(options, &plan), &weights, radix);
                    let case = format!("{weights:?} in radix {radix} with {options:?}");
                    assert_eq!(found.0, best.0, "{case}");
                    assert!(merged == Merged::Below || found.1 == best.1, "{case}");
                    assert_eq!(cost(Canonical::of_huffman(options, &plan), &weights, radix), found, "{case}");
                }
            }
        }
    }
}
