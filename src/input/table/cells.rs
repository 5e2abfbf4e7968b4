//! What a cell holds: a word that names a column or a total, or a number.

use dashu_ratio::RBig;

use super::grid::Cell;
use crate::error::{Error, Result, error};
use crate::input::number::{is_digits, parse_written};
use crate::model::{Notation, limits, visible};

#[rustfmt::skip]
pub const SYMBOL_WORDS: &[&str] = &[
    "symbol", "symbols", "sym", "letter", "letters", "char", "character", "name", "message", "event",
    "word", "symbole", "zeichen", "símbolo",
];
#[rustfmt::skip]
pub const COUNT_WORDS: &[&str] = &[
    "count", "counts", "frequency", "frequencies", "freq", "weight", "weights", "occurrences", "anzahl",
    "häufigkeit", "fréquence", "frecuencia",
];
#[rustfmt::skip]
pub const CHANCE_WORDS: &[&str] = &[
    "p", "pr", "prob", "probs", "probability", "probabilities", "percent", "percentage", "%", "share",
    "wahrscheinlichkeit", "probabilité", "probabilidad",
];
#[rustfmt::skip]
pub const TOTAL_WORDS: &[&str] = &[
    "total", "totals", "sum", "σ", "∑", "summe", "gesamt", "somme", "suma", "totale", "итого", "всего",
    "合计", "合計", "المجموع",
];

pub fn has_word(cell: &Cell, words: &[&str]) -> bool {
    let text = cell.text.to_lowercase();
    // `P(x)` and `p_i` are probabilities, but `−log₂ p` and `p·l` are not.
    let mut parts =
        text.split(|c: char| !c.is_alphabetic() && !matches!(c, '%' | '∑')).filter(|part| !part.is_empty());
    let is_derived = ["log", "cum", "·", "*", "×"].iter().any(|sign| text.contains(sign));
    !is_derived && parts.any(|part| words.contains(&part))
}

pub fn is_number(cell: &Cell) -> bool {
    let bare = cell.text.trim_start_matches(['-', '−', '+', '.']);
    bare.starts_with(|c: char| c.is_ascii_digit())
        && bare.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,/%eE+-−'".contains(c))
}

/// Whether the cell is one of these words and nothing more.
pub fn is_word(cell: &Cell, words: &[&str]) -> bool {
    words.contains(&cell.text.to_lowercase().as_str())
}

pub fn is_filled(cell: &Cell) -> bool {
    !cell.text.trim().is_empty()
}

/// Whether a number reads as well with `separator` parting its thousands.
pub fn may_part_thousands(text: &str, separator: char) -> bool {
    text.split_once(separator).is_some_and(|(first, rest)| {
        is_digits(first)
            && first.len() <= 3
            && !first.starts_with('0')
            && rest.split(separator).all(|group| group.len() == 3 && is_digits(group))
    })
}

pub fn weight(cell: &Cell) -> Result<(RBig, Notation)> {
    let text = cell.text.replace([' ', '\u{a0}', '\u{202f}', '\''], "");
    if may_part_thousands(&text, ',') {
        return Err(thousands(cell));
    }
    parse_written(if is_number(cell) { &text } else { &cell.text }, limits::NUMBER_DIGITS)
        .map_err(|error| error.within(cell.place()))
}

pub fn thousands(cell: &Cell) -> Error {
    error!("{}: {} could have a decimal point or a separator of thousands", cell.place(), visible::quoted(&cell.text); "Save the numbers without thousands separators.")
}
