//! The interval coder behind every kind of arithmetic coding. `encode` and `decode` tell how it works.
//!
//! It owns no probabilities. A [`Model`] names a part of the interval as a start, an end and a total,
//! and the coder narrows to that part. A model that is also [`Described`] gets the screen, the results
//! and the questions too.

mod decode;
mod encode;
mod ending;
mod exam;
mod fractions;
mod history;
mod integers;
mod late_digits;
mod listing;
mod model;
mod narration;
mod numerals;
mod panes;
mod probabilities;
mod register;
mod scene;
mod setup;
mod slips;
#[cfg(test)]
mod tests;

pub use self::fractions::Fractions;
pub use self::integers::Integers;
pub use self::model::{Model, Part, Turn, Weight, convert};
pub use self::narration::MOST_SPELLED_BITS;
pub use self::numerals::Numerals;
pub use self::register::Register;
pub use self::scene::{Described, probabilities};
pub use self::setup::{end_name, start};
use crate::input::{OptionRole, OptionSpec, choice};
use crate::model::Symbol;

choice! {
    /// How the interval is held
    pub enum Mode as "mode" {
        /// in exact fractions; the code is a number
        Exact = "exact",
        /// in exact fractions, doubled whenever a bit is certain; the code is bits
        Rescale = "rescale",
        /// in a register of integers, as for real files
        Integer = "integer",
    }
}

choice! {
    /// Which number of the last interval is the code, in exact mode
    pub enum Tag as "tag" {
        /// its lower end
        Low = "low",
        /// its middle
        Midpoint = "midpoint",
    }
}

choice! {
    /// Which bits stand for the last interval, in exact mode
    pub enum Binary as "binary" {
        /// the shortest binary fraction inside it
        Shortest = "shortest",
        /// its middle, cut to ⌈−log₂ width⌉ + 1 bits
        Midpoint = "midpoint",
    }
}

choice! {
    /// How the last bits are sent, in integer mode
    pub enum Flush as "flush" {
        /// two bits and those pending, which name a quarter inside the interval
        Short = "short",
        /// all of low, with the pending bits after its first
        Low = "low",
    }
}

pub const EOF: OptionSpec = OptionSpec::text(
    "eof",
    "SYMBOL",
    "#",
    "The symbol that ends the message; it is added where it is missing",
)
.in_role(OptionRole::EndSymbol)
.on_first_form("End symbol");
pub const REGISTER: OptionSpec =
    OptionSpec::number("register", 2, 64, Some(32), "The register's width in bits, in integer mode");

#[derive(Clone, Copy)]
pub struct Options {
    pub mode: Mode,
    tag: Tag,
    binary: Binary,
    flush: Flush,
    end_symbol: Option<Symbol>,
    /// How many symbols a decoder is told to decode.
    length: Option<usize>,
    /// The most symbols that this mode can take.
    most_symbols: usize,
}

/// The history holds the numbers of each narrowing and doubling.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Event {
    Started,
    Narrowed,
    Doubled,
    /// In exact mode, the encoder chose a number of the interval.
    Tagged,
    /// In exact mode, the encoder found bits for the interval.
    Converted,
    /// In the other modes, the encoder sent the last bits.
    Flushed,
    Finished,
}
