//! From typed probabilities or counts to a source.

use std::borrow::Borrow;
use std::sync::Arc;

use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::number::is_about;
use super::table::Found;
use super::{Settings, alphabet};
use crate::error::{Result, Warnings, bail};
use crate::model::{Alphabet, Notation, Source, Spelling, Symbol, limits, number};
use crate::scene::words;

/// Symbols with their weights as given: not yet known to sum to 1, and maybe 0.
pub struct Weights {
    pub alphabet: Alphabet,
    pub values: Vec<RBig>,
    pub notation: Notation,
}

impl Weights {
    /// Bare values are named by `listed` if given, or else x1, x2, …
    pub fn of(
        found: Found,
        listed: Option<&Alphabet>,
        spelling: Spelling,
        settings: &Settings,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        let names = found.names_from(listed)?;
        warnings.extend(found.remarks);
        Ok(Self {
            alphabet: alphabet::from_listed(names, spelling, settings)?,
            values: found.values,
            notation: found.notation,
        })
    }

    /// Leaves out symbols of weight 0, and scales probabilities whose sum is nearly 1.
    pub fn into_source(self, order: &[Symbol], warnings: &mut Warnings) -> Result<Source> {
        let (kept, absent): (Vec<Symbol>, Vec<Symbol>) =
            order.iter().partition(|symbol| !self.values[symbol.index()].is_zero());
        if kept.is_empty() {
            bail!("every weight is 0");
        }
        if !absent.is_empty() {
            let names = words::and_list(absent.iter().map(|&symbol| self.alphabet.label(symbol)));
            warnings.push(format!("Left out, with a weight of 0: {names}."));
        }
        let values = || kept.iter().map(|symbol| &self.values[symbol.index()]);
        let mut size = WeightsSize::new();
        values().try_for_each(|value| size.add(value))?;
        let denominator = size.denominator;
        let mut weights: Vec<UBig> =
            values().map(|value| number::numerator(value) * (&denominator / value.denominator())).collect();
        if self.notation != Notation::Counts {
            check_sum(&number::ratio(weights.iter().sum::<UBig>(), denominator), warnings)?;
            let common = weights.iter().fold(weights[0].clone(), |common, weight| common.gcd(weight));
            weights.iter_mut().for_each(|weight| *weight /= &common);
        }
        Ok(Source::new(Arc::new(self.alphabet.select(&kept)), weights, self.notation))
    }
}

/// The room that some values will take as whole numbers over their common denominator.
pub struct WeightsSize {
    denominator: UBig,
    count: usize,
    /// The bits by which numerators are longer than their denominators, as a count's is.
    excess: usize,
}

impl WeightsSize {
    pub fn new() -> Self {
        Self { denominator: UBig::ONE, count: 0, excess: 0 }
    }

    /// Refuses the first value that passes the limit, since even adding up the rest may take minutes.
    pub fn add(&mut self, value: &RBig) -> Result<()> {
        self.denominator *= value.denominator() / (&self.denominator).gcd(value.denominator());
        self.count += usize::from(!value.is_zero());
        self.excess += value.numerator().bit_len().saturating_sub(value.denominator().bit_len());
        if self.count * self.denominator.bit_len() + self.excess > limits::WEIGHT_BITS {
            return Err(limits::too_precise());
        }
        Ok(())
    }
}

/// Nothing if the values pass the limit.
pub fn sum_within_limit(values: impl IntoIterator<Item = impl Borrow<RBig>>) -> Option<RBig> {
    let mut size = WeightsSize::new();
    values
        .into_iter()
        .try_fold(RBig::ZERO, |sum, value| size.add(value.borrow()).ok().map(|()| sum + value.borrow()))
}

fn check_sum(sum: &RBig, warnings: &mut Warnings) -> Result<()> {
    let is_near = |target: u8| is_about(sum, &target.into());
    let shown =
        number::exact_within(sum, 24).unwrap_or_else(|| format!("about {}", number::significant(sum)));
    if is_near(100) {
        warnings.push(format!("The values sum to {shown}, so they were read as percentages."));
    } else if !is_near(1) {
        bail!("the probabilities sum to {shown}, not 1"; "Check for a missing or mistyped value, or give counts as whole numbers without separators.");
    } else if !sum.is_one() {
        warnings.push(format!("The probabilities sum to {shown}, so each was divided by that."));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many of the values fit.
    fn fitting(values: impl Iterator<Item = RBig>) -> usize {
        let mut size = WeightsSize::new();
        values.take(limits::SYMBOLS).take_while(|value| size.add(value).is_ok()).count()
    }

    #[test]
    fn a_source_of_long_counts_is_refused_only_past_the_limit() {
        let source = |symbols: usize| {
            let alphabet =
                Alphabet::new(Spelling::Names, (0..symbols).map(|n| n.to_string()).collect()).unwrap();
            let order: Vec<Symbol> = alphabet.symbols().collect();
            let values = vec![RBig::from(UBig::from(10u8).pow(999)); symbols];
            Weights { alphabet, values, notation: Notation::Counts }.into_source(&order, &mut Warnings::new())
        };
        assert_eq!(source(40_000).unwrap().len(), 40_000);
        assert_eq!(source(42_000).err(), Some(limits::too_precise()));
    }

    #[test]
    fn numerators_and_denominators_count_alike() {
        let long = RBig::from(UBig::ONE << 4095);
        assert_eq!(fitting(std::iter::repeat(long.clone())), 32_768);
        assert_eq!(fitting(std::iter::repeat(RBig::ONE / &long)), 32_768);
        assert_eq!(fitting([long].into_iter().chain(std::iter::repeat(RBig::ONE))), limits::SYMBOLS);
    }
}
