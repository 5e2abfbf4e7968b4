//! A problem in words, and a problem that needs no other file.

use super::Problem;
use crate::error::{Result, Warnings};
use crate::input::standard::{
    BYTES, CODED_FORMS, DECODE, ENCODING, FILE, HEX, MESSAGE, MESSAGE_FORMS, Order, PROBS, Read, TABLE, VARY,
    VERSUS,
};
use crate::input::{
    Choice, Direction, Input, Kind, OptionRole, OptionSpec, RawMessage, Settings, TextFile, as_list,
    read_source,
};
use crate::model::number;
use crate::scene::ToText;

fn brief(value: &str) -> String {
    value.to_text().shortened(300).to_string()
}

/// An option's help, less what it says of its default.
fn short_help(option: &OptionSpec) -> &'static str {
    option.help.split([';']).next().unwrap_or_default().split(", if not").next().unwrap_or_default()
}

/// One thing that is given, with a space before it.
fn sentence((option, value): (&OptionSpec, &str)) -> String {
    let name = option.caption();
    match option.kind {
        Kind::Flag => format!(" {}.", option.help),
        Kind::Choice(_) if !option.is_stated && !option.is_on_first_form => {
            format!(" {}: {}.", short_help(option), option.meaning(value).unwrap_or(value))
        }
        Kind::Choice(_) => format!(" {name}: {value} ({}).", option.meaning(value).unwrap_or_default()),
        _ if *option == VERSUS => format!(" Then do the same with {}, and compare.", brief(value)),
        _ if *option == VARY => format!(" Do so for each of {}.", brief(value)),
        _ if *option == PROBS && !value.contains([' ', '"']) => {
            format!(" {name}: {}.", brief(&value.replace(',', ", ")))
        }
        Kind::Number { .. }
            if option.role == OptionRole::Convention
                && !option.is_stated
                && (option.label.is_none() || !option.usual.is_empty()) =>
        {
            format!(" {}: {}.", short_help(option), brief(value))
        }
        _ if value.trim() != value => format!(" {name}: “{}”.", brief(value)),
        _ => format!(" {name}: {}.", brief(value)),
    }
}

impl Problem {
    /// The settings, with the defaults that a question must state.
    fn spelled_out(&self) -> Settings {
        let mut settings = self.settings.clone();
        for option in
            self.algorithm.options.iter().filter(|option| option.is_stated && !self.settings.has(option))
        {
            settings.put(option, option.default_value().as_deref()).expect("a default is valid");
        }
        settings
    }

    /// The algorithm's own options in a few words: `variant c1, start 0`.
    pub fn conventions(&self) -> String {
        let in_words = |(option, value): (&OptionSpec, &str)| match option.kind {
            Kind::Flag => option.name.to_owned(),
            _ => format!("{} {value}", option.name),
        };
        let own = self.spelled_out().keeping(self.algorithm.options);
        own.given().map(in_words).collect::<Vec<_>>().join(", ")
    }

    /// A setting holds the option as it was declared, and an algorithm may have added to that.
    fn sentence(&self, (option, value): (&OptionSpec, &str)) -> String {
        sentence((self.algorithm.option(option.name).unwrap_or(option), value))
    }

    /// The conventions that are given, a sentence each, to follow a question in other words.
    pub fn rules(&self) -> String {
        let is_rule = |option: &OptionSpec| {
            option.role == OptionRole::Convention
                && (self.algorithm.options.contains(option) || *option == Order::OPTION)
        };
        self.spelled_out()
            .given()
            .filter(|(option, _)| is_rule(option))
            .map(|given| self.sentence(given))
            .collect()
    }

    /// The task as an exam would set it, with everything that is given.
    pub fn statement(&self) -> String {
        let settings = &self.spelled_out();
        let subject = |options: &[_]| {
            let (option, value) = options.iter().find_map(|option| Some((option, settings.text(option)?)))?;
            Some(if matches!(option.kind, Kind::Path) {
                format!("the file {}", brief(value))
            } else if *option == HEX {
                format!("the bytes {}", brief(value))
            } else {
                format!("“{}”", brief(value))
            })
        };
        let forms: &[_] = match self.direction() {
            _ if self.algorithm.unpacks_files() => self.algorithm.inputs,
            Direction::Encode => &MESSAGE_FORMS,
            Direction::Decode => &CODED_FORMS,
        };
        // A choice that is given bare says what is asked for.
        let is_request = |option: &OptionSpec| option.positional && matches!(option.kind, Kind::Choice(_));
        let request = settings
            .given()
            .filter(|(option, _)| is_request(option))
            .find_map(|(option, value)| option.meaning(value)?.split(", from ").next());
        let task = match (self.direction(), subject(forms), self.algorithm.has_two_directions()) {
            _ if let Some(request) = request => format!("Work out {request}."),
            (Direction::Decode, coded, _) => format!("Decode {}.", coded.unwrap_or_default()),
            (_, Some(message), true) => format!("Encode {message}."),
            (_, Some(message), false) => format!("{}, for {message}.", self.algorithm.about),
            (_, None, true)
                if !settings.given().any(|(option, _)| {
                    option.is_on_first_form
                        && option.role.is_subject()
                        && self.algorithm.options.contains(option)
                }) =>
            {
                "Build the code.".into()
            }
            (_, None, _) => format!("{}.", self.algorithm.about),
        };
        let givens = settings
            .given()
            .filter(|(option, _)| !forms.contains(option) && !is_request(option))
            .map(|given| self.sentence(given));
        let later = self.then.iter().map(|stage| {
            let conventions = Some(stage.conventions()).filter(|conventions| !conventions.is_empty());
            let conventions =
                conventions.map(|conventions| format!(" ({})", brief(&conventions))).unwrap_or_default();
            format!(" The next stage is {}{conventions}.", stage.algorithm.title)
        });
        task + &givens.chain(later).collect::<String>()
    }

    /// The same problem with what its files hold written into it.
    pub fn self_contained(&self) -> Result<Self> {
        self.with_each_stage(|stage| stage.with_files_inline())
    }

    fn with_files_inline(&self) -> Result<Self> {
        let mut problem = self.clone();
        for (option, _) in self.settings.given().filter(|(option, _)| matches!(option.kind, Kind::Path)) {
            problem.settings.unset(option);
            let (inline, text) = if self.algorithm.is_file_format() {
                let inline = if self.unpacks_file() { self.algorithm.option(DECODE.name) } else { None };
                (inline.or(Some(&HEX)), number::hex(&self.settings.file(option)?.unwrap_or_default().1))
            } else if *option == FILE {
                match RawMessage::as_written(&Input::of(&self.settings), &mut Warnings::new())? {
                    Some(RawMessage::Bytes(bytes)) if self.settings.choice::<Read>() == Read::Letters => {
                        (self.algorithm.option(MESSAGE.name), String::from_utf8_lossy(&bytes).into())
                    }
                    Some(RawMessage::Text(text)) => (self.algorithm.option(MESSAGE.name), text),
                    raw => (
                        self.algorithm.option(HEX.name),
                        number::hex(&raw.as_ref().map(RawMessage::bytes).unwrap_or_default()),
                    ),
                }
            } else if *option == TABLE && self.has_source() {
                (
                    Some(&PROBS),
                    as_list(&read_source(&Input::of(&self.settings), &mut Warnings::new())?.source),
                )
            } else {
                (
                    option.inline,
                    TextFile::parsed(&self.settings, option, |text| Ok(text.to_owned()))?.unwrap_or_default(),
                )
            };
            match inline {
                Some(inline) => {
                    let before =
                        problem.settings.text(inline).map(|typed| format!("{typed} ")).unwrap_or_default();
                    problem.settings.set(inline, &(before + &text))?;
                }
                None => return Ok(self.clone()),
            }
        }
        problem.settings.unset(&ENCODING);
        if problem.settings.has(&HEX) {
            problem.settings.unset(&BYTES);
        }
        Ok(problem)
    }
}
