//! Symbols and weights from a table, as a spreadsheet saves it.
//!
//! A table is read down its rows and, transposed, along its columns. Whatever is above the first
//! row with a number is a title or a header, which may name the columns; otherwise their contents
//! say which holds the symbols and which the weights. What stays open is an error, not a guess.

mod grid;

use dashu_base::Abs;
use dashu_ratio::RBig;

use self::grid::{Cell, Grid};
use super::probabilities::Weights;
use super::{alphabet, parse_written};
use crate::error::{Error, Result, Warnings, bail, error};
use crate::model::{Notation, limits, number, visible};

const SYMBOL_WORDS: &[&str] = &[
    "symbol",
    "symbols",
    "sym",
    "letter",
    "letters",
    "char",
    "character",
    "name",
    "message",
    "event",
    "word",
    "symbole",
    "zeichen",
    "símbolo",
];
const COUNT_WORDS: &[&str] = &[
    "count",
    "counts",
    "frequency",
    "frequencies",
    "freq",
    "weight",
    "weights",
    "occurrences",
    "anzahl",
    "häufigkeit",
    "fréquence",
    "frecuencia",
];
const CHANCE_WORDS: &[&str] = &[
    "p",
    "pr",
    "prob",
    "probs",
    "probability",
    "probabilities",
    "percent",
    "percentage",
    "%",
    "share",
    "wahrscheinlichkeit",
    "probabilité",
    "probabilidad",
];
const TOTAL_WORDS: &[&str] = &[
    "total",
    "totals",
    "sum",
    "σ",
    "∑",
    "summe",
    "gesamt",
    "somme",
    "suma",
    "totale",
    "итого",
    "всего",
    "合计",
    "合計",
    "المجموع",
];

pub fn parse(text: &str, bytes: bool, warnings: &mut Warnings) -> Result<Weights> {
    let mut first_fault = None;
    for grid in grid::readings(text)? {
        match read_either_way(&grid) {
            Ok(found) => {
                warnings.extend(found.remark);
                return Ok(Weights {
                    alphabet: alphabet::from_names(found.names, bytes)?,
                    values: found.values,
                    notation: found.notation,
                });
            }
            Err(fault) => first_fault = first_fault.or(Some(fault)),
        }
    }
    Err(first_fault.unwrap_or_else(no_table))
}

fn no_table() -> Error {
    error!("no row has both a symbol and a number"; "Give each symbol a row, like a,0.4.")
}

struct Found {
    names: Vec<String>,
    values: Vec<RBig>,
    notation: Notation,
    remark: Option<String>,
}

fn read_either_way(grid: &Grid) -> Result<Found> {
    // A title has one cell, and would be a column of its own once the table is turned.
    let is_title = |cells: &&Vec<Cell>| {
        cells.iter().filter(|cell| !cell.text.trim().is_empty()).count() == 1 && !cells.iter().any(is_number)
    };
    let body: Grid = grid.iter().skip_while(is_title).cloned().collect();
    let turned = grid::transposed(&body);
    let (down, across) = (Layout::of(&body), Layout::of(&turned));
    let rank = |layout: &Option<Layout>| {
        layout.as_ref().map(|layout| {
            (
                layout.named(SYMBOL_WORDS).is_some() && layout.named_weights().next().is_some(),
                layout.rows.len(),
            )
        })
    };
    let (first, second) = if rank(&across) > rank(&down) { (across, down) } else { (down, across) };
    let (first, second) =
        (first.ok_or_else(no_table)?, second.map(|second| (second.rows.len(), second.read())));
    match (first.read(), second) {
        (Ok(one), Some((rows, Ok(other))))
            if rows == first.rows.len() && first.header.is_none() && one.names != other.names =>
        {
            bail!("rows {} and {} can be read downwards or across", body[0][0].row, body[body.len() - 1][0].row; "Add a header, such as symbol,count.")
        }
        (Err(_), Some((rows, Ok(other))))
            if rows > 1 && !rank(&Some(first)).is_some_and(|(is_named, _)| is_named) =>
        {
            Ok(other)
        }
        (read, _) => read,
    }
}

fn has_word(cell: &Cell, words: &[&str]) -> bool {
    let text = cell.text.to_lowercase();
    // `P(x)` and `p_i` are probabilities, but `−log₂ p` and `p·l` are not.
    let mut parts =
        text.split(|c: char| !c.is_alphabetic() && !matches!(c, '%' | '∑')).filter(|part| !part.is_empty());
    let is_derived = ["log", "cum", "·", "*", "×"].iter().any(|sign| text.contains(sign));
    !is_derived && parts.any(|part| words.contains(&part))
}

fn is_number(cell: &Cell) -> bool {
    let bare = cell.text.trim_start_matches(['-', '−', '+', '.']);
    bare.starts_with(|c: char| c.is_ascii_digit())
        && bare.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,/%eE+-−'".contains(c))
}

/// A table read downwards.
struct Layout<'a> {
    header: Option<&'a [Cell]>,
    rows: &'a [Vec<Cell>],
}

impl<'a> Layout<'a> {
    fn of(grid: &'a Grid) -> Option<Self> {
        let first = grid.iter().position(|cells| cells.iter().any(is_number))?;
        let is_header = |cells: &Vec<Cell>| {
            cells.iter().any(|cell| {
                [SYMBOL_WORDS, COUNT_WORDS, CHANCE_WORDS]
                    .iter()
                    .any(|words| has_word(cell, words) && cell.text.len() > 1)
            })
        };
        // Below a header, a row without a number is a mistake and not more header.
        let start = grid[..first].iter().rposition(is_header).map_or(first, |header| header + 1);
        let is_note = |cells: &&Vec<Cell>| {
            !cells.iter().any(is_number)
                && cells.iter().filter(|cell| !cell.text.is_empty()).count() == 1
                && cells.iter().any(|cell| cell.text.contains(' ') && cell.text.len() > 8)
        };
        let end = grid.len() - grid.iter().rev().take_while(is_note).count();
        Some(Self { header: start.checked_sub(1).map(|above| &grid[above][..]), rows: &grid[start..end] })
    }

    fn named(&self, words: &[&str]) -> Option<usize> {
        self.header?.iter().position(|cell| has_word(cell, words))
    }

    /// Counts are exact where probabilities beside them have been rounded, so they come first.
    fn named_weights(&self) -> impl Iterator<Item = usize> {
        [COUNT_WORDS, CHANCE_WORDS].into_iter().filter_map(|words| self.named(words))
    }

    fn column(&self, column: usize) -> impl Iterator<Item = &'a Cell> + use<'a> {
        self.rows.iter().map(move |cells| &cells[column])
    }

    /// The column of the weights, and that of the symbols if there is one.
    fn choose_columns(&self) -> Result<(usize, Option<usize>)> {
        let filled = |column: usize| self.column(column).filter(|cell| !cell.text.trim().is_empty());
        let in_use = (0..self.rows[0].len()).filter(|&column| filled(column).next().is_some());
        let (mut numeric, worded): (Vec<usize>, Vec<usize>) = in_use.partition(|&column| {
            3 * filled(column).filter(|cell| is_number(cell)).count() > 2 * filled(column).count()
                || self.named_weights().any(|named| named == column)
        });
        let is_distinct = |column: &usize| {
            filled(*column).map(|cell| &cell.text).collect::<std::collections::HashSet<_>>().len() + 1
                >= self.rows.len()
        };
        let named =
            self.named(SYMBOL_WORDS).filter(|column| self.named_weights().all(|weights| weights != *column));
        let mut symbols = named.or(worded.iter().copied().find(is_distinct)).or(worded.first().copied());
        numeric.retain(|&column| Some(column) != symbols);

        let is_numbering = |column: usize| {
            [0, 1].into_iter().any(|first: usize| {
                filled(column).zip(first..).all(|(cell, place)| cell.text == place.to_string())
            })
        };
        let sum = |column: usize| {
            filled(column)
                .filter_map(|cell| weight(cell).ok())
                .fold(RBig::ZERO, |sum, (value, _)| sum + value)
        };
        // With a totals row among them, probabilities add up to 2.
        let adds_up = |column: &usize| {
            [1u8, 2].into_iter().any(|whole| {
                (sum(*column) / RBig::from(whole) - RBig::ONE).abs() <= number::ratio(2u8, 100u8)
            })
        };
        let mut candidates = numeric.clone();
        if candidates.len() > 1
            && (symbols.is_none() || is_numbering(candidates[0]))
            && self.named_weights().next().is_none()
            && !adds_up(&candidates[0])
        {
            candidates.remove(0);
        }
        let summing: Vec<usize> = candidates.iter().copied().filter(adds_up).collect();
        let weights = match (
            self.named_weights().find(|column| numeric.contains(column)),
            &candidates[..],
            &summing[..],
        ) {
            (Some(column), ..) | (None, &[column], _) | (None, _, &[column]) => column,
            (None, [], _) => {
                return Err(self
                    .rows
                    .iter()
                    .flatten()
                    .filter(|cell| cell.column != symbols.map_or(0, |column| self.rows[0][column].column))
                    .find_map(|cell| weight(cell).err())
                    .unwrap_or_else(no_table));
            }
            (None, _, _) => {
                bail!("row {} has several numbers that could be the weight", self.rows[0][0].row; "Name the right column probability or count in a header.")
            }
        };
        symbols = symbols.or(numeric.iter().copied().find(|&column| column != weights));
        Ok((weights, symbols))
    }

    fn read(&self) -> Result<Found> {
        let (weight_column, symbol_column) = self.choose_columns()?;
        // A first row whose number is mistyped must not pass for a header.
        if let Some((header, column)) = self
            .header
            .zip(symbol_column)
            .filter(|_| self.named(SYMBOL_WORDS).is_none() && self.named_weights().next().is_none())
        {
            let longest = self.column(column).map(|cell| cell.text.chars().count()).max().unwrap_or(0);
            if (1..=longest).contains(&header[column].text.chars().count())
                && longest <= 2
                && header[column].text.to_lowercase() != "x"
            {
                weight(&header[weight_column]).map_err(|error| {
                    error.advise("If that row is a header, name its columns symbol and probability or count.")
                })?;
            }
        }
        let is_total = |cells: &Vec<Cell>| {
            cells
                .iter()
                .any(|cell| has_word(cell, TOTAL_WORDS) && cell.text.chars().count() > 1 || cell.text == "∑")
        };
        let (mut names, mut values, mut notations) = (Vec::new(), Vec::new(), Vec::new());
        let mut remark = None;
        for (index, cells) in self.rows.iter().enumerate() {
            let cell = &cells[weight_column];
            let name = symbol_column.map_or(format!("x{}", index + 1), |column| cells[column].text.clone());
            let is_last = index + 1 == self.rows.len();
            let (value, notation) = if is_total(cells) && (is_last || index == 0) && weight(cell).is_err() {
                continue;
            } else {
                weight(cell)?
            };
            let sum = || values.iter().fold(RBig::ZERO, |sum, value| sum + value);
            let is_sum = || {
                index > 1
                    && (sum() - &value).abs()
                        <= &value * number::ratio(if notation == Notation::Counts { 0u8 } else { 2 }, 100u8)
            };
            // Only a last row can be told to be a total by its number: among probabilities, or without a name of a symbol's kind.
            let is_odd_name = || {
                name.trim().is_empty() && name != " "
                    || name == "Σ"
                    || name.chars().count() > 3
                        && names.iter().all(|other: &String| other.chars().count() <= 3)
            };
            let is_whole = || {
                notation != Notation::Counts && value >= number::ratio(98u8, 100u8)
                    || notations.iter().any(|other| *other != Notation::Counts) && value.is_one()
            };
            if is_total(cells) && (is_last || index == 0 || is_sum())
                || is_last && is_sum() && (is_odd_name() || is_whole())
            {
                remark = remark.or((!is_total(cells)).then(|| {
                    format!("Row {} is the sum of the others, so it was taken as the total.", cell.row)
                }));
                continue;
            }
            if name.is_empty() {
                bail!("row {} has a weight but no symbol", cell.row; "For a space as the symbol, write \" \".");
            }
            names.push(name);
            values.push(value);
            notations.push(notation);
        }
        if values.is_empty() {
            return Err(no_table());
        }
        let mut notation = Notation::of_all(&notations);
        let is_percent = self.header.is_some_and(|header| {
            header[weight_column].text.contains('%')
                || has_word(&header[weight_column], &["percent", "percentage"])
        });
        if is_percent && values.iter().fold(RBig::ZERO, |sum, value| sum + value) > RBig::from(2) {
            values.iter_mut().for_each(|value| *value /= RBig::from(100));
            notation = Notation::Decimals;
        }
        Ok(Found { names, values, notation, remark })
    }
}

fn weight(cell: &Cell) -> Result<(RBig, Notation)> {
    let place = || format!("row {}, column {}", cell.row, cell.column);
    let text = cell.text.replace([' ', '\u{a0}', '\u{202f}', '\''], "");
    let groups: Vec<&str> = text.split(',').collect();
    if groups.len() > 1
        && !text.starts_with(['0', ','])
        && groups[0].len() <= 3
        && groups[1..].iter().all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()))
    {
        bail!("{}: the comma in {} could be a decimal point or part the thousands", place(), visible::quoted(&cell.text); "Save the numbers without thousands separators.");
    }
    parse_written(if is_number(cell) { &text } else { &cell.text }, limits::NUMBER_DIGITS)
        .map_err(|error| error.within(place()))
}

#[cfg(test)]
mod tests;
