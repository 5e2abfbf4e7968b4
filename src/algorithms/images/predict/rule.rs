//! What both directions agree on: how a pixel x is guessed from its neighbours, and how the miss is written.
//!
//! ```text
//! c  b
//! a  x
//! ```

use std::ops::RangeInclusive;

use crate::input::choice;

choice! {
    /// The guess from a (left), b (above) and c (above left); lossless JPEG's 1 to 7 may be given by number
    pub enum Predictor as "predictor" {
        /// a, the pixel to the left
        Left = "left",
        /// b, the pixel above
        Up = "up",
        /// c, the pixel above left
        Corner = "corner",
        /// left + above − above left
        Plane = "plane",
        /// left + half of (above − above left), rounded down
        Five = "5",
        /// above + half of (left − above left), rounded down
        Six = "6",
        /// half of (left + above), rounded down
        Average = "average",
        /// whichever of left, above and above left is nearest left + above − above left, the earlier on a tie
        Paeth = "paeth",
        /// the median of left, above and left + above − above left
        Median = "median",
    }
}

choice! {
    /// What is predicted in the first row and column
    pub enum Edge as "edge" {
        /// a neighbour outside the grid is 0
        Zero = "zero",
        /// 128 for the first pixel, then the left neighbour in the first row and the one above in the first column
        Jpeg = "jpeg",
        /// the first pixel is sent as it is, then the left neighbour in the first row and the one above in the first column
        Plain = "plain",
    }
}

choice! {
    /// How the differences are written
    pub enum Residuals as "residuals" {
        /// as they are
        Signed = "signed",
        /// modulo 256
        Wrapped = "wrapped",
        /// 0, −1, 1, −2, … as 0, 1, 2, 3, …
        Folded = "folded",
    }
}

#[derive(Clone, Copy)]
pub struct Rule {
    pub predictor: Predictor,
    pub edge: Edge,
    pub residuals: Residuals,
    /// The bits in a pixel.
    pub depth: usize,
}

/// A pixel's neighbours, and what is made of them.
#[derive(Clone, Copy)]
pub struct Guess {
    pub a: i32,
    pub b: i32,
    pub c: i32,
    /// Nothing for JPEG's first pixel, which is guessed to be mid-grey.
    pub predictor: Option<Predictor>,
    pub value: i32,
}

impl Predictor {
    #[inline]
    fn apply(self, a: i32, b: i32, c: i32) -> i32 {
        let plane = a + b - c;
        match self {
            Self::Left => a,
            Self::Up => b,
            Self::Corner => c,
            Self::Plane => plane,
            Self::Five => a + (b - c).div_euclid(2),
            Self::Six => b + (a - c).div_euclid(2),
            Self::Average => (a + b) / 2,
            Self::Paeth => [a, b, c].into_iter().min_by_key(|&near| near.abs_diff(plane)).unwrap_or(a),
            Self::Median => plane.clamp(a.min(b), a.max(b)),
        }
    }
}

impl Rule {
    pub fn modulus(self) -> i32 {
        1 << self.depth
    }

    pub fn highest(self) -> u16 {
        (self.modulus() - 1) as u16
    }

    /// It looks only at the pixels before `place`, which a decoder has too.
    #[inline]
    pub fn guess(self, place: usize, width: usize, pixel: impl Fn(usize) -> u16) -> Guess {
        let (has_left, has_above) = (!place.is_multiple_of(width), place >= width);
        let neighbour = |exists: bool, back: usize| if exists { pixel(place - back).into() } else { 0 };
        let (a, b) = (neighbour(has_left, 1), neighbour(has_above, width));
        let c = neighbour(has_left && has_above, width + 1);
        let predictor = match (self.edge, has_left, has_above) {
            (Edge::Zero, ..) | (_, true, true) => Some(self.predictor),
            (Edge::Plain, _, false) | (Edge::Jpeg, true, false) => Some(Predictor::Left),
            (_, false, true) => Some(Predictor::Up),
            (Edge::Jpeg, false, false) => None,
        };
        let value = predictor.map_or(self.modulus() / 2, |predictor| predictor.apply(a, b, c));
        Guess { a, b, c, predictor, value }
    }

    /// What is sent for a pixel less its prediction.
    #[inline]
    pub fn residual(self, difference: i32) -> i32 {
        match self.residuals {
            Residuals::Signed => difference,
            Residuals::Wrapped => difference.rem_euclid(self.modulus()),
            Residuals::Folded if difference < 0 => -2 * difference - 1,
            Residuals::Folded => 2 * difference,
        }
    }

    /// The residuals that this way of writing has.
    pub fn residual_range(self) -> RangeInclusive<i32> {
        match self.residuals {
            Residuals::Signed => i32::MIN..=i32::MAX,
            Residuals::Wrapped => 0..=self.modulus() - 1,
            Residuals::Folded => 0..=i32::MAX,
        }
    }

    /// The pixel that a residual stands for. A damaged one can give a value that no pixel has.
    #[inline]
    pub fn restore(self, prediction: i32, residual: i32) -> i64 {
        let (prediction, residual) = (i64::from(prediction), i64::from(residual));
        match self.residuals {
            Residuals::Signed => prediction + residual,
            Residuals::Wrapped => (prediction + residual).rem_euclid(self.modulus().into()),
            Residuals::Folded if residual % 2 == 1 => prediction - (residual + 1) / 2,
            Residuals::Folded => prediction + residual / 2,
        }
    }
}

pub fn place_name(place: usize, width: usize) -> String {
    format!("row {}, column {}", place / width + 1, place % width + 1)
}
