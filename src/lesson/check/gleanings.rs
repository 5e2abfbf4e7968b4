//! Lists that can be pieced together from a text whose layout is lost. The pieces may be the wrong ones, so
//! such a list can show that an answer is right, but never that it is wrong.

use super::excerpts;
use crate::input::atoms::{self, Lexer};
use crate::input::is_digits;

/// How far from either end of its line a column is looked for.
const DEEPEST: usize = 4;

pub fn of(text: &str) -> Vec<String> {
    let text = atoms::tidy(text);
    let lines: Vec<&str> = text.lines().filter(|line| line.contains(char::is_alphanumeric)).collect();
    let mut gleanings: Vec<String> = lines.iter().flat_map(|line| between_labels(line)).collect();
    gleanings.push(words(&text).into_iter().filter(|word| !is_label(word)).collect::<Vec<_>>().join(" "));
    gleanings.extend(
        ["→", "->", "=", "⇒"].iter().filter_map(|sign| Some(text.rsplit_once(sign)?.1.trim().into())),
    );
    // Each code may have its phrase beside it.
    gleanings.extend((lines.len() == 1).then(|| numbers(&text).join(" ")));
    // A codeword's parts may be named one after the other.
    let bits: Vec<&str> = numbers(&text)
        .into_iter()
        .filter(|digits| digits.bytes().all(|digit| matches!(digit, b'0' | b'1')))
        .collect();
    gleanings.extend(
        (2..=3)
            .filter_map(|parts| Some(bits.get(bits.len().checked_sub(parts)?..)?.join(" ")))
            .filter(|_| bits.len() < 5 && excerpts::has_prose(&text)),
    );
    if lines.len() > 2 {
        for pieces in [words, numbers, quotations, bracketed] {
            gleanings.extend(columns(&lines.iter().map(|line| pieces(line)).collect::<Vec<_>>()));
        }
    }
    // A decoder's phrases stand in quotes where they have spaces.
    let joined = |column: &String| {
        Some(quotations(column))
            .filter(|phrases| phrases.len() > 2)
            .map(|phrases| phrases.iter().filter_map(|phrase| Lexer::new(phrase).quoted()).collect())
    };
    gleanings.extend(gleanings.iter().filter_map(joined).collect::<Vec<String>>());
    gleanings.retain(|gleaning| gleaning.len() > 2);
    gleanings.sort();
    gleanings.dedup();
    gleanings
}

/// Whether a word, such as `Code` or `b=3`, names the items of a list and is not one of them.
fn is_label(word: &str) -> bool {
    let letters = word.split(|c: char| !c.is_alphabetic()).map(|letters| letters.chars().count());
    word.contains('=')
        || word.contains(atoms::is_ideograph)
        || !word.contains(atoms::is_bracket) && letters.max() > Some(1)
}

fn between_labels(line: &str) -> Vec<String> {
    let words = words(line);
    let after_first =
        words.first().filter(|first| first.contains(char::is_alphabetic) && line.contains(['|', '\t']));
    let stretches = words.split(|word| is_label(word)).chain(after_first.map(|_| &words[1..]));
    // What is beside a part of a row of symbols may well be more of them.
    stretches
        .map(|stretch| stretch.join(" "))
        .filter(|stretch| after_first.is_some() || stretch.contains(char::is_numeric))
        .collect()
}

/// One piece of each row that has any, at the same place from the start or from the end, with and without a header.
fn columns(rows: &[Vec<&str>]) -> Vec<String> {
    let column = |rows: &[Vec<&str>], depth: usize, is_from_end: bool| {
        let place = |row: &Vec<&str>| if is_from_end { row.len().wrapping_sub(depth + 1) } else { depth };
        rows.iter().filter_map(|row| row.get(place(row)).copied()).collect::<Vec<_>>().join(" ")
    };
    let places = (0..DEEPEST).flat_map(|depth| [(depth, false), (depth, true)]);
    places
        .flat_map(|(depth, is_from_end)| [rows, &rows[1..]].map(|rows| column(rows, depth, is_from_end)))
        .collect()
}

fn words(line: &str) -> Vec<&str> {
    line.split(|c: char| c.is_whitespace() || atoms::is_bar(c)).filter(|word| !word.is_empty()).collect()
}

/// A minus that begins a word stays with its number.
fn numbers(line: &str) -> Vec<&str> {
    let words = line.split(|c: char| atoms::is_gap(c) || atoms::is_bracket(c) || c == '=');
    let is_negative = |word: &str| {
        word.strip_prefix(atoms::is_dash).is_some_and(|rest| is_digits(rest.trim_end_matches('.')))
    };
    let numbers = words.flat_map(|word| {
        word.split(move |c: char| !(c.is_ascii_digit() || atoms::is_dash(c) && is_negative(word)))
    });
    numbers.filter(|digits| !digits.is_empty()).collect()
}

fn quotations(line: &str) -> Vec<&str> {
    stretches(line, |lexer| lexer.quoted().is_some())
}

fn bracketed(line: &str) -> Vec<&str> {
    stretches(line, |lexer| {
        lexer.open().is_some_and(|closer| {
            lexer.take_while(|c| c != closer);
            lexer.close(closer)
        })
    })
}

/// The stretches of a line that `take` can take, from left to right.
fn stretches(line: &str, take: fn(&mut Lexer) -> bool) -> Vec<&str> {
    let (mut lexer, mut found) = (Lexer::new(line), Vec::new());
    while !lexer.is_at_end() {
        let mut after = lexer;
        if take(&mut after) {
            found.push(&lexer.rest()[..lexer.rest().len() - after.rest().len()]);
            lexer = after;
        } else {
            lexer.sign(|_| true);
        }
    }
    found
}
