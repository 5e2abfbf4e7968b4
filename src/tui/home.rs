//! The home screen's state: which algorithm is picked, and what was last run with each.

use ratatui::layout::{Position, Rect};

use super::form::Form;
use super::keys::Command;
use crate::algorithms::{Algorithm, CATALOGUE};
use crate::problem::Problem;

#[derive(Default)]
pub struct Home {
    /// A place in the catalogue.
    pub selected: usize,
    /// Where each entry in view was last drawn.
    pub regions: Vec<(Rect, usize)>,
    /// So that leaving a run does not lose its input.
    recent: Vec<Problem>,
}

impl Home {
    pub fn algorithm(&self) -> &'static Algorithm {
        &CATALOGUE[self.selected]
    }

    pub fn obey(&mut self, command: Command) {
        let last = CATALOGUE.len() - 1;
        self.selected = match command {
            Command::Up | Command::PreviousPane => self.selected.checked_sub(1).unwrap_or(last),
            Command::Down | Command::NextPane => (self.selected + 1) % CATALOGUE.len(),
            Command::PageUp => self.selected.saturating_sub(10),
            Command::PageDown => last.min(self.selected + 10),
            Command::First => 0,
            Command::Last => last,
            _ => self.selected,
        };
    }

    /// Picks the entry under the mouse. True if it was picked already, so that the click opens it.
    pub fn click(&mut self, at: Position) -> bool {
        let clicked = self.regions.iter().find(|(area, _)| area.contains(at));
        clicked.is_some_and(|&(_, entry)| std::mem::replace(&mut self.selected, entry) == entry)
    }

    pub fn select(&mut self, algorithm: &Algorithm) {
        self.selected = CATALOGUE.iter().position(|entry| entry.command == algorithm.command).unwrap_or(0);
    }

    pub fn remember(&mut self, problem: &Problem) {
        self.select(problem.algorithm);
        self.recent.retain(|recent| recent.algorithm.command != problem.algorithm.command);
        self.recent.push(problem.clone());
    }

    pub fn form(&self) -> Form {
        match self.recent.iter().find(|recent| recent.algorithm.command == self.algorithm().command) {
            Some(problem) => Form::input(problem),
            None => Form::first_input(&Problem::new(self.algorithm())),
        }
    }
}
