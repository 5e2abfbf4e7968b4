//! A transition matrix as people paste it: from a spreadsheet, a program, Markdown or LaTeX, with or without labels.

use super::Matrix;
use super::read::{Entry, MOST_STATES, name, too_many_states};
use crate::error::{Result, bail};
use crate::input::parse_number;
use crate::model::{Alphabet, number};

pub fn entries(text: &str, listed: Option<&Alphabet>, way: Matrix) -> Result<Vec<Entry>> {
    let mut rows = rows(text);
    if let [flat] = &rows[..]
        && flat.len() > 1
        && flat.len().isqrt().pow(2) == flat.len()
    {
        rows = flat.chunks(flat.len().isqrt()).map(<[_]>::to_vec).collect();
    }
    let Some(last) = rows.last() else { bail!("it is empty") };
    let (width, first) = (last.len(), &rows[0]);
    if rows.len().max(width) > MOST_STATES + 1 {
        return Err(too_many_states());
    }
    let has_named_rows = rows.iter().rev().take(2).all(|row| !is_value(&row[0]));
    // Labels may be numbers too, and then only the shape gives them away.
    let has_heading = rows.len() > 1
        && !(is_value(&first[0]) && first[0].contains('.'))
        && (first[1.min(first.len() - 1)..].iter().all(|cell| !is_value(cell))
            || first.len() + 1 == width && rows.len() >= width
            || first.len() == width && rows.len() >= width && !is_value(&first[0])
            || rows.len() == width + 1
                && !has_named_rows
                && first.iter().all(|cell| !cell.contains(['.', '/', ','])));
    let heading = has_heading.then(|| rows.remove(0));
    let is_labelled = has_named_rows
        || width == rows.len() + 1 && rows.iter().all(|row| !row[0].contains(['.', '/', ',']))
        || heading.as_ref().is_some_and(|heading| {
            heading.len() + 1 == width
                || !is_value(&heading[0]) && is_value(&heading[width.min(heading.len()) - 1])
        });
    let columns = width - usize::from(is_labelled);
    if let Some(place) = rows.iter().position(|row| row.len() != width) {
        let has = number::counted(rows[place].len() - usize::from(is_labelled), "value");
        bail!("row {} has {has}, but row {} has {columns}", place + 1, rows.len(); "Give every row a value for each state, even if it is 0.");
    }
    let down: Option<Vec<String>> =
        is_labelled.then(|| rows.iter_mut().map(|row| name(&row.remove(0))).collect());
    let across: Option<Vec<String>> = heading.map(|heading| {
        heading[heading.len().saturating_sub(columns)..].iter().map(|cell| name(cell)).collect()
    });
    let unlabelled = || match listed {
        Some(listed) => listed.symbols().map(|symbol| listed.name(symbol).to_owned()).collect(),
        None => (1..=rows.len()).map(|place| format!("s{place}")).collect(),
    };
    if columns == 0 || columns != rows.len() && (down.is_none() || across.is_none()) {
        bail!("the matrix has {} of {}, so it is not square", number::counted(rows.len(), "row"), number::counted(columns, "value");
            "Write it like '0.9 0.1; 0.4 0.6', or name each value like P(r|s)=0.1.");
    }
    let down = down.or(across.clone()).unwrap_or_else(unlabelled);
    let across = across.unwrap_or(down.clone());
    if (down.len(), across.len()) != (rows.len(), columns) {
        bail!(
            "there are {} for {}",
            number::counted(across.len(), "name"),
            number::counted(columns, "column")
        );
    }
    let mut entries = Vec::new();
    for (row, label) in rows.iter().zip(&down) {
        for (cell, title) in row.iter().zip(&across) {
            let (from, to) = if way == Matrix::Rows { (label, title) } else { (title, label) };
            let value = if is_blank(cell) { "0" } else { cell };
            entries.push(Entry { from: from.clone(), to: to.clone(), value: value.into() });
        }
    }
    Ok(entries)
}

fn is_blank(cell: &str) -> bool {
    ["", "-", "–", "—"].contains(&cell)
}

/// A negative number is a value, though a wrong one.
fn is_value(cell: &str) -> bool {
    is_blank(cell) || parse_number(cell.trim_start_matches(['-', '−'])).is_ok()
}

fn rows(text: &str) -> Vec<Vec<String>> {
    // What stands before the first bracket or sign of equality names the matrix: `P = np.array([[`.
    let start =
        text.lines().next().and_then(|line| line.find(['[', '{']).or(line.find('=').map(|at| at + 1)));
    let text = text[start.unwrap_or(0)..].replace([']', '}', ')'], "\n").replace(['[', '{', '('], "");
    let is_one_line = text.trim_end_matches([';', ' ', '\n']).trim().lines().count() == 1;
    let lines = text.split(|c| c == '\n' || c == ';' && is_one_line);
    let has_decimal_commas = !text.contains(['.', '/']);
    let is_filled = |line: &&str| line.contains(char::is_alphanumeric) && !line.starts_with("```");
    let mut rows: Vec<Vec<String>> =
        lines.filter(is_filled).map(|line| cells(line, has_decimal_commas)).collect();
    rows.retain(|row| !row.is_empty());
    let is_title = |row: &[String]| !is_value(&row[0]) && row[1..].iter().all(String::is_empty);
    while rows.len() > 2 && is_title(&rows[0]) {
        rows.remove(0);
    }
    // A spreadsheet may end every line with a separator. Under a heading, that makes no column of zeros.
    let has_label = rows.first().is_some_and(|first| first.iter().any(|cell| !is_value(cell)));
    while has_label && rows.iter().all(|row| row.len() > 2 && row.last().is_some_and(String::is_empty)) {
        rows.iter_mut().for_each(|row| drop(row.pop()));
    }
    // A blank corner is no label. Nor is the gap that a comma between two bracketed rows leaves.
    for row in rows.iter_mut().take(if start.is_some() { usize::MAX } else { 1 }) {
        if row.len() > 1 && row[0].is_empty() {
            row.remove(0);
        }
    }
    rows
}

fn cells(line: &str, has_decimal_commas: bool) -> Vec<String> {
    let line = line.trim_matches(' ').trim_end_matches(';');
    let line = line.strip_prefix('|').map_or(line, |inner| inner.trim_end_matches('|'));
    let is_spaced = has_decimal_commas && line.contains(' ') && !line.contains(", ") && line.contains("0,");
    let separator = ['\t', '&', ';', '|', ',']
        .into_iter()
        .find(|&sign| line.contains(sign) && !(sign == ',' && is_spaced));
    let pieces: Vec<&str> =
        separator.map_or(line.split_whitespace().collect(), |sign| line.split(sign).collect());
    let mut cells = Vec::new();
    for piece in pieces.into_iter().map(str::trim) {
        // A label may have spaces in it, but values may also follow it with only a space between.
        let words: Vec<&str> = piece.split_whitespace().collect();
        let has_values = words.len() > 1 && words[1..].iter().all(|word| is_value(word));
        let is_label = words.len() == 2
            && words[1].bytes().all(|byte| byte.is_ascii_digit())
            && !is_value(words[0])
            && !words[0].ends_with(':');
        cells.extend(if has_values && !is_label { words } else { vec![piece] });
    }
    let bare = |cell: &str| match cell.trim_matches('"') {
        inner if is_value(inner) => inner.to_owned(),
        _ => cell.trim_end_matches(':').to_owned(),
    };
    cells.into_iter().map(bare).collect()
}
