//! A table's rows as symbols and weights, less the rows that only sum them up.

use dashu_ratio::RBig;

use super::cells::{
    CHANCE_WORDS, SYMBOL_WORDS, TOTAL_WORDS, has_word, is_filled, is_word, may_part_thousands, thousands,
    weight,
};
use super::grid::Cell;
use super::layout::Layout;
use super::no_table;
use crate::error::{Result, Warnings, bail};
use crate::input::number::{is_about, is_digits};
use crate::model::{Notation, number, visible};

pub struct Found {
    pub names: Vec<String>,
    pub values: Vec<RBig>,
    pub notation: Notation,
    pub remarks: Warnings,
}

struct Entry<'a> {
    name: String,
    cell: &'a Cell,
    value: RBig,
    notation: Notation,
}

impl Found {
    pub fn is_a_source(&self) -> bool {
        self.notation == Notation::Counts
            || is_about(&self.values.iter().fold(RBig::ZERO, |sum, value| sum + value), &RBig::ONE)
    }
}

pub fn read(layout: &Layout) -> Result<Found> {
    let (weights, symbols) = layout.choose_columns()?;
    layout.header.map(|header| check_header(layout, header, weights, symbols)).transpose()?;
    let (mut entries, mut sum, mut remarks) = (Vec::<Entry>::new(), RBig::ZERO, Warnings::new());
    for (index, cells) in layout.rows.iter().enumerate() {
        let (cell, after) = (&cells[weights], layout.rows.len() - 1 - index);
        let is_total = cells
            .iter()
            .any(|cell| has_word(cell, TOTAL_WORDS) && cell.text.chars().count() > 1 || cell.text == "∑");
        if is_total && (index == 0 || after == 0 && weight(cell).is_err()) {
            continue;
        }
        let (value, notation) = weight(cell)?;
        let entry = Entry {
            name: symbols.map_or(format!("x{}", index + 1), |column| cells[column].text.clone()),
            cell,
            value,
            notation,
        };
        let is_sum = index > 1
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
            bail!("row {} has a weight but no symbol", cell.row; "For a space as the symbol, write \" \".");
        } else {
            sum += &entry.value;
            entries.push(entry);
        }
    }
    if entries.is_empty() {
        return Err(no_table());
    }
    finish(entries, &sum, layout.header.map(|header| &header[weights]), remarks)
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
            weight(&header[weights]).map_err(|error| {
                error.advise("If that row is a header, name its columns symbol and probability or count.")
            })?;
        }
    }
    Ok(())
}

/// Settles whether the weights are counts, probabilities or percentages.
fn finish(entries: Vec<Entry>, sum: &RBig, title: Option<&Cell>, remarks: Warnings) -> Result<Found> {
    let is_percent = title
        .is_some_and(|title| title.text.contains('%') || has_word(title, &["percent", "percentage"]))
        && *sum > RBig::from(2);
    let has_counts = !is_percent
        && entries.iter().any(|entry| entry.notation == Notation::Counts && entry.value > RBig::ONE);
    if let Some(entry) = entries.iter().find(|entry| has_counts && may_part_thousands(&entry.cell.text, '.'))
    {
        return Err(thousands(entry.cell));
    }
    // A spreadsheet's number format writes a count as 5.00.
    let is_whole = |entry: &Entry| entry.value.denominator().is_one() && !entry.cell.text.contains('%');
    let notation =
        match entries.iter().all(is_whole) && !title.is_some_and(|title| has_word(title, CHANCE_WORDS)) {
            _ if is_percent => Notation::Decimals,
            true => Notation::Counts,
            false => Notation::of_all(&entries.iter().map(|entry| entry.notation).collect::<Vec<_>>()),
        };
    let scale = RBig::from(if is_percent { 100 } else { 1 });
    let (names, values) = entries.into_iter().map(|entry| (entry.name, entry.value / &scale)).unzip();
    Ok(Found { names, values, notation, remarks })
}
