//! What a finished run has to report.

use super::Rows;
use crate::model::{Digits, number};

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
}

impl Fact {
    pub fn new(key: &'static str, label: &'static str, value: Value, unit: &'static str) -> Self {
        Self { key, label, value, unit }
    }

    /// The output's size, the input's, and the factor between them.
    pub fn sizes(bits: usize, original_bits: usize) -> Vec<Self> {
        let mut facts = vec![
            Self::new("bits", "coded size", Value::Count(bits), "bits"),
            Self::new("original_bits", "original size", Value::Count(original_bits), "bits"),
        ];
        if bits > 0 {
            let factor = Value::Measure(original_bits as f64 / bits as f64);
            facts.push(Self::new("factor", "compression factor", factor, ""));
        }
        facts
    }

    /// The value and its unit, for people.
    pub fn shown(&self) -> String {
        let value = match &self.value {
            Value::Count(count) => number::grouped(*count),
            Value::Measure(measure) => number::rounded(*measure, 4),
            Value::Share(share) => number::percent(*share),
        };
        format!("{value} {}", self.unit).trim_end().to_owned()
    }
}

/// One item of a coder's output.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// A codeword or a symbol.
    Text(String),
}

/// The part of the result that grows with the input, and so is built only for those who ask.
#[derive(Default)]
pub struct Product<'a> {
    /// Each symbol's name and codeword.
    pub codes: Vec<(String, Digits)>,
    pub tokens: Option<Rows<'a, Token>>,
    /// The output in the form that `--decode` takes.
    pub coded: Option<String>,
    /// What was decoded.
    pub message: Option<Vec<u8>>,
    /// What a decoder must be told besides the coded form and the encoder's options: pairs of an
    /// option's name and its value.
    pub decoder_needs: Vec<(&'static str, String)>,
}
