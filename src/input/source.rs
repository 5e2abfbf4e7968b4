//! A source and the message that goes with it, from whichever of the two is given.

use std::sync::Arc;

use super::message::RawMessage;
use super::probabilities::Weights;
use super::standard::{ALPHABET, BYTES, MESSAGE, Order, PROBS};
use super::{Settings, alphabet, coded, list};
use crate::error::{Result, Warnings, bail, error};
use crate::model::{Alphabet, Message, Notation, Source, Spelling, Symbol};

pub struct SourceInput {
    pub source: Source,
    /// Over the source's alphabet.
    pub message: Option<Message>,
    /// Whether the weights are the message's counts, rather than given.
    pub counted: bool,
}

pub fn read_source(settings: &Settings, warnings: &mut Warnings) -> Result<SourceInput> {
    let raw = RawMessage::read(settings, warnings)?;
    let bytes = raw.as_ref().map_or(alphabet::wants_bytes(settings), RawMessage::is_bytes);
    let listed = alphabet::read_alphabet(settings, bytes)?.map(Arc::new);
    let into_source = |weights: Weights, warnings: &mut Warnings| {
        let order = listed_order(&weights.alphabet, listed.as_deref(), settings.choice())?;
        weights.into_source(&order, warnings)
    };

    let given = settings
        .parsed(&PROBS, |typed| into_source(Weights::parse(typed, listed.as_deref(), bytes)?, warnings))?;
    if let Some(source) = given {
        let message = raw
            .map(|raw| raw.into_message_over(&source.alphabet, "--probs with a weight above 0"))
            .transpose()?;
        return Ok(SourceInput { source, message, counted: false });
    }
    let message = match (raw, &listed) {
        (Some(raw), Some(listed)) => raw.into_message_over(listed, "--alphabet")?,
        (Some(raw), None) => raw.into_message()?,
        (None, _) if coded::is_given(settings) => {
            return Err(error!("the decoder needs the probabilities that the encoder had";
                "Give them with --probs, such as --probs a=5,b=2,c=1.")
            .blame(PROBS.name));
        }
        (None, _) => {
            return Err(error!("there is nothing to work on"; "Give a message, a --file, or --probs such as a=0.5,b=0.3,c=0.2.")
                .blame(MESSAGE.name));
        }
    };
    let values = message.counts().into_iter().map(Into::into).collect();
    let source = into_source(
        Weights { alphabet: (*message.alphabet).clone(), values, notation: Notation::Counts },
        warnings,
    )?;
    let message = message.translate(&source.alphabet).expect("every symbol of the message was counted");
    Ok(SourceInput { source, message: Some(message), counted: true })
}

fn listed_order(symbols: &Alphabet, listed: Option<&Alphabet>, order: Order) -> Result<Vec<Symbol>> {
    if let Some(stray) =
        listed.and_then(|listed| symbols.symbols().find(|&each| listed.find(symbols.name(each)).is_none()))
    {
        bail!("the symbol {} is not in {}", symbols.label(stray), ALPHABET.title());
    }
    Ok(match (order, listed) {
        (Order::Sorted, _) => symbols.sorted(),
        (Order::Appearance, Some(listed)) => {
            listed.symbols().filter_map(|each| symbols.find(listed.name(each))).collect()
        }
        (Order::Appearance, None) => symbols.symbols().collect(),
    })
}

/// The options that give a decoder this source, where the encoder was not given it by `--probs`.
pub fn describe_source(source: &Source, counted: bool) -> Vec<(&'static str, String)> {
    let alphabet = &source.alphabet;
    let item = |symbol| format!("{}={}", list::quote(alphabet.name(symbol)), source.weight(symbol));
    let counts = counted.then(|| (PROBS.name, alphabet.symbols().map(item).collect::<Vec<_>>().join(",")));
    let bytes = (alphabet.spelling() == Spelling::Bytes).then(|| (BYTES.name, String::new()));
    counts.into_iter().chain(bytes).collect()
}
