//! Run-length coding: a run of equal symbols is sent once, with a count. `encode` and `decode` tell how
//! it works, and `delta` and `packbits` are variants with machines of their own.

mod decode;
mod delta;
pub mod encode;
pub mod exam;
mod listing;
pub mod narration;
mod notation;
mod packbits;
mod scene;
pub mod scheme;
mod stage;

use self::decode::Decoder;
use self::encode::Encoder;
use self::packbits::RunOfTwo;
use self::scheme::{CountBits, Scheme};
use crate::error::{Result, Warnings, error};
use crate::input::standard::{MESSAGE, SYMBOL_BITS, TEXT_INPUTS};
use crate::input::{Choice, Direction, Input, Namer, OptionSpec, Settings, choice, coded, read_message};
use crate::kit::invent::{Invention, Random};
use crate::kit::transcript::TokenDecoding;
use crate::kit::{Algorithm, Entrant, Flow, Items, Topic, invent};
use crate::model::{Alphabet, Message, Spelling};
use crate::trace::{Cursor, State};

pub const ALGORITHM: Algorithm = Algorithm {
    command: "rle",
    title: "Run-length coding",
    topic: Topic::Runs,
    about: "A run of equal symbols as one symbol and a count",
    why: include_str!("why.md"),
    inputs: TEXT_INPUTS,
    options: &[Variant::OPTION.stated(), COUNT_FIRST, ESCAPE, MIN_RUN, COUNT_BITS, RunOfTwo::OPTION],
    sample: &[(MESSAGE, "aaaaabccccdd")],
    entrants: &[
        Entrant::new("RLE, pairs"),
        Entrant::new("RLE, escape").with(&[(Variant::OPTION, "escape")]),
        Entrant::new("RLE, doubled").with(&[(Variant::OPTION, "doubled")]),
        Entrant::new("RLE, PackBits").with(&[(Variant::OPTION, "packbits")]),
        Entrant::new("RLE, delta").with(&[(Variant::OPTION, "delta")]),
    ],
    invent: Some(invent),
    flow: |settings| match settings.choice() {
        Variant::Delta => Flow::new(Items::Integers, Items::Integers),
        Variant::PackBits => Flow::SYMBOLS_TO_BITS,
        _ => Flow::new(Items::Symbols, Items::Tokens),
    },
    start,
};

choice! {
    /// How a run is written
    enum Variant as "variant" {
        /// a symbol and a count for every run
        Pairs = "pairs",
        /// a single symbol alone; a run as the symbol twice and its length minus 1
        Doubled = "doubled",
        /// a long run as the escape symbol, a count and the symbol
        Escape = "escape",
        /// for integers: the differences other than 1, each with the number of 1s before it
        Delta = "delta",
        /// as in TIFF: a header byte, then bytes to copy or one byte to repeat
        PackBits = "packbits",
    }
}

const COUNT_FIRST: OptionSpec = OptionSpec::flag("count-first", "In pairs, put the count before the symbol");
const ESCAPE: OptionSpec = OptionSpec::text(
    "escape",
    "SYMBOL",
    "*",
    "The symbol that announces a run in the escape variant; @ unless given",
)
.or_usually(&["@", "*", "!", "#"])
.on_first_form("Escape");
const MIN_RUN: OptionSpec = OptionSpec::number(
    "min-run",
    1,
    255,
    Some(3),
    "The shortest run that gets a count in the escape variant",
)
.or_usually(&["2", "3", "4"]);

const COUNT_BITS: OptionSpec =
    OptionSpec::number("count-bits", 2, 16, Some(8), "The bits in a count, which set the longest run");

fn invent(random: &mut Random, given: &Settings) -> Invention {
    if given.choice::<Variant>() == Variant::Delta {
        return invent::mostly_consecutive(random);
    }
    let variants: &[&str] = match (given.has(&COUNT_FIRST), given.has(&ESCAPE) || given.has(&MIN_RUN)) {
        _ if given.has(&RunOfTwo::OPTION) => &["packbits"],
        (true, _) => &["pairs"],
        (_, true) => &["escape"],
        _ => &["pairs", "doubled", "escape"],
    };
    [invent::runs(random, 5), vec![(Variant::OPTION, random.pick(variants).into())]].concat()
}

fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let (variant, count_bits) = (input.settings.choice(), CountBits(input.settings.number(&COUNT_BITS)));
    if matches!(variant, Variant::Delta | Variant::PackBits) {
        input.settings.warn_of_idle(&[COUNT_BITS], "in this variant", warnings);
    }
    if variant != Variant::PackBits {
        input.settings.warn_of_idle(&[RunOfTwo::OPTION], "in this variant", warnings);
    }
    match (variant, input.direction) {
        (Variant::Delta, _) => delta::start(input, warnings),
        (Variant::PackBits, _) => packbits::start(input, warnings),
        (_, Direction::Encode) => {
            let message = read_message(input, warnings)?;
            let mut namer = Namer::extending(&message.alphabet);
            let scheme = read_scheme(input.settings, &mut namer)?;
            State::start(Encoder::new(scheme, count_bits, Message { alphabet: namer.finish()?, ..message }))
        }
        (_, Direction::Decode) => {
            let mut namer = Namer::new(input)?;
            start_decoder(read_scheme(input.settings, &mut namer)?, count_bits, input, namer)
        }
    }
}

/// The escape symbol joins the alphabet that `namer` is building.
fn read_scheme(settings: &Settings, namer: &mut Namer) -> Result<Scheme> {
    match settings.choice() {
        Variant::Doubled => return Ok(Scheme::Doubled),
        Variant::Escape => {}
        _ => return Ok(Scheme::Pairs { count_first: settings.has(&COUNT_FIRST) }),
    }
    let typed = settings.text(&ESCAPE).unwrap_or("@");
    let (mut name, mut byte) = (typed.to_owned(), Alphabet::named_byte(typed));
    // Among numbers, a sign such as @ stands for the value of its byte.
    if namer.spelling() == Spelling::Numbers {
        byte = typed.parse().ok().or(byte);
        name = byte.map_or(name, |value| value.to_string());
    }
    let escape = namer.symbol(&name).map_err(|error| error.within(ESCAPE.title()).blame(ESCAPE.name))?;
    let (min_run, count_bits) = (settings.number(&MIN_RUN), CountBits(settings.number(&COUNT_BITS)));
    if min_run > count_bits.largest() {
        let error = error!("--min-run {min_run} is more than the {} that a count can hold", count_bits.largest(); "Give more --count-bits.");
        return Err(error.blame(MIN_RUN.name));
    }
    // Only a count as wide as a symbol can be taken for the escape.
    let byte = byte.filter(|_| count_bits.0 == settings.given_number(&SYMBOL_BITS).unwrap_or(8));
    Ok(Scheme::Escape { escape, byte, min_run })
}

pub fn start_decoder(
    scheme: Scheme,
    count_bits: CountBits,
    input: &Input,
    namer: Namer,
) -> Result<Box<dyn Cursor>> {
    let shape = notation::shape(scheme, count_bits, &*namer.clone().finish()?);
    let (packets, alphabet) = coded::tokens(input, &[shape], &mut Warnings::new(), |tokens, _| {
        notation::from_tokens(tokens, scheme, count_bits, namer)
    })?;
    let symbols = packets.iter().map(|packet| usize::from(packet.length)).sum();
    State::start(Decoder::new(scheme, count_bits, TokenDecoding::new(alphabet, packets, symbols)?))
}
