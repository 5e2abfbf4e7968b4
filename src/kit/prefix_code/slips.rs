//! The slips that are made with any prefix code.

use super::{Construction, ExamineBuilder};
use crate::kit::slips;
use crate::model::{Digits, Measures, Symbol, number};
use crate::scene::Key;
use crate::trace::{Answer, Judgement, Slip};

impl<B: ExamineBuilder> Construction<B> {
    pub(super) fn slips_in(&self, answer: &Answer) -> Vec<Slip> {
        let plan = &*self.plan;
        let own_slips = if plan.others.is_none() { self.builder.slipped_lengths(plan) } else { Vec::new() };
        let made = |gives_answer: &dyn Fn(&[usize]) -> bool| {
            let mut made = Vec::from_iter(
                own_slips.iter().filter_map(|(slip, lengths)| slip.when(gives_answer(lengths))),
            );
            made.dedup();
            made
        };
        match *answer {
            Answer::Codewords(codewords) if Digits::clash(codewords).is_some() => {
                let reversed: Vec<Digits> =
                    codewords.iter().map(|codeword| codeword.iter().rev().copied().collect()).collect();
                Vec::from_iter(
                    Slip::ReversedCodewords.when(matches!(self.judge_code(&reversed), Judgement::Valid(_))),
                )
            }
            Answer::Codewords(codewords) => {
                // Symbols of equal weight may trade their lengths.
                let by_weight = |lengths: &[usize]| {
                    let mut pairs = Vec::from_iter(
                        plan.leaves
                            .alphabet
                            .symbols()
                            .map(|leaf| plan.leaves.weight(leaf))
                            .zip(lengths.to_vec()),
                    );
                    pairs.sort();
                    pairs
                };
                let theirs = by_weight(&Vec::from_iter(codewords.iter().map(|codeword| codeword.len())));
                made(&|lengths| by_weight(lengths) == theirs)
            }
            Answer::Total(Key::AverageLength, is) => {
                let (Some(code), Some(measures)) = (&self.code, self.measures()) else { return Vec::new() };
                let average = |lengths: &[usize]| {
                    Measures::new(&plan.leaves, plan.block, plan.radix, |leaf| lengths[leaf.index()])
                        .average_length
                };
                let sum: usize =
                    (0..plan.blocks.len()).map(|block| code.codebook.codeword(Symbol::at(block)).len()).sum();
                let unweighted =
                    Slip::Unweighted.when(is(sum as f64 / (plan.blocks.len() * plan.block) as f64));
                let per_block =
                    Slip::PerBlock.when(plan.block > 1 && is(number::to_f64(&measures.block_length)));
                made(&|lengths| is(number::to_f64(&average(lengths))))
                    .into_iter()
                    .chain(unweighted)
                    .chain(per_block)
                    .collect()
            }
            Answer::Total(Key::Entropy, is) => slips::in_entropy(&plan.source, &plan.blocks, plan.block, is),
            _ => Vec::new(),
        }
    }
}
