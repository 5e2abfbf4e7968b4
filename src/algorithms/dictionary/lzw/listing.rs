//! The pseudocode of LZW, with its variables.

use super::decode::{self, CodeList, Decoder};
use super::encode::{self, Encoder};
use crate::kit::transcript::Transcribed;
use crate::kit::variables::value;
use crate::scene::{Pane, Text};

impl Encoder {
    pub(super) fn listing(&self, event: encode::Event) -> Pane<'_> {
        use encode::Event;
        let lines = [
            "string = the first symbol",
            "for each next symbol:",
            "  if string+next is an entry:",
            "    string = string+next",
            "  else:",
            "    send the code of string",
            "    add string+next as an entry",
            "    string = next",
            self.dictionary.options.when_full.line(),
            "send the code of the last string",
        ];
        let line = match event {
            Event::Started => Some(0),
            Event::Extended => Some(3),
            Event::Sent { .. } => Some(if self.length == 0 { 9 } else { 5 }),
            Event::Cleared | Event::Pruned { .. } => Some(8),
            Event::Finished => None,
        };
        Pane::listing(&lines, line).with_values(self.variables(event))
    }

    pub fn variables(&self, event: encode::Event) -> [(&'static str, Text); 4] {
        use encode::Event;
        let (code, added) = match event {
            Event::Sent { entry, added } => (Some(self.dictionary.code_of(entry)), added),
            Event::Cleared => (self.dictionary.clear_code(), None),
            _ => (None, None),
        };
        let view = self.dictionary.view(self.transcript.alphabet());
        // Whether or not it fitted, the symbol that was read last now ends the string.
        let next = self.transcript.rest()[..self.length].last().filter(|_| event != Event::Started);
        [
            ("string", value((self.length > 0).then(|| view.phrase(self.string.id)))),
            ("next", value(next.map(|&next| self.transcript.name(next)))),
            ("code", value(code.map(|code| code.to_string()))),
            ("entry", value(added.map(|added| view.entry(added)))),
        ]
    }
}

impl Decoder {
    pub(super) fn listing(&self, event: decode::Event) -> Pane<'_> {
        use decode::Event;
        let lines = [
            "phrase = nothing",
            "for each code:",
            "  prev = phrase",
            "  if code is in the dictionary:",
            "    phrase = dictionary[code]",
            "  else:",
            "    phrase = prev + prev[0]",
            "  output phrase",
            "  if prev: add prev + phrase[0]",
            self.follower.dictionary.options.when_full.line(),
        ];
        let line = match event {
            Event::Started => Some(0),
            Event::Decoded { entry, added } => Some(if added == Some(entry) { 6 } else { 4 }),
            Event::Cleared | Event::Pruned { .. } => Some(9),
            Event::Finished => None,
        };
        Pane::listing(&lines, line).with_values(self.variables(event))
    }
}

impl<C: CodeList> Decoder<C> {
    pub fn variables(&self, event: decode::Event) -> [(&'static str, Text); 4] {
        use decode::Event;
        let (dictionary, transcript) = (&self.follower.dictionary, &self.transcript);
        let (entry, added) =
            if let Event::Decoded { entry, added } = event { (Some(entry), added) } else { (None, None) };
        let (view, read) = (dictionary.view(transcript.alphabet()), transcript.pieces.len());
        let has_read = entry.is_some() || event == Event::Cleared;
        let previous = entry.and(read.checked_sub(2)).map(|piece| transcript.pieces.get(piece).symbols);
        [
            ("code", value(has_read.then(|| transcript.coded.code(read - 1).to_string()))),
            (
                "prev",
                value(previous.filter(|places| !places.is_empty()).map(|places| transcript.phrase(places))),
            ),
            ("phrase", value(entry.map(|entry| view.phrase(entry)))),
            ("entry", value(added.map(|added| view.entry(added)))),
        ]
    }
}
