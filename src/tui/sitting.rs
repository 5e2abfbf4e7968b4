//! An exam being sat: the question on show, and what has been typed for each.

use crossterm::event::{KeyCode, KeyEvent};
use tui_input::Input;

use super::line_edit;
use crate::lesson::Paper;
use crate::lesson::check::Check;
use crate::picture::Scroll;
use crate::scene::Text;

pub struct Sitting {
    pub paper: Paper,
    pub answers: Vec<Answer>,
    /// The place of the question on show.
    pub shown: usize,
    pub scroll: Scroll,
    /// Whether the user is being asked about handing in.
    pub is_confirming: bool,
}

#[derive(Default)]
pub struct Answer {
    pub input: Input,
    /// Its verdict or why it cannot be read, from when it was last left. Changing it clears this.
    pub reading: Option<Result<Check, Text>>,
}

impl Answer {
    pub fn fault(&self) -> Option<&Text> {
        self.reading.as_ref()?.as_ref().err()
    }

    /// Nothing if it is blank.
    pub fn typed(&self) -> Option<&str> {
        Some(self.input.value().trim_end_matches('\n')).filter(|typed| !typed.trim().is_empty())
    }
}

impl Sitting {
    pub fn new(paper: Paper) -> Self {
        let answers = paper.exercises.iter().map(|_| Answer::default()).collect();
        Self { paper, answers, shown: 0, scroll: Scroll::default(), is_confirming: false }
    }

    pub fn is_at_last(&self) -> bool {
        self.shown + 1 == self.answers.len()
    }

    pub fn paste(&mut self, pasted: &str) {
        let answer = &mut self.answers[self.shown];
        line_edit::paste_rows(&mut answer.input, pasted);
        (answer.reading, self.is_confirming) = (None, false);
    }

    pub fn press(&mut self, key: KeyEvent) {
        let count = self.answers.len();
        match key.code {
            KeyCode::Enter if self.is_at_last() => self.is_confirming = true,
            KeyCode::Enter | KeyCode::Tab | KeyCode::Down => self.show((self.shown + 1) % count),
            KeyCode::BackTab | KeyCode::Up => self.show((self.shown + count - 1) % count),
            KeyCode::PageUp => self.scroll.down -= 5,
            KeyCode::PageDown => self.scroll.down += 5,
            KeyCode::Esc => self.is_confirming = true,
            _ => {
                let answer = &mut self.answers[self.shown];
                let before = answer.input.value().to_owned();
                line_edit::press(&mut answer.input, key);
                answer.reading.take_if(|_| answer.input.value() != before);
            }
        }
    }

    /// The marking of the answer on show, if this key leaves it and it has not been read.
    pub fn marking(&self, key: KeyEvent) -> Option<impl FnOnce() -> Result<Check, Text> + use<>> {
        use KeyCode::{BackTab, Down, Enter, Esc, Tab, Up};
        let answer = &self.answers[self.shown];
        let is_due = answer.reading.is_none() && matches!(key.code, Enter | Tab | Down | BackTab | Up | Esc);
        let (typed, exercise) =
            (answer.typed().filter(|_| is_due)?.to_owned(), self.paper.exercises[self.shown].clone());
        // An error's advice is for `--check`, and offers forms that the question does not ask for.
        Some(move || exercise.mark(&typed).map_err(|fault| Text::join(fault.lines().take(1), "")))
    }

    /// Goes on with the key that led to a marking. An unreadable answer holds the user back once, to be told so.
    pub fn go_on(&mut self, reading: Result<Check, Text>, key: KeyEvent) {
        if self.answers[self.shown].reading.insert(reading).is_ok() || key.code == KeyCode::Esc {
            self.press(key);
        }
    }

    fn show(&mut self, place: usize) {
        (self.shown, self.scroll) = (place, Scroll::default());
    }
}
