//! The rANS encoder. The message so far is one whole number, the state x. The symbols' frequencies add up
//! to M. Think of the whole numbers in rows of M slots: in every row, a symbol of frequency f owns the f
//! slots from c on, where c is the sum of the frequencies before it. To add a symbol, move from x to the
//! xth number that the symbol owns, counted from 0:
//!
//! ```text
//! x′ = ⌊x / f⌋·M + c + x mod f
//! ```
//!
//! The symbol owns f numbers in every M, so x grows by about M / f, or −log₂ p bits, as it ideally should.
//! With the frequencies p = 3 and q = 1, the message `qppq` becomes 23:
//!
//! ```text
//! x  symbol  the numbers that it owns  x′
//! 0  q       3                         3
//! 3  p       0 1 2, 4                  4
//! 4  p       0 1 2, 4 5                5
//! 5  q       3, 7, 11, 15, 19, 23      23
//! ```
//!
//! Streaming keeps x from L = k·M up to below 2L. The states that the formula takes there are those from
//! k·f up to below 2k·f, so first x is halved until it is one of them, and the bits that drop off are sent.

use std::sync::Arc;

use dashu_base::DivRem;
use dashu_int::UBig;

use super::Event;
use super::history::{History, Turn};
use super::model::{Model, check_state, register};
use crate::error::Result;
use crate::kit::transcript::BitEncoding;
use crate::model::{Message, Symbol};
use crate::trace::Machine;

#[derive(Clone)]
pub struct Encoder {
    pub model: Arc<Model>,
    pub state: UBig,
    /// It has no pieces, since the bits that a symbol pushes out stand for earlier ones.
    pub transcript: BitEncoding,
    pub history: History,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Add,
    Done,
}

impl Machine for Encoder {
    type Event = Event;

    fn step(&mut self) -> Result<Option<Event>> {
        let (turn, symbols) = (self.history.count, &self.transcript.message.symbols);
        let event;
        (event, self.stage) = match self.stage {
            Stage::Start => (Event::Started, Stage::Add),
            Stage::Add if turn < symbols.len() => {
                self.add(symbols[self.model.place(turn, symbols.len())])?;
                (Event::Coded, Stage::Add)
            }
            Stage::Add => (Event::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        History::footprint(&self.state)
    }
}

impl Encoder {
    pub fn new(model: Arc<Model>, message: Message) -> Self {
        let (state, transcript) = (model.first_state.clone(), BitEncoding::new(message, 2));
        Self { model, state, transcript, history: History::default(), stage: Stage::Start }
    }

    fn add(&mut self, symbol: Symbol) -> Result<()> {
        let ([f, c, m], x) = (self.model.terms(symbol), &mut self.state);
        let (before, mut shifted) = (x.clone(), 0);
        if let Some(k) = self.model.options.scale {
            let (mut state, ceiling) = (register(x), 2 * k as u64 * register(f));
            while state >= ceiling {
                self.transcript.coded.write_digit(state as u8 & 1);
                state >>= 1;
                shifted += 1;
            }
            *x = state.into();
        }
        let (row, offset) = (&*x).div_rem(f);
        *x = row * m + c + offset;
        debug_assert!(self.model.holds(x), "a streaming state stays from L to below 2L");
        check_state(x)?;
        self.history.record(Turn { symbol, shifted, before, after: x.clone() }, &self.model);
        Ok(())
    }
}
