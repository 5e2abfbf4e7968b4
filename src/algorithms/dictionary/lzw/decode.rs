//! LZW's decoder. It outputs each code's phrase, and builds the encoder's dictionary as it goes. The
//! encoder made each entry from the phrase that it had just sent and the first symbol of the next
//! phrase. The decoder learns that symbol only with the next code, so it is always one entry behind.
//!
//! That matters in one case: the encoder may send an entry straight after making it. This is known as
//! KwKwK, since the message then has a phrase Kw, with K its first symbol, twice and then K again.
//! The decoder does not have that entry yet, but it knows that the entry begins with the previous
//! phrase. So the symbol that it lacks, this phrase's first, is the previous phrase's first too.
//!
//! With the dictionary a = 0, b = 1, the codes `0 1 2 4` become `abababa`:
//!
//! ```text
//! code  previous  in the dictionary?  add           output
//! 0               yes, a                            a
//! 1     a         yes, b              2 = a + b     b
//! 2     b         yes, ab             3 = b + a     ab
//! 4     ab        not yet             4 = ab + a    aba
//! ```

use std::sync::Arc;

use super::Options;
use super::dictionary::Dictionary;
use crate::error::{Result, bail};
use crate::kit::transcript::{Decoded, Transcript};
use crate::kit::trie::{Id, WhenFull};
use crate::model::Log;
use crate::trace::Machine;

#[derive(Clone)]
pub struct Decoder<C = Arc<Vec<usize>>> {
    pub follower: Follower,
    pub transcript: Transcript<Decoded, C>,
    /// For each code read, the code of the entry that was added with it, or 0 if none was.
    pub added: Log<u32>,
    stage: Stage,
}

/// A decoder's codes: a list that is given whole, or one that grows as a file is read.
pub trait CodeList {
    fn code(&self, index: usize) -> usize;
}

impl CodeList for Arc<Vec<usize>> {
    fn code(&self, index: usize) -> usize {
        self[index]
    }
}

impl CodeList for Log<u16> {
    fn code(&self, index: usize) -> usize {
        self[index].into()
    }
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Read,
    Done,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Event {
    Started,
    /// In the KwKwK case, `added` is `entry` itself.
    Decoded {
        entry: Id,
        added: Option<Id>,
    },
    Cleared,
    Pruned {
        dropped: usize,
    },
    /// The codes have run out, or the end code has come.
    Finished,
}

impl Machine for Decoder {
    type Event = Event;

    fn step(&mut self) -> Result<Option<Event>> {
        Ok(Some(match (self.stage, self.transcript.next_token()) {
            (Stage::Start, _) => {
                self.stage = Stage::Read;
                Event::Started
            }
            (Stage::Read, Some(_)) if self.follower.must_prune() => {
                Event::Pruned { dropped: self.follower.dictionary.prune() }
            }
            (Stage::Read, Some(&code)) => self.decode(code)?,
            (Stage::Read, None) => {
                self.stage = Stage::Done;
                Event::Finished
            }
            (Stage::Done, _) => return Ok(None),
        }))
    }

    fn footprint(&self) -> usize {
        self.follower.dictionary.trie.footprint()
    }
}

impl<C> Decoder<C> {
    pub fn new(options: Options, transcript: Transcript<Decoded, C>) -> Self {
        let follower = Follower::new(Dictionary::new(options, &transcript.message.alphabet));
        Self { follower, transcript, added: Log::default(), stage: Stage::Start }
    }

    #[inline]
    pub fn decode(&mut self, code: usize) -> Result<Event> {
        let width = self.follower.width();
        let event = self.follower.read(code, self.transcript.pieces.len())?;
        let dictionary = &self.follower.dictionary;
        if let Event::Decoded { entry, added } = event {
            self.transcript.message.extend(dictionary.trie.phrase(entry))?;
            self.added.push(added.map_or(0, |added| dictionary.code_of(added) as u32));
        } else {
            self.added.push(0);
        }
        let Transcript { message, pieces, .. } = &mut self.transcript;
        pieces.close(message.len(), pieces.coded_end() + width);
        Ok(event)
    }
}

/// The decoder's dictionary, which follows the encoder's at a distance of one entry.
#[derive(Clone)]
pub struct Follower {
    pub dictionary: Dictionary,
    /// The phrase of the code before, which the encoder has extended into its newest entry. There is
    /// none at the start, after clearing, or while there is no place for an entry.
    pub previous: Option<Id>,
}

impl Follower {
    pub fn new(dictionary: Dictionary) -> Self {
        Self { dictionary, previous: None }
    }

    /// Finds the phrase of a code that has so many others `before` it, and adds the entry that was waiting.
    pub fn read(&mut self, code: usize, before: usize) -> Result<Event> {
        if Some(code) == self.dictionary.clear_code() {
            self.dictionary.clear();
            self.previous = None;
            return Ok(Event::Cleared);
        }
        if Some(code) == self.dictionary.end_code() {
            return Ok(Event::Finished);
        }
        let waiting = self.previous.and_then(|previous| self.dictionary.place_after(previous));
        let waiting = waiting.filter(|&entry| self.dictionary.code_of(entry) == code);
        let (entry, added) = match (waiting.or(self.dictionary.entry_of(code)), self.previous) {
            (Some(entry), None) => (entry, None),
            (Some(entry), Some(previous)) => {
                // KwKwK: the code is that of the very entry which is to be added now.
                let first =
                    self.dictionary.trie.first_symbol(if waiting.is_some() { previous } else { entry });
                (entry, self.dictionary.add(previous, first))
            }
            (None, _) => {
                bail!("token {}, the code {code}, is not in the dictionary, where no code above {} can be yet", before + 1, self.highest_code();
                    "Check the token, and that --alphabet, --first-index and --when-full are the encoder's.")
            }
        };
        debug_assert_eq!(self.dictionary.code_of(entry), code, "both sides number their entries alike");
        self.dictionary.count_use(entry);
        self.previous = self.dictionary.place_after(entry).map(|_| entry);
        Ok(Event::Decoded { entry, added })
    }

    /// The highest code in the encoder's dictionary, which may hold one entry more than this one.
    pub fn highest_code(&self) -> usize {
        self.dictionary.next_code() - usize::from(self.previous.is_none() || self.dictionary.is_full())
    }

    /// The bits in the next code.
    pub fn width(&self) -> usize {
        self.dictionary.width_for(self.highest_code())
    }

    pub fn must_prune(&self) -> bool {
        self.dictionary.is_full() && self.dictionary.options.when_full == WhenFull::Prune
    }
}
