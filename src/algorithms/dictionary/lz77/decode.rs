//! The decoder of LZ77 and LZSS. Its search buffer is what it has output, so it never searches. For each
//! token it goes back by the offset, copies as many symbols as the length says, and then outputs the
//! token's own symbol. A token of LZSS has only a match or only a symbol.
//!
//! ```text
//! token    output so far  copy   then
//! (0,0,a)                        a
//! (0,0,b)  a                     b
//! (2,5,c)  ab             ababa  c
//! ```
//!
//! The last token copies 5 symbols from only 2 back. That works when they are copied one at a time, since
//! each has been output by the time that it is needed.

use std::sync::Arc;

use super::Options;
use super::window::WindowToken;
use crate::error::Result;
use crate::kit::transcript::TokenDecoding;
use crate::model::Symbol;
use crate::trace::Machine;

#[derive(Clone)]
pub struct Decoder {
    pub options: Options,
    /// What the search buffer holds to begin with.
    pub history: Arc<Vec<Symbol>>,
    pub transcript: TokenDecoding<WindowToken>,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    /// So many symbols of the next token's match have been copied.
    Decode {
        copied: usize,
    },
    Done,
}

#[derive(Clone, Copy)]
pub enum Event {
    Started,
    /// This much of the token's match has been copied.
    Copied {
        token: WindowToken,
        done: u32,
    },
    /// The token's own symbol has been output.
    Appended(WindowToken),
    Finished,
}

impl Machine for Decoder {
    type Event = Event;

    #[inline(always)]
    fn step(&mut self) -> Result<Option<Event>> {
        let (event, stage) = match (self.stage, self.transcript.next_token()) {
            (Stage::Start, _) => (Event::Started, Stage::Decode { copied: 0 }),
            (Stage::Decode { copied }, Some(&token)) if copied < token.found.length() => {
                self.copy(token, copied)?
            }
            (Stage::Decode { .. }, Some(&token)) => (Event::Appended(token), self.end_token(token)?),
            (Stage::Decode { .. }, None) => (Event::Finished, Stage::Done),
            (Stage::Done, _) => return Ok(None),
        };
        self.stage = stage;
        Ok(Some(event))
    }
}

impl Decoder {
    /// Each token's match must start in its search buffer.
    pub fn new(options: Options, history: Vec<Symbol>, transcript: TokenDecoding<WindowToken>) -> Self {
        Self { options, history: Arc::new(history), transcript, stage: Stage::Start }
    }

    /// A match that overlaps its own copy takes a step for each symbol, and any other takes one step.
    #[inline(always)]
    fn copy(&mut self, token: WindowToken, copied: usize) -> Result<(Event, Stage)> {
        let done = if token.found.overlaps() { copied + 1 } else { token.found.length() };
        for _ in copied..done {
            self.transcript.message.push(self.symbol_back(token.found.distance()))?;
        }
        let stage =
            if done == token.span() { self.end_token(token)? } else { Stage::Decode { copied: done } };
        Ok((Event::Copied { token, done: done as u32 }, stage))
    }

    /// The symbol so far back from the end of the output. Before the output comes the history.
    #[inline(always)]
    fn symbol_back(&self, distance: usize) -> Symbol {
        debug_assert!((1..=self.options.window).contains(&distance), "a match starts in the search buffer");
        let output = &self.transcript.message.symbols;
        match output.len().checked_sub(distance) {
            Some(place) => output[place],
            None => self.history[self.history.len() + output.len() - distance],
        }
    }

    /// Outputs the token's own symbol, if it has one, and moves on to the next token.
    #[inline(always)]
    fn end_token(&mut self, token: WindowToken) -> Result<Stage> {
        self.transcript.output(token.symbol, self.options.cost(token, &self.transcript.message.alphabet))?;
        Ok(Stage::Decode { copied: 0 })
    }
}
