//! Answers that are not bits: runs and modes as books write them, and lines in any notation.

use super::notation::{self, BETWEEN_LINES};
use super::page::{Colour, Page};
use super::words::{Word, split};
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

/// How many characters of the written page lie before a pixel.
pub fn written_before(page: &Page, pixel: usize) -> usize {
    pixel + pixel / page.width as usize * BETWEEN_LINES.len()
}

/// Nothing for a text that is not a page of this width.
pub fn judge_page(page: &Page, typed: &str) -> Option<Judgement> {
    let width = page.width as usize;
    let theirs =
        notation::parse(typed.trim_end_matches('.'), Some(width)).ok().filter(|grid| grid.width == width)?;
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
