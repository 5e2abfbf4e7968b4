//! The fax decoder. It knows the width, so it knows when a line is full, and the colours take turns, so it knows
//! which code to read. In MR it finds b1 and b2 on the line that it has just decoded, as the encoder did.
//!
//! With a width of 12, under `WWBBBWWWBBWW`:
//!
//! ```text
//! a0  b1  b2  bits  mode      painted
//! −1  2   5   011   vertical  WWW      up to 1 right of b1, and the colour turns
//! 3   5   8   011   vertical  BBB
//! 6   8   10  0001  pass      WWWW     up to b2, and the colour stays
//! 10  12  12  1     vertical  WW
//! ```

use super::page::{Colour, MOST_PIXELS, Page, Pen, too_many_pixels};
use super::sheet::{Event, FOOTPRINT, Sheet};
use super::words::{
    self, END_OF_LINE, HORIZONTAL, LARGEST_MAKE_UP, LONGEST, MAKE_UP, PASS, Part, VERTICAL, Word,
};
use super::{Mode, Options};
use crate::error::{Error, Result, bail, error};
use crate::kit::transcript::BitDecoding;
use crate::model::Bits;
use crate::trace::Machine;

const CHECK_OPTIONS: &str = "Check the bits, and that --width, --mode and --eol are the encoder's.";

#[derive(Clone)]
pub struct Decoder {
    pub transcript: BitDecoding<Sheet>,
    pen: Pen,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    EndOfLine,
    Run,
    Locate,
    ReadMode,
    EndOfPage,
    Finish,
    Done,
}

impl Machine for Decoder {
    type Event = Event;

    fn step(&mut self) -> Result<Option<Event>> {
        let (event, next_stage) = match self.stage {
            Stage::Start => (Event::Introduced, self.next_stage()),
            Stage::EndOfLine => self.read_end_of_line()?,
            Stage::Run => (self.read_run()?, self.next_stage()),
            Stage::Locate => (Event::Located(self.pen), Stage::ReadMode),
            Stage::ReadMode => (self.read_mode()?, self.next_stage()),
            Stage::EndOfPage => (self.read_end_of_page()?, Stage::Finish),
            Stage::Finish if self.pen.line == 0 => bail!("the bits hold no line"; "{CHECK_OPTIONS}"),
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

impl Decoder {
    /// The bits do not say how many lines there are, which a picture of the page needs from the start.
    /// So they are read through once here, and any fault is reported at once.
    pub fn new(options: Options, width: usize, bits: Bits) -> Result<Self> {
        let transcript = BitDecoding::new(Sheet::new(options, Page::new(width)), bits);
        let mut decoder = Self { transcript, pen: Pen::before(0), stage: Stage::Start };
        let mut ahead = decoder.clone();
        while ahead.step()?.is_some() {}
        decoder.transcript.message.height = ahead.pen.line as usize;
        Ok(decoder)
    }

    fn next_stage(&self) -> Stage {
        let Options { mode, has_eol } = self.transcript.message.options;
        let is_between_lines = self.pen.a0 < 0;
        match mode {
            Mode::Mr if is_between_lines && has_eol && (self.is_spent() || self.comes(END_OF_LINE)) => {
                Stage::EndOfPage
            }
            _ if is_between_lines && self.is_spent() => Stage::Finish,
            Mode::Mr => Stage::Locate,
            Mode::Mh if is_between_lines && has_eol => Stage::EndOfLine,
            Mode::Mh => Stage::Run,
        }
    }

    /// Whether nothing is left but the zeros that fill a last byte.
    fn is_spent(&self) -> bool {
        let bits = &self.transcript.coded;
        bits.is_at_end()
            || bits.remaining() < 8 && bits.all().len().is_multiple_of(8) && bits.peek_bits(7) == 0
    }

    fn comes(&self, codeword: &str) -> bool {
        let bits = &self.transcript.coded;
        codeword.len() <= bits.remaining() && bits.peek_bits(codeword.len()) == words::value(codeword)
    }

    fn takes(&mut self, codeword: &str) -> bool {
        self.comes(codeword) && self.transcript.coded.advance(codeword.len()).is_some()
    }

    /// The zeros before an end of line that comes next, beyond its own eleven.
    fn fill(&self) -> Option<usize> {
        self.transcript.coded.ahead().position(|bit| bit == 1)?.checked_sub(END_OF_LINE.len() - 1)
    }

    fn read_end_of_line(&mut self) -> Result<(Event, Stage)> {
        let Some(fill) = self.fill() else {
            return Err(self
                .fault_here(format!("with --eol a line begins with {END_OF_LINE}, but this one does not")));
        };
        self.transcript.advance(fill + END_OF_LINE.len())?;
        let event = self.close(Word::EndOfLine { fill: fill as u32 })?;
        // A fax machine ends its page with six of them in a row.
        Ok((event, if self.is_spent() || self.fill().is_some() { self.next_stage() } else { Stage::Run }))
    }

    fn read_end_of_page(&mut self) -> Result<Event> {
        if !(self.takes(END_OF_LINE) && self.takes(END_OF_LINE)) {
            return Err(self.fault_here(format!(
                "with --eol the page ends in {END_OF_LINE} twice, but this one does not"
            )));
        }
        if !self.is_spent() {
            return Err(self.fault_here("the bits go on after the end of the page".into()));
        }
        self.close(Word::EndOfPage)
    }

    fn read_run(&mut self) -> Result<Event> {
        let pen = self.pen;
        let run = self.read_length(pen.colour, pen.start())?;
        self.paint(pen.colour, run)?;
        self.close_and_move(Word::Run(pen.colour, run), pen.start() + run, pen.colour.opposite())
    }

    fn read_mode(&mut self) -> Result<Event> {
        let (pen, width) = (self.pen, self.transcript.message.page.width);
        let (start, [b1, b2]) = (pen.start(), self.transcript.message.page.b1_b2(pen));
        let first_bit = self.transcript.coded.position();
        if let Some(offset) =
            (-3..=3).zip(VERTICAL).find_map(|(offset, word)| self.takes(word).then_some(offset))
        {
            let (word, a1) = (Word::Vertical(offset), b1 + offset);
            if a1 > width || a1 <= pen.a0 {
                let fault = match a1 > width {
                    true => format!("which overruns the line of {width}"),
                    false => format!("which is not right of a0 = {}", pen.a0),
                };
                return Err(self.fault(
                    start,
                    first_bit,
                    format!("{} from b1 = {b1} puts a1 at {a1}, {fault}", word.name()),
                ));
            }
            self.paint(pen.colour, a1 - start)?;
            self.close_and_move(word, a1, pen.colour.opposite())
        } else if self.takes(PASS) {
            if b2 == width {
                let fault =
                    format!("pass mode puts a1 right of b2 = {b2}, which overruns the line of {width}");
                return Err(self.fault(start, first_bit, fault));
            }
            self.paint(pen.colour, b2 - start)?;
            self.close_and_move(Word::Pass, b2, pen.colour)
        } else if self.takes(HORIZONTAL) {
            let first = self.read_length(pen.colour, start)?;
            let second = self.read_length(pen.colour.opposite(), start + first)?;
            self.paint(pen.colour, first)?;
            self.paint(pen.colour.opposite(), second)?;
            self.close_and_move(
                Word::Horizontal(pen.colour, [first, second]),
                start + first + second,
                pen.colour,
            )
        } else {
            // Every mode has a 1 among its first six bits.
            Err(self.no_codeword("a mode", 6, start))
        }
    }

    /// Reads the codewords of a run that begins at the pixel `start`.
    fn read_length(&mut self, colour: Colour, start: i32) -> Result<i32> {
        let (width, first_bit) = (self.transcript.message.page.width, self.transcript.coded.position());
        let mut run = 0;
        loop {
            let bits = &self.transcript.coded;
            let found = words::length_at(colour, bits.peek_bits(LONGEST));
            let Some(length) = found.filter(|&length| self.takes(Part::Length(colour, length).codeword()))
            else {
                // Every run's codeword has a 1 among its first eight bits.
                return Err(self.no_codeword(&format!("a {} run", colour.name()), 8, start));
            };
            if length >= MAKE_UP && run % LARGEST_MAKE_UP != 0 {
                let fault =
                    format!("the make-up codeword for {} is followed by another", run % LARGEST_MAKE_UP);
                return Err(self.fault(start, first_bit, fault));
            }
            run += length;
            if start + run > width {
                let (colour, more) = (colour.name(), if length < MAKE_UP { "" } else { " or more" });
                let fault = format!(
                    "a {colour} run of {run}{more} overruns the line of {width}, which has {} left",
                    width - start
                );
                return Err(self.fault(start, first_bit, fault));
            }
            if length < MAKE_UP {
                return Ok(run);
            }
        }
    }

    fn paint(&mut self, colour: Colour, run: i32) -> Result<()> {
        let page = &mut self.transcript.message.page;
        page.paint(colour, run as usize);
        if page.pixels() > MOST_PIXELS { Err(too_many_pixels()) } else { Ok(()) }
    }

    fn close(&mut self, word: Word) -> Result<Event> {
        let BitDecoding { message: sheet, coded, pieces } = &mut self.transcript;
        pieces.close(sheet.page.pixels(), coded.position());
        sheet.note(self.pen, word)
    }

    fn close_and_move(&mut self, word: Word, a0: i32, colour: Colour) -> Result<Event> {
        let event = self.close(word);
        self.pen = self.pen.moved(a0, colour, self.transcript.message.page.width);
        event
    }

    /// The error where no codeword of `what` can be read. None begins with so many `zeros`.
    fn no_codeword(&self, what: &str, zeros: usize, pixel: i32) -> Error {
        let (bits, sheet) = (&self.transcript.coded, &self.transcript.message);
        let (place, zeros) = (bits.position(), "0".repeat(zeros));
        let cause = match () {
            _ if bits.is_at_end() => format!("the bits end before the line of {} is full", sheet.page.width),
            _ if self.comes(END_OF_LINE) && (self.pen.a0 >= 0 || sheet.options.has_eol) => {
                format!("an end of line comes before the line of {} is full", sheet.page.width)
            }
            _ if self.comes(END_OF_LINE) => format!("{END_OF_LINE} is an end of line, which needs --eol"),
            _ if self.comes(&zeros) => format!("no codeword for {what} begins with {zeros}"),
            _ => format!(
                "the bits end inside the codeword for {what}, after {}",
                bits.all().slice(place..bits.all().len())
            ),
        };
        self.fault(pixel, place, cause)
    }

    fn fault_here(&self, cause: String) -> Error {
        self.fault(self.pen.start(), self.transcript.coded.position(), cause)
    }

    fn fault(&self, pixel: i32, bit: usize, cause: String) -> Error {
        error!("line {}, pixel {pixel}, bit {}: {cause}", self.pen.line + 1, bit + 1; "{CHECK_OPTIONS}")
    }
}
