//! LZ77 and LZSS: dictionary coders whose dictionary is the text just coded. `encode` and `decode` tell how
//! they work.

pub mod chains;
mod decode;
mod encode;
mod exam;
mod finder;
mod listing;
mod narration;
mod scene;
mod slips;
mod survey;
mod view;
mod window;

use self::decode::Decoder;
use self::encode::Encoder;
use self::survey::Survey;
pub use self::window::Match;
use crate::error::{Result, Warnings};
use crate::input::shape::{Field, Shape};
use crate::input::standard::{MESSAGE, TEXT_INPUTS};
use crate::input::{
    Choice, Clue, Direction, Input, Namer, OptionSpec, Settings, choice, coded, read_message,
};
use crate::kit::{Algorithm, Entrant, Flow, Items, Topic, invent};
use crate::model::{Message, Symbol};
use crate::trace::{Cursor, State};

pub const LZ77: Algorithm = Algorithm {
    command: "lz77",
    title: "LZ77",
    topic: Topic::Dictionaries,
    about: "Point back to the longest match in a sliding window",
    why: include_str!("why_lz77.md"),
    inputs: TEXT_INPUTS,
    options: &[
        WINDOW,
        LOOKAHEAD,
        HISTORY,
        Tie::OPTION,
        Offset::OPTION,
        NO_OVERLAP,
        End::OPTION,
        Candidates::OPTION,
    ],
    sample: &[(MESSAGE, "abracadabrarray")],
    entrants: &[Entrant::new("LZ77")],
    invent: Some(|random, _| invent::phrases(random, invent::has_overlap)),
    flow: |_| Flow::new(Items::Symbols, Items::Tokens),
    start: |input, warnings| start(Family::Triples(input.settings.choice()), input, warnings),
};

pub const LZSS: Algorithm = Algorithm {
    command: "lzss",
    title: "LZSS",
    about: "LZ77 with a flag bit, so that a pointer is used only where it pays",
    why: include_str!("why_lzss.md"),
    options: &[
        WINDOW,
        LOOKAHEAD,
        HISTORY,
        MIN_MATCH,
        Tie::OPTION,
        Offset::OPTION,
        NO_OVERLAP,
        Candidates::OPTION,
    ],
    entrants: &[Entrant::new("LZSS")],
    start: |input, warnings| {
        start(Family::Flagged { min_match: input.settings.number(&MIN_MATCH) }, input, warnings)
    },
    ..LZ77
};

const WINDOW: OptionSpec =
    OptionSpec::number("window", 1, 65_536, Some(2047), "The symbols in the search buffer")
        .stated()
        .setting_a_width();
const LOOKAHEAD: OptionSpec =
    OptionSpec::number("lookahead", 1, 65_535, Some(32), "The symbols in the look-ahead buffer")
        .found_from(Clue::LongestMatch)
        .setting_a_width()
        .stated()
        .on_first_form("Look-ahead");
const NO_OVERLAP: OptionSpec =
    OptionSpec::flag("no-overlap", "Do not let a match run on into the look-ahead");
const MIN_MATCH: OptionSpec =
    OptionSpec::number("min-match", 1, 65_535, Some(3), "The shortest match that is worth a pointer")
        .or_usually(&["1", "2", "3"])
        .stated();
const HISTORY: OptionSpec =
    OptionSpec::text("history", "TEXT", "abcab", "What the search buffer holds to begin with");

choice! {
    /// Which of several longest matches to take
    pub enum Tie as "tie" {
        /// the one farthest back
        Farthest = "farthest",
        /// the one nearest to the cursor
        Nearest = "nearest",
    }
}

choice! {
    /// How a match's place is written
    enum Offset as "offset" {
        /// how far back from the cursor it starts
        Distance = "distance",
        /// its place in the search buffer from 0, which is window − distance
        Window = "window",
        /// its place from the start of the text, from 0
        Absolute = "absolute",
    }
}

choice! {
    /// What to do with a match that reaches the end of the input
    enum End as "end" {
        /// shorten it, so that a symbol is left for the token
        Shorten = "shorten",
        /// keep it, and give the token no symbol
        Marker = "marker",
    }
}

choice! {
    /// Whether each candidate match gets a step of its own
    enum Candidates as "candidates" {
        /// in a message of up to 500 symbols
        Auto = "auto",
        /// always
        Each = "each",
        /// never; they are still listed with each token
        Listed = "listed",
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    /// LZ77: every token is a match, maybe empty, and the symbol after it.
    Triples(End),
    /// LZSS: a flag bit says whether a token is a symbol or a match.
    Flagged { min_match: usize },
}

#[derive(Clone, Copy)]
struct Options {
    family: Family,
    window: usize,
    lookahead: usize,
    tie: Tie,
    offset: Offset,
    may_overlap: bool,
    candidates: Candidates,
}

impl Options {
    fn read(settings: &Settings, family: Family) -> Self {
        Self {
            family,
            window: settings.number(&WINDOW),
            lookahead: settings.number(&LOOKAHEAD),
            tie: settings.choice(),
            offset: settings.choice(),
            may_overlap: !settings.has(&NO_OVERLAP),
            candidates: settings.choice(),
        }
    }
}

impl Family {
    fn shape(self) -> Shape {
        use Field::{Number, Symbol, SymbolOrEnd};
        match self {
            Self::Triples(_) => Shape::new(
                "token",
                "as an offset, a length and a symbol, like (4,2,d)",
                vec![vec![Number, Number, SymbolOrEnd]],
            ),
            Self::Flagged { .. } => {
                let example =
                    "as symbols and matches, like a b (4,3), or with their flags, like (0,a) (1,4,3)";
                Shape::new("token", example, vec![vec![Symbol], vec![Number, Number]]).with_flag()
            }
        }
    }
}

fn start(family: Family, input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let options = Options::read(input.settings, family);
    if input.direction == Direction::Encode {
        let message = read_message(input, warnings)?;
        let mut namer = Namer::extending(&message.alphabet);
        let history = read_history(input, &mut namer)?;
        return State::start(Encoder::new(
            options,
            &history,
            Message { alphabet: namer.finish()?, ..message },
        ));
    }
    let mut namer = Namer::new(input)?;
    let history = read_history(input, &mut namer)?;
    let transcript = coded::tokens(input, &[family.shape()], warnings, |tokens, warnings| {
        Survey::new(options, history.len(), namer).of_tokens(tokens, warnings)
    })?;
    State::start(Decoder::new(options, history, transcript))
}

fn read_history(input: &Input, namer: &mut Namer) -> Result<Vec<Symbol>> {
    Ok(input.settings.parsed(&HISTORY, |typed| namer.written(typed, input.spelling))?.unwrap_or_default())
}
