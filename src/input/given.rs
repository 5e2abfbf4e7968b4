//! All that a run starts from: its settings and, in a chain, the stream that the stage beside it gave.

use dashu_int::IBig;

use super::standard::CODED_FORMS;
use super::{Settings, reading};
use crate::error::{Result, error};
use crate::model::{Bits, Message, Spelling, Stream, Token};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Encode,
    Decode,
}

impl Direction {
    pub fn name(self) -> &'static str {
        match self {
            Self::Encode => "encode",
            Self::Decode => "decode",
        }
    }
}

pub struct Input<'a> {
    pub settings: &'a Settings,
    pub direction: Direction,
    /// What the message's symbols are. [`Spelling::Characters`] also allows longer names, if they are listed.
    pub spelling: Spelling,
    /// An encoder's message or a decoder's coded form, where another stage gives it. It is always made of
    /// what the algorithm's flow declares.
    pub fed: Option<Stream<'a>>,
}

impl<'a> Input<'a> {
    /// The input of a run whose settings say it all.
    pub fn of(settings: &'a Settings) -> Self {
        let has_coded_form = CODED_FORMS.iter().any(|option| settings.has(option));
        Self {
            settings,
            direction: if has_coded_form { Direction::Decode } else { Direction::Encode },
            spelling: reading::spelling(settings),
            fed: None,
        }
    }

    pub fn fed_symbols(&self) -> Option<&Message> {
        if let Some(Stream::Symbols(message)) = &self.fed { Some(message) } else { None }
    }

    pub fn fed_bits(&self) -> Option<&Bits> {
        if let Some(Stream::Bits(bits)) = &self.fed { Some(bits) } else { None }
    }

    pub fn fed_tokens(&self) -> Option<impl Iterator<Item = Token> + use<'a>> {
        if let Some(Stream::Tokens(tokens)) = &self.fed { Some(tokens.iter()) } else { None }
    }

    /// Fails for a number that `N` cannot hold.
    pub fn fed_integers<N: TryFrom<IBig>>(&self) -> Result<Option<Vec<N>>> {
        let Some(Stream::Integers(integers)) = &self.fed else { return Ok(None) };
        let convert = |(place, n): (usize, IBig)| {
            let is_negative = n < IBig::ZERO;
            N::try_from(n).map_err(|_| match is_negative {
                true => error!("number {} is negative", place + 1; "This stage takes numbers from 0, such as predict gives with --residuals folded."),
                false => error!("number {} is too large", place + 1),
            })
        };
        integers.iter().enumerate().map(convert).collect::<Result<_>>().map(Some)
    }
}
