//! How near a stated figure is to a total, in whatever unit and to however many places it is written.

use dashu_ratio::RBig;

use super::derived::Total;
use super::vocabulary::{Dimension, Unit};
use crate::input::claim::Claim;
use crate::input::{Figure, is_digits, parse_number};
use crate::model::number;
use crate::scene::{Fact, Role, Value};

/// How well a figure agrees with a total.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Agreement {
    None,
    /// Only as far as one decimal place.
    Rough,
    /// But for the last digits, which working with rounded figures moves.
    Close,
    Full,
}

/// Whether a total is of the kind that a claim's unit or sign shows.
pub fn suits(claim: &Claim, unit: Option<Unit>, fact: &Fact) -> bool {
    match (unit.map(|unit| unit.dimension), Unit::of(fact.unit).map(|unit| unit.dimension)) {
        _ if matches!(
            fact.value,
            Value::Holds(_) | Value::Texts(_) | Value::Parts(_) | Value::Named(_) | Value::Records(_)
        ) =>
        {
            false
        }
        (None, Some(_)) => !claim.is_percentage() && !claim.is_ratio,
        (None, None) => !claim.is_percentage() || !matches!(fact.value, Value::Count(_)),
        (Some(theirs), Some(own)) => {
            theirs == own || (theirs, own) == (Dimension::Bits, Dimension::BitsPerSymbol)
        }
        (Some(_), None) => fact.unit.split_whitespace().next().is_some_and(|own| claim.unit.starts_with(own)),
    }
}

pub fn agreement(claim: &Claim, unit: Option<Unit>, fact: &Fact) -> Agreement {
    let scales = unit
        .zip(Unit::of(fact.unit))
        .map_or([1.0; 2], |(theirs, own)| theirs.sizes.map(|size| own.sizes[0] / size));
    let with_sign = |figure: &Figure| {
        if claim.is_percentage() && !claim.written.ends_with('%') {
            figure.as_percentage()
        } else {
            figure.clone()
        }
    };
    let pairs = claim
        .values
        .iter()
        .map(with_sign)
        .flat_map(|figure| scales.map(|scale| agreement_of(&figure, &fact.value, scale)));
    pairs.max().unwrap_or(Agreement::None)
}

/// `scale` turns the value into the student's unit.
fn agreement_of(figure: &Figure, value: &Value, scale: f64) -> Agreement {
    let (theirs, own) = (number::to_f64(&figure.value), value.as_f64().unwrap_or(f64::NAN) * scale);
    let is_full = match value {
        Value::Count(count) if scale == 1.0 => figure.value == RBig::from(*count),
        // Bytes are often whole, the last one being filled up.
        Value::Count(_) => {
            theirs == own
                || figure.places.is_some_and(|places| places > 0) && figure.is_near(own)
                || scale == 0.125 && theirs == own.ceil()
        }
        // A large total is worked from a rounded one, so its last digits are not known.
        Value::Measure(_) => {
            figure.is_near(own)
                || own > 20.0 && (theirs - own).abs() <= (0.002 * own).max(0.5) && own.fract() != 0.0
        }
        Value::Share(_) => figure.is_near_share(own),
        Value::Text(text) => {
            *text == figure.written
                || parse_number(text).is_ok_and(|own| figure.is_exactly_or_rounds(&own, 4))
        }
        Value::Holds(_) | Value::Texts(_) | Value::Parts(_) | Value::Named(_) | Value::Records(_) => false,
    };
    // Where the value itself is short, such as 2.25, one place is more likely another result than a rounding.
    let is_long = ((own * 100.0).round() - own * 100.0).abs() > 1e-6;
    let is_measure = matches!(value, Value::Measure(_) | Value::Share(_));
    let is_off =
        |theirs: f64| figure.places.is_some_and(|places| (theirs - own).abs() > 0.1f64.powi(places as i32));
    match () {
        _ if is_full && is_measure && is_off(theirs) && is_off(theirs / 100.0) => Agreement::Close,
        _ if is_full => Agreement::Full,
        _ if figure.places == Some(1) && theirs >= 1.0 && is_long && (theirs - own).abs() <= 0.05 => {
            Agreement::Rough
        }
        _ => Agreement::None,
    }
}

/// How far a wrong figure is from a total. One that the run reports comes before any other.
pub fn distance(claim: &Claim, total: &Total) -> f64 {
    let theirs = claim.values.last().map_or(0.0, |figure| number::to_f64(&figure.value));
    let is_count = matches!(total.fact.value, Value::Count(_));
    let penalties = [
        !total.is_reported,
        total.fact.role == Role::Detail,
        is_count && !is_digits(&claim.written.replace([',', ' '], "")),
    ];
    let apart =
        total.fact.value.as_f64().map_or(1.0, |own| (own - theirs).abs() / (own.abs() + theirs.abs() + 1e-9));
    apart
        + penalties
            .into_iter()
            .zip([2.0, 0.1, 0.5])
            .map(|(applies, penalty)| f64::from(applies) * penalty)
            .sum::<f64>()
}
