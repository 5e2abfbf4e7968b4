//! What both directions of prediction show and give.

use std::ops::Index;

use super::decode::Decoder;
use super::encode::{Encoder, Event};
use super::rule::{Guess, Residuals, Rule};
use super::tally::Tally;
use super::{DEPTH, WIDTH};
use crate::input::SideInformation;
use crate::model::{Shades, Stream, write_rows};
use crate::scene::{Fact, Key, Pane, Role, Text, Value};
use crate::trace::{Explain, Phase, Product};

impl Explain for Encoder {
    #[inline]
    fn phase(&self, _: &Event) -> Phase {
        "predict"
    }

    fn narrate(&self, event: &Event) -> Text {
        self.view().narrate(*event)
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        self.view().panes(*event)
    }

    fn totals(&self) -> Vec<Fact> {
        self.view().totals()
    }

    fn product(&self) -> Product<'_> {
        let (width, depth) = (self.grid.width, self.rule.depth);
        Product::encoded(Stream::integers(|| self.residuals()), depth * self.done)
            .written_as(move || write_rows(self.residuals(), width))
            .needing((self.grid.height() > 1).then(|| SideInformation::Numbers(&WIDTH, vec![width])))
            .needing((depth != 8).then(|| SideInformation::Numbers(&DEPTH, vec![depth])))
    }
}

impl Explain for Decoder {
    #[inline]
    fn phase(&self, _: &Event) -> Phase {
        "restore"
    }

    fn narrate(&self, event: &Event) -> Text {
        self.view().narrate(*event)
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        self.view().panes(*event)
    }

    fn totals(&self) -> Vec<Fact> {
        self.view().totals()
    }

    fn product(&self) -> Product<'_> {
        let pixels = || self.pixels.iter().copied();
        Product::decoded_as(Stream::integers(pixels), move || write_rows(pixels().map(i32::from), self.width))
    }
}

impl Encoder {
    pub fn view(&self) -> View<'_> {
        View {
            rule: self.rule,
            width: self.grid.width,
            count: self.grid.values.len(),
            done: self.done,
            shades: self.grid.shades,
            pixels: &*self.grid.values,
            received: None,
            values: &self.values,
            differences: &self.differences,
        }
    }
}

impl Decoder {
    pub fn view(&self) -> View<'_> {
        View {
            rule: self.rule,
            width: self.width,
            count: self.residuals.len(),
            done: self.pixels.len(),
            shades: None,
            pixels: &self.pixels,
            received: Some(&self.residuals),
            values: &self.values,
            differences: &self.differences,
        }
    }
}

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub rule: Rule,
    pub width: usize,
    /// The pixels in all, and those that have been sent or restored.
    pub count: usize,
    pub done: usize,
    pub shades: Option<Shades>,
    pixels: &'a dyn Index<usize, Output = u16>,
    /// A decoder's residuals.
    received: Option<&'a [i32]>,
    pub values: &'a Tally,
    pub differences: &'a Tally,
}

/// The sums for one pixel.
#[derive(Clone, Copy)]
pub struct Working {
    pub pixel: i32,
    pub guess: Guess,
    pub difference: i32,
    pub residual: i32,
}

impl View<'_> {
    pub fn is_decoding(self) -> bool {
        self.received.is_some()
    }

    pub fn height(self) -> usize {
        self.count / self.width
    }

    /// For a pixel that is done.
    pub fn working(self, place: usize) -> Working {
        let guess = self.rule.guess(place, self.width, |place| self.pixels[place]);
        let pixel = i32::from(self.pixels[place]);
        let difference = pixel - guess.value;
        Working { pixel, guess, difference, residual: self.rule.residual(difference) }
    }

    /// If it is known yet.
    pub fn pixel(self, place: usize) -> Option<i32> {
        (place < self.done || !self.is_decoding()).then(|| self.pixels[place].into())
    }

    /// Likewise.
    pub fn residual(self, place: usize) -> Option<i32> {
        let sent = || (place < self.done).then(|| self.working(place).residual);
        self.received.map(|residuals| residuals[place]).or_else(sent)
    }

    /// Of the residuals as they are written.
    pub fn entropy(self) -> f64 {
        match self.rule.residuals {
            Residuals::Wrapped => self.differences.modulo(self.rule.modulus()).entropy(),
            Residuals::Signed | Residuals::Folded => self.differences.entropy(),
        }
    }

    fn totals(self) -> Vec<Fact> {
        let (before, after) = (Value::Measure(self.values.entropy()), Value::Measure(self.entropy()));
        vec![
            Fact::standard(Key::Entropy, "residuals' entropy", after, "bits/pixel"),
            Fact::new("original_entropy", "original entropy", before, "bits/pixel")
                .in_role(Role::Answer)
                .also_called(&["before", "pixels", "image"]),
            Fact::new("width", "width", Value::Count(self.width), "pixels"),
            Fact::new("height", "height", Value::Count(self.height()), "pixels"),
        ]
    }
}
