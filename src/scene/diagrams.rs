//! Diagrams: a codeword taken apart, an interval zoomed into, and a sliding window.

use std::ops::Range;
use std::rc::Rc;

use super::{Mark, Rows, Text};

/// A codeword or token, with a brace and captions under each of its parts.
#[derive(Default)]
pub struct Fields {
    pub heading: Text,
    pub fields: Vec<Field>,
}

pub struct Field {
    pub bits: Text,
    /// At most two lines.
    pub captions: Vec<Text>,
    pub mark: Mark,
}

/// Number lines one under the other, each leading to the next. The last is the one to keep in view.
pub struct Intervals<'a> {
    pub levels: Rows<'a, Level>,
    /// Paragraphs under the last line.
    pub notes: Vec<Text>,
    /// Whether the last line shows only its first two bounds, and no pointer.
    pub is_bare: bool,
}

/// A stretch of a line, whose whole length is 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub from: f64,
    pub to: f64,
}

impl Stretch {
    pub const WHOLE: Self = Self { from: 0.0, to: 1.0 };
}

#[derive(Clone)]
pub struct Level {
    /// The parts that the line is cut into, from left to right, with their names.
    pub parts: Rc<[(Stretch, Text)]>,
    /// Places and the numbers there, those that matter most first.
    pub bounds: Vec<(f64, Text)>,
    /// The stretch that is drawn heavy, and its name.
    pub lit: Option<(Stretch, Text)>,
    /// Where the lit stretch of the line above lands on this one.
    pub entered: Stretch,
    /// Where the decoder's number lies.
    pub pointer: Option<f64>,
}

/// A text with a window sliding along it: a search buffer up to the cursor, and a look-ahead after it.
pub struct Tape<'a> {
    pub cells: Rows<'a, Text>,
    pub search: Range<usize>,
    /// Its start is the cursor.
    pub ahead: Range<usize>,
    pub ahead_title: &'static str,
    pub tie: Option<Tie>,
    /// The cell of a symbol that is sent as itself.
    pub literal: Option<usize>,
}

/// A stretch of a tape that equals an earlier one.
pub struct Tie {
    pub source: usize,
    pub copy: usize,
    pub length: usize,
    pub label: Text,
}
