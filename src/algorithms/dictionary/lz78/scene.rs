//! How LZ78's steps read.

use super::decode::{self, Decoder};
use super::dictionary::{Dictionary, Pair, Room};
use super::encode::{self, Encoder, Record};
use crate::input::SideInformation;
use crate::kit::transcript::{Costed, TokenTranscript, Transcribed};
use crate::kit::trie::{EMPTY, Id, Lit, View};
use crate::model::{Alphabet, BitWriter, Bits, Literals, Piece, Stream, Symbol, Token};
use crate::scene::{Column, Costs, Fact, Mark, Pane, Place, Row, Rows, Table, Text, ToText, text};
use crate::trace::{Explain, Phase, Product};

const INTRODUCTION: &str = "The dictionary starts with only entry 0, the empty phrase. Each token is (index, symbol): the index of a known phrase, and the symbol that extends it to a new one.";

impl Pair {
    pub fn to_token(self, transcript: &impl TokenTranscript) -> Token {
        Token::Tuple(vec![Token::Number(self.index.into()), transcript.field(self.symbol)])
    }

    pub(super) fn text(self, transcript: &impl Transcribed) -> Text {
        text!("({},{})", self.index, self.symbol.map_or(text!("null"), |symbol| transcript.name(symbol)))
    }
}

impl Dictionary {
    pub(super) fn view<'a>(
        &'a self,
        alphabet: &'a Alphabet,
    ) -> View<'a, impl Fn(Id) -> Option<usize> + Copy> {
        View { trie: &self.trie, alphabet, index: |id| Some(id as usize) }
    }

    fn narrate_adding(&self, added: Option<Id>, alphabet: &Alphabet) -> Text {
        added.map_or_else(
            || self.options.when_full.no_room(),
            |id| {
                text!(
                    "Add {} to the dictionary as entry {}.{}",
                    self.view(alphabet).phrase(id),
                    id,
                    self.view(alphabet).replacement()
                )
            },
        )
    }

    fn narrate_room(&self, room: Room) -> Text {
        match room {
            Room::Cleared => text!(
                "Empty the dictionary and start again ({}). The decoder sees for itself that it is full, so nothing is sent.",
                self.options.when_full
            ),
            Room::Pruned { dropped } => self.options.when_full.pruning(dropped, self.trie.learned()),
        }
    }
}

/// `token` gives each token with the entry that was added for it.
fn phrases<'a>(
    transcript: &'a impl Transcribed,
    current: Option<usize>,
    token: impl Fn(usize) -> (Pair, Id) + 'a,
) -> Pane<'a> {
    let row = move |index: usize| {
        let (piece, (pair, added)) = (transcript.pieces().get(index), token(index));
        let added = (added != EMPTY).then_some(added).to_text();
        Row::new([
            transcript.phrase(piece.symbols),
            pair.text(transcript),
            added,
            piece.coded.len().to_text(),
        ])
        .marked(Mark::New.when(current == Some(index)))
    };
    let columns =
        [Column::left("phrase"), Column::left("token"), Column::right("new entry"), Column::right("bits")];
    let table = Table::new(columns, Rows::new(transcript.pieces().len(), row));
    Pane::new("Phrases", Place::Main, table.focus_on_last())
}

impl Explain for Encoder {
    #[inline]
    fn phase(&self, event: &encode::Event) -> Phase {
        if matches!(event, encode::Event::Started) { "start" } else { "encode" }
    }

    fn narrate(&self, event: &encode::Event) -> Text {
        use encode::Event;
        let (transcript, view) = (&self.transcript, self.dictionary.view(self.transcript.alphabet()));
        match *event {
            Event::Started => INTRODUCTION.to_text(),
            Event::Extended => text!(
                "{} is in the dictionary as entry {}, so read another symbol to look for a longer match.",
                view.phrase(self.phrase.id),
                self.phrase.id
            ),
            Event::Sent { pair: pair @ Pair { index, symbol: None }, .. } => text!(
                "The input ends with a phrase that is already in the dictionary, {}. Send its index with no symbol: {}.",
                view.entry(index),
                pair.text(transcript)
            ),
            Event::Sent { pair: pair @ Pair { index, symbol: Some(symbol) }, added } => {
                let reason = match index {
                    EMPTY => {
                        text!(". It is the empty phrase (0) followed by {}, so", transcript.name(symbol))
                    }
                    _ => text!(". It is {} followed by {}, so", view.entry(index), transcript.name(symbol)),
                };
                let (whole, adding) = (
                    transcript.phrase(transcript.last_places()),
                    self.dictionary.narrate_adding(added, view.alphabet),
                );
                text!(
                    "{} is not in the dictionary{} send {}. {}",
                    whole,
                    reason,
                    pair.text(transcript),
                    adding
                )
            }
            Event::MadeRoom(room) => self.dictionary.narrate_room(room),
            Event::Finished => transcript.conclusion("token", self),
        }
    }

    fn panes(&self, event: &encode::Event) -> Vec<Pane<'_>> {
        use encode::Event;
        let lit = match *event {
            Event::Extended => Lit { looked_up: Some(self.phrase.id), new: None },
            Event::Sent { pair, added } => Lit { looked_up: Some(pair.index), new: added },
            _ => Lit::default(),
        };
        let (transcript, read) = (&self.transcript, self.dictionary.trie.length(self.phrase.id));
        let current = matches!(event, Event::Sent { .. }).then(|| transcript.pieces.len() - 1);
        let [dictionary, trie] = self.dictionary.view(transcript.alphabet()).panes(lit);
        vec![
            dictionary,
            phrases(transcript, current, |index| (self.pair(index), transcript.coded[index].added)),
            trie,
            self.listing(*event),
            transcript.pane("tokens", current, read, |index| self.pair(index).text(transcript)),
        ]
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(self.transcript.phrase_costs(1))
    }

    fn totals(&self) -> Vec<Fact> {
        self.transcript.facts()
    }

    fn product(&self) -> Product<'_> {
        let (transcript, alphabet) = (&self.transcript, self.transcript.alphabet());
        let tokens = Stream::tokens(|| self.pairs().map(|(pair, _)| pair.to_token(transcript)));
        let product = transcript.encoded(tokens).needing([SideInformation::Spelling(alphabet.spelling())]);
        match (self.dictionary.options.symbol_width, Literals::of(alphabet)) {
            (Some(width), _) => product
                .with_binary(move || self.binary(|symbol, bits| bits.write_bits(symbol.index(), width))),
            (None, Some(literals)) => {
                product.with_binary(move || self.binary(|symbol, bits| literals.write(symbol, bits)))
            }
            (None, None) => product,
        }
    }
}

impl Encoder {
    pub fn pair(&self, index: usize) -> Pair {
        self.pair_of(self.transcript.coded[index], &self.transcript.pieces.get(index))
    }

    /// Each token with its size in bits.
    pub fn pairs(&self) -> impl Iterator<Item = (Pair, usize)> {
        let sent = self.transcript.coded.iter().zip(self.transcript.pieces.iter());
        sent.map(|(&record, piece)| (self.pair_of(record, &piece), piece.coded.len()))
    }

    /// Only the very last token can lack a symbol, and then its entry is as long as its piece.
    fn pair_of(&self, Record { index, added }: Record, piece: &Piece) -> Pair {
        let is_last = piece.symbols.end == self.transcript.known() && added == EMPTY;
        let is_unfinished = is_last && self.dictionary.trie.length(index) == piece.symbols.len();
        Pair { index, symbol: (!is_unfinished).then(|| self.transcript.symbol(piece.symbols.end - 1)) }
    }

    fn binary(&self, write_symbol: impl Fn(Symbol, &mut BitWriter)) -> Bits {
        let mut writer = BitWriter::new();
        for (pair, bits) in self.pairs() {
            let symbol_bits = self.dictionary.symbol_bits(pair, self.transcript.alphabet());
            writer.write_bits(pair.index as usize, bits - symbol_bits);
            if let Some(symbol) = pair.symbol {
                write_symbol(symbol, &mut writer);
            }
        }
        writer.to_bits()
    }
}

impl Explain for Decoder {
    #[inline]
    fn phase(&self, event: &decode::Event) -> Phase {
        if matches!(event, decode::Event::Started) { "start" } else { "decode" }
    }

    fn narrate(&self, event: &decode::Event) -> Text {
        use decode::Event;
        let (transcript, view) = (&self.transcript, self.dictionary.view(self.transcript.alphabet()));
        match *event {
            Event::Started => INTRODUCTION.to_text(),
            Event::Decoded { pair: pair @ Pair { index, symbol: None }, .. } => text!(
                "The token {} has no symbol, so it stands for just {}, and nothing is added.",
                pair.text(transcript),
                view.entry(index)
            ),
            Event::Decoded { pair: pair @ Pair { index, symbol: Some(symbol) }, added } => text!(
                "The token {} stands for {} followed by {}, so output {}. {}",
                pair.text(transcript),
                if index == EMPTY { text!("the empty phrase") } else { view.entry(index) },
                transcript.name(symbol),
                transcript.phrase(transcript.last_places()),
                self.dictionary.narrate_adding(added, view.alphabet)
            ),
            Event::MadeRoom(room) => self.dictionary.narrate_room(room),
            Event::Finished => transcript.conclusion("token"),
        }
    }

    fn panes(&self, event: &decode::Event) -> Vec<Pane<'_>> {
        use decode::Event;
        let lit = match *event {
            Event::Decoded { pair, added } => Lit { looked_up: Some(pair.index), new: added },
            _ => Lit::default(),
        };
        let transcript = &self.transcript;
        let current = matches!(event, Event::Decoded { .. }).then(|| transcript.pieces.len() - 1);
        let [dictionary, trie] = self.dictionary.view(transcript.alphabet()).panes(lit);
        vec![
            dictionary,
            phrases(transcript, current, |index| (transcript.coded[index], self.added[index])),
            trie,
            self.listing(*event),
            transcript.pane("tokens", current, 0, |index| transcript.coded[index].text(transcript)),
        ]
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(self.transcript.phrase_costs(1))
    }

    fn totals(&self) -> Vec<Fact> {
        self.transcript.facts()
    }

    fn product(&self) -> Product<'_> {
        self.transcript.decoded()
    }
}
