//! The canonical code, which `build` explains, and the reading of `--lengths`.

mod build;
mod exam;
mod scene;

use dashu_ratio::RBig;

pub(super) use self::build::{Canonical, Event, in_counting_order};
use crate::error::{Result, Warnings, bail, error};
use crate::input::blocks::BLOCK;
use crate::input::standard::{LENGTH, PROBS, RATE, SYMBOL_BITS, TABLE};
use crate::input::{Direction, Input, OptionRole, OptionSpec, read_counts};
use crate::kit::prefix_code::{self, OTHERS, Plan, kraft_sum, read_plan};
use crate::model::{Source, number};
use crate::trace::Cursor;

pub const CANONICAL: OptionSpec =
    OptionSpec::flag("canonical", "Keep only the lengths, and count the codewords up from zero");
pub const LENGTHS: OptionSpec = OptionSpec::text(
    "lengths",
    "LIST",
    "a=2,b=1,c=2",
    "Build the canonical code with these codeword lengths",
)
.in_role(OptionRole::SymbolTable);

const LONGEST: usize = 255;

/// Starts the code for `--lengths`, which is measured only if probabilities are given too.
pub fn start_from_lengths(input: &Input, warnings: &mut Warnings, radix: u8) -> Result<Box<dyn Cursor>> {
    [BLOCK, OTHERS, super::MAX_LENGTH]
        .iter()
        .try_for_each(|&other| input.settings.at_most_one(&[LENGTHS, other]))?;
    let (given, (plan, message)) = if input.settings.has(&PROBS) || input.settings.has(&TABLE) {
        (read_counts(input, &LENGTHS, &mut Warnings::new())?.source, read_plan(input, radix, warnings)?)
    } else {
        let given = read_counts(input, &LENGTHS, warnings)?;
        let idle: &[_] = match (input.direction, &given.message) {
            (Direction::Decode, _) => &[RATE],
            (_, Some(_)) => &[LENGTH, RATE],
            (_, None) => &[LENGTH, RATE, SYMBOL_BITS],
        };
        input.settings.warn_of_idle(idle, "without probabilities", warnings);
        let plan = Plan::unweighed(&given.source.alphabet, radix);
        (given.source, (plan, given.message))
    };
    let lengths = lengths_of_leaves(&given, &plan)
        .map_err(|error| error.within(LENGTHS.title()).blame(LENGTHS.name))?;
    prefix_code::start_with(input, Canonical::of_lengths(lengths, &plan), plan, message)
}

fn lengths_of_leaves(given: &Source, plan: &Plan) -> Result<Vec<usize>> {
    let leaves = &plan.leaves.alphabet;
    if let Some(stray) =
        given.alphabet.symbols().find(|&symbol| leaves.find(given.alphabet.name(symbol)).is_none())
    {
        bail!("{} has a length but no probability", given.alphabet.label(stray));
    }
    let length = |leaf| {
        let symbol = given.alphabet.find(leaves.name(leaf));
        let symbol = symbol.ok_or_else(|| error!("there is no length for {}", leaves.label(leaf)))?;
        usize::try_from(given.weight(symbol))
            .ok()
            .filter(|&length| length <= LONGEST)
            .ok_or_else(|| error!("the length of {} is above the limit of {LONGEST}", leaves.label(leaf)))
    };
    let lengths: Vec<usize> = leaves.symbols().map(length).collect::<Result<_>>()?;
    let sum = kraft_sum(&lengths, plan.radix);
    if sum > RBig::ONE {
        bail!("no prefix code has these lengths, since their Kraft sum is {}, which is above 1", number::brief(&sum); "Make some of them longer.");
    }
    Ok(lengths)
}
