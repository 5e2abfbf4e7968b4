//! Answers as books write them: line by line, as runs or modes, or with ends of line in other places.

use super::Mode;
use super::notation::{self, BETWEEN_LINES};
use super::page::{Colour, Page, Pen};
use super::sheet::Sheet;
use super::words::{END_OF_LINE, Word, split};
use crate::input::coded::parse_digits;
use crate::model::Digits;
use crate::scene::text;
use crate::trace::Judgement;

/// A text's letters and numbers, each followed by a space, with words cut down to their initials.
fn spaced(typed: &str) -> String {
    let mut typed = typed.to_uppercase().replace('−', "-").replace(['(', '_', '{'], " ").replace("V ", "V");
    for word in ["WHITE", "BLACK", "PASS", "HORIZONTAL", "VERTICAL", "LEFT", "RIGHT"] {
        typed = typed.replace(word, &word[..1]);
    }
    for (long, short) in [("MODE", ""), ("EOL", ""), ("EOFB", ""), ("V ", "V"), ("V-", "VL"), ("V+", "VR")] {
        typed = typed.replace(long, short);
    }
    let (mut spaced, mut characters) = (String::new(), typed.chars().peekable());
    while let Some(c) = characters.next() {
        let goes_on = c.is_ascii_digit() && characters.peek().is_some_and(char::is_ascii_digit);
        if c.is_alphanumeric() {
            spaced.extend([Some(c), (!goes_on).then_some(' ')].into_iter().flatten());
        }
    }
    spaced
}

/// The ways to write a word, spaced likewise, the longer first.
fn spellings(word: Word) -> Vec<String> {
    let runs = |is_split: bool, write: fn(char, i32) -> String| -> String {
        let lengths = |run| if is_split { split(run).collect() } else { vec![run] };
        word.runs()
            .flat_map(|(colour, run)| {
                lengths(run).into_iter().map(move |length| write(colour.letter(), length))
            })
            .collect()
    };
    let writers: [fn(char, i32) -> String; 3] = [
        |colour, run| format!("{colour} {run} "),
        |colour, run| format!("{run} {colour} "),
        |_, run| format!("{run} "),
    ];
    let runs = writers.into_iter().flat_map(|write| [runs(true, write), runs(false, write)]);
    match word {
        Word::Run(_, run) => runs.chain((run == 0).then(String::new)).collect(),
        Word::Horizontal(..) => runs.map(|runs| format!("H {runs}")).chain(["H ".into()]).collect(),
        Word::Vertical(offset @ 1..) => vec![spaced(&word.name()), format!("V {offset} ")],
        Word::Pass | Word::Vertical(_) => vec![spaced(&word.name())],
        Word::EndOfLine { .. } | Word::EndOfPage => vec![String::new()],
    }
}

/// Whether a text names just these words.
pub fn names(typed: &str, words: impl IntoIterator<Item = Word>) -> bool {
    let typed = spaced(typed);
    // `7 B 3` may go on from `7` or from `7 B`, so every way of reading it is kept.
    let mut rests = vec![typed.as_str()];
    for word in words {
        let spellings = spellings(word);
        rests = rests
            .iter()
            .flat_map(|rest| spellings.iter().filter_map(|own| rest.strip_prefix(own.as_str())))
            .collect();
        rests.sort_unstable();
        rests.dedup();
        if rests.is_empty() {
            return false;
        }
    }
    rests.contains(&"")
}

/// A text without labels such as `line 2:`, and without glosses such as `(W7)`.
fn bare(typed: &str) -> String {
    fn unlabelled(line: &str) -> &str {
        let is_label = |label: &str| {
            let word = label.trim().trim_end_matches(|c: char| c.is_ascii_digit()).trim_end();
            ["line", "row"].contains(&word.to_lowercase().as_str())
        };
        line.split_once([':', '=']).filter(|(label, _)| is_label(label)).map_or(line, |(_, rest)| rest)
    }
    let lines = typed.trim_end_matches('.').split([';', '\n']).map(unlabelled).collect::<Vec<_>>().join(";");
    let mut pieces = lines.split('(');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |bare, piece| match piece.split_once(')') {
        Some((gloss, rest)) if gloss.starts_with(char::is_alphabetic) && bare.ends_with(' ') => bare + rest,
        _ => bare + "(" + piece,
    })
}

/// The words that stand for pixels, from a line on.
fn words_from(sheet: &Sheet, first_line: u32) -> impl Iterator<Item = (Pen, Word)> {
    let is_end = |word| matches!(word, Word::EndOfLine { .. } | Word::EndOfPage);
    sheet.words.iter().copied().filter(move |&(pen, word)| pen.line >= first_line && !is_end(word))
}

/// Whether bits are those of the lines from one on, with any ends of line before, between or after them.
fn are_bits_from(sheet: &Sheet, first_line: u32, bits: &str) -> bool {
    let rest = words_from(sheet, first_line).try_fold(bits, |rest, (pen, word)| {
        let rest = if pen.a0 < 0 { rest.trim_start_matches(END_OF_LINE) } else { rest };
        word.parts().try_fold(rest, |rest, part| rest.strip_prefix(part.codeword()))
    });
    rest.is_some_and(|rest| rest.trim_start_matches(END_OF_LINE).is_empty())
}

/// Nothing unless the text is right. `own` gives the run's bits.
pub fn judge_coding(sheet: &Sheet, own: impl Fn() -> Digits, typed: &str) -> Option<Judgement> {
    let (typed, is_mr) = (bare(typed), sheet.options.mode == Mode::Mr);
    let bits = parse_digits(&typed, 2).ok();
    let are_bits = |line| bits.as_ref().is_some_and(|bits| are_bits_from(sheet, line, &bits.to_string()));
    let are_names = |line| names(&typed, words_from(sheet, line).map(|(_, word)| word));
    let remark = match () {
        _ if are_bits(0) && bits == Some(own()) => return Some(Judgement::Same),
        _ if are_bits(0) => {
            "These are the right codewords. Only the ends of line differ, which books place in several ways."
        }
        _ if are_names(0) && is_mr => "These are the right modes. The coded form is their codewords.",
        _ if are_names(0) => "These are the right runs. The coded form is their codewords.",
        _ if is_mr && sheet.height > 1 && (are_bits(1) || are_names(1)) => {
            "That is right if line 1 is only given as the reference, and is not coded itself."
        }
        _ => return None,
    };
    Some(Judgement::Valid(text!(remark)))
}

/// How many characters of the written page lie before a pixel.
pub fn written_before(page: &Page, pixel: usize) -> usize {
    pixel + pixel / page.width as usize * BETWEEN_LINES.len()
}

/// Nothing for a text that is not a page of this width.
pub fn judge_page(page: &Page, typed: &str) -> Option<Judgement> {
    let width = page.width as usize;
    let typed = bare(typed).to_lowercase().replace("white", "w").replace("black", "b");
    let theirs = notation::parse(&typed, Some(width)).ok().filter(|grid| grid.width == width)?;
    let colours = |pixel: usize| {
        let other =
            theirs.values.get(pixel).map(|&value| if value == 0 { Colour::White } else { Colour::Black });
        [page.colour(pixel / width, pixel % width), other]
    };
    let differs = |&pixel: &usize| colours(pixel)[0] != colours(pixel)[1];
    let Some(pixel) = (0..=page.pixels()).find(differs) else { return Some(Judgement::Same) };
    let reason = match colours(pixel) {
        [Some(own), Some(other)] => {
            text!(
                "Pixel {} of line {}, counted from 0, is {}, but you have {}.",
                pixel % width,
                pixel / width + 1,
                own.name(),
                other.name()
            )
        }
        _ => text!("The number of lines is {}, but you have {}.", page.height(), theirs.height()),
    };
    Some(Judgement::Wrong { reason, position: Some(written_before(page, pixel) + 1) })
}
