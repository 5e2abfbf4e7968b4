//! Arithmetic coding with probabilities that are learnt as the message goes by. `rule` tells how.

mod rule;
mod scene;

use self::rule::Smoothed;
use super::learning::{self, Learner, Past};
use crate::error::{Result, Warnings, bail};
use crate::input::standard::{ALPHABET, MESSAGE};
use crate::input::{Choice, Input, OptionSpec, parse_written};
use crate::kit::interval::{Binary, EOF, Flush, Mode, REGISTER, Tag};
use crate::kit::{Algorithm, Entrant, Flow, Topic};
use crate::model::{Symbol, number, visible};
use crate::trace::Cursor;

pub const ALGORITHM: Algorithm = Algorithm {
    command: "adaptive-arithmetic",
    title: "Adaptive arithmetic",
    topic: Topic::Context,
    about: "Arithmetic coding with counts that are learnt on the way",
    why: include_str!("why.md"),
    inputs: learning::INPUTS,
    options: &[
        Mode::OPTION.stated(),
        CONTEXT,
        PRIOR,
        EOF,
        Tag::OPTION,
        Binary::OPTION,
        REGISTER,
        Flush::OPTION,
    ],
    sample: &[(MESSAGE, "aabab"), (ALPHABET, "abc")],
    entrants: &[Entrant::new("Adaptive arithmetic").with(&[(Mode::OPTION, "integer")]).without_alphabet()],
    invent: Some(|random, given| {
        let alphabet = (!given.has(&EOF)).then(|| (ALPHABET, "abc".into()));
        let length = random.between(5, 6);
        let message = random.varied_word(3, length);
        [(MESSAGE, message)].into_iter().chain(alphabet).collect()
    }),
    flow: |_| Flow::SYMBOLS_TO_BITS,
    start,
};

const CONTEXT: OptionSpec =
    learning::context_option(0, "The number of earlier symbols that make up a context");
const PRIOR: OptionSpec = OptionSpec::text(
    "prior",
    "COUNT",
    "1/2",
    "The count that every symbol starts with, which is 1 unless given",
)
.or_usually(&["1", "1/2"]);
const MOST_IN_PRIOR: u64 = 1_000_000;

fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let (alphabet, message) = learning::read_message(input, warnings)?;
    let (prior, step) = input.settings.parsed(&PRIOR, parse_prior)?.unwrap_or((1, 1));
    let (rule, context) =
        (Smoothed { symbols: alphabet.len(), prior, step }, input.settings.number(&CONTEXT));
    let model = Learner::new(rule, alphabet, context, Past::Filled(vec![Symbol(0); context]))?;
    learning::start(input, model, message, prior * rule.symbols as u64, step)
}

/// Its numerator and its denominator.
fn parse_prior(typed: &str) -> Result<(u64, u64)> {
    let (prior, _) = parse_written(typed, 256)?;
    let small = |term| u64::try_from(term).ok().filter(|term| (1..=MOST_IN_PRIOR).contains(term));
    match small(number::numerator(&prior)).zip(small(prior.denominator().clone())) {
        Some(terms) => Ok(terms),
        None if prior.is_zero() => {
            bail!("a symbol with a count of 0 could not be coded"; "Give a count above 0, such as 1 or 1/2.")
        }
        None => {
            bail!("{} as a fraction has a term above the limit of 1,000,000", visible::quoted(typed); "Give a simpler count, such as 1 or 1/2.")
        }
    }
}
