//! Every coder that fits one input, side by side.

mod scene;

use std::sync::Arc;

use self::scene::{Size, Sizes};
use crate::algorithms::context::markov::conditional_entropy;
use crate::error::{Result, Warnings};
use crate::input::standard::{
    ALPHABET, BYTES, ENCODING, FILE, HEX, MESSAGE, PROBS, READ, SYMBOL_BITS, TABLE,
};
use crate::input::{Input, OptionSpec, RawMessage, SideInformation, parse_integers, read_source};
use crate::kit::series::{Rates, Rivals, Runner, Series};
use crate::kit::{Algorithm, Entrant, Flow, Items, Start, Topic};
use crate::model::{Message, Spelling};
use crate::scene::{Fact, Key};
use crate::trace::{Cursor, Link, State};

const INPUTS: &[OptionSpec] =
    &[MESSAGE, FILE, HEX, PROBS, TABLE, ALPHABET, READ, SYMBOL_BITS, BYTES, ENCODING];

/// The catalogue supplies `start`, since only it knows the coders to compare.
pub const fn algorithm(start: Start) -> Algorithm {
    Algorithm {
        command: "compare",
        title: "Compare",
        topic: Topic::Tools,
        about: "Every coder that fits, on one input, beside the entropy bound",
        why: include_str!("why.md"),
        inputs: INPUTS,
        options: &[],
        sample: &[(MESSAGE, "to be or not to be, that is the question")],
        entrants: &[],
        invent: None,
        flow: |_| Flow::ALONE,
        start,
    }
}

pub fn start(
    coders: &'static [Algorithm],
    input: &Input,
    warnings: &mut Warnings,
) -> Result<Box<dyn Cursor>> {
    let given = read_source(input, warnings)?;
    let Some(message) = given.message else { return of_source(coders, input, given.source.entropy()) };
    let needs_list = message.alphabet.spelling() == Spelling::Names && input.spelling != Spelling::Names;
    let shared = same_symbols(&message, input)?;
    let takes_numbers = is_numbers(&message);
    let mut runners = Vec::new();
    for (algorithm, entrant, mut link) in entrants(coders) {
        link.options.extend(shared.clone());
        let settings = algorithm.adopt(input.settings, &link.options);
        let fits = match settings.as_ref().ok().and_then(|settings| (algorithm.flow)(settings).takes) {
            Some(Items::Integers) => takes_numbers,
            _ => !needs_list || algorithm.inputs.contains(&ALPHABET),
        };
        let table = entrant.entry_bits * message.alphabet.len();
        let run = move || {
            let first = (algorithm.start)(&Input::of(&settings.clone()?), &mut Warnings::new())?;
            let bits = Fact::count_of(&first.finished()?.totals(), Key::Bits);
            Ok(Size { bits: bits.expect("an entrant reports its bits"), table })
        };
        runners.extend(fits.then(|| Runner::new(entrant.label, link, run)));
    }
    let (length, original_bits) = (message.len(), message.original_bits());
    let in_context = [1, 2].map(|context| conditional_entropy(&message, context));
    State::start(Series::new(Sizes {
        length,
        original_bits,
        entropy: given.source.entropy(),
        in_context,
        runners,
    }))
}

fn entrants(
    coders: &'static [Algorithm],
) -> impl Iterator<Item = (&'static Algorithm, &'static Entrant, Link)> {
    coders.iter().flat_map(|algorithm| {
        algorithm.entrants.iter().map(move |entrant| {
            let options = entrant.options.iter().map(|(option, value)| (option, (*value).to_owned()));
            (algorithm, entrant, Link { command: algorithm.command, options: options.collect() })
        })
    })
}

/// For probabilities alone: the coders that can start without a message.
fn of_source(coders: &'static [Algorithm], input: &Input, entropy: f64) -> Result<Box<dyn Cursor>> {
    let runner = |(algorithm, entrant, link): (&Algorithm, &Entrant, Link)| {
        let settings = algorithm.adopt(input.settings, &link.options).ok()?;
        let first = (algorithm.start)(&Input::of(&settings), &mut Warnings::new());
        let takes_part = first.as_ref().err().is_none_or(|fault| fault.passes_a_limit());
        takes_part.then(|| {
            Runner::new(entrant.label, link, move || first.as_ref().map_err(Clone::clone)?.finished())
        })
    };
    let runners = entrants(coders).filter_map(runner).collect();
    State::start(Series::new(Rates { rivals: Rivals::Coders, entropy: Some(entropy), length: None, runners }))
}

/// The options under which a coder that is not given the user's list of symbols finds the same ones.
fn same_symbols(message: &Message, input: &Input) -> Result<Vec<(&'static OptionSpec, String)>> {
    let is_listed = [PROBS, TABLE, ALPHABET].iter().any(|option| input.settings.has(option));
    Ok(match message.alphabet.spelling() {
        // The others would not know where one longer name ends and the next begins.
        Spelling::Names if is_listed => SideInformation::Alphabet(Arc::clone(&message.alphabet)).as_options(),
        Spelling::Numbers => SideInformation::Spelling(Spelling::Numbers).as_options(),
        // Nor would they know which signs only separate the symbols.
        Spelling::Characters if is_listed => {
            let spelled = message.alphabet.spell(message.symbols.iter().copied());
            let written = RawMessage::read(input, &mut Warnings::new())?;
            let has_separators = written.is_some_and(|written| *written.bytes() != spelled);
            Vec::from_iter(has_separators.then(|| (&MESSAGE, String::from_utf8_lossy(&spelled).into())))
        }
        _ => Vec::new(),
    })
}

/// Whether the message is a list of two or more integers. A text that is not shows it early on.
fn is_numbers(message: &Message) -> bool {
    let start = message.alphabet.spell(message.symbols.iter().copied().take(4096));
    parse_integers::<u128>(&String::from_utf8_lossy(&start)).is_ok_and(|numbers| numbers.len() > 1)
}
