//! Questions about LZ78, and the reading of a student's tokens.

use super::{Event, Lz78};
use crate::algorithms::asking::ask;
use crate::error::Result;
use crate::input::Scanner;
use crate::scene::{Token, text};
use crate::trace::{Examine, Question};

impl Examine for Lz78 {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        let Event::Coded { token, .. } = *event else { return Vec::new() };
        vec![match self.ledger.is_decoding() {
            true => self.ledger.ask_decoded(text!("Look the index up in the dictionary, and add the symbol.")),
            false => ask(text!("What is the next token, (index, symbol)?"), text!("Find the longest entry that the rest of the message begins with, and the symbol after it."))
                .judged(self.written(token), move |typed| self.read_tokens(typed) == Some(Ok(vec![self.as_data(token)]))),
        }]
    }

    fn is_lead_up(&self, event: &Event) -> bool {
        matches!(event, Event::Extended(_))
    }

    fn progress(&self) -> usize {
        self.ledger.progress()
    }

    fn read_tokens(&self, typed: &str) -> Option<Result<Vec<Token>>> {
        let pair = |(index, symbol): (usize, Option<String>)| {
            Token::Tuple(vec![Token::Number(index as i128), symbol.map_or(Token::Null, Token::Text)])
        };
        Some(Scanner::new(typed).read_all(|scanner| scanner.pair().map(pair)))
    }
}
