//! A grid to draw on, which grows to hold whatever is put there.

use std::ops::Range;

use super::{Picture, Viewport};
use crate::scene::{Style, Text, Tone};

#[derive(Clone, Default)]
enum Cell {
    #[default]
    Blank,
    Line(char, Tone),
    Letter(char, Style),
    /// A glyph of several code points.
    Cluster(Box<str>, Style),
    /// The right half of a wide glyph.
    Covered,
}

#[derive(Default)]
pub struct Canvas {
    rows: Vec<Vec<Cell>>,
}

impl Canvas {
    pub fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    fn cell(&mut self, x: usize, y: usize) -> &mut Cell {
        if y >= self.rows.len() {
            self.rows.resize_with(y + 1, || Vec::with_capacity(32));
        }
        let row = &mut self.rows[y];
        if x >= row.len() {
            row.resize_with(x + 1, Cell::default);
        }
        &mut row[x]
    }

    /// Puts one character that is one column wide.
    pub fn set(&mut self, x: usize, y: usize, glyph: char, tone: Tone) {
        *self.cell(x, y) = Cell::Line(glyph, tone);
    }

    pub fn across(&mut self, columns: Range<usize>, y: usize, glyph: char, tone: Tone) {
        columns.for_each(|x| self.set(x, y, glyph, tone));
    }

    pub fn down(&mut self, x: usize, rows: Range<usize>, glyph: char, tone: Tone) {
        rows.for_each(|y| self.set(x, y, glyph, tone));
    }

    /// Whether a cell holds part of a line, which may be drawn over without losing anything.
    pub fn is_line(&self, x: usize, y: usize) -> bool {
        matches!(self.rows.get(y).and_then(|row| row.get(x)), Some(Cell::Line(..)))
    }

    pub fn is_blank(&self, x: usize, y: usize) -> bool {
        matches!(self.rows.get(y).and_then(|row| row.get(x)), None | Some(Cell::Blank))
    }

    /// Puts a text, and returns the column after it.
    pub fn put(&mut self, mut x: usize, y: usize, text: &Text) -> usize {
        for (glyph, style, width) in text.glyphs().filter(|(_, _, width)| *width > 0) {
            *self.cell(x, y) = glyph
                .parse()
                .map_or_else(|_| Cell::Cluster(glyph.into(), style), |letter| Cell::Letter(letter, style));
            (x + 1..x + width).for_each(|x| *self.cell(x, y) = Cell::Covered);
            x += width;
        }
        x
    }

    pub fn line(&self, y: usize) -> Text {
        let mut line = Text::default();
        for cell in self.rows.get(y).into_iter().flatten() {
            match cell {
                Cell::Blank => line.push(" "),
                Cell::Line(glyph, tone) => line
                    .push_styled(glyph.encode_utf8(&mut [0; 4]), Style { tone: *tone, ..Style::default() }),
                Cell::Letter(letter, style) => line.push_styled(letter.encode_utf8(&mut [0; 4]), *style),
                Cell::Cluster(glyph, style) => line.push_styled(glyph, *style),
                Cell::Covered => {}
            }
        }
        line
    }

    /// The part in view, which follows the given columns and rows.
    pub fn show(&self, view: Viewport, columns: Range<usize>, rows: Range<usize>) -> Picture {
        let rows = view.rows(self.height(), rows);
        view.show(rows.range.clone().map(|y| self.line(y)).collect(), &rows, columns)
    }
}
