//! The JSON report, and the steps as JSON lines.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::json;

use super::{Failure, Solved};
use crate::input::Kind;
use crate::model::{number, visible};
use crate::problem::Problem;
use crate::scene::{Fact, Product, Token, Tokens, Value};

pub fn report(solved: &Solved, out: &mut dyn Write) -> Result<(), Failure> {
    #[derive(serde::Serialize)]
    struct Report<'a> {
        algorithm: &'a str,
        direction: &'a str,
        options: serde_json::Map<String, serde_json::Value>,
        steps: usize,
        warnings: &'a [String],
        result: Outcome<'a>,
    }
    let problem = &solved.run.problem;
    let report = Report {
        algorithm: problem.algorithm.command,
        direction: problem.direction().name(),
        options: options(problem),
        steps: solved.last.number(),
        warnings: &solved.warnings,
        result: Outcome { solved, product: solved.last.product() },
    };
    write_line(&report, out)
}

/// One line a step, written as the run goes.
pub fn steps(solved: &Solved, out: &mut dyn Write) -> Result<(), Failure> {
    solved.run.first.for_each(|state| {
        write_line(&json!({"step": state.number(), "phase": state.phase(), "narration": state.narration().to_string()}), out)
    })
}

fn write_line(value: &impl Serialize, out: &mut dyn Write) -> Result<(), Failure> {
    value
        .serialize(&mut serde_json::Serializer::with_formatter(&mut *out, TerminalSafe))
        .map_err(io::Error::from)?;
    Ok(writeln!(out)?)
}

/// JSON leaves some control characters and all direction marks raw. This escapes them too.
struct TerminalSafe;

impl serde_json::ser::Formatter for TerminalSafe {
    fn write_string_fragment<W: Write + ?Sized>(&mut self, out: &mut W, fragment: &str) -> io::Result<()> {
        for part in fragment.split_inclusive(visible::is_command) {
            match part.char_indices().next_back().filter(|&(_, last)| visible::is_command(last)) {
                Some((end, last)) => write!(out, "{}\\u{:04x}", &part[..end], last as u32)?,
                None => out.write_all(part.as_bytes())?,
            }
        }
        Ok(())
    }
}

/// Each of the algorithm's own options with the value in force.
fn options(problem: &Problem) -> serde_json::Map<String, serde_json::Value> {
    let settings = &problem.settings;
    let values = problem.algorithm.options.iter().map(|option| {
        let value = match option.kind {
            Kind::Flag => json!(settings.has(option)),
            Kind::Number { default, .. } => json!(settings.given_number(option).or(default)),
            _ => json!(settings.text(option).map(str::to_owned).or_else(|| option.default_value())),
        };
        (option.name.to_owned(), value)
    });
    values.collect()
}

struct Outcome<'a> {
    solved: &'a Solved<'a>,
    product: Product<'a>,
}

impl Serialize for Outcome<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { solved, product } = self;
        let mut fields = serializer.serialize_map(None)?;
        if !product.codes.is_empty() {
            let codes =
                product.codes.iter().map(|(name, codeword)| (name.clone(), json!(codeword.to_string())));
            fields.serialize_entry("codes", &codes.collect::<serde_json::Map<_, _>>())?;
        }
        if let Some(tokens) = &product.tokens {
            fields.serialize_entry("tokens", tokens)?;
        }
        if let Some(coded) = &product.coded {
            fields.serialize_entry("coded", coded)?;
        }
        if let Some(binary) = &product.binary {
            fields.serialize_entry("binary", binary)?;
        }
        if let Some(decoder) = solved.run.problem.decoder(product, solved.saved_as) {
            fields.serialize_entry("decode_args", &decoder.to_args())?;
        }
        match product.message.as_deref().map(|bytes| std::str::from_utf8(bytes).map_err(|_| bytes)) {
            Some(Ok(text)) => fields.serialize_entry("message", text)?,
            Some(Err(bytes)) => fields.serialize_entry("message_hex", &number::hex(bytes))?,
            None => {}
        }
        for fact in solved.last.totals() {
            fields.serialize_entry(fact.key, &fact.value)?;
        }
        fields.end()
    }
}

impl Serialize for Tokens<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl Serialize for Token {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Text(text) => text.serialize(serializer),
            Self::Number(number) => number.serialize(serializer),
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
            Self::Texts(texts) => texts.serialize(serializer),
            Self::Measure(measure) | Self::Share(measure) => measure.serialize(serializer),
        }
    }
}

struct Record<'a>(&'a [Fact]);

impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|fact| (fact.key, &fact.value)))
    }
}
