//! Shannon's code and the Shannon–Fano–Elias code, which `build` explains.

mod build;
mod exam;
mod scene;

use self::build::{Expander, Point};
use crate::input::Choice;
use crate::input::blocks::{BLOCK, BlockProbs};
use crate::input::standard::{BLOCK_CODE_INPUTS, PROBS};
use crate::kit::prefix_code::{self, Method};
use crate::kit::{Algorithm, Entrant, Flow, Topic, invent};

pub const SHANNON: Algorithm = Algorithm {
    command: "shannon",
    title: "Shannon's code",
    topic: Topic::FurtherCodes,
    about: "The first bits of the sum of the probabilities above",
    why: include_str!("why_shannon.md"),
    inputs: BLOCK_CODE_INPUTS,
    options: &[BLOCK, BlockProbs::OPTION, Method::OPTION],
    sample: &[(PROBS, "a=0.4,b=0.3,c=0.2,d=0.1")],
    entrants: &[Entrant::new("Shannon").without_table()],
    invent: Some(|random, _| invent::source(random)),
    flow: |_| Flow::SYMBOLS_TO_BITS,
    start: |input, warnings| prefix_code::start(input, warnings, 2, |plan| Expander::new(Point::Start, plan)),
};

pub const ELIAS: Algorithm = Algorithm {
    command: "shannon-fano-elias",
    title: "Shannon–Fano–Elias",
    about: "The first bits of the midpoint of a symbol's interval",
    why: include_str!("why_shannon_fano_elias.md"),
    sample: &[(PROBS, "a=0.25,b=0.5,c=0.125,d=0.125")],
    entrants: &[Entrant::new("Shannon–Fano–Elias").without_table()],
    start: |input, warnings| {
        prefix_code::start(input, warnings, 2, |plan| Expander::new(Point::Midpoint, plan))
    },
    ..SHANNON
};
