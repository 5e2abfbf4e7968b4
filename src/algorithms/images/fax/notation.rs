//! Lines as they are typed and written: `WWB; WBB`, `001; 011`, or runs such as `W2 B1; W1 B2`.

use std::sync::Arc;

use super::page::{Colour, MOST_PIXELS, Page, WIDEST, too_many_pixels};
use crate::error::{Result, bail, error};
use crate::model::{Alphabet, Grid, Message, Shades, Spelling, Symbol, number, visible};

const FORMS: &str = "Write a line as WWBBB, as 00111, or as runs such as W2 B3, and put ; between lines.";
pub const BETWEEN_LINES: &str = "; ";

pub fn check_size(width: usize, height: usize) -> Result<()> {
    if width > WIDEST {
        bail!("a line has more pixels than the limit of 1,000,000"; "Work on a part of the page.");
    }
    if width.saturating_mul(height) > MOST_PIXELS { Err(too_many_pixels()) } else { Ok(()) }
}

/// A single line that is a multiple of a `given_width` is cut into lines of that width.
pub fn parse(typed: &str, given_width: Option<usize>) -> Result<Grid> {
    let lines: Vec<&str> = typed.split([';', '\n']).map(str::trim).filter(|line| !line.is_empty()).collect();
    let (mut values, mut known_width) = (Vec::new(), given_width);
    for (index, line) in lines.iter().enumerate() {
        let runs = runs_of(line).map_err(|error| error.within(format!("line {}", index + 1)))?;
        let length = runs.iter().fold(0, |sum: usize, (_, run)| sum.saturating_add(*run));
        let width = *known_width.get_or_insert(length);
        if length == 0 {
            bail!("line {} has no pixels", index + 1; "{FORMS}");
        }
        check_size(width, lines.len().max(length.div_ceil(width)))?;
        if length != width && !(lines.len() == 1 && length.is_multiple_of(width)) {
            let other = if given_width.is_some() { "--width is" } else { "line 1 has" };
            bail!("line {} has {}, but {other} {}", index + 1, number::counted(length, "pixel"), number::grouped(width);
                "All the lines of a page are equally long.");
        }
        runs.into_iter().for_each(|(colour, run)| values.extend(std::iter::repeat_n(colour as u16, run)));
    }
    let width =
        known_width.filter(|_| !values.is_empty()).ok_or_else(|| error!("there are no lines"; "{FORMS}"))?;
    Ok(Grid::new(width, values, Some(Shades::BITMAP)))
}

fn runs_of(line: &str) -> Result<Vec<(Colour, usize)>> {
    let has_letters = line.contains(['W', 'w', 'B', 'b']);
    // In `9W 19B` each count stands before its letter.
    let counts_first = line.starts_with(|c: char| c.is_ascii_digit());
    let mut runs: Vec<(Colour, Option<usize>)> = Vec::new();
    let (mut waiting, mut characters) = (None, line.chars().zip(1..).peekable());
    while let Some((c, place)) = characters.next() {
        match (c, c.to_digit(10)) {
            ('W' | 'w', _) => runs.push((Colour::White, waiting.take().map(|(count, _)| count))),
            ('B' | 'b', _) => runs.push((Colour::Black, waiting.take().map(|(count, _)| count))),
            ('0', _) if !has_letters => runs.push((Colour::White, None)),
            ('1', _) if !has_letters => runs.push((Colour::Black, None)),
            (_, Some(digit)) if has_letters => {
                let mut count = digit as usize;
                while let Some((digit, _)) = characters.next_if(|(c, _)| c.is_ascii_digit()) {
                    count = count.saturating_mul(10).saturating_add(digit as usize - '0' as usize);
                }
                match runs.last_mut() {
                    _ if counts_first && waiting.is_none() => waiting = Some((count, place)),
                    Some((_, run @ None)) if !counts_first => *run = Some(count),
                    _ => bail!("the count at character {place} has no W or B of its own"; "{FORMS}"),
                }
            }
            _ if c.is_whitespace() || c == ',' => {}
            _ => bail!("character {place}, {}, is not a pixel", visible::quoted(&c.to_string()); "{FORMS}"),
        }
    }
    if let Some((_, place)) = waiting {
        bail!("the count at character {place} has no W or B of its own"; "{FORMS}");
    }
    Ok(runs.into_iter().map(|(colour, run)| (colour, run.unwrap_or(1))).collect())
}

/// The page as a message of the characters that write it.
pub fn written(page: &Page) -> Message {
    let names = ["W", "B", ";", " "].map(String::from).into();
    let alphabet = Alphabet::new(Spelling::Characters, names).expect("the names are few and differ");
    let mut symbols = Vec::with_capacity(page.pixels() + BETWEEN_LINES.len() * page.height());
    for line in 0..page.height() {
        symbols.extend([Symbol::at(2), Symbol::at(3)].into_iter().filter(|_| line > 0));
        for (colour, run) in page.runs(line) {
            symbols.extend(std::iter::repeat_n(Symbol::at(colour as usize), run));
        }
    }
    Message::new(Arc::new(alphabet), symbols)
}
