//! The panes of arithmetic coding.

use dashu_base::BitTest;

use super::decode::Decoder;
use super::encode::Encoder;
use super::fractions::Fraction;
use super::history::{Move, Replay};
use super::numerals::{Detail, Numerals, Quantity};
use super::register::Half;
use super::scene::View;
use super::{Described, Event, Mode, Part, Weight};
use crate::kit::transcript::BitTranscript;
use crate::model::number;
use crate::scene::{
    Column, Intervals, Level, Mark, Pane, Place, Row, Rows, Stretch, Strip, Table, Text, ToText, text, words,
};

/// With no more parts than this, the bounds between them are written on the line.
const MOST_BOUNDS: usize = 12;
/// Parts of a line narrower than this are too small to see, and are run together.
const THINNEST: f64 = 0.015;
/// An enlarged table writes numbers whole while they have no more places than this.
const LONGEST_IN_TABLE: usize = 60;

impl<M: Described, R: Numerals> Encoder<M, R> {
    pub(super) fn all_panes(&self, event: Event) -> Vec<Pane<'_>> {
        let has_sends = self.options.mode != Mode::Exact;
        self.view().panes(event, has_sends, self.listing(event), "Input")
    }
}

impl<M: Described, R: Numerals> Decoder<M, R> {
    pub(super) fn all_panes(&self, event: Event) -> Vec<Pane<'_>> {
        self.view().panes(event, false, self.listing(event), "Output")
    }
}

impl<'a, M: Described, R: Numerals, T: BitTranscript> View<'a, M, R, T> {
    /// `has_sends` adds a column of the bits sent. Exact mode shows the message alone, under the `title`.
    fn panes(self, event: Event, has_sends: bool, listing: Pane<'a>, title: &'static str) -> Vec<Pane<'a>> {
        let has_moved = matches!(event, Event::Narrowed | Event::Doubled);
        let (current, symbols) = (has_moved.then(|| self.place()), self.history.symbols());
        let message = if self.options.mode == Mode::Exact {
            let known = Rows::new(self.transcript.known(), move |place| self.transcript.symbol(place));
            let is_current = move |place| current == Some(place);
            let strip =
                Strip::of_symbols(self.transcript.alphabet(), known, symbols.saturating_sub(1), is_current);
            Pane::new(title, Place::Bottom, strip)
        } else {
            self.transcript.pane_marking(current.or((event == Event::Flushed).then_some(symbols)))
        };
        let mut panes = vec![
            Pane::new("Interval", Place::Top, self.intervals(has_sends, Detail::Brief))
                .when_enlarged(move || self.intervals(has_sends, Detail::Whole)),
            Pane::new("Working", Place::Main, self.working(has_moved, has_sends, Detail::Brief))
                .when_enlarged(move || self.working(has_moved, has_sends, Detail::Whole)),
        ];
        let own = self
            .model
            .panes::<R>((event == Event::Narrowed).then(|| (self.history.last_turn(), self.last_part())));
        panes.extend(
            own.into_iter().map(|pane| if event == Event::Started { pane.active_if(true) } else { pane }),
        );
        panes.extend([listing, message]);
        panes
    }

    /// For each move, a line for each quantity.
    fn working(self, is_fresh: bool, has_sends: bool, detail: Detail) -> Table<'a> {
        let (lines, moves) = (self.quantities.len(), self.history.moves());
        let row = move |row: usize| {
            let (index, line) = (row / lines, row % lines);
            let (replay, quantity) = (self.replay(index), self.quantities[line]);
            let detail = match (replay.after.low_bits(), replay.after.fractions()) {
                (Some(low), _) if low.len() <= 12 => Detail::Whole,
                (_, Some(interval)) if interval.scale.bit_len() > 4 * LONGEST_IN_TABLE => Detail::Brief,
                _ => detail,
            };
            let (cause, sent) = match (&replay.moved, replay.sent()) {
                _ if line > 0 => (Text::default(), Text::default()),
                (Move::Narrowed(part), _) => (self.owner(part), Text::default()),
                (Move::Doubled(half), Some(bits)) => (half.name().to_text(), words::digits(&bits)),
                (Move::Doubled(half), None) => {
                    (half.name().to_text(), text!("pending {}", replay.pending + 1))
                }
            };
            let mark = Mark::New.when(is_fresh && index + 1 == moves);
            let formula = R::formula(quantity, &replay, self.model, detail);
            let result = text!("= {}", replay.after.show(quantity, detail).to_text().marked(mark));
            let cells = [cause, R::name(quantity).to_text(), formula.to_text(), result];
            Row::new(cells.into_iter().chain(has_sends.then_some(sent))).marked(mark)
        };
        let formula = if self.quantities == [Quantity::Number] {
            "(number − bound) / p"
        } else {
            "low + range × bound"
        };
        let columns = ["step", "new", formula, ""].into_iter().chain(has_sends.then_some("sends"));
        Table::new(columns.map(Column::left).collect::<Vec<_>>(), Rows::new(moves * lines, row))
            .focus_on_last()
    }

    fn intervals(self, has_sends: bool, detail: Detail) -> Intervals<'a> {
        let (moves, offered) = (self.history.moves(), self.model.parts(self.history.turn()));
        let labelled = self.labelled(&offered);
        let level = move |index: usize| {
            let Some(replay) = (index < moves).then(|| self.replay(index)) else {
                return match index > 0 && self.options.mode != Mode::Exact {
                    true => self.whole_range(self.interval, None),
                    false => self.cut_interval(&self.shown_interval(), None, &offered, &labelled),
                };
            };
            let level = match &replay.moved {
                Move::Doubled(half) => self.whole_range(&replay.before, Some(*half)),
                Move::Narrowed(part) if M::IS_ADAPTIVE => {
                    let offered = self.model.parts(replay.turn);
                    self.cut_interval(&replay.before, Some(part), &offered, &self.labelled(&offered))
                }
                Move::Narrowed(part) => self.cut_interval(&replay.before, Some(part), &offered, &labelled),
            };
            Level { caption: caption(&replay, has_sends), ..level }
        };
        let mut notes = Vec::new();
        if detail == Detail::Whole {
            let note = |quantity| text!("{} = {}", R::name(quantity), self.interval.show(quantity, detail));
            notes.extend([Text::default(), note(Quantity::Low), note(Quantity::High)]);
            notes.extend(self.shows_number().then(|| note(Quantity::Number)));
            notes
                .extend(self.interval.fractions().map(|exact| text!("width = {}", exact.show_width(detail))));
        }
        Intervals { levels: Rows::new(moves + 1, level), notes, is_bare: false }
    }

    fn shows_number(self) -> bool {
        self.quantities.contains(&Quantity::Number)
    }

    fn labelled(self, parts: &[Part<M::Weight>]) -> Vec<(Stretch, Text)> {
        let mut labelled: Vec<(Stretch, Text)> = Vec::new();
        for part in parts {
            let share = share(part);
            match labelled.last_mut() {
                Some((last, name)) if last.to - last.from < THINNEST && share.to - share.from < THINNEST => {
                    (last.to, *name) = (share.to, Text::default())
                }
                _ => labelled.push((share, self.owner(part))),
            }
        }
        labelled
    }

    /// The interval cut into the `offered` parts, with the one that comes `next` lit. It fills the line,
    /// unless the coder rescales: then every line is the whole range, and only a doubling magnifies.
    fn cut_interval(
        self,
        interval: &R,
        next: Option<&Part<M::Weight>>,
        offered: &[Part<M::Weight>],
        labelled: &[(Stretch, Text)],
    ) -> Level {
        let at = if self.options.mode == Mode::Exact { Stretch::WHOLE } else { interval.stretch() };
        let ends_of = |part: &Part<M::Weight>| {
            let mut narrowed = interval.without_code();
            narrowed.narrow(&part.start, &part.end, &part.total);
            ends(&narrowed, at.part(share(part)))
        };
        let mut bounds = Vec::from(ends(interval, at));
        bounds.extend(next.into_iter().flat_map(ends_of));
        if offered.len() <= MOST_BOUNDS && bounds[0].1.width().max(bounds[1].1.width()) <= MOST_BOUNDS {
            bounds.extend(offered.iter().skip(1).map(ends_of).map(|[low, _]| low));
        }
        Level {
            parts: labelled.iter().map(|(share, name)| (at.part(*share), name.clone())).collect(),
            bounds,
            lit: next.map(|part| (at.part(share(part)), self.owner(part))),
            entered: at,
            pointer: self.shows_number().then(|| at.at(interval.pointer())),
            ..Level::default()
        }
    }

    /// The whole range in quarters, with the interval lit.
    fn whole_range(self, interval: &R, doubled: Option<Half>) -> Level {
        let at = interval.stretch();
        let place = |quarters: u8| f64::from(quarters) / 4.0;
        let quarter = |quarter| (Stretch { from: place(quarter), to: place(quarter + 1) }, Text::default());
        let landmarks =
            [2, 0, 4, 1, 3].map(|quarters| (place(quarters), interval.landmark(quarters).to_text()));
        Level {
            parts: (0..4).map(quarter).collect(),
            bounds: ends(interval, at).into_iter().chain(landmarks).collect(),
            lit: Some((at, Text::default())),
            entered: at,
            pointer: self.shows_number().then(|| at.at(interval.pointer())),
            doubled: doubled.map(|half| Stretch { from: place(half as u8), to: place(half as u8 + 2) }),
            ..Level::default()
        }
    }
}

/// The half that a move doubles, and what becomes of the bits of an encoder, which `has_sends`.
fn caption<M: Described, R>(replay: &Replay<M, R>, has_sends: bool) -> Text {
    let pending = |count| text!("{} pending", number::counted(count, "bit"));
    let Move::Doubled(half) = replay.moved else {
        return (has_sends && replay.pending > 0).then(|| pending(replay.pending)).to_text();
    };
    let bits = match replay.sent().map(|bits| words::digits(&bits)) {
        None => pending(replay.pending + 1),
        Some(bits) if replay.pending == 0 => text!("send {}", bits),
        Some(bits) => {
            text!("send {} + pending {}", bits.slice(0..1), bits.slice(1..bits.width()).shortened(8))
        }
    };
    text!("{} half × 2{}", half.name(), has_sends.then(|| text!(": {}", bits)))
}

fn share<W: Weight>(part: &Part<W>) -> Stretch {
    let place =
        |weight: &W| Fraction { numerator: weight.big(), denominator: part.total.big() }.approximately();
    Stretch { from: place(&part.start), to: place(&part.end) }
}

/// An interval's ends, to be written where it is drawn.
fn ends(interval: &impl Numerals, at: Stretch) -> [(f64, Text); 2] {
    [(at.from, interval.brief(Quantity::Low).to_text()), (at.to, interval.brief(Quantity::High).to_text())]
}
