//! What a decoder must be told besides the coded form and the encoder's options.

use std::sync::Arc;

use super::blocks::BLOCK_COUNTS;
use super::standard::{ALPHABET, BYTES, LENGTH, PROBS, READ};
use super::{OptionSpec, as_list, list};
use crate::model::{Alphabet, Source, Spelling};

pub enum SideInformation {
    /// What kind of thing the symbols are, where the coded form spells them out.
    Spelling(Spelling),
    /// The symbols, in their listed order.
    Alphabet(Arc<Alphabet>),
    /// The counts that the encoder took from the message.
    Counts(Source),
    /// The counts of its blocks, as they are written.
    BlockCounts(String),
    /// How many symbols the message has.
    Length(usize),
    /// The value of one of the algorithm's own options, such as BWT's index.
    Numbers(&'static OptionSpec, Vec<usize>),
}

impl SideInformation {
    /// What a decoder lacks of a source: the counts if the encoder `counted` them, and else only the spelling.
    pub fn of_source(source: &Source, counted: bool) -> Self {
        if counted { Self::Counts(source.clone()) } else { Self::Spelling(source.alphabet.spelling()) }
    }

    /// A number that an option gives, unless it is 0.
    pub fn unless_zero(option: &'static OptionSpec, number: usize) -> Option<Self> {
        (number > 0).then(|| Self::Numbers(option, vec![number]))
    }

    /// The options that say it, with their values.
    pub fn as_options(&self) -> Vec<(&'static OptionSpec, String)> {
        let with_spelling = |option, value, alphabet: &Alphabet| {
            [vec![(option, value)], Self::Spelling(alphabet.spelling()).as_options()].concat()
        };
        match self {
            Self::Spelling(Spelling::Bytes) => vec![(&BYTES, String::new())],
            Self::Spelling(Spelling::Numbers) => vec![(&READ, "numbers".into())],
            Self::Spelling(_) => Vec::new(),
            Self::Alphabet(alphabet) if alphabet.is_all_bytes() => Vec::new(),
            Self::Alphabet(alphabet) => with_spelling(&ALPHABET, listed(alphabet), alphabet),
            Self::Counts(source) => with_spelling(&PROBS, as_list(source), &source.alphabet),
            Self::BlockCounts(counts) => vec![(&BLOCK_COUNTS, counts.clone())],
            Self::Length(length) => vec![(&LENGTH, length.to_string())],
            Self::Numbers(option, numbers) => {
                vec![(option, numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(","))]
            }
        }
    }
}

/// An alphabet as `--alphabet` takes it.
fn listed(alphabet: &Alphabet) -> String {
    let names: Vec<String> = alphabet.symbols().map(|symbol| list::quote(alphabet.name(symbol))).collect();
    let counts_from_0 = names.iter().zip(0..).all(|(name, place)| name.parse() == Ok(place));
    match alphabet.spelling() {
        Spelling::Numbers if counts_from_0 && names.len() > 10 => format!("0-{}", names.len() - 1),
        Spelling::Characters if names.iter().all(|name| name.len() == 1) => names.concat(),
        _ => names.join(",") + if names.len() == 1 { "," } else { "" },
    }
}
