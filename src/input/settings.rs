//! The values given for a problem's options.

use std::sync::Arc;

use super::file::Files;
use super::{Choice, Kind, OptionSpec};
use crate::error::{Result, Warnings};

/// Values are kept as they were typed, so that a form can show them again, and are checked when set.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    given: Vec<(OptionSpec, Arc<str>)>,
    files: Files,
}

impl Settings {
    /// Gives an option a value. A flag's value is not looked at.
    pub fn set(&mut self, option: &OptionSpec, value: &str) -> Result<()> {
        let value =
            option.aliases.iter().find(|(alias, _)| *alias == value).map_or(value, |(_, meant)| meant);
        option.check(value).map_err(|error| error.blame(option.name))?;
        match self.given.iter_mut().find(|(given, _)| given == option) {
            Some((_, old)) => *old = value.into(),
            None => self.given.push((*option, value.into())),
        }
        Ok(())
    }

    pub fn unset(&mut self, option: &OptionSpec) {
        self.given.retain(|(given, _)| given != option);
    }

    /// Sets an option, or without a value unsets it.
    pub fn put(&mut self, option: &OptionSpec, value: Option<&str>) -> Result<()> {
        match value {
            Some(value) => self.set(option, value)?,
            None => self.unset(option),
        }
        Ok(())
    }

    /// These settings less any for other options.
    pub fn keeping(&self, options: &[OptionSpec]) -> Self {
        Self {
            given: self.given.iter().filter(|(given, _)| options.contains(given)).cloned().collect(),
            files: self.files.clone(),
        }
    }

    pub fn given(&self) -> impl Iterator<Item = (&OptionSpec, &str)> {
        self.given.iter().map(|(option, value)| (option, &**value))
    }

    pub fn has(&self, option: &OptionSpec) -> bool {
        self.text(option).is_some()
    }

    pub fn text(&self, option: &OptionSpec) -> Option<&str> {
        self.given.iter().find(|(given, _)| given == option).map(|(_, value)| &**value)
    }

    /// An option's value as `read` understands it. An error is put down to the option.
    pub fn parsed<T>(&self, option: &OptionSpec, read: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
        self.text(option)
            .map(read)
            .transpose()
            .map_err(|error| error.within(option.title()).blame(option.name))
    }

    pub fn given_number(&self, option: &OptionSpec) -> Option<usize> {
        self.text(option).and_then(|value| value.trim().parse().ok())
    }

    /// The value of an option that is declared with a default.
    pub fn number(&self, option: &OptionSpec) -> usize {
        let Kind::Number { default: Some(default), .. } = option.kind else {
            unreachable!("--{} is not a number with a default", option.name)
        };
        self.given_number(option).unwrap_or(default)
    }

    pub fn choice<C: Choice>(&self) -> C {
        let Kind::Choice(values) = C::OPTION.kind else { unreachable!("a choice is declared by choice!") };
        let given = self.text(&C::OPTION);
        C::ALL[values.iter().position(|(name, _)| Some(*name) == given).unwrap_or(0)]
    }

    /// The path that an option names, and the bytes in it.
    pub fn file(&self, option: &OptionSpec) -> Result<Option<(&str, Vec<u8>)>> {
        let read = |path| self.files.read(path).map(|bytes| (path, bytes));
        self.text(option).map(read).transpose().map_err(|error| error.blame(option.name))
    }

    /// Refuses more than one of these options at a time.
    pub fn at_most_one(&self, options: &[OptionSpec]) -> Result<()> {
        match options.iter().filter(|option| self.has(option)).collect::<Vec<_>>()[..] {
            [first, second, ..] => {
                let both = crate::error::error!("both {} and {} are given", first.title(), second.title(); "Give only one of them.");
                Err(both.blame(second.name))
            }
            _ => Ok(()),
        }
    }

    /// Warns that each of these options that is given plays no part, with words that say `when`.
    pub fn warn_of_idle(&self, options: &[OptionSpec], when: &str, warnings: &mut Warnings) {
        let idle = options.iter().filter(|option| self.has(option));
        warnings.extend(idle.map(|option| format!("{} plays no part {when}.", option.title())));
    }

    /// The arguments that give these settings again, after the command's name, with `more` after the other options.
    pub fn to_args_with(&self, more: impl IntoIterator<Item = String>) -> Vec<String> {
        let (mut bare, mut named) = (Vec::new(), Vec::new());
        for (option, value) in &self.given {
            match option.kind {
                _ if option.positional => bare.push(value.to_string()),
                Kind::Flag => named.push(option.title()),
                // Otherwise `--` would be taken for the end of the options.
                _ if value.starts_with("--") => named.push(format!("{}={value}", option.title())),
                _ => named.extend([option.title(), value.to_string()]),
            }
        }
        named.extend(more);
        if bare.iter().any(|value| value.starts_with('-')) {
            [named, vec!["--".into()], bare].concat()
        } else {
            [bare, named].concat()
        }
    }
}
