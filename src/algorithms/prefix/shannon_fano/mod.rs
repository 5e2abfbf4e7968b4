//! The Shannon–Fano code, which `build` explains.

mod build;
mod exam;
mod scene;

use self::build::ShannonFano;
use crate::input::blocks::{BLOCK, BlockProbs};
use crate::input::standard::{BLOCK_CODE_INPUTS, MESSAGE};
use crate::input::{Choice, choice};
use crate::kit::prefix_code::{self, Method};
use crate::kit::{Algorithm, Entrant, Flow, Topic, invent};

pub const ALGORITHM: Algorithm = Algorithm {
    command: "shannon-fano",
    title: "Shannon–Fano",
    topic: Topic::SymbolCodes,
    about: "Cut the sorted list into even halves, again and again",
    why: include_str!("why.md"),
    inputs: BLOCK_CODE_INPUTS,
    options: &[Tie::OPTION, BLOCK, BlockProbs::OPTION, Method::OPTION],
    sample: &[(MESSAGE, "abracadabra")],
    entrants: &[Entrant::new("Shannon–Fano").without_table()],
    invent: Some(|random, _| invent::source(random)),
    flow: |_| Flow::SYMBOLS_TO_BITS,
    start: |input, warnings| {
        prefix_code::start(input, warnings, 2, |plan| Ok(ShannonFano::new(input.settings.choice(), plan)))
    },
};

choice! {
    /// Which of two equally good cuts to take
    enum Tie as "tie" {
        /// the earlier, with fewer symbols above it
        First = "first",
        /// the later, with more symbols above it
        Last = "last",
    }
}
