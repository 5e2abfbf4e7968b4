//! The algorithms, and the catalogue through which everything else finds them.

mod adaptive_huffman;
mod adaptive_table;
mod arithmetic;
mod asking;
mod binary;
mod bwt;
mod calc;
mod channel;
mod code;
mod compare;
mod elias;
mod entropy;
mod escapes;
mod exp_golomb;
mod fibonacci;
mod fixed;
mod general_prefix;
mod golomb;
mod gzip;
mod huffman;
mod integer_code;
mod invent;
mod ledger;
mod lz77;
mod lz78;
mod lzw;
mod measuring;
mod mnp5;
mod mtf;
mod phrase_book;
mod rans;
mod rle;
mod shannon;
mod shannon_fano;
mod source_view;
mod symbol_code;
mod tunstall;
mod unary;
mod words;

pub use invent::Dice;

use self::invent::Invention;
use crate::error::{Result, Warnings};
use crate::input::standard::{COMPRESSED, DECODE};
use crate::input::{OptionSpec, Settings};
use crate::trace::Cursor;

/// In the order of the home screen and the help.
pub const CATALOGUE: &[Algorithm] = &[
    huffman::ALGORITHM,
    shannon_fano::ALGORITHM,
    entropy::ALGORITHM,
    fixed::ALGORITHM,
    code::ALGORITHM,
    binary::ALGORITHM,
    unary::ALGORITHM,
    elias::ALGORITHM,
    general_prefix::ALGORITHM,
    golomb::ALGORITHM,
    adaptive_table::ALGORITHM,
    adaptive_huffman::ALGORITHM,
    arithmetic::ALGORITHM,
    rle::ALGORITHM,
    mnp5::ALGORITHM,
    lz77::LZ77,
    lz77::LZSS,
    lz78::ALGORITHM,
    lzw::ALGORITHM,
    words::ALGORITHM,
    compare::ALGORITHM,
    calc::ALGORITHM,
    shannon::SHANNON,
    shannon::ELIAS,
    tunstall::ALGORITHM,
    exp_golomb::ALGORITHM,
    fibonacci::ALGORITHM,
    bwt::ALGORITHM,
    mtf::ALGORITHM,
    rans::ALGORITHM,
    gzip::ALGORITHM,
];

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
    /// The forms in which it takes part in a comparison.
    pub entrants: &'static [Entrant],
    /// Makes up a problem to practise on, which must suit the options that are given.
    pub invent: Option<fn(&mut Dice, &Settings) -> Invention>,
    /// Reads the input and takes the first step.
    pub start: fn(&Settings, &mut Warnings) -> Result<Box<dyn Cursor>>,
}

pub struct Entrant {
    pub label: &'static str,
    pub options: &'static [(OptionSpec, &'static str)],
    /// Whether a decoder needs a table that the size leaves out.
    pub needs_table: bool,
}

impl Entrant {
    const fn new(label: &'static str) -> Self {
        Self { label, options: &[], needs_table: false }
    }

    const fn with(self, options: &'static [(OptionSpec, &'static str)]) -> Self {
        Self { options, ..self }
    }

    const fn without_table(self) -> Self {
        Self { needs_table: true, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    SymbolCodes,
    IntegerCodes,
    Adaptive,
    Runs,
    Dictionaries,
    Tools,
    FurtherCodes,
    Beyond,
}

impl Topic {
    pub fn title(self) -> &'static str {
        match self {
            Self::SymbolCodes => "Symbol codes",
            Self::IntegerCodes => "Integer codes",
            Self::Adaptive => "Adaptive and arithmetic",
            Self::Runs => "Run lengths",
            Self::Dictionaries => "Dictionaries",
            Self::Tools => "Tools",
            Self::FurtherCodes => "Further codes",
            Self::Beyond => "Inside real compressors",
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

    /// Whether it only unpacks files that other programs made. Where one is damaged is then worth seeing.
    pub fn unpacks_files(&self) -> bool {
        self.inputs.contains(&COMPRESSED)
    }

    /// Those of another algorithm's settings that this one takes, with `more` on top.
    pub fn adopt(&self, other: &Settings, more: &[(&'static str, String)]) -> Result<Settings> {
        let mut settings = other.keeping(self.inputs);
        more.iter()
            .filter_map(|(name, value)| Some((self.option(name)?, value)))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_docs_name_every_command_and_option() {
        let docs = include_str!("../../docs/algorithms.md");
        for algorithm in CATALOGUE {
            let names = algorithm.options.iter().map(OptionSpec::title).chain([algorithm.command.to_owned()]);
            names.for_each(|name| assert!(docs.contains(&name), "docs/algorithms.md lacks {name}"));
        }
    }
}
