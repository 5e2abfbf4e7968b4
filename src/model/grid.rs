//! Pixels in rows of equal length.

use std::fmt;
use std::sync::Arc;

/// It has at least one pixel. Clones share the values, so every state of a run can hold its grid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    pub width: usize,
    /// Row by row, from the top left.
    pub values: Arc<Vec<u16>>,
    /// Nothing for typed rows, which do not say how they look.
    pub shades: Option<Shades>,
}

/// The values at the two ends of a picture's scale. Only in a PBM file is black the higher.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shades {
    pub black: u16,
    pub white: u16,
}

impl Shades {
    pub const BITMAP: Self = Self { black: 1, white: 0 };

    pub const fn up_to(white: u16) -> Self {
        Self { black: 0, white }
    }
}

impl Grid {
    pub fn new(width: usize, values: Vec<u16>, shades: Option<Shades>) -> Self {
        debug_assert!(!values.is_empty() && values.len().is_multiple_of(width));
        Self { width, values: Arc::new(values), shades }
    }

    pub fn height(&self) -> usize {
        self.values.len() / self.width
    }

    pub fn rows(&self) -> impl Iterator<Item = &[u16]> {
        self.values.chunks(self.width)
    }

    /// The value of black, if this is a picture that has nothing but black and white.
    pub fn bilevel_black(&self) -> Option<u16> {
        let Shades { black, white } = self.shades?;
        self.values.iter().all(|&value| value == black || value == white).then_some(black)
    }
}

/// As it is typed: `1 2; 3 4`.
impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&write_rows(self.values.iter().map(|&value| value.into()), self.width))
    }
}

/// Any numbers in that form.
pub fn write_rows(values: impl Iterator<Item = i32>, width: usize) -> String {
    let mut text = String::new();
    for (place, value) in values.enumerate() {
        if place > 0 {
            text += if place.is_multiple_of(width) { "; " } else { " " };
        }
        text += itoa::Buffer::new().format(value);
    }
    text
}
