//! The symbols and values of a list, whose punctuation has told which is which.

use super::cells::{Wanted, is_number, is_title, is_total, is_word};
use super::grid::{Cell, Form, Reading};
use super::rows::{Entry, Found};
use crate::error::{Result, Warnings, bail};
use crate::input::number::is_about;
use crate::input::probabilities::sum_within_limit;
use crate::model::{Notation, number, visible};

pub fn read(reading: &Reading, wanted: Wanted) -> Result<Found> {
    let is_named = reading.form != Form::Bare;
    let has_header = |row: &Vec<Cell>| is_named && !is_number(&row[1]) && row.iter().all(is_title);
    let rows = &reading.grid[usize::from(reading.grid.first().is_some_and(has_header))..];
    let mut entries = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let name = if is_named { row[0].text.clone() } else { format!("x{}", index + 1) };
        if name.is_empty() {
            bail!("item {} has no name", index + 1; "Put a space or other sign in quotes: \" \"=0.1.");
        }
        let cell = &row[row.len() - 1];
        let place = || match wanted {
            Wanted::Codewords => format!("the codeword of {}", visible::symbol(&name)),
            _ => format!("item {} ({})", index + 1, visible::symbol(&name)),
        };
        let (value, notation) = wanted.value(cell).map_err(|error| error.within(place()))?;
        entries.push(Entry { name, cell, value, notation });
    }
    let mut remarks = Warnings::new();
    if is_named && wanted == Wanted::Weights && entries.len() > 2 {
        take_total(&mut entries, &rows[rows.len() - 1][0], reading.form, &mut remarks);
    }
    super::ranges::put_in_order(&mut entries, |entry| entry.cell, &mut remarks)?;
    let notation = Notation::of_all(&entries.iter().map(|entry| entry.notation).collect::<Vec<_>>());
    Ok(Found::of(entries, is_named, notation, remarks))
}

fn take_total(entries: &mut Vec<Entry>, name: &Cell, form: Form, remarks: &mut Warnings) {
    let Some((last, others)) = entries.split_last() else { return };
    let is_sigma =
        name.text == "Σ" && !others.iter().any(|other| other.name.starts_with(|c| ('Α'..='ω').contains(&c)));
    if !is_total(name) && !is_sigma {
        return;
    }
    let Some(sum) = sum_within_limit(others.iter().map(|other| &other.value)) else { return };
    let is_sum = if last.notation == Notation::Counts && !last.value.is_one() {
        sum == last.value
    } else {
        is_about(&sum, &last.value)
    };
    let shown = visible::quoted(&last.name);
    if form == Form::Exact {
        // It may be a word that bitstep itself counted.
        remarks.extend(
            is_sum.then(|| format!("{shown} is read as a symbol. If it is the total, leave it out.")),
        );
    } else if is_sum {
        remarks.push(format!("{shown} is the sum of the others, so it was taken as the total."));
        entries.pop();
    } else if is_word(name, &["total"]) && name.text != "total" {
        remarks.push(format!(
            "{shown} was left out as the total, though the others add up to {}.",
            number::brief(&sum)
        ));
        entries.pop();
    }
}
