//! Where a table's header is, and which columns hold the symbols and the weights.

use super::cells::{SYMBOL_WORDS, Wanted, has_word, is_filled, is_number, is_title, is_total, is_word};
use super::grid::{Cell, Lines};
use super::no_table;
use super::ranges::is_range;
use crate::error::{Result, bail};
use crate::input::number::{is_about, is_digits};
use crate::input::probabilities::sum_within_limit;

/// A table read downwards.
pub struct Layout<'a> {
    pub header: Option<&'a [Cell]>,
    pub rows: &'a Lines,
    pub wanted: Wanted,
    /// The first column that has a range for each symbol.
    pub ranges: Option<usize>,
}

impl<'a> Layout<'a> {
    pub fn of(grid: &'a Lines, wanted: Wanted) -> Option<Self> {
        let first = grid.iter().position(|cells| cells.iter().any(is_number))?;
        let is_header = |cells: &Vec<Cell>| cells.iter().any(|cell| is_title(cell) && cell.text.len() > 1);
        // Below a header, a row without a number is a mistake and not more header.
        let start = grid[..first].iter().rposition(is_header).map_or(first, |header| header + 1);
        let is_note = |cells: &&Vec<Cell>| {
            !cells.iter().any(is_number)
                && cells.iter().filter(|cell| !cell.text.is_empty()).count() == 1
                && cells.iter().any(|cell| cell.text.contains(' ') && cell.text.len() > 8)
        };
        let end = grid.len() - grid.iter().rev().take_while(is_note).count();
        let rows = &grid[start..end];
        let has_ranges =
            |&column: &usize| 2 * rows.iter().filter(|row| is_range(&row[column])).count() > rows.len();
        let ranges = (0..grid[0].len()).find(has_ranges);
        Some(Self { header: start.checked_sub(1).map(|above| &grid[above][..]), rows, ranges, wanted })
    }

    pub fn named(&self, words: &[&str]) -> Option<usize> {
        let find =
            |is_named: fn(&Cell, &[&str]) -> bool| self.header?.iter().position(|cell| is_named(cell, words));
        find(is_word).or_else(|| find(has_word))
    }

    pub fn named_weights(&self) -> impl Iterator<Item = usize> {
        self.wanted.titles().iter().filter_map(|words| self.named(words))
    }

    /// Whether the header names both columns, or the wanted one by more than a letter.
    pub fn has_telling_header(&self) -> bool {
        let is_word =
            |column: usize| self.header.is_some_and(|header| header[column].text.chars().count() > 3);
        self.named_weights().any(|column| is_word(column) || self.named(SYMBOL_WORDS).is_some())
    }

    /// Whether a column's values are of the kind that is wanted: whole for lengths, and bits for codewords.
    fn suits(&self, column: usize) -> bool {
        let mut cells = self.rows.iter().filter(|row| !row.iter().any(is_total)).map(|row| &row[column].text);
        match self.wanted {
            Wanted::Weights => Some(column) != self.ranges,
            Wanted::Lengths => cells.all(|text| is_digits(text) && !text.starts_with('0')),
            Wanted::Codewords => cells.all(|text| text.chars().all(|c| matches!(c, '0' | '1'))),
        }
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = &'a Cell> + use<'a> {
        self.rows.iter().map(move |cells| &cells[column])
    }

    /// The column of the weights, and that of the symbols if there is one.
    pub fn choose_columns(&self) -> Result<(usize, Option<usize>)> {
        let filled = |column: usize| self.column(column).filter(|cell| is_filled(cell));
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
            sum_within_limit(filled(column).filter_map(|cell| Some(Wanted::Weights.value(cell).ok()?.0)))
        };
        // With a totals row among them, probabilities add up to 2.
        let adds_up = |column: &usize| {
            sum(*column).is_some_and(|sum| [1u8, 2].into_iter().any(|whole| is_about(&sum, &whole.into())))
        };
        let mut candidates = numeric.clone();
        if candidates.len() > 1
            && (symbols.is_none() || is_numbering(candidates[0]))
            && self.named_weights().next().is_none()
            && (!adds_up(&candidates[0]) || is_numbering(candidates[0]))
        {
            candidates.remove(0);
        }
        if candidates.iter().any(|&column| self.suits(column)) {
            candidates.retain(|&column| self.suits(column));
        }
        let summing: Vec<usize> = candidates
            .iter()
            .copied()
            .filter(|column| self.wanted == Wanted::Weights && adds_up(column))
            .collect();
        // A column headed `Code length` is not the code.
        let is_apt = |column: &usize| {
            numeric.contains(column)
                && (self.suits(*column) || !candidates.iter().any(|&other| self.suits(other)))
        };
        let weights = match (self.named_weights().find(is_apt), &candidates[..], &summing[..]) {
            (Some(column), ..) | (None, &[column], _) | (None, _, &[column]) => column,
            (None, [], _) => {
                return Err(self
                    .rows
                    .iter()
                    .flatten()
                    .filter(|cell| cell.column != symbols.map_or(0, |column| self.rows[0][column].column))
                    .find_map(|cell| self.wanted.at(cell).err())
                    .unwrap_or_else(no_table));
            }
            (None, _, _) => {
                let row = filled(candidates[1]).next().map_or(0, |cell| cell.row);
                bail!("row {row} has several numbers that could be the {}", self.wanted.noun(); "Name the right column {} in a header, and put a comma that is a symbol in quotes.", if self.wanted == Wanted::Weights { "probability or count" } else { self.wanted.noun() })
            }
        };
        symbols = symbols
            .or(numeric.iter().copied().find(|&column| column != weights && Some(column) != self.ranges));
        Ok((weights, symbols))
    }
}
