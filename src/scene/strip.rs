//! Lines that run in step, so that each run of bits sits under the input it stands for.

use super::{Mark, Rows, Text, Tone, text, words};
use crate::model::{Alphabet, DigitReader, Digits, Message, Received, Sent, Symbol};

pub struct Strip<'a> {
    /// A name for each line.
    pub labels: Vec<&'static str>,
    pub stacks: Rows<'a, Stack>,
    /// The stack to keep in view.
    pub focus: usize,
}

/// Cells one above the other, one for each line of the strip.
#[derive(Clone, Debug, Default)]
pub struct Stack {
    pub cells: Vec<Text>,
    pub mark: Mark,
}

impl Stack {
    pub fn new(cells: impl Into<Vec<Text>>, mark: Mark) -> Self {
        Self { cells: cells.into(), mark }
    }
}

/// A piece longer than this is shown by its start.
const LONGEST_PHRASE: usize = 40;
/// Digits not read yet are shown in groups of this size.
const UNREAD_GROUP: usize = 32;

/// Digits in the colour of the one symbol they stand for.
fn coloured(digits: Digits, symbols: &[Symbol]) -> Text {
    Text::toned(digits, if let [symbol] = symbols { Tone::Symbol(*symbol) } else { Tone::Plain })
}

fn digits_label(radix: u8) -> &'static str {
    if radix == 2 { "bits" } else { "digits" }
}

impl<'a> Strip<'a> {
    /// The message over the digits sent so far. `fresh` says that this step sent the last piece.
    pub fn encoding(message: &'a Message, sent: &'a Sent, radix: u8, fresh: bool) -> Self {
        let (done, position) = (sent.pieces.len(), sent.pieces.symbols_end());
        let stack = move |index: usize| {
            if index >= done {
                let waiting = words::symbol(&message.alphabet, message.symbols[position + index - done]);
                return Stack::new([waiting, Text::default()], Mark::None);
            }
            let symbols = &message.symbols[sent.pieces.get(index).symbols];
            let phrase = words::phrase(&message.alphabet, symbols.iter().copied(), LONGEST_PHRASE);
            Stack::new(
                [phrase, coloured(sent.codeword(index), symbols)],
                Mark::Current.when(fresh && index + 1 == done),
            )
        };
        Self {
            labels: vec!["message", digits_label(radix)],
            stacks: Rows::new(done + message.len() - position, stack),
            focus: done.saturating_sub(1),
        }
    }

    /// The digits over the message decoded so far. Digits read since the last piece are the current
    /// stack; `fresh` says that this step finished the last piece.
    pub fn decoding(
        alphabet: &'a Alphabet,
        reader: &'a DigitReader,
        received: &'a Received,
        radix: u8,
        fresh: bool,
    ) -> Self {
        let done = received.pieces.len();
        let begun = reader.since(received.pieces.coded_end());
        let unread_from = done + usize::from(!begun.is_empty());
        let stack = move |index: usize| {
            if index >= unread_from {
                let group = reader.rest().chunks(UNREAD_GROUP).nth(index - unread_from).unwrap_or_default();
                return Stack::new([text!("{}", Digits::from(group)), Text::default()], Mark::None);
            }
            if index == done {
                return Stack::new([text!("{}", begun), text!("?")], Mark::Current);
            }
            let piece = received.pieces.get(index);
            let symbols: Vec<Symbol> = received.slice(piece.symbols).take(LONGEST_PHRASE + 1).collect();
            let digits = coloured(reader.all()[piece.coded].into(), &symbols);
            let mark = Mark::Current.when(fresh && index + 1 == done);
            Stack::new([digits, words::phrase(alphabet, symbols, LONGEST_PHRASE)], mark)
        };
        Self {
            labels: vec![digits_label(radix), "message"],
            stacks: Rows::new(unread_from + reader.rest().len().div_ceil(UNREAD_GROUP), stack),
            focus: unread_from.saturating_sub(1),
        }
    }
}
