//! Rows of numbers as people write them: `1 2; 3 4`, a row to a line, `[[1, 2], [3, 4]]`, or a spreadsheet's cells.

use crate::error::{Error, Result, bail, error};
use crate::input::atoms;
use crate::model::{Grid, number, visible};

pub fn parse_grid(typed: &str) -> Result<Grid> {
    let read = |text: &str| read_rows(text, "a whole number from 0 to 65,535");
    atoms::read_numbers(typed, read).map(|(width, values)| Grid::new(width, values, None))
}

/// The width and the values of a grid of differences.
pub fn parse_signed_rows(typed: &str) -> Result<(usize, Vec<i32>)> {
    atoms::read_numbers(typed, |text| read_rows(text, "a whole number of at most 9 digits"))
}

/// `row` counts from 1.
pub fn unequal_row(row: usize, length: usize, width: usize) -> Error {
    error!("row {row} has {}, but row 1 has {width}", number::counted(length, "pixel");
        "Give every row the same length, and part the rows by ; or line ends.")
}

fn read_rows<N: TryFrom<i32>>(text: &str, wanted: &str) -> Result<(usize, Vec<N>)> {
    // Without the space it could be a spreadsheet's error, such as #N/A.
    let is_data = |line: &&str| !line.starts_with("# ") && !line.starts_with("sep=") && !atoms::is_rule(line);
    let lines = || text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty()).filter(is_data);
    // A spreadsheet may part its cells by semicolons, and then there is one value between any two.
    let has_cells = lines().nth(1).is_some()
        && lines().all(|line| line.split(';').all(|cell| words(cell).nth(1).is_none()));
    let ends_row = |c: char| matches!(c, ']' | ')' | '}' | '\\') || c == ';' && !has_cells;
    let (mut values, mut width) = (Vec::new(), 0);
    let rows = lines().flat_map(|line| line.split(ends_row)).filter(|row| words(row).next().is_some());
    for (row, y) in rows.zip(1..) {
        let before = values.len();
        for (word, x) in words(row).zip(1..) {
            values.push(whole_number(word).and_then(|value| N::try_from(value).ok()).ok_or_else(|| {
                error!("row {y}, column {x} is {}, which is not {wanted}", visible::quoted(word);
                    "Write the numbers alone, like 10 12 14; 11 13 15.")
            })?);
        }
        check_gaps(row).map_err(|error| error.within(format!("row {y}")))?;
        match values.len() - before {
            length if y == 1 => width = length,
            length if length != width => return Err(unequal_row(y, length, width)),
            _ => {}
        }
    }
    if values.is_empty() {
        bail!("the grid is empty"; "Write rows like 10 12 14; 11 13 15.");
    }
    Ok((width, values))
}

fn is_gap(c: char) -> bool {
    !c.is_ascii_digit()
        && (c.is_whitespace()
            || matches!(c, ',' | ';' | '&' | '"')
            || atoms::is_bracket(c)
            || atoms::is_bar(c))
}

fn words(row: &str) -> impl Iterator<Item = &str> {
    row.split(is_gap).filter(|word| !word.is_empty())
}

/// Refuses what would shift a row's values to other columns.
fn check_gaps(row: &str) -> Result<()> {
    let gaps = || row.trim_matches(is_gap).split(|c| !is_gap(c)).filter(|gap| !gap.is_empty());
    if gaps().any(|gap| gap.matches([',', ';']).count() > 1) {
        bail!("a cell is empty"; "Give every pixel a value.");
    }
    if gaps().any(|gap| gap == ",") && gaps().any(|gap| !gap.contains(',') || gap.contains('"')) {
        bail!("commas stand between only some of its numbers"; "Write whole numbers without separators, and part them all alike.");
    }
    Ok(())
}

/// Programs write 12 as `12.0` or `1.2e+01` too. `12.000` may be twelve thousand.
fn whole_number(word: &str) -> Option<i32> {
    word.parse().ok().or_else(|| {
        let value: f64 = word.replace(atoms::is_dash, "-").parse().ok()?;
        (f64::from(value as i32) == value && !word.ends_with(".000")).then_some(value as i32)
    })
}
