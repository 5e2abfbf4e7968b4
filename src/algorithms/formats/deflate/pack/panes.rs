//! The window and its chain, the block's tokens, codes and prices, and the file so far.

use std::ops::Range;

use super::super::meaning::byte;
use super::super::{END_OF_BLOCK, Kind, Purpose};
use super::codes::{self, Codebook, Run};
use super::encode::{Event, KINDS, Packer};
use super::matcher::LONGEST_MATCH;
use super::token::{Spelled, Token};
use crate::algorithms::dictionary::lz77::chains::measure;
use crate::algorithms::formats::deflate::alphabets::WINDOW;
use crate::model::{Symbol, number};
use crate::scene::{Column, Mark, Pane, Place, Row, Rows, Table, Tape, Text, Tie, ToText, Tone, text};

/// A codeword and its extra bits, in the order they are written.
pub fn written(book: &Codebook, spelled: Spelled) -> Text {
    let ((bits, width), length) = (book.bits(spelled), book.length(spelled.symbol));
    let digits = |places: Range<usize>| places.map(|place| ['0', '1'][bits >> place & 1]).collect::<String>();
    let first_tone = if spelled.purpose == Purpose::Distances { 2 } else { 0 };
    let parts = [0..length, length..width].into_iter().zip(first_tone..).filter(|(part, _)| !part.is_empty());
    Text::join(parts.map(|(part, tone)| Text::toned(digits(part), Tone::Symbol(Symbol(tone)))), " ")
}

impl Packer {
    pub(super) fn all_panes(&self, event: Event) -> Vec<Pane<'_>> {
        let token = match event {
            Event::Matched => Some(self.matcher.latest.token),
            Event::WroteToken => Some(self.last_written()),
            _ => None,
        };
        let is_matching = matches!(event, Event::Matched);
        let current: Vec<Spelled> = match event {
            Event::WroteRun => vec![self.last_run().spelled],
            Event::WroteEnd => vec![Spelled::plain(Purpose::Literals, END_OF_BLOCK)],
            _ => token.into_iter().flat_map(|token| self.symbols(token)).collect(),
        };
        let code = |title, purpose| {
            let symbol =
                current.iter().find(|spelled| spelled.purpose == purpose).map(|spelled| spelled.symbol);
            let is_about = match event {
                Event::Built(built) => built == purpose,
                Event::Counted | Event::WroteToken | Event::WroteEnd => purpose == Purpose::Literals,
                Event::Shortened | Event::WroteSizes | Event::WroteRun => purpose == Purpose::CodeLengths,
                _ => false,
            };
            Pane::new(title, Place::Side, self.code_table(purpose, symbol)).active_if(is_about)
        };
        vec![
            Pane::new("Window", Place::Top, self.window(token)).of_this_step(),
            Pane::new("Chain", Place::Lower, self.chain(event)).of_this_step().active_if(is_matching),
            code("Literals", Purpose::Literals),
            code("Distances", Purpose::Distances),
            code("Lengths", Purpose::CodeLengths),
            Pane::new("Tokens", Place::Main, self.token_table(event)).active_if(token.is_some()),
            Pane::new("Runs", Place::Lower, self.run_table(event))
                .active_if(matches!(event, Event::Shortened | Event::WroteRun)),
            Pane::new("Choice", Place::Lower, self.price_table())
                .active_if(matches!(event, Event::Chose | Event::WroteType)),
            Pane::new("File", Place::Lower, self.file_table())
                .active_if(matches!(event, Event::Header | Event::Stored(_) | Event::Trailer)),
            self.breakdown.pane(matches!(event, Event::Finished)),
            self.listing(event),
        ]
    }

    pub(super) fn last_run(&self) -> Run {
        self.block.codes.runs[self.block.runs_written - 1]
    }

    /// The first symbol that a run gives a length to.
    pub(super) fn first_of(&self, run: Run) -> Text {
        match run.first.checked_sub(self.block.codes.sent(Purpose::Literals)) {
            None => Purpose::Literals.called(run.first as u16),
            Some(symbol) => Purpose::Distances.called(symbol as u16),
        }
    }

    fn symbols(&self, token: Token) -> impl Iterator<Item = Spelled> {
        let (first, distance) = token.spelled(&self.message);
        [first].into_iter().chain(distance)
    }

    pub(super) fn bits_of(&self, spelled: Spelled) -> Text {
        written(self.block.codes.book(self.block.kind, spelled.purpose), spelled)
    }

    pub(super) fn phrase(&self, start: usize, length: usize) -> Text {
        const MOST: usize = 12;
        let shown = self.message[start..start + length.min(MOST)].iter().map(|&value| byte(value));
        text!("{}{}", Text::join(shown, ""), (length > MOST).then_some('…'))
    }

    /// The bytes of the file in which these bits lie. One that is not full yet is left out.
    pub(super) fn hex(&self, bits: Range<usize>) -> String {
        let value = |place: usize| {
            self.output.slice(8 * place..8 * place + 8).iter().rev().fold(0, |byte, bit| byte << 1 | bit)
        };
        number::hex(&(bits.start / 8..bits.end.min(self.output.len()) / 8).map(value).collect::<Vec<u8>>())
    }

    fn window(&self, token: Option<Token>) -> Tape<'_> {
        let resting =
            if self.block.prices.is_some() { self.pieces.symbols_end() } else { self.matcher.cursor };
        let cursor = token.map_or(resting, Token::place);
        Tape {
            cells: Rows::new(self.message.len(), |place| byte(self.message[place])),
            search: cursor.saturating_sub(WINDOW)..cursor,
            search_title: "search buffer",
            ahead: cursor..self.message.len().min(cursor + LONGEST_MATCH),
            ahead_title: "look-ahead",
            tie: token.filter(|token| token.is_match()).map(|token| Tie {
                source: cursor - usize::from(token.distance),
                copy: cursor,
                length: token.length.into(),
                label: text!("{} back", usize::from(token.distance)),
            }),
            literal: token.filter(|token| !token.is_match()).map(Token::place),
            entry: None,
        }
    }

    /// The places that were tried at the cursor, and then one byte on.
    fn chain(&self, event: Event) -> Table<'_> {
        let mut tried = Vec::new();
        if let Event::Matched = event {
            let decision = self.matcher.latest;
            for (onward, searched) in [decision.here].into_iter().chain(decision.next).enumerate() {
                let at = decision.token.place() + onward;
                let places = self.matcher.chains.places(&self.message, at).take(searched.tries.into());
                tried.extend(
                    places.map(|place| (onward, at, at - place, at - place == searched.best.distance())),
                );
            }
        }
        let (count, focus) = (tried.len(), tried.iter().rposition(|&(.., is_best)| is_best).unwrap_or(0));
        let row = move |index: usize| {
            let (onward, at, distance, is_best) = tried[index];
            let length =
                measure(&self.message, at, distance, LONGEST_MATCH.min(self.message.len() - at)).length();
            Row::new([
                ["here", "1 on"][onward].to_text(),
                distance.to_text(),
                length.to_text(),
                self.phrase(at, length),
            ])
            .marked(Mark::Current.when(is_best))
        };
        let columns =
            [Column::left("from"), Column::right("back"), Column::right("length"), Column::left("match")];
        Table::new(columns, Rows::new(count, row)).focus(focus)
    }

    fn token_table(&self, event: Event) -> Table<'_> {
        let (count, written) = (self.block.tokens.len(), self.block.tokens_written);
        let focus = if self.block.prices.is_some() { written } else { count }.saturating_sub(1);
        let is_about = matches!(event, Event::Matched | Event::WroteToken);
        let row = move |index: usize| {
            let token = self.block.tokens[index];
            let (length, distance) = (usize::from(token.length), usize::from(token.distance));
            let bits = self.symbols(token).filter(|_| index < written).map(|spelled| self.bits_of(spelled));
            Row::new([
                (token.place() + 1).to_text(),
                if token.is_match() {
                    text!("({},{})", distance, length)
                } else {
                    self.phrase(token.place(), 1)
                },
                token.is_match().then(|| self.phrase(token.place(), length)).to_text(),
                Text::join(self.symbols(token).map(|spelled| usize::from(spelled.symbol)), " "),
                Text::join(bits, " "),
            ])
            .marked(Mark::New.when(is_about && index == focus))
        };
        let mut columns = vec![Column::right("at")];
        columns.extend(["token", "match", "symbols", "written"].map(Column::left));
        let footer = (self.block.start > 0).then(|| text!("Only this block's tokens are listed."));
        Table::new(columns, Rows::new(count, row)).focus(focus).footer(footer)
    }

    fn code_table(&self, purpose: Purpose, current: Option<u16>) -> Table<'_> {
        let used: Vec<(u16, usize)> = self.block.codes.used(purpose).collect();
        let (rows, focus) = (used.len(), used.iter().position(|&(symbol, _)| Some(symbol) == current));
        let has_fixed = purpose != Purpose::CodeLengths;
        let row = move |index: usize| {
            let (symbol, count) = used[index];
            let codeword = |book| written(book, Spelled::plain(purpose, symbol));
            let own = self.block.codes.own(purpose).map(codeword).to_text();
            let fixed = has_fixed.then(|| codeword(codes::fixed(purpose)));
            Row::new([purpose.meaning(symbol), count.to_text(), own].into_iter().chain(fixed))
                .marked(Mark::Current.when(focus == Some(index)))
        };
        let name = Column::left(["length", "symbol", "distance"][purpose as usize]);
        let mut columns = vec![name, Column::right("count"), Column::left("dynamic")];
        columns.extend(has_fixed.then_some(Column::left("fixed")));
        Table::new(columns, Rows::new(rows, row)).focus(focus.unwrap_or(0))
    }

    fn run_table(&self, event: Event) -> Table<'_> {
        let (runs, written) = (&self.block.codes.runs, self.block.runs_written);
        let row = move |index: usize| {
            let run = runs[index];
            Row::new([
                self.first_of(run),
                text!("{}{}", (run.count > 1).then(|| text!("{} × ", run.count)), run.length),
                usize::from(run.spelled.symbol).to_text(),
                (index < written).then(|| self.bits_of(run.spelled)).to_text(),
            ])
            .marked(Mark::New.when(matches!(event, Event::WroteRun) && index + 1 == written))
        };
        let columns = [
            Column::left("from"),
            Column::right("lengths"),
            Column::right("symbol"),
            Column::left("written"),
        ];
        Table::new(columns, Rows::new(runs.len(), row)).focus(written.saturating_sub(1))
    }

    fn price_table(&self) -> Table<'_> {
        let row = |kind: Kind| {
            let price = self.block.prices.map(|prices| prices[kind as usize]);
            let parts = price.map(|price| [price.tables, price.data, price.total()]);
            let cells = (0..3).map(|part| parts.map(|parts| parts[part]).to_text());
            Row::new([["stored", "fixed", "dynamic"][kind as usize].to_text()].into_iter().chain(cells))
                .marked(Mark::Current.when(price.is_some() && kind == self.block.kind))
        };
        let mut columns = vec![Column::given("type")];
        columns.extend(["tables", "data", "bits"].map(Column::right));
        Table::new(columns, Vec::from(KINDS.map(row)))
    }

    fn file_table(&self) -> Table<'_> {
        const WIDTH: usize = 8;
        let row = |index: usize| {
            let bits = 8 * WIDTH * index..8 * WIDTH * (index + 1);
            let is_new = self.step_start < self.output.len() && self.step_start < bits.end;
            Row::new([(WIDTH * index).to_text(), self.hex(bits).to_text()]).marked(Mark::New.when(is_new))
        };
        let rows = Rows::new((self.output.len() / 8).div_ceil(WIDTH), row);
        Table::new([Column::right("byte"), Column::left("in hexadecimal")], rows).focus_on_last()
    }
}
