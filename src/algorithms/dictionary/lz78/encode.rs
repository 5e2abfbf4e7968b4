//! LZ78's encoder. The dictionary starts with only entry 0, the empty phrase. The encoder reads on for as
//! long as the phrase that it has read is in the dictionary. When the next symbol would take it out, it
//! sends the phrase's index and that symbol, adds the two as a new entry, and starts a new phrase.
//!
//! The message `abababa` becomes `(0,a) (0,b) (1,b) (3,a)`:
//!
//! ```text
//! known phrase  next  send   add
//! (empty)       a     (0,a)  1 = a
//! (empty)       b     (0,b)  2 = b
//! a             b     (1,b)  3 = ab
//! ab            a     (3,a)  4 = aba
//! ```
//!
//! If the message ends inside a known phrase, the last token has no symbol.

use super::Options;
use super::dictionary::{Dictionary, Pair, Room};
use crate::error::Result;
use crate::kit::transcript::TokenEncoding;
use crate::kit::trie::{EMPTY, Id, Walk};
use crate::model::{Message, Symbol};
use crate::trace::Machine;

#[derive(Clone)]
pub struct Encoder {
    pub dictionary: Dictionary,
    pub transcript: TokenEncoding<Record>,
    /// What has been read but not sent. It is always in the dictionary, so its entry stands for it.
    pub phrase: Walk,
    /// Its length, which would otherwise be looked up for every symbol.
    length: usize,
    stage: Stage,
}

/// What is kept of a token. Its symbol can be read off the message.
#[derive(Clone, Copy)]
pub struct Record {
    pub index: Id,
    /// The entry that was added with it, or [`EMPTY`] if none was.
    pub added: Id,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Read,
    MakeRoom,
    Finish,
    Done,
}

#[derive(Clone, Copy)]
pub enum Event {
    Started,
    Extended,
    Sent { pair: Pair, added: Option<Id> },
    MadeRoom(Room),
    Finished,
}

impl Machine for Encoder {
    type Event = Event;

    #[inline(always)]
    fn step(&mut self) -> Result<Option<Event>> {
        let (event, stage) = match self.stage {
            Stage::Start => (Event::Started, Stage::Read),
            Stage::Read => {
                let next = self.transcript.rest().get(self.length).copied();
                match next.and_then(|next| self.dictionary.trie.walk_on(self.phrase, next)) {
                    Some(longer) => {
                        (self.phrase, self.length) = (longer, self.length + 1);
                        (Event::Extended, Stage::Read)
                    }
                    None => self.send_phrase(next),
                }
            }
            Stage::MakeRoom => {
                debug_assert_eq!(self.phrase.id, EMPTY, "no phrase is open while entries are dropped");
                (Event::MadeRoom(self.dictionary.make_room()), Stage::Read)
            }
            Stage::Finish => (Event::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        self.stage = stage;
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        self.dictionary.trie.footprint()
    }
}

impl Encoder {
    /// The message must not be empty.
    pub fn new(options: Options, message: Message) -> Self {
        let (dictionary, transcript) = (Dictionary::new(options), TokenEncoding::new(message));
        let phrase = dictionary.trie.walk_to(EMPTY);
        Self { dictionary, transcript, phrase, length: 0, stage: Stage::Start }
    }

    /// `next` is the symbol that did not fit, or nothing at the end of the message.
    #[inline(always)]
    fn send_phrase(&mut self, next: Option<Symbol>) -> (Event, Stage) {
        let pair = Pair { index: self.phrase.id, symbol: next };
        let symbols = self.dictionary.span(pair);
        debug_assert!(symbols > 0, "every token moves the encoder on");
        let bits =
            self.dictionary.width() + self.dictionary.symbol_bits(pair, &self.transcript.message.alphabet);
        let added = self.dictionary.add(pair);
        self.transcript.send(Record { index: pair.index, added: added.unwrap_or(EMPTY) }, symbols, bits);
        (self.phrase, self.length) = (self.dictionary.trie.walk_to(EMPTY), 0);
        let stage = match self.transcript.rest() {
            [] => Stage::Finish,
            _ if self.dictionary.needs_room(pair, added) => Stage::MakeRoom,
            _ => Stage::Read,
        };
        (Event::Sent { pair, added }, stage)
    }
}
