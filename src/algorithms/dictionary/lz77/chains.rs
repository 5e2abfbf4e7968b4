//! Hash chains, which find a long match without trying every place in the window.
//!
//! A match of three or more must begin with the same three symbols, so the places in the window are
//! chained by a hash of those. In `the then there`, the chain of `the` leads from place 9 to 4 and on to 0.
//! A chain is walked from the end that a tie favours, so only a longer match replaces one found. LZ77 and
//! LZSS walk all of it, and DEFLATE gives up after so many places.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::Tie;
use super::window::Match;
use crate::model::Symbol;

const NONE: u32 = u32::MAX;
pub const KEY_LENGTH: usize = 3;

/// What a text is made of.
pub trait Letter: Copy + Eq {
    fn number(self) -> u64;
}

impl Letter for u8 {
    #[inline]
    fn number(self) -> u64 {
        self.into()
    }
}

impl Letter for Symbol {
    #[inline]
    fn number(self) -> u64 {
        self.0.into()
    }
}

/// The places are chained by their first `KEY` symbols, of which there are at least two.
pub struct Chains<const KEY: usize = KEY_LENGTH> {
    window: usize,
    tie: Tie,
    /// How many hashes there are.
    hashes: usize,
    /// For each hash, the places at the two ends of its chain. The oldest are kept only if a tie favours them.
    newest: Vec<u32>,
    oldest: Vec<u32>,
    /// For each place in the window, by its low bits, how far away the next along its chain is; 0 at the end.
    gaps: Vec<u16>,
    /// Likewise its hash, by which it leaves its chain, if a tie favours the oldest.
    hashed: Vec<u32>,
    /// The places that have been added.
    added: Range<usize>,
}

/// A clone starts with no tables, and its first search fills them from the window. So a checkpoint costs nothing.
impl<const KEY: usize> Clone for Chains<KEY> {
    fn clone(&self) -> Self {
        Self::new(self.window, self.tie)
    }
}

/// What a search wants, and how hard it tries.
#[derive(Clone, Copy)]
pub struct Search {
    /// A match must be longer than this, which is at least one less than the key.
    pub to_beat: usize,
    pub longest: usize,
    /// A match this long ends the search.
    pub enough: usize,
    pub most_tries: usize,
    pub may_overlap: bool,
}

impl<const KEY: usize> Chains<KEY> {
    pub fn new(window: usize, tie: Tie) -> Self {
        // With few hashes in use, a search in data without repeats seldom meets a chain at all.
        let hashes = (4 * window.next_power_of_two()).clamp(256, 1 << 17);
        let (newest, oldest, gaps, hashed) = Default::default();
        Self { window, tie, hashes, newest, oldest, gaps, hashed, added: 0..0 }
    }

    #[cold]
    fn make_tables(&mut self, first_place: usize) {
        let places = self.window.next_power_of_two();
        (self.newest, self.gaps, self.added) =
            (vec![NONE; self.hashes], vec![0; places], first_place..first_place);
        if self.tie == Tie::Farthest {
            (self.oldest, self.hashed) = (self.newest.clone(), vec![0; places]);
        }
    }

    #[inline]
    fn hash<T: Letter>(&self, text: &[T], place: usize) -> usize {
        mix(&text[place..place + KEY]) & (self.hashes - 1)
    }

    /// Brings the chains up to the window that ends at `cursor`.
    #[inline(always)]
    fn slide<T: Letter>(&mut self, text: &[T], cursor: usize) {
        let (newest, gaps) = (&mut self.newest[..], &mut self.gaps[..]);
        let (hashes, places, window) = (newest.len() - 1, gaps.len() - 1, self.window);
        let (from, full_from) = (std::mem::replace(&mut self.added.end, cursor), self.added.start + window);
        let keys = text[from..cursor + KEY - 1].array_windows::<KEY>();
        let added = keys.map(|key| mix(key) & hashes).zip(from..);
        if self.tie == Tie::Nearest {
            for (hash, place) in added {
                let gap = place.wrapping_sub(std::mem::replace(&mut newest[hash], place as u32) as usize);
                gaps[place & places] = if gap < window { gap as u16 } else { 0 };
            }
            return;
        }
        // Whether a chain is empty is as good as random, so these choices are made without a jump.
        let (oldest, hashed) = (&mut self.oldest[..=hashes], &mut self.hashed[..=places]);
        for (hash, place) in added {
            if place >= full_from {
                let leaving = place - window;
                let gap = u32::from(gaps[leaving & places]);
                oldest[hashed[leaving & places] as usize & hashes] =
                    select_unpredictable(gap == 0, NONE, leaving as u32 + gap);
            }
            let before = std::mem::replace(&mut newest[hash], place as u32) as usize;
            let before = select_unpredictable(oldest[hash] == NONE, place, before);
            oldest[hash] = oldest[hash].min(place as u32);
            (gaps[place & places], hashed[place & places]) = (0, hash as u32);
            gaps[before & places] = (place - before) as u16;
        }
    }

    #[inline]
    fn first<T: Letter>(&self, text: &[T], cursor: usize) -> Option<usize> {
        let ends = if self.tie == Tie::Nearest { &self.newest } else { &self.oldest };
        Some(ends[self.hash(text, cursor)]).filter(|&place| place != NONE).map(|place| place as usize)
    }

    #[inline]
    fn after(&self, place: usize) -> Option<usize> {
        let gap = usize::from(self.gaps[place & (self.gaps.len() - 1)]);
        (gap > 0).then(|| if self.tie == Tie::Nearest { place.wrapping_sub(gap) } else { place + gap })
    }

    /// The places on the chain that a search at `cursor` has before it, the nearest first.
    pub fn places<T: Letter>(&self, text: &[T], cursor: usize) -> impl Iterator<Item = usize> {
        let start = if cursor + KEY <= text.len() { cursor.saturating_sub(self.window) } else { cursor };
        (start..cursor).rev().filter(move |&place| self.hash(text, place) == self.hash(text, cursor))
    }

    /// The best match at the cursor, if any, and how many places were tried.
    #[inline(always)]
    pub fn search<T: Letter>(&mut self, text: &[T], cursor: usize, search: Search) -> (Match, usize) {
        let (mut best, mut to_beat, mut tries) = (Match::default(), search.to_beat, 0);
        if search.longest <= to_beat {
            return (best, tries);
        }
        let (start, enough) = (cursor.saturating_sub(self.window), search.enough.min(search.longest));
        if self.newest.is_empty() {
            self.make_tables(start);
        }
        self.slide(text, cursor);
        // Most candidates fail at the two symbols that would end a match longer than the best.
        let ending = |place: usize, length: usize| text[place + length - 1..].first_chunk::<2>().copied();
        let (mut next, mut wanted) = (self.first(text, cursor), ending(cursor, to_beat));
        while let Some(place) = next.filter(|&place| place >= start && tries < search.most_tries) {
            tries += 1;
            if ending(place, to_beat) == wanted {
                let distance = cursor - place;
                let longest = if search.may_overlap { search.longest } else { search.longest.min(distance) };
                let found = measure(text, cursor, distance, longest);
                if found.length() > to_beat {
                    (best, to_beat) = (found, found.length());
                    if to_beat >= enough {
                        break;
                    }
                    wanted = ending(cursor, to_beat);
                }
            }
            next = self.after(place);
        }
        (best, tries)
    }
}

/// How far the symbols `distance` back match those at the cursor, up to `longest`.
#[inline(always)]
pub fn measure<T: Letter>(text: &[T], cursor: usize, distance: usize, longest: usize) -> Match {
    const GROUP: usize = 8;
    let (old, new) = (&text[cursor - distance..][..longest], &text[cursor..][..longest]);
    let groups = old.as_chunks::<GROUP>().0.iter().zip(new.as_chunks::<GROUP>().0);
    let whole = GROUP * groups.take_while(|(old, new)| old == new).count();
    let rest = old[whole..].iter().zip(&new[whole..]).take_while(|(old, new)| old == new).count();
    Match::new(distance, whole + rest)
}

#[inline]
fn mix<T: Letter>(key: &[T]) -> usize {
    let key = key.iter().fold(0, |key, letter| key << 16 | letter.number());
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize
}
