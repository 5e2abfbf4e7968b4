//! Which of a run's totals a stated figure is meant as, and whether it is right.

use super::agreement::{Agreement, agreement, distance, suits};
use super::derived::{self, Total};
use super::finding::{Finding, Trail};
use super::subject::Subject;
use super::vocabulary::{self, Dimension, Topic, Unit};
use crate::error::{Result, bail};
use crate::input::claim::Claim;
use crate::input::{Figure, is_digits};
use crate::model::{number, visible};
use crate::scene::{Fact, Key, Role, Value, text, words};
use crate::trace::{Answer, Judgement, Slip};

/// Nothing if the figure may be no total at all. Without a name it may be `any_total`, or else only a main one.
pub fn compare_claim(subject: &Subject, claim: &Claim, any_total: bool) -> Option<Result<Finding>> {
    let all = derived::totals(subject);
    let unit = Unit::of(&claim.unit);
    let (named, is_name_known) = named_by(claim, &all);
    let is_bare = claim.name.is_empty() || any_total && is_about_the_size(claim, unit, &subject.totals);
    // Without a name, only a unit or a sign can point to a total that the run does not report.
    let has_sign = unit.is_some() || claim.is_percentage() || claim.is_ratio;
    // A bare number is a coder's output sooner than an end of its interval.
    let is_exact_end =
        |total: &Total| matches!(total.fact.value, Value::Text(_)) && subject.product.coded.is_some();
    let is_likely = |total: &&Total| {
        total.fact.role != Role::Detail
            || any_total && total.is_reported && !is_exact_end(total)
            || subject.is_as_given && has_sign
    };
    let is_sentence = claim.name.split_whitespace().count() > 4;
    // Courses use one letter for different things, and then the unit tells which.
    let is_other_use =
        claim.name.chars().count() == 1 && !named.iter().any(|total| suits(claim, unit, &total.fact));
    let pool: Vec<&Total> = if is_name_known && !is_sentence && !is_other_use {
        named.clone()
    } else {
        let topics: Vec<Topic> = claim.name.split_whitespace().flat_map(Topic::named).collect();
        let is_spoken_of =
            |total: &&Total| is_sentence && total.topic.is_some_and(|topic| topics.contains(&topic));
        named
            .iter()
            .copied()
            .chain(all.iter().filter(|total| is_likely(total) || is_spoken_of(total)))
            .collect()
    };
    let pool: Vec<&Total> = pool.into_iter().filter(|total| suits(claim, unit, &total.fact)).collect();

    // A bare 2.26 beside an average length of 2.16 is a slip in that, whatever share happens to be 2.26%.
    let is_near_main = |total: &&Total| {
        matches!(total.fact.value, Value::Measure(_))
            && total.fact.role != Role::Detail
            && distance(claim, total) < 0.1
    };
    let is_no_share = !is_name_known && !has_sign && pool.iter().any(is_near_main);
    let may_agree = |total: &&&Total| {
        !(is_no_share
            && matches!(total.fact.value, Value::Share(share) if claim.values.iter().all(|figure| !figure.is_near(share))))
    };
    let agreeing = pool
        .iter()
        .filter(may_agree)
        .rev()
        .map(|total| (agreement(claim, unit, &total.fact), *total))
        .max_by_key(|(agreement, _)| *agreement);
    let said = text!("{}{}", claim.written, unit.map(|_| text!(" {}", claim.unit)));
    let found = |judgement, fact: &Fact| {
        let finding = Finding::new(judgement, text!("{} for the {}", said, fact.label), Trail::None);
        let is_derived = fact.key.name().is_empty();
        let is_sure = vocabulary::is_sure_name(&claim.name) || vocabulary::mentions(&claim.name, fact);
        let is_doubtful = is_derived || !is_sure || vocabulary::is_qualified(&claim.name);
        Some(Ok(Finding { total: Some(fact.label), is_doubtful, ..finding }))
    };
    match agreeing {
        Some((Agreement::Full, Total { fact, is_reported: true, .. })) => {
            return found(Judgement::Same, fact);
        }
        // Under some convention or other, one of the lesser totals has nearly any value.
        Some((_, Total { is_reported: false, fact, .. }))
            if !subject.is_as_given
                && fact.key.name().is_empty()
                && !has_sign
                && is_digits(&claim.written) => {}
        Some((Agreement::Full, Total { fact, .. })) => {
            return found(Judgement::Valid(text!("That is the {}.", fact.label)), fact);
        }
        Some((Agreement::Close, Total { fact, .. })) => {
            let reason = text!(
                "The {} is {}. Your last digits differ, as they do where the working is rounded.",
                fact.label,
                fact.shown()
            );
            return found(Judgement::Valid(reason), fact);
        }
        Some((Agreement::Rough, total @ Total { fact, .. }))
            if named.iter().any(|named| std::ptr::eq(*named, total))
                || !is_name_known && fact.role != Role::Detail =>
        {
            return found(
                Judgement::Valid(text!(
                    "That is the {}, {}, rounded to one decimal place.",
                    fact.label,
                    fact.shown()
                )),
                fact,
            );
        }
        _ => {}
    }
    // Only a total that the answer is surely about can show it to be wrong.
    let is_measure = claim.name.chars().count() == 1 && (has_sign || !is_digits(&claim.written));
    let is_surely_named = vocabulary::is_sure_name(&claim.name) || is_measure;
    let meant = pool.iter().filter(|total| match is_name_known {
        true => {
            (is_surely_named || vocabulary::mentions(&claim.name, &total.fact))
                && named.iter().any(|named| std::ptr::eq(*named, **total))
        }
        false => {
            is_bare
                && total.is_reported
                && (total.fact.role != Role::Detail || has_sign)
                && (unit.is_some() || claim.unit.is_empty())
                && !is_size_for_rate(claim, unit, &total.fact)
        }
    });
    let slipped = meant.clone().filter(|_| subject.is_as_given).find_map(|Total { fact, .. }| {
        Some((fact, slips_in(subject, claim, unit, fact))).filter(|(_, slips)| !slips.is_empty())
    });
    let wrong = |fact: &Fact| Judgement::Wrong {
        reason: text!("The {} should be {}, not {}.", fact.label, fact.shown(), said),
        position: None,
    };
    if let Some((fact, slips)) = slipped {
        return found(wrong(fact), fact).map(|finding| finding.map(|finding| Finding { slips, ..finding }));
    }
    let Some(Total { fact, .. }) =
        meant.min_by(|one, other| distance(claim, one).total_cmp(&distance(claim, other)))
    else {
        return (is_name_known || has_sign).then(|| why_not(claim, unit, &named, &subject.totals));
    };
    found(wrong(fact), fact)
}

/// The slips that make a total come out as the claim has it.
fn slips_in(subject: &Subject, claim: &Claim, unit: Option<Unit>, fact: &Fact) -> Vec<Slip> {
    let is = |value: f64| {
        let value =
            if let Value::Share(_) = fact.value { Value::Share(value) } else { Value::Measure(value) };
        agreement(claim, unit, &Fact { value, ..fact.clone() }) >= Agreement::Close
    };
    let is_inverted = [Key::Factor, Key::Efficiency].contains(&fact.key)
        && fact.value.as_f64().is_some_and(|own| is(1.0 / own));
    subject
        .last
        .slips(&Answer::Total(fact.key, &is))
        .into_iter()
        .chain(Slip::InvertedRatio.when(is_inverted))
        .collect()
}

/// Whether a figure is so near the coded size that it is meant as that, in whatever language it is named.
fn is_about_the_size(claim: &Claim, unit: Option<Unit>, totals: &[Fact]) -> bool {
    let size = Fact::value_of(totals, Key::Bits);
    let theirs = claim.written.parse::<u32>().ok().filter(|_| unit == Unit::of("bits"));
    size.zip(theirs)
        .is_some_and(|(size, theirs)| size > 8.0 && (f64::from(theirs) - size).abs() <= size / 4.0)
}

/// Whether so many bits are far too many for one symbol, and so must be the size of a whole message.
fn is_size_for_rate(claim: &Claim, unit: Option<Unit>, fact: &Fact) -> bool {
    let dimensions = [unit, Unit::of(fact.unit)].map(|unit| unit.map(|unit| unit.dimension));
    let is_large = |figure: &Figure| Some(number::to_f64(&figure.value) / 2.0 - 4.0) > fact.value.as_f64();
    dimensions == [Some(Dimension::Bits), Some(Dimension::BitsPerSymbol)] && claim.values.iter().any(is_large)
}

/// The totals that a claim's words point to, and whether those words are known at all.
fn named_by<'a>(claim: &Claim, all: &'a [Total]) -> (Vec<&'a Total>, bool) {
    let select =
        |is_meant: &dyn Fn(&Total) -> bool| all.iter().filter(|total| is_meant(total)).collect::<Vec<_>>();
    // In `45% saved` the name comes after the figure, and in `2 bits/symbol` it does not.
    let after = claim
        .unit
        .split_whitespace()
        .skip(usize::from(Unit::of(&claim.unit).is_some()))
        .collect::<Vec<_>>()
        .join(" ");
    let name = if claim.name.is_empty() && after.chars().count() > 3 { &after } else { &claim.name };
    let mentioned = select(&|total| {
        vocabulary::is_key_of(name, &total.fact) && total.topic.is_none()
            || vocabulary::mentions(name, &total.fact)
    });
    let topics = Topic::named(name);
    // A field's name is the figure for one symbol, never one that other books would give in its place.
    let is_field = name.contains('_') && all.iter().any(|total| vocabulary::is_key_of(name, &total.fact));
    let by_topic = match is_field {
        true => select(&|total| total.is_reported && vocabulary::is_key_of(name, &total.fact)),
        false => select(&|total| total.topic.is_some_and(|topic| topics.contains(&topic))),
    };
    let is_known =
        !mentioned.is_empty() || !by_topic.is_empty() || !topics.is_empty() && name.chars().count() > 3;
    (
        if mentioned.is_empty() || name.chars().count() <= 2 || name.starts_with("H(") {
            [mentioned, by_topic].concat()
        } else {
            mentioned
        },
        is_known,
    )
}

/// Why a figure cannot be judged, and the option that would let it be.
fn why_not(claim: &Claim, unit: Option<Unit>, named: &[&Total], totals: &[Fact]) -> Result<Finding> {
    let said = visible::quoted(format!("{} {} {}", claim.name, claim.written, claim.unit).trim());
    let has = |dimension| {
        totals.iter().any(|fact| Unit::of(fact.unit).is_some_and(|unit| unit.dimension == dimension))
    };
    let names = words::and_list(totals.iter().map(|fact| fact.key.name()));
    match (unit.map(|unit| unit.dimension), named.first()) {
        (Some(Dimension::BitsPerSecond), _) if !has(Dimension::BitsPerSecond) => {
            bail!("{said} is a rate, but the problem does not say how fast the symbols come"; "Give the symbols a second with --rate.")
        }
        (Some(Dimension::Bits), None) if !has(Dimension::Bits) && has(Dimension::BitsPerSymbol) => {
            bail!("{said} is a size, but the problem does not say how long the message is"; "Give the message, or its number of symbols with --length.")
        }
        (Some(_), Some(total)) if !suits(claim, unit, &total.fact) => {
            bail!("{} is no unit for the {}", visible::quoted(&claim.unit), total.fact.label; "Here it is {}.", unit_of(&total.fact))
        }
        _ => bail!("{said} is not one of the totals that this run has"; "Name it as one of {names}."),
    }
}

fn unit_of(fact: &Fact) -> String {
    if fact.unit.is_empty() { "a plain number".into() } else { format!("in {}", fact.unit) }
}
