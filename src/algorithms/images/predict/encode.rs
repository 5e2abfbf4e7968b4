//! The predictive encoder. It goes through the pixels row by row, guesses each from the neighbours that came
//! before it, and sends the pixel less the guess. Neighbours are alike, so most of these residuals are near 0.
//!
//! With the guess a + b − c, and 0 outside the grid:
//!
//! ```text
//! pixels      predictions   residuals
//! 10 12 14     0 10 12      10  2  2
//! 11 13 15    10 13 15       1  0  0
//! ```
//!
//! A residual follows from the grid at once, so none is stored.

use std::sync::Arc;

use super::rule::Rule;
use super::tally::Tally;
use crate::error::Result;
use crate::model::Grid;
use crate::trace::Machine;

#[derive(Clone)]
pub struct Encoder {
    pub rule: Rule,
    pub grid: Grid,
    /// How many pixels have been sent.
    pub done: usize,
    /// Of the whole grid.
    pub values: Arc<Tally>,
    /// Of the pixels sent.
    pub differences: Tally,
    stage: Stage,
}

#[derive(Clone, Copy)]
pub enum Stage {
    Start,
    Predict,
    Done,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Event {
    Introduced,
    /// The pixel at this place, counted row by row, has been sent or restored.
    Predicted(usize),
    Finished,
}

impl Machine for Encoder {
    type Event = Event;

    #[inline]
    fn step(&mut self) -> Result<Option<Event>> {
        let (event, next_stage) = match self.stage {
            Stage::Start => (Event::Introduced, Stage::Predict),
            Stage::Predict if self.done < self.grid.values.len() => (self.encode(), Stage::Predict),
            Stage::Predict => (Event::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        self.stage = next_stage;
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        self.differences.footprint()
    }
}

impl Encoder {
    pub fn new(rule: Rule, grid: Grid) -> Self {
        let mut values = Tally::default();
        grid.values.iter().for_each(|&value| values.add(value.into()));
        Self {
            rule,
            grid,
            done: 0,
            values: values.into(),
            differences: Tally::default(),
            stage: Stage::Start,
        }
    }

    #[inline]
    fn encode(&mut self) -> Event {
        let place = self.done;
        self.differences.add(self.difference(place));
        self.done += 1;
        Event::Predicted(place)
    }

    #[inline]
    fn difference(&self, place: usize) -> i32 {
        let Grid { width, values, .. } = &self.grid;
        i32::from(values[place]) - self.rule.guess(place, *width, |place| values[place]).value
    }

    /// What has been sent.
    pub fn residuals(&self) -> impl Iterator<Item = i32> {
        (0..self.done).map(|place| self.rule.residual(self.difference(place)))
    }
}
