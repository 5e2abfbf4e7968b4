//! An option, declared once for the command line, the forms, the docs and the tests.

use crate::error::{Result, bail, error};
use crate::model::{number, visible};

#[derive(Clone, Copy, Debug)]
pub struct OptionSpec {
    /// The long name, without its dashes.
    pub name: &'static str,
    pub short: Option<char>,
    /// Whether it is given bare on the command line, as the message is.
    pub positional: bool,
    pub role: OptionRole,
    /// Whether a form asks for it at once, rather than among the options.
    pub is_on_first_form: bool,
    /// What a form calls it, if not by its name.
    pub label: Option<&'static str>,
    pub help: &'static str,
    pub kind: Kind,
    /// For a file: the option that takes the same content typed.
    pub inline: Option<&'static OptionSpec>,
    /// Other values that courses use, where its kind does not list them.
    pub usual: &'static [&'static str],
    /// Other names for some values of a choice, each with the value that it stands for.
    pub aliases: &'static [(&'static str, &'static str)],
    /// What in an answer shows its value.
    pub clue: Option<Clue>,
    /// Whether a question must state it even at its default, since no answer can be found without it.
    /// The first form then has it too.
    pub is_stated: bool,
    /// Whether the coded size depends on it, though the tokens may not.
    pub sets_width: bool,
    /// Where a value says which code is meant: the groups of values that books call by one name. A value that is
    /// given is traded only for another of its group.
    pub namesakes: Option<&'static [&'static [&'static str]]>,
}

/// A feature of an answer from which a parameter can be taken, rather than guessed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clue {
    /// Its longest match bounds the look-ahead. Some courses also mean one more by the same number.
    LongestMatch,
    /// Its groups of bits are all of one width.
    GroupWidth,
}

/// What an option is to a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OptionRole {
    /// How the algorithm works. Courses differ on it.
    Convention,
    /// The message, in one of its forms.
    Message,
    /// The coded form that a decoder is given.
    Coded,
    /// A value for each symbol, such as its probability or its codeword. It fixes which symbols there are.
    SymbolTable,
    /// The symbols, and nothing about them.
    Alphabet,
    /// A symbol that is added to the message to end it.
    EndSymbol,
    /// How long the message is, or how fast it comes. Alone it gives nothing to work on.
    Extent,
    /// Anything else that a question gives to work on, such as a divisor or a word list.
    Given,
}

impl OptionRole {
    /// Whether it gives something to work on.
    pub fn is_subject(self) -> bool {
        matches!(self, Self::Message | Self::Coded | Self::SymbolTable | Self::Given)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Flag,
    /// Each value with what it means. The first is the default.
    Choice(&'static [(&'static str, &'static str)]),
    Number {
        least: usize,
        most: usize,
        default: Option<usize>,
    },
    /// `shape` names the value in the help; `example` is a value that works.
    Text {
        shape: &'static str,
        example: &'static str,
    },
    Path,
}

impl PartialEq for OptionSpec {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl OptionSpec {
    pub const fn new(name: &'static str, kind: Kind, help: &'static str) -> Self {
        Self {
            name,
            short: None,
            positional: false,
            role: OptionRole::Convention,
            is_on_first_form: false,
            label: None,
            inline: None,
            help,
            kind,
            usual: &[],
            aliases: &[],
            clue: None,
            is_stated: false,
            sets_width: false,
            namesakes: None,
        }
    }

    #[must_use]
    pub const fn naming_the_code(self, namesakes: &'static [&'static [&'static str]]) -> Self {
        Self { namesakes: Some(namesakes), ..self }
    }

    pub const fn flag(name: &'static str, help: &'static str) -> Self {
        Self::new(name, Kind::Flag, help)
    }

    pub const fn number(
        name: &'static str,
        least: usize,
        most: usize,
        default: Option<usize>,
        help: &'static str,
    ) -> Self {
        Self::new(name, Kind::Number { least, most, default }, help)
    }

    pub const fn text(
        name: &'static str,
        shape: &'static str,
        example: &'static str,
        help: &'static str,
    ) -> Self {
        Self::new(name, Kind::Text { shape, example }, help)
    }

    pub const fn short(self, letter: char) -> Self {
        Self { short: Some(letter), ..self }
    }

    pub const fn positional(self) -> Self {
        Self { positional: true, ..self }
    }

    pub const fn or_usually(self, usual: &'static [&'static str]) -> Self {
        Self { usual, ..self }
    }

    pub const fn also_taking(self, aliases: &'static [(&'static str, &'static str)]) -> Self {
        Self { aliases, ..self }
    }

    pub const fn found_from(self, clue: Clue) -> Self {
        Self { clue: Some(clue), ..self }
    }

    pub const fn stated(self) -> Self {
        Self { is_stated: true, ..self }
    }

    pub const fn setting_a_width(self) -> Self {
        Self { sets_width: true, ..self }
    }

    pub const fn in_role(self, role: OptionRole) -> Self {
        Self { role, ..self }
    }

    pub const fn on_first_form(self, label: &'static str) -> Self {
        Self { is_on_first_form: true, label: Some(label), ..self }
    }

    pub const fn off_first_form(self) -> Self {
        Self { is_on_first_form: false, label: None, ..self }
    }

    /// The option that names a file which holds what `inline` takes typed.
    pub const fn file_for(inline: &'static Self, name: &'static str, help: &'static str) -> Self {
        Self { role: inline.role, inline: Some(inline), ..Self::new(name, Kind::Path, help) }
    }

    /// How an error or a form refers to it.
    pub fn title(&self) -> String {
        if self.positional { format!("the {}", self.name) } else { format!("--{}", self.name) }
    }

    /// What a question, or the form for one, calls it.
    pub fn caption(&self) -> String {
        let capitalized = || self.name[..1].to_uppercase() + &self.name[1..].replace('-', " ");
        self.label.map_or_else(capitalized, str::to_owned)
    }

    /// The value it has when it is not given.
    pub fn default_value(&self) -> Option<String> {
        match self.kind {
            Kind::Choice(values) => Some(values[0].0.into()),
            Kind::Number { default, .. } => default.map(|number| number.to_string()),
            Kind::Flag | Kind::Text { .. } | Kind::Path => None,
        }
    }

    /// What a value of a choice means.
    pub fn meaning(&self, value: &str) -> Option<&'static str> {
        let Kind::Choice(values) = self.kind else { return None };
        values.iter().find(|(name, _)| *name == value).map(|(_, meaning)| *meaning)
    }

    /// Refuses a value that its kind does not allow.
    pub fn check(&self, value: &str) -> Result<()> {
        let (title, typed) = (self.title(), || visible::quoted(value));
        match self.kind {
            Kind::Choice(values) if !values.iter().any(|(name, _)| *name == value) => {
                let names = || values.iter().map(|(name, _)| *name);
                let listed = names().collect::<Vec<_>>().join(", ");
                Err(error!("{title} cannot be {}; it is one of {listed}", typed()).suggest(value, names()))
            }
            Kind::Number { least, most, .. }
                if !value.trim().parse().is_ok_and(|n| (least..=most).contains(&n)) =>
            {
                bail!(
                    "{title} takes a whole number from {least} to {}, not {}",
                    number::grouped(most),
                    typed()
                )
            }
            _ => Ok(()),
        }
    }
}

/// An enum that is also an option. See [`choice!`].
pub trait Choice: Copy + 'static {
    const OPTION: OptionSpec;
    /// In the order of the option's values.
    const ALL: &'static [Self];
}

/// Declares an enum and the option that chooses among its variants. The doc comments are the help,
/// and the first variant is the default.
macro_rules! choice {
    (
        #[doc = $help:literal]
        $visibility:vis enum $name:ident as $option:literal {
            $(#[doc = $meaning:literal] $variant:ident = $value:literal,)+
        }
    ) => {
        #[doc = $help]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $visibility enum $name {
            $(#[doc = $meaning] $variant,)+
        }

        impl $crate::input::Choice for $name {
            const OPTION: $crate::input::OptionSpec = $crate::input::OptionSpec::new(
                $option,
                $crate::input::Kind::Choice(&[$(($value, $meaning.trim_ascii())),+]),
                $help.trim_ascii(),
            );
            const ALL: &'static [Self] = &[$(Self::$variant),+];
        }

        /// The option as it would be typed, which is how a narration names a convention.
        impl $crate::scene::ToText for $name {
            fn append_to(&self, text: &mut $crate::scene::Text) {
                text.push(match self {
                    $(Self::$variant => concat!("--", $option, " ", $value),)+
                });
            }
        }
    };
}

pub(crate) use choice;
