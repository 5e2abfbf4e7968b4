//! Where a table's header is, and which columns hold the symbols and the weights.

use dashu_ratio::RBig;

use super::cells::{
    CHANCE_WORDS, COUNT_WORDS, SYMBOL_WORDS, has_word, is_filled, is_number, is_word, weight,
};
use super::grid::{Cell, Lines};
use super::no_table;
use crate::error::{Result, bail};
use crate::input::number::is_about;

/// A table read downwards.
pub struct Layout<'a> {
    pub header: Option<&'a [Cell]>,
    pub rows: &'a Lines,
}

impl<'a> Layout<'a> {
    pub fn of(grid: &'a Lines) -> Option<Self> {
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

    pub fn named(&self, words: &[&str]) -> Option<usize> {
        let find =
            |is_named: fn(&Cell, &[&str]) -> bool| self.header?.iter().position(|cell| is_named(cell, words));
        find(is_word).or_else(|| find(has_word))
    }

    /// Counts are exact where probabilities beside them have been rounded, so they come first.
    pub fn named_weights(&self) -> impl Iterator<Item = usize> {
        [COUNT_WORDS, CHANCE_WORDS].into_iter().filter_map(|words| self.named(words))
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
            filled(column)
                .filter_map(|cell| weight(cell).ok())
                .fold(RBig::ZERO, |sum, (value, _)| sum + value)
        };
        // With a totals row among them, probabilities add up to 2.
        let adds_up =
            |column: &usize| [1u8, 2].into_iter().any(|whole| is_about(&sum(*column), &whole.into()));
        let mut candidates = numeric.clone();
        if candidates.len() > 1
            && (symbols.is_none() || is_numbering(candidates[0]))
            && self.named_weights().next().is_none()
            && (!adds_up(&candidates[0]) || is_numbering(candidates[0]))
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
                let row = filled(candidates[1]).next().map_or(0, |cell| cell.row);
                bail!("row {row} has several numbers that could be the weight"; "Name the right column probability or count in a header, and put a comma that is a symbol in quotes.")
            }
        };
        symbols = symbols.or(numeric.iter().copied().find(|&column| column != weights));
        Ok((weights, symbols))
    }
}
