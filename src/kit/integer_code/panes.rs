//! The panes and results that an integer code's encoder and decoder have in common.

use std::ops::Range;

use dashu_int::UBig;

use super::codeword::{Codeword, Part, parts_of};
use super::{Direction, Event, ExplainCode, IntegerCode, Options, binary, show};
use crate::model::{Digits, Pieces, Symbol};
use crate::scene::{
    Column, Fact, Field, Fields, Key, Mark, Pane, Place, Row, Rows, Strip, Table, Text, ToText, Tone, Value,
    text, words,
};

/// The numbers that the side table lists, and the fewer that will do for a short run of small numbers.
const LISTED: usize = 64;
const FEW: usize = 20;

/// A run so far, in either direction.
pub(super) struct View<'a, C: IntegerCode> {
    pub options: &'a Options<C>,
    pub codeword: &'a Codeword<C::Role>,
    /// One for each complete codeword.
    pub pieces: &'a Pieces,
    pub number: Box<dyn Fn(usize) -> &'a UBig + 'a>,
    pub digits: Box<dyn Fn(Range<usize>) -> Digits + 'a>,
}

/// The parts of a codeword take the colours in turn.
fn coloured(digits: &Digits, place: usize) -> Text {
    let shown = (!digits.is_empty()).then(|| words::digits(digits));
    Text::toned(shown, Tone::Symbol(Symbol::at(place % 4)))
}

impl<'a, C: ExplainCode> View<'a, C> {
    pub fn part(&self, place: usize) -> Part<C::Role> {
        self.codeword.parts[place].spelled(&self.digits)
    }

    /// The bits of the number at `index`.
    pub fn bits_of(&self, index: usize) -> Digits {
        (self.digits)(self.pieces.get(index).coded)
    }

    /// Whether this event completed a codeword.
    pub fn is_fresh(&self, event: Event) -> bool {
        matches!(event, Event::Part(_)) && self.codeword.is_complete()
    }

    /// The index of the number that this event worked on.
    pub fn current(&self, event: Event) -> Option<usize> {
        matches!(event, Event::Part(_)).then(|| self.pieces.len() - usize::from(self.is_fresh(event)))
    }

    pub fn panes(
        self,
        event: Event,
        diagram: Fields,
        direction: Direction,
        strip: Strip<'a>,
    ) -> Vec<Pane<'a>> {
        let (code, is_fresh) = (&self.options.code, self.is_fresh(event));
        let listing = self.listing(event, direction);
        let readings = code.readings(&[]).map(|_| {
            let readings = (event == Event::Finished).then(|| self.readings()).flatten().unwrap_or_default();
            let rows: Vec<Row> = readings.iter().map(|reading| Row::new([reading.to_text()])).collect();
            let table = Table::new([Column::left("the same bits read as")], rows)
                .footer(readings.is_empty().then(|| text!("Listed at the end.")));
            Pane::new("Readings", Place::Lower, table).active_if(readings.len() > 1)
        });
        let mut panes = vec![
            Pane::new("Codeword", Place::Main, diagram).of_this_step(),
            Pane::new("Code", Place::Side, self.code_table(is_fresh)).for_reference(),
            Pane::new("Working", Place::Lower, self.working(is_fresh)),
        ];
        panes.extend(readings);
        panes.extend([listing, Pane::new("Output", Place::Bottom, strip)]);
        panes
    }

    /// The parts at these `places` of the codeword, under its number if that `is_known`.
    pub fn diagram(&self, event: Event, places: impl Iterator<Item = usize>, is_known: bool) -> Fields {
        let field = |place: usize| {
            let part = self.part(place);
            let mark = Mark::Current.when(event == Event::Part(place));
            Field {
                bits: coloured(&part.digits, place),
                captions: self.options.code.captions(&part).into(),
                mark,
            }
        };
        let n = &self.codeword.n;
        let heading = match event {
            Event::Started => Text::default(),
            _ if is_known => text!("n = {}, in binary {}", show(n), words::digits(&binary(n))),
            _ => text!("n = ?"),
        };
        Fields { heading, fields: places.map(field).collect() }
    }

    /// The codeword of `n`, shift included, with a space between its coloured parts.
    fn in_parts(&self, n: UBig) -> Option<Text> {
        let parts = parts_of(&self.options.code, n).ok()?;
        let shown = parts.iter().enumerate().filter(|(_, part)| !part.digits.is_empty());
        Some(Text::join(shown.map(|(place, part)| coloured(&part.digits, place)), " "))
    }

    fn code_table(&self, is_fresh: bool) -> Table<'a> {
        let row = |n: usize| {
            let cells = [(n - usize::from(self.options.shift)).to_text(), self.in_parts(n.into())?];
            Some(Row::new(cells).marked(Mark::Current.when(is_fresh && self.codeword.n == n.into())))
        };
        let (done, is_small) = (self.pieces.len(), |n: &UBig| *n < UBig::from(FEW - 1));
        let are_small =
            (1..FEW).contains(&done) && (0..done).map(&self.number).chain([&self.codeword.n]).all(is_small);
        let rows: Vec<Row> =
            (usize::from(C::LEAST)..).take(if are_small { FEW } else { LISTED }).map_while(row).collect();
        let focus = rows.iter().position(|row| row.mark != Mark::None).unwrap_or(0);
        Table::new([Column::right("n"), Column::left("codeword")], rows).focus(focus)
    }

    fn working(self, is_fresh: bool) -> Table<'a> {
        let done = self.pieces.len();
        let row = move |index: usize| {
            let (n, bits) = ((self.number)(index), self.pieces.get(index).coded.len());
            Row::new([show(n), bits.to_text(), self.in_parts(n + self.options.shift).to_text()])
                .marked(Mark::New.when(is_fresh && index + 1 == done))
        };
        let columns = [Column::right("n"), Column::right("bits"), Column::left("codeword, in parts")];
        Table::new(columns, Rows::new(done, row)).focus_on_last()
    }

    pub fn average_length(&self) -> f64 {
        self.pieces.coded_end() as f64 / self.pieces.len() as f64
    }

    pub fn totals(&self) -> Vec<Fact> {
        let average = Value::Measure(self.average_length());
        let mut facts = vec![
            Fact::bits(self.pieces.coded_end()),
            Fact::standard(Key::AverageLength, "average length", average, "bits/number"),
        ];
        facts.extend(self.readings().into_iter().flat_map(Fact::readings));
        facts
    }

    /// For a code that is not uniquely decodable, the run's own reading and then some others.
    pub fn readings(&self) -> Option<Vec<String>> {
        self.options.code.readings(&[])?;
        let own = spell((0..self.pieces.len()).map(&self.number));
        let others = self.options.code.readings(&(self.digits)(0..self.pieces.coded_end()))?;
        let others = others.iter().map(|reading| spell(reading.iter())).filter(|other| *other != own);
        Some([own.clone()].into_iter().chain(others).collect())
    }

    /// The warning for bits that have another reading.
    pub fn ambiguity(&self) -> Option<String> {
        let other = self.readings()?.get(1)?.to_text().shortened(60);
        Some(format!("This is no prefix code: the same bits also read as {other}."))
    }
}

fn spell<'a>(numbers: impl Iterator<Item = &'a UBig>) -> String {
    numbers.map(UBig::to_string).collect::<Vec<_>>().join(" ")
}
