//! Practice on screen: the answer being typed, and what is said in place of the narration.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use tui_input::Input;

use super::line_edit;
use crate::lesson::{Practice, Stage};
use crate::scene::{Mark, Text, Tone, text};
use crate::trace::Reply;

pub struct Quiz {
    pub practice: Practice,
    pub input: Input,
    /// Whether the input has been answered with, so that typing replaces it. Any other editing key keeps it.
    is_selected: bool,
}

impl Quiz {
    pub fn new(practice: Practice) -> Self {
        Self { practice, input: Input::default(), is_selected: false }
    }

    pub fn press(&mut self, key: KeyEvent) {
        let is_typing =
            matches!(key.code, KeyCode::Char(_)) && (key.modifiers - KeyModifiers::SHIFT).is_empty();
        if std::mem::take(&mut self.is_selected) && is_typing {
            self.input.reset();
        }
        line_edit::press(&mut self.input, key);
    }

    pub fn paste(&mut self, pasted: &str) {
        if std::mem::take(&mut self.is_selected) {
            self.input.reset();
        }
        line_edit::paste(&mut self.input, pasted);
    }

    /// A wrong or unreadable answer stays to be corrected.
    pub fn submit(&mut self) {
        self.practice.submit(self.input.value());
        if self.practice.stage != Stage::Hinting && self.practice.wanted.is_none() {
            self.input.reset();
        }
        self.is_selected = !self.input.value().is_empty();
    }

    /// `narration` is that of the step on screen.
    pub fn paragraphs(&self, narration: Text, width: usize) -> Vec<Text> {
        let Some(question) = self.practice.question() else { return vec![narration] };
        let typed = line_edit::show(&self.input, !self.is_selected, width.saturating_sub(2));
        let advice =
            Text::toned(self.is_selected.then_some("  Type another, or press ← to edit."), Tone::Aside);
        let typed = typed.marked(Mark::Current.when(self.is_selected));
        let typing = text!("{} {}{}", Text::toned("▸", Tone::Accent), typed, advice);
        let prompt = Text::toned(&question.prompt, Tone::Heading);
        if let Some(wanted) = &self.practice.wanted {
            let excuse = Text::toned("That cannot be read, so it is not counted.", Tone::Accent);
            return vec![prompt, text!("{} {}", excuse, wanted), typing];
        }
        let (verdict, tone) = match self.practice.stage {
            Stage::Asking { after_right } => {
                return vec![
                    text!(
                        "{}{}",
                        Text::toned(after_right.then_some("✓ Right. "), Tone::Accent),
                        question.prompt
                    ),
                    typing,
                ];
            }
            Stage::Hinting => {
                return vec![
                    prompt,
                    text!("{} {}", Text::toned("Not yet.", Tone::Bad), question.hint),
                    typing,
                ];
            }
            Stage::Explaining(Reply::Wrong) => ("The answer is", Tone::Bad),
            Stage::Explaining(_) | Stage::Over => {
                ("✓ Right too: it is a tie. This run goes on with", Tone::Accent)
            }
        };
        let reason = if self.practice.is_hiding() { question.hint } else { narration };
        vec![text!(
            "{} {}. {}",
            Text::toned(verdict, tone),
            Text::toned(question.answer, Tone::Heading),
            reason
        )]
    }
}
