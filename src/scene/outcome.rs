//! What a finished run has to report.

use super::{Text, ToText, text};
use crate::model::{Alphabet, Digits, Received, Spelling, number, visible};

/// One of a run's totals.
#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    /// Its field in the JSON report.
    pub key: &'static str,
    pub label: &'static str,
    pub value: Value,
    pub unit: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Count(usize),
    Measure(f64),
    /// A fraction of 1, shown to people as a percentage.
    Share(f64),
    Holds(bool),
    /// Also an exact number, which no JSON number could hold.
    Text(String),
    Texts(Vec<String>),
    /// Several things, each with a label and facts of its own.
    Records(Vec<(&'static str, Vec<Fact>)>),
}

impl Fact {
    pub fn new(key: &'static str, label: &'static str, value: Value, unit: &'static str) -> Self {
        Self { key, label, value, unit }
    }

    pub fn entropy(entropy: f64) -> Self {
        Self::new("entropy", "entropy H", Value::Measure(entropy), "bits/symbol")
    }

    pub fn bits(bits: usize) -> Self {
        Self::new("bits", "coded size", Value::Count(bits), "bits")
    }

    pub fn original_bits(bits: usize) -> Self {
        Self::new("original_bits", "original size", Value::Count(bits), "bits")
    }

    /// Whether a coded form has more than one reading and, if so, the first few.
    pub fn readings(readings: Vec<String>) -> Vec<Self> {
        let is_ambiguous = readings.len() > 1;
        let listed =
            is_ambiguous.then(|| Self::new("readings", "first readings", Value::Texts(readings), ""));
        [Self::new("ambiguous", "ambiguous", Value::Holds(is_ambiguous), "")]
            .into_iter()
            .chain(listed)
            .collect()
    }

    /// The output's size, the input's, and the factor between them.
    pub fn sizes(bits: usize, original_bits: usize) -> Vec<Self> {
        let mut facts = vec![Self::bits(bits), Self::original_bits(original_bits)];
        if bits > 0 {
            let factor = Value::Measure(original_bits as f64 / bits as f64);
            facts.push(Self::new("factor", "compression factor", factor, ""));
        }
        facts
    }

    /// The label and the value, as one of a record's. A fact without a label is for programs only.
    pub fn in_a_row(&self) -> Option<String> {
        match self.value {
            _ if self.label.is_empty() => None,
            Value::Holds(holds) => holds.then(|| self.label.to_owned()),
            _ => Some(format!("{} {}", self.label, self.shown())),
        }
    }

    /// The label and the value, with a sign between that says whether it is rounded.
    pub fn as_statement(&self) -> String {
        let sign = match self.value {
            Value::Measure(value) | Value::Share(value)
                if ((value * 1e4).round() - value * 1e4).abs() > 1e-6 =>
            {
                " ≈"
            }
            Value::Holds(_) => ":",
            _ => " =",
        };
        format!("{}{sign} {}", self.label, self.shown())
    }

    /// The value and its unit, for people.
    pub fn shown(&self) -> String {
        let value = match &self.value {
            Value::Count(count) => number::grouped(*count),
            Value::Measure(measure) => number::rounded(*measure, 4),
            Value::Share(share) => number::percent(*share),
            Value::Holds(holds) => if *holds { "yes" } else { "no" }.into(),
            Value::Records(records) => number::grouped(records.len()),
            Value::Text(text) => visible::line(text).into(),
            Value::Texts(texts) => {
                const MOST: usize = 100;
                let more = texts.len().checked_sub(MOST + 1).map(|more| format!("; and {} more", more + 1));
                visible::line(&texts[..texts.len().min(MOST)].join("; ")).into_owned()
                    + &more.unwrap_or_default()
            }
        };
        format!("{value} {}", self.unit).trim_end().to_owned()
    }
}

/// One item of a coder's output.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// A codeword or a symbol.
    Text(String),
    Number(i128),
    /// No symbol, at the end of the input.
    Null,
    Tuple(Vec<Token>),
}

impl ToText for Token {
    fn append_to(&self, text: &mut Text) {
        match self {
            Self::Text(name) => text.push(visible::symbol(name)),
            Self::Number(number) => text.push(number.to_string()),
            Self::Null => text.push("null"),
            Self::Tuple(fields) => text.push(text!("({})", Text::join(fields, ","))),
        }
    }
}

/// A run's tokens, made one at a time whenever they are gone through.
pub struct Tokens<'a>(Box<dyn Fn() -> Box<dyn Iterator<Item = Token> + 'a> + 'a>);

impl<'a> Tokens<'a> {
    /// As [`Product::tokens`] holds them.
    pub fn of<I: Iterator<Item = Token> + 'a>(make: impl Fn() -> I + 'a) -> Option<Self> {
        Some(Self(Box::new(move || Box::new(make()))))
    }

    pub fn iter(&self) -> impl Iterator<Item = Token> + 'a {
        self.0()
    }
}

/// Another run that a step leads to: the same input under this command and these options.
pub struct Link {
    pub command: &'static str,
    pub options: Vec<(&'static str, String)>,
}

/// The part of the result that grows with the input, and so is built only for those who ask.
#[derive(Default)]
pub struct Product<'a> {
    /// Each symbol's name and codeword.
    pub codes: Vec<(String, Digits)>,
    pub tokens: Option<Tokens<'a>>,
    /// The output in the form that `--decode` takes.
    pub coded: Option<String>,
    /// The output's bits, where `coded` is not bits.
    pub binary: Option<String>,
    /// What was decoded.
    pub message: Option<Vec<u8>>,
    /// The radix of the codewords, if it is above 2.
    pub radix: u8,
    /// What the message's items are.
    pub spelling: Spelling,
    /// The fact that is the answer, where nothing is coded.
    pub headline: Option<&'static str>,
    /// What a decoder must be told besides the coded form and the encoder's options: pairs of an
    /// option's name and its value.
    pub decoder_needs: Vec<(&'static str, String)>,
    /// Whether no decoder could undo the output.
    pub is_one_way: bool,
}

impl Product<'_> {
    pub fn decoded(received: &Received, alphabet: &Alphabet) -> Self {
        Self { message: Some(received.spell(alphabet)), spelling: alphabet.spelling(), ..Self::default() }
    }

    pub fn decoded_numbers(numbers: impl Iterator<Item = impl ToString>) -> Self {
        let message = numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(" ").into_bytes();
        Self { message: Some(message), spelling: Spelling::Names, ..Self::default() }
    }
}
