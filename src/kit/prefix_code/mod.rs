//! What all symbol codes share. `build` makes a prefix code for a source, and then `encode` or `decode`
//! uses it on a message. This file reads their input.

mod build;
mod code;
mod codebook;
mod decode;
mod encode;
mod exam;
mod listing;
mod make_and_use;
mod narration;
mod panes;
mod plan;
mod scene;
mod slips;

use std::sync::Arc;

pub use build::Builder;
pub use codebook::{Codebook, kraft_sum};
use dashu_ratio::RBig;
pub use encode::Encoder;
pub use exam::ExamineBuilder;
pub use make_and_use::{Coder, ExamineCoder, ExplainCoder, MakeAndUse, Makes, Step};
pub use narration::clash;
pub use plan::Plan;
pub use scene::TABLE_ENTRY_BITS;
pub use scene::{ExplainBuilder, Highlight};

use self::build::Construction;
use self::code::Code;
use self::decode::Decoder;
use crate::error::{Result, Warnings, bail};
use crate::input::blocks::read_blocks;
use crate::input::standard::LENGTH;
use crate::input::{
    Input, OptionSpec, SourceInput, choice, coded, parse_number, read_alphabet, read_extent, read_source,
};
use crate::kit::totalling;
use crate::kit::transcript::{BitDecoding, BitEncoding, Decoded};
use crate::model::{Message, number};
use crate::trace::{Cursor, State};

pub const OTHERS: OptionSpec = OptionSpec::text(
    "others",
    "P",
    "0.1",
    "Symbols with p ≤ P share one leaf, and are told apart by an index",
);

choice! {
    /// How the decoder finds each codeword
    pub enum Method as "decoder" {
        /// walk the tree, one bit at a time
        Tree = "tree",
        /// peek at the longest codeword's width and look that up
        Table = "table",
    }
}

#[derive(Clone, Copy)]
pub struct DecoderOptions {
    method: Method,
    /// The symbols to decode, if the input's end is not to decide.
    length: Option<usize>,
}

/// Starts a symbol code whose builder is made by `builder`.
pub fn start<B: ExamineBuilder>(
    input: &Input,
    warnings: &mut Warnings,
    radix: u8,
    builder: impl FnOnce(&Plan) -> Result<B>,
) -> Result<Box<dyn Cursor>> {
    let (plan, message) = read_plan(input, radix, warnings)?;
    start_with(input, builder(&plan)?, plan, message)
}

/// Likewise, for a plan that has been read already. Without a message or a coded form, the code is only built.
pub fn start_with<B: ExamineBuilder>(
    input: &Input,
    builder: B,
    mut plan: Plan,
    message: Option<Message>,
) -> Result<Box<dyn Cursor>> {
    if plan.block == 1 && plan.is_weighed {
        plan.counts = totalling::counts(&plan.source, plan.counted, message.as_ref(), &plan.extent);
    }
    let (alphabet, radix) = (Arc::clone(&plan.source.alphabet), plan.radix);
    let construction = Construction::new(plan, builder);
    if let Some(bits) = coded::bits(input, radix)? {
        let options =
            DecoderOptions { method: input.settings.choice(), length: input.settings.given_number(&LENGTH) };
        let decoder = Decoder::new(options, BitDecoding::new(Decoded::new(alphabet), bits));
        return State::start(MakeAndUse::new(construction, decoder));
    }
    let Some(message) = message else { return State::start(construction) };
    State::start(MakeAndUse::new(construction, Encoder { transcript: BitEncoding::new(message, radix) }))
}

pub fn read_plan(input: &Input, radix: u8, warnings: &mut Warnings) -> Result<(Plan, Option<Message>)> {
    let SourceInput { source, message, counted } = read_source(input, warnings)?;
    let blocks = read_blocks(input, &source, message.as_ref(), warnings)?;
    let mut plan = Plan::new(source, counted, blocks, radix);
    plan.extent = read_extent(input, &plan.source, message.is_some(), warnings)?;
    if let Some(threshold) = input.settings.parsed(&OTHERS, parse_threshold)? {
        // Symbols that never occur still have their place in an alphabet that the user gave.
        let given =
            read_alphabet(input.settings, plan.source.alphabet.spelling())?.filter(|_| plan.block == 1);
        plan.group_others(&threshold, given)?;
        if plan.others.is_none() {
            let threshold = number::brief(&threshold);
            warnings.push(format!("No symbol has p ≤ {threshold}, so --others changes nothing."));
        }
    }
    Ok((plan, message))
}

fn parse_threshold(typed: &str) -> Result<RBig> {
    let threshold = parse_number(typed)?;
    if threshold > RBig::ONE {
        bail!("{} is above 1, so it is no probability", number::brief(&threshold); "Write it like 0.05 or 5%.");
    }
    Ok(threshold)
}
