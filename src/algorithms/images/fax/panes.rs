//! The panes that the encoder and the decoder share.

use super::narration::{at, reach, relation};
use super::page::{Colour, Pen};
use super::sheet::{Event, Sheet};
use super::table::RUN_CODES;
use super::words::{HORIZONTAL, MAKE_UP, PASS, Part, VERTICAL, Word, row_of};
use super::{Mode, listing};
use crate::model::Symbol;
use crate::scene::{
    Column, Field, Fields, Mark, Pane, Place, Raster, Row, Rows, Scanline, Scanlines, Strip, Table, Text,
    ToText, Tone, text,
};

/// A page of so many lines is also shown whole.
const LINES_OF_A_PICTURE: usize = 4;
const POINTS: [&str; 5] = ["a0", "a1", "a2", "b1", "b2"];

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub sheet: &'a Sheet,
    pub event: Event,
    pub is_decoding: bool,
}

pub fn tone(colour: Colour) -> Tone {
    Tone::Symbol(Symbol::at(colour as usize))
}

fn codeword(part: Part) -> Text {
    Text::toned(part.codeword(), if let Part::Length(colour, _) = part { tone(colour) } else { Tone::Plain })
}

pub fn bits(word: Word) -> Text {
    Text::join(word.parts().map(codeword), " ")
}

impl<'a> View<'a> {
    pub fn panes(self, output: Strip<'a>) -> Vec<Pane<'a>> {
        let is_mr = self.sheet.options.mode == Mode::Mr;
        let mut panes = vec![
            Pane::new(if is_mr { "Lines" } else { "Line" }, Place::Top, self.lines()).of_this_step(),
            Pane::new("Codewords", Place::Main, self.fields()).of_this_step(),
        ];
        if self.sheet.height >= LINES_OF_A_PICTURE {
            panes.push(Pane::new("Page", Place::Side, self.picture()).of_this_step());
        }
        if is_mr {
            panes.push(Pane::new("Working", Place::Side, self.working()));
            panes.push(Pane::new("Modes", Place::Lower, self.modes()).of_this_step());
        }
        panes.extend([
            Pane::new("Run codes", Place::Lower, self.run_codes()).of_this_step(),
            listing::pane(self),
            Pane::new("Output", Place::Bottom, output),
        ]);
        panes
    }

    /// Where this step began, if it is on a line.
    pub fn pen(self) -> Option<Pen> {
        match self.event {
            Event::Located(pen) | Event::Coded(pen, _) => {
                Some(pen).filter(|pen| (pen.line as usize) < self.sheet.height)
            }
            Event::Introduced | Event::Finished => None,
        }
    }

    pub fn word(self) -> Option<Word> {
        if let Event::Coded(_, word) = self.event { Some(word) } else { None }
    }

    /// The five points, of which a decoder knows a1 and a2 only once a word has told it.
    pub fn points(self) -> [(&'static str, Option<i32>); 5] {
        let places = self.pen().map_or([None; 5], |pen| {
            let [b1, b2] = self.sheet.page.b1_b2(pen);
            let [a1, a2] = match self.word() {
                _ if !self.is_decoding => self.sheet.page.a1_a2(pen).map(Some),
                Some(Word::Vertical(offset)) => [Some(b1 + offset), None],
                Some(Word::Horizontal(_, [first, second])) => {
                    [first, first + second].map(|run| Some(pen.start() + run))
                }
                _ => [None; 2],
            };
            [Some(pen.a0), a1, a2, Some(b1), Some(b2)]
        });
        std::array::from_fn(|index| (POINTS[index], places[index]))
    }

    fn lines(self) -> Scanlines<'a> {
        let (sheet, page) = (self.sheet, &self.sheet.page);
        let resting = if matches!(self.event, Event::Introduced) { 0 } else { sheet.height - 1 };
        let line = self.pen().map_or(resting, |pen| pen.line as usize);
        // Labels of one width keep the pixels in place from line to line.
        let label = |name: Text| name.padded(text!("line {}", sheet.height).width());
        let scanline = |line: Option<usize>, points: &[(&'static str, Option<i32>)]| Scanline {
            label: label(line.map_or(text!("white"), |line| text!("line {}", line + 1))),
            is_black: Box::new(move |x| {
                line.map_or(Some(false), |line| Some(page.colour(line, x)? == Colour::Black))
            }),
            points: points.iter().filter_map(|&(name, place)| Some((place? as isize, name))).collect(),
        };
        let lines = match sheet.options.mode {
            Mode::Mh => vec![scanline(Some(line), &[])],
            Mode::Mr => {
                let points = self.points();
                vec![scanline(line.checked_sub(1), &points[3..]), scanline(Some(line), &points[..3])]
            }
        };
        let coded = self.pen().zip(self.word());
        let stretch = coded.map(|(pen, word)| {
            (pen.start() as usize..reach(sheet, pen, word) as usize, word.name().to_text())
        });
        Scanlines { width: page.width as usize, lines, stretch }
    }

    fn fields(self) -> Fields {
        let Some(word) = self.word() else {
            return Fields { heading: text!("No codeword in this step"), fields: Vec::new() };
        };
        let (heading, sign) = match word {
            Word::Run(colour, run) => (text!("A {} run of {}", colour.name(), at(run)), ""),
            Word::Pass => (text!("b2 is left of a1"), "pass"),
            Word::Vertical(offset) => (text!("a1 is {} b1", relation(offset)), "vertical"),
            Word::Horizontal(..) => (text!("Two runs, up to a1 and a2"), "horizontal"),
            Word::EndOfLine { .. } => (text!("No pixels"), "end of line"),
            Word::EndOfPage => (text!("The end of the page"), "end of line"),
        };
        let field = |part| {
            let captions = match part {
                Part::Sign(_) => vec![sign.to_text()],
                Part::Length(colour, length) => vec![
                    text!("{} {}", colour.name(), at(length)),
                    if length < MAKE_UP { "terminating" } else { "make-up" }.to_text(),
                ],
            };
            Field { bits: codeword(part), captions, mark: Mark::None }
        };
        Fields { heading, fields: word.parts().map(field).collect() }
    }

    fn picture(self) -> Raster<'a> {
        const SAMPLES: usize = 3;
        let (page, height) = (&self.sheet.page, self.sheet.height);
        // A large page is drawn small, where single pixels would be noise. So each stands for those near it.
        let spread = (page.width as usize).max(height) / 200;
        let pixel = move |x: usize, y: usize| {
            let own = page.colour(y, x)?;
            let near = |index: usize| page.colour(y + index / SAMPLES * spread, x + index % SAMPLES * spread);
            let white =
                (0..SAMPLES * SAMPLES).filter(|&index| near(index).unwrap_or(own) == Colour::White).count();
            Some([(255 * white / (SAMPLES * SAMPLES)) as u8; 3])
        };
        Raster {
            width: page.width as usize,
            height,
            pixel: Box::new(pixel),
            row: self.pen().map(|pen| pen.line as usize),
        }
    }

    fn working(self) -> Table<'a> {
        let words = &self.sheet.words;
        let row = move |index: usize| {
            let (pen, word) = words[index];
            let then = Self { event: Event::Coded(pen, word), ..self };
            let points = then.points().map(|(_, place)| place.map(at).to_text());
            let cells = [then.pen().map(|pen| pen.line + 1).to_text()].into_iter().chain(points);
            Row::new(cells.chain([word.name().to_text(), bits(word)]))
                .marked(Mark::New.when(self.word().is_some() && index + 1 == words.len()))
        };
        let columns = [Column::right("line")].into_iter().chain(POINTS.map(Column::right));
        let columns: Vec<Column> = columns.chain([Column::left("mode"), Column::left("bits")]).collect();
        Table::new(columns, Rows::new(words.len(), row)).focus_on_last()
    }

    fn modes(self) -> Table<'a> {
        let verticals = (-3..=3)
            .zip(VERTICAL)
            .map(|(offset, bits)| (Word::Vertical(offset).name(), text!("a1 − b1 = {}", at(offset)), bits));
        let modes = [("P".into(), text!("b2 < a1"), PASS)].into_iter().chain(verticals).chain([(
            "H".into(),
            text!("otherwise"),
            HORIZONTAL,
        )]);
        let used = self.word().and_then(|word| word.parts().next()).map(Part::codeword);
        let rows: Vec<Row> = modes
            .map(|(name, when, bits)| {
                Row::new([name.to_text(), when, bits.to_text()])
                    .marked(Mark::Current.when(used == Some(bits)))
            })
            .collect();
        let focus = rows.iter().position(|row| row.mark != Mark::None).unwrap_or(0);
        Table::new([Column::given("mode"), Column::given("when"), Column::given("bits")], rows).focus(focus)
    }

    fn run_codes(self) -> Table<'a> {
        let length =
            |part| if let Part::Length(colour, length) = part { Some((colour, length)) } else { None };
        let used: Vec<(Colour, i32)> =
            self.word().into_iter().flat_map(Word::parts).filter_map(length).collect();
        let focus = used.last().map_or(0, |&(_, length)| row_of(length));
        let row = move |index: usize| {
            let length = RUN_CODES[index].0;
            let cell = |colour| {
                codeword(Part::Length(colour, length))
                    .marked(Mark::Current.when(used.contains(&(colour, length))))
            };
            Row::new([at(length), cell(Colour::White), cell(Colour::Black)])
                .marked(Mark::Current.when(used.iter().any(|&(_, own)| own == length)))
        };
        let columns = [Column::right("run"), Column::given("white"), Column::given("black")];
        Table::new(columns, Rows::new(RUN_CODES.len(), row)).focus(focus)
    }
}
