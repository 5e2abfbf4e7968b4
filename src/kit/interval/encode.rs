//! The arithmetic encoder. The whole message becomes one number from 0 up to 1. The model cuts the
//! interval [low, high) into a part for each symbol, as wide as that symbol is likely. A part runs from
//! `start`, the sum of the counts of the symbols listed before its own, to `end`, which adds its own count;
//! `total` is the sum of all counts. The encoder narrows the interval to the part of the symbol that comes:
//!
//! ```text
//! range = high − low;   high = low + range × end / total;   low = low + range × start / total
//! ```
//!
//! Messages of one length end in intervals that do not overlap, so any number in the last interval stands
//! for the message. Its width is the message's probability p, so about −log₂ p bits can name such a
//! number. Exact mode does just that, and can send nothing until the message has ended.
//!
//! **Rescaling**, in the other two modes, keeps the interval wide and sends bits early. If the interval lies
//! in the lower half of [0, 1), every number in it begins with the bit 0, whatever comes later. So send 0,
//! and double that half to fill [0, 1): x becomes 2x, which shifts the bit out. The upper half sends 1, and
//! x becomes 2x − 1.
//!
//! **Pending bits.** The interval may instead shrink around ½, so that no bit is ever certain. But once it
//! lies in the middle half, [¼, ¾), every number in it begins 01 or 10: the first bit is unknown, and the
//! second is its opposite. Doubling the middle half, x to 2x − ½, turns 0.01xyz into 0.0xyz and 0.10xyz
//! into 0.1xyz. It deletes the second bit, and leaves the first to be decided. So count the deleted bit as
//! pending. Each further such doubling deletes another opposite of that same first bit. When the first bit
//! is at last certain, send it, and then its opposite once for each pending bit.
//!
//! When no half holds the interval, it is wider than ¼. That is why integers of a fixed width are enough
//! for any message, which is integer mode, and why two more bits can finish the code: 01 if low < ¼, and
//! otherwise 10.
//!
//! With a = [0, 0.3), b = [0.3, 0.7) and c = [0.7, 1), the message `bac` becomes `011001`:
//!
//! ```text
//! step          interval       pending  send
//! narrow to b   [0.3, 0.7)     0
//! middle half   [0.1, 0.9)     1
//! narrow to a   [0.1, 0.34)    1
//! lower half    [0.2, 0.68)    0        0, and the pending bit as 1
//! narrow to c   [0.536, 0.68)  0
//! upper half    [0.072, 0.36)  0        1
//! lower half    [0.144, 0.72)  0        0
//! finish                                01, since [¼, ½) lies inside
//! ```
//!
//! Without doubling, the last interval is [0.384, 0.42), and 0.011001 in binary is 0.390625.

use std::iter;

use super::history::{History, Move};
use super::model::Model;
use super::register::{Half, Register};
use super::{Event, Flush, Mode, Options};
use crate::error::Result;
use crate::kit::transcript::BitEncoding;
use crate::model::{Digits, Message, Symbol};
use crate::trace::Machine;

#[derive(Clone)]
pub struct Encoder<M: Model, R> {
    pub options: Options,
    pub model: M,
    pub interval: R,
    /// Doublings of the middle half since the last bit was sent.
    pub pending: usize,
    /// A symbol's piece of the output is the bits that its doublings send.
    pub transcript: BitEncoding,
    pub history: History<R>,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Narrow,
    Double(Half),
    Convert,
    Finish,
    Done,
}

impl<M: Model, R: Register> Machine for Encoder<M, R> {
    type Event = Event;

    #[inline]
    fn step(&mut self) -> Result<Option<Event>> {
        let event;
        (event, self.stage) = match self.stage {
            Stage::Start => (Event::Started, Stage::Narrow),
            Stage::Narrow => match self.transcript.rest().first() {
                Some(&symbol) => (Event::Narrowed, self.narrow(symbol)?),
                None if self.options.mode == Mode::Exact => (Event::Tagged, Stage::Convert),
                None => {
                    self.transcript.send(&self.last_bits(), 0)?;
                    (Event::Flushed, Stage::Finish)
                }
            },
            Stage::Double(half) => (Event::Doubled, self.double(half)?),
            Stage::Convert => (Event::Converted, Stage::Finish),
            Stage::Finish => (Event::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        self.interval.footprint() + M::FOOTPRINT
    }
}

impl<M: Model, R: Register> Encoder<M, R> {
    /// The `interval` is the whole range.
    pub fn new(options: Options, model: M, interval: R, message: Message) -> Self {
        let (transcript, history) = (BitEncoding::new(message, 2), History::new(&interval));
        Self { options, model, interval, pending: 0, transcript, history, stage: Stage::Start }
    }

    #[inline]
    fn narrow(&mut self, symbol: Symbol) -> Result<Stage> {
        let part = self.model.part_for(symbol);
        debug_assert!(part.start < part.end && part.end <= part.total, "a part is some of the interval");
        self.interval.check_total(&part.total)?;
        self.interval.narrow(&part.start, &part.end, &part.total);
        self.model.update(&part)?;
        self.history.record(Move::Narrowed(part), &self.interval);
        self.next_stage()
    }

    #[inline]
    fn double(&mut self, half: Half) -> Result<Stage> {
        match half {
            Half::Middle => self.pending += 1,
            Half::Lower | Half::Upper => {
                let certain_bit = u8::from(half == Half::Upper);
                with_pending(certain_bit, self.pending)
                    .for_each(|bit| self.transcript.coded.write_digit(bit));
                self.pending = 0;
            }
        }
        self.interval.double(half);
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
            self.transcript.end_piece(1)?;
        }
        Ok(Stage::Narrow)
    }

    /// No half holds the interval, so it reaches across ½, and past ¼ or past ¾. It therefore holds all of
    /// the quarter 01 or all of the quarter 10. Those two bits finish the code, whatever follows them.
    /// The second is the opposite of the first, so it is sent as one more pending bit.
    pub fn last_bits(&self) -> Digits {
        debug_assert!(self.interval.half().is_none(), "all doublings have been made");
        match self.interval.low_bits().filter(|_| self.options.flush == Flush::Low) {
            // Low itself lies in the interval too.
            Some(low) => with_pending(low[0], self.pending).chain(low[1..].iter().copied()).collect(),
            None => with_pending(u8::from(!self.interval.starts_below_quarter()), self.pending + 1).collect(),
        }
    }
}

/// A bit, and then its opposite for each pending bit.
#[inline]
pub fn with_pending(bit: u8, pending: usize) -> impl Iterator<Item = u8> {
    iter::once(bit).chain(iter::repeat_n(1 - bit, pending))
}
