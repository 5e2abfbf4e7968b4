//! The rANS decoder. The encoder always moved to a number that its symbol owns, so the owner of the slot
//! x mod M is the symbol that was added last. The state before it is how many smaller numbers that symbol
//! owns: f in each full row, and those before the slot in this one.
//!
//! ```text
//! x′ = f·⌊x / M⌋ + x mod M − c
//! ```
//!
//! So the symbols come out last first. With p = 3 and q = 1, the state 23 gives `qppq` from its end:
//!
//! ```text
//! x   x mod 4  owner  x′
//! 23  3        q      1·5 + 3 − 3 = 5
//! 5   1        p      3·1 + 1 − 0 = 4
//! 4   0        p      3·1 + 0 − 0 = 3
//! 3   3        q      1·0 + 3 − 3 = 0
//! ```
//!
//! When streaming, a state below L shows that the encoder halved it. The decoder takes back the last bits
//! sent until it reaches L. Fewer would leave it below L, and more would take it to 2L or beyond.

use std::sync::Arc;

use dashu_base::DivRem;
use dashu_int::UBig;

use super::Event;
use super::history::{History, Turn};
use super::model::{Model, register};
use crate::error::{Result, bail};
use crate::kit::transcript::{Decoded, Transcript};
use crate::model::Bits;
use crate::trace::Machine;

#[derive(Clone)]
pub struct Decoder {
    pub model: Arc<Model>,
    pub state: UBig,
    /// The size of the whole coded form.
    pub coded_bits: usize,
    /// The symbols in the message.
    pub length: usize,
    /// Its message holds the symbols in the order in which they come out.
    pub transcript: Transcript<Decoded, Unread>,
    pub history: History,
    stage: Stage,
}

/// The first so many of the bits, which are read from the end.
#[derive(Clone)]
pub struct Unread {
    pub bits: Bits,
    pub count: usize,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Remove,
    Done,
}

impl Machine for Decoder {
    type Event = Event;

    fn step(&mut self) -> Result<Option<Event>> {
        let event;
        (event, self.stage) = match self.stage {
            Stage::Start => (Event::Started, Stage::Remove),
            Stage::Remove if self.transcript.message.len() < self.length => {
                self.remove()?;
                (Event::Coded, Stage::Remove)
            }
            Stage::Remove => (Event::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        History::footprint(&self.state)
    }
}

impl Decoder {
    /// The `state` is the encoder's last.
    pub fn new(model: Arc<Model>, state: UBig, unread: Unread, length: usize) -> Self {
        let coded_bits = unread.count + model.width_of(&state);
        let transcript = Transcript::of(Decoded::new(Arc::clone(&model.source.alphabet)), unread);
        Self {
            model,
            state,
            coded_bits,
            length,
            transcript,
            history: History::default(),
            stage: Stage::Start,
        }
    }

    fn remove(&mut self) -> Result<()> {
        let (model, x) = (&*self.model, &mut self.state);
        let Transcript { message: output, coded: unread, .. } = &mut self.transcript;
        let (after, mut shifted) = (x.clone(), 0);
        let (row, slot) = (&*x).div_rem(model.source.total());
        let symbol = model.owner(&slot);
        let [f, c, _] = model.terms(symbol);
        *x = row * f + slot - c;
        if model.is_streaming() {
            let (mut state, least) = (register(x), register(&model.first_state));
            while state < least {
                if unread.count == 0 {
                    bail!("the bits run out after {} of the {} symbols", output.len(), self.length;
                        "Check --length, and that the frequencies and --scale are the encoder's.");
                }
                unread.count -= 1;
                state = state << 1 | u64::from(unread.bits.digit(unread.count));
                shifted += 1;
            }
            *x = state.into();
        }
        debug_assert!(model.holds(x), "a streaming state stays from L to below 2L");
        self.history.record(Turn { symbol, shifted, before: x.clone(), after }, model);
        output.push(symbol)
    }
}
