//! How a problem's input is being read, in a few words, so that a misreading can be seen.

use std::sync::Arc;

use dashu_int::IBig;

use super::Problem;
use crate::error::{Result, Warnings};
use crate::input::standard::{COMPRESSED, DECODE_FILE, FILE, HEX, MESSAGE_FORMS, PROBS, TABLE};
use crate::input::table::{self, Origin, Wanted};
use crate::input::{
    Input, OptionRole, OptionSpec, RawMessage, coded, exact_bytes, from_listed, grid, nothing_given,
    parse_hex, read_alphabet, read_integers, read_message, read_source,
};
use crate::kit::Items;
use crate::model::number::counted;
use crate::model::{Alphabet, Message, Notation, Source, Spelling};
use crate::scene::{Text, ToText, text, words};

/// The columns after which a list is cut short.
const ROOM: usize = 48;

impl Problem {
    /// A phrase that can follow "The input was read as". The coder is not run, so it may still refuse the input.
    pub fn reading(&self) -> Result<Text> {
        let input = Input::of(&self.settings);
        if self.algorithm.unpacks_files() {
            return packed_file(&input);
        }
        if let Some((_, bytes)) = self.settings.file(&DECODE_FILE)?.filter(|_| self.unpacks_file()) {
            return Ok(text!("a packed file of {}", counted(bytes.len(), "byte")));
        }
        if self.algorithm.is_file_format() && !self.algorithm.has_two_directions() {
            let bytes = exact_bytes(&self.settings)?.ok_or_else(nothing_given)?;
            return Ok(text!("{} to pack", counted(bytes.len(), "byte")));
        }
        let coded_length = coded::read(&input, |typed| Ok(typed.trim().chars().count()))?;
        match (coded_length.map(|length| counted(length, "character")), self.subject(&input)?) {
            (Some(length), Some(subject)) => Ok(text!("a coded form of {}, and {}", length, subject)),
            (Some(length), None) => Ok(text!("a coded form of {}", length)),
            (None, subject) => subject.or_else(|| self.quantities()).ok_or_else(nothing_given),
        }
    }

    /// The table and the message, or whichever of them is given.
    fn subject(&self, input: &Input) -> Result<Option<Text>> {
        let warnings = &mut Warnings::new();
        let has_message = MESSAGE_FORMS.iter().any(|option| self.settings.has(option));
        let other_table = self.settings.given().find(|(option, _)| option.role == OptionRole::SymbolTable);
        let (table, message) = if self.has_source() {
            let given = read_source(input, warnings)?;
            (weights(&given.source), given.message)
        } else if let Some((option, _)) = other_table {
            let (table, alphabet) = listed_values(input, option)?;
            let raw = RawMessage::read(input, warnings)?;
            (
                table,
                raw.map(|raw| raw.into_message_over(&alphabet, &option.title(), input.settings, warnings))
                    .transpose()?,
            )
        } else if !has_message {
            return Ok(None);
        } else if self.algorithm.takes_a_grid() {
            let grid = grid::read_grid(&self.settings, warnings, grid::parse_grid)?;
            let rows = grid.rows().map(|row| first_few(row.iter().map(u16::to_string), " "));
            return Ok(Some(text!("{} × {} pixels: {}", grid.width, grid.height(), first_few(rows, "; "))));
        } else if (self.algorithm.flow)(&self.settings).takes == Some(Items::Integers) {
            let numbers: Vec<IBig> = read_integers(input, warnings)?;
            let shown = first_few(numbers.iter().map(IBig::to_string), " ");
            return Ok(Some(text!("{}: {}", counted(numbers.len(), "number"), shown)));
        } else {
            return Ok(Some(symbols(&read_message(input, warnings)?)));
        };
        Ok(Some(text!(
            "{}{}",
            table,
            message.map(|message| text!(", and a message of {} of them", message.len()))
        )))
    }

    /// Whether it is given a probability for each symbol. A chain's transitions go by the same options.
    pub(super) fn has_source(&self) -> bool {
        let is_table =
            self.algorithm.option(PROBS.name).is_some_and(|probs| probs.role == OptionRole::SymbolTable);
        is_table && (self.settings.has(&PROBS) || self.settings.has(&TABLE))
    }

    /// For a problem that has neither a message nor a table.
    fn quantities(&self) -> Option<Text> {
        let given = self.settings.given().filter(|(option, _)| option.role == OptionRole::Given);
        let named = Text::join(given.map(|(option, value)| text!("{} {}", option.name, value)), ", ");
        (!named.is_empty()).then(|| named.shortened(2 * ROOM))
    }
}

fn packed_file(input: &Input) -> Result<Text> {
    let file = input.settings.file(&COMPRESSED)?.or(input.settings.file(&FILE)?).map(|(_, bytes)| bytes);
    let bytes = file.or(input.settings.parsed(&HEX, parse_hex)?).ok_or_else(nothing_given)?;
    Ok(text!("a packed file of {}", counted(bytes.len(), "byte")))
}

fn symbols(message: &Message) -> Text {
    let spelling = message.alphabet.spelling();
    let noun = match spelling {
        Spelling::Characters => "character",
        Spelling::Names => "symbol",
        Spelling::Bytes => "byte",
        Spelling::Numbers => "number",
    };
    let each = message.symbols.iter().map(|&symbol| words::symbol(&message.alphabet, symbol));
    text!("{}: {}", counted(message.len(), noun), first_few(each, spelling.gap()))
}

fn weights(source: &Source) -> Text {
    let kind = if source.notation == Notation::Counts { "counts" } else { "probabilities" };
    let values = source.alphabet.symbols().map(|symbol| source.show_weight(source.weight(symbol)));
    table(&source.alphabet, kind, values)
}

/// A table of something other than weights, such as codewords, with its symbols.
fn listed_values(input: &Input, option: &OptionSpec) -> Result<(Text, Arc<Alphabet>)> {
    let read = input.settings.parsed(option, |typed| {
        let wanted = if option.name == "code" { Wanted::Codewords } else { Wanted::Lengths };
        let found = table::read(typed, wanted, Origin::Typed)?;
        let names = found.names_from(read_alphabet(input.settings, input.spelling)?.as_ref())?;
        let alphabet = from_listed(names, input.spelling, input.settings)?;
        let values = found.texts.into_iter();
        Ok((table(&alphabet, &format!("their {}", option.name), values), Arc::new(alphabet)))
    })?;
    read.ok_or_else(nothing_given)
}

fn table(alphabet: &Alphabet, kind: &str, values: impl Iterator<Item = String>) -> Text {
    let rows = alphabet.symbols().zip(values);
    let entries = rows.map(|(symbol, value)| text!("{} = {}", words::symbol(alphabet, symbol), value));
    text!("{} with {}: {}", counted(alphabet.len(), "symbol"), kind, first_few(entries, ", "))
}

/// As many whole items as there is room for, and a mark if there are more.
fn first_few<T: ToText>(items: impl Iterator<Item = T>, gap: &str) -> Text {
    let mut shown = Text::default();
    for item in items {
        let item = item.to_text().shortened(ROOM);
        if !shown.is_empty() {
            shown.push(gap);
            if shown.width() + item.width() > ROOM {
                return text!("{}…", shown);
            }
        }
        shown.push(item);
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalogue::CATALOGUE;

    fn reading(args: &[&str]) -> String {
        let args: Vec<String> = args.iter().map(|&word| word.into()).collect();
        Problem::from_args(&args).unwrap().reading().unwrap().to_string()
    }

    #[test]
    fn each_kind_of_input_is_named() {
        assert_eq!(reading(&["lzw", "abracadabra"]), "11 characters: abracadabra");
        assert_eq!(reading(&["rle", "--hex", "41 00"]), "2 bytes: A‹00›");
        assert_eq!(reading(&["mtf", "a2 a1", "--alphabet", "a1,a2"]), "2 symbols: a2 a1");
        assert_eq!(reading(&["rle", "7, 7, 200", "--variant", "delta"]), "3 numbers: 7 7 200");
        assert_eq!(reading(&["elias", "--decode", "00101 1"]), "a coded form of 7 characters");
        assert_eq!(
            reading(&["huffman", "KLLK", "--probs", "K=40,L=25"]),
            "2 symbols with counts: K = 40, L = 25, and a message of 4 of them"
        );
        assert_eq!(
            reading(&["code", "s1 s2", "--code", "s1=0,s2=10"]),
            "2 symbols with their code: s1 = 0, s2 = 10, and a message of 2 of them"
        );
    }

    #[test]
    fn a_long_input_is_cut_between_its_items() {
        assert_eq!(reading(&["elias", &"12345 ".repeat(20)]), format!("20 numbers: {}…", "12345 ".repeat(8)));
    }

    #[test]
    fn every_sample_and_invented_problem_has_a_reading() {
        for algorithm in CATALOGUE {
            let invented = (0..10).filter_map(|seed| Problem::new(algorithm).invented(seed).ok());
            for problem in invented.chain([Problem::sample(algorithm)]) {
                assert!(problem.reading().is_ok(), "{:?}", problem.to_args());
            }
        }
    }
}
