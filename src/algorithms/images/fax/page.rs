//! A page of black and white pixels, kept as its changing points: the pixels whose colour is not that of the
//! one before. Every line is taken to start from white, so `WWBBBW` has them at 2 and 5, and `BBW` at 0 and 2.

use crate::error::{Error, error};
use crate::model::{Log, limits};

/// The most pixels in a line, and on a page.
pub const WIDEST: usize = 1_000_000;
pub const MOST_PIXELS: usize = limits::BYTES;

pub fn too_many_pixels() -> Error {
    error!("the page has more pixels than the limit of 67,108,864"; "Work on a part of it.")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    White,
    Black,
}

impl Colour {
    /// The colour after so many changes.
    fn after(changes: usize) -> Self {
        if changes.is_multiple_of(2) { Self::White } else { Self::Black }
    }

    pub fn opposite(self) -> Self {
        if self == Self::White { Self::Black } else { Self::White }
    }

    pub fn name(self) -> &'static str {
        if self == Self::White { "white" } else { "black" }
    }

    pub fn letter(self) -> char {
        if self == Self::White { 'W' } else { 'B' }
    }
}

/// How far the coding has come. Lines and pixels count from 0.
#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub line: u32,
    /// The first pixel that is not coded yet, or −1 before a line's first codeword.
    pub a0: i32,
    pub colour: Colour,
}

impl Pen {
    pub fn before(line: u32) -> Self {
        Self { line, a0: -1, colour: Colour::White }
    }

    /// Where the next run is counted from.
    pub fn start(self) -> i32 {
        self.a0.max(0)
    }

    /// The pen at a new a0, or before the next line if that ends this one.
    pub fn moved(self, a0: i32, colour: Colour, width: i32) -> Self {
        if a0 == width { Self::before(self.line + 1) } else { Self { a0, colour, ..self } }
    }
}

#[derive(Clone)]
pub struct Page {
    pub width: i32,
    changes: Log<i32>,
    /// Where each line's changes begin.
    starts: Log<usize>,
    pixels: usize,
}

impl Page {
    pub fn new(width: usize) -> Self {
        debug_assert!((1..=WIDEST).contains(&width));
        Self { width: width as i32, changes: Log::default(), starts: Log::default(), pixels: 0 }
    }

    pub fn pixels(&self) -> usize {
        self.pixels
    }

    /// The lines that have been begun.
    pub fn height(&self) -> usize {
        self.starts.len()
    }

    /// Adds a run, which must not pass the end of its line.
    pub fn paint(&mut self, colour: Colour, length: usize) {
        let x = self.pixels % self.width as usize;
        debug_assert!(x + length <= self.width as usize);
        if length == 0 {
            return;
        }
        if x == 0 {
            self.starts.push(self.changes.len());
        }
        if Colour::after(self.changes.len() - self.starts[self.height() - 1]) != colour {
            self.changes.push(x as i32);
        }
        self.pixels += length;
    }

    fn end_of(&self, line: usize) -> usize {
        if line + 1 < self.height() { self.starts[line + 1] } else { self.changes.len() }
    }

    /// How many changes a line has up to and including a pixel.
    fn changes_up_to(&self, line: usize, x: i32) -> usize {
        let (mut least, mut most) = (self.starts[line], self.end_of(line));
        while least < most {
            let middle = least.midpoint(most);
            if self.changes[middle] <= x { least = middle + 1 } else { most = middle }
        }
        least - self.starts[line]
    }

    /// The two changes of a line after the first so many. One that is missing is at the width.
    fn two_changes(&self, line: usize, skipped: usize) -> [i32; 2] {
        let first = self.starts[line] + skipped;
        [first, first + 1]
            .map(|index| if index < self.end_of(line) { self.changes[index] } else { self.width })
    }

    /// Nothing for a pixel that has not been painted.
    pub fn colour(&self, line: usize, x: usize) -> Option<Colour> {
        let width = self.width as usize;
        (x < width && line * width + x < self.pixels)
            .then(|| Colour::after(self.changes_up_to(line, x as i32)))
    }

    /// The next two changes right of a0 on its own line.
    pub fn a1_a2(&self, pen: Pen) -> [i32; 2] {
        let line = pen.line as usize;
        self.two_changes(line, self.changes_up_to(line, pen.a0))
    }

    /// On the line above, the first change right of a0 that turns to the opposite of a0's colour, and the next.
    pub fn b1_b2(&self, pen: Pen) -> [i32; 2] {
        // The line above the first is all white.
        let Some(above) = (pen.line as usize).checked_sub(1) else { return [self.width; 2] };
        let passed = self.changes_up_to(above, pen.a0);
        self.two_changes(above, passed + usize::from(Colour::after(passed) != pen.colour))
    }

    /// The runs of a whole line, white first.
    pub fn runs(&self, line: usize) -> impl Iterator<Item = (Colour, usize)> {
        let ends =
            (self.starts[line]..self.end_of(line)).map(|index| self.changes[index]).chain([self.width]);
        ends.enumerate().scan(0, |start, (count, end)| {
            Some((Colour::after(count), (end - std::mem::replace(start, end)) as usize))
        })
    }
}
