//! A Markov source's entropy, which `measure` explains.

mod balance;
mod chain;
mod exam;
mod matrix;
mod measure;
mod narration;
mod panes;
mod read;
mod scene;
mod windows;

pub use self::windows::conditional_entropy;

use self::chain::Chain;
use self::measure::Markov;
use crate::error::{Result, Warnings, bail, error};
use crate::input::standard::{ALPHABET, BYTES, ENCODING, FILE, HEX, MESSAGE, MESSAGE_FORMS, READ};
use crate::input::{Choice, Input, OptionRole, OptionSpec, TextFile, choice, read_alphabet, read_source};
use crate::kit::{Algorithm, Flow, Items, Topic};
use crate::model::{Spelling, number};
use crate::trace::{Cursor, State};

const WEATHER: &str = "P(s|s)=0.9, P(r|s)=0.1, P(s|r)=0.4, P(r|r)=0.6";

const TRANSITIONS: OptionSpec =
    OptionSpec::text("probs", "CHAIN", WEATHER, "The transition probabilities, by name or as a matrix")
        .in_role(OptionRole::Given)
        .on_first_form("Transitions");
const TABLE: OptionSpec =
    OptionSpec::file_for(&TRANSITIONS, "table", "The same from a CSV or TSV file, as a spreadsheet saves it");
const CONTEXT: OptionSpec = OptionSpec::number(
    "context",
    0,
    windows::LONGEST_CONTEXT,
    Some(1),
    "The symbols in a state, where a message is counted",
)
.on_first_form("Context");

choice! {
    /// Which way a matrix is written
    pub enum Matrix as "matrix" {
        /// each row has the probabilities of going from one state, and sums to 1
        Rows = "rows",
        /// each column has the probabilities of going from one state, and sums to 1
        Columns = "columns",
    }
}

pub const ALGORITHM: Algorithm = Algorithm {
    command: "markov",
    title: "Markov source",
    topic: Topic::Context,
    about: "The entropy of a source that remembers its last symbols",
    why: include_str!("why.md"),
    inputs: &[MESSAGE, TRANSITIONS, FILE, TABLE, HEX, ALPHABET, READ, BYTES, ENCODING],
    options: &[CONTEXT, Matrix::OPTION],
    sample: &[(TRANSITIONS, WEATHER)],
    entrants: &[],
    invent: Some(|random, _| {
        // In twentieths, with sums that make the stationary distribution a short decimal.
        let [to_b, to_a] = random.until(
            |random| [random.between(1, 19), random.between(1, 19)],
            |&[to_b, to_a]| to_b != to_a && [4, 5, 8, 10, 16, 25].contains(&(to_b + to_a)),
        );
        let [stay_a, to_b, to_a, stay_b] =
            [20 - to_b, to_b, to_a, 20 - to_a].map(|share| number::exact(&number::ratio(share, 20u8)));
        let [a, b] = random.pick(&[['a', 'b'], ['s', 'r'], ['w', 'b'], ['x', 'y'], ['p', 'q']]);
        vec![(
            TRANSITIONS,
            format!("P({a}|{a})={stay_a}, P({b}|{a})={to_b}, P({a}|{b})={to_a}, P({b}|{b})={stay_b}"),
        )]
    }),
    flow: |_| Flow { takes: Some(Items::Symbols), gives: None },
    start,
};

fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let settings = input.settings;
    settings.at_most_one(&[&[TRANSITIONS, TABLE][..], &MESSAGE_FORMS].concat())?;
    if !settings.has(&TRANSITIONS) && !settings.has(&TABLE) {
        return start_counted(input, warnings);
    }
    let listed = read_alphabet(settings, Spelling::Characters)?;
    let mut read = |text: &str| read::chain(text, listed.as_ref(), settings.choice(), warnings);
    let typed = settings.parsed(&TRANSITIONS, &mut read)?;
    let chain = typed.or(TextFile::parsed(settings, &TABLE, read)?).expect("one of the two is given");
    if settings.given_number(&CONTEXT).is_some_and(|context| context != chain.context) {
        settings.warn_of_idle(
            &[CONTEXT],
            "beside transition probabilities, which name their states",
            warnings,
        );
    }
    State::start(Markov::of_chain(chain))
}

fn start_counted(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    if input.fed.is_none() && !MESSAGE_FORMS.iter().any(|form| input.settings.has(form)) {
        return Err(error!("there is nothing to work on"; "Give a message, a --file, or --probs such as '{WEATHER}'.")
            .blame(MESSAGE.name));
    }
    let given = read_source(input, warnings)?;
    let Some(message) = given.message else { bail!("there is no message to count") };
    let context = input.settings.number(&CONTEXT);
    if message.len() <= context {
        let (has, needs) = (number::counted(message.len(), "symbol"), context + 1);
        return Err(error!("the message has {has}, too few for one window of {needs}"; "Use a longer message or a smaller --context.")
            .blame(CONTEXT.name));
    }
    input.settings.warn_of_idle(&[Matrix::OPTION], "without a matrix", warnings);
    State::start(Markov::of_message(Chain::counted(&message, context), message, given.source.entropy()))
}
