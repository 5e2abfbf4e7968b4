//! An algorithm's entry in the catalogue: all that the rest of the program knows of it.

use super::invent::{Invention, Random};
use super::prefix_code::TABLE_ENTRY_BITS;
use crate::error::{Result, Warnings};
use crate::input::standard::{COMPRESSED, DECODE, FILE, GRID, MESSAGE};
use crate::input::{Input, OptionSpec, Settings};
use crate::trace::Cursor;

pub struct Algorithm {
    pub command: &'static str,
    pub title: &'static str,
    pub topic: Topic,
    /// One line for a list.
    pub about: &'static str,
    /// The page that says why it works, in the little Markdown that [`crate::lesson::explanation`] reads.
    pub why: &'static str,
    /// How its input may be given.
    pub inputs: &'static [OptionSpec],
    /// Its conventions and parameters.
    pub options: &'static [OptionSpec],
    /// A small problem that shows it off, for the home screen and the help.
    pub sample: &'static [(OptionSpec, &'static str)],
    /// The forms in which it takes part in a comparison.
    pub entrants: &'static [Entrant],
    /// Makes up a problem to practise on, which must suit the options that are given.
    pub invent: Option<fn(&mut Random, &Settings) -> Invention>,
    /// What it takes and gives under these settings, which decides where it fits in a chain.
    pub flow: fn(&Settings) -> Flow,
    /// Reads the input and takes the first step.
    pub start: Start,
}

pub type Start = fn(&Input, &mut Warnings) -> Result<Box<dyn Cursor>>;

/// What an encoder takes and gives. Its decoder goes the other way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flow {
    /// Nothing if no other stage can feed it.
    pub takes: Option<Items>,
    /// Nothing if it only measures.
    pub gives: Option<Items>,
}

/// What a [`Stream`](crate::model::Stream) is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Items {
    Symbols,
    Integers,
    Tokens,
    Bits,
}

impl Items {
    pub fn name(self) -> &'static str {
        match self {
            Self::Symbols => "symbols",
            Self::Integers => "whole numbers",
            Self::Tokens => "tokens",
            Self::Bits => "bits",
        }
    }
}

impl Flow {
    /// For a command that cannot be part of a chain.
    pub const ALONE: Self = Self { takes: None, gives: None };
    pub const SYMBOLS_TO_BITS: Self = Self::new(Items::Symbols, Items::Bits);
    pub const INTEGERS_TO_BITS: Self = Self::new(Items::Integers, Items::Bits);

    pub const fn new(takes: Items, gives: Items) -> Self {
        Self { takes: Some(takes), gives: Some(gives) }
    }
}

pub struct Entrant {
    pub label: &'static str,
    pub options: &'static [(OptionSpec, &'static str)],
    /// The bits for each symbol in a table that a decoder needs, but that the size leaves out.
    pub entry_bits: usize,
}

impl Entrant {
    pub const fn new(label: &'static str) -> Self {
        Self { label, options: &[], entry_bits: 0 }
    }

    pub const fn with(self, options: &'static [(OptionSpec, &'static str)]) -> Self {
        Self { options, ..self }
    }

    pub const fn without_table(self) -> Self {
        Self { entry_bits: TABLE_ENTRY_BITS, ..self }
    }

    /// Its table is only a list of the symbols.
    pub const fn without_alphabet(self) -> Self {
        Self { entry_bits: 8, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    SymbolCodes,
    IntegerCodes,
    Adaptive,
    Runs,
    Dictionaries,
    FurtherCodes,
    Beyond,
    Context,
    Images,
    Files,
    Tools,
}

impl Topic {
    pub fn is_in_first_course(self) -> bool {
        matches!(
            self,
            Self::SymbolCodes | Self::IntegerCodes | Self::Adaptive | Self::Runs | Self::Dictionaries
        )
    }

    /// The heading that it shares with its neighbours on the home screen and in the help.
    pub fn part(self) -> &'static str {
        match self {
            _ if self.is_in_first_course() => "A first course",
            Self::Tools => "Other commands",
            _ => "Further topics",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::SymbolCodes => "Symbol codes",
            Self::IntegerCodes => "Integer codes",
            Self::Adaptive => "Adaptive and arithmetic",
            Self::Runs => "Run lengths",
            Self::Dictionaries => "Dictionaries",
            Self::FurtherCodes => "Further codes",
            Self::Beyond => "Inside real compressors",
            Self::Context => "Context models",
            Self::Images => "Images",
            Self::Files => "Real files",
            Self::Tools => "Tools",
        }
    }
}

impl Algorithm {
    /// Whether it both encodes and decodes.
    pub fn has_two_directions(&self) -> bool {
        self.inputs.contains(&DECODE)
    }

    /// Whether it only unpacks files that other programs made. Where one is damaged is then worth seeing.
    pub fn unpacks_files(&self) -> bool {
        self.inputs.contains(&COMPRESSED)
    }

    /// Whether its coded form is a real file, and so bytes rather than text.
    pub fn is_file_format(&self) -> bool {
        self.topic == Topic::Files
    }

    /// Whether its message is rows of numbers.
    pub fn takes_a_grid(&self) -> bool {
        self.option(GRID.name).is_some_and(|message| message.help == GRID.help)
    }

    /// Whether another stage can follow it.
    pub fn can_lead_chain(&self) -> bool {
        (self.flow)(&Settings::default()).gives.is_some()
    }

    /// Those of another algorithm's settings that this one takes, with `more` on top.
    pub fn adopt(&self, other: &Settings, more: &[(&OptionSpec, String)]) -> Result<Settings> {
        // Two algorithms may have options of one name that mean different things.
        let is_shared =
            |own: &&OptionSpec| other.given().any(|(given, _)| given == *own && given.help == own.help);
        let shared: Vec<OptionSpec> =
            self.inputs.iter().chain(self.options.iter().filter(is_shared)).copied().collect();
        let mut settings = other.keeping(&shared);
        if more.iter().any(|(option, _)| **option == MESSAGE) {
            settings.unset(&FILE);
        }
        more.iter()
            .filter(|(option, _)| self.all_options().any(|own| own == *option))
            .try_for_each(|(option, value)| settings.set(option, value))?;
        Ok(settings)
    }

    pub fn all_options(&self) -> impl Iterator<Item = &'static OptionSpec> + use<> {
        self.inputs.iter().chain(self.options)
    }

    pub fn option(&self, name: &str) -> Option<&'static OptionSpec> {
        self.all_options().find(|option| option.name == name)
    }
}
