//! A finished run's totals.

use crate::model::{number, visible};

/// One of a run's totals.
#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    pub key: Key,
    pub role: Role,
    pub label: &'static str,
    pub value: Value,
    pub unit: &'static str,
    /// Parts of the other names that an answer may call it by.
    pub other_names: &'static [&'static str],
    /// A sentence that a question must hold for this total to be found.
    pub assumes: Option<&'static str>,
}

/// Which total a fact is. Those that other parts of the program look for have a variant of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Bits,
    OriginalBits,
    MinimumBits,
    FixedBits,
    Factor,
    AverageLength,
    Entropy,
    MaximumEntropy,
    Redundancy,
    RelativeRedundancy,
    Efficiency,
    /// Any other, by its field in the JSON report.
    Own(&'static str),
}

impl Key {
    /// Its field in the JSON report.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bits => "bits",
            Self::OriginalBits => "original_bits",
            Self::MinimumBits => "minimum_bits",
            Self::FixedBits => "fixed_bits",
            Self::Factor => "factor",
            Self::AverageLength => "average_length",
            Self::Entropy => "entropy",
            Self::MaximumEntropy => "maximum_entropy",
            Self::Redundancy => "redundancy",
            Self::RelativeRedundancy => "relative_redundancy",
            Self::Efficiency => "efficiency",
            Self::Own(name) => name,
        }
    }
}

/// The part that a fact plays in an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It is the answer where nothing is coded, so a bare number is taken to be this.
    Headline,
    /// A short answer includes it.
    Answer,
    Detail,
    /// It is there only if another answer is yes, so even its label would give that away.
    Evidence,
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
    /// Named counts that add up to a whole.
    Parts(Vec<(&'static str, usize)>),
    /// A figure for each of the user's own names, such as the states of a chain.
    Named(Vec<(String, Value)>),
    /// Several things, each with a label and facts of its own.
    Records(Vec<(String, Vec<Fact>)>),
}

impl Value {
    pub fn as_f64(&self) -> Option<f64> {
        match *self {
            Self::Count(count) => Some(count as f64),
            Self::Measure(value) | Self::Share(value) => Some(value),
            _ => None,
        }
    }
}

impl Fact {
    pub fn new(key: &'static str, label: &'static str, value: Value, unit: &'static str) -> Self {
        Self { key: Key::Own(key), role: Role::Detail, label, value, unit, other_names: &[], assumes: None }
    }

    /// One of the totals that many algorithms have.
    pub fn standard(key: Key, label: &'static str, value: Value, unit: &'static str) -> Self {
        let role = if matches!(key, Key::Bits | Key::Factor | Key::AverageLength | Key::Entropy) {
            Role::Answer
        } else {
            Role::Detail
        };
        Self { key, role, ..Self::new("", label, value, unit) }
    }

    #[must_use]
    pub fn in_role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    #[must_use]
    pub fn also_called(self, other_names: &'static [&'static str]) -> Self {
        Self { other_names, ..self }
    }

    /// The count that has this key, among a run's totals.
    pub fn count_of(facts: &[Self], key: Key) -> Option<usize> {
        facts.iter().find_map(|fact| match fact.value {
            Value::Count(count) if fact.key == key => Some(count),
            _ => None,
        })
    }

    /// Likewise for any number.
    pub fn value_of(facts: &[Self], key: Key) -> Option<f64> {
        facts.iter().find(|fact| fact.key == key)?.value.as_f64()
    }

    pub fn entropy(entropy: f64) -> Self {
        Self::standard(Key::Entropy, "entropy H", Value::Measure(entropy), "bits/symbol")
    }

    pub fn bits(bits: usize) -> Self {
        Self::standard(Key::Bits, "coded size", Value::Count(bits), "bits")
    }

    pub fn original_bits(bits: usize) -> Self {
        Self::standard(Key::OriginalBits, "original size", Value::Count(bits), "bits")
    }

    /// Whether a coded form has more than one reading and, if so, the first few.
    pub fn readings(readings: Vec<String>) -> Vec<Self> {
        let is_ambiguous = readings.len() > 1;
        let listed = is_ambiguous.then(|| {
            Self::new("readings", "first readings", Value::Texts(readings), "").in_role(Role::Evidence)
        });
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
            facts.push(Self::standard(Key::Factor, "compression factor", factor, ""));
        }
        facts
    }

    /// A record's facts in one line.
    pub fn row_of(facts: &[Self]) -> String {
        facts.iter().filter_map(Self::in_a_row).collect::<Vec<_>>().join(", ")
    }

    /// A fact without a label is for programs only.
    fn in_a_row(&self) -> Option<String> {
        match self.value {
            _ if self.label.is_empty() => None,
            Value::Holds(holds) => holds.then(|| self.label.to_owned()),
            _ => Some(format!("{} {}", self.label, self.shown())),
        }
    }

    /// The label and the value, with a sign between that says whether it is rounded.
    pub fn as_statement(&self) -> String {
        if let Value::Records(records) = &self.value {
            let record = |(label, facts): &(String, Vec<Self>)| {
                format!(
                    "{}: {}",
                    visible::line(label),
                    facts.iter().find_map(Self::in_a_row).unwrap_or_default()
                )
            };
            return records.iter().map(record).collect::<Vec<_>>().join("; ");
        }
        let sign = match self.value {
            Value::Measure(value) | Value::Share(value)
                if ((value * 1e4).round() - value * 1e4).abs() > 1e-6 =>
            {
                " ≈"
            }
            Value::Holds(_) | Value::Named(_) => ":",
            _ => " =",
        };
        format!("{}{sign} {}", self.label, self.shown())
    }

    /// The value and its unit, for people.
    pub fn shown(&self) -> String {
        format!("{} {}", self.value.shown(), self.unit).trim_end().to_owned()
    }
}

impl Value {
    /// For people.
    pub fn shown(&self) -> String {
        match self {
            Value::Named(entries) => {
                let entry =
                    |(name, value): &(String, Self)| format!("{} {}", visible::symbol(name), value.shown());
                Self::Texts(entries.iter().map(entry).collect()).shown()
            }
            Value::Count(count) => number::grouped(*count),
            Value::Measure(measure) => number::rounded(*measure, 4),
            Value::Share(share) => number::percent(*share),
            Value::Holds(holds) => if *holds { "yes" } else { "no" }.into(),
            Value::Records(records) => number::grouped(records.len()),
            Value::Parts(parts) => parts
                .iter()
                .map(|(name, count)| format!("{name} {}", number::grouped(*count)))
                .collect::<Vec<_>>()
                .join(", "),
            Value::Text(text) => visible::line(text).into(),
            Value::Texts(texts) => {
                const MOST: usize = 100;
                let more = texts.len().checked_sub(MOST + 1).map(|more| format!("; and {} more", more + 1));
                visible::line(&texts[..texts.len().min(MOST)].join("; ")).into_owned()
                    + &more.unwrap_or_default()
            }
        }
    }
}
