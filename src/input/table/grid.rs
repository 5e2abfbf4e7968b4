//! A CSV or TSV file as cells, whichever separator it uses.

use unicode_normalization::UnicodeNormalization;

use super::cells::is_filled;
use crate::error::{Result, bail};
use crate::input::list;
use crate::input::number::is_digits;
use crate::model::limits;

#[derive(Clone, Default)]
pub struct Cell {
    pub text: String,
    /// The line of the file that it is on.
    pub row: usize,
    /// Counted from 1.
    pub column: usize,
}

impl Cell {
    pub fn place(&self) -> String {
        format!("row {}, column {}", self.row, self.column)
    }
}

/// For titles, totals and notes.
const SPARE_ROWS: usize = 100;
const MOST_CELLS: usize = 1 << 20;

fn check_size(cells: usize) -> Result<()> {
    if cells > MOST_CELLS {
        bail!("it has more than the limit of a million cells"; "Keep only the symbols and their weights.");
    }
    Ok(())
}

/// Lines of equally many cells, none of them empty throughout.
pub type Grid = Vec<Vec<Cell>>;
/// Some of a grid's lines.
pub type Lines = [Vec<Cell>];

/// The file's cells under each separator that occurs in it, the likeliest first. A comma comes last,
/// since beside any other it is probably a decimal comma.
pub fn readings(text: &str) -> Result<Vec<Grid>> {
    check_size(text.lines().count())?;
    if text.lines().filter(|line| line.contains(|c: char| c.is_ascii_digit())).count()
        > limits::SYMBOLS + SPARE_ROWS
    {
        bail!("it has more rows than the limit of 65,536 symbols"; "Use fewer symbols.");
    }
    // Excel may name the separator in a first line of its own.
    let stated = text
        .strip_prefix("sep=")
        .and_then(|rest| Some((rest.bytes().next()?, rest.get(1..)?.strip_prefix('\n')?)));
    if let Some((separator, rest)) = stated {
        return Ok(vec![split(rest, separator, 1)?]);
    }
    let mut separators: Vec<u8> =
        b"\t;|,".iter().copied().filter(|&separator| text.as_bytes().contains(&separator)).collect();
    // One that parts only a few lines is more likely a symbol, or part of a title.
    let parted =
        |separator: &u8| text.lines().filter(|line| line.trim_end().as_bytes().contains(separator)).count();
    let most = separators.iter().map(parted).max().unwrap_or(0);
    separators.sort_by_key(|separator| 2 * parted(separator) <= most);
    let is_one_column = text.lines().count() > 1
        && text.lines().all(|line| line.trim().strip_prefix("0,").is_some_and(is_digits));
    if separators.is_empty()
        || is_one_column
        || text.lines().all(|line| {
            line.split_whitespace().count() == 2 && !line.contains(['\t', ';']) && !line.contains(", ")
        })
    {
        let tabbed: Vec<String> =
            text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join("\t")).collect();
        return Ok(vec![split(&tabbed.join("\n"), b'\t', 0)?]);
    }
    separators.into_iter().map(|separator| split(text, separator, 0)).collect()
}

fn split(text: &str, separator: u8, lines_before: usize) -> Result<Grid> {
    check_size(text.bytes().filter(|&byte| byte == separator || byte == b'\n').count())?;
    let text = without_space_before_quotes(text, separator.into());
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let mut grid = Grid::new();
    let (mut counted_to, mut row) = (0, lines_before + 1);
    for record in reader.records() {
        let Ok(record) = record else { bail!("row {row} cannot be read as a table's") };
        // The reader's own count of lines is that of the first empty line before a record.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let start = text.len() - text[start..].trim_start_matches('\n').len();
        row += text[std::mem::replace(&mut counted_to, start)..start].matches('\n').count();
        grid.push(
            record.iter().zip(1..).map(|(cell, column)| Cell { text: tidied(cell), row, column }).collect(),
        );
    }
    grid.retain(|cells| cells.iter().any(is_filled));
    let width = grid.iter().map(Vec::len).max().unwrap_or(0);
    check_size(width * grid.len())?;
    for cells in &mut grid {
        let row = cells[0].row;
        cells.extend((cells.len() + 1..=width).map(|column| Cell { text: String::new(), row, column }));
    }
    Ok(grid)
}

/// People write `a, "0,5"`, where the reader would take the quotes as part of the cell.
fn without_space_before_quotes(text: &str, separator: char) -> String {
    let (mut tight, mut is_quoted, mut cell_start) = (String::with_capacity(text.len()), false, 0);
    for c in text.chars() {
        if c == '"'
            && (is_quoted || tight[cell_start..].trim_start_matches(' ').is_empty() || tight.ends_with('"'))
        {
            if !is_quoted && !tight[cell_start..].contains('"') {
                tight.truncate(cell_start);
            }
            is_quoted = !is_quoted;
        }
        tight.push(c);
        if !is_quoted && (c == separator || c == '\n') {
            cell_start = tight.len();
        }
    }
    tight
}

/// Without the spaces and typographic quotes round it. A cell of nothing but space stays one: it may be a symbol.
fn tidied(cell: &str) -> String {
    match (cell.trim(), cell.chars().count()) {
        ("", 0 | 1) => cell.to_owned(),
        ("", _) => " ".into(),
        (bare, _) => list::unquote(bare)
            .filter(|(inner, rest)| rest.is_empty() && !inner.is_empty())
            .map_or(bare.to_owned(), |(inner, _)| inner)
            .nfc()
            .collect(),
    }
}

pub fn transposed(grid: &Lines) -> Grid {
    let column = |column: usize| grid.iter().map(|cells| cells[column].clone()).collect::<Vec<_>>();
    (0..grid.first().map_or(0, Vec::len)).map(column).filter(|cells| cells.iter().any(is_filled)).collect()
}
