//! The picture, as rows of bytes. Each row is a filter's number and then its pixels' samples, packed from the
//! highest bit. An interlaced picture is sent as seven smaller ones, which take these pixels of every 8 × 8:
//!
//! ```text
//! 1 6 4 6 2 6 4 6
//! 7 7 7 7 7 7 7 7
//! 5 6 5 6 5 6 5 6
//! 7 7 7 7 7 7 7 7
//! 3 6 4 6 3 6 4 6
//! 7 7 7 7 7 7 7 7
//! 5 6 5 6 5 6 5 6
//! 7 7 7 7 7 7 7 7
//! ```

use std::sync::Arc;

use super::filter::{Filter, Neighbours};
use super::header::{Colour, Header};
use crate::model::Log;
use crate::scene::Rgb;

/// Each pass's first column and row, and its steps across and down.
const ADAM7: [[usize; 4]; 7] =
    [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];
const PLAIN: [[usize; 4]; 1] = [[0, 0, 1, 1]];

#[derive(Clone, Default)]
pub struct Image {
    pub header: Header,
    pub palette: Arc<[Rgb]>,
    /// The rows so far, with their filters undone. Each byte has the place that it has in the inflater's output.
    pub bytes: Log<u8>,
    /// The last row that was unfiltered, and the one to come.
    pub latest: Option<(Line, Filter)>,
    pub next: Option<Line>,
    /// How many rows had each filter.
    pub filters: [usize; 5],
    /// Those that have any pixels.
    passes: Arc<[Pass]>,
}

#[derive(Clone, Copy)]
pub struct Pass {
    /// From 1.
    pub number: usize,
    pub left: usize,
    pub top: usize,
    pub across: usize,
    pub down: usize,
    rows: usize,
    /// Where its bytes begin, and how many a row has, counting the filter's.
    start: usize,
    stride: usize,
}

/// A row of a pass.
#[derive(Clone, Copy)]
pub struct Line {
    pub pass: Pass,
    pub row: usize,
}

impl Line {
    /// The place of its filter's number.
    #[inline]
    pub fn start(self) -> usize {
        self.pass.start + self.row * self.pass.stride
    }

    #[inline]
    pub fn end(self) -> usize {
        self.start() + self.pass.stride
    }

    /// Its row in the whole picture.
    pub fn y(self) -> usize {
        self.pass.top + self.row * self.pass.down
    }
}

impl Image {
    /// Works out from the header where each row will be.
    pub fn lay_out(&mut self) {
        let (header, mut start, mut passes) = (self.header, 0, Vec::new());
        let grids = if header.is_interlaced { &ADAM7[..] } else { &PLAIN };
        for (&[left, top, across, down], number) in grids.iter().zip(1..) {
            let columns = header.width.saturating_sub(left).div_ceil(across);
            let rows = header.height.saturating_sub(top).div_ceil(down);
            if columns > 0 && rows > 0 {
                let stride = 1 + (columns * header.pixel_bits()).div_ceil(8);
                passes.push(Pass { number, left, top, across, down, rows, start, stride });
                start += rows * stride;
            }
        }
        self.next = passes.first().map(|&pass| Line { pass, row: 0 });
        self.passes = passes.into();
    }

    /// How many bytes all the rows have.
    pub fn size(&self) -> usize {
        self.passes.last().map_or(0, |pass| pass.start + pass.rows * pass.stride)
    }

    /// The row that holds a place.
    pub fn line_at(&self, place: usize) -> Option<Line> {
        let &pass = self.passes.iter().find(|pass| place < pass.start + pass.rows * pass.stride)?;
        Some(Line { pass, row: (place - pass.start) / pass.stride })
    }

    /// How far back the byte to the left is: a pixel, or one byte where pixels are smaller.
    #[inline]
    pub fn pixel_bytes(&self) -> usize {
        self.header.pixel_bits().div_ceil(8)
    }

    #[inline]
    pub fn neighbours(&self, line: Line, place: usize) -> Neighbours {
        let (back, up) = (self.pixel_bytes(), line.pass.stride);
        let (has_left, has_above) = (place > line.start() + back, line.row > 0);
        let byte = |exists: bool, distance: usize| if exists { self.bytes[place - distance] } else { 0 };
        Neighbours {
            left: byte(has_left, back),
            above: byte(has_above, up),
            corner: byte(has_left && has_above, up + back),
        }
    }

    /// Adds each byte's prediction back, modulo 256.
    pub fn unfilter(&mut self, line: Line, filter: Filter, sent: &Log<u8>) {
        self.bytes.push(filter as u8);
        for place in line.start() + 1..line.end() {
            self.bytes.push(sent[place].wrapping_add(filter.predict(self.neighbours(line, place))));
        }
        self.filters[filter as usize] += 1;
        (self.latest, self.next) = (Some((line, filter)), self.line_at(line.end()));
    }

    /// Nothing until its row has been unfiltered.
    pub fn pixel(&self, x: usize, y: usize) -> Option<Rgb> {
        self.find(x, y).map(|(line, column)| self.colour(line, column))
    }

    /// A pixel's row and its column in that, once the row has been unfiltered.
    #[inline]
    pub fn find(&self, x: usize, y: usize) -> Option<(Line, usize)> {
        // The steps are powers of two.
        let holds = |pass: &&Pass| x & (pass.across - 1) == pass.left && y & (pass.down - 1) == pass.top;
        let &pass = self.passes.iter().rfind(holds)?;
        let (line, column) = (Line { pass, row: y >> pass.down.ilog2() }, x >> pass.across.ilog2());
        (line.end() <= self.bytes.len()).then_some((line, column))
    }

    /// Until an interlaced picture's pixel comes, that at the corner of the smallest block around it stands in.
    pub fn preview(&self, x: usize, y: usize) -> Option<Rgb> {
        let blocks = ADAM7.iter().rev().take(if self.header.is_interlaced { ADAM7.len() } else { 1 });
        blocks
            .into_iter()
            .find_map(|&[left, top, across, down]| self.pixel(x - x % (across - left), y - y % (down - top)))
    }

    /// One of a pixel's samples, as it is stored.
    #[inline]
    pub fn sample(&self, line: Line, column: usize, index: usize) -> u16 {
        let bit = column * self.header.pixel_bits() + index * self.header.depth;
        let place = line.start() + 1 + bit / 8;
        match self.header.depth {
            16 => u16::from_be_bytes([self.bytes[place], self.bytes[place + 1]]),
            depth => (self.bytes[place] >> (8 - depth - bit % 8) & u8::MAX >> (8 - depth)).into(),
        }
    }

    pub fn colour(&self, line: Line, column: usize) -> Rgb {
        // Of 16 bits, only the high byte is kept.
        let kept = self.header.depth.min(8);
        let highest = u8::MAX >> (8 - kept);
        let sample = |index: usize| (self.sample(line, column, index) >> (self.header.depth - kept)) as u8;
        match self.header.colour {
            Colour::Grey | Colour::GreyAlpha => [sample(0) * (u8::MAX / highest); 3],
            Colour::Rgb | Colour::RgbAlpha => [0, 1, 2].map(sample),
            // As in libpng, an index past the palette is black.
            Colour::Indexed => self.palette.get(usize::from(sample(0))).copied().unwrap_or_default(),
        }
    }
}
