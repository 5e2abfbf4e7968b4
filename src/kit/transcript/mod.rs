//! A coder's transcript: the message, the coded form, and which piece of one stands for which piece of
//! the other. An encoder is given the message and writes the coded form, and a decoder does the reverse.

mod bit_scene;
pub mod costs;
mod scene;
mod token_scene;

use std::sync::Arc;

pub use bit_scene::BitTranscript;
pub use costs::Costed;
pub use scene::Transcribed;
pub use token_scene::TokenTranscript;

use crate::error::{Error, Result, bail};
use crate::model::{
    Alphabet, BitReader, BitWriter, Bits, Digits, Log, Message, Pieces, Symbol, limits, number,
};

#[derive(Clone)]
pub struct Transcript<M, C> {
    pub message: M,
    pub coded: C,
    /// A piece's stretch of the coded form is measured in digits, or for a token in the bits that it costs.
    /// There are none where no stretch stands for a part of the message, as in a sorted column.
    pub pieces: Pieces,
}

pub type BitEncoding<M = Message> = Transcript<M, BitWriter>;
pub type BitDecoding<M = Decoded> = Transcript<M, BitReader>;
pub type TokenEncoding<T> = Transcript<Message, Log<T>>;
pub type TokenDecoding<T> = Transcript<Decoded, Arc<Vec<T>>>;

/// A message as far as it has been decoded.
#[derive(Clone)]
pub struct Decoded {
    pub alphabet: Arc<Alphabet>,
    pub symbols: Log<Symbol>,
    bytes: usize,
}

impl Decoded {
    pub fn new(alphabet: Arc<Alphabet>) -> Self {
        Self { alphabet, symbols: Log::default(), bytes: 0 }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    #[inline]
    pub fn push(&mut self, symbol: Symbol) -> Result<()> {
        self.bytes += self.alphabet.size_in_bytes(symbol);
        if self.bytes > limits::BYTES {
            return Err(limits::too_large("the decoded message"));
        }
        self.symbols.push(symbol);
        Ok(())
    }

    #[inline]
    pub fn extend(&mut self, symbols: impl IntoIterator<Item = Symbol>) -> Result<()> {
        symbols.into_iter().try_for_each(|symbol| self.push(symbol))
    }
}

impl<M, C> Transcript<M, C> {
    /// The transcript before the first step.
    pub fn of(message: M, coded: C) -> Self {
        Self { message, coded, pieces: Pieces::default() }
    }
}

impl<C> Transcript<Message, C> {
    /// The symbols that have not been encoded yet.
    #[inline]
    pub fn rest(&self) -> &[Symbol] {
        &self.message.symbols[self.pieces.symbols_end()..]
    }
}

impl<M> BitEncoding<M> {
    pub fn new(message: M, radix: u8) -> Self {
        Self::of(message, BitWriter::with_radix(radix))
    }

    /// Sends a codeword for the next so many `symbols`.
    #[inline]
    pub fn send(&mut self, codeword: &[u8], symbols: usize) -> Result<()> {
        self.coded.write_digits(codeword);
        self.end_piece(symbols)
    }

    /// Notes that the digits written since the last piece stand for the next so many `symbols`.
    #[inline(always)]
    pub fn end_piece(&mut self, symbols: usize) -> Result<()> {
        if self.coded.len() > 8 * limits::BYTES {
            return Err(limits::too_large("the coded form"));
        }
        self.pieces.close(self.pieces.symbols_end() + symbols, self.coded.len());
        Ok(())
    }
}

/// A read fails if the digits end inside the current piece.
impl<M> BitDecoding<M> {
    /// `message` is empty, and receives what is decoded.
    pub fn new(message: M, bits: Bits) -> Self {
        Self::of(message, BitReader::new(bits))
    }

    #[inline]
    pub fn read_digit(&mut self) -> Result<u8> {
        self.coded.read_digit().ok_or_else(|| self.ends_inside_piece())
    }

    pub fn read_digits(&mut self, count: usize) -> Result<Digits> {
        self.coded.read_digits(count).ok_or_else(|| self.ends_inside_piece())
    }

    #[inline]
    pub fn read_bits(&mut self, width: usize) -> Result<usize> {
        self.coded.read_bits(width).ok_or_else(|| self.ends_inside_piece())
    }

    /// Moves past digits that have been peeked at.
    #[inline]
    pub fn advance(&mut self, count: usize) -> Result<()> {
        self.coded.advance(count).ok_or_else(|| self.ends_inside_piece())
    }

    fn ends_inside_piece(&self) -> Error {
        self.coded.ends_inside(self.pieces.coded_end())
    }

    /// The error for digits, just read, that stand for nothing.
    pub fn no_such_codeword(&self) -> Error {
        self.coded.no_such_codeword(self.pieces.coded_end())
    }
}

impl BitDecoding {
    /// Outputs the symbols that the digits read since the last piece stand for.
    #[inline]
    pub fn output(&mut self, symbols: impl IntoIterator<Item = Symbol>) -> Result<()> {
        self.message.extend(symbols)?;
        self.pieces.close(self.message.len(), self.coded.position());
        Ok(())
    }

    /// Likewise, but leaves off any that would take the message past its `length`.
    #[inline]
    pub fn output_up_to(
        &mut self,
        length: Option<usize>,
        symbols: impl Iterator<Item = Symbol>,
    ) -> Result<()> {
        let wanted = length.map_or(usize::MAX, |length| length - self.message.len());
        self.output(symbols.take(wanted))
    }

    /// Whether the digits have run out or, if a `length` is given, that many symbols are decoded.
    pub fn is_finished(&self, length: Option<usize>) -> Result<bool> {
        match length {
            Some(length) if self.message.len() == length => Ok(true),
            Some(length) if self.coded.is_at_end() => {
                let (unit, symbols) =
                    (Digits::unit(self.coded.radix()), number::counted(self.message.len(), "symbol"));
                bail!("the {unit}s end after {symbols}, but --length is {length}"; "Correct --length, or leave it out.")
            }
            _ => Ok(self.coded.is_at_end()),
        }
    }
}

impl<T> TokenEncoding<T> {
    pub fn new(message: Message) -> Self {
        Self::of(message, Log::default())
    }

    /// Sends a token that stands for the next so many `symbols`, and costs so many `bits`.
    #[inline(always)]
    pub fn send(&mut self, token: T, symbols: usize, bits: usize) {
        self.coded.push(token);
        self.pieces.close(self.pieces.symbols_end() + symbols, self.pieces.coded_end() + bits);
    }
}

impl<T> TokenDecoding<T> {
    /// Refuses at once if the tokens stand for more `symbols` than a message may have.
    pub fn new(alphabet: Arc<Alphabet>, tokens: Vec<T>, symbols: usize) -> Result<Self> {
        if symbols > limits::BYTES {
            return Err(limits::too_large("the decoded message"));
        }
        Ok(Self::of(Decoded::new(alphabet), Arc::new(tokens)))
    }

    /// The first token that has not been decoded.
    #[inline]
    pub fn next_token(&self) -> Option<&T> {
        self.coded.get(self.pieces.len())
    }

    /// Outputs the symbols that the next token stands for, and moves past it. It cost so many `bits`.
    #[inline]
    pub fn output(&mut self, symbols: impl IntoIterator<Item = Symbol>, bits: usize) -> Result<()> {
        self.message.extend(symbols)?;
        self.pieces.close(self.message.len(), self.pieces.coded_end() + bits);
        Ok(())
    }
}
