//! The sentences for each step, in either direction.

use super::Mode;
use super::page::Pen;
use super::sheet::Sheet;
use super::words::{END_OF_LINE, MAKE_UP, Word, split};
use crate::model::number::counted;
use crate::scene::{Text, ToText, text, words};

/// A pixel's place, or a number of pixels.
pub fn at(place: i32) -> Text {
    place.to_string().replace('-', "−").to_text()
}

pub fn size(sheet: &Sheet) -> Text {
    text!("{} of {}", counted(sheet.height, "line"), counted(sheet.page.width as usize, "pixel"))
}

fn codewords(word: Word) -> Text {
    words::answer(word.parts().map(|part| part.codeword()))
}

/// A long run with the lengths that it is sent as: `70 = 64 + 6`.
fn sum(run: i32) -> Text {
    let terms: Vec<Text> = split(run).map(at).collect();
    text!("{}{}", at(run), (run >= MAKE_UP).then(|| text!(" = {}", words::series(terms.iter(), " + "))))
}

pub fn introduction(sheet: &Sheet, is_decoding: bool) -> Text {
    let start = match is_decoding {
        true => text!("Each line has {}, counted from 0.", counted(sheet.page.width as usize, "pixel")),
        false => text!("The page has {}, counted from 0.", size(sheet)),
    };
    let rule = match sheet.options.mode {
        Mode::Mh => {
            "A line is sent as its runs, white and black in turn, starting with white. Each colour has its own fixed code."
        }
        Mode::Mr => {
            "A line is sent by where it changes colour, compared with the line above. Above the first is an imaginary white line."
        }
    };
    text!("{} {}", start, rule)
}

pub fn located(sheet: &Sheet, pen: Pen, is_decoding: bool) -> Text {
    let (page, width) = (&sheet.page, sheet.page.width);
    let ([b1, b2], other) = (page.b1_b2(pen), pen.colour.opposite().name());
    let a0 = match pen.a0 {
        -1 => text!("Line {} starts with a0 on an imaginary white pixel at −1.", pen.line + 1),
        a0 => text!("Now a0 = {}, which is {}.", at(a0), pen.colour.name()),
    };
    let own = (!is_decoding).then(|| match page.a1_a2(pen) {
        [a1, _] if a1 == width => {
            text!(" This line changes no more, so a1 and a2 are at its end, {}.", at(width))
        }
        [a1, a2] if a2 == width => {
            text!(" This line changes at a1 = {}, and ends at a2 = {}.", at(a1), at(a2))
        }
        [a1, a2] => text!(" This line changes at a1 = {} and a2 = {}.", at(a1), at(a2)),
    });
    let above = match () {
        _ if b1 == width => {
            text!(
                "Right of a0, the line above never turns {}, so b1 and b2 are at the end, {}.",
                other,
                at(width)
            )
        }
        _ if b2 == width => {
            text!("The line above next turns {} at b1 = {}, and ends at b2 = {}.", other, at(b1), at(b2))
        }
        _ => text!("The line above next turns {} at b1 = {}, and back at b2 = {}.", other, at(b1), at(b2)),
    };
    text!("{}{} {}", a0, own, above)
}

/// Where a1 is from b1.
pub fn relation(offset: i32) -> Text {
    match offset {
        0 => text!("directly under"),
        _ => text!("{} {} of", at(offset.abs()), if offset > 0 { "right" } else { "left" }),
    }
}

/// The pixel after the last that a word stands for.
pub fn reach(sheet: &Sheet, pen: Pen, word: Word) -> i32 {
    match word {
        Word::Pass => sheet.page.b1_b2(pen)[1],
        Word::Vertical(offset) => sheet.page.b1_b2(pen)[0] + offset,
        _ => pen.start() + word.runs().map(|(_, run)| run).sum::<i32>(),
    }
}

fn ending(sheet: &Sheet, pen: Pen, word: Word) -> Option<Text> {
    match word {
        Word::EndOfLine { .. } | Word::EndOfPage => None,
        _ if reach(sheet, pen, word) == sheet.page.width => {
            Some(text!(" That completes line {}.", pen.line + 1))
        }
        Word::Run(..) => None,
        Word::Pass => Some(text!(" Then a0 moves under b2, and stays {}.", pen.colour.name())),
        Word::Vertical(_) => Some(text!(" Then a0 moves to a1.")),
        Word::Horizontal(..) => Some(text!(" Then a0 moves to a2.")),
    }
}

fn two_runs(word: Word) -> Text {
    Text::join(word.runs().map(|(colour, run)| text!("{} {}", colour.name(), sum(run))), " and ")
}

pub fn sent(sheet: &Sheet, pen: Pen, word: Word) -> Text {
    let (bits, page) = (codewords(word), &sheet.page);
    let account = match word {
        Word::EndOfLine { .. } => {
            text!(
                "Send {} before line {}. No runs give eleven zeros in a row, so a receiver can find it after an error.",
                bits,
                pen.line + 1
            )
        }
        Word::EndOfPage => text!("Send the end-of-line codeword {} twice, to end the page.", END_OF_LINE),
        Word::Run(_, 0) => {
            text!(
                "Line {} begins with black, but white always comes first. So send a white run of 0: {}.",
                pen.line + 1,
                bits
            )
        }
        Word::Run(colour, run) => text!(
            "From pixel {} of line {} comes a {} run of {}. Send {}: {}.",
            at(pen.start()),
            pen.line + 1,
            colour.name(),
            sum(run),
            if run < MAKE_UP {
                text!("its codeword in the {} code", colour.name())
            } else {
                text!("a codeword for each part")
            },
            bits
        ),
        Word::Pass => text!(
            "b2 = {} is left of a1 = {}, so the {} run above ends before this line changes. Send pass mode: {}.",
            at(page.b1_b2(pen)[1]),
            at(page.a1_a2(pen)[0]),
            pen.colour.opposite().name(),
            bits
        ),
        Word::Vertical(offset) => text!(
            "b2 is not left of a1, and a1 = {} is {} b1 = {}. That is within 3, so send vertical mode {}: {}.",
            at(page.a1_a2(pen)[0]),
            relation(offset),
            at(page.b1_b2(pen)[0]),
            word.name(),
            bits
        ),
        Word::Horizontal(..) => text!(
            "b2 is not left of a1, and a1 is {} b1, which is more than 3. So send horizontal mode and the runs {}: {}.",
            relation(page.a1_a2(pen)[0] - page.b1_b2(pen)[0]),
            two_runs(word),
            bits
        ),
    };
    text!("{}{}", account, ending(sheet, pen, word))
}

pub fn read(sheet: &Sheet, pen: Pen, word: Word) -> Text {
    let (bits, end) = (codewords(word), reach(sheet, pen, word));
    let painted = || counted((end - pen.start()) as usize, &format!("{} pixel", pen.colour.name()));
    let account = match word {
        Word::EndOfLine { fill } => text!(
            "{} is the end-of-line codeword, which stands for no pixels.{}",
            bits,
            (fill > 0).then(|| text!(" Before it came {} of fill.", counted(fill as usize, "zero")))
        ),
        Word::EndOfPage => {
            text!("The end-of-line codeword {} comes twice, which ends the page.", END_OF_LINE)
        }
        Word::Run(_, 0) => {
            text!(
                "In the {} code, {} is a run of 0. So paint nothing, and go on with {}.",
                pen.colour.name(),
                bits,
                pen.colour.opposite().name()
            )
        }
        Word::Run(colour, run) => text!(
            "It is {}'s turn, and in that code {} is a run of {}. Paint it from pixel {} of line {}.",
            colour.name(),
            bits,
            sum(run),
            at(pen.start()),
            pen.line + 1
        ),
        Word::Pass => text!(
            "{} is pass mode, so this line does not change up to b2 = {}. Paint {}.",
            bits,
            at(end),
            painted()
        ),
        Word::Vertical(offset) => text!(
            "{} is vertical mode {}, so a1 is {} b1, at {}. Paint {}.",
            bits,
            word.name(),
            relation(offset),
            at(end),
            painted()
        ),
        Word::Horizontal(..) => {
            text!("{} is horizontal mode and the runs {}. Paint both.", bits, two_runs(word))
        }
    };
    text!("{}{}", account, ending(sheet, pen, word))
}
