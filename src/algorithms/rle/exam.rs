//! Questions about run-length coding, and the reading of a student's tokens.

use super::scheme::{Item, Packet, Scheme};
use super::{Event, RunLength, notation};
use crate::algorithms::asking::ask;
use crate::algorithms::ledger::Ledger;
use crate::error::Result;
use crate::input::Namer;
use crate::scene::{Token, text};
use crate::trace::{Examine, Question};

fn read(typed: &str, scheme: Scheme, ledger: &Ledger) -> Result<Vec<Token>> {
    let (packets, alphabet) =
        notation::parse(&typed.replace('␣', " "), scheme, Namer::extending(ledger.alphabet()))?;
    Ok(packets
        .into_iter()
        .flat_map(|packet| scheme.items(packet))
        .map(|item| item.token(&alphabet))
        .collect())
}

/// For the packet that an encoder has just made.
pub fn ask_packet(scheme: Scheme, packet: Packet, ledger: &Ledger) -> Question<'_> {
    let own: Vec<Token> = scheme.items(packet).map(|item| item.token(ledger.alphabet())).collect();
    let hint = text!(
        "See how often {} repeats. A count is written for {} or more, in brackets like [4].",
        ledger.name(packet.symbol),
        scheme.shortest_run()
    );
    let answer = notation::write(scheme.items(packet), ledger.alphabet()).replace(' ', "␣");
    ask(
        text!("The next symbol is {}. What is written for it and any run of it?", ledger.name(packet.symbol)),
        hint,
    )
    .judged(answer, move |typed| read(typed, scheme, ledger).is_ok_and(|tokens| tokens == own))
}

impl Item {
    pub fn token(self, alphabet: &crate::model::Alphabet) -> Token {
        match self {
            Self::Symbol(symbol) => Token::Text(alphabet.name(symbol).to_owned()),
            Self::Count(count) => Token::Number(count.into()),
        }
    }
}

impl Examine for RunLength {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        let Event::Packed(packet) = *event else { return Vec::new() };
        vec![match (self.ledger.is_decoding(), packet.is_run) {
            (false, _) => ask_packet(self.scheme, packet, &self.ledger),
            (true, false) => self.ledger.ask_decoded(text!("No count is announced here.")),
            (true, true) => {
                let hint = text!(
                    "The count is the length{}.",
                    (self.scheme.uncounted() > 0).then(|| text!(" less {}", self.scheme.uncounted()))
                );
                ask(
                    text!("The next piece is a run of {}. How long is it?", self.ledger.name(packet.symbol)),
                    hint,
                )
                .count(packet.length)
            }
        }]
    }

    fn progress(&self) -> usize {
        if self.ledger.is_decoding() { self.ledger.known() } else { self.items }
    }

    fn read_tokens(&self, typed: &str) -> Option<Result<Vec<Token>>> {
        Some(read(typed, self.scheme, &self.ledger))
    }
}
