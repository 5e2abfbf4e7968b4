//! Questions about fax coding, and made-up lines to practise on.

use super::decode::Decoder;
use super::encode::Encoder;
use super::narration::{at, reach};
use super::page::Pen;
use super::sheet::{Event, Sheet};
use super::words::Word;
use super::{LINES, Mode, answers};
use crate::input::Settings;
use crate::kit::invent::{Invention, Random};
use crate::kit::questions::ask;
use crate::scene::{Text, ToText, text};
use crate::trace::{Answer, Examine, Form, Judgement, Question};

fn from_a0(pen: Pen) -> Text {
    text!("On line {}, a0 = {} and is {}.", pen.line + 1, at(pen.a0), pen.colour.name())
}

fn ask_above(sheet: &Sheet, pen: Pen) -> Question<'static> {
    let hint = "b1 is the first pixel above, right of a0, that changes to the opposite of a0's colour. b2 is the next change. A missing one is at the width.";
    ask(text!("{} Where are b1 and b2?", from_a0(pen)), hint.to_text())
        .numbers(sheet.page.b1_b2(pen).map(Into::into).into(), 2)
}

fn ask_mode(word: Word) -> Question<'static> {
    let hint = "If b2 is left of a1, it is pass. If not, it is vertical when a1 is at most 3 from b1, and otherwise horizontal.";
    let form = Form::new(text!("Give P, H, or a vertical mode such as V0, VR1 or VL2."), |typed| {
        typed.to_uppercase().starts_with(['P', 'H', 'V'])
    });
    let answer = if matches!(word, Word::Horizontal(..)) { "H".into() } else { word.name() };
    ask(text!("Which mode is sent: P, H, or one of VL3 to VR3?"), hint.to_text()).judged(
        form,
        answer,
        move |typed| answers::names(typed, [word]),
    )
}

impl Examine for Encoder {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        let (sheet, pieces) = (&self.transcript.message, &self.transcript.pieces);
        let ask_bits = |prompt, hint: &str| {
            ask(prompt, hint.to_text())
                .digits(self.transcript.coded.slice(pieces.get(pieces.len() - 1).coded))
        };
        match *event {
            Event::Located(pen) => vec![ask_above(sheet, pen)],
            Event::Coded(pen, Word::Run(colour, run)) => vec![ask_bits(
                text!(
                    "Next on line {} is a {} run of {}. Which bits are sent?",
                    pen.line + 1,
                    colour.name(),
                    at(run)
                ),
                "Look the run up in its colour's column of Run codes. From 64 on, send its multiple of 64 and then the rest, even if that is 0.",
            )],
            Event::Coded(_, word @ Word::Horizontal(..)) => vec![
                ask_mode(word),
                ask_bits(
                    text!("Which bits are sent for the mode and its two runs?"),
                    "Send 001, then the run up to a1 in a0's colour, and then the run from a1 to a2. A line's first run is counted from 0.",
                ),
            ],
            Event::Coded(_, word @ (Word::Pass | Word::Vertical(_))) => vec![ask_mode(word)],
            _ => Vec::new(),
        }
    }

    fn progress(&self) -> usize {
        self.transcript.pieces.len()
    }

    fn judge(&self, answer: &Answer) -> Option<Judgement> {
        let (Answer::Text(typed), coded) = (answer, &self.transcript.coded) else { return None };
        answers::judge_coding(&self.transcript.message, || coded.slice(0..coded.len()), typed)
    }
}

impl Examine for Decoder {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        let sheet = &self.transcript.message;
        let question = match *event {
            Event::Located(pen) => ask_above(sheet, pen),
            Event::Coded(_, Word::Run(colour, run)) => ask(
                text!("A {} run comes next. How long is it?", colour.name()),
                text!("Find the next bits in that colour's column of Run codes. After a length of 64 or more, add the next one."),
            )
            .count(run),
            Event::Coded(pen, word @ (Word::Pass | Word::Vertical(_) | Word::Horizontal(..))) => ask(
                text!("Read the next mode. To which pixel does a0 move?"),
                text!("Pass moves it to b2, a vertical mode to b1 plus its offset, and horizontal past the two runs that follow."),
            )
            .count(reach(sheet, pen, word)),
            _ => return Vec::new(),
        };
        vec![question]
    }

    fn progress(&self) -> usize {
        let page = &self.transcript.message.page;
        page.pixels().checked_sub(1).map_or(0, |last| answers::written_before(page, last) + 1)
    }

    fn judge(&self, answer: &Answer) -> Option<Judgement> {
        let Answer::Text(typed) = answer else { return None };
        answers::judge_page(&self.transcript.message.page, typed)
    }
}

/// For MH, a line with one run that needs a make-up codeword. For MR, two lines that share one black run, give or
/// take a pixel, while another is on only one of them.
pub fn invent(random: &mut Random, settings: &Settings) -> Invention {
    let lines = if settings.choice::<Mode>() == Mode::Mh {
        let runs =
            [(0, 9), (2, 9), (64, 140), (1, 6), (2, 12)].map(|(least, most)| random.between(least, most));
        let runs = runs.iter().zip("WBWBW".chars()).filter(|(run, _)| **run > 0);
        runs.map(|(run, colour)| format!("{colour}{run}")).collect::<Vec<_>>().join(" ")
    } else {
        let line = |black: &[std::ops::Range<usize>]| -> String {
            (0..16).map(|x| if black.iter().any(|run| run.contains(&x)) { 'B' } else { 'W' }).collect()
        };
        let [first, second] = [(); 2].map(|()| random.between(1, 3)..random.between(5, 7));
        let lone = random.between(9, 11)..random.between(12, 14);
        match random.between(0, 2) {
            0 => format!("{}; {}", line(&[first]), line(&[second, lone])),
            _ => format!("{}; {}", line(&[first, lone]), line(&[second])),
        }
    };
    vec![(LINES, lines)]
}
