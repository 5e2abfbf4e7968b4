//! LZSS with lazy matching. Before it takes a match, the matcher searches again one byte on. If the match
//! there is longer, it sends a literal instead, and considers that match in the same way.
//!
//! At the end of `abc bcde abcde`, a greedy matcher takes `abc` and is left with `d` and `e`. A lazy one sees
//! `bcde` one byte on, and sends `a` and that match: two tokens rather than three.

use super::token::Token;
use crate::algorithms::dictionary::lz77::chains::{Chains, KEY_LENGTH, Search};
use crate::algorithms::dictionary::lz77::{Match, Tie};
use crate::algorithms::formats::deflate::alphabets::WINDOW;

pub const LONGEST_MATCH: usize = 258;
/// From farther back than this, a match of three bytes tends to cost more than three literals.
pub const FAR: usize = 4096;

/// What a level sets.
#[derive(Clone, Copy)]
pub struct Effort {
    /// How many places along a chain are tried.
    pub tries: usize,
    /// A match this long ends a search.
    pub enough: usize,
    /// A match shorter than this waits for a search one byte on.
    pub lazy_below: usize,
    /// After a match this long, that search tries only a quarter as many places.
    good: usize,
}

impl Effort {
    /// The numbers are those that gzip and zlib use, so that a level means what users expect.
    fn of_level(level: usize) -> Self {
        let (tries, enough, lazy_below, good) = match level {
            1 => (4, 8, 0, 0),
            2 => (8, 16, 0, 0),
            3 => (32, 32, 0, 0),
            4 => (16, 16, 4, 4),
            5 => (32, 32, 16, 8),
            6 => (128, 128, 16, 8),
            7 => (256, 128, 32, 8),
            8 => (1024, 258, 128, 32),
            _ => (4096, 258, 258, 32),
        };
        Self { tries, enough, lazy_below, good }
    }
}

/// What came of one search.
#[derive(Clone, Copy, Default)]
pub struct Searched {
    pub best: Match,
    pub tries: u16,
}

impl Searched {
    #[inline]
    pub fn is_too_far(self) -> bool {
        self.best.length() == KEY_LENGTH && self.best.distance() > FAR
    }
}

/// A token, and the searches that led to it.
#[derive(Clone, Copy, Default)]
pub struct Decision {
    pub token: Token,
    pub here: Searched,
    /// The search one byte on, for a longer match.
    pub next: Option<Searched>,
}

#[derive(Clone)]
pub struct Matcher {
    pub effort: Effort,
    pub chains: Chains,
    pub cursor: usize,
    /// The last decision. It is kept here, since handing it out at every step takes a third of the time.
    pub latest: Decision,
}

impl Matcher {
    pub fn new(level: usize, message_length: usize) -> Self {
        let chains = Chains::new(WINDOW.min(message_length.max(WINDOW / 16)), Tie::Nearest);
        Self { effort: Effort::of_level(level), chains, cursor: 0, latest: Decision::default() }
    }

    #[inline(always)]
    pub fn next_token(&mut self, message: &[u8]) -> Token {
        let (at, effort) = (self.cursor, self.effort);
        let here = match self.latest.next {
            // The last step searched here, and passed up its own match for this one.
            Some(searched) if searched.best.length > 0 => searched,
            _ => self.search(message, at, KEY_LENGTH - 1, effort.tries),
        };
        let mut length = if here.is_too_far() { 0 } else { here.best.length() };
        (self.latest.here, self.latest.next) = (here, None);
        if (KEY_LENGTH..effort.lazy_below).contains(&length) {
            let tries = if length < effort.good { effort.tries } else { effort.tries / 4 };
            let next = self.search(message, at + 1, length, tries);
            length = if next.best.length > 0 { 0 } else { length };
            self.latest.next = Some(next);
        }
        let (length, distance) = if length == 0 { (1, 0) } else { (length, here.best.distance) };
        let token = Token { at: at as u32, length: length as u16, distance: distance as u16 };
        (self.cursor, self.latest.token) = (token.end(), token);
        token
    }

    #[inline(always)]
    fn search(&mut self, message: &[u8], at: usize, to_beat: usize, most_tries: usize) -> Searched {
        let longest = LONGEST_MATCH.min(message.len() - at);
        let search = Search { to_beat, longest, enough: self.effort.enough, most_tries, may_overlap: true };
        let (best, tries) = self.chains.search(message, at, search);
        Searched { best, tries: tries as u16 }
    }
}
