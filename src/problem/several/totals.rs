//! Two finished runs' results, side by side.

use crate::model::visible;
use crate::scene::{Column, Fact, Key, Mark, Row, Table, Text, ToText, Value, text, words};
use crate::trace::{Cursor, Member};

const WIDEST: usize = 24;
/// A file's codewords and output would bury its totals.
const MOST_CODEWORDS: usize = 32;
const MOST_STEPS_WITH_OUTPUT: usize = 5000;

/// A finished run's totals, output and codewords, each with its label.
fn results(last: &dyn Cursor) -> Vec<(String, String)> {
    let is_short = |fact: &Fact| !matches!(fact.value, Value::Records(_) | Value::Named(_));
    let mut results = Vec::from_iter(
        last.totals().into_iter().filter(is_short).map(|fact| (fact.label.to_owned(), fact.shown())),
    );
    if last.number() <= MOST_STEPS_WITH_OUTPUT {
        let product = last.product();
        results.extend(product.coded_text().map(|coded| ("coded form".into(), coded)));
        results.extend(
            product.message_bytes().map(|bytes| ("message".into(), String::from_utf8_lossy(&bytes).into())),
        );
        let codes = product.codes.iter().filter(|_| product.codes.len() <= MOST_CODEWORDS);
        results.extend(codes.map(|(symbol, codeword)| {
            (format!("codeword of {}", visible::symbol(symbol)), codeword.to_string())
        }));
    }
    results
}

/// Each label with the value that each run has for it.
fn paired(members: &[Member]) -> Vec<(String, [Option<String>; 2])> {
    let mut rows: Vec<(String, [Option<String>; 2])> = Vec::new();
    for (run, member) in members.iter().enumerate() {
        for (label, value) in member.state.iter().flat_map(|last| results(*last)) {
            let place = rows.iter().position(|(other, _)| *other == label).unwrap_or(rows.len());
            rows.resize(rows.len().max(place + 1), (label, [None, None]));
            rows[place].1[run] = Some(value);
        }
    }
    rows
}

/// A result that only one run has is no difference.
fn differ([one, other]: &[Option<String>; 2]) -> bool {
    one.is_some() && other.is_some() && one != other
}

pub fn table(members: &[Member]) -> Table<'static> {
    let row = |(label, values): (String, [Option<String>; 2])| {
        let differs = differ(&values);
        let [one, other] = values;
        let cell = |value: Option<String>| value.to_text().shortened(WIDEST).marked(Mark::New.when(differs));
        Row::new([label.to_text().shortened(28), cell(one), differs.then_some('≠').to_text(), cell(other)])
    };
    let columns = [Column::given("result"), Column::left("run 1"), Column::left(""), Column::left("run 2")];
    Table::new(columns, Vec::from_iter(paired(members).into_iter().map(row)))
}

pub fn verdict(members: &[Member]) -> Text {
    let failure = |(place, member): (usize, &Member)| {
        Some(text!("Run {} could not finish: {}.", place + 1, member.state.as_ref().err()?.lines().next()))
    };
    if let Some(failure) = members.iter().enumerate().find_map(failure) {
        return failure;
    }
    let totals: Vec<Vec<Fact>> =
        members.iter().flat_map(|member| &member.state).map(|last| last.totals()).collect();
    let both = |key: Key| {
        Some([totals[0].iter().find(|fact| fact.key == key)?, totals[1].iter().find(|fact| fact.key == key)?])
    };
    let shared = [Key::Bits, Key::AverageLength]
        .into_iter()
        .filter_map(both)
        .find(|[one, other]| one.unit == other.unit);
    let differing = paired(members).into_iter().filter(|(_, values)| differ(values));
    let mut labels = Vec::from_iter(
        differing.map(|(label, _)| if label.starts_with("codeword of") { "codewords".into() } else { label }),
    );
    labels.dedup();
    let differences = match labels.is_empty() {
        true => text!("The results that they share are all alike."),
        false => text!("They differ in their {}.", words::and_list(labels)),
    };
    match shared {
        Some([one, other]) if one.value == other.value => {
            text!("Both runs have the same {}, {}. {}", one.label, one.shown(), differences)
        }
        Some([one, other]) => {
            let (run, less, more) = if one.value.as_f64() < other.value.as_f64() {
                (1usize, one, other)
            } else {
                (2, other, one)
            };
            text!("Run {} has the smaller {}: {} against {}.", run, less.label, less.shown(), more.shown())
        }
        None => text!("Both runs have finished. {}", differences),
    }
}
