//! Fax coding of black and white pages: by runs (ITU-T T.4), or against the line above (T.6).
//! `encode` and `decode` tell how it works.

mod answers;
mod decode;
mod encode;
mod exam;
mod listing;
mod narration;
mod notation;
mod page;
mod panes;
mod read;
mod scene;
mod sheet;
mod table;
mod words;

use self::decode::Decoder;
use self::encode::Encoder;
use crate::error::{Result, Warnings, error};
use crate::input::standard::{DECODE, DECODE_FILE, ENCODING, FILE, MESSAGE};
use crate::input::{Choice, Input, OptionRole, OptionSpec, choice, coded};
use crate::kit::{Algorithm, Flow, Items, Topic};
use crate::trace::{Cursor, State};

pub const ALGORITHM: Algorithm = Algorithm {
    command: "fax",
    title: "Fax coding",
    topic: Topic::Images,
    about: "Black and white lines, by runs or against the line above",
    why: include_str!("why.md"),
    inputs: &[LINES, FILE, DECODE, DECODE_FILE, WIDTH, ENCODING],
    options: &[Mode::OPTION.stated(), EOL],
    sample: &[(LINES, "WWBBBWWWBBWW; WWWBBBWWWWWW"), (Mode::OPTION, "mr")],
    entrants: &[],
    invent: Some(exam::invent),
    flow: |_| Flow { takes: None, gives: Some(Items::Bits) },
    start,
};

const LINES: OptionSpec = OptionSpec::text(
    MESSAGE.name,
    "LINES",
    "WWBBB; W1 B4",
    "The lines to encode, with ; between them: W and B, 0 and 1, or runs such as W9 B19",
)
.positional()
.in_role(OptionRole::Message)
.on_first_form("Lines");
const WIDTH: OptionSpec =
    OptionSpec::number("width", 1, page::WIDEST, None, "The pixels in a line, which a decoder must be told")
        .in_role(OptionRole::Extent)
        .on_first_form("Width");
const EOL: OptionSpec = OptionSpec::flag(
    "eol",
    "Send end-of-line codewords: one before each line in mh, and two after the page in mr",
);

choice! {
    /// How a line is coded
    enum Mode as "mode" {
        /// by its runs, in Modified Huffman as in Group 3
        Mh = "mh",
        /// against the line above, as in Group 4
        Mr = "mr",
    }
}

#[derive(Clone, Copy)]
struct Options {
    mode: Mode,
    has_eol: bool,
}

fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let settings = input.settings;
    let options = Options { mode: settings.choice(), has_eol: settings.has(&EOL) };
    let width = settings.given_number(&WIDTH);
    let Some(bits) = coded::bits(input, 2)? else {
        return State::start(Encoder::new(options, read::page(settings, width, warnings)?));
    };
    settings.warn_of_idle(&[LINES, FILE], "in decoding", warnings);
    let width = width.ok_or_else(|| {
        error!("the bits do not say how long a line is"; "Give --width, which is 1728 on a standard fax page.")
            .blame(WIDTH.name)
    })?;
    State::start(Decoder::new(options, width, bits)?)
}
