//! Which of a text's readings is meant, given what its values must be.

use super::cells::{Wanted, is_number, may_part_thousands};
use super::grid::{Form, Reading};
use super::rows::Found;
use super::{cuts, listed, no_table, orientation, salvage};
use crate::error::{Result, bail};
use crate::input::atoms::is_assignment;
use crate::input::is_digits;
use crate::model::limits;

/// Rows of nothing but numbers are a table in a file, but typed they may be one list set in several lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Typed,
    File,
}

/// For titles, totals and notes.
const SPARE_ROWS: usize = 100;

/// The likeliest reading that has such values, or else the fault of the likeliest.
pub fn read(text: &str, wanted: Wanted, origin: Origin) -> Result<Found> {
    // Merely to find the columns among so many digits would take seconds.
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    if digits as f64 * std::f64::consts::LOG2_10 > limits::WEIGHT_BITS as f64 {
        bail!("its numbers together pass the limit of 16 MiB, which is about 40 million digits"; "Use fewer digits or fewer symbols.");
    }
    // Editors turn (C) and (R) into signs.
    let signs = [("P©", "P(C)"), ("p©", "p(c)"), ("P®", "P(R)"), ("p®", "p(r)")];
    let text = &signs.iter().fold(text.to_owned(), |text, (sign, typed)| text.replace(sign, typed));
    read_likeliest(text, wanted, origin).or_else(|fault| {
        (origin == Origin::Typed).then(|| salvage::read(text, wanted)).flatten().ok_or(fault)
    })
}

fn read_likeliest(text: &str, wanted: Wanted, origin: Origin) -> Result<Found> {
    if text.lines().filter(|line| line.contains(|c: char| c.is_ascii_digit())).count()
        > limits::SYMBOLS + SPARE_ROWS
    {
        bail!("it has more rows than the limit of 65,536 symbols"; "Use fewer symbols.");
    } else if origin == Origin::Typed && text.trim().is_empty() {
        bail!("the list is empty");
    }
    let mut readings = candidates(text, wanted, origin)?.into_iter();
    let first = readings.next().ok_or_else(no_table)?;
    let is_bare = first
        .as_ref()
        .is_ok_and(|first| first.form == Form::Bare && first.grid.iter().all(|row| is_number(&row[0])));
    let is_numeric_table = first.as_ref().is_ok_and(|first| {
        first.form == Form::Table && first.grid.len() > 1 && first.grid.iter().flatten().all(is_number)
    });
    let likeliest = first.and_then(|first| interpret(first, wanted));
    let mut others = readings.flatten().filter_map(|reading| interpret(reading, wanted).ok());
    let has_digit_names = |found: &Found| {
        found.is_named && found.names.len() > 1 && found.names.iter().all(|name| is_digits(name))
    };
    let mut found = match likeliest {
        // `0 0.7 1 0.3` is no list of probabilities.
        Ok(bare) if is_bare && !bare.is_a_source() => {
            others.find(|other| has_digit_names(other) && other.is_a_source()).unwrap_or(bare)
        }
        Ok(mut bare) if is_bare && text.trim().contains('\n') => {
            if others.any(|other| has_digit_names(&other) && other.names.len() > 2) {
                bare.remarks.push(format!("All {} numbers were read as values. If some are symbols, add a header, or write each item as symbol=value.", bare.names.len()));
            }
            bare
        }
        Ok(found) => found,
        // Nothing in it could speak for another cut.
        Err(fault) if is_numeric_table => return Err(fault),
        Err(fault) => others
            .find(|other| {
                other.names.len() > 1
                    && other.is_a_source()
                    && (!is_bare || has_digit_names(other) || wanted == Wanted::Codewords && !other.is_named)
            })
            .ok_or(fault)?,
    };
    if origin == Origin::Typed
        && has_digit_names(&found)
        && !text.contains(|c: char| c.is_alphabetic() || is_assignment(c))
    {
        let (name, value) = (&found.names[0], &found.texts[0]);
        found.remarks.push(format!("Some of the numbers were read as symbols, as in {name}={value}. If all are values, put them in one line, with commas between."));
    }
    Ok(found)
}

fn candidates(text: &str, wanted: Wanted, origin: Origin) -> Result<Vec<Result<Reading>>> {
    let mut readings = cuts::cuts(text)?;
    let is_bare =
        |reading: &Result<Reading>| reading.as_ref().is_ok_and(|reading| reading.form == Form::Bare);
    // A codeword has no decimal comma, so every comma among bare ones parts two.
    if wanted == Wanted::Codewords && readings.first().is_some_and(is_bare) {
        readings.sort_by_key(|reading| !is_bare(reading));
        readings
            .iter_mut()
            .flatten()
            .take(2)
            .for_each(|reading| reading.is_far_fetched &= reading.form != Form::Bare);
    }
    readings.retain(|reading| {
        reading.as_ref().map_or(true, |reading| !reading.is_far_fetched && !reading.grid.is_empty())
    });
    let table =
        readings.iter().position(|reading| reading.as_ref().is_ok_and(|reading| reading.form == Form::Table));
    let is_list = |reading: &Reading| {
        reading.form == Form::Named && reading.remarks.is_empty() && !is_number(&reading.grid[0][0])
    };
    match (origin, table) {
        (Origin::File, Some(table)) if is_bare(&readings[0]) && text.trim().contains('\n') => {
            readings.drain(..table);
            readings.retain(|reading| !is_bare(reading));
        }
        // Two plain columns have no title to look for, so each row is a symbol's.
        (Origin::Typed, Some(0)) => {
            let rows = readings[0].as_ref().map_or(0, |table| table.grid.len());
            let same = readings.iter().position(|other| {
                other.as_ref().is_ok_and(|other| is_list(other) && other.grid.len() == rows && rows > 2)
            });
            let is_faulty = |list: &Result<Reading>| {
                list.as_ref()
                    .is_ok_and(|list| listed::read(list, wanted).map_or(true, |found| !found.is_a_source()))
            };
            if let Some(same) = same.filter(|&same| !is_faulty(&readings[same])) {
                readings[..=same].rotate_right(1);
            }
        }
        _ => {}
    }
    Ok(readings)
}

fn interpret(mut reading: Reading, wanted: Wanted) -> Result<Found> {
    if wanted == Wanted::Weights && reading.form != Form::Bare {
        join_thousands(&mut reading);
    }
    let mut found = match reading.form {
        Form::Table => orientation::read_either_way(&reading.grid, wanted)?,
        _ => listed::read(&reading, wanted)?,
    };
    found.remarks.splice(..0, reading.remarks);
    Ok(found)
}

/// Where every number in a column is like `45,000`, the probabilities are the same whatever the comma is.
fn join_thousands(reading: &mut Reading) {
    for column in 0..reading.grid[0].len() {
        let mut numbers: Vec<_> =
            reading.grid.iter_mut().map(|row| &mut row[column]).filter(|cell| is_number(cell)).collect();
        if numbers.len() > 1 && numbers.iter().all(|cell| may_part_thousands(&cell.text, ',')) {
            reading
                .remarks
                .push(format!("The comma in {} was read as a separator of thousands.", numbers[0].text));
            numbers.iter_mut().for_each(|cell| cell.text.retain(|c| c != ','));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::list::quote;
    use crate::input::{Settings, names};

    fn items(typed: &str) -> Vec<String> {
        let found = read(typed, Wanted::Weights, Origin::Typed).unwrap();
        let written =
            |(name, value): (&String, &String)| format!("{}→{value}", if found.is_named { name } else { "" });
        found.names.iter().zip(&found.texts).map(written).collect()
    }

    #[test]
    fn lists_pasted_from_slides_are_read() {
        for typed in [
            "a=0.4,b=0.6",
            "P(a) = 0.4, P(b) = 0.6",
            "a: 0.4\nb: 0.6",
            "{“a”: 0.4; ‘b’: 0.6}",
            "a=0.4 b=0.6,",
            "a=0.4, and b=0.6",
            "• a: 0.4\n• b: 0.6",
            "𝑃(𝑎) = 0.4, 𝑃(𝑏) = 0.6",
            "Pr(X=a)=0.4; P(X = b) = 0.6",
        ] {
            assert_eq!(items(typed), ["a→0.4", "b→0.6"], "{typed}");
        }
        for typed in ["0.2 0.8", "{0.2, 0.8}", "P = [0.2;0.8]", "0.2,0.8"] {
            assert_eq!(items(typed), ["→0.2", "→0.8"], "{typed}");
        }
    }

    #[test]
    fn a_decimal_comma_is_told_from_a_separator() {
        assert_eq!(items("a=0,4;b=0,6"), ["a→0,4", "b→0,6"]);
        assert_eq!(items("a=0,4,b=0,6"), ["a→0,4", "b→0,6"]);
        assert_eq!(items("a=0,4=1,5 = 2"), ["a→0", "4→1", "5→2"]);
        assert_eq!(items("0,5 0,5"), ["→0,5", "→0,5"]);
        assert_eq!(items("5,0,3"), ["→5", "→0", "→3"]);
        assert_eq!(items("0, 5, 3"), ["→0", "→5", "→3"]);
    }

    #[test]
    fn signs_can_be_symbols_and_values_can_hold_spaces() {
        assert_eq!(
            items("#=1 / 3,,=12 %,==1,:=2,%=3,/=4"),
            ["#→1 / 3", ",→12 %", "=→1", ":→2", "%→3", "/→4"]
        );
    }

    #[test]
    fn any_name_survives_quoting() {
        for name in [
            " ", "\"", "\\", "'", ",", "=", "\n", "\0", "\u{202e}", "a b", "“", "\\\"", "\"\"", "P(a)", "𝑎",
            "and a", "p_a", "٤٢", "Total", "\to", "1.", "**a**", "$a$",
        ] {
            assert_eq!(
                items(&format!("{0}=1,{0}=2", quote(name))),
                [format!("{name}→1"), format!("{name}→2")]
            );
            assert_eq!(
                names::parse(&format!("{0},{0}", quote(name)), &Settings::default(), &mut Vec::new())
                    .unwrap()
                    .names,
                [name, name]
            );
        }
    }

    #[test]
    fn too_many_digits_are_refused_before_they_are_read() {
        let table = format!("a,{}\n", "7".repeat(1000)).repeat(42_000);
        let fault = read(&table, Wanted::Weights, Origin::File).err().unwrap().to_string();
        assert!(fault.starts_with("its numbers together pass the limit of 16 MiB"), "{fault}");
    }

    #[test]
    fn a_value_without_a_name_among_named_ones_is_refused() {
        for typed in ["a=0.5,0.25,b=0.25", "a=0.5,0.5"] {
            assert!(
                read(typed, Wanted::Weights, Origin::Typed).err().unwrap().to_string().starts_with("item 2"),
                "{typed}"
            );
        }
    }
}
