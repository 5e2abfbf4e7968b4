//! A form over some of a problem's options. What is typed stays in it until it is accepted.

use std::io::IsTerminal;

use crossterm::event::{KeyCode, KeyEvent};

use super::field::Field;
use super::preview::Preview;
use super::{keys, line_edit};
use crate::error::{Error, Result, error};
use crate::input::standard::{MESSAGE, READ, Read, THEN};
use crate::input::{Kind, OptionRole, OptionSpec, other_reading};
use crate::problem::{Problem, chain};

/// The key that takes up the offer of another reading.
pub const REREAD_KEY: &str = "ctrl-r";

pub struct Form {
    pub page: Page,
    /// It gives the options that have no field.
    pub problem: Problem,
    pub fields: Vec<Field>,
    pub selected: usize,
    /// It is brought up to date at each change, so that drawing reads nothing.
    pub preview: Preview,
    /// Whether Enter runs the algorithm's sample while there is no input.
    offers_sample: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    /// What a question gives.
    Input,
    /// The conventions, and the less usual inputs.
    Options,
}

/// Whether it is part of the input itself, rather than a parameter that could go with any input.
fn is_input(option: &OptionSpec) -> bool {
    use OptionRole::{Alphabet, Coded, Message, SymbolTable};
    matches!(option.role, Message | Coded | SymbolTable | Alphabet)
}

/// What is nearly always typed comes first. A decoder's parameters follow its coded form.
fn place_on_first_form(option: &OptionSpec) -> u8 {
    match (option.kind, option.role) {
        (Kind::Path, _) if !option.positional => 4,
        (_, OptionRole::Message | OptionRole::SymbolTable | OptionRole::Given) => 0,
        (_, OptionRole::Alphabet | OptionRole::EndSymbol) => 1,
        _ if *option == READ => 1,
        (_, OptionRole::Coded) => 2,
        (_, OptionRole::Convention | OptionRole::Extent) => 3,
    }
}

impl Form {
    fn new(page: Page, problem: &Problem, options: impl Iterator<Item = &'static OptionSpec>) -> Self {
        Self {
            page,
            problem: problem.clone(),
            fields: options.map(|option| Field::of(option, problem)).collect(),
            selected: 0,
            preview: Preview::start(Ok(problem.clone())),
            offers_sample: false,
        }
    }

    /// What a question would give, and whatever else was typed, since a new input may not agree with it.
    pub fn input(problem: &Problem) -> Self {
        let is_typed = |option: &OptionSpec| {
            problem.settings.has(option) && !matches!(option.kind, Kind::Flag | Kind::Choice(_))
        };
        let is_shown = |option: &&OptionSpec| option.is_on_first_form || option.is_stated || is_typed(option);
        let mut options: Vec<_> = problem.algorithm.all_options().filter(is_shown).collect();
        options.sort_by_key(|option| place_on_first_form(option));
        options.extend(problem.algorithm.can_lead_chain().then_some(&THEN));
        let mut form = Self::new(Page::Input, problem, options.into_iter());
        let has_subject = |field: &Field| field.option.role.is_subject() && !field.input.value().is_empty();
        form.selected = form.fields.iter().position(has_subject).unwrap_or(0);
        form
    }

    pub fn options(problem: &Problem) -> Self {
        let algorithm = problem.algorithm;
        let options =
            algorithm.options.iter().chain(algorithm.inputs.iter().filter(|option| !option.is_on_first_form));
        Self::new(Page::Options, problem, options)
    }

    /// The input form for a problem that has no input yet. The sample's parameters are filled in, and stay.
    /// Its input is shown in no field, from which it would have to vanish when another is typed.
    pub fn first_input(problem: &Problem) -> Self {
        let sample = problem.algorithm.sample;
        let mut blank = problem.clone();
        for (option, value) in
            sample.iter().filter(|(option, _)| !is_input(option) && !problem.settings.has(option))
        {
            blank.settings.set(option, value).expect("a sample's values are valid");
        }
        let mut form = Self { offers_sample: true, ..Self::input(&blank) };
        form.selected = sample.first().and_then(|(option, _)| form.place_of(option.name)).unwrap_or(0);
        form.refresh();
        form
    }

    fn place_of(&self, name: &str) -> Option<usize> {
        self.fields.iter().position(|field| field.option.name == name)
    }

    pub fn press(&mut self, key: KeyEvent) {
        if keys::is_key(key, REREAD_KEY) {
            return self.take_other_reading();
        }
        let count = self.fields.len();
        let Some(field) = self.fields.get_mut(self.selected) else { return };
        let before = field.input.value().to_owned();
        match (key.code, field.choices()) {
            (KeyCode::Down | KeyCode::Tab, _) => self.selected = (self.selected + 1) % count,
            (KeyCode::Up | KeyCode::BackTab, _) => self.selected = (self.selected + count - 1) % count,
            (code @ (KeyCode::Left | KeyCode::Right | KeyCode::Char(' ')), Some((values, picked))) => {
                field
                    .pick((picked + if code == KeyCode::Left { values.len() - 1 } else { 1 }) % values.len());
            }
            (_, Some(_)) => {}
            (_, None) => line_edit::press(&mut field.input, key),
        }
        if field.input.value() != before {
            self.refresh();
        }
    }

    pub fn paste(&mut self, pasted: &str) {
        let Some(field) = self.fields.get_mut(self.selected).filter(|field| field.choices().is_none()) else {
            return;
        };
        match (field.option.role, field.option.kind) {
            (OptionRole::SymbolTable, Kind::Text { .. }) => line_edit::paste_rows(&mut field.input, pasted),
            _ => line_edit::paste(&mut field.input, pasted),
        }
        self.refresh();
    }

    /// For a message that can be read in two ways, the way that is not in force.
    pub fn other_reading(&self) -> Option<Read> {
        self.place_of(READ.name)?;
        let mut settings = self.typed().ok()?.settings;
        let in_force = settings.choice::<Read>();
        settings.unset(&READ);
        let suggested = other_reading(&settings)?;
        Some(if in_force == suggested { Read::Characters } else { suggested })
    }

    fn take_other_reading(&mut self) {
        let Some((reading, place)) = self.other_reading().zip(self.place_of(READ.name)) else { return };
        self.fields[place].pick(reading as usize);
        self.refresh();
    }

    fn refresh(&mut self) {
        let typed = self.typed();
        let sample = typed.as_ref().ok().and_then(|typed| self.sample_for(typed)?.reading().ok());
        self.preview = sample.map_or_else(|| Preview::start(typed), Preview::Sample);
    }

    /// The problem that the fields describe.
    fn typed(&self) -> Result<Problem> {
        let mut problem = self.problem.clone();
        for Field { option, input } in &self.fields {
            match input.value() {
                typed if **option == THEN && typed.trim().is_empty() => problem.then.clear(),
                typed if **option == THEN => problem.then = chain::parse_stages(typed)?,
                "" => problem.settings.unset(option),
                value => problem.settings.set(option, value)?,
            }
        }
        Ok(problem)
    }

    /// The sample's input under the typed parameters, if no input is typed and they suit it.
    fn sample_for(&self, typed: &Problem) -> Option<Problem> {
        if !self.offers_sample || typed.settings.given().any(|(option, _)| is_input(option)) {
            return None;
        }
        let mut sample = typed.clone();
        for (option, value) in typed.algorithm.sample.iter().filter(|(option, _)| is_input(option)) {
            sample.settings.set(option, value).expect("a sample's values are valid");
        }
        let has_input = sample.settings.given().any(|(option, _)| is_input(option));
        (has_input && Preview::of(Ok(sample.clone())).error().is_none()).then_some(sample)
    }

    /// The problem that Enter runs.
    pub fn read(&self) -> Result<Problem> {
        let typed = self.typed()?;
        for stage in typed.stages() {
            let is_new = |option| self.problem.settings.text(option) != Some("-");
            let from_keyboard = stage.settings.given().find(|(option, value)| {
                matches!(option.kind, Kind::Path)
                    && *value == "-"
                    && is_new(option)
                    && std::io::stdin().is_terminal()
            });
            if let Some((option, _)) = from_keyboard {
                let refusal = error!("standard input is the keyboard, which the form is using"; "Name a file, or paste the text.");
                return Err(refusal.blame(option.name));
            }
        }
        Ok(self.sample_for(&typed).unwrap_or(typed))
    }

    /// The field that a table belongs in, where one was pasted as the message.
    pub fn field_for_stray_table(&self) -> Option<&Field> {
        let message = self.fields[self.place_of(MESSAGE.name)?].input.value();
        let has_cells = message.lines().take(20).filter(|line| line.contains(['\t', '|'])).count() > 1;
        let is_for_table = |field: &&Field| field.option.role == OptionRole::SymbolTable;
        self.fields.iter().find(is_for_table).filter(|field| has_cells && field.input.value().is_empty())
    }

    /// Shows an error in place, with the cursor on the field at fault.
    pub fn refuse(&mut self, error: Error) {
        self.selected = error.option().and_then(|name| self.place_of(name)).unwrap_or(self.selected);
        self.preview = Preview::Refused(error);
    }
}
