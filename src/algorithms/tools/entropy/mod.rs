//! A source's entropy, which `sum` explains.

mod exam;
mod scene;
mod sum;

use self::sum::Entropy;
use crate::error::{Result, Warnings};
use crate::input::blocks::{BLOCK, BLOCK_COUNTS, BlockProbs, read_blocks};
use crate::input::standard::{
    ALPHABET, BYTES, ENCODING, FILE, HEX, LENGTH, MESSAGE, Order, PROBS, RATE, READ, SYMBOL_BITS, TABLE,
};
use crate::input::{Choice, Input, SourceInput, read_extent, read_source};
use crate::kit::{Algorithm, Flow, Items, Topic};
use crate::trace::{Cursor, State};

pub const ALGORITHM: Algorithm = Algorithm {
    command: "entropy",
    title: "Entropy",
    topic: Topic::SymbolCodes,
    about: "The fewest bits a symbol can take on average",
    why: include_str!("why.md"),
    inputs: &[
        MESSAGE,
        PROBS,
        FILE,
        TABLE,
        HEX,
        BLOCK_COUNTS,
        LENGTH,
        RATE,
        ALPHABET,
        Order::OPTION,
        READ,
        SYMBOL_BITS,
        BYTES,
        ENCODING,
    ],
    options: &[BLOCK, BlockProbs::OPTION],
    sample: &[(MESSAGE, "abracadabra")],
    entrants: &[],
    invent: Some(|random, _| vec![(MESSAGE, random.varied_word(4, 10))]),
    flow: |_| Flow { takes: Some(Items::Symbols), gives: None },
    start,
};

fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let SourceInput { source, message, counted } = read_source(input, warnings)?;
    let extent = read_extent(input, &source, message.is_some(), warnings)?;
    let blocks = read_blocks(input, &source, message.as_ref(), warnings)?;
    State::start(Entropy::new(source, blocks, counted, message, extent))
}
