//! An answer that is one of a run's totals: `entropy = 2.04 bits`, `23 bits`, `3.83:1`, `not a prefix code`.

use unicode_normalization::UnicodeNormalization;

use super::agreement::{Agreement, agreement};
use super::claims::compare_claim;
use super::entries;
use super::finding::{Finding, Trail};
use super::subject::Subject;
use super::vocabulary::{self, Topic, Unit};
use crate::error::{Result, error};
use crate::input::claim::{self, Claim};
use crate::input::parse_yes_or_no;
use crate::model::number;
use crate::scene::{Fact, Key, Role, Value, text};
use crate::trace::Judgement;

/// Nothing if the text is not one statement of a total. A figure without a name may be `any_total`, or else
/// only one of the main ones.
pub fn compare(subject: &Subject, text: &str, any_total: bool) -> Option<Result<Finding>> {
    if let Some(says) = parse_yes_or_no(text) {
        return compare_bare_yes_or_no(subject, says);
    }
    if claim::clauses(text).len() != 1 {
        return None;
    }
    match Claim::read(text).filter(|_| !vocabulary::speaks_of_a_clash(text)) {
        Some(claim) => {
            let last = compare_information(subject, &claim)
                .map(Ok)
                .or_else(|| compare_claim(subject, &claim, any_total));
            // H(S) may be the source's entropy, or that of a state called S.
            let last = match entries::compare(subject, &claim) {
                Some(entry) if entry.is_right() || !last.iter().flatten().any(Finding::is_right) => {
                    Some(Ok(entry))
                }
                _ => last,
            };
            let is_wrong = last.as_ref().is_none_or(|last| !last.as_ref().is_ok_and(Finding::is_right));
            is_wrong
                .then(|| compare_earlier(subject, text).or_else(|| compare_terms(subject, text)))
                .flatten()
                .map(Ok)
                .or(last)
        }
        None => {
            let questions = [&subject.totals, &subject.other_totals];
            let (fact, says) = questions.into_iter().find_map(|facts| vocabulary::yes_or_no(text, facts))?;
            Some(Ok(judge_yes_or_no(fact, says)))
        }
    }
}

/// In `15 bits and not 80` the answer comes first. In `from 80 bits to 16` it does not, so only a main total counts.
fn compare_earlier(subject: &Subject, text: &str) -> Option<Finding> {
    let is_main = |claim: &Claim| {
        let is_stated = |fact: &Fact| agreement(claim, Unit::of(&claim.unit), fact) == Agreement::Full;
        subject
            .totals
            .iter()
            .any(|fact| [Key::Bits, Key::AverageLength].contains(&fact.key) && is_stated(fact))
    };
    let claims = Claim::earlier_in(text).into_iter().filter(is_main);
    let finding =
        claims.filter_map(|claim| compare_claim(subject, &claim, false)?.ok()).find(Finding::is_right)?;
    Some(Finding { is_partial: true, ..finding })
}

/// Books add the code table to the coded size, and each counts the table in its own way.
fn compare_terms(subject: &Subject, text: &str) -> Option<Finding> {
    let size = Fact::count_of(&subject.totals, Key::Bits)
        .filter(|&size| size > 8 && !subject.product.codes.is_empty())?;
    let is_term = |sum: &str| sum.contains('+') && sum.split('+').any(|term| term.trim() == size.to_string());
    let reason =
        text!("The coded size, {} bits, is one of the terms. Books count the code table in many ways.", size);
    let finding =
        Finding::new(Judgement::Valid(reason), text!("a sum with {} for the coded size", size), Trail::None);
    (subject.is_as_given && text.split('=').any(is_term)).then_some(Finding { is_partial: true, ..finding })
}

/// For a text that was not understood: the figure that its words and working end in, if that is one of the
/// main totals. Since its name is not known, it can only be right.
pub fn compare_last_figure(subject: &Subject, text: &str) -> Option<Finding> {
    let claim = Claim::of_last_figure(text)?;
    let finding = compare_claim(subject, &claim, false)?.ok().filter(Finding::is_right)?;
    let read_as = text!("{}, which is its last figure", finding.read_as);
    Some(Finding { read_as, is_partial: true, ..finding })
}

/// A claim such as `I(a) = 2 bits`, about one symbol.
fn compare_information(subject: &Subject, claim: &Claim) -> Option<Finding> {
    let source = subject.last.source()?;
    let argument = claim.name.strip_prefix(['I', 'i', 'h'])?.trim_matches(|c| " _(){}'\"".contains(c));
    let argument: String = argument.replace(['_', '{'], "").nfkc().collect();
    let by_number = || {
        let place: usize = argument.trim_start_matches(char::is_alphabetic).parse().ok()?;
        source.alphabet.find(&format!("x{place}"))
    };
    let symbol = source.alphabet.find(&argument).or_else(by_number)?;
    let (own, name) = (source.information(symbol), source.alphabet.label(symbol));
    let judgement = match claim.values.iter().any(|figure| figure.is_near(own)) {
        true => Judgement::Valid(text!("That is the information of {}, log₂(1/p).", name)),
        false => Judgement::Wrong {
            reason: text!(
                "The information of {} should be {} bits, not {}.",
                name,
                number::rounded(own, 4),
                claim.written
            ),
            position: None,
        },
    };
    Some(Finding::new(judgement, text!("{} for the information of {}", claim.written, name), Trail::None))
}

/// Whether a statement such as `q = 4` has a name that need not be a total's.
pub fn may_be_working(statement: &str) -> bool {
    Claim::read(statement)
        .is_some_and(|claim| claim.unit.is_empty() && !vocabulary::is_sure_name(&claim.name))
}

/// Whether a statement is of a size, or of how two sizes compare.
pub fn is_about_size(statement: &str) -> bool {
    use Topic::{Factor, OriginalSize, Ratio, Saving, Size};
    Claim::read(statement).is_some_and(|claim| {
        let is_of_size = |topic: &Topic| [Size, OriginalSize, Ratio, Factor, Saving].contains(topic);
        claim.is_percentage()
            || claim.is_ratio
            || Unit::of(&claim.unit).is_some()
            || Topic::named(&claim.name).iter().any(is_of_size)
    })
}

fn compare_bare_yes_or_no(subject: &Subject, says: bool) -> Option<Result<Finding>> {
    let mut questions = subject
        .totals
        .iter()
        .filter(|fact| matches!(fact.value, Value::Holds(_)) && fact.role != Role::Detail);
    let first = questions.next()?;
    Some(match questions.find(|other| other.value != first.value) {
        Some(other) => Err(
            error!("a bare yes or no could answer either “{}” or “{}”, and here those differ", first.label, other.label;
            "Say which, like “not {}”.", other.label),
        ),
        None => Ok(judge_yes_or_no(first, says)),
    })
}

fn judge_yes_or_no(fact: &Fact, says: bool) -> Finding {
    let said = if says { "yes" } else { "no" };
    let judgement = match fact.value == Value::Holds(says) {
        true => Judgement::Same,
        false => Judgement::Wrong {
            reason: text!("The answer to “{}” should be {}, not {}.", fact.label, fact.shown(), said),
            position: None,
        },
    };
    Finding::new(judgement, text!("{} to “{}”", said, fact.label), Trail::None)
}
