//! A table's rows as symbols and weights, less the rows that only sum them up.

use std::collections::HashMap;

use dashu_ratio::RBig;

use super::cells::{
    CHANCE_WORDS, SYMBOL_WORDS, Wanted, has_word, is_filled, is_title, is_total, is_word, may_part_thousands,
    thousands,
};
use super::grid::Cell;
use super::layout::Layout;
use super::no_table;
use super::ranges;
use crate::error::{Result, Warnings, bail};
use crate::input::number::{is_about, is_digits};
use crate::input::probabilities::{WeightsSize, sum_within_limit};
use crate::model::{Alphabet, Notation, number, visible};

pub struct Found {
    /// x1, x2, … where the table has none.
    pub names: Vec<String>,
    pub is_named: bool,
    pub values: Vec<RBig>,
    /// The values as they were written.
    pub texts: Vec<String>,
    pub notation: Notation,
    pub remarks: Warnings,
}

pub struct Entry<'a> {
    pub name: String,
    pub cell: &'a Cell,
    pub value: RBig,
    pub notation: Notation,
}

impl Found {
    /// The table's own names or, where it has none, those that are listed beside it.
    pub fn names_from(&self, listed: Option<&Alphabet>) -> Result<Vec<String>> {
        match listed.filter(|_| !self.is_named) {
            Some(listed) if listed.len() != self.names.len() => bail!(
                "there are {} for the {} listed",
                number::counted(self.names.len(), "value"),
                number::counted(listed.len(), "symbol")
            ),
            Some(listed) => Ok(listed.symbols().map(|symbol| listed.name(symbol).into()).collect()),
            None => Ok(self.names.clone()),
        }
    }

    pub(super) fn of(entries: Vec<Entry>, is_named: bool, notation: Notation, remarks: Warnings) -> Self {
        let texts = entries.iter().map(|entry| entry.cell.text.clone()).collect();
        let (names, values) = entries.into_iter().map(|entry| (entry.name, entry.value)).unzip();
        Self { names, is_named, values, texts, notation, remarks }
    }

    /// Whether the values are counts, probabilities or percentages.
    pub(super) fn is_a_source(&self) -> bool {
        let is_whole = |sum: RBig| is_about(&sum, &RBig::ONE) || is_about(&sum, &RBig::from(100));
        self.notation == Notation::Counts || sum_within_limit(&self.values).is_some_and(is_whole)
    }
}

pub fn read<'a>(layout: &Layout<'a>) -> Result<Found> {
    let (weights, symbols) = layout.choose_columns()?;
    layout.header.map(|header| check_header(layout, header, weights, symbols)).transpose()?;
    let (mut entries, mut sum, mut remarks) = (Vec::<Entry>::new(), RBig::ZERO, Warnings::new());
    let mut size = WeightsSize::new();
    let (range_column, mut ranges) =
        (layout.ranges.filter(|_| layout.wanted == Wanted::Weights), HashMap::new());
    // It may be a row whose name and number have run together.
    let is_doubtful = |header: &&[Cell]| {
        is_filled(&header[0])
            && !header.iter().any(is_title)
            && (!is_filled(&header[weights])
                || header.iter().any(|cell| cell.text.contains(|c: char| c.is_ascii_digit())))
    };
    if let Some(header) = layout.header.filter(is_doubtful) {
        remarks.push(format!("{} was read as a header.", visible::quoted(&header[0].text)));
    }
    for (index, cells) in layout.rows.iter().enumerate() {
        let (cell, after) = (&cells[weights], layout.rows.len() - 1 - index);
        let is_total = cells.iter().any(is_total);
        let is_summed = layout.wanted == Wanted::Weights;
        if is_total && (index == 0 || after == 0 && (!is_summed || layout.wanted.value(cell).is_err())) {
            remarks.extend((index == 0).then(|| format!("Row {} was left out as the total.", cell.row)));
            continue;
        }
        let (value, notation) = layout.wanted.at(cell)?;
        ranges.extend(range_column.map(|column| ((cell.row, cell.column), &cells[column])));
        let entry = Entry {
            name: symbols.map_or(format!("x{}", index + 1), |column| cells[column].text.clone()),
            cell,
            value,
            notation,
        };
        let is_sum = is_summed
            && index > 1
            && if notation == Notation::Counts { sum == entry.value } else { is_about(&sum, &entry.value) };
        if is_total && (is_sum || after == 0) {
            remarks.extend((!is_sum && !is_about(&sum, &entry.value)).then(|| {
                format!(
                    "Row {} was left out as the total, though the rows above add up to {}.",
                    cell.row,
                    number::brief(&sum)
                )
            }));
            remarks.extend((after > 0).then(|| {
                format!("Left out, below the total in row {}: {}.", cell.row, number::counted(after, "row"))
            }));
            break;
        } else if after == 0 && is_sum && looks_like_total(&entry, &entries) {
            remarks.push(format!("Row {} is the sum of the others, so it was taken as the total.", cell.row));
        } else if entry.name.is_empty() {
            bail!("row {} has a {} but no symbol", cell.row, layout.wanted.noun(); "For a space as the symbol, write \" \".");
        } else {
            size.add(&entry.value)?;
            sum += &entry.value;
            entries.push(entry);
        }
    }
    if entries.is_empty() {
        return Err(no_table());
    }
    let range_of =
        |entry: &Entry<'a>| ranges.get(&(entry.cell.row, entry.cell.column)).copied().unwrap_or(entry.cell);
    ranges::put_in_order(&mut entries, range_of, &mut remarks)?;
    finish(entries, symbols.is_some(), &sum, layout.header.map(|header| &header[weights]), remarks)
}

/// A last row that equals the sum of the others may still be a symbol. It is a total if it is a
/// probability of 1, or a count whose name is unlike the symbols'.
fn looks_like_total(last: &Entry, others: &[Entry]) -> bool {
    let name = last.name.as_str();
    let longest = others.iter().map(|other| other.name.chars().count()).max().unwrap_or(0);
    let is_label = ["Σ", "all"].iter().any(|word| name.eq_ignore_ascii_case(word))
        || name == "N" && !others.iter().any(|other| other.name.starts_with(char::is_uppercase));
    let has_odd_name =
        name.trim().is_empty() && name != " " || is_label || name.chars().count() > 3 && longest <= 3;
    let are_counts = others.iter().chain([last]).all(|entry| entry.notation == Notation::Counts);
    !are_counts && is_about(&last.value, &RBig::ONE)
        || last.value > RBig::ONE && (has_odd_name || last.notation != Notation::Counts)
}

/// Refuses a table of which the header shows that part would be lost.
fn check_header(layout: &Layout, header: &[Cell], weights: usize, symbols: Option<usize>) -> Result<()> {
    if let Some(again) = symbols.and_then(|column| {
        header[column + 1..]
            .iter()
            .find(|other| is_word(other, SYMBOL_WORDS) && other.text == header[column].text)
    }) {
        bail!("{}: a second table begins there", again.place(); "Put all the symbols in one column.");
    }
    let is_split = |cells: &&Vec<Cell>| {
        header.get(weights + 1).is_some_and(|title| !is_filled(title))
            && cells[weights..][..2].iter().all(|cell| is_digits(&cell.text))
    };
    if let Some(cells) = layout
        .rows
        .iter()
        .find(is_split)
        .filter(|_| is_filled(&header[weights]) && symbols != Some(weights + 1))
    {
        bail!("{}: {} has no header, and may be part of the number before it", cells[weights + 1].place(), visible::quoted(&cells[weights + 1].text); "Put a number with a comma in quotes, or give that column a header.");
    }
    // A first row whose number is mistyped must not pass for a header.
    if let Some(column) =
        symbols.filter(|_| layout.named(SYMBOL_WORDS).is_none() && layout.named_weights().next().is_none())
    {
        let longest = layout.column(column).map(|cell| cell.text.chars().count()).max().unwrap_or(0);
        if (1..=longest).contains(&header[column].text.chars().count())
            && longest <= 2
            && !is_word(&header[column], &["x"])
        {
            layout.wanted.at(&header[weights]).map_err(|error| {
                error.advise("If that row is a header, name its columns symbol and probability or count.")
            })?;
        }
    }
    Ok(())
}

/// Settles whether the weights are counts, probabilities or percentages.
fn finish(
    mut entries: Vec<Entry>,
    is_named: bool,
    sum: &RBig,
    title: Option<&Cell>,
    remarks: Warnings,
) -> Result<Found> {
    let is_percent = title.is_some_and(|title| {
        title.text.contains('%') || has_word(title, &["percent", "percentage", "prozent"])
    }) && *sum > RBig::from(2);
    let has_counts = !is_percent
        && entries.iter().any(|entry| entry.notation == Notation::Counts && entry.value > RBig::ONE);
    if let Some(entry) = entries.iter().find(|entry| has_counts && may_part_thousands(&entry.cell.text, '.'))
    {
        return Err(thousands(entry.cell).within(entry.cell.place()));
    }
    // A spreadsheet's number format writes a count as 5.00.
    let is_whole = |entry: &Entry| entry.value.denominator().is_one() && !entry.cell.text.contains('%');
    let notation =
        match entries.iter().all(is_whole) && !title.is_some_and(|title| has_word(title, CHANCE_WORDS)) {
            _ if is_percent => Notation::Decimals,
            true => Notation::Counts,
            false => Notation::of_all(&entries.iter().map(|entry| entry.notation).collect::<Vec<_>>()),
        };
    if is_percent {
        entries.iter_mut().for_each(|entry| entry.value /= RBig::from(100));
    }
    Ok(Found::of(entries, is_named, notation, remarks))
}
