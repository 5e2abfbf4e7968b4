//! Prediction: each pixel is sent as its difference from a guess. `encode` and `decode` tell how.

mod decode;
mod encode;
mod exam;
mod histograms;
mod listing;
mod narration;
mod panes;
mod rule;
mod scene;
mod tally;

use self::decode::Decoder;
use self::encode::Encoder;
use self::rule::{Edge, Predictor, Residuals, Rule};
use crate::error::{Result, Warnings, bail, error};
use crate::input::grid::{parse_grid, parse_signed_rows, read_grid};
use crate::input::standard::{DECODE, DECODE_FILE, ENCODING, FILE, GRID, SYMBOL_BITS};
use crate::input::{Choice, Direction, Input, OptionRole, OptionSpec, Settings, coded};
use crate::kit::invent::{Invention, Random};
use crate::kit::{Algorithm, Flow, Items, Topic};
use crate::model::{Grid, limits, number};
use crate::trace::{Cursor, State};

pub const ALGORITHM: Algorithm = Algorithm {
    command: "predict",
    title: "Prediction",
    topic: Topic::Images,
    about: "Each pixel minus a guess from its neighbours",
    why: include_str!("why.md"),
    inputs: &[GRID, FILE, DECODE, DECODE_FILE, WIDTH, DEPTH, ENCODING],
    options: &[PREDICTOR, Edge::OPTION.stated(), Residuals::OPTION],
    sample: &[(GRID, "10 12 14 16; 11 13 15 17; 12 14 16 18"), (PREDICTOR, "plane")],
    entrants: &[],
    invent: Some(invent),
    flow: |_| Flow::new(Items::Integers, Items::Integers),
    start,
};

const PREDICTOR: OptionSpec = Predictor::OPTION
    .also_taking(&[("1", "left"), ("2", "up"), ("3", "corner"), ("4", "plane"), ("7", "average")])
    .stated()
    .on_first_form("Predictor");
const WIDTH: OptionSpec = OptionSpec::number(
    "width",
    1,
    limits::BYTES,
    None,
    "The pixels in a row, for numbers that come as one list",
)
.in_role(OptionRole::Extent);
const DEPTH: OptionSpec = OptionSpec::number(
    SYMBOL_BITS.name,
    1,
    16,
    None,
    "The bits in a pixel; 8 unless given, or 16 for values above 255",
);

/// A gentle slope with a little noise.
fn invent(random: &mut Random, given: &Settings) -> Invention {
    let (corner, across, down) = (random.between(10, 40), random.between(1, 4), random.between(1, 5));
    let pixel = |place: usize| (corner + place % 3 * across + place / 3 * down + random.between(0, 3)) as u16;
    let grid = Grid::new(3, (0..9).map(pixel).collect(), None);
    let predictor = random.pick(&["left", "up", "plane", "average", "median"]);
    let predictor = (!given.has(&PREDICTOR)).then(|| (PREDICTOR, predictor.into()));
    [(GRID, grid.to_string())].into_iter().chain(predictor).collect()
}

fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let settings = input.settings;
    let stated_depth = settings.given_number(&DEPTH);
    let rule = |depth| Rule {
        predictor: settings.choice(),
        edge: settings.choice(),
        residuals: settings.choice(),
        depth,
    };
    if input.direction == Direction::Decode {
        let (width, tokens) = match input.fed_integers()? {
            Some(tokens) => (tokens.len(), tokens),
            None => coded::require(input, parse_signed_rows)?,
        };
        let (width, rule) = (row_length(settings, width, tokens.len())?, rule(stated_depth.unwrap_or(8)));
        // Where the depth plays no part in the sums, the residuals themselves can show that it is 16.
        let is_open =
            stated_depth.is_none() && rule.edge != Edge::Jpeg && rule.residuals != Residuals::Wrapped;
        let highest = if is_open { u16::MAX } else { rule.highest() };
        return State::start(Decoder::new(rule, width, tokens, highest));
    }
    let mut grid = match input.fed_integers()? {
        Some(values) => Grid::new(values.len(), values, None),
        None => read_grid(settings, warnings, parse_grid)?,
    };
    grid.width = row_length(settings, grid.width, grid.values.len())?;
    let is_deep =
        grid.values.iter().chain(grid.shades.iter().map(|shades| &shades.white)).any(|&value| value > 255);
    let rule = rule(stated_depth.unwrap_or(if is_deep { 16 } else { 8 }));
    if let Some(place) = grid.values.iter().position(|&value| value > rule.highest()) {
        let (pixel, value) = (rule::place_name(place, grid.width), grid.values[place]);
        let error = error!("{pixel} is {value}, which does not fit in --symbol-bits {}", rule.depth; "Give more bits, or leave it out.");
        return Err(error.blame(DEPTH.name));
    }
    State::start(Encoder::new(rule, grid))
}

/// `--width` cuts one long row into several.
fn row_length(settings: &Settings, written: usize, count: usize) -> Result<usize> {
    let Some(width) = settings.given_number(&WIDTH) else { return Ok(written) };
    let fit = || {
        if written != width && written != count {
            bail!("--width is {width}, but the rows have {}", number::counted(written, "number"); "Leave it out.");
        }
        if !count.is_multiple_of(width) {
            bail!("row {} has {}, but --width is {width}", count / width + 1, number::counted(count % width, "number");
                "Check --width, and that no number is missing.");
        }
        Ok(width)
    };
    fit().map_err(|error| error.blame(WIDTH.name))
}
