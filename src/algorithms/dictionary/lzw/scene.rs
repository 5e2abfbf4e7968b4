//! The panes and results of LZW.

use std::ops::Range;
use std::sync::Arc;

use super::decode::{self, CodeList, Decoder};
use super::dictionary::Dictionary;
use super::encode::{self, Encoder};
use crate::input::SideInformation;
use crate::kit::transcript::{Costed, TokenTranscript, Transcribed};
use crate::kit::trie::{EMPTY, Id, Lit, View};
use crate::model::{Alphabet, BitWriter, Stream};
use crate::scene::{Column, Costs, Fact, Mark, Pane, Place, Row, Rows, Table, Tape, Text, Tie, ToText, text};
use crate::trace::{Explain, Phase, Product};

impl Dictionary {
    pub fn view<'a>(&'a self, alphabet: &'a Alphabet) -> View<'a, impl Fn(Id) -> Option<usize> + Copy> {
        View { trie: &self.trie, alphabet, index: |entry| (entry != EMPTY).then(|| self.code_of(entry)) }
    }
}

/// `256 = AB`, for an entry whose phrase is at these places; nothing for the code 0.
fn new_entry(transcript: &impl Transcribed, code: u32, places: Range<usize>) -> Text {
    (code != 0).then(|| text!("{} = {}", code, transcript.phrase(places))).to_text()
}

impl Explain for Encoder {
    #[inline]
    fn phase(&self, event: &encode::Event) -> Phase {
        if matches!(event, encode::Event::Started) { "start" } else { "encode" }
    }

    fn narrate(&self, event: &encode::Event) -> Text {
        self.narration(*event)
    }

    fn panes(&self, event: &encode::Event) -> Vec<Pane<'_>> {
        self.panes_with(event, self.listing(*event))
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(self.transcript.phrase_costs(0))
    }

    fn totals(&self) -> Vec<Fact> {
        self.transcript.facts()
    }

    fn product(&self) -> Product<'_> {
        let codes = || self.transcript.coded.iter().map(|sent| sent.code);
        let binary = move || {
            let mut writer = BitWriter::new();
            for (code, piece) in codes().zip(self.transcript.pieces.iter()) {
                writer.write_bits(code as usize, piece.coded.len());
            }
            writer.to_bits()
        };
        let alphabet = SideInformation::Alphabet(Arc::clone(self.transcript.alphabet()));
        let first = SideInformation::unless_zero(&super::FIRST_INDEX, self.dictionary.options.first_index);
        self.transcript
            .encoded(Stream::integers(codes))
            .with_binary(binary)
            .needing([alphabet])
            .needing(first)
    }
}

impl Encoder {
    pub fn panes_with<'a>(&'a self, event: &encode::Event, listing: Pane<'a>) -> Vec<Pane<'a>> {
        use encode::Event;
        let lit = match *event {
            Event::Extended => Lit { looked_up: Some(self.string.id), new: None },
            Event::Sent { entry, added } => Lit { looked_up: Some(entry), new: added },
            _ => Lit::default(),
        };
        let sent = &self.transcript.coded;
        let current = matches!(event, Event::Sent { .. } | Event::Cleared).then(|| sent.len() - 1);
        let lit_symbols = if current.is_some() { 0 } else { self.length };
        let [dictionary, trie] = self.dictionary.view(self.transcript.alphabet()).panes(lit);
        vec![
            dictionary,
            Pane::new("Working", Place::Main, self.table(lit.looked_up.is_some())),
            trie,
            listing,
            self.transcript.pane("codes", current, lit_symbols, |index| sent[index].code.to_text()),
        ]
    }

    /// A row for each symbol after the first, and one for the end of the input.
    fn table(&self, is_fresh: bool) -> Table<'_> {
        let (transcript, pieces, sent) = (&self.transcript, &self.transcript.pieces, &self.transcript.coded);
        let count = pieces.symbols_end() + self.length.saturating_sub(1);
        let row = move |last: usize| {
            let index = pieces.holding(last);
            let piece = (index < pieces.len()).then(|| pieces.get(index).symbols);
            let start = piece.as_ref().map_or(pieces.symbols_end(), |places| places.start);
            let next = transcript.message.symbols.get(last + 1).map(|&next| transcript.name(next));
            let mut cells = vec![transcript.phrase(start..last + 1), next.clone().unwrap_or(text!("end"))];
            if piece.is_some_and(|places| places.end == last + 1) {
                let is_cleared = index + 1 < pieces.len() && pieces.get(index + 1).symbols.is_empty();
                cells.extend([
                    next.map(|_| "no").to_text(),
                    new_entry(transcript, sent[index].added, start..last + 2),
                    text!("{}{}", sent[index].code, is_cleared.then(|| text!(" {}", sent[index + 1].code))),
                ]);
            } else {
                cells.push(text!("yes"));
            }
            Row::new(cells).marked(Mark::New.when(is_fresh && last + 1 == count))
        };
        let columns = ["string", "next", "in dictionary?", "new entry", "output"].map(Column::left);
        Table::new(columns, Rows::new(count, row)).focus_on_last()
    }
}

impl Explain for Decoder {
    #[inline]
    fn phase(&self, event: &decode::Event) -> Phase {
        if matches!(event, decode::Event::Started) { "start" } else { "decode" }
    }

    fn narrate(&self, event: &decode::Event) -> Text {
        self.narration(*event)
    }

    fn panes(&self, event: &decode::Event) -> Vec<Pane<'_>> {
        let code = |index: usize| self.transcript.coded[index].to_string().to_text();
        let output = self.transcript.pane("codes", self.current(*event), 0, code);
        self.working_panes(event).into_iter().chain([self.listing(*event), output]).collect()
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(self.transcript.phrase_costs(0))
    }

    fn totals(&self) -> Vec<Fact> {
        self.transcript.facts()
    }

    fn product(&self) -> Product<'_> {
        self.transcript.decoded()
    }
}

impl<C: CodeList> Decoder<C> {
    /// The place among the codes of the one that a step read.
    pub fn current(&self, event: decode::Event) -> Option<usize> {
        matches!(event, decode::Event::Decoded { .. } | decode::Event::Cleared).then(|| self.added.len() - 1)
    }

    pub fn working_panes(&self, event: &decode::Event) -> [Pane<'_>; 4] {
        use decode::Event;
        let lit = match *event {
            Event::Decoded { entry, added } if added == Some(entry) => Lit { looked_up: None, new: added },
            Event::Decoded { entry, added } => Lit { looked_up: Some(entry), new: added },
            _ => Lit::default(),
        };
        let current = self.current(*event);
        let [dictionary, trie] = self.follower.dictionary.view(self.transcript.alphabet()).panes(lit);
        [
            Pane::new("Phrases", Place::Top, self.tape(current)).of_this_step(),
            dictionary,
            Pane::new("Working", Place::Main, self.table(current)),
            trie,
        ]
    }

    /// The places of the phrase before a code's own, and of its own. A clear code has neither.
    fn phrases(&self, index: usize) -> [Range<usize>; 2] {
        let pieces = &self.transcript.pieces;
        let own = pieces.get(index).symbols;
        let before = index.checked_sub(1).filter(|_| !own.is_empty());
        [before.map_or(own.start, |before| pieces.get(before).symbols.start)..own.start, own]
    }

    /// Whether a code named the very entry that was added with it.
    fn was_missing(&self, index: usize) -> bool {
        self.added[index] != 0 && self.added[index] as usize == self.transcript.coded.code(index)
    }

    /// The output, where the new entry reaches one symbol into the `current` phrase. A phrase that is that
    /// entry is therefore a copy which overlaps its source.
    fn tape(&self, current: Option<usize>) -> Tape<'_> {
        let (transcript, end) = (&self.transcript, self.transcript.known());
        let [previous, own] = current.map_or([end..end, end..end], |index| self.phrases(index));
        let added = current.map(|index| self.added[index]).filter(|&code| code != 0);
        Tape {
            cells: Rows::new(end, |place| transcript.name(transcript.symbol(place))),
            tie: current.filter(|&index| self.was_missing(index)).map(|index| Tie {
                source: previous.start,
                copy: own.start,
                length: own.len(),
                label: text!("copy of {}", self.transcript.coded.code(index)),
            }),
            entry: added.map(|code| (previous.start..own.start + 1, text!("new entry {}", code))),
            search: previous,
            search_title: "previous",
            ahead: own,
            ahead_title: "output",
            literal: None,
        }
    }

    fn table(&self, current: Option<usize>) -> Table<'_> {
        let transcript = &self.transcript;
        let row = move |index: usize| {
            let [previous, own] = self.phrases(index);
            let entry = new_entry(transcript, self.added[index], previous.start..own.start + 1);
            let code = transcript.coded.code(index);
            let output = match own.is_empty() {
                true if Some(code) == self.follower.dictionary.end_code() => text!("(end)"),
                true => text!("(clear)"),
                false => transcript.phrase(own),
            };
            let known = if self.was_missing(index) { "not yet" } else { "yes" };
            Row::new([code.to_text(), transcript.phrase(previous), known.to_text(), output, entry])
                .marked(Mark::New.when(current == Some(index)))
        };
        let columns = ["code", "previous", "in dictionary?", "output", "new entry"].map(Column::left);
        Table::new(columns, Rows::new(transcript.pieces.len(), row)).focus_on_last()
    }
}
