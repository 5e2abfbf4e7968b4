//! Prediction by partial matching: contexts of several lengths, joined by escapes. `rule` tells how.

mod rule;
mod scene;

use std::sync::Arc;

use self::rule::Ppm;
use super::learning::{self, Learner, Past};
use crate::error::{Result, Warnings};
use crate::input::standard::{ALPHABET, MESSAGE};
use crate::input::{Choice, Input, Namer, OptionSpec, choice};
use crate::kit::interval::{Binary, EOF, Flush, Mode, REGISTER, Tag};
use crate::kit::invent::{Invention, Random};
use crate::kit::{Algorithm, Entrant, Flow, Topic};
use crate::model::Message;
use crate::trace::Cursor;

pub const ALGORITHM: Algorithm = Algorithm {
    command: "ppm",
    title: "PPM",
    topic: Topic::Context,
    about: "The longest context that has seen the symbol, reached by escapes",
    why: include_str!("why.md"),
    inputs: learning::INPUTS,
    options: &[
        CONTEXT,
        Method::OPTION.stated(),
        Exclusion::OPTION.stated(),
        HISTORY,
        Mode::OPTION.stated(),
        EOF,
        Tag::OPTION,
        Binary::OPTION,
        REGISTER,
        Flush::OPTION,
    ],
    sample: &[(MESSAGE, "abracadabra")],
    entrants: &[Entrant::new("PPM, order 3")
        .with(&[(Mode::OPTION, "integer"), (CONTEXT, "3"), (Exclusion::OPTION, "recounted")])
        .without_alphabet()],
    invent: Some(|random, given| invent(random, !given.has(&EOF))),
    flow: |_| Flow::SYMBOLS_TO_BITS,
    start,
};

const CONTEXT: OptionSpec = learning::context_option(2, "The most symbols in a context");
const HISTORY: OptionSpec =
    OptionSpec::text("history", "TEXT", "abcab", "What came before the message, and is counted first");

choice! {
    /// What a symbol of count n and the escape weigh, where a context has d different symbols
    pub enum Method as "method" {
        /// a symbol weighs its count, and the escape the number of different symbols
        C = "c",
        /// a symbol weighs its count, and the escape 1
        A = "a",
        /// a symbol weighs twice its count less 1, and the escape the number of different symbols
        D = "d",
    }
}

choice! {
    /// What becomes of the symbols that an escape has ruled out
    pub enum Exclusion as "exclusion" {
        /// symbols that an escape ruled out stay on offer
        Off = "off",
        /// they are left out, but still count towards the escape's weight
        Kept = "kept",
        /// they are left out, also from the escape's weight
        Recounted = "recounted",
    }
}

/// A history whose last two symbols have come before, so that the longest context has something to offer.
fn invent(random: &mut Random, lists_alphabet: bool) -> Invention {
    let history = random.until(|random| random.varied_word(3, 7), |word| word[..6].contains(&word[5..]));
    let alphabet = lists_alphabet.then(|| (ALPHABET, "abcd".into()));
    [(MESSAGE, random.varied_word(3, 3)), (HISTORY, history)].into_iter().chain(alphabet).collect()
}

fn start(input: &Input, warnings: &mut Warnings) -> Result<Box<dyn Cursor>> {
    let (mut alphabet, mut message) = learning::read_message(input, warnings)?;
    let settings = input.settings;
    let mut namer = if settings.has(&ALPHABET) {
        Namer::extending(&alphabet).closed()
    } else {
        Namer::extending(&alphabet)
    };
    let history =
        settings.parsed(&HISTORY, |typed| namer.written(typed, alphabet.spelling()))?.unwrap_or_default();
    if history.iter().any(|symbol| symbol.index() >= alphabet.len()) {
        alphabet = namer.finish()?;
        message = message.map(|message| Message { alphabet: Arc::clone(&alphabet), ..message });
    }
    let rule = Ppm { symbols: alphabet.len(), method: settings.choice(), exclusion: settings.choice() };
    let first_total = (rule.symbols + 2 * history.len()) as u64;
    let model = Learner::new(rule, alphabet, settings.number(&CONTEXT), Past::Counted(history))?;
    learning::start(input, model, message, first_total, 2)
}
