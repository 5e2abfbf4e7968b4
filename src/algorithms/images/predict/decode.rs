//! The predictive decoder. A guess uses only pixels that came earlier, so the decoder makes the same guess as
//! the encoder did, and adds the residual to it.
//!
//! With the guess a + b − c, and 0 outside the grid:
//!
//! ```text
//! residuals   predictions   pixels
//! 10  2  2     0 10 12      10 12 14
//!  1  0  0    10 13 15      11 13 15
//! ```

use std::sync::Arc;

use super::encode::{Event, Stage};
use super::rule::{Rule, place_name};
use super::tally::Tally;
use crate::error::{Result, bail};
use crate::model::Log;
use crate::trace::Machine;

#[derive(Clone)]
pub struct Decoder {
    pub rule: Rule,
    pub width: usize,
    pub residuals: Arc<Vec<i32>>,
    pub pixels: Log<u16>,
    /// Both are of the pixels restored.
    pub values: Tally,
    pub differences: Tally,
    /// The highest value that a pixel may have.
    highest: u16,
    stage: Stage,
}

impl Machine for Decoder {
    type Event = Event;

    #[inline]
    fn step(&mut self) -> Result<Option<Event>> {
        let (event, next_stage) = match (self.stage, self.residuals.get(self.pixels.len())) {
            (Stage::Start, _) => (Event::Introduced, Stage::Predict),
            (Stage::Predict, Some(&residual)) => (self.decode(residual)?, Stage::Predict),
            (Stage::Predict, None) => (Event::Finished, Stage::Done),
            (Stage::Done, _) => return Ok(None),
        };
        self.stage = next_stage;
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        self.values.footprint() + self.differences.footprint()
    }
}

impl Decoder {
    pub fn new(rule: Rule, width: usize, residuals: Vec<i32>, highest: u16) -> Self {
        Self {
            rule,
            width,
            residuals: residuals.into(),
            pixels: Log::default(),
            values: Tally::default(),
            differences: Tally::default(),
            highest,
            stage: Stage::Start,
        }
    }

    #[inline]
    fn decode(&mut self, residual: i32) -> Result<Event> {
        let place = self.pixels.len();
        if !self.rule.residual_range().contains(&residual) {
            bail!("{} is {residual}, which is no residual of this kind", place_name(place, self.width);
                "Check --residuals: a folded one is from 0, and a wrapped one from 0 to {}.", self.rule.highest());
        }
        let prediction = self.rule.guess(place, self.width, |place| self.pixels[place]).value;
        let pixel = self.rule.restore(prediction, residual);
        if !(0..=self.highest.into()).contains(&pixel) {
            bail!("{} comes out as {pixel}, but a pixel is from 0 to {}", place_name(place, self.width), self.highest;
                "Check that --predictor, --edge, --residuals, --width and --symbol-bits are the encoder's.");
        }
        self.pixels.push(pixel as u16);
        self.values.add(pixel as i32);
        self.differences.add(pixel as i32 - prediction);
        Ok(Event::Predicted(place))
    }
}
