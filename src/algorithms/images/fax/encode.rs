//! The fax encoder. Modified Huffman (MH) sends each line's runs, white first, in a fixed code for each colour.
//! Modified Modified READ (MR here) sends where a line changes colour, measured from the changes in the line above.
//!
//! MR stands at a0. The next two changes on its line are a1 and a2. Above, b1 is the first change right of a0 to
//! the opposite of a0's colour, and b2 is the next. For `WWWBBBWWWWWW` under `WWBBBWWWBBWW`:
//!
//! ```text
//! a0  a1  b1  b2  mode      bits
//! −1  3   2   5   vertical  011   a1 is 1 right of b1
//! 3   6   5   8   vertical  011
//! 6   12  8   10  pass      0001  the black run above ends before a1
//! 10  12  12  12  vertical  1     a missing change is at the width
//! ```
//!
//! Where a1 is more than 3 from b1, horizontal mode sends two runs as MH would.

use super::page::{Page, Pen};
use super::sheet::{Event, FOOTPRINT, Sheet};
use super::words::{Word, value};
use super::{Mode, Options};
use crate::error::Result;
use crate::kit::transcript::BitEncoding;
use crate::trace::Machine;

#[derive(Clone)]
pub struct Encoder {
    pub transcript: BitEncoding<Sheet>,
    pen: Pen,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    EndOfLine,
    Run,
    Locate,
    ChooseMode,
    EndOfPage,
    Finish,
    Done,
}

impl Machine for Encoder {
    type Event = Event;

    fn step(&mut self) -> Result<Option<Event>> {
        let (event, next_stage) = match self.stage {
            Stage::Start => (Event::Introduced, self.next_stage()),
            Stage::EndOfLine => (self.send(Word::EndOfLine { fill: 0 }, 0)?, Stage::Run),
            Stage::Run => (self.send_run()?, self.next_stage()),
            Stage::Locate => (Event::Located(self.pen), Stage::ChooseMode),
            Stage::ChooseMode => (self.send_mode()?, self.next_stage()),
            Stage::EndOfPage => (self.send(Word::EndOfPage, 0)?, Stage::Finish),
            Stage::Finish => (Event::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        self.stage = next_stage;
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        FOOTPRINT
    }
}

impl Encoder {
    pub fn new(options: Options, page: Page) -> Self {
        Self {
            transcript: BitEncoding::new(Sheet::new(options, page), 2),
            pen: Pen::before(0),
            stage: Stage::Start,
        }
    }

    fn next_stage(&self) -> Stage {
        let Sheet { options, height, .. } = self.transcript.message;
        match (options.mode, self.pen.line as usize == height) {
            (Mode::Mr, true) if options.has_eol => Stage::EndOfPage,
            (_, true) => Stage::Finish,
            (Mode::Mr, false) => Stage::Locate,
            (Mode::Mh, false) if options.has_eol && self.pen.a0 < 0 => Stage::EndOfLine,
            (Mode::Mh, false) => Stage::Run,
        }
    }

    fn send_run(&mut self) -> Result<Event> {
        let (page, pen) = (&self.transcript.message.page, self.pen);
        let [end, _] = page.a1_a2(pen);
        let (run, moved) = (end - pen.start(), pen.moved(end, pen.colour.opposite(), page.width));
        let event = self.send(Word::Run(pen.colour, run), run);
        self.pen = moved;
        event
    }

    fn send_mode(&mut self) -> Result<Event> {
        let (page, pen) = (&self.transcript.message.page, self.pen);
        let ([a1, a2], [b1, b2]) = (page.a1_a2(pen), page.b1_b2(pen));
        let (word, a0, colour) = if b2 < a1 {
            (Word::Pass, b2, pen.colour)
        } else if (a1 - b1).abs() <= 3 {
            (Word::Vertical(a1 - b1), a1, pen.colour.opposite())
        } else {
            (Word::Horizontal(pen.colour, [a1 - pen.start(), a2 - a1]), a2, pen.colour)
        };
        let moved = pen.moved(a0, colour, page.width);
        let event = self.send(word, a0 - pen.start());
        self.pen = moved;
        event
    }

    /// Sends a word that stands for so many `pixels`.
    fn send(&mut self, word: Word, pixels: i32) -> Result<Event> {
        for codeword in word.parts().map(|part| part.codeword()) {
            self.transcript.coded.write_bits(value(codeword), codeword.len());
        }
        self.transcript.end_piece(pixels as usize)?;
        self.transcript.message.note(self.pen, word)
    }
}
