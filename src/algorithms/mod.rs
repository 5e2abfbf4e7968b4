//! The algorithms, and the catalogue through which everything else finds them.

mod huffman;
mod source_view;
mod symbol_code;

use crate::error::{Result, Warnings};
use crate::input::standard::DECODE;
use crate::input::{OptionSpec, Settings};
use crate::trace::Cursor;

/// In the order of the home screen and the help.
pub const CATALOGUE: &[Algorithm] = &[huffman::ALGORITHM];

pub struct Algorithm {
    pub command: &'static str,
    pub title: &'static str,
    pub topic: Topic,
    /// One line for a list.
    pub about: &'static str,
    /// How its input may be given.
    pub inputs: &'static [OptionSpec],
    /// Its conventions and parameters.
    pub options: &'static [OptionSpec],
    /// A small problem that shows it off, for the home screen and the help.
    pub sample: &'static [(OptionSpec, &'static str)],
    /// Reads the input and takes the first step.
    pub start: fn(&Settings, &mut Warnings) -> Result<Box<dyn Cursor>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    SymbolCodes,
}

impl Topic {
    pub fn title(self) -> &'static str {
        match self {
            Self::SymbolCodes => "Symbol codes",
        }
    }
}

impl Algorithm {
    pub fn find(command: &str) -> Option<&'static Self> {
        CATALOGUE.iter().find(|algorithm| algorithm.command == command)
    }

    /// Whether it both encodes and decodes.
    pub fn has_two_directions(&self) -> bool {
        self.inputs.contains(&DECODE)
    }

    pub fn all_options(&self) -> impl Iterator<Item = &'static OptionSpec> + use<> {
        self.inputs.iter().chain(self.options)
    }

    pub fn option(&self, name: &str) -> Option<&'static OptionSpec> {
        self.all_options().find(|option| option.name == name)
    }
}
