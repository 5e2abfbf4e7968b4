//! What the encoder and the decoder both keep: the page, and the words that have been sent for it.

use super::Options;
use super::page::{Page, Pen};
use super::words::Word;
use crate::error::{Result, bail};
use crate::model::Log;

const MOST_WORDS: usize = 1 << 24;
/// A machine has twice as many logs as the engine allows for.
pub const FOOTPRINT: usize = 96 << 10;

#[derive(Clone)]
pub struct Sheet {
    pub options: Options,
    pub page: Page,
    /// The lines of the whole page, of which a decoder has painted only some.
    pub height: usize,
    /// Each with where the pen stood before it.
    pub words: Log<(Pen, Word)>,
}

#[derive(Clone, Copy)]
pub enum Event {
    Introduced,
    /// The changing points were found from this a0.
    Located(Pen),
    Coded(Pen, Word),
    Finished,
}

impl Sheet {
    pub fn new(options: Options, page: Page) -> Self {
        Self { options, height: page.height(), page, words: Log::default() }
    }

    pub fn note(&mut self, pen: Pen, word: Word) -> Result<Event> {
        if self.words.len() == MOST_WORDS {
            bail!("the page takes more runs or modes than the limit of 16,777,216"; "Work on a part of it.");
        }
        self.words.push((pen, word));
        Ok(Event::Coded(pen, word))
    }
}
