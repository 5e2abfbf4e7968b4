//! A finished run's result, as data.

use serde::ser::{Error, Serialize, SerializeMap, Serializer};
use serde_json::{Map, json};

use super::Problem;
use crate::input::standard::{DECODE, DECODE_FILE};
use crate::kit::series::RUNS;
use crate::model::{Sequence, Token, number};
use crate::scene::{Fact, Value};
use crate::trace::Cursor;

/// The `result` of the JSON report, which is also what an example file's answers are compared with.
pub struct Outcome<'a> {
    problem: &'a Problem,
    last: &'a dyn Cursor,
    /// The file that the coded form was written to.
    saved_as: Option<&'a str>,
    /// Whether it is one stage of a chain, which names its algorithm and cannot be decoded alone.
    is_stage: bool,
}

impl<'a> Outcome<'a> {
    /// The fields that hold an encoder's answer.
    pub const ENCODED: [&'static str; 2] = ["codes", "coded"];
    /// The fields that hold a decoder's.
    pub const DECODED: [&'static str; 2] = ["message", "message_hex"];

    pub fn new(problem: &'a Problem, last: &'a dyn Cursor, saved_as: Option<&'a str>) -> Self {
        Self { problem, last, saved_as, is_stage: false }
    }

    pub fn to_json(&self) -> Map<String, serde_json::Value> {
        match serde_json::to_value(self) {
            Ok(serde_json::Value::Object(fields)) => fields,
            _ => Map::new(),
        }
    }
}

/// One of several runs.
#[derive(serde::Serialize)]
struct MemberOutcome<'a> {
    args: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
    #[serde(flatten)]
    outcome: Option<Outcome<'a>>,
}

impl Serialize for Outcome<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let product = &self.last.product();
        let mut fields = serializer.serialize_map(None)?;
        if self.problem.is_several() {
            let problems = self.problem.members().map_err(S::Error::custom)?;
            let runs = problems.iter().zip(self.last.members()).map(|((_, problem), member)| MemberOutcome {
                args: problem.to_args(),
                error: member.state.as_ref().err().map(ToString::to_string),
                outcome: member.state.ok().map(|last| Outcome::new(problem, last, None)),
            });
            fields.serialize_entry(RUNS, &runs.collect::<Vec<_>>())?;
            return fields.end();
        }
        if self.is_stage {
            fields.serialize_entry("algorithm", self.problem.algorithm.command)?;
        }
        if !product.codes.is_empty() {
            let codes =
                product.codes.iter().map(|(name, codeword)| (name.clone(), json!(codeword.to_string())));
            fields.serialize_entry("codes", &codes.collect::<Map<_, _>>())?;
        }
        if let Some(tokens) = product.tokens() {
            fields.serialize_entry("tokens", &tokens)?;
        }
        let text = product.coded_text();
        if let Some(coded) = &text {
            fields.serialize_entry("coded", coded)?;
        }
        if let Some(binary) = product.binary() {
            fields.serialize_entry("binary", &binary.to_string())?;
        }
        if let Some((coded, text)) = product.coded.as_ref().zip(text.as_deref()).filter(|_| !self.is_stage) {
            let (option, value) = self.saved_as.map_or((DECODE, text), |path| (DECODE_FILE, path));
            if let Some(decoder) = self.problem.decoder_given(self.last, coded, &option, value) {
                fields.serialize_entry("decode_args", &decoder.to_args())?;
            }
        }
        match product.message_bytes().as_deref().map(|bytes| std::str::from_utf8(bytes).map_err(|_| bytes)) {
            Some(Ok(text)) => fields.serialize_entry("message", text)?,
            Some(Err(bytes)) => fields.serialize_entry("message_hex", &number::hex(bytes))?,
            None => {}
        }
        for fact in self.last.totals() {
            fields.serialize_entry(fact.key.name(), &fact.value)?;
        }
        if !self.problem.then.is_empty() {
            let (problems, stages) = (self.problem.stages(), self.last.stages());
            let ends = stages.iter().filter_map(|stage| stage.end.as_ref());
            let outcomes = problems.iter().zip(ends).map(|(problem, (last, _))| Outcome {
                problem,
                last: last.as_ref(),
                saved_as: None,
                is_stage: true,
            });
            fields.serialize_entry("stages", &outcomes.collect::<Vec<_>>())?;
        }
        fields.end()
    }
}

impl Serialize for Sequence<'_, Token> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl Serialize for Token {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Text(text) => text.serialize(serializer),
            Self::Number(number) => match i64::try_from(*number) {
                Ok(number) => number.serialize(serializer),
                Err(_) => (*number as f64).serialize(serializer),
            },
            Self::Null => serializer.serialize_none(),
            Self::Tuple(tokens) => tokens.serialize(serializer),
        }
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Count(count) => count.serialize(serializer),
            Self::Holds(holds) => holds.serialize(serializer),
            Self::Text(text) => text.serialize(serializer),
            Self::Records(records) => serializer.collect_seq(records.iter().map(|(_, facts)| Record(facts))),
            Self::Parts(parts) => serializer.collect_map(parts.iter().copied()),
            Self::Named(entries) => serializer.collect_map(entries.iter().map(|(name, value)| (name, value))),
            Self::Texts(texts) => texts.serialize(serializer),
            Self::Measure(measure) | Self::Share(measure) => measure.serialize(serializer),
        }
    }
}

struct Record<'a>(&'a [Fact]);

impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|fact| (fact.key.name(), &fact.value)))
    }
}
