//! What a finished run has made. It grows with the input, so it is written out only for those who ask.

use dashu_int::IBig;

use crate::input::{SideInformation, escapes, list};
use crate::model::{Bits, Digits, Message, Sequence, Stream, Token};

#[derive(Default)]
pub struct Product<'a> {
    /// Each symbol's name and codeword.
    pub codes: Vec<(String, Digits)>,
    /// The radix of those codewords.
    pub radix: u8,
    /// An encoder's output.
    pub coded: Option<Coded<'a>>,
    /// A decoder's output.
    pub message: Option<Stream<'a>>,
    /// How that is written, if it has a layout of its own, as a grid has.
    pub message_notation: Option<Box<dyn Fn() -> String + 'a>>,
    /// What `--output` writes, for a run that makes a real file or unpacks a picture.
    pub file: Option<Box<dyn Fn() -> Vec<u8> + 'a>>,
}

pub struct Coded<'a> {
    pub stream: Stream<'a>,
    pub side_information: Vec<SideInformation>,
    /// The size of the message that was encoded.
    pub original_bits: usize,
    /// Whether no decoder could undo it.
    pub is_one_way: bool,
    /// How a stream of bits is cut into items.
    codewords: Option<Sequence<'a, Token>>,
    notation: Option<Box<dyn Fn() -> String + 'a>>,
    binary: Option<Box<dyn Fn() -> Bits + 'a>>,
}

/// Building one. What is said of a coded form is ignored where there is none.
impl<'a> Product<'a> {
    pub fn encoded(stream: Stream<'a>, original_bits: usize) -> Self {
        let coded = Coded {
            stream,
            side_information: Vec::new(),
            original_bits,
            is_one_way: false,
            codewords: None,
            notation: None,
            binary: None,
        };
        Self { coded: Some(coded), ..Self::default() }
    }

    pub fn decoded(message: Stream<'a>) -> Self {
        Self { message: Some(message), ..Self::default() }
    }

    pub fn decoded_as(message: Stream<'a>, notation: impl Fn() -> String + 'a) -> Self {
        Self { message_notation: Some(Box::new(notation)), ..Self::decoded(message) }
    }

    #[must_use]
    pub fn with_codes(self, codes: impl IntoIterator<Item = (String, Digits)>, radix: u8) -> Self {
        Self { codes: codes.into_iter().collect(), radix, ..self }
    }

    #[must_use]
    pub fn with_file(self, file: impl Fn() -> Vec<u8> + 'a) -> Self {
        Self { file: Some(Box::new(file)), ..self }
    }

    fn changing(mut self, change: impl FnOnce(&mut Coded<'a>)) -> Self {
        self.coded.as_mut().map(change);
        self
    }

    #[must_use]
    pub fn needing(self, more: impl IntoIterator<Item = SideInformation>) -> Self {
        self.changing(|coded| coded.side_information.extend(more))
    }

    #[must_use]
    pub fn one_way_if(self, is_one_way: bool) -> Self {
        self.changing(|coded| coded.is_one_way = is_one_way)
    }

    /// For bits that are a row of codewords.
    #[must_use]
    pub fn cut_into<I: Iterator<Item = String> + 'a>(self, codewords: impl Fn() -> I + 'a) -> Self {
        self.changing(|coded| coded.codewords = Some(Sequence::new(move || codewords().map(Token::Text))))
    }

    /// For a coder whose textbook writes its output in a way of its own, such as a decimal fraction.
    #[must_use]
    pub fn written_as(self, notation: impl Fn() -> String + 'a) -> Self {
        self.changing(|coded| coded.notation = Some(Box::new(notation)))
    }

    /// For tokens or integers that have a form in bits.
    #[must_use]
    pub fn with_binary(self, binary: impl Fn() -> Bits + 'a) -> Self {
        self.changing(|coded| coded.binary = Some(Box::new(binary)))
    }
}

/// Its renderings.
impl Product<'_> {
    pub fn is_one_way(&self) -> bool {
        self.coded.as_ref().is_some_and(|coded| coded.is_one_way)
    }

    pub fn coded_text(&self) -> Option<String> {
        self.coded.as_ref().map(Coded::text)
    }

    /// An encoder's output item by item.
    pub fn tokens(&self) -> Option<Sequence<'_, Token>> {
        let coded = self.coded.as_ref()?;
        Some(match &coded.stream {
            Stream::Symbols(Message { alphabet, symbols }) => {
                Sequence::new(|| symbols.iter().map(|&symbol| Token::Text(alphabet.name(symbol).to_owned())))
            }
            Stream::Integers(integers) => Sequence::new(|| integers.iter().map(Token::of_integer)),
            Stream::Tokens(tokens) => Sequence::new(|| tokens.iter()),
            Stream::Bits(_) => {
                let codewords = coded.codewords.as_ref()?;
                Sequence::new(|| codewords.iter())
            }
        })
    }

    /// The output's bits, where its text is not bits.
    pub fn binary(&self) -> Option<Bits> {
        let coded = self.coded.as_ref()?;
        match &coded.stream {
            Stream::Bits(bits) => coded.notation.is_some().then(|| bits.clone()),
            _ => coded.binary.as_ref().map(|binary| binary()),
        }
    }

    /// A decoded message as it is written down, or as its exact bytes.
    pub fn message_bytes(&self) -> Option<Vec<u8>> {
        Some(match self.message.as_ref()? {
            _ if let Some(notation) = &self.message_notation => notation().into_bytes(),
            Stream::Symbols(Message { alphabet, symbols }) => alphabet.spell(symbols.iter().copied()),
            Stream::Bits(bits) => bits.bytes().to_vec(),
            other => text_of(other).into_bytes(),
        })
    }
}

impl Coded<'_> {
    /// The form that `--decode` takes.
    pub fn text(&self) -> String {
        self.notation.as_ref().map_or_else(|| text_of(&self.stream), |notation| notation())
    }
}

fn text_of(stream: &Stream) -> String {
    match stream {
        Stream::Symbols(message) => escapes::write_all(message),
        Stream::Integers(integers) => spaced(integers.iter(), write_integer),
        Stream::Tokens(tokens) => spaced(tokens.iter(), |token, text| *text += &written(&token)),
        Stream::Bits(bits) => bits.to_string(),
    }
}

fn spaced<T>(items: impl Iterator<Item = T>, write: impl Fn(T, &mut String)) -> String {
    let mut text = String::new();
    items.for_each(|item| {
        write(item, &mut text);
        text.push(' ');
    });
    text.pop();
    text
}

/// Writing a big integer is slow even when it is small.
fn write_integer(integer: IBig, text: &mut String) {
    match i64::try_from(&integer) {
        Ok(small) => *text += itoa::Buffer::new().format(small),
        Err(_) => *text += &integer.to_string(),
    }
}

/// A token as `--decode` takes it.
pub fn written(token: &Token) -> String {
    match token {
        // Bare, these words would say that there is no symbol.
        Token::Text(name) if ["null", "none", "eof"].iter().any(|word| name.eq_ignore_ascii_case(word)) => {
            format!("\"{name}\"")
        }
        Token::Text(name) => list::quote(name),
        Token::Number(number) => number.to_string(),
        Token::Null => "null".into(),
        Token::Tuple(fields) => format!("({})", fields.iter().map(written).collect::<Vec<_>>().join(",")),
    }
}
