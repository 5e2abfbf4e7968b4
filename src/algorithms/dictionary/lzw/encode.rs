//! LZW's encoder. The dictionary starts with every single symbol. The encoder reads on for as long as
//! the string that it has read is in the dictionary. When the next symbol would take it out, it sends the
//! string's code, adds the string and that symbol as a new entry, and starts again from that symbol.
//! So whatever comes often is soon sent in long phrases, and the dictionary itself is never sent.
//!
//! A code takes just enough bits for the highest code so far. The widest code allowed limits the dictionary,
//! and a full one is kept as it is, cleared, pruned to its more used half, or renewed an entry at a time.
//!
//! With the dictionary a = 0, b = 1, the message `abababa` becomes `0 1 2 4`:
//!
//! ```text
//! string  next  in the dictionary?  send  add
//! a       b     no                  0     2 = ab
//! b       a     no                  1     3 = ba
//! a       b     yes
//! ab      a     no                  2     4 = aba
//! a       b     yes
//! ab      a     yes
//! aba     end                       4
//! ```

use super::Options;
use super::dictionary::Dictionary;
use crate::error::Result;
use crate::kit::transcript::TokenEncoding;
use crate::kit::trie::{EMPTY, Id, Walk};
use crate::model::{Message, Symbol};
use crate::trace::Machine;

#[derive(Clone)]
pub struct Encoder {
    pub dictionary: Dictionary,
    pub transcript: TokenEncoding<Sent>,
    /// What has been read but not sent. It is always in the dictionary, so its entry stands for it.
    pub string: Walk,
    /// The symbols in the string.
    pub length: usize,
    stage: Stage,
}

/// A code that was sent, with the code of the entry that was added just after it.
#[derive(Clone, Copy)]
pub struct Sent {
    pub code: u32,
    /// 0 if none was added, since that is never a new entry's code.
    pub added: u32,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Read,
    MakeRoom,
    Finish,
    Done,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Event {
    Started,
    Extended,
    Sent { entry: Id, added: Option<Id> },
    Cleared,
    Pruned { dropped: usize },
    Finished,
}

impl Machine for Encoder {
    type Event = Event;

    // Most steps are one lookup, and returning their event through memory would cost a quarter of the run.
    #[inline(always)]
    fn step(&mut self) -> Result<Option<Event>> {
        Ok(Some(match self.stage {
            Stage::Start => {
                self.start_string(self.transcript.rest()[0]);
                Event::Started
            }
            Stage::Read => {
                let next = self.transcript.rest().get(self.length).copied();
                match next.and_then(|next| self.dictionary.find(self.string, next)) {
                    Some(longer) => self.extend_string(longer),
                    None => self.send_string(next),
                }
            }
            Stage::MakeRoom => self.make_room(),
            Stage::Finish => {
                self.stage = Stage::Done;
                Event::Finished
            }
            Stage::Done => return Ok(None),
        }))
    }

    fn footprint(&self) -> usize {
        self.dictionary.trie.footprint()
    }
}

impl Encoder {
    /// The message must not be empty.
    pub fn new(options: Options, message: Message) -> Self {
        let dictionary = Dictionary::new(options, &message.alphabet);
        Self {
            string: dictionary.trie.walk_to(EMPTY),
            dictionary,
            transcript: TokenEncoding::new(message),
            length: 0,
            stage: Stage::Start,
        }
    }

    #[inline]
    fn start_string(&mut self, symbol: Symbol) {
        self.string = self.dictionary.trie.walk_to(Dictionary::single(symbol));
        (self.length, self.stage) = (1, Stage::Read);
    }

    #[inline]
    fn extend_string(&mut self, longer: Walk) -> Event {
        (self.string, self.length) = (longer, self.length + 1);
        Event::Extended
    }

    /// `next` is the symbol that did not fit, or nothing at the end of the message.
    #[inline(always)]
    fn send_string(&mut self, next: Option<Symbol>) -> Event {
        let (entry, length) = (self.string.id, self.length);
        debug_assert_eq!(self.dictionary.trie.length(entry), length, "the string is its entry's phrase");
        let (code, width) = (self.dictionary.code_of(entry), self.dictionary.width());
        debug_assert!(code < 1 << width, "every code of the dictionary fits the width");
        self.dictionary.count_use(entry);

        let mut added = None;
        match next {
            Some(next) => {
                self.start_string(next);
                added = self.dictionary.add(entry, next);
                if added.is_none() && self.dictionary.options.when_full.makes_room() {
                    self.stage = Stage::MakeRoom;
                }
            }
            None => {
                (self.string, self.length, self.stage) =
                    (self.dictionary.trie.walk_to(EMPTY), 0, Stage::Finish)
            }
        }
        let added_code = added.map_or(0, |added| self.dictionary.code_of(added));
        self.transcript.send(Sent { code: code as u32, added: added_code as u32 }, length, width);
        Event::Sent { entry, added }
    }

    /// The decoder is told of clearing by a code that is set aside for it. It needs no telling of
    /// pruning, since it has counted the same uses.
    pub fn make_room(&mut self) -> Event {
        debug_assert_eq!(self.length, 1, "single symbols are never dropped, so the string's entry stays");
        self.stage = Stage::Read;
        let Some(clear_code) = self.dictionary.clear_code() else {
            return Event::Pruned { dropped: self.dictionary.prune() };
        };
        self.transcript.send(Sent { code: clear_code as u32, added: 0 }, 0, self.dictionary.width());
        self.dictionary.clear();
        Event::Cleared
    }
}
