//! The pseudocode of LZ78, with its variables.

use super::decode::{self, Decoder};
use super::encode::{self, Encoder};
use crate::kit::transcript::Transcribed;
use crate::kit::variables::value;
use crate::scene::Pane;

impl Encoder {
    pub(super) fn listing(&self, event: encode::Event) -> Pane<'_> {
        use encode::Event;
        let lines = [
            "phrase = empty, which is entry 0",
            "for each symbol:",
            "  if phrase+symbol is an entry:",
            "    phrase = phrase+symbol",
            "  else:",
            "    send (index(phrase), symbol)",
            "    add entry phrase+symbol",
            "    phrase = empty",
            self.dictionary.options.when_full.line(),
            "if phrase is not empty:",
            "  send (index(phrase), null)",
        ];
        let (transcript, view) = (&self.transcript, self.dictionary.view(self.transcript.alphabet()));
        let (line, symbol, pair, added) = match event {
            Event::Started => (Some(0), None, None, None),
            Event::Extended => (
                Some(3),
                Some(transcript.rest()[self.dictionary.trie.length(self.phrase.id) - 1]),
                None,
                None,
            ),
            Event::Sent { pair, added } => {
                (Some(if pair.symbol.is_some() { 5 } else { 10 }), pair.symbol, Some(pair), added)
            }
            Event::MadeRoom(_) => (Some(8), None, None, None),
            Event::Finished => (None, None, None, None),
        };
        Pane::listing(&lines, line).with_values([
            ("phrase", view.phrase(self.phrase.id)),
            ("symbol", value(symbol.map(|symbol| transcript.name(symbol)))),
            ("sent", value(pair.map(|pair| pair.text(transcript)))),
            ("entry", value(added.map(|added| view.entry(added)))),
        ])
    }
}

impl Decoder {
    pub(super) fn listing(&self, event: decode::Event) -> Pane<'_> {
        use decode::Event;
        let lines = [
            "dictionary[0] = empty",
            "for each token (index, symbol):",
            "  phrase = dictionary[index]",
            "  output phrase+symbol",
            "  if symbol is not null:",
            "    add entry phrase+symbol",
            self.dictionary.options.when_full.line(),
        ];
        let (line, pair, added) = match event {
            Event::Started => (Some(0), None, None),
            Event::Decoded { pair, added } => (Some(3), Some(pair), added),
            Event::MadeRoom(_) => (Some(6), None, None),
            Event::Finished => (None, None, None),
        };
        let view = self.dictionary.view(self.transcript.alphabet());
        Pane::listing(&lines, line).with_values([
            ("index", value(pair.map(|pair| pair.index))),
            ("symbol", value(pair.and_then(|pair| pair.symbol).map(|symbol| self.transcript.name(symbol)))),
            ("phrase", value(pair.map(|pair| view.phrase(pair.index)))),
            ("entry", value(added.map(|added| view.entry(added)))),
        ])
    }
}
