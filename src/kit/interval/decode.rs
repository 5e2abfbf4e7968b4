//! The arithmetic decoder. The code is a number that lies in every interval that the encoder had. So the
//! decoder starts from the same interval and the same model, and asks which part holds the number:
//!
//! ```text
//! target = (code − low) / (high − low) × total;   the part is the one with start ≤ target < end
//! ```
//!
//! It outputs that part's symbol, and then narrows and doubles exactly as the encoder did.
//!
//! Each doubling moves the code along with the interval, so the code keeps its place in it. The decoder
//! needs no pending bits. The encoder had to wait because it did not know the code yet, but the decoder
//! has it, and doubling the middle half simply deletes its second bit. Every doubling uses up one bit,
//! which makes room for the next if only a register's worth of the code is held.
//!
//! With a = [0, 0.3), b = [0.3, 0.7) and c = [0.7, 1), the bits `011001` become `bac`:
//!
//! ```text
//! interval     code                 place in the interval  step
//! [0, 1)       0.011001 = 0.390625  0.39                   output b, and narrow
//! [0.3, 0.7)   0.011001 = 0.390625                         double the middle half
//! [0.1, 0.9)   0.01001  = 0.28125   0.23                   output a, and narrow
//! [0.1, 0.34)  0.01001  = 0.28125                          double the lower half
//! [0.2, 0.68)  0.1001   = 0.5625    0.76                   output c, and narrow
//! ```
//!
//! Some part always holds the number, so this could go on for ever. The decoder should be told the
//! message's length, or a symbol that ends it. Told neither, it can only guess that the message is over
//! when the code is the very bottom of the interval.

use std::sync::Arc;

use super::history::{History, Move};
use super::model::Model;
use super::register::{Half, Register};
use super::{Event, Options};
use crate::error::{Error, Result, error};
use crate::kit::transcript::{BitDecoding, Decoded};
use crate::model::{Alphabet, Bits, number};
use crate::trace::Machine;

#[derive(Clone)]
pub struct Decoder<M: Model, R> {
    pub options: Options,
    pub model: M,
    /// With the code, which always lies inside it.
    pub interval: R,
    /// A symbol's piece of the input is the bits that its doublings use up.
    pub transcript: BitDecoding,
    pub history: History<R>,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Narrow,
    Double(Half),
    Done,
}

impl<M: Model, R: Register> Machine for Decoder<M, R> {
    type Event = Event;

    #[inline]
    fn step(&mut self) -> Result<Option<Event>> {
        let event;
        (event, self.stage) = match self.stage {
            Stage::Start => (Event::Started, Stage::Narrow),
            Stage::Narrow if self.history.has_escaped() || !self.is_message_over()? => {
                (Event::Narrowed, self.narrow()?)
            }
            Stage::Narrow => {
                // What is left is the encoder's last bits, which stand for no symbol.
                self.transcript.coded.advance(self.transcript.coded.remaining());
                self.transcript.output([])?;
                (Event::Finished, Stage::Done)
            }
            Stage::Double(half) => (Event::Doubled, self.double(half)?),
            Stage::Done => return Ok(None),
        };
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        self.interval.footprint() + M::FOOTPRINT
    }
}

impl<M: Model, R: Register> Decoder<M, R> {
    /// The `interval` is the whole range, loaded with the code. Exact mode needs no `bits` besides.
    pub fn new(options: Options, model: M, interval: R, alphabet: Arc<Alphabet>, bits: Bits) -> Self {
        let (transcript, history) = (BitDecoding::new(Decoded::new(alphabet), bits), History::new(&interval));
        Self { options, model, interval, transcript, history, stage: Stage::Start }
    }

    #[inline]
    fn narrow(&mut self) -> Result<Stage> {
        let total = self.model.total();
        self.interval.check_total(&total)?;
        let target = self.interval.target(&total);
        let part = self.model.part_at(&target);
        debug_assert!(part.start <= target && target < part.end, "the code stays inside the interval");
        self.transcript.message.extend(part.symbol)?;
        self.interval.narrow(&part.start, &part.end, &part.total);
        self.model.update(&part)?;
        self.history.record(Move::Narrowed(part), &self.interval);
        self.next_stage()
    }

    #[inline]
    fn double(&mut self, half: Half) -> Result<Stage> {
        self.transcript.coded.advance(1).ok_or_else(|| self.out_of_bits())?;
        self.interval.double(half);
        self.interval.shift_in(self.transcript.coded.all(), self.transcript.coded.position());
        self.history.record(Move::<M::Weight>::Doubled(half), &self.interval);
        self.next_stage()
    }

    /// Doubling goes on for as long as a half holds the interval.
    #[inline]
    fn next_stage(&mut self) -> Result<Stage> {
        if let Some(half) = self.interval.half_to_double(self.options.mode) {
            return Ok(Stage::Double(half));
        }
        if !self.history.has_escaped() {
            self.transcript.output([])?;
        }
        Ok(Stage::Narrow)
    }

    /// Whether there is neither a length nor an end symbol. The decoder then stops when the code is the
    /// very bottom of the interval, from where it would choose the lowest part for ever.
    pub fn is_unbounded(&self) -> bool {
        self.options.end_symbol.is_none() && self.options.length.is_none()
    }

    #[inline]
    fn is_message_over(&self) -> Result<bool> {
        let (message, coded) = (&self.transcript.message, &self.transcript.coded);
        if self.options.end_symbol.is_some_and(|end| message.symbols.last() == Some(&end))
            || self.options.length == Some(message.len())
            || self.is_unbounded() && self.interval.is_at_bottom(coded.all(), coded.position())
        {
            return Ok(true);
        }
        // With one symbol the number never changes, so there is no point in waiting for it to.
        if message.len() == self.options.most_symbols || self.is_unbounded() && message.alphabet.len() == 1 {
            return Err(self.endless());
        }
        Ok(false)
    }

    fn endless(&self) -> Error {
        let symbols = number::counted(self.transcript.message.len(), "symbol");
        match self.options.end_symbol.map(|end| self.transcript.message.alphabet.label(end)) {
            Some(end) => error!("the end symbol {end} has not come after {symbols}";
                "Check the coded form and the probabilities, or give --length N."),
            None => {
                error!("the number has not reached 0 after {symbols}, so nothing says where the message ends";
                "Give --length N, or --eof SYMBOL.")
            }
        }
    }

    fn out_of_bits(&self) -> Error {
        let bits = number::counted(self.transcript.coded.all().len(), "bit");
        let place = self.transcript.pieces.len() + 1;
        let advice = if self.is_unbounded() {
            "Give --length N, or --eof SYMBOL."
        } else {
            "Check that no bits are cut off, and that the length and the options are the encoder's."
        };
        error!("the {bits} run out in symbol {place}, before the message has ended"; "{advice}")
    }
}
