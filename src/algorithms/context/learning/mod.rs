//! What adaptive arithmetic coding and PPM share: counts by context that are learnt from the message itself,
//! as a model for the one coder in [`interval`].

mod model;
mod scene;
#[cfg(test)]
mod tests;
mod tree;

use std::sync::Arc;

pub use self::model::{Learner, Past, Rule, stacked};
pub use self::scene::{Scene, Told};
pub use self::tree::{Contexts, Count};
use crate::error::{Result, Warnings, error};
use crate::input::standard::{
    ALPHABET, BYTES, DECODE, DECODE_FILE, ENCODING, FILE, HEX, LENGTH, MESSAGE, READ, SYMBOL_BITS,
};
use crate::input::{Input, OptionSpec, Unlisted, read_symbols};
use crate::kit::interval::{self, EOF, Fractions, Integers, Mode, Options, REGISTER};
use crate::model::{Alphabet, Message, limits, visible};
use crate::trace::Cursor;

pub const INPUTS: &[OptionSpec] =
    &[MESSAGE, FILE, DECODE, HEX, DECODE_FILE, LENGTH, ALPHABET, READ, SYMBOL_BITS, BYTES, ENCODING];

pub const fn context_option(default: usize, help: &'static str) -> OptionSpec {
    OptionSpec::number("context", 0, 16, Some(default), help).or_usually(&["0", "1", "2", "3"]).stated()
}

/// The alphabet, and the message with its end symbol unless a coded form is given.
pub fn read_message(input: &Input, warnings: &mut Warnings) -> Result<(Arc<Alphabet>, Option<Message>)> {
    let (alphabet, message) = read_symbols(input, Unlisted::OwnSymbols, warnings)?;
    let Some(end) = interval::end_name(input) else { return Ok((alphabet, message)) };
    if input.settings.has(&ALPHABET) && alphabet.find(&end).is_none() {
        return Err(error!("the end symbol {} is not in --alphabet", visible::quoted(&end); "Add it there.")
            .blame(EOF.name));
    }
    let message = message.map(|message| message.ending_in(&end)).transpose()?;
    Ok((message.as_ref().map_or(alphabet, |message| Arc::clone(&message.alphabet)), message))
}

/// A count adds at most `step` to a total, which is `first_total` to begin with.
pub fn start<R: Told>(
    input: &Input,
    model: Learner<R>,
    message: Option<Message>,
    first_total: u64,
    step: u64,
) -> Result<Box<dyn Cursor>> {
    let total = first_total + step * limits::EXACT_SYMBOLS as u64;
    let options = Options::read(input, &model.alphabet, message.as_ref(), &total.into())?;
    let symbols = (Arc::clone(&model.alphabet), message);
    match options.mode {
        Mode::Integer => {
            interval::start(input, options, model, Integers::whole(input.settings.number(&REGISTER)), symbols)
        }
        _ => interval::start(input, options, model, Fractions::whole(), symbols),
    }
}
