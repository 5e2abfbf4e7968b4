//! LZ78's decoder. For each token it outputs the phrase at that index and then the symbol, and adds the
//! two as a new entry. A token holds all of its entry, so the decoder is never behind the encoder.
//!
//! ```text
//! token  phrase   output  add
//! (0,a)  (empty)  a       1 = a
//! (0,b)  (empty)  b       2 = b
//! (1,b)  a        ab      3 = ab
//! (3,a)  ab       aba     4 = aba
//! ```

use super::Options;
use super::dictionary::{Dictionary, Pair, Room};
use crate::error::Result;
use crate::kit::transcript::TokenDecoding;
use crate::kit::trie::{EMPTY, Id};
use crate::model::Log;
use crate::trace::Machine;

#[derive(Clone)]
pub struct Decoder {
    pub dictionary: Dictionary,
    pub transcript: TokenDecoding<Pair>,
    /// For each token read, the entry that was added with it, or [`EMPTY`] if none was.
    pub added: Log<Id>,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Read,
    MakeRoom,
    Done,
}

#[derive(Clone, Copy)]
pub enum Event {
    Started,
    Decoded { pair: Pair, added: Option<Id> },
    MadeRoom(Room),
    Finished,
}

impl Machine for Decoder {
    type Event = Event;

    #[inline]
    fn step(&mut self) -> Result<Option<Event>> {
        let (event, stage) = match (self.stage, self.transcript.next_token()) {
            (Stage::Start, _) => (Event::Started, Stage::Read),
            (Stage::Read, Some(&pair)) => self.decode(pair)?,
            (Stage::MakeRoom, Some(_)) => (Event::MadeRoom(self.dictionary.make_room()), Stage::Read),
            (Stage::Read | Stage::MakeRoom, None) => (Event::Finished, Stage::Done),
            (Stage::Done, _) => return Ok(None),
        };
        self.stage = stage;
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        self.dictionary.trie.footprint()
    }
}

impl Decoder {
    /// Each token's index must be in the dictionary by the time that it is read.
    pub fn new(options: Options, transcript: TokenDecoding<Pair>) -> Self {
        Self { dictionary: Dictionary::new(options), transcript, added: Log::default(), stage: Stage::Start }
    }

    #[inline]
    fn decode(&mut self, pair: Pair) -> Result<(Event, Stage)> {
        debug_assert!((pair.index as usize) < self.dictionary.trie.len(), "a token names an earlier entry");
        let bits =
            self.dictionary.width() + self.dictionary.symbol_bits(pair, &self.transcript.message.alphabet);
        self.transcript.output(self.dictionary.trie.phrase(pair.index).chain(pair.symbol), bits)?;
        let added = self.dictionary.add(pair);
        self.added.push(added.unwrap_or(EMPTY));
        let stage = if self.dictionary.needs_room(pair, added) { Stage::MakeRoom } else { Stage::Read };
        Ok((Event::Decoded { pair, added }, stage))
    }
}
