//! How the steps of fax coding read.

use super::decode::Decoder;
use super::encode::Encoder;
use super::panes::{self, View};
use super::sheet::{Event, Sheet};
use super::{WIDTH, narration, notation};
use crate::error::Warnings;
use crate::input::SideInformation;
use crate::kit::transcript::Transcript;
use crate::model::{Stream, number};
use crate::scene::{Charge, Costs, Fact, Mark, Pane, Rows, Stack, Strip, Text, ToText, Tone, text, words};
use crate::trace::{Explain, Phase, Product};

/// The word that this step sent or read.
fn current(sheet: &Sheet, event: &Event) -> Option<usize> {
    matches!(event, Event::Coded(..)).then(|| sheet.words.len() - 1)
}

fn costs<C>(Transcript { message: Sheet { page, .. }, pieces, .. }: &Transcript<Sheet, C>) -> Costs<'_> {
    let width = page.width as usize;
    let pixel = move |place: usize| {
        page.colour(place / width, place % width)
            .map(|colour| Text::toned(colour.letter(), panes::tone(colour)))
            .to_text()
    };
    // A word that stands for no pixels is charged to those after it.
    let charge = move |place| {
        let piece = pieces.around(place);
        let start = piece.symbols.start.checked_sub(1).map_or(0, |before| pieces.around(before).coded.end);
        Charge { bits: (piece.coded.end - start) as f64, places: piece.symbols }
    };
    Costs::new(Rows::new(page.pixels(), pixel), false, pieces.symbols_end(), charge)
}

impl Explain for Encoder {
    fn phase(&self, _: &Event) -> Phase {
        "encode"
    }

    fn narrate(&self, event: &Event) -> Text {
        let Transcript { message: sheet, coded, .. } = &self.transcript;
        match *event {
            Event::Introduced => narration::introduction(sheet, false),
            Event::Located(pen) => narration::located(sheet, pen, false),
            Event::Coded(pen, word) => narration::sent(sheet, pen, word),
            Event::Finished => text!(
                "The page is encoded as {}. That takes {}",
                words::answer(sheet.words.iter().map(|&(_, word)| panes::bits(word))),
                words::size_verdict(coded.len(), sheet.page.pixels())
            ),
        }
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        let sheet = &self.transcript.message;
        let (done, current) = (sheet.words.len(), current(sheet, event));
        let stack = move |index: usize| {
            let (_, word) = sheet.words[index];
            Stack::new([word.name().to_text(), panes::bits(word)], Mark::Current.when(current == Some(index)))
        };
        let output = Strip {
            labels: vec!["sent", "bits"],
            stacks: Rows::new(done, stack),
            focus: done.saturating_sub(1),
        };
        View { sheet, event: *event, is_decoding: false }.panes(output)
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(costs(&self.transcript))
    }

    fn totals(&self) -> Vec<Fact> {
        Fact::sizes(self.transcript.coded.len(), self.transcript.message.page.pixels())
    }

    fn product(&self) -> Product<'_> {
        let page = &self.transcript.message.page;
        self.transcript
            .codewords_product(page.pixels())
            .needing([SideInformation::Numbers(&WIDTH, vec![page.width as usize])])
    }
}

impl Explain for Decoder {
    fn phase(&self, _: &Event) -> Phase {
        "decode"
    }

    fn narrate(&self, event: &Event) -> Text {
        let Transcript { message: sheet, coded, .. } = &self.transcript;
        match *event {
            Event::Introduced => narration::introduction(sheet, true),
            Event::Located(pen) => narration::located(sheet, pen, true),
            Event::Coded(pen, word) => narration::read(sheet, pen, word),
            Event::Finished => {
                let lines =
                    (sheet.page.pixels() <= words::WHOLE_ANSWER / 2).then(|| notation::written(&sheet.page));
                let lines = lines.map(|lines| {
                    text!(
                        ": {}",
                        String::from_utf8_lossy(&lines.alphabet.spell(lines.symbols.iter().copied()))
                            .into_owned()
                    )
                });
                text!(
                    "Decoding {} gave {}{}",
                    number::counted(coded.position(), "bit"),
                    narration::size(sheet),
                    lines.unwrap_or(text!("."))
                )
            }
        }
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        let Transcript { message: sheet, coded, pieces } = &self.transcript;
        let meaning = |index: usize| Some((sheet.words[index].1.name().to_text(), Tone::Plain));
        let output = Strip::reading(coded, pieces, "read", current(sheet, event), meaning);
        View { sheet, event: *event, is_decoding: true }.panes(output)
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(costs(&self.transcript))
    }

    fn totals(&self) -> Vec<Fact> {
        Fact::sizes(self.transcript.coded.position(), self.transcript.message.page.pixels())
    }

    fn product(&self) -> Product<'_> {
        Product::decoded(Stream::Symbols(notation::written(&self.transcript.message.page)))
    }

    fn warnings(&self) -> Warnings {
        let zeros = self.transcript.coded.remaining();
        Vec::from_iter((zeros > 0).then(|| {
            format!("The last byte was taken to be filled with {}.", number::counted(zeros, "zero"))
        }))
    }
}
