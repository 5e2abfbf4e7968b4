//! The encoder of LZ77 and LZSS. A window slides along the text. The part behind the cursor is the search
//! buffer, which the decoder has too, and the part from the cursor on is the look-ahead. The encoder finds
//! the longest match for the look-ahead that starts in the search buffer, sends a token, and slides on.
//!
//! LZ77 always sends (offset, length, next symbol). So `abababac` becomes `(0,0,a) (0,0,b) (2,5,c)`:
//!
//! ```text
//! search buffer  look-ahead  longest match  send
//!                abababac    none           (0,0,a)
//! a              bababac     none           (0,0,b)
//! ab             ababac      ababa, 2 back  (2,5,c)
//! ```
//!
//! The last match is longer than its distance: it starts in the search buffer and runs on into the
//! look-ahead. LZSS sends a flag bit and then either a match or, where none is long enough to pay for its
//! pointer, one symbol. It makes `a b (2,5) c` of the same text.

use std::sync::Arc;

use super::finder::Finder;
use super::window::{Match, WindowToken};
use super::{Candidates, Family, Options};
use crate::error::Result;
use crate::kit::transcript::TokenEncoding;
use crate::model::{Message, Symbol};
use crate::trace::Machine;

const LONGEST_WITH_CANDIDATES: usize = 500;

#[derive(Clone)]
pub struct Encoder {
    pub options: Options,
    /// What the search buffer holds to begin with, and after it the message.
    pub text: Arc<Vec<Symbol>>,
    /// Where the message begins in the text.
    pub start: usize,
    /// Only each token's distance is kept, less 1. The rest can be read off the text.
    pub transcript: TokenEncoding<u16>,
    finder: Finder,
    /// Whether sliding and each candidate match get steps of their own. The tokens are the same either way.
    shows_search: bool,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Slide {
        by: usize,
    },
    /// The candidates up to this distance have been tried.
    Search {
        tried: usize,
    },
    Finish,
    Done,
}

#[derive(Clone, Copy)]
pub enum Event {
    Started,
    Slid { by: usize },
    Tried(Match),
    Sent(WindowToken),
    Finished,
}

impl Machine for Encoder {
    type Event = Event;

    #[inline(always)]
    fn step(&mut self) -> Result<Option<Event>> {
        let (event, stage) = match self.stage {
            Stage::Start => (Event::Started, Stage::Search { tried: 0 }),
            Stage::Slide { by } => (Event::Slid { by }, Stage::Search { tried: 0 }),
            Stage::Search { tried } => match self.next_candidate(tried) {
                Some(found) => (Event::Tried(found), Stage::Search { tried: found.distance() }),
                None => self.send_longest_match(),
            },
            Stage::Finish => (Event::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        self.stage = stage;
        Ok(Some(event))
    }
}

impl Encoder {
    /// The search buffer starts with the `history`. The message must not be empty.
    pub fn new(options: Options, history: &[Symbol], message: Message) -> Self {
        let text = match history {
            [] => Arc::clone(&message.symbols),
            _ => Arc::new([history, &message.symbols].concat()),
        };
        let shows_search = match options.candidates {
            Candidates::Auto => message.len() <= LONGEST_WITH_CANDIDATES,
            chosen => chosen == Candidates::Each,
        };
        let (transcript, finder) = (TokenEncoding::new(message), Finder::new(&options));
        Self { options, text, start: history.len(), transcript, finder, shows_search, stage: Stage::Start }
    }

    /// Where the look-ahead begins in the text.
    #[inline]
    pub fn cursor(&self) -> usize {
        self.start + self.transcript.pieces.symbols_end()
    }

    #[inline]
    fn next_candidate(&self, tried: usize) -> Option<Match> {
        if self.shows_search {
            self.options.candidates(&self.text, self.cursor(), tried).next()
        } else {
            None
        }
    }

    #[inline(always)]
    fn send_longest_match(&mut self) -> (Event, Stage) {
        let (cursor, options) = (self.cursor(), &self.options);
        let shortest = if let Family::Flagged { min_match } = options.family { min_match } else { 1 };
        let found = self.finder.find(&self.text, cursor, shortest, options);
        debug_assert!(found.distance() <= options.window.min(cursor), "a match starts in the search buffer");
        let token = self.token_for(found, cursor);
        debug_assert!(
            (1..=options.lookahead).contains(&token.span()),
            "a token covers some of the look-ahead"
        );

        let bits = options.cost(token, &self.transcript.message.alphabet);
        self.transcript.send(token.found.distance.wrapping_sub(1) as u16, token.span(), bits);
        let stage = match self.transcript.rest() {
            [] => Stage::Finish,
            _ if self.shows_search => Stage::Slide { by: token.span() },
            _ => Stage::Search { tried: 0 },
        };
        (Event::Sent(token), stage)
    }

    /// The token for the longest match at a cursor. This is where LZ77 and LZSS differ.
    #[inline]
    pub fn token_for(&self, found: Match, cursor: usize) -> WindowToken {
        let (found, symbol) = match self.options.family {
            Family::Triples(_) => (found, self.text.get(cursor + found.length()).copied()),
            Family::Flagged { min_match } if found.length() >= min_match => (found, None),
            Family::Flagged { .. } => (Match::default(), Some(self.text[cursor])),
        };
        WindowToken { found, symbol }
    }
}
