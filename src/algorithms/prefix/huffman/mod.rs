//! Huffman's code, which `build` explains. Every way of settling a tie gives an optimal code, but not
//! the same code. Hence the options.

mod build;
mod canonical;
mod exam;
mod limited;
mod lists;
#[cfg(test)]
mod optimality;
mod scene;
mod slips;

use self::build::Huffman;
use self::canonical::{CANONICAL, Canonical, LENGTHS};
use self::limited::{Limited, MAX_LENGTH};
use crate::error::{Result, Warnings};
use crate::input::blocks::{BLOCK, BlockProbs};
use crate::input::standard::{BLOCK_CODE_INPUTS, MESSAGE};
use crate::input::{Choice, Input, OptionSpec, choice};
use crate::kit::prefix_code::{self, Method, OTHERS};
use crate::kit::{Algorithm, Entrant, Flow, Topic, invent};
use crate::trace::Cursor;

pub const ALGORITHM: Algorithm = Algorithm {
    command: "huffman",
    title: "Huffman",
    topic: Topic::SymbolCodes,
    about: "Merge the two lightest trees until one is left",
    why: include_str!("why.md"),
    inputs: BLOCK_CODE_INPUTS,
    options: &[
        Merged::OPTION,
        Zero::OPTION,
        RADIX,
        BLOCK,
        BlockProbs::OPTION,
        OTHERS,
        CANONICAL,
        LENGTHS,
        MAX_LENGTH,
        Method::OPTION,
    ],
    sample: &[(MESSAGE, "abracadabra")],
    entrants: &[Entrant::new("Huffman").without_table()],
    invent: Some(|random, _| invent::source(random)),
    flow: |_| Flow::SYMBOLS_TO_BITS,
    start,
};

choice! {
    /// Where a merged tree goes among trees of equal weight
    enum Merged as "merged" {
        /// over its equals, which gives the least variance
        Above = "above",
        /// under its equals, so that it merges again first
        Below = "below",
    }
}

choice! {
    /// Which branch gets the digit 0
    enum Zero as "zero" {
        /// the upper entry of the list
        Heavier = "heavier",
        /// the lower entry of the list
        Lighter = "lighter",
        /// the branch that holds the earliest listed symbol
        First = "first",
    }
}

const RADIX: OptionSpec = OptionSpec::number(
    "radix",
    2,
    36,
    Some(2),
    "Merge this many at a time, for a code with this many digits",
)
.on_first_form("Radix");

#[derive(Clone, Copy, Debug)]
struct Options {
    merged: Merged,
    zero: Zero,
}

fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let options = Options { merged: input.settings.choice(), zero: input.settings.choice() };
    let radix = input.settings.number(&RADIX) as u8;
    if input.settings.has(&LENGTHS) {
        canonical::start_from_lengths(input, warnings, radix)
    } else if let Some(max_length) = input.settings.given_number(&MAX_LENGTH) {
        input.settings.warn_of_idle(
            &[Merged::OPTION, Zero::OPTION],
            "under --max-length, whose code is canonical",
            warnings,
        );
        prefix_code::start(input, warnings, radix, |plan| Limited::new(max_length, plan))
    } else if input.settings.has(&CANONICAL) {
        prefix_code::start(input, warnings, radix, |plan| Ok(Canonical::of_huffman(options, plan)))
    } else {
        prefix_code::start(input, warnings, radix, |plan| Ok(Huffman::new(options, plan)))
    }
}
