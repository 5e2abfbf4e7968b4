//! The sentences of LZW.

use super::decode::{self, CodeList, Decoder};
use super::dictionary::Dictionary;
use super::encode::{self, Encoder};
use crate::kit::transcript::Transcribed;
use crate::kit::trie::Id;
use crate::model::{Alphabet, Pieces, number};
use crate::scene::{Text, text};

impl Encoder {
    pub fn narration(&self, event: encode::Event) -> Text {
        use encode::Event;
        let (dictionary, transcript) = (&self.dictionary, &self.transcript);
        let view = dictionary.view(transcript.alphabet());
        let (string, code) = (view.phrase(self.string.id), |entry: Id| dictionary.code_of(entry).to_string());
        match event {
            Event::Started => text!(
                "{} The string starts as the first symbol, {}.",
                dictionary.introduction(transcript.alphabet()),
                string
            ),
            Event::Extended => text!(
                "{} is in the dictionary as {}, so nothing is sent: it becomes the string, and the encoder reads on.",
                string,
                code(self.string.id)
            ),
            Event::Sent { entry, .. } if transcript.rest().is_empty() => text!(
                "The input has ended, so send the code of the string that is left: {} for {}.",
                code(entry),
                view.phrase(entry)
            ),
            Event::Sent { entry, added } => {
                let sent = transcript.last_places();
                let sending = text!(
                    "{} is not in the dictionary. Send {}, the code of {}",
                    transcript.phrase(sent.start..sent.end + 1),
                    code(entry),
                    view.phrase(entry)
                );
                let Some(new) = added else {
                    let no_room = dictionary.no_room();
                    return text!("{}, and start again from {}. {}", sending, string, no_room);
                };
                let (old_width, width) = (last_width(&transcript.pieces), dictionary.width());
                let widening = (width > old_width).then(|| {
                    text!(" {} does not fit in {} bits, so codes now take {}.", code(new), old_width, width)
                });
                text!(
                    "{}; add {} as {}; and start again from {}.{}{}",
                    sending,
                    view.phrase(new),
                    code(new),
                    string,
                    widening,
                    view.replacement()
                )
            }
            Event::Cleared => {
                text!("Send the clear code, {}{}", dictionary.clear_code(), dictionary.clearing())
            }
            Event::Pruned { dropped } => {
                dictionary.options.when_full.pruning(dropped, dictionary.trie.learned())
            }
            Event::Finished => transcript.conclusion("code", self),
        }
    }
}

impl Decoder {
    pub(super) fn narration(&self, event: decode::Event) -> Text {
        use decode::Event;
        let (dictionary, transcript) = (&self.follower.dictionary, &self.transcript);
        match event {
            Event::Started => dictionary.introduction(transcript.alphabet()),
            Event::Decoded { entry, added } => {
                let (highest, width) = (self.follower.highest_code(), self.follower.width());
                let is_wider = transcript.next_token().is_some() && width > last_width(&transcript.pieces);
                let widening = is_wider.then(|| {
                    text!(" The encoder is an entry ahead, at {}, so codes now take {} bits.", highest, width)
                });
                let replacement = added.and_then(|_| dictionary.view(transcript.alphabet()).replacement());
                text!("{}{}{}", self.narrate_code(entry, added), replacement, widening)
            }
            Event::Cleared => {
                text!("The code {} is the clear code{}", dictionary.clear_code(), dictionary.clearing())
            }
            Event::Pruned { dropped } => {
                dictionary.options.when_full.pruning(dropped, dictionary.trie.learned())
            }
            Event::Finished => transcript.conclusion("code"),
        }
    }
}

impl<C: CodeList> Decoder<C> {
    pub fn narrate_code(&self, entry: Id, added: Option<Id>) -> Text {
        let (dictionary, transcript) = (&self.follower.dictionary, &self.transcript);
        let (view, code) =
            (dictionary.view(transcript.alphabet()), |entry| dictionary.code_of(entry).to_string());
        let previous = || transcript.phrase(transcript.pieces.get(transcript.pieces.len() - 2).symbols);
        let found = text!(
            "The code {} stands for {}, so output {}.",
            code(entry),
            view.phrase(entry),
            view.phrase(entry)
        );
        match added {
            Some(new) if new == entry => text!(
                "The code {} is not in the dictionary yet (the KwKwK case), so it is the entry being made: the previous phrase, {}, plus this phrase's first symbol. The entry begins with {}, so that symbol is {}. Add and output {}.",
                code(entry),
                previous(),
                transcript.name(dictionary.trie.first_symbol(entry)),
                transcript.name(dictionary.trie.first_symbol(entry)),
                view.phrase(entry),
            ),
            Some(new) => text!(
                "{} The previous phrase, {}, and this one's first symbol, {}, make the entry {} = {}.",
                found,
                previous(),
                transcript.name(dictionary.trie.first_symbol(entry)),
                code(new),
                view.phrase(new)
            ),
            None if dictionary.place_after(entry).is_none() => {
                text!("{} {}", found, dictionary.no_room())
            }
            None => text!(
                "{} No entry can be made yet, since that takes the first symbol of the next phrase.",
                found
            ),
        }
    }
}

fn last_width(pieces: &Pieces) -> usize {
    pieces.get(pieces.len() - 1).coded.len()
}

impl Dictionary {
    fn no_room(&self) -> Text {
        match self.options.is_of_format {
            true => text!("The dictionary is full, so nothing is added."),
            false => text!("{}", self.options.when_full.no_room()),
        }
    }

    fn introduction(&self, alphabet: &Alphabet) -> Text {
        let start = match alphabet.is_all_bytes() {
            true if alphabet.len() == 256 => text!("all 256 bytes"),
            true => text!("all {} values of a symbol", alphabet.len()),
            false => text!("the alphabet's {}", number::counted(alphabet.len(), "symbol")),
        };
        text!(
            "The dictionary starts with {}, numbered from {} (--first-index).{} New entries are numbered from {}, and codes {} {} bits.",
            start,
            self.options.first_index,
            self.clear_code().map(|code| text!(" {} is the clear code.", code)),
            self.next_code(),
            if self.options.is_width_fixed { "are always" } else { "start at" },
            self.width()
        )
    }

    /// What follows the naming of the clear code.
    fn clearing(&self) -> Text {
        text!(
            " ({}). Both sides drop every entry they have made, and codes are {} bits wide.",
            self.options.when_full,
            self.width()
        )
    }
}
