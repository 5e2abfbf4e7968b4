//! An answer about one entry of a total that has a figure for each name: `π(s) = 0.8`, `H(X|r) = 0.97`.

use unicode_normalization::UnicodeNormalization;

use super::finding::{Finding, Trail};
use super::subject::Subject;
use crate::input::claim::Claim;
use crate::input::{Figure, parse_number};
use crate::model::{number, visible};
use crate::scene::{Fact, Value, text};
use crate::trace::Judgement;

pub fn compare(subject: &Subject, claim: &Claim) -> Option<Finding> {
    let entries = meant(&subject.totals, claim);
    let is_right = |value: &Value| {
        let exact = if let Value::Text(text) = value { parse_number(text).ok() } else { None };
        let own = exact.as_ref().map(number::to_f64).or(value.as_f64());
        let as_written = |figure: &Figure| match claim.is_percentage() && !claim.written.ends_with('%') {
            true => figure.as_percentage(),
            false => figure.clone(),
        };
        own.is_some_and(|own| claim.values.iter().any(|figure| as_written(figure).is_near(own)))
    };
    let &(fact, name, value) = entries.iter().find(|(.., value)| is_right(value)).or(entries.first())?;
    let name = visible::symbol(name);
    let judgement = match is_right(value) {
        true => Judgement::Same,
        false => Judgement::Wrong {
            reason: text!(
                "In the {}, {} should have {}, not {}.",
                fact.label,
                name,
                value.shown(),
                claim.written
            ),
            position: None,
        },
    };
    Some(Finding::new(judgement, text!("{} for {} in the {}", claim.written, name, fact.label), Trail::None))
}

/// Whether a clause says which entry its figure is for, so that its place among the others does not.
pub fn is_named(totals: &[Fact], clause: &str) -> bool {
    totals.iter().any(|fact| matches!(fact.value, Value::Named(_)))
        && Claim::read(clause).is_some_and(|claim| !meant(totals, &claim).is_empty())
}

/// The entries whose name a claim ends in, after nothing or one of their total's other names.
fn meant<'a>(facts: &'a [Fact], claim: &Claim) -> Vec<(&'a Fact, &'a str, &'a Value)> {
    let plain = |text: &str| text.nfkc().filter(|c| !" _(){}[]'\"".contains(*c)).collect::<String>();
    let written = plain(
        claim.name.split_whitespace().last().filter(|_| !claim.name.contains('|')).unwrap_or(&claim.name),
    );
    let mut found = Vec::new();
    for fact in facts {
        match &fact.value {
            Value::Records(records) => {
                found.extend(records.iter().flat_map(|(_, facts)| meant(facts, claim)))
            }
            Value::Named(entries) => {
                let is_called = |lead: &str| {
                    lead.is_empty()
                        || fact.other_names.iter().any(|name| {
                            let lead = lead.to_lowercase();
                            // P(r|s) is a transition's probability, but H(X|s) is a state's entropy.
                            lead == *name
                                || *name == "h" && lead.starts_with(name) && lead.ends_with(['|', '='])
                        })
                };
                let by_name = |name: &str| {
                    !plain(name).is_empty() && written.strip_suffix(&plain(name)).is_some_and(is_called)
                };
                let has_numerals =
                    entries.iter().any(|(name, _)| name.starts_with(|c: char| c.is_ascii_digit()));
                let by_place = |place: usize| {
                    !has_numerals
                        && written
                            .strip_suffix(&(place + 1).to_string())
                            .is_some_and(|lead| !lead.is_empty() && is_called(lead))
                };
                let named =
                    entries.iter().enumerate().filter(|(place, (name, _))| by_name(name) || by_place(*place));
                found.extend(named.map(|(_, (name, value))| (fact, name.as_str(), value)));
            }
            _ => {}
        }
    }
    found
}
